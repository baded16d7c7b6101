//! The card during a batch: one PIN entry, every signature checked, and a second chance after it was pulled out.

use std::path::PathBuf;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use petschaft_card::{Card, Cards, Error, Key};
use petschaft_common::{Code, Control, Problem, Result, lock};
use petschaft_pki::{Certificate, Scheme};
use secrecy::{ExposeSecret, SecretString};

use crate::record::Record;
use crate::{Choice, Holder, PinAnswer, PinKind, PinQuestion, SignaturePin, Signer};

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

/// What is known of how the card behaves.
#[derive(Clone)]
pub struct Habits {
    pub signature_pin: SignaturePin,
    /// How long to wait for a card that was pulled out.
    pub patience: Duration,
    /// The folder in which it is noted how each card's signature PIN has fared.
    pub notes: PathBuf,
}

/// The PINs are wiped when it is dropped, at the end of the batch.
#[derive(Default)]
struct Session {
    key: Option<Box<dyn Key>>,
    /// Only one that the card has accepted.
    card_pin: Option<SecretString>,
    signature_pin: Option<SecretString>,
    /// Until the card has accepted the signature PIN.
    trial: Option<Trial>,
}

/// A signature PIN that the card has not seen yet.
#[derive(Clone, Copy)]
struct Trial {
    /// Nobody typed it as the signature PIN.
    is_guess: bool,
    /// The card's record as it was, and as it is to be after each outcome.
    before: Record,
    if_accepted: Record,
    if_refused: Record,
}

type Signed = std::result::Result<Vec<u8>, Error>;

/// For one signature.
const MOST_REOPENINGS: usize = 3;

impl Trial {
    /// Another run may have tried a PIN since this one was asked for.
    fn in_view_of(self, now: Record) -> Result<Self> {
        if now == self.before {
            return Ok(self);
        }
        if self.is_guess && (now.is_same == Some(false) || now.misses > self.before.misses) {
            return Err(Code::SignaturePinMissing.into());
        }
        if now.may_be_last_try() && now.misses > self.before.misses {
            return Err(Code::PinLastTry.into());
        }
        let is_disproved = self.if_refused.is_same == Some(false);
        let if_refused = Record {
            is_same: if is_disproved { Some(false) } else { now.is_same },
            misses: now.misses.saturating_add(1),
        };
        Ok(Self { before: now, if_refused, ..self })
    }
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
        let mut session = lock(&self.session);
        let pin = self.ask_card_pin()?;
        let key = self.open(pin.as_ref())?;
        if let Some(pin) = pin.as_ref().filter(|_| key.wants_signature_pin()) {
            let (signature_pin, trial) = self.ask_signature_pin(pin, key.is_pin_proven())?;
            (session.signature_pin, session.trial) = (Some(signature_pin), Some(trial));
        }
        if !key.is_pin_proven() && !key.wants_signature_pin() {
            self.holder.note(Code::PinUnchecked.into());
        }
        session.card_pin = pin.filter(|_| key.is_pin_proven());
        session.key = Some(key);
        Ok(())
    }

    /// Logs out, and wipes the PINs.
    pub fn lock(&self) {
        *lock(&self.session) = Session::default();
    }

    fn sign_in(&self, session: &mut Session, scheme: Scheme, message: &[u8]) -> Result<Vec<u8>> {
        let mut reopened = 0;
        loop {
            self.control.check()?;
            let key = session.key.as_ref().ok_or(Code::CardRemoved)?;
            let sign = || key.sign(scheme, message, session.signature_pin.as_ref());
            let signed = match session.trial {
                Some(trial) => self.on_trial(trial, sign)?,
                None if key.wants_signature_pin() => self.at_reader(sign),
                None => sign(),
            };
            match signed {
                Ok(value) => {
                    session.trial = None;
                    return Ok(value);
                }
                Err(error @ (Error::Removed | Error::LoggedOut)) if reopened < MOST_REOPENINGS => {
                    reopened += 1;
                    session.key = None;
                    if error == Error::Removed {
                        self.wait_for_card()?;
                    }
                    self.reopen(session)?;
                }
                Err(Error::WrongPin | Error::Login(_)) if session.trial.is_some_and(|trial| trial.is_guess) => {
                    return Err(Code::SignaturePinMissing.with("refused", "yes"));
                }
                Err(Error::WrongPin) => return Err(Code::SignaturePinWrong.into()),
                Err(error) => return Err(error.into()),
            }
        }
    }

    /// The refusal is noted before the PIN is sent, so that neither a crash nor a full disk leads to another guess.
    fn on_trial(&self, trial: Trial, sign: impl FnOnce() -> Signed) -> Result<Signed> {
        let _alone = Record::lock(&self.habits.notes, &self.choice.card, self.control)?;
        let trial = trial.in_view_of(Record::read(&self.habits.notes, &self.choice.card))?;
        let note = |record: Record| record.write(&self.habits.notes, &self.choice.card);
        // A hang or a crash does not undo what the card has shown before.
        let is_same = trial.before.is_same.or(trial.if_refused.is_same);
        note(Record { is_same, ..trial.if_refused })?;
        let signed = sign();
        match &signed {
            Ok(_) => note(trial.if_accepted)?,
            Err(Error::WrongPin | Error::Login(_)) => note(trial.if_refused)?,
            Err(Error::Hung) => {}
            Err(_) => note(trial.before)?,
        }
        Ok(signed)
    }

    /// The card gets the PIN that it has accepted before. If there is none, the user is asked.
    fn reopen(&self, session: &mut Session) -> Result<()> {
        let (pin, was_proven) = match session.card_pin.take() {
            Some(pin) => (Some(pin), true),
            None => (self.ask_card_pin().map_err(|problem| problem.with("again", "yes"))?, false),
        };
        let key = self.open(pin.as_ref())?;
        session.card_pin = pin.filter(|_| was_proven || key.is_pin_proven());
        session.key = Some(key);
        Ok(())
    }

    fn wait_for_card(&self) -> Result<()> {
        let patience = self.habits.patience;
        self.holder.waiting(Code::CardWaiting.with("count", patience.as_secs() as usize));
        let deadline = Instant::now() + patience;
        let mut waited = Ok(());
        while waited.is_ok() && self.as_it_is_now().is_none() {
            waited = if Instant::now() < deadline {
                self.control.sleep(Duration::from_millis(200))
            } else {
                Err(Code::CardRemoved.into())
            };
        }
        self.holder.resumed();
        waited
    }

    /// The same card, known by its serial number and certificate. Its attempts may have been used since it was chosen.
    fn as_it_is_now(&self) -> Option<Choice> {
        let Choice { card: chosen, held } = &self.choice;
        let is_it = |card: &Card| card.serial == chosen.serial && card.certificates.contains(held);
        Some(Choice { card: self.cards.list().ok()?.into_iter().find(is_it)?, held: held.clone() })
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

    /// None with a PIN pad.
    fn ask_card_pin(&self) -> Result<Option<SecretString>> {
        if self.choice.card.pin.pad {
            return Ok(None);
        }
        let now = self.as_it_is_now().unwrap_or_else(|| self.choice.clone());
        let question = PinQuestion { is_last_try: now.card.pin.final_try, ..self.question() };
        Ok(Some(self.ask(question, now.pin_warning())?.ok_or(Code::PinMissing)?))
    }

    /// The card's PIN stands in for it only if this card has never refused that.
    fn ask_signature_pin(&self, card_pin: &SecretString, is_proven: bool) -> Result<(SecretString, Trial)> {
        let (setting, before) = (self.habits.signature_pin, Record::read(&self.habits.notes, &self.choice.card));
        // The card's PIN was right just now, so a last attempt that the card still tells of is the other PIN's.
        let is_last_try = before.may_be_last_try() || self.as_it_is_now().is_some_and(|now| now.card.pin.final_try);
        let may_be_same = setting != SignaturePin::Separate && before.is_same != Some(false) && !is_last_try;
        let question = PinQuestion { for_signature: true, may_be_same, is_last_try, ..self.question() };
        let warning = is_last_try.then(|| Code::PinFinalTry.with("counted", "yes"));
        let typed = if may_be_same && setting == SignaturePin::Same { None } else { self.ask(question, warning)? };
        let is_guess = typed.is_none();
        let pin = typed.or_else(|| may_be_same.then(|| card_pin.clone())).ok_or(Code::SignaturePinMissing)?;
        let is_card_pin = pin.expose_secret() == card_pin.expose_secret();
        // A card's PIN that was not checked may just be mistyped.
        let disproves = is_card_pin && (is_proven || before.is_same.is_none());
        let is_same = if disproves { Some(false) } else { before.is_same };
        let if_refused = Record { is_same, misses: before.misses.saturating_add(1) };
        Ok((pin, Trial { is_guess, before, if_accepted: Record { is_same: Some(is_card_pin), misses: 0 }, if_refused }))
    }

    fn question(&self) -> PinQuestion {
        PinQuestion::new(PinKind::Card, &self.choice.card.label, &self.chain[0].holder())
    }

    /// None for "the same as the card's PIN".
    fn ask(&self, question: PinQuestion, warning: Option<Problem>) -> Result<Option<SecretString>> {
        let missing = if question.for_signature { Code::SignaturePinMissing } else { Code::PinMissing };
        let answer = self.holder.pin(question, warning);
        self.control.check()?;
        match answer {
            PinAnswer::Typed(pin) => Ok(Some(pin)),
            PinAnswer::SameAsCardPin => Ok(None),
            PinAnswer::Withheld => Err(Code::PinLastTry.into()),
            PinAnswer::Cancelled | PinAnswer::Resend => Err(missing.into()),
        }
    }
}
