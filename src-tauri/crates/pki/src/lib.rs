//! CMS signatures, timestamps, certificate chains, revocation and trust. No PDF, no network.
#![forbid(unsafe_code)]

mod algorithm;
pub mod asn1;
pub mod ber;
mod brainpool;
mod certificate;
mod chain;
pub mod cms;
mod digest;
mod error;
pub mod evidence;
pub mod issue;
pub mod jwt;
mod key;
pub mod oid;
pub mod pem;
mod policy;
mod qualification;
pub mod revocation;
pub mod timestamp;
pub mod trusted_list;
pub mod xml;
pub mod xmldsig;

pub use algorithm::{Scheme, ecdsa_signature};
pub use certificate::{Certificate, Claims, Usage};
pub use chain::{Chain, ChainFault};
pub use digest::{DigestInfo, Hash, Hasher};
pub use error::Error;
pub use key::{Curve, KeyKind, PublicKey, SoftwareKey};
