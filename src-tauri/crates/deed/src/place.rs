//! Where the confirmation goes. Its image is opaque, so the place must hold no ink.

use std::sync::Arc;

use petschaft_common::{Bytes, Code, Problem, Result};
use petschaft_pdf::{Ink, Page, Rect, Renderer};

/// A part of a page that was found blank, or that the user has agreed to cover.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Clearing {
    /// From 0.
    pub page: usize,
    pub rect: Rect,
}

/// Punched holes and a scanner's shadow lie within 20 mm of the edge.
pub(crate) const MARGIN: f64 = 20.0 * 72.0 / 25.4;

impl Clearing {
    /// The middle third, which is for the confirmation (EÖBV-EJPD Art. 5), without the margins.
    pub(crate) fn middle(page: &Page, index: usize) -> Self {
        let third = page.third(1);
        Self { page: index, rect: Rect { left: MARGIN, width: third.width - 2.0 * MARGIN, ..third } }
    }

    pub(crate) fn contains(&self, other: &Self) -> bool {
        self.page == other.page && self.rect.contains(&other.rect)
    }

    /// Looks at the place in `bytes`. `inked` is the problem if it holds ink, which `may_cover` makes a warning.
    pub(crate) fn problem(&self, bytes: &mut Bytes, inked: Code, may_cover: bool) -> Option<Problem> {
        let problem = match with_renderer(bytes, |renderer| Ok(renderer.ink(self.page, self.rect)?)) {
            Ok(Ink::None) => return None,
            Ok(Ink::Unknown) => return Some(Code::PlaceUnseen.with("page", self.page + 1).allowed()),
            Ok(Ink::Some) => inked.with("page", self.page + 1),
            Err(_) => Code::PlaceUnseen.with("page", self.page + 1),
        };
        Some(if may_cover { problem.allowed() } else { problem })
    }
}

/// The renderer wants to own the file, so it is lent out and taken back.
pub(crate) fn with_renderer<T>(bytes: &mut Bytes, look: impl FnOnce(&mut Renderer) -> Result<T>) -> Result<T> {
    let shared = Arc::new(std::mem::take(bytes).into_vec());
    let seen = Renderer::new(Arc::clone(&shared)).map_err(Problem::from).and_then(|mut renderer| look(&mut renderer));
    *bytes = Bytes::new(Arc::unwrap_or_clone(shared));
    seen
}

pub(crate) fn require_a4(page: &Page, index: usize) -> Result<()> {
    let (width, height) = page.size_mm();
    let size = format!("{width:.0} × {height:.0} mm");
    if page.is_a4_portrait() { Ok(()) } else { Err(Code::PageNotA4.detail(size).with("page", index + 1)) }
}
