//! Adds elements to a tagged file's structure tree (ISO 32000-1 §14.7).

use crate::dict;
use crate::document::Document;
use crate::object::{Dict, Id, Object};
use crate::writer::{Writer, copy_of};

/// What one update adds to the tree.
pub(crate) struct Tags<'d> {
    document: &'d Document<'d>,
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
        let roles = self.get(self.get(self.catalog(), "StructTreeRoot"), "RoleMap");
        let is_redefined =
            OUR_TAGS.iter().any(|tag| !self.get(roles, tag).is_null() && !self.get(roles, tag).is_name(tag));
        !is_redefined && (Tags::open_unsigned(self).is_some() || reserved_key(self, field).is_some())
    }
}

impl<'d> Tags<'d> {
    /// None too if the file is signed, since pyHanko holds any change to the tree against an earlier signature.
    pub fn open_unsigned(document: &'d Document<'d>) -> Option<Self> {
        Self::open(document).filter(|_| document.signatures().is_ok_and(|earlier| earlier.is_empty()))
    }

    /// None if the file is not tagged.
    pub fn open(document: &'d Document<'d>) -> Option<Self> {
        let root = document.catalog().raw("StructTreeRoot").as_id()?;
        let dict = document.object(root).as_dict()?;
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

    pub fn write(self, writer: &mut Writer) {
        let Self { document, .. } = self;
        let mut root = copy_of(document, document.object(self.root));
        if self.top == self.root {
            push(document, &mut root, "K", self.elements);
        } else {
            let mut top = copy_of(document, document.object(self.top));
            push(document, &mut top, "K", self.elements);
            writer.set(self.top, top);
        }
        // A tag that is mapped to itself means nothing else, and yet breaks PDF/UA once it is used.
        let old_roles = document.get(document.object(self.root), "RoleMap");
        for tag in OUR_TAGS.into_iter().filter(|tag| document.get(old_roles, tag).is_name(tag)) {
            root.set("RoleMap", copy_of(document, root.get("RoleMap")).with(tag, Object::Null));
        }
        let mut tree = copy_of(document, root.get("ParentTree"));
        if let entries @ [first, .., last, _] = document.resolve(tree.get("Nums")).items()
            && entries.len() + self.parents.len() > LONGEST_ARRAY
        {
            let full = dict!("Limits" => vec![first.clone(), last.clone()], "Nums" => tree.get("Nums").clone());
            tree = dict!("Kids" => vec![Object::from(writer.add(full))]);
        }
        if tree.get("Kids").is_null() {
            push(document, &mut tree, "Nums", self.parents);
        } else if let [first, ..] = &self.parents[..] {
            let limits = vec![first.clone(), (self.next_key - 1).into()];
            let leaf = writer.add(dict!("Limits" => limits, "Nums" => self.parents));
            push(document, &mut tree, "Kids", [leaf.into()]);
        }
        let tree = writer.add(tree);
        writer.set(self.root, root.with("ParentTree", tree).with("ParentTreeNextKey", self.next_key));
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
    let tree = document.get(document.get(document.catalog(), "StructTreeRoot"), "ParentTree");
    let leaf = document.get(tree, "Kids").items().last().unwrap_or(tree);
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

fn element(kind: &str, parent: Id) -> Dict {
    dict!("Type" => "StructElem", "S" => kind, "P" => parent)
}

fn highest_key(document: &Document, tree: &Object) -> i64 {
    let own = document.items(document.get(tree, "Nums")).step_by(2);
    let below = document.items(document.get(tree, "Kids")).flat_map(|kid| document.items(document.get(kid, "Limits")));
    own.chain(below).filter_map(Object::as_integer).max().unwrap_or(-1)
}
