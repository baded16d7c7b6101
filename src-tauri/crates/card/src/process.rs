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
        end_at_once(status)
    });
    crate::worker::finalize();
    // Windows ends all other threads before it unloads a module, so nothing could end a hang there.
    if cfg!(windows) {
        let _ = std::io::Write::flush(&mut std::io::stdout());
        end_at_once(status);
    }
    std::process::exit(status)
}

#[cfg(not(windows))]
fn end_at_once(status: i32) -> ! {
    // SAFETY: `_exit` touches no memory of ours, and skips the destructors that may be hanging.
    unsafe { libc::_exit(status) }
}

#[cfg(windows)]
fn end_at_once(status: i32) -> ! {
    use std::ffi::c_void;
    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn GetCurrentProcess() -> *mut c_void;
        fn TerminateProcess(process: *mut c_void, status: u32) -> i32;
    }
    // SAFETY: these are the functions' types, and the handle is always valid. No DLL is told, so none can hang.
    unsafe { TerminateProcess(GetCurrentProcess(), status as u32) };
    std::process::exit(status)
}
