//! Public keys, and private keys held in memory.

use der::Any;
use der::asn1::BitString;
use ecdsa::signature::hazmat::{PrehashSigner, PrehashVerifier};
use ring::rand::SystemRandom;
use ring::signature::{self as fast, KeyPair};
use rsa::pkcs8::DecodePrivateKey;
use x509_cert::spki::{AlgorithmIdentifierOwned, SubjectPublicKeyInfoOwned};

use crate::algorithm::Scheme;
use crate::digest::{DigestInfo, Hash};
use crate::error::{Error, Result};
use crate::{asn1, ber, brainpool, oid};

const MIN_RSA_BITS: usize = 2048;
const MAX_RSA_BITS: usize = 8192;

/// A `SubjectPublicKeyInfo`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PublicKey {
    kind: KeyKind,
    /// The bit string's bytes.
    bytes: Vec<u8>,
    /// The scheme that a key restricted to PSS must be used with.
    restriction: Option<Scheme>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum KeyKind {
    Rsa {
        bits: usize,
    },
    Ec(Curve),
    /// With the identifier of the algorithm or curve.
    Other(String),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Curve {
    P256,
    P384,
    P521,
    BrainpoolP256,
    BrainpoolP384,
    BrainpoolP512,
}

/// For the landing listener's certificate and for practice. A notary's key stays on the card.
pub struct SoftwareKey {
    pkcs8: Vec<u8>,
    pair: Pair,
}

enum Pair {
    Rsa(fast::RsaKeyPair),
    Ec(fast::EcdsaKeyPair),
}

impl PublicKey {
    pub fn parse(info: &[u8]) -> Result<Self> {
        let mut fields = ber::sequence(info)?;
        let mut algorithm = fields.sequence()?;
        let (name, parameters) = (algorithm.expect(ber::OID)?.content, algorithm.next());
        let bytes = fields.expect(ber::BIT_STRING)?.bits().to_vec();
        let kind = if oid::RSA.is(name) || oid::RSA_PSS.is(name) {
            let modulus = rsa_parts(&bytes)?.0;
            KeyKind::Rsa { bits: modulus.len() * 8 - modulus.first().map_or(0, |top| top.leading_zeros() as usize) }
        } else {
            let curve = parameters
                .filter(|curve| oid::EC_KEY.is(name) && curve.tag == ber::OID)
                .map_or(name, |curve| curve.content);
            let known = [
                (oid::P256, Curve::P256),
                (oid::P384, Curve::P384),
                (oid::P521, Curve::P521),
                (oid::BRAINPOOL_P256, Curve::BrainpoolP256),
                (oid::BRAINPOOL_P384, Curve::BrainpoolP384),
                (oid::BRAINPOOL_P512, Curve::BrainpoolP512),
            ];
            known
                .iter()
                .find(|(oid, _)| oid.is(curve))
                .map_or_else(|| KeyKind::Other(oid::dotted(curve)), |(_, curve)| KeyKind::Ec(*curve))
        };
        let restriction = match parameters.filter(|parameters| parameters.tag == ber::SEQUENCE) {
            _ if !oid::RSA_PSS.is(name) => None,
            Some(parameters) => Some(Scheme::from_pss_parameters(parameters)?),
            None => Some(Scheme::Pss { hash: Hash::Sha256, salt: 32 }),
        };
        Ok(Self { kind, bytes, restriction })
    }

    pub fn kind(&self) -> &KeyKind {
        &self.kind
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// An RSA key's modulus.
    pub fn modulus(&self) -> Option<&[u8]> {
        rsa_parts(&self.bytes).ok().map(|(modulus, _)| modulus)
    }

    /// Such as `RSA 1024`, if the key is too short to rule out a forgery.
    pub fn weakness(&self) -> Option<String> {
        match self.kind {
            // Some cards make a modulus that is a few bits short.
            KeyKind::Rsa { bits } if bits < MIN_RSA_BITS - 8 => Some(format!("RSA {bits}")),
            _ => None,
        }
    }

    /// The scheme to sign with.
    pub fn preferred_scheme(&self) -> Result<Scheme> {
        match &self.kind {
            KeyKind::Rsa { .. } => Ok(self.restriction.unwrap_or(Scheme::Pkcs1(Hash::Sha256))),
            KeyKind::Ec(Curve::P256 | Curve::BrainpoolP256) => Ok(Scheme::Ecdsa(Hash::Sha256)),
            KeyKind::Ec(Curve::P384 | Curve::BrainpoolP384) => Ok(Scheme::Ecdsa(Hash::Sha384)),
            KeyKind::Ec(Curve::P521 | Curve::BrainpoolP512) => Ok(Scheme::Ecdsa(Hash::Sha512)),
            KeyKind::Other(name) => Err(Error::Unsupported(format!("key {name}"))),
        }
    }

    pub fn verify(&self, scheme: Scheme, message: &[u8], signature: &[u8]) -> Result<()> {
        // ring is many times faster, but knows only the common cases. What it accepts is right.
        let common: Option<&dyn fast::VerificationAlgorithm> = match (scheme, &self.kind) {
            (Scheme::Pkcs1(Hash::Sha256), KeyKind::Rsa { .. }) => Some(&fast::RSA_PKCS1_2048_8192_SHA256),
            (Scheme::Pkcs1(Hash::Sha384), KeyKind::Rsa { .. }) => Some(&fast::RSA_PKCS1_2048_8192_SHA384),
            (Scheme::Pkcs1(Hash::Sha512), KeyKind::Rsa { .. }) => Some(&fast::RSA_PKCS1_2048_8192_SHA512),
            (Scheme::Pss { hash: Hash::Sha256, salt: 32 }, KeyKind::Rsa { .. }) => {
                Some(&fast::RSA_PSS_2048_8192_SHA256)
            }
            (Scheme::Ecdsa(Hash::Sha256), KeyKind::Ec(Curve::P256)) => Some(&fast::ECDSA_P256_SHA256_ASN1),
            _ => None,
        };
        if common
            .is_some_and(|common| fast::UnparsedPublicKey::new(common, &self.bytes).verify(message, signature).is_ok())
        {
            return Ok(());
        }
        self.verify_digest(scheme, &scheme.hash().of(message), signature)
    }

    pub fn verify_digest(&self, scheme: Scheme, digest: &[u8], signature: &[u8]) -> Result<()> {
        macro_rules! ecdsa {
            ($curve:ty, $length:literal) => {{
                // A digest shorter than the field counts as a number with leading zeros.
                let digest = [&vec![0; usize::saturating_sub($length, digest.len())], digest].concat();
                let key =
                    ecdsa::VerifyingKey::<$curve>::from_sec1_bytes(&self.bytes).map_err(|_| Error::Malformed("key"))?;
                let forms = [
                    ecdsa::Signature::<$curve>::from_der(signature),
                    ecdsa::Signature::<$curve>::from_slice(signature),
                ];
                forms.iter().flatten().any(|signature| key.verify_prehash(&digest, signature).is_ok())
            }};
        }
        let holds = match (&self.kind, scheme) {
            (KeyKind::Other(name), _) => return Err(Error::Unsupported(format!("key {name}"))),
            (KeyKind::Rsa { .. }, Scheme::Ecdsa(_)) | (KeyKind::Ec(_), Scheme::Pkcs1(_) | Scheme::Pss { .. }) => false,
            (KeyKind::Rsa { bits }, _) => self.verify_rsa(*bits, scheme, digest, signature)?,
            (KeyKind::Ec(Curve::P256), _) => ecdsa!(p256::NistP256, 32),
            (KeyKind::Ec(Curve::P384), _) => ecdsa!(p384::NistP384, 48),
            (KeyKind::Ec(Curve::P521), _) => ecdsa!(p521::NistP521, 65),
            (KeyKind::Ec(Curve::BrainpoolP256), _) => ecdsa!(bp256::BrainpoolP256r1, 32),
            (KeyKind::Ec(Curve::BrainpoolP384), _) => ecdsa!(bp384::BrainpoolP384r1, 48),
            (KeyKind::Ec(Curve::BrainpoolP512), _) => brainpool::verify(&self.bytes, digest, signature)?,
        };
        holds.then_some(()).ok_or(Error::BadSignature)
    }

    fn verify_rsa(&self, bits: usize, scheme: Scheme, digest: &[u8], signature: &[u8]) -> Result<bool> {
        let unsupported = || Error::Unsupported(format!("RSA key of {bits} bits"));
        if !(512..=MAX_RSA_BITS).contains(&bits) {
            return Err(unsupported());
        }
        let (modulus, exponent) = rsa_parts(&self.bytes)?;
        let number = rsa::BoxedUint::from_be_slice_vartime;
        let key = rsa::RsaPublicKey::new_with_max_size(number(modulus), number(exponent), MAX_RSA_BITS)
            .map_err(|_| unsupported())?;
        // Some signers drop a signature's leading zero.
        let signature = [&vec![0; modulus.len().saturating_sub(signature.len())], signature].concat();
        if let Scheme::Pss { hash, salt } = scheme {
            return Ok(hash.verify_pss(&key, salt, digest, &signature));
        }
        let without_null = DigestInfo { algorithm: scheme.hash().identifier(), digest: asn1::octets(digest) };
        let infos = [scheme.hash().digest_info(digest), asn1::encode(&without_null)];
        Ok(infos.iter().any(|info| key.verify(rsa::Pkcs1v15Sign::new_unprefixed(), info, &signature).is_ok()))
    }
}

impl SoftwareKey {
    pub fn generate_ec() -> Self {
        let pkcs8 = fast::EcdsaKeyPair::generate_pkcs8(&fast::ECDSA_P256_SHA256_ASN1_SIGNING, &SystemRandom::new());
        Self::from_pkcs8(pkcs8.expect("the system has a random source").as_ref()).expect("ring reads its own keys")
    }

    /// `bits` is 2048, 3072 or 4096.
    pub fn generate_rsa(bits: usize) -> Result<Self> {
        use rsa::pkcs8::EncodePrivateKey;
        let key = rsa::RsaPrivateKey::new(&mut rand::rng(), bits).ok().and_then(|key| key.to_pkcs8_der().ok());
        Self::from_pkcs8(key.ok_or(Error::Malformed("key"))?.as_bytes())
    }

    /// Reads an RSA or P-256 key.
    pub fn from_pkcs8(pkcs8: &[u8]) -> Result<Self> {
        let ec = |_| {
            fast::EcdsaKeyPair::from_pkcs8(&fast::ECDSA_P256_SHA256_ASN1_SIGNING, pkcs8, &SystemRandom::new())
                .map(Pair::Ec)
        };
        let pair =
            fast::RsaKeyPair::from_pkcs8(pkcs8).map(Pair::Rsa).or_else(ec).map_err(|_| Error::Malformed("key"))?;
        Ok(Self { pkcs8: pkcs8.to_vec(), pair })
    }

    pub fn pkcs8(&self) -> &[u8] {
        &self.pkcs8
    }

    /// The `SubjectPublicKeyInfo`.
    pub fn public_info(&self) -> Vec<u8> {
        let (name, parameters, bytes) = match &self.pair {
            Pair::Rsa(pair) => (oid::RSA, Any::null(), pair.public_key().as_ref()),
            Pair::Ec(pair) => (oid::EC_KEY, asn1::any(&oid::P256.id()), pair.public_key().as_ref()),
        };
        asn1::encode(&SubjectPublicKeyInfoOwned {
            algorithm: AlgorithmIdentifierOwned { oid: name.id(), parameters: Some(parameters) },
            subject_public_key: BitString::from_bytes(bytes).expect("a key fits into DER"),
        })
    }

    pub fn scheme(&self) -> Scheme {
        if matches!(self.pair, Pair::Rsa(_)) { Scheme::Pkcs1(Hash::Sha256) } else { Scheme::Ecdsa(Hash::Sha256) }
    }

    pub fn sign(&self, message: &[u8]) -> Vec<u8> {
        let random = SystemRandom::new();
        match &self.pair {
            Pair::Rsa(pair) => {
                let mut signature = vec![0; pair.public().modulus_len()];
                pair.sign(&fast::RSA_PKCS1_SHA256, &random, message, &mut signature).map(|()| signature)
            }
            Pair::Ec(pair) => pair.sign(&random, message).map(|signature| signature.as_ref().to_vec()),
        }
        .expect("the system has a random source")
    }

    /// Signs as a service does, which never sees the message. ECDSA's two numbers come one after the other.
    ///
    /// None if the scheme is not for this key, or the digest not of its hash.
    pub fn sign_digest(&self, scheme: Scheme, digest: &[u8]) -> Option<Vec<u8>> {
        let rsa = || rsa::RsaPrivateKey::from_pkcs8_der(&self.pkcs8).ok();
        match scheme {
            _ if digest.len() != scheme.hash().length() => None,
            Scheme::Pkcs1(hash) => rsa()?.sign(rsa::Pkcs1v15Sign::new_unprefixed(), &hash.digest_info(digest)).ok(),
            Scheme::Pss { hash, salt } => hash.sign_pss(&rsa()?, salt, digest),
            Scheme::Ecdsa(_) => {
                let key = p256::ecdsa::SigningKey::from_pkcs8_der(&self.pkcs8).ok()?;
                let signature: p256::ecdsa::Signature = key.sign_prehash(digest).ok()?;
                Some(signature.to_vec())
            }
        }
    }
}

fn rsa_parts(key: &[u8]) -> Result<(&[u8], &[u8])> {
    let mut fields = ber::sequence(key)?;
    Ok((fields.expect(ber::INTEGER)?.magnitude(), fields.expect(ber::INTEGER)?.magnitude()))
}
