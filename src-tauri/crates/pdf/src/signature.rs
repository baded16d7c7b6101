//! The signatures that a file holds, what they cover, and what they forbid (ISO 32000-1 §12.8).

use std::collections::HashSet;
use std::ops::Range;

use crate::document::Document;
use crate::error::{Error, Result};
use crate::limits;
use crate::lock::{Lock, Permission};
use crate::object::{Id, Object};

/// A signature or document timestamp. Nothing here has been verified.
#[derive(Debug, Clone)]
pub struct Signature {
    pub field: String,
    pub sub_filter: String,
    /// The CMS, with its padding.
    pub contents: Vec<u8>,
    /// The parts of the file that the signature says it signs; none if they are not within the file.
    pub ranges: Vec<Range<usize>>,
    pub coverage: Coverage,
    pub reason: Option<String>,
    /// Whether it claims a time of signing (`M`).
    pub is_dated: bool,
    /// Whether its field takes up room on a page.
    pub is_visible: bool,
    pub lock: Lock,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Coverage {
    /// From the first byte to the end of the revision with this index, less exactly the `Contents` string.
    Revision(usize),
    /// Anything else, so that unsigned bytes can decide what is shown.
    Partial,
}

pub(crate) const READ_ONLY: i64 = 1;

/// A node of the form's field tree: a field, a group of fields, or a widget.
pub(crate) struct Field<'d> {
    pub name: String,
    /// As written in its parent, so usually a reference.
    pub object: &'d Object,
    /// The node that lists it among its kids.
    pub parent: Option<Id>,
    /// Its `FT`, `Ff` and `V`, or those that it inherits.
    kind: &'d Object,
    pub flags: i64,
    pub value: &'d Object,
}

impl Field<'_> {
    pub fn is_signature(&self) -> bool {
        self.kind.is_name("Sig")
    }

    /// Whether a person or a script that fills in the form can enter something here (ISO 32000-1 Tables 221 and 226).
    pub fn takes_entries(&self) -> bool {
        const PUSH_BUTTON: i64 = 1 << 16;
        let is_push_button = self.kind.is_name("Btn") && self.flags & PUSH_BUTTON != 0;
        !self.is_signature() && !is_push_button
    }
}

impl Signature {
    pub fn is_timestamp(&self) -> bool {
        self.sub_filter == "ETSI.RFC3161"
    }

    /// The length of the file when it was signed.
    pub fn signed_length(&self) -> usize {
        self.ranges.last().map_or(0, |range| range.end)
    }
}

impl Document<'_> {
    /// Signatures and document timestamps, oldest first.
    pub fn signatures(&self) -> Result<Vec<Signature>> {
        let mut signatures = Vec::new();
        let mut seen = HashSet::new();
        for field in self.fields()?.into_iter().chain(self.signatures_on_pages()).filter(Field::is_signature) {
            let value = self.get(field.object, "V");
            if self.get(value, "Contents").is_null() || !seen.insert(std::ptr::from_ref(value)) {
                continue;
            }
            if signatures.len() == limits::SIGNATURES {
                return Err(Error::Limit { what: "signatures", limit: limits::SIGNATURES });
            }
            let ranges = self.byte_ranges(value).unwrap_or_default();
            let corners = self.corners(self.get(field.object, "Rect"));
            signatures.push(Signature {
                is_visible: corners.is_some_and(|[left, bottom, right, top]| left < right && bottom < top),
                lock: self.lock_of(field.object),
                field: field.name,
                sub_filter: String::from_utf8_lossy(self.get(value, "SubFilter").as_name().unwrap_or_default()).into(),
                contents: self.get(value, "Contents").as_bytes().unwrap_or_default().to_vec(),
                coverage: self.coverage(&ranges, value.raw("Contents")),
                ranges,
                reason: self.get(value, "Reason").as_text(),
                is_dated: self.get(value, "M").as_text().is_some_and(|text| begins_with_day(&text)),
            });
        }
        self.undamaged()?;
        signatures.sort_by_key(Signature::signed_length);
        Ok(signatures)
    }

    /// Fails if the file forbids a further signature, or ends within an update.
    pub fn open_to_signing(&self) -> Result<()> {
        if memchr::memmem::find(self.trailing_bytes(), b" obj").is_some() {
            return Err(Error::Truncated);
        }
        let certification = self.get(self.get(self.catalog(), "Perms"), "DocMDP");
        if self.lock_in(certification).permission == Some(Permission::Nothing) {
            return Err(Error::Certified);
        }
        for field in self.fields()?.into_iter().filter(Field::is_signature) {
            let is_signed = !self.get(field.object, "V").is_null();
            if is_signed && self.lock_of(field.object).permission == Some(Permission::Nothing) {
                return Err(Error::Locked(field.name));
            }
        }
        Ok(())
    }

    /// The streams of the document security store under `key`: `Certs`, `OCSPs` or `CRLs`. Each with where it ends.
    pub fn validation_data(&self, key: &str) -> Vec<(Vec<u8>, usize)> {
        let read = |stream: &Object| match stream {
            Object::Stream(_, range) => Some((self.stream_data(stream).ok()?.into_owned(), range.end)),
            _ => None,
        };
        self.items(self.get(self.get(self.catalog(), "DSS"), key)).filter_map(read).collect()
    }

    /// The full name and the value of each node of the form's field tree.
    pub fn field_values(&self) -> Result<Vec<(String, &Object)>> {
        Ok(self.fields()?.into_iter().map(|field| (field.name, field.value)).collect())
    }

    /// Every node of the form's field tree, with its full name.
    pub(crate) fn fields(&self) -> Result<Vec<Field<'_>>> {
        let (mut fields, mut seen) = (Vec::new(), HashSet::new());
        let roots = self.get(self.get(self.catalog(), "AcroForm"), "Fields").items();
        let mut pending: Vec<_> = roots.iter().rev().map(|root| (root, None, 0)).collect();
        while let Some((object, parent, depth)) = pending.pop() {
            if depth > limits::NESTING {
                return Err(Error::Limit { what: "nesting", limit: limits::NESTING });
            }
            if !seen.insert(std::ptr::from_ref(self.resolve(object))) {
                continue;
            }
            let kids = self.get(object, "Kids").items().iter().rev();
            pending.extend(kids.map(|kid| (kid, Some(fields.len()), depth + 1)));
            fields.push(self.field(object, parent.map(|index: usize| &fields[index])));
        }
        Ok(fields)
    }

    /// The widgets whose signatures cover an earlier revision. A later one may have taken them out of the form.
    fn signatures_on_pages(&self) -> Vec<Field<'_>> {
        let pages = if self.revisions().len() > 1 { self.pages().unwrap_or_default() } else { Vec::new() };
        let annotations = pages.iter().flat_map(|page| self.get(self.object(page.id), "Annots").items());
        let is_signed = |widget: &Field| self.coverage_of(widget.value) != Coverage::Partial;
        annotations.map(|annotation| self.field(annotation, None)).filter(is_signed).collect()
    }

    /// `wanted`, with a number if a field has that name.
    pub fn unused_field_name(&self, wanted: &str) -> Result<String> {
        let taken: HashSet<String> = self.fields()?.into_iter().map(|field| field.name).collect();
        let mut names = std::iter::once(wanted.to_owned()).chain((2..).map(|number| format!("{wanted}{number}")));
        Ok(names.find(|name| !taken.contains(name)).unwrap_or_default())
    }

    fn field<'d>(&'d self, object: &'d Object, parent: Option<&Field<'d>>) -> Field<'d> {
        let above = parent.map_or("", |parent| &parent.name);
        let mut name = match self.get(object, "T").as_text() {
            Some(own) if above.is_empty() => own,
            Some(own) => format!("{above}.{own}"),
            None => above.to_owned(),
        };
        name.truncate(name.floor_char_boundary(1024));
        let own = |key: &str| Some(self.get(object, key)).filter(|value| !value.is_null());
        Field {
            kind: own("FT").or(parent.map(|parent| parent.kind)).unwrap_or(&Object::Null),
            flags: own("Ff").and_then(Object::as_integer).or(parent.map(|parent| parent.flags)).unwrap_or(0),
            value: own("V").or(parent.map(|parent| parent.value)).unwrap_or(&Object::Null),
            parent: parent.and_then(|parent| parent.object.as_id()),
            name,
            object,
        }
    }

    /// Whether this signature dictionary covers the file up to the end of its last revision.
    pub(crate) fn is_covered_by(&self, signature: &Object) -> bool {
        self.coverage_of(signature) == Coverage::Revision(self.revisions().len() - 1)
    }

    fn coverage_of(&self, signature: &Object) -> Coverage {
        self.coverage(&self.byte_ranges(signature).unwrap_or_default(), signature.raw("Contents"))
    }

    fn byte_ranges(&self, signature: &Object) -> Option<Vec<Range<usize>>> {
        let numbers = self.items(self.get(signature, "ByteRange")).map(Object::as_usize).collect::<Option<Vec<_>>>()?;
        let mut reached = 0;
        let ranges = numbers.chunks(2).map(|pair| {
            let range = pair[0]..pair[0].checked_add(*pair.get(1)?)?;
            let in_order = range.start >= std::mem::replace(&mut reached, range.end);
            (in_order && range.end <= self.bytes().len()).then_some(range)
        });
        ranges.collect()
    }

    fn coverage(&self, ranges: &[Range<usize>], contents: &Object) -> Coverage {
        let ([before, after], Object::String(contents)) = (ranges, contents) else { return Coverage::Partial };
        if before.start != 0 || contents.span != Some(before.end..after.start) {
            return Coverage::Partial;
        }
        let revision =
            self.revisions().iter().position(|revision| (revision.marker_end..=revision.end).contains(&after.end));
        revision.map_or(Coverage::Partial, Coverage::Revision)
    }
}

/// A date begins `D:YYYYMMDD` (ISO 32000-1 §7.9.4). Some tools leave the `D:` out.
fn begins_with_day(text: &str) -> bool {
    let day = text.trim_start_matches("D:").get(..8).unwrap_or_default();
    jiff::civil::Date::strptime("%Y%m%d", day).is_ok()
}
