//! The whole register as a folder of open formats, and back. docs/register.md describes the files.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Component, Path};

use petschaft_common::{Bytes, Code, Problem, Result, files, sha256_hex};
use petschaft_register::{Action, Charge, Dossier, Entry, LogLine};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::{Archive, Audit, table};

const SUMS: &str = "SHA256SUMS";
const LOG: &str = "log.jsonl";
const CHARGES: &str = "uncertain.json";
/// An export of schema 2 lacks it.
const JOURNAL: &str = "journal.jsonl";

/// An export's folder, with the SHA-256 of each file in it.
struct Folder<'a> {
    path: &'a Path,
    sums: BTreeMap<String, String>,
}

impl Archive<'_> {
    /// Writes all books. What is missing or damaged is left out, and named in the result.
    pub fn export(&self, path: &Path) -> Result<Audit> {
        if path.read_dir().is_ok_and(|mut entries| entries.next().is_some()) {
            return Err(Code::OutputExists.with("path", path));
        }
        self.note(Action::Export)?;
        let mut folder = Folder { path, sums: BTreeMap::new() };
        let (log, charges) = (self.database.log()?, self.database.undelivered_charges()?);
        let (entries, evidence) = contents(&log);
        for entry in &entries {
            // A copy that is damaged or missing is named by the check below.
            if let Ok((_, bytes)) = self.file_of(entry) {
                folder.write(format!("deeds/{}.pdf", entry.sha256), &bytes)?;
            }
        }
        for hash in evidence {
            if let Some(bytes) = self.database.evidence(&hash)? {
                folder.write(format!("evidence/{hash}.der"), &bytes)?;
            }
        }
        folder.write(LOG.into(), &json_lines(&log))?;
        let dossiers = self.database.all_dossiers()?;
        folder.write(JOURNAL.into(), &json_lines(&dossiers))?;
        folder.write(CHARGES.into(), serde_json::json!(charges).to_string().as_bytes())?;
        let settled = |is_invoiced: Option<bool>| {
            let fees = dossiers.iter().flat_map(|dossier| &dossier.fees).filter(|fee| fee.is_invoiced.is_some());
            let finding = |charge| fees.clone().find(|fee| fee.charge == charge).and_then(|fee| fee.is_invoiced);
            Vec::from_iter(charges.iter().filter(|charge| finding((*charge).clone()) == is_invoiced).cloned())
        };
        let table = table::csv(&entries, &settled(None), &settled(Some(true)), self.language);
        folder.write("register.csv".into(), table.as_bytes())?;
        // Written last, so that an export without it is known to be incomplete.
        let sums: String = folder.sums.iter().map(|(name, hash)| format!("{hash}  {name}\n")).collect();
        files::write_new(&path.join(SUMS), sums.as_bytes())?;
        self.audit(true)
    }

    /// Rebuilds an empty register. Nothing is entered unless every checksum and the log's chain hold.
    pub fn import(&self, path: &Path) -> Result<Audit> {
        if self.database.head()?.0 != 0 {
            return Err(Code::RegisterNotEmpty.into());
        }
        let folder = Folder::open(path)?;
        let log: Vec<LogLine> = folder.read_lines(LOG)?;
        let has_journal = folder.sums.contains_key(JOURNAL);
        let dossiers = if has_journal {
            folder.read_lines(JOURNAL)?
        } else {
            let charges: Vec<Vec<Charge>> = folder.read_lines(CHARGES)?;
            charges.into_iter().flatten().map(Dossier::of_named_charge).collect()
        };
        let mut new_copies = Vec::new();
        let replayed = self.take_files(&folder, &mut new_copies).and_then(|()| {
            let old_host = (!has_journal).then_some(self.book.host.as_str());
            self.database.replay(&log, dossiers, old_host).map_err(|error| match error {
                petschaft_register::Error::Damaged(_) => folder.damaged(LOG),
                other => other.into(),
            })
        });
        if let Err(problem) = replayed {
            for hash in new_copies {
                self.shelf.drop_copy(&hash);
            }
            return Err(problem);
        }
        self.remember_head()?;
        self.audit(true)
    }

    /// Notes each copy in `new_copies` as it is made, so that they can be taken back after an error.
    fn take_files(&self, folder: &Folder, new_copies: &mut Vec<String>) -> Result<()> {
        for (name, hash) in &folder.sums {
            if name.starts_with("deeds/") && self.shelf.keep_copy(&folder.read(name)?)? {
                new_copies.push(hash.clone());
            } else if name.starts_with("evidence/") {
                self.database.keep_evidence(&[&folder.read(name)?[..]])?;
            }
        }
        Ok(())
    }
}

impl<'a> Folder<'a> {
    /// Fails unless every file that is listed matches its checksum.
    fn open(path: &'a Path) -> Result<Self> {
        let mut folder = Self { path, sums: BTreeMap::new() };
        let text = petschaft_common::platform::read_text(&path.join(SUMS)).map_err(|_| folder.damaged(SUMS))?;
        for (hash, name) in text.lines().filter_map(|line| line.split_once("  ")) {
            folder.sums.insert(name.to_owned(), hash.to_owned());
        }
        for name in folder.sums.keys() {
            folder.read(name)?;
        }
        Ok(folder)
    }

    fn read(&self, name: &str) -> Result<Bytes> {
        let is_plain = Path::new(name).components().all(|part| matches!(part, Component::Normal(_)));
        let bytes = is_plain.then(|| Bytes::read(&self.path.join(name)).ok()).flatten();
        bytes.filter(|bytes| self.sums.get(name) == Some(&bytes.sha256_hex())).ok_or_else(|| self.damaged(name))
    }

    fn read_lines<T: DeserializeOwned>(&self, name: &str) -> Result<Vec<T>> {
        let bytes = self.read(name)?;
        let values = serde_json::Deserializer::from_slice(&bytes).into_iter();
        values.collect::<serde_json::Result<_>>().map_err(|_| self.damaged(name))
    }

    /// Versions of a deed can share a file, which is written once.
    fn write(&mut self, name: String, bytes: &[u8]) -> Result<()> {
        if !self.sums.contains_key(&name) {
            files::write_new(&self.path.join(&name), bytes)?;
            self.sums.insert(name, sha256_hex(bytes));
        }
        Ok(())
    }

    fn damaged(&self, name: &str) -> Problem {
        Code::ExportDamaged.with("path", self.path.join(name).as_path())
    }
}

fn json_lines(values: &[impl Serialize]) -> Vec<u8> {
    let mut lines = Vec::new();
    for value in values {
        serde_json::to_writer(&mut lines, value).expect("our records are JSON, and memory takes them");
        lines.push(b'\n');
    }
    lines
}

/// The entries of a log by number, and the hashes of all evidence that it relies on.
fn contents(log: &[LogLine]) -> (Vec<Entry>, BTreeSet<String>) {
    let actions: Vec<Action> = log.iter().filter_map(|line| Some(line.parse().ok()?.action)).collect();
    let evidence = actions.iter().flat_map(Action::evidence).cloned().collect();
    let mut entries: Vec<Entry> = actions.into_iter().filter_map(Action::into_entry).collect();
    entries.sort_by(|one, other| one.place().cmp(&other.place()));
    (entries, evidence)
}
