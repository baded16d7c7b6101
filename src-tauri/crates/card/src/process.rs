//! What a card module asks of the whole process: its environment, and an exit that cannot hang.
#![allow(unsafe_code)]

use std::time::Duration;

/// Some modules can be configured through the environment only.
pub(crate) fn set_environment(variables: &[(String, String)]) {
    let is_settable =
        |(name, value): &&(String, String)| !name.is_empty() && !name.contains(['=', '\0']) && !value.contains('\0');
    for (name, value) in variables.iter().filter(is_settable) {
        if std::env::var(name).as_ref() != Ok(value) {
            // SAFETY: Rust's own readers take a lock. A C library reading the environment on another thread at this
            // moment is a risk that we take only when `card.environment` is set, and once, before the module starts.
            unsafe { std::env::set_var(name, value) };
        }
    }
}

/// Ends the process, after giving the modules a moment to close. Call it once all results are saved: a module may
/// hang while it is unloaded.
pub fn exit(status: i32) -> ! {
    std::thread::spawn(move || {
        std::thread::sleep(Duration::from_secs(2));
        // SAFETY: `_exit` touches no memory of ours, and skips the destructors that may be hanging.
        unsafe { libc::_exit(status) }
    });
    crate::worker::finalize();
    std::process::exit(status)
}
