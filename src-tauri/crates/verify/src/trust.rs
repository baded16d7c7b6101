//! Whom to trust: the Swiss trusted list, two pinned roots, and the user's own.

use std::time::Duration;

use jiff::Timestamp;
use petschaft_common::{Code, Problem, Result, files, sha256_hex, views};
use petschaft_net::{Client, Request};
use petschaft_pki::Certificate;
use petschaft_pki::trusted_list::{ServiceKind, TrustedList};
use url::Url;

use crate::Setup;

/// Swiss Government Root CA IV and QuoVadis Root CA 1 G3.
const PINNED_ROOTS: [&str; 2] = [
    "5a0baf5588e73fcc336c9039b85981189296670efa994520ff008b9acf4d2602",
    "8a866fd1b276b57e578e921c65828a2bed58e9f2f288054134b7f1f4bfc9cc74",
];
/// The list's signer as a third party reports it. It counts only once the user has confirmed it.
const REPORTED_SIGNER: &str = "37c2b85994713a95fdfd6387747f4e4f1bcc50d9c99c7b1331ae41392ee3059e";
const REFRESH_AFTER: Duration = Duration::from_secs(24 * 3600);

views! {
    /// Who signed the trusted list as it is published now.
    pub struct ListSigner {
        pub subject: String,
        /// SHA-256, in hex.
        pub fingerprint: String,
        /// Whether it is the fingerprint that Petschaft has heard of.
        pub as_reported: bool,
        /// Whether the settings already accept it.
        pub confirmed: bool,
        pub services: usize,
    }
}

/// Where the trusted list is published, and who may sign it.
pub struct ListSource {
    pub url: Url,
    /// The SHA-256 of each certificate, as the user typed it.
    pub signers: Vec<String>,
}

pub(crate) struct Trust {
    roots: Vec<Certificate>,
    list: Option<TrustedList>,
    seal_name: String,
    pub cantonal_seals: Vec<Certificate>,
    pub warnings: Vec<Problem>,
}

/// What a certificate is used for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Role {
    Signer,
    Timestamper,
}

impl Trust {
    pub fn load(setup: &Setup) -> Self {
        let (list, warnings) = setup.list.as_ref().map(|source| source.current(setup)).unwrap_or_default();
        Self {
            roots: setup.roots.clone(),
            cantonal_seals: setup.cantonal_seals.clone(),
            seal_name: plain_name(&setup.seal_name),
            list,
            warnings,
        }
    }

    pub fn has_list(&self) -> bool {
        self.list.is_some()
    }

    pub fn has_roots(&self) -> bool {
        !self.roots.is_empty()
    }

    pub fn is_own_root(&self, certificate: &Certificate) -> bool {
        self.roots.contains(certificate)
    }

    /// Whether the list names it, for whatever service and with whatever status.
    pub fn is_listed(&self, certificate: &Certificate) -> bool {
        self.list.iter().flat_map(|list| &list.services).any(|service| service.certificates.contains(certificate))
    }

    pub fn certificates(&self) -> impl Iterator<Item = &Certificate> {
        self.roots
            .iter()
            .chain(self.list.iter().flat_map(|list| &list.services).flat_map(|service| &service.certificates))
    }

    pub fn is_anchor(&self, certificate: &Certificate, role: Role, at: Timestamp) -> bool {
        // An authority that is listed for certificates also vouches for the timestamp units that it certifies.
        let fits = |kind| {
            role == Role::Timestamper
                || matches!(kind, ServiceKind::QualifiedCertificates | ServiceKind::OtherCertificates)
        };
        self.roots.contains(certificate)
            || PINNED_ROOTS.contains(&hex::encode(certificate.fingerprint()).as_str())
            || self.services(certificate, at).any(fits)
    }

    /// Only the list can confirm that a chain is qualified, so this is none without it.
    pub fn is_qualified(&self, chain: &[Certificate], role: Role, at: Timestamp) -> Option<bool> {
        if role == Role::Signer && !chain.first()?.claims_qualified() {
            return Some(false);
        }
        let wanted =
            if role == Role::Signer { ServiceKind::QualifiedCertificates } else { ServiceKind::QualifiedTimestamps };
        self.list
            .as_ref()
            .map(|_| chain.iter().any(|certificate| self.services(certificate, at).any(|kind| kind == wanted)))
    }

    pub fn is_seal_name(&self, certificate: &Certificate) -> bool {
        plain_name(&certificate.holder()) == self.seal_name
    }

    fn services(&self, certificate: &Certificate, at: Timestamp) -> impl Iterator<Item = ServiceKind> {
        let services = self.list.iter().flat_map(|list| &list.services);
        services
            .filter(|service| service.certificates.contains(certificate))
            .filter_map(move |service| service.kind_at(at))
    }
}

impl ListSigner {
    /// The key of the text that says how far the fingerprint can be relied on.
    pub fn advice_key(&self) -> &'static str {
        if self.as_reported { "trust-as-reported" } else { "trust-not-as-reported" }
    }
}

impl ListSource {
    /// Downloads the list, to show who signed it.
    pub fn signer(&self, http: &Client) -> Result<ListSigner> {
        let (list, _) = self.download(http)?;
        let fingerprint = hex::encode(list.signer.fingerprint());
        Ok(ListSigner {
            subject: list.signer.subject_text(),
            as_reported: fingerprint == REPORTED_SIGNER,
            confirmed: self.is_confirmed(&list),
            services: list.services.len(),
            fingerprint,
        })
    }

    /// The newest list that can be had, and what the user should know about it.
    fn current(&self, setup: &Setup) -> (Option<TrustedList>, Vec<Problem>) {
        if self.signers.is_empty() {
            return (None, vec![Code::TrustedListUnconfirmed.into()]);
        }
        let path = setup.cache.join(format!("trusted-list-{}.xml", &sha256_hex(self.url.as_str().as_bytes())[..8]));
        let stored = std::fs::read_to_string(&path).ok().and_then(|xml| TrustedList::parse(&xml).ok());
        let mut list = stored.filter(|list| self.is_confirmed(list));
        let mut warnings = Vec::new();
        let is_overdue = |list: &TrustedList| list.next_update.is_some_and(|due| due < Timestamp::now());
        let age = path.metadata().and_then(|metadata| metadata.modified()).ok().and_then(|time| time.elapsed().ok());
        if setup.online && (list.as_ref().is_none_or(is_overdue) || age.is_none_or(|age| age > REFRESH_AFTER)) {
            match self.download(&setup.http) {
                Ok((new, _)) if !self.is_confirmed(&new) => warnings.push(Code::TrustedListUnconfirmed.into()),
                // An older list could bring back a service that has since been withdrawn.
                Ok((new, _)) if list.as_ref().is_some_and(|stored| new.issued < stored.issued) => {}
                Ok((new, xml)) => {
                    warnings
                        .extend(files::private_folder(&setup.cache).and_then(|()| files::replace(&path, &xml)).err());
                    list = Some(new);
                }
                Err(problem) => warnings.push(problem),
            }
        }
        if list.as_ref().is_none_or(is_overdue) && warnings.is_empty() {
            warnings.push(Code::TrustedListStale.into());
        }
        (list, warnings)
    }

    fn download(&self, http: &Client) -> Result<(TrustedList, Vec<u8>)> {
        let request = Request::get(self.url.clone()).limit(16 << 20);
        let response = http.send(&request).map_err(|error| Code::TrustedListUnavailable.detail(error))?;
        if response.status != 200 {
            return Err(Code::TrustedListUnavailable.detail(format!("HTTP {}", response.status)));
        }
        let list = TrustedList::parse(&String::from_utf8_lossy(&response.body))
            .map_err(|error| Code::TrustedListInvalid.detail(error))?;
        Ok((list, response.body))
    }

    fn is_confirmed(&self, list: &TrustedList) -> bool {
        let found = hex::encode(list.signer.fingerprint());
        self.signers.iter().any(|pinned| pinned.replace([':', ' '], "").eq_ignore_ascii_case(&found))
    }
}

/// The ordinance prints a dash where a certificate may have a hyphen.
fn plain_name(name: &str) -> String {
    name.replace(['–', '—'], "-").split_whitespace().collect::<Vec<_>>().join(" ")
}
