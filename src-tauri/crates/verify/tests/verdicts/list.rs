//! What the trusted list grants and withdraws, and who may sign it.

use petschaft_common::Language;
use petschaft_pki::{asn1, oid};
use petschaft_sandbox::statements::stating;
use petschaft_verify::{ListSource, VerifyLine};

use crate::lab::{Cast, Desk, Listing, Paper, Party, Plan, Service, Signing, told};

const FOR_SIGNING: &str = r#"<CriteriaList assert="all"><KeyUsage><KeyUsageBit name="nonRepudiation">true</KeyUsageBit></KeyUsage></CriteriaList>"#;
const OTHER_POLICY: &str = r#"<CriteriaList assert="atLeastOne"><PolicySet><PolicyIdentifier><Identifier>2.25.7</Identifier></PolicyIdentifier></PolicySet></CriteriaList>"#;
const NOT_KNOWN: &str = r#"<CriteriaList assert="all"><otherCriteriaList/></CriteriaList>"#;

/// Of a deed that was signed 50 days ago. The root is trusted besides the list.
fn judged(cast: &Cast, notary: &Party, listing: &Listing) -> VerifyLine {
    let deed = cast.seal(Paper::new().sign(Signing::by(notary).stamped(&cast.unit, -50.0)), notary);
    cast.lab.verify(&deed.bytes, Desk { list: Some(cast.lab.list(listing)), ..cast.desk() })
}

#[test]
fn no_root_makes_up_for_a_withdrawal_or_for_a_service_that_is_not_qualified() {
    let cast = Cast::new();
    let ca = cast.lab.issue(Some(&cast.root), Plan::authority("Sample Notaries' CA"));
    let notary = cast.lab.issue(Some(&ca), Plan::signer("Sample"));
    let (root, listed, unit) =
        (Service::new(&cast.root, "CA/QC"), Service::new(&ca, "CA/QC"), Service::new(&cast.unit, "TSA/QTST"));
    for (services, expected) in [
        (vec![listed.clone(), unit.clone()], "valid"),
        (vec![listed.clone().withdrawn(-40.0), unit.clone()], "valid"),
        (vec![listed.clone().withdrawn(-60.0), unit.clone()], "indeterminate service-withdrawn"),
        (vec![listed.clone().withdrawn(-60.0), unit.clone(), root.clone()], "indeterminate service-withdrawn"),
        (vec![listed.clone(), unit.clone().withdrawn(-60.0), root], "indeterminate service-withdrawn"),
        (vec![listed.clone()], "indeterminate timestamp-not-qualified"),
        (vec![listed, Service::new(&cast.unit, "TSA")], "indeterminate timestamp-not-qualified"),
        (vec![Service::new(&ca, "CA/PKC"), unit.clone()], "indeterminate not-qualified"),
        (vec![unit], "indeterminate not-qualified"),
    ] {
        assert_eq!(told(&judged(&cast, &notary, &Listing::of(&services))), expected);
    }
    let list = cast.lab.list(&Listing::of(&[Service::new(&cast.ca, "CA/QC")]));
    let signed = Paper::new().sign(cast.by(&cast.party));
    assert_eq!(
        told(&cast.lab.verify(&signed.bytes, Desk { list: Some(list), ..Desk::default() })),
        "valid timestamp-not-qualified"
    );
}

#[test]
fn qualified_takes_the_certificates_statements_and_the_lists_corrections() {
    let cast = Cast::new();
    let stating =
        |statements: &'static [oid::Oid]| cast.issue(Plan::signer("Sample").shaped(|one| stating(one, statements)));
    let (regulated, without_device) = (stating(&[oid::QC_SECURE_DEVICE]), stating(&[oid::QC_COMPLIANCE]));
    let statements = [oid::QC_COMPLIANCE, oid::QC_SECURE_DEVICE].map(|name| vec![asn1::any(&name.id())]);
    let statements =
        [&statements[..], &[vec![asn1::any(&oid::QC_TYPE.id()), asn1::any(&[oid::QC_TYPE_SEAL.id()])]]].concat();
    let company =
        cast.issue(Plan::signer("Sample").shaped(move |one| one.extension(oid::QC_STATEMENTS, false, &statements)));
    let ca = || Service::new(&cast.ca, "CA/QC");
    let for_seals = "<AdditionalServiceInformation><URI>http://uri.etsi.org/TrstSvc/TrustedList/SvcInfoExt/ForeSeals</URI></AdditionalServiceInformation>";
    for (index, (notary, service, is_qualified)) in [
        (&cast.notary, ca(), true),
        (&regulated, ca(), false),
        (&without_device, ca(), false),
        (&company, ca(), false),
        (&cast.notary, ca().qualifying("NotQualified", FOR_SIGNING), false),
        (&cast.notary, ca().qualifying("NotQualified", OTHER_POLICY), true),
        (&cast.notary, ca().qualifying("NotQualified", NOT_KNOWN), false),
        (&cast.notary, ca().qualifying("QCNoQSCD", FOR_SIGNING), false),
        (&cast.notary, ca().extended(for_seals), false),
        (&without_device, ca().qualifying("QCWithQSCD", FOR_SIGNING), true),
        (&without_device, ca().qualifying("QCWithQSCD", NOT_KNOWN), false),
    ]
    .into_iter()
    .enumerate()
    {
        let line = judged(&cast, notary, &Listing::of(&[service, Service::new(&cast.unit, "TSA/QTST")]));
        assert_eq!((line.signatures[0].qualified, line.deed), (Some(is_qualified), is_qualified), "{index}");
    }
}

#[test]
fn the_lists_signer_must_have_been_valid_when_it_was_issued() {
    let cast = Cast::new();
    let listing = || Listing::of(&[Service::new(&cast.ca, "CA/QC"), Service::new(&cast.unit, "TSA/QTST")]);
    for (listing, expected, is_usable) in [
        (Listing { issued: -200.0, due: -20.0, ..listing() }, "valid trusted-list-overdue", true),
        (Listing { issued: -9.0, signer: (-900.0, -5.0), ..listing() }, "valid trusted-list-signer-expired", true),
        (Listing { signer: (-900.0, -5.0), ..listing() }, "valid trusted-list-missing", false),
        (Listing { issued: -9.0, signer: (-5.0, 900.0), ..listing() }, "valid trusted-list-missing", false),
        (Listing { issued: 9.0, ..listing() }, "valid trusted-list-missing", false),
    ] {
        assert_eq!(told(&judged(&cast, &cast.notary, &listing)), expected);
        assert_eq!(
            cast.lab.list(&listing).signer(cast.lab.http(), Language::En).unwrap().objection.is_none(),
            is_usable
        );
    }
    let changed = ListSource { signers: vec!["00".repeat(32)], ..cast.lab.list(&listing()) };
    let signer = changed.signer(cast.lab.http(), Language::En).unwrap();
    assert!(signer.changed && signer.issuer.contains("Sample List Signer") && signer.valid_from < signer.valid_until);
    assert!(signer.advice[0].contains("another signer") && signer.advice.concat().contains(&signer.compare_at));
}
