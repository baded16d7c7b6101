//! Waits for the notary's login in the browser (Annex 3 §7.3.2).

use std::time::{Duration, Instant};

use petschaft_upreg::{Function, HandOff, Landing, PageText, Texts, Transaction};

use super::{Batch, Event};
use crate::{Code, Language, Result, program};

pub(super) struct Login {
    hand_off: HandOff,
    deadline: Instant,
    holder: String,
    deeds: usize,
}

impl Login {
    /// Opens the browser. `opened` is when the session began.
    pub fn start(
        batch: &Batch,
        function: &Function,
        transactions: &[Transaction],
        holder: &str,
        opened: Instant,
    ) -> Result<Self> {
        let settings = &batch.desk.settings.upreg;
        let (authenticate_url, provider_id) = (&settings.login_page(), settings.provider_id.as_deref());
        let login = petschaft_upreg::Login { authenticate_url, function, provider_id, transactions };
        let hand_off =
            HandOff::start(&login, texts(batch.desk.language)).map_err(|error| Code::LoginListener.detail(error))?;
        if let Err(problem) = program::open_browser(hand_off.url()) {
            batch.tell(&problem);
        }
        let deadline = opened + Duration::from_secs(settings.login_seconds.into());
        Ok(Self { hand_off, deadline, holder: holder.to_owned(), deeds: transactions.len() })
    }

    /// Gives itself back if the user said "continue" without a landing, in case that was too early.
    pub fn wait(self, batch: &Batch) -> Result<Option<Self>> {
        let seconds = self.deadline.saturating_duration_since(Instant::now()).as_secs_f32().ceil() as u32;
        batch.control.take_proceed();
        batch.operator.event(Event::Browser {
            url: self.hand_off.url().to_owned(),
            seconds,
            signer: self.holder.clone(),
            deeds: self.deeds,
        });
        let outcome = loop {
            break match self.hand_off.wait(Duration::from_millis(50)) {
                Some(Landing::Authenticated) => Ok(None),
                Some(Landing::Cancelled) => Err(Code::LoginCancelled.into()),
                Some(Landing::Failed(message)) => Err(Code::LoginFailed.detail(message)),
                None if batch.control.take_proceed() => Ok(Some(self)),
                None if Instant::now() > self.deadline => Err(Code::LoginTimeout.into()),
                None if batch.control.is_halted() => batch.control.check().map(|()| None),
                None => continue,
            };
        };
        batch.operator.event(Event::Resumed);
        outcome
    }
}

fn texts(language: Language) -> Texts {
    let page = |key: &str| PageText { title: language.word(key), body: language.word(&format!("{key}-text")) };
    Texts {
        language: language.tag().to_owned(),
        start: page("page-start"),
        button: language.word("page-button"),
        authenticated: page("page-authenticated"),
        cancelled: page("page-cancelled"),
        failed: page("page-failed"),
    }
}
