//! Rules on the file as a whole: header, trailer, filters, attachments and layers.

use super::{Checker, Rule, check_at_depth};
use crate::document::Document;
use crate::error::Result;
use crate::object::Object;
use crate::xref::Entry;

/// Attachments within attachments are followed this far.
const ATTACHMENT_DEPTH: usize = 3;

impl<'d> Checker<'d> {
    pub(super) fn file(&mut self, depth: usize) -> Result<()> {
        let document = self.document;
        self.header();
        if !document.trailing_bytes().is_empty() {
            self.flag(Rule::Structure, "%%EOF");
        }
        let sections = &document.chain.sections;
        // In a linearized file, the first page's trailer may speak for all.
        let first_page = sections.windows(2).find(|pair| pair[0].position < pair[1].position).map(|pair| &pair[0]);
        if !self.has(document.trailer(), "ID") && first_page.is_none_or(|section| section.trailer.raw("ID").is_null()) {
            self.flag(Rule::TrailerId, "");
        }
        if self.is_part_1() {
            if sections.iter().any(|section| section.is_stream) {
                self.flag(Rule::Structure, "XRef");
            }
            self.forbid(Rule::Layers, document.catalog(), &["OCProperties"]);
            self.forbid(Rule::Attachment, self.get(document.catalog(), "Names"), &["EmbeddedFiles"]);
        }
        for (number, _) in document.entries().filter(|(_, entry)| matches!(entry, Entry::Plain { .. })) {
            if let stream @ Object::Stream(..) = document.numbered(number) {
                self.filters(stream);
                self.forbid(Rule::Structure, stream, &["F", "FFilter", "FDecodeParms"]);
            }
        }
        for specification in document.attachments() {
            self.attachment(specification, depth);
        }
        Ok(())
    }

    pub(super) fn filters(&mut self, stream: &Object) {
        for filter in self.document.get(stream, "Filter").one_or_many() {
            if matches!(self.document.resolve(filter).as_name(), Some(b"LZWDecode" | b"LZW")) {
                self.flag(Rule::Filter, "LZW");
            }
        }
    }

    fn header(&mut self) {
        let bytes = self.document.bytes();
        let is_break = |byte: &u8| matches!(byte, b'\r' | b'\n');
        let mut lines = bytes[..bytes.len().min(2048)].split(is_break).filter(|line| !line.is_empty());
        let first = lines.next().unwrap_or_default();
        let has_version = if self.is_part_1() { first.starts_with(b"%PDF-") } else { first.starts_with(b"%PDF-1.") };
        let is_binary = |line: &[u8]| line.iter().filter(|&&byte| byte > 127).count() >= 4;
        if self.document.chain.origin != 0 || !has_version || !lines.next().is_some_and(is_binary) {
            self.flag(Rule::Structure, "%PDF");
        }
    }

    /// PDF/A-1 allows none; PDF/A-2 allows PDF/A-1 and PDF/A-2.
    fn attachment(&mut self, specification: &'d Object, depth: usize) {
        let is_archival = |stream: &Object| {
            let data = self.document.stream_data(stream)?;
            Ok(check_at_depth(&Document::parse(&data)?, depth + 1)?.is_archival())
        };
        let stream = self.get(self.get(specification, "EF"), "F");
        let allowed: Result<bool> = match self.is_part_1() {
            true => Ok(false),
            false if depth == ATTACHMENT_DEPTH || stream.is_null() => Ok(true),
            false => is_archival(stream),
        };
        if allowed != Ok(true) {
            let name = ["UF", "F"].iter().find_map(|key| self.get(specification, key).as_text());
            self.flag(Rule::Attachment, name.unwrap_or_default());
        }
    }
}

impl Document<'_> {
    /// The specifications of embedded files, in the name tree and on pages.
    pub fn attachments(&self) -> Vec<&Object> {
        let mut found = Vec::new();
        let mut seen = std::collections::HashSet::new();
        let mut pending = vec![self.get(self.get(self.catalog(), "Names"), "EmbeddedFiles")];
        while let Some(node) = pending.pop() {
            found.extend(self.items(self.get(node, "Names")).skip(1).step_by(2));
            pending.extend(self.items(self.get(node, "Kids")).filter(|kid| seen.insert(std::ptr::from_ref(*kid))));
        }
        for page in self.pages().unwrap_or_default() {
            found.extend(self.items(self.get(self.object(page.id), "Annots")).map(|note| self.get(note, "FS")));
        }
        found.retain(|specification| !self.get(specification, "EF").is_null());
        found
    }
}
