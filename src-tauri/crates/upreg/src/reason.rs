//! The seal's signature reason (Annex 3 §9.3.2), which ties the seal to the notary and to the image.

use petschaft_pki::Certificate;

use crate::{json, loose};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Reason {
    /// `c`: of the notary's certificate, in hex.
    pub serial: String,
    /// `t`
    pub transaction: String,
    /// `h`
    pub image_hash: String,
    /// `f`
    pub offices: Vec<Office>,
}

/// One of the notary's functions.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Office {
    pub domain: String,
    pub canton: String,
    pub description: String,
    /// The UID of the organisation to which it is tied.
    pub organisation: String,
}

impl Reason {
    /// None if `text` is not a seal's reason. The annex's own example lacks a comma, so it need not be quite JSON.
    pub fn parse(text: &str) -> Option<Self> {
        let value = json::parse(text.as_bytes()).or_else(|| loose::parse(text))?;
        let field = |holder: &serde_json::Value, key: &str| json::text(&holder[key]).unwrap_or_default();
        let office = |one| Office {
            domain: field(one, "fd"),
            canton: field(one, "fk"),
            description: field(one, "fb"),
            organisation: field(one, "fo"),
        };
        Some(Self {
            serial: json::text(&value["c"])?,
            transaction: field(&value, "t"),
            image_hash: field(&value, "h"),
            offices: value["f"].as_array().into_iter().flatten().map(office).collect(),
        })
    }

    pub fn names(&self, certificate: &Certificate) -> bool {
        let plain = |hex: &str| hex.replace([':', ' '], "").trim_start_matches('0').to_ascii_lowercase();
        !self.serial.is_empty() && plain(&self.serial) == plain(&certificate.serial_hex())
    }

    /// Whether `h` is this hash, which is in hex.
    pub fn has_hash(&self, hash: &str) -> bool {
        hash.eq_ignore_ascii_case(self.image_hash.trim())
    }
}
