//! Content streams, graphics states, pictures and transparency (§6.2 of both parts; part 1 §6.4).

use super::{both, part_1, part_2, table};
use crate::Topic::{Graphics, Transparency};
use crate::headers::Jpeg2000;
use crate::node::{Node, is_among};

pub struct Halftone<'d> {
    pub node: Node<'d>,
    /// Its key, if it is one of several in a halftone of type 5.
    pub colourant: Option<&'d [u8]>,
}

pub struct Image<'d> {
    pub node: Node<'d>,
    /// Whether it is another image's `Mask`.
    pub is_mask: bool,
}

pub struct Jpx {
    pub header: Jpeg2000,
    /// Whether the image's dictionary names a colour space, which overrules the header's.
    pub has_space: bool,
}

/// ISO 32000-1 Table A.1. Not even `BX` and `EX` allow others.
#[rustfmt::skip]
pub const OPERATOR: table!([u8]) = &[both("6.2.10-1", "6.2.2-1", Graphics, "operator", |operator| matches!(
    operator,
    [b'b' | b'B' | b'f' | b'W'] | [b'b' | b'B' | b'f' | b'W', b'*']
        | [b'c' | b'd' | b'F' | b'g' | b'G' | b'h' | b'i' | b'j' | b'J' | b'k' | b'K' | b'l' | b'm' | b'M' | b'n']
        | [b'q' | b'Q' | b's' | b'S' | b'v' | b'w' | b'y' | b'\'' | b'"']
        | [b'T', b'*' | b'c' | b'd' | b'D' | b'f' | b'j' | b'J' | b'L' | b'm' | b'r' | b's' | b'w' | b'z']
        | b"BDC" | b"BI" | b"BMC" | b"BT" | b"BX" | b"cm" | b"cs" | b"CS" | b"d0" | b"d1" | b"Do" | b"DP" | b"EMC"
        | b"ET" | b"EX" | b"gs" | b"MP" | b"re" | b"rg" | b"RG" | b"ri" | b"sc" | b"SC" | b"scn" | b"SCN" | b"sh"
))];

/// How many graphics states are saved.
pub const NESTING: table!(usize) = &[both("6.1.12-8", "6.1.13-8", Graphics, "q", |depth| *depth <= 28)];

/// Whether a resource was found only outside the stream's own `Resources`.
pub const BORROWING: table!(bool) = &[part_2("6.2.2-2", Graphics, "Resources", |is_borrowed| !is_borrowed)];

/// A graphics state parameter dictionary.
pub const PARAMETERS: table!(Node) = &[
    both("6.2.8-1", "6.2.5-1", Graphics, "TR", |state| !state.has("TR")),
    both("6.2.8-2", "6.2.5-2", Graphics, "TR2", |state| !state.has("TR2") || state.get("TR2").is("Default")),
    part_2("6.2.5-3", Graphics, "HTP", |state| !state.has("HTP")),
    part_1("6.4-1", Transparency, "SMask", |state| !state.has("SMask") || state.get("SMask").is("None")),
    part_1("6.4-4", Transparency, "BM", |state| !state.has("BM") || state.get("BM").is_among("Normal Compatible")),
    part_1("6.4-5", Transparency, "CA", |state| is_opaque(state.get("CA"))),
    part_1("6.4-6", Transparency, "ca", |state| is_opaque(state.get("ca"))),
    part_2("6.2.10-1", Transparency, "BM", |state| {
        let first = state.get("BM").one_or_many().find(|mode| !mode.name().is_empty());
        first.is_none_or(|mode| mode.is_among(BLEND_MODES))
    }),
];

pub const HALFTONE: table!(Halftone) = &[
    part_2("6.2.5-4", Graphics, "HalftoneType", |halftone| {
        matches!(halftone.node.get("HalftoneType").integer(), Some(1 | 5))
    }),
    part_2("6.2.5-5", Graphics, "HalftoneName", |halftone| !halftone.node.has("HalftoneName")),
    // Only a spot colour has a transfer function, and it must.
    part_2("6.2.5-6", Graphics, "TransferFunction", |halftone| {
        let is_spot = halftone.colourant.is_some_and(|name| !is_among(name, "Cyan Magenta Yellow Black"));
        halftone.colourant == Some(b"Default") || halftone.node.has("TransferFunction") == is_spot
    }),
];

pub const RENDERING_INTENT: table!(Node) = &[both("6.2.9-1", "6.2.6-1", Graphics, "Intent", |intent| {
    intent.name().is_empty() || intent.is_among("RelativeColorimetric AbsoluteColorimetric Perceptual Saturation")
})];

/// An image or a form.
pub const X_OBJECT: table!(Node) = &[
    part_1("6.2.4-2", Graphics, "OPI", |object| !object.has("OPI")),
    both("6.2.7-1", "6.2.9-3", Graphics, "PS", |object| !object.get("Subtype").is("PS")),
    part_1("6.4-2", Transparency, "SMask", |object| !object.has("SMask")),
];

pub const FORM: table!(Node) = &[
    both("6.2.5-1", "6.2.9-1", Graphics, "PS", |form| !form.get("Subtype2").is("PS") && !form.has("PS")),
    part_2("6.2.9-1", Graphics, "OPI", |form| !form.has("OPI")),
    both("6.2.6-1", "6.2.9-2", Graphics, "Ref", |form| !form.has("Ref")),
];

pub const IMAGE: table!(Image) = &[
    both("6.2.4-1", "6.2.8-1", Graphics, "Alternates", |image| !image.node.has("Alternates")),
    part_2("6.2.8-2", Graphics, "OPI", |image| !image.node.has("OPI")),
    both("6.2.4-3", "6.2.8-3", Graphics, "Interpolate", |image| !image.node.get("Interpolate").is_true()),
    part_1("6.2.4-4", Graphics, "BitsPerComponent", |image| image.is_mask || matches!(image.bits(), 1 | 2 | 4 | 8)),
    part_2("6.2.8-4", Graphics, "BitsPerComponent", |image| {
        image.is_mask || matches!(image.bits(), 1 | 2 | 4 | 8 | 16)
    }),
    both("6.2.4-5", "6.2.8-5", Graphics, "BitsPerComponent", |image| !image.is_mask || image.bits() == 1),
];

pub const JPEG_2000: table!(Jpx) = &[
    part_2("6.2.8.3-1", Graphics, "JPX NC", |jpx| matches!(jpx.header.channels, 1 | 3 | 4)),
    part_2("6.2.8.3-2", Graphics, "JPX APPROX", |Jpx { header, has_space }| {
        *has_space || header.colours.len() == 1 || header.colours.iter().filter(|one| one.is_exact).count() == 1
    }),
    part_2("6.2.8.3-3", Graphics, "JPX METH", |jpx| {
        jpx.has_space || jpx.header.chosen().is_some_and(|colours| matches!(colours.method, 1..=3))
    }),
    part_2("6.2.8.3-4", Graphics, "JPX CIEJab", |jpx| {
        jpx.has_space || jpx.header.chosen().is_none_or(|colours| colours.space != Some(19))
    }),
    part_2("6.2.8.3-5", Graphics, "JPX BPC", |jpx| {
        !jpx.header.has_bits_per_channel && matches!(jpx.header.bits, 1..=38)
    }),
];

/// The `Group` of a page or a form.
pub const GROUP: table!(Node) = &[part_1("6.4-3", Transparency, "Group", |group| !group.get("S").is("Transparency"))];

pub const BLEND_MODES: &str = "Normal Compatible Multiply Screen Overlay Darken Lighten ColorDodge ColorBurn HardLight \
                           SoftLight Difference Exclusion Hue Saturation Color Luminosity";

impl Image<'_> {
    fn bits(&self) -> i64 {
        self.node.get("BitsPerComponent").integer().unwrap_or(1)
    }
}

fn is_opaque(alpha: Node) -> bool {
    alpha.is_null() || alpha.number().is_some_and(|alpha| (alpha - 1.0).abs() < 1e-6)
}
