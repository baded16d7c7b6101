//! When a deed is valid (EÖBV-EJPD Art. 17), and what later changes mean for other signed files.

use petschaft_pdf::{Change, Coverage, Document};
use petschaft_upreg::Reason;

use crate::trust::Trust;
use crate::{Examined, Findings, Kind, Verdict};
use petschaft_common::Code;

pub struct Deed {
    /// The index of the notary's signature.
    pub notary: Option<usize>,
    pub seal: usize,
    pub reason: Option<Reason>,
    /// Each rule's name in the catalogue, and what speaks against it.
    pub rules: [(&'static str, Findings); 5],
}

impl Deed {
    /// None if no signature presents itself as UPReg's seal.
    pub(crate) fn judge(signatures: &mut [Examined], document: &Document, trust: &Trust) -> Option<Self> {
        let reason_of = |one: &Examined| one.signature.reason.as_deref().and_then(Reason::parse);
        let is_by_upreg = |one: &Examined| {
            one.kind == Kind::Signature && one.signer.as_ref().is_some_and(|signer| trust.is_seal_name(signer))
        };
        let seal = signatures
            .iter()
            .rposition(is_by_upreg)
            .or_else(|| signatures.iter().rposition(|one| reason_of(one).is_some()))?;
        let notary = signatures[..seal].iter().rposition(|one| one.kind == Kind::Signature);
        let reason = reason_of(&signatures[seal]);

        let mut sealing = signatures[seal].findings.clone();
        if let Some(signer) = signatures[seal].signer.as_ref().filter(|_| !is_by_upreg(&signatures[seal])) {
            sealing.add(Verdict::Invalid, Code::SealName.with("name", signer.holder()));
        }
        let (mut signing, mut serial, mut between) = <(Findings, Findings, Findings)>::default();
        let signed = notary.map(|index| &signatures[index]);
        match signed {
            None => signing.add(Verdict::Invalid, Code::NotSigned),
            Some(signed) => {
                signing = signed.findings.clone();
                if signed.intact && signed.timestamper.is_none() && signing.verdict() != Verdict::Invalid {
                    signing.add(Verdict::Invalid, Code::NotaryTimestampMissing);
                }
                if signed.standing.as_ref().is_some_and(|standing| standing.qualified == Some(false)) {
                    signing.add(Verdict::Valid, Code::NotQualified);
                }
            }
        }
        match (&reason, signed.and_then(|signed| signed.signer.as_ref())) {
            (Some(reason), Some(certificate)) if reason.names(certificate) => {}
            (Some(_), None) if signed.is_some() => serial.add(Verdict::Indeterminate, Code::SignatureNoCertificate),
            _ => serial.add(Verdict::Invalid, Code::SealSerial),
        }
        if !signed.is_some_and(|signed| follows_directly(signed, &signatures[seal])) {
            between.add(Verdict::Invalid, Code::ChangedBeforeSeal);
        }
        signatures[seal].kind = Kind::Seal;
        let after = judge_after_seal(&mut signatures[seal..], document, trust);
        let rules = [
            ("rule-signature", signing),
            ("rule-seal", sealing),
            ("rule-serial", serial),
            ("rule-between", between),
            ("rule-after", after),
        ];
        Some(Self { notary, seal, reason, rules })
    }
}

/// In a file that is no deed, signing on, timestamps and validation data are harmless.
pub(crate) fn judge_later_changes(signatures: &mut [Examined]) {
    for one in signatures {
        if one.later.contains(&Change::Content) {
            one.findings.add(Verdict::Invalid, Code::ChangedAfterSignature);
        } else if one.later.contains(&Change::Form) || one.later.contains(&Change::Annotation) {
            one.findings.add(Verdict::Indeterminate, Code::AnnotatedAfterSignature);
        }
    }
}

/// `signatures` starts with the seal. Only cantonal seals may follow it.
fn judge_after_seal(signatures: &mut [Examined], document: &Document, trust: &Trust) -> Findings {
    let mut findings = Findings::default();
    for index in 1..signatures.len() {
        if signatures[index].kind != Kind::Signature || !follows_directly(&signatures[index - 1], &signatures[index]) {
            findings.add(Verdict::Invalid, Code::ChangedAfterSeal);
            continue;
        }
        let later = &mut signatures[index];
        if later.signer.as_ref().is_some_and(|signer| trust.cantonal_seals.contains(signer)) {
            later.kind = Kind::CantonalSeal;
            // The certificate itself is configured, so it needs no chain.
            findings.0.extend(
                later.findings.0.iter().filter(|(_, problem)| problem.code != Code::CertificateUntrusted).cloned(),
            );
        } else {
            findings.0.extend(later.findings.0.iter().filter(|(verdict, _)| *verdict == Verdict::Invalid).cloned());
            let name = later.signer.as_ref().map(|signer| signer.holder()).unwrap_or_default();
            findings.add(Verdict::Indeterminate, Code::PossibleCantonalSeal.with("name", name));
        }
    }
    let ends_the_file = |last: &Examined| {
        last.signature.coverage == Coverage::Revision(document.revisions().len() - 1) && last.later.is_empty()
    };
    if !signatures.last().is_some_and(ends_the_file) {
        findings.add(Verdict::Invalid, Code::ChangedAfterSeal);
    }
    findings
}

/// Whether `later` is the very next revision, and adds nothing but itself. Signers may note their name and the
/// date in the metadata, and their validation data, within their own revision.
fn follows_directly(earlier: &Examined, later: &Examined) -> bool {
    let is_next = matches!((earlier.signature.coverage, later.signature.coverage), (Coverage::Revision(one), Coverage::Revision(next)) if one + 1 == next);
    is_next
        && earlier
            .next_step
            .iter()
            .all(|change| matches!(change, Change::Signature | Change::Metadata | Change::ValidationData))
}
