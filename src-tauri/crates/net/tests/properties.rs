//! Properties of the landing's form and of the CAA rule.
#![allow(clippy::unwrap_used)]

use petschaft_net::caa::{Policy, Record};
use petschaft_net::form::data_field;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn both_kinds_of_form_carry_the_same_data(text in "[ -~ü]{0,40}") {
        let data = format!("{{\"a\": \"{text}\"}}");
        let encoded = url::form_urlencoded::Serializer::new(String::new()).append_pair("data", &data).finish();
        prop_assert_eq!(data_field(encoded.as_bytes()), Some(data.clone()));
        prop_assert_eq!(data_field(format!("data={data}\r\n").as_bytes()), Some(data));
    }

    #[test]
    fn only_an_issue_record_with_the_issuers_name_admits_it(
        records in prop::collection::vec((any::<bool>(), "issue|ISSUE|issuewild|future", "(x\\.)?", "swisssign\\.com|SwissSign\\.com|other\\.example|", "(; a=b)?"), 0..4),
    ) {
        let is_named = records.iter().any(|(_, tag, before, name, _)| tag.len() == 5 && before.is_empty() && name.ends_with(".com"));
        let is_blocked = records.iter().any(|(critical, tag, ..)| *critical && tag == "future");
        let records = records.into_iter().map(|(critical, tag, before, name, after)| Record { critical, tag, value: before + &name + &after });
        let policy = Policy { host: "a.example".into(), domain: "a.example".into(), issuers: Default::default() };
        prop_assert_eq!(policy.judge(&Ok(records.collect()), "SwissSign AG").is_ok(), is_named && !is_blocked);
    }
}
