//! XMP packets: their properties, and the schemas that those must follow.

mod dates;
mod extensions;
mod rdf;
mod schemas;
mod types;

pub use dates::{instant, pdf_instant};
pub use extensions::{Entry, Extensions, Kind};
pub use rdf::Decoded;
pub use types::Types;

use crate::Level;
use crate::node::Node;

#[derive(Default)]
pub struct Packet {
    /// The attributes of the `xpacket` instruction.
    pub header: String,
    pub properties: Vec<Property>,
}

/// A property, or a field of a structure.
pub struct Property {
    pub namespace: String,
    /// As written.
    pub prefix: String,
    pub name: String,
    pub value: Value,
}

pub enum Value {
    Text(String),
    Structure(Vec<Property>),
    Array(Form, Vec<Item>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Bag,
    Seq,
    Alt,
}

pub struct Item {
    pub language: Option<String>,
    pub value: Value,
}

const IDENTIFICATION: &str = "http://www.aiim.org/pdfa/ns/id/";
pub const ACCESSIBILITY: &str = "http://www.aiim.org/pdfua/ns/id/";
const EXTENSION: &str = "http://www.aiim.org/pdfa/ns/extension/";
const DUBLIN_CORE: &str = "http://purl.org/dc/elements/1.1/";
const ADOBE_PDF: &str = "http://ns.adobe.com/pdf/1.3/";
const BASIC: &str = "http://ns.adobe.com/xap/1.0/";

/// Whether this is a stream of XMP.
pub fn is_metadata(stream: Node) -> bool {
    stream.is_stream() && stream.get("Type").is("Metadata") && stream.get("Subtype").is("XML")
}

impl Packet {
    pub fn has_identification(&self) -> bool {
        self.properties.iter().any(|property| property.namespace == IDENTIFICATION)
    }

    pub fn identification(&self, name: &str) -> Option<&Property> {
        find(&self.properties, IDENTIFICATION, name)
    }

    pub fn claim(&self) -> Option<Level> {
        let part = self.identification("part")?.value.text()?.trim().parse().ok()?;
        let letter = self.identification("conformance").and_then(|letter| letter.value.text()?.parse::<char>().ok());
        Some(Level { part, conformance: letter.unwrap_or('?').to_ascii_lowercase() })
    }

    /// The list of extension schemas.
    pub fn extensions(&self) -> Option<&Property> {
        find(&self.properties, EXTENSION, "schemas")
    }

    /// The authors, of whom the information dictionary can name only one.
    pub fn authors(&self) -> Vec<&str> {
        let authors = find(&self.properties, DUBLIN_CORE, "creator").map_or(&[][..], |list| list.value.items());
        authors.iter().filter_map(|author| author.value.text()).collect()
    }

    /// The text that stands for this key of the information dictionary (ISO 19005-1 Table 1).
    pub fn counterpart(&self, key: &str) -> Option<&str> {
        let value = |namespace, name| Some(&find(&self.properties, namespace, name)?.value);
        match key {
            "Title" => value(DUBLIN_CORE, "title")?.default_text(),
            "Subject" => value(DUBLIN_CORE, "description")?.default_text(),
            "Author" => match value(DUBLIN_CORE, "creator")? {
                Value::Array(Form::Seq | Form::Alt, authors) if authors.len() == 1 => authors[0].value.text(),
                _ => None,
            },
            "Creator" => value(BASIC, "CreatorTool")?.text(),
            "CreationDate" => value(BASIC, "CreateDate")?.text(),
            "ModDate" => value(BASIC, "ModifyDate")?.text(),
            _ => value(ADOBE_PDF, key)?.text(),
        }
    }
}

impl Property {
    pub fn is_extension_list(&self) -> bool {
        self.namespace == EXTENSION && self.name == "schemas"
    }
}

impl Value {
    pub fn text(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    pub fn items(&self) -> &[Item] {
        if let Self::Array(_, items) = self { items } else { &[] }
    }

    pub fn fields(&self) -> &[Property] {
        if let Self::Structure(fields) = self { fields } else { &[] }
    }

    /// Whether this is a text in one or more languages.
    fn is_translated(&self) -> bool {
        matches!(self, Self::Array(Form::Alt, items) if items.is_empty() || items.iter().any(|item| item.language.is_some()))
    }

    fn default_text(&self) -> Option<&str> {
        let is_default = |item: &&Item| item.language.as_ref().is_some_and(|tag| tag.eq_ignore_ascii_case("x-default"));
        self.items().iter().find(is_default).or(self.items().first()).filter(|_| self.is_translated())?.value.text()
    }
}

fn find<'a>(properties: &'a [Property], namespace: &str, name: &str) -> Option<&'a Property> {
    properties.iter().find(|property| property.name == name && property.namespace == namespace)
}
