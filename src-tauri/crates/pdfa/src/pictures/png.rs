//! A PNG file's data go into the PDF as they are, unless they are interlaced or hold transparency.

use std::io::Cursor;

use petschaft_pdf::{Object, dict};
use png::{ColorType, Transformations};

use super::{Part, Picture, Samples, device, orientation, pixel_shape, require_size, unusable};
use crate::Result;

pub fn read(bytes: &[u8]) -> Result<Vec<Picture>> {
    let mut decoder = png::Decoder::new(Cursor::new(bytes));
    decoder.set_transformations(Transformations::EXPAND);
    let mut reader = decoder.read_info().map_err(unusable)?;
    let (width, height) = (reader.info().width as usize, reader.info().height as usize);
    require_size(width, height)?;
    if reader.info().animation_control.is_some_and(|animation| animation.num_frames > 1) {
        return Err(unusable("PNG: animated"));
    }
    // Even data that are taken over must be whole.
    let mut data = vec![0; reader.output_buffer_size().unwrap_or(0)];
    let frame = reader.next_frame(&mut data).map_err(unusable)?;
    reader.finish().map_err(unusable)?;
    let info = reader.info();
    let has_alpha = matches!(frame.color_type, ColorType::GrayscaleAlpha | ColorType::Rgba);
    let colours = frame.color_type.samples() - usize::from(has_alpha);
    let part = if has_alpha || info.interlaced {
        Samples {
            width,
            height,
            bits: frame.bit_depth as usize,
            space: device(colours)?.into(),
            colours,
            has_alpha,
            data,
        }
        .into_part()
    } else {
        let (bits, channels) = (info.bit_depth as usize, info.color_type.samples());
        let space: Object = match info.palette.as_ref().filter(|_| info.color_type == ColorType::Indexed) {
            Some(palette) => {
                let highest = (palette.len() / 3).saturating_sub(1);
                vec!["Indexed".into(), "DeviceRGB".into(), highest.into(), Object::string(palette.to_vec())].into()
            }
            None => device(channels)?.into(),
        };
        let predictor = dict!("Predictor" => 15, "Colors" => channels, "BitsPerComponent" => bits, "Columns" => width);
        Part::new(width, height, bits, space, "FlateDecode", image_data(bytes)).with("DecodeParms", predictor)
    };
    Ok(vec![Picture {
        width,
        height,
        pixel_shape: info.pixel_dims.map_or(1.0, |dots| pixel_shape(dots.xppu.into(), dots.yppu.into())),
        orientation: orientation(info.exif_metadata.as_deref()),
        profile: info.icc_profile.as_deref().map(<[u8]>::to_vec),
        parts: vec![part],
    }])
}

/// The `IDAT` chunks, joined.
fn image_data(bytes: &[u8]) -> Vec<u8> {
    let (mut data, mut rest) = (Vec::new(), bytes.get(8..).unwrap_or_default());
    while let [a, b, c, d, chunk @ ..] = rest {
        // Its kind, its content and its checksum.
        let Some((chunk, after)) =
            chunk.split_at_checked((u32::from_be_bytes([*a, *b, *c, *d]) as usize).saturating_add(8))
        else {
            break;
        };
        data.extend(chunk[..chunk.len() - 4].strip_prefix(b"IDAT").unwrap_or_default());
        rest = after;
    }
    data
}
