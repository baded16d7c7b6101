//! A JPEG file goes into the PDF as it is.

use std::io::Cursor;

use image::ImageDecoder;
use image::codecs::jpeg::JpegDecoder;
use petschaft_pdf::Object;
use zune_core::bytestream::ZCursor;
use zune_core::options::DecoderOptions;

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
    /// Where the end marker is, if the picture is one scan.
    end: Option<usize>,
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
    let Header { width, height, channels, is_adobe, end, .. } = header(&bytes)?;
    // The decoder fills up a picture whose end marker comes too early, but not one whose data just run out.
    let unended = end.map(|end| [&bytes[..end], &[0; 16]].concat());
    require_sound_data(unended.as_deref().unwrap_or(&bytes))?;
    let inversion = (is_adobe && channels == 4).then(|| Object::numbers(&[1.0, 0.0].repeat(4)));
    Ok(Part::new(width, height, 8, device(channels)?, "DCTDecode", bytes).with("Decode", inversion))
}

/// Only the picture's data are held to the standard, as many cameras write slips into their headers.
fn require_sound_data(bytes: &[u8]) -> Result<()> {
    let options = DecoderOptions::default().set_max_width(u16::MAX.into()).set_max_height(u16::MAX.into());
    let mut decoder = zune_jpeg::JpegDecoder::new_with_options(ZCursor::new(bytes), options.set_strict_mode(false));
    let damaged = |_| unusable("JPEG: damaged");
    decoder.decode_headers().map_err(damaged)?;
    decoder.set_options(decoder.options().set_strict_mode(true));
    decoder.decode().map(drop).map_err(damaged)
}

/// Fails for a file that is cut off, which viewers would fill up with grey, and for kinds that a PDF cannot hold.
fn header(bytes: &[u8]) -> Result<Header> {
    let (mut header, mut is_progressive, mut rest) = (Header::default(), false, bytes.get(2..).unwrap_or_default());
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
                is_progressive = marker == 0xc2;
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
    let end = memchr::memmem::find(rest, &[0xff, 0xd9]).ok_or_else(|| unusable("JPEG: cut off"))?;
    // Channels that come one after the other are several scans too.
    let is_one_scan = !is_progressive && rest.get(4) == Some(&(header.channels as u8));
    Ok(Header { end: is_one_scan.then_some(bytes.len() - rest.len() + end), ..header })
}
