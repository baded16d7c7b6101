//! A file in memory that grows by revisions, and whose start is hashed only once.

use std::cell::RefCell;
use std::io::Read;
use std::ops::{Deref, Range};
use std::path::Path;

use petschaft_pdf::limits::FILE_BYTES;
use petschaft_pki::{Hash, Hasher};

use crate::{Code, Problem, Result};

/// Room for a signature and a stamp, so that appending does not move the file.
const HEADROOM: usize = 1 << 19;

/// The SHA-256 of `bytes`, in hex.
pub fn sha256_hex(bytes: &[u8]) -> String {
    hex::encode(Hash::Sha256.of(bytes))
}

#[derive(Clone, Default)]
pub struct Bytes {
    data: Vec<u8>,
    /// The state of SHA-256 after this many bytes.
    checkpoints: RefCell<Vec<(usize, Hasher)>>,
}

impl Bytes {
    pub fn new(data: Vec<u8>) -> Self {
        Self { data, checkpoints: RefCell::default() }
    }

    pub fn read(path: &Path) -> Result<Self> {
        let failed = |error| Problem::reading(path, &error);
        // Opening a pipe would wait for ever.
        let metadata = path.metadata().map_err(failed)?;
        if !metadata.is_file() {
            return Err(Code::NotPdf.into());
        }
        if metadata.len() > FILE_BYTES {
            return Err(Code::FileTooLarge.into());
        }
        let mut data = Vec::with_capacity(metadata.len() as usize + HEADROOM);
        let read = || {
            data.clear();
            std::fs::File::open(path)?.read_to_end(&mut data)
        };
        crate::platform::reading(read).map_err(failed)?;
        Ok(Self::new(data))
    }

    pub fn sha256(&self) -> [u8; 32] {
        self.hasher_at(self.len()).finish().try_into().expect("SHA-256 has 32 bytes")
    }

    pub fn sha256_hex(&self) -> String {
        hex::encode(self.sha256())
    }

    /// The digest of these parts, which lie within the file.
    pub fn digest(&self, hash: Hash, ranges: &[Range<usize>]) -> Vec<u8> {
        let (mut hasher, rest) = match ranges {
            [first, rest @ ..] if hash == Hash::Sha256 && first.start == 0 => (self.hasher_at(first.end), rest),
            _ => (hash.start(), ranges),
        };
        for range in rest {
            hasher.update(&self.data[range.clone()]);
        }
        hasher.finish()
    }

    /// The digest of everything but a signature's `Contents`.
    pub fn digest_around(&self, hash: Hash, contents: &Range<usize>) -> Vec<u8> {
        self.digest(hash, &[0..contents.start, contents.end..self.len()])
    }

    pub fn append(&mut self, more: &[u8]) {
        self.data.reserve_exact(more.len());
        self.data.extend_from_slice(more);
    }

    pub fn overwrite(&mut self, at: usize, with: &[u8]) {
        self.forget_beyond(at);
        self.data[at..at + with.len()].copy_from_slice(with);
    }

    pub fn truncate(&mut self, length: usize) {
        self.forget_beyond(length);
        self.data.truncate(length);
    }

    pub fn into_vec(self) -> Vec<u8> {
        self.data
    }

    fn forget_beyond(&mut self, length: usize) {
        self.checkpoints.get_mut().retain(|(hashed, _)| *hashed <= length);
    }

    fn hasher_at(&self, length: usize) -> Hasher {
        let mut checkpoints = self.checkpoints.borrow_mut();
        let nearest = checkpoints.iter().filter(|(hashed, _)| *hashed <= length).max_by_key(|(hashed, _)| *hashed);
        let (hashed, mut hasher) = nearest.cloned().unwrap_or_else(|| (0, Hash::Sha256.start()));
        if hashed < length {
            hasher.update(&self.data[hashed..length]);
            checkpoints.push((length, hasher.clone()));
        }
        hasher
    }
}

impl Deref for Bytes {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.data
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn a_checkpoint_never_outlives_its_bytes(edits in prop::collection::vec((0..3u8, 0..200usize, any::<u8>()), 1..30)) {
            let mut bytes = Bytes::new(vec![7; 100]);
            for (kind, at, value) in edits {
                match kind {
                    0 => bytes.append(&vec![value; at]),
                    1 if at < bytes.len() => bytes.overwrite(at, &[value]),
                    _ => bytes.truncate(at),
                }
                let gap = bytes.len() / 3..bytes.len() / 2;
                let expected = Hash::Sha256.of(&[&bytes[..gap.start], &bytes[gap.end..]].concat());
                prop_assert_eq!(bytes.digest_around(Hash::Sha256, &gap), expected);
                prop_assert_eq!(bytes.sha256().to_vec(), Hash::Sha256.of(&bytes));
            }
        }
    }
}
