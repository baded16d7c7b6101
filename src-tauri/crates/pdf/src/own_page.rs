//! Reads back a Verbal page that [`crate::append_verbal_page`] added, whatever was appended after it.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;

use crate::content::for_each_operation;
use crate::document::Document;
use crate::object::Object;
use crate::text::Paragraph;

/// The page's key in `PieceInfo` (ISO 32000-1 §14.5).
pub(crate) const PIECE: &str = "Petschaft";

/// A Verbal page that this program set.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct OwnPage {
    /// With a line feed after each line.
    pub text: String,
    /// The private data that it was given; none on a page of the first release.
    pub mark: Option<String>,
    /// The index of the revision that added it.
    pub revision: usize,
}

impl OwnPage {
    /// Whether its text is that of these paragraphs, wherever the lines break.
    pub fn shows(&self, paragraphs: &[Paragraph]) -> bool {
        let is_set = |letter: &char| !letter.is_whitespace() && !matches!(letter, '\u{feff}' | '\u{ad}');
        let expected = paragraphs.iter().flat_map(|paragraph| paragraph.text.nfc());
        self.text.chars().filter(is_set).eq(expected.filter(is_set))
    }
}

impl Document<'_> {
    /// The last page, if it is such a page.
    pub fn own_page(&self) -> Option<OwnPage> {
        if self.revisions().len() < 2 {
            return None;
        }
        let pages = self.pages().ok()?;
        let page = self.object(pages.last()?.id);
        let resources = self.get(page, "Resources");
        if self.get(self.get(resources, "ColorSpace"), "Ink").is_null() {
            return None;
        }
        let is_earlier = |index: &usize| {
            let then = Document::parse(&self.bytes()[..self.revisions()[*index].end]).and_then(|then| then.pages());
            then.is_ok_and(|then| then.len() < pages.len())
        };
        Some(OwnPage {
            revision: 1 + (0..self.revisions().len() - 1).rev().find(is_earlier)?,
            mark: self.get(self.get(self.get(page, "PieceInfo"), PIECE), "Private").as_text(),
            text: self.shown_text(page, self.get(resources, "Font"))?,
        })
    }

    /// Knows only the operators that our typesetter writes.
    fn shown_text(&self, page: &Object, fonts: &Object) -> Option<String> {
        let mut maps = HashMap::new();
        for name in ["F0", "F1"] {
            maps.insert(name.as_bytes(), self.characters(self.get(fonts, name)).unwrap_or_default());
        }
        let mut text = String::new();
        let mut current = None;
        let show = |operator: &[u8], operands: &[Object]| {
            match (operator, operands.first()) {
                (b"Tf", Some(name)) => current = name.as_name().and_then(|name| maps.get(name)),
                (b"Tj", Some(string)) => {
                    for code in string.as_bytes().unwrap_or_default().chunks(2) {
                        text += current.and_then(|map| map.get(code)).map_or("\u{fffd}", String::as_str);
                    }
                    text.push('\n');
                }
                _ => {}
            }
            Ok(())
        };
        for_each_operation(&self.stream_data(self.get(page, "Contents")).ok()?, show).ok()?;
        Some(text)
    }

    /// The font's `ToUnicode` map.
    fn characters(&self, font: &Object) -> Option<HashMap<Vec<u8>, String>> {
        let mut characters = HashMap::new();
        let read = |operator: &[u8], operands: &[Object]| {
            if operator == b"endbfchar" {
                for pair in operands.chunks_exact(2) {
                    let (units, _) = pair[1].as_bytes().unwrap_or_default().as_chunks();
                    let units: Vec<u16> = units.iter().copied().map(u16::from_be_bytes).collect();
                    let code = pair[0].as_bytes().unwrap_or_default();
                    characters.insert(code.to_vec(), String::from_utf16_lossy(&units));
                }
            }
            Ok(())
        };
        for_each_operation(&self.stream_data(self.get(font, "ToUnicode")).ok()?, read).ok()?;
        Some(characters)
    }
}
