//! Checks a file against PDF/A-1 and PDF/A-2 (ISO 19005), at the level that it claims, and mends one to meet PDF/A-2b.
//!
//! `walk` goes through the file and hands each thing that it meets to a table in `rules`. `font`, `xmp` and `headers`
//! read what is embedded. Where the standard leaves room, we read it as veraPDF 1.28 does, and rules bear its names.
//!
//! `mend` makes a copy that meets the rules, and `proof` compares that with the original. `pictures` turns a picture
//! into a PDF.
#![forbid(unsafe_code)]

mod findings;
mod font;
mod headers;
mod mend;
mod node;
mod origin;
mod pictures;
mod proof;
mod rules;
mod walk;
mod xmp;

use std::fmt;

use petschaft_pdf::{Document, Error};

use crate::node::Node;

pub use mend::{Failure, Loss, Mended, Note, OtherConverter, mend, shrink};
pub use origin::Origin;
pub use pictures::{is_picture, pdf_of_picture};
pub use proof::{Content, Difference};
pub use rules::rule_names;

/// What the check found.
#[derive(Debug, Clone, PartialEq)]
pub struct Report {
    /// The level that the metadata name.
    pub claim: Option<Level>,
    /// In the order of their topics, with a few examples for each rule.
    pub violations: Vec<Violation>,
    pub origin: Origin,
}

/// Such as `2b`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Level {
    pub part: u8,
    /// `a`, `b` or `u`.
    pub conformance: char,
}

/// One place at which a rule is broken.
#[derive(Debug, Clone, PartialEq)]
pub struct Violation {
    /// The part of ISO 19005 by which the file was judged.
    pub part: u8,
    /// The clause and the rule's number within it, such as `6.2.11.8-1`.
    pub rule: &'static str,
    pub topic: Topic,
    /// The key or term of the standard that the rule is about.
    pub keyword: &'static str,
    /// The font, property or file concerned, if it has a name.
    pub subject: String,
    /// From 1: the first page on which it occurs.
    pub page: Option<usize>,
}

/// What a rule is about, in the order in which a person should hear of it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Topic {
    /// The file does not say that it is PDF/A.
    Claim,
    /// It claims a part other than 1 or 2.
    Part,
    /// A font is not embedded.
    Font,
    /// A font is faulty, or lacks a character that is shown.
    Glyph,
    Attachment,
    Action,
    Form,
    Annotation,
    Layers,
    Transparency,
    Colour,
    Graphics,
    Filter,
    Signature,
    Structure,
    TrailerId,
    Metadata,
    /// Level a only.
    Tagging,
    /// Levels a and u only.
    Unicode,
    /// PDF/A-1 only: an invisible signature has no appearance, as most signing services make it.
    SignatureAppearance,
}

type Result<T> = std::result::Result<T, Error>;

/// A file without a usable claim is judged as PDF/A-2b, the most lenient level allowed.
pub fn check(document: &Document) -> Result<Report> {
    walk::file(document, walk::Terms::default())
}

/// The same for a file whose last signature is still to be filled in.
pub fn check_unfinished(document: &Document) -> Result<Report> {
    walk::file(document, walk::Terms { awaits_signature: true, ..walk::Terms::default() })
}

/// Whether the metadata say that the file is PDF/A-1 or PDF/A-2. If not, it is neither.
pub fn claims_conformance(document: &Document) -> bool {
    main_packet(document).and_then(|packet| packet.claim()).is_some_and(|level| matches!(level.part, 1 | 2))
}

/// Whether the metadata say that the file is PDF/UA (ISO 14289-1 §5).
pub fn claims_accessibility(document: &Document) -> bool {
    main_packet(document).is_some_and(|packet| packet.properties.iter().any(|one| one.namespace == xmp::ACCESSIBILITY))
}

/// Whether a scanner has made the file, or its first page has a picture and no font. It is only a quick look.
pub fn looks_scanned(document: &Document) -> bool {
    let first = document.pages().ok().and_then(|pages| Some(document.object(pages.first()?.id)));
    let resources = first.map(|page| Node::new(document, page).inherited("Resources"));
    let is_picture = resources.is_some_and(|resources| resources.has("XObject") && !resources.has("Font"));
    let info = Node::new(document, document.trailer()).get("Info");
    Origin::of(info, main_packet(document).as_ref(), is_picture) == Origin::Scan
}

/// An ICC profile of sRGB, for an output intent.
pub fn srgb_profile() -> Vec<u8> {
    let mut profile = moxcms::ColorProfile::new_srgb().encode().expect("the built-in profile can be encoded");
    // The library dates it now, and a copy must be the same each time. This is 1 January 2000.
    profile[24..36].copy_from_slice(&[0x07, 0xd0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0]);
    profile
}

impl Level {
    /// What a mended file meets.
    pub const MENDED: Self = Self { part: 2, conformance: 'b' };
}

impl Report {
    /// The claimed level, if the file conforms to it.
    pub fn level(&self) -> Option<Level> {
        self.claim.filter(|_| self.violations.is_empty())
    }
}

impl Violation {
    /// Such as `6.2.11.8`.
    pub fn clause(&self) -> &'static str {
        self.rule.split_once('-').map_or(self.rule, |(clause, _)| clause)
    }
}

impl Topic {
    pub fn is_above_level_b(self) -> bool {
        matches!(self, Self::Tagging | Self::Unicode)
    }

    /// Whether it stands in the way of a deed. The ordinance asks for level b, and for nothing that cannot be seen.
    pub fn is_obstacle(self) -> bool {
        !self.is_above_level_b() && self != Self::SignatureAppearance
    }
}

impl fmt::Display for Level {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}{}", self.part, self.conformance)
    }
}

/// The same in every language, such as `ISO 19005-2 §6.2.11.8, .notdef: ArialMT`.
impl fmt::Display for Violation {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "ISO 19005-{} §{}, {}", self.part, self.clause(), self.keyword)?;
        if self.subject.is_empty() { Ok(()) } else { write!(formatter, ": {}", self.subject) }
    }
}

fn main_packet(document: &Document) -> Option<xmp::Packet> {
    let metadata = node::Node::new(document, document.catalog()).get("Metadata").data().ok()??;
    xmp::Decoded::read(&metadata).ok()?.packet
}
