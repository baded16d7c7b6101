//! The rules, in one table for each kind of thing that they are about. To find one, search for its clause.
//!
//! A rule is one entry: its name in part 1, in part 2 or in both, a topic, a keyword for the details, and a test that
//! is true when the rule holds. Each needs a file in `tests/rules` that breaks it.

pub mod catalog;
pub mod colour;
pub mod fonts;
pub mod graphics;
pub mod interactive;
pub mod metadata;
pub mod syntax;
pub mod tagging;

use std::collections::BTreeSet;

use crate::{Level, Topic};

pub struct Rule<F> {
    /// Its names in parts 1 and 2.
    names: [Option<&'static str>; 2],
    pub topic: Topic,
    pub keyword: &'static str,
    pub holds: F,
}

/// The type of a table of rules about `$subject`, whatever that borrows from.
macro_rules! table {
    ($subject:ty) => { &[$crate::rules::Rule<fn(&$subject) -> bool>] };
}
use table;

/// The names of all rules that are applied at this level.
pub fn rule_names(level: Level) -> BTreeSet<&'static str> {
    macro_rules! names_in {
        ($($module:ident: $($table:ident)*;)*) => {
            [$($($module::$table.iter().filter_map(|rule| rule.name_at(level)).collect::<Vec<_>>()),*),*].concat()
        };
    }
    BTreeSet::from_iter(names_in! {
        catalog: CATALOG PAGE PAGE_BOX LAYERS FILE_SPECIFICATION ATTACHMENT;
        colour: INTENTS INTENT OUTPUT_PROFILE INPUT_PROFILE PROFILE DEVICE SEPARATION DEVICE_N OVERPRINT;
        fonts: FONT SIMPLE_FONT TRUE_TYPE TYPE_1 COMPOSITE CMAP_FILE GLYPH;
        graphics: OPERATOR NESTING BORROWING PARAMETERS HALFTONE RENDERING_INTENT X_OBJECT FORM IMAGE JPEG_2000 GROUP;
        interactive: ANNOTATION ACTION FORM FIELD SIGNATURE SIGNATURE_REFERENCE;
        metadata: STREAM PACKET IDENTIFICATION PROPERTY INFO EXTENSIONS ENTRY SCHEMA DECLARATION VALUE_TYPE FIELD;
        syntax: FILE TABLE OBJECT STREAM FILTER INLINE_FILTER INTEGER REAL STRING NAME TEXT_NAME ARRAY DICTIONARY;
        tagging: CATALOG ROLE LANGUAGE;
    })
}

/// Whether `subject` meets those of the rules that a mended file must.
pub fn passes<T: ?Sized, F: Fn(&T) -> bool>(rules: &[Rule<F>], subject: &T) -> bool {
    rules.iter().all(|rule| rule.name_at(Level::MENDED).is_none() || (rule.holds)(subject))
}

impl<F> Rule<F> {
    /// None if the rule is not asked of this level.
    pub fn name_at(&self, level: Level) -> Option<&'static str> {
        let is_asked = match self.topic {
            Topic::Tagging => level.conformance == 'a',
            Topic::Unicode => level.conformance != 'b',
            _ => true,
        };
        self.names[usize::from(level.part != 1)].filter(|_| is_asked)
    }
}

const fn both<F>(first: &'static str, second: &'static str, topic: Topic, keyword: &'static str, holds: F) -> Rule<F> {
    Rule { names: [Some(first), Some(second)], topic, keyword, holds }
}

const fn part_1<F>(name: &'static str, topic: Topic, keyword: &'static str, holds: F) -> Rule<F> {
    Rule { names: [Some(name), None], topic, keyword, holds }
}

const fn part_2<F>(name: &'static str, topic: Topic, keyword: &'static str, holds: F) -> Rule<F> {
    Rule { names: [None, Some(name)], topic, keyword, holds }
}
