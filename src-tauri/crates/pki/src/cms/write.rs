//! Makes CMS signed data.
//!
//! Names, certificates and tokens go in as they were received, since other people's signatures cover their bytes.
//! That is why two of the `cms` crate's structures are stated here with untyped members.

use cms::content_info::{CmsVersion, ContentInfo};
use cms::signed_data::EncapsulatedContentInfo;
use der::asn1::{OctetString, SetOfVec};
use der::{Any, Decode, Encode, Sequence, Tag, TagNumber};
use x509_cert::spki::AlgorithmIdentifierOwned;

use super::{BAD, SignedData, body};
use crate::algorithm::Scheme;
use crate::asn1::{self, any, received};
use crate::ber::context;
use crate::certificate::Certificate;
use crate::error::Result;
use crate::oid::{self, Oid};

/// A signature that waits for its value.
pub struct Draft<'a> {
    /// The signer's certificate first.
    chain: &'a [Certificate],
    scheme: Scheme,
    content: Option<(Oid, &'a [u8])>,
    attributes: SetOfVec<Any>,
    message: Vec<u8>,
}

impl<'a> Draft<'a> {
    /// A detached signature over data with this digest, with the attributes of PAdES (ETSI EN 319 142-1) and `more`.
    pub fn detached(chain: &'a [Certificate], scheme: Scheme, digest: &[u8], mut more: Vec<Any>) -> Self {
        more.push(signing_certificate(&chain[0]));
        Self::new(chain, scheme, None, digest, more)
    }

    /// A detached signature in the manner of PKCS #7, which need not name its certificate.
    pub fn unbound(chain: &'a [Certificate], scheme: Scheme, digest: &[u8], more: Vec<Any>) -> Self {
        Self::new(chain, scheme, None, digest, more)
    }

    pub fn enveloping(chain: &'a [Certificate], scheme: Scheme, kind: Oid, content: &'a [u8]) -> Self {
        let more = vec![signing_certificate(&chain[0])];
        Self::new(chain, scheme, Some((kind, content)), &scheme.hash().of(content), more)
    }

    /// What the key must sign.
    pub fn message(&self) -> &[u8] {
        &self.message
    }

    pub fn finish(&self, signature: &[u8]) -> Vec<u8> {
        let (signer, hash) = (&self.chain[0], self.scheme.hash().identifier());
        let info = SignerInfo {
            version: CmsVersion::V1,
            signer: vec![received(signer.issuer_der()), asn1::tagged(Tag::Integer, signer.serial())],
            hash: hash.clone(),
            signed_attributes: self.attributes.clone(),
            scheme: self.scheme.identifier(),
            signature: asn1::octets(signature),
            unsigned_attributes: None,
        };
        let content = EncapsulatedContentInfo {
            econtent_type: self.content.map_or(oid::DATA, |(kind, _)| kind).id(),
            econtent: self.content.map(|(_, content)| any(&asn1::octets(content))),
        };
        wrap(&Envelope {
            version: if self.content.is_some() { CmsVersion::V3 } else { CmsVersion::V1 },
            hashes: set(vec![any(&hash)]),
            content,
            certificates: set(self.chain.iter().map(|certificate| received(certificate.der())).collect()),
            signers: set(vec![any(&info)]),
        })
    }

    fn new(
        chain: &'a [Certificate],
        scheme: Scheme,
        content: Option<(Oid, &'a [u8])>,
        digest: &[u8],
        mut attributes: Vec<Any>,
    ) -> Self {
        attributes.push(attribute(oid::CONTENT_TYPE, &content.map_or(oid::DATA, |(kind, _)| kind).id()));
        attributes.push(attribute(oid::MESSAGE_DIGEST, &asn1::octets(digest)));
        let attributes = set(attributes);
        Self { chain, scheme, content, message: asn1::encode(&attributes), attributes }
    }
}

impl SignedData<'_> {
    /// A copy that also encloses `more`. The signature stays valid, as it does not cover the certificates.
    pub fn with_certificates(&self, more: &[Certificate]) -> Result<Vec<u8>> {
        let missing: Vec<&[u8]> =
            more.iter().filter(|one| !self.certificates.contains(one)).map(Certificate::der).collect();
        if missing.is_empty() {
            return Ok(self.raw.to_vec());
        }
        let mut fields = body(self.raw)?;
        let mut parts: Vec<&[u8]> = fields.by_ref().take(3).map(|field| field.raw).collect();
        let enclosed = fields.optional(context(0)).map_or(&[][..], |list| list.content);
        let tag = Tag::ContextSpecific { constructed: true, number: TagNumber(0) };
        let certificates = asn1::encode(&asn1::tagged(tag, &[enclosed, &missing.concat()].concat()));
        parts.push(&certificates);
        parts.extend(fields.map(|field| field.raw));
        Ok(wrap(&asn1::tagged(Tag::Sequence, &parts.concat())))
    }

    /// A copy of a signature of our own with this timestamp token.
    pub fn with_timestamp(&self, token: &[u8]) -> Result<Vec<u8>> {
        let content = ContentInfo::from_der(self.raw).map_err(|_| BAD)?.content;
        let mut envelope: Envelope = content.decode_as().map_err(|_| BAD)?;
        let mut info: SignerInfo = envelope.signers.get(0).ok_or(BAD)?.decode_as().map_err(|_| BAD)?;
        let stamp = attribute(oid::SIGNATURE_TIMESTAMP, &received(token));
        if info.unsigned_attributes.replace(set(vec![stamp])).is_some() {
            return Err(BAD);
        }
        envelope.signers = set(vec![any(&info)]);
        Ok(wrap(&envelope))
    }
}

/// An attribute with one value.
pub fn attribute(kind: Oid, value: &impl Encode) -> Any {
    any(&[asn1::tagged(Tag::ObjectIdentifier, kind.as_bytes()), any(&set(vec![any(value)]))])
}

/// The attribute by which a signer binds a certificate (RFC 5035 §3).
pub fn signing_certificate(signer: &Certificate) -> Any {
    let directory_name =
        asn1::tagged(Tag::ContextSpecific { constructed: true, number: TagNumber(4) }, signer.issuer_der());
    let issuer_and_serial = vec![any(&[directory_name]), asn1::tagged(Tag::Integer, signer.serial())];
    let id = CertificateId { sha256: asn1::octets(&signer.fingerprint()), issuer_and_serial };
    attribute(oid::SIGNING_CERTIFICATE_V2, &[[id]])
}

/// `SignedData` (§5.1).
#[derive(Sequence)]
struct Envelope {
    version: CmsVersion,
    hashes: SetOfVec<Any>,
    content: EncapsulatedContentInfo,
    #[asn1(context_specific = "0", tag_mode = "IMPLICIT", constructed = "true")]
    certificates: SetOfVec<Any>,
    signers: SetOfVec<Any>,
}

/// §5.3.
#[derive(Sequence)]
struct SignerInfo {
    version: CmsVersion,
    /// Its certificate's issuer and serial number.
    signer: Vec<Any>,
    hash: AlgorithmIdentifierOwned,
    #[asn1(context_specific = "0", tag_mode = "IMPLICIT", constructed = "true")]
    signed_attributes: SetOfVec<Any>,
    scheme: AlgorithmIdentifierOwned,
    signature: OctetString,
    #[asn1(context_specific = "1", tag_mode = "IMPLICIT", constructed = "true", optional = "true")]
    unsigned_attributes: Option<SetOfVec<Any>>,
}

#[derive(Sequence)]
struct CertificateId {
    sha256: OctetString,
    issuer_and_serial: Vec<Any>,
}

fn wrap(signed_data: &impl Encode) -> Vec<u8> {
    asn1::encode(&ContentInfo { content_type: oid::SIGNED_DATA.id(), content: any(signed_data) })
}

fn set(mut members: Vec<Any>) -> SetOfVec<Any> {
    members.sort();
    members.dedup();
    SetOfVec::try_from(members).expect("no member is there twice")
}
