//! CSC services: ours in both versions, and an outside server and client as judges.

use petschaft_pki::pem;
use petschaft_sandbox::{Endpoint, Fault, PIN, SECRET, Thumb};
use petschaft_tests::{Office, Run, Running, judges, repository, wait_for, webdriver};
use serde_json::json;

use super::{afflict, altered, answering, batch, finish, office, phone, press, start};

fn use_version(office: &Office, version: &str) {
    office.set("csc.url", office.settings().csc.url.unwrap().join(version).unwrap().as_str());
}

/// Without a bearer token.
fn start_with_login(office: &Office, arguments: &str) -> Running {
    office.start(&format!("{arguments} --yes"), "")
}

fn press_in_browser(running: &Running, index: usize, answer: &str) -> String {
    press(&running.wait_for_line("/oauth2/authorize?", index).trim().parse().unwrap(), answer)
}

#[test]
fn twenty_deeds_and_the_claim_take_one_approval() {
    let office = office("csc", 20);
    office.sandbox.behaviour().thumb = Thumb::Waits;
    let running = start_with_login(&office, "seal deeds --out out --verbal deed-copy --visible");
    press_in_browser(&running, 0, "yes");
    assert_eq!(press(&phone(&office), "yes"), "Petschaft: sign 20 deeds");
    running.finish().expect(0).expect_all(20, "sealed", "null");
    assert_eq!((office.sandbox.prompts().len(), office.sandbox.signatures()), (1, 21));
    assert_eq!(office.sandbox.session_sizes(), [20]);
    judges::accept_deeds(&office, &office.files("out"));
}

#[test]
fn each_key_and_each_way_of_approval_works_in_both_versions() {
    let office = office("csc", 3);
    office.sandbox.behaviour().multisign = 2;
    for version in ["v1", "v2"] {
        use_version(&office, version);
        for credential in ["phone", "pss", "ecdsa", "pin", "browser"] {
            office.set("csc.credential", credential);
            let is_rsa = !["pss", "ecdsa"].contains(&credential);
            office.set("upreg.auth", if is_rsa { "claim" } else { "webauthn" });
            office.sandbox.behaviour().thumb = if credential == "browser" { Thumb::Waits } else { Thumb::Approves };
            let before = office.sandbox.prompts().len();
            let mut running =
                start(&office, &format!("seal deeds --out out/{version}-{credential} --again --yes --pin-stdin"));
            for approval in 0..2 {
                if credential == "browser" {
                    press_in_browser(&running, approval, "yes");
                } else if credential == "pin" {
                    // The PIN is asked for once, the code each time.
                    running.type_in(&if approval == 0 { format!("{PIN}\n") } else { String::new() });
                    running.wait_for_line("One-time code", approval);
                    running.type_in(&format!("{}\n", office.sandbox.sms_code().unwrap()));
                }
            }
            finish(running).expect(0).expect_all(3, "sealed", "null");
            assert_eq!(office.sandbox.prompts()[before..], ["Petschaft: sign 2 deeds", "Petschaft: sign 1 deed"]);
        }
    }
    let first_of_each: Vec<_> = office.files("out").into_iter().step_by(3).collect();
    assert_eq!(first_of_each.len(), 10);
    judges::accept_deeds(&office, &first_of_each);
}

#[test]
fn what_can_be_known_is_said_before_any_approval() {
    let office = office("csc", 1);
    let fails = |code: &str| batch(&office, "seal deeds --out out").expect(3).expect_all(1, "failed", code);
    for (credential, code) in
        [("", "signer-ambiguous"), ("other", "signer-credential-unknown"), ("pss", "claim-needs-rsa")]
    {
        office.set("csc.credential", credential);
        fails(code);
    }
    office.set("csc.credential", "phone");
    office.set("notary.name", "Sample Colleague (Practice)");
    fails("signer-other-person");
    office.set("notary.name", "");
    afflict(&office, Endpoint::Csc, altered(|info| info["key"]["status"] = "disabled".into()));
    fails("signer-credential-unfit");
    let root_first = |info: &mut serde_json::Value| {
        if let Some(chain) = info.pointer_mut("/cert/certificates").and_then(|chain| chain.as_array_mut()) {
            chain.reverse();
        }
    };
    afflict(&office, Endpoint::Csc, altered(root_first));
    assert!(start(&office, "doctor").finish().expect(0).stdout.contains("doctor-card"));
    afflict(&office, Endpoint::Csc, Fault::Page(200));
    fails("signer-answer");
    office.sandbox.behaviour().heal();
    office.set("csc.client_id", "");
    let mut wrong = office.petschaft(&["--json", "seal", "deeds", "--yes"]);
    Run::of(wrong.env("PETSCHAFT_CSC_TOKEN", "wrong"), "").expect(3).expect_all(1, "failed", "signer-login");
    assert!(start(&office, "doctor").finish().expect(0).stdout.contains("doctor-card"));
    office.run("config set csc.url http://sign.example/csc/v1").expect(2);
    office.run("config set csc.url https://sign.example/csc").expect(2);
    office.sandbox.authority().revoke(&office.sandbox.authority().notary.certificate, jiff::Timestamp::UNIX_EPOCH);
    batch(&office, "seal deeds --out out").expect(1).expect_all(1, "refused", "certificate-revoked");
    assert_eq!(office.sandbox.calls(Endpoint::CscAuthorize), 0);
}

#[test]
fn a_refusal_a_timeout_and_a_wrong_pin_are_not_tried_again() {
    let office = office("csc", 2);
    for version in ["v1", "v2"] {
        use_version(&office, version);
        let before = office.sandbox.calls(Endpoint::CscAuthorize);
        office.set("csc.credential", "phone");
        office.set("signer.approval_seconds", "1");
        for (thumb, code) in [(Thumb::Refuses, "approval-refused"), (Thumb::Waits, "approval-timeout")] {
            office.sandbox.behaviour().thumb = thumb;
            batch(&office, "sign deeds --out out").expect(3).expect_all(2, "failed", code);
        }
        office.set("signer.approval_seconds", "");
        office.set("csc.credential", "pin");
        let mut running = start(&office, "sign deeds --out out --yes --pin-stdin");
        running.type_in("000000\n111111\n000000\n111111\n");
        running.finish().expect(3).expect_all(2, "failed", "approval-secret-wrong");
        assert_eq!(office.sandbox.calls(Endpoint::CscAuthorize), before + 3);
    }
    let running = start_with_login(&office, "sign deeds --out out");
    let url: url::Url = running.wait_for_line("/oauth2/authorize?", 0).trim().parse().unwrap();
    // A caller who does not know the state ends nothing.
    let back = url.query_pairs().find(|(name, _)| name == "redirect_uri").unwrap().1;
    let stray = petschaft_net::Request::get(format!("{back}?code=1&state=1").parse().unwrap());
    assert_eq!(webdriver::network(|_| {}).client().unwrap().send(&stray).unwrap().status, 400);
    press(&url, "no");
    running.finish().expect(3).expect_all(2, "failed", "approval-refused");
    assert_eq!(office.sandbox.signatures(), 0);
}

#[test]
fn a_signature_outlives_a_failed_timestamp_and_an_answer_is_not_asked_for_twice() {
    let office = office("csc", 3);
    let sign = || batch(&office, "sign deeds --out out");
    for fault in [Fault::Lose, Fault::Page(500), Fault::Page(408), answering(200, json!({}))] {
        afflict(&office, Endpoint::CscSign, fault);
        sign().expect(3).expect_all(3, "failed", "signer-answer-lost");
    }
    assert_eq!(office.sandbox.calls(Endpoint::CscSign), 4);
    afflict(
        &office,
        Endpoint::CscSign,
        answering(400, json!({ "error": "invalid_request", "error_description": "SAD expired" })),
    );
    sign().expect(3).expect_all(3, "failed", "approval-timeout");
    // The values come out of order, and one is missing.
    let disorder = altered(|json| json["signatures"] = json!([json["signatures"][2], json["signatures"][0]]));
    office.sandbox.behaviour().inject(move |endpoint, _| match endpoint {
        Endpoint::CscSign => Some(disorder.clone()),
        Endpoint::Timestamp => Some(Fault::Page(403)),
        _ => None,
    });
    assert_eq!(sign().expect(3).column("code")[1], "signer-wrong-signature");
    office.sandbox.behaviour().heal();
    sign().expect(0).expect_all(3, "signed", "null");
    assert_eq!(office.sandbox.prompts().last().unwrap(), "Petschaft: sign 1 deed");
    office.run("verify out").expect(0);
}

#[test]
fn an_expired_token_is_renewed_and_an_expired_session_takes_an_approval_for_its_claim() {
    let office = office("csc", 2);
    office.sandbox.behaviour().thumb = Thumb::Waits;
    office
        .sandbox
        .behaviour()
        .inject(|endpoint, earlier| (endpoint == Endpoint::CscSign && earlier == 0).then_some(Fault::Expire));
    let running = start_with_login(&office, "seal deeds --out out");
    press_in_browser(&running, 0, "yes");
    assert_eq!(press(&phone(&office), "yes"), "Petschaft: sign 2 deeds");
    assert_eq!(press(&phone(&office), "yes"), "Petschaft: log in to UPReg");
    running.finish().expect(0).expect_all(2, "sealed", "null");
    assert_eq!((office.sandbox.signatures(), office.fees()), (4, 2));
}

#[test]
fn certomancers_server_signs_our_deeds() {
    let office = office("csc", 12);
    let (authority, port) = (office.sandbox.authority(), webdriver::free_port());
    let ec = office.ec_notary(petschaft_sandbox::NOTARY);
    for (name, identity) in [("rsa", &authority.notary), ("ec", &ec)] {
        office.write(format!("{name}.key"), pem::armoured("PRIVATE KEY", identity.key.pkcs8()));
        office.write(format!("{name}.crt"), pem::armoured("CERTIFICATE", identity.certificate.der()));
    }
    // It wants dates even for a certificate that it only reads.
    let dates = json!({ "valid-from": "2000-01-01T00:00:00+0000", "valid-to": "2100-01-01T00:00:00+0000" });
    let certificate = |name: &str| json!({ "subject": name, "issuer": name, "certificate-file": format!("{name}.crt"), "validity": dates });
    let keys = json!({ "rsa": { "path": "rsa.key" }, "ec": { "path": "ec.key" } });
    let architecture = json!({
        "keyset": "all", "entities": { "rsa": { "common-name": "a" }, "ec": { "common-name": "b" } },
        "certs": { "rsa": certificate("rsa"), "ec": certificate("ec") },
    });
    let settings = json!({ "keysets": { "all": { "keys": keys } }, "pki-architectures": { "sample": architecture } });
    let mut server = office.command(repository().join("target/judges/venv/bin/certomancer-csc"));
    let mut server =
        Running::start(server.arg(office.write("csc.yml", settings.to_string())).args([&port.to_string(), "2"]));
    wait_for("the server", || {
        assert!(!server.has_ended(), "{}", server.printed());
        std::net::TcpStream::connect(("localhost", port)).ok()
    });
    office.set("csc.url", &format!("http://localhost:{port}/csc/v1"));
    office.set("csc.client_id", "");
    office.set("csc.credential", "sample/rsa");
    office.run("seal deeds --out out --yes").expect(0).expect_all(12, "sealed", "null");
    // It allows ten signatures at a time.
    server.wait_for_line("signHash", 1);
    assert_eq!(server.printed().matches("credentials/authorize").count(), 2);
    office.set("csc.credential", "sample/ec");
    office.set("upreg.auth", "webauthn");
    let first = office.files("deeds")[0].display().to_string();
    batch(&office, &format!("seal {first} --out out/0 --again")).expect(0);
    judges::accept_deeds(&office, &office.files("out").into_iter().step_by(6).collect::<Vec<_>>());
}

#[test]
fn pyhankos_client_signs_with_our_sandbox() {
    let office = office("csc", 1);
    use_version(&office, "v1");
    let file = |credential: &str| {
        json!([credential, office.files("deeds")[0], office.write(format!("out/{credential}.pdf"), "")])
    };
    let url = office.settings().csc.url.unwrap().origin().ascii_serialization();
    judges::hanko("csc", &json!({ "url": url, "token": SECRET, "files": (["phone", "pss", "ecdsa"].map(file)) }));
    assert_eq!(office.sandbox.signatures(), 3);
    for signatures in judges::pyhanko(&office.files("out"), Some(&office)) {
        assert_eq!(signatures[0]["valid"], true);
    }
}
