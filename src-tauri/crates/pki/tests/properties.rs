//! Properties of the encodings and the hash tree.
#![allow(clippy::unwrap_used)]

use jiff::Timestamp;
use petschaft_pki::ber::{self, Value};
use petschaft_pki::evidence::HashTree;
use petschaft_pki::{Hash, asn1, pem, xml};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn der_reads_back_and_no_prefix_of_it_does(bytes in prop::collection::vec(any::<u8>(), 0..700), number in 0..1u32 << 24, cut: Index) {
        let encoded = asn1::encode(&[asn1::any(&asn1::octets(&bytes)), asn1::any(&number)]);
        let mut fields = ber::sequence(&encoded).unwrap();
        prop_assert_eq!(fields.any().unwrap().octets().unwrap(), bytes);
        prop_assert_eq!(fields.any().unwrap().small_integer().unwrap(), number as usize);
        prop_assert!(Value::read(&encoded[..cut.index(encoded.len())]).is_err());
    }

    #[test]
    fn octets_in_chunks_of_indefinite_length_read_as_one(chunks in prop::collection::vec(any::<Vec<u8>>(), 0..5)) {
        let encoded = [vec![0x24, 0x80], chunks.iter().flat_map(|chunk| asn1::encode(&asn1::octets(chunk))).collect(), vec![0, 0]].concat();
        prop_assert_eq!(Value::read(&encoded).unwrap().octets().unwrap(), chunks.concat());
    }

    #[test]
    fn times_read_back_in_both_forms(second in 0..5_000_000_000i64) {
        let time = Timestamp::from_second(second).unwrap();
        for encoded in [asn1::encode(&asn1::x509_time(time)), asn1::encode(&asn1::generalized_time(time))] {
            prop_assert_eq!(Value::read(&encoded).unwrap().time().unwrap(), time);
        }
    }

    #[test]
    fn base64_and_xml_text_read_back(bytes: Vec<u8>, text in "x[ -~ü]{0,40}x") {
        prop_assert_eq!(pem::decode(&pem::base64(&bytes)).unwrap(), bytes);
        let source = format!("<a>{}</a>", xml::escape(&text));
        prop_assert_eq!(xml::Node::root(&xml::parse(&source).unwrap()).text(), text);
    }

    /// The check of RFC 4998 §4.3.
    #[test]
    fn every_leaf_leads_to_the_root(count in 2..70usize, chosen: Index) {
        let leaves: Vec<_> = (0..count).map(|leaf| Hash::Sha256.of(&leaf.to_le_bytes())).collect();
        let tree = HashTree::new(leaves.clone());
        let stamp = tree.archive_timestamp(chosen.get::<Vec<u8>>(&leaves), &[ber::SEQUENCE, 0]).unwrap();
        let lists = ber::sequence(&stamp).unwrap().nth(1).unwrap().fields();
        let root = lists.fold(None, |below: Option<Vec<u8>>, list| {
            let mut hashes: Vec<_> = list.fields().map(|hash| hash.octets().unwrap()).chain(below).collect();
            hashes.sort();
            Some(Hash::Sha256.of(&hashes.concat()))
        });
        prop_assert_eq!(root.as_deref(), Some(tree.root()));
    }
}
