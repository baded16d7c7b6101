//! Opens the database, brings its schema up to date, and runs each change as one transaction.

use std::cell::RefCell;
use std::ops::Deref;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use rusqlite::Connection;

use crate::error::{Error, Result};
use crate::{migration, trail};

/// Each takes the schema from the version of its index to the next. A released one is never edited.
const MIGRATIONS: &[&str] =
    &[include_str!("schema/1-journal.sql"), include_str!("schema/2-register.sql"), include_str!("schema/3-orders.sql")];

pub const SCHEMA_VERSION: usize = MIGRATIONS.len();

/// How long to wait for another process that has the database.
const PATIENCE: Duration = Duration::from_secs(30);

/// In the home folder.
pub const FILE_NAME: &str = "petschaft.db";

pub struct Database {
    connection: Mutex<Connection>,
    /// Whether the connection is set to [`Durability::Disk`].
    is_syncing: AtomicBool,
    pub(crate) trail: PathBuf,
    /// The UPReg host of the settings without a profile.
    pub(crate) host: String,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Durability {
    /// Survives a crash of this program.
    Process,
    /// Survives a power cut.
    Disk,
}

/// An open transaction. It is rolled back if it is dropped.
pub(crate) struct Change<'d> {
    connection: MutexGuard<'d, Connection>,
    /// As in [`Database`].
    pub host: &'d str,
    /// What the trail is to be told.
    pub lines: RefCell<Vec<u8>>,
}

impl Database {
    /// The trail is kept in `home`. Entries that name no UPReg host belong to `host`.
    pub fn open(path: &Path, home: &Path, host: &str) -> Result<Self> {
        let connection = Connection::open(path)?;
        connection.busy_timeout(PATIENCE)?;
        connection.set_prepared_statement_cache_capacity(64);
        let version = schema_version(&connection)?;
        use_write_ahead_log(&connection)?;
        // `fullfsync` is what makes a commit reach the disk on macOS.
        connection.execute_batch("PRAGMA foreign_keys = ON; PRAGMA fullfsync = ON; PRAGMA synchronous = FULL")?;
        let database = Self {
            connection: Mutex::new(connection),
            is_syncing: AtomicBool::new(true),
            trail: home.join(trail::FILE_NAME),
            host: host.to_owned(),
        };
        if version < SCHEMA_VERSION {
            database.migrate()?;
        }
        Ok(database)
    }

    pub(crate) fn read(&self) -> MutexGuard<'_, Connection> {
        self.connection.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Runs `work` as one transaction, which the trail is told of.
    pub(crate) fn write<T>(&self, durability: Durability, work: impl FnOnce(&Change) -> Result<T>) -> Result<T> {
        let change = self.begin(durability)?;
        let result = work(&change)?;
        trail::commit(&change, &self.trail)?;
        Ok(result)
    }

    pub(crate) fn begin(&self, durability: Durability) -> Result<Change<'_>> {
        let connection = self.read();
        let syncs = durability == Durability::Disk;
        if self.is_syncing.load(Ordering::Relaxed) != syncs {
            connection.pragma_update(None, "synchronous", if syncs { "FULL" } else { "NORMAL" })?;
            self.is_syncing.store(syncs, Ordering::Relaxed);
        }
        connection.prepare_cached("BEGIN IMMEDIATE")?.execute([])?;
        Ok(Change { connection, host: &self.host, lines: RefCell::default() })
    }

    /// The trail is not told: the first [`Database::catch_up`] writes it whole.
    fn migrate(&self) -> Result<()> {
        let change = self.begin(Durability::Disk)?;
        // Another process may have migrated since.
        let version = schema_version(&change)?;
        for migration in &MIGRATIONS[version..] {
            change.execute_batch(migration)?;
        }
        if version < 3 {
            migration::make_dossiers(&change)?;
        }
        change.pragma_update(None, "user_version", SCHEMA_VERSION as i64)?;
        change.commit()?;
        if version > 0 {
            // Gives back the room of the repeated stamps. On a disk too full for that, SQLite reuses it later.
            let _ = change.execute_batch("VACUUM");
        }
        Ok(())
    }
}

impl Change<'_> {
    pub fn commit(&self) -> Result<()> {
        self.run("COMMIT", [])
    }

    pub fn run(&self, sql: &str, values: impl rusqlite::Params) -> Result<()> {
        self.prepare_cached(sql)?.execute(values)?;
        Ok(())
    }
}

impl Deref for Change<'_> {
    type Target = Connection;

    fn deref(&self) -> &Connection {
        &self.connection
    }
}

impl Drop for Change<'_> {
    fn drop(&mut self) {
        if !self.is_autocommit() {
            // If this fails, so does the next `BEGIN`, which is reported.
            let _ = self.run("ROLLBACK", []);
        }
    }
}

/// When two connections make this switch at once, SQLite fails one of them without waiting, to avoid a deadlock.
fn use_write_ahead_log(connection: &Connection) -> Result<()> {
    let started = Instant::now();
    loop {
        match connection.execute_batch("PRAGMA journal_mode = WAL").map_err(Error::from) {
            Err(error) if error.is_busy() && started.elapsed() < PATIENCE => {
                std::thread::sleep(Duration::from_millis(5))
            }
            switched => return switched,
        }
    }
}

fn schema_version(connection: &Connection) -> Result<usize> {
    let version = connection.pragma_query_value(None, "user_version", |row| row.get::<_, u32>(0))? as usize;
    if version > SCHEMA_VERSION { Err(Error::Newer(version)) } else { Ok(version) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_new_database_opens_for_all_who_come_at_once() {
        for _ in 0..40 {
            let (home, start) = (tempfile::tempdir().unwrap(), std::sync::Barrier::new(4));
            let open = || {
                start.wait();
                let database = Database::open(&home.path().join(FILE_NAME), home.path(), "host").unwrap();
                assert_eq!(schema_version(&database.read()).unwrap(), SCHEMA_VERSION);
            };
            std::thread::scope(|scope| {
                for _ in 0..4 {
                    scope.spawn(open);
                }
            });
        }
    }

    #[test]
    fn opening_waits_for_a_writer_of_a_database_without_a_log() {
        let home = tempfile::tempdir().unwrap();
        let path = home.path().join(FILE_NAME);
        let writer = Connection::open(&path).unwrap();
        writer.execute_batch("BEGIN IMMEDIATE").unwrap();
        std::thread::scope(|scope| {
            let opening = scope.spawn(|| Database::open(&path, home.path(), "host").map(drop));
            std::thread::sleep(Duration::from_millis(200));
            writer.execute_batch("ROLLBACK").unwrap();
            opening.join().unwrap().unwrap();
        });
    }
}
