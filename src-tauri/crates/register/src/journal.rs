//! How far each deed has come, so that a rerun neither signs nor pays twice.
//!
//! The journal holds no document: only what was appended to one. With the input, that gives the output again.

use std::io::{Read, Write};

use jiff::Timestamp;
use rusqlite::{OptionalExtension, Transaction, params};

use crate::database::{Database, Durability};
use crate::error::{Error, Result};

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct DeedKey {
    pub content_hash: [u8; 32],
    pub purpose: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Step {
    /// The card has signed, but the timestamp is missing.
    Carded,
    Signed,
    /// RT2 was about to be sent, and no answer was kept.
    Sent,
    /// The kept answer of RT2 does not make a valid deed.
    Rejected,
    Answered,
    Done,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Part {
    /// The Verbal page and the notary's signature.
    Signature,
    /// The card's value, while the timestamp is missing.
    CardValue,
    /// The revision with UPReg's image, and room for its seal.
    Stamp,
    /// The body of RT2's answer.
    Answer,
    /// What the register is still to be told.
    Entry,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Progress {
    pub step: Step,
    pub recipe: String,
    /// The fingerprint of the card's certificate; empty for a deed signed elsewhere.
    pub signer: Vec<u8>,
    pub holder: String,
    pub base_length: usize,
    pub mended: bool,
    /// The year and number on the Verbal page.
    pub number: Option<(i16, u32)>,
    pub output: Option<(String, [u8; 32])>,
    pub updated: Timestamp,
}

/// An RT2 that may have been charged, and gave no deed.
#[derive(Debug, Clone, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Charge {
    pub time: Timestamp,
    pub file_name: String,
    pub transaction: String,
}

const STEPS: [(Step, &str); 6] = [
    (Step::Carded, "carded"),
    (Step::Signed, "signed"),
    (Step::Sent, "sent"),
    (Step::Rejected, "rejected"),
    (Step::Answered, "answered"),
    (Step::Done, "done"),
];

impl Database {
    pub fn progress(&self, key: &DeedKey) -> Result<Option<Progress>> {
        let connection = self.read();
        let mut query = connection.prepare_cached("SELECT * FROM deeds WHERE content_hash = ? AND purpose = ?")?;
        let mut rows = query.query(params![key.content_hash, key.purpose])?;
        let Some(row) = rows.next()? else { return Ok(None) };
        let name: String = row.get("step")?;
        let step = STEPS.iter().find(|(_, known)| *known == name).ok_or(Error::Damaged(format!("step {name}")))?.0;
        Ok(Some(Progress {
            step,
            recipe: row.get("recipe")?,
            signer: row.get("signer")?,
            holder: row.get("holder")?,
            base_length: row.get::<_, u32>("base_length")? as usize,
            mended: row.get("mended")?,
            number: row.get::<_, Option<i16>>("year")?.zip(row.get("number")?),
            output: row.get::<_, Option<String>>("output")?.zip(row.get("output_hash")?),
            updated: time(row.get("updated")?),
        }))
    }

    pub fn part(&self, key: &DeedKey, part: Part) -> Result<Vec<u8>> {
        let connection = self.read();
        let sql = "SELECT bytes FROM parts JOIN deeds ON deed = id WHERE content_hash = ? AND purpose = ? AND name = ?";
        let packed = connection
            .prepare_cached(sql)?
            .query_row(params![key.content_hash, key.purpose, part.name()], |row| row.get(0));
        unpack(packed.optional()?.ok_or_else(|| Error::Damaged(format!("no {}", part.name())))?)
    }

    /// Starts the deed afresh at `progress.step`, with these parts. Its earlier charges stay on record.
    pub fn record_signature(&self, key: &DeedKey, progress: &Progress, parts: &[(Part, &[u8])]) -> Result<()> {
        let parts = pack(parts)?;
        self.write(Durability::Process, |transaction| {
            let sql = "INSERT INTO deeds VALUES (NULL, ?1, ?2, ?3, ?4, ?5, ?11, ?6, ?7, ?8, ?9, NULL, NULL, ?10)
                       ON CONFLICT DO UPDATE SET step = ?3, recipe = ?4, signer = ?5, base_length = ?6, mended = ?7,
                           year = ?8, number = ?9, output = NULL, output_hash = NULL, updated = ?10, holder = ?11
                       RETURNING id";
            let (year, number) = progress.number.unzip();
            let (step, length, updated) =
                (progress.step.name(), progress.base_length as i64, progress.updated.as_second());
            let values = params![
                key.content_hash,
                key.purpose,
                step,
                progress.recipe,
                progress.signer,
                length,
                progress.mended,
                year,
                number,
                updated,
                progress.holder
            ];
            let deed: i64 = transaction.prepare_cached(sql)?.query_row(values, |row| row.get(0))?;
            transaction.prepare_cached("DELETE FROM parts WHERE deed = ? AND name != 'entry'")?.execute([deed])?;
            put_parts(transaction, deed, &parts)
        })
    }

    /// Puts on disk that RT2 is about to be sent for this stamp.
    pub fn record_intent(&self, key: &DeedKey, stamp: &[u8], charge: &Charge) -> Result<()> {
        self.advance(key, Step::Sent, Durability::Disk, &[(Part::Stamp, stamp)], |transaction, deed| {
            insert_charge(transaction, deed, charge)
        })
    }

    /// RT2 was certainly not carried out.
    pub fn withdraw_intent(&self, key: &DeedKey) -> Result<()> {
        self.advance(key, Step::Signed, Durability::Disk, &[], |transaction, deed| {
            transaction.execute("DELETE FROM charges WHERE id = (SELECT max(id) FROM charges WHERE deed = ?)", [deed])
        })
    }

    pub fn record_answer(&self, key: &DeedKey, answer: &[u8]) -> Result<()> {
        self.advance(key, Step::Answered, Durability::Disk, &[(Part::Answer, answer)], |_, _| Ok(0))
    }

    pub fn reject_answer(&self, key: &DeedKey) -> Result<()> {
        self.advance(key, Step::Rejected, Durability::Process, &[], |_, _| Ok(0))
    }

    /// Losing this to a power cut is harmless: a rerun finds the output, and records it again.
    pub fn record_output(&self, key: &DeedKey, path: &str, hash: [u8; 32], entry: Option<&[u8]>) -> Result<()> {
        let parts: Vec<_> = entry.map(|entry| (Part::Entry, entry)).into_iter().collect();
        self.advance(key, Step::Done, Durability::Process, &parts, |transaction, deed| {
            let sql = "UPDATE charges SET delivered = 1 WHERE id = (SELECT max(id) FROM charges WHERE deed = ?)";
            transaction.prepare_cached(sql)?.execute([deed])?;
            transaction
                .prepare_cached("UPDATE deeds SET output = ?, output_hash = ? WHERE id = ?")?
                .execute(params![path, hash, deed])
        })
    }

    /// Oldest first.
    pub fn undelivered_charges(&self) -> Result<Vec<Charge>> {
        let connection = self.read();
        let mut query = connection
            .prepare("SELECT time, file_name, upreg_transaction FROM charges WHERE NOT delivered ORDER BY id")?;
        let charges = query.query_map([], |row| {
            Ok(Charge { time: time(row.get(0)?), file_name: row.get(1)?, transaction: row.get(2)? })
        })?;
        Ok(charges.collect::<rusqlite::Result<_>>()?)
    }

    /// Whether a deed with this content is under way, so that its mended copy is still needed.
    pub fn is_unfinished(&self, content_hash: &[u8]) -> Result<bool> {
        Ok(self
            .read()
            .prepare_cached("SELECT 1 FROM deeds WHERE content_hash = ? AND step != 'done'")?
            .exists([content_hash])?)
    }

    fn advance(
        &self,
        key: &DeedKey,
        step: Step,
        durability: Durability,
        parts: &[(Part, &[u8])],
        more: impl FnOnce(&Transaction, i64) -> rusqlite::Result<usize>,
    ) -> Result<()> {
        let parts = pack(parts)?;
        self.write(durability, |transaction| {
            let sql =
                "UPDATE deeds SET step = ?, updated = unixepoch() WHERE content_hash = ? AND purpose = ? RETURNING id";
            let deed = transaction
                .prepare_cached(sql)?
                .query_row(params![step.name(), key.content_hash, key.purpose], |row| row.get(0))?;
            put_parts(transaction, deed, &parts)?;
            Ok(more(transaction, deed).map(drop)?)
        })
    }
}

impl Step {
    fn name(self) -> &'static str {
        STEPS[self as usize].1
    }
}

impl Part {
    fn name(self) -> &'static str {
        match self {
            Self::Signature => "signature",
            Self::CardValue => "card-value",
            Self::Stamp => "stamp",
            Self::Answer => "answer",
            Self::Entry => "entry",
        }
    }
}

/// Takes over another computer's open charges, under a row that no input matches.
pub(crate) fn import_charges(transaction: &Transaction, charges: &[Charge]) -> Result<()> {
    let sql = "INSERT INTO deeds VALUES (NULL, x'', 'imported', 'sent', '', x'', '', 0, 0, NULL, NULL, NULL, NULL, 0) RETURNING id";
    let deed = transaction.query_row(sql, [], |row| row.get(0))?;
    Ok(charges.iter().try_for_each(|charge| insert_charge(transaction, deed, charge).map(drop))?)
}

fn insert_charge(transaction: &Transaction, deed: i64, charge: &Charge) -> rusqlite::Result<usize> {
    let sql = "INSERT INTO charges (deed, time, file_name, upreg_transaction) VALUES (?, ?, ?, ?)";
    transaction.prepare_cached(sql)?.execute(params![
        deed,
        charge.time.as_second(),
        charge.file_name,
        charge.transaction
    ])
}

fn time(seconds: i64) -> Timestamp {
    Timestamp::from_second(seconds).unwrap_or_default()
}

fn put_parts(transaction: &Transaction, deed: i64, parts: &[(Part, Vec<u8>)]) -> Result<()> {
    for (part, bytes) in parts {
        transaction.prepare_cached("INSERT OR REPLACE INTO parts VALUES (?, ?, ?)")?.execute(params![
            deed,
            part.name(),
            bytes
        ])?;
    }
    Ok(())
}

fn pack(parts: &[(Part, &[u8])]) -> Result<Vec<(Part, Vec<u8>)>> {
    let pack = |(part, bytes): &(Part, &[u8])| {
        // A stamp is mostly its image, which is compressed already.
        let level = if matches!(part, Part::Stamp) { flate2::Compression::none() } else { flate2::Compression::fast() };
        let mut encoder = flate2::write::ZlibEncoder::new(Vec::new(), level);
        encoder.write_all(bytes)?;
        Ok((*part, encoder.finish()?))
    };
    parts.iter().map(pack).collect()
}

pub(crate) fn unpack(packed: Vec<u8>) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    flate2::bufread::ZlibDecoder::new(packed.as_slice()).read_to_end(&mut bytes)?;
    Ok(bytes)
}
