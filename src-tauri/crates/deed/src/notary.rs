//! What the notary's signature must be like before a confirmation is asked for.

use petschaft_common::{Bytes, Code, Problem, Result};
use petschaft_pdf::{Change, Coverage, Document, Signature};
use petschaft_pki::cms::SignedData;
use petschaft_pki::{Certificate, Hash};
use petschaft_register::Base;
use petschaft_verify::{Evidence, Examined, Verdict, Verifier};

use crate::stamp::SEAL_FIELD;
use crate::{Inspector, Signed, Task};

/// A signature that a file has already, and that is taken as the notary's.
pub(crate) struct Existing {
    pub chain: Vec<Certificate>,
    /// How much of the file is kept.
    pub length: usize,
    pub warnings: Vec<Problem>,
}

impl Inspector {
    /// Judges a signature that a service has made, whose certificate and timestamp were not known before.
    ///
    /// Gives what could not be judged, as warnings.
    pub fn vouch(&self, Signed { bytes, known }: &Signed) -> Result<Vec<Problem>> {
        let (verifier, document) = (&self.verifier, Document::parse(bytes)?);
        let examined =
            verifier.examine_last(bytes, &document, &document.signatures()?, known).ok_or(Code::NotSigned)?;
        let findings =
            if self.task == Task::Seal { verifier.findings_as_notary(&examined) } else { examined.findings() };
        let mut warnings: Vec<Problem> = findings.with(Verdict::Indeterminate).cloned().collect();
        if self.task == Task::Seal {
            warnings.extend(require_valid(verifier, &examined)?.1.filter(|doubt| !warnings.contains(doubt)));
        } else if let Some(problem) = findings.first(Verdict::Invalid) {
            return Err(problem.clone());
        }
        Ok(warnings)
    }
}

/// Takes the last signature as the notary's. Validation data after it is to be cut off, if `may_cut`.
pub(crate) fn take_existing(verifier: &Verifier, bytes: &Bytes, may_cut: bool) -> Result<Existing> {
    let document = Document::parse(bytes)?;
    let examined = verifier
        .examine_last(bytes, &document, &document.signatures()?, &Evidence::default())
        .ok_or(Code::NotSigned)?;
    let (chain, doubt) = require_valid(verifier, &examined)?;
    if examined.signature.lock.locks(&document.unused_field_name(SEAL_FIELD)?) {
        return Err(Code::PdfLocked.with("field", examined.signature.field));
    }
    // UPReg knows the notary's certificate, so what could not be judged here is only a warning.
    let mut warnings: Vec<Problem> =
        verifier.findings_as_notary(&examined).with(Verdict::Indeterminate).cloned().collect();
    warnings.extend(doubt.filter(|doubt| !warnings.contains(doubt)));
    if examined.signature.coverage == Coverage::Revision(document.revisions().len() - 1)
        && examined.later.kinds.is_empty()
    {
        return Ok(Existing { chain, length: bytes.len(), warnings });
    }
    // The tools that add validation data also note their name in the metadata.
    let substance: Vec<&Change> = examined.later.kinds.iter().filter(|change| **change != Change::Metadata).collect();
    if substance.is_empty()
        || !substance.iter().all(|change| matches!(change, Change::ValidationData | Change::Timestamp))
    {
        return Err(Code::ChangedAfterSignature.into());
    }
    if !may_cut {
        return Err(Code::LaterValidationData.into());
    }
    warnings.push(Code::RevisionsDropped.into());
    Ok(Existing { chain, length: examined.signature.signed_length(), warnings })
}

/// Refuses what is certainly wrong or what UPReg cannot take.
///
/// Gives the signer's whole chain, and the doubt that remains about the timestamp.
pub(crate) fn require_valid(verifier: &Verifier, examined: &Examined) -> Result<(Vec<Certificate>, Option<Problem>)> {
    let findings = examined.findings();
    if let Some(problem) = findings.first(Verdict::Invalid).or(findings.cause().filter(|_| !examined.is_intact())) {
        return Err(problem.clone());
    }
    let broken = |error| Code::SignatureBroken.detail(error);
    let signed = SignedData::parse(&examined.signature.contents).map_err(broken)?;
    // Annex 3 §9.3.1.
    match signed.hash().map_err(broken)? {
        _ if signed.content.is_some() => return Err(Code::HashNotAllowed.detail(&examined.signature.sub_filter)),
        hash @ (Hash::Sha1 | Hash::Sha224 | Hash::Sha3_224) => return Err(Code::HashNotAllowed.detail(hash.name())),
        _ => {}
    }
    if let Some(doubt) = findings.lasting_doubt() {
        return Err(Code::NotaryUnprovable.with("cause", doubt.clone()));
    }
    let (Some(standing), Some(stamp)) = (&examined.standing, &examined.stamp) else {
        return Err(Code::NotaryTimestampMissing.into());
    };
    let unfit = |cause| Code::NotaryTimestampUnfit.with("cause", cause);
    let doubt = verifier.judge_stamp(stamp).map_err(unfit)?;
    let pool = [&signed.certificates, standing.chain.certificates()].concat();
    Ok((verifier.whole_chain(standing.chain.leaf(), &pool, stamp.time).certificates().to_vec(), doubt))
}

/// The validation data of the revisions that are cut off before sealing. The register keeps it in their place.
pub fn cut_off(input: &Bytes, base: &Base) -> Evidence {
    if !base.is_mended && base.length < input.len() { Evidence::in_store(input) } else { Evidence::default() }
}

pub(crate) fn signer_of(signature: &Signature) -> Option<Certificate> {
    SignedData::parse(&signature.contents).ok()?.signer(&[]).ok()
}
