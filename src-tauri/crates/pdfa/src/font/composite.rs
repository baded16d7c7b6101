//! What a composite font has beyond a simple one: codes lead to CIDs, and CIDs to glyphs (ISO 32000-1 §9.7).

use std::borrow::Cow;
use std::cell::OnceCell;

use petschaft_pdf::Object;

use super::cmap::{CMap, Ranges};
use super::glyph::Drawn;
use super::{Program, predefined};
use crate::Result;
use crate::headers::field;
use crate::node::Node;

pub struct Composite<'d> {
    /// The CMap's name or stream.
    pub encoding: Node<'d>,
    pub cmap: CMap,
    pub cid_set: Option<Cow<'d, [u8]>>,
    pub default_width: f64,
    widths: Ranges<Width<'d>>,
    /// Two bytes for each CID; none if the CID is the glyph's number.
    glyph_map: Option<Cow<'d, [u8]>>,
    collection: Option<Collection>,
    characters: OnceCell<Option<hayro_cmap::CMap>>,
}

/// A character collection, such as Adobe-Japan1-4.
#[derive(Clone)]
pub struct Collection {
    /// The registry and the ordering.
    pub name: (Vec<u8>, Vec<u8>),
    pub supplement: i64,
}

enum Width<'d> {
    Same(f64),
    /// An array with one for each CID.
    Each(Node<'d>),
}

const LAST_CID: u32 = 0xffff;

impl<'d> Composite<'d> {
    pub fn read(encoding: Node<'d>, descendant: Node<'d>) -> Result<Self> {
        Ok(Self {
            encoding,
            cmap: CMap::read(encoding)?,
            cid_set: descendant.get("FontDescriptor").get("CIDSet").data()?,
            default_width: descendant.get("DW").number().unwrap_or(1000.0),
            widths: widths(descendant.get("W")),
            glyph_map: descendant.get("CIDToGIDMap").data()?,
            collection: Collection::read(descendant),
            characters: OnceCell::new(),
        })
    }

    pub fn is_identity(&self) -> bool {
        self.encoding.get("CMapName").or(self.encoding).is_among("Identity-H Identity-V")
    }

    /// Those of the font and of its CMap, if both name one.
    pub fn collections(&self) -> Option<(&Collection, Collection)> {
        self.collection.as_ref().zip(predefined::collection(self.encoding.name()).or(Collection::read(self.encoding)))
    }

    /// Whether `CIDSet`, if there is one, lists just the CIDs that the program has.
    pub fn has_exact_cid_set(&self, program: &Program) -> bool {
        let Some(set) = &self.cid_set else { return true };
        // Glyphs at the end that share one width need not be listed.
        let must_list = match (program, &self.glyph_map) {
            (Program::TrueType(program), None) => program.own_widths().saturating_sub(1),
            (Program::TrueType(_), Some(map)) => (map.len() / 2).min(LAST_CID as usize) as u32,
            (Program::PostScript(program), _) => program.highest_cid(),
        };
        let last = must_list.max(set.len().saturating_mul(8).min(LAST_CID as usize) as u32);
        (1..=last).all(|cid| match self.has(program, cid) {
            true => cid > must_list || self.lists(cid) == Some(true),
            false => self.lists(cid) == Some(false),
        })
    }

    /// Whether `CIDSet` lists it; none if there is no such set.
    pub(super) fn lists(&self, cid: u32) -> Option<bool> {
        Some(self.cid_set.as_ref()?.get(cid as usize / 8).is_some_and(|byte| byte & (0x80 >> (cid % 8)) != 0))
    }

    pub fn width(&self, cid: u32) -> f64 {
        match self.widths.get(cid) {
            Some((Width::Same(width), _)) => *width,
            Some((Width::Each(widths), index)) => widths.item(index as usize).number().unwrap_or(self.default_width),
            None => self.default_width,
        }
    }

    pub(super) fn drawn(&self, program: &Program, cid: u32) -> Drawn {
        let width = match program {
            Program::TrueType(program) => Some(program.width(self.glyph_number(cid).unwrap_or(0))),
            Program::PostScript(program) => program.by_cid(cid).and_then(|glyph| program.width(glyph)),
        };
        Drawn { is_present: self.has(program, cid), width }
    }

    /// The characters of a CID in one of Adobe's public collections.
    pub(super) fn text_of(&self, cid: u32) -> Option<String> {
        let characters = self.characters.get_or_init(|| predefined::characters(self.collection.as_ref()?));
        Some(match characters.as_ref()?.lookup_bf_string(cid)? {
            hayro_cmap::BfString::Char(character) => character.into(),
            hayro_cmap::BfString::String(text) => text,
        })
    }

    fn has(&self, program: &Program, cid: u32) -> bool {
        cid != 0
            && match program {
                Program::TrueType(program) => self.glyph_number(cid).is_some_and(|glyph| glyph < program.glyphs),
                Program::PostScript(program) => program.by_cid(cid).is_some(),
            }
    }

    pub(super) fn glyph_number(&self, cid: u32) -> Option<u32> {
        let Some(map) = &self.glyph_map else { return Some(cid) };
        Some(u16::from_be_bytes(field(map, (cid as usize).checked_mul(2)?)?).into())
    }
}

impl Collection {
    fn read(owner: Node) -> Option<Self> {
        let info = owner.get("CIDSystemInfo").one_or_many().next()?;
        let name = (info.get("Registry").bytes()?.to_vec(), info.get("Ordering").bytes()?.to_vec());
        Some(Self { name, supplement: info.get("Supplement").integer().unwrap_or(0) })
    }
}

/// Reads `W`, whose entries are `first [widths]` or `first last width`. Where they overlap, the first kind counts.
fn widths(array: Node<'_>) -> Ranges<Width<'_>> {
    // veraPDF takes a real number as the first CID, but not as the last.
    let cid = |node: Node| node.number().filter(|cid| *cid >= 0.0).map(|cid| cid as u32);
    let (mut widths, mut lists, mut items) = (Ranges::default(), Vec::new(), array.items());
    while let (Some(first), Some(second)) = (items.next().and_then(cid), items.next()) {
        if let Some(more) = second.object.items().len().checked_sub(1) {
            lists.push((first, first.saturating_add(more as u32), second));
        } else if matches!(second.object, Object::Integer(_))
            && let Some(last) = cid(second)
            && let Some(width) = items.next().and_then(Node::number)
        {
            widths.insert(first, last, Width::Same(width));
        }
    }
    for (first, last, list) in lists {
        widths.insert(first, last, Width::Each(list));
    }
    widths
}
