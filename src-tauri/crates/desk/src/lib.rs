//! Settings, home and diagnostics. The desk builds the services that the settings name, and hands them down.
//!
//! The command line and the window are two views of what it does. Both start from a [`Desk`].
#![forbid(unsafe_code)]

pub mod cantons;
pub mod cards;
mod desk;
pub mod doctor;
pub mod documents;
mod home;
mod log;
pub mod memory;
pub mod ra;
pub mod receipt;
pub mod register;
mod remote;
pub mod secrets;
mod services;
pub mod settings;
mod signer;
pub mod trust;

pub use desk::Desk;
pub use home::Home;
