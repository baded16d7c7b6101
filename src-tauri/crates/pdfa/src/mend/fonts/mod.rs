//! Fonts. A missing one is embedded, and a faulty one is mended in its dictionary, or in its widths, or else made anew from its own outlines.
//!
//! A new program holds just the glyphs that are shown, with the widths that the file states, so no page's content changes.

mod adjust;
pub mod build;
pub mod compact;
pub mod faces;

use std::collections::{BTreeMap, BTreeSet};

use hayro::kurbo::Affine;
use petschaft_pdf::{Object, dict, for_each_operation_at};
use read_fonts::ps::agl;

use self::build::{Label, Letter};
use self::compact::Shape;
use self::faces::Face;
use super::draft::Draft;
use super::{Failure, Note, Result};
use crate::font::{Font, NOTDEF, Program, Programs};
use crate::proof::{Completion, NewFont};
use crate::walk::{Survey, Used};

/// A font, and the rules that it breaks.
pub type Faulty<'s, 'd> = (&'s Used<'d>, BTreeSet<&'static str>);

/// Embeds the missing fonts, and gives the others that break a rule.
pub fn complete<'s, 'd>(
    draft: &mut Draft<'d>,
    survey: &'s Survey<'d>,
    completion: &mut Completion,
) -> Result<Vec<Faulty<'s, 'd>>> {
    let mut faulty = Vec::new();
    for used in &survey.fonts {
        let broken = used.broken_rules()?;
        if broken.is_empty() {
            continue;
        }
        if used.font.file().is_stream() || used.font.is_type_3() {
            blank_nameless(draft, used);
            faulty.push((used, broken));
            continue;
        }
        supply(draft, used)?;
        completion.fonts.insert(used.dictionary.address(), NewFont { codes: used.codes(), was_missing: true });
    }
    Ok(faulty)
}

pub fn mend<'d>(draft: &mut Draft<'d>, faulty: &[Faulty<'_, 'd>], completion: &mut Completion) -> Result<()> {
    for (used, broken) in faulty {
        let mut is_mended = true;
        for rule in broken {
            is_mended &= mend_entry(draft, used, rule);
        }
        if !is_mended && used.font.is_type_3() {
            procedures(draft, used)?;
        } else if !is_mended {
            if !adjust::adjust(draft, used, broken)? {
                remake(draft, used)?;
            }
            completion.fonts.insert(used.dictionary.address(), NewFont { codes: used.codes(), was_missing: false });
        }
    }
    Ok(())
}

/// Viewers show nothing for a TrueType font's tab or line end, and our renderer a box. So the proof is to see a space.
fn blank_nameless<'d>(draft: &mut Draft<'d>, used: &Used<'d>) {
    let (font, codes) = (&used.font, used.codes());
    let nameless = codes.keys().filter(|code| font.is_true_type() && font.name_in(None, **code as u8) == NOTDEF);
    let spaces: Vec<Object> = nameless.flat_map(|code| [(*code as usize).into(), "space".into()]).collect();
    if !spaces.is_empty() && font.node.has("Encoding") {
        let old: Vec<Object> =
            font.node.get("Encoding").get("Differences").items().map(|item| draft.link(item)).collect();
        let encoding =
            dict!("BaseEncoding" => draft.link(font.base_encoding()), "Differences" => [old, spaces].concat());
        draft.set(font.node, "Encoding", encoding);
    }
}

/// False if no entry of a dictionary can meet this rule.
fn mend_entry<'d>(draft: &mut Draft<'d>, used: &Used<'d>, rule: &str) -> bool {
    let (font, descriptor) = (used.font.node, used.font.node.get("FontDescriptor"));
    match (rule, &used.font.composite) {
        ("6.2.11.2-1", _) => draft.set(font, "Type", "Font"),
        ("6.2.11.2-3", _) => draft.set(font, "BaseFont", "Unnamed"),
        // The sweep over all dictionaries has mended the name.
        ("6.1.8-1", _) => {}
        ("6.2.11.4.2-1", _) => draft.remove(descriptor, "CharSet"),
        ("6.2.11.4.2-2", _) => draft.remove(descriptor, "CIDSet"),
        ("6.2.11.3.2-1", _) => draft.set(font, "CIDToGIDMap", "Identity"),
        ("6.2.11.3.3-2", Some(composite)) => draft.set(composite.encoding, "WMode", composite.cmap.mode),
        ("6.2.11.3.1-1", Some(composite)) => {
            let Some((_, wanted)) = composite.collections() else { return true };
            let (registry, ordering) = (Object::string(wanted.name.0), Object::string(wanted.name.1));
            let collection = dict!("Registry" => registry, "Ordering" => ordering, "Supplement" => wanted.supplement);
            draft.set(font, "CIDSystemInfo", collection);
        }
        _ => return false,
    }
    true
}

/// A program that cannot be read stays, and the check then names it.
fn remake<'d>(draft: &mut Draft<'d>, used: &Used<'d>) -> Result<()> {
    let font = &used.font;
    let Some(program) = font.file().data()?.and_then(Program::sniff) else { return Ok(()) };
    let letter = |code: u32| {
        let (outline, own_width) = font.drawing(&program, code);
        let shape = Shape { outline, width: font.stated_width(code).unwrap_or(own_width) };
        (code, Letter { name: font.name_in(Some(&program), code as u8).to_vec(), shape })
    };
    let label = Label::new(&String::from_utf8_lossy(font.name()), font.node.get("FontDescriptor"), None);
    Ok(build::replace(draft, used, &label, used.codes().into_keys().map(letter).collect())?)
}

/// Text that cannot be seen, as under a scan, gets empty glyphs and needs no typeface.
fn supply<'d>(draft: &mut Draft<'d>, used: &Used<'d>) -> Result<()> {
    let font = Font::read(used.dictionary, true, &mut Programs::default())?;
    let (missing, codes) = (String::from_utf8_lossy(font.name()).into_owned(), used.codes());
    let (face, mut letters) = (Face::for_font(&font, &missing), BTreeMap::new());
    for (&code, &is_visible) in &codes {
        let (name, shape) = match &face {
            Some(face) => stand_in(&font, face, code)?,
            None => (font.name_in(None, code as u8).to_vec(), None),
        };
        let mut shape = match shape {
            None if is_visible => return Err(Failure::Font(missing)),
            shape => shape.unwrap_or_default(),
        };
        let standard = face
            .as_ref()
            .and_then(|face| face.standard_shape(&name))
            .filter(|_| name != NOTDEF)
            .map(|shape| shape.width);
        let width = font.stated_width(code).or(standard).unwrap_or(shape.width.round());
        // A wider letter is narrowed to fit. A narrower one is not stretched far, since the room may be for spacing.
        let stretch = if width > 0.0 && shape.width > 0.0 { (width / shape.width).clamp(0.5, 1.2) } else { 1.0 };
        shape.outline.0.apply_affine(Affine::scale_non_uniform(stretch, 1.0));
        let outline = if is_visible { shape.outline } else { Default::default() };
        letters.insert(code, Letter { name, shape: Shape { outline, width } });
    }
    let face = face.filter(|_| codes.values().any(|is_visible| *is_visible));
    let name = face.as_ref().map_or(&missing, |face| &face.name);
    let label = Label::new(name, font.node.get("FontDescriptor"), face.as_ref().and_then(|face| face.extent));
    build::replace(draft, used, &label, letters)?;
    if let Some(face) = face {
        draft.note(Note::Font { missing, embedded: face.name, is_alike: face.is_alike });
    }
    Ok(())
}

/// A code's name, and its shape in `face` if that has one.
fn stand_in(font: &Font, face: &Face, code: u32) -> Result<(Vec<u8>, Option<Shape>)> {
    if let Some(composite) = &font.composite {
        let is_blank = composite.cmap.cid(code).unwrap_or(0) == 0;
        let text = font.glyph(code)?.text.filter(|text| !text.is_empty());
        return Ok((
            Vec::new(),
            if is_blank { Some(Shape::default()) } else { text.and_then(|text| letters(face, &text)) },
        ));
    }
    let (code, name) = (code as u8, font.name_in(None, code as u8));
    if let Some(program) = face.standard.as_ref().filter(|_| face.is_pictorial()) {
        let stated = font.stated_name(code).filter(|name| program.has(name) && font.base_encoding().is_null());
        let name = stated.or(face.own_names.get(&code).map(Vec::as_slice)).unwrap_or(NOTDEF);
        let shape = if name == NOTDEF { (code < b' ').then(Shape::default) } else { face.standard_shape(name) };
        return Ok((name.to_vec(), shape));
    }
    let shape = match agl::name_to_chars(&String::from_utf8_lossy(name)).collect::<String>() {
        _ if face.is_pictorial() => face.shape(&char::from(code).to_string()),
        _ if name == NOTDEF => Some(Shape::default()),
        text if text.is_empty() => None,
        text => letters(face, &text),
    };
    Ok((name.to_vec(), shape))
}

/// A tab or a line's end shows nothing. A character for private use means something else in each font.
fn letters(face: &Face, text: &str) -> Option<Shape> {
    let is_private = text.contains(|sign| ('\u{e000}'..='\u{f8ff}').contains(&sign));
    face.shape(&text.replace(char::is_control, "")).filter(|_| !is_private || face.is_pictorial())
}

/// Gives a Type 3 font's glyphs the widths that its dictionary states, and an empty glyph where one is missing.
fn procedures<'d>(draft: &mut Draft<'d>, used: &Used<'d>) -> Result<()> {
    let font = &used.font;
    for code in used.codes().into_keys() {
        let Some((stated, drawn)) = font.glyph(code)?.widths else { continue };
        let procedure = font.procedure(code as u8);
        if let Some(name) = font.stated_name(code as u8).filter(|_| procedure.is_null()) {
            let empty = draft.add_stream(Default::default(), format!("{stated} 0 d0").as_bytes());
            draft.set(font.node.get("CharProcs"), name, empty);
        } else if (stated - drawn).abs() > 1.0 {
            let (old, mut new) = (procedure.data()?.unwrap_or_default(), None);
            for_each_operation_at(&old, |operator, operands, place| {
                if new.is_none() && matches!(operator, b"d0" | b"d1") {
                    let rest: String =
                        operands.iter().skip(1).filter_map(Object::as_number).map(|one| format!(" {one}")).collect();
                    new = Some(
                        [
                            format!("{stated}{rest} ").as_bytes(),
                            operator,
                            b"\n",
                            &old[..place.start],
                            &old[place.end..],
                        ]
                        .concat(),
                    );
                }
                Ok(())
            })?;
            if let Some(new) = new {
                draft.set_data(procedure, &new);
            }
        }
    }
    Ok(())
}
