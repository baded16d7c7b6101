//! A remote service as the notary's key: its certificate, whose it is, and UPReg's claim within the same approval.

use std::time::Instant;

use jiff::{SignedDuration, Timestamp};
use petschaft_common::{Code, Problem, Result, lock};
use petschaft_deed::{Blank, filling};
use petschaft_pki::{Certificate, Scheme, xmldsig};
use petschaft_signer::Signer;
use petschaft_signer::names::{Likeness, likeness, shows_every_name};
use petschaft_signer::remote::{Group, Service, Signature, Signatures};
use petschaft_upreg::{MAX_TRANSACTIONS, Transaction, claim_draft};

use super::Live;
use crate::{Approving, Purchase, Value};

/// What the desk hands down for a service.
pub struct Remote<'a> {
    /// Or why it cannot be used.
    pub service: Result<Box<dyn Service + 'a>>,
    /// Whose name the certificate must bear. Empty if the settings give none.
    pub notary: String,
    /// Whether that name could be another than expected, and so make the signatures useless.
    pub is_in_doubt: bool,
    /// Is told the name that it did bear, for the next batch.
    pub learn: &'a (dyn Fn(&str) + Sync),
}

pub(super) struct ReadyService<'a> {
    pub service: &'a dyn Service,
    /// With the issuers that the service leaves out. Empty if the certificate is yet to be made.
    pub chain: Vec<Certificate>,
    pub warnings: Vec<Problem>,
    remote: &'a Remote<'a>,
}

/// A session at UPReg whose claim was signed along with the deeds.
pub(super) struct EarlySession {
    pub opened: Instant,
    pub transactions: Vec<Transaction>,
    pub claim: String,
}

impl Remote<'_> {
    /// The warning for a name that is the notary's only in part.
    fn doubt_about(&self, holder: &str) -> Option<Problem> {
        (likeness(&self.notary, holder) == Likeness::Partial).then(|| self.naming(Code::SignerNameDiffers, holder))
    }

    fn naming(&self, code: Code, holder: &str) -> Problem {
        code.with("holder", holder).with("name", &self.notary)
    }
}

impl<'a> ReadyService<'a> {
    pub fn new(live: &Live, remote: &'a Remote<'a>) -> Result<Self> {
        let service = &**remote.service.as_ref().map_err(Clone::clone)?;
        let (mut warnings, mut chain) = (service.get_ready()?, Vec::new());
        if let [certificate, issuers @ ..] = service.chain() {
            let doubts;
            (chain, doubts) = live.vet(certificate, issuers)?;
            live.require_claim_scheme(service.scheme())?;
            warnings.extend(doubts);
        }
        warnings.extend(live.services.signer.iter().filter_map(|holder| remote.doubt_about(holder)));
        Ok(Self { service, chain, warnings, remote })
    }

    pub fn approving(&self, signs_claim: bool) -> Approving {
        let most = self.service.most();
        Approving { first: if self.remote.is_in_doubt && self.chain.is_empty() { 1 } else { most }, most, signs_claim }
    }

    /// Whether a signature would be lost if its timestamp did not come soon.
    pub fn is_short_lived(&self) -> bool {
        self.chain.first().is_some_and(|own| own.not_after() < Timestamp::now() + SignedDuration::from_hours(24))
    }
}

/// For a claim that takes an approval of its own.
impl Signer for ReadyService<'_> {
    fn chain(&self) -> &[Certificate] {
        &self.chain
    }

    fn scheme(&self) -> Scheme {
        self.service.scheme()
    }

    fn sign(&self, _: Scheme, message: &[u8]) -> Result<Vec<u8>> {
        match self.service.sign(&Group { digests: &[], chain: &self.chain, claim: Some(message) }) {
            Ok(signatures) => signatures.claim.ok_or(Code::SignerClaimLost.into()),
            Err(problem) if problem.code == Code::SignerAnswerLost => Err(Code::SignerClaimLost.into()),
            Err(problem) => Err(problem),
        }
    }
}

impl Live<'_> {
    pub(super) fn buy_from(&self, ready: &ReadyService, blanks: &[&Blank], claimed: Option<usize>) -> Result<Purchase> {
        let digests: Vec<Vec<u8>> = blanks.iter().map(|blank| blank.digest.clone()).collect();
        let (opened, early) = (Instant::now(), claimed.and_then(|count| self.draft_claim(&ready.chain, count)));
        let group =
            Group { digests: &digests, chain: &ready.chain, claim: early.as_ref().map(|(_, draft)| draft.message()) };
        let Signatures { documents, claim, revocation } = ready.service.sign(&group)?;
        if let Some(((transactions, draft), value)) = early.zip(claim) {
            *lock(&self.early) = Some(EarlySession { opened, transactions, claim: draft.finish(&value) });
        }
        let certificates: Vec<&Certificate> = documents.iter().flatten().map(|one| &one.certificates[0]).collect();
        let certificate = (*certificates.first().ok_or(Code::SignerWrongSignature)?).clone();
        let warnings = self.meet(ready.remote, &certificates)?;
        let (shown, holder) = (self.services.signer.clone()?, certificate.holder());
        let value = |(blank, signature): (&&Blank, Result<Signature>)| match signature? {
            // EÖBV-EJPD Art. 7.
            _ if blank.is_visible && !shows_every_name(&shown, &holder) => {
                Err(Code::SignerNameIncomplete.with("holder", &holder).with("name", &shown))
            }
            Signature { cms, has_timestamp: true, .. } => filling(&blank.contents, &cms).map(Value::Timestamped),
            Signature { cms, .. } => Ok(Value::Untimed(cms)),
        };
        Ok(Purchase {
            values: blanks.iter().zip(documents).map(value).collect(),
            certificate: hex::encode(certificate.fingerprint()),
            certificate_ends: certificate.not_after(),
            holder,
            revocation,
            warnings,
        })
    }

    /// Fails unless all these certificates are the notary's. From then on she goes by the name in them.
    fn meet(&self, remote: &Remote, certificates: &[&Certificate]) -> Result<Vec<Problem>> {
        let mut signer = lock(&self.signer);
        let holder = certificates[0].holder();
        (remote.learn)(&holder);
        if let Some(other) = certificates.iter().map(|one| one.holder()).find(|other| *other != holder) {
            return Err(remote.naming(Code::SignerOtherPerson, &other));
        }
        if signer.as_ref() == Ok(&holder) {
            return Ok(Vec::new());
        }
        if likeness(&remote.notary, &holder) == Likeness::Other {
            return Err(remote.naming(Code::SignerOtherPerson, &holder));
        }
        *signer = Ok(holder.clone());
        Ok(Vec::from_iter(remote.doubt_about(&holder)))
    }

    /// None if UPReg opens no session just now. The claim then takes an approval of its own.
    fn draft_claim(&self, chain: &[Certificate], deeds: usize) -> Option<(Vec<Transaction>, xmldsig::Draft)> {
        let (upreg, function) = self.upreg().ok()?;
        let transactions = upreg.start_transactions(deeds.min(MAX_TRANSACTIONS)).ok()?;
        let draft = claim_draft(function, &transactions, chain).ok()?;
        Some((transactions, draft))
    }
}
