//! The structure tree (ISO 32000-1 §14.7). It decides what is read aloud or copied, so it may only gain tags for widgets.

use std::collections::HashSet;

use super::equality::Pair;
use super::{Change, Comparison};
use crate::document::Document;
use crate::error::Result;
use crate::limits;
use crate::object::Object;

/// The root's indexes, which follow from the tree.
const INDEXES: [&str; 3] = ["ParentTree", "ParentTreeNextKey", "IDTree"];

impl<'d> Comparison<'d> {
    /// Marks and gives the old tree's elements that are objects of their own.
    pub(super) fn mark_tags(&mut self) -> Vec<&'d Object> {
        let Pair { old, new, .. } = self.pair;
        let root = old.catalog().raw("StructTreeRoot");
        self.pair.mark(root, new.catalog().raw("StructTreeRoot"));
        let (mut elements, mut seen) = (Vec::new(), HashSet::new());
        let mut pending = vec![root];
        while let Some(element) = pending.pop() {
            for kid in kids(old, element) {
                if let Some(id) = kid.as_id().filter(|_| !old.get(kid, "S").is_null())
                    && seen.insert(id)
                {
                    self.pair.mark(kid, kid);
                    elements.push(kid);
                    pending.push(kid);
                }
            }
        }
        elements
    }

    pub(super) fn tags(&mut self, elements: &[&'d Object]) -> Result<()> {
        let Pair { old, new, .. } = self.pair;
        let (before, after) = (old.catalog().raw("StructTreeRoot"), new.catalog().raw("StructTreeRoot"));
        let is_kept =
            old.resolve(before).is_null() || self.pair.same_but_for(before, after, &[&INDEXES[..], &["K"]].concat())?;
        let mut is_allowed = is_kept && self.gains_only_widgets(before, after)?;
        for element in elements {
            is_allowed = is_allowed
                && self.pair.same_but_for(element, element, &["K"])?
                && self.gains_only_widgets(element, element)?;
        }
        if !is_allowed {
            self.note(Change::Content);
        }
        Ok(())
    }

    fn gains_only_widgets(&mut self, before: &'d Object, after: &'d Object) -> Result<bool> {
        let added = self.pair.additions(kids(self.pair.old, before), kids(self.pair.new, after))?;
        Ok(added.is_some_and(|added| added.into_iter().all(|tag| self.holds_only_annotations(tag))))
    }

    /// Whether a new element leads to annotations alone. Those are judged as annotations.
    fn holds_only_annotations(&self, tag: &Object) -> bool {
        let new = self.pair.new;
        let (mut pending, mut holds_any) = (vec![tag], false);
        for _ in 0..limits::NESTING {
            let Some(element) = pending.pop() else { return holds_any };
            match annotation_of(new, element) {
                Some(target) if self.pair.rewritten.contains(&target) => holds_any = true,
                None if !new.get(element, "S").is_null() && new.get(element, "ActualText").is_null() => {
                    pending.extend(kids(new, element))
                }
                _ => return false,
            }
        }
        false
    }
}

fn kids<'d>(document: &'d Document, element: &'d Object) -> &'d [Object] {
    let written = document.resolve(element).raw("K");
    match document.resolve(written) {
        Object::Array(items) => items,
        _ => written.one_or_many(),
    }
}

/// The number of the annotation that an object reference stands for.
fn annotation_of(document: &Document, element: &Object) -> Option<u32> {
    let target = document.resolve(element).raw("Obj");
    target.as_id().filter(|_| !document.get(target, "Rect").is_null()).map(|id| id.number)
}
