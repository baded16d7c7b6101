//! Whether a certificate was revoked: by the data at hand, then OCSP, then CRL.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use jiff::Timestamp;
use petschaft_net::Request;
use petschaft_pki::revocation::{Statement, ocsp_request};
use petschaft_pki::{Certificate, Chain};

use crate::{Evidence, Findings, RevocationState, Verdict, Verifier};
use petschaft_common::{Code, lock};

const CRL_BYTES: usize = 64 << 20;
const DEADLINE: Duration = Duration::from_secs(15);
/// An answer that did not settle the matter is not asked for again before this.
const ASK_AGAIN_AFTER: Duration = Duration::from_secs(120);

type Answer = (Statement, Arc<[u8]>);
type Shared<T> = Arc<Mutex<Option<(Instant, T)>>>;

#[derive(Default)]
pub(crate) struct Cache {
    answers: Mutex<HashMap<[u8; 32], Shared<Option<Answer>>>>,
    /// One CRL serves many certificates.
    lists: Mutex<HashMap<String, Option<Arc<[u8]>>>>,
}

impl Verifier {
    /// Checks every certificate below the anchor, and returns the worst state.
    pub(crate) fn check_revocation(
        &self,
        chain: &Chain,
        known: &Evidence,
        at: Timestamp,
        findings: &mut Findings,
        used: &mut Evidence,
    ) -> RevocationState {
        let states = chain.links().map(|(certificate, issuer)| {
            let named = |code: Code| code.with("name", certificate.holder());
            let Some((statement, source)) = self.answer(certificate, issuer, known, at) else {
                if certificate.is_exempt_from_revocation() {
                    return RevocationState::NotOffered;
                }
                if !certificate.names_revocation_source() {
                    findings.add(Verdict::Valid, named(Code::RevocationNotOffered));
                    return RevocationState::NotOffered;
                }
                findings.add(
                    Verdict::Indeterminate,
                    named(if self.setup.online { Code::RevocationUnreachable } else { Code::RevocationOffline }),
                );
                return RevocationState::Unknown;
            };
            used.revocation.push(source);
            match statement.revoked {
                Some(time) if time <= at => {
                    findings.add(Verdict::Invalid, named(Code::CertificateRevoked).with("time", time));
                    return RevocationState::Revoked;
                }
                Some(time) => findings.add(Verdict::Valid, named(Code::CertificateRevokedLater).with("time", time)),
                None => {}
            }
            RevocationState::Good
        });
        states.max().unwrap_or(RevocationState::NotOffered)
    }

    fn answer(
        &self,
        certificate: &Certificate,
        issuer: &Certificate,
        known: &Evidence,
        at: Timestamp,
    ) -> Option<Answer> {
        let settles = |answer: &Answer| answer.0.speaks_for(certificate, at);
        let read = |bytes: Arc<[u8]>| Some((Statement::read(&bytes, certificate, issuer).ok()?, bytes)).filter(settles);
        let at_hand = known
            .revocation
            .iter()
            .cloned()
            .filter_map(read)
            .max_by_key(|(statement, _)| (statement.revoked.is_some(), statement.this_update));
        if at_hand.is_some() || !self.setup.online || certificate.is_exempt_from_revocation() {
            return at_hand;
        }
        let slot = Arc::clone(lock(&self.revocation.answers).entry(certificate.fingerprint()).or_default());
        let mut slot = lock(&slot);
        match &*slot {
            Some((_, Some(answer))) if settles(answer) => return Some(answer.clone()),
            Some((asked, None)) if asked.elapsed() < ASK_AGAIN_AFTER => return None,
            _ => {}
        }
        let ocsp = certificate.ocsp_urls().into_iter().take(2).filter_map(|url| {
            self.fetch(Request::post(url.parse().ok()?, "application/ocsp-request", ocsp_request(certificate, issuer)))
        });
        let lists = certificate.crl_urls().into_iter().take(2).filter_map(|url| {
            let request = Request::get(url.parse().ok()?).limit(CRL_BYTES);
            lock(&self.revocation.lists).entry(url).or_insert_with(|| self.fetch(request)).clone()
        });
        let answer = ocsp.chain(lists).find_map(read);
        *slot = Some((Instant::now(), answer.clone()));
        answer
    }

    fn fetch(&self, request: Request) -> Option<Arc<[u8]>> {
        let deadline = DEADLINE.min(self.setup.deadline);
        let response =
            self.setup.http.send(&request.deadline(deadline)).ok().filter(|response| response.status == 200)?;
        // Some authorities publish their CRL as PEM.
        let pem = std::str::from_utf8(&response.body).ok().filter(|text| text.starts_with("-----"));
        Some(pem.and_then(|text| petschaft_pki::pem::decode(text).ok()).unwrap_or(response.body).into())
    }
}
