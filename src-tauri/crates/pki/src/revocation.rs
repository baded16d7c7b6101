//! OCSP answers (RFC 6960) and CRLs (RFC 5280 §5).

use jiff::Timestamp;

use crate::ber::{self, Value, context};
use crate::certificate::{Certificate, Extension, Name, Usage, check_signed, distribution_names};
use crate::digest::Hash;
use crate::error::{Error, Result};
use crate::{der, oid};

/// What an issuer has said of a certificate, with the signature on it checked.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Statement {
    pub revoked: Option<Timestamp>,
    pub this_update: Timestamp,
    pub next_update: Option<Timestamp>,
}

const NOT_ABOUT_IT: Error = Error::Mismatch("the answer is about another certificate");

pub fn ocsp_request(certificate: &Certificate, issuer: &Certificate) -> Vec<u8> {
    let id = der::sequence(&[
        &Hash::Sha1.identifier_with_null(),
        &der::octets(&Hash::Sha1.of(certificate.issuer_der())),
        &der::octets(&Hash::Sha1.of(issuer.key().bytes())),
        &der::value(ber::INTEGER, certificate.serial()),
    ]);
    (0..4).fold(id, |inner, _| der::sequence(&[&inner]))
}

impl Statement {
    /// Reads an OCSP answer or a CRL, whichever `bytes` is.
    pub fn read(bytes: &[u8], certificate: &Certificate, issuer: &Certificate) -> Result<Self> {
        match ber::sequence(bytes)?.any()?.tag {
            ber::ENUMERATED => Self::from_ocsp(bytes, certificate, issuer),
            _ => Self::from_crl(bytes, certificate, issuer),
        }
    }

    /// Whether this settles the status at `time`: it was current then, or made later but before the certificate
    /// expired, after which an issuer may forget a revocation.
    pub fn speaks_for(&self, certificate: &Certificate, time: Timestamp) -> bool {
        const GRACE_SECONDS: i64 = 300;
        let current_until = self.next_update.unwrap_or(self.this_update).as_second() + GRACE_SECONDS;
        self.revoked.is_some() || (time.as_second() <= current_until && self.this_update <= certificate.not_after())
    }

    fn from_ocsp(bytes: &[u8], certificate: &Certificate, issuer: &Certificate) -> Result<Self> {
        let mut fields = ber::sequence(bytes)?;
        let status = fields.expect(ber::ENUMERATED)?.small_integer()?;
        if status != 0 {
            return Err(Error::Rejected(format!("OCSP status {status}")));
        }
        let basic = fields.expect(context(0))?.inner()?.fields().nth(1).ok_or(Error::Malformed("OCSP"))?.octets()?;
        let signed = ber::sequence(&basic)?;
        let mut data = signed.clone().sequence()?;
        let produced = data.find(|field| field.tag == ber::GENERALIZED_TIME).ok_or(Error::Malformed("OCSP"))?.time()?;
        let is_about = |single: &Value| single.inner().and_then(|id| identifies(id, certificate, issuer)) == Ok(true);
        let mut single = data.sequence()?.find(is_about).ok_or(NOT_ABOUT_IT)?.fields();

        if check_signed(&mut signed.clone(), issuer).is_err() {
            let enclosed = signed.clone().skip(3).flat_map(Value::fields).flat_map(Value::fields).take(10);
            let mut delegates = enclosed.filter_map(|value| Certificate::parse(value.raw).ok()).filter(|delegate| {
                delegate.has_purpose(oid::OCSP_SIGNING)
                    && delegate.is_valid_at(produced)
                    && delegate.check_signed_by(issuer).is_ok()
            });
            delegates
                .find(|delegate| check_signed(&mut signed.clone(), delegate).is_ok())
                .ok_or(Error::BadSignature)?;
        }
        let revoked = match single.nth(1) {
            Some(Value { tag: 0x80, .. }) => None,
            Some(revoked) if revoked.tag == context(1) => Some(revoked.inner()?.time()?),
            _ => return Err(Error::Rejected("the responder does not know the certificate".into())),
        };
        let this_update = single.any()?.time()?;
        let next_update = single.optional(context(0)).map(|time| time.inner()?.time()).transpose()?;
        Ok(Self { revoked, this_update, next_update })
    }

    fn from_crl(bytes: &[u8], certificate: &Certificate, issuer: &Certificate) -> Result<Self> {
        let mut list = ber::sequence(bytes)?.sequence()?;
        list.optional(ber::INTEGER);
        list.sequence()?;
        if Name::read(list.any()?)?.folded != issuer.subject().folded
            || issuer.has_usage(Usage::CrlSigning) == Some(false)
        {
            return Err(NOT_ABOUT_IT);
        }
        check_signed(&mut ber::sequence(bytes)?, issuer)?;
        let this_update = list.any()?.time()?;
        let next_update = list
            .optional(ber::UTC_TIME)
            .or_else(|| list.optional(ber::GENERALIZED_TIME))
            .map(Value::time)
            .transpose()?;
        let entries = list.optional(ber::SEQUENCE);
        for extension in list.optional(context(0)).map_or(Ok(Vec::new()), |list| Extension::read_all(list.inner()?))? {
            if oid::ISSUING_DISTRIBUTION_POINT.is(&extension.name) {
                covers(Value::read(&extension.value)?, certificate).then_some(()).ok_or(NOT_ABOUT_IT)?;
            } else if extension.critical || oid::DELTA_CRL.is(&extension.name) {
                return Err(Error::Unsupported(format!("CRL extension {}", oid::dotted(&extension.name))));
            }
        }
        let serial = ber::without_leading_zeros(certificate.serial());
        let revoked = entries.into_iter().flat_map(Value::fields).find_map(|entry| {
            let mut fields = entry.fields();
            (fields.next()?.magnitude() == serial).then(|| fields.any()?.time())
        });
        Ok(Self { revoked: revoked.transpose()?, this_update, next_update })
    }
}

fn identifies(id: Value, certificate: &Certificate, issuer: &Certificate) -> Result<bool> {
    let mut fields = id.fields();
    let hash = Hash::from_identifier(fields.any()?)?;
    let (name, key, serial) = (fields.any()?.content, fields.any()?.content, fields.any()?.magnitude());
    Ok(serial == ber::without_leading_zeros(certificate.serial())
        && key == hash.of(issuer.key().bytes())
        && name == hash.of(certificate.issuer_der()))
}

/// Whether a CRL with this issuing distribution point lists every revocation of `certificate`.
fn covers(point: Value, certificate: &Certificate) -> bool {
    const ONLY_USERS: u8 = 0x81;
    const ONLY_AUTHORITIES: u8 = 0x82;
    let names: Vec<Value> = distribution_names(point).collect();
    let in_scope = point.fields().all(|field| match field.tag {
        ONLY_USERS => !certificate.is_authority(),
        ONLY_AUTHORITIES => certificate.is_authority(),
        tag => tag == context(0),
    });
    in_scope && (names.is_empty() || certificate.crl_names().any(|name| names.contains(&name)))
}
