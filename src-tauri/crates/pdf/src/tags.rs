//! Adds elements to a tagged file's structure tree (ISO 32000-1 §14.7).

use std::collections::HashSet;

use crate::dict;
use crate::document::Document;
use crate::error::Result;
use crate::object::{Dict, Id, Object};
use crate::writer::{Writer, copy_of};

/// What one update adds to the tree.
pub(crate) struct Tags<'d> {
    document: &'d Document<'d>,
    /// Elements must point to it, so a root that is written within the catalog gets a number here.
    root: Id,
    /// What new elements hang on: the `Document` element if there is one, else the root.
    top: Id,
    elements: Vec<Object>,
    /// Keys and values for the parent tree, by which content finds its elements.
    parents: Vec<Object>,
    next_key: i64,
}

const OUR_TAGS: [&str; 3] = ["Form", "Sect", "P"];
/// The longest array that PDF/A-1 allows (ISO 19005-1 §6.1.12).
const LONGEST_ARRAY: usize = 8191;

impl Document<'_> {
    /// Whether a signature in this field would get a tag that means what it should.
    pub fn can_tag(&self, field: &str) -> bool {
        let is_redefined = OUR_TAGS.iter().any(|tag| is_mapped(self, tag) && !can_unmap(self, tag));
        !is_redefined && (may_change(self) || reserved_key(self, field).is_some())
    }
}

impl<'d> Tags<'d> {
    /// None too where that would cast doubt on an earlier signature.
    pub fn open_if_harmless(document: &'d Document<'d>, writer: &mut Writer) -> Option<Self> {
        if may_change(document) { Self::open(document, writer) } else { None }
    }

    /// None if the file is not tagged.
    pub fn open(document: &'d Document<'d>, writer: &mut Writer) -> Option<Self> {
        let dict = tree(document).as_dict()?;
        let root = document.catalog().raw("StructTreeRoot").as_id().unwrap_or_else(|| writer.reserve());
        let only_child = match document.resolve(dict.get("K")) {
            Object::Array(kids) if kids.len() == 1 => kids[0].as_id(),
            Object::Dict(_) => dict.get("K").as_id(),
            _ => None,
        };
        let top = only_child.filter(|id| document.get(document.object(*id), "S").is_name("Document")).unwrap_or(root);
        let stated = document.resolve(dict.get("ParentTreeNextKey")).as_integer().unwrap_or(0);
        let next_key = stated.max(highest_key(document, dict.get("ParentTree")).saturating_add(1));
        Some(Self { document, root, top, elements: Vec::new(), parents: Vec::new(), next_key })
    }

    /// Tags a page whose content is this many marked paragraphs. Gives the page's `StructParents`.
    pub fn add_page(&mut self, writer: &mut Writer, page: Id, paragraphs: usize, language: &str) -> i64 {
        let section = writer.reserve();
        let paragraph = |mark: usize| writer.add(element("P", section).with("Pg", page).with("K", mark)).into();
        let paragraphs: Vec<Object> = (0..paragraphs).map(paragraph).collect();
        writer.set(
            section,
            element("Sect", self.top)
                .with("Lang", Object::text(language))
                .with("Pg", page)
                .with("K", paragraphs.clone()),
        );
        self.add(section, writer.add(paragraphs))
    }

    /// Gives the widget's `StructParent`.
    pub fn add_widget(&mut self, writer: &mut Writer, page: Id, widget: Id) -> i64 {
        let reference = dict!("Type" => "OBJR", "Obj" => widget, "Pg" => page);
        let form = writer.add(element("Form", self.top).with("Pg", page).with("K", reference));
        self.add(form, form)
    }

    /// Makes the element for a field that a later update adds, and which finds it by [`reserved_key`].
    ///
    /// It cannot point to a widget that is not there yet, so it states its role instead (ISO 32000-1 Table 348).
    pub fn reserve(&mut self, writer: &mut Writer, field: &str) {
        let role = dict!("O" => "PrintField", "Role" => "tv");
        let form = writer.add(element("Form", self.top).with("T", Object::text(field)).with("A", role));
        self.add(form, form);
    }

    pub fn write(self, writer: &mut Writer) -> Result<()> {
        let Self { document, .. } = self;
        let mut root = copy_of(document, tree(document));
        if self.top == self.root {
            push(document, &mut root, "K", self.elements);
        } else {
            let mut top = copy_of(document, document.object(self.top));
            push(document, &mut top, "K", self.elements);
            writer.set(self.top, top.with("P", self.root));
        }
        // A standard tag in the role map breaks PDF/UA once it is used, even if it is mapped to itself.
        for tag in OUR_TAGS.into_iter().filter(|tag| is_mapped(document, tag) && can_unmap(document, tag)) {
            root.set("RoleMap", copy_of(document, root.get("RoleMap")).with(tag, Object::Null));
        }
        let mut index = copy_of(document, root.get("ParentTree"));
        if let entries @ [first, .., last, _] = document.resolve(index.get("Nums")).items()
            && entries.len() + self.parents.len() > LONGEST_ARRAY
        {
            let full = dict!("Limits" => vec![first.clone(), last.clone()], "Nums" => index.get("Nums").clone());
            index = dict!("Kids" => vec![Object::from(writer.add(full))]);
        }
        if index.get("Kids").is_null() {
            push(document, &mut index, "Nums", self.parents);
        } else if let [first, ..] = &self.parents[..] {
            let limits = vec![first.clone(), (self.next_key - 1).into()];
            let leaf = writer.add(dict!("Limits" => limits, "Nums" => self.parents));
            push(document, &mut index, "Kids", [leaf.into()]);
        }
        let index = writer.add(index);
        writer.set(self.root, root.with("ParentTree", index).with("ParentTreeNextKey", self.next_key));
        if document.catalog().raw("StructTreeRoot").as_id().is_none() {
            writer.set_in_catalog(document, "StructTreeRoot", self.root)?;
        }
        Ok(())
    }

    fn add(&mut self, element: Id, parent: Id) -> i64 {
        let key = self.next_key;
        self.next_key = key.saturating_add(1);
        self.elements.push(element.into());
        self.parents.extend([key.into(), parent.into()]);
        key
    }
}

/// The key of the element that [`Tags::reserve`] made for this field, if that is the tree's newest.
pub(crate) fn reserved_key(document: &Document, field: &str) -> Option<i64> {
    let index = document.get(tree(document), "ParentTree");
    let leaf = document.get(index, "Kids").items().last().unwrap_or(index);
    let [.., key, element] = document.get(leaf, "Nums").items() else { return None };
    let is_reserved = document.get(element, "K").is_null() && document.get(element, "T").as_text()? == field;
    key.as_integer().filter(|_| is_reserved)
}

/// Extends the array, or the single value, under `key`.
pub(crate) fn push(document: &Document, owner: &mut Dict, key: &str, more: impl IntoIterator<Item = Object>) {
    let mut items = match document.resolve(owner.get(key)) {
        Object::Array(items) => items.clone(),
        Object::Null => Vec::new(),
        _ => vec![owner.get(key).clone()],
    };
    items.extend(more);
    owner.set(key, items);
}

fn tree<'d>(document: &'d Document) -> &'d Object {
    document.get(document.catalog(), "StructTreeRoot")
}

/// pyHanko holds any change to the tree against an earlier signature. A page that was added since has done that already.
fn may_change(document: &Document) -> bool {
    let Ok(signatures) = document.signatures() else { return false };
    let pages = |document: &Document| document.pages().map(|pages| pages.len());
    tree(document).as_dict().is_some()
        && signatures.last().is_none_or(|last| {
            let signed = Document::parse(&document.bytes()[..last.signed_length()]).and_then(|signed| pages(&signed));
            matches!((signed, pages(document)), (Ok(before), Ok(now)) if before < now)
        })
}

fn is_mapped(document: &Document, tag: &str) -> bool {
    !document.get(document.get(tree(document), "RoleMap"), tag).is_null()
}

/// Whether every element keeps its meaning if this tag is taken out of the role map. One that is mapped to it does,
/// as the first standard tag that is reached counts.
fn can_unmap(document: &Document, tag: &str) -> bool {
    let roles = document.get(tree(document), "RoleMap");
    if document.get(roles, tag).is_name(tag) {
        return true;
    }
    let (mut pending, mut seen) = (vec![tree(document)], HashSet::new());
    while let Some(element) = pending.pop() {
        if document.get(element, "S").is_name(tag) {
            return false;
        }
        // An array of kids is taken apart in a turn of its own.
        let resolved = document.resolve(element);
        let kids = if let Object::Array(kids) = resolved { &kids[..] } else { resolved.raw("K").one_or_many() };
        pending.extend(kids.iter().filter(|kid| kid.as_id().is_none_or(|id| seen.insert(id))));
    }
    true
}

fn element(kind: &str, parent: Id) -> Dict {
    dict!("Type" => "StructElem", "S" => kind, "P" => parent)
}

fn highest_key(document: &Document, index: &Object) -> i64 {
    let own = document.items(document.get(index, "Nums")).step_by(2);
    let below = document.items(document.get(index, "Kids")).flat_map(|kid| document.items(document.get(kid, "Limits")));
    own.chain(below).filter_map(Object::as_integer).max().unwrap_or(-1)
}
