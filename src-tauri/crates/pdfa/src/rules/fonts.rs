//! Fonts, and the glyphs that are shown in them (part 1 §6.3; part 2 §6.2.11).

use super::{both, part_1, part_2, table};
use crate::Topic::{self, Tagging, Unicode};
use crate::font::{self, CMap, Composite, Font, Glyph, TrueType};

/// A font, as some text uses it.
pub struct Use<'a> {
    pub font: &'a Font<'a>,
    /// Such as the text under a scan, which needs no outlines.
    pub is_invisible: bool,
}

pub struct Type0<'a> {
    pub font: &'a Font<'a>,
    pub composite: &'a Composite<'a>,
    pub is_invisible: bool,
}

/// An embedded CMap, and the `WMode` in its stream's dictionary.
pub struct CMapFile<'a> {
    pub cmap: &'a CMap,
    pub stated_mode: i64,
}

pub struct Shown {
    pub glyph: Glyph,
    pub is_invisible: bool,
    pub has_actual_text: bool,
}

pub const FONT: table!(Use) = &[
    both("6.3.2-1", "6.2.11.2-1", Topic::Glyph, "Type", |used| used.font.node.get("Type").is("Font")),
    both("6.3.2-2", "6.2.11.2-2", Topic::Glyph, "Subtype", |used| {
        used.font.node.get("Subtype").is_among("Type1 MMType1 TrueType Type3 CIDFontType0 CIDFontType2")
    }),
    both("6.3.2-3", "6.2.11.2-3", Topic::Glyph, "BaseFont", |used| {
        used.font.is_type_3() || used.font.node.has("BaseFont")
    }),
    part_1("6.3.2-7", Topic::Glyph, "FontFile3", |used| has_format(used.font, "Type1C CIDFontType0C")),
    part_2("6.2.11.2-7", Topic::Glyph, "FontFile3", |used| has_format(used.font, "Type1C CIDFontType0C OpenType")),
    both("6.3.4-1", "6.2.11.4.1-1", Topic::Font, "FontFile", |used| {
        used.is_invisible || used.font.is_type_3() || used.font.program.is_some()
    }),
];

/// Any font but a composite one, or one of the standard 14 that is not embedded.
pub const SIMPLE_FONT: table!(Font) = &[
    both("6.3.2-4", "6.2.11.2-4", Topic::Glyph, "FirstChar", |font| font.node.get("FirstChar").integer().is_some()),
    both("6.3.2-5", "6.2.11.2-5", Topic::Glyph, "LastChar", |font| font.node.get("LastChar").integer().is_some()),
    both("6.3.2-6", "6.2.11.2-6", Topic::Glyph, "Widths", |Font { node, .. }| {
        let [first, last] = ["FirstChar", "LastChar"].map(|key| i128::from(node.get(key).integer().unwrap_or(0)));
        node.get("Widths").is_array() && node.get("Widths").object.items().len() as i128 == last - first + 1
    }),
];

pub const TRUE_TYPE: table!(Font) = &[
    part_1("6.3.7-1", Topic::Glyph, "Encoding", |font| {
        font.is_symbolic() || (has_latin_base(font) && !font.node.get("Encoding").has("Differences"))
    }),
    part_2("6.2.11.6-2", Topic::Glyph, "Encoding", |font| {
        font.is_symbolic() || (has_latin_base(font) && differs_within_unicode(font))
    }),
    both("6.3.7-2", "6.2.11.6-3", Topic::Glyph, "Encoding", |font| {
        !font.is_symbolic() || font.base_encoding().is_null()
    }),
    part_1("6.3.7-3", Topic::Glyph, "cmap", |font| {
        !font.is_symbolic() || font.true_type().is_none_or(|program| program.cmaps.len() == 1)
    }),
    part_2("6.2.11.6-1", Topic::Glyph, "cmap", |font| {
        font.is_symbolic()
            || font.true_type().is_none_or(|program| program.cmaps.iter().any(|one| *one != TrueType::SYMBOL))
    }),
    part_2("6.2.11.6-4", Topic::Glyph, "cmap", |font| {
        let is_plain = |program: &TrueType| program.cmaps.len() == 1 || program.cmaps.contains(&TrueType::SYMBOL);
        !font.is_symbolic() || font.true_type().is_none_or(is_plain)
    }),
];

/// Part 1 wants a subset to list the glyphs that are used, which [`GLYPH`] tests. Part 2 wants a list to be exact.
pub const TYPE_1: table!(Font) = &[
    part_1("6.3.5-2", Topic::Glyph, "CharSet", |font| {
        !font.is_subset() || (font.char_set.is_some() && font.program.is_some())
    }),
    part_2("6.2.11.4.2-1", Topic::Glyph, "CharSet", |font| !font.is_subset() || font.has_exact_char_set()),
];

pub const COMPOSITE: table!(Type0) = &[
    both("6.3.3.1-1", "6.2.11.3.1-1", Topic::Glyph, "CIDSystemInfo", |Type0 { composite, .. }| {
        composite.is_identity() || composite.collections().is_some_and(|(font, cmap)| font.name == cmap.name)
    }),
    part_2("6.2.11.3.1-1", Topic::Glyph, "Supplement", |Type0 { composite, .. }| {
        composite.is_identity() || composite.collections().is_none_or(|(font, cmap)| font.supplement <= cmap.supplement)
    }),
    part_1("6.3.3.2-1", Topic::Glyph, "CIDToGIDMap", |used| used.is_invisible || maps_to_glyphs(used.font)),
    part_2("6.2.11.3.2-1", Topic::Glyph, "CIDToGIDMap", |used| {
        used.font.program.is_none() || maps_to_glyphs(used.font)
    }),
    part_1("6.3.3.3-1", Topic::Glyph, "CMap", |Type0 { composite, .. }| {
        composite.is_identity() || composite.encoding.is_stream()
    }),
    part_2("6.2.11.3.3-1", Topic::Glyph, "CMap", |Type0 { composite, .. }| {
        composite.encoding.is_stream() || font::is_predefined(composite.encoding.name())
    }),
    part_2("6.2.11.3.3-3", Topic::Glyph, "UseCMap", |Type0 { composite, .. }| {
        let base = composite.encoding.get("UseCMap");
        base.is_null() || font::is_predefined(base.get("CMapName").or(base).name())
    }),
    part_1("6.3.5-3", Topic::Glyph, "CIDSet", |Type0 { font, composite, .. }| {
        !font.is_subset() || (composite.cid_set.is_some() && font.program.is_some())
    }),
    part_2("6.2.11.4.2-2", Topic::Glyph, "CIDSet", |Type0 { font, composite, .. }| {
        !font.is_subset() || font.program.as_ref().is_none_or(|program| composite.has_exact_cid_set(program))
    }),
];

pub const CMAP_FILE: table!(CMapFile) = &[
    both("6.1.12-10", "6.1.13-10", Topic::Glyph, "CID", |file| file.cmap.highest_cid <= 65535),
    both("6.3.3.3-2", "6.2.11.3.3-2", Topic::Glyph, "WMode", |file| file.cmap.mode == file.stated_mode),
];

pub const GLYPH: table!(Shown) = &[
    both("6.3.5-1", "6.2.11.4.1-2", Topic::Glyph, "glyph", |shown| shown.is_invisible || !shown.glyph.is_missing),
    part_1("6.3.5-2", Topic::Glyph, "CharSet", |shown| !shown.glyph.is_missing_from_char_set),
    part_1("6.3.5-3", Topic::Glyph, "CIDSet", |shown| !shown.glyph.is_missing_from_cid_set),
    both("6.3.6-1", "6.2.11.5-1", Topic::Glyph, "Widths", |shown| {
        shown.is_invisible || shown.glyph.widths.is_none_or(|(stated, drawn)| (stated - drawn).abs() <= 1.0)
    }),
    part_2("6.2.11.8-1", Topic::Glyph, ".notdef", |shown| !shown.glyph.is_notdef),
    both("6.3.8-1", "6.2.11.7.2-1", Unicode, "ToUnicode", |shown| shown.glyph.literal_text.is_some()),
    part_2("6.2.11.7.2-2", Unicode, "ToUnicode", |shown| {
        shown.glyph.literal_text.as_ref().is_none_or(|text| !text.contains(['\0', '\u{feff}', '\u{fffe}']))
    }),
    // A character for private use means nothing, unless a text stands in for it.
    part_2("6.2.11.7.3-1", Tagging, "ActualText", |shown| {
        let is_private = |sign: char| matches!(sign, '\u{e000}'..='\u{f8ff}' | '\u{f0000}'..='\u{ffffd}' | '\u{100000}'..='\u{10fffd}');
        shown.has_actual_text || shown.glyph.literal_text.as_ref().is_none_or(|text| !text.contains(is_private))
    }),
];

fn has_format(font: &Font, formats: &str) -> bool {
    let format = font.file().get("Subtype");
    format.is_null() || format.is_among(formats)
}

fn has_latin_base(font: &Font) -> bool {
    font.base_encoding().is_among("WinAnsiEncoding MacRomanEncoding")
}

/// Whether every name in `Differences` leads to a character, and the font has a table to look those up in.
fn differs_within_unicode(font: &Font) -> bool {
    let differences = font.node.get("Encoding").get("Differences");
    let mut names = differences.items().map(|item| item.name()).filter(|name| !name.is_empty());
    differences.is_null()
        || (font.true_type().is_some_and(|program| program.cmaps.contains(&TrueType::UNICODE))
            && names.all(|name| font::text_of(name).is_some()))
}

fn maps_to_glyphs(font: &Font) -> bool {
    let map = font.node.get("CIDToGIDMap");
    !font.node.get("Subtype").is("CIDFontType2") || map.is_stream() || map.is("Identity")
}
