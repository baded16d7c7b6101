//! Tells from a file alone whose it is, and whether it is an order's result.

use petschaft_common::Bytes;
use petschaft_pdf::{Coverage, Document, Signature};
use petschaft_register::{Purpose, Terms};
use petschaft_verify::{Evidence, Verdict, Verification};

use crate::notary::signer_of;
use crate::{Inspector, PageNumber, Style};

/// What an input shows at first sight. Nothing here is verified.
#[derive(Debug, Clone, Default)]
pub struct Glance {
    /// The holder of the signature that would be taken as the notary's.
    pub signer: Option<String>,
    /// The holders of all its signatures.
    pub signers: Vec<String>,
    /// On the Verbal page that it ends with, if that is one of ours.
    pub number: Option<PageNumber>,
    /// Whether it ends with a Verbal page of ours, and is not signed.
    pub is_prepared: bool,
}

/// How sure the verdict on a sealed file must be.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Proof {
    /// It could be anybody's, such as a test system's.
    Valid,
    /// The register vouches for it, so it only must not be invalid, nor another system's.
    NotInvalid,
}

impl Inspector {
    pub fn glance(&self, style: &Style, input: &Bytes) -> Glance {
        let Ok(document) = Document::parse(input) else { return Glance::default() };
        let signatures: Vec<Signature> = document.signatures().unwrap_or_default();
        let by_people = signatures.iter().filter(|signature| !signature.is_timestamp());
        let signers: Vec<String> = by_people.filter_map(signer_of).map(|signer| signer.holder()).collect();
        let page = document.own_page();
        Glance {
            signer: signers.last().filter(|_| self.takes_existing(style, &signatures)).cloned(),
            number: page.as_ref().and_then(PageNumber::on),
            is_prepared: page.is_some() && signatures.is_empty(),
            signers,
        }
    }

    /// Whether `found` is what these terms make of `input`, whenever that was and under whatever number.
    ///
    /// Nothing links a converted or shrunk copy to its input, so for one of those the answer is no.
    pub fn is_result(&self, style: &Style, terms: &Terms, input: &Bytes, found: &Bytes, proof: Proof) -> bool {
        self.compare(style, terms, input, found, proof).unwrap_or(false)
    }

    fn compare(&self, style: &Style, terms: &Terms, input: &Bytes, found: &Bytes, proof: Proof) -> Option<bool> {
        if style.shaping.shrink {
            return None;
        }
        let repaired = Document::parse(input).is_err().then(|| petschaft_pdf::repair(input).ok()).flatten().flatten();
        let repaired = repaired.filter(|_| style.shaping.repair || style.shaping.convert).map(Bytes::new);
        let input = repaired.as_ref().unwrap_or(input);
        let (before, after) = (Document::parse(input).ok()?, Document::parse(found).ok()?);
        let prepared = before.revisions().len() + usize::from(style.verbal.is_some());
        let is_prepared = || found.starts_with(input) && self.has_page(style, terms, input, &after);
        if terms.purpose == Purpose::Prepare {
            return Some(
                after.revisions().len() == prepared
                    && after.trailing_bytes() == before.trailing_bytes()
                    && is_prepared(),
            );
        }
        let verification = self.verifier.verify(found, Evidence::default()).ok()?;
        let notary = &verification.signatures[notary_index(terms, &verification, proof)?];
        if self.verifier.has_foreign_seal(&verification)
            || !notary.is_intact()
            || notary.signer.as_ref()?.holder() != terms.book.signer
        {
            return Some(false);
        }
        let signed = found.get(..notary.signature.signed_length())?;
        let is_cut = style.shaping.drop_later_revisions && input.starts_with(signed);
        if terms.is_seal() && style.verbal.is_none() && (input.trim_ascii_end() == signed.trim_ascii_end() || is_cut) {
            return Some(true);
        }
        let is_as_ordered = !style.shaping.presigned && notary.signature.is_visible == style.visible.is_some();
        Some(is_as_ordered && notary.signature.coverage == Coverage::Revision(prepared) && is_prepared())
    }

    /// Whether `found` has the Verbal page that is ordered, if one is.
    fn has_page(&self, style: &Style, terms: &Terms, input: &Bytes, found: &Document) -> bool {
        let Some(verbal) = &style.verbal else { return true };
        let (Some(page), Ok(pages)) = (found.own_page(), found.pages()) else { return false };
        let is_other = |number: PageNumber| {
            !number.paper.is_empty() && (number.paper != terms.paper() || !number.book.includes(&terms.book))
        };
        if PageNumber::on(&page).is_some_and(is_other) {
            return false;
        }
        let Ok(verification) = self.verifier.verify(input, Evidence::default()) else { return false };
        verbal.is_on(&page, &terms.name, pages.len() - 1, &verbal.account_of(&verification))
    }
}

/// The signature that would be the notary's, if the file has come exactly as far as the terms ask.
fn notary_index(terms: &Terms, verification: &Verification, proof: Proof) -> Option<usize> {
    let Purpose::Seal { canton, domain } = &terms.purpose else {
        let last = verification.signatures.len().checked_sub(1)?;
        return verification.signatures[last].later.kinds.is_empty().then_some(last);
    };
    let deed = verification.deed.as_ref()?;
    let offices = &deed.reason.as_ref()?.offices;
    let has_function = offices
        .iter()
        .any(|office| office.canton.eq_ignore_ascii_case(canton) && office.domain.eq_ignore_ascii_case(domain));
    let worst = if proof == Proof::Valid { Verdict::Valid } else { Verdict::Indeterminate };
    deed.notary.filter(|_| has_function && verification.findings().verdict() <= worst)
}
