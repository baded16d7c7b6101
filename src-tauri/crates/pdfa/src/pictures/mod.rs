//! Makes a PDF of a JPEG, PNG or TIFF file: each picture upright, on an A4 page of its own, and with every pixel as it was.
//!
//! Data that a PDF can hold as they are, are taken over. All others are unpacked and packed again, without loss.

mod jpeg;
mod png;
mod tiff;

use hayro::kurbo::{Affine, Rect};
use petschaft_pdf::{A4, Dict, Error, Object, Writer, deflate, dict, limits};

use crate::Result;
use crate::headers::Profile;
use crate::rules::{colour, passes};

/// A picture as it is stored.
struct Picture {
    width: usize,
    height: usize,
    /// How high a pixel is against its width.
    pixel_shape: f64,
    /// As in EXIF: 1 is upright.
    orientation: u8,
    /// Together they make the picture. Most have only one.
    parts: Vec<Part>,
    profile: Option<Vec<u8>>,
}

struct Part {
    /// Of its upper left corner, in pixels.
    corner: (usize, usize),
    /// The image's dictionary, with its size.
    entries: Dict,
    data: Vec<u8>,
    /// Its opacity.
    mask: Option<Box<Part>>,
}

/// Pixels that are not compressed: whole bytes a row, and the high byte first.
struct Samples {
    width: usize,
    height: usize,
    bits: usize,
    space: Object,
    /// Without the opacity, which follows the colours if `has_alpha`.
    colours: usize,
    has_alpha: bool,
    data: Vec<u8>,
}

type Reader = fn(&[u8]) -> Result<Vec<Picture>>;

/// Whether these are the bytes of a JPEG, PNG or TIFF file.
pub fn is_picture(bytes: &[u8]) -> bool {
    reader(bytes).is_some()
}

/// The result lacks only what [`crate::mend`] adds.
pub fn pdf_of_picture(bytes: &[u8]) -> Result<Vec<u8>> {
    let pictures = reader(bytes).ok_or(Error::NotPdf)?(bytes)?;
    let mut writer = Writer::new("1.7", false);
    let (tree, mut pages) = (writer.reserve(), Vec::<Object>::new());
    for picture in pictures {
        let (mut content, mut images) = (String::new(), Dict::default());
        let (to_page, height) = (picture.to_page(), picture.height);
        if picture.parts.len() > 1 {
            // Tiles reach beyond the picture.
            let whole = to_page.transform_rect_bbox(Rect::new(0.0, 0.0, picture.width as f64, height as f64));
            content += &format!("{:.3} {:.3} {:.3} {:.3} re W n\n", whole.x0, whole.y0, whole.width(), whole.height());
        }
        let profile = picture.profile.map(|data| (Profile::read(&data), data));
        let profile = profile.filter(|(header, _)| passes(colour::INPUT_PROFILE, header)).map(|(header, data)| {
            let (device, channels) = match &header.space {
                b"GRAY" => ("DeviceGray", 1),
                b"CMYK" => ("DeviceCMYK", 4),
                b"RGB " => ("DeviceRGB", 3),
                _ => ("", 3),
            };
            (device, writer.add_compressed(dict!("N" => channels), &data))
        });
        for (index, mut part) in picture.parts.into_iter().enumerate() {
            let [width, rows] = ["Width", "Height"].map(|key| part.entries.get(key).as_number().unwrap_or(0.0));
            let within =
                Affine::new([width, 0.0, 0.0, rows, part.corner.0 as f64, height as f64 - part.corner.1 as f64 - rows]);
            let numbers = (to_page * within).as_coeffs().map(|number| format!("{number:.5}"));
            content += &format!("q {} cm /P{index} Do Q\n", numbers.join(" "));
            if let Some((_, profile)) = profile.filter(|(device, _)| part.entries.get("ColorSpace").is_name(device)) {
                part.entries.set("ColorSpace", vec!["ICCBased".into(), profile.into()]);
            }
            let mask = part.mask.map(|mask| writer.add_stream(mask.entries, mask.data));
            images.set(format!("P{index}"), writer.add_stream(part.entries.with("SMask", mask), part.data));
        }
        let content = writer.add_compressed(Dict::default(), content.as_bytes());
        let page = dict! {
            "Type" => "Page", "Parent" => tree, "MediaBox" => Object::numbers(&[0.0, 0.0, A4.0, A4.1]),
            "Contents" => content, "Resources" => dict!("XObject" => images),
        };
        pages.push(writer.add(page).into());
    }
    writer.set(tree, dict!("Type" => "Pages", "Count" => pages.len(), "Kids" => pages));
    let catalog = writer.add(dict!("Type" => "Catalog", "Pages" => tree));
    writer.set_trailer("Root", catalog);
    Ok(writer.finish())
}

impl Picture {
    /// From pixels, counted from the lower left as stored, to the page.
    fn to_page(&self) -> Affine {
        let (width, height) = (self.width as f64, self.height as f64 * self.pixel_shape);
        let [a, b, c, d] = match self.orientation {
            2 => [-1.0, 0.0, 0.0, 1.0],
            3 => [-1.0, 0.0, 0.0, -1.0],
            4 => [1.0, 0.0, 0.0, -1.0],
            5 => [0.0, -1.0, -1.0, 0.0],
            6 => [0.0, -1.0, 1.0, 0.0],
            7 => [0.0, 1.0, 1.0, 0.0],
            8 => [0.0, 1.0, -1.0, 0.0],
            _ => [1.0, 0.0, 0.0, 1.0],
        };
        let shown = if a == 0.0 { (height, width) } else { (width, height) };
        let scale = (A4.0 / shown.0).min(A4.1 / shown.1);
        Affine::translate((A4.0 / 2.0, A4.1 / 2.0))
            * Affine::new([a * scale, b * scale, c * scale, d * scale, 0.0, 0.0])
            * Affine::new([1.0, 0.0, 0.0, self.pixel_shape, -width / 2.0, -height / 2.0])
    }
}

impl Part {
    fn new(width: usize, height: usize, bits: usize, space: impl Into<Object>, filter: &str, data: Vec<u8>) -> Self {
        let entries = dict! {
            "Type" => "XObject", "Subtype" => "Image", "Width" => width, "Height" => height, "BitsPerComponent" => bits,
            "ColorSpace" => space, "Filter" => filter,
        };
        Self { corner: (0, 0), entries, data, mask: None }
    }

    fn with(self, key: &str, value: impl Into<Object>) -> Self {
        Self { entries: self.entries.with(key, value), ..self }
    }
}

impl Samples {
    fn into_part(self) -> Part {
        let Self { width, height, bits, space, colours, has_alpha, data } = self;
        if !has_alpha {
            return Part::new(width, height, bits, space, "FlateDecode", deflate(&data));
        }
        let (mut plain, mut alpha) = (Vec::new(), Vec::new());
        for pixel in data.chunks_exact((colours + 1) * bits / 8) {
            let (colour, opacity) = pixel.split_at(colours * bits / 8);
            plain.extend(colour);
            alpha.extend(opacity);
        }
        let is_opaque = alpha.iter().all(|byte| *byte == u8::MAX);
        let mask = (!is_opaque)
            .then(|| Box::new(Part::new(width, height, bits, "DeviceGray", "FlateDecode", deflate(&alpha))));
        Part { mask, ..Part::new(width, height, bits, space, "FlateDecode", deflate(&plain)) }
    }
}

fn reader(bytes: &[u8]) -> Option<Reader> {
    match bytes {
        [0xff, 0xd8, 0xff, ..] => Some(jpeg::read),
        [0x89, b'P', b'N', b'G', ..] => Some(png::read),
        [b'I', b'I', 42 | 43, 0, ..] | [b'M', b'M', 0, 42 | 43, ..] => Some(tiff::read),
        _ => None,
    }
}

fn unusable(why: impl ToString) -> Error {
    Error::Image(why.to_string())
}

fn require_size(width: usize, height: usize) -> Result<()> {
    match width.saturating_mul(height) {
        0 => Err(unusable("no pixels")),
        pixels if pixels > limits::PICTURE_PIXELS => {
            Err(Error::Limit { what: "pixels", limit: limits::PICTURE_PIXELS })
        }
        _ => Ok(()),
    }
}

fn device(colours: usize) -> Result<&'static str> {
    match colours {
        1 => Ok("DeviceGray"),
        3 => Ok("DeviceRGB"),
        4 => Ok("DeviceCMYK"),
        _ => Err(unusable(format!("{colours} channels"))),
    }
}

/// From the resolutions across and down. A fax has half as many lines as dots.
fn pixel_shape(across: f64, down: f64) -> f64 {
    Some(across / down).filter(|shape| (0.2..=5.0).contains(shape)).unwrap_or(1.0)
}

/// The orientation in a block of EXIF data.
fn orientation(exif: Option<&[u8]>) -> u8 {
    exif.and_then(image::metadata::Orientation::from_exif_chunk).map_or(1, image::metadata::Orientation::to_exif)
}
