//! When a timestamp counts, when it is set aside, and when it spoils a signature.

use petschaft_common::Code;
use petschaft_pki::oid;
use petschaft_sandbox::statements::CrlReason;
use petschaft_verify::Evidence;

use crate::lab::{Cast, Desk, Listing, Paper, Party, Plan, Said, Service, Signing, day, told};

/// A signer whose certificate expired ten days ago, and whose issuer still gives its status.
fn expired(cast: &Cast) -> Party {
    let signer = cast.issue(Plan::signer("Sample").days(-400.0, -10.0));
    cast.lab.publish(&signer, Some(&Said { kept_since: Some(-900.0), ..Said::good() }));
    signer
}

fn signed(signer: &Party, unit: &Party) -> Paper {
    Paper::new().sign(Signing::by(signer).stamped(unit, -50.0))
}

#[test]
fn a_timestamp_alone_is_no_signature() {
    let cast = Cast::new();
    let stamp = || Signing::document_timestamp(&cast.unit, 0.0);
    assert_eq!(cast.told(&Paper::new().sign(stamp()).sign(stamp())), "invalid timestamp-only");
    let line = cast.line(&Paper::new().sign(cast.by(&cast.notary)).sign(stamp()));
    assert!(told(&line) == "valid" && line.message.starts_with("The signature is"), "{}", line.message);
}

#[test]
fn a_unit_must_be_for_timestamps_alone_even_if_it_is_unknown() {
    let cast = Cast::new();
    for issuer in [Some(&cast.ca), None] {
        for (critical, purposes) in
            [(false, vec![oid::TIME_STAMPING.id()]), (true, vec![oid::TIME_STAMPING.id(), oid::CODE_SIGNING.id()])]
        {
            let unit = cast.lab.issue(
                issuer,
                Plan::unit().shaped(move |one| one.extension(oid::EXTENDED_KEY_USAGE, critical, &purposes)),
            );
            assert_eq!(cast.told(&signed(&cast.notary, &unit)), "invalid timestamp-purpose");
        }
        let unit = cast.lab.issue(issuer, Plan::unit().days(-400.0, -60.0));
        assert_eq!(cast.told(&signed(&cast.notary, &unit)), "invalid certificate-expired");
    }
}

#[test]
fn an_unknown_service_is_set_aside_only_if_the_signature_holds_without_it() {
    let cast = Cast::new();
    let stranger = cast.lab.issue(None, Plan::unit());
    let line = cast.line(&signed(&cast.notary, &stranger));
    assert!(told(&line) == "valid timestamp-set-aside" && !line.signatures[0].time_proven);
    let later = Paper::new().sign(cast.by(&cast.notary)).sign(Signing::document_timestamp(&stranger, 0.0));
    assert_eq!(
        (cast.line(&later).remarks[0].code.as_str(), cast.told(&later.spoil())),
        ("timestamp-set-aside", "invalid signature-altered".into())
    );

    assert_eq!(cast.told(&signed(&expired(&cast), &cast.unit)), "valid");
    assert_eq!(cast.told(&signed(&expired(&cast), &stranger)), "indeterminate certificate-untrusted");
    cast.lab.publish(&cast.party, Some(&Said::revoked(-5.0, None)));
    assert_eq!(cast.told(&signed(&cast.party, &stranger)), "indeterminate certificate-untrusted");
    assert_eq!(
        cast.told(&cast.seal(signed(&cast.notary, &stranger), &cast.notary)),
        "indeterminate certificate-untrusted"
    );
}

#[test]
fn a_compromised_unit_proves_nothing_whatever_the_file_says_of_it() {
    let cast = Cast::new();
    let paper = signed(&cast.notary, &cast.unit).store(&[Said::on(-49.0).crl(&cast.unit)], &[], &[]).save();
    for (since, reason, expected) in [
        (-5.0, Some(CrlReason::KeyCompromise), "indeterminate timestamp-compromised"),
        (-5.0, None, "indeterminate timestamp-compromised"),
        (-5.0, Some(CrlReason::CessationOfOperation), "valid certificate-revoked-later"),
        (-60.0, Some(CrlReason::Superseded), "invalid certificate-revoked"),
    ] {
        cast.lab.publish(&cast.unit, Some(&Said::revoked(since, reason)));
        assert_eq!(cast.told(&paper), expected);
        let list =
            cast.lab.list(&Listing::of(&[Service::new(&cast.ca, "CA/QC"), Service::new(&cast.unit, "TSA/QTST")]));
        assert_eq!(told(&cast.lab.verify(&paper.bytes, Desk { list: Some(list), ..Desk::default() })), expected);
    }
    cast.lab.publish(&cast.unit, Some(&Said::revoked(-5.0, Some(CrlReason::KeyCompromise))));
    let other = cast.issue(Plan::unit());
    assert_eq!(
        cast.told(&paper.clone().sign(Signing::document_timestamp(&other, -20.0))),
        "valid certificate-revoked-later"
    );
    assert_eq!(
        cast.told(&paper.sign(Signing::document_timestamp(&other, -1.0))),
        "indeterminate timestamp-compromised"
    );
}

#[test]
fn a_unit_that_has_expired_since_needs_proof_of_the_tokens_age() {
    let cast = Cast::new();
    let unit = cast.issue(Plan::unit().days(-400.0, -20.0));
    cast.lab.publish(&unit, Some(&Said { kept_since: Some(-900.0), ..Said::good() }));
    assert_eq!(cast.told(&signed(&cast.notary, &unit)), "valid");
    let paper = signed(&expired(&cast), &unit);
    assert_eq!(cast.told(&paper), "indeterminate timestamp-lapsed");
    let kept = Evidence { kept_since: Some(day(-50.0)), ..Evidence::default() };
    assert_eq!(told(&cast.lab.verify(&paper.bytes, Desk { kept, ..cast.desk() })), "valid");
    assert_eq!(cast.told(&paper.sign(Signing::document_timestamp(&cast.unit, -30.0))), "valid");
}

#[test]
fn a_timestamp_from_the_future_is_not_believed() {
    let cast = Cast::new();
    assert!(
        cast.told(&Paper::new().sign(Signing::by(&cast.notary).stamped(&cast.unit, 3.0)))
            .starts_with("indeterminate timestamp-future")
    );
}

#[test]
fn every_timestamp_of_a_signature_is_judged() {
    let cast = Cast::new();
    let stranger = cast.lab.issue(None, Plan::unit());
    let paper = signed(&expired(&cast), &stranger).stamp_again(|digest| cast.unit.token(digest, -40.0));
    assert_eq!(cast.told(&paper), "valid");
    let paper = signed(&cast.notary, &cast.unit).stamp_again(|_| cast.unit.token(&[0; 32], -40.0));
    assert_eq!(cast.told(&paper), "invalid timestamp-broken");
}

#[test]
fn a_token_that_is_unfit_or_from_the_future_stops_the_fee() {
    let cast = Cast::new();
    let weak = cast.issue(Plan::authority("Sample Weak CA").key("RSA rsa_keygen_bits:1024"));
    let verifier = cast.lab.verifier(cast.desk());
    let judged = |unit: &Party, at| {
        let doubt = verifier.judge_stamp(&verifier.read_token(&unit.token(&[0; 32], at)).unwrap());
        doubt.map(|doubt| doubt.map(|doubt| doubt.code)).map_err(|problem| problem.code)
    };
    assert_eq!(judged(&cast.unit, 0.0), Ok(None));
    assert_eq!(judged(&cast.unit, 0.05), Err(Code::TimestampUnfit));
    assert_eq!(judged(&cast.lab.issue(Some(&weak), Plan::unit()), 0.0), Err(Code::TimestampUnfit));
}
