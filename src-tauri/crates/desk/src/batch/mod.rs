//! The batch engine: plans, asks, signs and seals, and reports all of it as events.

mod events;
mod login;
mod memory;
mod outcome;
mod plan;
mod sessions;
mod signer;
mod stored;
mod work;

use std::collections::{BTreeMap, HashMap};
use std::path::PathBuf;
use std::sync::Mutex;
use std::time::Duration;

pub use events::{
    Event, FEE_CHF, Line, Operator, PinAnswer, PinRequest, Proposal, ProposedDeed, SignerGroup, Stage, Status, Summary,
};
pub use petschaft_common::Control;
use petschaft_common::parallel;
pub(crate) use signer::Signer;

use self::outcome::Outcome;
use self::plan::{Action, Item};
use self::sessions::Sessions;
use self::work::Worker;
use crate::cards::Choice;
use crate::inputs::Input;
use crate::path::{self, Inspector, Shaping, Task};
use crate::register::Description;
use crate::settings::Auth;
use crate::timestamps::Timestamps;
use crate::verify::Verdict;
use crate::{Class, Code, Desk, Problem, Result, lock};

pub struct Job {
    pub task: Task,
    pub inputs: Vec<Input>,
    /// Beside each input if absent.
    pub out: Option<PathBuf>,
    pub shaping: Shaping,
    /// Pay again for deeds whose answer was lost.
    pub retry_uncertain: bool,
    /// Pay again for deeds that were sealed before.
    pub again: bool,
    /// For the register.
    pub description: Description,
    /// The SHA-256, in hex, of each input as the user last saw it.
    pub shown: HashMap<PathBuf, String>,
}

struct Batch<'a> {
    desk: &'a Desk,
    job: &'a Job,
    operator: &'a dyn Operator,
    control: &'a Control,
    lines: Mutex<Vec<Option<Line>>>,
}

/// Runs a job. Every input gets one [`Event::Finished`], unless the call or the settings are wrong, which is the error.
pub fn run(desk: &Desk, job: &Job, operator: &dyn Operator, control: &Control) -> Result<Summary> {
    let batch = Batch { desk, job, operator, control, lines: Mutex::new(vec![None; job.inputs.len()]) };
    desk.log(if job.task == Task::Seal { "seal" } else { "sign" }, None, &[("inputs", job.inputs.len())]);
    path::purge_mended(desk, Duration::from_secs(24 * 3600));
    match batch.run() {
        Err(problem) if problem.class() == Class::Usage => return Err(problem),
        Err(problem) => control.halt(problem),
        Ok(()) => {}
    }
    let stopped = control.check().err();
    let unfinished: Vec<usize> =
        lock(&batch.lines).iter().enumerate().filter(|(_, line)| line.is_none()).map(|(index, _)| index).collect();
    for index in unfinished {
        batch.finish(index, Outcome::of(stopped.clone().unwrap_or(Code::Internal.into())));
    }
    desk.log("end", stopped.as_ref().map(|problem| problem.code), &[]);
    let lines = lock(&batch.lines);
    Ok(Summary::new(lines.iter().flatten(), stopped.map(|problem| desk.say(&problem))))
}

impl Batch<'_> {
    fn run(&self) -> Result<()> {
        let desk = self.desk;
        let _only_batch = self.wait_for_home()?;
        desk.register()?;
        let outcome = self.work();
        if let Ok((_, Some(postponed))) = desk.register() {
            self.tell(&postponed);
        }
        outcome
    }

    fn work(&self) -> Result<()> {
        let (desk, job) = (self.desk, self.job);
        let uses_card = !job.shaping.presigned || desk.settings.upreg.auth == Auth::Claim;
        let card = if uses_card { desk.choose_card() } else { Err(Code::CardAbsent.into()) };
        let inspector = Inspector::new(
            desk,
            job.task,
            &job.shaping,
            card.as_ref().ok().map(|choice| choice.certificate().clone()),
        )?;
        let mut items = self.plan(&inspector, card.as_ref().ok())?;

        let mut worker = Worker::new(self, &inspector)?;
        // What is paid for already needs neither card nor network, and comes first.
        worker
            .each(items.extract_if(.., |item| matches!(item.action, Action::Embed | Action::Deliver)).collect(), None);
        let twins: Vec<Item> = items.extract_if(.., |item| matches!(item.action, Action::Twin(_))).collect();
        let outcome = if items.is_empty() { Ok(()) } else { self.sign_and_seal(&mut worker, items, card) };
        if outcome.is_ok() {
            worker.each(twins, None);
        }
        outcome
    }

    fn sign_and_seal<'w>(&'w self, worker: &mut Worker<'w>, mut items: Vec<Item>, card: Result<Choice>) -> Result<()> {
        let (desk, verifier) = (self.desk, &worker.inspector.verifier);
        let mut notes = verifier.warnings().to_vec();
        notes.extend(worker.inspector.verbal.iter().flat_map(|verbal| verbal.warnings.clone()));
        let is_seal = self.job.task == Task::Seal;
        let claims = is_seal && desk.settings.upreg.auth == Auth::Claim;
        if items.iter().any(|item| item.action.needs_timestamp()) {
            worker.timestamps = Some(Timestamps::new(desk)?);
        }
        if is_seal {
            let upreg = desk.upreg()?;
            sessions::patiently(self.control, || upreg.ping())?;
            worker.upreg = Some(upreg);
        }
        let mut signer = None;
        if claims || items.iter().any(|item| item.action.needs_card()) {
            let choice = card?;
            let standing = verifier.standing_now(choice.certificate(), choice.pool());
            if let Some(problem) = standing.findings.first(Verdict::Invalid) {
                items.iter().for_each(|item| self.finish(item.index, Outcome::of(problem.clone())));
                return Ok(());
            }
            notes.extend(choice.warnings().into_iter().chain(standing.findings.problems().cloned()));
            signer = Some(Signer::new(worker.inspector, self.operator, self.control, choice, &mut notes)?);
        }
        if let Some(signer) = &signer {
            items
                .iter_mut()
                .filter(|item| item.signer.is_empty())
                .for_each(|item| item.signer = signer.chain[0].holder());
        }
        if !self.operator.confirm(&self.proposal(&items, signer.as_ref(), &notes)) {
            return Err(Code::Declined.into());
        }
        self.control.check()?;
        signer.as_ref().map(Signer::unlock).transpose()?;
        worker.signer = signer;
        if !claims {
            // All slow work comes before the login, whose ten minutes are for RT1 and RT2.
            let (unsigned, signed) = items.into_iter().partition(|item| !is_seal || item.action.needs_timestamp());
            items = [signed, worker.each(unsigned, None)].concat();
            worker.signer = None;
        }
        self.seal_by_signer(worker, items)
    }

    /// A session belongs to one person.
    fn seal_by_signer(&self, worker: &Worker, mut items: Vec<Item>) -> Result<()> {
        items.sort_by_key(|item| item.index);
        let mut groups: BTreeMap<String, Vec<Item>> = BTreeMap::new();
        items.into_iter().for_each(|item| groups.entry(item.signer.clone()).or_default().push(item));
        let is_mixed = groups.len() > 1;
        for (holder, items) in groups {
            self.control.check()?;
            let sessions = Sessions::new(self, worker, holder, items.len(), is_mixed)?;
            worker.each(items, Some(&sessions));
        }
        Ok(())
    }

    fn proposal(&self, items: &[Item], signer: Option<&Signer>, notes: &[Problem]) -> Proposal {
        let mut groups: BTreeMap<&str, usize> = BTreeMap::new();
        items.iter().for_each(|item| *groups.entry(&item.signer).or_default() += 1);
        let deed = |item: &Item| ProposedDeed {
            input: self.job.inputs[item.index].shown(),
            copy: item.mended.then(|| path::mended_path(self.desk, &item.key.content_hash).display().to_string()),
            warnings: self.desk.language.say_all(&item.warnings),
        };
        let mixed = (groups.len() > 1).then(|| Code::SeveralSigners.with("count", groups.len()));
        Proposal {
            task: self.job.task,
            card_holder: signer.map(|signer| signer.chain[0].holder()),
            signers: groups.into_iter().map(|(name, deeds)| SignerGroup { name: name.to_owned(), deeds }).collect(),
            deeds: items.iter().map(deed).collect(),
            fee_chf: if self.job.task == Task::Seal { items.len() * FEE_CHF } else { 0 },
            browser: self.job.task == Task::Seal && self.desk.settings.upreg.auth == Auth::Webauthn,
            practice: self.desk.settings.practice,
            warnings: self.desk.language.say_all(notes.iter().chain(&mixed)),
        }
    }

    /// A second process on this home waits, and then finds the work done.
    fn wait_for_home(&self) -> Result<std::fs::File> {
        for tries in 0.. {
            match self.desk.home.try_lock()? {
                Some(lock) => return Ok(lock),
                None if tries == 1 => self.tell(&Code::WaitingForBatch.into()),
                None => {}
            }
            self.control.sleep(Duration::from_millis(100))?;
        }
        unreachable!("the loop ends by returning")
    }

    fn tell(&self, problem: &Problem) {
        self.operator.event(Event::Notice { notice: self.desk.say(problem) });
    }

    fn stage(&self, index: usize, stage: Stage) {
        self.operator.event(Event::Stage { index, stage });
    }

    fn finish(&self, index: usize, outcome: Outcome) {
        if outcome.status.is_trouble() {
            self.desk.log("deed", outcome.problem.as_ref().map(|problem| problem.code), &[("index", index)]);
        }
        let line = outcome.line(&self.job.inputs[index], self.desk.language);
        lock(&self.lines)[index] = Some(line.clone());
        self.operator.event(Event::Finished { index, line });
    }
}

pub(crate) fn for_each_in_order<'i, R: Send>(
    inputs: &'i [Input],
    work: impl Fn(&'i Input) -> R + Sync,
    report: impl FnMut(R) + Send,
) {
    let within_memory = |input: &'i Input| {
        let _room = parallel::room_for(&input.path);
        work(input)
    };
    parallel::for_each_in_order(inputs.iter(), parallel::cores(), within_memory, report);
}
