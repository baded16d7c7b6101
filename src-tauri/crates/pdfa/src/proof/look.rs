//! Compares a page of two files by its text, and by its look at reading resolution.

use std::sync::Arc;

use petschaft_pdf::{Bitmap, Renderer};

use super::{Content, Difference, Result, require};

pub struct Pair {
    old: Renderer,
    new: Renderer,
}

const DOTS_PER_INCH: f64 = 150.0;
/// A larger page is drawn with this many.
const MOST_PIXELS: f64 = 16e6;
/// Of 255: by this much ink differs from paper, even at the edge of a thin stroke.
const INK: u8 = 128;
/// A full stop in small print covers this many pixels.
const SMALLEST_MARK: usize = 3;
/// Of 255: a shade that differs by this much is noticed.
const SHADE: u8 = 24;
/// It counts if it covers a square with this side, in pixels, so the edges of letters do not.
const PATCH: usize = 4;

impl Pair {
    pub fn new(old: Vec<u8>, new: Vec<u8>) -> Result<Self> {
        let (mut old, mut new) = (Renderer::new(Arc::new(old))?, Renderer::new(Arc::new(new))?);
        (old.fits_letters, new.fits_letters) = (false, false);
        Ok(Self { old, new })
    }

    /// Fails unless the page with this index has the same text.
    pub fn compare_text(&self, index: usize) -> Result<()> {
        let (old, new) = (self.old.texts(index)?, self.new.texts(index)?);
        let plain = |text: &str| text.replace('\u{a0}', " ").replace('\u{ad}', "-");
        let is_kept = |(old, new): (&Option<String>, &Option<String>)| {
            let old = old.as_deref().filter(|text| !text.chars().all(char::is_control));
            old.is_none() || old.map(plain) == new.as_deref().map(plain)
        };
        require(old.len() == new.len() && old.iter().zip(&new).all(is_kept), index + 1, Content::Text)
    }

    /// Fails if ink has come or gone.
    pub fn compare_look(&self, index: usize) -> Result<Option<Difference>> {
        let (width, height) = self.old.pages()[index].size();
        let pixels =
            (width * (DOTS_PER_INCH / 72.0).min((MOST_PIXELS / (width * height)).sqrt())).clamp(1.0, 8000.0) as usize;
        let (old, new) = (self.old.page(index, pixels)?, self.new.page(index, pixels)?);
        let distances = if old.rgba == new.rgba { Vec::new() } else { distances(&old, &new) };
        require(
            distances.iter().filter(|distance| **distance >= INK).count() < SMALLEST_MARK,
            index + 1,
            Content::Look,
        )?;
        require(new.complete || !old.complete, index + 1, Content::Look)?;
        if !old.complete {
            return Ok(Some(Difference::Unseen));
        }
        Ok(shaded_third(&distances, old.width).map(Difference::Shade))
    }
}

/// For each pixel, by how much its channels differ at most.
fn distances(old: &Bitmap, new: &Bitmap) -> Vec<u8> {
    let pixels = old.rgba.chunks_exact(4).zip(new.rgba.chunks_exact(4));
    pixels.map(|(old, new)| old.iter().zip(new).map(|(one, other)| one.abs_diff(*other)).max().unwrap_or(0)).collect()
}

/// The third of the page that has most patches of another shade; none if there is no such patch.
fn shaded_third(distances: &[u8], width: usize) -> Option<u8> {
    let (height, mut patches) = (distances.len() / width, [0usize; 3]);
    for top in (0..height.saturating_sub(PATCH)).step_by(PATCH / 2) {
        for left in (0..width.saturating_sub(PATCH)).step_by(PATCH / 2) {
            let mut rows = (top..top + PATCH).map(|y| &distances[y * width + left..][..PATCH]);
            patches[3 * top / height] += usize::from(rows.all(|row| row.iter().all(|distance| *distance >= SHADE)));
        }
    }
    (0..3).filter(|third| patches[usize::from(*third)] > 0).max_by_key(|third| patches[usize::from(*third)])
}
