//! Runs a job: plans, asks, takes the numbers, sends each deed on its way, and reports all of it as events.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::fs::File;
use std::path::Path;
use std::path::PathBuf;
use std::sync::Mutex;
use std::time::Duration;

use petschaft_archive::{Archive, FEE_CHF};
use petschaft_common::{Class, Code, Control, Language, Problem, Reservation, Result, files, lock, parallel};
use petschaft_deed::{Sealed, Task};
use petschaft_register::{Book, Dossier, Number, Opening, Purpose, Refusal, Wish};
use petschaft_signer::names::{Likeness, likeness};

use crate::outcome::Outcome;
use crate::plan::{Plan, Planned, Reach, Sighted};
use crate::throttle::Throttle;
use crate::way::{Deed, End, Start, Way};
use crate::{
    Asking, Counter, Event, Job, Line, Needs, Operator, Proposal, ProposedDeed, Readiness, SignerGroup, Stage, Steps,
    Summary, needs_working_copy,
};

/// What a batch is given to work with.
pub struct Office<'a> {
    /// Its book names the host, and no signer.
    pub archive: &'a Archive<'a>,
    pub steps: &'a dyn Steps,
    /// The job's task, with the notary's function.
    pub purpose: Purpose,
    pub is_practice: bool,
}

pub(crate) struct Batch<'a> {
    pub job: &'a Job,
    pub archive: &'a Archive<'a>,
    pub steps: &'a dyn Steps,
    pub purpose: Purpose,
    pub is_practice: bool,
    pub operator: &'a dyn Operator,
    pub control: &'a Control,
    pub throttle: Throttle,
    /// The whole paths of the inputs.
    pub sources: HashSet<String>,
    /// The inputs that have each name.
    pub names: HashMap<String, BTreeSet<PathBuf>>,
    /// The orders at whose output's place is a file that the journal lacks, until that is entered or looked at.
    pub strays: Mutex<Vec<(usize, Outcome)>>,
    /// Deeds that the batch came across and the register lacks, by the hash of each input that they may be made of.
    pub sighted: Mutex<HashMap<String, Vec<Sighted>>>,
    lines: Mutex<Vec<Option<Line>>>,
}

/// Every order gets one [`Event::Finished`], unless the call or the settings are wrong, which is the error.
pub fn run(job: &Job, office: Office, operator: &dyn Operator, control: &Control) -> Result<Summary> {
    let Office { archive, steps, purpose, is_practice } = office;
    let batch = Batch {
        sources: job.orders.iter().map(|order| files::absolute(&order.input.path)).collect(),
        names: inputs_by_name(job),
        lines: Mutex::new(vec![None; job.orders.len()]),
        throttle: Throttle::default(),
        strays: Mutex::default(),
        sighted: Mutex::default(),
        job,
        archive,
        steps,
        purpose,
        is_practice,
        operator,
        control,
    };
    match batch.run() {
        Err(problem) if problem.class() == Class::Usage => return Err(problem),
        Err(problem) => control.halt(problem),
        Ok(()) => {}
    }
    let lines = std::mem::take(&mut *lock(&batch.lines));
    Ok(sum_up(job, lines, control.check().err(), archive.language, operator))
}

/// Reports a job that could not begin as [`run`] would.
pub fn fail(job: &Job, cause: Problem, language: Language, operator: &dyn Operator) -> Result<Summary> {
    if cause.class() == Class::Usage {
        return Err(cause);
    }
    Ok(sum_up(job, vec![None; job.orders.len()], Some(cause), language, operator))
}

/// The orders that have no line yet get one with the cause of the stop.
fn sum_up(
    job: &Job,
    lines: Vec<Option<Line>>,
    stopped: Option<Problem>,
    language: Language,
    operator: &dyn Operator,
) -> Summary {
    let mut all = Vec::new();
    for (index, line) in lines.into_iter().enumerate() {
        all.push(line.unwrap_or_else(|| {
            let outcome = Outcome::from(stopped.clone().unwrap_or(Code::Internal.into()));
            let line = outcome.line(&job.orders[index].input, language);
            operator.event(Event::Finished { index, line: line.clone() });
            line
        }));
    }
    Summary::new(&all, stopped.map(|problem| language.say(&problem)))
}

impl Batch<'_> {
    fn run(&self) -> Result<()> {
        let _only_batch = self.wait_for_home()?;
        let mut notes = self.archive.catch_up()?;
        self.archive.database.release_numbers()?;
        let signer = self.steps.signer().ok();
        notes.extend(self.archive.recover(&|deed| self.steps.provenance(deed), signer.as_deref())?);
        for note in notes.iter().filter(|note| note.code != Code::RegisterPostponed) {
            self.tell(note);
        }
        let outcome = self.plan().and_then(|plan| self.carry_out(plan));
        // If this fails, the next batch begins with it.
        let _ = self.archive.database.release_numbers();
        if let Some(signer) = self.steps.guessed_signer() {
            // If this fails, a name without deeds is listed among the books.
            let _ = self.archive.database.forget_unused_book(&Book { host: self.archive.book.host.clone(), signer });
        }
        if let Err(postponed) = self.archive.enter_pending() {
            self.tell(&postponed);
        }
        outcome
    }

    fn carry_out(&self, Plan { deeds, twins, numbers, obstacle }: Plan) -> Result<()> {
        if let Some(obstacle) = obstacle {
            return Err(obstacle);
        }
        let mended = deeds.iter().filter(|deed| deed.is_mended());
        let mended: HashSet<String> = mended.map(|deed| deed.opening.dossier.terms.input.clone()).collect();
        let foreseen = self.archive.database.foresee_numbers(&openings(&deeds), &numbers, self.archive.now.year())?;
        let (deeds, foreseen): (Vec<Deed>, Vec<Dossier>) = self.without_refused(deeds, foreseen).into_iter().unzip();
        if let Some(readiness) = self.ask(&deeds, &foreseen)? {
            let opened = self.archive.database.open_dossiers(&openings(&deeds), &numbers, self.archive.now.year())?;
            let with_dossier =
                |(deed, dossier): (Deed, Dossier)| Deed { opening: Opening { dossier, ..deed.opening }, ..deed };
            let deeds = self.without_refused(deeds, opened).into_iter().map(with_dossier).collect();
            let sent = self.send_on_their_way(deeds, &readiness);
            self.finish_strays().and(sent)?;
        }
        for (index, first) in twins {
            self.share(index, first);
        }
        self.finish_strays()?;
        for input in mended {
            if needs_working_copy(self.archive, &input) == Ok(false) {
                self.steps.forget_working_copy(&input);
            }
        }
        Ok(())
    }

    /// Gets the user's consent and the PIN. None if there is nothing to ask for.
    fn ask(&self, deeds: &[Deed], foreseen: &[Dossier]) -> Result<Option<Readiness>> {
        if deeds.is_empty() {
            return Ok(None);
        }
        let signs = self.job.task != Task::Prepare;
        let fresh = deeds.iter().filter(|deed| matches!(deed.start, Start::Afresh(_)));
        let needs = Needs {
            signatures: signs && deeds.iter().any(Deed::needs_signature),
            timestamps: signs && deeds.iter().any(Deed::needs_timestamp),
            orders: fresh.map(|deed| &self.job.orders[deed.index]).collect(),
        };
        let readiness = match self.steps.get_ready(&needs) {
            // Such as a certificate that is revoked.
            Err(problem) if problem.class() == Class::Unfit => {
                for deed in deeds {
                    self.finish(deed.index, problem.clone().into());
                }
                return Ok(None);
            }
            readiness => readiness?,
        };
        if !signs {
            for warning in &readiness.warnings {
                self.tell(warning);
            }
        } else if !self.operator.confirm(&self.proposal(deeds, foreseen, &readiness)) {
            return Err(Code::Declined.into());
        }
        self.control.check()?;
        if readiness.card_holder.is_some() {
            self.steps.unlock_card()?;
        }
        Ok(Some(readiness))
    }

    fn send_on_their_way(&self, mut deeds: Vec<Deed>, readiness: &Readiness) -> Result<()> {
        if let Some(approving) = readiness.approving {
            deeds = self.sign_in_groups(deeds, approving);
        }
        if self.job.task != Task::Seal {
            self.walk_all(deeds, None);
            return Ok(());
        }
        if readiness.browser {
            // All slow work comes before the login, whose ten minutes are for RT1 and RT2.
            let (unsigned, signed) = deeds.into_iter().partition(Deed::needs_timestamp);
            deeds = signed;
            deeds.extend(self.walk_all(unsigned, None));
            deeds.sort_by_key(|deed| deed.index);
            self.steps.lock_card();
        }
        // A session belongs to one person.
        let mut by_signer: BTreeMap<String, Vec<Deed>> = BTreeMap::new();
        for deed in deeds {
            by_signer.entry(deed.signer().to_owned()).or_default().push(deed);
        }
        let is_mixed = by_signer.len() > 1;
        for (signer, deeds) in by_signer {
            self.control.check()?;
            let counter = self.steps.counter(&signer, deeds.len(), is_mixed)?;
            self.walk_all(deeds, Some(&*counter));
        }
        Ok(())
    }

    /// Finishes the deeds. Without a counter, those that are to be sealed are only signed, and are returned.
    pub fn walk_all(&self, deeds: Vec<Deed>, counter: Option<&dyn Counter>) -> Vec<Deed> {
        let signed = Mutex::new(Vec::new());
        parallel::for_each(deeds.into_iter(), self.steps.threads().working, |mut deed| {
            let mut call = counter.map(Counter::call);
            let mut way = Way::new(self, &deed);
            let walked = way.walk(call.as_mut().map(|call| &mut **call as _));
            let Way { warnings, is_charged, .. } = way;
            for warning in warnings {
                if !deed.warnings.contains(&warning) {
                    deed.warnings.push(warning);
                }
            }
            let outcome = match walked {
                Ok(End::Stored(outcome)) => outcome,
                Ok(End::Overtaken) => return lock(&self.strays).push((deed.index, Outcome::done_before(&deed.output))),
                Ok(End::Signed) => {
                    self.stage(deed.index, Stage::Signed);
                    return lock(&signed).push(Deed { start: Start::Kept, ..deed });
                }
                Err(problem) if problem.code == Code::OutputExists && !is_charged => {
                    return lock(&self.strays).push((deed.index, problem.into()));
                }
                Err(problem) => {
                    if !counter.is_some_and(|counter| counter.confine(&problem)) {
                        self.halt_if_general(&problem);
                    }
                    problem.into()
                }
            };
            self.finish(deed.index, Outcome { charged: is_charged, warnings: deed.warnings, ..outcome });
        });
        std::mem::take(&mut lock(&signed))
    }

    /// Gives an order the result of the earlier one for the same deed.
    fn share(&self, index: usize, first: usize) {
        let has_result = lock(&self.lines)[first].as_ref().is_some_and(|line| !line.status.is_trouble());
        let planned = (has_result || self.control.is_halted()).then(|| self.plan_order(index, Reach::Sharing(first)).1);
        match planned {
            Some(Planned::Finished(outcome, _)) => self.finish(index, outcome),
            Some(Planned::Stray(outcome)) => lock(&self.strays).push((index, outcome)),
            _ => self.finish(index, Problem::from(Code::TwinUnfinished).into()),
        }
    }

    /// Finishes the deeds that cannot have their number, and pairs the others with their dossiers.
    fn without_refused(
        &self,
        deeds: Vec<Deed>,
        opened: Vec<std::result::Result<Dossier, Refusal>>,
    ) -> Vec<(Deed, Dossier)> {
        let mut numbered = Vec::new();
        for (deed, opened) in deeds.into_iter().zip(opened) {
            let problem = match opened {
                Ok(dossier) => {
                    numbered.push((deed, dossier));
                    continue;
                }
                Err(Refusal::YearClosed(year)) => Code::NumberYearClosed.with("year", year.to_string()),
                Err(Refusal::Taken { year, value, holder, next }) => Code::NumberTaken
                    .with("number", format!("{value}/{year}"))
                    .with("name", holder)
                    .with("place", if matches!(deed.opening.wish, Wish::OnPage { .. }) { "page" } else { "order" })
                    .with("next", next.to_string()),
            };
            self.finish(deed.index, problem.into());
        }
        numbered
    }

    fn proposal(&self, deeds: &[Deed], foreseen: &[Dossier], readiness: &Readiness) -> Proposal {
        let language = self.archive.language;
        let mut signers: BTreeMap<&str, usize> = BTreeMap::new();
        let mut proposed = Vec::new();
        for (deed, dossier) in deeds.iter().zip(foreseen) {
            *signers.entry(&dossier.terms.book.signer).or_default() += 1;
            let base = match &deed.start {
                Start::Afresh(checked) => Some(&checked.base),
                Start::Kept => dossier.signing().map(|signing| &signing.base),
            };
            let copy = base.and_then(|base| self.steps.working_copy(&dossier.terms.input, base));
            let order = &self.job.orders[deed.index];
            let verbal = self.job.orders[deed.index].shaping.verbal.as_ref();
            proposed.push(ProposedDeed {
                wording: verbal.map(|verbal| verbal.particulars(language)).unwrap_or_default(),
                input: order.input.shown(),
                verbal: order.shaping.verbal.as_ref().map(|verbal| verbal.kind),
                title: dossier.title.clone(),
                copy: copy.map(|path| path.display().to_string()),
                number: dossier.number.as_ref().map(Number::name),
                warnings: language.say_all(deed.warnings.iter().chain(&deed.mention)),
            });
        }
        let mixed = (signers.len() > 1).then(|| Code::SeveralSigners.with("count", signers.len()));
        Proposal {
            task: self.job.task,
            card_holder: readiness.card_holder.clone(),
            approvals: readiness.approving.map_or(0, |approving| approving.count(deeds)),
            signers: signers.into_iter().map(|(name, deeds)| SignerGroup { name: name.to_owned(), deeds }).collect(),
            deeds: proposed,
            fee_chf: if self.job.task == Task::Seal { deeds.len() * FEE_CHF } else { 0 },
            browser: readiness.browser,
            practice: self.is_practice,
            warnings: language.say_all(readiness.warnings.iter().chain(&mixed).chain(&self.second_books(foreseen))),
        }
    }

    /// A warning for each book whose next numbers a signer of nearly the same name has used this year.
    pub fn second_books<'d>(&self, dossiers: impl IntoIterator<Item = &'d Dossier>) -> Vec<Problem> {
        let (database, year) = (self.archive.database, self.archive.now.year());
        let next = |book: &Book| database.next_number(book, year).unwrap_or(1);
        let mut lowest: BTreeMap<&Book, Option<u32>> = BTreeMap::new();
        for Dossier { terms, number, .. } in dossiers {
            let seen = lowest.entry(&terms.book).or_default();
            *seen = seen.iter().copied().chain(number.as_ref().map(|number| number.value)).min();
        }
        let (books, mut warnings) = (database.books().unwrap_or_default(), Vec::new());
        for (own, lowest) in lowest {
            for other in books.iter().filter(|other| other.host == own.host && other.signer != own.signer) {
                if likeness(&own.signer, &other.signer) != Likeness::Other && lowest.unwrap_or(next(own)) < next(other)
                {
                    let warning = Code::SecondBook.with("holder", &own.signer).with("name", &other.signer);
                    warnings.push(warning.with("next", next(other).to_string()));
                }
            }
        }
        warnings
    }

    /// A second process on this home waits, and then finds the work done.
    fn wait_for_home(&self) -> Result<File> {
        let mut tries = 0;
        loop {
            if let Some(lock) = self.archive.shelf.try_lock()? {
                return Ok(lock);
            }
            tries += 1;
            if tries == 2 {
                self.tell(&Code::WaitingForBatch.into());
            }
            self.control.sleep(Duration::from_millis(100))?;
        }
    }

    /// Waits while another process makes this output.
    pub fn reserve(&self, output: &Path) -> Result<Reservation> {
        loop {
            match Reservation::try_take(output)? {
                Some(reservation) => return Ok(reservation),
                None => self.control.sleep(Duration::from_millis(50))?,
            }
        }
    }

    /// The deed is stored, whatever happens here. Should the journal fail, the next run finds it.
    pub fn record_sealed(&self, dossier: &Dossier, sealed: &Sealed) {
        if let Err(problem) = self.archive.record_sealed(dossier, &sealed.bytes, &sealed.particulars, true) {
            self.control.halt(problem);
        }
    }

    /// Stops the batch if the problem would hit every deed.
    pub fn halt_if_general(&self, problem: &Problem) {
        if matches!(problem.class(), Class::Stop | Class::Usage) {
            self.control.halt(problem.clone());
        }
    }

    pub fn stage(&self, index: usize, stage: Stage) {
        self.operator.event(Event::Stage { index, stage });
    }

    /// Whether the order has a line that reports no file.
    pub fn is_in_trouble(&self, index: usize) -> bool {
        lock(&self.lines)[index].as_ref().is_some_and(|line| line.status.is_trouble())
    }

    pub fn finish(&self, index: usize, outcome: Outcome) {
        let line = outcome.line(&self.job.orders[index].input, self.archive.language);
        lock(&self.lines)[index] = Some(line.clone());
        self.operator.event(Event::Finished { index, line });
    }

    pub fn tell(&self, problem: &Problem) {
        Asking { operator: self.operator, language: self.archive.language }.tell(problem);
    }
}

fn openings(deeds: &[Deed]) -> Vec<Opening> {
    deeds.iter().map(|deed| deed.opening.clone()).collect()
}

fn inputs_by_name(job: &Job) -> HashMap<String, BTreeSet<PathBuf>> {
    let mut inputs: HashMap<_, BTreeSet<_>> = HashMap::new();
    for order in &job.orders {
        inputs.entry(order.input.name()).or_default().insert(order.input.path.clone());
    }
    inputs
}
