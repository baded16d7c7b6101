//! Checks the rules of PDF/A-1 and PDF/A-2 (ISO 19005) that ordinary files break.
//!
//! A rule is applied only to what a page really uses, so that a conforming file is never rejected.
//! docs/documents.md lists what is not checked.

mod file;
mod graphics;
mod interactive;
mod metadata;

use std::fmt;

use crate::document::Document;
use crate::error::Result;
use crate::object::Object;

#[derive(Debug, Clone, PartialEq)]
pub struct Report {
    pub claim: Option<Level>,
    pub violations: Vec<Violation>,
}

/// Such as `2b`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Level {
    pub part: u8,
    /// `a`, `b` or `u`.
    pub conformance: char,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Violation {
    pub rule: Rule,
    /// From 1: the first page on which it occurs.
    pub page: Option<usize>,
    /// The font, colour space, filter or key concerned.
    pub subject: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Rule {
    /// The file does not say that it is PDF/A.
    Claim,
    /// It claims a part other than 1 or 2.
    Part,
    Structure,
    TrailerId,
    Filter,
    Metadata,
    Font,
    Colour,
    Transparency,
    Graphics,
    Action,
    Attachment,
    Annotation,
    Form,
    Layers,
    /// Level a only.
    Tagging,
    /// Levels a and u only.
    Unicode,
    /// PDF/A-1 only: an invisible signature has no appearance, as most signing services make it.
    SignatureAppearance,
}

/// A file without a usable claim is judged as PDF/A-2b, the most lenient level allowed.
pub fn check(document: &Document) -> Result<Report> {
    check_at_depth(document, 0)
}

impl Report {
    /// The claimed level, if the file conforms to it.
    pub fn level(&self) -> Option<Level> {
        self.claim.filter(|_| self.violations.is_empty())
    }

    /// Whether the file meets level b, which is all that the ordinance asks, in everything that can be seen.
    pub fn is_archival(&self) -> bool {
        self.violations
            .iter()
            .all(|violation| violation.rule.is_above_level_b() || violation.rule == Rule::SignatureAppearance)
    }
}

impl Rule {
    pub fn is_above_level_b(self) -> bool {
        matches!(self, Self::Tagging | Self::Unicode)
    }
}

impl fmt::Display for Level {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}{}", self.part, self.conformance)
    }
}

/// An ICC profile of sRGB, for an output intent.
pub fn srgb_profile() -> Vec<u8> {
    moxcms::ColorProfile::new_srgb().encode().expect("the built-in profile can be encoded")
}

pub(crate) fn claims_part_1(document: &Document) -> bool {
    metadata::Xmp::read(document).ok().flatten().and_then(|xmp| xmp.claim).is_some_and(|level| level.part == 1)
}

struct Checker<'d> {
    document: &'d Document<'d>,
    level: Level,
    /// The number of components of the output intent's colour space.
    intent: Option<i64>,
    page: Option<usize>,
    violations: Vec<Violation>,
}

const EXAMPLES_PER_RULE: usize = 5;

fn check_at_depth(document: &Document, depth: usize) -> Result<Report> {
    let xmp = metadata::Xmp::read(document);
    let claim = xmp.as_ref().ok().and_then(|xmp| xmp.as_ref()?.claim);
    let level = claim.filter(|level| matches!(level.part, 1 | 2)).unwrap_or(Level { part: 2, conformance: 'b' });
    let intent = document
        .items(document.get(document.catalog(), "OutputIntents"))
        .find_map(|intent| document.get(document.get(intent, "DestOutputProfile"), "N").as_integer());
    let mut checker = Checker { document, level, intent, page: None, violations: Vec::new() };
    checker.metadata(xmp);
    checker.file(depth)?;
    checker.catalog_actions_and_form()?;
    let mut painter = graphics::Painter::default();
    for (index, page) in document.pages()?.iter().enumerate() {
        checker.page = Some(index + 1);
        let appearances = checker.annotations(document.object(page.id));
        painter.page(&mut checker, page, &appearances)?;
    }
    document.undamaged()?;
    Ok(Report { claim, violations: checker.violations })
}

impl<'d> Checker<'d> {
    fn is_part_1(&self) -> bool {
        self.level.part == 1
    }

    fn get(&self, dict: &'d Object, key: impl AsRef<[u8]>) -> &'d Object {
        self.document.get(dict, key)
    }

    fn has(&self, dict: &'d Object, key: &str) -> bool {
        !self.get(dict, key).is_null()
    }

    fn name(&self, dict: &'d Object, key: &str) -> &'d [u8] {
        self.get(dict, key).as_name().unwrap_or_default()
    }

    fn flag(&mut self, rule: Rule, subject: impl AsRef<[u8]>) {
        let subject: String = String::from_utf8_lossy(subject.as_ref()).chars().take(80).collect();
        let mut earlier = self.violations.iter().filter(|violation| violation.rule == rule);
        if earlier.clone().count() < EXAMPLES_PER_RULE && earlier.all(|violation| violation.subject != subject) {
            self.violations.push(Violation { rule, page: self.page, subject });
        }
    }

    fn forbid(&mut self, rule: Rule, dict: &'d Object, keys: &[&str]) {
        for key in keys {
            if self.has(dict, key) {
                self.flag(rule, key);
            }
        }
    }
}
