//! Rules on what content streams paint: fonts, colour spaces and transparency.

use std::collections::HashSet;

use super::{Checker, Rule};
use crate::content::for_each_operation;
use crate::error::{Error, Result};
use crate::limits;
use crate::object::Object;
use crate::page::Page;

/// Follows content streams and keeps as much of the graphics state as the rules need.
#[derive(Default)]
pub(super) struct Painter {
    /// Streams already followed, with the state that they inherited and whether they used transparency.
    done: std::collections::HashMap<(*const Object, Key), bool>,
    fonts_done: HashSet<*const Object>,
    transparent: bool,
    depth: usize,
}

#[derive(Clone, Copy)]
struct State<'d> {
    fill: Paint<'d>,
    stroke: Paint<'d>,
    font: &'d Object,
    text_mode: i64,
}

#[derive(Clone, Copy)]
enum Paint<'d> {
    /// A device colour space, by its number of components.
    Device(i64),
    Pattern(&'d Object),
    /// Device-independent, or not in force.
    Harmless,
}

type Key = (i64, i64, i64);

const UNPAINTED: State = State { fill: Paint::Harmless, stroke: Paint::Harmless, font: &Object::Null, text_mode: 0 };
const BLACK: State = State { fill: Paint::Device(1), stroke: Paint::Device(1), ..UNPAINTED };

/// The resources of the stream being followed, then the page's.
type Scope<'d> = [&'d Object; 2];

impl Painter {
    pub fn page<'d>(&mut self, checker: &mut Checker<'d>, page: &Page, appearances: &[&'d Object]) -> Result<()> {
        let document = checker.document;
        let (dict, resources) =
            (document.object(page.id), checker.get(document.object(page.resources_holder), "Resources"));
        let scope = [resources; 2];
        self.transparent = false;
        let mut content = Vec::new();
        for stream in checker.get(dict, "Contents").one_or_many() {
            content.extend_from_slice(&document.stream_data(stream)?);
            content.push(b'\n');
        }
        self.run(checker, &content, scope, BLACK)?;
        let page_is_transparent = self.transparent;
        for appearance in appearances {
            self.form(checker, appearance, scope, BLACK)?;
        }
        let group = checker.get(dict, "Group");
        if checker.is_part_1() && checker.name(group, "S") == b"Transparency" {
            checker.flag(Rule::Transparency, "Group");
        }
        self.paint(checker, space(checker, checker.get(group, "CS"), scope, 0), scope)?;
        // ISO 19005-2 §6.2.10: without an output intent, the page must say in which space to blend.
        if !checker.is_part_1() && page_is_transparent && checker.intent.is_none() && !checker.has(group, "CS") {
            checker.flag(Rule::Transparency, "Group/CS");
        }
        Ok(())
    }

    fn run<'d>(
        &mut self,
        checker: &mut Checker<'d>,
        content: &[u8],
        scope: Scope<'d>,
        mut state: State<'d>,
    ) -> Result<()> {
        let mut saved = Vec::new();
        for_each_operation(content, |operator, operands| {
            let first = operands.first().unwrap_or(&Object::Null);
            let named = |checker: &Checker<'d>, kind: &str, name: &Object| resource(checker, scope, kind, name);
            let is_stroke = operator[0].is_ascii_uppercase();
            let set =
                |state: &mut State<'d>, paint| *(if is_stroke { &mut state.stroke } else { &mut state.fill }) = paint;
            match operator {
                b"q" if saved.len() < 1024 => saved.push(state),
                b"Q" => state = saved.pop().unwrap_or(state),
                b"g" | b"G" => set(&mut state, Paint::Device(1)),
                b"rg" | b"RG" => set(&mut state, Paint::Device(3)),
                b"k" | b"K" => set(&mut state, Paint::Device(4)),
                b"cs" | b"CS" => set(&mut state, space(checker, first, scope, 0)),
                b"scn" | b"SCN" => {
                    if let Some(name @ Object::Name(_)) = operands.last() {
                        set(&mut state, Paint::Pattern(named(checker, "Pattern", name)));
                    }
                }
                b"d1" => (state.fill, state.stroke) = (Paint::Harmless, Paint::Harmless),
                b"f" | b"F" | b"f*" => self.paint(checker, state.fill, scope)?,
                b"S" | b"s" => self.paint(checker, state.stroke, scope)?,
                b"B" | b"B*" | b"b" | b"b*" => {
                    self.paint(checker, state.fill, scope)?;
                    self.paint(checker, state.stroke, scope)?;
                }
                b"sh" => self.shading(checker, named(checker, "Shading", first), scope)?,
                b"gs" => self.parameters(checker, named(checker, "ExtGState", first)),
                b"Tf" => state.font = named(checker, "Font", first),
                b"Tr" => state.text_mode = first.as_integer().unwrap_or(0),
                b"Tj" | b"TJ" | b"'" | b"\"" => self.text(checker, state, scope)?,
                b"BI" => {
                    checker.filters(first);
                    self.image(checker, first, state, scope)?;
                }
                b"Do" => self.external(checker, named(checker, "XObject", first), state, scope)?,
                _ => {}
            }
            Ok(())
        })
    }

    fn external<'d>(
        &mut self,
        checker: &mut Checker<'d>,
        object: &'d Object,
        state: State<'d>,
        scope: Scope<'d>,
    ) -> Result<()> {
        checker.forbid(Rule::Graphics, object, &["OPI", "Alternates", "Ref", "PS"]);
        match checker.name(object, "Subtype") {
            b"Image" => {
                if checker.has(object, "SMask") {
                    self.transparency(checker, "SMask");
                }
                self.image(checker, object, state, scope)
            }
            b"PS" => {
                checker.flag(Rule::Graphics, "PostScript");
                Ok(())
            }
            _ => self.form(checker, object, scope, state),
        }
    }

    fn image<'d>(
        &mut self,
        checker: &mut Checker<'d>,
        image: &Object,
        state: State<'d>,
        scope: Scope<'d>,
    ) -> Result<()> {
        let document = checker.document;
        if document.get(image, "Interpolate").is_true() {
            checker.flag(Rule::Graphics, "Interpolate");
        }
        let is_mask = document.get(image, "ImageMask").is_true();
        self.paint(checker, if is_mask { state.fill } else { space(checker, image.raw("ColorSpace"), scope, 0) }, scope)
    }

    /// Follows a form, a tiling pattern or a Type 3 glyph.
    fn form<'d>(
        &mut self,
        checker: &mut Checker<'d>,
        form: &'d Object,
        outer: Scope<'d>,
        state: State<'d>,
    ) -> Result<()> {
        let components = |paint| if let Paint::Device(count) = paint { count } else { 0 };
        let key =
            (std::ptr::from_ref(form), (components(state.fill), components(state.stroke), state.text_mode.clamp(0, 7)));
        if let Some(transparent) = self.done.get(&key) {
            self.transparent |= transparent;
            return Ok(());
        }
        if self.depth == limits::NESTING {
            return Err(Error::Limit { what: "nesting", limit: limits::NESTING });
        }
        self.done.insert(key, false);
        let outer_transparent = std::mem::take(&mut self.transparent);
        let scope = if checker.has(form, "Resources") { [checker.get(form, "Resources"), outer[1]] } else { outer };
        let group = checker.get(form, "Group");
        if checker.name(group, "S") == b"Transparency" {
            if checker.is_part_1() {
                checker.flag(Rule::Transparency, "Group");
            }
            self.paint(checker, space(checker, checker.get(group, "CS"), scope, 0), scope)?;
        }
        self.depth += 1;
        self.run(checker, &checker.document.stream_data(form)?, scope, state)?;
        self.depth -= 1;
        self.done.insert(key, self.transparent);
        self.transparent |= outer_transparent;
        Ok(())
    }

    fn text<'d>(&mut self, checker: &mut Checker<'d>, state: State<'d>, scope: Scope<'d>) -> Result<()> {
        if matches!(state.text_mode, 0 | 2 | 4 | 6) {
            self.paint(checker, state.fill, scope)?;
        }
        if matches!(state.text_mode, 1 | 2 | 5 | 6) {
            self.paint(checker, state.stroke, scope)?;
        }
        // Invisible text, as laid under a scan, needs no embedded font.
        if state.text_mode == 3 || state.font.is_null() || !self.fonts_done.insert(state.font) {
            return Ok(());
        }
        let font = state.font;
        if checker.name(font, "Subtype") == b"Type3" {
            let scope = [checker.get(font, "Resources"), scope[1]];
            let mut glyphs = checker.document.values(checker.get(font, "CharProcs"));
            return glyphs.try_for_each(|glyph| self.form(checker, glyph, scope, UNPAINTED));
        }
        let descendant = checker.document.items(checker.get(font, "DescendantFonts")).next();
        let descriptor = checker.get(descendant.unwrap_or(font), "FontDescriptor");
        let name = checker.name(font, "BaseFont");
        if !["FontFile", "FontFile2", "FontFile3"].iter().any(|key| checker.has(descriptor, key)) {
            checker.flag(Rule::Font, name);
        }
        let ordering =
            descendant.and_then(|font| checker.get(checker.get(font, "CIDSystemInfo"), "Ordering").as_bytes());
        if checker.level.conformance != 'b' && ordering == Some(b"Identity") && !checker.has(font, "ToUnicode") {
            checker.flag(Rule::Unicode, name);
        }
        Ok(())
    }

    fn parameters<'d>(&mut self, checker: &mut Checker<'d>, parameters: &'d Object) {
        for key in ["CA", "ca"] {
            if checker.get(parameters, key).as_number().is_some_and(|opacity| opacity < 0.999_999) {
                self.transparency(checker, key);
            }
        }
        if checker.get(parameters, "SMask").as_dict().is_some() {
            self.transparency(checker, "SMask");
        }
        if !matches!(checker.name(parameters, "BM"), b"" | b"Normal" | b"Compatible") {
            self.transparency(checker, "BM");
        }
        checker.forbid(Rule::Graphics, parameters, &["TR"]);
        if checker.name(parameters, "TR2") != b"Default" {
            checker.forbid(Rule::Graphics, parameters, &["TR2"]);
        }
    }

    fn transparency(&mut self, checker: &mut Checker, subject: &str) {
        self.transparent = true;
        if checker.is_part_1() {
            checker.flag(Rule::Transparency, subject);
        }
    }

    fn shading<'d>(&mut self, checker: &mut Checker<'d>, shading: &'d Object, scope: Scope<'d>) -> Result<()> {
        self.paint(checker, space(checker, checker.get(shading, "ColorSpace"), scope, 0), scope)
    }

    fn paint<'d>(&mut self, checker: &mut Checker<'d>, paint: Paint<'d>, scope: Scope<'d>) -> Result<()> {
        match paint {
            Paint::Harmless => {}
            Paint::Pattern(tile @ Object::Stream(..)) => self.form(checker, tile, scope, UNPAINTED)?,
            Paint::Pattern(pattern) => self.shading(checker, checker.get(pattern, "Shading"), scope)?,
            // Grey goes with any output intent (ISO 19005-2 §6.2.4.3).
            Paint::Device(components)
                if checker.intent.is_some_and(|intent| components == 1 || components == intent) => {}
            Paint::Device(components) => {
                let family = ["Gray", "", "RGB", "CMYK"][components as usize - 1];
                if resource(checker, scope, "ColorSpace", &format!("Default{family}").as_str().into()).is_null() {
                    checker.flag(Rule::Colour, format!("Device{family}"));
                }
            }
        }
        Ok(())
    }
}

fn resource<'d>(checker: &Checker<'d>, scope: Scope<'d>, kind: &str, name: &Object) -> &'d Object {
    let mut found =
        scope.iter().map(|resources| checker.get(checker.get(resources, kind), name.as_name().unwrap_or_default()));
    found.find(|object| !object.is_null()).unwrap_or(&Object::Null)
}

/// The device space that a colour space rests on, if any.
fn space<'d>(checker: &Checker<'d>, object: &Object, scope: Scope<'d>, depth: usize) -> Paint<'d> {
    let object = checker.document.resolve(object);
    let parts = object.one_or_many();
    let below = |object: Option<&Object>| match object {
        Some(object) if depth < 4 => space(checker, object, scope, depth + 1),
        _ => Paint::Harmless,
    };
    match parts.first().and_then(|family| checker.document.resolve(family).as_name()).unwrap_or_default() {
        b"DeviceGray" => Paint::Device(1),
        b"DeviceRGB" => Paint::Device(3),
        b"DeviceCMYK" => Paint::Device(4),
        b"Indexed" | b"I" if parts.len() > 1 => below(parts.get(1)),
        b"Separation" | b"DeviceN" => below(parts.get(2)),
        name if object.as_name().is_some() => match (resource(checker, scope, "ColorSpace", object), name) {
            // An inline image's abbreviations.
            (Object::Null, b"G") => Paint::Device(1),
            (Object::Null, b"RGB") => Paint::Device(3),
            (Object::Null, b"CMYK") => Paint::Device(4),
            (named, _) => below(Some(named)),
        },
        _ => Paint::Harmless,
    }
}
