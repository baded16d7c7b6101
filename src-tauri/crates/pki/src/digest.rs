//! Hash functions.

use der::asn1::OctetString;
use der::{Any, Sequence};
use sha2::Digest;
use x509_cert::spki::AlgorithmIdentifierOwned;

use crate::asn1;
use crate::ber::{self, Value};
use crate::error::{Error, Result};
use crate::oid::{self, Oid};

macro_rules! hashes {
    ($($variant:ident, $type:ty, $name:literal, $own:expr, $rsa:expr, $ecdsa:expr;)*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        pub enum Hash { $($variant),* }

        /// A hash in progress. Cloning it saves hashing a shared prefix twice.
        #[derive(Clone)]
        pub enum Hasher { $($variant(Box<$type>)),* }

        impl Hash {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// As Annex 3 §9.3.1 spells it.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name),* }
            }

            pub fn length(self) -> usize {
                match self { $(Self::$variant => <$type>::output_size()),* }
            }

            pub fn start(self) -> Hasher {
                match self { $(Self::$variant => Hasher::$variant(Box::default())),* }
            }

            /// The identifiers of the hash alone, with RSA, and with ECDSA.
            pub(crate) fn oids(self) -> [Oid; 3] {
                match self { $(Self::$variant => const { [Oid::new(&$own), Oid::new(&$rsa), Oid::new(&$ecdsa)] }),* }
            }

            pub(crate) fn sign_pss(self, key: &rsa::RsaPrivateKey, salt: usize, digest: &[u8]) -> Option<Vec<u8>> {
                match self { $(Self::$variant => key.sign_with_rng(&mut rand::rng(), rsa::Pss::<$type>::new_with_salt(salt), digest).ok()),* }
            }

            pub(crate) fn verify_pss(self, key: &rsa::RsaPublicKey, salt: usize, digest: &[u8], signature: &[u8]) -> bool {
                match self { $(Self::$variant => key.verify(rsa::Pss::<$type>::new_with_salt(salt), digest, signature).is_ok()),* }
            }
        }

        impl Hasher {
            pub fn update(&mut self, bytes: &[u8]) {
                match self { $(Self::$variant(state) => state.update(bytes)),* }
            }

            pub fn finish(self) -> Vec<u8> {
                match self { $(Self::$variant(state) => state.finalize().to_vec()),* }
            }
        }
    };
}

const fn nist(group: u128, number: u128) -> [u128; 9] {
    [2, 16, 840, 1, 101, 3, 4, group, number]
}

const fn pkcs1(number: u128) -> [u128; 7] {
    [1, 2, 840, 113_549, 1, 1, number]
}

const fn x962(number: u128) -> [u128; 7] {
    [1, 2, 840, 10_045, 4, 3, number]
}

hashes! {
    Sha1, sha1::Sha1, "SHA-1", [1, 3, 14, 3, 2, 26], pkcs1(5), [1, 2, 840, 10_045, 4, 1];
    Sha224, sha2::Sha224, "SHA-224", nist(2, 4), pkcs1(14), x962(1);
    Sha256, sha2::Sha256, "SHA-256", nist(2, 1), pkcs1(11), x962(2);
    Sha384, sha2::Sha384, "SHA-384", nist(2, 2), pkcs1(12), x962(3);
    Sha512, sha2::Sha512, "SHA-512", nist(2, 3), pkcs1(13), x962(4);
    Sha3_224, sha3::Sha3_224, "SHA3-224", nist(2, 7), nist(3, 13), nist(3, 9);
    Sha3_256, sha3::Sha3_256, "SHA3-256", nist(2, 8), nist(3, 14), nist(3, 10);
    Sha3_384, sha3::Sha3_384, "SHA3-384", nist(2, 9), nist(3, 15), nist(3, 11);
    Sha3_512, sha3::Sha3_512, "SHA3-512", nist(2, 10), nist(3, 16), nist(3, 12);
}

impl Hash {
    pub fn of(self, bytes: &[u8]) -> Vec<u8> {
        let mut hasher = self.start();
        hasher.update(bytes);
        hasher.finish()
    }

    /// Reads an `AlgorithmIdentifier`. Some signers name the RSA signature where the hash belongs.
    pub fn from_identifier(identifier: Value) -> Result<Self> {
        let name = identifier.fields().expect(ber::OID)?.content;
        let found = Self::ALL.iter().find(|hash| hash.oids()[..2].iter().any(|oid| oid.is(name)));
        found.copied().ok_or_else(|| Error::Unsupported(format!("hash {}", oid::dotted(name))))
    }

    pub fn identifier(self) -> AlgorithmIdentifierOwned {
        AlgorithmIdentifierOwned { oid: self.oids()[0].id(), parameters: None }
    }

    /// What RSA PKCS #1 v1.5 signs for this digest (RFC 8017 §9.2).
    pub fn digest_info(self, digest: &[u8]) -> Vec<u8> {
        asn1::encode(&self.named(digest))
    }

    /// A digest with its algorithm, as timestamps have it too.
    pub fn named(self, digest: &[u8]) -> DigestInfo {
        DigestInfo { algorithm: self.identifier_with_null(), digest: asn1::octets(digest) }
    }

    pub(crate) fn identifier_with_null(self) -> AlgorithmIdentifierOwned {
        AlgorithmIdentifierOwned { parameters: Some(Any::null()), ..self.identifier() }
    }
}

#[derive(Debug, Clone, Sequence)]
pub struct DigestInfo {
    pub algorithm: AlgorithmIdentifierOwned,
    pub digest: OctetString,
}
