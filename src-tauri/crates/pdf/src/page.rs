//! Pages, and the one transform between a page as shown and its user space.

use std::collections::HashSet;

use hayro::kurbo::{self, Affine};

use crate::document::Document;
use crate::error::{Error, Result};
use crate::limits;
use crate::object::{Id, Object};

/// In points from the bottom left of the page as shown, unless said otherwise.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Rect {
    pub left: f64,
    pub bottom: f64,
    pub width: f64,
    pub height: f64,
}

#[derive(Debug, Clone)]
pub struct Page {
    pub id: Id,
    /// In user space: the crop box within the media box.
    visible: Rect,
    quarter_turns: i64,
    user_unit: f64,
    /// The page or ancestor that holds `Resources`.
    pub resources_holder: Id,
}

/// In points.
pub const A4: (f64, f64) = (595.276, 841.89);
const POINTS_PER_MM: f64 = 72.0 / 25.4;

impl Rect {
    pub fn contains(&self, other: &Self) -> bool {
        self.left <= other.left
            && self.bottom <= other.bottom
            && other.left + other.width <= self.left + self.width
            && other.bottom + other.height <= self.bottom + self.height
    }

    /// Whether the two overlap.
    pub fn meets(&self, other: &Self) -> bool {
        self.left < other.left + other.width
            && other.left < self.left + self.width
            && self.bottom < other.bottom + other.height
            && other.bottom < self.bottom + self.height
    }
}

impl Page {
    /// Width and height as shown, in points.
    pub fn size(&self) -> (f64, f64) {
        let (width, height) = (self.visible.width * self.user_unit, self.visible.height * self.user_unit);
        if self.quarter_turns % 2 == 0 { (width, height) } else { (height, width) }
    }

    pub fn size_mm(&self) -> (f64, f64) {
        (self.size().0 / POINTS_PER_MM, self.size().1 / POINTS_PER_MM)
    }

    /// A4 portrait, ±10 mm wide and ±20 mm high (EÖBV-EJPD Art. 9(3)).
    pub fn is_a4_portrait(&self) -> bool {
        let (width, height) = self.size_mm();
        (width - 210.0).abs() <= 10.01 && (height - 297.0).abs() <= 20.01
    }

    /// The third of the page with this index, from 0 at the top.
    pub fn third(&self, index: u8) -> Rect {
        let (width, height) = self.size();
        Rect { left: 0.0, bottom: height * (2.0 - f64::from(index)) / 3.0, width, height: height / 3.0 }
    }

    /// Where something of `size` goes with its upper-left corner at (`left`, `top`): shrunk in proportion until it
    /// ends on the page, never enlarged. None if that corner is off the page.
    pub fn fit(&self, left: f64, top: f64, size: (f64, f64)) -> Option<Rect> {
        let (page_width, page_height) = self.size();
        if !(0.0..page_width - 1.0).contains(&left) || !(1.0..=page_height + 1.0).contains(&top) {
            return None;
        }
        let scale = ((page_width - left) / size.0).min(top / size.1).min(1.0);
        Some(Rect { left, bottom: top - size.1 * scale, width: size.0 * scale, height: size.1 * scale })
    }

    /// From points on the page as shown to user space.
    pub(crate) fn to_user_space(&self) -> [f64; 6] {
        let Rect { left, bottom, width, height } = self.visible;
        let scale = 1.0 / self.user_unit;
        match self.quarter_turns {
            0 => [scale, 0.0, 0.0, scale, left, bottom],
            1 => [0.0, scale, -scale, 0.0, left + width, bottom],
            2 => [-scale, 0.0, 0.0, -scale, left + width, bottom + height],
            _ => [0.0, -scale, scale, 0.0, left, bottom + height],
        }
    }

    /// The part of the page as shown that these corners in user space cover; none if that is nothing.
    pub(crate) fn shown_rect(&self, [left, bottom, right, top]: [f64; 4]) -> Option<Rect> {
        let covered =
            Affine::new(self.to_user_space()).inverse().transform_rect_bbox(kurbo::Rect::new(left, bottom, right, top));
        let (width, height) = self.size();
        let shown = covered.intersect(kurbo::Rect::new(0.0, 0.0, width, height));
        (shown.area() > 0.0).then(|| Rect {
            left: shown.x0,
            bottom: shown.y0,
            width: shown.width(),
            height: shown.height(),
        })
    }

    /// The corners of `shown` in user space, as an annotation's `Rect` has them.
    pub(crate) fn user_rect(&self, shown: Rect) -> [f64; 4] {
        let [a, b, c, d, e, f] = self.to_user_space();
        let map = |x: f64, y: f64| (a * x + c * y + e, b * x + d * y + f);
        let (one, other) = (map(shown.left, shown.bottom), map(shown.left + shown.width, shown.bottom + shown.height));
        [one.0.min(other.0), one.1.min(other.1), one.0.max(other.0), one.1.max(other.1)]
    }
}

impl Document<'_> {
    /// The pages in order; never none.
    pub fn pages(&self) -> Result<Vec<Page>> {
        let (mut pages, mut seen) = (Vec::new(), HashSet::new());
        let mut pending = vec![(self.catalog().raw("Pages"), Vec::new())];
        while let Some((node, mut ancestors)) = pending.pop() {
            let Some(id) = node.as_id().filter(|id| self.object(*id).as_dict().is_some() && seen.insert(*id)) else {
                self.undamaged()?;
                return Err(Error::malformed("the page tree has a missing or repeated node"));
            };
            ancestors.insert(0, id);
            if ancestors.len() > limits::NESTING {
                return Err(Error::Limit { what: "nesting", limit: limits::NESTING });
            }
            match self.get(node, "Kids") {
                Object::Array(kids) if !self.get(node, "Type").is_name("Page") => {
                    pending.extend(kids.iter().rev().map(|kid| (kid, ancestors.clone())));
                }
                _ if pages.len() == limits::PAGES => return Err(Error::Limit { what: "pages", limit: limits::PAGES }),
                _ => pages.push(self.page(&ancestors)),
            }
        }
        if pages.is_empty() { Err(Error::malformed("the file has no pages")) } else { Ok(pages) }
    }

    /// `lineage` is the page, then its ancestors, from which it inherits (ISO 32000-1 §7.7.3.4).
    fn page(&self, lineage: &[Id]) -> Page {
        let id = lineage[0];
        let holder = |key: &str| *lineage.iter().find(|id| !self.get(self.object(**id), key).is_null()).unwrap_or(&id);
        let inherited = |key: &str| self.get(self.object(holder(key)), key);
        // Viewers take a page without a usable media box for US Letter.
        let media = self.corners(inherited("MediaBox")).and_then(area).unwrap_or([0.0, 0.0, 612.0, 792.0]);
        let clip = |[a, b, c, d]: [f64; 4]| [a.max(media[0]), b.max(media[1]), c.min(media[2]), d.min(media[3])];
        let [left, bottom, right, top] = self.corners(inherited("CropBox")).map(clip).and_then(area).unwrap_or(media);
        let degrees = inherited("Rotate").as_number().unwrap_or(0.0) as i64;
        Page {
            id,
            visible: Rect { left, bottom, width: right - left, height: top - bottom },
            quarter_turns: if degrees % 90 == 0 { (degrees / 90).rem_euclid(4) } else { 0 },
            user_unit: self.get(self.object(id), "UserUnit").as_number().filter(|unit| *unit > 0.0).unwrap_or(1.0),
            resources_holder: holder("Resources"),
        }
    }

    /// A rectangle as left, bottom, right, top; any two opposite corners may be written (§7.9.5).
    pub(crate) fn corners(&self, array: &Object) -> Option<[f64; 4]> {
        let numbers: Vec<f64> = self.items(array).take(5).filter_map(Object::as_number).collect();
        let [a, b, c, d] = numbers[..] else { return None };
        Some([a.min(c), b.min(d), a.max(c), b.max(d)])
    }
}

fn area(corners: [f64; 4]) -> Option<[f64; 4]> {
    (corners[0] < corners[2] && corners[1] < corners[3]).then_some(corners)
}
