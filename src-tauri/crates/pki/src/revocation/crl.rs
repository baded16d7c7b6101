//! CRLs that a certificate's issuer signs itself (RFC 5280 §5). A delta CRL can only tell of a revocation.

use super::{Revocation, Statement, Unusable, check_signature};
use crate::ber::{self, Value, context};
use crate::certificate::{Certificate, Extension, Name, Usage, distribution_names, web_url};
use crate::oid;

/// The reason by which a delta CRL lifts a hold.
const REMOVED: usize = 8;

pub(super) fn read(bytes: &[u8], certificate: &Certificate, issuer: &Certificate) -> Result<Statement, Unusable> {
    let mut list = ber::sequence(bytes)?.sequence()?;
    list.optional(ber::INTEGER);
    list.sequence()?;
    if Name::read(list.any()?)?.folded != issuer.subject().folded {
        return Err(Unusable::Elsewhere);
    }
    let may_not_sign = (issuer.has_usage(Usage::CrlSigning) == Some(false)).then_some(Unusable::Unsigned);
    let weakness = check_signature(bytes, issuer)?;
    let this_update = list.any()?.time()?;
    let next_update = list.optional(ber::UTC_TIME).or_else(|| list.optional(ber::GENERALIZED_TIME));
    let next_update = next_update.map(Value::time).transpose()?;
    let entries = list.optional(ber::SEQUENCE);
    let extensions = list.optional(context(0)).map_or(Ok(Vec::new()), |list| Extension::read_all(list.inner()?))?;
    let is_known = |one: &Extension| {
        [oid::ISSUING_DISTRIBUTION_POINT, oid::EXPIRED_CERTS_ON_CRL, oid::DELTA_CRL]
            .iter()
            .any(|name| name.is(&one.name))
    };
    let unknown = extensions.iter().any(|one| one.critical && !is_known(one)).then_some(Unusable::Unreadable);
    let revoked = entries.map_or(Ok(None), |entries| entry_for(entries, certificate))?;
    let scope = Extension::find(&extensions, oid::ISSUING_DISTRIBUTION_POINT);
    let is_delta = extensions.iter().any(|one| oid::DELTA_CRL.is(&one.name));
    if revoked.is_none() && (is_delta || scope.is_some_and(|scope| !covers(scope, certificate))) {
        return Err(Unusable::Elsewhere);
    }
    let kept_since = Extension::find(&extensions, oid::EXPIRED_CERTS_ON_CRL).and_then(|time| time.time().ok());
    let deltas = Extension::find(&extensions, oid::FRESHEST_CRL).into_iter().flat_map(Value::fields);
    let delta_urls = deltas.flat_map(distribution_names).filter_map(web_url).collect();
    let flaw = may_not_sign.or(weakness).or(unknown);
    Ok(Statement {
        revoked,
        this_update,
        next_update,
        produced: this_update,
        kept_since,
        responder: None,
        flaw,
        delta_urls,
    })
}

/// In an indirect CRL, an entry can name another issuer, which then holds for those that follow too (§5.3.3).
fn entry_for(entries: Value, certificate: &Certificate) -> Result<Option<Revocation>, Unusable> {
    let serial = ber::without_leading_zeros(certificate.serial());
    let (mut rest, mut unread, mut is_of_issuer) = (entries.fields(), entries.content.len(), true);
    // An entry that cannot be read could hide the ones after it.
    while unread > 0 {
        let entry = rest.any()?;
        unread -= entry.raw.len();
        let mut fields = entry.fields();
        let (number, time) = (fields.any()?, fields.any()?);
        let extensions = fields.next().map_or(Ok(Vec::new()), Extension::read_all)?;
        if let Some(names) = Extension::find(&extensions, oid::CERTIFICATE_ISSUER) {
            let is_its = |name: &Value| {
                name.inner().and_then(Name::read).is_ok_and(|name| name.folded == certificate.issuer().folded)
            };
            is_of_issuer = names.fields().find(is_its).is_some();
        }
        if is_of_issuer && number.magnitude() == serial {
            let code = Extension::find(&extensions, oid::CRL_REASON).and_then(|code| code.small_integer().ok());
            let invalid_since = Extension::find(&extensions, oid::INVALIDITY_DATE).and_then(|time| time.time().ok());
            return Ok(Some(Revocation::new(time.time()?, code, invalid_since)).filter(|_| code != Some(REMOVED)));
        }
        let known = [oid::CERTIFICATE_ISSUER, oid::CRL_REASON, oid::INVALIDITY_DATE];
        if extensions.iter().any(|one| one.critical && !known.iter().any(|name| name.is(&one.name))) {
            return Err(Unusable::Unreadable);
        }
    }
    Ok(None)
}

/// Whether a CRL with this issuing distribution point lists every revocation of `certificate`.
fn covers(point: Value, certificate: &Certificate) -> bool {
    const ONLY_USERS: u8 = 0x81;
    const ONLY_AUTHORITIES: u8 = 0x82;
    const INDIRECT: u8 = 0x84;
    let names: Vec<Value> = distribution_names(point).collect();
    let in_scope = point.fields().all(|field| match field.tag {
        _ if field.content == [0] => true,
        ONLY_USERS => !certificate.is_authority(),
        ONLY_AUTHORITIES => certificate.is_authority(),
        tag => tag == INDIRECT || tag == context(0),
    });
    in_scope && (names.is_empty() || certificate.crl_names().any(|name| names.contains(&name)))
}
