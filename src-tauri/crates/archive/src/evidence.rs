//! Evidence that lives beside the deeds, since nothing may be added to a sealed PDF.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use jiff::{SignedDuration, Timestamp};
use petschaft_common::messages::{iso_time, swiss_date};
use petschaft_common::{Code, Control, Notice, Problem, Result, files, views};
use petschaft_pki::Certificate;
use petschaft_pki::evidence::{HashTree, record};
use petschaft_pki::timestamp::Token;
use petschaft_register::{Action, Database, Renewal};
use petschaft_signer::Timestamps;
use petschaft_verify::{Evidence, Stamp, Verifier};

use crate::{Archive, within};

/// How long before the last timestamp's certificate expires a renewal is due.
const LEAD: SignedDuration = SignedDuration::from_hours(180 * 24);

views! {
    /// The line of `register renew`.
    pub struct RenewalStatus {
        /// Whether `register renew` has work to do.
        pub due: bool,
        /// Deeds that no archive timestamp covers yet.
        pub uncovered: usize,
        /// When the last timestamp's certificate expires, in RFC 3339.
        pub expires: Option<String>,
        #[serde(flatten)]
        pub notice: Notice,
    }
}

/// What the register keeps for the file with this hash. Verification works without it, so errors give nothing.
pub fn kept_evidence(database: &Database, sha256: [u8; 32]) -> Evidence {
    let entries = database.entries_by_hash(&hex::encode(sha256)).unwrap_or_default();
    let mut evidence = Evidence { kept_since: entries.first().map(|entry| entry.time), ..Evidence::default() };
    for hash in entries.iter().take(1).flat_map(|entry| &entry.evidence) {
        let Ok(Some(bytes)) = database.evidence(hash) else { continue };
        match Certificate::parse(&bytes) {
            Ok(certificate) => evidence.certificates.push(certificate),
            Err(_) => evidence.kept_revocation.push(bytes.into()),
        }
    }
    evidence
}

impl Archive<'_> {
    pub fn renewal_status(&self) -> Result<RenewalStatus> {
        let last = self.database.renewals()?.pop();
        let uncovered = self.database.count_entries_after(last.as_ref().map_or(0, |last| last.covers.0))?;
        let expires = last.map(|last| last.expires);
        let dated = |code: Code, time: Timestamp| code.with("date", swiss_date(time));
        let problem = match expires {
            Some(expires) if self.now.timestamp() + LEAD > expires => dated(Code::RenewalDue, expires),
            _ if uncovered > 0 => Code::RenewalUncovered.with("count", uncovered),
            Some(expires) => dated(Code::RenewalCurrent, expires - LEAD),
            None => Code::RenewalNotNeeded.into(),
        };
        let due = matches!(problem.code, Code::RenewalDue | Code::RenewalUncovered);
        Ok(RenewalStatus { due, uncovered, expires: expires.map(iso_time), notice: self.language.say(&problem) })
    }

    /// Covers all deeds with one timestamp: the new ones directly, the others through the timestamp before.
    ///
    /// `services` is called only if there is work to do.
    pub fn renew(
        &self,
        even_if_not_due: bool,
        services: impl FnOnce() -> Result<(Timestamps, Verifier)>,
    ) -> Result<RenewalStatus> {
        let _only_one = self.shelf.try_lock()?.ok_or(Code::RegisterBusy)?;
        let (status, covers) = (self.renewal_status()?, self.database.head()?);
        if !(status.due || even_if_not_due && status.expires.is_some()) {
            return Ok(status);
        }
        let (timestamps, verifier) = services()?;
        let tree = self.tree(self.database.renewals()?.last(), &covers)?;
        let (token, Stamp { time, standing, strength, .. }) =
            timestamps.token(tree.root(), &Control::default(), |token| verifier.read_token(token))?;
        if let Some(cause) = standing.findings().cause().or(strength.cause()) {
            return Err(Code::RenewalUntrusted.with("cause", cause.clone()));
        }
        let expires = standing.chain.certificates().iter().map(Certificate::not_after).min().unwrap_or(time);
        let items: BTreeSet<_> = standing.evidence.items().collect();
        let evidence = self.database.keep_evidence(&Vec::from_iter(items))?;
        let token = self.database.keep_evidence(&[token])?.remove(0);
        self.note(Action::Renew { renewal: Renewal { covers, token, time, expires, evidence } })?;
        self.renewal_status()
    }

    /// Writes a deed's evidence record (RFC 4998) to `target`, or into it if that is a folder.
    pub fn evidence_record(&self, name: &str, target: &Path) -> Result<PathBuf> {
        let entry = self.entry(name)?;
        let (mut leaf, mut chain) = (digest(&entry.sha256), Vec::new());
        let renewals = self.database.renewals()?;
        for (index, renewal) in renewals.iter().enumerate() {
            let tree = self.tree(renewals[..index].last(), &renewal.covers)?;
            if let Some(link) = tree.archive_timestamp(&leaf, &self.token_of(renewal, &tree)?) {
                chain.push(link);
                leaf = digest(&renewal.token);
            }
        }
        if chain.is_empty() {
            return Err(Code::EntryNotCovered.with("name", entry.name()));
        }
        let path = within(target, &format!("{}.ers", entry.file_name));
        files::write_new(&path, &record(&chain))?;
        self.note(Action::Evidence { deed: entry.name(), book: entry.book })?;
        Ok(path)
    }

    /// What is wrong with the archive timestamps.
    pub(crate) fn audit_renewals(&self) -> Result<Vec<Problem>> {
        let (renewals, mut problems) = (self.database.renewals()?, Vec::new());
        for (index, renewal) in renewals.iter().enumerate() {
            problems.extend(self.token_of(renewal, &self.tree(renewals[..index].last(), &renewal.covers)?).err());
            if renewals.get(index + 1).map_or(self.now.timestamp(), |next| next.time) > renewal.expires {
                problems.push(Code::RenewalLapsed.with("date", swiss_date(renewal.expires)));
            }
        }
        Ok(problems)
    }

    /// The renewal's token, if its signature holds and it is over this tree.
    fn token_of(&self, renewal: &Renewal, tree: &HashTree) -> Result<Vec<u8>> {
        let holds = |bytes: &Vec<u8>| {
            Token::parse(bytes).is_ok_and(|token| token.imprint == tree.root() && token.verify(&[]).is_ok())
        };
        self.database
            .evidence(&renewal.token)?
            .filter(holds)
            .ok_or_else(|| Code::RenewalDamaged.with("time", renewal.time))
    }

    /// The log's hash is a leaf too, which dates the entries and their evidence.
    fn tree(&self, previous: Option<&Renewal>, covers: &(i64, String)) -> Result<HashTree> {
        let entries = self.database.entries_between(previous.map_or(0, |previous| previous.covers.0), covers.0)?;
        let hashes = entries
            .iter()
            .map(|entry| &entry.sha256)
            .chain(previous.map(|previous| &previous.token))
            .chain([&covers.1]);
        Ok(HashTree::new(hashes.collect::<BTreeSet<_>>().into_iter().map(|hash| digest(hash)).collect()))
    }
}

fn digest(hex_digits: &str) -> Vec<u8> {
    hex::decode(hex_digits).unwrap_or_default()
}
