//! Type 1 programs, and their compact form CFF.

use std::borrow::Cow;
use std::collections::HashMap;

use read_fonts::ps::cff::CffFontRef;
use read_fonts::ps::type1::Type1Font;
use read_fonts::types::GlyphId;

use super::encoding::NOTDEF;
use super::glyph::Drawn;
use super::outline::Outline;

pub struct PostScript<'d> {
    outlines: Outlines<'d>,
    glyphs: u32,
    by_name: HashMap<Vec<u8>, u32>,
    /// Only a CID-keyed program has these. In another, a CID is the glyph's number.
    by_cid: Option<HashMap<u32, u32>>,
    /// The names in the program's own encoding.
    own_encoding: HashMap<u8, Vec<u8>>,
}

enum Outlines<'d> {
    Type1(Box<Type1Font>),
    Compact(Cow<'d, [u8]>),
}

impl<'d> PostScript<'d> {
    pub fn type_1(data: &[u8]) -> Option<Self> {
        // A PDF holds the bare program, without the segments of a PFB file (ISO 32000-1 §9.9).
        if data.starts_with(&[0x80]) {
            return None;
        }
        // The library knows only two of the comments with which real programs begin.
        let font = Type1Font::new(&[b"%!FontType1\n", data].concat()).ok()?;
        let named = |code: u8| Some((code, font.encoding()?.glyph_name(code)?.into()));
        Some(Self {
            glyphs: font.num_glyphs(),
            by_name: font.glyph_names().map(|(glyph, name)| (name.into(), glyph.to_u32())).collect(),
            by_cid: None,
            own_encoding: (0..=255).filter_map(named).collect(),
            outlines: Outlines::Type1(Box::new(font)),
        })
    }

    pub fn compact(data: Cow<'d, [u8]>) -> Option<Self> {
        let font = CffFontRef::new_cff(&data, 0, None).ok()?;
        let (charset, glyphs) = (font.charset()?, font.num_glyphs());
        let (mut by_name, mut by_cid, mut own_encoding) = (HashMap::new(), None, HashMap::new());
        if font.is_cid() {
            by_cid = Some(charset.iter().map(|(glyph, cid)| (cid.to_u16().into(), glyph.to_u32())).collect());
        } else {
            // Widths depend on the private dictionary, which comes last and is the first to be cut off.
            font.subfont(0, &[]).ok()?;
            // A name has at most 127 bytes, and many glyphs could share one long string.
            let name = |id| font.string(id).filter(|name| name.len() <= 127).map(<[u8]>::to_vec);
            by_name.extend(charset.iter().filter_map(|(glyph, id)| Some((name(id)?, glyph.to_u32()))));
            let encoding = font.encoding()?;
            let id_of = |code| {
                encoding.predefined().map_or_else(|| charset.string_id(encoding.map(code)?), |known| known.sid(code))
            };
            own_encoding.extend((0..=255).filter_map(|code| Some((code, name(id_of(code)?)?))));
        }
        Some(Self { outlines: Outlines::Compact(data), glyphs, by_name, by_cid, own_encoding })
    }

    pub fn names(&self) -> impl Iterator<Item = &[u8]> {
        self.by_name.keys().map(Vec::as_slice)
    }

    pub fn has(&self, name: &[u8]) -> bool {
        self.by_name.contains_key(name)
    }

    pub fn name_of(&self, code: u8) -> Option<&[u8]> {
        self.own_encoding.get(&code).map(Vec::as_slice)
    }

    pub fn by_cid(&self, cid: u32) -> Option<u32> {
        self.by_cid.as_ref().map_or((cid < self.glyphs).then_some(cid), |glyphs| glyphs.get(&cid).copied())
    }

    /// Zero unless the program is CID-keyed.
    pub fn highest_cid(&self) -> u32 {
        self.by_cid.iter().flat_map(HashMap::keys).copied().max().unwrap_or(0)
    }

    pub fn drawn_by_name(&self, name: &[u8]) -> Drawn {
        let glyph = self.by_name.get(name).copied();
        match self.outlines {
            Outlines::Type1(_) => Drawn {
                is_present: glyph.is_some() && name != NOTDEF,
                width: glyph.and_then(|glyph| self.width(glyph)),
            },
            Outlines::Compact(_) => Drawn { is_present: glyph.is_some(), width: self.width(glyph.unwrap_or(0)) },
        }
    }

    pub fn by_name(&self, name: &[u8]) -> Option<u32> {
        self.by_name.get(name).copied()
    }

    pub fn outline(&self, glyph: u32) -> Option<Outline> {
        let (glyph, size, mut outline) = (GlyphId::new(glyph), Some(1000.0), Outline::default());
        match &self.outlines {
            Outlines::Type1(font) => font.draw(glyph, size, &mut outline).ok()?,
            Outlines::Compact(data) => {
                let font = CffFontRef::new_cff(data, 0, None).ok()?;
                font.draw(&font.subfont(font.subfont_index(glyph)?, &[]).ok()?, glyph, &[], size, &mut outline).ok()?
            }
        };
        Some(outline)
    }

    /// In thousandths of the font's size.
    pub fn width(&self, glyph: u32) -> Option<f64> {
        let (glyph, size) = (GlyphId::new(glyph), Some(1000.0));
        let advance = match &self.outlines {
            Outlines::Type1(font) => font.advance(glyph, size),
            Outlines::Compact(data) => {
                let font = CffFontRef::new_cff(data, 0, None).ok()?;
                font.advance(&font.subfont(font.subfont_index(glyph)?, &[]).ok()?, glyph, &[], size)
            }
        };
        advance.ok()?.map(f64::from)
    }
}
