//! Verifies signatures and deeds. `verify` uses this, and so does `seal`, before it pays and after.
#![forbid(unsafe_code)]

mod chains;
mod report;
mod revocation;
mod rules;
mod signature;
mod timestamps;
mod trust;
mod view;

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::time::Duration;

use petschaft_common::inputs::Input;
use petschaft_common::{Bytes, Code, Language, Problem, Result};
use petschaft_net::{Client, Network};
use petschaft_pdf::{Change, Coverage, Document, Signature, changes_between};
use petschaft_pki::Certificate;
use url::Url;

pub use self::chains::Standing;
pub use self::report::write_report;
pub use self::rules::Deed;
pub use self::signature::Examined;
pub use self::trust::{ListSigner, ListSource};
pub use self::view::{ConfirmationView, Kind, RevocationState, RuleView, SignatureView, Verdict, VerifyLine};

/// Keeps what it has fetched, so one serves a whole batch.
pub struct Verifier {
    setup: Setup,
    trust: trust::Trust,
    chains: chains::Cache,
    revocation: revocation::Cache,
}

/// Whom a verifier trusts, and how it reaches them.
pub struct Setup {
    /// The user's own, besides the trusted list.
    pub roots: Vec<Certificate>,
    pub cantonal_seals: Vec<Certificate>,
    /// The common name in UPReg's seal.
    pub seal_name: String,
    /// None if the trusted list is turned off.
    pub list: Option<ListSource>,
    /// Whether a fee may be paid with a timestamp that neither the list nor the roots cover.
    pub allows_unqualified_timestamps: bool,
    /// Where the list and issuers' certificates are kept between runs.
    pub cache: PathBuf,
    /// Without it, nothing is fetched.
    pub online: bool,
    pub network: Network,
    pub http: Client,
    /// For each call.
    pub deadline: Duration,
    /// If it is on this machine, issuers' certificates may be fetched from here too.
    pub upreg: Url,
    /// Whether the settings name the name servers, as a sandbox's do.
    pub has_own_dns: bool,
}

pub struct Verification {
    pub sha256: [u8; 32],
    pub signatures: Vec<Examined>,
    /// None if the file has no seal.
    pub deed: Option<Deed>,
}

/// Certificates, OCSP answers and CRLs, from a file or from the register.
#[derive(Debug, Clone, Default)]
pub struct Evidence {
    pub certificates: Vec<Certificate>,
    pub revocation: Vec<std::sync::Arc<[u8]>>,
}

/// What was found, and the best verdict that it leaves possible.
#[derive(Debug, Clone, Default)]
pub struct Findings(pub Vec<(Verdict, Problem)>);

impl Verifier {
    pub fn new(setup: Setup) -> Self {
        Self { trust: trust::Trust::load(&setup), chains: Default::default(), revocation: Default::default(), setup }
    }

    /// About the trusted list, such as that its signer awaits confirmation.
    pub fn warnings(&self) -> &[Problem] {
        &self.trust.warnings
    }

    /// Whether the seal is another system's, such as a test system's: we have anchors, and none is its own.
    pub fn has_foreign_seal(&self, verification: &Verification) -> bool {
        let standing = verification.deed.as_ref().and_then(|deed| verification.signatures[deed.seal].standing.as_ref());
        (self.trust.has_list() || self.trust.has_roots()) && standing.is_some_and(|standing| !standing.chain.anchored)
    }

    /// `kept` gives the evidence that the register has for the file with a hash.
    pub fn verify_input(&self, input: &Input, kept: impl Fn([u8; 32]) -> Evidence, language: Language) -> VerifyLine {
        let verification = input.read().and_then(|bytes| self.verify(&bytes, kept(bytes.sha256())));
        VerifyLine::new(input.shown(), &verification, language)
    }

    pub fn verify(&self, bytes: &Bytes, evidence: Evidence) -> Result<Verification> {
        let document = Document::parse(bytes)?;
        let signatures = document.signatures()?;
        let steps = steps(&document, &signatures);
        let evidence = evidence.with_those_in(&document, &signatures);
        let mut examined: Vec<Examined> = Vec::new();
        // Newest first, as a document timestamp proves the age of what came before it.
        for (signature, step) in signatures.into_iter().zip(steps).rev() {
            let proven = examined
                .iter()
                .rev()
                .find(|later| later.signature.is_timestamp() && later.findings.verdict() == Verdict::Valid);
            let mut one = self.examine(bytes, signature, &evidence, proven.and_then(|later| later.time));
            one.later = examined.last().map_or_else(BTreeSet::new, |next| next.later.clone());
            one.later.extend(&step);
            one.next_step = step;
            examined.push(one);
        }
        examined.reverse();
        let deed = Deed::judge(&mut examined, &document, &self.trust);
        if deed.is_none() {
            rules::judge_later_changes(&mut examined);
        }
        Ok(Verification { sha256: bytes.sha256(), signatures: examined, deed })
    }

    /// Examines the last signature alone, as the notary's.
    pub fn examine_last(
        &self,
        bytes: &Bytes,
        document: &Document,
        signatures: &[Signature],
        known: &[Certificate],
    ) -> Option<Examined> {
        let last = signatures.iter().rfind(|signature| !signature.is_timestamp())?;
        let known = Evidence { certificates: known.to_vec(), revocation: Vec::new() };
        let mut examined = self.examine(bytes, last.clone(), &known.with_those_in(document, signatures), None);
        examined.later = steps(document, std::slice::from_ref(last)).pop()?;
        Some(examined)
    }

    pub fn is_seal_name(&self, certificate: &Certificate) -> bool {
        self.trust.is_seal_name(certificate)
    }
}

impl Verification {
    /// Of a deed, only what Art. 17 asks counts: earlier signatures are ignored.
    pub fn findings(&self) -> Findings {
        let all: Vec<&Findings> = match &self.deed {
            Some(deed) => deed.rules.iter().map(|(_, findings)| findings).collect(),
            None if self.signatures.is_empty() => return Findings(vec![(Verdict::Invalid, Code::NoSignature.into())]),
            None => self.signatures.iter().map(|signature| &signature.findings).collect(),
        };
        Findings(all.into_iter().flat_map(|findings| findings.0.clone()).collect())
    }
}

impl Findings {
    pub fn verdict(&self) -> Verdict {
        self.0.iter().map(|(verdict, _)| *verdict).max().unwrap_or(Verdict::Valid)
    }

    /// The first finding with this verdict.
    pub fn first(&self, verdict: Verdict) -> Option<&Problem> {
        self.0.iter().find(|(found, _)| *found == verdict).map(|(_, problem)| problem)
    }

    pub fn problems(&self) -> impl Iterator<Item = &Problem> {
        self.0.iter().map(|(_, problem)| problem)
    }

    fn add(&mut self, verdict: Verdict, problem: impl Into<Problem>) {
        let finding = (verdict, problem.into());
        if !self.0.contains(&finding) {
            self.0.push(finding);
        }
    }
}

impl Evidence {
    /// Each certificate, OCSP answer and CRL, in DER.
    pub fn items(&self) -> impl Iterator<Item = std::sync::Arc<[u8]>> {
        self.certificates.iter().map(|one| one.der().into()).chain(self.revocation.iter().cloned())
    }

    fn with_those_in(mut self, document: &Document, signatures: &[Signature]) -> Self {
        self.certificates
            .extend(document.validation_data("Certs").iter().filter_map(|bytes| Certificate::parse(bytes).ok()));
        self.revocation.extend(["OCSPs", "CRLs"].iter().flat_map(|key| document.validation_data(key)).map(Into::into));
        for signed in
            signatures.iter().filter_map(|signature| petschaft_pki::cms::SignedData::parse(&signature.contents).ok())
        {
            self.revocation.extend(signed.archived_revocation().into_iter().flatten().map(Into::into));
            self.certificates.extend(signed.certificates);
        }
        self
    }
}

/// For each signature, what changed from its revision to the next signature's, or to the end of the file.
fn steps(document: &Document, signatures: &[Signature]) -> Vec<BTreeSet<Change>> {
    let revision =
        |signature: &Signature| if let Coverage::Revision(index) = signature.coverage { Some(index) } else { None };
    let last = document.revisions().len() - 1;
    let until = |index: usize| Document::parse(&document.bytes()[..document.revisions()[index].end]);
    let step = |(position, signature): (usize, &Signature)| {
        let next = signatures[position + 1..].iter().find_map(revision);
        let mut changes = match (revision(signature), next.unwrap_or(last)) {
            (Some(from), to) if from < to => {
                let compare = |new: &Document| {
                    changes_between(&Document::parse(&document.bytes()[..signature.signed_length()])?, new)
                };
                let changes = if to == last { compare(document) } else { until(to).and_then(|new| compare(&new)) };
                // What cannot be compared cannot be called harmless.
                changes.unwrap_or_else(|_| BTreeSet::from([Change::Content]))
            }
            _ => BTreeSet::new(),
        };
        // Some viewers would read objects there.
        if next.is_none() && !document.trailing_bytes().is_empty() {
            changes.insert(Change::Content);
        }
        changes
    };
    signatures.iter().enumerate().map(step).collect()
}
