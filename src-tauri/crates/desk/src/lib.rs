//! The path of a deed, the batch engine, verification, settings and messages.
//!
//! The command line and the window are two views of what this crate does. Both start from a [`Desk`].
#![forbid(unsafe_code)]

#[macro_use]
extern crate petschaft_common;

pub mod batch;
pub mod cantons;
pub mod cards;
mod desk;
pub mod doctor;
mod home;
mod log;
pub mod path;
mod program;
pub mod ra;
pub mod register;
pub mod secrets;
pub mod settings;
mod timestamps;

pub use desk::Desk;
pub use home::Home;
pub use petschaft_common::{Class, Code, Language, Notice, Problem, Result, inputs, lock, messages};
use petschaft_common::{files, text_file};
pub use petschaft_verify as verify;
pub use program::{open_browser, open_externally};
