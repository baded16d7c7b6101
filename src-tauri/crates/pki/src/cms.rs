//! CMS signed data (RFC 5652) with one signer: making it, and checking it as received.

use crate::algorithm::Scheme;
use crate::ber::{self, Fields, Value, context};
use crate::certificate::{Certificate, Name};
use crate::der;
use crate::digest::Hash;
use crate::error::{Error, Result};
use crate::oid::{self, Oid};

/// A signature that waits for its value.
pub struct Draft<'a> {
    /// The signer's certificate first.
    chain: &'a [Certificate],
    scheme: Scheme,
    content: Option<(Oid, &'a [u8])>,
    attributes: Vec<u8>,
}

pub struct SignedData<'a> {
    /// The whole structure, without what follows it.
    pub raw: &'a [u8],
    pub content_type: &'a [u8],
    /// None if the signature is detached.
    pub content: Option<Vec<u8>>,
    pub certificates: Vec<Certificate>,
    pub signature: Vec<u8>,
    signer_id: Value<'a>,
    digest_algorithm: Value<'a>,
    signature_algorithm: Value<'a>,
    signed_attributes: Option<Value<'a>>,
    unsigned_attributes: Option<Value<'a>>,
}

const BAD: Error = Error::Malformed("CMS");
const MAX_CERTIFICATES: usize = 100;

impl<'a> Draft<'a> {
    /// A detached signature over data with this digest, with the attributes of PAdES (ETSI EN 319 142-1) and `more`.
    pub fn detached(chain: &'a [Certificate], scheme: Scheme, digest: &[u8], more: Vec<Vec<u8>>) -> Self {
        Self { chain, scheme, content: None, attributes: signed_attributes(&chain[0], oid::DATA, digest, more) }
    }

    pub fn enveloping(chain: &'a [Certificate], scheme: Scheme, kind: Oid, content: &'a [u8]) -> Self {
        let attributes = signed_attributes(&chain[0], kind, &scheme.hash().of(content), Vec::new());
        Self { chain, scheme, content: Some((kind, content)), attributes }
    }

    /// What the key must sign.
    pub fn message(&self) -> &[u8] {
        &self.attributes
    }

    pub fn finish(&self, signature: &[u8]) -> Vec<u8> {
        let (signer, hash) = (&self.chain[0], self.scheme.hash().identifier());
        let info = der::sequence(&[
            &der::integer(1),
            &der::sequence(&[signer.issuer_der(), &der::value(ber::INTEGER, signer.serial())]),
            &hash,
            &[&[context(0)], &self.attributes[1..]].concat(),
            &self.scheme.identifier(),
            &der::octets(signature),
        ]);
        let (version, content) = match self.content {
            Some((kind, content)) => (3, der::sequence(&[&der::oid(kind), &der::explicit(0, &der::octets(content))])),
            None => (1, der::sequence(&[&der::oid(oid::DATA)])),
        };
        let certificates =
            der::sorted(context(0), self.chain.iter().map(|certificate| certificate.der().to_vec()).collect());
        wrap(&[
            &der::integer(version),
            &der::value(ber::SET, &hash),
            &content,
            &certificates,
            &der::value(ber::SET, &info),
        ])
    }
}

impl<'a> SignedData<'a> {
    pub fn parse(bytes: &'a [u8]) -> Result<Self> {
        let mut fields = body(bytes)?;
        let mut encapsulated = fields.nth(2).ok_or(BAD)?.fields();
        let content_type = encapsulated.expect(ber::OID)?.content;
        let content = encapsulated.optional(context(0)).map(|content| content.inner()?.octets()).transpose()?;
        let certificates = read_certificates(&mut fields);
        fields.optional(context(1));
        let mut signers = fields.expect(ber::SET)?.fields();
        let mut signer = signers.sequence()?;
        if signers.next().is_some() {
            return Err(Error::Unsupported("CMS with several signers".into()));
        }
        signer.expect(ber::INTEGER)?;
        Ok(Self {
            raw: Value::read(bytes)?.raw,
            content_type,
            content,
            certificates,
            signer_id: signer.any()?,
            digest_algorithm: signer.expect(ber::SEQUENCE)?,
            signed_attributes: signer.optional(context(0)),
            signature_algorithm: signer.expect(ber::SEQUENCE)?,
            signature: signer.any()?.octets()?,
            unsigned_attributes: signer.optional(context(1)),
        })
    }

    pub fn hash(&self) -> Result<Hash> {
        Hash::from_identifier(self.digest_algorithm)
    }

    pub fn scheme(&self) -> Result<Scheme> {
        Scheme::from_identifier(self.signature_algorithm, Some(self.hash()?))
    }

    /// The signer's certificate, found by its identifier among those enclosed and `others`.
    pub fn signer(&self, others: &[Certificate]) -> Result<Certificate> {
        let mut id = self.signer_id.fields();
        let issuer_and_serial = id.next().and_then(|name| Name::read(name).ok()).zip(id.next());
        let is_named = |certificate: &&Certificate| match &issuer_and_serial {
            Some((issuer, serial)) => {
                serial.magnitude() == ber::without_leading_zeros(certificate.serial())
                    && issuer.folded == certificate.issuer().folded
            }
            None => certificate.key_identifier() == Some(self.signer_id.content),
        };
        self.certificates.iter().chain(others).find(is_named).cloned().ok_or(Error::NoCertificate)
    }

    /// Checks that `signer` signed content with this digest.
    pub fn verify(&self, signer: &Certificate, digest: &[u8]) -> Result<()> {
        let scheme = self.scheme()?;
        let Some(attributes) = self.signed_attributes else {
            return signer.key().verify_digest(scheme, digest, &self.signature);
        };
        if self.signed_attribute(oid::MESSAGE_DIGEST).ok_or(BAD)?.content != digest {
            return Err(Error::DigestMismatch);
        }
        if self.signed_attribute(oid::CONTENT_TYPE).is_some_and(|kind| kind.content != self.content_type) {
            return Err(Error::Mismatch("the signed content type is not the content's"));
        }
        signer.key().verify(scheme, &der::value(ber::SET, attributes.content), &self.signature)?;
        self.check_signing_certificate(signer)
    }

    pub fn signed_attribute(&self, name: Oid) -> Option<Value<'a>> {
        attribute(self.signed_attributes, name)
    }

    pub fn timestamp_token(&self) -> Option<&'a [u8]> {
        attribute(self.unsigned_attributes, oid::SIGNATURE_TIMESTAMP).map(|token| token.raw)
    }

    /// The CRLs and the OCSP responses that Adobe's archive attribute holds.
    pub fn archived_revocation(&self) -> [Vec<&'a [u8]>; 2] {
        let archive = self.signed_attribute(oid::ADOBE_REVOCATION_ARCHIVE);
        [0, 1].map(|number| {
            let lists = archive.into_iter().flat_map(Value::fields).filter(|list| list.tag == context(number));
            lists.flat_map(Value::fields).flat_map(Value::fields).map(|item| item.raw).collect()
        })
    }

    /// A copy that also encloses `more`. The signature stays valid, as it does not cover the certificates.
    pub fn with_certificates(&self, more: &[Certificate]) -> Result<Vec<u8>> {
        let missing: Vec<&[u8]> =
            more.iter().filter(|one| !self.certificates.contains(one)).map(Certificate::der).collect();
        if missing.is_empty() {
            return Ok(self.raw.to_vec());
        }
        let mut fields = body(self.raw)?;
        let head: Vec<&[u8]> = fields.by_ref().take(3).map(|field| field.raw).collect();
        let enclosed = fields.optional(context(0)).map_or(&[][..], |list| list.content);
        let tail: Vec<&[u8]> = fields.map(|field| field.raw).collect();
        Ok(wrap(&[&head.concat(), &der::value(context(0), &[enclosed, &missing.concat()].concat()), &tail.concat()]))
    }

    /// A copy of a signature of our own with this timestamp token.
    pub fn with_timestamp(&self, token: &[u8]) -> Result<Vec<u8>> {
        let fields: Vec<Value> = body(self.raw)?.collect();
        let (signers, head) = fields.split_last().filter(|_| self.unsigned_attributes.is_none()).ok_or(BAD)?;
        let unsigned = der::value(context(1), &der::attribute(oid::SIGNATURE_TIMESTAMP, token));
        let signers = der::value(ber::SET, &der::sequence(&[signers.inner()?.content, &unsigned]));
        Ok(wrap(&head.iter().map(|field| field.raw).chain([signers.as_slice()]).collect::<Vec<_>>()))
    }

    pub(crate) fn bundled_certificates(bytes: &[u8]) -> Result<Vec<Certificate>> {
        let mut fields = body(bytes)?;
        fields.nth(2);
        Ok(read_certificates(&mut fields))
    }

    /// RFC 5035: the signer binds the certificate, so that another for the same key cannot be swapped in.
    fn check_signing_certificate(&self, signer: &Certificate) -> Result<()> {
        for (name, default) in [(oid::SIGNING_CERTIFICATE_V2, Hash::Sha256), (oid::SIGNING_CERTIFICATE, Hash::Sha1)] {
            let Some(attribute) = self.signed_attribute(name) else { continue };
            let mut identifiers = attribute.inner()?.fields().map(|id| {
                let mut id = id.fields();
                let hash = id.optional(ber::SEQUENCE).map_or(Ok(default), Hash::from_identifier)?;
                Ok::<_, Error>(id.expect(ber::OCTET_STRING)?.content == hash.of(signer.der()))
            });
            if !identifiers.any(|matches| matches == Ok(true)) {
                return Err(Error::Mismatch("the signature names another certificate"));
            }
        }
        Ok(())
    }
}

fn body(bytes: &[u8]) -> Result<Fields<'_>> {
    let mut fields = ber::sequence(bytes).map_err(|_| BAD)?;
    fields.optional(ber::OID).filter(|kind| oid::SIGNED_DATA.is(kind.content)).ok_or(BAD)?;
    fields.expect(context(0))?.fields().sequence()
}

fn wrap(body: &[&[u8]]) -> Vec<u8> {
    der::sequence(&[&der::oid(oid::SIGNED_DATA), &der::explicit(0, &der::sequence(body))])
}

fn read_certificates(fields: &mut Fields) -> Vec<Certificate> {
    let list = fields.optional(context(0)).into_iter().flat_map(Value::fields).take(MAX_CERTIFICATES);
    list.filter_map(|value| Certificate::parse(value.raw).ok()).collect()
}

fn attribute(list: Option<Value<'_>>, name: Oid) -> Option<Value<'_>> {
    list?.fields().find_map(|attribute| {
        let mut fields = attribute.fields();
        fields.next().filter(|kind| name.is(kind.content)).and_then(|_| fields.next()?.inner().ok())
    })
}

fn signed_attributes(signer: &Certificate, kind: Oid, digest: &[u8], mut attributes: Vec<Vec<u8>>) -> Vec<u8> {
    let issuer = der::sequence(&[&der::explicit(4, signer.issuer_der())]);
    let issuer_serial = der::sequence(&[&issuer, &der::value(ber::INTEGER, signer.serial())]);
    let certificate = der::sequence(&[&der::octets(&signer.fingerprint()), &issuer_serial]);
    attributes.extend([
        der::attribute(oid::CONTENT_TYPE, &der::oid(kind)),
        der::attribute(oid::MESSAGE_DIGEST, &der::octets(digest)),
        der::attribute(oid::SIGNING_CERTIFICATE_V2, &der::sequence(&[&der::sequence(&[&certificate])])),
    ]);
    der::sorted(ber::SET, attributes)
}
