//! Files with one peculiarity each. We must find in each just the rules broken that veraPDF finds, and each rule must
//! be broken by some file.
#![allow(clippy::unwrap_used)]

mod catalog;
mod corpus;
mod damage;
mod fonts;
mod graphics;
mod mending;
mod metadata;
mod origin;
mod programs;
mod syntax;

use std::collections::BTreeSet;
use std::path::PathBuf;

use petschaft_pdf::Document;
use petschaft_pdfa::{Level, check, rule_names};
use petschaft_tests::judges;
use petschaft_tests::pdfs::Pdf;

/// veraPDF's rules that we do not apply, with the part and the reason.
const LACKING: [(u8, &str, &str); 4] = [
    (1, "6.1.3-2", "An encrypted file is refused before the check, as pdf-encrypted"),
    (2, "6.1.3-2", "The same"),
    (1, "6.1.12-7", "It allows 8,388,607 objects, and a file with over 2,000,000 is refused as pdf-limit"),
    (2, "6.1.13-7", "The same"),
];

/// Rules of part 1 that ask for the claim to part 1. A file without that breaks their twins in part 2 instead.
const UNREACHED: [&str; 4] = ["6.7.2-1", "6.7.9-1", "6.7.11-1", "6.7.11-2"];

/// Where the first is broken, veraPDF also reports the second, which it could not test.
const IMPLIED: [(&str, &str); 3] = [("6.7.9-2", "6.7.9-3"), ("6.6.2.3.1-1", "6.6.2.3.1-2"), ("6.6.2.1-4", "6.6.2.1-5")];

/// A file, and the line that made it.
struct Case {
    place: String,
    bytes: Vec<u8>,
}

/// The cases of one level.
struct Cases {
    level: &'static str,
    all: Vec<Case>,
}

impl Cases {
    /// A conforming page.
    fn blank(&self) -> Pdf {
        let pdf = Pdf::archival(self.level);
        if self.level.ends_with('a') {
            pdf.with(1, "/MarkInfo<</Marked true>>/StructTreeRoot 99 0 R").object(99, "<<>>")
        } else {
            pdf
        }
    }

    /// The same with an output intent.
    fn rgb(&self) -> Pdf {
        let intent = "/OutputIntents[<</S/GTS_PDFA1/OutputConditionIdentifier(Sample)/DestOutputProfile 6 0 R>>]";
        self.blank().with(1, intent).stream(6, "/N 3", programs::profile(2, "mntr", "RGB "))
    }

    #[track_caller]
    fn add(&mut self, pdf: Pdf) {
        self.add_bytes(pdf.bytes());
    }

    #[track_caller]
    fn add_bytes(&mut self, bytes: Vec<u8>) {
        let place = format!("{} as {}, case {}", std::panic::Location::caller(), self.level, self.all.len());
        self.all.push(Case { place, bytes });
    }
}

fn cases(level: &'static str) -> Vec<Case> {
    let mut cases = Cases { level, all: Vec::new() };
    if level.ends_with('b') {
        syntax::add(&mut cases);
        catalog::add(&mut cases);
        graphics::add(&mut cases);
        metadata::add(&mut cases);
        fonts::add(&mut cases);
    } else {
        catalog::add_tags(&mut cases);
        fonts::add_texts(&mut cases);
    }
    cases.all
}

fn broken_rules(bytes: &[u8]) -> Result<BTreeSet<&'static str>, petschaft_pdf::Error> {
    Ok(check(&Document::parse(bytes)?)?.violations.iter().map(|violation| violation.rule).collect())
}

fn level(name: &str) -> Level {
    Level { part: name[..1].parse().unwrap(), conformance: name[1..].parse().unwrap() }
}

#[test]
fn every_rule_of_verapdf_is_applied_or_listed() {
    let names = ["1a", "1b", "2a", "2b", "2u"];
    for (name, theirs) in names.iter().zip(judges::java("rules", None, &names.map(PathBuf::from))) {
        let mut ours = rule_names(level(name));
        for (_, rule, _) in LACKING.iter().filter(|(part, ..)| *part == level(name).part) {
            assert!(ours.insert(rule), "{rule} is not lacking");
        }
        assert_eq!(ours, theirs.split(',').collect(), "{name}");
    }
}

#[test]
fn each_rule_of_part_1_is_broken_just_where_verapdf_says() {
    agree_with_verapdf(&["1a", "1b"]);
}

#[test]
fn each_rule_of_part_2_is_broken_just_where_verapdf_says() {
    agree_with_verapdf(&["2a", "2b", "2u"]);
}

/// The first level has all rules of its part.
fn agree_with_verapdf(levels: &[&'static str]) {
    let (mut untried, mut differences) = (rule_names(level(levels[0])), Vec::new());
    for name in levels {
        let (folder, cases) = (tempfile::tempdir().unwrap(), cases(name));
        let files: Vec<PathBuf> = (0..cases.len()).map(|index| folder.path().join(format!("{index}.pdf"))).collect();
        for (file, case) in files.iter().zip(&cases) {
            std::fs::write(file, &case.bytes).unwrap();
        }
        for (case, verdict) in cases.iter().zip(judges::verapdf_at(name, &files)) {
            let mut theirs: BTreeSet<&str> = verdict.split(',').filter(|rule| *rule != "ok").collect();
            for (cause, implied) in IMPLIED {
                if theirs.contains(cause) {
                    theirs.remove(implied);
                }
            }
            let ours = broken_rules(&case.bytes);
            if ours.as_ref() != Ok(&theirs) {
                differences.push(format!("{}: we say {ours:?}, veraPDF {verdict}", case.place));
            }
            untried.retain(|rule| !theirs.contains(rule));
        }
    }
    untried.retain(|rule| level(levels[0]).part != 1 || !UNREACHED.contains(rule));
    assert!(differences.is_empty() && untried.is_empty(), "{}\nno file breaks {untried:?}", differences.join("\n"));
}
