//! The hash-chained log, from which the register's tables follow.

use jiff::Timestamp;
use rusqlite::{Connection, OptionalExtension, params};

use crate::books::{self, Book};
use crate::database::{Change, Database, Durability};
use crate::dossier::Dossier;
use crate::error::{Error, Result};
use crate::record::{Action, LogLine, Record};
use crate::{journal, search, sha256};

/// What [`Database::audit`] finds.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Damage {
    /// SQLite's own report.
    Database(String),
    /// The chain breaks at this record.
    Log(i64),
    /// The look-up tables do not say what this record says.
    Index(i64),
    /// The evidence with this hash is missing or altered.
    Evidence(String),
}

impl Database {
    pub fn note(&self, action: Action) -> Result<()> {
        self.write(Durability::Disk, |change| append(change, action))
    }

    /// The last record's number and hash.
    pub fn head(&self) -> Result<(i64, String)> {
        head(&self.read())
    }

    pub fn log(&self) -> Result<Vec<LogLine>> {
        lines(&self.read())
    }

    pub fn has_record(&self, sequence: i64, hash: &str) -> Result<bool> {
        Ok(self
            .read()
            .prepare_cached("SELECT 1 FROM log WHERE sequence = ? AND hash = ?")?
            .exists(params![sequence, hash])?)
    }

    /// Fills an empty register from an export's log and dossiers, all or nothing.
    ///
    /// What names no host then belongs to `old_host` too.
    pub fn replay(&self, lines: &[LogLine], dossiers: Vec<Dossier>, old_host: Option<&str>) -> Result<()> {
        self.write(Durability::Disk, |change| {
            let has_numbers = change.prepare_cached("SELECT 1 FROM numbers WHERE hold = 'borne'")?.exists([])?;
            if head(change)?.0 != 0 || has_numbers {
                return Err(Error::NotEmpty);
            }
            for line in lines {
                if !take_over(change, line)? {
                    return Err(breaks_at(line));
                }
            }
            for dossier in dossiers {
                journal::save(change, Dossier { id: 0, revision: 0, ..dossier })?;
            }
            if let Some(host) = old_host {
                change.run("INSERT OR IGNORE INTO old_hosts VALUES (?)", [host])?;
            }
            append(change, Action::Import)
        })
    }

    /// Keeps certificates, revocation data or tokens, and returns their hashes.
    pub fn keep_evidence(&self, items: &[impl AsRef<[u8]>]) -> Result<Vec<String>> {
        self.write(Durability::Process, |change| {
            items.iter().map(|bytes| Ok(keep_evidence(change, bytes.as_ref())?.0)).collect()
        })
    }

    /// None if it is missing or altered.
    pub fn evidence(&self, hash: &str) -> Result<Option<Vec<u8>>> {
        let bytes = self
            .read()
            .prepare_cached("SELECT bytes FROM evidence WHERE sha256 = ?")?
            .query_row([hash], |row| row.get(0))
            .optional()?;
        Ok(bytes.filter(|bytes: &Vec<u8>| sha256(&[bytes]) == hash))
    }

    /// Checks the database's structure, the chain, the tables against the log, and the evidence against its hashes.
    pub fn audit(&self) -> Result<Vec<Damage>> {
        let report: String = self.read().query_row("PRAGMA integrity_check(1)", [], |row| row.get(0))?;
        let mut found: Vec<Damage> = (report != "ok").then_some(Damage::Database(report)).into_iter().collect();
        let (mut previous, mut indexed, mut evidence) = ((0, String::new()), 0, std::collections::BTreeSet::new());
        for line in self.log()? {
            let follows = line.sequence == previous.0 + 1
                && line.hash == sha256(&[previous.1.as_bytes(), line.record.as_bytes()]);
            match line.parse().ok().filter(|_| follows) {
                None => found.push(Damage::Log(line.sequence)),
                Some(Record { action, .. }) => {
                    let is_indexed = is_indexed(&self.read(), line.sequence, &action)?;
                    found.extend((is_indexed == Some(false)).then_some(Damage::Index(line.sequence)));
                    indexed += i64::from(is_indexed == Some(true));
                    evidence.extend(action.evidence().cloned());
                }
            }
            previous = (line.sequence, line.hash);
        }
        let count = "SELECT (SELECT count(*) FROM entries) + (SELECT count(*) FROM renewals) + (SELECT count(*) FROM closed_years)";
        if found.is_empty() && self.read().query_row(count, [], |row| row.get::<_, i64>(0))? != indexed {
            found.push(Damage::Log(previous.0 + 1));
        }
        for hash in evidence {
            if self.evidence(&hash)?.is_none() {
                found.push(Damage::Evidence(hash));
            }
        }
        Ok(found)
    }
}

impl LogLine {
    pub fn parse(&self) -> Result<Record> {
        parse(&self.record)
    }
}

impl Action {
    /// The hashes of the evidence that it relies on.
    pub fn evidence(&self) -> impl Iterator<Item = &String> {
        let (kept, token) = match self {
            Self::Enter { entry } => (&entry.evidence[..], None),
            Self::Renew { renewal } => (&renewal.evidence[..], Some(&renewal.token)),
            _ => (&[][..], None),
        };
        kept.iter().chain(token)
    }
}

pub(crate) fn append(change: &Change, action: Action) -> Result<()> {
    let record = Record { time: Timestamp::now(), action };
    let text = serde_json::to_string(&record).map_err(|error| Error::Damaged(error.to_string()))?;
    insert(change, text, &record.action).map(drop)
}

/// Appends a record of another copy of this log. False if it is there already; fails if it does not fit.
pub(crate) fn take_over(change: &Change, line: &LogLine) -> Result<bool> {
    let sql = "SELECT hash FROM log WHERE sequence = ?";
    let known: Option<String> = change.prepare_cached(sql)?.query_row([line.sequence], |row| row.get(0)).optional()?;
    match known {
        Some(hash) if hash == line.hash => Ok(false),
        None if insert(change, line.record.clone(), &line.parse()?.action)? == *line => Ok(true),
        _ => Err(breaks_at(line)),
    }
}

/// Returns its hash, and whether it is new.
pub(crate) fn keep_evidence(change: &Change, bytes: &[u8]) -> Result<(String, bool)> {
    let hash = sha256(&[bytes]);
    let is_new = !change.prepare_cached("SELECT 1 FROM evidence WHERE sha256 = ?")?.exists([&hash])?;
    if is_new {
        change.run("INSERT INTO evidence VALUES (?, ?)", params![hash, bytes])?;
        change.trail_evidence(bytes);
    }
    Ok((hash, is_new))
}

pub(crate) fn lines(connection: &Connection) -> Result<Vec<LogLine>> {
    let mut query = connection.prepare_cached("SELECT sequence, record, hash FROM log ORDER BY sequence")?;
    let lines =
        query.query_map([], |row| Ok(LogLine { sequence: row.get(0)?, record: row.get(1)?, hash: row.get(2)? }))?;
    Ok(lines.collect::<rusqlite::Result<_>>()?)
}

fn breaks_at(line: &LogLine) -> Error {
    Error::Damaged(format!("the log breaks at record {}", line.sequence))
}

pub(crate) fn parse(record: &str) -> Result<Record> {
    serde_json::from_str(record).map_err(|error| Error::Damaged(format!("unreadable record: {error}")))
}

fn insert(change: &Change, record: String, action: &Action) -> Result<LogLine> {
    let (last, previous) = head(change)?;
    let (id, hash) = (last + 1, sha256(&[previous.as_bytes(), record.as_bytes()]));
    change.run("INSERT INTO log VALUES (?, ?, ?)", params![id, record, hash])?;
    match action {
        Action::Enter { entry } => {
            let Book { host, signer } = entry.book.clone().unwrap_or_default();
            change.run(
                "INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                params![id, entry.year, entry.number, entry.version, entry.day.to_string(), entry.sha256, host, signer],
            )?;
            change.run("INSERT INTO search (rowid, words) VALUES (?, ?)", params![id, search::words_of(entry)])?;
            let old = || Book { host: String::new(), signer: entry.signer.clone() };
            books::remember(change, &entry.book.clone().unwrap_or_else(old))?;
        }
        Action::Renew { .. } => change.run("INSERT INTO renewals VALUES (?)", [id])?,
        Action::Close { year, book } => {
            let Book { host, signer } = book.clone().unwrap_or_default();
            change.run("INSERT INTO closed_years VALUES (?, ?, ?)", params![year, host, signer])?;
        }
        _ => {}
    }
    let line = LogLine { sequence: id, record, hash };
    change.trail_log(line.clone());
    Ok(line)
}

/// None for an action that no table repeats.
fn is_indexed(connection: &Connection, id: i64, action: &Action) -> Result<Option<bool>> {
    let exists = |sql: &str, values: &[&dyn rusqlite::ToSql]| connection.prepare_cached(sql)?.exists(values);
    Ok(Some(match action {
        Action::Enter { entry } => {
            let Book { host, signer } = entry.book.clone().unwrap_or_default();
            let (day, words) = (entry.day.to_string(), search::words_of(entry));
            exists(
                "SELECT 1 FROM entries JOIN search ON search.rowid = id
                 WHERE id = ? AND (year, number, version, day, sha256, host, signer, words) = (?, ?, ?, ?, ?, ?, ?, ?)",
                params![id, entry.year, entry.number, entry.version, day, entry.sha256, host, signer, words],
            )?
        }
        Action::Renew { .. } => exists("SELECT 1 FROM renewals WHERE id = ?", params![id])?,
        Action::Close { year, book } => {
            let Book { host, signer } = book.clone().unwrap_or_default();
            exists("SELECT 1 FROM closed_years WHERE (year, host, signer) = (?, ?, ?)", params![year, host, signer])?
        }
        _ => return Ok(None),
    }))
}

fn head(connection: &Connection) -> Result<(i64, String)> {
    let mut query = connection.prepare_cached("SELECT sequence, hash FROM log ORDER BY sequence DESC LIMIT 1")?;
    Ok(query.query_row([], |row| Ok((row.get(0)?, row.get(1)?))).optional()?.unwrap_or_default())
}
