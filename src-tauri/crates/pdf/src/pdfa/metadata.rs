//! The XMP packet: the claim, and its agreement with the information dictionary.

use super::{Checker, Level, Rule};
use crate::document::Document;
use crate::error::{Error, Result};
use crate::object::Object;

pub(super) struct Xmp {
    pub claim: Option<Level>,
    /// The values of the properties in [`MIRRORED`], in that order.
    mirrored: Vec<Vec<String>>,
}

const IDENTIFICATION: &str = "http://www.aiim.org/pdfa/ns/id/";
const DUBLIN_CORE: &str = "http://purl.org/dc/elements/1.1/";
const ADOBE_PDF: &str = "http://ns.adobe.com/pdf/1.3/";
/// ISO 19005-1 §6.7.3: each key of the information dictionary, and the property that must repeat it.
const MIRRORED: [(&str, &str, &str); 6] = [
    ("Title", DUBLIN_CORE, "title"),
    ("Author", DUBLIN_CORE, "creator"),
    ("Subject", DUBLIN_CORE, "description"),
    ("Keywords", ADOBE_PDF, "Keywords"),
    ("Producer", ADOBE_PDF, "Producer"),
    ("Creator", "http://ns.adobe.com/xap/1.0/", "CreatorTool"),
];

impl Xmp {
    pub fn read(document: &Document) -> Result<Option<Self>> {
        let stream @ Object::Stream(..) = document.get(document.catalog(), "Metadata") else { return Ok(None) };
        let text = decode(&document.stream_data(stream)?);
        let packet = text.find('<').zip(text.rfind('>')).and_then(|(start, end)| text.get(start..=end));
        let xml = uppsala::parse(packet.unwrap_or_default()).map_err(|error| Error::malformed(error.to_string()))?;
        let nodes = xml.descendants(xml.root());
        let values = |namespace: &str, name: &str| -> Vec<String> {
            let attributes = nodes.iter().filter_map(|node| xml.get_attribute_ns(*node, namespace, name));
            let elements = xml.get_elements_by_tag_name_ns(namespace, name);
            let texts =
                elements.iter().flat_map(|element| xml.descendants(*element)).filter_map(|node| xml.text_content(node));
            attributes.chain(texts).map(str::trim).filter(|text| !text.is_empty()).map(str::to_owned).collect()
        };
        let claim = values(IDENTIFICATION, "part").first().and_then(|part| part.parse().ok()).map(|part| {
            let letter = values(IDENTIFICATION, "conformance").first().and_then(|letter| letter.parse().ok());
            Level { part, conformance: letter.unwrap_or('?').to_ascii_lowercase() }
        });
        Ok(Some(Self {
            claim,
            mirrored: MIRRORED.iter().map(|(_, namespace, name)| values(namespace, name)).collect(),
        }))
    }
}

impl Checker<'_> {
    pub(super) fn metadata(&mut self, xmp: Result<Option<Xmp>>) {
        let xmp = match xmp {
            Ok(Some(xmp)) => xmp,
            Ok(None) => return self.flag(Rule::Claim, ""),
            Err(_) => return self.flag(Rule::Metadata, "XMP"),
        };
        match xmp.claim {
            None => self.flag(Rule::Claim, ""),
            Some(Level { part: 1, conformance: 'a' | 'b' } | Level { part: 2, conformance: 'a' | 'b' | 'u' }) => {}
            Some(Level { part: 1 | 2, .. }) => self.flag(Rule::Metadata, "pdfaid:conformance"),
            Some(Level { part, .. }) => self.flag(Rule::Part, part.to_string()),
        }
        let catalog = self.document.catalog();
        if self.level.conformance == 'a' {
            if !self.get(self.get(catalog, "MarkInfo"), "Marked").is_true() {
                self.flag(Rule::Tagging, "MarkInfo");
            }
            if !self.has(catalog, "StructTreeRoot") {
                self.flag(Rule::Tagging, "StructTreeRoot");
            }
        }
        if !self.is_part_1() {
            return;
        }
        if !self.get(self.get(catalog, "Metadata"), "Filter").one_or_many().is_empty() {
            self.flag(Rule::Metadata, "Filter");
        }
        let info = self.get(self.document.trailer(), "Info");
        // Letters and digits decide, since validators differ on white space and on rare encodings.
        let essence = |text: &str| text.chars().filter(char::is_ascii_alphanumeric).collect::<String>();
        for ((key, ..), values) in MIRRORED.iter().zip(&xmp.mirrored) {
            let stated = essence(&self.get(info, key).as_text().unwrap_or_default());
            if !stated.is_empty() && !values.iter().any(|value| essence(value) == stated) {
                self.flag(Rule::Metadata, key);
            }
        }
    }
}

/// XMP is UTF-8 or UTF-16.
fn decode(bytes: &[u8]) -> String {
    let unit: fn([u8; 2]) -> u16 = match bytes {
        [0xfe, 0xff, ..] | [0, b'<', ..] => u16::from_be_bytes,
        [0xff, 0xfe, ..] | [b'<', 0, ..] => u16::from_le_bytes,
        _ => return String::from_utf8_lossy(bytes).into_owned(),
    };
    String::from_utf16_lossy(&bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>())
}
