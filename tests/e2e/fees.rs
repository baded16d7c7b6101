//! No fee is paid twice, or for nothing.

use std::fs;
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use petschaft_pki::cms::Draft;
use petschaft_pki::issue::Template;
use petschaft_pki::timestamp::Token;
use petschaft_pki::{Certificate, Usage, asn1, ber, oid, pem};
use petschaft_sandbox::{Endpoint, Fault, PIN, SEAL_NAME, sample_deed};
use petschaft_tests::pdfs::Pdf;
use petschaft_tests::{Office, Run, judges, program};

use crate::recovery::fail_first;
use crate::upreg::{fail, rewrite};

/// Seals `deeds` on a drive where these system calls fail.
fn seal_without(office: &Office, calls: &str) -> Run {
    let mut command = office.command("strace");
    command.args(["-f", "-qq", "-o", "calls.log", "-e", &format!("trace={calls}")]);
    command.args(["-e", &format!("inject={calls}:error=EINVAL")]).arg(program("petschaft"));
    let run = Run::of(command.args(["--json", "seal", "deeds", "--out", "out", "--yes", "--pin-stdin"]), PIN);
    assert!(String::from_utf8_lossy(&office.read("calls.log")).contains("(INJECTED)"));
    run
}

/// From now on the first service's tokens are by this unit, which has the sandbox's key.
fn timestamps_by(office: &Office, chain: Vec<Certificate>) {
    let key = Arc::clone(&office.sandbox.authority().timestamper.key);
    let sign_anew = move |response: &mut petschaft_net::server::Response| {
        let [status, token] = ber::sequence(response.body()).unwrap().collect::<Vec<_>>()[..] else { panic!() };
        let info = Token::parse(token.raw).unwrap().signed.content.unwrap();
        let draft = Draft::enveloping(&chain, key.scheme(), oid::TST_INFO, &info);
        *response.body_mut() =
            asn1::encode(&[status.raw, &draft.finish(&key.sign(draft.message()))].map(asn1::received));
    };
    fail(office, Endpoint::Timestamp, Fault::Rewrite(Arc::new(sign_anew)));
}

fn unit_template(office: &Office) -> Template {
    let unit = &office.sandbox.authority().timestamper;
    let validity = (unit.certificate.not_before(), unit.certificate.not_after());
    let template = Template::new("Sample Other Unit", "Sample", unit.key.public_info(), validity);
    template.end_entity(&[Usage::DigitalSignature]).purpose(oid::TIME_STAMPING)
}

fn timestamp_diagnosis(office: &Office) -> String {
    let line = office.run("doctor").lines().into_iter().find(|line| line["check"] == "timestamp").unwrap();
    format!("{} {}", line["state"].as_str().unwrap(), line["code"].as_str().unwrap())
}

#[test]
fn an_uncertain_fee_holds_under_any_name_option_or_computer() {
    let office = Office::new(0);
    office.write("a.pdf", sample_deed(1).unwrap().1);
    office.write("done/b.pdf", sample_deed(2).unwrap().1);
    office.batch("seal done --out out --verbal deed-copy").expect(0);
    fail_first(&office, Endpoint::Rt2, 1, Fault::Lose);
    office.batch("seal a.pdf --out out --verbal deed-copy").expect(1).expect_all(1, "uncertain", "answer-lost");
    office.rename("a.pdf", "c.pdf");
    office.run("register export export").expect(0);
    office.add_home("new");
    office.run("--home new register import export").expect(0);
    for home in ["home", "new"] {
        office.run(&format!("--home {home} --profile zh config set notary.canton ZH")).expect(0);
        for options in ["--verbal deed-copy", "--verbal paper-copy", "--visible", "--again", "--profile zh"] {
            let run = office.batch(&format!("--home {home} seal c.pdf --out out {options}"));
            run.expect(1).expect_all(1, "uncertain", "uncertain-before");
        }
    }
    office.batch("--home new seal done --out elsewhere --verbal deed-copy").expect(0);
    assert_eq!((office.read("elsewhere/b.pdf"), office.fees()), (office.read("out/b.pdf"), 2));

    office.batch("--home new seal c.pdf --out out --verbal deed-copy --retry-uncertain").expect(0);
    assert!(judges::text_of(&office.path("out/c.pdf")).contains("(c.pdf,"));
    assert_eq!((office.number_on("out/c.pdf"), office.entries("--home new"), office.fees()), (2, "2 1".into(), 3));
}

#[test]
fn signing_apart_from_sealing_is_no_way_round_an_uncertain_fee() {
    let office = Office::new(0);
    let in_two_steps = |name: &str, folder: &str| {
        office.batch(&format!("sign {name} --out {folder} --verbal deed-copy")).expect(0);
        office.batch(&format!("seal {folder} --out out"))
    };
    let in_one = |name: &str| office.batch(&format!("seal {name} --out out --verbal deed-copy"));
    office.write("a.pdf", sample_deed(1).unwrap().1);
    office.write("b.pdf", sample_deed(2).unwrap().1);
    fail(&office, Endpoint::Rt2, Fault::Lose);
    in_two_steps("a.pdf", "first").expect(1);
    in_one("b.pdf").expect(1);
    office.sandbox.behaviour().heal();
    for run in [in_one("a.pdf"), in_two_steps("a.pdf", "second"), in_two_steps("b.pdf", "third")] {
        run.expect(1).expect_all(1, "uncertain", "uncertain-before");
    }
    assert_eq!(office.fees(), 2);
    office.batch("seal second --out out --retry-uncertain").expect(0);
    let question = office.run("seal a.pdf --out other --verbal deed-copy").expect(3).stderr;
    assert!(question.contains("The same content was sealed before"), "{question}");
}

#[test]
fn a_kept_answer_is_tried_before_any_retry_also_after_a_rename() {
    let office = Office::new(0);
    office.write("a.pdf", sample_deed(1).unwrap().1);
    // The answer is sound, but the settings expect another seal, and RT1 does not say which it will be.
    office.set("trust.seal_name", "Another Name");
    fail(&office, Endpoint::Rt1, rewrite(|answer| answer["cert-chain"] = "".into()));
    office.batch("seal a.pdf --verbal deed-copy").expect(1).expect_all(1, "uncertain", "answer-unusable");
    office.set("trust.seal_name", SEAL_NAME);
    office.rename("a.pdf", "b.pdf");
    let run = office.batch("seal b.pdf --verbal deed-copy --retry-uncertain").expect(0);
    assert_eq!((run.column("charged"), run.codes(0, "warnings")), (vec!["false".into()], vec!["deed-renamed".into()]));
    assert_eq!((office.fees(), office.entries("")), (1, "1".into()));
}

#[test]
fn our_own_deeds_get_no_further_verbal_page_unless_they_are_named() {
    let office = Office::new(0);
    office.write("deeds/a.pdf", sample_deed(1).unwrap().1);
    let seal = |paths: &str| office.batch(&format!("seal {paths} --verbal electronic-copy --verbal-on-signed"));
    seal("deeds").expect(0);
    seal("deeds --out deeds/filed").expect(0);
    assert_eq!(seal("deeds").expect(0).column("code"), ["own-output", "done-before", "own-output"]);
    fs::remove_file(office.path("deeds/a.pdf")).unwrap();
    seal("deeds").expect(0).expect_all(2, "skipped", "own-output");
    assert_eq!(office.fees(), 1);
    seal("deeds/filed/a.pdf").expect(0).expect_all(1, "sealed", "null");
}

#[test]
fn the_first_fee_goes_out_alone_and_so_does_each_after_a_failure() {
    let office = Office::new(60);
    office.set("network.requests_per_host", "16");
    let (at_once, seen) = (AtomicUsize::new(0), Arc::new(Mutex::new(Vec::new())));
    let noted = Arc::clone(&seen);
    office.sandbox.behaviour().inject(move |endpoint, earlier| {
        if endpoint != Endpoint::Rt2 {
            return None;
        }
        at_once.fetch_add(1, SeqCst);
        std::thread::sleep(Duration::from_millis(400));
        noted.lock().unwrap().push(at_once.fetch_sub(1, SeqCst));
        (earlier >= 20).then_some(Fault::Lose)
    });
    let run = office.seal().expect(3);
    let seen = seen.lock().unwrap();
    assert!(seen[0] == 1 && (2..=8).contains(seen.iter().max().unwrap()), "{seen:?}");
    assert!(run.count("sealed") == 20 && (3..=10).contains(&run.count("uncertain")), "{:?}", run.column("status"));
}

#[test]
fn rt2_has_longer_than_the_other_calls() {
    let office = Office::new(1);
    office.set("network.timeout_seconds", "3");
    fail(&office, Endpoint::Rt2, Fault::Slow(Duration::from_secs(4)));
    office.seal().expect(0);
}

#[test]
fn nothing_is_paid_for_a_seal_that_is_expired_or_revoked() {
    let office = Office::new(5);
    let authority = office.sandbox.authority();
    let expired = authority.issue_notary(SEAL_NAME, authority.seal.key.public_info(), -9, -1);
    let chain: String = authority.chain(&expired).iter().map(|one| pem::armoured("CERTIFICATE", one.der())).collect();
    fail(&office, Endpoint::Rt1, rewrite(move |answer| answer["cert-chain"] = chain.clone().into()));
    assert!(office.seal().expect(3).expect_all(5, "failed", "seal-certificate-unfit").stdout.contains("expired"));
    office.sandbox.behaviour().heal();
    authority.revoke(&authority.seal.certificate, authority.seal.certificate.not_before());
    assert!(office.seal().expect(3).expect_all(5, "failed", "seal-certificate-unfit").stdout.contains("revoked"));
    assert_eq!(office.sandbox.calls(Endpoint::Rt2), 0);
}

#[test]
fn a_drive_without_links_works_and_one_without_renames_costs_nothing() {
    let office = Office::new(0);
    office.write("deeds/a.pdf", sample_deed(1).unwrap().1);
    seal_without(&office, "renameat2,renameat,rename,link,linkat").expect(1).expect_all(1, "failed", "not-writable");
    assert_eq!((office.fees(), office.files("out").len()), (0, 0));
    seal_without(&office, "renameat2,link,linkat").expect(0).expect_all(1, "sealed", "null");
    assert_eq!((office.fees(), office.files("out").len()), (1, 1));
}

#[test]
fn a_leftover_that_is_not_ours_to_touch_does_not_block_a_deed() {
    let office = Office::new(0);
    for (index, name) in ["a.pdf", "b.pdf"].into_iter().enumerate() {
        office.write(format!("deeds/{name}"), sample_deed(index + 1).unwrap().1);
    }
    let partial = |name: &str| format!("out/.petschaft-{}.part", &petschaft_common::sha256_hex(name.as_bytes())[..16]);
    fs::set_permissions(office.write(partial("a.pdf"), "half a deed"), PermissionsExt::from_mode(0o0)).unwrap();
    fs::create_dir(office.path(partial("b.pdf"))).unwrap();
    // Root may read anything, unless it gives up those capabilities.
    let is_root = office.path("deeds").metadata().unwrap().uid() == 0;
    let mut command = office.command(if is_root { "setpriv" } else { "env" });
    command.args(is_root.then_some("--bounding-set=-dac_override,-dac_read_search")).arg(program("petschaft"));
    command.args(["--json", "seal", "deeds", "--out", "out", "--yes", "--pin-stdin"]);
    Run::of(&mut command, PIN).expect(0).expect_all(2, "sealed", "null");
}

#[test]
fn a_timestamp_service_is_judged_on_its_first_token_and_by_doctor() {
    let office = Office::new(12);
    assert_eq!(timestamp_diagnosis(&office), "ok doctor-timestamp");
    let authority = office.sandbox.authority();
    let stranger = unit_template(&office).sign(None, &authority.timestamper.key);
    // Its issuer is on the list and under our root, but this unit is not listed as qualified.
    let unlisted = authority.chain(&authority.issue(unit_template(&office)));
    for chain in [vec![stranger], unlisted] {
        timestamps_by(&office, chain);
        assert_eq!(timestamp_diagnosis(&office), "failed timestamp-unqualified");
        let before = office.sandbox.calls(Endpoint::Timestamp);
        office.seal().expect(3).expect_all(12, "failed", "timestamp-unqualified");
        assert_eq!((office.sandbox.calls(Endpoint::Timestamp) - before, office.sandbox.calls(Endpoint::Rt1)), (1, 0));
    }
    let first = office.settings().timestamp.url.unwrap();
    office.set("timestamp.url", first.join("tsa2").unwrap().as_str());
    office.set("timestamp.fallback_url", first.as_str());
    assert_eq!(timestamp_diagnosis(&office), "warning timestamp-unqualified");
    office.set("timestamp.url", first.as_str());
    office.set("timestamp.fallback_url", "");
    let one = office.files("deeds").remove(0);
    let signed = office.batch(&format!("sign {} --out signed", one.display())).expect(0);
    assert_eq!(signed.codes(0, "warnings"), ["timestamp-unqualified"]);
    office.batch("seal signed --out out").expect(1).expect_all(1, "refused", "notary-timestamp-unfit");
    office.set("timestamp.allow_unqualified", "true");
    assert_eq!(office.seal().expect(0).codes(0, "warnings"), ["timestamp-allowed", "timestamp-not-qualified"]);
}

#[test]
fn with_nothing_to_judge_by_the_question_warns_and_a_corrected_service_signs_anew() {
    let office = Office::new(2);
    office.set("trust.roots", "");
    office.set("trust.trusted_list", "false");
    timestamps_by(&office, vec![unit_template(&office).sign(None, &office.sandbox.authority().timestamper.key)]);
    assert_eq!(timestamp_diagnosis(&office), "warning timestamp-unjudged");
    let declined = office.run("seal deeds --out out").expect(3);
    assert!(declined.stderr.contains("no telling whether the timestamp service is qualified"));
    office.seal().expect(1).expect_all(2, "failed", "upreg-parameter");
    office.set("timestamp.url", office.settings().timestamp.url.unwrap().join("tsa2").unwrap().as_str());
    office.seal().expect(0).expect_all(2, "sealed", "null");
    assert_eq!((office.sandbox.calls(Endpoint::SecondTimestamp), office.fees()), (2, 2));
}

#[test]
fn the_stamp_hides_no_ink_unless_that_is_allowed() {
    let office = Office::new(1);
    let page = |content: &str| Pdf::archival("2b").rgb_intent().content(content).bytes();
    office.write("inked/a.pdf", page("200 400 6 8 re f"));
    office.write(
        "scanned/a.pdf",
        page("0.85 g 0 0 595 842 re f 0 g 200 400 2 2 re f 300 350 1 1 re f 25 520 17 17 re f"),
    );
    assert_eq!(office.run("check inked").expect(1).codes(0, "problems"), ["verbal-not-blank"]);
    assert_eq!(office.run("check inked --cover").expect(0).lines()[0]["problems"][0]["warning"], true);
    office.run("seal inked --out out --yes").expect(1).expect_all(1, "refused", "verbal-not-blank");
    assert!(office.batch("seal scanned --out scanned-out").expect(0).codes(0, "warnings").is_empty());

    // UPReg names another page, or another place on the one that was checked.
    for layout in [(82, 780, "PENULTIMATE"), (82, 780, "ULTIMATE")] {
        office.sandbox.behaviour().layout = layout;
        office.seal().expect(1).expect_all(1, "refused", "stamp-covers-ink");
    }
    office.sandbox.behaviour().layout = (82, 530, "PENULTIMATE");
    office.batch("seal inked --out out --verbal deed-copy").expect(1).expect_all(1, "refused", "stamp-covers-ink");
    assert_eq!(office.fees(), 1);
    assert_eq!(
        office.batch("seal inked --out out --verbal deed-copy --cover").expect(0).codes(0, "warnings"),
        ["stamp-covers-ink"]
    );
}

#[test]
fn an_uncertain_fee_holds_for_the_original_of_a_file_that_was_signed_elsewhere() {
    let office = Office::new(0);
    office.write("a.pdf", sample_deed(1).unwrap().1);
    office.run("prepare a.pdf --out prepared --verbal deed-copy").expect(0);
    office.add_home("other");
    office.batch("--home other sign prepared --out signed").expect(0);
    fail_first(&office, Endpoint::Rt2, 1, Fault::Lose);
    office.batch("seal signed --out out").expect(1).expect_all(1, "uncertain", "answer-lost");
    for kind in ["deed-copy", "paper-copy"] {
        let run = office.batch(&format!("seal a.pdf --out out --verbal {kind}"));
        run.expect(1).expect_all(1, "uncertain", "uncertain-before");
    }
    assert_eq!(office.fees(), 1);
}

#[test]
fn the_kept_answer_for_a_signed_file_is_not_paid_again_for_its_original() {
    let office = Office::new(0);
    office.write("a.pdf", sample_deed(1).unwrap().1);
    office.batch("sign a.pdf --out signed --verbal deed-copy").expect(0);
    let squatter = office.path("out/a.pdf");
    fail_first(
        &office,
        Endpoint::Rt2,
        1,
        Fault::Rewrite(Arc::new(move |_| fs::write(&squatter, "in the way").unwrap())),
    );
    office.batch("seal signed --out out").expect(1).expect_all(1, "failed", "output-exists");
    let original = || office.batch("seal a.pdf --out new --verbal deed-copy --retry-uncertain").expect(1);
    office.rename("signed", "moved");
    original().expect_all(1, "failed", "answer-waiting");
    office.rename("moved", "signed");
    original().expect_all(1, "failed", "deed-unclaimed");
    office.batch("seal signed --out new").expect(0).expect_all(1, "sealed", "null");
    assert_eq!((office.fees(), office.entries("")), (1, "1".into()));
}

#[test]
fn after_a_restore_no_input_is_paid_for_whose_deed_the_batch_comes_across() {
    let office = Office::new(0);
    office.add_home("restored");
    for (index, missing) in ["a", "b"].into_iter().enumerate() {
        for name in ["a", "b"] {
            office.write(format!("{missing}/{name}.pdf"), sample_deed(index + 1).unwrap().1);
        }
        office.batch(&format!("seal {missing} --out out-{missing}")).expect(0);
        office.rename(format!("out-{missing}/{missing}.pdf"), "sent.pdf");
        office.batch(&format!("--home restored seal {missing} --out out-{missing}")).expect(0);
        assert_eq!((office.fees(), office.files(&format!("out-{missing}")).len()), (index + 1, 2));
    }
    for (index, option) in [(3, "--verbal deed-copy"), (4, "")] {
        office.write(format!("{index}/a.pdf"), sample_deed(index).unwrap().1);
        office.batch(&format!("seal {index} {option}")).expect(0);
        let seal = || office.batch(&format!("--home restored seal {index} --out out{index} {option}"));
        assert!(seal().expect(1).column("code").contains(&"original-of-unentered".into()));
        office.run(&format!("--home restored register add {index}/a-practice-sealed.pdf")).expect(0);
        assert_eq!((seal().expect(0).count("sealed"), office.fees()), (1, index));
    }
}

#[test]
fn a_deed_that_the_batch_comes_across_holds_back_only_its_own_order_and_gets_its_rows_number() {
    let office = Office::new(0);
    office.add_home("restored");
    office.write("in/a.pdf", sample_deed(1).unwrap().1);
    office.batch("seal in").expect(0);
    assert_eq!(office.batch("--home restored seal in --out out --verbal deed-copy").count("sealed"), 1);
    office.write("list.csv", "file;number\nin/a.pdf;17\n");
    let run = office.batch("--home restored seal --orders list.csv").expect(0).expect_all(1, "skipped", "done-before");
    assert!(run.column("number")[0].starts_with("17/") && office.fees() == 2, "{run:?}");
}

#[test]
fn a_signed_file_that_is_done_before_tells_its_number_and_of_a_change_of_timestamp_service() {
    let office = Office::new(1);
    let sign = || office.batch("sign deeds --out signed --verbal deed-copy").expect(0);
    let number = sign().column("number");
    office.batch("seal signed --out out").expect(0);
    assert_eq!((sign().column("number"), sign().codes(0, "warnings")), (number, vec![]));
    office.set("timestamp.url", "http://127.0.0.1:9/other");
    assert_eq!(sign().codes(0, "warnings"), ["timestamp-of-earlier-service"]);
}

#[test]
fn a_timestamp_from_the_future_stops_the_batch_before_any_fee() {
    let office = Office::new(3);
    office.sandbox.behaviour().clock_offset = 3600;
    assert!(office.seal().expect(3).expect_all(3, "failed", "timestamp-unfit").column("message")[0].contains("clock"));
    assert_eq!((timestamp_diagnosis(&office), office.fees()), ("failed timestamp-unfit".into(), 0));
    office.sandbox.behaviour().clock_offset = 0;
    office.seal().expect(0);
    office.run("verify out").expect(0);
}

#[test]
fn an_uncertain_fee_is_on_the_receipt_and_holds_its_deed_up_until_it_is_settled() {
    let office = Office::new(3);
    office
        .sandbox
        .behaviour()
        .inject(|endpoint, earlier| (endpoint == Endpoint::Rt2 && earlier < 2).then_some(Fault::Lose));
    assert_eq!(office.batch("seal deeds --out out --receipt receipt.pdf").count("uncertain"), 2);
    let receipt = office.path("receipt.pdf");
    let text = petschaft_tests::judges::text_of(&receipt);
    assert!(text.contains("Fees: CHF 2") && text.contains("Possible further fees: CHF 4"), "{text}");
    assert!(petschaft_tests::judges::verapdf(&[receipt])[0].ends_with(" ok"));
    assert!(
        office.batch("seal deeds --out out --receipt receipt.pdf --retry-uncertain").stdout.contains("output-exists")
    );

    let fees = office.run("register fees").expect(0);
    assert!(text.replace(' ', "").contains(&fees.column("transaction")[0]), "{text}");
    assert!(office.run("register settle 9.9 --charged").stdout.contains("fee-unknown"));
    office.run(&format!("register settle {} --charged", fees.column("id")[0])).expect(0);
    let run = office.seal();
    assert_eq!((run.count("sealed"), run.count("uncertain"), office.fees()), (1, 1, 4));
    office.run(&format!("register settle {} --not-charged", fees.column("transaction")[1])).expect(0);
    let report = office.run("register report").expect(0);
    assert_eq!(
        ["fee_chf", "uncertain_fee_chf", "lost_fee_chf"].map(|key| report.column(key).concat()),
        ["4", "0", "2"]
    );

    office.run("register export backup").expect(0);
    let table = String::from_utf8(office.read("backup/register.csv")).unwrap();
    assert_eq!((table.matches("On the invoice").count(), table.matches("Uncertain").count()), (1, 0));
    office.add_home("restored");
    office.run("--home restored register import backup").expect(0);
    assert_eq!(office.run("--home restored register fees").column("charged"), ["true", "false"]);
}
