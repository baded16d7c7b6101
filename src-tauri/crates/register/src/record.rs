//! What the register's log holds. This JSON is stored and exported, so members are only ever added.

use jiff::Timestamp;
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use crate::books::Book;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Record {
    pub time: Timestamp,
    #[serde(flatten)]
    pub action: Action,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(tag = "action", rename_all = "lowercase")]
pub enum Action {
    Enter {
        entry: Box<Entry>,
    },
    Renew {
        renewal: Renewal,
    },
    Close {
        year: i16,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        book: Option<Book>,
    },
    /// A deed was handed out.
    Get {
        deed: String,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        book: Option<Book>,
    },
    /// An evidence record was handed out.
    Evidence {
        deed: String,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        book: Option<Book>,
    },
    Export,
    Import,
    /// The log was found to end before the record `lost`, and deeds were entered again from their copies.
    Recover {
        lost: i64,
    },
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub year: i16,
    /// Within the year; 0 until one is given.
    pub number: u32,
    /// From 1. Each later version follows the one before it.
    pub version: u32,
    /// Why it replaces its predecessor.
    pub reason: Option<String>,
    /// Of sealing.
    pub time: Timestamp,
    /// The same, in the notary's time zone.
    pub day: Date,
    pub file_name: String,
    /// Where the file was when it was entered.
    pub path: String,
    pub sha256: String,
    pub signer: String,
    pub canton: String,
    pub transaction: String,
    pub fee_chf: usize,
    pub title: Option<String>,
    pub parties: Vec<String>,
    pub has_copy: bool,
    /// The SHA-256 of each certificate, OCSP answer and CRL that is kept for it.
    pub evidence: Vec<String>,
    /// None for a deed that schema 2 entered, and for its later versions.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub book: Option<Book>,
}

/// A timestamp over the deeds entered since the renewal before, over that renewal's token, and over the log.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Renewal {
    /// The last record of the log that it covers, and that record's hash.
    pub covers: (i64, String),
    /// The SHA-256 of the token, which is among the evidence.
    pub token: String,
    pub time: Timestamp,
    /// When the timestamp's certificate expires.
    pub expires: Timestamp,
    pub evidence: Vec<String>,
}

/// A record as it is stored and exported.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct LogLine {
    pub sequence: i64,
    /// The JSON of a [`Record`], exactly as it was hashed.
    pub record: String,
    pub hash: String,
}

impl Entry {
    /// Sorts entries by number, and then by book and version.
    pub fn place(&self) -> (i16, u32, &Option<Book>, u32) {
        (self.year, self.number, &self.book, self.version)
    }

    /// Such as `17/2026`, or `17/2026.2` for a later version.
    pub fn name(&self) -> String {
        let version = if self.version > 1 { format!(".{}", self.version) } else { String::new() };
        format!("{}/{}{version}", self.number, self.year)
    }
}
