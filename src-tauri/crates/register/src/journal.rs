//! How far each order has come, so that a rerun neither signs nor pays twice.

use rusqlite::{Connection, OptionalExtension, Params, params};

use crate::books::{self, Book};
use crate::database::{Change, Database, Durability};
use crate::dossier::{Charge, Done, Dossier, Fee, Hold, Progress, Signing};
use crate::error::{Error, Result};
use crate::parts::{Packed, Part};

/// What stood against paying, and was set aside by the user.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Excuse {
    /// The fee with this index, which gave no deed.
    Fee { dossier: i64, index: usize },
    /// A deed that is known only by its name. The name then no longer stands for it.
    Namesake { dossier: i64 },
}

/// The notary's signature for one dossier.
pub struct KeptSignature {
    pub dossier: i64,
    pub signing: Signing,
    /// What follows the base.
    pub appended: Vec<u8>,
    /// The CMS, if it lacks its timestamp and so is not in `appended` yet.
    pub card_value: Option<Vec<u8>>,
}

impl Database {
    /// Those with this input, and those that are known only by this name. Oldest first.
    pub fn dossiers_of(&self, input: &str, name: &str) -> Result<Vec<Dossier>> {
        select(&self.read(), "WHERE input IN (?, '/' || nullif(?, ''))", [input, name])
    }

    /// Those whose output has this SHA-256.
    pub fn dossiers_with_output(&self, sha256: &str) -> Result<Vec<Dossier>> {
        select(&self.read(), "WHERE output = ?", [sha256])
    }

    /// Those that have a number which the register lacks, for a page of this [`crate::Terms::paper`].
    pub fn dossiers_bearing(&self, paper: &str) -> Result<Vec<Dossier>> {
        select(&self.read(), "WHERE id IN (SELECT dossier FROM numbers WHERE paper = ?)", [paper])
    }

    pub fn dossier(&self, id: i64) -> Result<Dossier> {
        load(&self.read(), id)
    }

    pub fn all_dossiers(&self) -> Result<Vec<Dossier>> {
        select(&self.read(), "", [])
    }

    /// Those with a fee in this book that gave no deed.
    pub fn uncertain_dossiers(&self, book: &Book) -> Result<Vec<Dossier>> {
        let has_old_rows = self.has_old_rows_at(&book.host)?;
        let mut dossiers = select(&self.read(), "WHERE is_uncertain", [])?;
        for dossier in &mut dossiers {
            let counts = |fee: &Fee| book.includes(&fee.book) && (has_old_rows || !fee.book.host.is_empty());
            dossier.fees.retain(|fee| !fee.is_delivered && counts(fee));
        }
        dossiers.retain(|dossier| !dossier.fees.is_empty());
        Ok(dossiers)
    }

    /// The calls of all books that gave no deed, oldest first.
    pub fn undelivered_charges(&self) -> Result<Vec<Charge>> {
        let dossiers = select(&self.read(), "WHERE is_uncertain", [])?;
        let mut charges: Vec<Charge> =
            dossiers.iter().flat_map(Dossier::uncertain_fees).map(|(_, fee)| fee.charge.clone()).collect();
        charges.sort_by_key(|charge| charge.time);
        Ok(charges)
    }

    /// Stores new dossiers, all or none.
    pub fn add_dossiers(&self, dossiers: Vec<Dossier>) -> Result<()> {
        self.write(Durability::Disk, |change| {
            for dossier in dossiers {
                save(change, Dossier { id: 0, ..dossier })?;
            }
            Ok(())
        })
    }

    /// Changes a dossier in a way that costs nothing if a power cut takes it back.
    pub fn amend_dossier(&self, id: i64, amend: impl FnOnce(&mut Dossier)) -> Result<()> {
        self.write(Durability::Process, |change| update(change, id, amend))
    }

    /// Keeps the notary's signature: `appended` follows the base, and `card_value` is there if it lacks its timestamp.
    pub fn record_signature(
        &self,
        id: i64,
        signing: Signing,
        appended: &[u8],
        card_value: Option<&[u8]>,
    ) -> Result<()> {
        let signature = Part::Signature.pack(appended)?;
        let value = card_value.map(|value| Part::CardValue.pack(value)).transpose()?;
        self.write(Durability::Process, |change| {
            // A service's signature only ever gains its timestamp here.
            let spared = if signing.bought.is_some() { Part::Revocation.name() } else { "" };
            change.run("DELETE FROM parts WHERE dossier = ? AND name != ?", params![id, spared])?;
            store_signature(change, id, signing, &signature, value.as_ref())
        })
    }

    /// Puts on disk that a service is about to be asked for these deeds' signatures, or that it has made none.
    pub fn record_ordered(&self, ids: &[i64], may_be_signed: bool) -> Result<()> {
        self.write(Durability::Disk, |change| {
            ids.iter().try_for_each(|id| update(change, *id, |dossier| dossier.has_lost_bought = may_be_signed))
        })
    }

    /// Puts on disk the signatures that one approval has brought, all or none, each with this revocation data.
    pub fn record_purchase(&self, signatures: Vec<KeptSignature>, revocation: &[u8]) -> Result<()> {
        let revocation = (!revocation.is_empty()).then(|| Part::Revocation.pack(revocation)).transpose()?;
        self.write(Durability::Disk, |change| {
            for KeptSignature { dossier, signing, appended, card_value } in signatures {
                change.run("DELETE FROM parts WHERE dossier = ?", [dossier])?;
                let value = card_value.as_ref().map(|value| Part::CardValue.pack(value)).transpose()?;
                store_signature(change, dossier, signing, &Part::Signature.pack(&appended)?, value.as_ref())?;
                if let Some(revocation) = &revocation {
                    revocation.store(change, dossier)?;
                }
            }
            Ok(())
        })
    }

    /// Puts on disk that RT2 is about to be sent for this stamp.
    pub fn record_intent(&self, id: i64, stamp: &[u8], charge: Charge, excuses: &[Excuse]) -> Result<()> {
        let stamp = Part::Stamp.pack(stamp)?;
        self.write(Durability::Disk, |change| {
            for excuse in excuses {
                match *excuse {
                    Excuse::Fee { dossier, index } => update(change, dossier, |earlier| {
                        if let Some(fee) = earlier.fees.get_mut(index) {
                            fee.retried_by.get_or_insert(id);
                        }
                    })?,
                    Excuse::Namesake { dossier } => update(change, dossier, |namesake| namesake.terms.name.clear())?,
                }
            }
            stamp.store(change, id)?;
            update(change, id, |dossier| {
                if let Progress::Answered(signing) = &dossier.progress {
                    dossier.progress = Progress::Signed(signing.clone());
                }
                let book = dossier.terms.book.clone();
                dossier.fees.push(Fee { charge, book, is_delivered: false, retried_by: None, is_invoiced: None });
                dossier.bear_number();
            })
        })
    }

    /// RT2 was certainly not carried out, so the earlier fees stand in the way again.
    pub fn withdraw_intent(&self, id: i64, excuses: &[Excuse]) -> Result<()> {
        self.write(Durability::Disk, |change| {
            for excuse in excuses {
                let Excuse::Fee { dossier, index } = *excuse else { continue };
                update(change, dossier, |earlier| {
                    if let Some(fee) = earlier.fees.get_mut(index) {
                        fee.retried_by.take_if(|retry| *retry == id);
                    }
                })?;
            }
            update(change, id, |dossier| drop(dossier.fees.pop()))
        })
    }

    /// Notes whether the fee with this index, which gave no deed, is on the invoice.
    pub fn settle_fee(&self, id: i64, index: usize, is_invoiced: bool) -> Result<()> {
        self.write(Durability::Disk, |change| {
            update(change, id, |dossier| {
                if let Some(fee) = dossier.fees.get_mut(index) {
                    fee.is_invoiced = Some(is_invoiced);
                }
            })
        })
    }

    /// Losing this to a power cut is harmless: a rerun finds the kept answer, and the output.
    ///
    /// `evidence` is what the entry in `done` relies on.
    pub fn record_done(&self, id: i64, mut done: Done, evidence: &[std::sync::Arc<[u8]>]) -> Result<()> {
        self.write(Durability::Process, |change| {
            if let Some(entry) = &mut done.entry {
                for bytes in evidence {
                    entry.evidence.push(crate::log::keep_evidence(change, bytes)?.0);
                }
            }
            update(change, id, |dossier| {
                let transaction = done.entry.as_ref().map(|entry| &entry.transaction);
                if let Some(fee) = dossier.fees.iter_mut().rfind(|fee| Some(&fee.charge.transaction) == transaction) {
                    fee.is_delivered = true;
                }
                dossier.progress = Progress::Done(done);
                dossier.bear_number();
            })
        })
    }
}

fn store_signature(
    change: &Change,
    id: i64,
    signing: Signing,
    signature: &Packed,
    value: Option<&Packed>,
) -> Result<()> {
    for part in [Some(signature), value].into_iter().flatten() {
        part.store(change, id)?;
    }
    update(change, id, |dossier| {
        dossier.progress = if value.is_some() { Progress::Carded(signing) } else { Progress::Signed(signing) };
        dossier.has_lost_bought = false;
        dossier.bear_number();
    })
}

pub(crate) fn select(connection: &Connection, condition: &str, values: impl Params) -> Result<Vec<Dossier>> {
    let mut query = connection.prepare_cached(&format!("SELECT record FROM dossiers {condition} ORDER BY id"))?;
    let mut rows = query.query(values)?;
    let mut dossiers = Vec::new();
    while let Some(row) = rows.next()? {
        let json = row.get_ref(0)?.as_str().unwrap_or_default();
        dossiers.push(serde_json::from_str(json).map_err(|error| Error::Damaged(format!("a dossier: {error}")))?);
    }
    Ok(dossiers)
}

pub(crate) fn load(connection: &Connection, id: i64) -> Result<Dossier> {
    select(connection, "WHERE id = ?", [id])?.pop().ok_or_else(|| Error::Damaged(format!("no dossier {id}")))
}

pub(crate) fn update(change: &Change, id: i64, amend: impl FnOnce(&mut Dossier)) -> Result<()> {
    let mut dossier = load(change, id)?;
    amend(&mut dossier);
    save(change, dossier).map(drop)
}

/// Stores the dossier's next revision, under a new id if it has none.
pub(crate) fn save(change: &Change, mut dossier: Dossier) -> Result<Dossier> {
    if dossier.id == 0 {
        let sql = "SELECT 1 + coalesce(max(id), 0) FROM dossiers";
        dossier.id = change.prepare_cached(sql)?.query_row([], |row| row.get(0))?;
    }
    if dossier.revision == 0 || dossier.progress == Progress::Open {
        books::remember(change, &dossier.terms.book)?;
    }
    dossier.revision += 1;
    store(change, &dossier)?;
    Ok(dossier)
}

/// True if the database had an older state of it, or none.
pub(crate) fn store_if_newer(change: &Change, dossier: &Dossier) -> Result<bool> {
    let sql = "SELECT record ->> '$.revision' FROM dossiers WHERE id = ?";
    let known: Option<u32> = change.prepare_cached(sql)?.query_row([dossier.id], |row| row.get(0)).optional()?;
    let is_newer = known.is_none_or(|known| known < dossier.revision);
    if is_newer {
        books::remember(change, &dossier.terms.book)?;
        store(change, dossier)?;
    }
    Ok(is_newer)
}

fn store(change: &Change, dossier: &Dossier) -> Result<()> {
    let json = serde_json::to_string(dossier).map_err(|error| Error::Damaged(error.to_string()))?;
    let terms = &dossier.terms;
    let input = if terms.input.is_empty() { format!("/{}", terms.name) } else { terms.input.clone() };
    let output = dossier.done().map(|done| &done.sha256);
    let is_pending = dossier.done().is_some_and(|done| done.entry.is_some());
    let is_uncertain = dossier.uncertain_fees().next().is_some();
    change.run(
        "INSERT OR REPLACE INTO dossiers VALUES (?, ?, ?, ?, ?, ?)",
        params![dossier.id, input, output, is_pending, is_uncertain, json],
    )?;
    match dossier.number.as_ref().filter(|number| number.hold != Hold::Entered) {
        None => change.run("DELETE FROM numbers WHERE dossier = ?", [dossier.id])?,
        Some(number) => {
            let (Book { host, signer }, hold) = (&number.book, number.hold.name());
            let values = params![dossier.id, host, signer, number.year, number.value, hold, number.paper];
            change.run("INSERT OR REPLACE INTO numbers VALUES (?, ?, ?, ?, ?, ?, ?)", values)?;
        }
    }
    change.trail_dossier(&json);
    Ok(())
}

impl Hold {
    fn name(self) -> &'static str {
        match self {
            Self::Taken => "taken",
            Self::Borne => "borne",
            Self::Free => "free",
            Self::Void => "void",
            Self::Entered => "entered",
        }
    }
}
