//! A value of a file, with references followed at every step.

use std::borrow::Cow;

use petschaft_pdf::{Document, Error, Object};

use crate::Result;

#[derive(Clone, Copy)]
pub struct Node<'d> {
    pub document: &'d Document<'d>,
    /// Never a reference.
    pub object: &'d Object,
}

/// Tells the values of one file apart, however they were reached.
pub type Address = usize;

impl<'d> Node<'d> {
    pub fn new(document: &'d Document<'d>, object: &'d Object) -> Self {
        Self { document, object: document.resolve(object) }
    }

    /// Another value of the same file.
    pub fn at(self, object: &'d Object) -> Self {
        Self::new(self.document, object)
    }

    pub fn null(self) -> Self {
        self.at(&Object::Null)
    }

    pub fn address(self) -> Address {
        if self.is_null() { 0 } else { std::ptr::from_ref(self.object).addr() }
    }

    pub fn get(self, key: impl AsRef<[u8]>) -> Self {
        self.at(self.object.raw(key))
    }

    pub fn has(self, key: impl AsRef<[u8]>) -> bool {
        !self.get(key).is_null()
    }

    /// The entry of this dictionary, or of the nearest `Parent` that has it.
    pub fn inherited(self, key: &str) -> Self {
        let mut node = self;
        for _ in 0..petschaft_pdf::limits::NESTING {
            if node.has(key) || !node.has("Parent") {
                break;
            }
            node = node.get("Parent");
        }
        node.get(key)
    }

    /// This value, unless it is null.
    pub fn or(self, other: Self) -> Self {
        if self.is_null() { other } else { self }
    }

    pub fn item(self, index: usize) -> Self {
        self.at(self.object.items().get(index).unwrap_or(&Object::Null))
    }

    pub fn items(self) -> impl Iterator<Item = Self> {
        self.object.items().iter().map(move |item| self.at(item))
    }

    /// An array's items, or the value alone.
    pub fn one_or_many(self) -> impl Iterator<Item = Self> {
        self.object.one_or_many().iter().map(move |item| self.at(item))
    }

    pub fn entries(self) -> impl Iterator<Item = (&'d [u8], Self)> {
        let entries = self.object.as_dict().into_iter().flat_map(|dict| dict.entries());
        entries.map(move |(key, value)| (key, self.at(value)))
    }

    pub fn values(self) -> impl Iterator<Item = Self> {
        self.entries().map(|(_, value)| value)
    }

    pub fn is_null(self) -> bool {
        self.object.is_null()
    }

    pub fn is_true(self) -> bool {
        self.object.is_true()
    }

    /// Also true of a stream.
    pub fn is_dict(self) -> bool {
        self.object.as_dict().is_some()
    }

    pub fn is_stream(self) -> bool {
        matches!(self.object, Object::Stream(..))
    }

    pub fn is_array(self) -> bool {
        matches!(self.object, Object::Array(_))
    }

    pub fn is(self, name: &str) -> bool {
        self.object.is_name(name)
    }

    /// Whether this is one of the `names`, which have spaces between them.
    pub fn is_among(self, names: &str) -> bool {
        is_among(self.name(), names)
    }

    /// Empty for anything but a name.
    pub fn name(self) -> &'d [u8] {
        self.object.as_name().unwrap_or_default()
    }

    pub fn bytes(self) -> Option<&'d [u8]> {
        self.object.as_bytes()
    }

    pub fn text(self) -> Option<String> {
        self.object.as_text()
    }

    pub fn integer(self) -> Option<i64> {
        self.object.as_integer()
    }

    pub fn number(self) -> Option<f64> {
        self.object.as_number()
    }

    /// A stream's decoded data. None if there are none or they are faulty; an error only for passing a limit.
    pub fn data(self) -> Result<Option<Cow<'d, [u8]>>> {
        match self.document.stream_data(self.object) {
            Ok(data) => Ok(self.is_stream().then_some(data)),
            Err(limit @ Error::Limit { .. }) => Err(limit),
            Err(_) => Ok(None),
        }
    }

    /// The width and height of a rectangle, which may be negative.
    pub fn size(self) -> Option<(f64, f64)> {
        let [left, bottom, right, top] = [0, 1, 2, 3].map(|index| self.item(index).number());
        Some((right? - left?, top? - bottom?))
    }

    /// Whether two values of this file are written alike, as veraPDF asks: even a reference differs from its value.
    /// Those that are too large to compare differ.
    pub fn are_written_alike(self, one: &'d Object, other: &'d Object) -> bool {
        let mut pending = vec![(one, other)];
        let mut steps_left: usize = 100_000;
        while let Some(pair) = pending.pop() {
            let waiting = pending.len();
            let is_alike = match pair {
                (Object::Ref(one), Object::Ref(other)) => {
                    pending.extend((one != other).then(|| (self.document.object(*one), self.document.object(*other))));
                    true
                }
                (Object::Array(these), Object::Array(those)) => {
                    pending.extend(these.iter().zip(those));
                    these.len() == those.len()
                }
                (Object::Array(list), single @ Object::Name(_)) | (single @ Object::Name(_), Object::Array(list)) => {
                    list.len() == 1 && list[0] == *single
                }
                (one @ Object::Dict(these), other @ Object::Dict(those))
                | (one @ Object::Stream(these, _), other @ Object::Stream(those, _)) => {
                    let entries = these.entries().filter(|(key, _)| *key != b"Length");
                    pending.extend(entries.map(|(key, value)| (value, those.get(key))));
                    these.entries().count() == those.entries().count()
                        && self.document.stored_data(one) == self.document.stored_data(other)
                }
                (Object::Real(one), Object::Real(other)) => one.to_bits() == other.to_bits(),
                (Object::String(one), Object::String(other)) => one == other && one.is_hex == other.is_hex,
                (one, other) => one == other,
            };
            steps_left = steps_left.saturating_sub(pending.len() - waiting);
            if !is_alike || steps_left == 0 {
                return false;
            }
        }
        true
    }
}

/// Whether `name` is one of the `names`, which have spaces between them.
pub fn is_among(name: &[u8], names: &str) -> bool {
    names.split_ascii_whitespace().any(|one| one.as_bytes() == name)
}
