//! Enters deeds, and looks them up. Nothing is edited or deleted: a correction is a later version.

use std::collections::HashSet;

use rusqlite::{Connection, Params, params};

use crate::books::{Book, IN_BOOK};
use crate::database::{Change, Database, Durability};
use crate::dossier::{Dossier, Hold, Number, Progress};
use crate::error::{Error, Result};
use crate::journal;
use crate::log::{append, parse};
use crate::numbers::{Page, take_from};
use crate::record::{Action, Entry, Renewal};

impl Database {
    /// Enters deeds that the journal does not know, all or none. A first version without a number gets its book's
    /// next. One with a number fails if another deed has that.
    pub fn enter(&self, entries: Vec<Entry>) -> Result<Vec<Entry>> {
        self.write(Durability::Disk, |change| entries.into_iter().map(|entry| enter(change, entry)).collect())
    }

    /// The dossiers of sealed deeds that are not entered yet.
    pub fn pending(&self) -> Result<Vec<Dossier>> {
        journal::select(&self.read(), "WHERE is_pending", [])
    }

    /// Makes the entries of these pending dossiers, each with whether a copy of its deed is kept.
    ///
    /// A deed without a number whose year has been closed meanwhile goes into `this_year`.
    pub fn enter_pending(&self, pending: &[(i64, bool)], this_year: i16) -> Result<()> {
        self.write(Durability::Disk, |change| {
            for &(id, has_copy) in pending {
                let mut dossier = journal::load(change, id)?;
                let Progress::Done(done) = &mut dossier.progress else { continue };
                // Another process may have got there first.
                let Some(entry) = done.entry.take() else { continue };
                let book = entry.book.clone().unwrap_or_else(|| dossier.terms.book.clone());
                let (year, value) = match dossier.held_number() {
                    Some(own) if !Page::of(change, &book, own.year).is_entered(own.value)? => (own.year, own.value),
                    _ => {
                        let is_closed = Page::of(change, &book, entry.year).is_closed()?;
                        let year = if is_closed { this_year } else { entry.year };
                        (year, Page::of(change, &book, year).take_next(change)?)
                    }
                };
                let entry = Entry { year, number: value, has_copy, book: Some(book.clone()), ..*entry };
                append(change, Action::Enter { entry: Box::new(entry) })?;
                dossier.number = Some(Number { book, year, value, paper: String::new(), hold: Hold::Entered });
                journal::save(change, dossier)?;
            }
            Ok(())
        })
    }

    /// All versions of the deeds with this number in this book, oldest first.
    pub fn history(&self, book: &Book, year: i16, number: u32) -> Result<Vec<Entry>> {
        let condition = format!("WHERE {IN_BOOK} AND year = ?4 AND number = ?5 ORDER BY id");
        select(&self.read(), &condition, params![book.host, book.signer, self.host, year, number])
    }

    /// The entries, in any book, of the files whose SHA-256 starts with these hex digits.
    pub fn entries_by_hash(&self, start: &str) -> Result<Vec<Entry>> {
        select(&self.read(), "WHERE sha256 >= ?1 AND sha256 < ?1 || 'g' ORDER BY id", [start])
    }

    /// The deeds that are numbered in `year`, and all that was sealed in it, in the order of their numbers.
    pub fn entries_of_year(&self, book: &Book, year: i16) -> Result<Vec<Entry>> {
        let condition = format!("WHERE {IN_BOOK} AND (year = ?4 OR day BETWEEN ?4 || '-01-01' AND ?4 || '-12-31')");
        let mut entries = select(&self.read(), &condition, params![book.host, book.signer, self.host, year])?;
        entries.sort_by(|one, other| one.place().cmp(&other.place()));
        Ok(entries)
    }

    /// The numbers of this book and year that have an entry.
    pub fn entered_numbers(&self, book: &Book, year: i16) -> Result<Vec<u32>> {
        let connection = self.read();
        let mut query =
            connection.prepare_cached(&format!("SELECT number FROM entries WHERE {IN_BOOK} AND year = ?4"))?;
        let numbers = query.query_map(params![book.host, book.signer, self.host, year], |row| row.get(0))?;
        Ok(numbers.collect::<rusqlite::Result<_>>()?)
    }

    /// The entries after the log's record `after`, up to the record `until`.
    pub fn entries_between(&self, after: i64, until: i64) -> Result<Vec<Entry>> {
        select(&self.read(), "WHERE id > ? AND id <= ? ORDER BY id", [after, until])
    }

    pub fn count_entries_after(&self, after: i64) -> Result<usize> {
        let count: u32 =
            self.read().query_row("SELECT count(*) FROM entries WHERE id > ?", [after], |row| row.get(0))?;
        Ok(count as usize)
    }

    /// The entries whose deed no dossier leads to: it was sealed elsewhere, or came with an export of schema 2.
    pub fn entries_without_dossier(&self) -> Result<Vec<Entry>> {
        select(&self.read(), "WHERE NOT EXISTS (SELECT 1 FROM dossiers WHERE output = sha256) ORDER BY id", [])
    }

    /// The SHA-256 of every deed that is entered, or waits to be.
    pub fn known_deeds(&self) -> Result<HashSet<String>> {
        let connection = self.read();
        let sql = "SELECT sha256 FROM entries UNION ALL SELECT output FROM dossiers WHERE is_pending";
        let mut query = connection.prepare_cached(sql)?;
        Ok(query.query_map([], |row| row.get(0))?.collect::<rusqlite::Result<_>>()?)
    }

    /// Oldest first.
    pub fn renewals(&self) -> Result<Vec<Renewal>> {
        let actions = actions(&self.read(), "SELECT record FROM renewals JOIN log ON id = sequence ORDER BY id", [])?;
        let renewal = |action| if let Action::Renew { renewal } = action { Some(renewal) } else { None };
        Ok(actions.into_iter().filter_map(renewal).collect())
    }
}

fn enter(change: &Change, mut entry: Entry) -> Result<Entry> {
    if entry.version == 1 {
        let book = entry.book.clone().unwrap_or_else(|| Book::all_at(change.host));
        let page = Page::of(change, &book, entry.year);
        if page.is_closed()? {
            return Err(Error::YearClosed(entry.year));
        }
        if entry.number == 0 {
            entry.number = page.take_next(change)?;
        }
        let holder = page.holder(entry.number)?;
        let is_sealing = |holder: &Dossier| holder.terms.is_seal() && holder.held_number().is_some();
        if page.is_entered(entry.number)? || holder.as_ref().is_some_and(is_sealing) {
            return Err(Error::NumberTaken(entry.year, entry.number));
        }
        if let Some(holder) = holder {
            take_from(change, holder)?;
        }
    }
    append(change, Action::Enter { entry: Box::new(entry.clone()) })?;
    Ok(entry)
}

fn select(connection: &Connection, rest: &str, values: impl Params) -> Result<Vec<Entry>> {
    let sql = format!("SELECT record FROM entries JOIN log ON id = sequence {rest}");
    Ok(actions(connection, &sql, values)?.into_iter().filter_map(Action::into_entry).collect())
}

fn actions(connection: &Connection, sql: &str, values: impl Params) -> Result<Vec<Action>> {
    let mut query = connection.prepare_cached(sql)?;
    query.query_map(values, |row| row.get::<_, String>(0))?.map(|record| Ok(parse(&record?)?.action)).collect()
}

impl Action {
    pub fn into_entry(self) -> Option<Entry> {
        if let Self::Enter { entry } = self { Some(*entry) } else { None }
    }
}
