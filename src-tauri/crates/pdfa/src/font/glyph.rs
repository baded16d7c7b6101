//! What a font makes of one character code.

use super::encoding::{self, NOTDEF};
use super::postscript::PostScript;
use super::{Composite, Font, Program, ToUnicode, TrueType};
use crate::Result;

#[derive(Default)]
pub struct Glyph {
    /// Whether the program lacks it.
    pub is_missing: bool,
    /// Whether it is the glyph that stands for a missing one.
    pub is_notdef: bool,
    /// Whether a subset has it, but does not list it.
    pub is_missing_from_char_set: bool,
    pub is_missing_from_cid_set: bool,
    /// Its width by the dictionary and by the program; none without a program.
    pub widths: Option<(f64, f64)>,
    /// The characters that it stands for.
    pub text: Option<String>,
    /// The same as the rules read it, which differs where a run of the Unicode map passes a last byte of FF.
    pub literal_text: Option<String>,
}

/// What a program has for a code.
#[derive(Clone, Copy)]
pub struct Drawn {
    pub is_present: bool,
    /// In thousandths of the font's size; none if the program does not tell.
    pub width: Option<f64>,
}

/// How far into a Type 3 glyph its first operator is looked for, since comments may precede it.
const PROCEDURE_HEAD: usize = 2048;

impl Font<'_> {
    pub fn glyph(&self, code: u32) -> Result<Glyph> {
        let mut glyph = match &self.composite {
            Some(composite) => self.composite_glyph(composite, code),
            None => self.simple_glyph(code as u8)?,
        };
        // Code 0 is commonly left to `.notdef`, of which another rule tells.
        glyph.is_missing &= code != 0 || self.is_type_3();
        let unmapped = glyph.text.clone();
        glyph.text = match &self.to_unicode {
            ToUnicode::None => glyph.text,
            ToUnicode::Identity => Some(char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER).into()),
            ToUnicode::Map(map) => map.text(code).or(unmapped.clone()),
        };
        glyph.literal_text = match &self.to_unicode {
            ToUnicode::Map(map) => map.literal_text(code).or(unmapped),
            _ => glyph.text.clone(),
        };
        Ok(glyph)
    }

    fn composite_glyph(&self, composite: &Composite, code: u32) -> Glyph {
        let cid = composite.cmap.cid(code).unwrap_or(0);
        let text = composite.text_of(cid);
        let Some(program) = &self.program else { return Glyph { text, ..Glyph::default() } };
        let Drawn { is_present, width } = composite.drawn(program, cid);
        Glyph {
            is_missing: !is_present,
            is_notdef: !is_present,
            is_missing_from_char_set: false,
            is_missing_from_cid_set: is_present && self.is_subset() && composite.lists(cid) == Some(false),
            widths: Some((composite.width(cid), width.unwrap_or(composite.default_width))),
            text,
            literal_text: None,
        }
    }

    fn simple_glyph(&self, code: u8) -> Result<Glyph> {
        let name = self.encoding.name(code);
        let mut glyph = Glyph {
            is_notdef: name.map_or(code == 0 && self.is_true_type(), |name| name == NOTDEF),
            text: name.and_then(encoding::text_of),
            ..Glyph::default()
        };
        let drawn = match self.program.as_deref() {
            Some(Program::TrueType(program)) => {
                let goes_by_name = !self.is_symbolic() && self.node.has("Encoding");
                if name.is_none() && goes_by_name {
                    glyph.text = encoding::text_of(encoding::standard(code));
                }
                self.in_true_type(program, code, goes_by_name)
            }
            Some(Program::PostScript(program)) => {
                glyph.text = name.or(program.name_of(code)).and_then(encoding::text_of);
                glyph.is_missing_from_char_set = name.is_some_and(|name| self.fails_to_list(program, name));
                program.drawn_by_name(name.or(program.name_of(code)).unwrap_or_default())
            }
            None if self.is_type_3() => self.in_type_3(code)?,
            None if self.is_standard() && name.is_none() => {
                // The own encodings of these fonts have only names that stand for characters.
                return Ok(Glyph { text: Some(String::new()), ..glyph });
            }
            None => return Ok(glyph),
        };
        let fallback = self.node.get("FontDescriptor").get("MissingWidth").number().unwrap_or(0.0);
        let index = self
            .node
            .get("FirstChar")
            .integer()
            .and_then(|first| usize::try_from(i64::from(code).checked_sub(first)?).ok());
        let stated = index.and_then(|index| self.node.get("Widths").item(index).number());
        glyph.is_missing = !drawn.is_present;
        glyph.widths = Some((stated.unwrap_or(fallback), drawn.width.unwrap_or(fallback)));
        Ok(glyph)
    }

    /// ISO 32000-1 §9.6.6.4.
    fn in_true_type(&self, program: &TrueType, code: u8, goes_by_name: bool) -> Drawn {
        let found = match self.encoding.name(code).filter(|name| *name != NOTDEF) {
            _ if !goes_by_name => program.by_code(code),
            Some(name) => program.by_name(name),
            None => program.by_name(encoding::standard(code)),
        };
        Drawn { is_present: found.is_some(), width: Some(program.width(found.unwrap_or(0))) }
    }

    /// A glyph's procedure begins with its width.
    fn in_type_3(&self, code: u8) -> Result<Drawn> {
        let procedure = self.procedure(code);
        let (data, mut width, mut is_first) = (procedure.data()?.unwrap_or_default(), None, true);
        petschaft_pdf::for_each_operation(&data[..data.len().min(PROCEDURE_HEAD)], |operator, operands| {
            if is_first && matches!(operator, b"d0" | b"d1") {
                width = operands.first().and_then(|operand| operand.as_number());
            }
            is_first = false;
            Ok(())
        })?;
        Ok(Drawn { is_present: !procedure.is_null(), width })
    }

    fn fails_to_list(&self, program: &PostScript, name: &[u8]) -> bool {
        self.is_subset() && program.has(name) && self.char_set.as_ref().is_some_and(|listed| !listed.contains(name))
    }
}
