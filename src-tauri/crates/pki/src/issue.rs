//! Makes certificates: the landing listener's, and the sandbox's.

use jiff::Timestamp;

use crate::certificate::{Certificate, Usage};
use crate::digest::Hash;
use crate::key::{PublicKey, SoftwareKey};
use crate::oid::{self, Oid};
use crate::{ber, der};

pub struct Template {
    subject: Vec<u8>,
    key_info: Vec<u8>,
    validity: (Timestamp, Timestamp),
    extensions: Vec<Vec<u8>>,
}

impl Template {
    pub fn new(name: &str, organisation: &str, key_info: Vec<u8>, validity: (Timestamp, Timestamp)) -> Self {
        const PRINTABLE_STRING: u8 = 0x13;
        let part = |kind: Oid, tag: u8, text: &str| {
            der::value(ber::SET, &der::sequence(&[&der::oid(kind), &der::value(tag, text.as_bytes())]))
        };
        let subject = der::sequence(&[
            &part(oid::COUNTRY, PRINTABLE_STRING, "CH"),
            &part(oid::ORGANISATION, ber::UTF8_STRING, organisation),
            &part(oid::COMMON_NAME, ber::UTF8_STRING, name),
        ]);
        Self { subject, key_info, validity, extensions: Vec::new() }
    }

    pub fn extension(mut self, name: Oid, critical: bool, value: &[u8]) -> Self {
        self.extensions.push(der::sequence(&[
            &der::oid(name),
            if critical { der::TRUE } else { &[] },
            &der::octets(value),
        ]));
        self
    }

    /// A certificate that may issue others.
    pub fn authority(self) -> Self {
        self.extension(oid::BASIC_CONSTRAINTS, true, &der::sequence(&[der::TRUE]))
            .usage(&[Usage::CertificateSigning, Usage::CrlSigning])
    }

    /// A certificate that may not.
    pub fn end_entity(self, usages: &[Usage]) -> Self {
        self.extension(oid::BASIC_CONSTRAINTS, true, &der::sequence(&[])).usage(usages)
    }

    pub fn purpose(self, purpose: Oid) -> Self {
        // RFC 3161 §2.3 wants the timestamping purpose critical.
        self.extension(oid::EXTENDED_KEY_USAGE, purpose == oid::TIME_STAMPING, &der::sequence(&[&der::oid(purpose)]))
    }

    /// A TLS server's certificate for these names and addresses.
    pub fn server(self, hosts: &[&str]) -> Self {
        let name = |host: &&str| match host.parse() {
            Ok(std::net::IpAddr::V4(address)) => der::value(0x87, &address.octets()),
            Ok(std::net::IpAddr::V6(address)) => der::value(0x87, &address.octets()),
            Err(_) => der::value(0x82, host.as_bytes()),
        };
        let names: Vec<u8> = hosts.iter().flat_map(name).collect();
        self.end_entity(&[Usage::DigitalSignature]).purpose(oid::SERVER_AUTH).extension(
            oid::SUBJECT_ALT_NAME,
            false,
            &der::sequence(&[&names]),
        )
    }

    /// Signs with `key`, which is `issuer`'s, or the subject's own if there is none.
    pub fn sign(self, issuer: Option<&Certificate>, key: &SoftwareKey) -> Certificate {
        let identifier = |info: &[u8]| PublicKey::parse(info).map(|key| Hash::Sha1.of(key.bytes())).unwrap_or_default();
        let (own, authority) = (identifier(&self.key_info), identifier(&key.public_info()));
        let template = self.extension(oid::SUBJECT_KEY_ID, false, &der::octets(&own)).extension(
            oid::AUTHORITY_KEY_ID,
            false,
            &der::sequence(&[&der::value(0x80, &authority)]),
        );
        let body = der::sequence(&[
            &der::explicit(0, &der::integer(2)),
            &der::unsigned(&rand::random::<[u8; 12]>()),
            &key.scheme().identifier(),
            issuer.map_or(&template.subject, Certificate::subject_der),
            &der::sequence(&[&der::x509_time(template.validity.0), &der::x509_time(template.validity.1)]),
            &template.subject,
            &template.key_info,
            &der::explicit(3, &der::sequence(&[&template.extensions.concat()])),
        ]);
        Certificate::parse(&der::sequence(&[&key.signed_fields(&body)]))
            .expect("a template with a key makes a certificate")
    }

    fn usage(self, usages: &[Usage]) -> Self {
        let bits = usages.iter().fold(0, |bits, usage| bits | *usage as u8);
        self.extension(oid::KEY_USAGE, true, &der::value(ber::BIT_STRING, &[bits.trailing_zeros() as u8, bits]))
    }
}
