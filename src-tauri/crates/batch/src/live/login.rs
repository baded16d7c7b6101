//! Waits for the notary's login in the browser (Annex 3 §7.3.2).

use std::time::{Duration, Instant};

use petschaft_common::{Code, Control, Language, Result, program};
use petschaft_upreg::{Function, HandOff, Landing, PageText, Texts, Transaction};
use url::Url;

use crate::{Asking, Event};

/// Where and how long the notary logs in.
pub struct Browser {
    pub page: Url,
    pub provider_id: Option<String>,
    pub patience: Duration,
}

pub(super) struct Login {
    hand_off: HandOff,
    deadline: Instant,
    holder: String,
    deeds: usize,
}

impl Login {
    /// Opens the browser. `opened` is when the session began.
    pub fn start(
        asking: &Asking,
        browser: &Browser,
        function: &Function,
        transactions: &[Transaction],
        holder: &str,
        opened: Instant,
    ) -> Result<Self> {
        let (authenticate_url, provider_id) = (&browser.page, browser.provider_id.as_deref());
        let login = petschaft_upreg::Login { authenticate_url, function, provider_id, transactions };
        let hand_off =
            HandOff::start(&login, texts(asking.language)).map_err(|error| Code::LoginListener.detail(error))?;
        if let Err(problem) = program::open_browser(hand_off.url()) {
            asking.tell(&problem);
        }
        let deadline = opened + browser.patience;
        Ok(Self { hand_off, deadline, holder: holder.to_owned(), deeds: transactions.len() })
    }

    /// Gives itself back if the user said "continue" without a landing, in case that was too early.
    pub fn wait(self, asking: &Asking, control: &Control) -> Result<Option<Self>> {
        let seconds = self.deadline.saturating_duration_since(Instant::now()).as_secs_f32().ceil() as u32;
        control.take_proceed();
        asking.operator.event(Event::Browser {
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
                None if control.take_proceed() => Ok(Some(self)),
                None if Instant::now() > self.deadline => Err(Code::LoginTimeout.into()),
                None if control.is_halted() => control.check().map(|()| None),
                None => continue,
            };
        };
        asking.operator.event(Event::Resumed);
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
