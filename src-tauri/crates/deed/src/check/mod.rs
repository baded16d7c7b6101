//! Whether a file would be sealed, and if not, why (EÖBV-EJPD Art. 9(3)).

mod format;

use jiff::Timestamp;
use petschaft_common::inputs::Input;
use petschaft_common::{Bytes, Class, Code, Language, Notice, Problem, Result, views};
use petschaft_pdf::{Document, Signature};
use petschaft_pdfa::Level;
use petschaft_pki::Certificate;
use petschaft_register::Base;
use petschaft_signer::names::{Likeness, likeness};
use petschaft_upreg::Reason;
use petschaft_verify::{Evidence, Verdict, Verification, Verifier};

use crate::notary::{self, signer_of};
use crate::sign::SIGNATURE_FIELD;
use crate::spot::Spot;
use crate::stamp::SEAL_FIELD;
use crate::verbal::Verbal;
use crate::{Clearing, Lettering, Mend, Mender, PageNumber, Style, Task, VeraPdf, VerbalKind, advice, place, sign};

views! {
    /// A line of `check`.
    pub struct CheckLine {
        pub input: String,
        pub ready: bool,
        /// The claimed level, such as `2b`, if the file conforms to it.
        pub pdfa: Option<String>,
        /// Why it is not ready, and the warnings.
        pub problems: Vec<CheckProblem>,
        pub pages: Option<usize>,
        /// Of the input as it was checked.
        pub sha256: Option<String>,
        /// The holder of the signature that is taken as the notary's, if the file has it already.
        pub signer: Option<String>,
        /// The option that may make it ready, if one is not given yet.
        pub mend: Option<Mend>,
        /// A guess from what the file is, should it need a Verbal page.
        pub suggested_verbal: Option<VerbalKind>,
    }

    pub struct CheckProblem {
        #[serde(flatten)]
        pub notice: Notice,
        /// True if it does not stand in the way.
        pub warning: bool,
    }
}

/// Checks the files of one batch.
pub struct Inspector {
    pub task: Task,
    pub verifier: Verifier,
    pub mender: Mender,
    /// If the user has named one, its verdict counts.
    pub verapdf: Option<VeraPdf>,
    /// Which page is the Verbal page where none is added: 1 is the first, -1 the last.
    pub verbal_page: i32,
    /// A deed of more megabytes than this gets a warning; 0 for none.
    pub large_mb: u32,
    /// The certificate that would sign, if a card is there.
    pub card: Option<Certificate>,
    /// The name in which a service would sign. Its certificate may be a new one each time.
    pub holder: Option<String>,
}

#[derive(Default)]
pub struct Inspection {
    /// What stands in the way comes before the warnings.
    pub problems: Vec<Problem>,
    pub pdfa: Option<Level>,
    pub pages: Option<usize>,
    pub suggested_verbal: Option<VerbalKind>,
    /// Whether it is a copy that would be signed.
    pub is_mended: bool,
    /// None if a problem stands in the way.
    pub checked: Option<Checked>,
}

/// A file that is fit for its task.
#[derive(Debug, Clone)]
pub struct Checked {
    pub base: Base,
    /// The chain of the signature that is taken as the notary's; none if the card is to sign.
    pub existing: Option<Vec<Certificate>>,
    /// What the Verbal page says of the file's signatures.
    pub verification: String,
    /// Where the confirmation can go without a further look.
    pub clearing: Option<Clearing>,
}

/// One file on its way through the checks.
struct Visit<'a> {
    inspector: &'a Inspector,
    style: &'a Style,
    /// What would be signed, as far as that is made.
    bytes: Bytes,
    /// Whether that is a copy, and no longer begins with the input.
    is_mended: bool,
    found: Inspection,
}

impl Inspector {
    /// Also gives what would be signed, as far as that could be made.
    pub fn inspect(&self, style: &Style, input: Bytes, lettering: &Lettering) -> (Inspection, Bytes) {
        let mut visit = Visit { inspector: self, style, bytes: input, is_mended: false, found: Inspection::default() };
        let outcome = visit.run(lettering);
        let Visit { mut found, bytes, is_mended, .. } = visit;
        found.is_mended = is_mended;
        match outcome {
            Ok(checked) if found.problems.iter().all(is_warning) => found.checked = Some(checked),
            Ok(_) => {}
            Err(problem) => found.problems.push(problem),
        }
        found.problems.sort_by_key(is_warning);
        (found, bytes)
    }

    /// The result for the user.
    pub fn line(&self, style: &Style, input: &Input, language: Language) -> CheckLine {
        let (inspection, sha256) = match input.read() {
            Ok(bytes) => {
                let sha256 = bytes.sha256_hex();
                (self.inspect(style, bytes, &Lettering::trial(&input.name())).0, Some(sha256))
            }
            Err(problem) => (Inspection { problems: vec![problem], ..Default::default() }, None),
        };
        let view = |problem: &Problem| CheckProblem { notice: language.say(problem), warning: is_warning(problem) };
        CheckLine {
            input: input.shown(),
            ready: inspection.checked.is_some(),
            pdfa: inspection.pdfa.map(|level| level.to_string()),
            problems: inspection.problems.iter().map(view).collect(),
            pages: inspection.pages,
            mend: Mend::for_problems(&inspection.problems)
                .filter(|_| !style.shaping.convert && !style.shaping.presigned),
            suggested_verbal: inspection.suggested_verbal,
            signer: inspection.checked.and_then(|checked| Some(checked.existing?.first()?.holder())),
            sha256,
        }
    }

    /// The Verbal page's index in a file of `pages` pages, once any page has been added; or the nearest that exists.
    pub fn verbal_index(&self, style: &Style, pages: usize) -> usize {
        let distance = self.verbal_page.unsigned_abs() as usize;
        match self.verbal_page {
            _ if style.verbal.is_some() => pages - 1,
            1.. => distance.min(pages) - 1,
            _ => pages.saturating_sub(distance),
        }
    }

    /// Whether the last of these signatures is taken as the notary's, so that the card does not sign.
    pub(crate) fn takes_existing(&self, style: &Style, signatures: &[Signature]) -> bool {
        let last = signatures.iter().rfind(|signature| !signature.is_timestamp());
        let is_named =
            |signer: &Certificate| self.holder.iter().any(|own| likeness(own, &signer.holder()) == Likeness::Same);
        let is_own = |signer: Certificate| is_named(&signer) || Some(signer) == self.card;
        let is_by_card = last.and_then(signer_of).is_some_and(is_own);
        self.task == Task::Seal && style.verbal.is_none() && (style.shaping.presigned || is_by_card)
    }

    /// The warning if the notary is about to sign after someone who may be herself.
    fn namesake_among(&self, signatures: &[Signature]) -> Option<Problem> {
        let own = self.holder.clone().or_else(|| Some(self.card.as_ref()?.holder()))?;
        let last = signer_of(signatures.iter().rfind(|signature| !signature.is_timestamp())?)?.holder();
        (likeness(&own, &last) != Likeness::Other).then(|| Code::SignedByNamesake.with("name", last))
    }

    pub(crate) fn is_seal(&self, signature: &Signature) -> bool {
        signature.reason.as_deref().and_then(Reason::parse).is_some()
            || signer_of(signature).is_some_and(|signer| self.verifier.is_seal_name(&signer))
    }
}

impl<'a> Lettering<'a> {
    /// For finding out whether the page can be set, with a number as wide as any.
    pub fn trial(file: &'a str) -> Self {
        Self { file, number: PageNumber { year: 2888, number: 8888, ..PageNumber::default() }, time: Timestamp::now() }
    }
}

impl Visit<'_> {
    fn run(&mut self, lettering: &Lettering) -> Result<Checked> {
        let input = self.bytes.sha256_hex();
        self.open(&input)?;
        let document = Document::parse(&self.bytes)?;
        let signatures = document.signatures()?;
        self.found.suggested_verbal = Some(advice::likely_verbal(&document, !signatures.is_empty()));
        let (existing, verification) = self.heed_signatures(&signatures).unwrap_or_else(|problem| {
            self.found.problems.push(problem);
            Default::default()
        });
        self.check_format(&input, !signatures.is_empty())?;
        let base = match self.is_mended {
            true => self.inspector.mender.keep(&input, &self.bytes)?,
            false => Base { length: self.bytes.len(), is_mended: false, sha256: None },
        };
        let page = self.style.page(&self.bytes, &verification, lettering)?;
        self.bytes.append(&page);
        self.found.problems.extend(self.style.verbal.as_ref().and_then(Verbal::unanswered));
        let clearing = self.check_verbal_page(existing.is_none())?;
        self.check_size();
        Ok(Checked { base, existing, verification, clearing })
    }

    /// What the file's signatures mean for this task: the chain of the notary's, and the Verbal's words about them.
    fn heed_signatures(&mut self, signatures: &[Signature]) -> Result<(Option<Vec<Certificate>>, String)> {
        let Inspector { verifier, task, .. } = self.inspector;
        let is_sealed = signatures.iter().any(|signature| self.inspector.is_seal(signature));
        match &self.style.verbal {
            Some(verbal) if verbal.options.on_signed || signatures.is_empty() => {
                if !signatures.is_empty() {
                    self.found.problems.push(Code::VerbalAfterSignatures.into());
                } else if let Some(page) = Document::parse(&self.bytes)?.own_page() {
                    // The number of a prepared page is still to become a deed's, and would then be on two.
                    let prepared = PageNumber::on(&page).filter(|_| page.mark.is_some());
                    self.found.problems.push(match prepared {
                        Some(number) => Code::VerbalPrepared.with("number", number.name()),
                        None => Code::VerbalTwice.into(),
                    });
                }
                let verification = verifier.verify(&self.bytes, Evidence::default())?;
                self.heed_earlier(&verification, signatures.len())?;
                Ok((None, verbal.account_of(&verification)))
            }
            _ if is_sealed && *task != Task::Sign => {
                match verifier.verify(&self.bytes, Evidence::default())?.findings().first(Verdict::Invalid) {
                    Some(cause) => Err(Code::SealedButInvalid.with("cause", cause.clone())),
                    None => Err(Code::AlreadySealed.into()),
                }
            }
            Some(_) => Err(Code::VerbalOnSigned.into()),
            None if self.inspector.takes_existing(self.style, signatures) => {
                let existing = notary::take_existing(verifier, &self.bytes, self.style.shaping.drop_later_revisions)?;
                let earlier = signatures.iter().rposition(|one| !one.is_timestamp()).unwrap_or(0);
                if earlier > 0 {
                    self.heed_earlier(&verifier.verify(&self.bytes, Evidence::default())?, earlier)?;
                }
                self.bytes.truncate(existing.length);
                self.found.problems.extend(existing.warnings);
                Ok((Some(existing.chain), String::new()))
            }
            None => {
                self.found.problems.extend(is_sealed.then(|| Code::SigningSealed.into()));
                self.found.problems.extend(self.inspector.namesake_among(signatures).filter(|_| *task == Task::Seal));
                if !signatures.is_empty() {
                    self.heed_earlier(&verifier.verify(&self.bytes, Evidence::default())?, signatures.len())?;
                }
                Ok(Default::default())
            }
        }
    }

    /// Warns of those of the first `count` signatures that are not valid, or that what we add would make invalid.
    fn heed_earlier(&mut self, verification: &Verification, count: usize) -> Result<()> {
        let document = Document::parse(&self.bytes)?;
        let (seal, signature) = (document.unused_field_name(SEAL_FIELD)?, document.unused_field_name(SIGNATURE_FIELD)?);
        self.found.problems.extend(verification.doubts_before(count));
        for one in &verification.signatures[..count] {
            let lock = &one.signature.lock;
            let is_against = (self.inspector.task != Task::Sign && lock.locks(&seal))
                || (self.style.visible.is_some() && lock.locks(&signature))
                || (self.style.verbal.is_some() && lock.permission.is_some());
            if is_against {
                self.found.problems.push(Code::AgainstLock.with("name", one.name()));
            }
        }
        Ok(())
    }

    /// Gives the place that needs no further look when the confirmation comes.
    fn check_verbal_page(&mut self, card_signs: bool) -> Result<Option<Clearing>> {
        let pages = Document::parse(&self.bytes)?.pages()?;
        self.found.pages = Some(pages.len());
        let index = self.inspector.verbal_index(self.style, pages.len());
        let spot = if card_signs { self.inspector.spot(self.style, &mut self.bytes)? } else { Spot::unseen(index) };
        let document = Document::parse(&self.bytes)?;
        if spot.shown.is_some() {
            // Finds out before the PIN is asked for whether the name can be shown.
            sign::placeholder(&document, &spot, 0, jiff::SignedDuration::ZERO, None)?;
        }
        self.found.problems.extend(spot.warnings(&document, self.style.visible.is_some() && card_signs)?);
        let is_tagged = !document.catalog().raw("StructTreeRoot").is_null();
        let field = if card_signs { SIGNATURE_FIELD } else { SEAL_FIELD };
        let is_sealed = self.found.problems.iter().any(|problem| problem.code == Code::AlreadySealed);
        if is_tagged && !is_sealed && !document.can_tag(field) && petschaft_pdfa::claims_accessibility(&document) {
            self.found.problems.push(Code::AccessibilityLost.into());
        }
        if self.inspector.task == Task::Sign {
            return Ok(None);
        }
        place::require_a4(&pages[index], index)?;
        let middle = Clearing::middle(&pages[index], index);
        if self.style.verbal.is_none() {
            self.found.problems.extend(middle.problem(&mut self.bytes, Code::VerbalNotBlank, self.style.shaping.cover));
        }
        Ok(Some(middle))
    }
}

fn is_warning(problem: &Problem) -> bool {
    problem.class() == Class::Note
}
