//! Services that keep the notary's key, and sign a list of hashes once she has approved it.

mod client_key;
pub mod csc;
mod line;
pub mod swisscom;

use petschaft_common::{Problem, Result};
use petschaft_pki::{Certificate, Scheme};

pub use self::client_key::ClientKey;
pub use self::line::Line;

/// Each signature may cost money, so no call that may have made one is ever repeated.
pub trait Service: Sync {
    /// How many signatures one approval covers.
    fn most(&self) -> usize;

    /// Its certificate first. Empty if a certificate is made at the moment of signing.
    fn chain(&self) -> &[Certificate];

    fn scheme(&self) -> Scheme;

    /// Finds out what can be known before an approval is asked for. Gives the warnings.
    fn get_ready(&self) -> Result<Vec<Problem>>;

    /// Asks for one approval, and signs.
    fn sign(&self, group: &Group) -> Result<Signatures>;

    /// Wipes a PIN that was kept for further approvals.
    fn lock(&self);
}

/// What one approval is for.
pub struct Group<'a> {
    /// Of each document, by the hash of [`Service::scheme`].
    pub digests: &'a [Vec<u8>],
    /// [`Service::chain`], with the issuers that it lacks.
    pub chain: &'a [Certificate],
    /// A message that is no document: UPReg's claim. Only a service with a chain can sign it.
    pub claim: Option<&'a [u8]>,
}

pub struct Signatures {
    /// In the order of the digests.
    pub documents: Vec<Result<Signature>>,
    /// None if none was asked for, or if it is wrong.
    pub claim: Option<Vec<u8>>,
    /// OCSP answers and CRLs, in DER. They are for the register, not for the document.
    pub revocation: Vec<Vec<u8>>,
}

/// One that has been checked against its digest and its certificate.
#[derive(Clone)]
pub struct Signature {
    pub cms: Vec<u8>,
    /// The signer's certificate first.
    pub certificates: Vec<Certificate>,
    pub has_timestamp: bool,
}

/// Each once, in the order of their first appearance. A service may refuse a hash that is listed twice.
fn distinct(hashes: &[Vec<u8>]) -> Vec<&[u8]> {
    let mut seen = std::collections::HashSet::new();
    hashes.iter().map(Vec::as_slice).filter(|hash| seen.insert(*hash)).collect()
}
