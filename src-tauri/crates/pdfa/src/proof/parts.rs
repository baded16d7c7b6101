//! Whether all that a page is drawn from is the same in two files.

use std::collections::hash_map::Entry;
use std::collections::{BTreeSet, HashMap, HashSet};

use petschaft_pdf::Object;

use super::{Completion, NewFont};
use crate::Result;
use crate::font::{Font, NOTDEF, Programs};
use crate::node::{Address, Node, is_among};

pub struct Parts<'c> {
    completion: &'c Completion,
    /// The pairs that have been found the same.
    same: HashSet<(Address, Address)>,
    /// For each font with a new program, whether it keeps its text and widths.
    fonts: HashMap<Address, bool>,
    has_lost_smoothing: bool,
    has_new_outlines: bool,
}

/// Entries that no viewer draws by, or that are compared otherwise.
const UNDRAWN: &str = "Type Length Filter DecodeParms DL Metadata PieceInfo Parent P AF OPI Alternates Interpolate \
                       CharSet CIDSet HT HTP OPM";
/// The entries whose keys are names of the author's choosing.
const TABLES: &str = "Font XObject Pattern Shading ExtGState ColorSpace Properties CharProcs";
/// A picture with fewer pixels on its long side may be enlarged, and then shows whether it is smoothed.
const FINE_PIXELS: i64 = 1000;

impl<'c> Parts<'c> {
    pub fn new(completion: &'c Completion) -> Self {
        Self {
            completion,
            same: HashSet::new(),
            fonts: HashMap::new(),
            has_lost_smoothing: false,
            has_new_outlines: false,
        }
    }

    /// Leaves out the annotations.
    pub fn page(&mut self, old: Node, new: Node) -> Result<bool> {
        let mut is_same = true;
        for key in ["MediaBox", "CropBox", "Rotate", "Resources"] {
            is_same &= self.are_same(old.inherited(key), new.inherited(key))?;
        }
        for key in ["Contents", "Group", "UserUnit"] {
            is_same &= self.are_same(old.get(key), new.get(key))?;
        }
        Ok(is_same)
    }

    /// Whether a coarse picture has lost its smoothing since the last call.
    pub fn take_smoothing(&mut self) -> bool {
        std::mem::take(&mut self.has_lost_smoothing)
    }

    /// Whether a font has been met since the last call whose text is the same, but whose look only drawing can prove.
    pub fn take_new_outlines(&mut self) -> bool {
        std::mem::take(&mut self.has_new_outlines)
    }

    pub fn are_same(&mut self, old: Node, new: Node) -> Result<bool> {
        let (mut pending, mut met) = (vec![(old, new, false)], HashSet::new());
        while let Some((old, new, is_table)) = pending.pop() {
            let pair = (old.address(), new.address());
            let is_compound = old.is_dict() || old.is_array();
            if is_compound && (self.same.contains(&pair) || !met.insert(pair)) {
                continue;
            }
            let is_alike = match (old.object, new.object) {
                _ if self.completion.fonts.contains_key(&pair.0) => self.font(old, new)?,
                (Object::Array(these), Object::Array(those)) => {
                    pending.extend(old.items().zip(new.items()).map(|(old, new)| (old, new, false)));
                    these.len() == those.len()
                }
                (Object::Dict(_) | Object::Null, Object::Dict(_)) | (Object::Stream(..), Object::Stream(..)) => {
                    let keys: BTreeSet<&[u8]> =
                        old.entries().map(|(key, _)| key).chain(new.entries().map(|(key, _)| key)).collect();
                    for key in keys.into_iter().filter(|key| !is_neutral(key, old.get(key), new.get(key), is_table)) {
                        pending.push((old.get(key), new.get(key), !is_table && is_among(key, TABLES)));
                    }
                    let is_coarse = ["Width", "Height"].iter().all(|key| old.get(key).integer() < Some(FINE_PIXELS));
                    self.has_lost_smoothing |= is_coarse && old.get("Interpolate").is_true() && !new.has("Interpolate");
                    !old.is_stream() || self.have_same_data(old, new)?
                }
                // `lopdf` keeps seven digits of a real.
                _ => match (old.number(), new.number()) {
                    (Some(one), Some(other)) => (one - other).abs() <= one.abs() * 1e-6 + 1e-30,
                    _ => old.object == new.object || (old.text().is_some() && old.text() == new.text()),
                },
            };
            if !is_alike {
                return Ok(false);
            }
        }
        // The next page that uses such a font must be drawn too.
        if !self.has_new_outlines {
            self.same.extend(met);
        }
        Ok(true)
    }

    fn font(&mut self, old: Node, new: Node) -> Result<bool> {
        let font = &self.completion.fonts[&old.address()];
        self.has_new_outlines |= !font.was_missing && font.codes.values().any(|is_visible| *is_visible);
        Ok(match self.fonts.entry(old.address()) {
            Entry::Occupied(known) => *known.get(),
            Entry::Vacant(free) => *free.insert(stands_in(old, new, font)?),
        })
    }

    fn have_same_data(&mut self, old: Node, new: Node) -> Result<bool> {
        let is_stored_alike =
            old.get("Filter").one_or_many().map(Node::name).eq(new.get("Filter").one_or_many().map(Node::name))
                && old.document.stored_data(old.object)? == new.document.stored_data(new.object)?;
        if is_stored_alike {
            return self.are_same(old.get("DecodeParms"), new.get("DecodeParms"));
        }
        Ok(old.data()?.zip(new.data()?).is_some_and(|(one, other)| one == other))
    }
}

/// Whether a change of this entry leaves the look as it is.
fn is_neutral(key: &[u8], old: Node, new: Node, is_table: bool) -> bool {
    match key {
        // These say what viewers assume anyway.
        b"DefaultRGB" | b"DefaultCMYK" => old.is_null(),
        _ if is_table => false,
        b"CIDToGIDMap" => old.is_null() && new.is("Identity"),
        b"TR" | b"TR2" => new.is_null() && old.is_among("Identity Default"),
        _ => is_among(key, UNDRAWN),
    }
}

/// Whether the new font gives each of these codes the old one's text and width, and draws what can be seen.
fn stands_in(old: Node, new: Node, font: &NewFont) -> Result<bool> {
    let (old, new) =
        (Font::read(old, true, &mut Programs::default())?, Font::read(new, true, &mut Programs::default())?);
    let Some(program) = &new.program else { return Ok(false) };
    for (&code, &is_visible) in &font.codes {
        let keeps_width = old
            .stated_width(code)
            .is_none_or(|width| new.stated_width(code).is_some_and(|own| (own - width).abs() < 0.01));
        let text = old.glyph(code)?.text.filter(|text| !text.is_empty() && text != "\0");
        let name = new.stated_name(code as u8).unwrap_or(NOTDEF);
        let is_pictorial = old.name().starts_with(b"Symbol") || old.name().ends_with(b"Dingbats");
        // A second glyph of one name has an ending, which our check does not read past.
        let keeps_text = text.is_none()
            || text == new.glyph(code)?.text
            || is_pictorial
            || old.stated_name(code as u8) == name.split(|byte| *byte == b'.').next();
        let is_letter = text.map_or(is_pictorial && code > 32, |text| text.chars().any(char::is_alphanumeric));
        if !keeps_width
            || !keeps_text
            || (font.was_missing && is_visible && is_letter && new.drawing(program, code).0.0.is_empty())
        {
            return Ok(false);
        }
    }
    Ok(true)
}
