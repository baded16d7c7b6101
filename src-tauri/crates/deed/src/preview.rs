//! Draws the very bytes that would be signed, or a file as it was at one of its signatures.

use std::sync::Arc;

use petschaft_common::inputs::Input;
use petschaft_common::{Bytes, Result, views};
use petschaft_pdf::{Page, Rect, Renderer};

use crate::spot::Spot;
use crate::{Inspector, Lettering, Style, comparison};

views! {
    pub struct PreviewView {
        /// Of the input as it was read.
        pub sha256: String,
        pub pages: Vec<PageView>,
        /// From 0. The confirmation goes into its middle third.
        pub verbal_page: Option<usize>,
        /// Where on the Verbal page the notary's signature would be shown.
        pub signature: Option<Area>,
        /// If it goes into a field that the file has, that field's page instead, from 0. It cannot be moved then.
        pub field_page: Option<usize>,
        /// Whether this is a converted, shrunk or repaired copy.
        pub is_copy: bool,
    }

    /// As shown, in millimetres.
    pub struct PageView {
        pub width: f64,
        pub height: f64,
    }

    /// In millimetres from the upper-left corner of the page as shown.
    pub struct Area {
        pub left: f64,
        pub top: f64,
        pub width: f64,
        pub height: f64,
    }
}

pub struct Preview {
    pub view: PreviewView,
    renderer: Renderer,
}

impl Inspector {
    /// A file that is not fit is shown as far as it could be prepared.
    pub fn preview(&self, style: &Style, input: Bytes, lettering: &Lettering) -> Result<Preview> {
        let sha256 = input.sha256();
        let (inspection, mut bytes) = self.inspect(style, input, lettering);
        let card_signs = inspection.checked.as_ref().is_some_and(|checked| checked.existing.is_none());
        let spot = card_signs.then(|| self.spot(style, &mut bytes)).transpose()?;
        let mut preview = Preview::new(bytes, sha256)?;
        preview.view.is_copy = inspection.is_mended;
        preview.view.verbal_page = inspection.checked.map(|_| self.verbal_index(style, preview.view.pages.len()));
        if let Some(Spot { page, shown: Some((_, rect)), field }) = spot {
            preview.view.signature = Some(Area::of(rect, &preview.renderer.pages()[page]));
            preview.view.field_page = field.map(|_| page);
        }
        Ok(preview)
    }
}

impl Area {
    fn of(Rect { left, bottom, width, height }: Rect, page: &Page) -> Self {
        let top = page.size().1 - bottom - height;
        let [left, top, width, height] = [left, top, width, height].map(|points| points * 25.4 / 72.0);
        Self { left, top, width, height }
    }
}

impl Preview {
    /// The file as it was when it was `length` bytes long.
    pub fn of_revision(input: &Input, length: usize) -> Result<Self> {
        let mut bytes = Bytes::read(&input.path)?;
        let sha256 = bytes.sha256();
        bytes.truncate(length);
        Self::new(bytes, sha256)
    }

    /// An input as it is. A picture is put on a page unchanged; an office document cannot be shown.
    pub fn of_original(input: &Input) -> Result<Self> {
        let bytes = input.read()?;
        let sha256 = bytes.sha256();
        Self::new(petschaft_pdfa::pdf_of_picture(&bytes).map_or(bytes, Bytes::new), sha256)
    }

    /// Where a page looks other than the same page of `original`. None if one of them could not be drawn in full.
    pub fn differences(&self, original: &Self, index: usize) -> Result<Option<Vec<Area>>> {
        let (own, theirs) =
            (self.renderer.page(index, comparison::WIDTH)?, original.renderer.page(index, comparison::WIDTH)?);
        let page = self.view.pages.get(index).filter(|_| own.complete && theirs.complete);
        Ok(page.map(|page| comparison::differences(&own, &theirs, page)))
    }

    /// A page as a PNG, and whether it could be drawn in full.
    pub fn page(&self, index: usize, width: usize) -> Result<(Vec<u8>, bool)> {
        let bitmap = self.renderer.page(index, width)?;
        Ok((bitmap.to_png(), bitmap.complete))
    }

    fn new(bytes: Bytes, sha256: [u8; 32]) -> Result<Self> {
        let renderer = Renderer::new(Arc::new(bytes.into_vec()))?;
        let pages = renderer
            .pages()
            .iter()
            .map(|page| PageView { width: page.size_mm().0, height: page.size_mm().1 })
            .collect();
        Ok(Self {
            view: PreviewView {
                sha256: hex::encode(sha256),
                pages,
                verbal_page: None,
                signature: None,
                field_page: None,
                is_copy: false,
            },
            renderer,
        })
    }
}
