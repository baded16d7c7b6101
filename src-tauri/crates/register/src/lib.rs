//! The journal and the deed register, in one SQLite database.
//!
//! The journal has a [`Dossier`] for each order that was worked on. The register is a hash-chained log of entries.
//! Every change to either is also appended to the trail, a file from which an older database catches up.
#![forbid(unsafe_code)]

mod answers;
mod books;
mod database;
mod dossier;
mod entries;
mod error;
mod journal;
mod log;
mod migration;
mod numbers;
mod parts;
mod record;
mod search;
mod terms;
mod trail;

pub use books::Book;
pub use database::{Database, FILE_NAME, SCHEMA_VERSION};
pub use dossier::{Base, Bought, Charge, Done, Dossier, Fee, Hold, Number, Progress, Signing};
pub use error::Error;
pub use journal::{Excuse, KeptSignature};
pub use log::Damage;
pub use numbers::{Opening, Refusal, Wish};
pub use parts::Part;
pub use record::{Action, Entry, LogLine, Record, Renewal};
pub use search::{Query, parse_name};
pub use terms::{Choices, Purpose, Recipe, Terms, Wording};

use sha2::{Digest, Sha256};

/// In hex, of the parts one after the other.
fn sha256(parts: &[&[u8]]) -> String {
    hex::encode(parts.iter().fold(Sha256::new(), |hasher, part| hasher.chain_update(part)).finalize())
}
