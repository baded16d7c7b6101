//! The steps as they really are: with PDFs, a card or a service, the timestamp services and UPReg.

mod call;
mod login;
mod refusals;
mod remote;
mod sessions;

use std::collections::HashMap;
use std::ops::Range;
use std::path::PathBuf;
use std::sync::{Mutex, OnceLock};

use jiff::Timestamp;
use petschaft_card::Cards;
use petschaft_common::{Bytes, Code, Control, Language, Problem, Result, lock, parallel};
use petschaft_deed::{
    Blank, Carded, Checked, Glance, Inspection, Inspector, Lettering, Proof, Provenance, Reading, Sealed, Shaping,
    Signed, Stamped, Stamper, Stationery, Style, Task, Unsigned, last_contents,
};
use petschaft_pki::{Certificate, Hash, Scheme};
use petschaft_register::{Base, Choices, Progress, Signing, Terms};
use petschaft_signer::{CardSigner, Choice, Habits, Signer, Timestamps};
use petschaft_upreg::{Function, Upreg};
use petschaft_verify::Verdict;

pub use self::login::Browser;
pub use self::remote::Remote;
use self::remote::{EarlySession, ReadyService};
pub use self::sessions::CLAIM_SCHEME;
use self::sessions::{Sessions, patiently};
use crate::{Asking, Counter, Needs, Operator, Order, Purchase, Readiness, Steps, Threads};

/// Made when it is first needed, since that can ask the keyring, or fail for a setting that this batch can do without.
pub type OnDemand<'a, T> = &'a (dyn Fn() -> Result<T> + Sync);

/// What the desk hands down.
pub struct Services<'a> {
    pub inspector: Inspector,
    pub stationery: Stationery,
    /// As in [`Steps::signer`].
    pub signer: Result<String>,
    pub key: Key<'a>,
    pub timestamps: OnDemand<'a, Timestamps>,
    /// The addresses of the timestamp services. A kept signature is made anew once they have changed.
    pub timestamp_urls: String,
    pub upreg: OnDemand<'a, (Upreg, Function)>,
    /// None if the notary's key signs UPReg's claim.
    pub browser: Option<Browser>,
    pub reading: Reading,
    /// Whether the register has no deed of this UPReg yet, and this is no practice.
    pub is_first_use: bool,
    pub requests_per_host: usize,
    pub language: Language,
}

/// What signs in the notary's name.
pub enum Key<'a> {
    Card {
        cards: &'a dyn Cards,
        /// The card to sign with, or why there is none.
        choice: Box<Result<Choice>>,
        habits: Habits,
    },
    Service(Remote<'a>),
}

/// The services, for one batch.
pub struct Live<'a> {
    services: &'a Services<'a>,
    styles: HashMap<&'a Shaping, Style>,
    stamper: Stamper<'a>,
    operator: &'a dyn Operator,
    control: &'a Control,
    /// As in [`Steps::signer`]. A service's first certificate can correct it.
    signer: Mutex<Result<String>>,
    card: OnceLock<Result<ReadyCard<'a>>>,
    service: OnceLock<Result<ReadyService<'a>>>,
    early: Mutex<Option<EarlySession>>,
    timestamps: OnceLock<Result<Timestamps>>,
    upreg: OnceLock<Result<(Upreg, Function)>>,
}

struct ReadyCard<'a> {
    signer: CardSigner<'a>,
    warnings: Vec<Problem>,
}

impl<'a> Live<'a> {
    /// Fails if a template or a picture that the orders need cannot be used.
    pub fn new(
        services: &'a Services<'a>,
        orders: &'a [Order],
        operator: &'a dyn Operator,
        control: &'a Control,
    ) -> Result<Self> {
        let holder = services.signer.clone().unwrap_or_default();
        Ok(Self {
            styles: services.stationery.styles(orders.iter().map(|order| &order.shaping), &holder)?,
            stamper: Stamper::new(&services.inspector, services.reading),
            signer: Mutex::new(services.signer.clone()),
            card: OnceLock::new(),
            service: OnceLock::new(),
            early: Mutex::default(),
            timestamps: OnceLock::new(),
            upreg: OnceLock::new(),
            services,
            operator,
            control,
        })
    }

    fn style(&self, order: &Order) -> &Style {
        &self.styles[&order.shaping]
    }

    fn asking(&self) -> Asking<'a> {
        Asking { operator: self.operator, language: self.services.language }
    }

    fn is_seal(&self) -> bool {
        self.services.inspector.task == Task::Seal
    }

    /// Whether the notary's key signs UPReg's claim.
    fn claims(&self) -> bool {
        self.is_seal() && self.services.browser.is_none()
    }

    fn card(&self) -> Result<&ReadyCard<'a>> {
        self.card.get_or_init(|| self.look_at_card()).as_ref().map_err(Clone::clone)
    }

    fn look_at_card(&self) -> Result<ReadyCard<'a>> {
        let Key::Card { cards, choice, habits } = &self.services.key else { return Err(Code::CardAbsent.into()) };
        let choice = (**choice).clone()?;
        let (chain, doubts) = self.vet(choice.certificate(), &choice.pool())?;
        let warnings = [choice.warnings(), doubts].concat();
        let signer = CardSigner::new(*cards, choice, chain, habits.clone(), Box::new(self.asking()), self.control)?;
        self.require_claim_scheme(signer.scheme())?;
        Ok(ReadyCard { signer, warnings })
    }

    fn service(&self) -> Result<&ReadyService<'a>> {
        let Key::Service(remote) = &self.services.key else { return Err(Code::Internal.into()) };
        self.service.get_or_init(|| ReadyService::new(self, remote)).as_ref().map_err(Clone::clone)
    }

    /// Whether a service makes both certificate and timestamp as it signs.
    fn signs_on_demand(&self) -> bool {
        matches!(&self.services.key, Key::Service(Remote { service: Ok(service), .. }) if service.chain().is_empty())
    }

    /// What signs UPReg's claim.
    fn claimant(&self) -> Result<&dyn Signer> {
        Ok(match self.services.key {
            Key::Card { .. } => &self.card()?.signer,
            Key::Service(_) => self.service()?,
        })
    }

    /// The whole chain of the notary's certificate, and the doubts about it. Fails if it cannot sign this batch.
    fn vet(&self, certificate: &Certificate, pool: &[Certificate]) -> Result<(Vec<Certificate>, Vec<Problem>)> {
        let verifier = &self.services.inspector.verifier;
        let findings = verifier.doubts_about_notary(certificate, pool.to_vec());
        if let Some(problem) = findings.first(Verdict::Invalid) {
            return Err(problem.clone());
        }
        let mut doubts: Vec<Problem> = findings.problems().cloned().collect();
        let chain = verifier.whole_chain(certificate, pool, Timestamp::now());
        if let Some(missing) = verifier.gap_in(&chain) {
            if chain.certificates().len() == 1 && self.is_seal() {
                return Err(missing);
            }
            doubts.push(missing);
        }
        Ok((chain.certificates().to_vec(), doubts))
    }

    fn require_claim_scheme(&self, scheme: Scheme) -> Result<()> {
        if self.claims() && scheme != CLAIM_SCHEME { Err(Code::ClaimNeedsRsa.detail(scheme.name())) } else { Ok(()) }
    }

    fn timestamps(&self) -> Result<&Timestamps> {
        self.timestamps.get_or_init(self.services.timestamps).as_ref().map_err(Clone::clone)
    }

    fn upreg(&self) -> Result<&(Upreg, Function)> {
        self.upreg.get_or_init(self.services.upreg).as_ref().map_err(Clone::clone)
    }

    fn certificate(&self) -> Option<String> {
        let Key::Card { choice, .. } = &self.services.key else { return None };
        choice.as_ref().as_ref().ok().map(|choice| hex::encode(choice.certificate().fingerprint()))
    }
}

impl Steps for Live<'_> {
    fn threads(&self) -> Threads {
        // Enough to keep the card, the timestamp service and UPReg all busy.
        Threads { checking: parallel::cores(), working: 2 * self.services.requests_per_host + 2 }
    }

    fn now(&self) -> Timestamp {
        Timestamp::now()
    }

    fn signer(&self) -> Result<String> {
        lock(&self.signer).clone()
    }

    fn guessed_signer(&self) -> Option<String> {
        self.services.signer.clone().ok().filter(|_| self.signs_on_demand())
    }

    fn choices(&self, order: &Order) -> Choices {
        let (mut choices, page) = (self.style(order).choices(), self.services.inspector.verbal_page);
        if let Some(visible) = choices.visible.as_mut().filter(|_| page != -1 && order.shaping.verbal.is_none()) {
            *visible += &format!(" on page {page}");
        }
        choices
    }

    fn glance(&self, order: &Order, input: &Bytes) -> Glance {
        self.services.inspector.glance(self.style(order), input)
    }

    fn inspect(&self, order: &Order, input: Bytes) -> Inspection {
        self.services.inspector.inspect(self.style(order), input, &Lettering::trial(&order.input.name())).0
    }

    fn is_result(&self, order: &Order, terms: &Terms, input: &Bytes, found: &Bytes, proof: Proof) -> bool {
        self.services.inspector.is_result(self.style(order), terms, input, found, proof)
    }

    fn provenance(&self, deed: &Bytes) -> Result<Provenance> {
        Provenance::of(deed, &self.services.inspector.verifier)
    }

    fn base(&self, input: Bytes, base: &Base) -> Result<Bytes> {
        self.services.inspector.mender.base(input, base)
    }

    fn working_copy(&self, input: &str, base: &Base) -> Option<PathBuf> {
        self.services.inspector.mender.copy_path(input, base)
    }

    fn forget_working_copy(&self, input: &str) {
        self.services.inspector.mender.forget(input);
    }

    fn is_usable(&self, progress: &Progress, kept: Bytes) -> bool {
        match progress {
            // It has its price, so only the user drops it, unless its time has run out.
            Progress::Carded(Signing { bought: Some(bought), .. }) => Timestamp::now() < bought.certificate_ends,
            Progress::Signed(Signing { bought: Some(_), .. }) | Progress::Answered(Signing { bought: Some(_), .. }) => {
                true
            }
            // A timestamp of today would come too late for a certificate that has been replaced.
            Progress::Carded(signing) => {
                self.certificate().is_none_or(|certificate| certificate == signing.certificate)
            }
            Progress::Signed(signing) | Progress::Answered(signing) => {
                let is_same_service =
                    signing.timestamps.as_ref().is_none_or(|urls| *urls == self.services.timestamp_urls);
                let signed = Signed { bytes: kept, known: Default::default() };
                // A signature that was made elsewhere is checked with its file, which costs nothing.
                let is_by_card = !signing.certificate.is_empty();
                is_by_card && is_same_service && (!self.is_seal() || self.stamper.application(&signed).is_ok())
            }
            Progress::Open | Progress::Done(_) => false,
        }
    }

    fn get_ready(&self, needs: &Needs) -> Result<Readiness> {
        let verifier = &self.services.inspector.verifier;
        let mut warnings = verifier.warnings().to_vec();
        for style in needs.orders.iter().map(|order| self.style(order)) {
            if style.lacks_notary() && !needs.signatures {
                return Err(Code::SettingMissing.with("key", "notary.name"));
            }
            let new: Vec<Problem> = style.warnings().iter().filter(|one| !warnings.contains(one)).cloned().collect();
            warnings.extend(new);
        }
        if let Key::Service(Remote { service: Err(problem), .. }) = &self.services.key
            && needs.signatures
        {
            return Err(problem.clone());
        }
        if needs.timestamps && !self.signs_on_demand() {
            self.timestamps()?;
        }
        if self.is_seal() {
            warnings.extend(verifier.timestamps_unjudged());
            warnings.extend(self.services.is_first_use.then(|| Code::FirstDeed.into()));
            let (upreg, _) = self.upreg()?;
            if let Err(error) = patiently(self.control, || upreg.ping()).result {
                if let Some(other) = upreg.other_root(&error) {
                    self.asking().tell(&Code::DoctorOtherRoot.detail(other));
                }
                return Err(error.into());
            }
        }
        let mut readiness = Readiness { browser: self.is_seal() && !self.claims(), warnings, ..Readiness::default() };
        match self.services.key {
            _ if !needs.signatures && !self.claims() => {}
            Key::Card { .. } => {
                let card = self.card()?;
                readiness.warnings.extend(card.warnings.iter().cloned());
                readiness.card_holder = Some(card.signer.chain()[0].holder());
            }
            Key::Service(_) => {
                let ready = self.service()?;
                readiness.warnings.extend(ready.warnings.iter().cloned());
                if needs.signatures && ready.is_short_lived() {
                    let digest = Hash::Sha256.of(b"petschaft");
                    self.timestamps()?.token(&digest, self.control, |token| verifier.read_token(token))?;
                }
                readiness.approving = Some(ready.approving(self.claims()));
            }
        }
        Ok(readiness)
    }

    fn unlock_card(&self) -> Result<()> {
        self.card()?.signer.unlock()
    }

    fn lock_card(&self) {
        if let Some(Ok(card)) = self.card.get() {
            card.signer.lock();
        }
        if let Some(Ok(ready)) = self.service.get() {
            ready.service.lock();
        }
    }

    fn prepare(&self, order: &Order, base: Bytes, checked: &Checked, lettering: &Lettering) -> Result<Bytes> {
        self.style(order).prepare(base, checked, lettering)
    }

    fn sign(&self, order: &Order, prepared: Bytes) -> Result<Carded> {
        self.services.inspector.sign(self.style(order), prepared, &self.card()?.signer)
    }

    fn draft(&self, order: &Order, prepared: Bytes) -> Result<Unsigned> {
        let ready = self.service()?;
        self.services.inspector.draft(self.style(order), prepared, &ready.chain, ready.service.scheme().hash())
    }

    fn buy(&self, blanks: &[&Blank], claimed: Option<usize>) -> Result<Purchase> {
        self.buy_from(self.service()?, blanks, claimed)
    }

    fn vouch(&self, signed: &Signed) -> Result<Vec<Problem>> {
        self.services.inspector.vouch(signed)
    }

    fn signing(&self, base: Base) -> Signing {
        let (certificate, timestamps) = (self.certificate().unwrap_or_default(), self.services.timestamp_urls.clone());
        Signing { base, sha256: String::new(), certificate, timestamps: Some(timestamps), bought: None }
    }

    fn timestamp(&self, carded: &Carded) -> Result<(Vec<u8>, Option<Problem>)> {
        let verifier = &self.services.inspector.verifier;
        carded.timestamped(self.timestamps()?, self.control, |token| {
            match verifier.read_token(token).and_then(|stamp| verifier.judge_stamp(&stamp)) {
                // A document that is only signed costs no fee, and need not be a deed.
                Err(problem) if problem.code == Code::TimestampUnqualified && !self.is_seal() => {
                    Ok(Some(problem.allowed()))
                }
                Ok(Some(doubt)) if doubt.code == Code::TimestampUnjudged && !self.is_seal() => Ok(None),
                judged => judged,
            }
        })
    }

    fn contents(&self, bytes: &Bytes) -> Result<Range<usize>> {
        last_contents(bytes)
    }

    fn counter(&self, signer: &str, deeds: usize, is_mixed: bool) -> Result<Box<dyn Counter + '_>> {
        Ok(Box::new(Sessions::new(self, signer, deeds, is_mixed)?))
    }

    fn seal(&self, stamped: Stamped, answer: &[u8]) -> Result<Sealed> {
        stamped.seal(answer, &self.services.inspector.verifier)
    }
}
