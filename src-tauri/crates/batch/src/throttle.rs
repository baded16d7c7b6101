//! Bounds what a fault can cost: the first fee goes out alone, and so does each one after a failure.

use std::sync::{Condvar, Mutex};

use petschaft_common::{Code, Control, Problem, Result, lock};

#[derive(Default)]
pub(crate) struct Throttle {
    state: Mutex<State>,
    changed: Condvar,
}

/// The right to send RT2. It is held until the deed is stored, or has failed.
pub(crate) struct Turn<'t>(&'t Throttle);

#[derive(Default)]
struct State {
    /// Whether the last fee gave a stored deed.
    is_wide: bool,
    under_way: usize,
    /// Fees in a row that gave none.
    failures: usize,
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
        Ok(Turn(self))
    }
}

impl Turn<'_> {
    pub fn stored(self) {
        let mut state = lock(&self.0.state);
        (state.is_wide, state.failures) = (true, 0);
    }

    /// The fee may have been charged, and no deed is stored. Stops the batch before the next one's turn, if need be.
    pub fn failed(self, cause: &Problem, control: &Control) {
        let mut state = lock(&self.0.state);
        (state.is_wide, state.failures) = (false, state.failures + 1);
        if cause.class() == petschaft_common::Class::Stop {
            control.halt(cause.clone());
        } else if state.failures >= MOST_FAILURES {
            control.halt(Code::TooManyUncertain.with("cause", cause.clone()));
        }
    }
}

impl Drop for Turn<'_> {
    fn drop(&mut self) {
        lock(&self.0.state).under_way -= 1;
        self.0.changed.notify_all();
    }
}
