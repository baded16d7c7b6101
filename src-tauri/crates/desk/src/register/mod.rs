//! The deed register: every sealed deed, a write-once copy of it, and the evidence that keeps it provable.

mod audit;
mod entering;
mod evidence;
mod transfer;
mod year;

use std::path::{Path, PathBuf};

use petschaft_register::{Action, Database, Entry, Query, parse_name};

pub use audit::{Audit, LogView};
pub use entering::{Description, Succession};
pub use evidence::RenewalStatus;
pub use year::{UncertainCharge, YearReport};

use crate::messages::{iso_time, swiss_time};
use crate::{Code, Desk, Problem, Result, files};
use petschaft_common::Bytes;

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
        pub limit: Option<usize>,
    }
}

pub struct Register<'d> {
    desk: &'d Desk,
    database: &'d Database,
}

impl Desk {
    /// Also makes the entries that an earlier run could not; what still stands in their way is returned.
    pub fn register(&self) -> Result<(Register<'_>, Option<Problem>)> {
        let register = Register::of(self)?;
        let postponed = register.enter_pending().err().map(|cause| Code::RegisterPostponed.with("cause", cause));
        Ok((register, postponed))
    }
}

impl<'d> Register<'d> {
    pub(crate) fn of(desk: &'d Desk) -> Result<Self> {
        Ok(Self { desk, database: desk.database()? })
    }

    pub fn find(&self, search: &Search) -> Result<Vec<EntryView>> {
        let day = |text: &Option<String>| {
            let typed = text.as_deref().map(str::trim).filter(|text| !text.is_empty());
            let parse = |text: &str| {
                text.parse()
                    .or_else(|_| jiff::civil::Date::strptime("%d.%m.%Y", text))
                    .ok()
                    .filter(|day| day.year() > 999)
            };
            typed.map(|text| parse(text).ok_or_else(|| Code::DateUnreadable.detail(text))).transpose()
        };
        let query = Query {
            text: search.text.clone(),
            from: day(&search.from)?,
            until: day(&search.until)?,
            limit: search.limit,
        };
        Ok(self.database.find(&query)?.iter().map(|entry| self.view(entry)).collect())
    }

    /// The entry, once its file has been found unaltered.
    pub fn show(&self, name: &str) -> Result<EntryView> {
        let entry = self.entry(name)?;
        self.file_of(&entry).map(|_| self.view(&entry))
    }

    /// All versions, oldest first.
    pub fn history(&self, name: &str) -> Result<Vec<EntryView>> {
        let entry = self.entry(name)?;
        Ok(self.database.history(entry.year, entry.number)?.iter().map(|entry| self.view(entry)).collect())
    }

    /// Writes the deed to `target`, or into it if that is a folder.
    pub fn get(&self, name: &str, target: &Path) -> Result<PathBuf> {
        let entry = self.entry(name)?;
        let path = within(target, &entry.file_name);
        files::write_new(&path, &self.file_of(&entry)?)?;
        self.note(Action::Get { deed: entry.name() }).map(|()| path)
    }

    /// By its name, where the newest version is meant unless one is named; or by the start of its SHA-256.
    fn entry(&self, name: &str) -> Result<Entry> {
        let found = match parse_name(name) {
            Some((year, number, version)) => self
                .database
                .history(year, number)?
                .into_iter()
                .rfind(|entry| version.is_none_or(|version| entry.version == version)),
            None if name.len() >= 12 => self.database.entries_by_hash(&name.to_lowercase())?.pop(),
            None => None,
        };
        found.ok_or_else(|| Code::EntryUnknown.with("name", name))
    }

    /// The copy; or, where none is kept, the file at the place where it was entered.
    fn file_of(&self, entry: &Entry) -> Result<Bytes> {
        let path = self.path_of(entry);
        let damaged = |code: Code| code.with("name", entry.name()).with("path", path.as_path());
        let bytes = Bytes::read(&path).map_err(|_| damaged(Code::CopyMissing))?;
        if hex::encode(bytes.sha256()) == entry.sha256 { Ok(bytes) } else { Err(damaged(Code::CopyAltered)) }
    }

    fn path_of(&self, entry: &Entry) -> PathBuf {
        if entry.has_copy { self.copy_path(&entry.sha256) } else { PathBuf::from(&entry.path) }
    }

    fn copy_path(&self, sha256: &str) -> PathBuf {
        // An imported log is a stranger's text, so only hex digits become a path.
        let name: String = sha256.chars().filter(char::is_ascii_hexdigit).collect();
        self.desk
            .home
            .resolve(&self.desk.settings.register.folder)
            .join(name.get(..1).unwrap_or("0"))
            .join(format!("{name}.pdf"))
    }

    fn note(&self, action: Action) -> Result<()> {
        self.database.note(action)?;
        self.remember_head()
    }

    fn view(&self, entry: &Entry) -> EntryView {
        let Entry {
            year,
            number,
            version,
            reason,
            time,
            file_name,
            sha256,
            signer,
            canton,
            transaction,
            fee_chf,
            title,
            parties,
            ..
        } = entry.clone();
        let replaces = (version > 1).then(|| format!("{number}/{year}.{}", version - 1));
        let (name, path, sealed) = (entry.name(), self.path_of(entry).display().to_string(), swiss_time(time));
        EntryView {
            name,
            year,
            number,
            version,
            replaces,
            reason,
            time: iso_time(time),
            sealed,
            file_name,
            sha256,
            signer,
            canton,
            transaction,
            fee_chf,
            title,
            parties,
            path,
        }
    }
}

/// `target`, or the file `name` within it if it is a folder.
fn within(target: &Path, name: &str) -> PathBuf {
    if target.is_dir() {
        target.join(Path::new(name).file_name().unwrap_or("deed.pdf".as_ref()))
    } else {
        target.to_owned()
    }
}

fn this_year() -> i16 {
    jiff::ZonedDateTime::now().year()
}
