//! CMS signatures, timestamps, certificate chains, revocation and trust. No PDF, no network.
#![forbid(unsafe_code)]

mod algorithm;
pub mod ber;
mod certificate;
mod chain;
pub mod cms;
pub mod der;
mod digest;
mod error;
pub mod evidence;
pub mod issue;
mod key;
pub mod oid;
pub mod pem;
pub mod revocation;
pub mod timestamp;
pub mod trusted_list;
pub mod xml;
pub mod xmldsig;

pub use algorithm::Scheme;
pub use certificate::{Certificate, Usage};
pub use chain::{Chain, ChainFault};
pub use digest::{Hash, Hasher};
pub use error::Error;
pub use key::{Curve, KeyKind, PublicKey, SoftwareKey};
