//! DejaVu Sans, embedded as a subset with a Unicode mapping (ISO 32000-1 §9.7).

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};

use skrifa::instance::{LocationRef, Size};
use skrifa::{FontRef, GlyphId, MetadataProvider};
use subsetter::GlyphRemapper;

use crate::dict;
use crate::error::{Error, Result};
use crate::object::{Dict, Id, Object};
use crate::text::runs_leftward;
use crate::writer::Writer;

pub(crate) struct Font {
    name: &'static str,
    data: &'static [u8],
    face: FontRef<'static>,
    remapper: GlyphRemapper,
    /// The character behind each glyph of the subset that was shown.
    used: BTreeMap<u16, char>,
}

const THOUSANDTHS: f32 = 1000.0;

impl Font {
    pub fn new(bold: bool) -> Self {
        let (name, data) =
            if bold { ("DejaVuSans-Bold", dejavu::sans::bold()) } else { ("DejaVuSans", dejavu::sans::regular()) };
        let face = FontRef::new(data).expect("the built-in font is well formed");
        Self { name, data, face, remapper: GlyphRemapper::new(), used: BTreeMap::new() }
    }

    pub fn is_used(&self) -> bool {
        !self.used.is_empty()
    }

    pub fn has(&self, character: char) -> bool {
        self.glyph(character).is_some()
    }

    /// The width of `text` at size 1.
    pub fn width(&self, text: &str) -> Result<f64> {
        let advance = |character| Ok(self.advance(self.glyph(character).ok_or(Error::MissingGlyph(character))?));
        Ok(text.chars().map(advance).sum::<Result<f64>>()? / f64::from(THOUSANDTHS))
    }

    /// The hex digits of the string that shows `text`, which [`Font::width`] has accepted.
    pub fn encode(&mut self, text: &str) -> String {
        let characters = self.face.charmap();
        let mut digits = String::new();
        for character in text.chars() {
            let code = self.remapper.remap(characters.map(character).map_or(0, |glyph| glyph.to_u32() as u16));
            self.used.entry(code).or_insert(character);
            digits += &format!("{code:04X}");
        }
        digits
    }

    pub fn write(&self, writer: &mut Writer) -> Result<Id> {
        let subset =
            subsetter::subset(self.data, 0, &self.remapper).map_err(|error| Error::malformed(error.to_string()))?;
        let name = format!("{}+{}", self.subset_tag(), self.name);
        let file = writer.add_compressed(dict!("Length1" => subset.len()), &subset);
        // PDF/A-1 demands a `CIDSet`. PDF/A-2 allows one that lists every glyph, the parts of accented letters too.
        let glyphs =
            FontRef::new(&subset).map_or(0, |face| face.metrics(Size::unscaled(), LocationRef::default()).glyph_count);
        let bits = (0..glyphs).step_by(8).map(|first| (0xff00_u16 >> (glyphs - first).min(8)) as u8);
        let cid_set = writer.add_stream(Dict::default(), bits.collect::<Vec<_>>());
        let metrics = self.face.metrics(Size::new(THOUSANDTHS), LocationRef::default());
        let bounds = metrics.bounds.unwrap_or_default();
        let descriptor = writer.add(dict! {
            "Type" => "FontDescriptor", "FontName" => name.as_str(), "Flags" => 4, "ItalicAngle" => 0, "StemV" => 80,
            "FontBBox" => Object::numbers(&[bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max].map(f64::from)),
            "Ascent" => metrics.ascent as i32, "Descent" => metrics.descent as i32, "CapHeight" => 729,
            "FontFile2" => file, "CIDSet" => cid_set,
        });
        let widths: Vec<f64> = self.remapper.remapped_gids().map(|glyph| self.advance(glyph.into())).collect();
        let descendant = writer.add(dict! {
            "Type" => "Font", "Subtype" => "CIDFontType2", "BaseFont" => name.as_str(), "CIDToGIDMap" => "Identity",
            "CIDSystemInfo" => dict!("Registry" => Object::text("Adobe"), "Ordering" => Object::text("Identity"), "Supplement" => 0),
            "FontDescriptor" => descriptor, "W" => vec![0.into(), Object::numbers(&widths)],
        });
        let to_unicode = writer.add_compressed(Dict::default(), unicode_map(&self.used).as_bytes());
        Ok(writer.add(dict! {
            "Type" => "Font", "Subtype" => "Type0", "BaseFont" => name.as_str(), "Encoding" => "Identity-H",
            "DescendantFonts" => vec![descendant.into()], "ToUnicode" => to_unicode,
        }))
    }

    /// None for Arabic and its kin, whose letters must be joined, and for the points under Hebrew letters.
    fn glyph(&self, character: char) -> Option<GlyphId> {
        let is_hebrew_letter = ('\u{5d0}'..='\u{5f4}').contains(&character);
        let needs_shaping =
            (runs_leftward(character) || ('\u{591}'..='\u{5c7}').contains(&character)) && !is_hebrew_letter;
        self.face.charmap().map(character).filter(|_| !needs_shaping)
    }

    fn advance(&self, glyph: GlyphId) -> f64 {
        let metrics = self.face.glyph_metrics(Size::new(THOUSANDTHS), LocationRef::default());
        metrics.advance_width(glyph).unwrap_or(0.0).into()
    }

    /// Six capitals that tell this subset from others (§9.6.4).
    fn subset_tag(&self) -> String {
        let mut hasher = DefaultHasher::new();
        self.used.hash(&mut hasher);
        hasher.finish().to_le_bytes()[..6].iter().map(|byte| char::from(b'A' + byte % 26)).collect()
    }
}

/// A `ToUnicode` map for codes of two bytes.
pub fn unicode_map(characters: &BTreeMap<u16, char>) -> String {
    let mut map = String::from(
        "/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n\
             /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n\
             /CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n",
    );
    for block in characters.iter().collect::<Vec<_>>().chunks(100) {
        map += &format!("{} beginbfchar\n", block.len());
        for (code, character) in block {
            let units: String = character.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("{unit:04X}")).collect();
            map += &format!("<{code:04X}> <{units}>\n");
        }
        map += "endbfchar\n";
    }
    map + "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n"
}
