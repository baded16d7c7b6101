//! Properties of the seal's reason.
#![allow(clippy::unwrap_used)]

use petschaft_upreg::Reason;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;
use serde_json::json;

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn a_reason_reads_back_and_a_cut_one_does_not(serial in "[0-9a-f]{1,40}", texts in prop::collection::vec("x\\PC{0,20}x", 0..4), cut: Index) {
        let offices: Vec<_> = texts.iter().map(|text| json!({ "fd": "upreg", "fk": "BE", "fb": text })).collect();
        let source = json!({ "c": serial, "t": "1", "f": offices }).to_string();
        let reason = Reason::parse(&source).unwrap();
        for comma in ["\n", " ,,"] {
            let loose = source.replace("\",\"f", &format!("\"{comma}\"f")).replace("\",\"t", &format!("\"{comma}\"t"));
            prop_assert_eq!(Reason::parse(&loose).map(|loose| (loose.serial, loose.offices.len())), Some((serial.clone(), texts.len())));
        }
        prop_assert_eq!(reason.serial, serial);
        prop_assert_eq!(reason.offices.into_iter().map(|office| office.description).collect::<Vec<_>>(), texts);
        prop_assert_eq!(Reason::parse(&source[..source.floor_char_boundary(cut.index(source.len()))]), None);
    }

    #[test]
    fn no_text_makes_the_loose_reader_panic(text in "[{}\\[\\]:,'\"\\\\ cü1]{0,40}") {
        prop_assert!(Reason::parse(&text).is_none_or(|_| text.contains('c')));
    }
}
