//! What must hold of a signing service's bill. It is judged from the service's side, and from what the user was told.

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;

use petschaft_batch::{Job, Order, Proposal};
use petschaft_deed::{Shaping, Task};

use crate::laws::Verdict;
use crate::world::Seat;

pub const ONE_SIGNATURE: &str = "no signature is bought again unasked";
pub const FEW_APPROVALS: &str = "an approval covers as many deeds as it may, and no more";

#[derive(Default)]
pub struct Bill {
    /// By the nonce that stands for a digest.
    drafts: HashMap<u32, Wanted>,
    /// Those whose signatures reached a journal that has not failed or been replaced since.
    kept: HashSet<Wanted>,
    run: Run,
    broken: Vec<String>,
}

/// All that an order says.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
struct Wanted {
    input: PathBuf,
    copy: u32,
    number: Option<u32>,
    shaping: Shaping,
    is_seal: bool,
    seat: [&'static str; 3],
}

#[derive(Default)]
struct Run {
    is_again: bool,
    is_journal_broken: bool,
    /// The inputs of which the fee question said that they are signed anew.
    warned: HashSet<PathBuf>,
    /// As many as the fee question announced, less those that were asked for.
    approvals: usize,
    has_had_small_group: bool,
}

impl Bill {
    pub fn begin(&mut self, job: &Job) {
        self.run = Run { is_again: job.again, ..Run::default() };
    }

    pub fn agreed(&mut self, proposal: &Proposal, hears_warnings: bool) {
        self.run.approvals = proposal.approvals;
        for deed in &proposal.deeds {
            if hears_warnings && deed.warnings.iter().any(|warning| warning.code == "signature-bought-again") {
                self.run.warned.insert(deed.input.clone().into());
            }
        }
        // She has agreed to drop those.
        self.kept.retain(|wanted| !self.run.warned.contains(&wanted.input));
    }

    pub fn drafted(&mut self, nonce: u32, job: &Job, order: &Order, seat: Seat) {
        let is_seal = job.task == Task::Seal;
        let wanted = Wanted {
            input: order.input.path.clone(),
            copy: order.copy,
            number: order.number,
            shaping: order.shaping.clone(),
            seat: [seat.signer, seat.host, if is_seal { seat.canton } else { "" }],
            is_seal,
        };
        self.drafts.insert(nonce, wanted);
    }

    /// The phone rings for these drafts.
    pub fn ask(&mut self, nonces: &[u32], has_claim: bool, most: usize) {
        let run = &mut self.run;
        if nonces.len() + usize::from(has_claim) > most || run.has_had_small_group || run.approvals == 0 {
            self.broken.push(format!("{FEW_APPROVALS}: {} of {most}", nonces.len()));
        }
        run.approvals = run.approvals.saturating_sub(1);
        run.has_had_small_group = nonces.len() < most;
        for wanted in nonces.iter().map(|nonce| &self.drafts[nonce]) {
            if self.kept.contains(wanted) && !run.is_again {
                self.broken.push(format!("{ONE_SIGNATURE}: {wanted:?}"));
            }
        }
    }

    pub fn delivered(&mut self, nonce: u32) {
        if !self.run.is_journal_broken {
            self.kept.insert(self.drafts[&nonce].clone());
        }
    }

    pub fn journal_fails(&mut self) {
        self.run.is_journal_broken = true;
    }

    /// As when they stay behind with an old database.
    pub fn lose_signatures(&mut self) {
        self.kept.clear();
    }

    pub fn audit(&mut self) -> Verdict {
        self.broken.pop().map_or(Ok(()), Err)
    }
}
