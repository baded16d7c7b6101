//! Hands out authorised transactions to one signer's deeds, and opens new sessions as they are needed.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, Once};
use std::time::{Duration, Instant};

use petschaft_common::{Code, Control, Problem, Result, lock};
use petschaft_deed::Stamper;
use petschaft_pki::{Hash, Scheme};
use petschaft_signer::Signer;
use petschaft_upreg::{Error, Function, MAX_TRANSACTIONS, Transaction, Upreg, claim_draft};

use super::Live;
use super::call::LiveCall;
use super::login::{Browser, Login};
use super::refusals::{Refusals, Refused};
use super::remote::EarlySession;
use crate::{Asking, Call, Counter, Steps};

pub(super) struct Sessions<'b> {
    pub asking: Asking<'b>,
    /// For the doubt about the seal's issuer, which RT1 brings to light before the first fee.
    pub doubt_told: Once,
    pub upreg: &'b Upreg,
    pub stamper: &'b Stamper<'b>,
    pub control: &'b Control,
    authority: Authority<'b>,
    function: &'b Function,
    holder: String,
    /// Whether the batch has other signers' deeds, which can go on if this signer cannot.
    is_one_of_several: bool,
    /// Deeds that are not through yet, and those of them that hold no transaction.
    remaining: AtomicUsize,
    waiting: AtomicUsize,
    /// Sessions since the last fee was answered.
    fruitless: AtomicUsize,
    pub rt1: Refusals,
    pub rt2: Refusals,
    state: Mutex<State>,
}

/// What authorises a session.
enum Authority<'b> {
    Claim(&'b dyn Signer),
    Browser(&'b Browser),
}

/// The result of a call that is safe to repeat.
pub(super) struct Tried<T> {
    pub result: std::result::Result<T, Error>,
    pub was_repeated: bool,
}

/// One deed's claim on transactions.
pub(super) struct Need<'s> {
    sessions: &'s Sessions<'s>,
    is_holding: bool,
}

pub(super) struct Ticket {
    pub transaction: Transaction,
    session: usize,
    /// It was handed out on the user's word alone that the login is done.
    is_unproven: bool,
}

struct State {
    number: usize,
    opened: Instant,
    unused: Vec<Transaction>,
    /// The size of the last session, if UPReg refused a larger one before it.
    narrow: Option<usize>,
    /// UPReg's word that a session ended early. The deeds that hold its transactions will ask again.
    expiry: Option<Error>,
    /// Kept while only the user's word says that the login is done.
    unproven: Option<Login>,
    doubted: bool,
    failure: Option<Problem>,
    /// Until it is used.
    early: Option<EarlySession>,
}

/// Annex 3 §11.1.
pub const CLAIM_SCHEME: Scheme = Scheme::Pkcs1(Hash::Sha256);
/// A session lasts ten minutes (Annex 3 §9.1). RT1 and RT2 need the rest.
const USABLE: Duration = Duration::from_secs(580);
/// Sessions that may expire in a row. Each can cost a login.
const MOST_FRUITLESS: usize = 3;
const ATTEMPTS: u32 = 5;
const TOO_MANY_ATTEMPTS: u32 = 10;
/// For a call within a session, whose time is running. That is 25 seconds of pauses.
const CROWDED_ATTEMPTS: u32 = 8;

/// Repeats a call that is safe to repeat, with growing pauses.
pub(super) fn patiently<T>(control: &Control, mut call: impl FnMut() -> std::result::Result<T, Error>) -> Tried<T> {
    let mut attempt = 1;
    loop {
        match call() {
            Err(error)
                if ((error.is_transient() && attempt < ATTEMPTS)
                    || (error.is_too_many() && attempt < CROWDED_ATTEMPTS))
                    && control.sleep(pause(&error, attempt)).is_ok() => {}
            result => return Tried { result, was_repeated: attempt > 1 },
        }
        attempt += 1;
    }
}

pub(super) fn pause(error: &Error, attempt: u32) -> Duration {
    error.retry_after().unwrap_or(Duration::from_millis(100) * 2u32.pow(attempt)).min(Duration::from_secs(120))
}

impl<'b> Sessions<'b> {
    pub fn new(live: &'b Live, holder: &str, deeds: usize, is_one_of_several: bool) -> Result<Self> {
        let state = State {
            number: 0,
            opened: Instant::now(),
            unused: Vec::new(),
            narrow: None,
            expiry: None,
            unproven: None,
            doubted: false,
            failure: None,
            early: lock(&live.early).take_if(|_| live.signer().as_deref() == Ok(holder)),
        };
        let (upreg, function) = live.upreg()?;
        let authority = match &live.services.browser {
            Some(browser) => Authority::Browser(browser),
            None => Authority::Claim(live.claimant()?),
        };
        Ok(Self {
            stamper: &live.stamper,
            control: live.control,
            holder: holder.to_owned(),
            remaining: deeds.into(),
            waiting: deeds.into(),
            fruitless: 0.into(),
            doubt_told: Once::new(),
            rt1: Refusals::default(),
            rt2: Refusals::default(),
            state: Mutex::new(state),
            asking: live.asking(),
            upreg,
            authority,
            function,
            is_one_of_several,
        })
    }

    /// Stops the batch if this call's problem would hit every deed. `is_own` if we made the deed's signature.
    ///
    /// Gives the problem as the deed's line is to tell it.
    pub fn refused(&self, call: &Refusals, problem: Problem, is_own: bool) -> Problem {
        // The refused deed is itself among those that remain.
        let has_followers = self.remaining.load(Relaxed) > 1;
        if call.is_habit(problem.code, Refused { is_own, is_only_signer: !self.is_one_of_several, has_followers }) {
            let problem = problem.with("always", "yes");
            self.control.halt(problem.clone());
            return problem;
        }
        let is_ours = is_own && matches!(problem.code, Code::UpregHashMismatch | Code::UpregSignatureUnreadable);
        if is_ours { problem.with("always", "own") } else { problem }
    }

    /// RT2 has been answered.
    pub fn paid(&self) {
        self.rt2.worked();
        self.fruitless.store(0, Relaxed);
    }

    pub fn need(&self) -> Need<'_> {
        Need { sessions: self, is_holding: false }
    }

    /// UPReg no longer knows the ticket's session.
    pub fn expired(&self, ticket: &Ticket, error: &Error) {
        let mut state = lock(&self.state);
        if state.number == ticket.session {
            state.unused.clear();
            state.unproven = None;
        }
        // Also for an earlier session, or each of its deeds would come back alone, and ask for a login of its own.
        state.expiry = Some(error.clone());
    }

    /// RT1 has taken a transaction of this session, so the login is done and the listener can close.
    pub fn proven(&self, ticket: &Ticket) {
        if matches!(self.authority, Authority::Browser(_)) {
            let mut state = lock(&self.state);
            if state.number == ticket.session {
                state.unproven = None;
            }
        }
    }

    /// If the user said "continue" too early, takes the ticket back and waits for the login again.
    pub fn take_back_if_unproven(&self, ticket: &Ticket) -> bool {
        let mut state = lock(&self.state);
        let is_unproven = state.number == ticket.session && ticket.is_unproven;
        if is_unproven {
            state.doubted = true;
            state.unused.push(ticket.transaction.clone());
        }
        is_unproven
    }

    fn ensure_open(&self, state: &mut State) -> Result<()> {
        if std::mem::take(&mut state.doubted)
            && let Some(login) = state.unproven.take()
        {
            self.asking.tell(&Code::LoginNotSeen.into());
            state.unproven = login.wait(&self.asking, self.control)?;
        }
        if state.opened.elapsed() > USABLE {
            state.unused.clear();
        }
        // Each session first asks for all that remain, as the crowding may be over.
        let (mut attempt, mut crowded, mut most) = (0, 0, MAX_TRANSACTIONS);
        while state.unused.is_empty() {
            self.control.check()?;
            if let Some(expiry) = state.expiry.as_ref().filter(|_| self.fruitless.load(Relaxed) >= MOST_FRUITLESS) {
                return Err(expiry.clone().into());
            }
            let needed = if state.expiry.is_some() { &self.remaining } else { &self.waiting };
            let count = needed.load(Relaxed).clamp(1, most);
            let Err(error) = self.open(state, count)? else {
                state.narrow = (crowded > 0).then_some(count);
                break;
            };
            if error.is_expiry() {
                self.fruitless.fetch_add(1, Relaxed);
                state.expiry = Some(error.clone());
            }
            let (tries, limit) =
                if error.is_too_many() { (&mut crowded, TOO_MANY_ATTEMPTS) } else { (&mut attempt, ATTEMPTS) };
            *tries += 1;
            if *tries == limit || !(error.is_too_many() || error.is_transient() || error.is_expiry()) {
                return Err(error.into());
            }
            if error.is_too_many() {
                most = count.div_ceil(2).min(state.narrow.map_or(usize::MAX, |size| 2 * size));
                self.asking.tell(&Code::SmallerSessions.with("count", most));
            }
            self.control.sleep(pause(&error, *tries))?;
        }
        Ok(())
    }

    /// The inner error is UPReg's, after which a new session may be tried.
    fn open(&self, state: &mut State, count: usize) -> Result<std::result::Result<(), Error>> {
        let (opened, mut transactions, claim) = match state.early.take().filter(|early| early.opened.elapsed() < USABLE)
        {
            Some(EarlySession { opened, transactions, claim }) => (opened, transactions, Some(claim)),
            None => match (Instant::now(), self.upreg.start_transactions(count)) {
                (opened, Ok(transactions)) => (opened, transactions, None),
                (_, Err(error)) => return Ok(Err(error)),
            },
        };
        match self.authority {
            Authority::Claim(signer) => {
                let claim = claim.map_or_else(|| self.sign_claim(signer, &transactions), Ok)?;
                match patiently(self.control, || self.upreg.claim(&claim)) {
                    // An earlier try got through, and only its answer was lost.
                    Tried { result: Err(error), was_repeated: true } if error.is_wrong_state() => {}
                    Tried { result: Err(error), .. } => return Ok(Err(error)),
                    Tried { result: Ok(()), .. } => {}
                }
            }
            Authority::Browser(browser) => {
                let login = Login::start(&self.asking, browser, self.function, &transactions, &self.holder, opened)?;
                state.unproven = login.wait(&self.asking, self.control)?;
            }
        }
        transactions.reverse();
        (state.number, state.opened, state.unused, state.expiry) = (state.number + 1, opened, transactions, None);
        self.fruitless.fetch_add(1, Relaxed);
        Ok(Ok(()))
    }

    fn sign_claim(&self, signer: &dyn Signer, transactions: &[Transaction]) -> Result<String> {
        let draft = claim_draft(self.function, transactions, signer.chain())
            .map_err(|error| Code::UpregAnswer.detail(error))?;
        Ok(draft.finish(&signer.sign(CLAIM_SCHEME, draft.message())?))
    }
}

impl Counter for Sessions<'_> {
    fn call(&self) -> Box<dyn Call + '_> {
        Box::new(LiveCall::new(self))
    }

    fn confine(&self, problem: &Problem) -> bool {
        let is_personal = matches!(
            problem.code,
            Code::UpregCertificateShared
                | Code::UpregCertificateUnknown
                | Code::UpregNoFunction
                | Code::ReasonSerialMismatch
        );
        if is_personal && self.is_one_of_several {
            lock(&self.state).failure = Some(problem.clone());
        }
        is_personal && self.is_one_of_several
    }
}

impl Need<'_> {
    /// Waits for an authorised transaction. A failure here would hit every deed, so it stops the batch.
    pub fn ticket(&mut self) -> Result<Ticket> {
        let sessions = self.sessions;
        self.set_holding(false);
        let mut state = lock(&sessions.state);
        if let Some(failure) = &state.failure {
            return Err(failure.clone());
        }
        sessions.control.check()?;
        sessions.ensure_open(&mut state).inspect_err(|problem| sessions.control.halt(problem.clone()))?;
        self.set_holding(true);
        Ok(Ticket {
            transaction: state.unused.pop().ok_or(Code::Internal)?,
            session: state.number,
            is_unproven: state.unproven.is_some(),
        })
    }

    fn set_holding(&mut self, is_holding: bool) {
        if is_holding && !self.is_holding {
            self.sessions.waiting.fetch_sub(1, Relaxed);
        } else if self.is_holding && !is_holding {
            self.sessions.waiting.fetch_add(1, Relaxed);
        }
        self.is_holding = is_holding;
    }
}

impl Drop for Need<'_> {
    fn drop(&mut self) {
        self.sessions.remaining.fetch_sub(1, Relaxed);
        if !self.is_holding {
            self.sessions.waiting.fetch_sub(1, Relaxed);
        }
    }
}
