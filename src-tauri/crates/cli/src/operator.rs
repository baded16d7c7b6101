//! Shows a batch's events on the terminal, and answers its questions.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, Once};
use std::time::Duration;

use petschaft_batch::{Event, Line, Operator, PinRequest, Proposal};
use petschaft_common::{Control, Notice, lock};
use petschaft_deed::Task;
use petschaft_signer::{PinAnswer, PinKind, PinQuestion};
use secrecy::ExposeSecret;

use crate::arguments::Answers;
use crate::console::Console;
use crate::{Exit, prompt};

pub struct Terminal<'c> {
    console: &'c Console,
    answers: Answers,
    pub control: Arc<Control>,
    /// The index of the next line to print, and all lines so far.
    lines: Mutex<(usize, BTreeMap<usize, Line>)>,
    listens_for_enter: Once,
}

/// Beyond this, the files are listed only when the user is asked.
const LISTED: usize = 20;

impl<'c> Terminal<'c> {
    /// From here on, Ctrl-C lets the calls in flight finish and then stops the batch. A second one gives up on the
    /// card, which may hang, and a third on the paid calls too.
    pub fn new(console: &'c Console, answers: Answers) -> Self {
        let control = Arc::new(Control::default());
        let (handle, language, mut presses) = (Arc::clone(&control), console.language, 0);
        // Without the handler, Ctrl-C ends the process at once, which the journal survives.
        let _ = ctrlc::set_handler(move || {
            presses += 1;
            handle.cancel();
            if presses > 1 {
                petschaft_card::abandon();
            }
            let message = match presses {
                1 => language.word("cli-stopping"),
                2 => language.word("cli-abandoning"),
                _ => petschaft_card::exit(Exit::Stopped as i32),
            };
            // Nobody may be reading any more.
            let _ = std::io::Write::write_all(&mut std::io::stderr(), format!("\n{message}\n").as_bytes());
        });
        Self { console, answers, control, lines: Mutex::default(), listens_for_enter: Once::new() }
    }

    /// In the order of the orders.
    pub fn into_lines(self) -> Vec<Line> {
        std::mem::take(&mut lock(&self.lines).1).into_values().collect()
    }

    fn print_in_order(&self, index: usize, line: Line) {
        let (next, lines) = &mut *lock(&self.lines);
        lines.insert(index, line);
        while let Some(line) = lines.get(next) {
            *next += 1;
            self.console.result(line, |line| {
                let target = line.output.as_ref().map(|output| format!(" → {output}")).unwrap_or_default();
                let head = format!("{}: {}{target}", self.console.language.word(line.status.key()), line.input);
                // A refusal has its one sentence, and `check` lists the rules of PDF/A behind it.
                let warnings = line.warnings.iter().filter(|one| line.message.is_none() || one.clause.is_none());
                let notes = line.message.iter().chain(Notice::told(warnings).into_iter().map(|one| &one.message));
                [head].into_iter().chain(notes.map(|note| format!("    {note}"))).collect()
            });
        }
    }
}

impl Operator for Terminal<'_> {
    fn event(&self, event: Event) {
        let console = self.console;
        match event {
            Event::Checked { done } => console.progress.set_position(done as u64),
            Event::Finished { index, line } => {
                console.progress.inc(1);
                self.print_in_order(index, line);
            }
            Event::Notice { notice } | Event::Waiting { notice } => console.tell(&notice.message),
            Event::Browser { url, seconds, signer, deeds } => {
                self.listens_for_enter.call_once(|| listen_for_enter(Arc::clone(&self.control)));
                console.tell_text("browser-login", &[("name", signer.into()), ("count", deeds.into())]);
                console.tell(&url);
                console.tell_text("cli-browser-wait", &[("count", (seconds as usize).div_ceil(60).into())]);
            }
            Event::Approval { notice, seconds, url } => {
                console.tell(&notice.message);
                if let Some(url) = url {
                    console.tell(&url);
                }
                console.tell_text("cli-approval-wait", &[("count", (seconds as usize).div_ceil(60).into())]);
            }
            Event::Stage { .. } | Event::Resumed => {}
        }
    }

    fn confirm(&self, proposal: &Proposal) -> bool {
        let console = self.console;
        console.end_progress();
        for (position, deed) in proposal.deeds.iter().enumerate() {
            if position < LISTED || !self.answers.yes || !deed.warnings.is_empty() {
                let number = deed.number.as_ref().map(|number| format!(" ({number})")).unwrap_or_default();
                let verbal = deed.verbal.map(|kind| format!(": {}", kind.title(console.language))).unwrap_or_default();
                let wording: String = deed.wording.iter().map(|text| format!(" · {text}")).collect();
                console.tell(&format!("  {}{number}{verbal}{wording}", deed.input));
            }
            for warning in Notice::told(&deed.warnings) {
                console.tell(&format!("      {}", warning.message));
            }
            deed.copy
                .iter()
                .filter(|_| !self.answers.yes)
                .for_each(|copy| console.tell_text("cli-see-copy", &[("path", copy.into())]));
        }
        proposal.warnings.iter().for_each(|warning| console.warn(warning));
        for signer in &proposal.signers {
            let key = if proposal.task == Task::Seal { "propose-seal" } else { "propose-sign" };
            console.tell_text(key, &[("name", (&signer.name).into()), ("count", signer.deeds.into())]);
        }
        if proposal.approvals > 0 {
            console.tell_text("propose-approvals", &[("count", proposal.approvals.into())]);
        }
        let notes = [
            (proposal.task == Task::Seal, "propose-fee"),
            (proposal.practice, "practice-banner"),
            (proposal.browser, "browser-warning"),
        ];
        notes
            .iter()
            .filter(|(holds, _)| *holds)
            .for_each(|(_, key)| console.tell_text(key, &[("fee", proposal.fee_chf.into())]));
        let agreed = self.answers.yes || ask_to_go_on(console, &self.control);
        console.start_progress(
            if proposal.task == Task::Seal { "progress-sealing" } else { "progress-signing" },
            proposal.deeds.len(),
        );
        agreed
    }

    fn pin(&self, request: &PinRequest) -> PinAnswer {
        request.warning.iter().for_each(|warning| self.console.warn(warning));
        let key = match request.question {
            PinQuestion { may_resend: true, .. } => "cli-code-or-resend",
            PinQuestion { kind: PinKind::Code, .. } => "secret-code",
            PinQuestion { kind: PinKind::Password, .. } => "secret-password",
            PinQuestion { kind: PinKind::Pin, .. } => "secret-pin",
            PinQuestion { may_be_same: true, .. } => "cli-signature-pin-or-same",
            PinQuestion { for_signature: true, .. } => "pin-signature",
            _ => "pin-card",
        };
        let (question, from_stdin) = (format!("{}: ", self.console.language.word(key)), self.answers.pin_stdin);
        // A script cannot have the code before it is sent, so it is told when.
        if from_stdin && request.question.kind == PinKind::Code {
            self.console.tell(&question);
        }
        let read = move || if from_stdin { prompt::line() } else { prompt::hidden(&question) };
        match self.console.progress.suspend(|| prompt::unless_cancelled(&self.control, read)) {
            Some(pin) if !pin.expose_secret().is_empty() => {
                let is_withheld = request.question.is_last_try && from_stdin && !self.answers.last_try;
                if is_withheld { PinAnswer::Withheld } else { PinAnswer::Typed(pin) }
            }
            Some(_) if request.question.may_resend => PinAnswer::Resend,
            // An empty answer, or one line on standard input, says that the card has one PIN.
            Some(_) if request.question.may_be_same => PinAnswer::SameAsCardPin,
            None if request.question.may_be_same && from_stdin => PinAnswer::SameAsCardPin,
            _ => PinAnswer::Cancelled,
        }
    }
}

/// Takes a bare Enter for "I have logged in". What waits on standard input already, such as a PIN, is no answer.
fn listen_for_enter(control: Arc<Control>) {
    let listener = Arc::clone(&control);
    std::thread::spawn(move || {
        while let Some(line) = prompt::line() {
            if line.expose_secret().trim().is_empty() {
                listener.proceed();
            }
        }
    });
    std::thread::sleep(Duration::from_millis(150));
    control.take_proceed();
}

pub fn ask_to_go_on(console: &Console, control: &Control) -> bool {
    console.tell_text("cli-go-on", &[]);
    let answer =
        prompt::unless_cancelled(control, prompt::line).map(|answer| answer.expose_secret().trim().to_lowercase());
    answer.is_some_and(|answer| ["y", "yes", "j", "ja", "o", "oui", "s", "si", "sì"].contains(&answer.as_str()))
}
