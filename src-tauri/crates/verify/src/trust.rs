//! Whom to trust for what: the Swiss trusted list, two pinned roots, and the user's own.

use jiff::Timestamp;
use petschaft_common::{Code, Problem};
use petschaft_pki::Certificate;
use petschaft_pki::trusted_list::{Period, Service, ServiceKind, TrustedList};

use crate::{Findings, Setup, Verdict, list};

/// The common names of UPReg's seal, in the German and in the French text of EÖBV-EJPD Art. 14.
pub const SEAL_NAMES: [&str; 2] = ["Swiss Confederation – Swiss Register of Notaries", "Swiss Register of Notaries"];

/// Swiss Government Root CA IV.
const GOVERNMENT_ROOT: &str = "5a0baf5588e73fcc336c9039b85981189296670efa994520ff008b9acf4d2602";
/// QuoVadis Root CA 1 G3.
const QUOVADIS_ROOT: &str = "8a866fd1b276b57e578e921c65828a2bed58e9f2f288054134b7f1f4bfc9cc74";

/// What the user trusts besides the list.
#[derive(Debug, Clone, Default)]
pub struct Anchors {
    /// For signatures and timestamps.
    pub roots: Vec<Certificate>,
    /// For UPReg's seal alone.
    pub seal_roots: Vec<Certificate>,
    /// The common name in the seal, if the settings give one. `roots` then serve for the seal too.
    pub seal_name: Option<String>,
    pub cantonal_seals: Vec<Certificate>,
}

pub(crate) struct Trust {
    anchors: Anchors,
    list: Option<TrustedList>,
    /// For whoever runs the command.
    pub warnings: Vec<Problem>,
    /// For every result.
    pub notes: Findings,
}

/// What a certificate is used for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Role {
    Signer,
    Timestamper,
    Seal,
    CantonalSeal,
}

impl Trust {
    pub fn load(setup: &Setup) -> Self {
        let (list, warnings) = setup.list.as_ref().map(|source| source.current(setup)).unwrap_or_default();
        let mut notes = Findings::default();
        let missing = (setup.list.is_some() && list.is_none()).then(|| Code::TrustedListMissing.into());
        // The stored list goes on, but a newer one waits.
        let waiting = warnings.iter().filter(|warning| list.is_some() && warning.code == Code::TrustedListUnconfirmed);
        for note in list.iter().flat_map(list::notes).chain(missing).chain(waiting.cloned()) {
            notes.add(Verdict::Valid, note);
        }
        Self { anchors: setup.anchors.clone(), list, warnings, notes }
    }

    pub fn has_list(&self) -> bool {
        self.list.is_some()
    }

    pub fn has_roots(&self) -> bool {
        !self.anchors.roots.is_empty()
    }

    pub fn is_own_root(&self, certificate: &Certificate) -> bool {
        self.anchors.roots.contains(certificate)
    }

    pub fn is_cantonal_seal(&self, certificate: &Certificate) -> bool {
        self.anchors.cantonal_seals.contains(certificate)
    }

    /// Whether the list names it, for whatever service and with whatever status.
    pub fn is_listed(&self, certificate: &Certificate) -> bool {
        self.services().any(|service| service.certificates.contains(certificate))
    }

    /// Whether the list or the settings have a certificate with this name and key.
    pub fn knows_holder(&self, certificate: &Certificate) -> bool {
        self.certificates().any(|one| one.has_same_holder(certificate))
    }

    pub fn certificates(&self) -> impl Iterator<Item = &Certificate> {
        let listed = self.services().flat_map(|service| &service.certificates);
        listed.chain(&self.anchors.roots).chain(&self.anchors.seal_roots)
    }

    pub fn is_anchor(&self, certificate: &Certificate, role: Role, at: Timestamp) -> bool {
        let is_pinned = |root: &str| hex::encode(certificate.fingerprint()) == root;
        let mut kinds = self.approvals(certificate, at).filter_map(|period| period.kind);
        match role {
            Role::CantonalSeal => self.is_cantonal_seal(certificate),
            // On the Swiss list, this kind of service issues regulated certificates too.
            Role::Seal => {
                is_pinned(GOVERNMENT_ROOT)
                    || kinds.any(|kind| kind == ServiceKind::QualifiedCertificates)
                    || self.anchors.seal_roots.contains(certificate)
                    || (self.anchors.seal_name.is_some() && self.is_own_root(certificate))
            }
            Role::Signer | Role::Timestamper => {
                [GOVERNMENT_ROOT, QUOVADIS_ROOT].into_iter().any(is_pinned)
                    || self.is_own_root(certificate)
                    || kinds.any(|kind| role.is_served_by(kind))
            }
        }
    }

    /// The certificate of the nearest listed service, and since when, if that was withdrawn. No root makes up for it.
    pub fn withdrawal<'c>(
        &self,
        chain: &'c [Certificate],
        role: Role,
        at: Timestamp,
    ) -> Option<(&'c Certificate, Timestamp)> {
        let (certificate, periods) = self.nearest(chain, role, at)?;
        let since = periods.iter().map(|period| period.from).max()?;
        periods.iter().all(|period| !period.is_approved).then_some((certificate, since))
    }

    /// Only the list can confirm that a chain is qualified, so without it this is false or none.
    pub fn is_qualified(&self, chain: &[Certificate], role: Role, at: Timestamp) -> Option<bool> {
        let leaf = chain.first()?;
        let is_timestamp = role == Role::Timestamper;
        if !self.has_list() {
            return (!is_timestamp && !leaf.claims().make_qualified()).then_some(false);
        }
        let wanted = if is_timestamp { ServiceKind::QualifiedTimestamps } else { ServiceKind::QualifiedCertificates };
        let mut periods = self.nearest(chain, role, at).map(|(_, periods)| periods).unwrap_or_default();
        periods.retain(|period| period.is_approved && period.kind == Some(wanted));
        let confirms = |period: &&Period| period.claims_of(leaf).make_qualified();
        let is_by_withdrawn = self.withdrawal(chain, role, leaf.not_before()).is_some();
        Some(!periods.is_empty() && (is_timestamp || (periods.iter().all(confirms) && !is_by_withdrawn)))
    }

    /// The first certificate of the chain that the list has for this role, and how its services stood.
    ///
    /// It is known by name and key, since a file can bring another certificate of the same CA.
    fn nearest<'c>(
        &self,
        chain: &'c [Certificate],
        role: Role,
        at: Timestamp,
    ) -> Option<(&'c Certificate, Vec<&Period>)> {
        chain.iter().find_map(|certificate| {
            let is_its = |service: &&Service| service.certificates.iter().any(|one| one.has_same_holder(certificate));
            let mut periods: Vec<&Period> =
                self.services().filter(is_its).filter_map(|service| service.at(at)).collect();
            periods.retain(|period| period.kind.is_some_and(|kind| role.is_served_by(kind)));
            // What the list says of its timestamps comes before what it says of its certificates.
            let is_of_timestamps = |period: &&Period| !period.kind.is_some_and(|kind| Role::Signer.is_served_by(kind));
            if periods.iter().any(is_of_timestamps) {
                periods.retain(is_of_timestamps);
            }
            (!periods.is_empty()).then_some((certificate, periods))
        })
    }

    pub fn is_seal_name(&self, certificate: &Certificate) -> bool {
        let is_legal = |name: &str| SEAL_NAMES.iter().any(|legal| plain_name(legal) == plain_name(name));
        match self.anchors.seal_name.as_deref().filter(|name| !is_legal(name)) {
            Some(name) => plain_name(name) == plain_name(&certificate.holder()),
            None => is_legal(&certificate.holder()),
        }
    }

    fn services(&self) -> impl Iterator<Item = &Service> {
        self.list.iter().flat_map(|list| &list.services)
    }

    /// How the services with this very certificate stood, as far as they were approved.
    fn approvals(&self, certificate: &Certificate, at: Timestamp) -> impl Iterator<Item = &Period> {
        let services = self.services().filter(|service| service.certificates.contains(certificate));
        services.filter_map(move |service| service.at(at)).filter(|period| period.is_approved)
    }
}

impl Role {
    /// An authority that is listed for certificates also vouches for the timestamp units that it certifies.
    fn is_served_by(self, kind: ServiceKind) -> bool {
        self == Self::Timestamper || matches!(kind, ServiceKind::QualifiedCertificates | ServiceKind::OtherCertificates)
    }
}

/// The ordinance prints a dash where a certificate may have a hyphen.
fn plain_name(name: &str) -> String {
    name.replace(['–', '—'], "-").split_whitespace().collect::<Vec<_>>().join(" ")
}
