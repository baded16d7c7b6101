//! Whether a file would be sealed, and if not, why (EÖBV-EJPD Art. 9(3)).

use std::sync::Arc;

use petschaft_pdf::pdfa::{self, Level};
use petschaft_pdf::{Document, Renderer, Signature};
use petschaft_pki::Certificate;
use petschaft_pki::cms::SignedData;
use petschaft_upreg::Reason;

use super::sign::Visible;
use super::verbal::Verbal;
use super::{Shaping, Task, mend, notary};
use crate::inputs::Input;
use crate::verify::{Evidence, Verdict, Verifier};
use crate::{Class, Code, Desk, Notice, Problem, Result, batch};
use petschaft_common::Bytes;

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
    }

    pub struct CheckProblem {
        pub code: String,
        pub message: String,
        /// True if it does not stand in the way.
        pub warning: bool,
    }
}

/// Checks the files of one batch.
pub(crate) struct Inspector<'d> {
    pub desk: &'d Desk,
    pub verifier: Verifier,
    pub task: Task,
    pub shaping: Shaping,
    pub verbal: Option<Verbal>,
    pub visible: Option<Visible>,
    /// The certificate that would sign.
    card: Option<Certificate>,
}

#[derive(Default)]
pub(crate) struct Inspection {
    pub problems: Vec<Problem>,
    pub pdfa: Option<Level>,
    pub pages: Option<usize>,
    /// None if a problem stands in the way.
    pub checked: Option<Checked>,
}

/// A file that is fit for its task.
#[derive(Debug, Clone)]
pub(crate) struct Checked {
    /// How many bytes of the input, or of its mended copy, are kept.
    pub base_length: usize,
    pub mended: bool,
    /// The chain of the signature that is taken as the notary's; empty if the card is to sign.
    pub existing: Vec<Certificate>,
    /// What the Verbal page says of the file's signatures.
    pub verification: String,
}

impl Desk {
    /// Checks files side by side as `task` would, and reports them in order. Returns the warnings about them all.
    pub fn check_all(
        &self,
        inputs: &[Input],
        task: Task,
        shaping: &Shaping,
        report: impl FnMut(CheckLine) + Send,
    ) -> Result<Vec<Notice>> {
        let inspector = Inspector::with_card_if_present(self, task, shaping)?;
        batch::for_each_in_order(inputs, |input| inspector.line(input), report);
        Ok(self.language.say_all(inspector.verbal.iter().flat_map(|verbal| &verbal.warnings)))
    }

    /// Removes the converted and repaired copies that no unfinished deed needs.
    pub fn remove_working_copies(&self) {
        mend::purge_mended(self, std::time::Duration::ZERO);
    }
}

impl<'d> Inspector<'d> {
    pub fn new(desk: &'d Desk, task: Task, shaping: &Shaping, card: Option<Certificate>) -> Result<Self> {
        if shaping.presigned && shaping.verbal.is_some() {
            return Err(Code::VerbalOnPresigned.into());
        }
        let holder = card.as_ref().map(Certificate::holder).unwrap_or_default();
        let is_visible = !shaping.presigned && (shaping.visible || desk.settings.signature.visible);
        Ok(Self {
            verifier: desk.verifier(true)?,
            verbal: shaping.verbal.as_ref().map(|options| Verbal::load(desk, options, &holder)).transpose()?,
            visible: is_visible.then(|| Visible::load(desk, holder)).transpose()?,
            shaping: shaping.clone(),
            desk,
            task,
            card,
        })
    }

    pub(super) fn with_card_if_present(desk: &'d Desk, task: Task, shaping: &Shaping) -> Result<Self> {
        let card = (!shaping.presigned).then(|| desk.choose_card().ok()).flatten();
        Self::new(desk, task, shaping, card.map(|choice| choice.certificate().clone()))
    }

    /// Leaves in `bytes` what would be signed, as far as that could be made. `position` counts the deeds before it.
    pub fn inspect(&self, input: &Input, bytes: &mut Bytes, position: usize) -> Inspection {
        let mut inspection = Inspection::default();
        match self.run(input, bytes, position, &mut inspection) {
            Ok(checked) if inspection.problems.iter().all(|problem| problem.class() == Class::Note) => {
                inspection.checked = Some(checked)
            }
            Ok(_) => {}
            Err(problem) => inspection.problems.push(problem),
        }
        inspection.problems.sort_by_key(|problem| problem.class() == Class::Note);
        inspection
    }

    pub fn is_signed_by_card(&self, signatures: &[Signature]) -> bool {
        let last = signatures.iter().rfind(|signature| !signature.is_timestamp());
        self.card.is_some() && last.and_then(signer_of) == self.card
    }

    /// The Verbal page's index, once any page has been appended.
    pub fn verbal_index(&self, pages: usize) -> usize {
        if self.verbal.is_some() { pages - 1 } else { self.desk.settings.documents.verbal_index(pages) }
    }

    /// Appends the Verbal page, if there is to be one.
    pub fn add_verbal(&self, input: &Input, bytes: &mut Bytes, checked: &Checked, position: usize) -> Result<()> {
        let Some(verbal) = &self.verbal else { return Ok(()) };
        let keep_free = self.visible.as_ref().map_or(0.0, Visible::room_on_a4);
        let update =
            verbal.page(&Document::parse(bytes)?, &input.name(), position, &checked.verification, keep_free)?;
        bytes.append(&update);
        Ok(())
    }

    fn line(&self, input: &Input) -> CheckLine {
        let (inspection, sha256) = match input.problem.clone().map_or_else(|| Bytes::read(&input.path), Err) {
            Ok(mut bytes) => {
                let sha256 = hex::encode(bytes.sha256());
                (self.inspect(input, &mut bytes, 0), Some(sha256))
            }
            Err(problem) => (Inspection { problems: vec![problem], ..Default::default() }, None),
        };
        let view = |problem: &Problem| {
            let Notice { code, message } = self.desk.say(problem);
            CheckProblem { code, message, warning: problem.class() == Class::Note }
        };
        CheckLine {
            input: input.shown(),
            ready: inspection.checked.is_some(),
            pdfa: inspection.pdfa.map(|level| level.to_string()),
            problems: inspection.problems.iter().map(view).collect(),
            pages: inspection.pages,
            signer: inspection.checked.and_then(|checked| Some(checked.existing.first()?.holder())),
            sha256,
        }
    }

    fn run(&self, input: &Input, bytes: &mut Bytes, position: usize, found: &mut Inspection) -> Result<Checked> {
        let content_hash = bytes.sha256();
        let mut checked = Checked { base_length: 0, mended: false, existing: Vec::new(), verification: String::new() };
        if let Err(petschaft_pdf::Error::BrokenXref(detail)) = Document::parse(bytes) {
            *bytes =
                mend::repair(self.desk, &content_hash, bytes, detail, self.shaping.repair || self.shaping.convert)?;
            found.problems.push(Code::Repaired.into());
            checked.mended = true;
        }
        let signatures = Document::parse(bytes)?.signatures()?;
        if let Err(problem) = self.heed_signatures(bytes, &signatures, &mut checked, found) {
            found.problems.push(problem);
        }
        let document = Document::parse(bytes)?;
        found.pages = Some(document.pages()?.len());
        document.open_to_signing()?;
        if self.task == Task::Seal || self.shaping.convert {
            let mut problems = self.archival(bytes, &document, found)?;
            if self.shaping.convert && problems.iter().any(|problem| problem.class() != Class::Note) {
                if !signatures.is_empty() {
                    return Err(Code::ConvertSigned.into());
                }
                *bytes = mend::convert(self.desk, &content_hash, bytes, &mut found.problems)?;
                problems = self.archival(bytes, &Document::parse(bytes)?, found)?;
                checked.mended = true;
            }
            found.problems.extend(problems);
        }
        checked.base_length = bytes.len();
        self.add_verbal(input, bytes, &checked, position)?;
        self.check_verbal_page(bytes, &checked, found)?;
        Ok(checked)
    }

    /// Decides what the file's signatures mean for this task.
    fn heed_signatures(
        &self,
        bytes: &mut Bytes,
        signatures: &[Signature],
        checked: &mut Checked,
        found: &mut Inspection,
    ) -> Result<()> {
        let is_seal = |signature: &Signature| {
            signature.reason.as_deref().and_then(Reason::parse).is_some()
                || signer_of(signature).is_some_and(|signer| self.verifier.is_seal_name(&signer))
        };
        let is_sealed = signatures.iter().any(is_seal);
        match &self.verbal {
            Some(verbal) if verbal.options.on_signed || signatures.is_empty() => {
                checked.verification = verbal.account_of(&self.verifier.verify(bytes, Evidence::default())?);
                found.problems.extend((!signatures.is_empty()).then(|| Code::VerbalAfterSignatures.into()));
            }
            _ if is_sealed && self.task == Task::Seal => {
                let findings = self.verifier.verify(bytes, Evidence::default())?.findings();
                return Err(findings
                    .first(Verdict::Invalid)
                    .map_or(Code::AlreadySealed.into(), |cause| Code::SealedButInvalid.with("cause", cause.clone())));
            }
            Some(_) => return Err(Code::VerbalOnSigned.into()),
            None if self.task == Task::Seal && (self.shaping.presigned || self.is_signed_by_card(signatures)) => {
                checked.existing = notary::take_existing(
                    &self.verifier,
                    bytes,
                    self.shaping.drop_later_revisions,
                    &mut found.problems,
                )?;
            }
            None => found.problems.extend(is_sealed.then(|| Code::SigningSealed.into())),
        }
        Ok(())
    }

    fn archival(&self, bytes: &Bytes, document: &Document, found: &mut Inspection) -> Result<Vec<Problem>> {
        let mut report = pdfa::check(document)?;
        let mut problems = Vec::new();
        if let Some(level) = report.claim.filter(|level| level.part <= 2)
            && let Some(verdict) = mend::ask_verapdf(self.desk, bytes, level)?
        {
            // Where the two agree, the built-in check has the better explanation.
            report.violations.retain(|violation| verdict.breaks(violation.rule.is_above_level_b()));
            problems.extend(verdict.problem());
        }
        found.pdfa = report.level().filter(|_| problems.is_empty());
        Ok(report.violations.iter().map(Problem::from).chain(problems).collect())
    }

    fn check_verbal_page(&self, bytes: &mut Bytes, checked: &Checked, found: &mut Inspection) -> Result<()> {
        let document = Document::parse(bytes)?;
        let pages = document.pages()?;
        found.pages = Some(pages.len());
        let index = self.verbal_index(pages.len());
        if let Some(visible) = self.visible.as_ref().filter(|_| checked.existing.is_empty()) {
            visible.try_on(&document, index)?;
        }
        if self.task == Task::Sign || self.verbal.is_some() {
            return Ok(());
        }
        notary::require_a4(&pages[index], index)?;
        let shared = Arc::new(std::mem::replace(bytes, Bytes::new(Vec::new())).into_vec());
        let middle = Renderer::new(Arc::clone(&shared)).and_then(|renderer| renderer.ink(index, pages[index].third(1)));
        *bytes = Bytes::new(Arc::unwrap_or_clone(shared));
        if !middle.is_ok_and(|middle| middle == petschaft_pdf::Ink::None) {
            found.problems.push(Code::VerbalNotBlank.with("page", index + 1));
        }
        Ok(())
    }
}

fn signer_of(signature: &Signature) -> Option<Certificate> {
    SignedData::parse(&signature.contents).ok()?.signer(&[]).ok()
}
