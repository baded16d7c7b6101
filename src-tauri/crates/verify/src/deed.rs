//! When a deed is valid (EÖBV-EJPD Art. 17).

use petschaft_common::Code;
use petschaft_pdf::{Change, Coverage, Document, Signature};
use petschaft_pki::Certificate;
use petschaft_pki::cms::SignedData;
use petschaft_upreg::Reason;

use crate::trust::Trust;
use crate::{Evidence, Examined, Findings, Kind, Verdict, Worth};

pub struct Deed {
    /// The index of the notary's signature.
    pub notary: Option<usize>,
    pub seal: usize,
    pub reason: Option<Reason>,
    /// Each rule's name in the catalogue, and what speaks against it.
    pub rules: [(&'static str, Findings); 5],
}

/// What each signature presents itself as. That decides whom it must be trusted by.
pub(crate) fn kinds(signatures: &[Signature], known: &Evidence, trust: &Trust) -> Vec<Kind> {
    let signer = |one: &Signature| SignedData::parse(&one.contents).ok()?.signer(&known.certificates).ok();
    let signers: Vec<Option<Certificate>> =
        signatures.iter().map(|one| signer(one).filter(|_| !one.is_timestamp())).collect();
    let by_name = signers.iter().rposition(|signer| signer.as_ref().is_some_and(|signer| trust.is_seal_name(signer)));
    let seal = by_name.or_else(|| signatures.iter().rposition(|one| !one.is_timestamp() && reason_of(one).is_some()));
    let kind = |(index, signer): (usize, &Option<Certificate>)| match (seal, signer) {
        _ if signatures[index].is_timestamp() => Kind::Timestamp,
        (Some(seal), _) if index == seal => Kind::Seal,
        (Some(seal), Some(signer)) if index > seal && trust.is_cantonal_seal(signer) => Kind::CantonalSeal,
        _ => Kind::Signature,
    };
    signers.iter().enumerate().map(kind).collect()
}

impl Deed {
    /// None if no signature presents itself as UPReg's seal.
    pub(crate) fn judge(signatures: &[Examined], document: &Document, trust: &Trust) -> Option<Self> {
        let seal = signatures.iter().position(|one| one.kind == Kind::Seal)?;
        let notary = signatures[..seal].iter().rposition(|one| one.kind == Kind::Signature);
        let (signed, sealed) = (notary.map(|index| &signatures[index]), &signatures[seal]);
        let reason = reason_of(&sealed.signature);

        let signing =
            signed.map_or(Findings::of(Verdict::Invalid, Code::NotSigned), |signed| judge_notary(signed, trust));
        let mut sealing = sealed.findings();
        if let Some(signer) = sealed.signer.as_ref().filter(|signer| !trust.is_seal_name(signer)) {
            sealing.add(Verdict::Invalid, Code::SealName.with("name", signer.holder()));
        }
        let serial = match (&reason, signed.and_then(|signed| signed.signer.as_ref())) {
            (Some(reason), Some(certificate)) if reason.names(certificate) => Findings::default(),
            (Some(_), None) if signed.is_some() => Findings::of(Verdict::Indeterminate, Code::SignatureNoCertificate),
            _ => Findings::of(Verdict::Invalid, Code::SealSerial),
        };
        let mut between = Findings::default();
        if !signed.is_some_and(|signed| follows_directly(signed, sealed)) {
            between.add(Verdict::Invalid, Code::ChangedBeforeSeal);
        }
        let rules = [
            ("rule-signature", signing),
            ("rule-seal", sealing),
            ("rule-serial", serial),
            ("rule-between", between),
            ("rule-after", judge_after_seal(&signatures[seal..], document)),
        ];
        Some(Self { notary, seal, reason, rules })
    }
}

/// A deed needs a qualified signature with a qualified timestamp (EÖBV Art. 10(1)). Only the list can tell that.
pub(crate) fn judge_notary(signed: &Examined, trust: &Trust) -> Findings {
    let mut findings = signed.findings();
    let unqualified = if trust.has_list() { Verdict::Indeterminate } else { Verdict::Valid };
    match &signed.stamp {
        None if signed.is_intact() && findings.verdict() != Verdict::Invalid => {
            findings.add(Verdict::Invalid, Code::NotaryTimestampMissing);
        }
        Some(stamp) if stamp.worth == Worth::Unknown => findings.extend(&stamp.findings),
        Some(stamp) if stamp.standing.qualified == Some(false) => {
            findings.add(unqualified, Code::TimestampNotQualified.with("name", stamp.standing.chain.leaf().holder()));
        }
        _ => {}
    }
    if signed.standing.as_ref().is_some_and(|standing| standing.qualified == Some(false)) {
        findings.add(unqualified, Code::NotQualified);
    }
    findings
}

/// `signatures` starts with the seal. Only cantonal seals may follow it.
fn judge_after_seal(signatures: &[Examined], document: &Document) -> Findings {
    let mut findings = Findings::default();
    for (earlier, later) in signatures.iter().zip(&signatures[1..]) {
        if later.kind == Kind::Timestamp || !follows_directly(earlier, later) {
            findings.add(Verdict::Invalid, Code::ChangedAfterSeal);
        } else if later.kind == Kind::CantonalSeal {
            findings.extend(&later.findings());
        } else {
            for problem in later.findings().with(Verdict::Invalid) {
                findings.add(Verdict::Invalid, problem.clone());
            }
            findings.add(Verdict::Indeterminate, Code::PossibleCantonalSeal.with("name", later.name()));
        }
    }
    let ends_the_file = |last: &Examined| {
        last.signature.coverage == Coverage::Revision(document.revisions().len() - 1) && last.later.kinds.is_empty()
    };
    if !signatures.last().is_some_and(ends_the_file) {
        findings.add(Verdict::Invalid, Code::ChangedAfterSeal);
    }
    findings
}

/// Whether `later` is the very next revision, and adds nothing but itself. Signers may note their name and the
/// date in the metadata, and their validation data, within their own revision.
fn follows_directly(earlier: &Examined, later: &Examined) -> bool {
    let coverages = (earlier.signature.coverage, later.signature.coverage);
    let is_next = matches!(coverages, (Coverage::Revision(one), Coverage::Revision(next)) if one + 1 == next);
    let is_its_own = |change: &Change| matches!(change, Change::Signature | Change::Metadata | Change::ValidationData);
    is_next && earlier.next_step.kinds.iter().all(is_its_own)
}

fn reason_of(signature: &Signature) -> Option<Reason> {
    signature.reason.as_deref().and_then(Reason::parse)
}
