//! Random histories of an office, against the real decision, runner, journal, register and files.
//!
//! Only PDFs, the card, the signing service and UPReg are stood in for. docs/reliability.md has the method.
#![allow(clippy::unwrap_used)]

mod bill;
mod history;
mod laws;
mod machine;
mod paper;
mod world;

use std::collections::BTreeMap;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use history::History;
use machine::Machine;

/// A fault that is put in from outside the product. All but the last were the first release's.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Relapse {
    /// A deed is not known by its signer.
    AnySigner,
    /// Nor by its place.
    AnyPlace,
    /// Nothing brings a restored database up to date.
    NoRecovery,
    /// An export does not say for which bytes a fee was sent.
    BareExport,
    /// A kept signature is never used, and the fee question's word on that is not heard.
    SignsAgain,
}

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

#[test]
fn ten_thousand_histories_keep_every_law() {
    let first = setting("PETSCHAFT_MODEL_SEED", 0);
    let (next, end) = (AtomicU64::new(first), first + setting("PETSCHAFT_MODEL_HISTORIES", 10_000));
    let (tally, broken) = (Mutex::new(BTreeMap::<String, usize>::new()), Mutex::new(Vec::new()));
    std::thread::scope(|scope| {
        for _ in 0..petschaft_common::parallel::cores() {
            scope.spawn(|| {
                let machine = Machine::new();
                while let seed = next.fetch_add(1, Relaxed)
                    && seed < end
                    && broken.lock().unwrap().is_empty()
                {
                    match History::new(&machine, seed, None).run() {
                        Ok(seen) => {
                            let mut tally = tally.lock().unwrap();
                            for event in seen {
                                *tally.entry(event).or_default() += 1;
                            }
                        }
                        Err(story) => broken.lock().unwrap().push(format!("seed {seed}\n{story}")),
                    }
                }
            });
        }
    });
    assert!(broken.lock().unwrap().is_empty(), "{}", broken.lock().unwrap().join("\n\n"));
    let tally = tally.into_inner().unwrap();
    println!("{tally:#?}");
    // The laws mean little unless the histories get to the hard cases.
    let hard = "sealed signed prepared done-before sealed-before same-content sealed-otherwise output-exists number-taken \
        answer-lost answer-unusable uncertain-before deed-renamed database-error cancelled crash restore import year-open closed \
        approval-refused signer-answer-lost signer-wrong-signature signature-kept signature-bought-again";
    for event in hard.split_whitespace().filter(|_| end - first >= 10_000) {
        assert!(tally.get(event).is_some_and(|count| *count >= 10), "too few of {event}");
    }
}

#[test]
fn the_laws_catch_faults_that_are_put_back_in() {
    let machine = Machine::new();
    for (relapse, law) in [
        (Relapse::AnySigner, laws::AS_ORDERED),
        (Relapse::AnyPlace, laws::AS_ORDERED),
        (Relapse::NoRecovery, laws::FEE_ACCOUNTED),
        (Relapse::NoRecovery, laws::ONE_DEED),
        (Relapse::BareExport, laws::ONE_FEE),
        (Relapse::SignsAgain, bill::ONE_SIGNATURE),
    ] {
        let is_caught =
            |seed| History::new(&machine, seed, Some(relapse)).run().is_err_and(|story| story.contains(law));
        assert!((0..3_000).any(is_caught), "{relapse:?} does not break: {law}");
    }
}
