//! What the notary's signature and the Verbal page must be like before a confirmation is asked for.

use petschaft_pdf::{Change, Coverage, Document, Page};
use petschaft_pki::cms::SignedData;
use petschaft_pki::{Certificate, Hash};

use crate::verify::{Examined, Verdict, Verifier};
use crate::{Code, Problem, Result};
use petschaft_common::Bytes;

/// Takes the last signature as the notary's, and returns its chain. Validation data after it is cut off if allowed.
pub(super) fn take_existing(
    verifier: &Verifier,
    bytes: &mut Bytes,
    may_cut: bool,
    warnings: &mut Vec<Problem>,
) -> Result<Vec<Certificate>> {
    let document = Document::parse(bytes)?;
    let examined = verifier.examine_last(bytes, &document, &document.signatures()?, &[]).ok_or(Code::NotSigned)?;
    let chain = require_valid(verifier, &examined)?;
    warnings.extend(doubts(&examined));
    if examined.signature.coverage == Coverage::Revision(document.revisions().len() - 1) && examined.later.is_empty() {
        return Ok(chain);
    }
    // The tools that add validation data also note their name in the metadata.
    let substance: Vec<&Change> = examined.later.iter().filter(|change| **change != Change::Metadata).collect();
    if substance.is_empty()
        || !substance.iter().all(|change| matches!(change, Change::ValidationData | Change::Timestamp))
    {
        return Err(Code::ChangedAfterSignature.into());
    }
    if !may_cut {
        return Err(Code::LaterValidationData.into());
    }
    bytes.truncate(examined.signature.signed_length());
    warnings.push(Code::RevisionsDropped.into());
    Ok(chain)
}

/// Refuses what is certainly wrong or what UPReg cannot take, and returns the signer's whole chain.
pub(super) fn require_valid(verifier: &Verifier, examined: &Examined) -> Result<Vec<Certificate>> {
    let findings = &examined.findings;
    if let Some(problem) = findings.first(Verdict::Invalid).or(findings.problems().next().filter(|_| !examined.intact))
    {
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
    let (Some(standing), Some(_), Some(time)) = (&examined.standing, &examined.timestamper, examined.time) else {
        return Err(Code::NotaryTimestampMissing.into());
    };
    let pool = [&signed.certificates, standing.chain.certificates()].concat();
    Ok(verifier.whole_chain(standing.chain.leaf(), &pool, time).certificates().to_vec())
}

/// What could not be judged here. UPReg knows the notary's certificate, so these are warnings.
fn doubts(examined: &Examined) -> Vec<Problem> {
    let unsettled = examined.findings.0.iter().filter(|(verdict, _)| *verdict == Verdict::Indeterminate);
    unsettled.map(|(_, problem)| problem.clone()).collect()
}

pub(super) fn require_a4(page: &Page, index: usize) -> Result<()> {
    let (width, height) = page.size_mm();
    let size = format!("{width:.0} × {height:.0} mm");
    if page.is_a4_portrait() { Ok(()) } else { Err(Code::PageNotA4.detail(size).with("page", index + 1)) }
}
