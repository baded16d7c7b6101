//! Files that were signed elsewhere.

use petschaft_pdf::{Document, Placeholder};
use petschaft_pki::ber::Value;
use petschaft_pki::cms::SignedData;
use petschaft_pki::pem;
use petschaft_sandbox::{Endpoint, NOTARY};
use petschaft_tests::pdfs::{replaced, with_annotation, with_other_content};
use petschaft_tests::{Office, judges};
use serde_json::json;

use crate::browser::{log_in, remote_office, start_url};

/// The outer levels of `der` with indefinite lengths, as some signers and timestamp services write them.
pub fn indefinite(der: &[u8], levels: usize) -> Vec<u8> {
    let value = Value::read(der).unwrap();
    if levels == 0 || value.tag & 0x20 == 0 {
        return value.raw.to_vec();
    }
    [vec![value.tag, 0x80], value.fields().flat_map(|field| indefinite(field.raw, levels - 1)).collect(), vec![0, 0]]
        .concat()
}

/// `file` with its last CMS changed.
pub fn with_cms(file: &[u8], change: impl FnOnce(&[u8]) -> Vec<u8>) -> Vec<u8> {
    let signature = Document::parse(file).unwrap().signatures().unwrap().pop().unwrap();
    let gap = signature.ranges[0].end..signature.ranges[1].start;
    [&file[..gap.start], &Placeholder::filling(&gap, &change(&signature.contents)).unwrap(), &file[gap.end..]].concat()
}

#[test]
fn every_kind_of_signature_that_upreg_takes_is_sealed() {
    let office = Office::new(1);
    let (deed, rsa, ec) = (&office.files("deeds")[0], &office.sandbox.authority().notary, &office.ec_notary(NOTARY));
    let kinds = [
        (rsa, json!({ "pss": true })),
        (rsa, json!({ "hash": "sha512" })),
        (rsa, json!({ "hash": "sha3_256", "pss": true })),
        (ec, json!({ "hash": "sha384" })),
        (ec, json!({ "hash": "sha3_512" })),
    ];
    for (index, (identity, options)) in kinds.into_iter().enumerate() {
        office.sign_elsewhere(identity, deed, &format!("signed/{index}.pdf"), options);
    }
    office.write("signed/ber.pdf", with_cms(&office.read("signed/0.pdf"), |cms| indefinite(cms, 4)));
    office.batch("seal --presigned signed --out out").expect(0).expect_all(6, "sealed", "null");
    assert_eq!(office.run("verify out").expect(0).column("deed"), ["true"; 6]);
    assert!(
        judges::pyhanko(&office.files("out"), Some(&office))
            .concat()
            .iter()
            .all(|signature| signature["valid"] == true)
    );
}

#[test]
fn a_missing_chain_is_added_to_the_copy_for_rt1_only() {
    let office = Office::new(1);
    let notary = &office.sandbox.authority().notary;
    let signed = office.sign_elsewhere(
        notary,
        &office.files("deeds")[0],
        "a.pdf",
        json!({ "chain": [pem::base64(notary.certificate.der())] }),
    );
    office.batch("seal --presigned a.pdf").expect(0);
    let request: serde_json::Value = serde_json::from_slice(&office.sandbox.last_request(Endpoint::Rt1)).unwrap();
    let sent = SignedData::parse(&pem::decode(request["pkcs7"].as_str().unwrap()).unwrap()).unwrap().certificates;
    assert!(office.sandbox.authority().chain(&notary.certificate).iter().all(|one| sent.contains(one)));
    assert!(office.read("a-practice-sealed.pdf").starts_with(&office.read(signed)));
}

#[test]
fn what_is_unfit_is_refused_before_the_browser_opens() {
    let office = remote_office(1);
    let (deed, signed, authority) =
        (&office.files("deeds")[0], office.read(&office.files("signed")[0]), office.sandbox.authority());
    let revoked = office.notary(NOTARY, -9, 9);
    authority.revoke(&revoked.certificate, revoked.certificate.not_before());
    office.write("bad/1.pdf", office.read(deed));
    office.write("bad/2.pdf", replaced(&signed, "595.276", "595.277"));
    office.write("bad/3.pdf", with_other_content(&signed));
    office.write("bad/4.pdf", with_annotation(&signed));
    office.sign_elsewhere(&authority.notary, deed, "bad/5.pdf", json!({ "tsa": null }));
    office.sign_elsewhere(&authority.notary, deed, "bad/6.pdf", json!({ "hash": "sha1" }));
    office.sign_elsewhere(&office.notary(NOTARY, -9, -1), deed, "bad/7.pdf", json!({}));
    office.sign_elsewhere(&revoked, deed, "bad/8.pdf", json!({}));
    let run = office.run("seal --presigned bad --yes --drop-later-revisions").expect(1);
    let causes = "not-signed signature-altered changed-after-signature changed-after-signature notary-timestamp-missing hash-not-allowed certificate-expired certificate-revoked";
    assert_eq!((run.column("code").join(" ").as_str(), run.count("refused")), (causes, 8));
    assert_eq!(office.sandbox.calls(Endpoint::Start), 0);
}

#[test]
fn later_validation_data_is_explained_and_cut_off_on_request() {
    let office = Office::new(1);
    let (deed, notary) = (&office.files("deeds")[0], &office.sandbox.authority().notary);
    office.sign_elsewhere(notary, deed, "signed/lt.pdf", json!({ "dss": true }));
    let archived =
        office.read(office.sign_elsewhere(notary, deed, "signed/lta.pdf", json!({ "dss": true, "archive": true })));
    let refused =
        office.batch("seal --presigned signed --out out").expect(1).expect_all(2, "refused", "later-validation-data");
    assert!(refused.column("message")[0].contains("--drop-later-revisions"));
    office.batch("seal --presigned signed --out out --drop-later-revisions").expect(0).expect_all(2, "sealed", "null");
    judges::accept_deeds(&office, &office.files("out"));
    assert_eq!(office.read("signed/lta.pdf"), archived);
    office.batch("seal --presigned signed --out out --drop-later-revisions").expect(0).expect_all(
        2,
        "skipped",
        "done-before",
    );

    office.write("changed.pdf", with_annotation(&archived));
    office.batch("seal --presigned changed.pdf --drop-later-revisions").expect(1).expect_all(
        1,
        "refused",
        "changed-after-signature",
    );
}

#[test]
fn a_mixed_folder_is_grouped_by_signer_and_one_signers_trouble_spares_the_other() {
    let office = remote_office(2);
    let colleague = office.notary("Sample Colleague (Practice)", -1, 9);
    office.sign_elsewhere(&colleague, &office.files("deeds")[0], "signed/001-z.pdf", json!({}));
    office.sandbox.behaviour().troubled.push((colleague.certificate.holder(), 42));
    let running = office.start("seal --presigned signed --out out --yes", "");
    log_in(&start_url(&running, 0), "colleague");
    log_in(&start_url(&running, 1), "notary");
    let run = running.finish().expect(1);
    assert_eq!(run.column("code"), ["null", "upreg-no-function", "null"]);
    assert!(
        run.stderr.contains("by 2 signers") && run.stderr.contains("2 deeds to seal for Sample Notary"),
        "{}",
        run.stderr
    );
    assert_eq!(office.sandbox.session_sizes(), [1, 2]);
}

#[test]
fn a_signing_services_invisible_signature_on_pdfa_1_is_a_warning() {
    let office = Office::new(1);
    let signed = office.sign_elsewhere(
        &office.sandbox.authority().notary,
        &office.files("deeds")[0],
        "a.pdf",
        json!({ "appearance": false }),
    );
    assert_eq!(judges::verapdf(&[signed]), ["1b 6.9-2"]);
    assert_eq!(office.run("check --presigned a.pdf").expect(0).column("pdfa"), ["null"]);
    assert_eq!(office.batch("seal --presigned a.pdf").expect(0).codes(0, "warnings"), ["pdfa-signature-appearance"]);
}

#[test]
fn the_validation_data_that_is_cut_off_is_kept_as_evidence() {
    let office = Office::new(1);
    let notary = &office.sandbox.authority().notary;
    office.sign_elsewhere(notary, &office.files("deeds")[0], "remote.pdf", json!({ "dss": true }));
    let stored = Document::parse(&office.read("remote.pdf")).unwrap().validation_data("OCSPs");
    office.batch("seal remote.pdf --presigned --drop-later-revisions --out out").expect(0);
    let hash = petschaft_pki::Hash::Sha256.of(&office.read("out/remote.pdf"));
    let kept = petschaft_archive::kept_evidence(&office.database(), hash.try_into().unwrap()).kept_revocation;
    assert!(!stored.is_empty() && stored.iter().all(|(answer, _)| kept.iter().any(|one| **one == **answer)));
    office.run("verify out --offline").expect(0);
}

#[test]
fn earlier_signatures_and_their_locks_are_told_before_the_fee() {
    let office = Office::new(1);
    let (deed, party) = (&office.files("deeds")[0], office.notary("Sample Party", -1, 9));
    let signed = office.read(office.sign_elsewhere(&party, deed, "sound.pdf", json!({ "field": "Party" })));
    office.write("broken.pdf", petschaft_tests::pdfs::replaced(&signed, "PPKLite", "PPKLote"));
    office.sign_elsewhere(&party, deed, "locked.pdf", json!({ "field": "Party", "lock": "fields" }));
    for (name, warning) in
        [("sound", None), ("broken", Some("earlier-signature-invalid")), ("locked", Some("against-lock"))]
    {
        let warnings = Vec::from_iter(warning.map(String::from));
        assert_eq!(office.run(&format!("check {name}.pdf")).expect(0).codes(0, "problems"), warnings);
        assert_eq!(office.batch(&format!("seal {name}.pdf --out out")).expect(0).codes(0, "warnings"), warnings);
        let line = office.run(&format!("verify out/{name}.pdf")).expect(0).lines().remove(0);
        assert_eq!(line["signatures"][0]["verdict"], if warning.is_some() { "invalid" } else { "valid" });
    }
    let mut asking = office.start("seal broken.pdf --again --out again", "");
    asking.wait_for_line("“Sample Party” is not valid", 0);
    asking.type_in("n\n");
    asking.finish().expect(3);
    office.batch("seal broken.pdf --out copy --verbal electronic-copy --verbal-on-signed").expect(0);
    assert!(judges::text_of(&office.path("copy/broken.pdf")).contains("Signature Sample Party: invalid"));

    // The seal would make this notary's own signature invalid.
    office.sign_elsewhere(&office.sandbox.authority().notary, deed, "own.pdf", json!({ "lock": "fields" }));
    office.batch("seal own.pdf --presigned").expect(1).expect_all(1, "refused", "pdf-locked");
    assert_eq!(office.fees(), 4);
}
