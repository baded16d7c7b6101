//! Enters deeds, and looks them up. Nothing is edited or deleted: a correction is a later version.

use rusqlite::{Connection, Params, params};

use crate::database::{Database, Durability};
use crate::error::{Error, Result};
use crate::journal::unpack;
use crate::log::{append, parse};
use crate::record::{Action, Entry, Renewal};

impl Database {
    /// Enters deeds, all or none. A first version without a number gets the next free one of its year.
    pub fn enter(&self, entries: Vec<Entry>) -> Result<Vec<Entry>> {
        self.write(Durability::Disk, |transaction| entries.into_iter().map(|entry| enter(transaction, entry)).collect())
    }

    /// The entries that the journal still holds for sealed deeds, in the order of their files' paths.
    pub fn pending_entries(&self) -> Result<Vec<(i64, Entry)>> {
        let connection = self.read();
        let mut query = connection.prepare_cached("SELECT deed, bytes FROM parts WHERE name = 'entry'")?;
        let read = |row: rusqlite::Result<(i64, Vec<u8>)>| {
            let (deed, packed) = row?;
            Ok((deed, serde_json::from_slice(&unpack(packed)?).map_err(|error| Error::Damaged(error.to_string()))?))
        };
        let mut pending: Vec<(i64, Entry)> =
            query.query_map([], |row| Ok((row.get(0)?, row.get(1)?)))?.map(read).collect::<Result<_>>()?;
        pending.sort_by(|(_, one), (_, other)| (one.day, &one.path).cmp(&(other.day, &other.path)));
        Ok(pending)
    }

    /// Moves pending entries into the register. One whose year has been closed meanwhile goes into `this_year`.
    pub fn enter_pending(&self, pending: Vec<(i64, Entry)>, this_year: i16) -> Result<()> {
        self.write(Durability::Disk, |transaction| {
            for (deed, mut entry) in pending {
                // Another process may have got there first.
                if transaction.prepare_cached("DELETE FROM parts WHERE deed = ? AND name = 'entry'")?.execute([deed])?
                    == 0
                {
                    continue;
                }
                if is_closed(transaction, entry.year)? {
                    (entry.year, entry.number) = (this_year, 0);
                }
                if !select(transaction, "WHERE year = ? AND number = ?", params![entry.year, entry.number])?.is_empty()
                {
                    entry.number = 0;
                }
                enter(transaction, entry)?;
            }
            Ok(())
        })
    }

    /// All versions of a deed, oldest first.
    pub fn history(&self, year: i16, number: u32) -> Result<Vec<Entry>> {
        select(&self.read(), "WHERE year = ? AND number = ?", params![year, number])
    }

    /// The entries of the files whose SHA-256 starts with these hex digits.
    pub fn entries_by_hash(&self, start: &str) -> Result<Vec<Entry>> {
        select(&self.read(), "WHERE sha256 >= ?1 AND sha256 < ?1 || 'g'", [start])
    }

    /// The deeds that are numbered in `year`, and all that was sealed in it.
    pub fn entries_of_year(&self, year: i16) -> Result<Vec<Entry>> {
        select(&self.read(), "WHERE year = ?1 OR day BETWEEN ?1 || '-01-01' AND ?1 || '-12-31'", [year])
    }

    /// The entries after the log's record `after`, up to the record `until`.
    pub fn entries_between(&self, after: i64, until: i64) -> Result<Vec<Entry>> {
        select(&self.read(), "WHERE id > ? AND id <= ?", [after, until])
    }

    pub fn count_entries_after(&self, after: i64) -> Result<usize> {
        Ok(self.read().query_row("SELECT count(*) FROM entries WHERE id > ?", [after], |row| row.get::<_, u32>(0))?
            as usize)
    }

    /// Oldest first.
    pub fn renewals(&self) -> Result<Vec<Renewal>> {
        let actions = actions(&self.read(), "SELECT record FROM renewals JOIN log ON id = sequence ORDER BY id", [])?;
        Ok(actions
            .into_iter()
            .filter_map(|action| if let Action::Renew { renewal } = action { Some(renewal) } else { None })
            .collect())
    }

    pub fn is_closed(&self, year: i16) -> Result<bool> {
        is_closed(&self.read(), year)
    }

    /// The first number of `year` above all that the register and the Verbal pages have given out.
    pub fn next_number(&self, year: i16) -> Result<u32> {
        next_number(&self.read(), year)
    }
}

fn enter(connection: &Connection, mut entry: Entry) -> Result<Entry> {
    if entry.version == 1 && is_closed(connection, entry.year)? {
        return Err(Error::YearClosed(entry.year));
    }
    if entry.number == 0 {
        entry.number = next_number(connection, entry.year)?;
    }
    append(connection, Action::Enter { entry: Box::new(entry.clone()) }).map(|()| entry)
}

fn next_number(connection: &Connection, year: i16) -> Result<u32> {
    let sql = "SELECT 1 + max(coalesce((SELECT max(number) FROM entries WHERE year = ?1), 0),
                              coalesce((SELECT max(number) FROM deeds WHERE year = ?1), 0))";
    Ok(connection.prepare_cached(sql)?.query_row([year], |row| row.get(0))?)
}

fn is_closed(connection: &Connection, year: i16) -> Result<bool> {
    Ok(connection.prepare_cached("SELECT 1 FROM closed_years WHERE year = ?")?.exists([year])?)
}

fn select(connection: &Connection, condition: &str, values: impl Params) -> Result<Vec<Entry>> {
    let sql = format!("SELECT record FROM entries JOIN log ON id = sequence {condition} ORDER BY id");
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
