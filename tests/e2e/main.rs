//! The real programs against the sandbox, judged by outside tools. One binary, as linking each topic would be slow.
#![cfg(target_os = "linux")]
#![allow(clippy::unwrap_used)]

mod archival;
mod browser;
mod cards;
mod convert;
mod corpus;
mod faults;
mod fees;
mod first_day;
mod folders;
mod identity;
mod migration;
mod network;
mod numbers;
mod orders;
mod presigned;
mod proxies;
mod ra;
mod recovery;
mod register;
mod remote;
mod renames;
mod right_deed;
mod seal;
mod settings;
mod structure;
mod timestamps;
mod trust;
mod upreg;
mod verbal;
mod verify;
mod visible;
mod window;
mod window_orders;
mod windows;
