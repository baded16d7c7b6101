//! The signatures that a file holds, what they cover, and what they forbid (ISO 32000-1 §12.8).

use std::collections::HashSet;
use std::ops::Range;

use crate::document::Document;
use crate::error::{Error, Result};
use crate::limits;
use crate::object::Object;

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
    /// Whether its field takes up room on a page.
    pub is_visible: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Coverage {
    /// From the first byte to the end of the revision with this index, less exactly the `Contents` string.
    Revision(usize),
    /// Anything else, so that unsigned bytes can decide what is shown.
    Partial,
}

pub(crate) struct Field<'d> {
    pub name: String,
    /// As written in its parent, so usually a reference.
    pub object: &'d Object,
    pub is_signature: bool,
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
        for field in self.fields()?.into_iter().filter(|field| field.is_signature) {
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
                field: field.name,
                sub_filter: String::from_utf8_lossy(self.get(value, "SubFilter").as_name().unwrap_or_default()).into(),
                contents: self.get(value, "Contents").as_bytes().unwrap_or_default().to_vec(),
                coverage: self.coverage(&ranges, value.raw("Contents")),
                ranges,
                reason: self.get(value, "Reason").as_text(),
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
        let forbids_all = |parameters: &Object| self.get(parameters, "P").as_integer() == Some(1);
        let transform_forbids = |signature: &Object, method: &str| {
            self.items(self.get(signature, "Reference")).any(|reference| {
                self.get(reference, "TransformMethod").is_name(method)
                    && forbids_all(self.get(reference, "TransformParams"))
            })
        };
        if transform_forbids(self.get(self.get(self.catalog(), "Perms"), "DocMDP"), "DocMDP") {
            return Err(Error::Certified);
        }
        for field in self.fields()? {
            let value = self.get(field.object, "V");
            let locks = forbids_all(self.get(field.object, "Lock"))
                || transform_forbids(value, "FieldMDP")
                || transform_forbids(value, "DocMDP");
            if field.is_signature && !value.is_null() && locks {
                return Err(Error::Locked(field.name));
            }
        }
        Ok(())
    }

    /// The streams of the document security store under `key`: `Certs`, `OCSPs` or `CRLs`.
    pub fn validation_data(&self, key: &str) -> Vec<Vec<u8>> {
        let streams = self.items(self.get(self.get(self.catalog(), "DSS"), key));
        streams.filter_map(|stream| Some(self.stream_data(stream).ok()?.into_owned())).collect()
    }

    /// Every node of the form's field tree, with its full name.
    pub(crate) fn fields(&self) -> Result<Vec<Field<'_>>> {
        let (mut fields, mut seen) = (Vec::new(), HashSet::new());
        let roots = self.get(self.get(self.catalog(), "AcroForm"), "Fields").items();
        let mut pending: Vec<_> = roots.iter().rev().map(|root| (root, String::new(), false, 0)).collect();
        while let Some((object, parent, inherits_signature, depth)) = pending.pop() {
            if depth > limits::NESTING {
                return Err(Error::Limit { what: "nesting", limit: limits::NESTING });
            }
            if !seen.insert(std::ptr::from_ref(self.resolve(object))) {
                continue;
            }
            let mut name = match self.get(object, "T").as_text() {
                Some(own) if parent.is_empty() => own,
                Some(own) => format!("{parent}.{own}"),
                None => parent,
            };
            name.truncate(name.floor_char_boundary(1024));
            let is_signature = self.get(object, "FT").as_name().map_or(inherits_signature, |kind| kind == b"Sig");
            let kids = self.get(object, "Kids").items().iter().rev();
            pending.extend(kids.map(|kid| (kid, name.clone(), is_signature, depth + 1)));
            fields.push(Field { name, object, is_signature });
        }
        Ok(fields)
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
