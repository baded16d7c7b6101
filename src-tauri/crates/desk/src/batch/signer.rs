//! The card during a batch: one PIN entry, every signature checked, and a second chance after it was pulled out.

use std::sync::Mutex;
use std::time::{Duration, Instant};

use jiff::Timestamp;
use petschaft_card::{Error, Key};
use petschaft_pki::{Certificate, Hash, Scheme};
use secrecy::SecretString;

use super::{Control, Event, Operator, PinAnswer, PinRequest};
use crate::cards::Choice;
use crate::path::{Inspector, Task};
use crate::settings::{Auth, SignaturePin};
use crate::{Code, Desk, Problem, Result, lock};

pub(crate) struct Signer<'b> {
    desk: &'b Desk,
    operator: &'b dyn Operator,
    control: &'b Control,
    choice: Choice,
    /// The card's certificate first.
    pub chain: Vec<Certificate>,
    pub scheme: Scheme,
    session: Mutex<Session>,
}

/// The PINs are wiped when it is dropped, at the end of the batch.
#[derive(Default)]
struct Session {
    key: Option<Box<dyn Key>>,
    card_pin: Option<SecretString>,
    signature_pin: Option<SecretString>,
}

/// Annex 3 §11.1.
pub(super) const CLAIM_SCHEME: Scheme = Scheme::Pkcs1(Hash::Sha256);

impl<'b> Signer<'b> {
    /// Finds out all that can be known before the PIN is asked for.
    pub fn new(
        inspector: &'b Inspector,
        operator: &'b dyn Operator,
        control: &'b Control,
        choice: Choice,
        notes: &mut Vec<Problem>,
    ) -> Result<Self> {
        let Inspector { desk, verifier, task, .. } = inspector;
        let scheme =
            choice.card.scheme_for(choice.certificate()).map_err(|error| Code::CardUnsupported.detail(error))?;
        if *task == Task::Seal && desk.settings.upreg.auth == Auth::Claim && scheme != CLAIM_SCHEME {
            return Err(Code::ClaimNeedsRsa.detail(scheme.name()));
        }
        if choice.card.pin.locked {
            return Err(Code::PinLocked.into());
        }
        let chain = verifier.whole_chain(choice.certificate(), &choice.pool(), Timestamp::now());
        if !chain.anchored {
            let missing = Code::ChainIncomplete.with("issuer", chain.top().issuer_name());
            if chain.certificates().len() == 1 && *task == Task::Seal {
                return Err(missing);
            }
            notes.push(missing);
        }
        Ok(Self {
            desk,
            operator,
            control,
            chain: chain.certificates().to_vec(),
            choice,
            scheme,
            session: Mutex::default(),
        })
    }

    /// Each PIN that is typed is tried once. Any failure stops the batch.
    pub fn unlock(&self) -> Result<()> {
        let (mut session, has_pad) = (lock(&self.session), self.choice.card.pin.pad);
        session.card_pin = if has_pad { None } else { Some(self.ask(false)?.ok_or(Code::PinMissing)?) };
        let key = self.open(session.card_pin.as_ref())?;
        if key.wants_signature_pin() && !has_pad {
            let setting = self.desk.settings.card.signature_pin;
            let typed = if setting == SignaturePin::Same { None } else { self.ask(true)? };
            let same = session.card_pin.clone().filter(|_| setting != SignaturePin::Separate);
            session.signature_pin = Some(typed.or(same).ok_or(Code::SignaturePinMissing)?);
        }
        session.key = Some(key);
        Ok(())
    }

    pub fn sign(&self, scheme: Scheme, message: &[u8]) -> Result<Vec<u8>> {
        let mut session = lock(&self.session);
        // The batch is stopped while the lock is held, so that no waiting signature gets to the card after a failure.
        let value =
            self.sign_in(&mut session, scheme, message).inspect_err(|problem| self.control.halt(problem.clone()))?;
        drop(session);
        self.chain[0].key().verify(scheme, message, &value).map_err(|_| Code::CardWrongSignature)?;
        Ok(value)
    }

    fn sign_in(&self, session: &mut Session, scheme: Scheme, message: &[u8]) -> Result<Vec<u8>> {
        for _ in 0..3 {
            self.control.check()?;
            let key = session.key.as_ref().ok_or(Code::CardRemoved)?;
            let sign = || key.sign(scheme, message, session.signature_pin.as_ref());
            match if key.wants_signature_pin() { self.at_reader(sign) } else { sign() } {
                Err(Error::Removed) => {
                    session.key = None;
                    session.key = Some(self.wait_for_card(session.card_pin.as_ref())?);
                }
                Err(Error::WrongPin) => return Err(Code::SignaturePinWrong.into()),
                signed => return Ok(signed?),
            }
        }
        Err(Code::CardRemoved.into())
    }

    /// The same card, known by its serial number and certificate, gets the PIN that it has accepted before.
    fn wait_for_card(&self, pin: Option<&SecretString>) -> Result<Box<dyn Key>> {
        let patience = self.desk.settings.card.wait_seconds;
        self.operator
            .event(Event::Waiting { notice: self.desk.say(&Code::CardWaiting.with("count", patience as usize)) });
        let deadline = Instant::now() + Duration::from_secs(patience.into());
        let is_it = |card: &petschaft_card::Card| {
            card.serial == self.choice.card.serial && card.certificates.contains(&self.choice.held)
        };
        let mut waited = Ok(());
        while waited.is_ok() && !self.desk.cards.list().is_ok_and(|cards| cards.iter().any(is_it)) {
            waited = if Instant::now() < deadline {
                self.control.sleep(Duration::from_millis(200))
            } else {
                Err(Code::CardRemoved.into())
            };
        }
        self.operator.event(Event::Resumed);
        waited.and_then(|()| self.open(pin))
    }

    fn open(&self, pin: Option<&SecretString>) -> Result<Box<dyn Key>> {
        Ok(self.at_reader(|| self.desk.cards.open(&self.choice.card, &self.choice.held, pin))?)
    }

    /// Says "use the reader" while a call waits for its pad.
    fn at_reader<T>(&self, call: impl FnOnce() -> T) -> T {
        if !self.choice.card.pin.pad {
            return call();
        }
        self.operator.event(Event::Waiting { notice: self.desk.say(&Code::UsePinPad.into()) });
        let result = call();
        self.operator.event(Event::Resumed);
        result
    }

    /// None for "the same as the card's PIN".
    fn ask(&self, for_signature: bool) -> Result<Option<SecretString>> {
        let desk = self.desk;
        let request = PinRequest {
            for_signature,
            may_be_same: for_signature && desk.settings.card.signature_pin == SignaturePin::Ask,
            token: self.choice.card.label.clone(),
            holder: self.chain[0].holder(),
            warning: self.choice.pin_warning().filter(|_| !for_signature).map(|warning| desk.say(&warning)),
        };
        let answer = self.operator.pin(&request);
        self.control.check()?;
        match answer {
            PinAnswer::Typed(pin) => Ok(Some(pin)),
            PinAnswer::SameAsCardPin => Ok(None),
            PinAnswer::Cancelled => {
                Err(if for_signature { Code::SignaturePinMissing } else { Code::PinMissing }.into())
            }
        }
    }
}
