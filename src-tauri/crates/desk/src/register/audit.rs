//! Checks the register as a whole, and shows its log.

use petschaft_register::{Action, Damage, Record};

use super::Register;
use crate::messages::{iso_time, swiss_time};
use crate::{Code, Notice, Problem, Result, files};

/// The log's last record, kept outside the database: a chain alone cannot show that its end was cut off.
const HEAD: &str = "register.head";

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

impl Register<'_> {
    pub fn check(&self) -> Result<Audit> {
        let describe = |damage| match damage {
            Damage::Database(detail) => Code::RegisterDamaged.detail(detail),
            Damage::Log(record) => Code::LogDamaged.detail(record),
            Damage::Index(record) => Code::IndexDamaged.detail(record),
            Damage::Evidence(hash) => Code::EvidenceDamaged.detail(hash),
        };
        let mut problems: Vec<Problem> = self.database.audit()?.into_iter().map(describe).collect();
        let log = self.database.log()?;
        if let Some((record, _)) = self
            .remembered_head()
            .filter(|(record, hash)| !log.iter().any(|line| line.sequence == *record && line.hash == *hash))
        {
            problems.push(Code::LogDamaged.detail(record));
        }
        let entries: Vec<_> = log.iter().filter_map(|line| line.parse().ok()?.action.into_entry()).collect();
        problems.extend(entries.iter().filter(|entry| entry.has_copy).filter_map(|entry| self.file_of(entry).err()));
        problems.extend(self.audit_renewals().unwrap_or_else(|problem| vec![problem]));
        Ok(Audit {
            intact: problems.is_empty(),
            entries: entries.len(),
            records: log.len(),
            problems: self.desk.language.say_all(&problems),
        })
    }

    /// Oldest first; only the records about `deed`, if one is named.
    pub fn log(&self, deed: Option<&str>) -> Result<Vec<LogView>> {
        let wanted =
            deed.map(|name| self.entry(name).map(|entry| format!("{}/{}", entry.number, entry.year))).transpose()?;
        let mut views = Vec::new();
        for line in self.database.log()? {
            let Record { time, action } = line.parse()?;
            let (action, subject) = match action {
                Action::Enter { entry } => ("enter", Some(entry.name())),
                Action::Renew { .. } => ("renew", None),
                Action::Close { year } => ("close", Some(year.to_string())),
                Action::Get { deed } => ("get", Some(deed)),
                Action::Evidence { deed } => ("evidence", Some(deed)),
                Action::Export => ("export", None),
                Action::Import => ("import", None),
            };
            if wanted
                .as_ref()
                .is_none_or(|wanted| subject.as_ref().is_some_and(|subject| subject.split('.').next() == Some(wanted)))
            {
                let text = self
                    .desk
                    .language
                    .text(&format!("logged-{action}"), &[("name", subject.clone().unwrap_or_default().into())]);
                let text = format!("{}  {text}", swiss_time(time));
                views.push(LogView {
                    sequence: line.sequence as usize,
                    time: iso_time(time),
                    action: action.into(),
                    subject,
                    hash: line.hash,
                    text,
                });
            }
        }
        Ok(views)
    }

    /// A head that the log no longer reaches is the only trace of that loss, so it is never replaced.
    pub(super) fn remember_head(&self) -> Result<()> {
        if self.remembered_head().map(|(record, hash)| self.database.has_record(record, &hash)).transpose()?
            == Some(false)
        {
            return Ok(());
        }
        let (record, hash) = self.database.head()?;
        files::replace(&self.desk.home.path().join(HEAD), format!("{record} {hash}\n").as_bytes())
    }

    fn remembered_head(&self) -> Option<(i64, String)> {
        let text = std::fs::read_to_string(self.desk.home.path().join(HEAD)).ok()?;
        text.trim().split_once(' ').and_then(|(record, hash)| Some((record.parse().ok()?, hash.to_owned())))
    }
}
