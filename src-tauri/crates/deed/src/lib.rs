//! The path of a deed, the batch engine, verification, settings and messages.
//!
//! The command line and the window are two views of what this crate does. Both start from a [`Desk`].
#![forbid(unsafe_code)]

/// Declares types that the command line prints as JSON and the window receives.
macro_rules! views {
    ($($item:item)*) => {$(
        #[derive(Debug, Clone, PartialEq, serde::Serialize, serde::Deserialize, ts_rs::TS, schemars::JsonSchema)]
        $item
    )*};
}

pub mod batch;
mod bytes;
pub mod cantons;
pub mod cards;
mod desk;
pub mod doctor;
mod files;
mod home;
pub mod inputs;
mod log;
pub mod messages;
pub mod path;
mod program;
pub mod ra;
pub mod register;
pub mod secrets;
pub mod settings;
mod text_file;
mod timestamps;
pub mod verify;

pub use desk::Desk;
pub use home::Home;
pub use messages::{Class, Code, Language, Notice, Problem};
pub use program::{open_browser, open_externally};

pub type Result<T> = std::result::Result<T, Problem>;

/// A lock whose holder panicked still guards sound data here: no invariant spans a panic.
pub fn lock<T>(mutex: &std::sync::Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}
