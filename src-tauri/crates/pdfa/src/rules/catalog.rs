//! The catalog, pages, layers and attachments.

use std::collections::HashSet;

use super::{both, part_1, part_2, table};
use crate::Topic::{Action, Attachment, Claim, Form, Layers, Metadata, Structure, Transparency};
use crate::node::{Node, is_among};

pub struct Page<'d> {
    pub node: Node<'d>,
    /// Whether its content or its annotations use transparency.
    pub is_transparent: bool,
    pub has_output_intent: bool,
}

/// One configuration of the layers.
pub struct Configuration<'d> {
    pub node: Node<'d>,
    pub repeats_a_name: bool,
    /// The array of all layers.
    pub layers: Node<'d>,
}

pub const CATALOG: table!(Node) = &[
    both("6.7.2-1", "6.6.2.1-1", Claim, "Metadata", |catalog| catalog.get("Metadata").is_stream()),
    both("6.7.2-1", "6.6.2.1-1", Metadata, "Metadata", |catalog| {
        !catalog.get("Metadata").is_stream() || crate::xmp::is_metadata(catalog.get("Metadata"))
    }),
    part_1("6.1.11-2", Attachment, "EmbeddedFiles", |catalog| !catalog.get("Names").has("EmbeddedFiles")),
    part_1("6.1.13-1", Layers, "OCProperties", |catalog| !catalog.has("OCProperties")),
    both("6.6.2-3", "6.5.2-1", Action, "AA", |catalog| !catalog.has("AA")),
    part_2("6.1.12-1", Structure, "Perms", |catalog| {
        catalog.get("Perms").entries().all(|(key, _)| is_among(key, "UR3 DocMDP"))
    }),
    part_2("6.4.2-2", Form, "NeedsRendering", |catalog| !catalog.get("NeedsRendering").is_true()),
    part_2("6.10-1", Action, "AlternatePresentations", |catalog| !catalog.get("Names").has("AlternatePresentations")),
    part_2("6.11-1", Action, "Requirements", |catalog| !catalog.has("Requirements")),
];

pub const PAGE: table!(Page) = &[
    // Something must say in which colours transparent things are blended.
    part_2("6.2.10-2", Transparency, "Group/CS", |page| {
        !page.is_transparent || page.has_output_intent || page.node.get("Group").has("CS")
    }),
    part_2("6.5.2-2", Action, "AA", |page| !page.node.has("AA")),
    part_2("6.10-2", Action, "PresSteps", |page| !page.node.has("PresSteps")),
];

/// The width and height of one of a page's boxes.
pub const PAGE_BOX: table!((f64, f64)) = &[part_2("6.1.13-11", Structure, "3–14400 pt", |(width, height)| {
    [width, height].iter().all(|side| (3.0..=14400.0).contains(&side.abs()))
})];

pub const LAYERS: table!(Configuration) = &[
    part_2("6.9-1", Layers, "Name", |layers| layers.node.get("Name").text().is_some_and(|name| !name.is_empty())),
    part_2("6.9-2", Layers, "Name", |layers| !layers.repeats_a_name),
    part_2("6.9-3", Layers, "Order", |layers| !layers.node.get("Order").is_array() || layers.orders_all()),
    // A viewer would switch layers by itself, as for printing.
    part_2("6.9-4", Layers, "AS", |layers| !layers.node.has("AS")),
];

pub const FILE_SPECIFICATION: table!(Node) = &[
    part_1("6.1.11-1", Attachment, "EF", |file| !file.has("EF")),
    part_2("6.8-2", Attachment, "F, UF", |file| !file.has("EF") || (file.has("F") && file.has("UF"))),
];

/// Whether an embedded file is PDF/A-1 or PDF/A-2 itself.
pub const ATTACHMENT: table!(bool) = &[part_2("6.8-5", Attachment, "EF", |is_archival| *is_archival)];

impl Configuration<'_> {
    /// Whether `Order`, which may nest, names every layer.
    pub fn orders_all(&self) -> bool {
        let (mut named, mut seen) = (HashSet::new(), HashSet::new());
        let mut pending = vec![self.node.get("Order")];
        while let Some(node) = pending.pop() {
            if seen.insert(node.address()) {
                named.extend(node.get("Name").text());
                pending.extend(node.items());
            }
        }
        self.layers.items().filter_map(|layer| layer.get("Name").text()).all(|name| named.contains(&name))
    }
}
