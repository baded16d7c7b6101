//! Finds room on a page for a visible signature: an empty field, or a place without ink.

use crate::document::Document;
use crate::error::Result;
use crate::ink::Ink;
use crate::object::{Id, Object};
use crate::page::{Page, Rect};
use crate::render::{Bitmap, Renderer};

/// A signature field that nobody has signed.
pub struct EmptyField {
    pub name: String,
    /// What a viewer calls it, if that is stated.
    pub label: Option<String>,
    /// None unless it is one plain widget that can be seen, and that asks nothing of its signer.
    pub widget: Option<Widget>,
}

#[derive(Clone, Copy)]
pub struct Widget {
    pub id: Id,
    /// From 0.
    pub page: usize,
    pub rect: Rect,
}

const PIXELS_PER_POINT: f64 = 1.0;
/// Between the places that are tried, and around each, in points.
const STEP: usize = 3;
/// Of 255: by this much a pixel must differ from the paper to count against a place.
const CONTRAST: u8 = 24;
/// How many of the cleanest places get the close look for ink.
const CLOSE_LOOKS: usize = 4;

impl Document<'_> {
    pub fn empty_signature_fields(&self) -> Result<Vec<EmptyField>> {
        /// Hidden and NoView (ISO 32000-1 Table 165).
        const UNSEEN: i64 = 2 | 32;
        let mut fields = self.fields()?;
        fields.retain(|field| field.is_signature() && field.value.is_null());
        // Every deed is asked, and few have such a field.
        let (pages, mut empty) = (if fields.is_empty() { Vec::new() } else { self.pages()? }, Vec::new());
        for field in fields {
            let get = |key: &str| self.get(field.object, key);
            if get("T").is_null() || self.items(get("Kids")).any(|kid| !self.get(kid, "T").is_null()) {
                continue;
            }
            let is_plain = ["Kids", "Lock", "SV", "A", "AA"].iter().all(|key| get(key).is_null())
                && get("F").as_integer().unwrap_or(0) & UNSEEN == 0;
            let page =
                pages.iter().position(|page| self.get(self.object(page.id), "Annots").items().contains(field.object));
            let widget = field.object.as_id().zip(page).filter(|_| is_plain).and_then(|(id, page)| {
                Some(Widget { id, page, rect: pages[page].shown_rect(self.corners(get("Rect"))?)? })
            });
            empty.push(EmptyField { label: get("TU").as_text(), name: field.name, widget });
        }
        Ok(empty)
    }

    /// The places of the page's fields, signed or not, which may be taken although they show nothing.
    pub fn widgets_on(&self, page: &Page) -> Vec<Rect> {
        let annotations = self.items(self.get(self.object(page.id), "Annots"));
        let place = |widget: &Object| page.shown_rect(self.corners(self.get(widget, "Rect"))?);
        annotations.filter(|one| self.get(one, "Subtype").is_name("Widget")).filter_map(place).collect()
    }

    /// Whether the form asks viewers to draw its fields anew, which some then do to signatures too, leaving them blank.
    pub fn needs_appearances(&self) -> bool {
        self.get(self.get(self.catalog(), "AcroForm"), "NeedAppearances").is_true()
    }
}

impl Renderer {
    /// `wanted` if that is free, else the nearest place of its size in `zone` that holds no ink and is not `taken`.
    pub fn free_place(&self, index: usize, wanted: Rect, zone: Rect, taken: &[Rect]) -> Result<Option<Rect>> {
        let is_open = |place: &Rect| zone.contains(place) && taken.iter().all(|other| !other.meets(place));
        if is_open(&wanted) && self.ink(index, wanted)? != Ink::Some {
            return Ok(Some(wanted));
        }
        let bitmap = self.part(index, zone, ((zone.width * PIXELS_PER_POINT) as usize).clamp(1, 2000))?;
        let (sums, scale) = (ink_sums(&bitmap), bitmap.width as f64 / zone.width);
        let [width, height] = [wanted.width, wanted.height].map(|side| (side * scale).ceil() as usize + 2 * STEP);
        let mut places = Vec::new();
        for top in (0..bitmap.height.saturating_sub(height)).step_by(STEP) {
            for left in (0..bitmap.width.saturating_sub(width)).step_by(STEP) {
                let sum = |x: usize, y: usize| sums[y * (bitmap.width + 1) + x];
                let ink =
                    sum(left + width, top + height) + sum(left, top) - sum(left + width, top) - sum(left, top + height);
                let bottom = zone.bottom + zone.height - (top + STEP) as f64 / scale - wanted.height;
                let place = Rect { left: zone.left + (left + STEP) as f64 / scale, bottom, ..wanted };
                let distance = (place.left - wanted.left).hypot(place.bottom - wanted.bottom);
                places.extend(is_open(&place).then_some((ink, distance as u32, place)));
            }
        }
        places.sort_by_key(|(ink, distance, _)| (*ink, *distance));
        for (_, _, place) in places.into_iter().take(CLOSE_LOOKS) {
            if self.ink(index, place)? != Ink::Some {
                return Ok(Some(place));
            }
        }
        Ok(None)
    }
}

/// For each corner of a pixel, how many pixels above it and to its left differ from the paper.
fn ink_sums(bitmap: &Bitmap) -> Vec<u32> {
    let greys: Vec<u8> = bitmap.rgba.chunks_exact(4).map(|pixel| pixel[0].min(pixel[1]).min(pixel[2])).collect();
    let paper = *greys.clone().select_nth_unstable(greys.len() / 2).1;
    let stride = bitmap.width + 1;
    let mut sums = vec![0; stride * (bitmap.height + 1)];
    for (at, grey) in greys.iter().enumerate() {
        let corner = (at / bitmap.width + 1) * stride + at % bitmap.width + 1;
        let own = u32::from(grey.abs_diff(paper) >= CONTRAST);
        sums[corner] = own + sums[corner - 1] + sums[corner - stride] - sums[corner - stride - 1];
    }
    sums
}
