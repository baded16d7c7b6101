//! The tables of a TrueType program that say which glyphs it has and how wide they are.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::collections::HashMap;

use read_fonts::tables::cmap::{Cmap, Cmap4, CmapSubtable};
use read_fonts::tables::post::Post;
use read_fonts::types::Tag;
use read_fonts::{FontData, FontRead, TableDirectory};

use super::encoding;
use super::outline::Outline;
use crate::headers::field;

pub struct TrueType<'d> {
    data: Cow<'d, [u8]>,
    pub glyphs: u32,
    /// The platform and encoding of each character map.
    pub cmaps: Vec<(u16, u16)>,
    /// In thousandths of the font's size. Glyphs beyond these share the last.
    widths: Vec<f64>,
    names: OnceCell<HashMap<Vec<u8>, u32>>,
}

impl<'d> TrueType<'d> {
    pub const SYMBOL: (u16, u16) = (3, 0);
    pub const UNICODE: (u16, u16) = (3, 1);
    const MACINTOSH: (u16, u16) = (1, 0);

    pub fn read(data: Cow<'d, [u8]>) -> Option<Self> {
        if is_cut_off(&data) {
            return None;
        }
        let word = |tag: &[u8; 4], at: usize| Some(u16::from_be_bytes(field(table(&data, tag)?, at)?));
        let scale = 1000.0 / f64::from(word(b"head", 18).unwrap_or(2048).max(1));
        let metrics = table(&data, b"hmtx")?.get(..4 * usize::from(word(b"hhea", 34)?))?;
        let widths: Vec<f64> = metrics
            .as_chunks()
            .0
            .iter()
            .map(|[high, low, _, _]| f64::from(u16::from_be_bytes([*high, *low])) * scale)
            .collect();
        let glyphs = word(b"maxp", 4).map_or(widths.len() as u32, u32::from);
        let records = cmap(&data).map_or(&[][..], |cmap| cmap.encoding_records());
        let cmaps = records.iter().map(|record| (record.platform_id() as u16, record.encoding_id())).collect();
        Some(Self { data, glyphs, cmaps, widths, names: OnceCell::new() })
    }

    /// How many glyphs have a width of their own.
    pub fn own_widths(&self) -> u32 {
        self.widths.len() as u32
    }

    pub fn width(&self, glyph: u32) -> f64 {
        let shared = if glyph < self.glyphs { self.widths.last() } else { self.widths.first() };
        self.widths.get(glyph as usize).or(shared).copied().unwrap_or(0.0)
    }

    /// The glyph of a symbolic font's code.
    pub fn by_code(&self, code: u8) -> Option<u32> {
        if !self.cmaps.contains(&Self::SYMBOL) {
            return self.look_up(Self::MACINTOSH, code.into());
        }
        // veraPDF looks only among the 256 codes that begin the table, where viewers try several such pages.
        let first = match self.subtable(Self::SYMBOL)? {
            CmapSubtable::Format4(table) => table.start_code().first()?.get(),
            CmapSubtable::Format6(table) => table.first_code(),
            _ => 0,
        };
        self.look_up(Self::SYMBOL, u32::from(first & 0xff00) + u32::from(code))
    }

    /// The same as viewers find it.
    pub fn by_code_leniently(&self, code: u8) -> Option<u32> {
        let in_page = |page: u32| self.look_up(Self::SYMBOL, page + u32::from(code));
        [0xf000, 0, 0xf100, 0xf200].into_iter().find_map(in_page).or_else(|| self.look_up(Self::MACINTOSH, code.into()))
    }

    pub fn by_name(&self, name: &[u8]) -> Option<u32> {
        let by_character = || self.look_up(Self::UNICODE, encoding::text_of(name)?.chars().next()?.into());
        let by_code = || self.look_up(Self::MACINTOSH, encoding::macintosh_code(name)?.into());
        let by_own_name = || self.names.get_or_init(|| self.own_names().unwrap_or_default()).get(name).copied();
        by_character()
            .or_else(by_code)
            .or_else(by_own_name)
            .filter(|glyph| name != encoding::NOTDEF && (1..self.glyphs).contains(glyph))
    }

    /// What a viewer finds in any table, of whatever platform and format, once the standard's ways have failed.
    pub fn by_any_table(&self, characters: &[u32]) -> Option<u32> {
        let tables = cmap(&self.data)?;
        let find = |index: usize| {
            let table: CmapSubtable = tables.subtable(index as u16).ok()?;
            characters.iter().filter_map(|code| table.map_codepoint(*code)).find(|glyph| glyph.to_u32() != 0)
        };
        (0..self.cmaps.len()).find_map(find).map(|glyph| glyph.to_u32())
    }

    pub fn outline(&self, glyph: u32) -> Option<Outline> {
        Outline::of_sfnt(&skrifa::FontRef::from_index(&self.data, 0).ok()?, glyph)
    }

    fn subtable(&self, kind: (u16, u16)) -> Option<CmapSubtable<'_>> {
        cmap(&self.data)?.subtable(self.cmaps.iter().position(|one| *one == kind)? as u16).ok()
    }

    fn look_up(&self, kind: (u16, u16), code: u32) -> Option<u32> {
        let glyph = match self.subtable(kind)? {
            CmapSubtable::Format4(table) => in_any_order(&table, code)?,
            table @ (CmapSubtable::Format0(_) | CmapSubtable::Format6(_)) => table.map_codepoint(code)?.to_u32(),
            // veraPDF reads no other format.
            _ => return None,
        };
        Some(glyph).filter(|glyph| *glyph != 0)
    }

    fn own_names(&self) -> Option<HashMap<Vec<u8>, u32>> {
        let post = Post::read(FontData::new(table(&self.data, b"post")?)).ok()?;
        Some(post.glyph_names().map(|(glyph, name)| (name.into(), glyph.to_u32())).collect())
    }
}

/// The file from the start of this table. Subsetters get the lengths wrong, and viewers do not mind.
pub fn table<'a>(data: &'a [u8], tag: &[u8; 4]) -> Option<&'a [u8]> {
    let directory = TableDirectory::read(FontData::new(data)).ok()?;
    let record = directory.table_records().iter().find(|record| record.tag() == Tag::new(tag))?;
    data.get(record.offset() as usize..)
}

/// Whether the file ends before a table that tells of its glyphs.
fn is_cut_off(data: &[u8]) -> bool {
    let records = TableDirectory::read(FontData::new(data)).map_or(&[][..], |directory| directory.table_records());
    records.iter().any(|record| {
        matches!(&record.tag().to_be_bytes(), b"cmap" | b"head" | b"maxp" | b"post")
            && record.length() > 0
            && record.offset() as usize >= data.len()
    })
}

/// The segments should be sorted and apart, which the library relies on. Viewers and veraPDF do not.
fn in_any_order(table: &Cmap4, code: u32) -> Option<u32> {
    let (code, starts, ends) = (u16::try_from(code).ok()?, table.start_code(), table.end_code());
    let segment = starts.iter().zip(ends).rposition(|(start, end)| (start.get()..=end.get()).contains(&code))?;
    let base = match usize::from(table.id_range_offsets().get(segment)?.get()) / 2 {
        0 => code,
        // It counts from its own place, and the glyphs follow the last offset.
        offset => {
            let index = (segment + offset + usize::from(code - starts[segment].get())).checked_sub(starts.len())?;
            Some(table.glyph_id_array().get(index)?.get()).filter(|glyph| *glyph != 0)?
        }
    };
    Some(base.wrapping_add_signed(table.id_delta().get(segment)?.get()).into())
}

fn cmap(data: &[u8]) -> Option<Cmap<'_>> {
    Cmap::read(FontData::new(table(data, b"cmap")?)).ok()
}
