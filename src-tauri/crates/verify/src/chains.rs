//! Finds a certificate's issuers.

use std::collections::HashMap;
use std::sync::{Mutex, OnceLock};
use std::time::Duration;

use jiff::Timestamp;
use petschaft_common::{files, lock};
use petschaft_net::{Client, Request};
use petschaft_pki::{Certificate, Chain};
use url::Url;

use crate::trust::Role;
use crate::{Setup, Verifier};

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

impl Verifier {
    /// The chain up to a self-signed root, trusted or not, as far as it can be found.
    pub fn whole_chain(&self, leaf: &Certificate, pool: &[Certificate], at: Timestamp) -> Chain {
        self.chain(leaf, pool, None, at)
    }

    /// Issuers come from `pool` and the trust anchors, then from the cache, then from the certificates' AIA URLs.
    pub(crate) fn chain(&self, leaf: &Certificate, pool: &[Certificate], role: Option<Role>, at: Timestamp) -> Chain {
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
            let client = self.client_for_stranger(&url)?;
            let response = client.send(&Request::get(url).limit(AIA_BYTES).deadline(AIA_DEADLINE)).ok()?;
            Certificate::parse_all(&response.body).ok()
        };
        lock(&self.chains.fetched).entry(url.to_owned()).or_insert_with(|| fetch().unwrap_or_default()).clone()
    }

    /// For a URL that a stranger may have chosen.
    pub(crate) fn client_for_stranger(&self, url: &Url) -> Option<Client> {
        if self.is_in_sandbox(url) { Some(self.setup.http.clone()) } else { self.setup.network.public_client().ok() }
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
