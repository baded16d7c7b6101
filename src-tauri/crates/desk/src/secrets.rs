//! Passwords and keys, which live in the system's keyring or in the environment, never in our files.

use petschaft_common::{Code, Result, views};
use secrecy::{ExposeSecret, SecretString};

use crate::Desk;

views! {
    #[derive(Copy, Eq)]
    #[serde(rename_all = "kebab-case")]
    pub enum Secret { Timestamp, TimestampFallback, Ra }
}

impl Secret {
    pub const ALL: [Self; 3] = [Self::Timestamp, Self::TimestampFallback, Self::Ra];

    pub fn name(self) -> &'static str {
        ["timestamp", "timestamp-fallback", "ra"][self as usize]
    }

    /// The environment variable that takes the keyring's place.
    pub fn variable(self) -> &'static str {
        ["PETSCHAFT_TIMESTAMP_PASSWORD", "PETSCHAFT_TIMESTAMP_FALLBACK_PASSWORD", "PETSCHAFT_RA_KEY"][self as usize]
    }
}

pub(crate) fn read(desk: &Desk, secret: Secret) -> Result<SecretString> {
    if let Some((_, value)) = desk.secrets.iter().find(|(known, _)| *known == secret) {
        return Ok(value.clone());
    }
    if let Some(value) = std::env::var(secret.variable()).ok().filter(|value| !value.is_empty()) {
        return Ok(value.into());
    }
    let missing =
        |error| Code::SecretMissing.detail(error).with("name", secret.name()).with("variable", secret.variable());
    let account = account(desk, secret)?;
    keyring::Entry::new("Petschaft", &account).and_then(|entry| entry.get_password()).map(Into::into).map_err(missing)
}

pub fn store(desk: &Desk, secret: Secret, value: &SecretString) -> Result<()> {
    let stored = keyring::Entry::new("Petschaft", &account(desk, secret)?)
        .and_then(|entry| entry.set_password(value.expose_secret()));
    stored.map_err(|error| Code::KeyringUnavailable.detail(error).with("variable", secret.variable()))
}

/// Where the Registration Authority's token is kept between runs: beside its key, if that is in the keyring.
pub(crate) fn token_store(desk: &Desk) -> Option<keyring::Entry> {
    let is_elsewhere = !desk.secrets.is_empty() || std::env::var_os(Secret::Ra.variable()).is_some();
    (!is_elsewhere).then(|| keyring::Entry::new("Petschaft token", &account(desk, Secret::Ra).ok()?).ok())?
}

/// A secret is filed under its user and service, so that a changed URL never receives another service's password.
fn account(desk: &Desk, secret: Secret) -> Result<String> {
    let (timestamp, ra) = (&desk.settings.timestamp, &desk.settings.ra);
    let (user, url, key) = match secret {
        Secret::Timestamp => (&timestamp.user, timestamp.url.as_ref(), "timestamp.user"),
        Secret::TimestampFallback => {
            (&timestamp.fallback_user, timestamp.fallback_url.as_ref(), "timestamp.fallback_user")
        }
        Secret::Ra => (&ra.tenant, Some(&ra.url), "ra.tenant"),
    };
    let (user, url) = user.as_ref().zip(url).ok_or_else(|| Code::SettingMissing.with("key", key))?;
    Ok(format!("{user}@{}", url.host_str().unwrap_or_default()))
}
