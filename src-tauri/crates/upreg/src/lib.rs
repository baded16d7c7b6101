//! The client of UPReg's zulab interface (EÖBV-EJPD Annex 3). docs/upreg.md lists the choices where the annex is silent.
#![forbid(unsafe_code)]

mod claim;
mod client;
mod error;
mod handoff;
mod json;
mod list;
mod loose;
mod reason;

pub use claim::{CANTONS, Function, claim_draft};
pub use client::{
    Confirmation, Layout, MAX_TRANSACTIONS, PageChoice, SEAL_DEADLINE, SealRequest, SignedRevision, Transaction, Upreg,
};
pub use error::Error;
pub use handoff::{HandOff, Landing, Login, PageText, Texts};
pub use list::{Entry, List, StoredList};
pub use reason::{Office, Reason};
