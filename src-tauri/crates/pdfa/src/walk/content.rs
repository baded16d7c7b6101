//! Runs content streams: those of pages, forms, patterns and Type 3 glyphs.

use petschaft_pdf::{Error, Object, for_each_operation, limits};

use super::state::{Paint, Pen, Scope, State, device_named};
use super::survey::{Content, Loan, is_mendable};
use super::{Kind, Walker};
use crate::Result;
use crate::node::Node;
use crate::rules::colour::Device;
use crate::rules::{graphics, syntax};

/// One content stream while it is run.
struct Run<'w, 'd> {
    walker: &'w mut Walker<'d>,
    /// The page or stream that has the content.
    owner: Node<'d>,
    scope: Scope<'d>,
    state: State<'d>,
    saved: Vec<State<'d>>,
    /// The marked sequences that are open, each with what it inherits.
    marks: Vec<Mark>,
    is_transparent: bool,
}

#[derive(Clone, Copy, Default)]
struct Mark {
    id: Option<usize>,
    has_actual_text: bool,
}

impl<'d> Walker<'d> {
    /// True if the content uses transparency.
    pub(super) fn content(
        &mut self,
        owner: Node<'d>,
        content: &[u8],
        scope: Scope<'d>,
        state: State<'d>,
    ) -> Result<bool> {
        self.resource_names(scope.own.or(scope.page));
        if self.terms.is_survey && self.is_new(Kind::Content, owner) {
            self.contents.push(Content { owner, holder: scope.holder, has_faults: false });
        }
        let faults_before = self.content_faults;
        let mut run =
            Run { walker: self, owner, scope, state, saved: Vec::new(), marks: Vec::new(), is_transparent: false };
        for_each_operation(content, |operator, operands| run.operation(operator, operands))?;
        let is_transparent = run.is_transparent;
        if self.content_faults > faults_before
            && let Some(content) = self.contents.iter_mut().rfind(|one| one.owner.address() == owner.address())
        {
            content.has_faults = true;
        }
        Ok(is_transparent)
    }

    /// The same for a stream that other content calls. It is run once for each state.
    pub(super) fn called(&mut self, stream: Node<'d>, scope: Scope<'d>, state: State<'d>) -> Result<bool> {
        let state = state.handed_down();
        let key = || (stream.address(), scope.page.address(), state.key());
        if let Some(is_transparent) = self.streams.get(&key()) {
            return Ok(*is_transparent);
        }
        if self.depth == limits::NESTING {
            return Err(Error::Limit { what: "nesting", limit: limits::NESTING });
        }
        if self.streams.len() == limits::CALLED_STREAMS {
            return Err(Error::Limit { what: "uses of forms, patterns and glyphs", limit: limits::CALLED_STREAMS });
        }
        // The entry also ends a stream that calls itself.
        self.streams.insert(key(), false);
        self.depth += 1;
        let is_transparent = self.content(stream, &self.document.stream_data(stream.object)?, scope, state)?;
        self.depth -= 1;
        self.streams.insert(key(), is_transparent);
        Ok(is_transparent)
    }

    /// These names must be readable even if nothing uses them.
    fn resource_names(&mut self, resources: Node<'d>) {
        if !self.is_new(Kind::Resources, resources) {
            return;
        }
        let spots = resources.get("ColorSpace").values().filter(|space| space.item(0).is_among("Separation DeviceN"));
        let fonts = resources.get("Font").values().map(|font| font.get("BaseFont"));
        for name in spots.flat_map(|space| space.item(1).one_or_many()).chain(fonts) {
            self.findings.apply(syntax::TEXT_NAME, name.name(), name.name());
        }
    }
}

impl<'d> Run<'_, 'd> {
    fn operation(&mut self, operator: &[u8], operands: &[Object]) -> Result<()> {
        self.walker.findings.apply(graphics::OPERATOR, operator, operator);
        if self.walker.terms.is_survey && is_mendable(self.owner, operator, operands) {
            self.walker.content_faults += 1;
        }
        for operand in operands {
            self.walker.value(operand);
        }
        let (first, last) = (operands.first().unwrap_or(&Object::Null), operands.last().unwrap_or(&Object::Null));
        match operator {
            b"q" => self.save()?,
            b"Q" => self.state = self.saved.pop().unwrap_or(self.state),
            b"gs" => {
                let parameters = self.resource("ExtGState", last);
                self.walker.parameters(parameters);
                self.state.set(parameters);
            }
            b"BMC" | b"BDC" | b"DP" => self.mark(last, operator != b"DP", operator != b"BMC"),
            b"EMC" => self.marks.truncate(self.marks.len().saturating_sub(1)),
            b"Tf" => self.state.font = self.resource("Font", first),
            b"Tr" => self.state.text_mode = first.as_integer().filter(|mode| (0..8).contains(mode)).unwrap_or(0),
            b"Tj" | b"TJ" | b"'" | b"\"" => self.show(last)?,
            b"f" | b"F" | b"f*" => self.paint(self.state.fill)?,
            b"S" | b"s" => self.paint(self.state.stroke)?,
            b"B" | b"B*" | b"b" | b"b*" => {
                self.paint(self.state.fill)?;
                self.paint(self.state.stroke)?;
            }
            b"Do" => {
                let object = self.resource("XObject", last);
                self.is_transparent |=
                    self.walker.external(object, self.scope, self.state)? || self.sees_through(self.state.fill);
            }
            b"BI" => {
                self.walker.inline_image(Node::new(self.walker.document, first), self.scope, self.state)?;
                self.is_transparent |= self.sees_through(self.state.fill);
            }
            b"d1" => self.state.is_shape = true,
            _ if !self.state.is_shape => self.colour_operation(operator, last)?,
            _ => {}
        }
        Ok(())
    }

    /// A colour counts as used once it is set.
    fn colour_operation(&mut self, operator: &[u8], last: &Object) -> Result<()> {
        let paint = match operator {
            b"g" | b"G" => self.scope.device(Device::Gray),
            b"rg" | b"RG" => self.scope.device(Device::Rgb),
            b"k" | b"K" => self.scope.device(Device::Cmyk),
            b"cs" | b"CS" => match last.as_name().and_then(device_named) {
                Some(device) => self.scope.device(device),
                None => Paint::Space { space: self.resource("ColorSpace", last), defaults: self.scope.defaults },
            },
            b"scn" | b"SCN" if last.as_name().is_some() => Paint::Pattern(self.resource("Pattern", last)),
            b"scn" | b"SCN" => self.state.pen(operator == b"SCN").paint,
            b"ri" => {
                let intent = Node::new(self.walker.document, last);
                self.walker.findings.apply(graphics::RENDERING_INTENT, &intent, intent.name());
                return Ok(());
            }
            b"sh" => {
                self.is_transparent |= self.sees_through(self.state.fill);
                let space = self.resource("Shading", last).get("ColorSpace");
                return self.walker.space(space, self.scope.defaults);
            }
            _ => return Ok(()),
        };
        self.state.pen(operator[0].is_ascii_uppercase()).paint = paint;
        self.walker.paint(paint, self.scope)?;
        Ok(())
    }

    fn resource(&mut self, kind: &'static str, name: &Object) -> Node<'d> {
        let name = name.as_name().unwrap_or_default();
        let (resource, is_borrowed) = self.scope.find(kind, name);
        self.walker.findings.apply(graphics::BORROWING, &is_borrowed, name);
        let holder = self.scope.holder;
        if is_borrowed && self.walker.terms.is_survey && self.walker.is_new_with(Kind::Loan, resource, holder) {
            self.walker.loans.push(Loan { holder, kind, name: name.to_vec(), resource });
        }
        resource
    }

    fn save(&mut self) -> Result<()> {
        if self.saved.len() == limits::SAVED_STATES {
            return Err(Error::Limit { what: "saved graphics states", limit: limits::SAVED_STATES });
        }
        self.saved.push(self.state);
        self.walker.findings.apply(graphics::NESTING, &self.saved.len(), b"");
        Ok(())
    }

    /// `last` is a tag alone, or the properties or their name.
    fn mark(&mut self, last: &Object, opens: bool, has_properties: bool) {
        let properties = match last {
            Object::Name(_) if has_properties => self.resource("Properties", last),
            _ => Node::new(self.walker.document, last),
        };
        self.walker.language(properties);
        let outer = self.marks.last().copied().unwrap_or_default();
        if opens && self.marks.len() < limits::SAVED_STATES {
            self.marks.push(Mark {
                id: properties.get("MCID").object.as_usize().or(outer.id),
                has_actual_text: outer.has_actual_text || properties.get("ActualText").bytes().is_some(),
            });
        }
    }

    fn show(&mut self, strings: &Object) -> Result<()> {
        if matches!(self.state.text_mode, 0 | 2 | 4 | 6) {
            self.paint(self.state.fill)?;
        }
        if matches!(self.state.text_mode, 1 | 2 | 5 | 6) {
            self.paint(self.state.stroke)?;
        }
        let mark = self.marks.last().copied().unwrap_or_default();
        let has_actual_text = mark.has_actual_text || self.walker.has_actual_text(self.owner, mark.id);
        self.is_transparent |= self.walker.text(strings, has_actual_text, self.scope, self.state)?;
        Ok(())
    }

    fn paint(&mut self, pen: Pen<'d>) -> Result<()> {
        self.is_transparent |= self.sees_through(pen);
        if !self.state.is_shape {
            self.is_transparent |= self.walker.paint(pen.paint, self.scope)?;
            self.walker.overprint(pen, self.state.overprint_mode);
        }
        Ok(())
    }

    fn sees_through(&self, pen: Pen) -> bool {
        pen.is_translucent || self.state.is_masked || self.state.blends
    }
}
