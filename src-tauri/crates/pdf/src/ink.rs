//! Whether a part of a page holds writing or drawing, as against a scanner's grey and specks.

use hayro::kurbo;

use crate::blots::marks;
use crate::document::Document;
use crate::error::Result;
use crate::object::Object;
use crate::page::{Page, Rect};
use crate::render::{Bitmap, Renderer};

/// What a part of a page holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ink {
    /// Paper, of whatever shade, and specks.
    None,
    Some,
    /// Nothing was seen, but a font or a picture of the page could not be drawn, or dirt could hide a letter.
    Unknown,
}

/// For the first look, which is all that a clean page needs.
const ROUGH_PIXELS_PER_MM: f64 = 1.5;
/// The sizes in [`crate::blots`] depend on this.
const PIXELS_PER_MM: f64 = 5.0;
/// Text that is set as text shows if it differs by this much, of 255.
const LETTER_CONTRAST: u8 = 8;

impl Renderer {
    /// Looks at `part` of the page with this index as a viewer shows it, annotations included.
    pub fn ink(&self, index: usize, part: Rect) -> Result<Ink> {
        if self.draws_annotations
            && self.undrawn.get(index).is_some_and(|places| places.iter().any(|place| place.meets(&part)))
        {
            return Ok(Ink::Some);
        }
        let width = |pixels_per_mm: f64| ((part.width / 72.0 * 25.4 * pixels_per_mm) as usize).max(1);
        // Decoding a scan takes longer than all the rest, so it is drawn only once.
        if !self.has_pictures(index) {
            let rough = self.part(index, part, width(ROUGH_PIXELS_PER_MM))?;
            if rough.rgba.iter().all(|value| *value == u8::MAX) {
                return Ok(if rough.complete { Ink::None } else { Ink::Unknown });
            }
        }
        let bitmap = self.part(index, part, width(PIXELS_PER_MM))?;
        let ink = marks(&bitmap);
        if ink == Ink::Some || self.letters(index, part, &bitmap)?.iter().any(|letter| shows(&bitmap, letter)) {
            return Ok(Ink::Some);
        }
        Ok(if bitmap.complete { ink } else { Ink::Unknown })
    }
}

/// Whether anything can be seen where this letter is set. White on white cannot, nor what is clipped away.
fn shows(bitmap: &Bitmap, letter: &kurbo::Rect) -> bool {
    // With a pixel of its ground around it, as a full stop fills its box.
    let around = |from: f64, to: f64, end: usize| (from as usize).saturating_sub(1)..(to as usize + 2).min(end);
    let columns = around(letter.x0, letter.x1, bitmap.width);
    let row = |y: usize| &bitmap.rgba[4 * (y * bitmap.width + columns.start)..4 * (y * bitmap.width + columns.end)];
    let mut pixels = around(letter.y0, letter.y1, bitmap.height).flat_map(|y| row(y).chunks_exact(4));
    let Some(ground) = pixels.next() else { return false };
    pixels.any(|pixel| pixel.iter().zip(ground).any(|(one, other)| one.abs_diff(*other) >= LETTER_CONTRAST))
}

/// The places of the page's annotations that have no appearance. Viewers make one up; our renderer draws nothing.
pub(crate) fn bare_annotations(document: &Document, page: &Page) -> Vec<Rect> {
    let place = |annotation: &Object| {
        let corners: Vec<f64> =
            document.items(document.get(annotation, "Rect")).filter_map(Object::as_number).collect();
        page.shown_rect(corners.try_into().ok()?)
    };
    let is_bare = |annotation: &Object| {
        let kind = document.get(annotation, "Subtype");
        let has_content = match document.get(annotation, "V") {
            _ if !kind.is_name("Widget") => !kind.is_name("Link") && !kind.is_name("Popup"),
            value => value.as_text().is_some_and(|text| !text.is_empty()),
        };
        has_content && document.get(annotation, "AP").as_dict().is_none()
    };
    document
        .items(document.get(document.object(page.id), "Annots"))
        .filter(|one| is_bare(one))
        .filter_map(place)
        .collect()
}
