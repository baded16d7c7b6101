//! Stops a batch, from outside or within. Calls in flight finish; no new step begins.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Condvar, Mutex};
use std::time::Duration;

use crate::{Code, Problem, Result, lock};

#[derive(Default)]
pub struct Control {
    /// The first cause.
    halted: Mutex<Option<Problem>>,
    changed: Condvar,
    logged_in: AtomicBool,
}

impl Control {
    pub fn cancel(&self) {
        self.halt(Code::Cancelled.into());
    }

    /// "I have logged in, continue": for when the browser's return is blocked.
    pub fn proceed(&self) {
        self.logged_in.store(true, Ordering::Relaxed);
    }

    pub fn is_halted(&self) -> bool {
        self.check().is_err()
    }

    /// Stops the batch for this cause, unless it has one already.
    pub fn halt(&self, cause: Problem) {
        lock(&self.halted).get_or_insert(cause);
        self.changed.notify_all();
    }

    /// Fails with the cause, once the batch is stopped.
    pub fn check(&self) -> Result<()> {
        lock(&self.halted).clone().map_or(Ok(()), Err)
    }

    /// Ends early if the batch is stopped.
    pub fn sleep(&self, duration: Duration) -> Result<()> {
        drop(self.changed.wait_timeout_while(lock(&self.halted), duration, |halted| halted.is_none()));
        self.check()
    }

    /// Whether the user has said "continue" since this was last asked.
    pub fn take_proceed(&self) -> bool {
        self.logged_in.swap(false, Ordering::Relaxed)
    }
}
