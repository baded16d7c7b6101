//! Writes a new file, or an incremental update to one (ISO 32000-1 §7.5.6), in the syntax that PDF/A demands.

use std::borrow::Cow;
use std::collections::BTreeMap;

use crate::document::Document;
use crate::error::{Error, Result};
use crate::object::{Dict, Id, Object};
use crate::{dict, filter};

pub struct Writer<'a> {
    out: Vec<u8>,
    /// The offset, as the cross-reference counts, of the first byte that we write.
    start: usize,
    next_number: u32,
    objects: BTreeMap<Id, Body<'a>>,
    trailer: Dict,
    xref_stream: bool,
}

enum Body<'a> {
    Value(Object),
    Stream(Dict, Cow<'a, [u8]>),
    Written(Vec<u8>),
}

impl<'a> Writer<'a> {
    /// Starts a file of this version, such as `1.4`.
    pub fn new(version: &str, xref_stream: bool) -> Self {
        let out = [format!("%PDF-{version}\n%").as_bytes(), b"\xe2\xe3\xcf\xd3\n"].concat();
        Self { out, start: 0, next_number: 1, objects: BTreeMap::new(), trailer: Dict::default(), xref_stream }
    }

    /// Starts an update whose cross-reference has the form of the last one.
    pub fn update(document: &Document) -> Result<Self> {
        let chain = &document.chain;
        let sizes = chain.sections.iter().filter_map(|section| section.trailer.raw("Size").as_usize());
        let above_entries = document.entries().next_back().map_or(1, |(number, _)| number as usize + 1);
        // A cross-reference stream need not list itself.
        let stream_numbers = chain.sections.iter().filter_map(|section| {
            Some(
                crate::parser::Parser::in_file(document.bytes(), section.position).object_header()?.number as usize + 1,
            )
        });
        let next_number = sizes.chain(stream_numbers).fold(above_entries, usize::max);
        if next_number > i32::MAX as usize {
            return Err(Error::BrokenXref("object number out of range".into()));
        }
        let mut trailer = dict!("Prev" => chain.sections[0].position - chain.origin);
        for key in ["Root", "Info", "ID"] {
            trailer.set(key, document.trailer().raw(key).clone());
        }
        let ends_in_line_break = matches!(document.bytes().last(), Some(b'\n' | b'\r'));
        Ok(Self {
            out: if ends_in_line_break { Vec::new() } else { b"\n".to_vec() },
            start: document.bytes().len() - chain.origin,
            next_number: next_number as u32,
            objects: BTreeMap::new(),
            trailer,
            xref_stream: chain.sections[0].is_stream,
        })
    }

    /// An unused number, for an object that is [`set`](Self::set) later.
    pub fn reserve(&mut self) -> Id {
        self.next_number += 1;
        Id { number: self.next_number - 1, generation: 0 }
    }

    pub fn add(&mut self, value: impl Into<Object>) -> Id {
        let id = self.reserve();
        self.set(id, value);
        id
    }

    pub fn set(&mut self, id: Id, value: impl Into<Object>) {
        self.put(id, Body::Value(value.into()));
    }

    /// Adds a stream whose data is already encoded as `dict` says.
    pub fn add_stream(&mut self, dict: Dict, data: impl Into<Cow<'a, [u8]>>) -> Id {
        let id = self.reserve();
        self.set_stream(id, dict, data);
        id
    }

    pub fn add_compressed(&mut self, dict: Dict, data: &[u8]) -> Id {
        self.add_stream(dict.with("Filter", "FlateDecode"), filter::deflate(data))
    }

    pub fn set_stream(&mut self, id: Id, dict: Dict, data: impl Into<Cow<'a, [u8]>>) {
        self.put(id, Body::Stream(dict, data.into()));
    }

    pub fn set_trailer(&mut self, key: &str, value: impl Into<Object>) {
        self.trailer.set(key, value);
    }

    /// The new file, or the bytes to append.
    pub fn finish(self) -> Vec<u8> {
        self.finish_locating(None).0
    }

    /// Keeps what this update has changed in the catalog before.
    pub(crate) fn set_in_catalog(&mut self, document: &Document, key: &str, value: impl Into<Object>) -> Result<()> {
        let root = self.trailer.get("Root").as_id().ok_or_else(|| Error::malformed("the catalog is not indirect"))?;
        let catalog = match self.objects.get(&root) {
            Some(Body::Value(changed)) => changed,
            _ => document.catalog(),
        };
        self.set(root, copy_of(document, catalog).with(key, value));
        Ok(())
    }

    pub(crate) fn add_written(&mut self, body: Vec<u8>) -> Id {
        let id = self.reserve();
        self.put(id, Body::Written(body));
        id
    }

    /// Also says where in the result the body of `wanted` starts.
    pub(crate) fn finish_locating(mut self, wanted: Option<Id>) -> (Vec<u8>, usize) {
        let (mut offsets, mut located) = (Vec::new(), 0);
        for (id, body) in std::mem::take(&mut self.objects) {
            offsets.push((id, self.start + self.out.len()));
            let body_start = self.write_object(id, body);
            if wanted == Some(id) {
                located = body_start;
            }
        }
        let section = self.start + self.out.len();
        if self.xref_stream {
            self.write_xref_stream(offsets, section)
        } else {
            self.write_xref_table(&offsets)
        }
        self.out.extend(format!("startxref\n{section}\n%%EOF\n").bytes());
        (self.out, located)
    }

    fn put(&mut self, id: Id, body: Body<'a>) {
        self.next_number = self.next_number.max(id.number + 1);
        self.objects.insert(id, body);
    }

    fn write_object(&mut self, id: Id, body: Body) -> usize {
        self.out.extend(format!("{} {} obj\n", id.number, id.generation).bytes());
        let start = self.out.len();
        match body {
            Body::Value(value) => value.write(&mut self.out),
            Body::Written(bytes) => self.out.extend(bytes),
            Body::Stream(dict, data) => {
                dict.with("Length", data.len()).write(&mut self.out);
                self.out.extend(b"\nstream\n");
                self.out.extend_from_slice(&data);
                self.out.extend(b"\nendstream");
            }
        }
        self.out.extend(b"\nendobj\n");
        start
    }

    fn write_xref_table(&mut self, offsets: &[(Id, usize)]) {
        // Object 0 opens the first subsection: some readers take a table that starts elsewhere for a damaged one.
        let mut lines = vec![(0, "0000000000 65535 f \n".to_owned())];
        lines.extend(offsets.iter().map(|(id, offset)| (id.number, format!("{offset:010} {:05} n \n", id.generation))));
        self.out.extend(b"xref\n");
        for run in lines.chunk_by(|one, next| one.0 + 1 == next.0) {
            self.out.extend(format!("{} {}\n", run[0].0, run.len()).bytes());
            self.out.extend(run.iter().flat_map(|(_, line)| line.bytes()));
        }
        self.out.extend(b"trailer\n");
        self.trailer.set("Size", self.next_number as usize);
        self.trailer.write(&mut self.out);
        self.out.push(b'\n');
    }

    fn write_xref_stream(&mut self, mut offsets: Vec<(Id, usize)>, own_offset: usize) {
        let id = self.reserve();
        offsets.push((id, own_offset));
        let (mut index, mut rows) = (Vec::<Object>::new(), Vec::new());
        if self.start == 0 {
            index.extend([0.into(), 1.into()]);
            rows.extend([0, 0, 0, 0, 0, 0xff, 0xff]);
        }
        for run in offsets.chunk_by(|one, next| one.0.number + 1 == next.0.number) {
            index.extend([(run[0].0.number as usize).into(), run.len().into()]);
            for (id, offset) in run {
                // Four bytes suffice, as files are limited to 1 GiB.
                rows.extend([&[1][..], &(*offset as u32).to_be_bytes(), &id.generation.to_be_bytes()].concat());
            }
        }
        let dict = std::mem::take(&mut self.trailer)
            .with("Type", "XRef")
            .with("Size", self.next_number as usize)
            .with("Index", index)
            .with("W", vec![1.into(), 4.into(), 2.into()]);
        self.write_object(id, Body::Stream(dict, rows.into()));
    }
}

/// A copy of the dictionary `object`, or an empty one.
pub(crate) fn copy_of(document: &Document, object: &Object) -> Dict {
    document.resolve(object).as_dict().cloned().unwrap_or_default()
}
