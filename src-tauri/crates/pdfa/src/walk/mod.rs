//! Goes through a file, and applies the rules to what it meets.
//!
//! Syntax is checked in every object. Fonts, colours and pictures are checked only where a page uses them.

mod catalog;
mod colour;
mod content;
mod fonts;
mod layout;
mod metadata;
mod objects;
mod pages;
mod pictures;
mod state;
mod structure;
mod survey;

use std::collections::{HashMap, HashSet};

use petschaft_pdf::Document;

pub use self::catalog::leaves;
pub use self::fonts::Used;
pub use self::survey::{Survey, is_mendable};
use crate::findings::Findings;
use crate::font::Programs;
use crate::node::{Address, Node};
use crate::rules::colour::Device;
use crate::xmp::Extensions;
use crate::{Level, Origin, Report, Result};

/// How a file is to be judged, where that is not as usual.
#[derive(Clone, Copy, Default)]
pub struct Terms {
    /// Whether its last signature is still blank.
    pub awaits_signature: bool,
    /// In how many other files it lies. An attachment is judged at level b.
    pub depth: usize,
    /// What was decompressed from the files around it.
    pub decoded_outside: usize,
    /// Whether it is walked for mending, at level 2b, whatever it claims.
    pub is_survey: bool,
}

struct Walker<'d> {
    document: &'d Document<'d>,
    catalog: Node<'d>,
    terms: Terms,
    findings: Findings,
    /// The schemas that the catalog's metadata declare.
    schemas: Option<Extensions>,
    /// The colour space of the output intent.
    intent: Option<[u8; 4]>,
    /// What has been checked, with the resources that bear on it.
    seen: HashSet<(Kind, Address, Address)>,
    /// The first spot colour of each name.
    separations: HashMap<&'d [u8], Node<'d>>,
    fonts: HashMap<Address, fonts::Used<'d>>,
    programs: Programs<'d>,
    /// The streams that have been run in a state, and whether they used transparency.
    streams: HashMap<(Address, Address, state::Key), bool>,
    /// How many content streams are being run within each other.
    depth: usize,
    /// The structure tree's index, which only level a reads.
    parent_tree: HashMap<i64, Node<'d>>,
    /// What was decompressed from attachments.
    decoded_within: usize,
    shows_text: bool,
    pages_with_pictures: HashSet<usize>,
    /// These are for the [`Survey`].
    devices: HashSet<Device>,
    contents: Vec<survey::Content<'d>>,
    content_faults: usize,
    loans: Vec<survey::Loan<'d>>,
}

/// The role in which a value is checked; one value can have several.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Kind {
    Action,
    Attachment,
    Content,
    Field,
    Image,
    Loan,
    Mask,
    Metadata,
    Outline,
    Parameters,
    Profile,
    Resources,
    Space,
    Tag,
}

pub fn file(document: &Document, terms: Terms) -> Result<Report> {
    Ok(run(document, terms)?.0)
}

/// Whether an attachment is PDF/A-1 or PDF/A-2 itself.
pub fn is_archival(attached: &[u8]) -> bool {
    let report = Document::parse(attached).and_then(|document| file(&document, Terms { depth: 1, ..Terms::default() }));
    report.is_ok_and(|report| report.violations.is_empty())
}

/// Also gives how many bytes that decompressed.
fn run(document: &Document, terms: Terms) -> Result<(Report, usize)> {
    let catalog = Node::new(document, document.catalog());
    let main = metadata::read(catalog.get("Metadata"))?;
    let packet = main.as_ref().and_then(|main| main.packet.as_ref());
    let claim = packet.and_then(|packet| packet.claim());
    let level = match claim {
        Some(level @ (Level { part: 1, conformance: 'a' } | Level { part: 2, conformance: 'a' | 'u' }))
            if terms.depth == 0 =>
        {
            level
        }
        Some(Level { part: 1, .. }) => Level { part: 1, conformance: 'b' },
        _ => Level { part: 2, conformance: 'b' },
    };
    let mut walker = Walker::new(catalog, level, terms);
    if let Some(main) = &main {
        walker.main_metadata(main);
    }
    walker.layout();
    walker.objects()?;
    walker.catalog()?;
    walker.structure();
    let pages = walker.pages()?;
    document.undamaged()?;

    let is_pictures = !walker.shows_text && walker.pages_with_pictures.len() == pages;
    let origin = Origin::of(catalog.at(document.trailer()).get("Info"), packet, is_pictures);
    let decoded = document.decoded_bytes() + walker.decoded_within;
    Ok((Report { claim, violations: walker.findings.into_violations(), origin }, decoded))
}

impl<'d> Walker<'d> {
    fn new(catalog: Node<'d>, level: Level, terms: Terms) -> Self {
        Self {
            document: catalog.document,
            catalog,
            terms,
            findings: Findings::new(level),
            schemas: None,
            intent: None,
            seen: HashSet::new(),
            separations: HashMap::new(),
            fonts: HashMap::new(),
            programs: Programs::default(),
            streams: HashMap::new(),
            depth: 0,
            parent_tree: HashMap::new(),
            decoded_within: 0,
            shows_text: false,
            pages_with_pictures: HashSet::new(),
            devices: HashSet::new(),
            contents: Vec::new(),
            content_faults: 0,
            loans: Vec::new(),
        }
    }

    /// Whether there is such a value, and it is met for the first time in this role.
    fn is_new(&mut self, kind: Kind, node: Node<'d>) -> bool {
        self.is_new_with(kind, node, node.null())
    }

    fn is_new_with(&mut self, kind: Kind, node: Node<'d>, resources: Node<'d>) -> bool {
        !node.is_null() && self.seen.insert((kind, node.address(), resources.address()))
    }
}
