//! What the trusted list says of the certificates that a service issues (ETSI TS 119 612 §5.5.9, TS 119 615 §4.4).

use crate::certificate::{Certificate, Claims};
use crate::oid;
use crate::xml::Node;

#[derive(Debug, Clone, Default)]
pub(crate) struct Qualifications {
    /// Each with the last parts of its qualifiers' URIs.
    elements: Vec<(Criterion, Vec<String>)>,
    /// The service is listed for seals or web servers, and not for signatures.
    is_for_others: bool,
}

#[derive(Debug, Clone)]
enum Criterion {
    All(Vec<Self>),
    Any(Vec<Self>),
    Not(Box<Self>),
    /// The key usage with this index, from 0, is set or not.
    Usage(usize, bool),
    /// In dotted form.
    Policy(String),
    Unknown,
}

/// In the order of their bits (RFC 5280 §4.2.1.3).
const USAGES: &str = "digitalSignature nonRepudiation keyEncipherment dataEncipherment keyAgreement keyCertSign \
                      crlSign encipherOnly decipherOnly";

impl Qualifications {
    pub fn read(state: Node) -> Self {
        let last_part = |uri: &str| uri.trim().trim_end_matches('/').rsplit('/').next().unwrap_or_default().to_owned();
        let element = |element: Node| {
            let qualifiers = element.all("Qualifier").filter_map(|qualifier| qualifier.attribute("uri")).map(last_part);
            (element.all("CriteriaList").next().map_or(Criterion::Unknown, Criterion::read), qualifiers.collect())
        };
        let information = state.all("AdditionalServiceInformation").filter_map(|one| one.text_of("URI"));
        let uses: Vec<String> = information.map(|uri| last_part(&uri)).filter(|name| name.starts_with("For")).collect();
        Self {
            elements: state.all("QualificationElement").map(element).collect(),
            is_for_others: !uses.is_empty() && !uses.iter().any(|name| name == "ForeSignatures"),
        }
    }

    /// A qualifier that takes something away counts unless its criteria are known not to apply.
    pub fn applied_to(&self, certificate: &Certificate) -> Claims {
        let has = |names: &[&str], in_doubt: bool| {
            self.elements.iter().any(|(criterion, qualifiers)| {
                qualifiers.iter().any(|qualifier| names.contains(&qualifier.as_str()))
                    && criterion.holds(certificate).unwrap_or(in_doubt)
            })
        };
        let corrected =
            |claim: bool, grants: &[&str], denies: &[&str]| (claim || has(grants, false)) && !has(denies, true);
        let Claims { is_qualified, has_secure_device, is_for_signatures } = certificate.claims();
        let devices = ["QCWithQSCD", "QCWithSSCD", "QCQSCDManagedOnBehalf"];
        Claims {
            is_qualified: corrected(is_qualified, &["QCStatement"], &["NotQualified"]),
            has_secure_device: corrected(has_secure_device, &devices, &["QCNoQSCD", "QCNoSSCD"]),
            is_for_signatures: !self.is_for_others
                && corrected(is_for_signatures, &["QCForESig"], &["QCForESeal", "QCForWSA", "QCForLegalPerson"]),
        }
    }
}

impl Criterion {
    fn read(node: Node) -> Self {
        let parts = || node.children().filter(|child| child.name() != "Description").map(Self::read).collect();
        match (node.name(), node.attribute("assert")) {
            ("CriteriaList", Some("all") | None) | ("KeyUsage" | "PolicySet", _) => Self::All(parts()),
            ("CriteriaList", Some("atLeastOne")) => Self::Any(parts()),
            ("CriteriaList", Some("none")) => Self::Not(Box::new(Self::Any(parts()))),
            ("KeyUsageBit", _) => {
                let bit = USAGES.split_whitespace().position(|name| Some(name) == node.attribute("name"));
                bit.map_or(Self::Unknown, |bit| Self::Usage(bit, matches!(node.text().trim(), "true" | "1")))
            }
            ("PolicyIdentifier", _) => node
                .text_of("Identifier")
                .map_or(Self::Unknown, |name| Self::Policy(name.trim_start_matches("urn:oid:").to_owned())),
            _ => Self::Unknown,
        }
    }

    /// None if that depends on a criterion that we do not know.
    fn holds(&self, certificate: &Certificate) -> Option<bool> {
        let decided_by = |parts: &[Self], decisive: bool| {
            let results: Vec<Option<bool>> = parts.iter().map(|part| part.holds(certificate)).collect();
            if results.contains(&Some(decisive)) {
                Some(decisive)
            } else {
                (!results.contains(&None)).then_some(!decisive)
            }
        };
        match self {
            Self::All(parts) => decided_by(parts, false),
            Self::Any(parts) => decided_by(parts, true),
            Self::Not(part) => part.holds(certificate).map(|holds| !holds),
            Self::Usage(bit, is_set) => {
                let byte = certificate.extension(oid::KEY_USAGE).and_then(|usage| usage.bits().get(bit / 8).copied());
                Some(byte.is_some_and(|byte| byte & (0x80 >> (bit % 8)) != 0) == *is_set)
            }
            Self::Policy(name) => Some(certificate.policies().any(|policy| oid::dotted(policy) == *name)),
            Self::Unknown => None,
        }
    }
}
