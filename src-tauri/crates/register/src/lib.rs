//! The batch journal and the deed register, in one SQLite database.
#![forbid(unsafe_code)]

mod database;
mod error;
mod journal;

pub use database::{Database, SCHEMA_VERSION};
pub use error::Error;
pub use journal::{Charge, DeedKey, Part, Progress, Step};
