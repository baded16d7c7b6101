//! What was appended to an input. The journal holds no document: input and parts give the output again.

use std::io::{Read, Write};
use std::ops::Range;

use memchr::memmem;
use rusqlite::{OptionalExtension, params};

use crate::database::{Change, Database};
use crate::error::Result;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Part {
    /// The Verbal page and the notary's signature.
    Signature,
    /// The card's value, while the timestamp is missing.
    CardValue,
    /// The revision with UPReg's image, and room for its seal.
    Stamp,
    /// The body of RT2's answer.
    Answer,
    /// The OCSP answers and CRLs that came with a service's signature, one after the other.
    Revocation,
}

/// A part as it is stored. Packing takes time, so it is done before the transaction.
pub(crate) struct Packed<'b> {
    part: Part,
    rest: Vec<u8>,
    /// What is stored only once for all dossiers: its hash, where it stood, and its bytes.
    image: Option<(String, usize, &'b [u8])>,
}

/// Below this, compressing costs more than it saves.
const SMALL: usize = 200;

impl Database {
    /// None if the database lacks it, as after a restore.
    pub fn part(&self, dossier: i64, part: Part) -> Result<Option<Vec<u8>>> {
        let sql = "SELECT parts.bytes, image_at, images.bytes FROM parts LEFT JOIN images ON image = sha256
                   WHERE dossier = ? AND name = ?";
        let columns = |row: &rusqlite::Row| <(Vec<u8>, Option<u32>, Option<Vec<u8>>)>::try_from(row);
        let row = self.read().prepare_cached(sql)?.query_row(params![dossier, part.name()], columns).optional()?;
        let Some((packed, image_at, image)) = row else { return Ok(None) };
        let mut bytes = unpack(&packed)?;
        if let Some((at, image)) = image_at.zip(image) {
            let at = bytes.len().min(at as usize);
            bytes.splice(at..at, image);
        }
        Ok(Some(bytes))
    }
}

impl Part {
    /// Those that schema 2 had.
    pub(crate) const OLD: [Self; 4] = [Self::Signature, Self::CardValue, Self::Stamp, Self::Answer];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Signature => "signature",
            Self::CardValue => "card-value",
            Self::Stamp => "stamp",
            Self::Answer => "answer",
            Self::Revocation => "revocation",
        }
    }

    pub(crate) fn pack(self, bytes: &[u8]) -> Result<Packed<'_>> {
        let image = match self {
            Self::Stamp => longest_stream(bytes),
            // A whole group has the same.
            Self::Revocation => Some(0..bytes.len()),
            _ => None,
        };
        let cut = image.clone().unwrap_or(0..0);
        let rest = [&bytes[..cut.start], &bytes[cut.end..]].concat();
        Ok(Packed {
            part: self,
            rest: if rest.len() < SMALL { [&[PLAIN], &rest[..]].concat() } else { compress(&rest)? },
            image: image.map(|range| (crate::sha256(&[&bytes[range.clone()]]), range.start, &bytes[range])),
        })
    }
}

impl Packed<'_> {
    pub fn store(&self, change: &Change, dossier: i64) -> Result<()> {
        if let Some((hash, _, bytes)) = &self.image
            && !change.prepare_cached("SELECT 1 FROM images WHERE sha256 = ?")?.exists([hash])?
        {
            change.run("INSERT INTO images VALUES (?, ?)", params![hash, bytes])?;
        }
        let (image, at) = self.image.as_ref().map(|(hash, at, _)| (hash, *at as i64)).unzip();
        let values = params![dossier, self.part.name(), self.rest, image, at];
        change.run("INSERT OR REPLACE INTO parts VALUES (?, ?, ?, ?, ?)", values)
    }
}

/// Starts bytes that are not compressed. No zlib stream starts with it.
const PLAIN: u8 = 0;

pub(crate) fn unpack(packed: &[u8]) -> Result<Vec<u8>> {
    if let [PLAIN, bytes @ ..] = packed {
        return Ok(bytes.to_vec());
    }
    let mut bytes = Vec::new();
    flate2::bufread::ZlibDecoder::new(packed).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn compress(bytes: &[u8]) -> Result<Vec<u8>> {
    let mut encoder = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes)?;
    Ok(encoder.finish()?)
}

/// In a stamp, that is the image. Nothing depends on it being so: any range could be cut out and put back.
fn longest_stream(bytes: &[u8]) -> Option<Range<usize>> {
    let mut after_last = 0;
    let mut longest: Option<Range<usize>> = None;
    for end in memmem::find_iter(bytes, b"endstream") {
        if let Some(start) = memmem::find(&bytes[after_last..end], b"stream").map(|at| after_last + at)
            && longest.as_ref().is_none_or(|longest| end - start > longest.len())
        {
            longest = Some(start..end);
        }
        after_last = end + b"endstream".len();
    }
    longest
}
