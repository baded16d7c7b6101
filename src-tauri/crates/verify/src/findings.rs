//! What was found, step by step, and the verdict that follows from it.

use petschaft_common::{Code, Problem, views};

views! {
    #[derive(Copy, Eq, PartialOrd, Ord)]
    #[serde(rename_all = "lowercase")]
    pub enum Verdict { Valid, Indeterminate, Invalid }

    /// A part of a signature's validation, in the order of ETSI EN 319 102-1.
    #[derive(Copy, Eq)]
    #[serde(rename_all = "lowercase")]
    pub enum Step {
        /// It can be read, and covers a whole revision (§5.2.2).
        Format,
        /// Its certificate is found, and it names that certificate (§5.2.3).
        Signer,
        /// The bytes are those that the key signed (§5.2.7).
        Integrity,
        /// Its algorithms and key are strong enough (§5.2.8).
        Strength,
        /// Its timestamp holds, or it needs none (§5.4, §5.5).
        Time,
        /// The certificate is fit, and leads to an anchor (§5.2.6).
        Chain,
        /// No certificate of the chain was revoked (§5.2.5, §5.2.6).
        Revocation,
        /// What followed it in the file is allowed (ISO 32000-2 §12.8.2).
        Document,
    }
}

/// Each with the best verdict that it leaves possible. Those that leave `Valid` are notes.
#[derive(Debug, Clone, Default)]
pub struct Findings(Vec<(Verdict, Problem)>);

/// The result of each step that was taken.
#[derive(Debug, Clone, Default)]
pub struct Steps([Option<Findings>; Step::ALL.len()]);

impl Step {
    pub const ALL: [Self; 8] = [
        Self::Format,
        Self::Signer,
        Self::Integrity,
        Self::Strength,
        Self::Time,
        Self::Chain,
        Self::Revocation,
        Self::Document,
    ];
}

impl Findings {
    pub fn verdict(&self) -> Verdict {
        self.0.iter().map(|(verdict, _)| *verdict).max().unwrap_or(Verdict::Valid)
    }

    /// The first finding with this verdict.
    pub fn first(&self, verdict: Verdict) -> Option<&Problem> {
        self.with(verdict).next()
    }

    /// The finding that decides the verdict, unless that is `Valid`.
    pub fn cause(&self) -> Option<&Problem> {
        self.first(self.verdict().max(Verdict::Indeterminate))
    }

    /// A doubt that no setting and no later answer can settle.
    pub fn lasting_doubt(&self) -> Option<&Problem> {
        self.problems().find(|doubt| {
            matches!(doubt.code, Code::WeakAlgorithm | Code::SignatureUnbound | Code::TimestampCompromised)
        })
    }

    pub fn with(&self, verdict: Verdict) -> impl Iterator<Item = &Problem> {
        self.0.iter().filter(move |(found, _)| *found == verdict).map(|(_, problem)| problem)
    }

    pub fn problems(&self) -> impl Iterator<Item = &Problem> {
        self.0.iter().map(|(_, problem)| problem)
    }

    pub(crate) fn of(verdict: Verdict, problem: impl Into<Problem>) -> Self {
        Self(vec![(verdict, problem.into())])
    }

    /// A problem that is there already keeps the worse of its verdicts.
    pub(crate) fn add(&mut self, verdict: Verdict, problem: impl Into<Problem>) {
        let problem = problem.into();
        match self.0.iter_mut().find(|(_, earlier)| *earlier == problem) {
            Some((earlier, _)) => *earlier = verdict.max(*earlier),
            None => self.0.push((verdict, problem)),
        }
    }

    pub(crate) fn extend(&mut self, other: &Self) {
        for (verdict, problem) in &other.0 {
            self.add(*verdict, problem.clone());
        }
    }
}

impl Steps {
    /// None if the step was not reached.
    pub fn verdict(&self, step: Step) -> Option<Verdict> {
        self.0[step as usize].as_ref().map(Findings::verdict)
    }

    /// Of all steps. They allow `Valid` only if every step was taken.
    pub fn findings(&self) -> Findings {
        let mut all = Findings::default();
        for findings in self.0.iter().flatten() {
            all.extend(findings);
        }
        if all.verdict() == Verdict::Valid && self.0.iter().any(Option::is_none) {
            all.add(Verdict::Indeterminate, Code::VerificationIncomplete);
        }
        all
    }

    /// Notes that the step was taken, and adds to what it has found.
    pub(crate) fn record(&mut self, step: Step, findings: Findings) {
        self.0[step as usize].get_or_insert_default().extend(&findings);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_step_that_was_left_out_is_never_valid() {
        for left_out in Step::ALL.map(Some).into_iter().chain([None]) {
            let mut steps = Steps::default();
            for step in Step::ALL.into_iter().filter(|step| Some(*step) != left_out) {
                steps.record(step, Findings::default());
            }
            assert_eq!(steps.findings().verdict() == Verdict::Valid, left_out.is_none());
        }
    }
}
