//! Whether a part of a page holds writing or drawing, as against a scanner's grey and specks.

use hayro::kurbo;

use crate::error::Result;
use crate::page::Rect;
use crate::render::{Bitmap, Renderer};

/// What a part of a page holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ink {
    /// Paper, of whatever shade, and specks.
    None,
    Some,
    /// Nothing was seen, but a font or a picture of the page could not be drawn.
    Unknown,
}

/// For the first look, which is all that a clean page needs.
const ROUGH_PIXELS_PER_MM: f64 = 1.5;
const PIXELS_PER_MM: f64 = 5.0;
/// Ink differs from the paper around it by more than one part in so many of the paper's shade.
const CONTRAST: u8 = 6;
/// Text that is set as text shows if it differs by this much, of 255.
const LETTER_CONTRAST: u8 = 8;
/// Paper is never darker than this, so a filled box or a photograph is not taken for it.
const DARKEST_PAPER: u8 = 140;
/// The side of the squares in which the paper's shade is measured, in pixels.
const TILE: usize = 50;
/// A blot of this size is no speck, in pixels: 1.8 mm, the height of a digit in 7 points.
const MARK: usize = 9;
/// Smaller blots are small print if this many stand side by side, each at least 0.8 mm high.
const LETTERS: usize = 4;
const LETTER_HEIGHT: usize = 4;
const LETTER_GAP: usize = 6;

impl Renderer {
    /// Looks at `part` of the page with this index as a viewer shows it, annotations included.
    pub fn ink(&self, index: usize, part: Rect) -> Result<Ink> {
        let width = |pixels_per_mm: f64| ((part.width / 72.0 * 25.4 * pixels_per_mm) as usize).max(1);
        let rough = self.part(index, part, width(ROUGH_PIXELS_PER_MM))?;
        let is_white = rough.rgba.iter().all(|value| *value == u8::MAX);
        if !is_white {
            let bitmap = self.part(index, part, width(PIXELS_PER_MM))?;
            if has_marks(&bitmap) || self.letters(index, part, &bitmap)?.iter().any(|letter| shows(&bitmap, letter)) {
                return Ok(Ink::Some);
            }
        }
        Ok(if rough.complete { Ink::None } else { Ink::Unknown })
    }
}

/// The box around dark pixels that touch each other. Its edges are within it.
struct Blot {
    left: usize,
    right: usize,
    top: usize,
    bottom: usize,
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

fn has_marks(bitmap: &Bitmap) -> bool {
    let mut blots = blots(dark_pixels(bitmap), bitmap.width);
    if blots.iter().any(|blot| blot.right - blot.left + 1 >= MARK || blot.height() >= MARK) {
        return true;
    }
    blots.retain(|blot| blot.height() >= LETTER_HEIGHT);
    blots.sort_by_key(|blot| blot.left);
    // For each blot, the length of the longest row of blots that ends with it.
    let mut rows: Vec<usize> = Vec::new();
    for (index, blot) in blots.iter().enumerate() {
        let near = (0..index).rev().take_while(|&before| blot.left - blots[before].left <= MARK + LETTER_GAP);
        let longest = near.filter(|&before| blot.follows(&blots[before])).map(|before| rows[before]).max();
        rows.push(1 + longest.unwrap_or(0));
    }
    rows.iter().any(|letters| *letters >= LETTERS)
}

/// Goes by each pixel's darkest channel, so that yellow counts as well as black. White on a darker ground counts too.
fn dark_pixels(bitmap: &Bitmap) -> Vec<bool> {
    let Bitmap { width, height, .. } = *bitmap;
    let shades: Vec<u8> = bitmap.rgba.chunks_exact(4).map(|pixel| pixel[0].min(pixel[1]).min(pixel[2])).collect();
    let mut dark = vec![false; shades.len()];
    for top in (0..height).step_by(TILE) {
        for left in (0..width).step_by(TILE) {
            let row = |y: usize| y * width + left..y * width + (left + TILE).min(width);
            let tile: Vec<usize> = (top..(top + TILE).min(height)).flat_map(row).collect();
            let mut sorted: Vec<u8> = tile.iter().map(|&at| shades[at]).collect();
            let paper = *sorted.select_nth_unstable(tile.len() / 2).1;
            for at in tile {
                dark[at] = shades[at] < DARKEST_PAPER || shades[at].abs_diff(paper) > paper / CONTRAST;
            }
        }
    }
    dark
}

fn blots(mut dark: Vec<bool>, width: usize) -> Vec<Blot> {
    let height = dark.len() / width;
    let mut blots = Vec::new();
    for start in 0..dark.len() {
        if !std::mem::take(&mut dark[start]) {
            continue;
        }
        let (x, y) = (start % width, start / width);
        let mut blot = Blot { left: x, right: x, top: y, bottom: y };
        let mut pending = vec![(x, y)];
        while let Some((x, y)) = pending.pop() {
            blot.include(x, y);
            for near_y in y.saturating_sub(1)..(y + 2).min(height) {
                for near_x in x.saturating_sub(1)..(x + 2).min(width) {
                    if std::mem::take(&mut dark[near_y * width + near_x]) {
                        pending.push((near_x, near_y));
                    }
                }
            }
        }
        blots.push(blot);
    }
    blots
}

impl Blot {
    fn height(&self) -> usize {
        self.bottom - self.top + 1
    }

    fn include(&mut self, x: usize, y: usize) {
        self.left = self.left.min(x);
        self.right = self.right.max(x);
        self.top = self.top.min(y);
        self.bottom = self.bottom.max(y);
    }

    /// Whether it could be the next letter after `other`.
    fn follows(&self, other: &Self) -> bool {
        self.left > other.left && self.left <= other.right + LETTER_GAP && self.bottom.abs_diff(other.bottom) <= 2
    }
}
