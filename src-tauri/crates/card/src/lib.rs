//! Smartcards through PKCS#11: finding modules, logging in, signing.
//!
//! All calls into a module happen on one thread, since many modules are not safe across threads.

mod card;
mod error;
mod ffi;
mod key;
mod modules;
mod pkcs11;
mod process;
mod worker;

pub use card::{Card, CardCertificate, Cards, Key, PinState};
pub use error::Error;
pub use modules::{Module, installed_modules, softhsm_module};
pub use pkcs11::Pkcs11Cards;
pub use process::exit;
pub use worker::abandon;
