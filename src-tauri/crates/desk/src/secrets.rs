//! Passwords and keys, which live in the system's keyring or in the environment, never in our files.

use petschaft_common::{Code, Result, views};
use secrecy::{ExposeSecret, SecretString};

use crate::Desk;
use crate::settings::Settings;

views! {
    #[derive(Copy, Eq)]
    #[serde(rename_all = "kebab-case")]
    pub enum Secret {
        Timestamp, TimestampFallback, Ra, SwisscomSecret, SwisscomTokenKey, SwisscomPassword, CscToken, CscSecret,
    }
}

impl Secret {
    pub const ALL: [Self; 8] = [
        Self::Timestamp,
        Self::TimestampFallback,
        Self::Ra,
        Self::SwisscomSecret,
        Self::SwisscomTokenKey,
        Self::SwisscomPassword,
        Self::CscToken,
        Self::CscSecret,
    ];

    pub fn name(self) -> &'static str {
        self.names().0
    }

    /// The environment variable that takes the keyring's place.
    pub fn variable(self) -> &'static str {
        self.names().1
    }

    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Timestamp => ("timestamp", "PETSCHAFT_TIMESTAMP_PASSWORD"),
            Self::TimestampFallback => ("timestamp-fallback", "PETSCHAFT_TIMESTAMP_FALLBACK_PASSWORD"),
            Self::Ra => ("ra", "PETSCHAFT_RA_KEY"),
            Self::SwisscomSecret => ("swisscom-secret", "PETSCHAFT_SWISSCOM_SECRET"),
            Self::SwisscomTokenKey => ("swisscom-token-key", "PETSCHAFT_SWISSCOM_TOKEN_KEY"),
            Self::SwisscomPassword => ("swisscom-password", "PETSCHAFT_SWISSCOM_PASSWORD"),
            Self::CscToken => ("csc-token", "PETSCHAFT_CSC_TOKEN"),
            Self::CscSecret => ("csc-secret", "PETSCHAFT_CSC_SECRET"),
        }
    }
}

/// One that is known without the keyring.
pub(crate) fn given(desk: &Desk, secret: Secret) -> Option<SecretString> {
    let in_memory = desk.secrets.iter().find(|(known, _)| *known == secret).map(|(_, value)| value.clone());
    in_memory.or_else(|| std::env::var(secret.variable()).ok().filter(|value| !value.is_empty()).map(Into::into))
}

pub(crate) fn read(desk: &Desk, secret: Secret) -> Result<SecretString> {
    if let Some(value) = given(desk, secret) {
        return Ok(value);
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
    let Settings { timestamp, ra, swisscom, csc, .. } = &desk.settings;
    // A service has several secrets.
    let own = |user: Option<&str>| user.map(|user| format!("{} {user}", secret.name()));
    let (user, url, key) = match secret {
        Secret::Timestamp => (timestamp.user.clone(), timestamp.url.as_ref(), "timestamp.user"),
        Secret::TimestampFallback => {
            (timestamp.fallback_user.clone(), timestamp.fallback_url.as_ref(), "timestamp.fallback_user")
        }
        Secret::Ra => (ra.tenant.clone(), Some(&ra.url), "ra.tenant"),
        Secret::SwisscomSecret | Secret::SwisscomTokenKey | Secret::SwisscomPassword => {
            (own(swisscom.client_id.as_deref()), Some(&swisscom.url), "swisscom.client_id")
        }
        Secret::CscToken => (own(Some(desk.profile.as_deref().unwrap_or("-"))), csc.url.as_ref(), "csc.url"),
        Secret::CscSecret if csc.url.is_none() => (None, None, "csc.url"),
        Secret::CscSecret => (own(csc.client_id.as_deref()), csc.url.as_ref(), "csc.client_id"),
    };
    let (user, url) = user.zip(url).ok_or_else(|| Code::SettingMissing.with("key", key))?;
    Ok(format!("{user}@{}", url.host_str().unwrap_or_default()))
}
