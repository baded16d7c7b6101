//! What a trust service signs: CRLs, OCSP answers and timestamps; and the extensions that lead to them.

use der::asn1::{GeneralizedTime, Ia5String, Int, Null, ObjectIdentifier, OctetString};
use der::{Any, Choice, Decode, Enumerated, Sequence};
use jiff::Timestamp;
use petschaft_pki::asn1::{self, generalized_time, received, x509_time};
use petschaft_pki::cms::Draft;
use petschaft_pki::issue::{SignedBody, Template, authority_key, extension};
use petschaft_pki::oid::{self, Oid};
use petschaft_pki::{Certificate, DigestInfo};
use x509_cert::certificate::{Rfc5280, Version};
use x509_cert::crl::{RevokedCert, TbsCertList};
use x509_cert::ext::Extension;
use x509_cert::ext::pkix::AccessDescription;
pub use x509_cert::ext::pkix::CrlReason;
use x509_cert::ext::pkix::crl::dp::DistributionPoint;
use x509_cert::ext::pkix::name::{DistributionPointName, GeneralName};
use x509_cert::serial_number::SerialNumber;

use crate::Identity;

/// Under the enterprise number that is reserved for examples (RFC 5612).
const POLICY: Oid = Oid::new(&[1, 3, 6, 1, 4, 1, 32473, 1]);

#[derive(Debug, Clone)]
pub struct Revoked {
    pub serial: Vec<u8>,
    pub since: Timestamp,
    pub reason: Option<CrlReason>,
}

/// What CRLs and OCSP answers have in common.
#[derive(Debug, Clone)]
pub struct Update {
    pub this: Timestamp,
    pub next: Timestamp,
    pub revoked: Vec<Revoked>,
    /// Those of the CRL, or of the single response.
    pub extensions: Vec<Extension>,
}

impl Update {
    /// RFC 5280 §5.1.
    pub fn crl(&self, Identity { certificate, key }: &Identity) -> der::Result<Vec<u8>> {
        let entry = |revoked: &Revoked| {
            Ok(RevokedCert {
                serial_number: SerialNumber::new(&revoked.serial)?,
                revocation_date: x509_time(revoked.since),
                crl_entry_extensions: revoked.reason.map(|reason| vec![extension(oid::CRL_REASON, false, &reason)]),
            })
        };
        let entries: Vec<_> = self.revoked.iter().map(entry).collect::<der::Result<_>>()?;
        let mut extensions = self.extensions.clone();
        extensions.push(authority_key(certificate.key_identifier().unwrap_or_default()));
        extensions.push(extension(oid::CRL_NUMBER, false, &self.this.as_millisecond()));
        let body = TbsCertList::<Rfc5280> {
            version: Version::V2,
            signature: key.scheme().identifier(),
            issuer: Decode::from_der(certificate.subject_der())?,
            this_update: x509_time(self.this),
            next_update: Some(x509_time(self.next)),
            revoked_certificates: (!entries.is_empty()).then_some(entries),
            crl_extensions: Some(extensions),
        };
        Ok(asn1::encode(&SignedBody::new(&body, key.scheme(), |body| key.sign(body))))
    }

    /// RFC 6960 §4.2.1, for the certificate with this `CertID` and serial number.
    pub fn ocsp(&self, id: &[u8], serial: &[u8], responder: &Identity, enclosed: &[Certificate]) -> Vec<u8> {
        let status = match self.revoked.iter().find(|revoked| revoked.serial == serial) {
            Some(revoked) => {
                Status::Revoked(RevokedInfo { time: generalized_time(revoked.since), reason: revoked.reason })
            }
            None => Status::Good(Null),
        };
        let single = SingleResponse {
            id: received(id),
            status,
            this_update: generalized_time(self.this),
            next_update: generalized_time(self.next),
            extensions: (!self.extensions.is_empty()).then(|| self.extensions.clone()),
        };
        let name = received(responder.certificate.subject_der());
        let data = ResponseData { responder: name, produced: generalized_time(self.this), responses: vec![single] };
        let mut basic = SignedBody::new(&data, responder.key.scheme(), |body| responder.key.sign(body));
        basic.certificates = (!enclosed.is_empty()).then(|| enclosed.iter().map(|one| received(one.der())).collect());
        let bytes = ResponseBytes { kind: oid::OCSP_BASIC.id(), response: asn1::octets(&asn1::encode(&basic)) };
        asn1::encode(&Response { status: ResponseStatus::Successful, bytes: Some(bytes) })
    }
}

/// The answer to an OCSP request that cannot be read.
pub fn ocsp_refusal() -> Vec<u8> {
    asn1::encode(&Response { status: ResponseStatus::Malformed, bytes: None })
}

/// RFC 3161 §2.4.2. `chain` starts with the unit's certificate.
pub fn token(
    unit: &Identity,
    chain: &[Certificate],
    imprint: DigestInfo,
    time: Timestamp,
    nonce: Option<Int>,
) -> Vec<u8> {
    let time = generalized_time(time);
    let info =
        asn1::encode(&TokenInfo { version: 1, policy: POLICY.id(), imprint, serial: rand::random(), time, nonce });
    let draft = Draft::enveloping(chain, unit.key.scheme(), oid::TST_INFO, &info);
    draft.finish(&unit.key.sign(draft.message()))
}

/// With these statements, none of which has a value (ETSI EN 319 412-5).
pub fn stating(template: Template, statements: &[Oid]) -> Template {
    let statements: Vec<_> = statements.iter().map(|name| [name.id()]).collect();
    template.extension(oid::QC_STATEMENTS, false, &statements)
}

/// With the URL for each of these methods of access, such as OCSP.
pub fn with_access(template: Template, urls: &[(Oid, &str)]) -> Template {
    let access = |(method, url): &(Oid, &str)| {
        Some(AccessDescription { access_method: method.id(), access_location: uri(url)? })
    };
    template.extension(oid::AUTHORITY_INFO_ACCESS, false, &urls.iter().filter_map(access).collect::<Vec<_>>())
}

pub fn with_crl(template: Template, url: &str) -> Template {
    let name = DistributionPointName::FullName(Vec::from_iter(uri(url)));
    let point = DistributionPoint { distribution_point: Some(name), reasons: None, crl_issuer: None };
    template.extension(oid::CRL_DISTRIBUTION_POINTS, false, &[point])
}

fn uri(url: &str) -> Option<GeneralName> {
    Ia5String::new(url).ok().map(GeneralName::UniformResourceIdentifier)
}

#[derive(Sequence)]
struct Response {
    status: ResponseStatus,
    #[asn1(context_specific = "0", optional = "true")]
    bytes: Option<ResponseBytes>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Enumerated)]
#[repr(u8)]
enum ResponseStatus {
    Successful = 0,
    Malformed = 1,
}

#[derive(Sequence)]
struct ResponseBytes {
    kind: ObjectIdentifier,
    response: OctetString,
}

#[derive(Sequence)]
struct ResponseData {
    #[asn1(context_specific = "1")]
    responder: Any,
    produced: GeneralizedTime,
    responses: Vec<SingleResponse>,
}

#[derive(Sequence)]
struct SingleResponse {
    id: Any,
    status: Status,
    this_update: GeneralizedTime,
    #[asn1(context_specific = "0")]
    next_update: GeneralizedTime,
    #[asn1(context_specific = "1", optional = "true")]
    extensions: Option<Vec<Extension>>,
}

#[derive(Choice)]
enum Status {
    #[asn1(context_specific = "0", tag_mode = "IMPLICIT")]
    Good(Null),
    #[asn1(context_specific = "1", tag_mode = "IMPLICIT", constructed = "true")]
    Revoked(RevokedInfo),
}

#[derive(Sequence)]
struct RevokedInfo {
    time: GeneralizedTime,
    #[asn1(context_specific = "0", optional = "true")]
    reason: Option<CrlReason>,
}

#[derive(Sequence)]
struct TokenInfo {
    version: u8,
    policy: ObjectIdentifier,
    imprint: DigestInfo,
    serial: u64,
    time: GeneralizedTime,
    nonce: Option<Int>,
}
