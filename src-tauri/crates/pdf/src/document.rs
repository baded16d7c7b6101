//! A file's objects, read when first asked for.

use std::borrow::Cow;
use std::cell::{Cell, OnceCell, RefCell};
use std::collections::{BTreeMap, HashMap};
use std::ops::Range;

use crate::encryption::Cipher;
use crate::error::{Error, Result};
use crate::object::{Id, Object};
use crate::parser::Parser;
use crate::xref::{Chain, Entry, Revision, Section};
use crate::{filter, limits};

/// The newest revision of the bytes given. For an earlier one, parse the bytes up to its end.
///
/// An object that cannot be read counts as null, and [`Document::undamaged`] then fails.
pub struct Document<'a> {
    data: &'a [u8],
    pub(crate) chain: Chain,
    slots: BTreeMap<u32, Slot>,
    damage: OnceCell<Error>,
    depth: Cell<usize>,
    decoded_bytes: Cell<usize>,
    values_left: Cell<usize>,
    cipher: Option<Cipher>,
    /// In an encrypted file, the object of each stream that was read, by where its data starts.
    owners: RefCell<HashMap<usize, Id>>,
}

struct Slot {
    entry: Entry,
    value: OnceCell<Object>,
    is_ambiguous: Cell<bool>,
    /// Where the value ends, once it is read.
    end: Cell<usize>,
    unpacked: OnceCell<Option<Box<ObjectStream>>>,
}

/// An object stream's data, with each member's number and position.
pub(crate) struct ObjectStream {
    data: Vec<u8>,
    pub members: Vec<(usize, usize)>,
}

impl<'a> Document<'a> {
    /// Refuses every encrypted file, as nothing can be appended to one.
    pub fn parse(data: &'a [u8]) -> Result<Self> {
        let document = Self::over(data, Chain::read(data)?);
        if !document.trailer().raw("Encrypt").is_null() {
            return Err(Error::Encrypted);
        }
        document.checked()
    }

    /// For looking at and verifying. It also opens a file that has only an owner password.
    pub fn read(data: &'a [u8]) -> Result<Self> {
        let plain = Self::over(data, Chain::read(data)?);
        if plain.trailer().raw("Encrypt").is_null() {
            return plain.checked();
        }
        let cipher = Cipher::without_password(&plain).ok_or(Error::Encrypted)?;
        Self { cipher: Some(cipher), ..Self::over(data, plain.chain) }.checked()
    }

    fn checked(self) -> Result<Self> {
        for (&number, slot) in &self.slots {
            if let Entry::Plain { position, generation } = slot.entry
                && Parser::in_file(self.data, position).object_header() != Some(Id { number, generation })
            {
                return Err(Error::BrokenXref(format!("object {number} is not at byte {position}")));
            }
        }
        if self.catalog().as_dict().is_none() {
            self.undamaged()?;
            return Err(Error::BrokenXref("no catalog".into()));
        }
        Ok(self)
    }

    pub(crate) fn over(data: &'a [u8], chain: Chain) -> Self {
        let mut slots = BTreeMap::new();
        for &(number, entry) in chain.sections.iter().flat_map(|section| &section.entries) {
            slots.entry(number).or_insert_with(|| Slot {
                entry,
                value: OnceCell::new(),
                is_ambiguous: Cell::new(false),
                end: Cell::new(0),
                unpacked: OnceCell::new(),
            });
        }
        let (depth, decoded_bytes, values_left) = (Cell::new(0), Cell::new(0), Cell::new(limits::VALUES));
        Self {
            data,
            chain,
            slots,
            damage: OnceCell::new(),
            depth,
            decoded_bytes,
            values_left,
            cipher: None,
            owners: RefCell::default(),
        }
    }

    pub fn bytes(&self) -> &'a [u8] {
        self.data
    }

    /// Oldest first.
    pub fn revisions(&self) -> &[Revision] {
        &self.chain.revisions
    }

    /// Newest first.
    pub fn sections(&self) -> &[Section] {
        &self.chain.sections
    }

    /// Those of all objects that are in use.
    pub fn ids(&self) -> impl Iterator<Item = Id> {
        self.slots.keys().filter_map(|number| self.id_of(*number))
    }

    /// Where an object is written, from its number to the end of its value; none if it is in an object stream.
    pub fn span(&self, id: Id) -> Option<Range<usize>> {
        let slot = self.slots.get(&id.number)?;
        let Entry::Plain { position, .. } = slot.entry else { return None };
        self.object(id);
        Some(position..slot.end.get().clamp(position, self.data.len()))
    }

    /// How much stream data has been asked for so far.
    pub fn decoded_bytes(&self) -> usize {
        self.decoded_bytes.get()
    }

    /// What follows the last revision, other than white space.
    pub fn trailing_bytes(&self) -> &'a [u8] {
        &self.data[self.revisions().last().map_or(0, |revision| revision.end)..]
    }

    /// Fails if an object that was asked for could not be read.
    pub fn undamaged(&self) -> Result<()> {
        self.damage.get().cloned().map_or(Ok(()), Err)
    }

    pub fn trailer(&self) -> &Object {
        &self.chain.sections[0].trailer
    }

    pub fn catalog(&self) -> &Object {
        self.get(self.trailer(), "Root")
    }

    /// A dictionary's entry, with references followed on both sides.
    pub fn get<'s>(&'s self, dict: &'s Object, key: impl AsRef<[u8]>) -> &'s Object {
        self.resolve(self.resolve(dict).raw(key))
    }

    /// An array's items, with references followed.
    pub fn items<'s>(&'s self, array: &'s Object) -> impl Iterator<Item = &'s Object> {
        self.resolve(array).items().iter().map(|item| self.resolve(item))
    }

    /// A dictionary's values, with references followed.
    pub fn values<'s>(&'s self, dict: &'s Object) -> impl Iterator<Item = &'s Object> {
        self.resolve(dict).as_dict().into_iter().flat_map(|dict| dict.entries()).map(|(_, value)| self.resolve(value))
    }

    pub fn resolve<'s>(&'s self, mut object: &'s Object) -> &'s Object {
        for _ in 0..8 {
            let Object::Ref(id) = object else { return object };
            object = self.object(*id);
        }
        &Object::Null
    }

    pub fn object(&self, id: Id) -> &Object {
        let Some(slot) = self.slots.get(&id.number).filter(|_| self.id_of(id.number) == Some(id)) else {
            return &Object::Null;
        };
        if let Some(value) = slot.value.get() {
            return value;
        }
        self.depth.set(self.depth.get() + 1);
        let loaded = self.load(id, slot);
        self.depth.set(self.depth.get() - 1);
        let value = self.note_damage(loaded).unwrap_or(Object::Null);
        slot.value.get_or_init(|| value)
    }

    /// A stream's decoded data; none for any other value.
    pub fn stream_data(&self, stream: &Object) -> Result<Cow<'a, [u8]>> {
        if self.decoded_bytes.get() > limits::DECODED_BYTES {
            return Err(Error::Limit { what: "decompressed bytes", limit: limits::DECODED_BYTES });
        }
        let stream = self.resolve(stream);
        let data = match self.decrypted(stream)? {
            Some(raw) => filter::decode(stream, &raw, |object| self.resolve(object))?.into_owned().into(),
            None => filter::decode(stream, self.raw_data(stream), |object| self.resolve(object))?,
        };
        self.decoded_bytes.set(self.decoded_bytes.get() + data.len());
        Ok(data)
    }

    /// A stream's data with its filters still on, but decrypted.
    pub fn stored_data(&self, stream: &Object) -> Result<Cow<'a, [u8]>> {
        Ok(self.decrypted(stream)?.map_or(Cow::Borrowed(self.raw_data(stream)), Cow::Owned))
    }

    /// False if the file is encrypted, and its permissions forbid changing it (ISO 32000-1 Table 22).
    pub fn allows_changes(&self) -> bool {
        const MODIFY: i64 = 1 << 3;
        let permissions = self.get(self.get(self.trailer(), "Encrypt"), "P").as_integer();
        !self.is_encrypted() || permissions.is_some_and(|bits| bits & MODIFY != 0)
    }

    pub(crate) fn raw_data(&self, stream: &Object) -> &'a [u8] {
        if let Object::Stream(_, range) = stream { &self.data[range.clone()] } else { &[] }
    }

    /// Whether it was opened by [`Document::read`] in spite of its encryption.
    pub fn is_encrypted(&self) -> bool {
        self.cipher.is_some()
    }

    /// A stream's data as it was before encryption; none if the file is not encrypted.
    pub(crate) fn decrypted(&self, stream: &Object) -> Result<Option<Vec<u8>>> {
        let (Some(cipher), Object::Stream(_, range)) = (&self.cipher, stream) else { return Ok(None) };
        let owner = self.owners.borrow().get(&range.start).copied();
        let data = owner.and_then(|owner| cipher.stream(owner, self.raw_data(stream)));
        data.map(Some).ok_or_else(|| Error::malformed("a stream cannot be decrypted"))
    }

    /// A stream's data, if every viewer must get the same: it is plain, or deflated without a flaw.
    pub(crate) fn certain_data(&self, stream: &Object) -> Option<Vec<u8>> {
        let has_options = ["DecodeParms", "DP", "F", "FFilter"].iter().any(|key| !stream.raw(key).is_null());
        if has_options || !matches!(stream, Object::Stream(..)) {
            return None;
        }
        let raw = self.decrypted(stream).ok()?.unwrap_or_else(|| self.raw_data(stream).to_vec());
        match stream.raw("Filter").one_or_many() {
            [] => Some(raw),
            [filter] if filter.is_name("FlateDecode") && self.stream_data(stream).is_ok() => {
                filter::inflate_whole(&raw)
            }
            _ => None,
        }
    }

    /// Whether viewers could read the object in different ways.
    pub(crate) fn is_ambiguous(&self, number: u32) -> bool {
        !self.numbered(number).is_null() && self.slots.get(&number).is_some_and(|slot| slot.is_ambiguous.get())
    }

    /// Every number that a cross-reference section mentions, rising, with its newest entry.
    pub(crate) fn entries(&self) -> impl DoubleEndedIterator<Item = (u32, Entry)> {
        self.slots.iter().map(|(number, slot)| (*number, slot.entry))
    }

    pub(crate) fn entry(&self, number: u32) -> Entry {
        self.slots.get(&number).map_or(Entry::Free, |slot| slot.entry)
    }

    pub(crate) fn id_of(&self, number: u32) -> Option<Id> {
        match self.entry(number) {
            Entry::Free => None,
            Entry::Plain { generation, .. } => Some(Id { number, generation }),
            Entry::Packed { .. } => Some(Id { number, generation: 0 }),
        }
    }

    pub(crate) fn numbered(&self, number: u32) -> &Object {
        self.id_of(number).map_or(&Object::Null, |id| self.object(id))
    }

    pub(crate) fn object_stream(&self, number: u32) -> Option<&ObjectStream> {
        let slot = self.slots.get(&number)?;
        if slot.unpacked.get().is_none() {
            let unpacked = self.note_damage(self.unpack(self.numbered(number)));
            slot.unpacked.get_or_init(|| unpacked.map(Box::new));
        }
        slot.unpacked.get()?.as_deref()
    }

    fn note_damage<T>(&self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.damage.get_or_init(|| error)).ok()
    }

    fn load(&self, id: Id, slot: &Slot) -> Result<Object> {
        let (number, entry) = (id.number, slot.entry);
        if self.depth.get() > 4 {
            return Err(Error::malformed(format!("object {number} is defined through itself")));
        }
        let mut parser = match entry {
            Entry::Free => return Ok(Object::Null),
            Entry::Plain { position, .. } => {
                let mut parser = Parser::in_file(self.data, position);
                parser.object_header();
                parser
            }
            Entry::Packed { stream, index } => {
                let missing = || Error::BrokenXref(format!("object {number} is not in stream {stream}"));
                let packed = self.object_stream(stream).ok_or_else(missing)?;
                let is_it = |member: &&(usize, usize)| member.0 == number as usize;
                let member = packed.members.get(index).filter(is_it).ok_or_else(missing)?;
                Parser::in_stream(&packed.data, member.1)
            }
        };
        parser.budget = self.values_left.get();
        let value = match entry {
            Entry::Packed { .. } => parser.value(),
            _ => parser.object_body(|length| self.resolve(length).as_usize()),
        };
        self.values_left.set(parser.budget);
        slot.end.set(parser.position);
        slot.is_ambiguous.set(parser.is_ambiguous);
        // An object stream is encrypted as a whole.
        let (Some(cipher), Entry::Plain { .. }) = (&self.cipher, entry) else { return value };
        if let Ok(Object::Stream(_, range)) = &value {
            self.owners.borrow_mut().insert(range.start, id);
        }
        Ok(cipher.strings(id, value?))
    }

    fn unpack(&self, stream: &Object) -> Result<ObjectStream> {
        let bad = || Error::malformed("bad object stream");
        let data = self.stream_data(stream)?.into_owned();
        let first = self.get(stream, "First").as_usize().ok_or_else(bad)?;
        let count = self.get(stream, "N").as_usize().filter(|count| *count <= limits::OBJECTS).ok_or_else(bad)?;
        let mut parser = Parser::in_stream(&data, 0);
        let members = (0..count).map(|_| Some((parser.unsigned()?, parser.unsigned()?.checked_add(first)?)));
        let members = members.collect::<Option<_>>().ok_or_else(bad)?;
        Ok(ObjectStream { data, members })
    }
}
