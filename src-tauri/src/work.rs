//! Runs one piece of work at a time, and carries its questions to the page and the answers back.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use petschaft_batch::{Event, Line, Operator, PinRequest, Proposal};
use petschaft_common::{Code, Control, Result, lock};
use petschaft_desk::memory::{self, Unfinished};
use petschaft_desk::receipt;
use petschaft_signer::PinAnswer;
use serde::Deserialize;
use ts_rs::TS;

use crate::app::App;
use crate::updates::Update;

#[derive(Default)]
pub struct Work {
    running: Mutex<Option<(Arc<Control>, Sender<Answer>)>>,
    /// The output folder; beside each input if there is none.
    pub out: Mutex<Option<PathBuf>>,
    /// Of the last batch.
    pub last_output: Mutex<Option<PathBuf>>,
    /// The running batch, which is noted for the next start once the user has agreed to it.
    pub proposed: Mutex<Option<Unfinished>>,
    /// Of the running batch, by the order's index.
    pub lines: Mutex<BTreeMap<usize, Line>>,
    /// What has become of the list's files, each with its number.
    pub results: Mutex<Vec<(usize, receipt::Item)>>,
    pub login_url: Mutex<Option<String>>,
}

#[derive(Deserialize, TS)]
#[serde(tag = "answer", rename_all = "kebab-case")]
pub enum Answer {
    /// Also "the same as the card's PIN".
    Yes,
    /// The code is to be sent again.
    Resend,
    Pin {
        pin: String,
    },
}

pub struct Window<'a> {
    app: &'a App,
    pub control: Arc<Control>,
    answers: Mutex<Receiver<Answer>>,
}

const CARD_PATIENCE: Duration = Duration::from_secs(5);

impl Work {
    pub fn is_running(&self) -> bool {
        lock(&self.running).is_some()
    }

    pub fn control(&self, act: impl FnOnce(&Control)) {
        if let Some((control, _)) = lock(&self.running).as_ref() {
            act(control);
        }
    }

    /// Lets the calls in flight finish. A card that does not answer is given up after a while.
    pub fn cancel(&self) {
        let Some(control) = lock(&self.running).as_ref().map(|(control, _)| Arc::downgrade(control)) else { return };
        self.control(Control::cancel);
        std::thread::spawn(move || {
            std::thread::sleep(CARD_PATIENCE);
            if control.strong_count() > 0 {
                petschaft_card::abandon();
            }
        });
    }

    pub fn answer(&self, answer: Answer) {
        if let Some((_, answers)) = lock(&self.running).as_ref() {
            // The work may have ended just now.
            let _ = answers.send(answer);
        }
    }
}

impl App {
    /// The window is busy until the result is dropped.
    pub fn begin(&self) -> Result<Window<'_>> {
        let (mut running, (sender, answers), control) =
            (lock(&self.work.running), mpsc::channel(), Arc::<Control>::default());
        if running.is_some() {
            return Err(Code::RegisterBusy.into());
        }
        *running = Some((Arc::clone(&control), sender));
        Ok(Window { app: self, control, answers: Mutex::new(answers) })
    }

    /// Lets the calls in flight finish first.
    pub fn quit(&self) {
        self.work.cancel();
        while self.is_busy() {
            std::thread::sleep(Duration::from_millis(50));
        }
        self.handle.exit(0);
    }
}

impl Window<'_> {
    /// None once the work is cancelled.
    fn ask(&self, question: Update) -> Option<Answer> {
        let answers = lock(&self.answers);
        // A double click must not answer the next question.
        while answers.try_recv().is_ok() {}
        self.app.updates.send(question);
        loop {
            match answers.recv_timeout(Duration::from_millis(50)) {
                Err(RecvTimeoutError::Timeout) if !self.control.is_halted() => {}
                answer => return answer.ok(),
            }
        }
    }
}

impl Operator for Window<'_> {
    fn event(&self, event: Event) {
        if let Event::Finished { index, line } = &event {
            lock(&self.app.work.lines).insert(*index, line.clone());
        }
        match &event {
            Event::Finished { index, line: Line { output: Some(output), .. } } => {
                *lock(&self.app.work.last_output) = Some(output.into());
                let id = self.app.file(output.into()).id;
                self.app.updates.send(Update::Stored { index: *index, id });
            }
            Event::Browser { url, .. } | Event::Approval { url: Some(url), .. } => {
                *lock(&self.app.work.login_url) = Some(url.clone())
            }
            _ => {}
        }
        self.app.updates.send(Update::Batch { event });
    }

    fn confirm(&self, proposal: &Proposal) -> bool {
        let agrees = matches!(self.ask(Update::Confirm { proposal: proposal.clone() }), Some(Answer::Yes));
        if agrees && let (Some(batch), Ok(desk)) = (lock(&self.app.work.proposed).take(), self.app.desk()) {
            memory::remember(&desk.home, &batch);
        }
        agrees
    }

    fn pin(&self, request: &PinRequest) -> PinAnswer {
        match self.ask(Update::Pin { request: request.clone() }) {
            Some(Answer::Pin { pin }) => PinAnswer::Typed(pin.into()),
            Some(Answer::Yes) if request.question.may_be_same => PinAnswer::SameAsCardPin,
            Some(Answer::Resend) => PinAnswer::Resend,
            _ => PinAnswer::Cancelled,
        }
    }
}

impl Drop for Window<'_> {
    fn drop(&mut self) {
        *lock(&self.app.work.running) = None;
    }
}
