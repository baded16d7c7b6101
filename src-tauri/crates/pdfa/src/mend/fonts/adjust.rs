//! Mends a TrueType font and keeps its outlines and hints: the program gets the file's widths, and `.notdef` another CID.

use std::collections::{BTreeMap, BTreeSet};

use petschaft_pdf::{Object, dict};
use read_fonts::types::Tag;
use read_fonts::{FontRef, TableProvider};

use super::build;
use crate::Result;
use crate::font::TrueType;
use crate::mend::draft::Draft;
use crate::walk::Used;

const WIDTHS: &str = "6.2.11.5-1";
/// What a composite font may break besides: `.notdef`, a missing glyph, `CIDToGIDMap` and `CIDSet`.
const OF_CIDS: [&str; 4] = ["6.2.11.8-1", "6.2.11.4.1-2", "6.2.11.3.2-1", "6.2.11.4.2-2"];

/// False if that is not enough for the `broken` rules.
pub fn adjust<'d>(draft: &mut Draft<'d>, used: &Used<'d>, broken: &BTreeSet<&str>) -> Result<bool> {
    let font = &used.font;
    let is_in_reach = |rule: &&str| *rule == WIDTHS || (font.composite.is_some() && OF_CIDS.contains(rule));
    let Some(program) = font.true_type().filter(|_| broken.iter().all(is_in_reach)) else { return Ok(false) };
    let (mut glyphs, mut widths) = (BTreeMap::new(), BTreeMap::new());
    for (code, is_visible) in used.codes() {
        let glyph = font.true_type_glyph(program, code).filter(|glyph| *glyph < program.glyphs);
        let Some((glyph, width)) = glyph.zip(font.stated_width(code)) else { return Ok(false) };
        glyphs.insert(code, (glyph as u16, width));
        // One glyph cannot have two widths.
        if is_visible && widths.insert(glyph, width).is_some_and(|other| other != width) {
            return Ok(false);
        }
    }
    widths.retain(|glyph, width| (program.width(*glyph) - *width).abs() > 0.99);
    let mut descriptor = draft.copy(font.node.get("FontDescriptor")).with("CIDSet", Object::Null);
    if !widths.is_empty() {
        let Some(data) = with_widths(&font.file().data()?.unwrap_or_default(), program, &widths) else {
            return Ok(false);
        };
        descriptor = descriptor
            .with("FontFile3", Object::Null)
            .with("FontFile2", draft.add_stream(dict!("Length1" => data.len()), &data));
    }
    let mut own = draft.copy(font.node).with("FontDescriptor", draft.add(descriptor));
    if font.composite.is_some() {
        let (cids, encoding) = build::cids(draft, used);
        let (mut map, mut stated) =
            (vec![[0; 2]; cids.values().max().map_or(0, |cid| usize::from(*cid) + 1)], BTreeMap::new());
        for (code, cid) in cids {
            map[usize::from(cid)] = glyphs[&code].0.to_be_bytes();
            stated.insert(usize::from(cid), glyphs[&code].1);
        }
        let stated: Vec<Object> =
            stated.into_iter().flat_map(|(cid, width)| [cid.into(), vec![width.into()].into()]).collect();
        let descendant =
            own.with("W", stated).with("CIDToGIDMap", draft.add_stream(Default::default(), map.as_flattened()));
        own =
            draft.copy(used.dictionary).with("Encoding", encoding).with("DescendantFonts", vec![draft.add(descendant)]);
    }
    draft.replace(used.dictionary, own);
    Ok(true)
}

/// The program with a new `hmtx` table at its end. None if its units are too coarse for these widths.
fn with_widths(old: &[u8], program: &TrueType, widths: &BTreeMap<u32, f64>) -> Option<Vec<u8>> {
    let font = FontRef::new(old).ok()?;
    let (metrics, units) = (font.hmtx().ok()?, f64::from(font.head().ok()?.units_per_em()));
    let mut table = Vec::new();
    for glyph in 0..program.glyphs {
        let advance =
            widths.get(&glyph).map_or(metrics.advance(glyph.into())?, |width| (width * units / 1000.0).round() as u16);
        if widths.get(&glyph).is_some_and(|width| (f64::from(advance) * 1000.0 / units - width).abs() > 0.99) {
            return None;
        }
        table.extend([advance.to_be_bytes(), metrics.side_bearing(glyph.into()).unwrap_or(0).to_be_bytes()].concat());
    }
    let records = font.table_directory.table_records();
    let index = |tag: &[u8; 4]| records.iter().position(|record| record.tag() == Tag::new(tag));
    let mut new = old.to_vec();
    new.resize(old.len().next_multiple_of(4), 0);
    // The directory's records follow its 12 bytes. Each has a tag, a checksum, an offset and a length.
    let sum = table.as_chunks().0.iter().fold(0u32, |sum, word| sum.wrapping_add(u32::from_be_bytes(*word)));
    let record = [sum, new.len() as u32, table.len() as u32].map(u32::to_be_bytes);
    new.get_mut(12 + 16 * index(b"hmtx")? + 4..)?.get_mut(..12)?.copy_from_slice(record.as_flattened());
    let count_at = records[index(b"hhea")?].offset() as usize + 34;
    new.get_mut(count_at..count_at + 2)?.copy_from_slice(&(program.glyphs as u16).to_be_bytes());
    new.extend(table);
    Some(new)
}
