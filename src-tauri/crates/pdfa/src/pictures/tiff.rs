//! The pages of a TIFF file (TIFF 6.0). JPEG, and fax data in one strip, go into the PDF as they are.
//!
//! The `tiff` crate reads the directories. It decodes neither palettes nor Group 3, so strips are unpacked here.

use std::io::Cursor;

use hayro_ccitt::{DecodeSettings, DecoderContext, EncodingMode};
use petschaft_pdf::{Error, Object, decode_with, dict, limits};
use tiff::decoder::{Decoder, ifd};
use tiff::tags::Tag;

use super::{Part, Picture, Samples, device, jpeg, pixel_shape, require_size, unusable};
use crate::Result;

/// The directory of the page at hand.
struct Page<'b> {
    bytes: &'b [u8],
    decoder: Decoder<Cursor<&'b [u8]>>,
}

/// A strip or a tile.
struct Piece {
    corner: (usize, usize),
    width: usize,
    height: usize,
    data: Vec<u8>,
}

/// Collects a fax's rows, with black as 1.
struct Rows {
    width: usize,
    data: Vec<u8>,
}

const T4_OPTIONS: Tag = Tag::Unknown(292);
/// Values of `PhotometricInterpretation`.
const WHITE_IS_ZERO: usize = 0;
const RGB: usize = 2;
const PALETTE: usize = 3;
const SEPARATED: usize = 5;
const Y_CB_CR: usize = 6;
/// Values of `Compression`.
const FAX: std::ops::RangeInclusive<usize> = 2..=4;
const JPEG: usize = 7;

pub fn read(bytes: &[u8]) -> Result<Vec<Picture>> {
    let mut page = Page { bytes, decoder: Decoder::new(Cursor::new(bytes)).map_err(unusable)? };
    let (mut pictures, mut stored) = (Vec::new(), 0);
    for _ in 0..limits::PAGES {
        // Some scanners add a small preview of each page.
        if page.number(Tag::NewSubfileType, 0) & 1 == 0 {
            let picture = page.picture()?;
            stored += picture.parts.iter().map(|part| part.data.len() as u64).sum::<u64>();
            pictures.push(picture);
        }
        if stored > limits::FILE_BYTES {
            return Err(Error::Limit { what: "bytes of pictures", limit: limits::FILE_BYTES as usize });
        }
        if !page.decoder.more_images() {
            return if pictures.is_empty() { Err(unusable("TIFF: only a preview")) } else { Ok(pictures) };
        }
        page.decoder.next_image().map_err(unusable)?;
    }
    Err(Error::Limit { what: "pages", limit: limits::PAGES })
}

impl Page<'_> {
    fn picture(&mut self) -> Result<Picture> {
        let (width, height) = (self.number(Tag::ImageWidth, 0), self.number(Tag::ImageLength, 0));
        require_size(width, height)?;
        let (compression, kind) = (self.number(Tag::Compression, 1), self.number(Tag::PhotometricInterpretation, 0));
        let is_planar = self.number(Tag::PlanarConfiguration, 1) != 1 && self.number(Tag::SamplesPerPixel, 1) > 1;
        if is_planar
            || self.number(Tag::SampleFormat, 1) != 1
            || (kind > SEPARATED && (kind, compression) != (Y_CB_CR, JPEG))
        {
            return Err(unusable(format!("TIFF: photometric interpretation {kind}, planes or sample format")));
        }
        let pieces = self.pieces(width, height)?;
        let parts = match &pieces[..] {
            _ if compression == JPEG => self.jpeg(pieces, kind)?,
            [whole] if compression == 4 && whole.width == width => {
                // Only what can be decoded to the end is taken.
                self.unpacked(whole)?;
                let parameters =
                    dict!("K" => -1, "Columns" => width, "Rows" => height, "BlackIs1" => kind != WHITE_IS_ZERO);
                vec![
                    Part::new(width, height, 1, "DeviceGray", "CCITTFaxDecode", whole.data.clone())
                        .with("DecodeParms", parameters),
                ]
            }
            _ => vec![self.samples(&pieces, width, height, kind)?.into_part()],
        };
        let [across, down] = [Tag::XResolution, Tag::YResolution].map(|tag| match self.decoder.find_tag(tag) {
            Ok(Some(ifd::Value::Rational(above, below))) => f64::from(above) / f64::from(below),
            _ => 0.0,
        });
        let profile = Some(self.data(Tag::IccProfile)).filter(|profile| !profile.is_empty());
        let orientation = self.number(Tag::Orientation, 1) as u8;
        Ok(Picture { width, height, pixel_shape: pixel_shape(across, down), orientation, parts, profile })
    }

    fn pieces(&mut self, width: usize, height: usize) -> Result<Vec<Piece>> {
        let is_tiled = self.number(Tag::TileWidth, 0) > 0;
        let (across, down, starts, lengths) = match is_tiled {
            true => {
                (self.number(Tag::TileWidth, 0), self.number(Tag::TileLength, 0), Tag::TileOffsets, Tag::TileByteCounts)
            }
            false => {
                (width, self.number(Tag::RowsPerStrip, height).min(height), Tag::StripOffsets, Tag::StripByteCounts)
            }
        };
        require_size(across, down)?;
        let (starts, lengths, columns) = (self.numbers(starts), self.numbers(lengths), width.div_ceil(across));
        let (is_reversed, mut pieces, mut room) =
            (self.number(Tag::FillOrder, 1) == 2, Vec::new(), 4 * self.bytes.len());
        for index in 0..columns * height.div_ceil(down) {
            let place = starts.get(index).zip(lengths.get(index));
            let stored = place.and_then(|(start, length)| self.bytes.get(*start..)?.get(..*length));
            let stored = stored.ok_or_else(|| unusable("TIFF: cut off"))?;
            room = room.checked_sub(stored.len()).ok_or_else(|| unusable("TIFF: overlapping strips"))?;
            let data =
                if is_reversed { stored.iter().map(|byte| byte.reverse_bits()).collect() } else { stored.to_vec() };
            let corner = (index % columns * across, index / columns * down);
            pieces.push(Piece {
                corner,
                width: across,
                height: if is_tiled { down } else { down.min(height - corner.1) },
                data,
            });
        }
        Ok(pieces)
    }

    /// Each piece is a JPEG file, less the tables that all share.
    fn jpeg(&mut self, pieces: Vec<Piece>, kind: usize) -> Result<Vec<Part>> {
        let tables = self.data(Tag::JPEGTables);
        let start = tables.strip_suffix(&[0xff, 0xd9]).unwrap_or(&[0xff, 0xd8]);
        let mut parts = Vec::new();
        for piece in pieces {
            let mut part = jpeg::part([start, piece.data.get(2..).unwrap_or_default()].concat())?;
            if kind == RGB {
                part = part.with("DecodeParms", dict!("ColorTransform" => 0));
            }
            let inversion = (kind == WHITE_IS_ZERO).then(|| Object::numbers(&[1.0, 0.0]));
            parts.push(Part { corner: piece.corner, ..part.with("Decode", inversion) });
        }
        Ok(parts)
    }

    fn samples(&mut self, pieces: &[Piece], width: usize, height: usize, kind: usize) -> Result<Samples> {
        let (bits, channels) = (self.number(Tag::BitsPerSample, 1), self.number(Tag::SamplesPerPixel, 1));
        let colours = match kind {
            RGB => 3,
            SEPARATED => 4,
            _ => 1,
        };
        let has_alpha = channels == colours + 1 && bits >= 8 && kind != WHITE_IS_ZERO;
        if !matches!(bits, 1 | 2 | 4 | 8 | 16) || (channels != colours && !has_alpha) || (kind == PALETTE && bits > 8) {
            return Err(unusable(format!("TIFF: {channels} × {bits} bits")));
        }
        let stride = (width * channels * bits).div_ceil(8);
        let mut data = vec![0; stride * height];
        for piece in pieces {
            let (own_stride, left) =
                ((piece.width * channels * bits).div_ceil(8), piece.corner.0 * channels * bits / 8);
            let unpacked = self.unpacked(piece)?;
            let rows = unpacked.get(..own_stride * piece.height).ok_or_else(|| unusable("TIFF: cut off"))?;
            for (target, row) in data.chunks_exact_mut(stride).skip(piece.corner.1).zip(rows.chunks_exact(own_stride)) {
                let length = own_stride.min(stride - left);
                target[left..][..length].copy_from_slice(&row[..length]);
            }
        }
        if kind == WHITE_IS_ZERO {
            data = data.into_iter().map(|byte| !byte).collect();
        }
        let space = if kind == PALETTE { self.palette(bits)? } else { device(colours)?.into() };
        Ok(Samples { width, height, bits, space, colours, has_alpha, data })
    }

    /// The table has all reds, then all greens, then all blues, in 16 bits.
    fn palette(&mut self, bits: usize) -> Result<Object> {
        let (table, count) = (self.numbers(Tag::ColorMap), 1 << bits);
        let colours = (0..3 * count).map(|at| table.get(at % 3 * count + at / 3).map(|value| (value >> 8) as u8));
        let colours: Vec<u8> = colours.collect::<Option<_>>().ok_or_else(|| unusable("TIFF: no palette"))?;
        Ok(vec!["Indexed".into(), "DeviceRGB".into(), (count - 1).into(), Object::string(colours)].into())
    }

    /// With the high byte first.
    fn unpacked(&mut self, piece: &Piece) -> Result<Vec<u8>> {
        let compression = self.number(Tag::Compression, 1);
        let mut data = match compression {
            1 => piece.data.clone(),
            _ if FAX.contains(&compression) => return fax(piece, compression, self.number(T4_OPTIONS, 0)),
            5 => decode_with(dict!("Filter" => "LZWDecode"), &piece.data)?,
            8 | 32946 => decode_with(dict!("Filter" => "FlateDecode"), &piece.data)?,
            32773 => decode_with(dict!("Filter" => "RunLengthDecode"), &piece.data)?,
            _ => return Err(unusable(format!("TIFF: compression {compression}"))),
        };
        let (bits, channels) = (self.number(Tag::BitsPerSample, 1), self.number(Tag::SamplesPerPixel, 1));
        if bits == 16 && self.bytes.starts_with(b"II") {
            data = data.as_chunks().0.iter().flat_map(|[low, high]| [*high, *low]).collect();
        }
        match (self.number(Tag::Predictor, 1), bits) {
            (1, _) => {}
            (2, 8 | 16) => {
                for row in data.chunks_exact_mut(piece.width * channels * bits / 8) {
                    add_up(row, channels, bits / 8);
                }
            }
            (predictor, _) => return Err(unusable(format!("TIFF: predictor {predictor}"))),
        }
        Ok(data)
    }

    fn numbers(&mut self, tag: Tag) -> Vec<usize> {
        self.decoder.find_tag_unsigned_vec(tag).ok().flatten().unwrap_or_default()
    }

    fn number(&mut self, tag: Tag, default: usize) -> usize {
        self.numbers(tag).first().copied().unwrap_or(default)
    }

    fn data(&mut self, tag: Tag) -> Vec<u8> {
        self.decoder.get_tag_u8_vec(tag).unwrap_or_default()
    }
}

impl hayro_ccitt::Decoder for Rows {
    fn push_row(&mut self, changes: &[u32]) {
        let mut row = vec![0; self.width.div_ceil(8)];
        for run in changes.chunks(2) {
            for x in run[0] as usize..run.get(1).map_or(self.width, |end| *end as usize).min(self.width) {
                row[x / 8] |= 0x80 >> (x % 8);
            }
        }
        self.data.extend(row);
    }
}

fn fax(piece: &Piece, compression: usize, options: usize) -> Result<Vec<u8>> {
    let encoding = match compression {
        4 => EncodingMode::Group4,
        3 if options & 1 != 0 => EncodingMode::Group3_2D,
        _ => EncodingMode::Group3_1D,
    };
    let settings = DecodeSettings {
        columns: piece.width as u32,
        rows: piece.height as u32,
        end_of_block: false,
        end_of_line: compression == 3,
        rows_are_byte_aligned: compression == 2,
        encoding,
        strict: true,
    };
    let mut rows = Rows { width: piece.width, data: Vec::new() };
    hayro_ccitt::decode(&piece.data, &mut rows, &mut DecoderContext::new(settings))
        .map_err(|error| unusable(format!("TIFF: {error}")))?;
    if rows.data.len() < piece.width.div_ceil(8) * piece.height {
        Err(unusable("TIFF: cut off"))
    } else {
        Ok(rows.data)
    }
}

/// Each sample, of `size` bytes, is stored as its difference from that of the pixel before.
fn add_up(row: &mut [u8], channels: usize, size: usize) {
    for sample in (channels * size..row.len()).step_by(size) {
        let mut carry = 0;
        for at in (sample..sample + size).rev() {
            let sum = u16::from(row[at]) + u16::from(row[at - channels * size]) + carry;
            (row[at], carry) = (sum as u8, sum >> 8);
        }
    }
}
