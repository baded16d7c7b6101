//! What issuers can restrict, from RFC 5280 §6.
#![allow(clippy::unwrap_used)]

use der::asn1::{Ia5String, Null};
use jiff::{SignedDuration, Timestamp};
use petschaft_pki::issue::Template;
use petschaft_pki::oid::{self, Oid};
use petschaft_pki::{Chain, ChainFault, SoftwareKey, Usage};
use x509_cert::ext::pkix::constraints::name::GeneralSubtree;
use x509_cert::ext::pkix::name::GeneralName;
use x509_cert::ext::pkix::{BasicConstraints, NameConstraints, PolicyConstraints};

const ONE: Oid = Oid::new(&[2, 25, 1]);
const OTHER: Oid = Oid::new(&[2, 25, 2]);

type Shape = fn(Template) -> Template;

/// Of a chain of root, upper CA, lower CA and leaf, each shaped so.
fn fault(shapes: [Shape; 4]) -> Option<String> {
    let (now, key, hour) = (Timestamp::now(), SoftwareKey::generate_ec(), SignedDuration::from_hours(1));
    let mut chain = Vec::new();
    for (name, shape) in ["root", "upper", "lower", "leaf"].into_iter().zip(shapes) {
        let template = Template::new(name, "Sample", key.public_info(), (now - hour, now + hour));
        let template = if name == "leaf" { template.server(&["a.sample.test"]) } else { template.authority() };
        chain.push(shape(template).sign(chain.last(), &key));
    }
    let built = Chain::build(&chain[3], &chain, |one| *one == chain[0], now);
    assert!(built.anchored && built.certificates().len() == 4);
    built.fault(now).map(|fault| match fault {
        ChainFault::Constraint(by) => by.holder(),
        ChainFault::Unknown(by) => format!("unknown in {}", by.holder()),
        other => panic!("{other:?}"),
    })
}

fn plain(template: Template) -> Template {
    template
}

fn names(template: Template, name: &str, is_permitted: bool) -> Template {
    let list =
        vec![GeneralSubtree { base: GeneralName::DnsName(Ia5String::new(name).unwrap()), minimum: 0, maximum: None }];
    let (permitted_subtrees, excluded_subtrees) = if is_permitted { (Some(list), None) } else { (None, Some(list)) };
    template.extension(oid::NAME_CONSTRAINTS, true, &NameConstraints { permitted_subtrees, excluded_subtrees })
}

fn policy(template: Template, name: Oid) -> Template {
    template.extension(oid::CERTIFICATE_POLICIES, false, &[[name.id()]])
}

fn demanding(template: Template, after: u32, inhibit_policy_mapping: Option<u32>) -> Template {
    let constraints = PolicyConstraints { require_explicit_policy: Some(after), inhibit_policy_mapping };
    policy(template, ONE).extension(oid::POLICY_CONSTRAINTS, true, &constraints)
}

#[test]
fn an_issuer_must_be_entitled() {
    let lower = |shape: Shape| fault([plain, plain, shape, plain]);
    assert_eq!(lower(plain), None);
    assert_eq!(lower(|one| one.end_entity(&[Usage::CertificateSigning])).unwrap(), "lower");
    assert_eq!(lower(|one| one.usage(&[Usage::CrlSigning])).unwrap(), "lower");
    assert_eq!(lower(|one| names(one, "sample.test", true)), None);
    assert_eq!(lower(|one| names(one, "ample.test", true)).unwrap(), "lower");
    assert_eq!(lower(|one| names(one, "sample.test", false)).unwrap(), "lower");
    assert_eq!(lower(|one| one.extension(ONE, true, &Null)).unwrap(), "unknown in lower");
    let last: Shape =
        |one| one.extension(oid::BASIC_CONSTRAINTS, true, &BasicConstraints { ca: true, path_len_constraint: Some(0) });
    assert_eq!((lower(last), fault([plain, last, plain, plain]).unwrap()), (None, "upper".into()));
}

#[test]
fn a_policy_that_is_demanded_must_run_through_the_chain() {
    let (demands, one, other): (Shape, Shape, Shape) =
        (|it| demanding(it, 0, None), |it| policy(it, ONE), |it| policy(it, OTHER));
    let any: Shape = |it| policy(it, oid::ANY_POLICY);
    let maps: Shape = |it| policy(it, ONE).extension(oid::POLICY_MAPPINGS, true, &[[ONE.id(), OTHER.id()]]);
    let cases: [([Shape; 3], bool); 12] = [
        ([one, other, plain], true),
        ([demands, one, one], true),
        ([demands, any, one], true),
        ([demands, maps, other], true),
        ([demands, one, other], false),
        ([demands, one, plain], false),
        ([demands, plain, one], false),
        ([demands, maps, one], false),
        ([|it| demanding(it, 0, Some(0)), maps, other], false),
        ([|it| demanding(it, 0, None).extension(oid::INHIBIT_ANY_POLICY, true, &0), any, one], false),
        ([|it| demanding(it, 2, None), one, plain], false),
        ([|it| demanding(it, 3, None), one, plain], true),
    ];
    for (index, ([upper, lower, leaf], holds)) in cases.into_iter().enumerate() {
        assert_eq!(fault([plain, upper, lower, leaf]), (!holds).then(|| "upper".into()), "{index}");
    }
}
