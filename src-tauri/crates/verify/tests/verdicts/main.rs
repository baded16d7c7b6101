//! The verifier's rules, on files and trust services that each test makes for itself.
#![allow(clippy::unwrap_used)]

mod lab;

mod certificates;
mod deeds;
mod later;
mod list;
mod locks;
mod peers;
mod revocation;
mod timestamps;
mod unsigned;
