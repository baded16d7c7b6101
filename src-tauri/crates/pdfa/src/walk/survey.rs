//! What the pages use, for mending.

use std::collections::HashSet;

use petschaft_pdf::{Document, Object};

use super::{Terms, Used, Walker};
use crate::node::Node;
use crate::rules::colour::Device;
use crate::rules::{graphics, passes};
use crate::{Level, Result};

pub struct Survey<'d> {
    /// In the order of their first use.
    pub fonts: Vec<Used<'d>>,
    /// The device colours for which no default stands in.
    pub devices: HashSet<Device>,
    pub contents: Vec<Content<'d>>,
    pub loans: Vec<Loan<'d>>,
}

/// A page or a stream with content.
pub struct Content<'d> {
    pub owner: Node<'d>,
    /// What has its resources.
    pub holder: Node<'d>,
    /// Whether it, or what it calls, has an operation that [`is_mendable`].
    pub has_faults: bool,
}

/// A resource that content finds only outside its holder's own.
pub struct Loan<'d> {
    pub holder: Node<'d>,
    pub kind: &'static str,
    pub name: Vec<u8>,
    pub resource: Node<'d>,
}

impl<'d> Survey<'d> {
    pub fn of(document: &'d Document<'d>) -> Result<Self> {
        let terms = Terms { is_survey: true, ..Terms::default() };
        let mut walker = Walker::new(Node::new(document, document.catalog()), Level::MENDED, terms);
        walker.pages()?;
        let mut fonts: Vec<Used> = walker.fonts.into_values().collect();
        fonts.sort_by_key(|used| used.rank);
        Ok(Self { fonts, devices: walker.devices, contents: walker.contents, loans: walker.loans })
    }
}

/// Whether an operation breaks a rule in a way that viewers ignore, or that only smooths a picture.
pub fn is_mendable(owner: Node, operator: &[u8], operands: &[Object]) -> bool {
    match (operator, operands) {
        (b"ri", [.., intent]) => !passes(graphics::RENDERING_INTENT, &Node::new(owner.document, intent)),
        (b"BI", [image]) => image.raw("Interpolate").is_true(),
        _ => !passes(graphics::OPERATOR, operator),
    }
}
