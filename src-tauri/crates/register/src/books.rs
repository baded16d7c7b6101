//! A book is one run of numbers. There is one for each signer and UPReg host.

use serde::{Deserialize, Serialize};

use crate::database::{Database, Durability};
use crate::dossier::{Dossier, Progress};
use crate::error::Result;
use crate::journal;

#[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Book {
    /// Without the port. Empty for what schema 2 entered, when a home had one run of numbers: see [`IN_BOOK`].
    pub host: String,
    /// The common name in the certificate. Empty where it is not known, and then it stands for every signer.
    pub signer: String,
}

/// The condition for rows in the book of host `?1` and signer `?2`; `?3` is the configured host.
///
/// Rows that name no host belong to the configured one, and to those that the home had used by then. Every signer's
/// book goes on from their numbers.
pub(crate) const IN_BOOK: &str = "((host = ?1 AND (?2 = '' OR signer IN (?2, '')))
    OR (host = '' AND (?1 = ?3 OR ?1 IN (SELECT host FROM old_hosts))))";

impl Book {
    /// Whether both may be the same book, where an empty name stands for any.
    pub fn includes(&self, other: &Self) -> bool {
        let fits = |one: &str, other: &str| one == other || one.is_empty() || other.is_empty();
        fits(&self.host, &other.host) && fits(&self.signer, &other.signer)
    }

    /// The books of all signers at this host.
    pub fn all_at(host: &str) -> Self {
        Self { host: host.to_owned(), signer: String::new() }
    }
}

impl Database {
    /// Every signer and host for which something was entered or worked on.
    pub fn books(&self) -> Result<Vec<Book>> {
        let connection = self.read();
        let mut query = connection.prepare_cached("SELECT host, signer FROM books ORDER BY host, signer")?;
        let books = query.query_map([], |row| Ok(Book { host: row.get(0)?, signer: row.get(1)? }))?;
        Ok(books.collect::<rusqlite::Result<_>>()?)
    }

    /// Moves unsigned dossiers that were opened under a guess at their signer's name.
    ///
    /// They keep their numbers. False, and nothing is changed, if `book` is in use.
    pub fn move_to_new_book(&self, ids: &[i64], book: &Book) -> Result<bool> {
        self.write(Durability::Disk, |change| {
            let dossiers = ids.iter().map(|id| journal::load(change, *id)).collect::<Result<Vec<Dossier>>>()?;
            if is_used(change, book)? {
                return Ok(false);
            }
            for mut dossier in dossiers {
                if let Some(number) = dossier.number.as_mut().filter(|number| number.book == dossier.terms.book) {
                    number.book = book.clone();
                }
                dossier.terms.book = book.clone();
                journal::save(change, dossier)?;
            }
            Ok(true)
        })
    }

    /// Forgets a book that was opened under a guess at a name, if nothing has come of it.
    pub fn forget_unused_book(&self, book: &Book) -> Result<()> {
        self.write(Durability::Process, |change| {
            if !is_used(change, book)? {
                change.run("DELETE FROM books WHERE host = ? AND signer = ?", [&book.host, &book.signer])?;
            }
            Ok(())
        })
    }

    /// Whether what names no host belongs to this one.
    pub fn has_old_rows_at(&self, host: &str) -> Result<bool> {
        let sql = "SELECT 1 FROM old_hosts WHERE host = ?";
        Ok(host == self.host || self.read().prepare_cached(sql)?.exists([host])?)
    }
}

/// Notes that the book exists.
pub(crate) fn remember(connection: &rusqlite::Connection, book: &Book) -> Result<()> {
    if !book.signer.is_empty() {
        connection.prepare_cached("INSERT OR IGNORE INTO books VALUES (?, ?)")?.execute([&book.host, &book.signer])?;
    }
    Ok(())
}

/// Whether anything was entered, signed, paid or numbered for good in it.
fn is_used(connection: &rusqlite::Connection, book: &Book) -> Result<bool> {
    let names = [&book.host, &book.signer];
    let sql = "SELECT 1 FROM entries WHERE host = ?1 AND signer = ?2
               UNION ALL SELECT 1 FROM numbers WHERE host = ?1 AND signer = ?2 AND hold IN ('borne', 'void')";
    if connection.prepare_cached(sql)?.exists(names)? {
        return Ok(true);
    }
    let condition = "WHERE record ->> '$.terms.book.host' = ? AND record ->> '$.terms.book.signer' = ?";
    let dossiers = journal::select(connection, condition, names)?;
    Ok(dossiers.iter().any(|dossier| dossier.progress != Progress::Open || !dossier.fees.is_empty()))
}
