//! The hash-chained log, from which the register's tables follow.

use jiff::Timestamp;
use rusqlite::{Connection, OptionalExtension, params};
use sha2::{Digest, Sha256};

use crate::database::{Database, Durability};
use crate::error::{Error, Result};
use crate::journal::{Charge, import_charges};
use crate::record::{Action, LogLine, Record};
use crate::search;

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
        self.write(Durability::Disk, |transaction| append(transaction, action))
    }

    /// The last record's number and hash.
    pub fn head(&self) -> Result<(i64, String)> {
        head(&self.read())
    }

    pub fn log(&self) -> Result<Vec<LogLine>> {
        let connection = self.read();
        let mut query = connection.prepare("SELECT sequence, record, hash FROM log ORDER BY sequence")?;
        let lines =
            query.query_map([], |row| Ok(LogLine { sequence: row.get(0)?, record: row.get(1)?, hash: row.get(2)? }))?;
        Ok(lines.collect::<rusqlite::Result<_>>()?)
    }

    pub fn has_record(&self, sequence: i64, hash: &str) -> Result<bool> {
        Ok(self
            .read()
            .prepare_cached("SELECT 1 FROM log WHERE sequence = ? AND hash = ?")?
            .exists(params![sequence, hash])?)
    }

    /// Fills an empty register from a log and the open charges, all or nothing.
    pub fn replay(&self, lines: &[LogLine], charges: &[Charge]) -> Result<()> {
        self.write(Durability::Disk, |transaction| {
            if head(transaction)?.0 != 0 {
                return Err(Error::NotEmpty);
            }
            for line in lines {
                if insert(transaction, &line.record, &line.parse()?.action)? != (line.sequence, line.hash.clone()) {
                    return Err(Error::Damaged(format!("the log breaks at record {}", line.sequence)));
                }
            }
            import_charges(transaction, charges)?;
            append(transaction, Action::Import)
        })
    }

    /// Keeps certificates, revocation data or tokens, and returns their hashes.
    pub fn keep_evidence(&self, items: &[&[u8]]) -> Result<Vec<String>> {
        self.write(Durability::Process, |transaction| {
            let mut insert = transaction.prepare_cached("INSERT OR IGNORE INTO evidence VALUES (?, ?)")?;
            let hashes: Vec<String> = items.iter().map(|bytes| sha256(&[bytes])).collect();
            hashes.iter().zip(items).try_for_each(|(hash, bytes)| insert.execute(params![hash, bytes]).map(drop))?;
            Ok(hashes)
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

pub(crate) fn append(connection: &Connection, action: Action) -> Result<()> {
    let record = Record { time: Timestamp::now(), action };
    insert(
        connection,
        &serde_json::to_string(&record).map_err(|error| Error::Damaged(error.to_string()))?,
        &record.action,
    )
    .map(drop)
}

pub(crate) fn parse(record: &str) -> Result<Record> {
    serde_json::from_str(record).map_err(|error| Error::Damaged(format!("unreadable record: {error}")))
}

fn insert(connection: &Connection, text: &str, action: &Action) -> Result<(i64, String)> {
    let (last, previous) = head(connection)?;
    let (id, hash) = (last + 1, sha256(&[previous.as_bytes(), text.as_bytes()]));
    let execute = |sql: &str, values: &[&dyn rusqlite::ToSql]| connection.prepare_cached(sql)?.execute(values);
    execute("INSERT INTO log VALUES (?, ?, ?)", params![id, text, hash])?;
    match action {
        Action::Enter { entry } => {
            execute(
                "INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?)",
                params![id, entry.year, entry.number, entry.version, entry.day.to_string(), entry.sha256],
            )?;
            execute("INSERT INTO search (rowid, words) VALUES (?, ?)", params![id, search::words_of(entry)])?
        }
        Action::Renew { .. } => execute("INSERT INTO renewals VALUES (?)", params![id])?,
        Action::Close { year } => execute("INSERT INTO closed_years VALUES (?)", params![year])?,
        _ => 0,
    };
    Ok((id, hash))
}

/// None for an action that no table repeats.
fn is_indexed(connection: &Connection, id: i64, action: &Action) -> Result<Option<bool>> {
    let exists = |sql: &str, values: &[&dyn rusqlite::ToSql]| connection.prepare_cached(sql)?.exists(values);
    Ok(Some(match action {
        Action::Enter { entry } => exists(
            "SELECT 1 FROM entries JOIN search ON search.rowid = id WHERE id = ? AND (year, number, version, day, sha256, words) = (?, ?, ?, ?, ?, ?)",
            params![
                id,
                entry.year,
                entry.number,
                entry.version,
                entry.day.to_string(),
                entry.sha256,
                search::words_of(entry)
            ],
        )?,
        Action::Renew { .. } => exists("SELECT 1 FROM renewals WHERE id = ?", params![id])?,
        Action::Close { year } => exists("SELECT 1 FROM closed_years WHERE year = ?", params![year])?,
        _ => return Ok(None),
    }))
}

fn head(connection: &Connection) -> Result<(i64, String)> {
    let mut query = connection.prepare_cached("SELECT sequence, hash FROM log ORDER BY sequence DESC LIMIT 1")?;
    Ok(query.query_row([], |row| Ok((row.get(0)?, row.get(1)?))).optional()?.unwrap_or_default())
}

fn sha256(parts: &[&[u8]]) -> String {
    hex::encode(parts.iter().fold(Sha256::new(), |hasher, part| hasher.chain_update(part)).finalize())
}
