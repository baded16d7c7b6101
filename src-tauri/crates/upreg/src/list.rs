//! The list of cantons and domains (Annex 3 §10).

use petschaft_pki::xml::{self, Node};
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct List {
    pub version: Option<String>,
    pub cantons: Vec<Entry>,
    pub domains: Vec<Entry>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry {
    pub value: String,
    pub german: String,
    pub french: String,
    pub italian: String,
}

/// A list, with what the server said of its age.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct StoredList {
    pub last_modified: Option<String>,
    pub list: List,
}

impl List {
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        let bad = || Error::Answer("the list of cantons is not the XML of §10.2.1".into());
        let text = String::from_utf8_lossy(bytes);
        let document = xml::parse(&text).map_err(|_| bad())?;
        let config = Node::root(&document).all("config").next().ok_or_else(bad)?;
        let entry = |node: Node| {
            let value = node.text_of("value")?;
            let name = |language: &str| {
                node.text_of(language).filter(|name| !name.is_empty()).unwrap_or_else(|| value.clone())
            };
            Some(Entry { german: name("german"), french: name("french"), italian: name("italian"), value })
        };
        Ok(Self {
            version: config.attribute("version").map(str::to_owned),
            cantons: config.all("canton").filter_map(entry).collect(),
            domains: config.all("domain").filter_map(entry).collect(),
        })
    }
}
