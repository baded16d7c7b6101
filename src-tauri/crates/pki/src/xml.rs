//! Reads XML that others wrote, by local names, and escapes text for XML and HTML.

use uppsala::{Document, NodeId};

use crate::error::{Error, Result};

#[derive(Clone, Copy)]
pub struct Node<'d> {
    document: &'d Document<'d>,
    id: NodeId,
}

/// Refuses a DTD, and elements nested more than 128 deep.
pub fn parse(xml: &str) -> Result<Document<'_>> {
    if xml.contains("<!DOCTYPE") {
        return Err(Error::Unsupported("XML with a DTD".into()));
    }
    uppsala::parse(xml.trim_start_matches('\u{feff}')).map_err(|_| Error::Malformed("XML"))
}

/// `text` as character data, or as an attribute's value.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;").replace('\'', "&#39;")
}

impl<'d> Node<'d> {
    pub fn root(document: &'d Document<'d>) -> Self {
        Self { document, id: document.root() }
    }

    /// The elements of this name below this node, in any namespace.
    pub fn all(self, name: &str) -> impl Iterator<Item = Self> {
        let below = self.document.descendants(self.id).into_iter().map(move |id| Self { id, ..self });
        below.filter(move |node| self.document.element(node.id).is_some_and(|element| element.name.local_name == name))
    }

    /// The elements directly below this one.
    pub fn children(self) -> impl Iterator<Item = Self> {
        let below = self.document.children(self.id).into_iter().map(move |id| Self { id, ..self });
        below.filter(move |node| self.document.element(node.id).is_some())
    }

    /// Without its prefix.
    pub fn name(self) -> &'d str {
        self.document.element(self.id).map_or("", |element| &element.name.local_name)
    }

    /// Trimmed.
    pub fn text(self) -> String {
        self.document.text_content_deep(self.id).trim().to_owned()
    }

    /// The text of the first element of this name.
    pub fn text_of(self, name: &str) -> Option<String> {
        self.all(name).next().map(Self::text)
    }

    pub fn attribute(self, name: &str) -> Option<&'d str> {
        self.document.get_attribute(self.id, name)
    }

    pub fn namespace(self) -> Option<&'d str> {
        self.document.element(self.id)?.name.namespace_uri.as_deref()
    }
}
