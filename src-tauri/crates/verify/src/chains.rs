//! Finds a certificate's issuers, and says where the certificate stood at a given time.

use std::collections::HashMap;
use std::sync::{Mutex, OnceLock};
use std::time::Duration;

use jiff::Timestamp;
use petschaft_net::Request;
use petschaft_pki::timestamp::Token;
use petschaft_pki::{Certificate, Chain, ChainFault};
use url::Url;

use crate::trust::Role;
use crate::{Evidence, Findings, RevocationState, Setup, Verdict, Verifier};
use petschaft_common::{Code, files, lock};

const ISSUERS: &str = "issuers";
const AIA_BYTES: usize = 256 << 10;
const AIA_DEADLINE: Duration = Duration::from_secs(10);
const AIA_STEPS: usize = 4;

#[derive(Default)]
pub(crate) struct Cache {
    stored: OnceLock<Vec<Certificate>>,
    /// By URL, failures included.
    fetched: Mutex<HashMap<String, Vec<Certificate>>>,
    /// Chains that were sound, by leaf and role; without a role, those up to a root.
    sound: Mutex<HashMap<Key, Chain>>,
}

type Key = ([u8; 32], Option<Role>);

#[derive(Debug, Clone)]
pub struct Standing {
    pub chain: Chain,
    /// None if only the trusted list could tell, and it is not in use.
    pub qualified: Option<bool>,
    pub revocation: RevocationState,
    pub findings: Findings,
    /// What the judgement rests on.
    pub evidence: Evidence,
}

impl Verifier {
    /// Where a signer's or a seal's certificate stands now.
    pub fn standing_now(&self, leaf: &Certificate, certificates: Vec<Certificate>) -> Standing {
        self.standing(leaf, Role::Signer, &Evidence { certificates, revocation: Vec::new() }, Timestamp::now(), true)
    }

    /// A timestamp's time, and where its authority stood then.
    pub fn timestamp_standing(&self, token: &[u8]) -> petschaft_common::Result<(Timestamp, Standing)> {
        let broken = |error| Code::TimestampBroken.detail(error);
        let token = Token::parse(token).map_err(broken)?;
        let known = Evidence { certificates: token.signed.certificates.clone(), revocation: Vec::new() };
        Ok((
            token.time,
            self.standing(&token.verify(&[]).map_err(broken)?, Role::Timestamper, &known, token.time, true),
        ))
    }

    /// The chain up to a self-signed root, trusted or not, as far as it can be found.
    pub fn whole_chain(&self, leaf: &Certificate, pool: &[Certificate], at: Timestamp) -> Chain {
        self.chain(leaf, pool, None, at)
    }

    /// `is_proven` says whether a timestamp vouches for `at`.
    pub(crate) fn standing(
        &self,
        leaf: &Certificate,
        role: Role,
        known: &Evidence,
        at: Timestamp,
        is_proven: bool,
    ) -> Standing {
        let chain = self.chain(leaf, &known.certificates, Some(role), at);
        let mut findings = Findings::default();
        let named = |code: Code, certificate: &Certificate| code.with("name", certificate.holder());
        // Without a timestamp, the signature may well have been made while the certificate was valid.
        let out_of_date = if is_proven { Verdict::Invalid } else { Verdict::Indeterminate };
        match chain.fault(at) {
            Some(ChainFault::Expired(one)) => {
                findings.add(out_of_date, named(Code::CertificateExpired, &one).with("time", one.not_after()))
            }
            Some(ChainFault::NotYetValid(one)) => {
                findings.add(Verdict::Invalid, named(Code::CertificateNotYetValid, &one).with("time", one.not_before()))
            }
            // Another path, through an issuer that we lack, might be sound.
            Some(ChainFault::Constraint(_)) if !chain.anchored => {}
            Some(ChainFault::Constraint(one)) => findings.add(Verdict::Invalid, named(Code::ChainConstraint, &one)),
            Some(ChainFault::Unknown(one)) => {
                findings.add(Verdict::Indeterminate, named(Code::ChainUnknownExtension, &one))
            }
            None => {}
        }
        if !leaf.may_sign_documents() {
            findings.add(Verdict::Invalid, named(Code::CertificateUsage, leaf));
        }
        if chain.weak {
            findings.add(Verdict::Indeterminate, Code::WeakAlgorithm.detail("SHA-1"));
        }
        let mut evidence = Evidence { certificates: chain.certificates().to_vec(), revocation: Vec::new() };
        // The URLs in a certificate that nobody vouches for are a stranger's, and are not visited.
        let revocation = if chain.anchored {
            self.check_revocation(&chain, known, at, &mut findings, &mut evidence)
        } else {
            findings.add(
                Verdict::Indeterminate,
                named(Code::CertificateUntrusted, leaf).with("issuer", chain.top().issuer_name()),
            );
            RevocationState::Unknown
        };
        Standing {
            qualified: self.trust.is_qualified(chain.certificates(), role, at),
            chain,
            revocation,
            findings,
            evidence,
        }
    }

    /// Issuers come from `pool` and the trust anchors, then from the cache, then from the certificates' AIA URLs.
    fn chain(&self, leaf: &Certificate, pool: &[Certificate], role: Option<Role>, at: Timestamp) -> Chain {
        let is_anchor =
            |one: &Certificate| role.map_or_else(|| one.is_self_issued(), |role| self.trust.is_anchor(one, role, at));
        let is_sound = |chain: &Chain| chain.anchored && is_anchor(chain.top()) && chain.fault(at).is_none();
        let key = (leaf.fingerprint(), role);
        if let Some(chain) = lock(&self.chains.sound).get(&key).filter(|chain| is_sound(chain)) {
            return chain.clone();
        }
        let stored = self.chains.stored.get_or_init(|| self.stored_issuers());
        let mut pool: Vec<Certificate> = self.trust.certificates().chain(pool).chain(stored).cloned().collect();
        let (mut chain, mut fetched) = (Chain::build(leaf, &pool, is_anchor, at), Vec::new());
        for _ in 0..AIA_STEPS {
            if chain.anchored || chain.top().is_self_issued() {
                break;
            }
            let more: Vec<_> = chain
                .top()
                .issuer_urls()
                .iter()
                .take(2)
                .flat_map(|url| self.fetch_issuers(url))
                .filter(|one| !pool.contains(one))
                .collect();
            if more.is_empty() {
                break;
            }
            pool.extend(more.iter().cloned());
            fetched.extend(more);
            chain = Chain::build(leaf, &pool, is_anchor, at);
        }
        if is_sound(&chain) {
            for issuer in chain.certificates().iter().filter(|one| fetched.contains(one)) {
                self.store_issuer(issuer);
            }
            lock(&self.chains.sound).insert(key, chain.clone());
        }
        chain
    }

    fn fetch_issuers(&self, url: &str) -> Vec<Certificate> {
        let fetch = || {
            let url: Url = url.parse().ok().filter(|_| self.setup.online)?;
            let client = if self.is_in_sandbox(&url) {
                self.setup.http.clone()
            } else {
                self.setup.network.public_client().ok()?
            };
            let response = client.send(&Request::get(url).limit(AIA_BYTES).deadline(AIA_DEADLINE)).ok()?;
            Certificate::parse_all(&response.body).ok()
        };
        lock(&self.chains.fetched).entry(url.to_owned()).or_insert_with(|| fetch().unwrap_or_default()).clone()
    }

    /// Whether the settings put UPReg on this machine, and `url` is there too.
    fn is_in_sandbox(&self, url: &Url) -> bool {
        let Setup { network, upreg, has_own_dns, .. } = &self.setup;
        let resolves_here = |url: &Url| {
            let addresses = url.domain().filter(|_| *has_own_dns).and_then(|host| network.addresses(host).ok());
            addresses.is_some_and(|addresses| addresses.iter().all(|address| address.is_loopback()))
        };
        [upreg, url].iter().all(|url| petschaft_net::is_loopback(url) || resolves_here(url))
    }

    fn stored_issuers(&self) -> Vec<Certificate> {
        let entries = self.setup.cache.join(ISSUERS).read_dir().into_iter().flatten().flatten();
        entries.filter_map(|entry| Certificate::parse(&std::fs::read(entry.path()).ok()?).ok()).collect()
    }

    /// The cache only saves a download, so a failure to fill it is not reported.
    fn store_issuer(&self, issuer: &Certificate) {
        let name = format!("{}.der", hex::encode(issuer.fingerprint()));
        let folder = self.setup.cache.join(ISSUERS);
        let _ = files::private_folder(&folder).and_then(|()| files::replace(&folder.join(name), issuer.der()));
    }
}
