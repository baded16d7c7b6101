//! Turns a PNG or a JPEG into an image that every PDF/A level allows.

use std::io::{Cursor, Write};

use image::codecs::jpeg::JpegDecoder;
use image::{DynamicImage, ImageDecoder};

use crate::error::{Error, Result};
use crate::object::{Id, Object};
use crate::writer::Writer;
use crate::{dict, limits};

/// Opaque RGB, compressed. PDF/A-1 allows no transparency, so any alpha channel is flattened on white.
#[derive(Debug, Clone)]
pub struct Image {
    pub width: usize,
    pub height: usize,
    deflated: Vec<u8>,
}

impl Image {
    /// From a PNG, or from a JPEG, which is turned upright.
    pub fn from_file(bytes: &[u8]) -> Result<Self> {
        if !bytes.starts_with(&[0xff, 0xd8]) {
            return Self::from_png(bytes);
        }
        let bad = |error: image::ImageError| Error::Image(error.to_string());
        let mut decoder = JpegDecoder::new(Cursor::new(bytes)).map_err(bad)?;
        if u64::from(decoder.dimensions().0) * u64::from(decoder.dimensions().1) > limits::PIXELS as u64 {
            return Err(Error::Limit { what: "pixels", limit: limits::PIXELS });
        }
        let orientation = decoder.orientation().map_err(bad)?;
        let mut picture = DynamicImage::from_decoder(decoder).map_err(bad)?;
        picture.apply_orientation(orientation);
        let (width, height) = (picture.width() as usize, picture.height() as usize);
        let mut rows = RowEncoder::new(width);
        for row in picture.into_rgb8().chunks_exact(3 * width.max(1)) {
            rows.push(row, 3);
        }
        Ok(Self { width, height, deflated: rows.encoder.finish().expect("writing to memory cannot fail") })
    }

    pub fn from_png(png: &[u8]) -> Result<Self> {
        let bad = |error: png::DecodingError| Error::Image(error.to_string());
        let mut decoder = png::Decoder::new(Cursor::new(png));
        decoder.set_transformations(png::Transformations::normalize_to_color8());
        let mut reader = decoder.read_info().map_err(bad)?;
        let (width, height) = (reader.info().width as usize, reader.info().height as usize);
        if width.saturating_mul(height) > limits::PIXELS {
            return Err(Error::Limit { what: "pixels", limit: limits::PIXELS });
        }
        let channels = reader.output_color_type().0.samples();
        let mut rows = RowEncoder::new(width);
        if reader.info().interlaced {
            let mut pixels = vec![0; width * height * channels];
            reader.next_frame(&mut pixels).map_err(bad)?;
            pixels.chunks_exact(width * channels).for_each(|row| rows.push(row, channels));
        } else {
            while let Some(row) = reader.next_row().map_err(bad)? {
                rows.push(row.data(), channels);
            }
        }
        Ok(Self { width, height, deflated: rows.encoder.finish().expect("writing to memory cannot fail") })
    }

    /// Width and height in points at this resolution.
    pub fn size_at(&self, dots_per_inch: f64) -> (f64, f64) {
        (self.width as f64 * 72.0 / dots_per_inch, self.height as f64 * 72.0 / dots_per_inch)
    }

    pub(crate) fn write<'a>(&'a self, writer: &mut Writer<'a>) -> Id {
        let dict = dict! {
            "Type" => "XObject", "Subtype" => "Image", "Width" => self.width, "Height" => self.height,
            "BitsPerComponent" => 8, "ColorSpace" => calibrated_rgb(), "Filter" => "FlateDecode",
            "DecodeParms" => dict!("Predictor" => 15, "Colors" => 3, "Columns" => self.width),
        };
        writer.add_stream(dict, self.deflated.as_slice())
    }
}

/// sRGB's primaries and white as a device-independent space, which is right under any output intent or none.
pub(crate) fn calibrated_rgb() -> Object {
    let parameters = dict! {
        "WhitePoint" => Object::numbers(&[0.9505, 1.0, 1.089]), "Gamma" => Object::numbers(&[2.2; 3]),
        "Matrix" => Object::numbers(&[0.4124, 0.2126, 0.0193, 0.3576, 0.7152, 0.1192, 0.1805, 0.0722, 0.9505]),
    };
    Object::Array(vec!["CalRGB".into(), parameters.into()])
}

/// Flattens rows and compresses their difference from the row above, which is mostly zero in a stamp.
struct RowEncoder {
    encoder: flate2::write::ZlibEncoder<Vec<u8>>,
    source_above: Vec<u8>,
    above: Vec<u8>,
    current: Vec<u8>,
    filtered: Vec<u8>,
}

impl RowEncoder {
    const UP_FILTER: u8 = 2;

    fn new(width: usize) -> Self {
        Self {
            encoder: flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::fast()),
            source_above: Vec::new(),
            above: vec![0; width * 3],
            current: vec![0; width * 3],
            filtered: vec![Self::UP_FILTER; width * 3 + 1],
        }
    }

    fn push(&mut self, row: &[u8], channels: usize) {
        if row == self.source_above {
            self.filtered[1..].fill(0);
        } else {
            self.flatten(row, channels);
            for ((out, current), above) in self.filtered[1..].iter_mut().zip(&self.current).zip(&self.above) {
                *out = current.wrapping_sub(*above);
            }
            std::mem::swap(&mut self.above, &mut self.current);
            row.clone_into(&mut self.source_above);
        }
        self.encoder.write_all(&self.filtered).expect("writing to memory cannot fail");
    }

    fn flatten(&mut self, row: &[u8], channels: usize) {
        let on_white = |value: u8, alpha: u8| 255 - ((u16::from(255 - value) * u16::from(alpha) + 127) / 255) as u8;
        let out = self.current.as_chunks_mut::<3>().0.iter_mut();
        match channels {
            1 => out.zip(row).for_each(|(out, &grey)| *out = [grey; 3]),
            2 => out.zip(row.as_chunks().0).for_each(|(out, &[grey, alpha])| *out = [on_white(grey, alpha); 3]),
            3 => self.current.copy_from_slice(row),
            _ => out.zip(row.as_chunks().0).for_each(|(out, &[red, green, blue, alpha])| {
                *out = match alpha {
                    0 => [255; 3],
                    255 => [red, green, blue],
                    _ => [on_white(red, alpha), on_white(green, alpha), on_white(blue, alpha)],
                };
            }),
        }
    }
}
