//! The changes to a file, noted beside it, and the copy that `lopdf` writes with them.

use std::collections::{BTreeMap, HashMap, HashSet, VecDeque};
use std::rc::Rc;

use lopdf::StringFormat;
use petschaft_pdf::{Dict, Document, Error, Id, Object, deflate, dict};

use super::Note;
use crate::node::{Address, Node};
use crate::rules::{passes, syntax};
use crate::{Result, srgb_profile};

/// A value that is given to a draft must hold no reference of the original's, but only those from [`Draft::link`] and
/// [`Draft::add`].
#[derive(Clone)]
pub struct Draft<'d> {
    pub document: &'d Document<'d>,
    /// New entries for dictionaries. Null removes one.
    entries: HashMap<Address, BTreeMap<Vec<u8>, Object>>,
    /// What takes the place of whole values, and of the data of streams.
    values: HashMap<Address, Object>,
    data: HashMap<Address, Rc<[u8]>>,
    /// By the number in their references.
    added: Vec<Added<'d>>,
    /// The direct values that get an object of their own.
    shared: HashSet<Address>,
    srgb: Option<Object>,
    notes: Vec<Note>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    /// The original's version, without object streams, which PDF/A-1 forbids.
    Own,
    /// PDF 1.7, the last that PDF/A-2 allows.
    Latest,
}

#[derive(Clone)]
enum Added<'d> {
    Link(Node<'d>),
    Value(Object),
    Stream(Dict, Rc<[u8]>),
}

/// Writes out what can be reached from the trailer, and nothing else.
struct Copier<'c, 'd> {
    draft: &'c Draft<'d>,
    /// The values that are objects of their own.
    indirect: HashSet<Address>,
    numbers: HashMap<Source, u32>,
    pending: VecDeque<(u32, Added<'d>)>,
}

#[derive(PartialEq, Eq, Hash)]
enum Source {
    Original(Address),
    Added(u32),
}

/// From this many objects on they are packed, as the original's probably were.
const MANY_OBJECTS: usize = 1000;

impl<'d> Draft<'d> {
    pub fn new(document: &'d Document<'d>) -> Self {
        let (entries, values, data, shared) = Default::default();
        Self { document, entries, values, data, shared, added: Vec::new(), srgb: None, notes: Vec::new() }
    }

    pub fn trailer(&self) -> Node<'d> {
        Node::new(self.document, self.document.trailer())
    }

    pub fn catalog(&self) -> Node<'d> {
        self.trailer().get("Root")
    }

    pub fn pages(&self) -> Result<Vec<Node<'d>>> {
        Ok(self.document.pages()?.iter().map(|page| Node::new(self.document, self.document.object(page.id))).collect())
    }

    /// Every dictionary, stream and array of the original, whether anything uses it or not.
    pub fn nodes(&self) -> Vec<Node<'d>> {
        let document = self.document;
        let (mut pending, mut nodes): (Vec<&Object>, _) =
            (document.ids().map(|id| document.object(id)).collect(), Vec::new());
        while let Some(object) = pending.pop() {
            if matches!(object, Object::Array(_) | Object::Dict(_) | Object::Stream(..)) {
                pending.extend(object.items());
                pending.extend(object.as_dict().into_iter().flat_map(Dict::entries).map(|(_, value)| value));
                nodes.push(Node::new(document, object));
            }
        }
        nodes
    }

    pub fn set(&mut self, dict: Node<'d>, key: impl AsRef<[u8]>, value: impl Into<Object>) {
        if dict.is_dict() {
            self.entries.entry(dict.address()).or_default().insert(key.as_ref().to_vec(), value.into());
        }
    }

    /// Whether this entry has been set or removed.
    pub fn sets(&self, dict: Node<'d>, key: &str) -> bool {
        self.entries.get(&dict.address()).is_some_and(|entries| entries.contains_key(key.as_bytes()))
    }

    /// `keys` have spaces between them.
    pub fn remove(&mut self, dict: Node<'d>, keys: &str) {
        for key in keys.split_ascii_whitespace().filter(|key| dict.has(key)) {
            self.set(dict, key, Object::Null);
        }
    }

    /// Sets an entry in the dictionary that `path` leads to, and makes those on the way that are missing.
    pub fn set_within(&mut self, dict: Node<'d>, path: &[&str], key: &[u8], value: Object) {
        match path {
            [] => self.set(dict, key, value),
            [first, rest @ ..] if dict.get(first).is_dict() => self.set_within(dict.get(first), rest, key, value),
            [first, rest @ ..] => {
                let begun = self.entries.get(&dict.address()).and_then(|entries| entries.get(first.as_bytes()));
                self.set(dict, first, nested(begun.unwrap_or(&Object::Null), rest, key, value));
            }
        }
    }

    pub fn replace(&mut self, old: Node<'d>, value: impl Into<Object>) {
        self.values.insert(old.address(), value.into());
    }

    /// Gives a stream other data, which are encoded as its entries will say.
    pub fn set_stored_data(&mut self, stream: Node<'d>, data: Vec<u8>) {
        self.data.insert(stream.address(), data.into());
    }

    /// The same for data that are not encoded yet.
    pub fn set_data(&mut self, stream: Node<'d>, data: &[u8]) {
        self.set(stream, "Filter", "FlateDecode");
        self.set(stream, "DecodeParms", Object::Null);
        self.set_stored_data(stream, deflate(data));
    }

    /// What stands for a value of the original, with whatever is changed in it.
    ///
    /// A direct value stays direct, since some viewers follow no reference where they expect none.
    pub fn link(&mut self, node: Node<'d>) -> Object {
        if node.is_null() { Object::Null } else { self.push(Added::Link(node)) }
    }

    /// The same, but always by a reference.
    pub fn share(&mut self, node: Node<'d>) -> Object {
        self.shared.insert(node.address());
        self.link(node)
    }

    /// A dictionary of its own with the same entries.
    pub fn copy(&mut self, node: Node<'d>) -> Dict {
        let mut copy = Dict::default();
        for (key, value) in node.entries() {
            copy.set(key, self.link(value));
        }
        copy
    }

    pub fn add(&mut self, value: impl Into<Object>) -> Object {
        self.push(Added::Value(value.into()))
    }

    /// Gives its value to what [`Draft::add`] has returned.
    pub fn fill(&mut self, reference: &Object, value: impl Into<Object>) {
        if let Some(id) = reference.as_id() {
            self.added[id.number as usize] = Added::Value(value.into());
        }
    }

    pub fn add_stored(&mut self, dict: Dict, data: Vec<u8>) -> Object {
        self.push(Added::Stream(dict, data.into()))
    }

    pub fn add_stream(&mut self, dict: Dict, data: &[u8]) -> Object {
        self.add_stored(dict.with("Filter", "FlateDecode"), deflate(data))
    }

    /// The one profile of sRGB.
    pub fn srgb(&mut self) -> Object {
        let profile = self.srgb.take().unwrap_or_else(|| self.add_stream(dict!("N" => 3), &srgb_profile()));
        self.srgb.insert(profile).clone()
    }

    pub fn note(&mut self, note: Note) {
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    pub fn into_notes(self) -> Vec<Note> {
        self.notes
    }

    pub fn save(&self, format: Format) -> Result<Vec<u8>> {
        let is_modern = format == Format::Latest;
        let own_version = self.document.bytes().strip_prefix(b"%PDF-").and_then(|rest| rest.get(..3));
        let mut copy = lopdf::Document::with_version(String::from_utf8_lossy(
            own_version.filter(|_| !is_modern).unwrap_or(b"1.7"),
        ));
        copy.reference_table.cross_reference_type = lopdf::xref::XrefType::CrossReferenceTable;
        let objects = self.document.ids().map(|id| Node::new(self.document, self.document.object(id)).address());
        let indirect = objects.chain(self.shared.iter().copied()).collect();
        let mut copier = Copier { draft: self, indirect, numbers: HashMap::new(), pending: VecDeque::new() };
        copy.trailer = copier.dictionary(self.trailer(), |key| matches!(key, b"Root" | b"Info" | b"ID"));
        while let Some((number, object)) = copier.pending.pop_front() {
            copy.objects.insert((number, 0), copier.object(object)?);
            copy.max_id = number;
        }
        let mut bytes = Vec::new();
        let packs = is_modern && copy.objects.len() >= MANY_OBJECTS;
        let saved = if packs { copy.save_modern(&mut bytes) } else { copy.save_to(&mut bytes) };
        saved.map_err(|error| Error::Malformed(error.to_string()))?;
        bytes.push(b'\n');
        Ok(bytes)
    }

    fn push(&mut self, added: Added<'d>) -> Object {
        self.added.push(added);
        Id { number: self.added.len() as u32 - 1, generation: 0 }.into()
    }
}

impl<'d> Copier<'_, 'd> {
    fn object(&mut self, object: Added<'d>) -> Result<lopdf::Object> {
        Ok(match object {
            Added::Link(node) if node.is_stream() => {
                let data = match self.draft.data.get(&node.address()) {
                    Some(data) => data.to_vec(),
                    None => node.document.stored_data(node.object)?.into_owned(),
                };
                lopdf::Stream::new(self.dictionary(node, |key| key != b"Length"), data).into()
            }
            Added::Link(node) => self.original(node.object),
            Added::Value(value) => self.own(&value),
            Added::Stream(dict, data) => lopdf::Stream::new(self.own_dictionary(&dict), data.to_vec()).into(),
        })
    }

    fn original(&mut self, written: &'d Object) -> lopdf::Object {
        let node = Node::new(self.draft.document, written);
        if written.as_id().is_some() && (node.is_dict() || node.is_array() || node.bytes().is_some()) {
            return self.reference(Source::Original(node.address()), Added::Link(node));
        }
        match (self.draft.values.get(&node.address()), node.object) {
            (Some(value), _) => self.own(value),
            (None, Object::Array(items)) => {
                lopdf::Object::Array(items.iter().map(|item| self.original(item)).collect())
            }
            (None, Object::Dict(_)) => self.dictionary(node, |_| true).into(),
            (None, simple) => self.own(simple),
        }
    }

    fn dictionary(&mut self, node: Node<'d>, is_kept: fn(&[u8]) -> bool) -> lopdf::Dictionary {
        let (changes, mut copy) = (self.draft.entries.get(&node.address()), lopdf::Dictionary::new());
        for (key, value) in node.object.as_dict().into_iter().flat_map(Dict::entries) {
            if !is_kept(key) || changes.is_some_and(|changes| changes.contains_key(key)) {
                continue;
            }
            match node.at(value).object {
                Object::Null => {}
                // Programs keep their own data in such strings. The proof would miss a value or a comment.
                Object::String(string) if !passes(syntax::STRING, string) && string.flaw.is_none() => {}
                // Only PDF 2.0 knows texts in UTF-8.
                Object::String(string) if string.value.starts_with(b"\xef\xbb\xbf") => {
                    copy.set(key, self.own(&Object::text(&String::from_utf8_lossy(&string.value[3..]))));
                }
                _ => copy.set(key, self.original(value)),
            }
        }
        for (key, value) in changes.into_iter().flatten().filter(|(_, value)| !value.is_null()) {
            copy.set(key.clone(), self.own(value));
        }
        copy
    }

    /// Also brings numbers within PDF/A's limits.
    fn own(&mut self, value: &Object) -> lopdf::Object {
        match value {
            Object::Null => lopdf::Object::Null,
            Object::Bool(value) => (*value).into(),
            Object::Integer(value) if passes(syntax::INTEGER, value) => (*value).into(),
            Object::Integer(value) => (*value as f32).into(),
            Object::Real(value) if value.abs() < 1.2e-38 => 0.0.into(),
            Object::Real(value) => (value.clamp(-3.4e38, 3.4e38) as f32).into(),
            Object::String(string) => {
                let is_plain = string.value.iter().all(|byte| (0x20..0x7f).contains(byte));
                let format = if is_plain { StringFormat::Literal } else { StringFormat::Hexadecimal };
                lopdf::Object::String(string.value.clone(), format)
            }
            Object::Name(name) => lopdf::Object::Name(name.clone()),
            Object::Array(items) => lopdf::Object::Array(items.iter().map(|item| self.own(item)).collect()),
            Object::Dict(dict) | Object::Stream(dict, _) => self.own_dictionary(dict).into(),
            Object::Ref(id) => match &self.draft.added[id.number as usize] {
                Added::Link(node) if !self.indirect.contains(&node.address()) => self.original(node.object),
                Added::Link(node) => self.reference(Source::Original(node.address()), Added::Link(*node)),
                added => self.reference(Source::Added(id.number), added.clone()),
            },
        }
    }

    fn own_dictionary(&mut self, dict: &Dict) -> lopdf::Dictionary {
        dict.entries().map(|(key, value)| (key, self.own(value))).collect()
    }

    fn reference(&mut self, source: Source, object: Added<'d>) -> lopdf::Object {
        let next = self.numbers.len() as u32 + 1;
        let number = *self.numbers.entry(source).or_insert(next);
        if number == next {
            self.pending.push_back((number, object));
        }
        lopdf::Object::Reference((number, 0))
    }
}

/// `begun` with one more entry, in the dictionary that `path` leads to.
fn nested(begun: &Object, path: &[&str], key: &[u8], value: Object) -> Object {
    let mut dict = begun.as_dict().cloned().unwrap_or_default();
    match path {
        [] => dict.set(key, value),
        [first, rest @ ..] => dict.set(*first, nested(dict.get(first), rest, key, value)),
    }
    dict.into()
}
