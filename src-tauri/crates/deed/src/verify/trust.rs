//! Whom to trust: the Swiss trusted list, two pinned roots, and the user's own.

use std::path::PathBuf;
use std::time::Duration;

use jiff::Timestamp;
use petschaft_net::Request;
use petschaft_pki::trusted_list::{ServiceKind, TrustedList};
use petschaft_pki::{Certificate, Hash};

use crate::desk::read_certificates;
use crate::settings::{Change, Settings};
use crate::{Code, Desk, Problem, Result, files};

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

pub(super) struct Trust {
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
    pub fn load(desk: &Desk, online: bool) -> Result<Self> {
        let settings = &desk.settings.trust;
        let mut warnings = Vec::new();
        Ok(Self {
            roots: read_certificates(&desk.home, &settings.roots)?,
            cantonal_seals: read_certificates(&desk.home, &settings.cantonal_seals)?,
            list: settings.trusted_list.then(|| current_list(desk, online, &mut warnings)).flatten(),
            seal_name: plain_name(&settings.seal_name),
            warnings,
        })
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

impl Desk {
    /// Downloads the trusted list, to show who signed it.
    pub fn list_signer(&self) -> Result<ListSigner> {
        let (list, _) = download(self)?;
        let fingerprint = hex::encode(list.signer.fingerprint());
        Ok(ListSigner {
            subject: list.signer.subject_text(),
            as_reported: fingerprint == REPORTED_SIGNER,
            confirmed: is_confirmed(self, &list),
            services: list.services.len(),
            fingerprint,
        })
    }

    /// Adds a signer of the trusted list to the settings. It counts from the next [`Desk::open`].
    pub fn confirm_list_signer(&self, fingerprint: &str) -> Result<()> {
        let signers = [&self.settings.trust.trusted_list_signers[..], &[fingerprint.to_owned()]].concat();
        let change =
            Change { key: "trust.trusted_list_signers".into(), value: Some(toml::Value::from(signers).to_string()) };
        Settings::change(&self.home, self.profile.as_deref(), &[change])
    }
}

fn current_list(desk: &Desk, online: bool, warnings: &mut Vec<Problem>) -> Option<TrustedList> {
    if desk.settings.trust.trusted_list_signers.is_empty() {
        warnings.push(Code::TrustedListUnconfirmed.into());
        return None;
    }
    let path = desk.home.path().join(cache_name(desk));
    let stored = std::fs::read_to_string(&path).ok().and_then(|xml| TrustedList::parse(&xml).ok());
    let mut list = stored.filter(|list| is_confirmed(desk, list));
    let is_overdue = |list: &TrustedList| list.next_update.is_some_and(|due| due < Timestamp::now());
    let age = path.metadata().and_then(|metadata| metadata.modified()).ok().and_then(|time| time.elapsed().ok());
    if online && (list.as_ref().is_none_or(is_overdue) || age.is_none_or(|age| age > REFRESH_AFTER)) {
        match download(desk) {
            Ok((new, _)) if !is_confirmed(desk, &new) => warnings.push(Code::TrustedListUnconfirmed.into()),
            // An older list could bring back a service that has since been withdrawn.
            Ok((new, _)) if list.as_ref().is_some_and(|stored| new.issued < stored.issued) => {}
            Ok((new, xml)) => {
                warnings.extend(desk.home.folder("cache").and_then(|_| files::replace(&path, &xml)).err());
                list = Some(new);
            }
            Err(problem) => warnings.push(problem),
        }
    }
    if list.as_ref().is_none_or(is_overdue) && warnings.is_empty() {
        warnings.push(Code::TrustedListStale.into());
    }
    list
}

fn download(desk: &Desk) -> Result<(TrustedList, Vec<u8>)> {
    let request = Request::get(desk.settings.trust.trusted_list_url.clone()).limit(16 << 20);
    let response = desk.http.send(&request).map_err(|error| Code::TrustedListUnavailable.detail(error))?;
    if response.status != 200 {
        return Err(Code::TrustedListUnavailable.detail(format!("HTTP {}", response.status)));
    }
    let list = TrustedList::parse(&String::from_utf8_lossy(&response.body))
        .map_err(|error| Code::TrustedListInvalid.detail(error))?;
    Ok((list, response.body))
}

fn is_confirmed(desk: &Desk, list: &TrustedList) -> bool {
    let found = hex::encode(list.signer.fingerprint());
    desk.settings
        .trust
        .trusted_list_signers
        .iter()
        .any(|pinned| pinned.replace([':', ' '], "").eq_ignore_ascii_case(&found))
}

fn cache_name(desk: &Desk) -> PathBuf {
    let url = Hash::Sha256.of(desk.settings.trust.trusted_list_url.as_str().as_bytes());
    PathBuf::from("cache").join(format!("trusted-list-{}.xml", hex::encode(&url[..4])))
}

/// The ordinance prints a dash where a certificate may have a hyphen.
fn plain_name(name: &str) -> String {
    name.replace(['–', '—'], "-").split_whitespace().collect::<Vec<_>>().join(" ")
}
