//! A seeded run of everything going wrong, audited against the sandbox's ledger. docs/reliability.md has the method.

use std::collections::{BTreeMap, HashSet};
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use petschaft_sandbox::{Endpoint, Fault, PIN};
use petschaft_tests::{Office, Running, judges, name_of};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use crate::recovery::seal_on_full_disk;

fn setting(name: &str, default: usize) -> usize {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

#[test]
fn no_fault_loses_a_deed_or_pays_twice() {
    let (deeds, seed) = (setting("PETSCHAFT_FAULT_DEEDS", 120), setting("PETSCHAFT_FAULT_SEED", 1));
    let office = Office::new(deeds);
    let (card, inputs) =
        (office.quirks(), office.files("deeds").iter().map(|file| office.read(file)).collect::<Vec<_>>());
    office.set("card.wait_seconds", "0");
    office.set("network.timeout_seconds", "3");
    office.set("upreg.seal_seconds", "3");
    let mut random = StdRng::seed_from_u64(seed as u64);
    let (tally, requests) = (Arc::new(Mutex::new(BTreeMap::<&str, usize>::new())), Arc::new(AtomicUsize::new(0)));
    let (counted, seen, dice) =
        (Arc::clone(&tally), Arc::clone(&requests), Mutex::new(StdRng::seed_from_u64(random.random())));
    office.sandbox.behaviour().inject(move |endpoint, _| {
        if !matches!(
            endpoint,
            Endpoint::Ping | Endpoint::Start | Endpoint::Claim | Endpoint::Rt1 | Endpoint::Rt2 | Endpoint::Timestamp
        ) {
            return None;
        }
        seen.fetch_add(1, SeqCst);
        let (name, fault) = match dice.lock().unwrap().random_range(0..200) {
            0..2 => ("dropped", Fault::Drop),
            2..4 => ("answer lost", Fault::Lose),
            4..6 => ("5xx", Fault::Page(503)),
            6..8 => ("cut off", Fault::CutOff),
            8..12 => ("slow", Fault::Slow(Duration::from_millis(200))),
            12 => ("too slow", Fault::Slow(Duration::from_secs(4))),
            13..15 => ("expiry", Fault::Expire),
            _ => return None,
        };
        *counted.lock().unwrap().entry(name).or_default() += 1;
        Some(fault)
    });

    let mut runs = 0;
    let last = loop {
        runs += 1;
        assert!(runs < 50 + deeds, "the batch does not come to an end");
        let (name, reach) = (
            ["kill -9", "full disk", "kill -9", "card removed", "undisturbed"][(runs - 1) % 5],
            random.random_range(1..60),
        );
        let name = if name == "undisturbed" && office.files("out").len() < deeds * 3 / 4 { "kill -9" } else { name };
        *tally.lock().unwrap().entry(name).or_default() += 1;
        card.set(
            "remove-after",
            &if name == "card removed" { card.count("signatures") + reach / 3 } else { 0 }.to_string(),
        );
        let mut running = Running::start(&mut seal_on_full_disk(
            &office,
            if name == "full disk" { 100 + reach * 25 } else { 1 << 22 },
        ));
        running.type_in(&format!("{PIN}\n"));
        let until = requests.load(SeqCst) + reach;
        while name == "kill -9" && !running.has_ended() {
            if requests.load(SeqCst) >= until {
                std::thread::sleep(Duration::from_micros(random.random_range(0..20_000)));
                running.signal("KILL");
            }
            std::thread::sleep(Duration::from_millis(1));
        }
        let run = running.finish();
        assert!(!run.stderr.contains("panicked"), "{}", run.stderr);
        if card.has("removed") {
            card.clear("removed");
        }
        // Whatever has a final name is a whole deed at every stop, not only at the end.
        assert!(
            office
                .files("out")
                .iter()
                .filter(|file| !name_of(file).starts_with('.'))
                .all(|file| office.read(file).ends_with(b"%%EOF\n"))
        );
        if name == "undisturbed" && run.count("failed") == 0 && run.status != Some(3) {
            break run;
        }
    };

    office.sandbox.behaviour().heal();
    assert_eq!(office.files("deeds").iter().map(|file| office.read(file)).collect::<Vec<_>>(), inputs);
    let outputs: Vec<_> = office.files("out").into_iter().filter(|file| !name_of(file).starts_with('.')).collect();
    let verified = office.run("verify out").expect(0).lines();
    assert!(
        verified.iter().all(|line| line["deed"] == true)
            && outputs.iter().all(|file| judges::pdfsig(file) == (2, true))
    );

    // Each charge belongs to one deed, and no deed has two.
    let mut owners: BTreeMap<String, String> = verified
        .iter()
        .map(|line| {
            (line["confirmation"]["transaction"].as_str().unwrap().into(), name_of(line["input"].as_str().unwrap()))
        })
        .collect();
    let uncertain: HashSet<String> = last
        .lines()
        .iter()
        .filter(|line| line["status"] == "uncertain")
        .map(|line| name_of(line["input"].as_str().unwrap()))
        .collect();
    let open = office.database().undelivered_charges().unwrap();
    assert_eq!(open.iter().map(|charge| charge.file_name.clone()).collect::<HashSet<_>>(), uncertain);
    owners.extend(open.into_iter().map(|charge| (charge.transaction, charge.file_name)));
    let ledger = office.sandbox.ledger();
    assert_eq!(ledger.iter().map(|charge| &owners[&charge.transaction]).collect::<HashSet<_>>().len(), ledger.len());
    assert_eq!(outputs.len() + uncertain.len(), deeds);
    println!(
        "{deeds} deeds, seed {seed}, {runs} runs: {} sealed, {} uncertain, {} charged; {:?}",
        outputs.len(),
        uncertain.len(),
        ledger.len(),
        tally.lock().unwrap()
    );

    let retried = office.batch("seal deeds --out out --retry-uncertain").expect(0);
    assert_eq!((retried.count("sealed"), office.files("out").len()), (uncertain.len(), deeds));
}
