//! Hands out authorised transactions to one signer's deeds, and opens new sessions as they are needed.

use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

use petschaft_upreg::{Error, Function, MAX_TRANSACTIONS, Transaction, Upreg, claim_draft};

use super::login::Login;
use super::signer::CLAIM_SCHEME;
use super::work::Worker;
use super::{Batch, Control, Signer};
use crate::settings::Auth;
use crate::{Code, Problem, Result, lock};

pub(super) struct Sessions<'b> {
    batch: &'b Batch<'b>,
    pub upreg: &'b Upreg,
    /// None where the browser authorises.
    claimant: Option<&'b Signer<'b>>,
    function: Function,
    holder: String,
    /// Whether the batch has other signers' deeds, which can go on if this signer cannot.
    is_one_of_several: bool,
    /// Deeds that have not had a transaction yet, and deeds that hold one.
    waiting: AtomicUsize,
    holding: AtomicUsize,
    state: Mutex<State>,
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
    size: usize,
    /// The last session ended early, so the deeds that hold its transactions will ask again.
    has_expired: bool,
    /// Kept while only the user's word says that the login is done.
    unproven: Option<Login>,
    doubted: bool,
    failure: Option<Problem>,
}

/// A session lasts ten minutes (Annex 3 §9.1). RT1 and RT2 need the rest.
const USABLE: Duration = Duration::from_secs(580);
const ATTEMPTS: u32 = 5;
const TOO_MANY_ATTEMPTS: u32 = 10;

/// Repeats a call that is safe to repeat, with growing pauses.
pub(super) fn patiently<T>(
    control: &Control,
    mut call: impl FnMut() -> std::result::Result<T, Error>,
) -> std::result::Result<T, Error> {
    for attempt in 1..ATTEMPTS {
        match call() {
            Err(error) if error.is_transient() || error.is_too_many() => {
                control.sleep(pause(&error, attempt)).map_err(|_| error)?
            }
            settled => return settled,
        }
    }
    call()
}

pub(super) fn pause(error: &Error, attempt: u32) -> Duration {
    error.retry_after().unwrap_or(Duration::from_millis(100) * 2u32.pow(attempt)).min(Duration::from_secs(120))
}

impl<'b> Sessions<'b> {
    pub fn new(
        batch: &'b Batch,
        worker: &'b Worker,
        holder: String,
        deeds: usize,
        is_one_of_several: bool,
    ) -> Result<Self> {
        let state = State {
            number: 0,
            opened: Instant::now(),
            unused: Vec::new(),
            size: MAX_TRANSACTIONS,
            has_expired: false,
            unproven: None,
            doubted: false,
            failure: None,
        };
        Ok(Self {
            upreg: worker.upreg.as_ref().ok_or(Code::Internal)?,
            claimant: worker.signer.as_ref().filter(|_| batch.desk.settings.upreg.auth == Auth::Claim),
            function: batch.desk.function()?,
            waiting: deeds.into(),
            holding: 0.into(),
            state: Mutex::new(state),
            batch,
            holder,
            is_one_of_several,
        })
    }

    pub fn need(&self) -> Need<'_> {
        Need { sessions: self, is_holding: false }
    }

    /// UPReg no longer knows the ticket's session.
    pub fn expired(&self, ticket: &Ticket) {
        let mut state = lock(&self.state);
        if state.number == ticket.session {
            state.unused.clear();
            (state.has_expired, state.unproven) = (true, None);
        }
    }

    /// RT1 has taken a transaction of this session, so the login is done and the listener can close.
    pub fn proven(&self, ticket: &Ticket) {
        if self.claimant.is_none() {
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

    /// An error that would hit every deed of this signer. True if the batch can go on with the others.
    pub fn confine(&self, problem: &Problem) -> bool {
        let is_personal = matches!(
            problem.code,
            Code::UpregCertificateShared | Code::UpregCertificateUnknown | Code::UpregNoFunction
        );
        if is_personal && self.is_one_of_several {
            lock(&self.state).failure = Some(problem.clone());
        }
        is_personal && self.is_one_of_several
    }

    fn ensure_open(&self, state: &mut State) -> Result<()> {
        if std::mem::take(&mut state.doubted)
            && let Some(login) = state.unproven.take()
        {
            self.batch.tell(&Code::LoginNotSeen.into());
            state.unproven = login.wait(self.batch)?;
        }
        if state.opened.elapsed() > USABLE {
            state.unused.clear();
        }
        let (mut attempt, mut crowded) = (0, 0);
        while state.unused.is_empty() {
            self.batch.control.check()?;
            let returning = if state.has_expired { self.holding.load(Relaxed) } else { 0 };
            let count = (self.waiting.load(Relaxed) + returning).clamp(1, state.size);
            let Err(error) = self.open(state, count)? else { break };
            let (tries, limit) =
                if error.is_too_many() { (&mut crowded, TOO_MANY_ATTEMPTS) } else { (&mut attempt, ATTEMPTS) };
            *tries += 1;
            if *tries == limit || !(error.is_too_many() || error.is_transient() || error.is_expiry()) {
                return Err(error.into());
            }
            if error.is_too_many() {
                state.size = count.div_ceil(2);
                self.batch.tell(&Code::SmallerSessions.with("count", state.size));
            }
            self.batch.control.sleep(pause(&error, *tries))?;
        }
        Ok(())
    }

    /// The inner error is UPReg's, after which a new session may be tried.
    fn open(&self, state: &mut State, count: usize) -> Result<std::result::Result<(), Error>> {
        let opened = Instant::now();
        let mut transactions = match self.upreg.start_transactions(count) {
            Ok(transactions) => transactions,
            Err(error) => return Ok(Err(error)),
        };
        if let Some(signer) = self.claimant {
            let draft = claim_draft(&self.function, &transactions, &signer.chain[0])
                .map_err(|error| Code::UpregAnswer.detail(error))?;
            let claim = draft.finish(&signer.sign(CLAIM_SCHEME, draft.message())?);
            let mut sent = 0;
            match patiently(self.batch.control, || (sent += 1, self.upreg.claim(&claim)).1) {
                // An earlier try got through, and only its answer was lost.
                Err(error) if error.is_wrong_state() && sent > 1 => {}
                Err(error) => return Ok(Err(error)),
                Ok(()) => {}
            }
        } else {
            state.unproven =
                Login::start(self.batch, &self.function, &transactions, &self.holder, opened)?.wait(self.batch)?;
        }
        transactions.reverse();
        (state.number, state.opened, state.unused, state.has_expired) = (state.number + 1, opened, transactions, false);
        Ok(Ok(()))
    }
}

impl Need<'_> {
    /// Waits for an authorised transaction. A failure here would hit every deed, so it stops the batch.
    pub fn ticket(&mut self) -> Result<Ticket> {
        let sessions = self.sessions;
        self.set_holding(false);
        let mut state = lock(&sessions.state);
        state.failure.clone().map_or(Ok(()), Err)?;
        sessions.batch.control.check()?;
        sessions.ensure_open(&mut state).inspect_err(|problem| sessions.batch.control.halt(problem.clone()))?;
        self.set_holding(true);
        Ok(Ticket {
            transaction: state.unused.pop().ok_or(Code::Internal)?,
            session: state.number,
            is_unproven: state.unproven.is_some(),
        })
    }

    fn set_holding(&mut self, is_holding: bool) {
        if std::mem::replace(&mut self.is_holding, is_holding) != is_holding {
            self.counter(!is_holding).fetch_sub(1, Relaxed);
            self.counter(is_holding).fetch_add(1, Relaxed);
        }
    }

    fn counter(&self, is_holding: bool) -> &AtomicUsize {
        if is_holding { &self.sessions.holding } else { &self.sessions.waiting }
    }
}

impl Drop for Need<'_> {
    fn drop(&mut self) {
        self.counter(self.is_holding).fetch_sub(1, Relaxed);
    }
}
