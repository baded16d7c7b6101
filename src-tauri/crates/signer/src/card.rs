//! The card during a batch: one PIN entry, every signature checked, and a second chance after it was pulled out.

use std::sync::Mutex;
use std::time::{Duration, Instant};

use petschaft_card::{Cards, Error, Key};
use petschaft_common::{Code, Control, Result, lock};
use petschaft_pki::{Certificate, Scheme};
use secrecy::SecretString;

use crate::{Choice, Holder, PinAnswer, PinQuestion, SignaturePin, Signer};

pub struct CardSigner<'a> {
    cards: &'a dyn Cards,
    habits: Habits,
    holder: Box<dyn Holder + 'a>,
    control: &'a Control,
    choice: Choice,
    chain: Vec<Certificate>,
    scheme: Scheme,
    session: Mutex<Session>,
}

/// What the user has said about how the card behaves.
#[derive(Clone, Copy)]
pub struct Habits {
    pub signature_pin: SignaturePin,
    /// How long to wait for a card that was pulled out.
    pub patience: Duration,
}

/// The PINs are wiped when it is dropped, at the end of the batch.
#[derive(Default)]
struct Session {
    key: Option<Box<dyn Key>>,
    card_pin: Option<SecretString>,
    signature_pin: Option<SecretString>,
}

impl Signer for CardSigner<'_> {
    fn chain(&self) -> &[Certificate] {
        &self.chain
    }

    fn scheme(&self) -> Scheme {
        self.scheme
    }

    fn sign(&self, scheme: Scheme, message: &[u8]) -> Result<Vec<u8>> {
        let mut session = lock(&self.session);
        // The batch is stopped while the lock is held, so that no waiting signature gets to the card after a failure.
        let value =
            self.sign_in(&mut session, scheme, message).inspect_err(|problem| self.control.halt(problem.clone()))?;
        drop(session);
        self.chain[0].key().verify(scheme, message, &value).map_err(|_| Code::CardWrongSignature)?;
        Ok(value)
    }
}

impl<'a> CardSigner<'a> {
    /// Finds out all that can be known before the PIN is asked for. `chain` starts with the card's certificate.
    pub fn new(
        cards: &'a dyn Cards,
        choice: Choice,
        chain: Vec<Certificate>,
        habits: Habits,
        holder: Box<dyn Holder + 'a>,
        control: &'a Control,
    ) -> Result<Self> {
        let scheme =
            choice.card.scheme_for(choice.certificate()).map_err(|error| Code::CardUnsupported.detail(error))?;
        if choice.card.pin.locked {
            return Err(Code::PinLocked.into());
        }
        Ok(Self { cards, habits, holder, control, chain, choice, scheme, session: Mutex::default() })
    }

    /// Each PIN that is typed is tried once. Any failure stops the batch.
    pub fn unlock(&self) -> Result<()> {
        let (mut session, has_pad) = (lock(&self.session), self.choice.card.pin.pad);
        session.card_pin = if has_pad { None } else { Some(self.ask(false)?.ok_or(Code::PinMissing)?) };
        let key = self.open(session.card_pin.as_ref())?;
        if key.wants_signature_pin() && !has_pad {
            let setting = self.habits.signature_pin;
            let typed = if setting == SignaturePin::Same { None } else { self.ask(true)? };
            let same = session.card_pin.clone().filter(|_| setting != SignaturePin::Separate);
            session.signature_pin = Some(typed.or(same).ok_or(Code::SignaturePinMissing)?);
        }
        session.key = Some(key);
        Ok(())
    }

    /// Logs out, and wipes the PINs.
    pub fn lock(&self) {
        *lock(&self.session) = Session::default();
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
        let patience = self.habits.patience;
        self.holder.waiting(Code::CardWaiting.with("count", patience.as_secs() as usize));
        let deadline = Instant::now() + patience;
        let is_it = |card: &petschaft_card::Card| {
            card.serial == self.choice.card.serial && card.certificates.contains(&self.choice.held)
        };
        let mut waited = Ok(());
        while waited.is_ok() && !self.cards.list().is_ok_and(|cards| cards.iter().any(is_it)) {
            waited = if Instant::now() < deadline {
                self.control.sleep(Duration::from_millis(200))
            } else {
                Err(Code::CardRemoved.into())
            };
        }
        self.holder.resumed();
        waited.and_then(|()| self.open(pin))
    }

    fn open(&self, pin: Option<&SecretString>) -> Result<Box<dyn Key>> {
        Ok(self.at_reader(|| self.cards.open(&self.choice.card, &self.choice.held, pin))?)
    }

    /// Says "use the reader" while a call waits for its pad.
    fn at_reader<T>(&self, call: impl FnOnce() -> T) -> T {
        if !self.choice.card.pin.pad {
            return call();
        }
        self.holder.waiting(Code::UsePinPad.into());
        let result = call();
        self.holder.resumed();
        result
    }

    /// None for "the same as the card's PIN".
    fn ask(&self, for_signature: bool) -> Result<Option<SecretString>> {
        let question = PinQuestion {
            for_signature,
            may_be_same: for_signature && self.habits.signature_pin == SignaturePin::Ask,
            token: self.choice.card.label.clone(),
            holder: self.chain[0].holder(),
        };
        let answer = self.holder.pin(question, self.choice.pin_warning().filter(|_| !for_signature));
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
