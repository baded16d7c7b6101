//! X.509 certificates (RFC 5280), parsed once into what Petschaft asks of them.

use std::sync::Arc;

use jiff::Timestamp;
use x509_parser::prelude::{FromDer, X509Name};

use crate::algorithm::Scheme;
use crate::ber::{self, Fields, Value, context};
use crate::cms::SignedData;
use crate::digest::Hash;
use crate::error::{Error, Result};
use crate::key::PublicKey;
use crate::oid::{self, Oid};
use crate::pem;

/// Cheap to clone.
#[derive(Debug, Clone)]
pub struct Certificate(Arc<Parsed>);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Usage {
    DigitalSignature = 0x80,
    NonRepudiation = 0x40,
    CertificateSigning = 0x04,
    CrlSigning = 0x02,
}

/// A certificate's statements. The trusted list can overrule each.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Claims {
    /// A certificate that is only regulated does not say this.
    pub is_qualified: bool,
    pub has_secure_device: bool,
    /// As against a company's seal or a web server.
    pub is_for_signatures: bool,
}

#[derive(Debug)]
struct Parsed {
    der: Vec<u8>,
    fingerprint: [u8; 32],
    serial: Vec<u8>,
    issuer: Name,
    subject: Name,
    not_before: Timestamp,
    not_after: Timestamp,
    key_info: Vec<u8>,
    key: PublicKey,
    extensions: Vec<Extension>,
}

/// A distinguished name. Two are equal whatever their string types, case and spacing (RFC 5280 §7.1).
#[derive(Debug)]
pub(crate) struct Name {
    pub der: Vec<u8>,
    /// Each attribute's identifier and text.
    attributes: Vec<(Vec<u8>, String)>,
    pub folded: Vec<(Vec<u8>, String)>,
}

#[derive(Debug)]
pub(crate) struct Extension {
    pub name: Vec<u8>,
    pub critical: bool,
    pub value: Vec<u8>,
}

impl Certificate {
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        Parsed::read(bytes).map(|parsed| Self(Arc::new(parsed))).map_err(|_| Error::Malformed("certificate"))
    }

    /// Reads one or more certificates: DER, PEM, bare Base64 or a PKCS #7 bundle.
    pub fn parse_all(bytes: &[u8]) -> Result<Vec<Self>> {
        let decoded = match bytes {
            [ber::SEQUENCE, 0x80..=0xff, ..] => bytes.to_vec(),
            _ => pem::decode(String::from_utf8_lossy(bytes).replace(['\0', '\u{feff}', '\u{fffd}'], "").as_str())?,
        };
        let mut certificates = Vec::new();
        for value in (Value { tag: ber::SEQUENCE, content: &decoded, raw: &decoded }).fields() {
            match SignedData::bundled_certificates(value.raw) {
                Ok(bundle) => certificates.extend(bundle),
                Err(_) => certificates.extend(Self::parse(value.raw)),
            }
        }
        if certificates.is_empty() { Err(Error::Malformed("certificate")) } else { Ok(certificates) }
    }

    pub fn der(&self) -> &[u8] {
        &self.0.der
    }

    /// The SHA-256 of the whole certificate.
    pub fn fingerprint(&self) -> [u8; 32] {
        self.0.fingerprint
    }

    /// As encoded, so with a leading zero where the first bit is set.
    pub fn serial(&self) -> &[u8] {
        &self.0.serial
    }

    pub fn serial_hex(&self) -> String {
        hex::encode(ber::without_leading_zeros(self.serial()))
    }

    /// The common name, or the whole name if there is none.
    pub fn holder(&self) -> String {
        self.0.subject.short()
    }

    pub fn issuer_name(&self) -> String {
        self.0.issuer.short()
    }

    /// The whole subject, for display.
    pub fn subject_text(&self) -> String {
        self.0.subject.text()
    }

    /// The whole issuer, for display.
    pub fn issuer_text(&self) -> String {
        self.0.issuer.text()
    }

    pub fn subject_der(&self) -> &[u8] {
        &self.0.subject.der
    }

    pub fn issuer_der(&self) -> &[u8] {
        &self.0.issuer.der
    }

    pub fn not_before(&self) -> Timestamp {
        self.0.not_before
    }

    pub fn not_after(&self) -> Timestamp {
        self.0.not_after
    }

    pub fn is_valid_at(&self, time: Timestamp) -> bool {
        (self.not_before().as_second()..=self.not_after().as_second()).contains(&time.as_second())
    }

    pub fn key(&self) -> &PublicKey {
        &self.0.key
    }

    /// The `SubjectPublicKeyInfo`.
    pub fn key_info(&self) -> &[u8] {
        &self.0.key_info
    }

    pub fn key_identifier(&self) -> Option<&[u8]> {
        Some(self.extension(oid::SUBJECT_KEY_ID)?.content)
    }

    /// None if the certificate does not restrict its key's usage.
    pub fn has_usage(&self, usage: Usage) -> Option<bool> {
        Some(self.extension(oid::KEY_USAGE)?.bits().first().is_some_and(|bits| bits & usage as u8 != 0))
    }

    pub fn may_sign_documents(&self) -> bool {
        [Usage::NonRepudiation, Usage::DigitalSignature].iter().any(|usage| self.has_usage(*usage) != Some(false))
    }

    pub fn has_purpose(&self, purpose: Oid) -> bool {
        self.members(oid::EXTENDED_KEY_USAGE).any(|member| purpose.is(member.content))
    }

    /// Whether it is for nothing but timestamps, and says so in a way that must be heeded (RFC 3161 §2.3).
    pub fn is_for_timestamps(&self) -> bool {
        let is_critical = |one: &Extension| one.critical && oid::EXTENDED_KEY_USAGE.is(&one.name);
        self.has_purpose(oid::TIME_STAMPING)
            && self.members(oid::EXTENDED_KEY_USAGE).count() == 1
            && self.0.extensions.iter().any(is_critical)
    }

    /// Whether its purposes are those of a person's or an office's signature. None if they are not known to us.
    pub fn is_for_documents(&self) -> Option<bool> {
        const OF_MACHINES: [Oid; 3] = [oid::SERVER_AUTH, oid::OCSP_SIGNING, oid::TIME_STAMPING];
        // Cards' signature certificates often name only mail or logging in.
        const OF_PEOPLE: [Oid; 6] = [
            oid::ANY_PURPOSE,
            oid::DOCUMENT_SIGNING,
            oid::ADOBE_DOCUMENT_SIGNING,
            oid::MICROSOFT_DOCUMENT_SIGNING,
            oid::EMAIL_PROTECTION,
            oid::CLIENT_AUTH,
        ];
        let has_any = |purposes: &[Oid]| purposes.iter().any(|purpose| self.has_purpose(*purpose));
        if has_any(&OF_MACHINES) {
            return Some(false);
        }
        (self.extension(oid::EXTENDED_KEY_USAGE).is_none() || has_any(&OF_PEOPLE)).then_some(true)
    }

    /// Whether it is for web servers, with or without their clients, and for nothing else.
    pub fn is_only_for_the_web(&self) -> bool {
        let is_of_the_web =
            |purpose: Value| oid::SERVER_AUTH.is(purpose.content) || oid::CLIENT_AUTH.is(purpose.content);
        self.has_purpose(oid::SERVER_AUTH) && self.members(oid::EXTENDED_KEY_USAGE).all(is_of_the_web)
    }

    pub fn is_authority(&self) -> bool {
        self.members(oid::BASIC_CONSTRAINTS).any(|field| field.tag == ber::BOOLEAN && field.content != [0])
    }

    /// What the certificate says of its legal standing (ETSI EN 319 412-5).
    pub fn claims(&self) -> Claims {
        let statement = |name: Oid| {
            self.members(oid::QC_STATEMENTS).find(|one| one.inner().is_ok_and(|kind| name.is(kind.content)))
        };
        let types = statement(oid::QC_TYPE).and_then(|statement| statement.fields().nth(1));
        Claims {
            is_qualified: statement(oid::QC_COMPLIANCE).is_some(),
            has_secure_device: statement(oid::QC_SECURE_DEVICE).is_some(),
            is_for_signatures: types
                .is_none_or(|types| types.fields().all(|one| oid::QC_TYPE_SIGNATURE.is(one.content))),
        }
    }

    /// Whether both are for the same name and key, as a CA's certificates are when it is certified twice.
    pub fn has_same_holder(&self, other: &Self) -> bool {
        self.key() == other.key() && self.subject().folded == other.subject().folded
    }

    /// Whether its issuer says that it need not be checked for revocation.
    pub fn is_exempt_from_revocation(&self) -> bool {
        let marks = [oid::NO_REVOCATION_AVAILABLE, oid::VALIDITY_ASSURED];
        self.0.extensions.iter().any(|extension| marks.iter().any(|mark| mark.is(&extension.name)))
    }

    /// Whether it is a responder's that need not be checked (RFC 6960 §4.2.2.2.1).
    pub fn is_unchecked_responder(&self) -> bool {
        self.has_purpose(oid::OCSP_SIGNING)
            && self.0.extensions.iter().any(|extension| oid::OCSP_NO_CHECK.is(&extension.name))
    }

    /// Whether it says where its status is published, in a way that we can follow or not.
    pub fn names_revocation_source(&self) -> bool {
        !self.ocsp_urls().is_empty() || self.extension(oid::CRL_DISTRIBUTION_POINTS).is_some()
    }

    pub fn ocsp_urls(&self) -> Vec<String> {
        self.access_urls(oid::OCSP)
    }

    pub fn issuer_urls(&self) -> Vec<String> {
        self.access_urls(oid::CA_ISSUERS)
    }

    pub fn crl_urls(&self) -> Vec<String> {
        self.crl_names().filter_map(web_url).collect()
    }

    /// Those of the lists of what was revoked since the complete CRL.
    pub fn delta_crl_urls(&self) -> Vec<String> {
        self.members(oid::FRESHEST_CRL).flat_map(distribution_names).filter_map(web_url).collect()
    }

    pub fn is_self_issued(&self) -> bool {
        self.0.issuer.folded == self.0.subject.folded
    }

    pub fn names_as_issuer(&self, issuer: &Self) -> bool {
        self.0.issuer.folded == issuer.0.subject.folded
    }

    /// Checks the signature on this certificate, and returns its scheme.
    pub fn check_signed_by(&self, issuer: &Self) -> Result<Scheme> {
        check_signed(&mut ber::sequence(self.der())?, issuer)
    }

    pub(crate) fn subject(&self) -> &Name {
        &self.0.subject
    }

    pub(crate) fn issuer(&self) -> &Name {
        &self.0.issuer
    }

    pub(crate) fn extensions(&self) -> &[Extension] {
        &self.0.extensions
    }

    /// The members of an extension that is a sequence.
    pub(crate) fn members(&self, name: Oid) -> impl Iterator<Item = Value<'_>> {
        self.extension(name).into_iter().flat_map(Value::fields)
    }

    /// The identifiers of its policies, as encoded.
    pub(crate) fn policies(&self) -> impl Iterator<Item = &[u8]> {
        self.members(oid::CERTIFICATE_POLICIES).filter_map(|policy| Some(policy.inner().ok()?.content))
    }

    /// The general names of all CRL distribution points.
    pub(crate) fn crl_names(&self) -> impl Iterator<Item = Value<'_>> {
        self.members(oid::CRL_DISTRIBUTION_POINTS).flat_map(distribution_names)
    }

    pub(crate) fn extension(&self, name: Oid) -> Option<Value<'_>> {
        Extension::find(&self.0.extensions, name)
    }

    fn access_urls(&self, method: Oid) -> Vec<String> {
        let url =
            |mut fields: Fields| fields.next().filter(|name| method.is(name.content)).and(web_url(fields.next()?));
        self.members(oid::AUTHORITY_INFO_ACCESS).filter_map(|access| url(access.fields())).collect()
    }
}

impl Claims {
    /// Whether they add up to a qualified signature.
    pub fn make_qualified(self) -> bool {
        self.is_qualified && self.has_secure_device && self.is_for_signatures
    }
}

impl PartialEq for Certificate {
    fn eq(&self, other: &Self) -> bool {
        self.fingerprint() == other.fingerprint()
    }
}

impl Eq for Certificate {}

impl Parsed {
    fn read(bytes: &[u8]) -> Result<Self> {
        let whole = Value::read(bytes)?;
        let mut fields = whole.fields().sequence()?;
        fields.optional(context(0));
        let serial = fields.expect(ber::INTEGER)?.content.to_vec();
        fields.sequence()?;
        let issuer = Name::read(fields.expect(ber::SEQUENCE)?)?;
        let mut validity = fields.sequence()?;
        // "No expiry" is written as the last second of the year 9999, which is just beyond what jiff holds.
        let mut time = || {
            validity
                .any()
                .and_then(|time| if time.content.starts_with(b"9999123") { Ok(Timestamp::MAX) } else { time.time() })
        };
        let (not_before, not_after) = (time()?, time()?);
        let subject = Name::read(fields.expect(ber::SEQUENCE)?)?;
        let key_info = fields.expect(ber::SEQUENCE)?.raw.to_vec();
        let extensions = fields
            .find(|field| field.tag == context(3))
            .map_or(Ok(Vec::new()), |list| Extension::read_all(list.inner()?))?;
        let fingerprint = Hash::Sha256.of(whole.raw).try_into().expect("SHA-256 has 32 bytes");
        let key = PublicKey::parse(&key_info)?;
        Ok(Self {
            der: whole.raw.to_vec(),
            fingerprint,
            serial,
            issuer,
            subject,
            not_before,
            not_after,
            key_info,
            key,
            extensions,
        })
    }
}

impl Name {
    pub fn read(name: Value) -> Result<Self> {
        let mut attributes = Vec::new();
        for pair in name.fields().flat_map(Value::fields) {
            let mut fields = pair.fields();
            attributes.push((fields.expect(ber::OID)?.content.to_vec(), directory_string(fields.any()?)));
        }
        let fold = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase();
        let folded = attributes.iter().map(|(kind, text)| (kind.clone(), fold(text))).collect();
        Ok(Self { der: name.raw.to_vec(), attributes, folded })
    }

    fn short(&self) -> String {
        let common = self.attributes.iter().rfind(|(kind, _)| oid::COMMON_NAME.is(kind));
        common.map_or_else(|| self.text(), |(_, text)| text.clone())
    }

    fn text(&self) -> String {
        X509Name::from_der(&self.der).map_or_else(|_| hex::encode(&self.der), |(_, name)| name.to_string())
    }
}

impl Extension {
    pub fn read_all(list: Value) -> Result<Vec<Self>> {
        let read = |extension: Value| {
            let mut fields = extension.fields();
            let name = fields.expect(ber::OID)?.content.to_vec();
            let critical = fields.optional(ber::BOOLEAN).is_some_and(|flag| flag.content != [0]);
            Ok(Self { name, critical, value: fields.any()?.octets()? })
        };
        list.fields().map(read).collect()
    }

    /// The value of the one with this name.
    pub fn find(extensions: &[Self], name: Oid) -> Option<Value<'_>> {
        Value::read(&extensions.iter().find(|extension| name.is(&extension.name))?.value).ok()
    }
}

/// Checks a body, algorithm and signature, as certificates, CRLs and OCSP answers have them.
pub(crate) fn check_signed(fields: &mut Fields, signer: &Certificate) -> Result<Scheme> {
    let (body, algorithm) = (fields.expect(ber::SEQUENCE)?, fields.expect(ber::SEQUENCE)?);
    let scheme = Scheme::from_identifier(algorithm, None)?;
    signer.key().verify(scheme, body.raw, fields.expect(ber::BIT_STRING)?.bits())?;
    Ok(scheme)
}

/// The general names of a `DistributionPoint` or an `IssuingDistributionPoint`.
pub(crate) fn distribution_names(point: Value<'_>) -> impl Iterator<Item = Value<'_>> {
    point
        .fields()
        .optional(context(0))
        .and_then(|name| name.fields().optional(context(0)))
        .into_iter()
        .flat_map(Value::fields)
}

pub(crate) fn web_url(name: Value) -> Option<String> {
    const URI: u8 = 0x86;
    let url = std::str::from_utf8(name.content).ok().filter(|_| name.tag == URI)?;
    (url.starts_with("http://") || url.starts_with("https://")).then(|| url.to_owned())
}

fn directory_string(value: Value) -> String {
    const BMP_STRING: u8 = 0x1e;
    if value.tag == BMP_STRING {
        return String::from_utf16_lossy(
            &value.content.as_chunks().0.iter().copied().map(u16::from_be_bytes).collect::<Vec<_>>(),
        );
    }
    // A TeletexString is Latin-1 in practice.
    String::from_utf8(value.content.to_vec())
        .unwrap_or_else(|_| value.content.iter().copied().map(char::from).collect())
}
