//! Verifies signatures and deeds. `verify` uses this, and so does `seal`, before it pays and after.
//!
//! A signature goes through the [`Step`]s of ETSI EN 319 102-1, and is valid only if each has a positive result.
#![forbid(unsafe_code)]

mod chains;
mod deed;
mod evidence;
mod findings;
mod later;
mod list;
mod report;
mod revocation;
mod signature;
mod stamp;
mod standing;
mod status;
mod timestamps;
mod trust;
mod verification;
mod view;

use std::path::PathBuf;
use std::time::Duration;

use petschaft_common::inputs::Input;
use petschaft_common::{Bytes, Language, Problem, Result};
use petschaft_net::{Client, Network};
use petschaft_pdf::{Coverage, Document, Signature};
use petschaft_pki::Certificate;
use url::Url;

pub use self::deed::Deed;
pub use self::evidence::Evidence;
pub use self::findings::{Findings, Step, Steps, Verdict};
pub use self::list::{ListSigner, ListSource};
pub use self::report::write_report;
pub use self::signature::Examined;
pub use self::stamp::{Stamp, Worth};
pub use self::standing::Standing;
pub use self::trust::{Anchors, SEAL_NAMES};
pub use self::verification::Verification;
pub use self::view::{ConfirmationView, Kind, RevocationState, RuleView, SignatureView, StepView, VerifyLine};

/// Keeps what it has fetched, so one serves a whole batch.
pub struct Verifier {
    setup: Setup,
    trust: trust::Trust,
    chains: chains::Cache,
    revocation: revocation::Cache,
}

/// Whom a verifier trusts, and how it reaches them.
pub struct Setup {
    pub anchors: Anchors,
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

/// How much a verification is to tell.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Depth {
    Verdicts,
    /// Also what later signatures hide, for which pages are drawn.
    Notes,
}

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

    pub fn is_seal_name(&self, certificate: &Certificate) -> bool {
        self.trust.is_seal_name(certificate)
    }

    /// For the user. `kept` gives the evidence that the register has for the file with a hash.
    pub fn verify_input(&self, input: &Input, kept: impl Fn([u8; 32]) -> Evidence, language: Language) -> VerifyLine {
        let verification = input.read().and_then(|bytes| self.run(&bytes, kept(bytes.sha256()), Depth::Notes));
        VerifyLine::new(input.shown(), &verification, language)
    }

    pub fn verify(&self, bytes: &Bytes, evidence: Evidence) -> Result<Verification> {
        self.run(bytes, evidence, Depth::Verdicts)
    }

    /// Examines the last signature alone, as the notary's. What followed it is for the caller to judge.
    pub fn examine_last(
        &self,
        bytes: &Bytes,
        document: &Document,
        signatures: &[Signature],
        known: &Evidence,
    ) -> Option<Examined> {
        let position = signatures.iter().rposition(|signature| !signature.is_timestamp())?;
        let known = known.clone().with_those_in(document, signatures);
        let mut examined = self.examine(bytes, signatures[position].clone(), Kind::Signature, &known);
        for step in later::steps(document, &signatures[position..]) {
            examined.later.extend(&step);
        }
        examined.steps.record(Step::Document, Findings::default());
        Some(examined)
    }

    /// What would speak against a deed with this signature as the notary's.
    pub fn findings_as_notary(&self, examined: &Examined) -> Findings {
        deed::judge_notary(examined, &self.trust)
    }

    fn run(&self, bytes: &Bytes, evidence: Evidence, depth: Depth) -> Result<Verification> {
        let document = Document::read(bytes)?;
        let signatures = document.signatures()?;
        // What was cut off may have been its signature.
        if signatures.is_empty() && document.open_to_signing() == Err(petschaft_pdf::Error::Truncated) {
            return Err(petschaft_pdf::Error::Truncated.into());
        }
        let mut evidence = evidence.with_those_in(&document, &signatures);
        let kinds = deed::kinds(&signatures, &evidence, &self.trust);
        let steps = later::steps(&document, &signatures);
        let mut examined = Vec::new();
        // Newest first, as a document timestamp proves the age of what came before it.
        for (signature, kind) in signatures.into_iter().zip(kinds).rev() {
            let length = signature.signed_length();
            let one = self.examine(bytes, signature, kind, &evidence);
            if kind == Kind::Timestamp && one.signature.coverage != Coverage::Partial {
                evidence.proofs.extend(one.proven.map(|time| (length, time)));
            }
            examined.insert(0, one);
        }
        later::follow(&mut examined, steps);
        later::judge_locks(&mut examined);
        if depth == Depth::Notes {
            later::note_what_is_hidden(&mut examined, bytes);
        }
        // A deed's rules judge its later changes themselves, and more strictly.
        let deed = Deed::judge(&examined, &document, &self.trust);
        later::judge_changes(&mut examined, &document);
        Ok(Verification { sha256: bytes.sha256(), signatures: examined, deed })
    }
}
