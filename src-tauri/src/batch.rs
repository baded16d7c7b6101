//! Runs one piece of work at a time, and carries its questions to the page and the answers back.

use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use petschaft_desk::batch::{self, Control, Event, Job, Line, Operator, PinAnswer, PinRequest, Proposal, Summary};
use petschaft_desk::inputs::Input;
use petschaft_desk::path::{Shaping, Task};
use petschaft_desk::register::Description;
use petschaft_desk::{Code, Result, lock};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::app::App;
use crate::updates::{File, Update};

#[derive(Default)]
pub struct Work {
    running: Mutex<Option<(Arc<Control>, Sender<Answer>)>>,
    /// The output folder; beside each input if there is none.
    pub out: Mutex<Option<PathBuf>>,
    /// Of the last batch.
    pub last_output: Mutex<Option<PathBuf>>,
    pub login_url: Mutex<Option<String>>,
}

#[derive(Deserialize, TS)]
pub struct Order {
    task: Task,
    /// Each file, with its SHA-256 as the user last saw it.
    files: Vec<(usize, Option<String>)>,
    shaping: Shaping,
    description: Description,
    retry_uncertain: bool,
    again: bool,
}

#[derive(Deserialize, TS)]
#[serde(tag = "answer", rename_all = "kebab-case")]
pub enum Answer {
    /// Also "the same as the card's PIN".
    Yes,
    Pin {
        pin: String,
    },
}

/// A batch that the window did not see to its end.
#[derive(Serialize, TS)]
pub struct Resumed {
    files: Vec<File>,
    shaping: Shaping,
    out: Option<String>,
}

pub struct Window<'a> {
    app: &'a App,
    pub control: Arc<Control>,
    answers: Mutex<Receiver<Answer>>,
}

impl Work {
    pub fn is_running(&self) -> bool {
        lock(&self.running).is_some()
    }

    pub fn control(&self, act: impl FnOnce(&Control)) {
        if let Some((control, _)) = lock(&self.running).as_ref() {
            act(control);
        }
    }

    pub fn answer(&self, answer: Answer) {
        lock(&self.running).as_ref().map(|(_, answers)| answers.send(answer));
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

    pub fn run_batch(
        &self,
        Order { task, files, shaping, description, retry_uncertain, again }: Order,
    ) -> Result<Summary> {
        let (desk, window) = (self.desk()?, self.begin()?);
        let inputs = self.inputs(&files.iter().map(|(id, _)| *id).collect::<Vec<_>>())?;
        let shown =
            inputs.iter().zip(files).filter_map(|(input, (_, hash))| Some((input.path.clone(), hash?))).collect();
        let job = Job {
            task,
            inputs,
            out: lock(&self.work.out).clone(),
            shaping,
            description,
            retry_uncertain,
            again,
            shown,
        };
        desk.remember_job(Some(&job));
        let summary = batch::run(&desk, &job, &window, &window.control)?;
        if summary.failed + summary.uncertain == 0 {
            desk.remember_job(None);
        }
        Ok(summary)
    }

    pub fn resume(&self) -> Result<Option<Resumed>> {
        Ok(self.desk()?.remembered_job().map(|(inputs, shaping, out)| {
            lock(&self.work.out).clone_from(&out);
            Resumed { files: self.number(inputs), shaping, out: out.map(|out| out.display().to_string()) }
        }))
    }

    /// Lets the calls in flight finish first.
    pub fn quit(&self) {
        self.work.control(Control::cancel);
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
        answers.try_iter().for_each(drop);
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
        match &event {
            Event::Finished { index, line: Line { output: Some(output), .. } } => {
                let path = lock(&self.app.work.last_output).insert(output.into()).clone();
                let id = self.app.number(vec![Input {
                    relative: path.file_name().unwrap_or_default().into(),
                    path,
                    is_named: true,
                    problem: None,
                }])[0]
                    .id;
                self.app.updates.send(Update::Stored { index: *index, id });
            }
            Event::Browser { url, .. } => *lock(&self.app.work.login_url) = Some(url.clone()),
            _ => {}
        }
        self.app.updates.send(Update::Batch { event });
    }

    fn confirm(&self, proposal: &Proposal) -> bool {
        matches!(self.ask(Update::Confirm { proposal: proposal.clone() }), Some(Answer::Yes))
    }

    fn pin(&self, request: &PinRequest) -> PinAnswer {
        match self.ask(Update::Pin { request: request.clone() }) {
            Some(Answer::Pin { pin }) => PinAnswer::Typed(pin.into()),
            Some(Answer::Yes) if request.may_be_same => PinAnswer::SameAsCardPin,
            _ => PinAnswer::Cancelled,
        }
    }
}

impl Drop for Window<'_> {
    fn drop(&mut self) {
        *lock(&self.app.work.running) = None;
    }
}
