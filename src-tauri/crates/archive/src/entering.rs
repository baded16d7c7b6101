//! Enters deeds: those just sealed, those sealed elsewhere, and later versions.

use std::path::Path;

use petschaft_common::{Bytes, Code, Result, files, views};
use petschaft_deed::{Particulars, Provenance};
use petschaft_register::{Book, Done, Dossier, Entry, Progress};

use crate::{Archive, EntryView, FEE_CHF, Reader};

views! {
    /// What the notary adds to an entry. What is left out stays as it was; an empty text removes it.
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

impl Archive<'_> {
    /// Records in the journal that a dossier's deed exists, at its `target` if `is_stored`.
    ///
    /// Its entry waits there until the batch ends, or until a later run can make it.
    pub fn record_sealed(
        &self,
        dossier: &Dossier,
        bytes: &Bytes,
        particulars: &Particulars,
        is_stored: bool,
    ) -> Result<()> {
        let entry = Entry {
            title: dossier.title.clone(),
            parties: dossier.parties.clone(),
            ..self.describe(bytes, particulars, Path::new(&dossier.target), dossier.terms.book.clone())
        };
        let done = Done {
            sha256: entry.sha256.clone(),
            signing: dossier.signing().cloned(),
            is_mended: dossier.is_mended(),
            is_stored,
            entry: Some(Box::new(entry)),
        };
        self.database.record_done(dossier.id, done, &particulars.evidence)?;
        if self.shelf.keeps_copies && dossier.is_mended() {
            // Only a restore of the whole home would miss it.
            let _ = self.shelf.keep_terms(&bytes.sha256_hex(), &dossier.terms);
        }
        self.offer_copy(bytes);
        Ok(())
    }

    /// Keeps a copy of a deed whose bytes are at hand. If that fails, it is tried again when the entry is made.
    pub fn offer_copy(&self, bytes: &Bytes) {
        if self.shelf.keeps_copies {
            let _ = self.shelf.keep_copy(bytes);
        }
    }

    /// Makes the entries that the journal holds for sealed deeds. The error is a warning: they wait.
    pub fn enter_pending(&self) -> Result<()> {
        let enter = || -> Result<()> {
            let mut pending = Vec::new();
            for dossier in self.database.pending()? {
                pending.push((dossier.id, self.secure_copy(&dossier)?));
            }
            if pending.is_empty() {
                return Ok(());
            }
            self.database.enter_pending(&pending, self.now.year())?;
            self.remember_head()
        };
        enter().map_err(|cause| Code::RegisterPostponed.with("cause", cause))
    }

    /// Enters a deed that was sealed elsewhere, once it has been found valid.
    pub fn add(
        &self,
        read: Reader,
        path: &Path,
        description: &Description,
        succession: Option<&Succession>,
    ) -> Result<EntryView> {
        let bytes = Bytes::read(path)?;
        let known = self.database.entries_by_hash(&bytes.sha256_hex())?.pop();
        if let Some(known) = known.as_ref().filter(|_| succession.is_none()) {
            return Err(Code::EntryExists.with("name", known.name()));
        }
        let provenance = read(&bytes)?;
        if let Some(cause) = &provenance.doubt {
            return Err(Code::EntryNotValid.with("cause", cause.clone()));
        }
        let mut entry = self.describe_found(&bytes, &provenance, path)?;
        // A file that has an entry already has been paid for once.
        entry.fee_chf *= usize::from(known.is_none());
        if let Some(succession) = succession {
            entry = self.succeeding(entry, succession)?;
        }
        (entry.title, entry.parties) = description.over(entry.title, entry.parties);
        let is_new_copy = entry.has_copy && self.shelf.keep_copy(&bytes)?;
        let entered = self.enter_found(entry, &provenance);
        if entered.is_err() && is_new_copy {
            self.shelf.drop_copy(&bytes.sha256_hex());
        }
        Ok(self.view(&entered?))
    }

    /// A later version of an entry with the same file, and another title or other parties.
    pub fn amend(&self, description: &Description, succession: &Succession) -> Result<EntryView> {
        let newest = self.newest(succession)?;
        let mut entry = self.succeeding(Entry { fee_chf: 0, ..newest }, succession)?;
        (entry.title, entry.parties) = description.over(entry.title, entry.parties);
        Ok(self.view(&self.enter(entry)?))
    }

    /// The entry for a deed that comes without its journal, with the number on its page. Its evidence is stored.
    pub(crate) fn describe_found(&self, bytes: &Bytes, provenance: &Provenance, path: &Path) -> Result<Entry> {
        let Provenance { particulars, number, .. } = provenance;
        let named = number.as_ref().map(|number| &number.book.host).filter(|host| !host.is_empty());
        let book = Book { host: named.unwrap_or(&self.book.host).clone(), signer: particulars.signer.clone() };
        let mut entry = self.describe(bytes, particulars, path, book);
        if let Some(number) = number {
            (entry.year, entry.number) = (number.year, number.number);
        }
        entry.evidence = self.database.keep_evidence(&particulars.evidence)?;
        Ok(entry)
    }

    /// Enters such a deed. An order that the journal still takes for unfinished has its answer in it.
    pub(crate) fn enter_found(&self, entry: Entry, provenance: &Provenance) -> Result<Entry> {
        let book = entry.book.clone().unwrap_or_default();
        for uncertain in self.database.uncertain_dossiers(&book)? {
            let is_its_fee = |transaction: &str| !transaction.is_empty() && transaction == entry.transaction;
            if uncertain.fees.iter().any(|fee| is_its_fee(&fee.charge.transaction)) {
                self.database.amend_dossier(uncertain.id, |dossier| settle(dossier, &entry))?;
            }
        }
        for source in &provenance.sources {
            for dossier in self.database.dossiers_of(&source.sha256, "")? {
                let number = dossier.held_number().filter(|number| number.book.includes(&book));
                let has_its_number =
                    number.is_some_and(|number| (number.year, number.value) == (entry.year, entry.number));
                if has_its_number && dossier.terms.is_seal() && dossier.done().is_none() {
                    self.database.amend_dossier(dossier.id, |dossier| {
                        (dossier.number, dossier.progress) = (None, Progress::Open);
                    })?;
                }
            }
        }
        self.enter(entry)
    }

    /// As yet without a number, a description and evidence.
    fn describe(&self, bytes: &Bytes, particulars: &Particulars, path: &Path, book: Book) -> Entry {
        let day = particulars.time.to_zoned_datetime(self.now.time_zone().clone()).date();
        Entry {
            year: day.year(),
            number: 0,
            version: 1,
            reason: None,
            time: particulars.time,
            day,
            file_name: path.file_name().unwrap_or_default().to_string_lossy().into_owned(),
            path: files::absolute(path),
            sha256: bytes.sha256_hex(),
            signer: particulars.signer.clone(),
            canton: particulars.canton.clone(),
            transaction: particulars.transaction.clone(),
            fee_chf: FEE_CHF,
            title: None,
            parties: Vec::new(),
            has_copy: self.shelf.keeps_copies,
            evidence: Vec::new(),
            book: Some(book),
        }
    }

    /// Whether a pending deed has its copy now. One that was moved meanwhile is entered without, rather than not at all.
    fn secure_copy(&self, dossier: &Dossier) -> Result<bool> {
        let Some(entry) = dossier.done().and_then(|done| done.entry.as_ref()).filter(|entry| entry.has_copy) else {
            return Ok(false);
        };
        if self.has_copy(&entry.sha256) {
            return Ok(true);
        }
        let Some(bytes) = self.deed(&entry.sha256)? else { return Ok(false) };
        self.shelf.keep_copy(&bytes).map(|_| true)
    }

    fn newest(&self, succession: &Succession) -> Result<Entry> {
        let named = self.entry(&succession.replaces)?;
        Ok(self.versions(&named)?.pop().unwrap_or(named))
    }

    /// `entry` as the next version of another, with that one's description.
    fn succeeding(&self, entry: Entry, succession: &Succession) -> Result<Entry> {
        let Entry { year, number, version, book, title, parties, .. } = self.newest(succession)?;
        let reason = Some(tidy(&succession.reason).ok_or(Code::ReasonMissing)?);
        Ok(Entry { year, number, version: version + 1, book, title, parties, reason, ..entry })
    }

    fn enter(&self, entry: Entry) -> Result<Entry> {
        let entered = self.database.enter(vec![entry])?.remove(0);
        self.remember_head()?;
        Ok(entered)
    }
}

impl Description {
    /// This title and these parties, as far as they are given, in place of the earlier ones.
    pub fn over(&self, title: Option<String>, parties: Vec<String>) -> (Option<String>, Vec<String>) {
        let own_parties = || self.parties.iter().filter_map(|party| tidy(party)).collect();
        (self.title.as_deref().map_or(title, tidy), if self.parties.is_empty() { parties } else { own_parties() })
    }

    /// Without empty texts, for a new deed, where there is nothing to remove.
    pub fn given(&self) -> Self {
        let (title, parties) = self.over(None, Vec::new());
        Self { title, parties }
    }
}

/// The dossier's fee did give a deed, which `entry` is about to record.
fn settle(dossier: &mut Dossier, entry: &Entry) {
    for fee in dossier.fees.iter_mut().filter(|fee| fee.charge.transaction == entry.transaction) {
        fee.is_delivered = true;
    }
    if dossier.done().is_none() && !dossier.terms.input.is_empty() {
        let (signing, is_mended) = (dossier.signing().cloned(), dossier.is_mended());
        let done = Done { sha256: entry.sha256.clone(), signing, is_mended, is_stored: true, entry: None };
        (dossier.number, dossier.progress) = (None, Progress::Done(done));
    }
}

fn tidy(text: &str) -> Option<String> {
    Some(text.trim().to_owned()).filter(|text| !text.is_empty())
}
