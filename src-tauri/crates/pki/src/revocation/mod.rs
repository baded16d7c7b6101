//! What an issuer has said of a certificate, in an OCSP answer or a CRL.

mod crl;
mod ocsp;

use jiff::Timestamp;

pub use self::ocsp::ocsp_request;
use crate::ber;
use crate::certificate::Certificate;
use crate::error::Error;

/// Its signature has been checked. Whether it is recent enough is for the caller to judge.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Statement {
    pub revoked: Option<Revocation>,
    pub this_update: Timestamp,
    pub next_update: Option<Timestamp>,
    /// When it was signed, by its own word.
    pub produced: Timestamp,
    /// It also speaks for certificates that expired since then (`archiveCutoff`, `expiredCertsOnCRL`).
    pub kept_since: Option<Timestamp>,
    /// Who signed it in the issuer's place.
    pub responder: Option<Certificate>,
    /// Why it proves nothing. Only one that tells of a revocation is given with a flaw, as that must not go unheard.
    pub flaw: Option<Unusable>,
    /// Where a CRL says that its delta CRLs are.
    pub delta_urls: Vec<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Revocation {
    /// Of the revocation; or of the compromise, if the issuer states an earlier one.
    pub time: Timestamp,
    pub reason: Reason,
}

/// RFC 5280 §5.3.1, as far as it bears on what was signed before.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reason {
    /// Others have the key, or it is not said that they do not (RFC 3161 §4).
    Compromise,
    /// The certificate is no longer needed, or was replaced.
    Retirement,
    /// It may be lifted.
    Hold,
}

/// Why some bytes make no statement.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Unusable {
    /// They are about another certificate, or cover only some of the reasons.
    Elsewhere,
    Unreadable,
    /// The responder turns the request down for good, or does not know the certificate.
    Unknown,
    /// Not signed by the issuer, nor by a responder that it has appointed.
    Unsigned,
    /// Signed with SHA-1, or with a short key.
    Weak,
    /// The responder asks us to come back later.
    Busy,
}

impl Statement {
    /// Reads an OCSP answer or a CRL, whichever `bytes` is. A responder's certificate may be among `others`.
    pub fn read(
        bytes: &[u8],
        certificate: &Certificate,
        issuer: &Certificate,
        others: &[Certificate],
    ) -> Result<Self, Unusable> {
        let first = ber::sequence(bytes)?.any()?;
        let statement = match first.tag {
            ber::ENUMERATED => ocsp::read(&ocsp::basic_response(bytes)?, certificate, issuer, others),
            // Some tools store an answer without its envelope. Its body starts with a tagged value, unlike a CRL's.
            _ if [ber::INTEGER, ber::SEQUENCE].contains(&first.inner()?.tag) => crl::read(bytes, certificate, issuer),
            _ => ocsp::read(bytes, certificate, issuer, others),
        }?;
        match statement.flaw {
            Some(flaw) if statement.revoked.is_none() => Err(flaw),
            _ => Ok(statement),
        }
    }
}

impl Revocation {
    /// From the time and reason code that an entry states, and its date of invalidity.
    fn new(time: Timestamp, code: Option<usize>, invalid_since: Option<Timestamp>) -> Self {
        let reason = match code {
            Some(0 | 3..=5 | 9) => Reason::Retirement,
            Some(6) => Reason::Hold,
            _ => Reason::Compromise,
        };
        Self { time: invalid_since.map_or(time, |since| since.min(time)), reason }
    }
}

impl From<Error> for Unusable {
    fn from(_: Error) -> Self {
        Self::Unreadable
    }
}

/// Checks the signature that follows a body, and gives its flaw.
fn check_signature(signed: &[u8], signer: &Certificate) -> Result<Option<Unusable>, Unusable> {
    let scheme =
        crate::certificate::check_signed(&mut ber::sequence(signed)?, signer).map_err(|_| Unusable::Unsigned)?;
    Ok((scheme.hash() == crate::Hash::Sha1 || signer.key().weakness().is_some()).then_some(Unusable::Weak))
}
