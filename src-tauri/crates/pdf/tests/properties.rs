//! Properties of reading and appending.
#![allow(clippy::unwrap_used)]

use petschaft_pdf::{Composition, Dict, Document, Flavour, Object, Paragraph, Writer, changes_between, repair};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;
use std::sync::LazyLock;

static SAMPLES: LazyLock<[Vec<u8>; 3]> = LazyLock::new(|| {
    let compose =
        |flavour| Composition { flavour, parts: vec![vec![Paragraph::plain("Sample", 11.0)]; 2] }.write().unwrap();
    [Flavour::A1b, Flavour::A2b, Flavour::A2bCompact].map(compose)
});

fn objects() -> impl Strategy<Value = Object> {
    let leaf = prop_oneof![
        any::<Vec<u8>>().prop_map(Object::string),
        "[ -~]{0,12}".prop_map(|name| Object::from(name.as_str())),
        (0..1usize << 31).prop_map(Object::from),
    ];
    leaf.prop_recursive(4, 32, 4, |inner| {
        let dict = |entries: Vec<(String, Object)>| {
            entries.into_iter().fold(Dict::default(), |dict, (key, value)| dict.with(&key, value)).into()
        };
        prop_oneof![
            prop::collection::vec(inner.clone(), 0..4).prop_map(Object::from),
            prop::collection::vec(("[ -~]{1,6}", inner), 0..4).prop_map(dict),
        ]
    })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn what_is_appended_reads_back_and_leaves_the_pages_alone(sample in 0..3usize, object in objects(), text in "\\PC{0,30}") {
        let before = Document::parse(&SAMPLES[sample]).unwrap();
        let mut writer = Writer::update(&before).unwrap();
        let ids = (writer.add(object.clone()), writer.add(Object::text(&text)));
        let file = [SAMPLES[sample].clone(), writer.finish()].concat();
        let after = Document::parse(&file).unwrap();
        prop_assert_eq!(after.object(ids.0), &object);
        prop_assert_eq!(after.object(ids.1).as_text(), Some(text));
        prop_assert_eq!((after.revisions().len(), after.pages().unwrap().len()), (2, 2));
        prop_assert!(changes_between(&before, &after).unwrap().kinds.is_empty());
    }

    #[test]
    fn a_damaged_file_is_refused_or_read_and_a_repair_can_be_read(
        sample in 0..3usize,
        edits in prop::collection::vec((any::<Index>(), any::<u8>()), 1..6),
    ) {
        let mut file = SAMPLES[sample].clone();
        edits.into_iter().for_each(|(at, byte)| *at.get_mut(&mut file) = byte);
        if let Ok(document) = Document::parse(&file) {
            let _ = document.pages();
            prop_assert!(document.signatures().unwrap_or_default().is_empty());
        }
        if let Ok(Some(repaired)) = repair(&file) {
            prop_assert!(Document::parse(&repaired).is_ok());
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 24, failure_persistence: None, ..Default::default() })]

    #[test]
    fn a_verbal_page_reads_back_also_after_a_later_revision(sample in 0..3usize, title in "[!-~äé]{1,20}", text in "[!-~äé]{1,20}", mark in "[ -~ü]{0,40}") {
        let mut file = SAMPLES[sample].clone();
        let document = Document::parse(&file).unwrap();
        prop_assert_eq!(document.own_page(), None);
        let paragraphs = [Paragraph::bold(&title, 12.0), Paragraph::plain(&text, 9.5)];
        file.extend(petschaft_pdf::append_verbal_page(&document, &paragraphs, "de", 0.0, &mark, Default::default()).unwrap());
        let mut writer = Writer::update(&Document::parse(&file).unwrap()).unwrap();
        writer.add(1usize);
        file.extend(writer.finish());
        let expected = petschaft_pdf::OwnPage { text: format!("{title}\n{text}\n"), mark: Some(mark), revision: 1 };
        prop_assert_eq!(Document::parse(&file).unwrap().own_page(), Some(expected));
    }
}
