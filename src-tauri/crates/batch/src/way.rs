//! Takes one deed from its input to its output, and writes each step into the journal before it matters.

use std::path::PathBuf;

use petschaft_common::{Bytes, Code, Problem, Reservation, Result, parallel, sha256_hex};
use petschaft_deed::{
    Blank, Carded, Checked, Clearing, Lettering, PageNumber, Sealed, Signed, Stamped, Task, Unsigned, cut_off,
};
use petschaft_register::{Base, Charge, Database, Done, Dossier, Excuse, Number, Opening, Part, Progress, Signing};
use petschaft_verify::Evidence;

use crate::outcome::Outcome;
use crate::runner::Batch;
use crate::throttle::Turn;
use crate::{Call, Order, Reply, Stage, Stamping};

/// An order with work to do.
pub(crate) struct Deed {
    /// The order's, in the job.
    pub index: usize,
    /// Its dossier is the stored one, once the batch has taken its numbers.
    pub opening: Opening,
    pub output: PathBuf,
    pub start: Start,
    pub clearing: Option<Clearing>,
    /// What the user has set aside for its fee.
    pub excuses: Vec<Excuse>,
    /// For the fee question alone.
    pub mention: Option<Problem>,
    pub warnings: Vec<Problem>,
}

pub(crate) enum Start {
    Afresh(Checked),
    /// From the signature that the journal keeps.
    Kept,
}

/// A deed that waits for a service's signature. Its input is not held meanwhile.
pub(crate) struct Draft {
    pub base: Base,
    /// What follows the base.
    pub appended: Vec<u8>,
    pub blank: Blank,
}

/// Where a deed's way ends, if nothing goes wrong.
pub(crate) enum End {
    Stored(Outcome),
    /// It is signed, and is to be sealed later.
    Signed,
    /// A process with another home has made the output meanwhile.
    Overtaken,
}

/// One deed under way.
pub(crate) struct Way<'a> {
    batch: &'a Batch<'a>,
    journal: &'a Database,
    order: &'a Order,
    deed: &'a Deed,
    /// Those that came up on the way.
    pub warnings: Vec<Problem>,
    /// Whether its fee was, or may have been, charged.
    pub is_charged: bool,
}

/// A stamped file, and the answer that was paid for.
struct Paid<'t> {
    stamped: Stamped,
    answer: Vec<u8>,
    /// Whether the journal has the answer.
    is_kept: bool,
    turn: Turn<'t>,
}

/// RT2 calls of one deed that may be turned down while no other deed is stored.
const MOST_CALLS: usize = 8;

impl<'a> Way<'a> {
    pub fn new(batch: &'a Batch<'a>, deed: &'a Deed) -> Self {
        let (journal, order) = (batch.archive.database, &batch.job.orders[deed.index]);
        Self { batch, journal, order, deed, warnings: Vec::new(), is_charged: false }
    }

    /// A deed's whole way: prepare → sign → stamp → pay → seal → store.
    ///
    /// Without `upreg`, a deed that is to be sealed stops once it is signed.
    pub fn walk(&mut self, upreg: Option<&mut dyn Call>) -> Result<End> {
        let task = self.batch.job.task;
        self.batch.control.check()?;
        let _room = parallel::room_for(&self.order.input.path);
        let input = self.read_input()?;
        let Some(mut output) = self.reserve(&input)? else { return Ok(End::Overtaken) };

        let signed = match &self.deed.start {
            Start::Afresh(checked) => {
                let known = cut_off(&input, &checked.base);
                let prepared = self.prepare(input, checked)?;
                if task == Task::Prepare {
                    return self.store_draft(output, &prepared, checked.base.is_mended).map(End::Stored);
                }
                let mut signed = self.sign(prepared, checked)?;
                signed.known.extend(known);
                signed
            }
            Start::Kept => self.resume(input)?,
        };
        if task == Task::Sign {
            return self.store_draft(output, &signed.bytes, self.deed.is_mended()).map(End::Stored);
        }
        let Some(upreg) = upreg else { return Ok(End::Signed) };

        let Paid { stamped, answer, is_kept, turn } = self.stamp_and_pay(signed, upreg, &mut output)?;
        self.batch.stage(self.deed.index, Stage::Storing);
        let stored = self.seal(stamped, &answer, &mut output).and_then(|sealed| self.store(output, &sealed));
        match stored {
            Ok(outcome) => {
                turn.stored();
                Ok(End::Stored(outcome))
            }
            Err(problem) => {
                turn.failed(&problem, self.batch.control);
                // A paid answer that neither the journal nor the output could keep is lost.
                Err(if is_kept { problem } else { Code::AnswerLost.with("cause", problem) })
            }
        }
    }

    /// The way up to a service's signature. None if a process with another home has made the output meanwhile.
    pub fn draft(&self) -> Result<Option<Draft>> {
        let Start::Afresh(checked) = &self.deed.start else { return Err(Code::Internal.into()) };
        self.batch.control.check()?;
        let _room = parallel::room_for(&self.order.input.path);
        let input = self.read_input()?;
        // No signature is bought for an output that cannot be written.
        let Some(_output) = self.reserve(&input)? else { return Ok(None) };
        self.batch.stage(self.deed.index, Stage::Signing);
        let Unsigned { bytes, blank } = self.batch.steps.draft(self.order, self.prepare(input, checked)?)?;
        Ok(Some(Draft { base: checked.base.clone(), appended: bytes[checked.base.length..].to_vec(), blank }))
    }

    /// It must still be what was checked.
    fn read_input(&self) -> Result<Bytes> {
        let input = self.order.input.read()?;
        if input.sha256_hex() == self.dossier().terms.input { Ok(input) } else { Err(Code::InputChanged.into()) }
    }

    /// None if a process with another home has made the output meanwhile.
    fn reserve(&self, input: &Bytes) -> Result<Option<Reservation>> {
        let path = &self.deed.output;
        match self.batch.reserve(path) {
            Ok(reservation) if self.batch.job.task == Task::Seal => {
                reservation.prove_name().map(|()| Some(reservation))
            }
            Ok(reservation) => Ok(Some(reservation)),
            Err(problem) if problem.code == Code::OutputExists && !self.batch.job.again => {
                let found = self.batch.look_at_output(self.order, &self.dossier().terms, input, path)?;
                if found.is_some_and(|found| found.is_result) { Ok(None) } else { Err(problem) }
            }
            Err(problem) => Err(problem),
        }
    }

    fn prepare(&self, input: Bytes, checked: &Checked) -> Result<Bytes> {
        let lettering = Lettering {
            file: &self.dossier().terms.name,
            number: self.dossier().number.as_ref().map(PageNumber::from).unwrap_or_default(),
            time: self.batch.archive.now.timestamp(),
        };
        let base = self.batch.steps.base(input, &checked.base)?;
        self.batch.steps.prepare(self.order, base, checked, &lettering)
    }

    fn sign(&mut self, prepared: Bytes, checked: &Checked) -> Result<Signed> {
        let base = checked.base.clone();
        if let Some(chain) = &checked.existing {
            let signing =
                Signing { base, sha256: String::new(), certificate: String::new(), timestamps: None, bought: None };
            self.keep_signature(signing, &prepared, None)?;
            let known = Evidence { certificates: chain.clone(), ..self.batch.kept_revocation(self.dossier())? };
            return Ok(Signed { bytes: prepared, known });
        }
        self.batch.stage(self.deed.index, Stage::Signing);
        let carded = self.batch.steps.sign(self.order, prepared)?;
        self.timestamp(carded, self.batch.steps.signing(base))
    }

    fn resume(&mut self, input: Bytes) -> Result<Signed> {
        let dossier = self.journal.dossier(self.dossier().id)?;
        let bytes = self.batch.kept_signature(&dossier, input)?;
        let mut signed = match &dossier.progress {
            Progress::Carded(signing) => {
                let (contents, cms) = (self.batch.steps.contents(&bytes)?, self.batch.part(&dossier, Part::CardValue)?);
                let timestamps = self.batch.steps.signing(signing.base.clone()).timestamps;
                self.timestamp(Carded { bytes, cms, contents }, Signing { timestamps, ..signing.clone() })?
            }
            _ => Signed { bytes, known: Evidence::default() },
        };
        if dossier.is_bought() {
            signed.known = self.batch.kept_revocation(&dossier)?;
            let doubts =
                self.batch.steps.vouch(&signed).inspect_err(|_| self.warnings.push(Code::SignatureKept.into()))?;
            self.warnings.extend(doubts);
        }
        Ok(signed)
    }

    /// The card's signature is kept, whether the timestamp comes or not.
    fn timestamp(&mut self, carded: Carded, signing: Signing) -> Result<Signed> {
        self.batch.stage(self.deed.index, Stage::Timestamping);
        match self.batch.steps.timestamp(&carded) {
            Ok((filling, doubt)) => {
                let signed = carded.embed(&filling);
                self.keep_signature(signing, &signed.bytes, None)?;
                self.warnings.extend(doubt);
                Ok(signed)
            }
            Err(problem) => {
                self.keep_signature(signing, &carded.bytes, Some(&carded.cms))?;
                Err(problem)
            }
        }
    }

    fn keep_signature(&self, signing: Signing, bytes: &[u8], card_value: Option<&[u8]>) -> Result<()> {
        let appended = &bytes[signing.base.length..];
        let signing = Signing { sha256: sha256_hex(appended), ..signing };
        Ok(self.journal.record_signature(self.dossier().id, signing, appended, card_value)?)
    }

    /// RT1, the stamp, and RT2. The intent is on disk before RT2 is sent, and the answer before it is used.
    fn stamp_and_pay(
        &mut self,
        mut signed: Signed,
        upreg: &mut dyn Call,
        output: &mut Reservation,
    ) -> Result<Paid<'a>> {
        let (batch, id, excuses) = (self.batch, self.dossier().id, &self.deed.excuses);
        let (mut calls, mut stored) = (0, 0);
        loop {
            batch.stage(self.deed.index, Stage::Authorising);
            let Stamping { stamped, transaction, warnings, pay } =
                upreg.stamp(self.order, signed, self.deed.clearing)?;
            batch.stage(self.deed.index, Stage::Confirming);
            output.write(&stamped.bytes)?;
            let turn = batch.throttle.wait_for_turn(batch.control)?;
            let record_intent = || {
                batch.control.check()?;
                let (time, file_name) = (batch.steps.now(), self.order.input.name());
                let charge = Charge { time, file_name, transaction: transaction.clone() };
                Ok(self.journal.record_intent(id, &stamped.bytes[stamped.signed_length..], charge, excuses)?)
            };
            let (problem, pause) = match pay(&stamped, &record_intent)? {
                Reply::Answer(answer) => {
                    self.is_charged = true;
                    self.warnings.extend(warnings);
                    return Ok(Paid { is_kept: self.keep_answer(&answer), stamped, answer, turn });
                }
                Reply::Lost(cause) => {
                    self.is_charged = true;
                    let problem = Code::AnswerLost.with("cause", cause);
                    turn.failed(&problem, batch.control);
                    return Err(problem);
                }
                Reply::TurnedDown(problem, pause) => (problem, pause),
            };
            self.journal
                .withdraw_intent(id, excuses)
                .map_err(|error| Code::AnswerLost.with("cause", Problem::from(error)))?;
            // UPReg has said that it did nothing, or never got the call. Another try is no second sending.
            let stored_before = std::mem::replace(&mut stored, turn.turned_down());
            calls = if stored > stored_before { 1 } else { calls + 1 };
            // The turn is held meanwhile, so that the other deeds share the pause.
            batch.control.sleep(pause.filter(|_| calls < MOST_CALLS).ok_or(problem)?)?;
            drop(turn);
            signed = stamped.unstamp();
        }
    }

    /// The answer is paid for: if the journal cannot keep it, the batch stops, but this deed is finished all the same.
    fn keep_answer(&self, answer: &[u8]) -> bool {
        let id = self.dossier().id;
        let Err(error) = self.journal.record_answer(id, answer) else { return true };
        self.batch.control.halt(error.into());
        self.journal.set_answer_aside(id, answer).is_ok()
    }

    /// `output` holds the stamped file, and then the sealed one.
    fn seal(&mut self, stamped: Stamped, answer: &[u8], output: &mut Reservation) -> Result<Sealed> {
        let contents = stamped.contents.clone();
        let sealed =
            self.batch.steps.seal(stamped, answer).map_err(|cause| Code::AnswerUnusable.with("cause", cause))?;
        self.warnings.extend(sealed.warnings.iter().cloned());
        output.patch(contents.start, &sealed.bytes[contents])?;
        Ok(sealed)
    }

    fn store(&self, output: Reservation, sealed: &Sealed) -> Result<Outcome> {
        output.commit()?;
        match self.journal.dossier(self.dossier().id) {
            Ok(dossier) => self.batch.record_sealed(&dossier, sealed),
            Err(error) => self.batch.control.halt(error.into()),
        }
        Ok(self.stored())
    }

    /// A prepared or signed file. Its number is no longer free from before the file exists.
    fn store_draft(&self, mut output: Reservation, bytes: &Bytes, is_mended: bool) -> Result<Outcome> {
        let id = self.dossier().id;
        output.write(bytes)?;
        let signing = self.journal.dossier(id)?.signing().cloned();
        if signing.is_none() {
            self.journal.amend_dossier(id, Dossier::bear_number)?;
        }
        output.commit()?;
        let done = Done { sha256: bytes.sha256_hex(), signing, is_mended, is_stored: true, entry: None };
        if let Err(error) = self.journal.record_done(id, done, &[]) {
            self.batch.control.halt(error.into());
        }
        Ok(self.stored())
    }

    fn stored(&self) -> Outcome {
        let number = self.dossier().number.as_ref().map(Number::name);
        Outcome { number, ..Outcome::stored(self.batch.job.task, &self.deed.output) }
    }

    /// As it was when the batch took its numbers.
    fn dossier(&self) -> &'a Dossier {
        &self.deed.opening.dossier
    }
}

impl Deed {
    pub fn signer(&self) -> &str {
        &self.opening.dossier.terms.book.signer
    }

    pub fn needs_signature(&self) -> bool {
        matches!(&self.start, Start::Afresh(checked) if checked.existing.is_none())
    }

    pub fn needs_timestamp(&self) -> bool {
        self.needs_signature() || matches!(self.opening.dossier.progress, Progress::Carded(_))
    }

    pub fn is_mended(&self) -> bool {
        match &self.start {
            Start::Afresh(checked) => checked.base.is_mended,
            Start::Kept => self.opening.dossier.is_mended(),
        }
    }
}
