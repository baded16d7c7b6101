//! The deed register: every sealed deed, a write-once copy of it, and the evidence that keeps it provable.
#![forbid(unsafe_code)]

mod audit;
mod entering;
mod evidence;
mod fees;
mod recovery;
mod shelf;
mod table;
mod transfer;
mod year;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use jiff::ZonedDateTime;
use jiff::civil::Date;
use petschaft_common::messages::{iso_time, swiss_time};
use petschaft_common::{Bytes, Code, Language, Problem, Result, files, views};
use petschaft_deed::Provenance;
use petschaft_register::{Action, Book, Database, Entry, Query, parse_name};

pub use audit::{Audit, LogView};
pub use entering::{Description, Succession};
pub use evidence::{RenewalStatus, kept_evidence};
pub use fees::FeeView;
pub use recovery::FoundOutput;
pub use shelf::Shelf;
pub use year::{NumberState, UncertainCharge, UnenteredNumber, YearReport};

/// For each confirmation (EÖBV Art. 21).
pub const FEE_CHF: usize = 2;

views! {
    /// A line of `register find`, `show`, `history` and `add`.
    pub struct EntryView {
        /// Such as `17/2026`, or `17/2026.2` for a later version.
        pub name: String,
        pub year: i16,
        pub number: u32,
        pub version: u32,
        /// The name of the version that it replaces.
        pub replaces: Option<String>,
        pub reason: Option<String>,
        /// Of sealing, in RFC 3339.
        pub time: String,
        /// The same as people write it.
        pub sealed: String,
        pub file_name: String,
        pub sha256: String,
        pub signer: String,
        /// Of the UPReg that sealed it.
        pub host: String,
        pub canton: String,
        pub transaction: String,
        pub fee_chf: usize,
        pub title: Option<String>,
        pub parties: Vec<String>,
        /// The copy, or else where the file was when it was entered.
        pub path: String,
    }

    #[derive(Default)]
    pub struct Search {
        pub text: String,
        /// `31.12.2026` or `2026-12-31`.
        pub from: Option<String>,
        pub until: Option<String>,
        /// Of the number.
        pub year: Option<i16>,
        pub limit: Option<usize>,
    }
}

/// The register of one home, as one command sees it.
pub struct Archive<'a> {
    pub database: &'a Database,
    pub shelf: Shelf,
    /// Names such as `17/2026` are those of this book. Without a signer, of all the books at its host.
    pub book: Book,
    pub language: Language,
    /// In the notary's time zone.
    pub now: ZonedDateTime,
}

/// Verifies a deed, and tells where it came from.
pub type Reader<'r> = &'r dyn Fn(&Bytes) -> Result<Provenance>;

impl Archive<'_> {
    /// Brings an older database up to date from the trail, and makes the entries that an earlier run could not.
    /// Gives what the user should know about that.
    pub fn catch_up(&self) -> Result<Vec<Problem>> {
        let mut notes = Vec::new();
        if self.database.catch_up(self.lost_head()?.is_some())? {
            notes.push(Code::RegisterCaughtUp.into());
        }
        self.database.take_up_answers()?;
        notes.extend(self.enter_pending().err());
        Ok(notes)
    }

    /// Those who have a book at this host. The one run of numbers of schema 2 counts as one book.
    pub fn signers(&self) -> Result<Vec<String>> {
        let (books, host) = (self.database.books()?, &self.book.host);
        let has_old = books.iter().any(|book| book.host == *host) && self.database.has_old_rows_at(host)?;
        let here = books.into_iter().filter(|book| book.host == *host || (has_old && book.host.is_empty()));
        Ok(here.map(|book| book.signer).collect::<BTreeSet<_>>().into_iter().collect())
    }

    /// Highest number first.
    pub fn find(&self, search: &Search) -> Result<Vec<EntryView>> {
        let (from, until) = (day(search.from.as_deref())?, day(search.until.as_deref())?);
        let query = Query { text: search.text.clone(), from, until, year: search.year, limit: search.limit };
        Ok(self.database.find(&self.book, &query)?.iter().map(|entry| self.view(entry)).collect())
    }

    /// The years from this one back to the book's first.
    pub fn years(&self) -> Result<Vec<i16>> {
        let first = self.database.first_year(&self.book)?.unwrap_or(i16::MAX).min(self.now.year());
        Ok((first..=self.now.year()).rev().collect())
    }

    /// The entry, once its file has been found unaltered.
    pub fn show(&self, name: &str) -> Result<EntryView> {
        let entry = self.entry(name)?;
        let (path, _) = self.file_of(&entry)?;
        Ok(EntryView { path: path.display().to_string(), ..self.view(&entry) })
    }

    /// All versions, oldest first.
    pub fn history(&self, name: &str) -> Result<Vec<EntryView>> {
        Ok(self.versions(&self.entry(name)?)?.iter().map(|entry| self.view(entry)).collect())
    }

    /// Writes the deed to `target`, or into it if that is a folder.
    pub fn get(&self, name: &str, target: &Path) -> Result<PathBuf> {
        let entry = self.entry(name)?;
        let path = within(target, &entry.file_name);
        files::write_new(&path, &self.file_of(&entry)?.1)?;
        self.note(Action::Get { deed: entry.name(), book: entry.book })?;
        Ok(path)
    }

    /// The deed with this SHA-256: its copy, or the file at a place where it was once stored.
    pub fn deed(&self, sha256: &str) -> Result<Option<Bytes>> {
        let mut places = vec![self.shelf.copy_path(sha256)];
        places.extend(self.outputs_of(sha256)?);
        Ok(first_with_hash(places, sha256).map(|(_, bytes)| bytes))
    }

    /// Whether the deed with this SHA-256 has a copy.
    pub fn has_copy(&self, sha256: &str) -> bool {
        self.shelf.copy_path(sha256).exists()
    }

    /// By its name, where the newest version is meant unless one is named; or by the start of its SHA-256.
    fn entry(&self, name: &str) -> Result<Entry> {
        let unknown = || Code::EntryUnknown.with("name", name);
        let Some((year, number, version)) = parse_name(name) else {
            let found =
                if name.len() >= 12 { self.database.entries_by_hash(&name.to_lowercase())? } else { Vec::new() };
            return found.into_iter().next_back().ok_or_else(unknown);
        };
        let versions = self.database.history(&self.book, year, number)?;
        if versions.iter().any(|entry| entry.book != versions[0].book) {
            return Err(self.ambiguous()?);
        }
        versions.into_iter().rfind(|entry| version.is_none_or(|version| entry.version == version)).ok_or_else(unknown)
    }

    /// All versions of this entry's deed, oldest first.
    fn versions(&self, entry: &Entry) -> Result<Vec<Entry>> {
        let book = entry.book.clone().unwrap_or_default();
        let mut versions = self.database.history(&book, entry.year, entry.number)?;
        versions.retain(|version| version.book == entry.book);
        Ok(versions)
    }

    fn ambiguous(&self) -> Result<Problem> {
        Ok(Code::BookAmbiguous.with("known", self.signers()?.join("; ")))
    }

    /// The copy; or, where none is kept, the file at a place where it was stored.
    fn file_of(&self, entry: &Entry) -> Result<(PathBuf, Bytes)> {
        let mut places = vec![self.shelf.copy_path(&entry.sha256)];
        if !entry.has_copy {
            places.extend(self.outputs_of(&entry.sha256)?);
            places.push(PathBuf::from(&entry.path));
        }
        first_with_hash(places, &entry.sha256).ok_or_else(|| {
            let path = self.path_of(entry);
            let code = if path.exists() { Code::CopyAltered } else { Code::CopyMissing };
            code.with("name", entry.name()).with("path", path.as_path())
        })
    }

    fn outputs_of(&self, sha256: &str) -> Result<Vec<PathBuf>> {
        let dossiers = self.database.dossiers_with_output(sha256)?;
        Ok(dossiers.into_iter().map(|dossier| PathBuf::from(dossier.target)).collect())
    }

    fn path_of(&self, entry: &Entry) -> PathBuf {
        let copy = self.shelf.copy_path(&entry.sha256);
        if entry.has_copy || copy.exists() { copy } else { PathBuf::from(&entry.path) }
    }

    fn note(&self, action: Action) -> Result<()> {
        self.database.note(action)?;
        self.remember_head()
    }

    /// The record that the head names, if the log lacks it.
    fn lost_head(&self) -> Result<Option<i64>> {
        let Some((record, hash)) = self.shelf.head() else { return Ok(None) };
        Ok((!self.database.has_record(record, &hash)?).then_some(record))
    }

    /// A head that the log no longer reaches is the only trace of that loss, so only a recovery replaces it.
    fn remember_head(&self) -> Result<()> {
        if self.lost_head()?.is_some() { Ok(()) } else { self.shelf.write_head(self.database.head()?) }
    }

    fn view(&self, entry: &Entry) -> EntryView {
        let Entry { year, number, version, time, fee_chf, .. } = *entry;
        EntryView {
            name: entry.name(),
            year,
            number,
            version,
            replaces: (version > 1).then(|| format!("{number}/{year}.{}", version - 1)),
            reason: entry.reason.clone(),
            time: iso_time(time),
            sealed: swiss_time(time),
            file_name: entry.file_name.clone(),
            sha256: entry.sha256.clone(),
            signer: entry.signer.clone(),
            host: entry.book.as_ref().map_or(&self.book.host, |book| &book.host).clone(),
            canton: entry.canton.clone(),
            transaction: entry.transaction.clone(),
            fee_chf,
            title: entry.title.clone(),
            parties: entry.parties.clone(),
            path: self.path_of(entry).display().to_string(),
        }
    }
}

fn first_with_hash(places: Vec<PathBuf>, sha256: &str) -> Option<(PathBuf, Bytes)> {
    let read = |path: PathBuf| Bytes::read(&path).ok().map(|bytes| (path, bytes));
    places.into_iter().filter_map(read).find(|(_, bytes)| bytes.sha256_hex() == sha256)
}

/// `31.12.2026` or `2026-12-31`; none if nothing is typed.
fn day(typed: Option<&str>) -> Result<Option<Date>> {
    let Some(text) = typed.map(str::trim).filter(|text| !text.is_empty()) else { return Ok(None) };
    match text.parse().or_else(|_| Date::strptime("%d.%m.%Y", text)) {
        Ok(day) if day.year() > 999 => Ok(Some(day)),
        _ => Err(Code::DateUnreadable.detail(text)),
    }
}

/// `target`, or the file `name` within it if it is a folder.
fn within(target: &Path, name: &str) -> PathBuf {
    if target.is_dir() {
        // The name may be from a register that was kept on another system.
        let name = if cfg!(windows) { petschaft_common::platform::windows_name(name) } else { name.to_owned() };
        target.join(Path::new(&name).file_name().unwrap_or("deed.pdf".as_ref()))
    } else {
        target.to_owned()
    }
}
