//! What the revisions after a signature mean for it.

use std::sync::Arc;

use petschaft_common::{Bytes, Code};
use petschaft_pdf::{
    Change, Changes, Coverage, Document, Ink, Lock, OwnPage, Rect, Renderer, Signature, changes_between,
};

use crate::{Examined, Findings, Step, Verdict};

/// Of one signature's widgets, so many are looked under.
const MAX_LOOKS: usize = 20;

/// For each signature, what changed from its revision to the next signature's, or to the end of the file.
pub(crate) fn steps(document: &Document, signatures: &[Signature]) -> Vec<Changes> {
    let revision =
        |signature: &Signature| if let Coverage::Revision(index) = signature.coverage { Some(index) } else { None };
    let last = document.revisions().len() - 1;
    let step = |(position, signature): (usize, &Signature)| {
        let next = signatures[position + 1..].iter().find_map(revision);
        let mut changes = match (revision(signature), next.unwrap_or(last)) {
            (Some(from), to) if from < to => {
                let compare = |new: &Document| {
                    changes_between(&Document::read(&document.bytes()[..signature.signed_length()])?, new)
                };
                let until = |index: usize| Document::read(&document.bytes()[..document.revisions()[index].end]);
                let changes = if to == last && document.trailing_bytes().is_empty() {
                    compare(document)
                } else {
                    until(to).and_then(|new| compare(&new))
                };
                changes.unwrap_or_else(|_| Changes::of_content())
            }
            _ => Changes::default(),
        };
        // Some viewers would read objects there.
        if next.is_none() && !document.trailing_bytes().is_empty() {
            changes.kinds.insert(Change::Content);
        }
        changes
    };
    signatures.iter().enumerate().map(step).collect()
}

/// Gives each signature its step, and all that came later. Only an intact signature accounts for what it shows.
pub(crate) fn follow(signatures: &mut [Examined], steps: Vec<Changes>) {
    let (mut later, mut is_next_intact) = (Changes::default(), false);
    for (one, step) in signatures.iter_mut().zip(steps).rev() {
        if !is_next_intact && !step.widgets.is_empty() {
            later.kinds.insert(Change::Annotation);
        }
        later.extend(&step);
        (one.next_step, one.later) = (step, later.clone());
        if one.signature.coverage != Coverage::Partial {
            is_next_intact = one.is_intact();
        }
    }
}

/// A change that a signer has forbidden makes that signature invalid.
pub(crate) fn judge_locks(signatures: &mut [Examined]) {
    for one in signatures {
        let (lock, mut findings) = (&one.signature.lock, Findings::default());
        if lock.forbids(&one.later) {
            findings.add(Verdict::Invalid, Code::ChangeForbidden.with("name", one.name()));
        }
        if let Some(field) = one.later.touched.iter().find(|field| lock.locks(field)) {
            findings.add(Verdict::Invalid, Code::LockedFieldChanged.with("name", one.name()).with("field", field));
        }
        one.steps.record(Step::Document, findings);
    }
}

/// Signing on, timestamps and validation data are harmless. So are form entries, where a signer has allowed them.
pub(crate) fn judge_changes(signatures: &mut [Examined], document: &Document) {
    let mut in_force: Vec<Lock> = Vec::new();
    for one in signatures {
        in_force.extend(Some(one.signature.lock.clone()).filter(Lock::is_stated));
        let (later, mut findings) = (&one.later, Findings::default());
        let allows = |lock: &Lock| !lock.forbids(later) && !later.filled.iter().any(|field| lock.locks(field));
        let may_fill = !in_force.is_empty() && in_force.iter().all(allows) && !later.overwrites_read_only;
        for change in later.kinds.iter().rev() {
            match change {
                Change::Content => {
                    let is_before = |page: OwnPage| matches!(one.signature.coverage, Coverage::Revision(signed) if signed < page.revision);
                    let by = if document.own_page().is_some_and(is_before) { "verbal" } else { "other" };
                    findings.add(Verdict::Invalid, Code::ChangedAfterSignature.with("by", by));
                }
                Change::FormEntry if may_fill => {
                    let names: Vec<&str> = later.filled.iter().map(String::as_str).collect();
                    findings.add(Verdict::Valid, Code::FilledAfterSignature.with("fields", names.join(", ")));
                }
                Change::FormEntry | Change::FormDesign | Change::Annotation => {
                    findings.add(Verdict::Indeterminate, Code::AnnotatedAfterSignature);
                }
                Change::Signature
                | Change::Timestamp
                | Change::ValidationData
                | Change::Metadata
                | Change::EmptyField => {}
            }
        }
        one.steps.record(Step::Document, findings);
    }
}

/// Gives a note to the signatures before one whose widget lies over something that they showed.
pub(crate) fn note_what_is_hidden(signatures: &mut [Examined], bytes: &Bytes) {
    for index in 1..signatures.len() {
        let (earlier, rest) = signatures.split_at_mut(index);
        let Some((page, ink)) = page_hidden_after(&earlier[index - 1], bytes) else { continue };
        let note = Code::LaterSignatureHides
            .with("name", rest[0].name())
            .with("page", page + 1)
            .with("seen", if ink == Ink::Some { "yes" } else { "no" });
        for one in earlier {
            one.steps.record(Step::Document, Findings::of(Verdict::Valid, note.clone()));
        }
    }
}

/// The first page on which there is, or may be, something under a widget of the next signature.
fn page_hidden_after(one: &Examined, bytes: &Bytes) -> Option<(usize, Ink)> {
    let widgets = Some(&one.next_step.widgets).filter(|widgets| !widgets.is_empty())?;
    let renderer = Renderer::new(Arc::new(one.next_step.beneath(&bytes[..one.signature.signed_length()]))).ok();
    let look = |(count, &(page, rect)): (usize, &(usize, Rect))| {
        let ink = renderer.as_ref().filter(|_| count < MAX_LOOKS).and_then(|renderer| renderer.ink(page, rect).ok());
        (page, ink.unwrap_or(Ink::Unknown))
    };
    widgets.iter().enumerate().map(look).find(|(_, ink)| *ink != Ink::None)
}
