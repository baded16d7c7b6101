//! Takes one deed along its path, and writes each step into the journal before it matters.

use std::path::Path;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use jiff::Timestamp;
use petschaft_register::{Charge, Database, Part, Progress, Step};
use petschaft_upreg::{Confirmation, Upreg};

use super::outcome::Outcome;
use super::plan::{Action, Item, recipe};
use super::sessions::{Need, Sessions, Ticket, patiently, pause};
use super::{Batch, Signer, Stage, Status, parallel};
use crate::path::{self, Application, Carded, Checked, Inspector, Signed, Stamped, Stamps, Task};
use crate::timestamps::Timestamps;
use crate::verify::Verification;
use crate::{Class, Code, Problem, Result, lock};
use petschaft_common::Bytes;
use petschaft_common::Reservation;

pub(super) struct Worker<'b> {
    batch: &'b Batch<'b>,
    pub inspector: &'b Inspector<'b>,
    journal: &'b Database,
    stamps: Stamps,
    pub timestamps: Option<Timestamps<'b>>,
    pub upreg: Option<Upreg>,
    pub signer: Option<Signer<'b>>,
    /// RT2 calls in a row that gave no deed.
    uncertain_run: AtomicUsize,
}

/// Each further one may cost a fee for nothing.
const MAX_UNCERTAIN_RUN: usize = 3;
/// Transactions that one deed may use up.
const MAX_TICKETS: u32 = 6;

impl<'b> Worker<'b> {
    pub fn new(batch: &'b Batch, inspector: &'b Inspector) -> Result<Self> {
        let (journal, stamps) = (batch.desk.database()?, Stamps::default());
        Ok(Self {
            batch,
            inspector,
            journal,
            stamps,
            timestamps: None,
            upreg: None,
            signer: None,
            uncertain_run: 0.into(),
        })
    }

    /// Finishes the items. Without `sessions`, deeds that still need UPReg are only signed, and are returned.
    pub fn each(&self, items: Vec<Item>, sessions: Option<&Sessions>) -> Vec<Item> {
        let signed = Mutex::new(Vec::new());
        // Enough to keep the card, the timestamp service and UPReg all busy.
        let threads = 2 * self.batch.desk.settings.network.requests_per_host as usize + 2;
        parallel::for_each(items.into_iter(), threads, |mut item| {
            let (mut need, mut charged) = (sessions.map(Sessions::need), false);
            let outcome = match self.run(&mut item, sessions.zip(need.as_mut()), &mut charged) {
                Ok(None) => return lock(&signed).push(Item { action: Action::Confirm, ..item }),
                Ok(Some(outcome)) => outcome,
                Err(problem) => {
                    if matches!(problem.class(), Class::Stop | Class::Usage)
                        && !sessions.is_some_and(|sessions| sessions.confine(&problem))
                    {
                        self.batch.control.halt(problem.clone());
                    }
                    // A paid answer that neither the journal nor the output could keep is lost.
                    let is_kept = || {
                        self.journal
                            .progress(&item.key)
                            .is_ok_and(|progress| progress.is_some_and(|progress| progress.step > Step::Sent))
                    };
                    let is_lost = charged && problem.class() != Class::Uncertain && !is_kept();
                    Outcome::of(if is_lost { Code::AnswerLost.with("cause", problem) } else { problem })
                }
            };
            if item.mended {
                path::forget_mended(self.batch.desk, &item.key.content_hash);
            }
            self.batch.finish(item.index, Outcome { charged, warnings: item.warnings, ..outcome });
        });
        std::mem::take(&mut lock(&signed))
    }

    fn run(
        &self,
        item: &mut Item,
        upreg: Option<(&Sessions, &mut Need)>,
        charged: &mut bool,
    ) -> Result<Option<Outcome>> {
        let batch = self.batch;
        batch.control.check()?;
        let _room = parallel::room_for(&batch.job.inputs[item.index].path);
        let Some(mut reservation) = self.reserve(item)? else {
            return Ok(Some(Outcome { output: Some(item.output.clone()), ..Outcome::of(Code::DoneBefore.into()) }));
        };
        let signed = match item.action.clone() {
            Action::Deliver => return self.deliver(item, reservation, Code::SealedBefore.into()).map(Some),
            Action::Twin(first) => {
                return self
                    .deliver(item, reservation, Code::SameContent.with("path", batch.job.inputs[first].path.as_path()))
                    .map(Some);
            }
            Action::Embed => {
                let stamped = self.resume_stamped(item)?;
                reservation.write(&stamped.bytes)?;
                return self.seal(item, stamped, &self.journal.part(&item.key, Part::Answer)?, reservation).map(Some);
            }
            Action::Fresh(checked) => self.sign(item, &checked)?,
            Action::Timestamp => {
                let (Signed { bytes, .. }, progress) = self.resume(item)?;
                self.timestamp(item, Carded::resume(bytes, self.journal.part(&item.key, Part::CardValue)?)?, progress)?
            }
            Action::Confirm => self.resume(item)?.0,
        };
        match upreg {
            Some((sessions, need)) => {
                let (stamped, answer) = self.confirm(item, signed, sessions, need, &mut reservation, charged)?;
                self.seal(item, stamped, &answer, reservation).map(Some)
            }
            None if batch.job.task == Task::Sign => {
                reservation.write(&signed.bytes)?;
                self.store(item, reservation, &signed.bytes, None).map(Some)
            }
            None => {
                batch.stage(item.index, Stage::Signed);
                Ok(None)
            }
        }
    }

    /// Waits while another process makes this output. None if that process has made it.
    fn reserve(&self, item: &Item) -> Result<Option<Reservation>> {
        loop {
            match Reservation::try_take(&item.output) {
                Ok(None) => self.batch.control.sleep(Duration::from_millis(50))?,
                Err(problem) if problem.code == Code::OutputExists => {
                    let existing = Bytes::read(&item.output).map_err(|_| problem.clone())?;
                    return if self.batch.is_output_of(self.inspector, &existing, &self.load(item, None)?, None)? {
                        Ok(None)
                    } else {
                        Err(problem)
                    };
                }
                taken => return taken,
            }
        }
    }

    /// The input, or its mended copy, cut to `length`. It must still be what was checked.
    fn load(&self, item: &Item, length: Option<usize>) -> Result<Bytes> {
        let mut bytes = Bytes::read(&self.batch.job.inputs[item.index].path)?;
        if bytes.sha256() != item.key.content_hash {
            return Err(Code::InputChanged.into());
        }
        if item.mended {
            bytes = Bytes::read(&path::mended_path(self.batch.desk, &item.key.content_hash))?;
        }
        bytes.truncate(length.unwrap_or(bytes.len()));
        Ok(bytes)
    }

    fn resume(&self, item: &Item) -> Result<(Signed, Progress)> {
        let progress = self.journal.progress(&item.key)?.ok_or(Code::Internal)?;
        let mut bytes = self.load(item, Some(progress.base_length))?;
        bytes.append(&self.journal.part(&item.key, Part::Signature)?);
        Ok((Signed { bytes, known: Vec::new() }, progress))
    }

    fn resume_stamped(&self, item: &Item) -> Result<Stamped> {
        self.resume(item)?.0.with_stamp(&self.journal.part(&item.key, Part::Stamp)?)
    }

    fn sign(&self, item: &Item, checked: &Checked) -> Result<Signed> {
        let mut bytes = self.load(item, Some(checked.base_length))?;
        let mut progress = Progress {
            step: Step::Signed,
            recipe: recipe(self.inspector),
            signer: Vec::new(),
            holder: item.signer.clone(),
            base_length: checked.base_length,
            mended: checked.mended,
            number: self.inspector.verbal.as_ref().map(|verbal| verbal.number(item.position)),
            output: None,
            updated: Timestamp::now(),
        };
        if !checked.existing.is_empty() {
            self.journal.record_signature(&item.key, &progress, &[(Part::Signature, &[])])?;
            return Ok(Signed { bytes, known: checked.existing.clone() });
        }
        self.batch.stage(item.index, Stage::Signing);
        let signer = self.signer.as_ref().ok_or(Code::Internal)?;
        progress.signer = signer.chain[0].fingerprint().to_vec();
        self.inspector.add_verbal(&self.batch.job.inputs[item.index], &mut bytes, checked, item.position)?;
        self.timestamp(item, Carded::sign(bytes, self.inspector, signer)?, progress)
    }

    fn timestamp(&self, item: &Item, carded: Carded, progress: Progress) -> Result<Signed> {
        self.batch.stage(item.index, Stage::Timestamping);
        let base = progress.base_length;
        match carded.timestamped(self.timestamps.as_ref().ok_or(Code::Internal)?, self.batch.control) {
            Ok(filling) => {
                let signed = carded.embed(&filling);
                self.journal.record_signature(
                    &item.key,
                    &Progress { step: Step::Signed, ..progress },
                    &[(Part::Signature, &signed.bytes[base..])],
                )?;
                Ok(signed)
            }
            Err(problem) => {
                let parts = [(Part::Signature, &carded.bytes[base..]), (Part::CardValue, &carded.cms[..])];
                self.journal.record_signature(&item.key, &Progress { step: Step::Carded, ..progress }, &parts)?;
                Err(problem)
            }
        }
    }

    /// RT1, the stamp, and RT2. Returns RT2's answer, which is on disk by then.
    fn confirm(
        &self,
        item: &mut Item,
        mut signed: Signed,
        sessions: &Sessions,
        need: &mut Need,
        reservation: &mut Reservation,
        charged: &mut bool,
    ) -> Result<(Stamped, Vec<u8>)> {
        let (batch, verifier) = (self.batch, &self.inspector.verifier);
        let application = signed.application(verifier, batch.desk.settings.upreg.revision)?;
        for attempt in 1.. {
            batch.stage(item.index, Stage::Authorising);
            let (ticket, confirmation) = self.rt1(item, &application, sessions, need)?;
            let stamped = signed.stamp(&application, &confirmation, &self.stamps, verifier)?;
            reservation.write(&stamped.bytes)?;
            let request = sessions.upreg.rt2(&ticket.transaction, &stamped.digest(), application.revision + 1);
            batch.control.check()?;
            let charge = Charge {
                time: Timestamp::now(),
                file_name: batch.job.inputs[item.index].name(),
                transaction: confirmation.reason.transaction,
            };
            self.journal.record_intent(&item.key, &stamped.bytes[stamped.signed_length..], &charge)?;
            let error = match request.send() {
                Ok(answer) => {
                    *charged = true;
                    // The answer is paid for: if the journal cannot keep it, the deed is finished all the same.
                    if let Err(error) = self.journal.record_answer(&item.key, &answer) {
                        batch.control.halt(error.into());
                    }
                    return Ok((stamped, answer));
                }
                Err(error) if error.may_have_been_processed() => {
                    *charged = true;
                    return Err(self.uncertain(Code::AnswerLost, error.into()));
                }
                Err(error) => error,
            };
            self.journal.withdraw_intent(&item.key).map_err(|error| self.uncertain(Code::AnswerLost, error.into()))?;
            // UPReg has said that it did nothing, or never got the call. A new transaction is no second sending.
            if attempt == MAX_TICKETS || !(error.is_expiry() || error.is_too_many() || error.is_transient()) {
                return Err(error.into());
            }
            if error.is_expiry() {
                sessions.expired(&ticket)
            } else {
                batch.control.sleep(pause(&error, attempt))?
            }
            signed = stamped.unstamp();
        }
        unreachable!("the last attempt returns")
    }

    fn rt1(
        &self,
        item: &Item,
        application: &Application,
        sessions: &Sessions,
        need: &mut Need,
    ) -> Result<(Ticket, Confirmation)> {
        let mut used = 0;
        loop {
            let ticket = need.ticket()?;
            self.batch.stage(item.index, Stage::Confirming);
            let mut sent = 0;
            let answer = patiently(self.batch.control, || {
                (sent += 1, sessions.upreg.rt1(&ticket.transaction, &application.request())).1
            });
            let error = match answer {
                Ok(confirmation) => {
                    sessions.proven(&ticket);
                    return Ok((ticket, confirmation));
                }
                Err(error) if error.is_wrong_state() && sent == 1 && sessions.take_back_if_unproven(&ticket) => {
                    continue;
                }
                Err(error) => error,
            };
            used += 1;
            self.batch.control.check()?;
            match error {
                _ if used < MAX_TICKETS && error.is_expiry() => sessions.expired(&ticket),
                // An earlier try got through, and only its answer was lost.
                _ if used < MAX_TICKETS && error.is_wrong_state() && sent > 1 => {}
                _ => return Err(error.into()),
            }
        }
    }

    /// `reservation` holds the stamped file.
    fn seal(&self, item: &mut Item, stamped: Stamped, answer: &[u8], mut reservation: Reservation) -> Result<Outcome> {
        self.batch.stage(item.index, Stage::Storing);
        let contents = stamped.contents.clone();
        let sealed = stamped.seal(answer, &self.inspector.verifier).map_err(|cause| {
            // If this cannot be noted, the next run tries the same answer, and says the same.
            let _ = self.journal.reject_answer(&item.key);
            self.uncertain(Code::AnswerUnusable, cause)
        })?;
        self.uncertain_run.store(0, Relaxed);
        let new: Vec<Problem> =
            sealed.warnings().into_iter().filter(|warning| !item.warnings.contains(warning)).collect();
        item.warnings.extend(new);
        reservation.patch(contents.start, &sealed.bytes[contents])?;
        self.store(item, reservation, &sealed.bytes, Some(&sealed.verification))
    }

    fn store(
        &self,
        item: &Item,
        reservation: Reservation,
        bytes: &Bytes,
        verification: Option<&Verification>,
    ) -> Result<Outcome> {
        reservation.commit()?;
        // The deed exists now. The next run finds it, should the journal fail here.
        if let Err(problem) = self.batch.record_stored(&item.key, bytes, &item.output, verification) {
            self.batch.control.halt(problem);
        }
        let status = if verification.is_some() { Status::Sealed } else { Status::Signed };
        Ok(Outcome { status, problem: None, output: Some(item.output.clone()), charged: false, warnings: Vec::new() })
    }

    /// Gives a deed that was sealed before to another output, free of charge.
    fn deliver(&self, item: &mut Item, mut reservation: Reservation, note: Problem) -> Result<Outcome> {
        let progress = self.journal.progress(&item.key)?;
        let Some((earlier, hash)) = progress.and_then(|progress| progress.output) else {
            return Err(Code::TwinUnfinished.into());
        };
        let rebuild = || -> Result<Bytes> {
            if self.batch.job.task == Task::Sign {
                return Ok(self.resume(item)?.0.bytes);
            }
            self.resume_stamped(item)?.filled(&self.journal.part(&item.key, Part::Answer)?).map(|stamped| stamped.bytes)
        };
        let is_it = |bytes: &Bytes| bytes.sha256() == hash;
        let bytes = Bytes::read(Path::new(&earlier)).ok().filter(is_it).or_else(|| rebuild().ok().filter(is_it));
        reservation.write(&bytes.ok_or_else(|| Code::EarlierOutputMissing.with("path", &earlier))?)?;
        reservation.commit()?;
        item.warnings.push(note);
        let status = if self.batch.job.task == Task::Seal { Status::Sealed } else { Status::Signed };
        Ok(Outcome { status, problem: None, output: Some(item.output.clone()), charged: false, warnings: Vec::new() })
    }

    fn uncertain(&self, code: Code, cause: Problem) -> Problem {
        if self.upreg.is_some() && self.uncertain_run.fetch_add(1, Relaxed) + 1 >= MAX_UNCERTAIN_RUN {
            self.batch.control.halt(Code::TooManyUncertain.with("cause", cause.clone()));
        }
        code.with("cause", cause)
    }
}
