//! The batch journal and the deed register, in one SQLite database.
#![forbid(unsafe_code)]

mod database;
mod entries;
mod error;
mod journal;
mod log;
mod record;
mod search;

pub use database::{Database, FILE_NAME, SCHEMA_VERSION};
pub use error::Error;
pub use journal::{Charge, DeedKey, Part, Progress, Step};
pub use log::Damage;
pub use record::{Action, Entry, LogLine, Record, Renewal};
pub use search::{Query, parse_name};
