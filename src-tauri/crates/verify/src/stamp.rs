//! Whether a timestamp proves its time (ETSI EN 319 102-1 §5.4, RFC 3161 §4).

use jiff::Timestamp;
use petschaft_common::{Code, Problem};
use petschaft_pki::Error;
use petschaft_pki::revocation::Reason;
use petschaft_pki::timestamp::Token;

use crate::signature::strength;
use crate::standing::Moment;
use crate::status::CLOCK_SKEW;
use crate::trust::Role;
use crate::{Evidence, Findings, Standing, Verdict, Verifier};

/// An intact timestamp.
#[derive(Debug, Clone)]
pub struct Stamp {
    pub time: Timestamp,
    /// Of its unit, at that time.
    pub standing: Standing,
    /// All that speaks against it, `strength` and the standing included.
    pub findings: Findings,
    pub strength: Findings,
    pub worth: Worth,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Worth {
    /// Its time is believed. Its findings may still leave a doubt.
    Proof,
    /// Its unit has expired or retired since, and nothing shows that the token is older than that. Its time is
    /// believed only for a signature that holds without it.
    Lapsed(Problem),
    /// Nothing speaks against it but that its service is not known here.
    Unknown,
    Nothing,
}

impl Verifier {
    /// Judges a token that a service has just given.
    pub fn read_token(&self, token: &[u8]) -> petschaft_common::Result<Stamp> {
        let read = |token: Token| {
            self.stamp(&token, &token.imprint, &Evidence::of_certificates(token.signed.certificates.clone()), None)
        };
        Token::parse(token).and_then(read).map_err(|error| Code::TimestampBroken.detail(error))
    }

    /// Fails unless the token is intact, and over this digest. It is known to have `existed` at that time.
    pub(crate) fn stamp(
        &self,
        token: &Token,
        digest: &[u8],
        known: &Evidence,
        existed: Option<Timestamp>,
    ) -> Result<Stamp, Error> {
        if token.imprint != digest {
            return Err(Error::DigestMismatch);
        }
        let unit = token.verify(&known.certificates)?;
        let standing = self.standing(&unit, Role::Timestamper, known, Moment::proven(token.time));
        let strength = strength(&[token.hash, token.signed.hash()?, token.signed.scheme()?.hash()], &unit);
        let mut findings = standing.findings();
        findings.extend(&strength);
        if !token.signed.binds_certificate() {
            findings.add(Verdict::Indeterminate, Code::SignatureUnbound);
        }
        let now = Timestamp::now();
        if token.time > now + CLOCK_SKEW {
            findings.add(Verdict::Indeterminate, Code::TimestampFuture.with("time", token.time));
        }
        if standing.qualified == Some(false) && standing.chain.anchored {
            findings.add(Verdict::Valid, Code::TimestampNotQualified.with("name", unit.holder()));
        }

        // Whoever has a unit's key can write any time, so only other proof shows that a token is from before.
        let existed = existed.into_iter().chain(known.kept_since).min().unwrap_or(now);
        let mut ends: Vec<_> =
            standing.chain.links().map(|(certificate, _)| (certificate.not_after(), certificate)).collect();
        for (certificate, revocation) in standing.revoked_later.iter().filter(|(_, later)| later.time <= existed) {
            if revocation.reason != Reason::Retirement {
                let problem =
                    Code::TimestampCompromised.with("name", certificate.holder()).with("time", revocation.time);
                findings.add(Verdict::Indeterminate, problem);
            }
            ends.push((revocation.time, certificate));
        }
        let lapse = ends.into_iter().filter(|(end, _)| *end < existed).min_by_key(|(end, _)| *end);
        let lapse = lapse.map(|(end, one)| Code::TimestampLapsed.with("name", one.holder()).with("time", end));
        Ok(Stamp { time: token.time, worth: worth(&findings, &standing, lapse), standing, findings, strength })
    }
}

impl Stamp {
    /// Its time, if that is beyond doubt.
    pub(crate) fn proof(&self) -> Option<Timestamp> {
        (self.worth == Worth::Proof && self.findings.verdict() == Verdict::Valid).then_some(self.time)
    }

    pub(crate) fn set_aside(&self) -> Problem {
        Code::TimestampSetAside.with("name", self.standing.chain.leaf().holder())
    }
}

fn worth(findings: &Findings, standing: &Standing, lapse: Option<Problem>) -> Worth {
    const DISCREDITS: [Code; 3] = [Code::TimestampCompromised, Code::TimestampFuture, Code::ServiceWithdrawn];
    let mut doubts = findings.with(Verdict::Indeterminate).map(|doubt| doubt.code);
    match standing.chain.anchored {
        _ if findings.verdict() == Verdict::Invalid => Worth::Nothing,
        true if doubts.any(|code| DISCREDITS.contains(&code)) => Worth::Nothing,
        true => lapse.map_or(Worth::Proof, Worth::Lapsed),
        false if doubts.all(|code| code == Code::CertificateUntrusted) => Worth::Unknown,
        false => Worth::Nothing,
    }
}
