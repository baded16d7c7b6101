//! Decides what each input still needs, from its content, the journal, and what is at its output's place.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use petschaft_pdf::Document;
use petschaft_pki::Hash;
use petschaft_register::{DeedKey, Progress, Step};

use super::outcome::Outcome;
use super::{Batch, Event, for_each_in_order};
use crate::cards::Choice;
use crate::inputs::Input;
use crate::path::{Checked, Inspection, Inspector, Task, mended_path};
use crate::verify::{Evidence, Verdict};
use crate::{Code, Problem, Result};
use petschaft_common::Bytes;

/// An input with work to do.
#[derive(Clone)]
pub(super) struct Item {
    pub index: usize,
    pub key: DeedKey,
    pub output: PathBuf,
    pub action: Action,
    /// The holder of the notary's signature; empty while the card is still to make it.
    pub signer: String,
    pub mended: bool,
    /// Among the deeds that get a Verbal page.
    pub position: usize,
    pub warnings: Vec<Problem>,
}

#[derive(Clone)]
pub(super) enum Action {
    Fresh(Checked),
    /// The journal has the card's signature, but no timestamp.
    Timestamp,
    /// The journal has the notary's signature.
    Confirm,
    /// The journal has RT2's answer.
    Embed,
    /// It was sealed before, but is not at this output.
    Deliver,
    /// It has the same content as the input with this index.
    Twin(usize),
}

type Decision = std::result::Result<Item, Outcome>;

impl Action {
    pub fn needs_card(&self) -> bool {
        matches!(self, Self::Fresh(checked) if checked.existing.is_empty())
    }

    pub fn needs_timestamp(&self) -> bool {
        self.needs_card() || matches!(self, Self::Timestamp)
    }
}

impl Batch<'_> {
    /// Finishes the inputs that need no work, and returns the rest.
    pub(super) fn plan(&self, inspector: &Inspector, card: Option<&Choice>) -> Result<Vec<Item>> {
        let purpose = match self.job.task {
            Task::Sign => "sign".to_owned(),
            Task::Seal => self
                .desk
                .function()
                .map(|function| format!("seal {} {} {}", self.desk.upreg_host(), function.canton, function.domain))?,
        };
        self.desk.database()?;
        let planner = Planner {
            batch: self,
            inspector,
            card,
            purpose,
            paths: self.job.inputs.iter().map(|input| input.path.as_path()).collect(),
        };
        let (mut items, mut outputs, mut contents) = (Vec::new(), HashMap::new(), HashMap::new());
        let (mut index, mut position) = (0, 0);
        let decide = |input| self.control.check().map_err(Outcome::of).and_then(|()| planner.decide(input));
        for_each_in_order(&self.job.inputs, decide, |decision| {
            let placed = decision.and_then(|mut item| {
                let first = *outputs.entry(comparable(&item.output)).or_insert(index);
                if first != index {
                    return Err(Outcome::of(Code::OutputCollision.with("path", self.job.inputs[first].path.as_path())));
                }
                let first = *contents.entry(item.key.clone()).or_insert(index);
                if first != index {
                    item.action = Action::Twin(first);
                }
                (item.index, item.position) = (index, position);
                position += usize::from(item.action.needs_card());
                Ok(item)
            });
            match placed {
                Ok(item) => items.push(item),
                Err(outcome) => self.finish(index, outcome),
            }
            index += 1;
            self.operator.event(Event::Checked { done: index });
        });
        self.control.check().map(|()| items)
    }
}

/// The options that shape the notary's revision. An unpaid signature is reused only if they are unchanged.
pub(super) fn recipe(inspector: &Inspector) -> String {
    let verbal = inspector.verbal.as_ref().map(|verbal| verbal.wording());
    let visible = inspector.visible.as_ref().map(|visible| visible.description());
    hex::encode(&Hash::Sha256.of(format!("{verbal:?}{visible:?}").as_bytes())[..8])
}

struct Planner<'a> {
    batch: &'a Batch<'a>,
    inspector: &'a Inspector<'a>,
    card: Option<&'a Choice>,
    purpose: String,
    paths: HashSet<&'a Path>,
}

impl Planner<'_> {
    fn decide(&self, input: &Input) -> Decision {
        let (desk, job) = (self.batch.desk, self.batch.job);
        let mut bytes = input.problem.clone().map_or_else(|| Bytes::read(&input.path), Err)?;
        // A Verbal page names the file, which makes it another deed.
        let verbal = job.shaping.verbal.as_ref().map(|verbal| format!(" {} {}", verbal.kind.name(), input.name()));
        let key = DeedKey { content_hash: bytes.sha256(), purpose: self.purpose.clone() + &verbal.unwrap_or_default() };
        let progress = desk.database()?.progress(&key).map_err(Problem::from)?;
        let output = self.output_of(input);
        if output.symlink_metadata().is_ok() {
            return Err(self.existing_output(&bytes, &key, progress.as_ref(), output)?);
        }
        if self.is_own_output(input, &bytes) {
            return Err(Outcome::of(Code::OwnOutput.into()));
        }
        let has_changed = job.shown.get(&input.path).is_some_and(|shown| *shown != hex::encode(key.content_hash));
        let warnings = has_changed.then(|| Code::ChangedSinceShown.into()).into_iter().collect();
        let mended = progress.as_ref().is_some_and(|progress| progress.mended);
        let mut item = Item {
            index: 0,
            key,
            output,
            action: Action::Deliver,
            signer: String::new(),
            mended,
            position: 0,
            warnings,
        };
        match progress.as_ref().map(|progress| (progress.step, progress)) {
            Some((Step::Done, _)) if job.task == Task::Seal && !job.again => return Ok(item),
            Some((Step::Sent, progress)) if !job.retry_uncertain => {
                return Err(Outcome::of(Code::UncertainBefore.with("time", progress.updated)));
            }
            Some((Step::Answered, _)) => return Ok(Item { action: Action::Embed, ..item }),
            Some((Step::Rejected, _)) if !job.retry_uncertain => return Ok(Item { action: Action::Embed, ..item }),
            Some((step, progress)) if step != Step::Done && self.can_resume(progress, &item) => {
                let action = if step == Step::Carded { Action::Timestamp } else { Action::Confirm };
                return Ok(Item { action, signer: progress.holder.clone(), ..item });
            }
            _ => {}
        }
        let Inspection { mut problems, checked, .. } = self.inspector.inspect(input, &mut bytes, 0);
        let Some(checked) = checked else {
            let first = problems.remove(0);
            return Err(Outcome { warnings: problems, ..Outcome::of(first) });
        };
        item.warnings.extend(problems);
        let signer = checked.existing.first().map(|signer| signer.holder()).unwrap_or_default();
        Ok(Item { signer, mended: checked.mended, action: Action::Fresh(checked), ..item })
    }

    fn can_resume(&self, progress: &Progress, item: &Item) -> bool {
        let is_same_card = self.card.is_none_or(|card| card.certificate().fingerprint()[..] == progress.signer);
        let has_base = !progress.mended || mended_path(self.batch.desk, &item.key.content_hash).exists();
        let was_carded = !progress.signer.is_empty() && !self.batch.job.shaping.presigned;
        was_carded && is_same_card && has_base && progress.recipe == recipe(self.inspector)
    }

    fn output_of(&self, input: &Input) -> PathBuf {
        if let Some(out) = &self.batch.job.out {
            return out.join(&input.relative);
        }
        let mut name = input.path.file_stem().unwrap_or_default().to_owned();
        name.push(if self.batch.job.task == Task::Seal { "-sealed.pdf" } else { "-signed.pdf" });
        input.path.with_file_name(name)
    }

    /// Skipped if the file that is there is this input's output; it is never overwritten.
    fn existing_output(
        &self,
        input: &Bytes,
        key: &DeedKey,
        progress: Option<&Progress>,
        output: PathBuf,
    ) -> Result<Outcome> {
        let in_the_way = || Code::OutputExists.with("path", output.as_path());
        let existing = Bytes::read(&output).map_err(|_| in_the_way())?;
        let is_recorded =
            progress.and_then(|progress| progress.output.as_ref()).is_some_and(|(_, hash)| *hash == existing.sha256());
        if !is_recorded
            && !self.batch.is_output_of(self.inspector, &existing, input, progress.map(|progress| (key, progress)))?
        {
            return Err(in_the_way());
        }
        if progress.is_some_and(|progress| matches!(progress.step, Step::Sent | Step::Answered)) {
            // The last run ended between storing the deed and noting that.
            self.batch.note_stored(self.inspector, key, existing, &output)?;
        }
        Ok(Outcome { output: Some(output), ..Outcome::of(Code::DoneBefore.into()) })
    }

    /// `NAME-signed.pdf` beside `NAME.pdf`, by this card, is the same deed over again.
    fn is_own_output(&self, input: &Input, bytes: &Bytes) -> bool {
        let name = input.name();
        let Some(stem) = name.strip_suffix("-signed.pdf").or(name.strip_suffix("-sealed.pdf")) else { return false };
        let has_source = ["pdf", "PDF"]
            .iter()
            .any(|extension| self.paths.contains(input.path.with_file_name(format!("{stem}.{extension}")).as_path()));
        let signatures = Document::parse(bytes).and_then(|document| document.signatures()).unwrap_or_default();
        let by_card = (0..=signatures.len()).any(|count| self.inspector.is_signed_by_card(&signatures[..count]));
        has_source && by_card && !self.batch.job.shaping.presigned
    }
}

impl Batch<'_> {
    /// Whether `existing` is `input` with this task done, by us or by a process with another home.
    pub(super) fn is_output_of(
        &self,
        inspector: &Inspector,
        existing: &Bytes,
        input: &[u8],
        journal: Option<(&DeedKey, &Progress)>,
    ) -> Result<bool> {
        let mended = journal
            .filter(|(_, progress)| progress.mended)
            .and_then(|(key, _)| Bytes::read(&mended_path(self.desk, &key.content_hash)).ok());
        let base = mended.as_deref().unwrap_or(input);
        let base = journal.and_then(|(_, progress)| base.get(..progress.base_length)).unwrap_or(base);
        if existing.len() <= base.len() || !existing.starts_with(base) {
            return Ok(false);
        }
        let Ok(verification) = inspector.verifier.verify(existing, Evidence::default()) else { return Ok(false) };
        let signatures: Vec<_> = verification.signatures.iter().map(|one| one.signature.clone()).collect();
        Ok(match self.job.task {
            Task::Seal => verification.deed.is_some() && verification.findings().verdict() != Verdict::Invalid,
            Task::Sign => {
                inspector.is_signed_by_card(&signatures)
                    && verification.signatures.last().is_some_and(|last| last.intact)
            }
        })
    }
}

/// Windows and macOS do not tell names apart by case.
fn comparable(path: &Path) -> PathBuf {
    let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    if cfg!(target_os = "linux") { path } else { path.to_string_lossy().to_lowercase().into() }
}
