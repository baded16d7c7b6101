//! Signature algorithms and their identifiers.

use crate::ber::{self, Value, context};
use crate::der;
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

    pub fn identifier(self) -> Vec<u8> {
        match self {
            Self::Pkcs1(hash) => der::sequence(&[&der::oid(hash.oids()[1]), der::NULL]),
            Self::Ecdsa(hash) => der::sequence(&[&der::oid(hash.oids()[2])]),
            Self::Pss { .. } => der::sequence(&[&der::oid(oid::RSA_PSS), &self.pss_parameters()]),
        }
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

    fn pss_parameters(self) -> Vec<u8> {
        let Self::Pss { hash, salt } = self else { return Vec::new() };
        let hash = hash.identifier_with_null();
        let salt = if salt == 20 { Vec::new() } else { der::explicit(2, &der::integer(salt as u64)) };
        der::sequence(&[
            &der::explicit(0, &hash),
            &der::explicit(1, &der::sequence(&[&der::oid(oid::MGF1), &hash])),
            &salt,
        ])
    }
}
