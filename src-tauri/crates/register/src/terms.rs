//! What makes an order this order, as the journal keeps it. This JSON is stored and exported, so it only ever grows.

use serde::{Deserialize, Serialize};

use crate::books::Book;

/// Date, number, title and parties are not among the terms: they do not make another deed.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Terms {
    /// The input's SHA-256, in hex. Empty for a deed of which only the file's name is known.
    pub input: String,
    /// The input's file name. With a Verbal page, another name is another copy.
    pub name: String,
    /// From 1, among the copies that were ordered of this file.
    pub copy: u32,
    /// The signer, and UPReg's host.
    pub book: Book,
    pub purpose: Purpose,
    /// The kind of the Verbal page that is added.
    pub verbal: Option<String>,
    pub recipe: Recipe,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Purpose {
    Prepare,
    Sign,
    Seal { canton: String, domain: String },
}

/// The remaining options that shape the output, as far as they are known.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Recipe {
    Stated(Choices),
    /// Schemas 1 and 2 kept only [`Choices::digest`].
    Digest(String),
    /// The deed came without its journal, so only its file can tell.
    Unknown,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Choices {
    pub convert: bool,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub shrink: bool,
    pub repair: bool,
    /// Of the Verbal page.
    pub wording: Option<Wording>,
    /// A hash of the visible signature's place and picture.
    pub visible: Option<String>,
    /// Over wording and visible signature, in the manner of schemas 1 and 2.
    pub digest: String,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Wording {
    pub language: String,
    /// A hash of the template's text.
    pub template: String,
    pub place: String,
    pub notary: String,
}

impl Terms {
    pub fn is_seal(&self) -> bool {
        matches!(self.purpose, Purpose::Seal { .. })
    }

    /// Whether both order the same deed, perhaps by different recipes.
    pub fn is_same_deed(&self, other: &Self) -> bool {
        self.is_same_but_for_name(other) && (self.verbal.is_none() || self.name == other.name)
    }

    pub fn is_same_but_for_name(&self, other: &Self) -> bool {
        let is_same_copy = self.verbal.is_none() || self.copy == other.copy;
        self.input == other.input
            && self.book.includes(&other.book)
            && self.purpose == other.purpose
            && self.verbal == other.verbal
            && is_same_copy
    }

    /// Stands for the input with its Verbal page, whether that is then only looked at, signed or sealed.
    pub fn paper(&self) -> String {
        let text = serde_json::json!([self.input, self.verbal, self.name, self.copy]).to_string();
        crate::sha256(&[text.as_bytes()])[..32].to_owned()
    }
}
