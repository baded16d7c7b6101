//! Enters deeds: those just sealed, those sealed elsewhere, and later versions.

use std::path::Path;

use jiff::Timestamp;
use jiff::tz::TimeZone;
use petschaft_register::Entry;

use super::{EntryView, Register, this_year};
use crate::batch::FEE_CHF;
use crate::verify::{Evidence, Verdict, Verification, Verifier};
use crate::{Code, Result, files};
use petschaft_common::Bytes;

views! {
    /// What the notary adds to an entry.
    #[derive(Default)]
    pub struct Description {
        pub title: Option<String>,
        pub parties: Vec<String>,
    }

    /// Makes an entry a later version of another.
    pub struct Succession {
        /// Such as `17/2026`.
        pub replaces: String,
        pub reason: String,
    }
}

impl Register<'_> {
    /// Enters a deed that was sealed elsewhere, once it has been found valid.
    pub fn add(
        &self,
        verifier: &Verifier,
        path: &Path,
        description: &Description,
        succession: Option<&Succession>,
    ) -> Result<EntryView> {
        let bytes = Bytes::read(path)?;
        let known = self.database.entries_by_hash(&hex::encode(bytes.sha256()))?.pop();
        if let Some(known) = known.as_ref().filter(|_| succession.is_none()) {
            return Err(Code::EntryExists.with("name", known.name()));
        }
        let verification = verifier.verify(&bytes, Evidence::default())?;
        let findings = verification.findings();
        if let Some(cause) = findings.first(findings.verdict()).filter(|_| findings.verdict() != Verdict::Valid) {
            return Err(Code::EntryNotValid.with("cause", cause.clone()));
        }
        let mut entry = self.describe(&verification, path, description)?;
        // A file that has an entry already has been paid for once.
        entry.fee_chf *= usize::from(known.is_none());
        if entry.has_copy {
            self.keep_copy(&bytes)?;
        }
        self.enter(entry, succession)
    }

    /// A later version of an entry with the same file, and another title or other parties.
    pub fn amend(&self, description: &Description, succession: &Succession) -> Result<EntryView> {
        let Description { title, parties } = description.tidy();
        self.enter(Entry { title, parties, fee_chf: 0, ..self.entry(&succession.replaces)? }, Some(succession))
    }

    /// The entry for a deed, as yet without a number. Its evidence is stored at once.
    pub(crate) fn describe(
        &self,
        verification: &Verification,
        path: &Path,
        description: &Description,
    ) -> Result<Entry> {
        let deed = verification.deed.as_ref().ok_or(Code::EntryNotSealed)?;
        let (notary, seal) =
            (deed.notary.map(|index| &verification.signatures[index]), &verification.signatures[deed.seal]);
        let time = seal.time.or(notary.and_then(|notary| notary.time)).unwrap_or_else(Timestamp::now);
        let day = time.to_zoned_datetime(TimeZone::system()).date();
        let Description { title, parties } = description.tidy();
        Ok(Entry {
            year: day.year(),
            number: 0,
            version: 1,
            reason: None,
            file_name: path.file_name().unwrap_or_default().to_string_lossy().into_owned(),
            path: std::path::absolute(path).unwrap_or_else(|_| path.to_owned()).to_string_lossy().into_owned(),
            sha256: hex::encode(verification.sha256),
            signer: notary.and_then(|notary| notary.signer.as_ref()).map(|signer| signer.holder()).unwrap_or_default(),
            canton: deed
                .reason
                .iter()
                .flat_map(|reason| &reason.offices)
                .next()
                .map(|office| office.canton.clone())
                .unwrap_or_default(),
            transaction: deed.reason.as_ref().map(|reason| reason.transaction.clone()).unwrap_or_default(),
            fee_chf: FEE_CHF,
            has_copy: self.desk.settings.register.copies,
            evidence: self.keep_evidence(verification.signatures.iter().flat_map(|signature| signature.evidence()))?,
            time,
            day,
            title,
            parties,
        })
    }

    /// Writes the copy unless it is there. It is named by its hash, and read-only.
    pub(crate) fn keep_copy(&self, bytes: &Bytes) -> Result<()> {
        let path = self.copy_path(&hex::encode(bytes.sha256()));
        if path.exists() { Ok(()) } else { files::write_once(&path, bytes) }
    }

    /// Makes the entries that the journal holds for sealed deeds.
    pub(crate) fn enter_pending(&self) -> Result<()> {
        let mut pending = self.database.pending_entries()?;
        if pending.is_empty() {
            return Ok(());
        }
        for (_, entry) in
            pending.iter_mut().filter(|(_, entry)| entry.has_copy && !self.copy_path(&entry.sha256).exists())
        {
            // If the deed has been moved since, it is entered without a copy rather than not at all.
            entry.has_copy = false;
            if let Ok(bytes) = self.file_of(entry) {
                self.keep_copy(&bytes)?;
                entry.has_copy = true;
            }
        }
        self.database.enter_pending(pending, this_year())?;
        self.remember_head()
    }

    fn enter(&self, mut entry: Entry, succession: Option<&Succession>) -> Result<EntryView> {
        if let Some(Succession { replaces, reason }) = succession {
            let named = self.entry(replaces)?;
            let newest = self.database.history(named.year, named.number)?.pop().unwrap_or(named);
            let reason =
                Some(reason.trim().to_owned()).filter(|reason| !reason.is_empty()).ok_or(Code::ReasonMissing)?;
            entry = Entry {
                year: newest.year,
                number: newest.number,
                version: newest.version + 1,
                reason: Some(reason),
                ..entry
            };
            if entry.title.is_none() && entry.parties.is_empty() {
                (entry.title, entry.parties) = (newest.title, newest.parties);
            }
        }
        let entered = self.database.enter(vec![entry])?;
        self.remember_head().map(|()| self.view(&entered[0]))
    }
}

impl Description {
    fn tidy(&self) -> Self {
        let tidy = |text: &String| Some(text.trim().to_owned()).filter(|text| !text.is_empty());
        Self { title: self.title.as_ref().and_then(tidy), parties: self.parties.iter().filter_map(tidy).collect() }
    }
}
