//! The card or the service, the documents and UPReg of one run. Any call can be the one at which it fails or crashes.

use std::collections::HashMap;
use std::ops::Range;
use std::path::PathBuf;
use std::sync::Mutex;
use std::time::Duration;

use jiff::Timestamp;
use petschaft_batch::{
    Approving, Call, Counter, Event, Job, Line, Needs, Operator, Order, PinRequest, Proposal, Purchase, Readiness,
    Reply, Stamping, Steps, Threads, Value,
};
use petschaft_common::{Bytes, Code, Control, Problem, Result};
use petschaft_deed::{
    Blank, Carded, Checked, Clearing, Glance, Inspection, Lettering, Particulars, Proof, Provenance, Sealed, Signed,
    Stamped, Task, Unsigned,
};
use petschaft_register::{Base, Choices, Progress, Signing, Terms, Wording};
use petschaft_signer::PinAnswer;

use crate::Relapse;
use crate::bill::Bill;
use crate::laws::Ledger;
use crate::machine::Machine;
use crate::paper::{BLANK, Page, Paper, seal_for, value_for};

/// Who works, where, and when.
#[derive(Debug, Clone, Copy)]
pub struct Seat {
    pub signer: &'static str,
    pub host: &'static str,
    pub canton: &'static str,
    pub now: Timestamp,
    /// How many signatures one approval covers; none with a card.
    pub service: Option<usize>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Mishap {
    Crash,
    Cancel,
    /// The next call that can fail does.
    Failure,
    /// The journal takes no more changes.
    BrokenJournal,
    /// These four hit the next RT2.
    TurnedDown,
    Lost,
    Garbled,
    Squatter,
    /// These three hit the next approval.
    Refused,
    LostSignatures,
    WrongSignature,
}

/// What a crash unwinds with.
pub struct Crash;

/// What outlasts a run.
#[derive(Default)]
pub struct World {
    pub ledger: Ledger,
    pub bill: Bill,
    /// The converted copies in the home, by their input's hash.
    pub working_copies: HashMap<String, Vec<u8>>,
    nonce: u32,
}

pub struct Run<'a> {
    pub machine: &'a Machine,
    pub world: &'a Mutex<World>,
    pub job: &'a Job,
    pub seat: Seat,
    pub relapse: Option<Relapse>,
    pub control: Control,
    /// The mishap, and how many calls pass before it.
    pub fuse: Mutex<Option<(Mishap, u32)>>,
    pub lines: Mutex<Vec<(usize, Line)>>,
}

impl Run<'_> {
    /// One more call has passed. True if a mishap of this kind is due.
    fn strikes(&self, kinds: &[Mishap]) -> Option<Mishap> {
        let mut fuse = self.fuse.lock().unwrap();
        let (mishap, calls) = fuse.as_mut()?;
        if *calls > 0 {
            *calls -= 1;
            return None;
        }
        let mishap = *mishap;
        match mishap {
            Mishap::Cancel => self.control.cancel(),
            Mishap::BrokenJournal => {
                self.machine.break_journal(true);
                self.world.lock().unwrap().bill.journal_fails();
            }
            Mishap::Crash => {
                drop(fuse);
                std::panic::resume_unwind(Box::new(Crash));
            }
            _ if !kinds.contains(&mishap) => return None,
            _ => {}
        }
        *fuse = None;
        Some(mishap).filter(|mishap| kinds.contains(mishap))
    }

    fn pass(&self) {
        self.strikes(&[]);
    }

    fn may_fail(&self, code: Code) -> Result<()> {
        if self.strikes(&[Mishap::Failure]).is_some() { Err(code.into()) } else { Ok(()) }
    }

    fn nonce(&self) -> u32 {
        let mut world = self.world.lock().unwrap();
        world.nonce += 1;
        world.nonce
    }

    fn takes_existing(&self, order: &Order, paper: &Paper) -> bool {
        self.job.task == Task::Seal
            && order.shaping.verbal.is_none()
            && paper.signer.as_deref() == Some(self.seat.signer)
    }

    fn rt2(&self, order: &Order, stamped: &Stamped, just_before: &dyn Fn() -> Result<()>) -> Result<Reply> {
        let paper = Paper::read(&stamped.bytes);
        self.pass();
        just_before()?;
        self.world.lock().unwrap().ledger.intend(self.job, order, &paper);
        let mishap = self.strikes(&[Mishap::TurnedDown, Mishap::Lost, Mishap::Garbled, Mishap::Squatter]);
        if mishap == Some(Mishap::TurnedDown) {
            let pause = self.nonce().is_multiple_of(2).then_some(Duration::ZERO);
            return Ok(Reply::TurnedDown(Code::UpregParameter.into(), pause));
        }
        self.world.lock().unwrap().ledger.charge(order, &paper);
        self.pass();
        match mishap {
            Some(Mishap::Lost) => return Ok(Reply::Lost(Code::NetworkTimeout.into())),
            Some(Mishap::Garbled) => return Ok(Reply::Answer(b"garbled!".to_vec())),
            Some(Mishap::Squatter) => std::fs::write(self.job.output_of(order, false), "squatter").unwrap(),
            _ => {}
        }
        Ok(Reply::Answer(seal_for(&paper.stamp.unwrap().transaction).into()))
    }
}

impl Steps for Run<'_> {
    fn threads(&self) -> Threads {
        Threads::default()
    }

    fn now(&self) -> Timestamp {
        self.seat.now
    }

    fn signer(&self) -> Result<String> {
        Ok(if self.relapse == Some(Relapse::AnySigner) { crate::history::SIGNERS[0] } else { self.seat.signer }.into())
    }

    fn guessed_signer(&self) -> Option<String> {
        self.seat.service.and(self.signer().ok())
    }

    fn choices(&self, order: &Order) -> Choices {
        let place = |place: &Option<String>| place.clone().filter(|_| self.relapse != Some(Relapse::AnyPlace));
        let wording = order.shaping.verbal.as_ref().map(|verbal| place(&verbal.place).unwrap_or_default());
        let wording = wording.map(|place| Wording { place, ..Wording::default() });
        Choices { convert: order.shaping.convert, wording, ..Choices::default() }
    }

    fn glance(&self, order: &Order, input: &Bytes) -> Glance {
        self.pass();
        let paper = Paper::read(input);
        Glance {
            signer: paper.signer.clone().filter(|_| self.takes_existing(order, &paper)),
            is_prepared: paper.page.is_some() && paper.signer.is_none(),
            signers: Vec::from_iter(paper.signer),
            number: paper.page.map(|page| page.number),
        }
    }

    fn inspect(&self, order: &Order, input: Bytes) -> Inspection {
        self.pass();
        let paper = Paper::read(&input);
        let refusal = match &paper {
            Paper { signer: Some(_), .. } if !self.takes_existing(order, &paper) => Some(Code::VerbalOnSigned),
            Paper { page: Some(_), .. } if order.shaping.verbal.is_some() => Some(Code::VerbalOnSigned),
            _ if paper.is_scan() && !order.shaping.convert => Some(Code::NotPdfa),
            _ => None,
        };
        if let Some(code) = refusal {
            return Inspection { problems: vec![code.into()], ..Inspection::default() };
        }
        let mut base = Base { length: input.len(), is_mended: false, sha256: None };
        if paper.is_scan() {
            let fresh = format!("converted|{}|{}\n", paper.document, self.nonce()).into_bytes();
            let copy = self.world.lock().unwrap().working_copies.entry(input.sha256_hex()).or_insert(fresh).clone();
            base = Base { length: copy.len(), is_mended: true, sha256: Some(petschaft_common::sha256_hex(&copy)) };
        }
        let existing = paper.signer.is_some().then(Vec::new);
        let checked = Checked { base, existing, verification: String::new(), clearing: None };
        Inspection { checked: Some(checked), ..Inspection::default() }
    }

    /// The journal knows every file of the model. Whether a file alone can tell is tested with real ones.
    fn is_result(&self, _: &Order, _: &Terms, _: &Bytes, _: &Bytes, _: Proof) -> bool {
        false
    }

    fn provenance(&self, deed: &Bytes) -> Result<Provenance> {
        let paper = Paper::read(deed);
        let particulars = particulars(&paper)?;
        let number = paper.page.map(|page| page.number);
        Ok(Provenance { particulars, doubt: None, is_invalid: false, is_foreign: false, number, sources: Vec::new() })
    }

    fn base(&self, input: Bytes, base: &Base) -> Result<Bytes> {
        self.pass();
        if !base.is_mended {
            return Ok(input);
        }
        let copy = self.world.lock().unwrap().working_copies.get(&input.sha256_hex()).cloned().map(Bytes::new);
        copy.filter(|copy| Some(copy.sha256_hex()) == base.sha256).ok_or(Code::WorkingCopyMissing.into())
    }

    fn working_copy(&self, _: &str, _: &Base) -> Option<PathBuf> {
        None
    }

    fn forget_working_copy(&self, input: &str) {
        self.world.lock().unwrap().working_copies.remove(input);
    }

    fn is_usable(&self, _: &Progress, _: Bytes) -> bool {
        self.relapse != Some(Relapse::SignsAgain)
    }

    fn get_ready(&self, _: &Needs) -> Result<Readiness> {
        self.may_fail(Code::NetworkConnect)?;
        let browser = self.job.task == Task::Seal && self.nonce().is_multiple_of(4);
        let signs_claim = self.job.task == Task::Seal && !browser;
        let approving = self.seat.service.filter(|_| self.job.task != Task::Prepare).map(|most| Approving {
            most,
            first: most,
            signs_claim,
        });
        let card_holder = approving.is_none().then(|| self.seat.signer.into());
        Ok(Readiness { card_holder, approving, browser, warnings: Vec::new() })
    }

    fn unlock_card(&self) -> Result<()> {
        self.may_fail(Code::PinWrong)
    }

    fn lock_card(&self) {}

    fn prepare(&self, order: &Order, mut base: Bytes, _: &Checked, lettering: &Lettering) -> Result<Bytes> {
        self.may_fail(Code::TextTooLong)?;
        if let Some(verbal) = &order.shaping.verbal {
            let (kind, place) = (verbal.kind.name().into(), verbal.place.clone().unwrap());
            base.append(
                Page { kind, place, file: lettering.file.into(), number: lettering.number.clone() }.line().as_bytes(),
            );
        }
        Ok(base)
    }

    fn sign(&self, _: &Order, mut prepared: Bytes) -> Result<Carded> {
        self.may_fail(Code::CardRemoved)?;
        let nonce = self.nonce();
        prepared.append(format!("signed|{}|{nonce}|{BLANK}\n", self.seat.signer).as_bytes());
        Ok(Carded { contents: self.contents(&prepared)?, bytes: prepared, cms: value_for(nonce).into() })
    }

    fn draft(&self, order: &Order, mut bytes: Bytes) -> Result<Unsigned> {
        self.may_fail(Code::PdfDamaged)?;
        let nonce = self.nonce();
        bytes.append(format!("signed|{}|{nonce}|{BLANK}\n", self.seat.signer).as_bytes());
        self.world.lock().unwrap().bill.drafted(nonce, self.job, order, self.seat);
        let blank = Blank { contents: self.contents(&bytes)?, digest: nonce.to_be_bytes().into(), is_visible: false };
        Ok(Unsigned { bytes, blank })
    }

    fn buy(&self, blanks: &[&Blank], claimed: Option<usize>) -> Result<Purchase> {
        let nonces: Vec<u32> =
            blanks.iter().map(|blank| u32::from_be_bytes(blank.digest[..].try_into().unwrap())).collect();
        self.world.lock().unwrap().bill.ask(&nonces, claimed.is_some(), self.seat.service.unwrap());
        let mishap = self.strikes(&[Mishap::Refused, Mishap::LostSignatures, Mishap::WrongSignature]);
        match mishap {
            Some(Mishap::Refused) => return Err(Code::ApprovalRefused.into()),
            Some(Mishap::LostSignatures) => return Err(Code::SignerAnswerLost.into()),
            _ => {}
        }
        let (has_timestamp, wrong) = (self.nonce().is_multiple_of(2), mishap.and(nonces.first()));
        let value = |nonce: &u32| {
            if Some(nonce) == wrong {
                return Err(Code::SignerWrongSignature.into());
            }
            self.world.lock().unwrap().bill.delivered(*nonce);
            let value = value_for(*nonce).into_bytes();
            Ok(if has_timestamp { Value::Timestamped(value) } else { Value::Untimed(value) })
        };
        Ok(Purchase {
            values: nonces.iter().map(value).collect(),
            holder: self.signer()?,
            certificate: self.seat.signer.into(),
            certificate_ends: self.seat.now,
            revocation: Vec::new(),
            warnings: Vec::new(),
        })
    }

    fn vouch(&self, _: &Signed) -> Result<Vec<Problem>> {
        self.may_fail(Code::NotaryTimestampUnfit).map(|()| Vec::new())
    }

    fn signing(&self, base: Base) -> Signing {
        Signing { base, sha256: String::new(), certificate: self.seat.signer.into(), timestamps: None, bought: None }
    }

    fn timestamp(&self, carded: &Carded) -> Result<(Vec<u8>, Option<Problem>)> {
        self.may_fail(Code::TimestampRefused)?;
        Ok((carded.cms.clone(), None))
    }

    fn contents(&self, bytes: &Bytes) -> Result<Range<usize>> {
        Ok(bytes.len() - 1 - BLANK.len()..bytes.len() - 1)
    }

    fn counter(&self, _: &str, _: usize, _: bool) -> Result<Box<dyn Counter + '_>> {
        self.may_fail(Code::LoginCancelled)?;
        Ok(Box::new(self))
    }

    fn seal(&self, Stamped { mut bytes, contents, .. }: Stamped, answer: &[u8]) -> Result<Sealed> {
        bytes.overwrite(contents.start, answer);
        let paper = Paper::read(&bytes);
        let particulars = particulars(&paper)?;
        self.world.lock().unwrap().ledger.answer_is_in_hand(&particulars.transaction);
        self.pass();
        Ok(Sealed { bytes, particulars, warnings: Vec::new() })
    }
}

impl Counter for &Run<'_> {
    fn call(&self) -> Box<dyn Call + '_> {
        Box::new(*self)
    }

    fn confine(&self, _: &Problem) -> bool {
        false
    }
}

impl Call for &Run<'_> {
    fn stamp(
        &mut self,
        order: &Order,
        Signed { mut bytes, known }: Signed,
        _: Option<Clearing>,
    ) -> Result<Stamping<'_>> {
        self.may_fail(Code::UpregHashMismatch)?;
        let (run, order, Seat { host, canton, now, .. }) = (*self, order.clone(), self.seat);
        let (transaction, signed_length) = (format!("t{}", self.nonce()), bytes.len());
        bytes.append(format!("stamp|{host}|{canton}|{transaction}|{}|{BLANK}\n", now.as_second()).as_bytes());
        let stamped = Stamped { contents: self.contents(&bytes)?, bytes, signed_length, known };
        let pay = move |stamped: &Stamped, just_before: &dyn Fn() -> Result<()>| run.rt2(&order, stamped, just_before);
        Ok(Stamping { stamped, transaction, warnings: Vec::new(), pay: Box::new(pay) })
    }
}

impl Operator for Run<'_> {
    fn event(&self, event: Event) {
        if let Event::Finished { index, line } = event {
            self.lines.lock().unwrap().push((index, line));
        }
        self.pass();
    }

    fn confirm(&self, proposal: &Proposal) -> bool {
        let is_agreed = self.may_fail(Code::Declined).is_ok();
        if is_agreed {
            self.world.lock().unwrap().bill.agreed(proposal, self.relapse != Some(Relapse::SignsAgain));
        }
        is_agreed
    }

    fn pin(&self, _: &PinRequest) -> PinAnswer {
        PinAnswer::Cancelled
    }
}

/// Fails unless the paper is a valid deed.
fn particulars(paper: &Paper) -> Result<Particulars> {
    let stamp = paper.stamp.clone().filter(|stamp| stamp.seal == seal_for(&stamp.transaction));
    let stamp = stamp.ok_or(Code::SignatureBroken)?;
    Ok(Particulars {
        time: Timestamp::from_second(stamp.second).unwrap(),
        signer: paper.signer.clone().unwrap(),
        canton: stamp.canton,
        domain: "upreg".into(),
        transaction: stamp.transaction,
        evidence: Vec::new(),
    })
}
