//! Rules on annotations, forms and actions.

use std::collections::HashSet;

use super::{Checker, Rule};
use crate::error::Result;
use crate::object::Object;

const ANNOTATIONS: &str = "Text Link FreeText Line Square Circle Highlight Underline Squiggly StrikeOut Stamp Ink \
                           Popup Widget PrinterMark TrapNet";
const ANNOTATIONS_SINCE_PART_2: &str = "Polygon PolyLine Caret FileAttachment Watermark Redact";
const PRINT: i64 = 4;
/// Invisible, Hidden and NoView.
const HIDING: i64 = 1 | 2 | 32;
const TOGGLE_NO_VIEW: i64 = 256;

impl<'d> Checker<'d> {
    pub(super) fn catalog_actions_and_form(&mut self) -> Result<()> {
        let catalog = self.document.catalog();
        self.action(self.get(catalog, "OpenAction"));
        self.forbid(Rule::Action, catalog, &["AA"]);
        let scripts = self.get(self.get(self.get(catalog, "Names"), "JavaScript"), "Names");
        self.document.items(scripts).for_each(|script| self.action(script));
        let mut seen = HashSet::new();
        let mut pending = vec![self.get(self.get(catalog, "Outlines"), "First")];
        while let Some(item) = pending.pop() {
            if seen.insert(std::ptr::from_ref(item)) {
                self.action(self.get(item, "A"));
                pending.extend([self.get(item, "First"), self.get(item, "Next")]);
            }
        }

        let form = self.get(catalog, "AcroForm");
        if self.get(form, "NeedAppearances").is_true() {
            self.flag(Rule::Form, "NeedAppearances");
        }
        if !self.is_part_1() {
            self.forbid(Rule::Form, form, &["XFA"]);
        }
        self.document.fields()?.iter().for_each(|field| self.forbid(Rule::Action, field.object, &["AA"]));
        Ok(())
    }

    /// Checks a page's annotations, and returns their appearance streams.
    pub(super) fn annotations(&mut self, page: &'d Object) -> Vec<&'d Object> {
        if !self.is_part_1() {
            self.forbid(Rule::Action, page, &["AA"]);
        }
        let mut streams = Vec::new();
        for annotation in self.document.items(self.get(page, "Annots")).filter(|item| item.as_dict().is_some()) {
            let kind = self.name(annotation, "Subtype");
            if !self.is_allowed(annotation, kind) {
                self.flag(Rule::Annotation, kind);
            }
            if self.is_part_1() && self.is_invisible_signature(annotation) && !self.has(annotation, "AP") {
                self.flag(Rule::SignatureAppearance, self.get(annotation, "T").as_text().unwrap_or_default());
            }
            if self.is_part_1() && self.get(annotation, "CA").as_number().is_some_and(|opacity| opacity < 1.0) {
                self.flag(Rule::Transparency, "CA");
            }
            if kind == b"Widget" {
                self.forbid(Rule::Action, annotation, &["A", "AA"]);
            }
            self.action(self.get(annotation, "A"));
            match self.get(self.get(annotation, "AP"), "N") {
                stream @ Object::Stream(..) => streams.push(stream),
                states => streams.extend(self.document.values(states)),
            }
        }
        streams
    }

    fn is_allowed(&self, annotation: &'d Object, kind: &[u8]) -> bool {
        let is_among = |list: &str| list.split_whitespace().any(|name| name.as_bytes() == kind);
        let (part_1, appearance) = (self.is_part_1(), self.get(annotation, "AP").as_dict());
        let hiding = if part_1 { HIDING } else { HIDING | TOGGLE_NO_VIEW };
        let is_shown = match self.get(annotation, "F").as_integer() {
            Some(flags) => flags & PRINT != 0 && flags & hiding == 0,
            None => !part_1 && kind == b"Popup",
        };
        let has_right_appearance = match appearance {
            Some(states) => states.entries().all(|(state, _)| state == b"N"),
            None if part_1 => kind != b"Widget" || self.is_invisible_signature(annotation),
            None => self.is_empty(annotation) || is_among("Popup Link"),
        };
        (is_among(ANNOTATIONS) || (!part_1 && is_among(ANNOTATIONS_SINCE_PART_2))) && is_shown && has_right_appearance
    }

    fn is_empty(&self, annotation: &'d Object) -> bool {
        self.document.corners(self.get(annotation, "Rect")).is_none_or(|[a, b, c, d]| a == c && b == d)
    }

    fn is_invisible_signature(&self, annotation: &'d Object) -> bool {
        self.name(annotation, "FT") == b"Sig" && self.has(annotation, "V") && self.is_empty(annotation)
    }

    fn action(&mut self, first: &'d Object) {
        let mut seen = HashSet::new();
        let mut pending = vec![first];
        while let Some(action) = pending.pop() {
            let is_allowed = match self.name(action, "S") {
                b"" | b"GoTo" | b"GoToR" | b"Thread" | b"URI" | b"SubmitForm" => true,
                b"GoToE" => !self.is_part_1(),
                b"Named" => matches!(self.name(action, "N"), b"NextPage" | b"PrevPage" | b"FirstPage" | b"LastPage"),
                _ => false,
            };
            if !is_allowed {
                self.flag(Rule::Action, self.name(action, "S"));
            }
            let next = self.get(action, "Next").one_or_many().iter().map(|next| self.document.resolve(next));
            pending.extend(next.filter(|next| seen.insert(std::ptr::from_ref(*next))));
        }
    }
}
