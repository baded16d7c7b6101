//! Base64 as servers and people write it: with or without armour and line breaks.

use base64::Engine;
use base64::engine::general_purpose::{STANDARD, STANDARD_NO_PAD, URL_SAFE_NO_PAD};

use crate::error::{Error, Result};

pub fn base64(bytes: &[u8]) -> String {
    STANDARD.encode(bytes)
}

/// As OAuth and JSON Web Tokens write it (RFC 4648 §5), without padding.
pub fn base64_url(bytes: &[u8]) -> String {
    URL_SAFE_NO_PAD.encode(bytes)
}

pub fn from_base64_url(text: &str) -> Option<Vec<u8>> {
    URL_SAFE_NO_PAD.decode(text.trim_end_matches('=')).ok()
}

pub fn armoured(label: &str, bytes: &[u8]) -> String {
    let text = base64(bytes);
    let lines: Vec<_> = text.as_bytes().chunks(64).map(String::from_utf8_lossy).collect();
    format!("-----BEGIN {label}-----\n{}\n-----END {label}-----\n", lines.join("\n"))
}

/// The bytes of all blocks in `text`, one after the other.
pub fn decode(text: &str) -> Result<Vec<u8>> {
    // A stamp is large, and usually one bare line.
    if let Ok(bytes) = STANDARD.decode(text) {
        return Ok(bytes);
    }
    let parts: Vec<&str> = text.split("-----").collect();
    let armoured = parts.windows(2).filter(|pair| pair[0].starts_with("BEGIN")).map(|pair| pair[1]);
    let blocks: Vec<&str> = if parts.len() == 1 { parts.clone() } else { armoured.collect() };
    let mut bytes = Vec::new();
    // Padding ends a block, so that bare blocks can follow each other.
    for piece in blocks.iter().flat_map(|block| block.split(['=', ',', ';'])) {
        let digits: Vec<u8> = piece.bytes().filter(|byte| !byte.is_ascii_whitespace()).collect();
        STANDARD_NO_PAD.decode_vec(digits, &mut bytes).map_err(|_| Error::Malformed("Base64"))?;
    }
    Ok(bytes)
}
