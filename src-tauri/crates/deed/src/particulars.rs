//! What a sealed deed says of itself, for the register.

use std::collections::BTreeSet;
use std::sync::Arc;

use jiff::Timestamp;
use petschaft_common::{Bytes, Code, Problem, Result};
use petschaft_pdf::{Coverage, Document};
use petschaft_pki::Hash;
use petschaft_verify::{Evidence, Verdict, Verification, Verifier};

use crate::PageNumber;

#[derive(Debug, Clone)]
pub struct Particulars {
    /// Of sealing.
    pub time: Timestamp,
    /// The common name in the notary's certificate.
    pub signer: String,
    pub canton: String,
    pub domain: String,
    pub transaction: String,
    /// The certificates, OCSP answers and CRLs that its verification rested on.
    pub evidence: Vec<Arc<[u8]>>,
}

/// All that can be learnt of a deed that comes without its journal.
pub struct Provenance {
    pub particulars: Particulars,
    /// Why it is not known to be valid.
    pub doubt: Option<Problem>,
    /// Whether it is certainly no valid deed here.
    pub is_invalid: bool,
    /// As in [`Verifier::has_foreign_seal`].
    pub is_foreign: bool,
    /// On the notary's own Verbal page.
    pub number: Option<PageNumber>,
    /// The inputs from which it could have been made without mending.
    pub sources: Vec<Source>,
}

/// An earlier state of a deed's file.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Source {
    pub sha256: String,
    /// Whether a Verbal page of ours was added since.
    pub lacks_verbal: bool,
}

impl Particulars {
    /// `known` is kept too, whether it was needed or not.
    pub(crate) fn of(verification: &Verification, known: &Evidence) -> Result<Self> {
        let deed = verification.deed.as_ref().ok_or(Code::EntryNotSealed)?;
        let notary = deed.notary.map(|index| &verification.signatures[index]);
        let office = deed.reason.iter().flat_map(|reason| &reason.offices).next();
        let time = [Some(&verification.signatures[deed.seal]), notary]
            .into_iter()
            .find_map(|one| Some(one?.stamp.as_ref()?.time));
        let mut evidence: BTreeSet<_> = known.items().collect();
        for one in verification.signatures.iter().flat_map(|signature| signature.evidence()) {
            evidence.extend(one.items());
        }
        Ok(Self {
            time: time.unwrap_or_else(Timestamp::now),
            signer: notary.and_then(|notary| notary.signer.as_ref()).map(|signer| signer.holder()).unwrap_or_default(),
            canton: office.map(|office| office.canton.clone()).unwrap_or_default(),
            domain: office.map(|office| office.domain.clone()).unwrap_or_default(),
            transaction: deed.reason.as_ref().map(|reason| reason.transaction.clone()).unwrap_or_default(),
            evidence: evidence.into_iter().collect(),
        })
    }
}

impl Provenance {
    /// Fails if the file has no seal.
    pub fn of(bytes: &Bytes, verifier: &Verifier) -> Result<Self> {
        let verification = verifier.verify(bytes, Evidence::default())?;
        let findings = verification.findings();
        let doubt = findings.cause().cloned();
        let particulars = match (Particulars::of(&verification, &Evidence::default()), &doubt) {
            (Err(_), Some(cause)) => return Err(Code::EntryNotValid.with("cause", cause.clone())),
            (particulars, _) => particulars?,
        };
        let document = Document::parse(bytes)?;
        let notary = verification.deed.as_ref().and_then(|deed| deed.notary);
        let (mut sources, mut number) = (Vec::new(), None);
        if let Some(Coverage::Revision(signed)) = notary.map(|index| verification.signatures[index].signature.coverage)
        {
            sources.extend(sources_at(&document, bytes, signed, false));
            if signed > 0 {
                sources.extend(sources_at(&document, bytes, signed - 1, false));
            }
            if let Some(page) = document.own_page().filter(|page| page.revision + 1 == signed) {
                sources.extend(sources_at(&document, bytes, page.revision - 1, true));
                number = PageNumber::on(&page);
            }
        }
        let (is_invalid, is_foreign) =
            (findings.verdict() == Verdict::Invalid, verifier.has_foreign_seal(&verification));
        Ok(Self { particulars, doubt, is_invalid, is_foreign, number, sources })
    }
}

/// The file as it was at this revision. A last line break may be the next revision's, so there can be two.
fn sources_at(document: &Document, bytes: &Bytes, revision: usize, lacks_verbal: bool) -> Vec<Source> {
    let end = document.revisions()[revision].end;
    let was_added = bytes[..end].ends_with(b"\n") && !bytes[..end - 1].ends_with(b"\n");
    let source = |length: usize| {
        let sha256 = hex::encode(bytes.digest(Hash::Sha256, std::slice::from_ref(&(0..length))));
        Source { sha256, lacks_verbal }
    };
    [Some(end), was_added.then(|| end - 1)].into_iter().flatten().map(source).collect()
}
