//! A batch goes on where it stopped, and never pays twice of its own accord.

use std::os::unix::fs::PermissionsExt;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use petschaft_sandbox::{Endpoint, Fault, PIN, sample_deed};
use petschaft_tests::{Office, Run, judges, program, wait_for};

use crate::upreg::{fail, rewrite};

pub fn fail_first(office: &Office, at: Endpoint, times: usize, fault: Fault) {
    let start = office.sandbox.calls(at);
    office
        .sandbox
        .behaviour()
        .inject(move |endpoint, earlier| (endpoint == at && earlier < start + times).then(|| fault.clone()));
}

/// `petschaft seal deeds --out out` on a disk that takes no file above `kib` KiB.
pub fn seal_on_full_disk(office: &Office, kib: usize) -> std::process::Command {
    let mut command = office.command("bash");
    command
        .args([
            "-c",
            &format!("trap '' XFSZ; ulimit -f {kib}; exec \"$0\" --json seal deeds --out out --yes --pin-stdin"),
        ])
        .arg(program("petschaft"));
    command
}

#[test]
fn a_rerun_skips_what_is_done_and_restores_what_is_gone_without_card_or_fee() {
    let office = Office::new(3);
    office.seal().expect(0);
    let (first, sealed, pings) =
        (office.files("out").remove(0), office.read(&office.files("out")[0]), office.sandbox.calls(Endpoint::Ping));
    office.run("seal deeds --out out").expect(0).expect_all(3, "skipped", "done-before");
    std::fs::remove_file(&first).unwrap();
    let run = office.run("seal deeds --out out").expect(0);
    assert_eq!((run.column("status")[0].as_str(), run.codes(0, "warnings")), ("sealed", vec!["sealed-before".into()]));
    assert_eq!(
        (office.read(first), office.sandbox.ledger().len(), office.sandbox.calls(Endpoint::Ping)),
        (sealed, 3, pings)
    );
    assert_eq!(office.path("home/petschaft.db").metadata().unwrap().permissions().mode() & 0o077, 0);
}

#[test]
fn a_lost_answer_is_uncertain_until_the_user_says_otherwise() {
    let garbage = rewrite(|answer| answer["pkcs7"] = "AAAA".into());
    let faults = [
        Fault::Lose,
        Fault::CutOff,
        Fault::Drop,
        Fault::Page(502),
        Fault::Page(403),
        Fault::Code(99),
        Fault::Slow(Duration::from_secs(5)),
        garbage,
    ];
    let office = Office::new(0);
    office.set("upreg.seal_seconds", "4");
    let card = office.quirks();
    for (index, fault) in faults.into_iter().enumerate() {
        office.write(format!("{index}.pdf"), sample_deed(index + 1).unwrap().1);
        fail_first(&office, Endpoint::Rt2, 1, fault);
        let seal = |more: &str| office.batch(&format!("seal {index}.pdf {more}"));
        assert_eq!((seal("").expect(1).count("uncertain"), seal("--again").expect(1).count("uncertain")), (1, 1));
        assert!(!office.path(format!("{index}-practice-sealed.pdf")).exists());
        assert_eq!(office.sandbox.calls(Endpoint::Rt2), 2 * index + 1);
        seal("--retry-uncertain").expect(0).expect_all(1, "sealed", "null");
    }
    // One signature for each deed, and one for each claim.
    assert_eq!(card.count("signatures"), 8 * 3);
}

#[test]
fn lost_answers_in_a_row_stop_the_batch() {
    let office = Office::new(40);
    fail(&office, Endpoint::Rt2, Fault::Lose);
    let run = office.seal().expect(3);
    assert!(run.count("uncertain") == 3 && office.sandbox.ledger().len() == 3, "{}", run.stdout);
    assert!(run.stderr.contains("too-many-uncertain"));
}

#[test]
fn a_kept_answer_is_embedded_without_a_new_call() {
    let office = Office::new(1);
    // Something takes the output's name while RT2 is under way.
    let target = office.path("out/001-Muster-Kaufvertrag.pdf");
    let squatter = target.clone();
    fail(&office, Endpoint::Rt2, Fault::Rewrite(Arc::new(move |_| std::fs::write(&squatter, "in the way").unwrap())));
    assert_eq!(office.seal().expect(1).expect_all(1, "failed", "output-exists").column("charged"), ["true"]);
    assert_eq!(office.read(&target), b"in the way");
    std::fs::remove_file(target).unwrap();
    office
        .sandbox
        .behaviour()
        .inject(|endpoint, _| matches!(endpoint, Endpoint::Ping | Endpoint::Rt2).then_some(Fault::Drop));
    office.run("seal deeds --out out").expect(0).expect_all(1, "sealed", "null");
    assert_eq!(
        (office.sandbox.calls(Endpoint::Rt2), office.run("verify out").expect(0).column("deed")),
        (1, vec!["true".into()])
    );
}

#[test]
fn safe_calls_are_repeated() {
    let office = Office::new(2);
    let faults = [Fault::Drop, Fault::Lose, Fault::Page(503)];
    office.sandbox.behaviour().inject(move |endpoint, earlier| {
        let is_safe = matches!(
            endpoint,
            Endpoint::Ping | Endpoint::Start | Endpoint::Claim | Endpoint::Rt1 | Endpoint::Timestamp
        );
        faults.get(earlier).filter(|_| is_safe).cloned()
    });
    office.seal().expect(0).expect_all(2, "sealed", "null");
    assert_eq!(office.sandbox.calls(Endpoint::Rt2), 2);
}

#[test]
fn an_expired_session_gives_new_transactions_and_no_new_signatures() {
    let office = Office::new(30);
    office.sandbox.behaviour().inject(|endpoint, earlier| {
        matches!((endpoint, earlier), (Endpoint::Rt1, 5) | (Endpoint::Rt2, 15)).then_some(Fault::Expire)
    });
    let card = office.quirks();
    office.seal().expect(0).expect_all(30, "sealed", "null");
    let sessions = office.sandbox.session_sizes().len();
    assert!(sessions >= 2);
    assert_eq!((office.sandbox.ledger().len(), card.count("signatures")), (30, 30 + sessions));
}

#[test]
fn too_many_transactions_lead_to_smaller_sessions() {
    let office = Office::new(30);
    office.sandbox.behaviour().max_open = 12;
    office.seal().expect(0).expect_all(30, "sealed", "null");
    assert!(office.sandbox.session_sizes().iter().all(|size| *size <= 12));
}

#[test]
fn a_full_disk_is_found_out_before_paying() {
    let office = Office::new(0);
    office.write("deeds/big.pdf", petschaft_tests::pdfs::Pdf::archival("2b").stream(9, "", vec![7; 3 << 20]).bytes());
    Run::of(&mut seal_on_full_disk(&office, 3100), PIN).expect(3).expect_all(1, "failed", "disk-full");
    assert!(office.sandbox.calls(Endpoint::Rt2) == 0 && office.files("out").is_empty());
    office.seal().expect(0);
    assert_eq!(office.sandbox.calls(Endpoint::Timestamp), 1);
}

#[test]
fn ctrl_c_lets_calls_in_flight_finish() {
    let office = Office::new(40);
    fail(&office, Endpoint::Rt2, Fault::Slow(Duration::from_millis(700)));
    let running = office.start_batch("seal deeds --out out");
    wait_for("RT2", || (office.sandbox.calls(Endpoint::Rt2) > 0).then_some(()));
    running.signal("INT");
    let run = running.finish().expect(3);
    assert!(run.count("sealed") > 0 && run.count("sealed") + run.count("failed") == 40 && run.count("failed") > 0);
    assert_eq!((office.sandbox.ledger().len(), office.files("out").len()), (run.count("sealed"), run.count("sealed")));
    office.sandbox.behaviour().heal();
    office.seal().expect(0);
    assert_eq!((office.sandbox.ledger().len(), office.sandbox.calls(Endpoint::Timestamp)), (40, 40));
}

#[test]
fn two_processes_on_one_home_or_one_folder_do_not_double_the_work() {
    for second_home in ["home", "other"] {
        let office = Office::new(20);
        // SoftHSM fails if one process reads its files while another logs in, so the second gets a copy of the card.
        judges::tool("cp", &[&"-r", &office.path("card/tokens"), &office.path("twin")]);
        let twin = office.write("twin.conf", format!("directories.tokendir = {}\n", office.path("twin").display()));
        let profile = format!("\n[profiles.twin.card.environment]\nSOFTHSM2_CONF = '{}'\n", twin.display());
        office.write("home/config.toml", [office.read("home/config.toml"), profile.into()].concat());
        office.add_home("other");
        office.sandbox.behaviour().delay = Duration::from_millis(20);
        let runs = ["home".to_owned(), format!("{second_home} --profile twin")]
            .map(|home| office.start_batch(&format!("--home {home} seal deeds --out out")))
            .map(|running| running.finish().expect(0));
        assert_eq!(
            (
                runs[0].count("sealed") + runs[1].count("sealed"),
                office.sandbox.ledger().len(),
                office.files("out").len()
            ),
            (20, 20, 20)
        );
    }
}

#[test]
fn a_deed_that_another_home_stores_after_the_check_is_entered_under_its_number() {
    let office = Office::new(3);
    office.add_home("other");
    let seal = "seal deeds --out out --verbal deed-copy --place Musterdorf";
    let mut waiting = office.start(&format!("{seal} --pin-stdin"), "");
    waiting.wait_for_line("Go on?", 0);
    office.batch(&format!("--home other {seal} --first-number 2")).expect(0);
    waiting.type_in(&format!("y\n{PIN}\n"));
    let run = waiting.finish().expect(0).expect_all(3, "skipped", "done-before");
    assert!(run.column("number")[0].starts_with("2/") && run.codes(0, "warnings") == ["found-deed-entered"]);
    assert_eq!((office.entries(""), office.fees()), ("4 3 2".into(), 3));
    office.write("more/a.pdf", sample_deed(7).unwrap().1);
    office.batch(&seal.replace("deeds", "more")).expect(0);
    assert!(!(2..=4).contains(&office.number_on("out/a.pdf")));
}

#[test]
fn a_file_that_changes_after_its_check_is_not_signed() {
    let office = Office::new(1);
    let mut running = office.start("seal deeds --out out --pin-stdin", "");
    running.wait_for_line("Go on?", 0);
    office.write(&office.files("deeds")[0], sample_deed(7).unwrap().1);
    running.type_in(&format!("y\n{PIN}\n"));
    running.finish().expect(1).expect_all(1, "failed", "input-changed");
}

#[test]
fn no_host_gets_more_requests_at_a_time_than_the_setting_allows() {
    for (setting, limit) in [("", 4), ("1", 1)] {
        let (office, at_once, most) = (Office::new(12), Arc::new(AtomicUsize::new(0)), Arc::new(Mutex::new(0)));
        office.set("network.requests_per_host", setting);
        let seen = Arc::clone(&most);
        office.sandbox.behaviour().inject(move |endpoint, _| {
            if matches!(endpoint, Endpoint::Rt1 | Endpoint::Rt2) {
                let now = at_once.fetch_add(1, SeqCst) + 1;
                std::thread::sleep(Duration::from_millis(100));
                at_once.fetch_sub(1, SeqCst);
                let mut most = seen.lock().unwrap();
                *most = now.max(*most);
            }
            None
        });
        office.seal().expect(0);
        assert!((1..=limit).contains(&*most.lock().unwrap()));
    }
}
