//! `verify` on deeds that are valid, and on deeds that we alter.

use jiff::Timestamp;
use petschaft_pdf::{Dict, Document, Object, dict};
use petschaft_pki::pem;
use petschaft_sandbox::{Endpoint, Fault, Identity, NOTARY};
use petschaft_tests::pdfs::{replaced, updated, with_annotation, with_other_content};
use petschaft_tests::{Office, Run, judges};
use serde_json::{Value, json};

use crate::presigned::with_cms;
use crate::upreg::fail;

fn sealed_office() -> (Office, Vec<u8>) {
    let office = Office::new(1);
    office.seal().expect(0);
    let deed = office.read(&office.files("out")[0]);
    (office, deed)
}

/// The verdict, and the rules that do not hold.
fn judged(office: &Office, file: &[u8]) -> String {
    office.write("judged.pdf", file);
    let run = office.run("verify judged.pdf");
    let line = run.lines().remove(0);
    assert_eq!(run.status, Some(i32::from(line["verdict"] != "valid")));
    assert_eq!(line["deed"], line["verdict"] == "valid" && line["rules"] != json!([]));
    let broken =
        line["rules"].as_array().unwrap().iter().filter(|rule| rule["verdict"] != "valid").map(|rule| &rule["rule"]);
    [&line["verdict"]].into_iter().chain(broken).filter_map(Value::as_str).collect::<Vec<_>>().join(" ")
}

/// `file` with a seal that pyHanko makes with `sealer`'s key, for `notary`.
fn sealed_by(office: &Office, file: &[u8], sealer: &Identity, notary: &Identity) -> Vec<u8> {
    let reason = json!({ "v": 2, "c": notary.certificate.serial_hex(), "t": "sample", "h": "00", "f": [] }).to_string();
    office.read(office.sign_elsewhere(
        sealer,
        office.write("unsealed.pdf", file),
        "resealed.pdf",
        json!({ "field": "RegSig", "reason": reason }),
    ))
}

#[test]
fn a_valid_deed_is_explained_rule_by_rule_and_in_a_report() {
    let (office, _) = sealed_office();
    let line = office.run("verify out --report report.pdf").expect(0).lines().remove(0);
    assert_eq!((&line["deed"], line["rules"].as_array().unwrap().len()), (&json!(true), 5));
    assert_eq!(line["confirmation"]["transaction"], office.sandbox.ledger()[0].transaction);
    let notary = &line["signatures"][0];
    let facts = ["field", "kind", "intact", "trusted", "signer", "qualified", "revocation", "later_changes"]
        .map(|key| notary[key].clone());
    assert_eq!(json!(facts), json!(["Signature", "signature", true, true, NOTARY, true, "good", ["signature"]]));
    assert!(notary["time"].as_str().unwrap().parse::<Timestamp>().is_ok() && line["signatures"][1]["kind"] == "seal");

    let report = judges::text_of(&office.path("report.pdf"));
    for text in [
        "This is a valid deed",
        "in canton BE",
        "CHE-000000000",
        "Nothing changed between signature and seal: valid",
        line["sha256"].as_str().unwrap(),
    ] {
        assert!(report.contains(text), "{report}");
    }
    assert_eq!(judges::verapdf(&[office.path("report.pdf")]), ["2b ok"]);
    assert!(office.run("verify out --report report.pdf").expect(1).stdout.contains("output-exists"));
    assert_eq!(judged(&office, &office.read(&office.files("deeds")[0])), "invalid");
    assert_eq!(judged(&office, b"no PDF"), "indeterminate");
}

#[test]
fn any_change_after_the_seal_makes_the_deed_invalid() {
    let (office, deed) = sealed_office();
    let catalog = |key: &'static str, value: Object| {
        updated(&deed, |document, writer| {
            writer.set(
                document.trailer().raw("Root").as_id().unwrap(),
                document.catalog().as_dict().unwrap().clone().with(key, value),
            )
        })
    };
    let changes = [
        with_other_content(&deed),
        with_annotation(&deed),
        catalog("OpenAction", dict!("S" => "Named").into()),
        catalog("DSS", Dict::default().into()),
        updated(&deed, |_, writer| writer.set_trailer("Info", dict!("Title" => Object::text("Other")))),
        updated(&deed, |_, writer| _ = writer.add(1)),
        [&deed[..], b"1 0 obj null endobj"].concat(),
    ];
    for changed in changes {
        assert_eq!(judged(&office, &changed), "invalid after");
    }
    assert_eq!(judged(&office, &replaced(&deed, "595.276", "595.277")), "invalid seal between");
    assert_eq!(
        judged(
            &office,
            &with_cms(&deed, |cms| replaced(cms, &office.sandbox.ledger()[0].transaction[..8], "00000000"))
        ),
        "invalid seal"
    );
}

#[test]
fn coverage_is_strict() {
    let office = Office::new(1);
    office.batch("sign deeds --out signed").expect(0);
    let (file, notary) = (office.read(&office.files("signed")[0]), &office.sandbox.authority().notary);
    let ranges = Document::parse(&file).unwrap().signatures().unwrap().remove(0).ranges;
    let (gap, end) = (ranges[0].end..ranges[1].start, file.len());
    // Each variant is signed properly over the ranges that it states.
    for (first, hole, last, verdict) in [
        (0, gap.clone(), end, "valid"),
        (9, gap.clone(), end, "invalid"),
        (0, gap.start - 1..gap.end, end, "invalid"),
        (0, gap.clone(), end - 30, "invalid"),
    ] {
        let stated = |first: usize, hole: &std::ops::Range<usize>, last: usize| {
            format!("{:36}", format!("[{first} {} {} {}]", hole.start - first, hole.end, last - hole.end))
        };
        let mut variant = replaced(&file, stated(0, &gap, end), stated(first, &hole, last));
        let digest = petschaft_pki::Hash::Sha256.of(&[&variant[first..hole.start], &variant[hole.end..last]].concat());
        let chain = office.sandbox.authority().chain(&notary.certificate);
        let draft = petschaft_pki::cms::Draft::detached(&chain, notary.key.scheme(), &digest, Vec::new());
        variant[gap.clone()].copy_from_slice(
            &petschaft_pdf::Placeholder::filling(&gap, &draft.finish(&notary.key.sign(draft.message()))).unwrap(),
        );
        assert_eq!(judged(&office, &variant), verdict);
        assert_eq!(office.run("verify judged.pdf").lines()[0]["signatures"][0]["intact"], true);
    }
}

#[test]
fn each_rule_can_fail_on_its_own() {
    let office = Office::new(1);
    let (deed, authority) = (&office.files("deeds")[0], office.sandbox.authority());
    let (notary, seal) = (&authority.notary, &authority.seal);
    let signed =
        |identity: &Identity, options: Value| office.read(office.sign_elsewhere(identity, deed, "signed.pdf", options));
    let (good, other) = (signed(notary, json!({})), office.notary("Sample Other", -1, 9));
    let cases = [
        (sealed_by(&office, &good, seal, notary), "valid"),
        (sealed_by(&office, &signed(notary, json!({ "tsa": null })), seal, notary), "invalid signature"),
        (sealed_by(&office, &good, &other, notary), "invalid seal"),
        (sealed_by(&office, &good, seal, &other), "invalid serial"),
        (sealed_by(&office, &with_other_content(&good), seal, notary), "invalid between"),
        (sealed_by(&office, &signed(notary, json!({ "dss": true })), seal, notary), "invalid between"),
        (sealed_by(&office, &office.read(deed), seal, notary), "invalid signature serial between"),
    ];
    for (file, verdict) in cases {
        assert_eq!(judged(&office, &file), verdict);
    }
    // A party's earlier signature, here an expired one, does not count.
    office.sign_elsewhere(&office.notary("Sample Party", -9, -1), deed, "party.pdf", json!({}));
    office.batch("seal party.pdf").expect(0);
    assert_eq!(judged(&office, &office.read("party-practice-sealed.pdf")), "valid");
}

#[test]
fn a_signature_after_the_seal_is_a_cantonal_seal_only_if_configured() {
    let (office, deed) = sealed_office();
    let canton = office.notary("Sample Canton", -1, 9);
    let countersigned = |file: &[u8]| {
        office.read(office.sign_elsewhere(
            &canton,
            office.write("in.pdf", file),
            "canton.pdf",
            json!({ "field": "Canton" }),
        ))
    };
    let clean = countersigned(&deed);
    assert_eq!(judged(&office, &clean), "indeterminate after");
    assert_eq!(office.run("verify judged.pdf").column("code"), ["possible-cantonal-seal"]);
    office.write("home/canton.pem", pem::armoured("CERTIFICATE", canton.certificate.der()));
    office.set("trust.cantonal_seals", "canton.pem");
    assert_eq!(judged(&office, &clean), "valid");
    assert_eq!(judged(&office, &countersigned(&with_annotation(&deed))), "invalid after");
}

#[test]
fn deeds_that_pyhanko_sealed_at_the_register_are_valid() {
    let office = Office::new(3);
    let files: Vec<_> = office
        .files("deeds")
        .iter()
        .enumerate()
        .map(|(index, deed)| json!([deed, office.write(format!("theirs/{index}.pdf"), "")]))
        .collect();
    judges::hanko("seal", &office.hanko_request(&office.sandbox.authority().notary, json!({ "files": files })));
    assert_eq!(office.run("verify theirs").expect(0).column("deed"), ["true"; 3]);
}

#[test]
fn what_cannot_be_judged_is_indeterminate_and_sha_1_is_flagged() {
    let office = Office::new(1);
    let (deed, notary) = (&office.files("deeds")[0], &office.sandbox.authority().notary);
    let weak = office.read(office.sign_elsewhere(notary, deed, "odd/1-weak.pdf", json!({ "hash": "sha1" })));
    office.write("odd/2-format.pdf", replaced(&weak, "ETSI.CAdES.detached", "Some.other.standard"));
    let run = office.run("verify odd").expect(1);
    assert_eq!(
        (run.column("verdict"), run.column("code")),
        (vec!["indeterminate".to_owned(); 2], vec!["weak-algorithm".into(), "signature-unsupported".into()])
    );
    assert!(run.lines()[0]["signatures"][0]["weak"] == true && run.lines()[0]["signatures"][0]["intact"] == true);
}

#[test]
fn every_curve_and_rsa_up_to_8192_bits_is_checked() {
    let office = Office::new(0);
    let openssl = |arguments: &str| Run::of(office.command("openssl").args(arguments.split(' ')), "").expect(0);
    let keys = [
        "EC -pkeyopt ec_paramgen_curve:P-384",
        "EC -pkeyopt ec_paramgen_curve:P-521",
        "RSA -pkeyopt rsa_keygen_bits:8192 -pkeyopt rsa_keygen_primes:5",
    ];
    let mut chains = Vec::new();
    for (index, key) in keys.iter().enumerate() {
        openssl(&format!("genpkey -algorithm {key} -out key.pem"));
        let public = pem::decode(&openssl("pkey -in key.pem -pubout").stdout).unwrap();
        let certificate = office.sandbox.authority().issue_notary(NOTARY, public, -1, 9);
        office.write("message", "sample");
        openssl("dgst -sha512 -sign key.pem -out value message");
        let scheme = if index < 2 { petschaft_pki::Scheme::Ecdsa } else { petschaft_pki::Scheme::Pkcs1 }(
            petschaft_pki::Hash::Sha512,
        );
        chains.push((certificate, scheme, office.read("value")));
    }
    for (certificate, scheme, value) in chains {
        assert!(
            certificate.key().verify(scheme, b"sample", &value).is_ok()
                && certificate.key().verify(scheme, b"simple", &value).is_err()
        );
        if let (petschaft_pki::KeyKind::Ec(curve), Ok(fields)) =
            (certificate.key().kind(), petschaft_pki::ber::sequence(&value))
        {
            let width = if *curve == petschaft_pki::Curve::P384 { 48 } else { 66 };
            let plain: Vec<u8> = fields
                .flat_map(|number| [vec![0; width - number.magnitude().len()], number.magnitude().to_vec()].concat())
                .collect();
            assert_eq!(certificate.key().verify(scheme, b"sample", &plain), Ok(()));
        }
    }
}

#[test]
fn revocation_comes_from_the_file_then_ocsp_then_crl_and_once_for_a_batch() {
    let office = Office::new(5);
    office.set("trust.trusted_list", "false");
    office.batch("sign deeds --out signed").expect(0);
    office.sign_elsewhere(
        &office.sandbox.authority().notary,
        &office.files("deeds")[0],
        "lta.pdf",
        json!({ "dss": true, "archive": true }),
    );
    let fetched = |arguments: &str, status: i32| {
        let calls = || [Endpoint::Ocsp, Endpoint::Crl].map(|endpoint| office.sandbox.calls(endpoint));
        let (before, code) = (calls(), office.run(arguments).expect(status).column("code").remove(0));
        (calls()[0] - before[0], calls()[1] - before[1], code)
    };
    // The notary, the timestamp unit and the issuing CA.
    assert_eq!(fetched("verify signed", 0), (3, 0, "valid-signatures".into()));
    assert_eq!(fetched("verify signed --offline", 1), (0, 0, "revocation-offline".into()));
    assert_eq!(fetched("verify lta.pdf --offline", 0), (0, 0, "valid-signatures".into()));
    fail(&office, Endpoint::Ocsp, Fault::Page(503));
    assert_eq!(fetched("verify signed", 0), (3, 2, "valid-signatures".into()));

    office
        .sandbox
        .behaviour()
        .inject(|endpoint, _| matches!(endpoint, Endpoint::Ocsp | Endpoint::Crl).then_some(Fault::Drop));
    assert_eq!(fetched("verify signed", 1).2, "revocation-unreachable");
    assert!(office.seal().expect(0).codes(0, "warnings").contains(&"revocation-unreachable".to_owned()));
    fail(&office, Endpoint::Ocsp, Fault::Drop);
    let notary = &office.sandbox.authority().notary.certificate;
    office.sandbox.authority().revoke(notary, notary.not_before());
    assert_eq!(fetched("verify signed", 1).2, "certificate-revoked");
    office.run("seal deeds --again --out again --yes").expect(1).expect_all(5, "refused", "certificate-revoked");
}

#[test]
fn a_file_with_only_an_owner_password_is_verified_as_it_is() {
    let office = Office::new(1);
    let (deed, notary) = (&office.files("deeds")[0], &office.sandbox.authority().notary);
    for (index, cipher) in ["128 --use-aes=n", "128 --use-aes=y", "256"].into_iter().enumerate() {
        let mut qpdf = office.command("qpdf");
        qpdf.args(["--allow-weak-crypto", "--object-streams=generate", "--encrypt", "", "sample"]);
        Run::of(qpdf.args(cipher.split(' ')).arg("--").arg(deed).arg("protected.pdf"), "").expect(0);
        office.sign_elsewhere(notary, "protected.pdf", "once.pdf", json!({ "field": "Zürich" }));
        office.sign_elsewhere(notary, "once.pdf", &format!("twice/{index}.pdf"), json!({ "dss": true }));
    }
    let run = office.run("verify twice").expect(0);
    for line in run.lines() {
        assert_eq!(line["signatures"][0]["field"], "Zürich");
        assert_eq!(line["signatures"][0]["later_changes"], json!(["signature", "validation-data", "metadata"]));
    }
    assert_eq!(office.run("verify twice --offline").expect(0).lines().len(), 3);
    office.batch("seal twice --presigned").expect(1).expect_all(3, "refused", "pdf-encrypted");
}
