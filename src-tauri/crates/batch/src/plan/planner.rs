//! Takes one order through its decision, and makes a deed or a line of the answer.

use std::ops::Range;
use std::path::PathBuf;

use petschaft_common::{Bytes, Class, Code, Problem, Result, files};
use petschaft_deed::{Checked, Glance, Inspection, PageNumber};
use petschaft_register::{Book, Dossier, Number, Opening, Progress, Recipe, Terms, Wish};

use super::{Planned, Reach};
use crate::Order;
use crate::decision::{Asked, Case, Cause, Difference, Disk, Next, Payment, next_step};
use crate::outcome::Outcome;
use crate::runner::Batch;
use crate::way::{Deed, Start};

/// One order, while it is decided.
pub(super) struct Planner<'a> {
    pub batch: &'a Batch<'a>,
    pub index: usize,
    pub order: &'a Order,
    pub reach: Reach<'a>,
    pub terms: Terms,
    /// The number on the Verbal page that the input has already.
    pub on_page: Option<PageNumber>,
    pub output: PathBuf,
    pub input: Bytes,
    pub disk: Disk,
    /// Why the last kept answer that was tried makes no deed.
    pub useless: Option<Problem>,
    pub warnings: Vec<Problem>,
}

impl Batch<'_> {
    /// The numbers that an order's page may bear; none if any will do.
    pub(super) fn numbers_asked(&self, order: &Order) -> Option<Range<u32>> {
        let run = |first: u32| first..first.saturating_add(self.job.orders.len() as u32);
        order.number.map(|number| number..number + 1).or(order.first_number().map(run))
    }

    /// The warning for a deed that has another number than its order asks for.
    pub(super) fn number_kept(&self, order: &Order, number: Option<&Number>) -> Option<Problem> {
        let (number, asked) = number.zip(self.numbers_asked(order))?;
        (!asked.contains(&number.value)).then(|| Code::NumberKept.with("number", number.name()))
    }

    pub(super) fn decide(&self, index: usize, input: Bytes, reach: Reach) -> Result<Planned> {
        let order = &self.job.orders[index];
        let glance = self.steps.glance(order, &input);
        let signer = match &glance.signer {
            Some(signer) => Ok(signer.clone()),
            None if order.shaping.presigned => Err(Code::NotSigned.into()),
            None => self.steps.signer(),
        };
        let signer = match signer {
            Ok(signer) => signer,
            Err(obstacle) => {
                return Ok(match fit(self.steps.inspect(order, input)) {
                    Ok(_) => Planned::Blocked(obstacle),
                    Err(outcome) => Planned::Finished(*outcome, None),
                });
            }
        };
        let mut terms = Terms {
            input: input.sha256_hex(),
            name: order.input.name(),
            copy: order.copy,
            book: Book { host: self.archive.book.host.clone(), signer },
            purpose: self.purpose.clone(),
            verbal: order.shaping.verbal.as_ref().map(|verbal| verbal.kind.name().to_owned()),
            recipe: Recipe::Stated(self.steps.choices(order)),
        };
        terms.copy = self.copy_meant(order, &terms)?;
        let disk = Disk { is_own_output: self.is_own_output(order, &terms, &glance)?, ..Disk::default() };
        let has_changed = order.shown.as_ref().is_some_and(|shown| *shown != terms.input);
        let notes = [(has_changed, Code::ChangedSinceShown), (order.has_idle_wording, Code::OrderWithoutVerbal)];
        let mut warnings: Vec<Problem> =
            notes.into_iter().filter(|(holds, _)| *holds).map(|(_, code)| code.into()).collect();
        warnings.extend(colleagues_page(&glance, &terms));
        Planner {
            batch: self,
            output: self.job.output_of(order, self.is_practice),
            on_page: own_number(glance, &terms.book.signer).filter(|_| terms.verbal.is_none()),
            warnings,
            useless: None,
            index,
            order,
            reach,
            terms,
            input,
            disk,
        }
        .run()
    }
}

impl Planner<'_> {
    /// Asks for the next step, and takes it or adds what it brought to light, until the order is finished or needs work.
    fn run(mut self) -> Result<Planned> {
        let mut inspected = None;
        let mut dossiers = Vec::new();
        loop {
            // The inspection uses up the input's bytes, and changes no dossier.
            if inspected.is_none() {
                dossiers = self.gather()?;
            }
            let case = Case { terms: &self.terms, asked: &self.asked(), dossiers: &dossiers, disk: &self.disk };
            let next = next_step(&case);
            match (&next, self.twin()) {
                (Next::Embed(_) | Next::Settle { .. } | Next::Claim { .. } | Next::Follow(_) | Next::Deliver(_), _)
                    if matches!(self.reach, Reach::Looking) =>
                {
                    return Ok(Planned::Later);
                }
                (Next::Resume(..) | Next::Start(..), Some(first)) => return Ok(Planned::Twin(first)),
                _ => {}
            }
            match next {
                Next::Embed(dossier) => {
                    if let Some(sealed) = self.try_answer(dossier)? {
                        return self.embed(dossier, sealed);
                    }
                }
                Next::Settle { dossier, renames } => self.settle(dossier, renames)?,
                Next::Claim { dossier, renames } => self.claim(dossier, renames)?,
                Next::Follow(dossier) => {
                    self.take_over(dossier)?;
                }
                Next::Deliver(dossier) => return self.deliver(dossier),
                Next::Resume(dossier, payment) if self.is_usable(dossier) => {
                    return Ok(self.work(Start::Kept, Some(dossier), payment));
                }
                Next::Resume(dossier, _) => self.disk.useless_signatures.push(dossier.id),
                Next::Start(dossier, payment) => match inspected.take() {
                    Some(checked) => return Ok(self.work(Start::Afresh(checked), dossier, payment)),
                    None => match self.inspect() {
                        Ok(checked) => inspected = Some(checked),
                        Err(refusal) => return Ok(Planned::Finished(*refusal, None)),
                    },
                },
                Next::DoneBefore(None) if self.terms.is_seal() => {
                    return Ok(Planned::Stray(Outcome {
                        warnings: self.warnings,
                        ..Outcome::done_before(&self.output)
                    }));
                }
                Next::DoneBefore(dossier) => return Ok(self.finished(Outcome::done_before(&self.output), dossier)),
                Next::Refuse(cause) => return Ok(self.refused(self.problem(cause), &dossiers)),
            }
        }
    }

    fn inspect(&mut self) -> std::result::Result<Checked, Box<Outcome>> {
        let (checked, warnings) = fit(self.batch.steps.inspect(self.order, std::mem::take(&mut self.input)))?;
        self.disk.needs_mending = checked.base.is_mended;
        self.warnings.extend(warnings);
        Ok(checked)
    }

    fn problem(&self, cause: Cause) -> Problem {
        match cause {
            Cause::OwnOutput => Code::OwnOutput.into(),
            Cause::InTheWay => Code::OutputExists.with("path", self.output.as_path()),
            Cause::Uncertain(dossier, time) => match &self.useless {
                Some(cause) if self.disk.useless_answers.contains(&dossier.id) => {
                    Code::AnswerUnusable.with("cause", cause.clone())
                }
                _ => Code::UncertainBefore.with("time", time).with("name", &dossier.terms.name),
            },
            Cause::SealedOtherwise(dossier, differences) => {
                let word = |difference: Difference| self.batch.archive.language.word(difference.key());
                let words: Vec<String> = differences.into_iter().map(word).collect();
                Code::SealedOtherwise.detail(words.join(", ")).with("name", self.name_of(dossier))
            }
            Cause::Unclaimed(dossier) => {
                let path = if dossier.source.is_empty() { &dossier.terms.name } else { &dossier.source };
                Code::DeedUnclaimed.with("name", self.name_of(dossier)).with("path", path)
            }
            Cause::Namesake(dossier) => Code::NamesakeSealed.with("name", self.name_of(dossier)),
        }
    }

    fn asked(&self) -> Asked {
        let job = self.batch.job;
        let numbers = self.batch.numbers_asked(self.order);
        match self.reach {
            Reach::Sharing(_) => Asked { numbers, is_twin: true, ..Asked::default() },
            _ => Asked { again: job.again, retry_uncertain: job.retry_uncertain, numbers, is_twin: false },
        }
    }

    pub fn fellows(&self) -> &[Deed] {
        if let Reach::Acting(deeds) = self.reach { deeds } else { &[] }
    }

    /// The earlier order of the batch that makes the same deed.
    fn twin(&self) -> Option<usize> {
        if let Reach::Sharing(first) = self.reach {
            return Some(first);
        }
        self.fellows().iter().find(|deed| deed.opening.dossier.terms.is_same_deed(&self.terms)).map(|deed| deed.index)
    }

    /// This order's dossier, which goes on from `earlier`.
    pub fn dossier(&self, earlier: Option<&Dossier>) -> Dossier {
        let earlier = earlier.cloned().unwrap_or_else(|| Dossier::new(self.terms.clone()));
        let (title, parties) = self.order.description.over(earlier.title.clone(), earlier.parties.clone());
        let (source, target) = (files::absolute(&self.order.input.path), files::absolute(&self.output));
        Dossier { terms: self.terms.clone(), source, target, title, parties, ..earlier }
    }

    fn work(mut self, start: Start, earlier: Option<&Dossier>, payment: Payment) -> Planned {
        let mut dossier = self.dossier(earlier);
        if matches!(start, Start::Afresh(_)) {
            self.warnings.extend(payment.was_bought.then(|| Code::SignatureBoughtAgain.into()));
            (dossier.progress, dossier.has_lost_bought) = (Progress::Open, false);
        }
        if let Some(problem) = self.other_author() {
            // A certificate from elsewhere may spell the same notary's name differently.
            let is_signed = matches!(&start, Start::Afresh(checked) if checked.existing.is_some());
            if self.terms.is_seal() && matches!(start, Start::Afresh(_)) && !is_signed {
                return Planned::Finished(problem.into(), None);
            }
            self.warnings.push(problem.allowed());
        }
        let has_page = self.terms.verbal.is_some();
        let wish = match (self.on_page.take(), self.order.number) {
            _ if has_page && matches!(start, Start::Kept) => Wish::Keep,
            _ if !has_page && !self.terms.is_seal() => Wish::Later,
            (Some(page), Some(number)) if number != page.number => {
                let problem = Code::NumberOnPage.with("number", page.name());
                return Planned::Finished(problem.into(), None);
            }
            (Some(PageNumber { year, number, paper, .. }), _) => Wish::OnPage { year, value: number, paper },
            (None, Some(number)) => Wish::Exactly(number),
            (None, None) if has_page => self.order.first_number().map_or(Wish::Next, Wish::From),
            (None, None) => Wish::Later,
        };
        let mention = payment.earlier.map(|earlier| {
            let Book { host, signer } = &earlier.terms.book;
            let host = if host.is_empty() { &self.terms.book.host } else { host };
            Code::EarlierDeed.with("name", self.name_of(earlier)).with("signer", signer).with("host", host)
        });
        Planned::Work(Box::new(Deed {
            index: self.index,
            opening: Opening { dossier, wish },
            output: self.output,
            clearing: if let Start::Afresh(checked) = &start { checked.clearing } else { None },
            start,
            excuses: payment.excuses,
            mention,
            warnings: self.warnings,
        }))
    }

    /// The problem with a Verbal page that was prepared for someone else than the signer.
    fn other_author(&self) -> Option<Problem> {
        let (author, signer) = (&self.on_page.as_ref()?.book.signer, &self.terms.book.signer);
        let is_other = !author.is_empty() && !signer.is_empty() && author != signer;
        is_other.then(|| Code::VerbalOfOther.with("name", author).with("signer", signer))
    }

    /// With a warning for each thing that the order asks for, and that the deed as it stands does not have.
    pub fn finished(&self, mut outcome: Outcome, dossier: Option<&Dossier>) -> Planned {
        outcome.warnings.clone_from(&self.warnings);
        let Some(dossier) = dossier else { return Planned::Finished(outcome, None) };
        let (number, title, parties) = self.on_record(dossier);
        outcome.warnings.extend(self.batch.number_kept(self.order, number.as_ref()));
        outcome.warnings.extend(number.as_ref().and_then(|number| self.number_differs(dossier, number)));
        if self.terms.is_seal() && self.order.description.over(title.clone(), parties.clone()) != (title, parties) {
            outcome.warnings.push(Code::DescriptionKept.into());
        }
        outcome.warnings.extend(self.other_timestamp(dossier));
        // A draft's number has gone to its deed, once that is sealed.
        let on_page = || self.terms.verbal.as_ref().and_then(|_| self.number_on_output()).map(|page| page.name());
        outcome.number = number.as_ref().map(Number::name).or_else(on_page);
        Planned::Finished(outcome, number)
    }

    /// A signed file stays as it is, although the setting may have been changed because its timestamp is no good.
    fn other_timestamp(&self, dossier: &Dossier) -> Option<Problem> {
        let signing = dossier.signing().filter(|signing| !self.terms.is_seal() && signing.timestamps.is_some())?;
        let today = self.batch.steps.signing(signing.base.clone());
        (today.timestamps != signing.timestamps).then(|| Code::TimestampOfEarlierService.into())
    }

    fn number_on_output(&self) -> Option<PageNumber> {
        own_number(self.batch.steps.glance(self.order, &Bytes::read(&self.output).ok()?), &self.terms.book.signer)
    }

    /// Only a deed that came without its journal, or from the first release, can bear another number than its entry.
    fn number_differs(&self, dossier: &Dossier, entered: &Number) -> Option<Problem> {
        if matches!(dossier.terms.recipe, Recipe::Stated(_)) && dossier.signing().is_some() {
            return None;
        }
        let page = self.number_on_output().filter(|page| page.name() != entered.name())?;
        Some(Code::NumberDiffers.with("page", page.name()).with("name", entered.name()))
    }

    /// An order that gets no deed this time still has its number within a run.
    fn refused(&self, problem: Problem, dossiers: &[Dossier]) -> Planned {
        let own = dossiers.iter().filter(|other| other.terms.is_same_deed(&self.terms));
        Planned::Finished(problem.into(), own.filter_map(Dossier::held_number).next_back().cloned())
    }

    /// A deed's number, title and parties: the register's, where it has them.
    fn on_record(&self, dossier: &Dossier) -> (Option<Number>, Option<String>, Vec<String>) {
        let database = self.batch.archive.database;
        let entries = dossier.done().and_then(|done| database.entries_by_hash(&done.sha256).ok()).unwrap_or_default();
        let (Some(first), Some(last)) = (entries.first(), entries.last()) else {
            return (dossier.held_number().cloned(), dossier.title.clone(), dossier.parties.clone());
        };
        (Some(self.batch.number_of(first)), last.title.clone(), last.parties.clone())
    }

    /// How a message names an earlier deed: by its number, else by its file.
    fn name_of(&self, dossier: &Dossier) -> String {
        self.on_record(dossier).0.map_or_else(|| dossier.terms.name.clone(), |number| number.name())
    }
}

/// The fit file and its warnings, or the outcome that refuses it.
fn fit(
    Inspection { mut problems, checked, .. }: Inspection,
) -> std::result::Result<(Checked, Vec<Problem>), Box<Outcome>> {
    if let Some(checked) = checked {
        return Ok((checked, problems));
    }
    let first = problems.iter().position(|problem| problem.class() != Class::Note);
    let problem = first.map_or(Code::Internal.into(), |index| problems.remove(index));
    Err(Box::new(Outcome { warnings: problems, ..problem.into() }))
}

/// The warning if the confirmation would go onto a Verbal page that a colleague has signed as hers.
fn colleagues_page(glance: &Glance, terms: &Terms) -> Option<Problem> {
    let (author, signer) = (&glance.number.as_ref()?.book.signer, &terms.book.signer);
    let is_hers = terms.is_seal() && terms.verbal.is_none() && author != signer && glance.signers.contains(author);
    is_hers.then(|| Code::VerbalOfOther.with("name", author).with("signer", signer).allowed())
}

/// The number on the input's Verbal page, unless that is the page of a colleague who has signed it.
pub(super) fn own_number(Glance { signers, number, .. }: Glance, signer: &String) -> Option<PageNumber> {
    number.filter(|number| match &number.book.signer {
        _ if number.paper.is_empty() => signers.contains(signer),
        author => author == signer || !signers.contains(author),
    })
}
