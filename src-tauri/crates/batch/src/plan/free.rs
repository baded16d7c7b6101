//! The steps that need neither card nor fee: finishing what is paid for, and writing a deed again.

use std::path::Path;

use petschaft_common::{Code, Result, files};
use petschaft_deed::{Sealed, Task};
use petschaft_register::{Dossier, Progress};

use super::planner::Planner;
use super::{Planned, Reach};
use crate::outcome::Outcome;

impl Planner<'_> {
    /// None if the kept answer makes no deed, which is noted.
    pub(super) fn try_answer(&mut self, dossier: &Dossier) -> Result<Option<Sealed>> {
        let input = self.input_of(dossier);
        let job = self.batch.job;
        if input.is_err() && !(job.again && job.retry_uncertain) {
            return Err(Code::AnswerWaiting.with("path", &dossier.source));
        }
        match input.and_then(|input| self.batch.kept_deed(dossier, input)) {
            Ok(sealed) => Ok(Some(sealed)),
            // That may be gone at the next try, so it is no ground for a second fee.
            Err(problem) if matches!(problem.code, Code::DatabaseError | Code::DiskFull) => Err(problem),
            Err(cause) => {
                self.disk.useless_answers.push(dossier.id);
                self.useless = Some(cause);
                Ok(None)
            }
        }
    }

    pub(super) fn embed(mut self, dossier: &Dossier, sealed: Sealed) -> Result<Planned> {
        let dossier = self.take_over(dossier)?;
        self.write(&sealed.bytes)?;
        self.batch.record_sealed(&dossier, &sealed);
        self.warnings.extend(sealed.warnings);
        Ok(self.finished(Outcome::stored(Task::Seal, &self.output), Some(&dossier)))
    }

    pub(super) fn settle(&mut self, dossier: &Dossier, renames: bool) -> Result<()> {
        let Some(sealed) = self.try_answer(dossier)? else { return Ok(()) };
        let mut dossier = if renames { self.take_over(dossier)? } else { dossier.clone() };
        if dossier.target.is_empty() {
            dossier.target = dossier.terms.name.clone();
        }
        self.batch.archive.record_sealed(&dossier, &sealed.bytes, &sealed.particulars, false)
    }

    pub(super) fn claim(&mut self, dossier: &Dossier, renames: bool) -> Result<()> {
        let (path, bytes, particulars) = self.unrecorded_deed(dossier).ok_or(Code::InputChanged)?;
        let dossier = if renames { self.take_over(dossier)? } else { dossier.clone() };
        let target = files::absolute(&path);
        self.batch.archive.database.amend_dossier(dossier.id, |dossier| dossier.target.clone_from(&target))?;
        self.batch.archive.record_sealed(&Dossier { target, ..dossier }, &bytes, &particulars, true)
    }

    pub(super) fn deliver(mut self, dossier: &Dossier) -> Result<Planned> {
        let bytes = self.batch.kept_output(dossier, self.input.clone())?;
        self.write(&bytes)?;
        if self.terms.is_seal() {
            self.batch.archive.offer_copy(&bytes);
        }
        let target = files::absolute(&self.output);
        let noted = self.batch.archive.database.amend_dossier(dossier.id, |dossier| {
            // The register may know no other place of a deed that has no copy.
            if let Progress::Done(done) = &mut dossier.progress
                && !(done.is_stored && Path::new(&dossier.target).exists())
            {
                (done.is_stored, dossier.target) = (true, target);
            }
        });
        if let Err(error) = noted {
            self.batch.control.halt(error.into());
        }
        self.warnings.push(match self.reach {
            Reach::Sharing(first) => Code::SameContent.with("path", self.batch.job.orders[first].input.path.as_path()),
            _ if !self.terms.is_seal() => Code::SignedBefore.into(),
            _ => Code::SealedBefore.with("name", &dossier.terms.book.signer),
        });
        Ok(self.finished(Outcome::stored(self.batch.job.task, &self.output), Some(dossier)))
    }

    fn write(&self, bytes: &[u8]) -> Result<()> {
        let mut reservation = self.batch.reserve(&self.output)?;
        reservation.write(bytes)?;
        reservation.commit()
    }

    /// Gives a paid dossier this order's name, places and description. Its recipe stays what it was.
    pub(super) fn take_over(&mut self, dossier: &Dossier) -> Result<Dossier> {
        if self.terms.verbal.is_some() && dossier.terms.name != self.terms.name {
            self.warnings.push(Code::DeedRenamed.with("name", &dossier.terms.name));
        }
        let Dossier { source, target, title, parties, .. } = self.dossier(Some(dossier));
        let database = self.batch.archive.database;
        database.amend_dossier(dossier.id, |dossier| {
            dossier.terms.name = self.terms.name.clone();
            (dossier.source, dossier.target, dossier.title, dossier.parties) = (source, target, title, parties);
        })?;
        Ok(database.dossier(dossier.id)?)
    }
}
