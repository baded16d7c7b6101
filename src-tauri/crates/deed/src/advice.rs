//! What would help a file along: a way of mending it, and a kind of Verbal that may fit.

use petschaft_common::messages::Fact;
use petschaft_common::{Class, Code, Problem, views};
use petschaft_pdf::Document;

use crate::VerbalKind;

views! {
    /// An option that makes a proven copy, and so may be tried without asking.
    #[derive(Copy, Eq)]
    #[serde(rename_all = "lowercase")]
    pub enum Mend { Repair, Convert }
}

impl Mend {
    pub(crate) fn for_problems(problems: &[Problem]) -> Option<Self> {
        problems.iter().filter(|problem| problem.class() != Class::Note).find_map(Self::for_problem)
    }

    fn for_problem(problem: &Problem) -> Option<Self> {
        let fact = |name: &str| {
            problem.facts().iter().find_map(|(known, fact)| match fact {
                Fact::Text(text) if *known == name => Some(text.as_str()),
                _ => None,
            })
        };
        // Only the rules of PDF/A say where the file comes from.
        let is_unsigned_original = fact("source").is_some_and(|source| !matches!(source, "signed" | "copy"));
        if problem.code == Code::PdfBrokenXref {
            return Some(Self::Repair);
        }
        (is_unsigned_original || fact("kind") == Some("convertible")).then_some(Self::Convert)
    }
}

/// A guess from what the file is. Only the notary knows what she certifies, so it is never applied.
pub(crate) fn likely_verbal(document: &Document, is_signed: bool) -> VerbalKind {
    if is_signed {
        VerbalKind::ElectronicSignature
    } else if petschaft_pdfa::looks_scanned(document) {
        VerbalKind::PaperCopy
    } else {
        VerbalKind::ElectronicCopy
    }
}
