//! Bounds what a fault can cost: the first fee goes out alone, and so does each one after a failure.

use std::sync::{Condvar, Mutex};

use petschaft_common::{Code, Control, Problem, Result, lock};

#[derive(Default)]
pub(crate) struct Throttle {
    state: Mutex<State>,
    changed: Condvar,
}

/// The right to send RT2. It is held until the deed is stored, or has failed.
pub(crate) struct Turn<'t> {
    throttle: &'t Throttle,
    /// The batch's failures when it began.
    failures_before: usize,
}

#[derive(Default)]
struct State {
    /// Whether a fee that was sent since the last failure gave a stored deed.
    is_wide: bool,
    under_way: usize,
    /// Calls that gave none: all of them, and the last fees in a row.
    failures: usize,
    in_a_row: usize,
    stored: usize,
}

const MOST_AT_ONCE: usize = 8;
const MOST_FAILURES: usize = 3;

impl Throttle {
    /// Fails once the batch is stopped.
    pub fn wait_for_turn(&self, control: &Control) -> Result<Turn<'_>> {
        let is_full = |state: &mut State| state.under_way >= if state.is_wide { MOST_AT_ONCE } else { 1 };
        let waited = self.changed.wait_while(lock(&self.state), is_full);
        let mut state = waited.unwrap_or_else(std::sync::PoisonError::into_inner);
        control.check()?;
        state.under_way += 1;
        Ok(Turn { throttle: self, failures_before: state.failures })
    }
}

impl Turn<'_> {
    pub fn stored(self) {
        let mut state = lock(&self.throttle.state);
        // A call that was under way when another failed says nothing of how things stand now.
        state.is_wide |= state.failures == self.failures_before;
        (state.in_a_row, state.stored) = (0, state.stored + 1);
    }

    /// UPReg did not take the call up, so the next ones go alone. Gives how many deeds the batch has stored.
    pub fn turned_down(&self) -> usize {
        let mut state = lock(&self.throttle.state);
        (state.is_wide, state.failures) = (false, state.failures + 1);
        state.stored
    }

    /// The fee may have been charged, and no deed is stored. Stops the batch before the next one's turn, if need be.
    pub fn failed(self, cause: &Problem, control: &Control) {
        let mut state = lock(&self.throttle.state);
        (state.is_wide, state.failures, state.in_a_row) = (false, state.failures + 1, state.in_a_row + 1);
        if cause.class() == petschaft_common::Class::Stop {
            control.halt(cause.clone());
        } else if state.in_a_row >= MOST_FAILURES {
            control.halt(Code::TooManyUncertain.with("cause", cause.clone()));
        }
    }
}

impl Drop for Turn<'_> {
    fn drop(&mut self) {
        lock(&self.throttle.state).under_way -= 1;
        self.throttle.changed.notify_all();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_fee_that_was_sent_after_a_failure_widens_again() {
        let (throttle, control) = (Throttle::default(), Control::default());
        let turn = || throttle.wait_for_turn(&control).unwrap();
        turn().stored();
        let (early, failing) = (turn(), turn());
        failing.failed(&Code::AnswerLost.into(), &control);
        early.stored();
        assert!(!lock(&throttle.state).is_wide);
        turn().stored();
        assert!(lock(&throttle.state).is_wide);
    }
}
