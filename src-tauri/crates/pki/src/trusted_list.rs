//! The Swiss trusted list (ETSI TS 119 612).

use jiff::Timestamp;

use crate::certificate::{Certificate, Claims};
use crate::error::{Error, Result};
use crate::qualification::Qualifications;
use crate::xml::{self, Node};
use crate::{pem, xmldsig};

#[derive(Debug, Clone)]
pub struct TrustedList {
    /// Whose signature is on the list. The caller must compare it with a pinned one.
    pub signer: Certificate,
    pub issued: Timestamp,
    pub next_update: Option<Timestamp>,
    pub services: Vec<Service>,
}

#[derive(Debug, Clone)]
pub struct Service {
    pub certificates: Vec<Certificate>,
    /// Newest first.
    history: Vec<Period>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ServiceKind {
    QualifiedCertificates,
    QualifiedTimestamps,
    OtherCertificates,
    OtherTimestamps,
}

/// How a service stood from some time on.
#[derive(Debug, Clone)]
pub struct Period {
    pub from: Timestamp,
    /// None for a kind that vouches for no signature.
    pub kind: Option<ServiceKind>,
    /// False if it was withdrawn, or has ended in any other way.
    pub is_approved: bool,
    qualifications: Qualifications,
}

const BAD: Error = Error::Malformed("trusted list");

impl TrustedList {
    /// Reads a list whose XML signature holds.
    pub fn parse(xml: &str) -> Result<Self> {
        let xmldsig::Verified { signer, signed } = xmldsig::verify(xml)?;
        let document = xml::parse(&signed)?;
        let root = Node::root(&document);
        let scheme = root.all("SchemeInformation").next().ok_or(BAD)?;
        let services = root.all("TSPService").map(Service::read).collect();
        let next_update = scheme.all("NextUpdate").next().and_then(|update| time(update, "dateTime"));
        Ok(Self { signer, issued: time(scheme, "ListIssueDateTime").ok_or(BAD)?, next_update, services })
    }
}

impl Service {
    /// None if the list does not go back that far.
    pub fn at(&self, time: Timestamp) -> Option<&Period> {
        self.history.iter().find(|period| period.from <= time)
    }

    fn read(service: Node) -> Self {
        let states = service.all("ServiceInformation").chain(service.all("ServiceHistoryInstance"));
        let mut history: Vec<Period> = states.map(Period::read).collect();
        // A status whose start cannot be read could be a withdrawal of any date.
        if history.iter().any(|period| period.from == Timestamp::UNIX_EPOCH) {
            for period in &mut history {
                period.is_approved = false;
            }
        }
        history.sort_by_key(|period| std::cmp::Reverse(period.from));
        let identities = service.all("ServiceInformation").flat_map(|state| state.all("X509Certificate"));
        let certificates = identities.filter_map(|node| Certificate::parse(&pem::decode(&node.text()).ok()?).ok());
        Self { certificates: certificates.collect(), history }
    }
}

impl Period {
    /// The claims of a certificate that the service issued, as the list corrects them.
    pub fn claims_of(&self, certificate: &Certificate) -> Claims {
        self.qualifications.applied_to(certificate)
    }

    /// The Swiss list uses ETSI's paths under a host of its own, so only the paths are compared.
    fn read(state: Node) -> Self {
        let path = |name: &str| state.text_of(name).unwrap_or_default().trim_end_matches('/').to_ascii_lowercase();
        let (kind, status) = (path("ServiceTypeIdentifier"), path("ServiceStatus"));
        let good = ["granted", "recognisedatnationallevel", "accredited", "undersupervision", "supervisionincessation"];
        let kinds = [
            ("/ca/qc", ServiceKind::QualifiedCertificates),
            ("/tsa/qtst", ServiceKind::QualifiedTimestamps),
            ("/ca/pkc", ServiceKind::OtherCertificates),
            ("/tsa", ServiceKind::OtherTimestamps),
        ];
        Self {
            from: time(state, "StatusStartingTime").unwrap_or(Timestamp::UNIX_EPOCH),
            kind: kinds.iter().find(|(suffix, _)| kind.ends_with(suffix)).map(|(_, kind)| *kind),
            is_approved: status.rsplit('/').next().is_some_and(|status| good.contains(&status)),
            qualifications: Qualifications::read(state),
        }
    }
}

fn time(parent: Node, name: &str) -> Option<Timestamp> {
    let text = parent.text_of(name)?;
    // All times are in UTC (§5.1.3), also where the list does not say so.
    text.parse().or_else(|_| format!("{text}Z").parse()).ok()
}
