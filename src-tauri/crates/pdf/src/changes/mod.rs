//! What later revisions changed, found by comparing both states of the document from the catalog down.
//!
//! Values are compared, so an equal object under a new number is no change. A difference is harmless only if it has
//! one of the shapes that are listed here and in [`form`] and [`tags`]. Any other is a change of content.

mod colour;
mod equality;
mod form;
mod headers;
mod syntax;
mod tags;

use std::collections::{BTreeSet, HashMap, HashSet};

use self::equality::Pair;
use crate::document::Document;
use crate::error::Result;
use crate::object::{Id, Object};
use crate::page::{Page, Rect};
use crate::writer::{Writer, copy_of};

/// In rising order of weight.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Change {
    /// The field, widgets and tags of the signature that covers the newer state.
    Signature,
    /// The same for a document timestamp, which shows nothing.
    Timestamp,
    /// The document security store.
    ValidationData,
    Metadata,
    /// A signature field that is not signed yet, and shows nothing.
    EmptyField,
    /// The value or the appearance of a field that was there to be filled in.
    FormEntry,
    /// Any other change to the form.
    FormDesign,
    /// Annotations other than the form's widgets.
    Annotation,
    /// Pages, or anything else.
    Content,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Changes {
    pub kinds: BTreeSet<Change>,
    /// The full names of the fields that were filled in.
    pub filled: BTreeSet<String>,
    /// Whether one of them was read-only, and had a value. That may be a sum that the form calculates, or not.
    pub overwrites_read_only: bool,
    /// The names of those, and of the fields that were signed or changed, or added with a signature that can be seen.
    pub touched: BTreeSet<String>,
    /// Where the new signature can be seen: each page's index, and the part of it.
    pub widgets: Vec<(usize, Rect)>,
    /// Those of its widgets that were there before, as empty fields.
    reused: Vec<Id>,
}

/// `old` is the beginning of `new`. Whether the signature that ends `new` is intact is for the caller to find out.
pub fn changes_between(old: &Document, new: &Document) -> Result<Changes> {
    let mut comparison = Comparison {
        pair: Pair::new(old, new),
        changes: Changes::default(),
        signing: HashSet::new(),
        accounted: HashSet::new(),
        is_signed: false,
    };
    comparison.run()?;
    old.undamaged().and(new.undamaged())?;
    Ok(comparison.changes)
}

impl Changes {
    /// For what cannot be compared, and so cannot be called harmless.
    pub fn of_content() -> Self {
        Self { kinds: BTreeSet::from([Change::Content]), ..Self::default() }
    }

    /// The old state without the empty fields that the new signature fills, so that what lies under them shows.
    pub fn beneath(&self, old: &[u8]) -> Vec<u8> {
        const HIDDEN: i32 = 2;
        let hide = || -> Result<Vec<u8>> {
            let document = Document::parse(old)?;
            let mut writer = Writer::update(&document)?;
            for id in &self.reused {
                writer.set(*id, copy_of(&document, document.object(*id)).with("F", HIDDEN));
            }
            Ok(writer.finish())
        };
        [old, &if self.reused.is_empty() { Vec::new() } else { hide().unwrap_or_default() }].concat()
    }

    /// Adds what happened afterwards.
    pub fn extend(&mut self, later: &Self) {
        self.kinds.extend(&later.kinds);
        self.filled.extend(later.filled.iter().cloned());
        self.overwrites_read_only |= later.overwrites_read_only;
        self.touched.extend(later.touched.iter().cloned());
        self.widgets.extend(&later.widgets);
    }
}

struct Comparison<'d> {
    pair: Pair<'d>,
    changes: Changes,
    /// The numbers of the new signature's widgets.
    signing: HashSet<u32>,
    /// Those, and the new fields that have been judged: they may appear on a page and among the tags.
    accounted: HashSet<u32>,
    /// Whether a signature covers the new state, as against a timestamp or nothing.
    is_signed: bool,
}

/// The catalog's entries that do not bear on what is shown.
const SIDE_ENTRIES: [(&str, Change); 6] = [
    ("DSS", Change::ValidationData),
    ("Metadata", Change::Metadata),
    ("Extensions", Change::Metadata),
    ("Version", Change::Metadata),
    ("MarkInfo", Change::Metadata),
    ("Perms", Change::Metadata),
];
/// The same for a page, or a node of the page tree. iText notes its version there.
const PAGE_SIDE_ENTRIES: [&str; 5] = ["Tabs", "StructParents", "Metadata", "LastModified", "ITXT"];

impl<'d> Comparison<'d> {
    fn run(&mut self) -> Result<()> {
        let Pair { old, new, .. } = self.pair;
        let (old_pages, new_pages) = (old.pages()?, new.pages()?);
        let nodes = self.page_tree();
        if old_pages.len() != new_pages.len() || !syntax::has_one_reading(&self.pair) {
            self.note(Change::Content);
        }
        self.pair.mark(old.trailer().raw("Root"), new.trailer().raw("Root"));
        let fields = old.fields()?;
        let annotations = old_pages.iter().flat_map(|page| old.get(old.object(page.id), "Annots").items());
        for node in fields.iter().map(|field| field.object).chain(annotations) {
            self.pair.mark(node, node);
        }
        let elements = self.mark_tags();

        self.form(&fields)?;
        self.tags(&elements)?;
        self.catalog()?;
        for (before, after) in nodes {
            let is_page =
                !matches!(old.get(before, "Kids"), Object::Array(_)) || old.get(before, "Type").is_name("Page");
            let free = [&PAGE_SIDE_ENTRIES[..], &[if is_page { "Annots" } else { "Kids" }]].concat();
            if !self.pair.same_but_for(before, after, &free)? {
                self.note(Change::Content);
            }
        }
        let names: HashMap<Id, &str> =
            fields.iter().filter_map(|field| Some((field.object.as_id()?, &*field.name))).collect();
        for (index, (before, after)) in old_pages.iter().zip(&new_pages).enumerate() {
            let (before, items) = (old.get(old.object(before.id), "Annots"), new.get(new.object(after.id), "Annots"));
            self.annotations(before, items, &names)?;
            self.note_widgets(items, index, after);
        }
        Ok(())
    }

    /// Compares a page's lists. `names` are those of the old fields, whose widgets have been compared.
    fn annotations(&mut self, before: &'d Object, after: &'d Object, names: &HashMap<Id, &str>) -> Result<()> {
        let remaining: HashSet<Id> = after.items().iter().filter_map(Object::as_id).collect();
        for (id, annotation) in before.items().iter().filter_map(|item| Some((item.as_id()?, item))) {
            match names.get(&id) {
                Some(name) if !remaining.contains(&id) => {
                    self.changes.touched.insert((*name).to_owned());
                    self.note(Change::FormDesign);
                }
                None if !self.pair.same_but_for(annotation, annotation, &[])? => self.note(Change::Annotation),
                _ => {}
            }
        }
        if !self.adds_only_accounted(before, after)? {
            self.note(Change::Annotation);
        }
        Ok(())
    }

    /// Notes where the new signature shows on this page, and where its field did before.
    fn note_widgets(&mut self, annotations: &Object, index: usize, page: &Page) {
        for widget in
            annotations.items().iter().filter(|item| item.as_id().is_some_and(|id| self.signing.contains(&id.number)))
        {
            for document in
                [self.pair.old, self.pair.new].into_iter().filter(|document| !form::shows_nothing(document, widget))
            {
                // An appearance without a rectangle may be drawn anywhere.
                let shown = document.corners(document.get(widget, "Rect")).and_then(|corners| page.shown_rect(corners));
                let (width, height) = page.size();
                self.changes.widgets.push((index, shown.unwrap_or(Rect { width, height, ..Rect::default() })));
            }
        }
        self.changes.widgets.dedup();
    }

    /// Pairs and marks the nodes of both page trees by their places. `pages` has shown that they are trees.
    fn page_tree(&mut self) -> Vec<(&'d Object, &'d Object)> {
        let Pair { old, new, .. } = self.pair;
        let (mut nodes, mut pending) = (Vec::new(), vec![(old.catalog().raw("Pages"), new.catalog().raw("Pages"))]);
        while let Some((before, after)) = pending.pop() {
            self.pair.mark(before, after);
            nodes.push((before, after));
            if !old.get(before, "Type").is_name("Page") {
                let (kids, others) = (old.get(before, "Kids").items(), new.get(after, "Kids").items());
                if kids.len() != others.len() {
                    self.note(Change::Content);
                }
                pending.extend(kids.iter().zip(others));
            }
        }
        nodes
    }

    fn catalog(&mut self) -> Result<()> {
        let Pair { old, new, .. } = self.pair;
        let (before, after) = (old.catalog(), new.catalog());
        let sides = SIDE_ENTRIES.map(|(key, change)| (before.raw(key), after.raw(key), change));
        for (before, after, change) in
            sides.into_iter().chain([(old.trailer().raw("Info"), new.trailer().raw("Info"), Change::Metadata)])
        {
            if !self.pair.same(before, after)? {
                self.note(change);
            }
        }
        let mut free = [&SIDE_ENTRIES.map(|(key, _)| key)[..], &["AcroForm", "StructTreeRoot"]].concat();
        // EU DSS adds one with a visible signature.
        if self.is_signed && old.get(before, "OutputIntents").items().is_empty() && colour::has_only_srgb_intent(new) {
            free.push("OutputIntents");
        }
        let certification = old.get(before, "Perms").raw("DocMDP");
        if !certification.is_null() && !self.pair.same(certification, new.get(after, "Perms").raw("DocMDP"))? {
            self.note(Change::FormDesign);
        }
        let keeps_cipher = old.get(old.trailer(), "Encrypt") == new.get(new.trailer(), "Encrypt")
            && self.pair.same(old.trailer().raw("Encrypt"), new.trailer().raw("Encrypt"))?;
        if !keeps_cipher || !self.pair.same_but_for(before, after, &free)? {
            self.note(Change::Content);
        }
        Ok(())
    }

    /// Whether a list keeps its items in order, and gains only those that are accounted for.
    fn adds_only_accounted(&mut self, before: &'d Object, after: &'d Object) -> Result<bool> {
        let added = self.pair.additions(before.items(), after.items())?;
        let is_accounted = |item: &&Object| item.as_id().is_some_and(|id| self.accounted.contains(&id.number));
        Ok(added.is_some_and(|added| added.iter().all(is_accounted)))
    }

    fn note(&mut self, change: Change) {
        self.changes.kinds.insert(change);
    }
}
