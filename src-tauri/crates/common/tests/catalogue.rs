//! The four languages say the same things, and everything that the programs ask for.
#![allow(clippy::unwrap_used)]

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use petschaft_common::{Code, Language};

/// Each key, and the variables of its message.
fn messages(language: Language) -> BTreeMap<&'static str, BTreeSet<&'static str>> {
    let (mut messages, mut key) = (BTreeMap::<_, BTreeSet<_>>::new(), "");
    for line in language.source().lines().filter(|line| !line.starts_with('#') && !line.is_empty()) {
        if line.starts_with(|letter: char| letter.is_ascii_lowercase()) {
            key = line.split_once(" =").unwrap().0;
            assert!(!messages.contains_key(key), "{key} stands twice");
        }
        let variables = line.split('$').skip(1).map(|rest| rest.split([' ', '}']).next().unwrap());
        messages.entry(key).or_default().extend(variables);
    }
    messages
}

fn sources(folder: &Path) -> Vec<PathBuf> {
    let entries = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] }).collect()
}

#[test]
fn all_languages_have_the_same_keys_and_variables_in_swiss_spelling() {
    let english = messages(Language::En);
    for language in Language::ALL {
        assert!(fluent_bundle::FluentResource::try_new(language.source().to_owned()).is_ok(), "{language:?}");
        assert!(!language.source().contains('ß'));
        let own = messages(language);
        let differing: Vec<_> =
            own.keys().chain(english.keys()).filter(|key| own.get(*key) != english.get(*key)).collect();
        assert!(differing.is_empty(), "{language:?}: {differing:?}");
    }
}

#[test]
fn every_topic_is_part_of_its_catalogue() {
    for language in Language::ALL {
        for topic in sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("locales").join(language.tag())) {
            assert!(language.source().contains(&std::fs::read_to_string(&topic).unwrap()), "{topic:?}");
        }
    }
}

#[test]
fn every_code_and_every_key_in_the_source_has_a_message() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../..");
    let mut keys: Vec<String> = Code::ALL.iter().map(|code| code.name()).collect();
    let crates = root.join("src-tauri/crates").read_dir().unwrap().map(|entry| entry.unwrap().path().join("src"));
    for file in crates.chain([root.join("ui/src"), root.join("src-tauri/src")]).flat_map(|folder| sources(&folder)) {
        let text = std::fs::read_to_string(file).unwrap();
        for (start, before) in [
            ("{t('", ""),
            (" t('", ""),
            ("'ui-", "ui-"),
            (".word(\"", ""),
            ("language.text(\"", ""),
            ("tell_text(\"", ""),
        ] {
            keys.extend(
                text.split(start).skip(1).map(|rest| format!("{before}{}", rest.split(['\'', '"']).next().unwrap())),
            );
        }
    }
    assert!(keys.len() > Code::ALL.len() + 200);
    let english = messages(Language::En);
    keys.retain(|key| !english.contains_key(key.as_str()));
    assert_eq!(keys, [""; 0]);
}
