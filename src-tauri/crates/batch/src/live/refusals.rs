//! Tells a fault of one deed from one that would hit them all.

use std::sync::Mutex;

use petschaft_common::{Code, lock};

/// How one of UPReg's calls has fared in a batch.
#[derive(Default)]
pub(super) struct Refusals(Mutex<State>);

/// What is known of the deed that was refused.
#[derive(Clone, Copy)]
pub(super) struct Refused {
    /// We made its signature, like the others'.
    pub is_own: bool,
    /// The batch has no other signer's deeds.
    pub is_only_signer: bool,
    /// Further deeds wait, which a stop would spare.
    pub has_followers: bool,
}

#[derive(Default)]
struct State {
    has_worked: bool,
    /// Since it last worked.
    codes: Vec<Code>,
}

/// More than are under way at once by default, since a refusal comes back sooner than an answer.
const IN_A_ROW: usize = 5;

impl Refusals {
    /// UPReg has not refused it, whatever its answer is worth.
    pub fn answered(&self) {
        lock(&self.0).codes.retain(|code| is_of_form(*code));
    }

    pub fn worked(&self) {
        *lock(&self.0) = State { has_worked: true, codes: Vec::new() };
    }

    /// Notes a refusal. True if it lies in how UPReg answers, or keeps coming for deeds that are all made alike.
    pub fn is_habit(&self, code: Code, deed: Refused) -> bool {
        let mut state = lock(&self.0);
        state.codes.push(code);
        let keeps_coming = deed.has_followers && state.codes.iter().filter(|one| **one == code).count() >= IN_A_ROW;
        let is_usual = keeps_coming || !state.has_worked;
        match code {
            Code::ReasonSerialMismatch => deed.is_only_signer && is_usual,
            _ if is_of_form(code) => is_usual,
            Code::UpregWrongPerson => deed.is_only_signer && keeps_coming,
            Code::UpregInternal | Code::HttpServerError => keeps_coming,
            Code::UpregParameter
            | Code::UpregHashMismatch
            | Code::UpregSignatureUnreadable
            | Code::UpregSignedTooEarly
            | Code::UpregWrongState
            | Code::HttpBadRequest => deed.is_own && keeps_coming,
            _ => false,
        }
    }
}

/// Whether it is about an answer that we cannot use, as against UPReg's own refusal.
fn is_of_form(code: Code) -> bool {
    matches!(code, Code::ReasonImageMismatch | Code::ReasonSerialMismatch | Code::StampUnusable | Code::UpregAnswer)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_call_that_works_in_between_shows_that_the_refusals_were_their_deeds_own() {
        let (refusals, deed) =
            (Refusals::default(), Refused { is_own: true, is_only_signer: true, has_followers: true });
        assert!(refusals.is_habit(Code::UpregAnswer, deed));
        for code in [Code::UpregAnswer, Code::UpregParameter, Code::UpregParameter] {
            refusals.worked();
            assert_eq!([(); 4].map(|()| refusals.is_habit(code, deed)), [false; 4]);
        }
        assert!(!refusals.is_habit(Code::UpregParameter, Refused { is_own: false, ..deed }));
        assert!(refusals.is_habit(Code::UpregParameter, deed));
        refusals.answered();
        assert!(!refusals.is_habit(Code::UpregParameter, deed));
    }
}
