//! Finds the places where a page of a copy looks other than the original's.

use petschaft_pdf::Bitmap;

use crate::{Area, PageView};

/// How wide both pages are drawn, in pixels: some 100 dpi on A4.
pub(crate) const WIDTH: usize = 840;
/// The side of the squares that are compared. Their mean colour overlooks a stroke that has moved by a pixel.
const PATCH: usize = 4;
/// So many patches make the side of a mark.
const CELL: usize = 4;
/// Of 255, in one colour's mean.
const NOTICEABLE: usize = 24;

/// Each is a run of marks in one row. Pages of different proportions differ as a whole.
pub(crate) fn differences(one: &Bitmap, other: &Bitmap, page: &PageView) -> Vec<Area> {
    if one.width != other.width || one.height.abs_diff(other.height) > 1 {
        return vec![Area { left: 0.0, top: 0.0, width: page.width, height: page.height }];
    }
    let (side, height) = (PATCH * CELL, one.height.min(other.height));
    let millimetres = side as f64 * page.width / one.width as f64;
    let differs = |left: usize, top: usize| {
        let (own, theirs) = (sums(one, left, top, height), sums(other, left, top, height));
        (0..3).any(|colour| own[colour].abs_diff(theirs[colour]) > NOTICEABLE * PATCH * PATCH)
    };
    let mut areas: Vec<Area> = Vec::new();
    for row in 0..height.div_ceil(side) {
        let mut is_open = false;
        for column in 0..one.width.div_ceil(side) {
            let patch = |index: usize| (column * side + index % CELL * PATCH, row * side + index / CELL * PATCH);
            let is_marked = (0..CELL * CELL).map(patch).any(|(left, top)| differs(left, top));
            let (left, top) = (column as f64 * millimetres, row as f64 * millimetres);
            match areas.last_mut() {
                Some(run) if is_marked && is_open => run.width += millimetres,
                _ if is_marked => areas.push(Area { left, top, width: millimetres, height: millimetres }),
                _ => {}
            }
            is_open = is_marked;
        }
    }
    areas
}

/// Of red, green and blue in one patch, as far as it lies within the page.
fn sums(bitmap: &Bitmap, left: usize, top: usize, height: usize) -> [usize; 3] {
    let mut sums = [0; 3];
    for y in top..height.min(top + PATCH) {
        for x in left..bitmap.width.min(left + PATCH) {
            let pixel = &bitmap.rgba[4 * (y * bitmap.width + x)..];
            sums = [0, 1, 2].map(|colour| sums[colour] + usize::from(pixel[colour]));
        }
    }
    sums
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_small_change_is_marked_where_it_is_and_a_faint_one_is_not() {
        let page = |shade: u8| {
            let is_changed = |at: usize| (420..440).contains(&(at % WIDTH)) && (100..102).contains(&(at / WIDTH));
            let rgba = (0..WIDTH * 1188).flat_map(|at| [255, if is_changed(at) { shade } else { 255 }, 255, 255]);
            Bitmap { width: WIDTH, height: 1188, rgba: rgba.collect(), complete: true }
        };
        let a4 = PageView { width: 210.0, height: 297.0 };
        assert_eq!(differences(&page(255), &page(0), &a4), [Area { left: 104.0, top: 24.0, width: 8.0, height: 4.0 }]);
        assert_eq!(differences(&page(255), &page(240), &a4), []);
    }
}
