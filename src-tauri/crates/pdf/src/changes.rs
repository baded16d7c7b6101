//! What a later revision changed, found by comparing objects.
//!
//! A few changes have a known harmless shape: a new signature field, validation data, metadata. Every other change
//! to an object that the earlier revision defined or referred to is reported as a change of content.

use std::collections::{BTreeSet, HashSet};

use crate::document::Document;
use crate::error::Result;
use crate::object::{Dict, Object};
use crate::xref::Entry;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Change {
    Signature,
    Timestamp,
    /// The document security store.
    ValidationData,
    Metadata,
    /// Form fields other than new signatures.
    Form,
    /// Annotations other than new signatures' widgets.
    Annotation,
    /// Pages, or anything else.
    Content,
}

pub fn changes_between(old: &Document, new: &Document) -> Result<BTreeSet<Change>> {
    let numbers: BTreeSet<u32> = old.entries().chain(new.entries()).map(|(number, _)| number).collect();
    let differing = numbers.into_iter().filter(|number| differs(old, new, *number)).collect();
    let mut comparison = Comparison {
        old,
        new,
        differing,
        explained: HashSet::new(),
        widgets: HashSet::new(),
        changes: BTreeSet::new(),
    };
    comparison.catalog()?;
    comparison.pages()?;
    comparison.everything_else();
    old.undamaged().and(new.undamaged())?;
    Ok(comparison.changes)
}

struct Comparison<'d> {
    old: &'d Document<'d>,
    new: &'d Document<'d>,
    /// Objects that were added, removed or given another value.
    differing: HashSet<u32>,
    /// Objects whose difference has been judged by their role.
    explained: HashSet<u32>,
    /// The new signatures' fields and widgets.
    widgets: HashSet<u32>,
    changes: BTreeSet<Change>,
}

/// The catalog's entries that do not bear on what is shown.
const SIDE_ENTRIES: [(&str, Change); 3] =
    [("DSS", Change::ValidationData), ("Metadata", Change::Metadata), ("Extensions", Change::Metadata)];

impl Comparison<'_> {
    fn catalog(&mut self) -> Result<()> {
        let (old, new) = (self.old, self.new);
        self.explain(old.trailer().raw("Root"));
        let free = ["AcroForm", "DSS", "Metadata", "Extensions", "Version"];
        if old.trailer().raw("Root") != new.trailer().raw("Root") || !same_but_for(old.catalog(), new.catalog(), &free)
        {
            self.changes.insert(Change::Content);
        }
        if old.catalog().raw("Version") != new.catalog().raw("Version") {
            self.changes.insert(Change::Metadata);
        }

        let (old_form, new_form) = (old.get(old.catalog(), "AcroForm"), new.get(new.catalog(), "AcroForm"));
        self.explain(old.catalog().raw("AcroForm"));
        self.explain(old_form.raw("Fields"));
        // Signers add default fonts and a default appearance to the form.
        let free = ["DA"].into_iter().filter(|key| old_form.raw(key).is_null());
        let free: Vec<&str> = free.chain(["DR", "Fields", "SigFlags", "NeedAppearances"]).collect();
        let redraws = |document: &Document, form| document.get(form, "NeedAppearances").is_true();
        if !only_grows(old_form.raw("DR"), new_form.raw("DR"))
            || !same_but_for(old_form, new_form, &free)
            || (redraws(new, new_form) && !redraws(old, old_form))
            || additions(old.get(old_form, "Fields"), new.get(new_form, "Fields")).is_none()
        {
            self.changes.insert(Change::Form);
        }
        self.fields()
    }

    fn fields(&mut self) -> Result<()> {
        let (old, new) = (self.old, self.new);
        let known: HashSet<_> = old.fields()?.iter().filter_map(|field| field.object.as_id()).collect();
        for field in new.fields()? {
            let Some(id) = field.object.as_id() else {
                // A field written within its parent cannot be told from an earlier one.
                if !old.fields()?.iter().any(|earlier| earlier.object == field.object) {
                    self.changes.insert(Change::Form);
                }
                continue;
            };
            if known.contains(&id) && !self.differing.contains(&id.number) {
                continue;
            }
            let (before, after) = (old.object(id), new.object(id));
            let only_signed = if known.contains(&id) {
                self.explained.insert(id.number);
                before.raw("V").is_null() && same_but_for(before, after, &["V", "AP", "AS", "F", "Ff", "DA", "MK"])
            } else {
                let is_widget = new.get(after, "Subtype").is_null() || new.get(after, "Subtype").is_name("Widget");
                before.is_null() && is_widget && after.raw("A").is_null() && after.raw("AA").is_null()
            };
            // A widget below its field has no value of its own.
            let value = [after, new.get(after, "Parent")].map(|holder| new.get(holder, "V"));
            let signature = value.into_iter().find(|value| !value.raw("Contents").is_null());
            self.changes.insert(match signature.filter(|_| field.is_signature && only_signed) {
                None => Change::Form,
                Some(signature) => {
                    self.widgets.insert(id.number);
                    // A timestamp names no signer, so it must show nothing.
                    let is_visible = new.corners(after.raw("Rect")).is_some_and(|[a, b, c, d]| a < c && b < d);
                    match new.get(signature, "SubFilter").is_name("ETSI.RFC3161") {
                        true if is_visible => Change::Annotation,
                        true => Change::Timestamp,
                        false => Change::Signature,
                    }
                }
            });
        }
        Ok(())
    }

    fn pages(&mut self) -> Result<()> {
        let (old, new) = (self.old, self.new);
        // iText notes its version in the root of the page tree.
        let tree = old.catalog().raw("Pages");
        if same_but_for(old.resolve(tree), new.resolve(tree), &["ITXT"]) {
            self.explain(tree);
        }
        for page in old.pages()? {
            let (before, after) = (old.object(page.id), new.object(page.id));
            self.explained.insert(page.id.number);
            self.explain(before.raw("Annots"));
            if !same_but_for(before, after, &["Annots"]) {
                self.changes.insert(Change::Content);
            }
            let is_new_widget = |item: &&Object| item.as_id().is_some_and(|id| self.widgets.contains(&id.number));
            let added = additions(old.get(before, "Annots"), new.get(after, "Annots"));
            if !added.is_some_and(|added| added.iter().all(is_new_widget)) {
                self.changes.insert(Change::Annotation);
            }
        }
        Ok(())
    }

    fn everything_else(&mut self) {
        let (old, new) = (self.old, self.new);
        let entries = old.catalog().as_dict().into_iter().flat_map(Dict::entries);
        let shown = entries.filter(|(key, _)| !SIDE_ENTRIES.iter().any(|(side, _)| side.as_bytes() == *key));
        let root = old.trailer().raw("Root").as_id().map(|id| id.number);
        let in_use = reachable(old, shown.map(|(_, value)| value).collect(), root);

        let sides = SIDE_ENTRIES.map(|(key, change)| (old.catalog().raw(key), new.catalog().raw(key), change));
        let info = (old.trailer().raw("Info"), new.trailer().raw("Info"), Change::Metadata);
        let mut aside = HashSet::new();
        for (before, after, change) in sides.into_iter().chain([info]) {
            let members = reachable(old, vec![before], root);
            if before != after || !members.is_disjoint(&self.differing) {
                self.changes.insert(change);
            }
            aside.extend(members);
        }
        let is_container =
            |number| ["XRef", "ObjStm"].iter().any(|kind| old.numbered(number).raw("Type").is_name(kind));
        let is_unexplained = |&number: &u32| {
            let redefined = !old.numbered(number).is_null() && !aside.contains(&number) && !is_container(number);
            !self.explained.contains(&number) && (in_use.contains(&number) || redefined)
        };
        if self.differing.iter().any(is_unexplained) {
            self.changes.insert(Change::Content);
        }
    }

    fn explain(&mut self, reference: &Object) {
        self.explained.extend(reference.as_id().map(|id| id.number));
    }
}

fn differs(old: &Document, new: &Document, number: u32) -> bool {
    let moved = |number| old.entry(number) != new.entry(number);
    if !moved(number) && !matches!(old.entry(number), Entry::Packed { stream, .. } if moved(stream)) {
        return false;
    }
    let (before, after) = (old.numbered(number), new.numbered(number));
    let same_value = match (before, after) {
        (Object::Stream(..), Object::Stream(..)) => {
            same_but_for(before, after, &["Length"]) && old.raw_data(before) == new.raw_data(after)
        }
        _ => before == after,
    };
    !same_value || (!before.is_null() && old.id_of(number) != new.id_of(number))
}

fn same_but_for(before: &Object, after: &Object, free: &[&str]) -> bool {
    let fixed = |(key, _): &(&[u8], &Object)| !free.iter().any(|free| free.as_bytes() == *key);
    let [before, after] =
        [before, after].map(|object| object.as_dict().into_iter().flat_map(Dict::entries).filter(fixed));
    before.eq(after)
}

/// Whether every entry, at any depth, is still there and the same.
fn only_grows(before: &Object, after: &Object) -> bool {
    match before {
        Object::Null => true,
        Object::Dict(dict) => dict.entries().all(|(key, value)| only_grows(value, after.raw(key))),
        _ => before == after,
    }
}

/// The items that were inserted into an array; none if anything was removed or reordered.
fn additions<'d>(before: &Object, after: &'d Object) -> Option<Vec<&'d Object>> {
    let mut kept = before.items().iter().peekable();
    let added = after.items().iter().filter(|item| kept.next_if_eq(item).is_none()).collect();
    kept.next().is_none().then_some(added)
}

/// The numbers that `pending` refers to, directly or not, defined or not, without passing through `catalog`.
fn reachable<'d>(document: &'d Document, mut pending: Vec<&'d Object>, catalog: Option<u32>) -> HashSet<u32> {
    let mut seen = HashSet::new();
    while let Some(object) = pending.pop() {
        match object {
            Object::Ref(id) if Some(id.number) != catalog && seen.insert(id.number) => {
                pending.push(document.numbered(id.number));
            }
            Object::Array(items) => pending.extend(items),
            Object::Dict(dict) | Object::Stream(dict, _) => pending.extend(dict.entries().map(|(_, value)| value)),
            _ => {}
        }
    }
    seen
}
