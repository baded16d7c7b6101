//! Opens the database, and brings its schema up to date.

use std::path::Path;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use rusqlite::{Connection, Transaction, TransactionBehavior};

use crate::error::{Error, Result};

/// Each takes the schema from the version of its index to the next. A released one is never edited.
const MIGRATIONS: &[&str] = &[include_str!("schema/1-journal.sql"), include_str!("schema/2-register.sql")];

pub const SCHEMA_VERSION: usize = MIGRATIONS.len();

/// In the home folder.
pub const FILE_NAME: &str = "petschaft.db";

pub struct Database {
    connection: Mutex<Connection>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Durability {
    /// Survives a crash of this program.
    Process,
    /// Survives a power cut.
    Disk,
}

impl Database {
    pub fn open(path: &Path) -> Result<Self> {
        let connection = Connection::open(path)?;
        connection.busy_timeout(Duration::from_secs(30))?;
        connection.set_prepared_statement_cache_capacity(32);
        let version = schema_version(&connection)?;
        // `fullfsync` is what makes a commit reach the disk on macOS.
        connection.execute_batch("PRAGMA journal_mode = WAL; PRAGMA foreign_keys = ON; PRAGMA fullfsync = ON")?;
        let database = Self { connection: Mutex::new(connection) };
        if version < SCHEMA_VERSION {
            database.write(Durability::Disk, |transaction| {
                // Another process may have migrated since.
                for migration in &MIGRATIONS[schema_version(transaction)?..] {
                    transaction.execute_batch(migration)?;
                }
                Ok(transaction.pragma_update(None, "user_version", SCHEMA_VERSION as i64)?)
            })?;
        }
        Ok(database)
    }

    pub(crate) fn read(&self) -> MutexGuard<'_, Connection> {
        self.connection.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn write<T>(&self, durability: Durability, change: impl FnOnce(&Transaction) -> Result<T>) -> Result<T> {
        let mut connection = self.read();
        connection.pragma_update(
            None,
            "synchronous",
            if durability == Durability::Disk { "FULL" } else { "NORMAL" },
        )?;
        let transaction = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
        let result = change(&transaction)?;
        transaction.commit()?;
        Ok(result)
    }
}

fn schema_version(connection: &Connection) -> Result<usize> {
    let version = connection.pragma_query_value(None, "user_version", |row| row.get::<_, u32>(0))? as usize;
    if version > SCHEMA_VERSION { Err(Error::Newer(version)) } else { Ok(version) }
}
