//! Stream filters (ISO 32000-1 §7.4), except those for images.

use std::borrow::Cow;
use std::io::{Read, Write};

use crate::error::{Error, Result};
use crate::limits;
use crate::object::{Dict, Object};
use crate::parser::{decode_hex, is_space};

const TOO_LARGE: Error = Error::Limit { what: "decompressed stream bytes", limit: limits::STREAM_BYTES };

/// Decodes `raw` as `stream`'s dictionary says. `resolve` follows references.
pub(crate) fn decode<'a, 'o>(
    stream: &'o Object,
    raw: &'a [u8],
    resolve: impl Fn(&'o Object) -> &'o Object,
) -> Result<Cow<'a, [u8]>> {
    let mut data = Cow::Borrowed(raw);
    let parameters = resolve(stream.raw("DecodeParms")).one_or_many();
    let filters = resolve(stream.raw("Filter")).one_or_many();
    if filters.len() > 8 {
        return Err(Error::Limit { what: "filters on a stream", limit: 8 });
    }
    for (index, filter) in filters.iter().enumerate() {
        let parameter = |key: &str, default: usize| {
            parameters.get(index).and_then(|set| resolve(resolve(set).raw(key)).as_usize()).unwrap_or(default)
        };
        data = Cow::Owned(match resolve(filter).as_name().unwrap_or_default() {
            b"FlateDecode" | b"Fl" => unpredict(inflate(&data)?, parameter)?,
            b"LZWDecode" | b"LZW" => unpredict(lzw(&data, parameter("EarlyChange", 1) == 1)?, parameter)?,
            b"ASCIIHexDecode" | b"AHx" => decode_hex(data.split(|&byte| byte == b'>').next().unwrap_or_default())
                .ok_or_else(|| Error::malformed("bad ASCIIHex data"))?,
            b"ASCII85Decode" | b"A85" => ascii85(&data)?,
            b"RunLengthDecode" | b"RL" => run_length(&data)?,
            b"Crypt" => continue,
            other => return Err(Error::malformed(format!("unknown filter {}", String::from_utf8_lossy(other)))),
        });
    }
    Ok(data)
}

/// Decodes data that is in no file, by the `Filter` and `DecodeParms` of `dict`.
pub fn decode_with(dict: Dict, raw: &[u8]) -> Result<Vec<u8>> {
    decode(&dict.into(), raw, |object| object).map(Cow::into_owned)
}

/// Encodes for `FlateDecode`.
pub fn deflate(data: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::default());
    encoder.write_all(data).and_then(|()| encoder.finish()).expect("writing to memory cannot fail")
}

/// None if there is any flaw, or anything but white space after the end.
pub(crate) fn inflate_whole(data: &[u8]) -> Option<Vec<u8>> {
    let (mut decoder, mut out) = (flate2::bufread::ZlibDecoder::new(data), Vec::new());
    decoder.by_ref().take(limits::STREAM_BYTES as u64).read_to_end(&mut out).ok()?;
    decoder.into_inner().iter().copied().all(is_space).then_some(out)
}

fn inflate(data: &[u8]) -> Result<Vec<u8>> {
    let mut out = Vec::new();
    let read = flate2::bufread::ZlibDecoder::new(data).take(limits::STREAM_BYTES as u64 + 1).read_to_end(&mut out);
    if read.is_err() && out.is_empty() && data.len() > 2 {
        // Producers get the checksum wrong or leave it out, and viewers do not mind.
        let raw = flate2::bufread::DeflateDecoder::new(&data[2..]);
        if raw.take(limits::STREAM_BYTES as u64 + 1).read_to_end(&mut out).is_err() && out.is_empty() {
            return Err(Error::malformed("bad Flate data"));
        }
    }
    if out.len() > limits::STREAM_BYTES { Err(TOO_LARGE) } else { Ok(out) }
}

fn lzw(mut data: &[u8], early_change: bool) -> Result<Vec<u8>> {
    use weezl::{BitOrder::Msb, LzwStatus, decode::Decoder};
    let mut decoder = if early_change { Decoder::with_tiff_size_switch(Msb, 8) } else { Decoder::new(Msb, 8) };
    let (mut out, mut buffer) = (Vec::new(), [0; 8192]);
    while out.len() <= limits::STREAM_BYTES {
        let step = decoder.decode_bytes(data, &mut buffer);
        out.extend(&buffer[..step.consumed_out]);
        data = &data[step.consumed_in..];
        if !matches!(step.status, Ok(LzwStatus::Ok)) {
            return Ok(out);
        }
    }
    Err(TOO_LARGE)
}

fn ascii85(data: &[u8]) -> Result<Vec<u8>> {
    let (mut out, mut group) = (Vec::new(), Vec::new());
    let word = |group: &[u8]| {
        let digit = |at: usize| u32::from(group.get(at).copied().unwrap_or(84));
        (0..5).fold(0u32, |sum, at| sum.wrapping_mul(85).wrapping_add(digit(at))).to_be_bytes()
    };
    for &byte in data.iter().take_while(|&&byte| byte != b'~').filter(|&&byte| !is_space(byte)) {
        match byte {
            b'z' if group.is_empty() => out.extend([0; 4]),
            b'!'..=b'u' => group.push(byte - b'!'),
            _ => return Err(Error::malformed("bad ASCII85 data")),
        }
        if group.len() == 5 {
            out.extend(word(&group));
            group.clear();
        }
        if out.len() > limits::STREAM_BYTES {
            return Err(TOO_LARGE);
        }
    }
    out.extend(&word(&group)[..group.len().saturating_sub(1)]);
    Ok(out)
}

fn run_length(mut data: &[u8]) -> Result<Vec<u8>> {
    let mut out = Vec::new();
    while out.len() <= limits::STREAM_BYTES {
        data = match data {
            [length @ 0..=127, rest @ ..] => {
                let (literal, rest) = rest.split_at(rest.len().min(usize::from(*length) + 1));
                out.extend(literal);
                rest
            }
            [length @ 129..=255, byte, rest @ ..] => {
                out.resize(out.len() + 257 - usize::from(*length), *byte);
                rest
            }
            _ => return Ok(out),
        };
    }
    Err(TOO_LARGE)
}

/// Undoes the PNG or TIFF predictor (§7.4.4.4).
fn unpredict(mut data: Vec<u8>, parameter: impl Fn(&str, usize) -> usize) -> Result<Vec<u8>> {
    let predictor = parameter("Predictor", 1);
    if predictor < 2 {
        return Ok(data);
    }
    let bits = parameter("Colors", 1).saturating_mul(parameter("BitsPerComponent", 8));
    let (pixel, width) = (bits.div_ceil(8), bits.saturating_mul(parameter("Columns", 1)).div_ceil(8));
    if width == 0 || width > limits::STREAM_BYTES {
        return Err(Error::malformed("bad predictor parameters"));
    }
    if predictor == 2 {
        for row in data.chunks_mut(width) {
            (pixel..row.len()).for_each(|at| row[at] = row[at].wrapping_add(row[at - pixel]));
        }
        return Ok(data);
    }
    let mut out: Vec<u8> = Vec::with_capacity(data.len());
    for row in data.chunks(width + 1) {
        for (column, &byte) in row[1..].iter().enumerate() {
            let back = |distance: usize, present: bool| if present { out[out.len() - distance] } else { 0 };
            let (has_left, has_above) = (column >= pixel, out.len() >= width);
            let (left, above) = (back(pixel, has_left), back(width, has_above));
            let corner = back(width + pixel, has_left && has_above);
            out.push(byte.wrapping_add(match row[0] {
                1 => left,
                2 => above,
                3 => left.midpoint(above),
                4 => {
                    let estimate = i16::from(left) + i16::from(above) - i16::from(corner);
                    let nearest = [left, above, corner].into_iter().min_by_key(|&x| (estimate - i16::from(x)).abs());
                    nearest.unwrap_or(left)
                }
                _ => 0,
            }));
        }
    }
    Ok(out)
}
