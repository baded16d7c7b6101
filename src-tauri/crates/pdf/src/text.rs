//! Breaks paragraphs into lines, and shows them.

use unicode_bidi::{BidiClass, ParagraphBidiInfo, bidi_class};
use unicode_normalization::UnicodeNormalization;

use crate::dict;
use crate::error::{Error, Result};
use crate::font::Font;
use crate::image::calibrated_rgb;
use crate::object::Dict;
use crate::page::Rect;
use crate::writer::Writer;

/// An empty paragraph is a gap of half a line.
#[derive(Debug, Clone, PartialEq)]
pub struct Paragraph {
    pub text: String,
    pub size: f64,
    pub bold: bool,
}

#[derive(Clone)]
pub(crate) struct Line {
    /// The index of its paragraph.
    pub paragraph: usize,
    style: Paragraph,
    left: f64,
    baseline: f64,
}

pub(crate) struct Typesetter {
    /// Regular, then bold.
    fonts: [Font; 2],
}

const LEADING: f64 = 1.35;

/// Whether the character is of a script that runs from right to left.
pub fn runs_leftward(character: char) -> bool {
    matches!(bidi_class(character), BidiClass::R | BidiClass::AL)
}

/// The line's characters from left to right (Unicode Annex 9).
fn in_visual_order(line: &str) -> String {
    if !line.chars().any(runs_leftward) {
        return line.to_owned();
    }
    let info = ParagraphBidiInfo::new(line, None);
    let (levels, runs) = info.visual_runs(0..line.len());
    let mirrored = |sign: char| "()[]{}<>".find(sign).map_or(sign, |at| char::from(b")(][}{><"[at]));
    let ordered = |run: std::ops::Range<usize>| match levels[run.start].is_rtl() {
        true => line[run].chars().rev().map(mirrored).collect(),
        false => line[run].to_owned(),
    };
    runs.into_iter().map(ordered).collect()
}

impl Paragraph {
    pub fn plain(text: impl Into<String>, size: f64) -> Self {
        Self { text: text.into(), size, bold: false }
    }

    pub fn bold(text: impl Into<String>, size: f64) -> Self {
        Self { text: text.into(), size, bold: true }
    }

    /// With `�` for every character that the font lacks, for text that must not be refused.
    pub fn lossy(self) -> Self {
        let font = Font::new(self.bold);
        let shown =
            |character: char| if character.is_whitespace() || font.has(character) { character } else { '\u{fffd}' };
        Self { text: self.text.nfc().map(shown).collect(), ..self }
    }

    pub(crate) fn scaled(&self, scale: f64) -> Self {
        Self { size: self.size * scale, ..self.clone() }
    }
}

impl Typesetter {
    pub fn new() -> Self {
        Self { fonts: [Font::new(false), Font::new(true)] }
    }

    /// Lays out text that must fit into `area`.
    pub fn fit(&self, paragraphs: &[Paragraph], area: Rect) -> Result<Vec<Line>> {
        let mut pages = self.flow(paragraphs, area)?.into_iter();
        let first = pages.next().unwrap_or_default();
        match pages.map(|page| page.len()).sum() {
            0 => Ok(first),
            excess_lines => Err(Error::TextTooLong { excess_lines }),
        }
    }

    /// Lays out text over as many copies of `area` as it takes.
    pub fn flow(&self, paragraphs: &[Paragraph], area: Rect) -> Result<Vec<Vec<Line>>> {
        let (mut pages, mut lines, mut used) = (Vec::new(), Vec::new(), 0.0);
        for (index, paragraph) in paragraphs.iter().enumerate() {
            let height = paragraph.size * LEADING;
            let texts = self.wrap(paragraph, area.width)?;
            if texts.is_empty() {
                used += height / 2.0;
            }
            for text in texts {
                if used + height > area.height {
                    pages.push(std::mem::take(&mut lines));
                    used = 0.0;
                }
                let baseline = area.bottom + area.height - used - paragraph.size;
                let style = Paragraph { text, size: paragraph.size, bold: paragraph.bold };
                lines.push(Line { paragraph: index, style, left: area.left, baseline });
                used += height;
            }
        }
        pages.push(lines);
        Ok(pages)
    }

    /// The operators that draw `lines` in black.
    pub fn show(&mut self, lines: &[Line]) -> String {
        let mut content = String::from("BT /Ink cs 0 0 0 sc\n");
        for Line { style, left, baseline, .. } in lines {
            let font = usize::from(style.bold);
            let digits = self.fonts[font].encode(&in_visual_order(&style.text));
            content += &format!("/F{font} {:.2} Tf 1 0 0 1 {left:.2} {baseline:.2} Tm <{digits}> Tj\n", style.size);
        }
        content + "ET\n"
    }

    /// Embeds what [`Typesetter::show`] has used.
    pub fn resources(&self, writer: &mut Writer) -> Result<Dict> {
        let mut fonts = Dict::default();
        for (index, font) in self.fonts.iter().enumerate().filter(|(_, font)| font.is_used()) {
            fonts.set(format!("F{index}"), font.write(writer)?);
        }
        Ok(dict!("Font" => fonts, "ColorSpace" => dict!("Ink" => calibrated_rgb())))
    }

    /// Breaks at spaces, and within a word only if it is wider than a line.
    fn wrap(&self, paragraph: &Paragraph, width: f64) -> Result<Vec<String>> {
        let font = &self.fonts[usize::from(paragraph.bold)];
        let (limit, space) = (width / paragraph.size, font.width(" ")?);
        let text: String =
            paragraph.text.nfc().filter(|&character| !matches!(character, '\u{feff}' | '\u{ad}')).collect();
        let (mut lines, mut line, mut used) = (Vec::new(), String::new(), 0.0);
        for word in text.split_ascii_whitespace() {
            if !line.is_empty() && used + space + font.width(word)? > limit {
                lines.push(std::mem::take(&mut line));
                used = 0.0;
            }
            for character in (!line.is_empty()).then_some(' ').into_iter().chain(word.chars()) {
                let advance = font.width(character.encode_utf8(&mut [0; 4]))?;
                if !line.is_empty() && used + advance > limit + 1e-6 {
                    lines.push(std::mem::take(&mut line));
                    used = 0.0;
                }
                line.push(character);
                used += advance;
            }
        }
        lines.extend((!line.is_empty()).then_some(line));
        Ok(lines)
    }
}
