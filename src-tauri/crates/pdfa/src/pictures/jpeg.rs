//! A JPEG file goes into the PDF as it is.

use std::io::Cursor;

use image::ImageDecoder;
use image::codecs::jpeg::JpegDecoder;
use petschaft_pdf::Object;

use super::{Part, Picture, device, orientation, pixel_shape, require_size, unusable};
use crate::Result;

/// What the segments before the first scan say.
#[derive(Default)]
struct Header {
    width: usize,
    height: usize,
    channels: usize,
    /// Adobe's programs store CMYK inverted, and mark the file so.
    is_adobe: bool,
    density: (f64, f64),
}

const START_OF_SCAN: u8 = 0xda;

pub fn read(bytes: &[u8]) -> Result<Vec<Picture>> {
    let header = header(bytes)?;
    let mut decoder = JpegDecoder::new(Cursor::new(bytes)).map_err(unusable)?;
    let exif = decoder.exif_metadata().ok().flatten();
    Ok(vec![Picture {
        width: header.width,
        height: header.height,
        pixel_shape: pixel_shape(header.density.0, header.density.1),
        orientation: orientation(exif.as_deref()),
        profile: decoder.icc_profile().ok().flatten(),
        parts: vec![part(bytes.to_vec())?],
    }])
}

pub fn part(bytes: Vec<u8>) -> Result<Part> {
    let Header { width, height, channels, is_adobe, .. } = header(&bytes)?;
    let inversion = (is_adobe && channels == 4).then(|| Object::numbers(&[1.0, 0.0].repeat(4)));
    Ok(Part::new(width, height, 8, device(channels)?, "DCTDecode", bytes).with("Decode", inversion))
}

/// Fails for a file that is cut off, which viewers would fill up with grey, and for kinds that a PDF cannot hold.
fn header(bytes: &[u8]) -> Result<Header> {
    let (mut header, mut rest) = (Header::default(), bytes.get(2..).unwrap_or_default());
    let word = |high: &u8, low: &u8| usize::from(u16::from_be_bytes([*high, *low]));
    loop {
        let (marker, length) = match rest {
            [0xff, START_OF_SCAN, ..] => break,
            // Filling may precede a marker.
            [0xff, 0xff, ..] => {
                rest = &rest[1..];
                continue;
            }
            [0xff, marker, high, low, ..] => (*marker, 2 + word(high, low).max(2)),
            _ => return Err(unusable("JPEG: damaged")),
        };
        let (segment, after) = rest.split_at_checked(length).ok_or_else(|| unusable("JPEG: cut off"))?;
        match (marker, &segment[4..]) {
            (0xc0..=0xc2, [8, a, b, c, d, channels, ..]) => {
                (header.height, header.width, header.channels) = (word(a, b), word(c, d), usize::from(*channels));
            }
            (0xc0..=0xc3 | 0xc5..=0xc7 | 0xc9..=0xcb | 0xcd..=0xcf, _) => {
                return Err(unusable("JPEG: arithmetic, lossless or 12 bits"));
            }
            (0xe0, [b'J', b'F', b'I', b'F', 0, _, _, _, a, b, c, d, ..]) => {
                header.density = (word(a, b) as f64, word(c, d) as f64)
            }
            (0xee, [b'A', b'd', b'o', b'b', b'e', ..]) => header.is_adobe = true,
            _ => {}
        }
        rest = after;
    }
    require_size(header.width, header.height)?;
    memchr::memmem::find(rest, &[0xff, 0xd9]).map(|_| header).ok_or_else(|| unusable("JPEG: cut off"))
}
