//! The main job, from the command line.

use petschaft_pdf::Document;
use petschaft_pki::cms::SignedData;
use petschaft_sandbox::{Endpoint, NOTARY, PIN};
use petschaft_tests::{Office, Run, Running, judges, program, repository};
use serde_json::json;

#[test]
fn seals_150_deeds_in_one_call_that_every_judge_accepts() {
    let office = Office::new(150);
    let card = office.quirks();
    let inputs: Vec<_> = office.files("deeds").iter().map(|path| office.read(path)).collect();
    office.seal().expect(0).expect_all(150, "sealed", "null");

    assert_eq!((office.sandbox.session_sizes(), office.sandbox.ledger().len()), (vec![100, 50], 150));
    assert_eq!((card.count("logins"), card.count("signatures")), (1, 152));
    assert_eq!(office.files("deeds").iter().map(|path| office.read(path)).collect::<Vec<_>>(), inputs);
    let outputs = office.files("out");
    assert_eq!(outputs.len(), 150);
    assert!(outputs.iter().zip(&inputs).all(|(output, input)| office.read(output).starts_with(input)));
    // Three in a row are PDF/A-1, PDF/A-2, and PDF/A-2 with cross-reference streams.
    let sample = [&outputs[..3], &outputs[147..]].concat();
    assert_eq!(judges::verapdf(&sample[..3]), ["1b ok", "2b ok", "2b ok"]);
    judges::accept_deeds(&office, &sample);
}

#[test]
fn the_seal_is_the_one_revision_after_a_signature_with_its_whole_chain() {
    let office = Office::new(1);
    office.batch("seal deeds").expect(0);
    let sealed = office.read("deeds/001-Muster-Kaufvertrag-practice-sealed.pdf");
    let document = Document::parse(&sealed).unwrap();
    let [notary, seal] = &document.signatures().unwrap()[..] else { panic!() };
    assert_eq!(document.revisions().len(), 3);
    assert_eq!(
        [&notary.sub_filter, &seal.sub_filter, &seal.field],
        ["ETSI.CAdES.detached", "adbe.pkcs7.detached", "RegSig"]
    );
    assert_eq!(SignedData::parse(&notary.contents).unwrap().certificates.len(), 3);
    let reason = seal.reason.as_ref().unwrap();
    assert!(reason.contains(&office.sandbox.ledger()[0].transaction) && reason.contains("Übung (Notar/in) – Exercice"));
    assert_eq!(office.sandbox.ledger()[0].revision, 1);

    office.set("upreg.revision", "file");
    office.batch("seal deeds/001-Muster-Kaufvertrag.pdf --again --out out").expect(0);
    assert_eq!(office.sandbox.ledger()[1].revision, 2);
}

#[test]
fn the_claim_follows_the_schema_and_xmlsec_verifies_it() {
    let office = Office::new(3);
    office.seal().expect(0);
    let claim = office.write("claim.xml", office.sandbox.last_request(Endpoint::Claim));
    judges::tool("xmllint", &[&"--noout", &"--nonet", &"--schema", &repository().join("schemas/claim.xsd"), &claim]);
    let xmlsec = |file: &str| {
        Run::of(
            office.command("xmlsec1").args([
                "--verify",
                "--trusted-pem",
                "home/root.pem",
                "--untrusted-der",
                "keys/issuing.der",
                file,
            ]),
            "",
        )
        .status
    };
    assert_eq!(xmlsec("claim.xml"), Some(0));
    office.write("forged.xml", String::from_utf8(office.read(claim)).unwrap().replace(">BE<", ">ZH<"));
    assert_eq!(xmlsec("forged.xml"), Some(1));
}

#[test]
fn sign_alone_needs_no_register_and_seal_then_keeps_that_signature() {
    let office = Office::new(2);
    let run = office.batch("sign deeds --out signed").expect(0).expect_all(2, "signed", "null");
    assert_eq!(run.column("output"), ["signed/001-Muster-Kaufvertrag.pdf", "signed/002-Exemple-Procuration.pdf"]);
    assert_eq!(office.sandbox.calls(Endpoint::Ping), 0);
    assert_eq!(judges::dss(&office, &office.files("signed")), ["PAdES-BASELINE-T:TOTAL_PASSED"; 2]);
    office.batch("seal signed --out out").expect(0);
    assert_eq!(office.sandbox.calls(Endpoint::Timestamp), 2);
    assert_eq!(judges::pdfsig(&office.files("out")[0]), (2, true));
    office.batch("seal out --out twice").expect(0).expect_all(2, "skipped", "already-sealed");
}

#[test]
fn a_bad_file_is_refused_with_its_cause_and_the_rest_go_on() {
    let office = Office::new(2);
    office.write("deeds/0-letter.pdf", "Dear Sir");
    let run = office.seal().expect(1);
    assert_eq!(run.column("status"), ["refused", "sealed", "sealed"]);
    assert_eq!((&run.lines()[0]["code"], &run.lines()[0]["output"]), (&json!("not-pdf"), &json!(null)));
    assert!(run.stderr.contains("Sealed: 2 · Refused: 1 · Fee: CHF 4"), "{}", run.stderr);
}

#[test]
fn nothing_is_signed_without_a_yes_or_a_pin() {
    let office = Office::new(1);
    let run =
        office.run_with("seal deeds --pin-stdin", &format!("{PIN}\n")).expect(3).expect_all(1, "failed", "declined");
    assert!(run.stderr.contains("CHF 2") && run.stderr.contains(NOTARY) && !run.stderr.contains(PIN));
    office.run("seal deeds --yes").expect(3).expect_all(1, "failed", "pin-missing");
    assert_eq!((office.sandbox.calls(Endpoint::Start), office.files("deeds").len()), (0, 1));
    office.run_with("seal deeds --pin-stdin", &format!("ja\r\n{PIN}\r\n")).expect(0);
}

#[test]
fn wrong_calls_and_settings_exit_with_2() {
    let office = Office::new(1);
    office.run("seal").expect(2);
    office.run("seal deeds --pin 123456").expect(2);
    assert_eq!(office.batch("seal home").expect(2).column("code"), ["no-inputs"]);
    office.set("notary.canton", "");
    assert!(office.seal().expect(2).stdout.contains("notary.canton"));
}

#[test]
fn a_terminal_gets_a_question_a_hidden_pin_and_a_progress_bar() {
    let office = Office::new(4);
    office.sandbox.behaviour().delay = std::time::Duration::from_millis(60);
    let line = format!("stty cols 100 rows 30; {} --language de seal deeds --out out", program("petschaft").display());
    let mut terminal =
        Running::start(office.command("script").args(["-qefc", &line, "/dev/null"]).env("TERM", "xterm"));
    terminal.wait_for_line("Fortfahren?", 0);
    terminal.type_in("ja\n");
    terminal.wait_for_line("Karten-PIN", 0);
    // The prompt is printed a moment before the echo is turned off.
    std::thread::sleep(std::time::Duration::from_millis(500));
    terminal.type_in(&format!("{PIN}\n"));
    terminal.wait_for_line("Gesiegelt: 4", 0);
    let shown = terminal.finish().expect(0).stdout;
    assert!(
        shown.contains("Siegeln ") && shown.contains('░') && shown.contains("/4 ") && !shown.contains(PIN),
        "{shown}"
    );
}

#[test]
fn cards_lists_certificates_and_marks_the_one_for_deeds() {
    let lines = Office::new(0).run("cards").expect(0).lines();
    let certificates = lines[0]["certificates"].as_array().unwrap();
    let found: Vec<_> = certificates.iter().map(|one| json!([one["label"], one["key"], one["chosen"]])).collect();
    assert_eq!(found, [json!(["Authentication", "EC P256", false]), json!(["Signature", "RSA 3072", true])]);
}

#[test]
fn the_sandbox_command_writes_a_home_that_seals_and_that_alone_trusts_it() {
    let office = Office::new(0);
    let sandbox = office.start("sandbox --dir practice --deeds 2", "");
    sandbox.wait_for_line("\"pin\"", 0);
    office.batch("--home practice/home seal practice/deeds --out out").expect(0).expect_all(2, "sealed", "null");
    assert_eq!(office.run("--home practice/home verify out").expect(0).column("deed"), ["true"; 2]);
    assert_eq!(office.run("--home elsewhere verify --offline out").expect(1).column("deed"), ["false"; 2]);
    sandbox.signal("INT");
    sandbox.finish().expect(0);
    office.write("busy/config.toml", "");
    assert_eq!(office.run("sandbox --dir busy").expect(3).column("code"), ["sandbox-failed"]);
}
