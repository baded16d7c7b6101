//! A visible signature (EÖBV-EJPD Art. 7): every name in the certificate's common name, in an embedded font.

use std::path::PathBuf;

use jiff::Timestamp;
use petschaft_common::messages::swiss_time;
use petschaft_common::{Code, Language, Result, sha256_hex, text_file};
use petschaft_pdf::{Image, Page, Paragraph, Rect};

/// How the user wants the signature shown.
pub struct Look {
    /// Whether it is shown without being asked for.
    pub is_default: bool,
    /// A PNG or JPEG beside the name.
    pub picture: Option<PathBuf>,
    /// From the page's upper-left corner, in millimetres.
    pub corner_mm: (f64, f64),
}

pub(crate) struct Visible {
    pub holder: String,
    language: Language,
    pub picture: Option<Image>,
    /// From the page's upper-left corner, in points.
    corner: (f64, f64),
    /// Over place and picture.
    pub hash: String,
}

const POINTS_PER_MM: f64 = 72.0 / 25.4;
const SIZE: (f64, f64) = (80.0 * POINTS_PER_MM, 20.0 * POINTS_PER_MM);

impl Visible {
    pub fn load(look: &Look, holder: &str, language: Language) -> Result<Self> {
        let corner = (look.corner_mm.0 * POINTS_PER_MM, look.corner_mm.1 * POINTS_PER_MM);
        let mut hashed = format!("{corner:?}").into_bytes();
        let mut picture = None;
        if let Some(path) = &look.picture {
            let file = text_file::read_bytes(path).map_err(|_| Code::PictureUnusable.detail(path.display()))?;
            let unusable = |error| Code::PictureUnusable.detail(format!("{}: {error}", path.display()));
            picture = Some(Image::from_file(&file).map_err(unusable)?);
            hashed.extend(file);
        }
        Ok(Self { holder: holder.to_owned(), hash: sha256_hex(&hashed)[..16].to_owned(), language, picture, corner })
    }

    /// Its place, moved as far as it takes to stay within the page's top third.
    pub fn rect(&self, page: &Page) -> Rect {
        let third = page.third(0);
        let (width, height) = (SIZE.0.min(third.width), SIZE.1.min(third.height));
        let left = self.corner.0.max(0.0).min(third.width - width);
        let down = self.corner.1.max(0.0).min(third.height - height);
        Rect { left, bottom: third.bottom + third.height - down - height, width, height }
    }

    /// How much of an A4 page's top third lies below the signature's upper edge.
    pub fn room_on_a4(&self) -> f64 {
        (99.0 * POINTS_PER_MM - self.corner.1.max(0.0)).max(SIZE.1)
    }

    pub fn paragraphs(&self, time: Timestamp) -> [Paragraph; 3] {
        let caption = Paragraph::plain(self.language.word("visible-signed-by"), 7.5);
        [caption, Paragraph::bold(&self.holder, 10.0), Paragraph::plain(swiss_time(time), 7.5)]
    }

    /// Place and picture as schemas 1 and 2 hashed them.
    pub fn old_description(&self) -> String {
        format!("{:?}|{}", self.corner, self.picture.as_ref().map_or(0, |picture| picture.width * picture.height))
    }
}
