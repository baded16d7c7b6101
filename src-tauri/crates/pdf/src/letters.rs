//! Finds where a page sets text, as against where it merely looks like that in a picture.

use hayro::hayro_interpret::font::{Glyph, GlyphRun};
use hayro::hayro_interpret::hayro_cmap::BfString;
use hayro::hayro_interpret::hayro_syntax::page::Page;
use hayro::hayro_interpret::{
    BlendMode, ClipPath, Context, Device, DrawMode, DrawProps, Image, ImageDrawProps, InterpreterCache,
    InterpreterSettings, SoftMask, interpret_page,
};
use hayro::kurbo::{Affine, BezPath, Rect, Shape};

/// The box of each letter that reaches into `target`, once `transform` is applied, and lies under no picture.
pub(crate) fn letters(page: &Page, transform: Affine, target: Rect) -> Vec<Rect> {
    let cache = InterpreterCache::new();
    let mut context = Context::new(transform, target, &cache, page.xref(), InterpreterSettings::default());
    let mut finder = Finder { target, texts: None, letters: Vec::new(), is_in_glyph: false };
    interpret_page(page, &mut context, &mut finder);
    finder.letters
}

/// What each glyph of the page stands for, in the order drawn, whether it can be seen or not.
pub(crate) fn texts(page: &Page) -> Vec<Option<String>> {
    let (cache, (width, height)) = (InterpreterCache::new(), page.render_dimensions());
    let target = Rect::new(0.0, 0.0, width.into(), height.into());
    let mut context = Context::new(Affine::IDENTITY, target, &cache, page.xref(), InterpreterSettings::default());
    let mut finder = Finder { target, texts: Some(Vec::new()), letters: Vec::new(), is_in_glyph: false };
    interpret_page(page, &mut context, &mut finder);
    finder.texts.unwrap_or_default()
}

struct Finder {
    target: Rect,
    /// If present, these are collected in place of `letters`.
    texts: Option<Vec<Option<String>>>,
    letters: Vec<Rect>,
    /// A Type 3 font draws its letters with paths and pictures.
    is_in_glyph: bool,
}

impl Finder {
    fn note(&mut self, letter: Rect) {
        let within = letter.intersect(self.target);
        if within.area() > 0.0 {
            self.letters.push(within);
        }
    }
}

impl<'a> Device<'a> for Finder {
    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, 'a>, props: DrawProps<'a>, mode: &DrawMode) {
        if let Some(texts) = &mut self.texts {
            let as_text = |text| match text {
                BfString::Char(character) => character.to_string(),
                BfString::String(text) => text,
            };
            return texts.extend(run.glyphs().iter().map(|glyph| glyph.as_unicode().map(as_text)));
        }
        if matches!(mode, DrawMode::Invisible) {
            return;
        }
        for glyph in run.glyphs() {
            match &**glyph {
                Glyph::Outline(outlined) => {
                    self.note(
                        (props.transform * glyph.transform()).transform_rect_bbox(outlined.outline().bounding_box()),
                    );
                }
                Glyph::Type3(drawn) => {
                    let was_in_glyph = std::mem::replace(&mut self.is_in_glyph, true);
                    drawn.interpret(self, props.transform, glyph.transform(), &props.paint);
                    self.is_in_glyph = was_in_glyph;
                }
            }
        }
    }

    fn draw_path(&mut self, path: &BezPath, props: DrawProps<'a>, _: &DrawMode) {
        if self.is_in_glyph {
            self.note(props.transform.transform_rect_bbox(path.bounding_box()));
        }
    }

    fn draw_image(&mut self, image: Image<'a, '_>, props: ImageDrawProps<'a>) {
        let place =
            props.transform.transform_rect_bbox(Rect::new(0.0, 0.0, image.width().into(), image.height().into()));
        if self.is_in_glyph {
            self.note(place);
        } else {
            // Some scanners put the text that they recognised under the scan.
            self.letters.retain(|letter| !place.contains_rect(*letter));
        }
    }

    fn push_clip_path(&mut self, _: &ClipPath) {}

    fn push_transparency_group(&mut self, _: f32, _: Option<SoftMask<'a>>, _: BlendMode) {}

    fn pop_clip(&mut self) {}

    fn pop_transparency_group(&mut self) {}
}
