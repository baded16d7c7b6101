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
        prop_assert_eq!(reason.serial, serial);
        prop_assert_eq!(reason.offices.into_iter().map(|office| office.description).collect::<Vec<_>>(), texts);
        prop_assert_eq!(Reason::parse(&source[..source.floor_char_boundary(cut.index(source.len()))]), None);
    }
}
