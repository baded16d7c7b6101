//! Which statements of an issuer count.

use std::sync::Arc;

use petschaft_pki::issue::{Template, extension};
use petschaft_pki::oid;
use petschaft_sandbox::statements::{CrlReason, ocsp_refusal};
use petschaft_verify::Evidence;
use x509_cert::ext::pkix::IssuingDistributionPoint;
use x509_cert::ext::pkix::crl::dp::DistributionPoint;
use x509_cert::ext::pkix::name::{DistributionPointName, GeneralName};

use crate::lab::{Cast, Desk, Paper, Party, Plan, Said, Signing, day, told};

const MINUTE: f64 = 1.0 / 1440.0;

/// Signed 50 days ago.
fn signed(cast: &Cast, signer: &Party) -> Paper {
    Paper::new().sign(Signing::by(signer).stamped(&cast.unit, -50.0))
}

/// The paper with this statement in its store: as a CRL, and as an OCSP answer.
fn with_each(paper: &Paper, signer: &Party, said: &Said) -> [Paper; 2] {
    [
        paper.clone().store(&[said.crl(signer)], &[], &[]).save(),
        paper.clone().store(&[], &[said.ocsp(signer)], &[]).save(),
    ]
}

#[test]
fn data_in_the_file_never_overrules_the_issuer() {
    let cast = Cast::new();
    let (signer, paper) = (&cast.notary, signed(&cast, &cast.notary));
    for (this, without_issuer) in [(-500.0, false), (-55.0, false), (-50.0 - MINUTE, true), (-40.0, true), (2.0, false)]
    {
        for paper in with_each(&paper, signer, &Said { next: 100.0, ..Said::on(this) }) {
            cast.lab.publish(signer, Some(&Said::revoked(-52.0, None)));
            assert_eq!(cast.told(&paper), "invalid certificate-revoked");
            cast.lab.publish(signer, None);
            assert_eq!(
                cast.told(&paper),
                if without_issuer { "valid" } else { "indeterminate revocation-unreachable" },
                "{this}"
            );
        }
    }
    cast.lab.publish(signer, Some(&Said::good()));
    for paper in with_each(&paper, signer, &Said::revoked(-52.0, None)) {
        assert_eq!(cast.told(&paper), "invalid certificate-revoked");
    }
}

#[test]
fn an_answer_that_is_of_no_use_says_why_and_not_to_try_again() {
    let cast = Cast::new();
    let signer = cast.issue(Plan::signer("Sample").sources(true, false));
    let by = |responder: Party| Said { responder: Some((responder, true)), ..Said::good() }.ocsp(&signer);
    let revoked = cast.issue(Plan::responder());
    cast.lab.publish(&revoked, Some(&Said::revoked(-1.0, None)));
    for (answer, why) in [
        (Said::on(1.0).ocsp(&signer), "in the future"),
        (Said::on(-70.0).ocsp(&signer), "out of date"),
        (Said { next: 9.0, ..Said::on(-500.0) }.ocsp(&signer), "out of date"),
        (by(revoked), "responder that is revoked"),
        (by(cast.party.clone()), "not signed by the issuer"),
        (by(cast.lab.issue(Some(&cast.root), Plan::responder())), "not signed by the issuer"),
        (by(cast.issue(Plan::responder().days(-9.0, -1.0))), "not signed by the issuer"),
        (Said::good().ocsp(&cast.party), "no status"),
        (ocsp_refusal(), "no status"),
        (b"<html>".to_vec(), "cannot be read"),
    ] {
        cast.lab.serve(&signer.source("ocsp"), Some(answer));
        let line = cast.line(&signed(&cast, &signer));
        assert_eq!(told(&line), "indeterminate revocation-unusable");
        assert!(line.message.contains(why) && !line.message.contains("later"), "{why}: {}", line.message);
    }
    for responder in [Plan::responder(), Plan::responder().unchecked()] {
        cast.lab.serve(&signer.source("ocsp"), Some(by(cast.issue(responder))));
        assert_eq!(cast.told(&signed(&cast, &signer)), "valid");
    }
}

#[test]
fn the_issuers_newest_word_counts_with_a_note_if_it_is_from_before_the_signing() {
    let cast = Cast::new();
    cast.lab.publish(&cast.notary, Some(&Said::on(-0.5)));
    assert_eq!(cast.told(&Paper::new().sign(cast.by(&cast.notary))), "valid revocation-before-signing");
}

#[test]
fn a_hold_counts_unless_it_was_lifted_before_the_signing() {
    let cast = Cast::new();
    let hold = |since, this| Said { this, ..Said::revoked(since, Some(CrlReason::CertificateHold)) };
    for (said, expected) in [(hold(-70.0, -60.0), "valid"), (hold(-70.0, -45.0), "invalid certificate-revoked")] {
        for paper in with_each(&signed(&cast, &cast.notary), &cast.notary, &said) {
            assert_eq!(cast.told(&paper), expected);
        }
    }
}

#[test]
fn a_certificate_of_ten_minutes_stays_verifiable() {
    let cast = Cast::new();
    for sources in [(true, false), (false, true)] {
        let signer =
            cast.issue(Plan::signer("Sample").days(-50.0 - MINUTE, -50.0 + 9.0 * MINUTE).sources(sources.0, sources.1));
        let (paper, then) = (signed(&cast, &signer), Said::on(-50.0 - MINUTE / 2.0));
        let line = cast.line(&paper);
        assert!(told(&line) == "indeterminate revocation-unusable" && line.message.contains("expired on"));
        for paper in with_each(&paper, &signer, &then) {
            assert_eq!(cast.told(&paper), "valid");
        }
        let kept = Evidence {
            kept_since: Some(day(-50.0)),
            kept_revocation: vec![Arc::from(then.ocsp(&signer))],
            ..Evidence::default()
        };
        assert_eq!(told(&cast.lab.verify(&paper.bytes, Desk { kept, ..cast.desk() })), "valid");
        for (since, expected) in [(-60.0, "valid"), (-40.0, "indeterminate revocation-unusable")] {
            cast.lab.publish(&signer, Some(&Said { kept_since: Some(since), ..Said::good() }));
            assert_eq!(cast.told(&paper), expected);
        }
    }
}

#[test]
fn once_the_issuer_has_forgotten_a_certificate_the_crl_of_that_day_will_do() {
    let cast = Cast::new();
    let signer = cast.issue(Plan::signer("Sample").days(-400.0, -10.0).sources(true, false));
    cast.lab.serve(&signer.source("ocsp"), Some(ocsp_refusal()));
    for (this, expected) in [(-50.5, "valid revocation-before-signing"), (-53.0, "indeterminate revocation-unusable")] {
        assert_eq!(cast.told(&with_each(&signed(&cast, &signer), &signer, &Said::on(this))[0]), expected);
    }
}

#[test]
fn a_responder_may_be_found_in_the_store_alone() {
    let cast = Cast::new();
    let responder = cast.issue(Plan::responder().unchecked());
    let answer = Said { responder: Some((responder.clone(), false)), ..Said::on(-49.0) }.ocsp(&cast.notary);
    cast.lab.publish(&cast.notary, None);
    let with = |certificates: &[&Party]| {
        cast.told(&signed(&cast, &cast.notary).store(&[], std::slice::from_ref(&answer), certificates).save())
    };
    assert_eq!([with(&[&responder]), with(&[])], ["valid", "indeterminate revocation-unreachable"]);
}

#[test]
fn an_issuers_own_crl_may_be_marked_indirect_but_must_cover_the_certificate() {
    let cast = Cast::new();
    let signer = cast.issue(Plan::signer("Sample").sources(false, true));
    for (only_contains_ca_certs, said, expected) in [
        (false, Said::good(), "valid"),
        (false, Said::revoked(-60.0, None), "invalid certificate-revoked"),
        (true, Said::good(), "indeterminate revocation-unusable"),
    ] {
        let point = IssuingDistributionPoint {
            distribution_point: None,
            only_contains_user_certs: false,
            only_contains_ca_certs,
            only_some_reasons: None,
            indirect_crl: true,
            only_contains_attribute_certs: false,
        };
        cast.lab.publish(
            &signer,
            Some(&Said { crl_extensions: vec![extension(oid::ISSUING_DISTRIBUTION_POINT, true, &point)], ..said }),
        );
        assert_eq!(cast.told(&signed(&cast, &signer)), expected);
    }
}

#[test]
fn an_answer_whose_responder_has_expired_since_needs_proof_of_its_age() {
    let cast = Cast::new();
    let responder = cast.issue(Plan::responder().unchecked().days(-60.0, -20.0));
    let answers = [Said { responder: Some((responder, true)), ..Said::on(-50.0 - MINUTE) }.ocsp(&cast.notary)];
    cast.lab.publish(&cast.notary, None);
    let paper = signed(&cast, &cast.notary).store(&[], &answers, &[]).save();
    assert_eq!(cast.told(&paper), "indeterminate revocation-unreachable");
    assert_eq!(cast.told(&paper.clone().sign(Signing::document_timestamp(&cast.unit, -10.0))), cast.told(&paper));
    assert_eq!(cast.told(&paper.sign(Signing::document_timestamp(&cast.unit, -40.0))), "valid");
    let signed_over = Paper::new().store(&[], &answers, &[]).sign(Signing::by(&cast.notary).stamped(&cast.unit, -50.0));
    assert_eq!(cast.told(&signed_over), "valid");
}

#[test]
fn an_issuer_that_has_expired_gives_no_status() {
    let cast = Cast::new();
    let ca = cast.issue(Plan::authority("Sample Old CA").days(-900.0, -20.0));
    cast.lab.publish(&ca, Some(&Said { kept_since: Some(-900.0), ..Said::good() }));
    let line = cast.line(&signed(&cast, &cast.lab.issue(Some(&ca), Plan::signer("Sample"))));
    assert!(told(&line) == "indeterminate revocation-unusable" && line.message.contains("issuer’s own certificate"));
}

#[test]
fn neither_an_old_answer_nor_an_exemption_ends_the_search() {
    let cast = Cast::new();
    let exempt =
        |mark| cast.issue(Plan::signer("Sample").shaped(move |one| one.extension(mark, false, &der::asn1::Null)));
    for signer in [exempt(oid::OCSP_NO_CHECK), exempt(oid::VALIDITY_ASSURED), cast.notary.clone()] {
        cast.lab.publish(&signer, Some(&Said::revoked(-52.0, None)));
        for old in [Said { next: 9.0, ..Said::on(-60.0) }, Said::on(-50.0 - MINUTE)] {
            cast.lab.serve(&signer.source("ocsp"), Some(old.ocsp(&signer)));
            assert_eq!(cast.told(&signed(&cast, &signer)), "invalid certificate-revoked");
        }
    }
}

#[test]
fn a_delta_crl_or_a_wrong_clock_hides_no_revocation() {
    let cast = Cast::new();
    let paper = signed(&cast, &cast.notary);
    let delta =
        |said: Said| Said { crl_extensions: vec![extension(oid::DELTA_CRL, true, &1)], ..said }.crl(&cast.notary);
    let stored = |crl: Vec<u8>| cast.told(&paper.clone().store(&[crl], &[], &[]).save());
    assert_eq!(stored(delta(Said::revoked(-52.0, None))), "invalid certificate-revoked");
    cast.lab.publish(&cast.notary, None);
    assert_eq!(stored(delta(Said::good())), "indeterminate revocation-unreachable");
    cast.lab.publish(&cast.notary, Some(&Said { this: 0.1, ..Said::revoked(-52.0, None) }));
    assert_eq!(stored(Said::on(-49.0).crl(&cast.notary)), "indeterminate revocation-unusable");
}

#[test]
fn only_a_responder_is_spared_the_check() {
    let cast = Cast::new();
    let posing = |one: Template| one.purpose(oid::OCSP_SIGNING).extension(oid::OCSP_NO_CHECK, false, &der::asn1::Null);
    let ca = cast.issue(Plan::authority("Sample Other CA").shaped(posing));
    cast.lab.publish(&ca, Some(&Said::revoked(-60.0, None)));
    assert_eq!(
        cast.told(&signed(&cast, &cast.lab.issue(Some(&ca), Plan::signer("Sample")))),
        "invalid certificate-revoked"
    );
}

#[test]
fn a_doubtful_statement_that_it_is_revoked_still_outweighs_good_data() {
    let cast = Cast::new();
    let signer = cast.issue(Plan::signer("Sample").sources(true, false));
    let paper = signed(&cast, &signer).store(&[], &[Said::on(-49.0).ocsp(&signer)], &[]).save();
    let unreachable = cast.issue(Plan::responder());
    cast.lab.publish(&unreachable, None);
    for (responder, said, expected) in [
        (&unreachable, Said::revoked(-52.0, None), "indeterminate revocation-unreachable"),
        (&unreachable, Said::good(), "valid"),
    ] {
        cast.lab.publish(&signer, Some(&Said { responder: Some((responder.clone(), true)), ..said }));
        assert_eq!(cast.told(&paper), expected);
    }
}

#[test]
fn the_crl_is_asked_after_an_answer_from_before_the_signing_or_by_an_unchecked_responder() {
    let cast = Cast::new();
    let responder = Some((cast.issue(Plan::responder().sources(false, false)), true));
    cast.lab.publish(&cast.notary, Some(&Said::revoked(-50.0 - MINUTE, None)));
    for said in [Said { next: 9.0, ..Said::on(-50.0 - 9.0 * MINUTE) }, Said { responder, ..Said::good() }] {
        cast.lab.serve(&cast.notary.source("ocsp"), Some(said.ocsp(&cast.notary)));
        assert_eq!(cast.told(&signed(&cast, &cast.notary)), "invalid certificate-revoked");
    }
}

#[test]
fn the_delta_that_a_current_crl_names_is_fetched() {
    let cast = Cast::new();
    let signer = cast.issue(Plan::signer("Sample").sources(false, true));
    let elsewhere = cast.issue(Plan::signer("Sample").sources(false, true));
    let points = elsewhere.certificate().crl_urls().remove(0);
    let name = GeneralName::UniformResourceIdentifier(der::asn1::Ia5String::new(&points).unwrap());
    let point = DistributionPoint {
        distribution_point: Some(DistributionPointName::FullName(vec![name])),
        reasons: None,
        crl_issuer: None,
    };
    let base = Said { crl_extensions: vec![extension(oid::FRESHEST_CRL, false, &vec![point])], ..Said::good() };
    cast.lab.publish(&signer, Some(&base));
    for (said, expected) in [(Said::good(), "valid"), (Said::revoked(-52.0, None), "invalid certificate-revoked")] {
        let delta = Said { crl_extensions: vec![extension(oid::DELTA_CRL, true, &1)], ..said };
        cast.lab.serve(&elsewhere.source("crl"), Some(delta.crl(&signer)));
        assert_eq!(cast.told(&signed(&cast, &signer)), expected);
    }
    cast.lab.publish(&signer, None);
    assert_eq!(
        cast.told(&signed(&cast, &signer).store(&[base.crl(&signer)], &[], &[]).save()),
        "invalid certificate-revoked"
    );
}
