//! Swisscom's broker: Mobile ID or an SMS code, a ten-minute certificate, and then UPReg's login in the browser.

use petschaft_pki::cms::SignedData;
use petschaft_pki::{jwt, pem};
use petschaft_sandbox::{Endpoint, Fault, NOTARY, SECRET, Thumb};
use petschaft_tests::{Office, Run, judges};
use serde_json::json;

use super::{SECRETS, afflict, altered, answering, batch, finish, office, phone, press, start};

fn seal(office: &Office) -> Run {
    batch(office, "seal deeds --out out --verbal deed-copy")
}

#[test]
fn twenty_deeds_take_one_approval_and_the_next_certificate_goes_on_in_the_same_book() {
    let office = office("swisscom", 20);
    office.sandbox.behaviour().thumb = Thumb::Waits;
    office.set("notary.name", &format!("Dr. iur. {NOTARY}"));
    let running = start(&office, "seal deeds --out out --verbal deed-copy --visible --yes");
    let prompt = press(&phone(&office), "yes");
    let run = finish(running).expect(0).expect_all(20, "sealed", "null");
    assert!(prompt.starts_with("Petschaft: sign 20 deeds (") && run.stderr.contains("on your phone (+41790000200)"));
    assert_eq!((office.sandbox.prompts().len(), office.sandbox.signatures(), office.fees()), (1, 20, 20));
    let deeds = office.files("out");
    judges::accept_deeds(&office, &deeds);
    assert!(judges::text_of(&deeds[0]).contains(&format!("Dr. iur. {NOTARY}")));
    assert!(!String::from_utf8_lossy(&office.read(&deeds[0])).contains("/DSS"));
    let sent = String::from_utf8(office.sandbox.last_request(Endpoint::SignDoc)).unwrap();
    assert!(sent.len() < 2000 && !sent.contains(".pdf"), "{sent}");

    office.sandbox.behaviour().thumb = Thumb::Approves;
    office.write("later/a.pdf", office.read(&office.files("deeds")[0]));
    let later = batch(&office, "seal later --out out --verbal deed-copy").expect(0);
    assert!(later.column("number")[0].starts_with("21/"));
    assert_eq!(office.database().books().unwrap().len(), 1);
}

#[test]
fn the_revocation_data_reaches_the_register_also_by_way_of_a_signed_file() {
    let office = office("swisscom", 2);
    let sent = std::sync::Arc::new(std::sync::Mutex::new(Vec::new()));
    let notes = sent.clone();
    let note = move |json: &mut serde_json::Value| {
        notes.lock().unwrap().push(pem::decode(json["validationInfo"]["ocsp"][0].as_str().unwrap()).unwrap());
    };
    afflict(&office, Endpoint::SignDoc, altered(note));
    let [first, second] = &office.files("deeds")[..] else { unreachable!() };
    batch(&office, &format!("seal {} --out out", first.display())).expect(0);
    let sign = format!("sign {} --out signed", second.display());
    batch(&office, &sign).expect(0);
    // It is her own signature, so it is taken as it is. Nor is a lost file signed again, unless she asks.
    batch(&office, "seal signed --out out").expect(0);
    std::fs::remove_dir_all(office.path("signed")).unwrap();
    batch(&office, &sign).expect(0);
    assert_eq!(office.sandbox.signatures(), 2);
    for (deed, answer) in office.files("out").iter().zip(sent.lock().unwrap().iter()) {
        let bytes = petschaft_common::Bytes::read(deed).unwrap();
        let kept = petschaft_archive::kept_evidence(&office.database(), bytes.sha256());
        assert!(kept.items().any(|item| *item == **answer));
        assert!(!String::from_utf8_lossy(&bytes).to_lowercase().contains(&hex::encode(answer)));
    }
    batch(&office, &format!("{sign}2 --again")).expect(0);
    assert_eq!(office.sandbox.signatures(), 3);
    let after_sealing = batch(&office, &format!("sign {} --out signed", first.display())).expect(0);
    assert_eq!(after_sealing.codes(0, "warnings"), ["signature-bought-again"]);
}

#[test]
fn a_password_and_an_sms_code_approve_too() {
    let office = office("swisscom", 2);
    office.set("swisscom.msisdn", "079 000 02 01");
    let attempt = |typed: &str| {
        let mut running = start(&office, "sign deeds --out out --yes --pin-stdin");
        running.type_in(typed);
        running
    };
    attempt("").finish().expect(3).expect_all(2, "failed", "approval-secret-missing");
    attempt("wrong\n").finish().expect(3).expect_all(2, "failed", "approval-secret-wrong");
    let five_wrong = attempt(&format!("{SECRET}\n{}", "x\n".repeat(6)));
    five_wrong.finish().expect(3).expect_all(2, "failed", "approval-secret-wrong");
    assert_eq!(office.sandbox.calls(Endpoint::BrokerProof), 7);

    // A mistyped code, and then an empty line for a new one.
    let mut running = attempt(&format!("{SECRET}\nx\n\n"));
    running.wait_for_line("Code from the SMS", 2);
    running.type_in(&format!("{}\n", office.sandbox.sms_code().unwrap()));
    assert!(running.finish().expect(0).stderr.contains("Attempts left: 4"));
    assert_eq!((office.sandbox.signatures(), judges::pdfsig(&office.files("out")[0])), (2, (1, true)));
}

#[test]
fn each_way_of_getting_no_approval_has_its_code_and_costs_nothing() {
    let office = office("swisscom", 2);
    let fails = |code: &str| seal(&office).expect(3).expect_all(2, "failed", code);
    for (number, code) in [("02", "phone-changed"), ("03", "identification-expired"), ("99", "identification-missing")]
    {
        office.set("swisscom.msisdn", &format!("+41 79 000 02 {number}"));
        fails(code);
    }
    assert_eq!(office.sandbox.calls(Endpoint::BrokerAuthorize), 0);
    office.set("swisscom.msisdn", "+41 79 000 02 04");
    office.sandbox.behaviour().thumb = Thumb::Refuses;
    assert!(fails("approval-refused").stderr.contains("Your identification at Swisscom expires on"));
    office.sandbox.behaviour().thumb = Thumb::Waits;
    office.set("signer.approval_seconds", "1");
    fails("approval-timeout");
    office.set("signer.approval_seconds", "");
    let running = start(&office, "seal deeds --out out --yes");
    running.wait_for_line("on your phone", 0);
    running.signal("INT");
    running.finish().expect(3).expect_all(2, "failed", "cancelled");

    office.sandbox.behaviour().thumb = Thumb::Approves;
    for (error, cause, code) in [
        ("EXT_provider_flow_failed", "MID_outstanding_transaction", "approval-pending"),
        ("EXT_provider_flow_failed", "MID_revoked_certificate", "phone-unusable"),
        ("RAX_identification_required", "RAX_invalid_consent_serial_number", "phone-changed"),
        ("RAX_identification_required", "RAX_no_evidence_for_user", "identification-expired"),
        ("other", SECRET, "signer-refused"),
    ] {
        afflict(&office, Endpoint::BrokerAuthorize, answering(400, json!({ "error": error, "error_cause": cause })));
        assert!(!fails(code).stdout.contains(&format!(", {SECRET}")));
    }
    for address in ["https://sign.sandbox.example/a", "http://sign.sandbox.test/a"] {
        let token = jwt::signed(&json!({ "aud": address }).to_string(), b"");
        afflict(&office, Endpoint::BrokerToken, answering(200, json!({ "access_token": token })));
        fails("signer-address");
    }
    assert_eq!((office.sandbox.calls(Endpoint::SignDoc), office.fees()), (0, 0));
    assert!(office.database().books().unwrap().is_empty());
    office.sandbox.behaviour().inject(|endpoint, earlier| {
        (endpoint == Endpoint::BrokerToken && earlier % 2 == 0).then_some(Fault::Page(503))
    });
    assert!(seal(&office).expect(0).column("number")[0].starts_with("1/"));
}

#[test]
fn a_signature_is_kept_at_once_and_ordered_only_once() {
    let office = office("swisscom", 5);
    office.set("swisscom.per_approval", "3");
    for fault in [Fault::Lose, Fault::CutOff, Fault::Page(502)] {
        let before = office.sandbox.calls(Endpoint::SignDoc);
        afflict(&office, Endpoint::SignDoc, fault);
        let run = seal(&office).expect(3).expect_all(5, "failed", "signer-answer-lost");
        assert_eq!(run.stderr.contains("or was asked to"), before > 0);
        assert_eq!(office.sandbox.calls(Endpoint::SignDoc), before + 1);
    }
    // Of the first three, one is spoilt and one is another's twin. The program dies at the login.
    let spoil = |json: &mut serde_json::Value| {
        let objects = json["SignatureObject"].as_array_mut().unwrap();
        if objects.len() == 3 {
            let mut cms = pem::decode(objects[0].as_str().unwrap()).unwrap();
            let value = SignedData::parse(&cms).unwrap().signature;
            let at = cms.windows(value.len()).position(|window| window == value).unwrap();
            cms[at] ^= 1;
            (objects[0], objects[1]) = (pem::base64(&cms).into(), objects[2].clone());
        }
    };
    afflict(&office, Endpoint::SignDoc, altered(spoil));
    let (before, running) =
        (office.sandbox.signatures(), start(&office, "seal deeds --out out --verbal deed-copy --yes"));
    assert!(running.wait_for_line("approvals", 0).contains("ask for 2 approvals"));
    running.wait_for_line("/start/", 0);
    drop(running);
    office.sandbox.behaviour().heal();
    seal(&office).expect(0).expect_all(5, "sealed", "null");
    assert_eq!((office.sandbox.signatures() - before, office.fees()), (5 + 2, 5));
    assert_eq!(office.entries(""), "5 4 3 2 1");
    office.run("verify out").expect(0);
}

#[test]
fn a_signature_that_cannot_make_a_deed_stays_until_the_user_drops_it() {
    let office = office("swisscom", 2);
    office.set("swisscom.per_approval", "1");
    let unit = office.sandbox.authority().timestamper.certificate.clone();
    office.sandbox.authority().revoke(&unit, jiff::Timestamp::UNIX_EPOCH);
    let run = seal(&office).expect(3);
    assert_eq!(run.column("code")[1], "signer-group-failed");
    assert!(run.codes(0, "warnings").contains(&"signature-kept".into()));
    let first = office.files("deeds")[0].display().to_string();
    batch(&office, &format!("seal {first} --out out --verbal deed-copy")).expect(1);
    assert_eq!(office.sandbox.signatures(), 1);
    let again = batch(&office, &format!("seal {first} --out out --verbal deed-copy --again")).expect(1);
    assert!(again.stderr.contains("signed anew"));
    assert_eq!((office.sandbox.signatures(), office.fees()), (2, 0));
}

#[test]
fn another_persons_certificate_stops_the_batch_and_a_fuller_name_is_learnt() {
    let office = office("swisscom", 2);
    office.set("swisscom.per_approval", "1");
    office.set("swisscom.msisdn", "+41 79 000 02 05");
    let run = seal(&office).expect(3).expect_all(2, "failed", "signer-other-person");
    assert!(run.stdout.contains("Sample Colleague"));
    batch(&office, "sign deeds --out out").expect(3).expect_all(2, "failed", "signer-other-person");
    assert_eq!((office.sandbox.signatures(), office.sandbox.calls(Endpoint::Start)), (2, 0));

    office.set("swisscom.msisdn", "+41 79 000 02 00");
    office.set("notary.name", "Me Sample Practice");
    office.sandbox.behaviour().holder = Some("Sample Second Practice".into());
    let visible = batch(&office, "sign deeds --out shown --visible").expect(3);
    visible.expect_all(2, "failed", "signer-name-incomplete");
    batch(&office, "sign deeds --out shown --visible").expect(0);
    assert!(judges::text_of(&office.files("shown")[0]).contains("Sample Second Practice"));

    // A title changes nothing, and the doubt about the name is in every fee question.
    office.set("notary.name", "Dr. Sample Practice");
    office.set("swisscom.per_approval", "");
    assert!(batch(&office, "sign deeds --out plain").expect(0).stderr.contains("taken to be one person"));

    // Without the note of that name, the deeds are prepared for another book than hers. That costs one signature.
    std::fs::remove_file(office.path("home/service-holders.json")).unwrap();
    let before = office.sandbox.signatures();
    batch(&office, "sign deeds --out paged --verbal deed-copy").expect(3).expect_all(2, "failed", "signer-other-book");
    assert_eq!(office.sandbox.signatures(), before + 1);
    batch(&office, "sign deeds --out paged --verbal deed-copy").expect(0);
    assert_eq!(
        office.database().books().unwrap().iter().map(|book| &book.signer).collect::<Vec<_>>(),
        ["Sample Second Practice"]
    );
}

#[test]
fn numbers_go_on_when_a_new_certificate_spells_the_name_otherwise_or_the_fee_question_says_so() {
    let office = office("csc", 5);
    office.set("signer.kind", "swisscom");
    office.set("notary.name", NOTARY);
    let deeds: Vec<String> = office.files("deeds").iter().map(|path| path.display().to_string()).collect();
    let number = |run: &Run| run.column("number")[0].split('/').next().unwrap().to_owned();
    let seal = |deed: &str| batch(&office, &format!("seal {deed} --out out --verbal deed-copy")).expect(0);
    seal(&deeds[0]);
    office.sandbox.behaviour().holder = Some(NOTARY.to_uppercase());
    let sign = |deed: &str| batch(&office, &format!("sign {deed} --out paged --verbal deed-copy")).expect(0);
    assert_eq!([1, 2].map(|index| number(&sign(&deeds[index]))), ["2", "3"]);
    assert_eq!(office.sandbox.signatures(), 3);
    batch(&office, &format!("sign {} --out signed", deeds[4])).expect(0);

    office.set("signer.kind", "csc");
    office.set("upreg.auth", "webauthn");
    assert!(seal(&deeds[3]).stderr.contains("give 4 as the first number"));
    // Her own signature is known under the other spelling.
    assert_eq!(office.run("check signed").expect(0).column("signer"), [NOTARY.to_uppercase()]);
    office.run("register check").expect(0);
}

#[test]
fn a_last_signature_that_may_be_her_own_is_pointed_out() {
    let office = office("swisscom", 1);
    batch(&office, "sign deeds --out signed").expect(0);
    std::fs::remove_file(office.path("home/service-holders.json")).unwrap();
    office.set("notary.name", "Second Sample Notary Practice");
    assert!(office.run("check signed").expect(0).stdout.contains("signed-by-namesake"));
}

#[test]
fn a_first_guess_at_the_name_costs_no_signature() {
    let office = office("swisscom", 3);
    office.set("swisscom.per_approval", "2");
    office.set("notary.name", "SAMPLE NOTARY PRACTICE");
    seal(&office).expect(0).expect_all(3, "sealed", "null");
    assert_eq!((office.sandbox.signatures(), office.entries("")), (3, "3 2 1".into()));
    assert_eq!(office.database().books().unwrap().iter().map(|book| &book.signer).collect::<Vec<_>>(), [NOTARY]);
    std::fs::remove_file(office.path("home/service-holders.json")).unwrap();
    seal(&office).expect(0).expect_all(3, "skipped", "done-before");
    office.run("register check").expect(0);
}

#[test]
fn the_client_certificate_is_read_in_each_form_that_openssl_writes() {
    let (office, foreign) = (office("swisscom", 0), Office::new(0));
    let openssl = |arguments: &str| Run::of(office.command("openssl").args(arguments.split(' ')), "").expect(0);
    openssl("pkcs12 -export -in keys/office.pem -certfile home/tls.pem -out home/new.p12 -passout pass:sésame");
    openssl("pkcs12 -export -legacy -in keys/office.pem -out home/old.pfx -passout pass:sésame");
    openssl("pkcs12 -export -in keys/office.pem -out home/open.p12 -passout pass:");
    openssl("x509 -in keys/office.pem -out home/alone.crt");
    openssl("pkey -in keys/office.pem -aes256 -out home/locked.key -passout pass:sésame");
    openssl("ec -in keys/office.pem -out home/sec1.key");
    openssl("req -x509 -newkey rsa:2048 -nodes -subj /CN=Sample -keyout home/own.key -out home/own.crt");
    office.write("home/foreign.pem", foreign.read("keys/office.pem"));
    for (certificate, key, password, code) in [
        ("new.p12", "", "sésame", "doctor-swisscom"),
        ("old.pfx", "", "sésame", "doctor-swisscom"),
        ("open.p12", "", "", "doctor-swisscom"),
        ("alone.crt", "locked.key", "sésame", "doctor-swisscom"),
        ("alone.crt", "sec1.key", "", "doctor-swisscom"),
        ("new.p12", "", "wrong", "client-certificate-password"),
        ("alone.crt", "locked.key", "wrong", "client-certificate-password"),
        ("alone.crt", "", "", "client-certificate-file"),
        ("alone.crt", "foreign.pem", "", "client-certificate-file"),
        ("config.toml", "", "", "client-certificate-file"),
        ("own.crt", "own.key", "", "signer-certificate-refused"),
    ] {
        office.set("swisscom.certificate", certificate);
        office.set("swisscom.key", key);
        let mut doctor = office.petschaft(&["--json", "doctor"]);
        let lines = Run::of(doctor.envs(SECRETS).env("PETSCHAFT_SWISSCOM_PASSWORD", password), "").lines();
        assert_eq!(lines.iter().find(|line| line["check"] == "signer").unwrap()["code"], code, "{certificate} {key}");
        assert_eq!(lines.iter().any(|line| line["state"] == "failed"), code != "doctor-swisscom");
    }
    assert_eq!(office.run("signer").expect(0).column("holder"), [NOTARY]);
    office.set("notary.name", "");
    assert_eq!(office.run("signer").expect(3).codes(0, "notices"), ["setting-missing"]);
}
