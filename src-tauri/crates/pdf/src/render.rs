//! Draws pages, through hayro.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use hayro::hayro_interpret::{InterpreterSettings, RenderContent};
use hayro::hayro_syntax::Pdf;
use hayro::kurbo::{self, Affine};
use hayro::vello_cpu::color::palette::css::WHITE;
use hayro::vello_cpu::{Pixmap, RasterizerSettings, RenderContext, Resources, TargetInit};
use hayro::{RenderCache, RenderSettings};

use crate::document::Document;
use crate::error::{Error, Result};
use crate::ink::bare_annotations;
use crate::letters::{letters, texts};
use crate::limits;
use crate::page::{Page, Rect};

pub struct Renderer {
    pdf: Pdf,
    pages: Vec<Page>,
    /// For each page, where viewers show something that is not drawn here.
    pub(crate) undrawn: Vec<Vec<Rect>>,
    /// Whether letters are fitted to the pixels, which depends on the kind of their font.
    pub fits_letters: bool,
    pub draws_annotations: bool,
}

/// Opaque pixels, four bytes each, top row first.
pub struct Bitmap {
    pub width: usize,
    pub height: usize,
    pub rgba: Vec<u8>,
    /// False if a font, an image or an annotation could not be drawn.
    pub complete: bool,
}

impl Renderer {
    pub fn new(bytes: Arc<impl AsRef<[u8]> + Send + Sync + 'static>) -> Result<Self> {
        let document = Document::read((*bytes).as_ref())?;
        let pages = document.pages()?;
        let undrawn = pages.iter().map(|page| bare_annotations(&document, page)).collect();
        drop(document);
        let pdf = guarded(|| Pdf::new(bytes).ok())?;
        if pdf.pages().len() != pages.len() {
            return Err(Error::malformed("the number of pages is ambiguous"));
        }
        Ok(Self { pdf, pages, undrawn, fits_letters: true, draws_annotations: true })
    }

    pub fn pages(&self) -> &[Page] {
        &self.pages
    }

    /// The whole page with this index, `width` pixels wide.
    pub fn page(&self, index: usize, width: usize) -> Result<Bitmap> {
        let size = self.pages.get(index).ok_or_else(|| Error::malformed("no such page"))?.size();
        self.part(index, Rect { left: 0.0, bottom: 0.0, width: size.0, height: size.1 }, width)
    }

    /// A part of a page, `width` pixels wide.
    pub fn part(&self, index: usize, part: Rect, width: usize) -> Result<Bitmap> {
        let page = self.pages.get(index).ok_or_else(|| Error::malformed("no such page"))?;
        let scale = width as f64 / part.width;
        let height = ((part.height * scale).round() as usize).max(1);
        if width == 0 || width.max(height) > 16_000 || width * height > limits::PIXELS {
            return Err(Error::Limit { what: "pixels", limit: limits::PIXELS });
        }
        let to_pixels = to_pixels(page, part, scale);
        let incomplete = Arc::new(AtomicBool::new(false));
        let flag = Arc::clone(&incomplete);
        let settings = InterpreterSettings {
            warning_sink: Arc::new(move |_| flag.store(true, Ordering::Relaxed)),
            render_content: if self.draws_annotations { RenderContent::all() } else { RenderContent::PAGE },
            ..Default::default()
        };
        let rgba = guarded(|| {
            let mut context = RenderContext::new(width as u16, height as u16);
            let source = self.pdf.pages().get(index)?;
            hayro::render_into(
                source,
                &RenderCache::new(),
                &settings,
                &RenderSettings { hinting: self.fits_letters, ..Default::default() },
                &mut context,
                to_pixels,
            );
            context.flush();
            let mut pixmap = Pixmap::new(width as u16, height as u16);
            let on_white = RasterizerSettings { target_init: TargetInit::Clear(WHITE), ..Default::default() };
            context.render_with(&mut pixmap, &mut Resources::default(), on_white);
            Some(pixmap.data_as_u8_slice().to_vec())
        })?;
        Ok(Bitmap { width, height, rgba, complete: !incomplete.load(Ordering::Relaxed) })
    }

    /// What each glyph of the page stands for, if that is known.
    pub fn texts(&self, index: usize) -> Result<Vec<Option<String>>> {
        guarded(|| self.pdf.pages().get(index).map(texts))
    }

    /// Whether the page's resources name any picture or form.
    pub(crate) fn has_pictures(&self, index: usize) -> bool {
        self.pdf.pages().get(index).is_some_and(|page| !page.resources().x_objects.is_empty())
    }

    /// Where in `bitmap`, which is that part of the page, text is set.
    pub(crate) fn letters(&self, index: usize, part: Rect, bitmap: &Bitmap) -> Result<Vec<kurbo::Rect>> {
        let target = kurbo::Rect::new(0.0, 0.0, bitmap.width as f64, bitmap.height as f64);
        guarded(|| {
            let transform = to_pixels(self.pages.get(index)?, part, target.width() / part.width);
            Some(letters(self.pdf.pages().get(index)?, transform, target))
        })
    }
}

impl Bitmap {
    pub fn to_png(&self) -> Vec<u8> {
        let mut png = Vec::new();
        let mut encoder = png::Encoder::new(&mut png, self.width as u32, self.height as u32);
        encoder.set_color(png::ColorType::Rgba);
        encoder.set_compression(png::Compression::Fast);
        let written = encoder.write_header().and_then(|mut writer| writer.write_image_data(&self.rgba));
        written.expect("the size matches the pixels, and writing to memory cannot fail");
        png
    }
}

/// The inverse of the transform that places a stamp, so that preview and file cannot disagree.
fn to_pixels(page: &Page, part: Rect, scale: f64) -> Affine {
    Affine::new([scale, 0.0, 0.0, -scale, -part.left * scale, (part.bottom + part.height) * scale])
        * Affine::new(page.to_user_space()).inverse()
}

/// A file that makes the drawing library panic must not end a batch.
fn guarded<T>(draw: impl FnOnce() -> Option<T>) -> Result<T> {
    catch_unwind(AssertUnwindSafe(draw)).ok().flatten().ok_or_else(|| Error::malformed("the page cannot be drawn"))
}
