//! Evidence records (RFC 4998): one timestamp over a hash tree proves the age of many files.

use crate::digest::Hash;
use crate::{ber, der};

/// A binary tree of SHA-256 hashes. Each level is half as long as the one below; the last is the root.
pub struct HashTree(Vec<Vec<Vec<u8>>>);

impl HashTree {
    /// There must be a leaf.
    pub fn new(leaves: Vec<Vec<u8>>) -> Self {
        let mut levels = vec![leaves];
        while let Some(level) = levels.last().filter(|level| level.len() > 1) {
            levels.push(level.chunks(2).map(join).collect());
        }
        Self(levels)
    }

    pub fn root(&self) -> &[u8] {
        self.0.last().and_then(|level| level.first()).map_or(&[], Vec::as_slice)
    }

    /// The `ArchiveTimeStamp` that leads from `leaf` to `token`, a timestamp over the root (§4.2).
    pub fn archive_timestamp(&self, leaf: &[u8], token: &[u8]) -> Option<Vec<u8>> {
        let position = self.0[0].iter().position(|found| found == leaf)?;
        let mut siblings = self.0.iter().enumerate().filter_map(|(height, level)| level.get(position >> height ^ 1));
        // The first list holds the leaf itself and its sibling; each further one, a sibling.
        let first = siblings.next().map(|sibling| der::sequence(&[&der::octets(leaf), &der::octets(sibling)]));
        let lists: Vec<u8> = first
            .into_iter()
            .chain(siblings.map(|sibling| der::sequence(&[&der::octets(sibling)])))
            .flatten()
            .collect();
        let tree = if lists.is_empty() { lists } else { der::value(ber::context(2), &lists) };
        Some(der::sequence(&[&der::value(ber::context(0), &Hash::Sha256.identifier()[2..]), &tree, token]))
    }
}

/// An `EvidenceRecord` of one chain, in which each archive timestamp covers the token of the one before (§5.2).
pub fn record(chain: &[Vec<u8>]) -> Vec<u8> {
    der::sequence(&[
        &der::integer(1),
        &der::sequence(&[&Hash::Sha256.identifier()]),
        &der::sequence(&[&der::sequence(&[&chain.concat()])]),
    ])
}

/// Two hashes in rising order, hashed; one alone moves up as it is.
fn join(pair: &[Vec<u8>]) -> Vec<u8> {
    match pair {
        [one, other] => Hash::Sha256.of(&[one.min(other).as_slice(), one.max(other)].concat()),
        _ => pair.concat(),
    }
}
