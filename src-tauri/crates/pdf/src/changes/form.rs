//! The changes that signing and filling in make to the form (ISO 32000-1 §12.7).

use std::collections::{HashMap, HashSet};

use super::equality::{Pair, has_name, keys};
use super::{Change, Comparison};
use crate::document::Document;
use crate::error::Result;
use crate::object::{Id, Object};
use crate::signature::{Field, READ_ONLY};

/// What may change in any field. Its kids are judged themselves, and its flags apart.
const IDLE: [&str; 5] = ["Kids", "Ff", "StructParent", "TU", "M"];
/// What filling in changes besides.
const ENTRY: [&str; 6] = ["V", "AP", "AS", "DA", "I", "RV"];
/// What signing a field that was there changes besides.
const SIGNING: [&str; 13] = ["V", "AP", "AS", "DA", "DR", "MK", "F", "H", "P", "Rect", "Type", "Subtype", "Lock"];

impl<'d> Comparison<'d> {
    /// `before` are the old state's fields.
    pub(super) fn form(&mut self, before: &[Field<'d>]) -> Result<()> {
        let new = self.pair.new;
        let after = new.fields()?;
        let known: HashMap<Id, &Field> =
            before.iter().filter_map(|field| Some((field.object.as_id()?, field))).collect();
        let names: HashSet<&str> = before.iter().map(|field| field.name.as_str()).collect();
        let is_new_signature = |field: &&Field| field.is_signature() && new.is_covered_by(field.value);
        let signature = after.iter().find(is_new_signature).map(|field| field.value);
        let mut kept = Vec::new();
        // One that is written within its parent is compared as a part of that.
        for (id, field) in after.iter().filter_map(|field| Some((field.object.as_id()?, field))) {
            let is_signing = field.is_signature() && signature.is_some_and(|value| std::ptr::eq(value, field.value));
            let change = match known.get(&id) {
                Some(earlier) => {
                    kept.push(field.object);
                    self.old_field(earlier, field, is_signing)?
                }
                None => {
                    self.accounted.insert(id.number);
                    self.new_field(field, is_signing, names.contains(field.name.as_str()))
                }
            };
            self.changes.kinds.extend(change);
            if is_signing {
                self.signing.insert(id.number);
                self.accounted.insert(id.number);
            }
        }
        // What is no longer a field may still be on its page.
        if kept.len() != known.len() {
            self.note(Change::Content);
        }
        for field in kept {
            if !self.adds_only_accounted(self.pair.old.get(field, "Kids"), new.get(field, "Kids"))? {
                self.note(Change::FormDesign);
            }
        }
        self.is_signed = signature.is_some_and(|value| !is_timestamp(new, value));
        self.defaults(before)
    }

    fn old_field(&mut self, before: &Field<'d>, after: &Field<'d>, is_signing: bool) -> Result<Option<Change>> {
        // Signers make fields read-only.
        let has_plain_flags = matches!(self.pair.new.get(after.object, "Ff"), Object::Null | Object::Integer(_));
        let keeps_flags = has_plain_flags && (after.flags == before.flags || after.flags == before.flags | READ_ONLY);
        // With a list of kids, even an empty one, a field is no longer a widget. Under another parent, it escapes a lock.
        let keeps_kind = (self.pair.old.get(before.object, "Kids").is_null()
            == self.pair.new.get(after.object, "Kids").is_null())
            && (&before.name, before.parent) == (&after.name, after.parent);
        if !is_signing && keeps_flags && keeps_kind && self.pair.same_but_for(before.object, after.object, &IDLE)? {
            return Ok(None);
        }
        self.changes.touched.insert(before.name.clone());
        let mut same_but_for =
            |more: &[&str]| self.pair.same_but_for(before.object, after.object, &[&IDLE, more].concat());
        Ok(Some(if before.is_signature() && !before.value.is_null() {
            Change::Content
        } else if is_signing && before.is_signature() && before.name == after.name && same_but_for(&SIGNING)? {
            self.changes.reused.extend(before.object.as_id());
            match self.signature(after) {
                Change::Timestamp if !shows_nothing(self.pair.old, before.object) => Change::Annotation,
                change => change,
            }
        } else if before.is_signature() && !after.value.is_null() {
            Change::Content
        } else if before.takes_entries() && keeps_flags && keeps_kind && same_but_for(&ENTRY)? {
            self.note_entry(before);
            Change::FormEntry
        } else {
            Change::FormDesign
        }))
    }

    fn note_entry(&mut self, field: &Field) {
        let was_empty = field.value.is_null() || field.value.as_text().is_some_and(|text| text.is_empty());
        self.changes.overwrites_read_only |= field.flags & READ_ONLY != 0 && !was_empty;
        self.changes.filled.insert(field.name.clone());
        self.changes.touched.insert(field.name.clone());
        self.note(Change::FormEntry);
    }

    /// `is_namesake` if an old field has its name: viewers then show one value in both.
    fn new_field(&mut self, field: &Field<'d>, is_signing: bool, is_namesake: bool) -> Option<Change> {
        let new = self.pair.new;
        let has = |key: &str| !new.get(field.object, key).is_null();
        if is_signing {
            let change = self.signature(field);
            if !shows_nothing(self.pair.new, field.object) {
                self.changes.touched.insert(field.name.clone());
            }
            return Some(change);
        }
        let borrowed = new.get(new.get(field.object, "Parent"), "V");
        if field.is_signature() && !(field.value.is_null() && borrowed.is_null()) {
            // It poses as a signature, and brings none.
            return Some(Change::Content);
        }
        let is_group = has("Kids") && !["Rect", "Subtype", "AP", "V"].into_iter().any(has);
        if is_namesake || !self.is_plain(field) {
            self.changes.touched.insert(field.name.clone());
            Some(Change::FormDesign)
        } else if is_group {
            None
        } else if field.is_signature() && shows_nothing(self.pair.new, field.object) {
            Some(Change::EmptyField)
        } else {
            Some(Change::FormDesign)
        }
    }

    /// What a field or widget of the new signature amounts to.
    fn signature(&self, field: &Field) -> Change {
        match (self.is_plain(field), is_timestamp(self.pair.new, field.value)) {
            (true, false) => Change::Signature,
            // Anyone can get a timestamp, so it must show nothing.
            (true, true) if shows_nothing(self.pair.new, field.object) => Change::Timestamp,
            _ => Change::Annotation,
        }
    }

    /// Whether it runs no action, and has a parent and a rectangle that every viewer reads alike.
    fn is_plain(&self, field: &Field) -> bool {
        let get = |key: &str| self.pair.new.get(field.object, key);
        let named_parent = self.pair.new.resolve(field.object).raw("Parent");
        let has_place = self.pair.new.corners(get("Rect")).is_some() && get("Rect").items().len() == 4;
        (get("Subtype").is_null() || get("Subtype").is_name("Widget"))
            && (has_place || (get("Rect").is_null() && get("AP").is_null()))
            && (named_parent.is_null() || named_parent.as_id().is_some_and(|id| Some(id) == field.parent))
            && get("A").is_null()
            && get("AA").is_null()
    }

    /// The form's own dictionary.
    fn defaults(&mut self, fields: &[Field<'d>]) -> Result<()> {
        let is_signed = self.is_signed;
        let Pair { old, new, .. } = self.pair;
        let (before, after) = (old.get(old.catalog(), "AcroForm"), new.get(new.catalog(), "AcroForm"));
        // A viewer shows it in the pages' place.
        if !self.pair.same(before.raw("XFA"), after.raw("XFA"))? {
            self.note(Change::Content);
        }
        let redraws = [old.get(before, "NeedAppearances"), new.get(after, "NeedAppearances")].map(Object::is_true);
        let mut is_same = self.adds_only_accounted(old.get(before, "Fields"), new.get(after, "Fields"))?;
        is_same &= redraws[0] || !redraws[1];
        let is_drawn = |field: &&Field| {
            !field.is_signature()
                && !old.get(field.object, "Rect").is_null()
                && (redraws[0] || old.get(field.object, "AP").is_null())
        };
        // Signers turn redrawing off, and so do those who fill in. Every field then shows its stored appearance.
        for field in fields.iter().filter(is_drawn).filter(|_| redraws[0] && !redraws[1] && !is_signed) {
            self.note_entry(field);
        }
        let draws_any = fields.iter().any(|field| is_drawn(&field));
        let free = ["Fields", "SigFlags", "NeedAppearances", "XFA", "DR", "DA"].map(str::as_bytes);
        let lacks_own = |field: &Field| old.get(field.object, "DA").is_null();
        for key in keys(before, after) {
            if !free.contains(&key) || (key == b"DA" && fields.iter().filter(is_drawn).any(lacks_own)) {
                is_same &= self.pair.same(before.raw(key), after.raw(key))?;
            }
        }
        let changed = self.changed_resources(old.get(before, "DR"), new.get(after, "DR"))?;
        if !changed.is_empty() {
            let mut styles =
                fields.iter().map(|field| field.object).chain([before]).filter_map(|one| old.get(one, "DA").as_bytes());
            let looks = fields.iter().flat_map(|field| old.values(old.get(field.object, "AP")));
            let mut streams = looks.flat_map(|look| old.values(look).chain([look]));
            let borrows = |stream: &Object| matches!(stream, Object::Stream(..)) && stream.raw("Resources").is_null();
            is_same &= !(draws_any && styles.any(|style| has_name(style, &changed)));
            is_same &= !streams.any(|stream| borrows(stream) && self.pair.may_name(stream, &changed));
        }
        if !is_same {
            self.note(Change::FormDesign);
        }
        Ok(())
    }

    /// The names among the form's default resources that were added, removed or changed.
    fn changed_resources(&mut self, before: &'d Object, after: &'d Object) -> Result<HashSet<&'d [u8]>> {
        let mut changed = HashSet::new();
        for kind in keys(before, after) {
            let (one, other) = (self.pair.old.get(before, kind), self.pair.new.get(after, kind));
            for name in keys(one, other) {
                if !self.pair.same(one.raw(name), other.raw(name))? {
                    changed.insert(name);
                }
            }
        }
        Ok(changed)
    }
}

/// Some viewers draw an appearance at its own size if the rectangle has none, so that alone is not enough.
pub(super) fn shows_nothing(document: &Document, widget: &Object) -> bool {
    let is_point = |key: &str, owner: &Object| {
        document.corners(document.get(owner, key)).map(|[left, bottom, right, top]| left == right && bottom == top)
    };
    let has_no_place = is_point("Rect", widget) != Some(false);
    let draws_nothing = |line: &[u8]| line.starts_with(b"%") || line.iter().all(|byte| b"qQ ".contains(byte));
    let is_form = |look: &&Object| document.get(look, "Subtype").is_name("Form") || look.raw("Subtype").is_null();
    let is_blank = |look: &Object| {
        (has_no_place && is_point("BBox", look) == Some(true))
            || document
                .certain_data(look)
                .is_some_and(|data| data.split(|byte| b"\r\n".contains(byte)).all(draws_nothing))
    };
    let has_colour = ["BG", "BC"].iter().any(|key| !document.get(document.get(widget, "MK"), key).is_null());
    (has_no_place || !has_colour)
        && document.values(document.get(widget, "AP")).all(|look| is_form(&look) && is_blank(look))
}

fn is_timestamp(document: &Document, signature: &Object) -> bool {
    document.get(signature, "SubFilter").is_name("ETSI.RFC3161")
}
