//! Evidence records (RFC 4998): one timestamp over a hash tree proves the age of many files.

use der::asn1::OctetString;
use der::{Any, Sequence};
use x509_cert::spki::AlgorithmIdentifierOwned;

use crate::asn1;
use crate::digest::Hash;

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
        let first = siblings.next().map(|sibling| vec![asn1::octets(leaf), asn1::octets(sibling)]);
        let lists = first.map(|first| [first].into_iter().chain(siblings.map(|one| vec![asn1::octets(one)])).collect());
        Some(asn1::encode(&ArchiveTimestamp { hash: Hash::Sha256.identifier(), lists, token: asn1::received(token) }))
    }
}

/// An `EvidenceRecord` of one chain, in which each archive timestamp covers the token of the one before (§5.2).
pub fn record(chain: &[Vec<u8>]) -> Vec<u8> {
    let chains = vec![chain.iter().map(|stamp| asn1::received(stamp)).collect()];
    asn1::encode(&Record { version: 1, hashes: vec![Hash::Sha256.identifier()], chains })
}

#[derive(Sequence)]
struct Record {
    version: u8,
    hashes: Vec<AlgorithmIdentifierOwned>,
    chains: Vec<Vec<Any>>,
}

#[derive(Sequence)]
struct ArchiveTimestamp {
    #[asn1(context_specific = "0", tag_mode = "IMPLICIT", constructed = "true")]
    hash: AlgorithmIdentifierOwned,
    #[asn1(context_specific = "2", tag_mode = "IMPLICIT", constructed = "true", optional = "true")]
    lists: Option<Vec<Vec<OctetString>>>,
    token: Any,
}

/// Two hashes in rising order, hashed; one alone moves up as it is.
fn join(pair: &[Vec<u8>]) -> Vec<u8> {
    match pair {
        [one, other] => Hash::Sha256.of(&[one.min(other).as_slice(), one.max(other)].concat()),
        _ => pair.concat(),
    }
}
