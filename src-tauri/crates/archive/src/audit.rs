//! Checks the register as a whole, and shows its log.

use petschaft_common::messages::{iso_time, swiss_time};
use petschaft_common::{Code, Notice, Problem, Result, views};
use petschaft_register::{Action, Damage, Record};

use crate::Archive;

views! {
    /// The line of `register check`.
    pub struct Audit {
        pub intact: bool,
        pub entries: usize,
        pub records: usize,
        /// What is damaged.
        pub problems: Vec<Notice>,
    }

    /// A line of `register log`.
    pub struct LogView {
        pub sequence: usize,
        pub time: String,
        pub action: String,
        /// The deed or the year concerned.
        pub subject: Option<String>,
        pub hash: String,
        /// The above in words.
        pub text: String,
    }
}

impl Archive<'_> {
    /// Covers all books.
    pub fn check(&self) -> Result<Audit> {
        self.audit(false)
    }

    /// Oldest first; only the records about `deed`, if one is named.
    pub fn log(&self, deed: Option<&str>) -> Result<Vec<LogView>> {
        let wanted = deed.map(|name| self.entry(name)).transpose()?;
        let mut views = Vec::new();
        for line in self.database.log()? {
            let Record { time, action } = line.parse()?;
            let (action, subject, book) = match action {
                Action::Enter { entry } => ("enter", Some(entry.name()), entry.book),
                Action::Renew { .. } => ("renew", None, None),
                Action::Close { year, book } => ("close", Some(year.to_string()), book),
                Action::Get { deed, book } => ("get", Some(deed), book),
                Action::Evidence { deed, book } => ("evidence", Some(deed), book),
                Action::Export => ("export", None, None),
                Action::Import => ("import", None, None),
                Action::Recover { lost } => ("recover", Some(lost.to_string()), None),
            };
            let name = subject.clone().unwrap_or_default();
            let is_shown = match &wanted {
                Some(entry) => {
                    book == entry.book && name.split('.').next() == Some(&format!("{}/{}", entry.number, entry.year))
                }
                None => book.is_none_or(|book| book.includes(&self.book)),
            };
            if is_shown {
                let text = self.language.text(&format!("logged-{action}"), &[("name", name.into())]);
                views.push(LogView {
                    sequence: line.sequence as usize,
                    time: iso_time(time),
                    action: action.into(),
                    subject,
                    hash: line.hash,
                    text: format!("{}  {text}", swiss_time(time)),
                });
            }
        }
        Ok(views)
    }

    /// With `all_files`, a deed's file must be there even if no copy of it was to be kept.
    pub(crate) fn audit(&self, all_files: bool) -> Result<Audit> {
        let mut problems: Vec<Problem> = Vec::new();
        if self.database.is_behind()? {
            problems.push(Code::RegisterBehind.into());
        }
        problems.extend(self.database.audit()?.into_iter().map(describe));
        problems.extend(self.lost_head()?.map(|record| Code::LogDamaged.detail(record)));
        let log = self.database.log()?;
        let entries: Vec<_> = log.iter().filter_map(|line| line.parse().ok()?.action.into_entry()).collect();
        for entry in entries.iter().filter(|entry| entry.has_copy || all_files) {
            problems.extend(self.file_of(entry).err());
        }
        problems.extend(self.audit_renewals().unwrap_or_else(|problem| vec![problem]));
        Ok(Audit {
            intact: problems.is_empty(),
            entries: entries.len(),
            records: log.len(),
            problems: self.language.say_all(&problems),
        })
    }
}

fn describe(damage: Damage) -> Problem {
    match damage {
        Damage::Database(detail) => Code::RegisterDamaged.detail(detail),
        Damage::Log(record) => Code::LogDamaged.detail(record),
        Damage::Index(record) => Code::IndexDamaged.detail(record),
        Damage::Evidence(hash) => Code::EvidenceDamaged.detail(hash),
    }
}
