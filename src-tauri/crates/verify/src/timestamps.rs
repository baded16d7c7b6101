//! Whether a timestamp service is good enough for a deed, which needs a qualified one (EÖBV Art. 10(1)).

use jiff::Timestamp;
use petschaft_common::{Code, Problem, Result};

use crate::{Stamp, Standing, Verdict, Verifier};

impl Verifier {
    /// The warning for the fee question, if there is neither a trusted list nor a root to judge timestamps by.
    pub fn timestamps_unjudged(&self) -> Option<Problem> {
        (!self.trust.has_list() && !self.trust.has_roots()).then(|| Code::TimestampUnjudged.into())
    }

    /// Fails if no fee should be paid for a signature with this timestamp. Otherwise gives the doubt that remains.
    pub fn judge_stamp(&self, stamp: &Stamp) -> Result<Option<Problem>> {
        if let Some(cause) = stamp.findings.first(Verdict::Invalid).or(stamp.findings.lasting_doubt()) {
            return Err(Code::TimestampUnfit.with("cause", cause.clone()));
        }
        let doubt = self.judge_service(&stamp.standing, stamp.time)?;
        let future = stamp.findings.problems().find(|problem| problem.code == Code::TimestampFuture).cloned();
        match future {
            Some(cause) if !self.setup.allows_unqualified_timestamps => {
                Err(Code::TimestampUnfit.with("clock", "yes").with("cause", cause))
            }
            future => Ok(doubt.or(future)),
        }
    }

    fn judge_service(&self, standing: &Standing, time: Timestamp) -> Result<Option<Problem>> {
        let unit = standing.chain.leaf();
        // It may be sealed with, but the deed will not be found valid by the list.
        let unlisted = self.trust.has_list().then(|| Code::TimestampNotQualified.with("name", unit.holder()));
        if standing.qualified == Some(true) {
            return Ok(None);
        }
        if self.trust.is_own_root(unit) && !self.trust.is_listed(unit) {
            return Ok(unlisted);
        }
        // Where the list knows the provider, it has the last word: a root also covers its unqualified services.
        let is_listed = standing.chain.certificates().iter().any(|one| self.trust.is_listed(one));
        if !is_listed {
            let whole = self.whole_chain(unit, standing.chain.certificates(), time);
            if whole.certificates().iter().any(|one| self.trust.is_own_root(one)) {
                return Ok(unlisted);
            }
        }
        if !self.trust.has_list() && (standing.chain.anchored || !self.trust.has_roots()) {
            return Ok(Some(Code::TimestampUnjudged.into()));
        }
        if self.setup.allows_unqualified_timestamps {
            return Ok(Some(Code::TimestampAllowed.with("name", unit.holder())));
        }
        Err(Code::TimestampUnqualified.with("name", unit.holder()).with("issuer", standing.chain.top().issuer_name()))
    }
}
