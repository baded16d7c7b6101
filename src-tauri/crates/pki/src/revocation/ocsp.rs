//! OCSP (RFC 6960).

use der::asn1::OctetString;
use der::{Any, Sequence, Tag};
use jiff::Timestamp;
use x509_cert::spki::AlgorithmIdentifierOwned;

use super::{Revocation, Statement, Unusable, check_signature};
use crate::ber::{self, Fields, Value, context};
use crate::certificate::{Certificate, Extension};
use crate::digest::Hash;
use crate::error::Error;
use crate::{asn1, oid};

/// Candidates for an answer's signer, since a stranger can supply them.
const MAX_RESPONDERS: usize = 10;

/// For one certificate, unsigned and without a nonce, so that the answer may come from a cache (RFC 5019).
pub fn ocsp_request(certificate: &Certificate, issuer: &Certificate) -> Vec<u8> {
    let id = CertificateId {
        hash: Hash::Sha1.identifier_with_null(),
        issuer_name: asn1::octets(&Hash::Sha1.of(certificate.issuer_der())),
        issuer_key: asn1::octets(&Hash::Sha1.of(issuer.key().bytes())),
        serial: asn1::tagged(Tag::Integer, certificate.serial()),
    };
    // `OCSPRequest`, `TBSRequest`, `requestList` and `Request` are sequences of one member each.
    asn1::encode(&[[[[id]]]])
}

/// What is signed within an `OCSPResponse`.
pub(super) fn basic_response(bytes: &[u8]) -> Result<Vec<u8>, Unusable> {
    const INTERNAL_ERROR: usize = 2;
    const TRY_LATER: usize = 3;
    let mut fields = ber::sequence(bytes)?;
    match fields.expect(ber::ENUMERATED)?.small_integer()? {
        0 => Ok(fields.expect(context(0))?.inner()?.fields().nth(1).ok_or(Unusable::Unreadable)?.octets()?),
        INTERNAL_ERROR | TRY_LATER => Err(Unusable::Busy),
        _ => Err(Unusable::Unknown),
    }
}

pub(super) fn read(
    basic: &[u8],
    certificate: &Certificate,
    issuer: &Certificate,
    others: &[Certificate],
) -> Result<Statement, Unusable> {
    let mut data = ber::sequence(basic)?.sequence()?;
    let produced = data.find(|field| field.tag == ber::GENERALIZED_TIME).ok_or(Unusable::Unreadable)?.time()?;
    let is_about = |single: &Value| single.inner().and_then(|id| identifies(id, certificate, issuer)) == Ok(true);
    let mut single = data.sequence()?.find(is_about).ok_or(Unusable::Elsewhere)?.fields();
    let (responder, flaw) = match check_signature(basic, issuer) {
        Err(Unusable::Unsigned) => responder(basic, issuer, others, produced).map(|(one, flaw)| (Some(one), flaw))?,
        by_issuer => (None, by_issuer?),
    };
    let status = single.nth(1).ok_or(Unusable::Unreadable)?;
    let this_update = single.any()?.time()?;
    let next_update = single.optional(context(0)).map(|time| time.inner()?.time()).transpose()?;
    let mut extensions = extensions(&mut single)?;
    extensions.extend(self::extensions(&mut data)?);
    if extensions.iter().any(|one| one.critical && !oid::ARCHIVE_CUTOFF.is(&one.name)) && status.tag == 0x80 {
        return Err(Unusable::Unreadable);
    }
    let time = |name| Extension::find(&extensions, name).and_then(|value| value.time().ok());
    let revoked = match status.tag {
        0x80 => None,
        tag if tag == context(1) => {
            let code = status.fields().nth(1).and_then(|reason| reason.inner().ok()?.small_integer().ok());
            Some(Revocation::new(status.inner()?.time()?, code, time(oid::INVALIDITY_DATE)))
        }
        _ => return Err(Unusable::Unknown),
    };
    let kept_since = time(oid::ARCHIVE_CUTOFF);
    Ok(Statement { revoked, this_update, next_update, produced, kept_since, responder, flaw, delta_urls: Vec::new() })
}

/// The one whom the issuer had appointed at `produced`, and who signed the answer (§4.2.2.2); with the flaw in that.
fn responder(
    basic: &[u8],
    issuer: &Certificate,
    others: &[Certificate],
    produced: Timestamp,
) -> Result<(Certificate, Option<Unusable>), Unusable> {
    let enclosed = ber::sequence(basic)?.skip(3).flat_map(Value::fields).flat_map(Value::fields).take(MAX_RESPONDERS);
    let known = enclosed.filter_map(|value| Certificate::parse(value.raw).ok()).chain(others.iter().cloned());
    let could_be = |one: &Certificate| {
        one.has_purpose(oid::OCSP_SIGNING) && one.names_as_issuer(issuer) && one.is_valid_at(produced)
    };
    for candidate in known.filter(could_be).take(MAX_RESPONDERS) {
        if let Ok(of_answer) = check_signature(basic, &candidate)
            && let Ok(of_appointment) = check_signature(candidate.der(), issuer)
        {
            return Ok((candidate, of_answer.or(of_appointment)));
        }
    }
    Err(Unusable::Unsigned)
}

fn extensions(fields: &mut Fields) -> Result<Vec<Extension>, Error> {
    fields.optional(context(1)).map_or(Ok(Vec::new()), |list| Extension::read_all(list.inner()?))
}

fn identifies(id: Value, certificate: &Certificate, issuer: &Certificate) -> Result<bool, Error> {
    let mut fields = id.fields();
    let hash = Hash::from_identifier(fields.any()?)?;
    let (name, key, serial) = (fields.any()?.content, fields.any()?.content, fields.any()?.magnitude());
    Ok(serial == ber::without_leading_zeros(certificate.serial())
        && key == hash.of(issuer.key().bytes())
        && name == hash.of(certificate.issuer_der()))
}

/// `CertID` (§4.1.1).
#[derive(Sequence)]
struct CertificateId {
    hash: AlgorithmIdentifierOwned,
    issuer_name: OctetString,
    issuer_key: OctetString,
    serial: Any,
}
