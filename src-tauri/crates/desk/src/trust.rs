//! The signer of the Swiss trusted list, whom the user must confirm.

use petschaft_common::Result;
use petschaft_verify::ListSigner;

use crate::Desk;
use crate::settings::{Change, Settings};

/// Downloads the list, to show who signed it.
pub fn list_signer(desk: &Desk) -> Result<ListSigner> {
    desk.list_source().signer(&desk.http, desk.language)
}

/// Adds a signer of the list to the settings. It counts from the next [`Desk::open`].
pub fn confirm(desk: &Desk, fingerprint: &str) -> Result<()> {
    let signers = [&desk.settings.trust.trusted_list_signers[..], &[fingerprint.to_owned()]].concat();
    let change =
        Change { key: "trust.trusted_list_signers".into(), value: Some(toml::Value::from(signers).to_string()) };
    Settings::change(&desk.home, desk.profile.as_deref(), &[change])
}
