//! Signature algorithms and their identifiers.

use der::asn1::UintRef;
use der::{Any, Sequence};
use x509_cert::spki::AlgorithmIdentifierOwned;

use crate::asn1;
use crate::ber::{self, Value, context};
use crate::digest::Hash;
use crate::error::{Error, Result};
use crate::oid;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scheme {
    Pkcs1(Hash),
    /// With MGF1 over the same hash.
    Pss {
        hash: Hash,
        salt: usize,
    },
    Ecdsa(Hash),
}

impl Scheme {
    /// Reads an `AlgorithmIdentifier`. CMS may name the key's kind alone, and `hash` separately.
    pub fn from_identifier(identifier: Value, hash: Option<Hash>) -> Result<Self> {
        let mut fields = identifier.fields();
        let name = fields.expect(ber::OID)?.content;
        if oid::RSA_PSS.is(name) {
            return Self::from_pss_parameters(fields.any()?);
        }
        let named = |column: usize| Hash::ALL.iter().copied().find(|hash| hash.oids()[column].is(name));
        let plain = match name.strip_prefix(oid::ECDSA_PLAIN.as_bytes()) {
            Some([number @ 1..=5]) => Some(Hash::ALL[usize::from(number - 1)]),
            Some([number @ 8..=11]) => Some(Hash::ALL[usize::from(number - 3)]),
            _ => None,
        };
        let rsa = named(1).or(hash.filter(|_| oid::RSA.is(name)));
        let ecdsa = named(2).or(plain).or(hash.filter(|_| oid::EC_KEY.is(name)));
        let scheme = rsa.map(Self::Pkcs1).or(ecdsa.map(Self::Ecdsa));
        scheme.ok_or_else(|| Error::Unsupported(format!("signature algorithm {}", oid::dotted(name))))
    }

    pub fn hash(self) -> Hash {
        let (Self::Pkcs1(hash) | Self::Pss { hash, .. } | Self::Ecdsa(hash)) = self;
        hash
    }

    pub fn identifier(self) -> AlgorithmIdentifierOwned {
        let (name, parameters) = match self {
            Self::Pkcs1(hash) => (hash.oids()[1], Some(Any::null())),
            Self::Ecdsa(hash) => (hash.oids()[2], None),
            Self::Pss { hash, salt } => (oid::RSA_PSS, Some(asn1::any(&PssParameters::new(hash, salt)))),
        };
        AlgorithmIdentifierOwned { oid: name.id(), parameters }
    }

    pub fn name(self) -> String {
        let family = match self {
            Self::Pkcs1(_) => "RSA",
            Self::Pss { .. } => "RSA-PSS",
            Self::Ecdsa(_) => "ECDSA",
        };
        format!("{family} {}", self.hash().name())
    }

    /// RFC 4055 §3.1.
    pub(crate) fn from_pss_parameters(parameters: Value) -> Result<Self> {
        let mut fields = parameters.fields();
        let mut field = |number: u8| fields.optional(context(number)).map(Value::inner).transpose();
        let hash = field(0)?.map_or(Ok(Hash::Sha1), Hash::from_identifier)?;
        let mask = field(1)?.and_then(|mask| mask.fields().nth(1)).map_or(Ok(Hash::Sha1), Hash::from_identifier)?;
        let salt = field(2)?.map_or(Ok(20), Value::small_integer)?;
        if mask != hash {
            return Err(Error::Unsupported("PSS with two different hashes".into()));
        }
        Ok(Self::Pss { hash, salt })
    }
}

/// The DER form of an ECDSA signature, from the two numbers that a card gives one after the other.
pub fn ecdsa_signature(plain: &[u8]) -> Option<Vec<u8>> {
    let (r, s) = plain.split_at(plain.len() / 2);
    Some(asn1::encode(&[UintRef::new(r).ok()?, UintRef::new(s).ok()?]))
}

/// RFC 4055 §3.1.
#[derive(Sequence)]
struct PssParameters {
    #[asn1(context_specific = "0")]
    hash: AlgorithmIdentifierOwned,
    #[asn1(context_specific = "1")]
    mask: AlgorithmIdentifierOwned,
    /// None for the default.
    #[asn1(context_specific = "2", optional = "true")]
    salt: Option<u64>,
}

impl PssParameters {
    fn new(hash: Hash, salt: usize) -> Self {
        let hash = hash.identifier_with_null();
        let mask = AlgorithmIdentifierOwned { oid: oid::MGF1.id(), parameters: Some(asn1::any(&hash)) };
        Self { hash, mask, salt: (salt != 20).then_some(salt as u64) }
    }
}
