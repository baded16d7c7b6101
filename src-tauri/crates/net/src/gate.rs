//! Bounds how much of something is in use: requests to a host, or bytes in memory.

use std::sync::{Arc, Condvar, Mutex, PoisonError};

#[derive(Clone)]
pub struct Gate(Arc<Shared>);

/// Gives its share back when dropped.
pub struct Permit(Gate, usize);

struct Shared {
    capacity: usize,
    used: Mutex<usize>,
    freed: Condvar,
}

impl Gate {
    pub fn new(capacity: usize) -> Self {
        Self(Arc::new(Shared { capacity, used: Mutex::new(0), freed: Condvar::new() }))
    }

    /// Waits for room. More than the whole capacity gets in alone.
    pub fn enter(&self, amount: usize) -> Permit {
        let used = self.0.used.lock().unwrap_or_else(PoisonError::into_inner);
        let is_full = |used: &mut usize| *used > 0 && *used + amount > self.0.capacity;
        *self.0.freed.wait_while(used, is_full).unwrap_or_else(PoisonError::into_inner) += amount;
        Permit(self.clone(), amount)
    }
}

impl Drop for Permit {
    fn drop(&mut self) {
        let Self(Gate(shared), amount) = self;
        *shared.used.lock().unwrap_or_else(PoisonError::into_inner) -= *amount;
        shared.freed.notify_all();
    }
}
