//! Makes certificates: the landing listener's, and the sandbox's.

use std::net::IpAddr;

use der::asn1::{BitString, Ia5String, Uint};
use der::{Any, Encode, Sequence, Tag};
use jiff::Timestamp;
use x509_cert::attr::AttributeTypeAndValue;
use x509_cert::certificate::Version;
use x509_cert::ext::Extension;
use x509_cert::ext::pkix::name::GeneralName;
use x509_cert::ext::pkix::{AuthorityKeyIdentifier, BasicConstraints, KeyUsage, KeyUsages};
use x509_cert::name::{RdnSequence, RelativeDistinguishedName};
use x509_cert::spki::AlgorithmIdentifierOwned;
use x509_cert::time::Validity;

use crate::algorithm::Scheme;
use crate::asn1::{self, any, received};
use crate::certificate::{Certificate, Usage};
use crate::digest::Hash;
use crate::key::{PublicKey, SoftwareKey};
use crate::oid::{self, Oid};

pub struct Template {
    subject: Any,
    key_info: Vec<u8>,
    validity: (Timestamp, Timestamp),
    extensions: Vec<Extension>,
}

/// A body, its algorithm and its signature, as certificates, CRLs and OCSP answers are.
#[derive(Sequence)]
pub struct SignedBody {
    body: Any,
    algorithm: AlgorithmIdentifierOwned,
    signature: BitString,
    /// Only an OCSP answer encloses any.
    #[asn1(context_specific = "0", optional = "true")]
    pub certificates: Option<Vec<Any>>,
}

impl Template {
    pub fn new(name: &str, organisation: &str, key_info: Vec<u8>, validity: (Timestamp, Timestamp)) -> Self {
        let mut subject = RdnSequence::default();
        for (kind, tag, text) in [
            (oid::COUNTRY, Tag::PrintableString, "CH"),
            (oid::ORGANISATION, Tag::Utf8String, organisation),
            (oid::COMMON_NAME, Tag::Utf8String, name),
        ] {
            let part = AttributeTypeAndValue { oid: kind.id(), value: asn1::tagged(tag, text.as_bytes()) };
            subject.push(RelativeDistinguishedName::try_from(vec![part]).expect("a set of one has no repeats"));
        }
        Self { subject: any(&subject), key_info, validity, extensions: Vec::new() }
    }

    /// It takes the place of an earlier one of its name.
    pub fn extension(mut self, name: Oid, critical: bool, value: &impl Encode) -> Self {
        self.extensions.retain(|earlier| earlier.extn_id != name.id());
        self.extensions.push(extension(name, critical, value));
        self
    }

    /// A certificate that may issue others.
    pub fn authority(self) -> Self {
        self.extension(oid::BASIC_CONSTRAINTS, true, &BasicConstraints { ca: true, path_len_constraint: None })
            .usage(&[Usage::CertificateSigning, Usage::CrlSigning])
    }

    /// A certificate that may not.
    pub fn end_entity(self, usages: &[Usage]) -> Self {
        self.extension(oid::BASIC_CONSTRAINTS, true, &BasicConstraints { ca: false, path_len_constraint: None })
            .usage(usages)
    }

    pub fn usage(self, usages: &[Usage]) -> Self {
        let mut flags = KeyUsage(Default::default());
        for usage in usages {
            flags.0 |= match usage {
                Usage::DigitalSignature => KeyUsages::DigitalSignature,
                Usage::NonRepudiation => KeyUsages::NonRepudiation,
                Usage::CertificateSigning => KeyUsages::KeyCertSign,
                Usage::CrlSigning => KeyUsages::CRLSign,
            };
        }
        self.extension(oid::KEY_USAGE, true, &flags)
    }

    pub fn purpose(self, purpose: Oid) -> Self {
        // RFC 3161 §2.3 wants the timestamping purpose critical.
        self.extension(oid::EXTENDED_KEY_USAGE, purpose == oid::TIME_STAMPING, &[purpose.id()])
    }

    /// A TLS server's certificate for these names and addresses.
    pub fn server(self, hosts: &[&str]) -> Self {
        let name = |host: &&str| match host.parse() {
            Ok(IpAddr::V4(address)) => Some(GeneralName::IpAddress(asn1::octets(&address.octets()))),
            Ok(IpAddr::V6(address)) => Some(GeneralName::IpAddress(asn1::octets(&address.octets()))),
            Err(_) => Ia5String::new(host).ok().map(GeneralName::DnsName),
        };
        let names: Vec<GeneralName> = hosts.iter().filter_map(name).collect();
        let template = self.end_entity(&[Usage::DigitalSignature]).purpose(oid::SERVER_AUTH);
        template.extension(oid::SUBJECT_ALT_NAME, false, &names)
    }

    /// Signs with `key`, which is `issuer`'s, or the subject's own if there is none.
    pub fn sign(self, issuer: Option<&Certificate>, key: &SoftwareKey) -> Certificate {
        self.sign_with(issuer, key.scheme(), |body| key.sign(body))
    }

    /// The same, with a key that is kept elsewhere.
    pub fn sign_with(
        self,
        issuer: Option<&Certificate>,
        scheme: Scheme,
        sign: impl Fn(&[u8]) -> Vec<u8>,
    ) -> Certificate {
        let own = PublicKey::parse(&self.key_info).map(|key| Hash::Sha1.of(key.bytes())).unwrap_or_default();
        let authority = authority_key(issuer.and_then(Certificate::key_identifier).unwrap_or(&own));
        let template = self.extension(oid::SUBJECT_KEY_ID, false, &asn1::octets(&own));
        let Self { subject, key_info, validity: (from, until), mut extensions } = template;
        extensions.push(authority);
        let body = ToBeSigned {
            version: Version::V3,
            serial: Uint::new(&rand::random::<[u8; 12]>()).expect("12 bytes fit into DER"),
            algorithm: scheme.identifier(),
            issuer: issuer.map_or_else(|| subject.clone(), |issuer| received(issuer.subject_der())),
            validity: Validity::new(asn1::x509_time(from), asn1::x509_time(until)),
            subject,
            key_info: received(&key_info),
            extensions,
        };
        let signed = SignedBody::new(&body, scheme, sign);
        Certificate::parse(&asn1::encode(&signed)).expect("a template with a key makes a certificate")
    }
}

impl SignedBody {
    pub fn new(body: &impl Encode, scheme: Scheme, sign: impl Fn(&[u8]) -> Vec<u8>) -> Self {
        let signature = BitString::from_bytes(&sign(&asn1::encode(body))).expect("a signature fits into DER");
        Self { body: any(body), algorithm: scheme.identifier(), signature, certificates: None }
    }
}

pub fn extension(name: Oid, critical: bool, value: &impl Encode) -> Extension {
    Extension { extn_id: name.id(), critical, extn_value: asn1::octets(&asn1::encode(value)) }
}

/// The extension that names the issuer's key by this identifier.
pub fn authority_key(identifier: &[u8]) -> Extension {
    let value = AuthorityKeyIdentifier { key_identifier: Some(asn1::octets(identifier)), ..Default::default() };
    extension(oid::AUTHORITY_KEY_ID, false, &value)
}

/// `TBSCertificate`. That of `x509-cert` can only be made through its builder, which wants RustCrypto's keys.
#[derive(Sequence)]
struct ToBeSigned {
    #[asn1(context_specific = "0")]
    version: Version,
    serial: Uint,
    algorithm: AlgorithmIdentifierOwned,
    issuer: Any,
    validity: Validity,
    subject: Any,
    key_info: Any,
    #[asn1(context_specific = "3")]
    extensions: Vec<Extension>,
}
