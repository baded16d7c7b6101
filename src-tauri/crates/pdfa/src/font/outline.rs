//! What a viewer draws for a code, also where the font breaks the rules.

use std::borrow::Cow;

use hayro::kurbo::BezPath;
use read_fonts::ps::agl;
use skrifa::instance::{LocationRef, Size};
use skrifa::outline::{DrawSettings, OutlinePen};
use skrifa::{FontRef, GlyphId, MetadataProvider};

use super::encoding::{self, NOTDEF};
use super::{Font, PostScript, Program, TrueType, truetype};

/// In thousandths of the font's size.
#[derive(Clone, Default)]
pub struct Outline(pub BezPath);

impl Outline {
    pub fn of_sfnt(font: &FontRef, glyph: u32) -> Option<Self> {
        let (settings, mut outline) =
            (DrawSettings::unhinted(Size::new(1000.0), LocationRef::default()), Self::default());
        font.outline_glyphs().get(GlyphId::new(glyph))?.draw(settings, &mut outline).ok()?;
        Some(outline)
    }
}

impl OutlinePen for Outline {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to((x, y));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to((x, y));
    }

    fn quad_to(&mut self, control_x: f32, control_y: f32, x: f32, y: f32) {
        self.0.quad_to((control_x, control_y), (x, y));
    }

    fn curve_to(&mut self, first_x: f32, first_y: f32, second_x: f32, second_y: f32, x: f32, y: f32) {
        self.0.curve_to((first_x, first_y), (second_x, second_y), (x, y));
    }

    /// A glyph's contours are closed anyway.
    fn close(&mut self) {}
}

impl<'d> Program<'d> {
    /// Goes by the data, as viewers do, and not by what the font's dictionary says of them.
    pub fn sniff(data: Cow<'d, [u8]>) -> Option<Self> {
        let postscript = match &data[..] {
            [b'O', b'T', b'T', b'O', ..] => PostScript::compact(truetype::table(&data, b"CFF ")?.to_vec().into()),
            [0, 1, 0, 0, ..] | [b't', b'r', b'u', b'e', ..] => return TrueType::read(data).map(Self::TrueType),
            [1, 0, ..] => PostScript::compact(data),
            [0x80, ..] => PostScript::type_1(&without_segments(&data)),
            _ => PostScript::type_1(&data),
        };
        postscript.map(|program| Self::PostScript(Box::new(program)))
    }
}

impl Font<'_> {
    /// The name that a simple font's dictionary gives a code.
    pub fn stated_name(&self, code: u8) -> Option<&[u8]> {
        self.encoding.name(code)
    }

    /// The name by which viewers know a simple font's code, where `program` draws it.
    pub fn name_in<'p>(&'p self, program: Option<&'p Program>, code: u8) -> &'p [u8] {
        match (self.encoding.name(code), program) {
            (Some(NOTDEF), _) if self.base_encoding().is("MacRomanEncoding") => encoding::macintosh_extra(code),
            (Some(name), _) => name,
            (None, Some(Program::PostScript(program))) => program.name_of(code).unwrap_or(NOTDEF),
            (None, _) if self.is_true_type() => encoding::win_ansi(code),
            (None, _) => encoding::standard(code),
        }
    }

    /// The width that the dictionary states; none for a standard font that leaves it to the viewer.
    pub fn stated_width(&self, code: u32) -> Option<f64> {
        if let Some(composite) = &self.composite {
            return Some(composite.width(composite.cmap.cid(code).unwrap_or(0)));
        }
        let (widths, first) = (self.node.get("Widths"), self.node.get("FirstChar").integer().unwrap_or(0));
        let index = i64::from(code).checked_sub(first).and_then(|index| usize::try_from(index).ok());
        let missing = self.node.get("FontDescriptor").get("MissingWidth").number().unwrap_or(0.0);
        widths.is_array().then(|| index.and_then(|index| widths.item(index).number()).unwrap_or(missing))
    }

    /// The outline, which is that of `.notdef` or empty for a missing glyph, and the program's width.
    pub fn drawing(&self, program: &Program, code: u32) -> (Outline, f64) {
        let (outline, width) = match program {
            Program::TrueType(program) => {
                let glyph = self.true_type_glyph(program, code).unwrap_or(0);
                // A code without a name, such as a tab, shows nothing. Any other missing glyph shows its box.
                let is_blank = self.composite.is_none()
                    && glyph == 0
                    && self.node.has("Encoding")
                    && self.name_in(None, code as u8) == NOTDEF;
                (program.outline(glyph).filter(|_| !is_blank), Some(program.width(glyph)))
            }
            Program::PostScript(inner) => {
                let glyph = match &self.composite {
                    Some(composite) => inner.by_cid(composite.cmap.cid(code).unwrap_or(0)).or(Some(0)),
                    None => inner.by_name(self.name_in(Some(program), code as u8)).or(inner.by_name(NOTDEF)),
                };
                (glyph.and_then(|glyph| inner.outline(glyph)), glyph.and_then(|glyph| inner.width(glyph)))
            }
        };
        (outline.unwrap_or_default(), width.unwrap_or(0.0))
    }

    /// The glyph that viewers take for a code.
    pub fn true_type_glyph(&self, program: &TrueType, code: u32) -> Option<u32> {
        if let Some(composite) = &self.composite {
            return composite.glyph_number(composite.cmap.cid(code).unwrap_or(0));
        }
        let name = self.name_in(None, code as u8);
        let (by_name, by_code) = (program.by_name(name), program.by_code_leniently(code as u8));
        let goes_by_code =
            !self.node.has("Encoding") || (self.is_symbolic() && program.cmaps.contains(&TrueType::SYMBOL));
        let character = str::from_utf8(name).ok().and_then(agl::name_to_char).map_or(code, u32::from);
        if goes_by_code { by_code.or(by_name) } else { by_name.or(by_code) }
            .or_else(|| program.by_any_table(&[character, 0xf000 + code]))
    }
}

/// A PFB file's text and binary parts, without their headers.
fn without_segments(mut data: &[u8]) -> Vec<u8> {
    let mut bare = Vec::new();
    while let [0x80, 1 | 2, a, b, c, d, rest @ ..] = data {
        let (segment, after) = rest.split_at(rest.len().min(u32::from_le_bytes([*a, *b, *c, *d]) as usize));
        bare.extend(segment);
        data = after;
    }
    bare
}
