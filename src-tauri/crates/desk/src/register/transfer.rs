//! The whole register as a folder of open formats, and back. docs/register.md describes the files.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use petschaft_pki::Hash;
use petschaft_register::{Action, Charge, Entry, LogLine};

use super::{Audit, Register, year};
use crate::{Code, Problem, Result, files};
use petschaft_common::Bytes;

const SUMS: &str = "SHA256SUMS";
const LOG: &str = "log.jsonl";
const CHARGES: &str = "uncertain.json";

impl Register<'_> {
    /// A damaged register is exported as far as it goes; the result says what is missing.
    pub fn export(&self, folder: &Path) -> Result<Audit> {
        if folder.read_dir().is_ok_and(|mut entries| entries.next().is_some()) {
            return Err(Code::OutputExists.with("path", folder));
        }
        self.note(Action::Export)?;
        let mut sums = BTreeMap::new();
        let mut write =
            |name: String, bytes: &[u8]| match sums.insert(name.clone(), hex::encode(Hash::Sha256.of(bytes))) {
                None => files::write_new(&folder.join(name), bytes),
                Some(_) => Ok(()),
            };
        let (log, charges) = (self.database.log()?, self.database.undelivered_charges()?);
        let (entries, evidence) = contents(&log);
        for (entry, bytes) in entries.iter().filter_map(|entry| Some((entry, self.file_of(entry).ok()?))) {
            write(format!("deeds/{}.pdf", entry.sha256), &bytes)?;
        }
        for hash in evidence {
            self.database.evidence(&hash)?.map(|bytes| write(format!("evidence/{hash}.der"), &bytes)).transpose()?;
        }
        write(
            LOG.into(),
            log.iter().map(|line| serde_json::json!(line).to_string() + "\n").collect::<String>().as_bytes(),
        )?;
        write(CHARGES.into(), serde_json::json!(charges).to_string().as_bytes())?;
        write("register.csv".into(), year::table(&entries, &charges, self.desk.language).as_bytes())?;
        // Written last, so that an export without it is known to be incomplete.
        files::write_new(
            &folder.join(SUMS),
            sums.iter().map(|(name, hash)| format!("{hash}  {name}\n")).collect::<String>().as_bytes(),
        )?;
        self.check()
    }

    /// Rebuilds an empty register. Nothing is entered unless every checksum and the log's chain hold.
    pub fn import(&self, folder: &Path) -> Result<Audit> {
        if self.database.head()?.0 != 0 {
            return Err(Code::RegisterNotEmpty.into());
        }
        let damaged = |name: &str| Code::ExportDamaged.with("path", folder.join(name).as_path());
        let sums = std::fs::read_to_string(folder.join(SUMS)).map_err(|_| damaged(SUMS))?;
        let sums: BTreeMap<&str, &str> =
            sums.lines().filter_map(|line| line.split_once("  ")).map(|(hash, name)| (name, hash)).collect();
        let read = |name: &str| {
            let is_plain = Path::new(name).components().all(|part| matches!(part, std::path::Component::Normal(_)));
            let bytes = is_plain.then(|| Bytes::read(&folder.join(name)).ok()).flatten();
            bytes
                .filter(|bytes| sums.get(name) == Some(&hex::encode(bytes.sha256()).as_str()))
                .ok_or_else(|| damaged(name))
        };
        sums.keys().try_for_each(|name| read(name).map(drop))?;
        let log: Vec<LogLine> = serde_json::Deserializer::from_slice(&read(LOG)?)
            .into_iter()
            .collect::<std::result::Result<_, _>>()
            .map_err(|_| damaged(LOG))?;
        let charges: Vec<Charge> = serde_json::from_slice(&read(CHARGES)?).map_err(|_| damaged(CHARGES))?;
        for name in sums.keys().filter(|name| name.starts_with("deeds/")) {
            self.keep_copy(&read(name)?)?;
        }
        for name in sums.keys().filter(|name| name.starts_with("evidence/")) {
            self.database.keep_evidence(&[&read(name)?])?;
        }
        self.database.replay(&log, &charges).map_err(|error| match error {
            petschaft_register::Error::Damaged(_) => damaged(LOG),
            other => Problem::from(other),
        })?;
        self.remember_head()?;
        self.check()
    }
}

/// The entries of a log, and the hashes of all evidence that it relies on.
fn contents(log: &[LogLine]) -> (Vec<Entry>, BTreeSet<String>) {
    let actions: Vec<Action> = log.iter().filter_map(|line| Some(line.parse().ok()?.action)).collect();
    let evidence = actions.iter().flat_map(Action::evidence).cloned().collect();
    (actions.into_iter().filter_map(Action::into_entry).collect(), evidence)
}
