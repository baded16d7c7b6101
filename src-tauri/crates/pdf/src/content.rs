//! Splits a content stream into operations (ISO 32000-1 §7.8.2).

use std::ops::Range;

use crate::error::{Error, Result};
use crate::object::{Dict, Object};
use crate::parser::{Parser, Token, is_space};

/// Calls `visit` with each operator and its operands. An inline image is `BI` with its dictionary.
///
/// Bytes that are no token are passed over, as viewers do.
pub fn for_each_operation(data: &[u8], mut visit: impl FnMut(&[u8], &[Object]) -> Result<()>) -> Result<()> {
    for_each_operation_at(data, |operator, operands, _| visit(operator, operands))
}

/// The same with each operation's place in `data`, which begins where the one before it ends.
pub fn for_each_operation_at(
    data: &[u8],
    mut visit: impl FnMut(&[u8], &[Object], Range<usize>) -> Result<()>,
) -> Result<()> {
    let mut parser = Parser::in_content(data);
    let (mut operands, mut errors, mut is_in_image, mut done) = (Vec::new(), 0, false, 0);
    while parser.skip_space() {
        let start = parser.position;
        match parser.token(0) {
            Ok(Token::Value(operand)) => operands.push(operand),
            Ok(Token::Word(operator)) => {
                if operator == b"BI" {
                    is_in_image = true;
                } else if operator == b"ID" && is_in_image {
                    is_in_image = false;
                    let image = inline_image(&operands);
                    parser.position += inline_data_length(&image, parser.rest());
                    visit(b"BI", &[image.into()], done..parser.position)?;
                    done = parser.position;
                } else {
                    visit(operator, &operands, done..parser.position)?;
                    done = parser.position;
                }
                operands.clear();
                parser.budget = crate::limits::VALUES;
            }
            Err(limit @ Error::Limit { .. }) => return Err(limit),
            // An error may have read to the end of the stream, so their number is bounded.
            Err(_) if errors == 100 => break,
            Err(_) => (parser.position, errors) = (start + 1, errors + 1),
        }
    }
    Ok(())
}

fn inline_image(operands: &[Object]) -> Dict {
    let mut dict = Dict::default();
    for pair in operands.chunks_exact(2) {
        let key: &[u8] = match pair[0].as_name().unwrap_or_default() {
            b"BPC" => b"BitsPerComponent",
            b"CS" => b"ColorSpace",
            b"F" => b"Filter",
            b"H" => b"Height",
            b"I" => b"Interpolate",
            b"IM" => b"ImageMask",
            b"W" => b"Width",
            key => key,
        };
        dict.set(key, pair[1].clone());
    }
    dict
}

/// The data ends at an `EI` where the picture's size puts it, or else at one that stands alone and is followed by text.
fn inline_data_length(image: &Dict, rest: &[u8]) -> usize {
    // One byte of white space follows `ID`.
    let after_data = unfiltered_size(image).and_then(|size| rest.get(1..)?.get(size..));
    if let Some(after) = after_data.and_then(|after| after.trim_ascii_start().strip_prefix(b"EI")) {
        return rest.len() - after.len();
    }
    let ends_here = |&at: &usize| {
        let after = &rest[at + 2..];
        let is_text = |&byte: &u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
        after.first().is_none_or(|&byte| is_space(byte)) && after.iter().take(10).all(is_text)
    };
    memchr::memmem::find_iter(rest, b"EI").find(ends_here).map_or(rest.len(), |at| at + 2)
}

/// None if the data is compressed, or its colour space is named in the resources.
fn unfiltered_size(image: &Dict) -> Option<usize> {
    if !image.get("Filter").is_null() {
        return None;
    }
    let space = image.get("ColorSpace");
    let channels = match space.items().first().unwrap_or(space).as_name() {
        None | Some(b"G" | b"DeviceGray" | b"I" | b"Indexed") => 1,
        Some(b"RGB" | b"DeviceRGB") => 3,
        Some(b"CMYK" | b"DeviceCMYK") => 4,
        Some(_) => return None,
    };
    let bits = image.get("BitsPerComponent").as_usize().unwrap_or(1).checked_mul(channels)?;
    let row = image.get("Width").as_usize()?.checked_mul(bits)?.div_ceil(8);
    row.checked_mul(image.get("Height").as_usize()?)
}
