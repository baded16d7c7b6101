//! Reads the machine's settings, the user's over them, and a profile over both.

use std::net::{IpAddr, SocketAddr};
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use petschaft_common::{Code, Language, Problem, Result, text_file};
use petschaft_net::{Proxy, is_private_way};
use petschaft_signer::remote::csc::Version;
use serde_json::Value as Json;
use toml::{Table, Value};

use super::{Network, Settings, Swisscom, notepad};
use crate::Home;

pub struct Loaded {
    pub settings: Settings,
    pub warnings: Vec<Problem>,
    /// The names of all profiles.
    pub profiles: Vec<String>,
    /// Whether a file sets `trust.seal_name`, be it to the default.
    pub has_seal_name: bool,
}

/// Every setting with its default, which is null where there is none.
static DEFAULTS: LazyLock<Json> = LazyLock::new(|| serde_json::to_value(Settings::default()).unwrap_or_default());

/// The office's settings file, which an administrator keeps.
pub fn machine_file() -> PathBuf {
    std::env::var_os("PETSCHAFT_MACHINE_CONFIG").map(PathBuf::from).unwrap_or_else(|| match std::env::consts::OS {
        "windows" => Path::new(&std::env::var_os("ProgramData").unwrap_or(r"C:\ProgramData".into()))
            .join(r"Petschaft\config.toml"),
        "macos" => "/Library/Application Support/Petschaft/config.toml".into(),
        _ => "/etc/petschaft/config.toml".into(),
    })
}

impl Settings {
    pub fn load(home: &Home, profile: Option<&str>) -> Result<Loaded> {
        Self::load_with(home, &read(&home.settings_file())?, profile)
    }

    /// The dotted names of all settings.
    pub fn keys() -> Vec<String> {
        let keys = entries(&DEFAULTS).flat_map(|(name, value)| match value {
            Json::Object(section) => section.keys().map(|key| format!("{name}.{key}")).collect(),
            _ => vec![name.clone()],
        });
        keys.collect()
    }

    /// The value in force. A proxy's password is left out.
    pub fn get(&self, key: &str) -> Result<Json> {
        known(key)?;
        let mut shown = self.clone();
        shown.network.proxy = self.network.proxy_without_password();
        Ok(serde_json::to_value(shown).unwrap_or_default().pointer(&pointer(key)).cloned().unwrap_or_default())
    }

    /// With `user` in place of the user's file.
    pub(super) fn load_with(home: &Home, user: &str, profile: Option<&str>) -> Result<Loaded> {
        let mut table = parse(&machine_file(), &read(&machine_file())?)?;
        merge(&mut table, parse(&home.settings_file(), user)?);
        let mut profiles =
            table.remove("profiles").and_then(|profiles| profiles.try_into::<Table>().ok()).unwrap_or_default();
        let names: Vec<String> = profiles.keys().cloned().collect();
        if let Some(name) = profile {
            let Some(Value::Table(overrides)) = profiles.remove(name) else {
                return Err(Code::ProfileUnknown.with("name", name).with("known", names.join(", ")));
            };
            merge(&mut table, overrides);
        }
        let warnings = unknown_keys(&table)
            .map(|key| Code::SettingUnknown.with("nearest", nearest(&key)).with("key", key))
            .collect();
        normalise(&mut table);
        let has_seal_name = table.get("trust").is_some_and(|trust| trust.get("seal_name").is_some());
        let settings = typed(table)?;
        validate(&settings)?;
        Ok(Loaded { settings, warnings, profiles: names, has_seal_name })
    }
}

impl Swisscom {
    /// With its country code, in digits alone.
    pub(crate) fn number(&self) -> Result<Option<String>> {
        let read = |text| petschaft_ra::typed::msisdn(text).map_err(|_| invalid("swisscom.msisdn", "+41 79 000 00 00"));
        self.msisdn.as_deref().map(read).transpose()
    }
}

impl Network {
    pub(crate) fn name_servers(&self) -> Result<Vec<SocketAddr>> {
        let parse = |text: &String| {
            text.trim().parse().or_else(|_| text.trim().parse().map(|address: IpAddr| (address, 53).into()))
        };
        self.dns
            .iter()
            .map(|text| parse(text).map_err(|_| invalid("network.dns", "192.0.2.1, 127.0.0.1:5353")))
            .collect()
    }

    pub(crate) fn proxy(&self) -> Result<Proxy> {
        let text = self.proxy.trim();
        let (scheme, rest) = text.split_once("://").unwrap_or(("http", text));
        // These would end the host's name early, as in `DOMAIN\name`.
        let escape =
            |letter: char| if "\\/?#".contains(letter) { format!("%{:02X}", letter as u8) } else { letter.into() };
        let url = match rest.rsplit_once('@') {
            Some((login, host)) => format!("{scheme}://{}@{host}", login.chars().map(escape).collect::<String>()),
            None => format!("{scheme}://{rest}"),
        };
        match (text.to_ascii_lowercase().as_str(), url.parse::<url::Url>()) {
            ("system" | "", _) => Ok(Proxy::System),
            ("none", _) => Ok(Proxy::Direct),
            (_, Ok(url)) if is_web(&url) => Ok(Proxy::Through(url)),
            _ => Err(invalid("network.proxy", "system, none, http://proxy.example:8080")),
        }
    }

    pub(crate) fn proxy_without_password(&self) -> String {
        self.proxy.rsplit_once('@').map_or_else(|| self.proxy.clone(), |(_, host)| format!("…@{host}"))
    }
}

/// The file's text; empty if there is no such file.
pub(super) fn read(path: &Path) -> Result<String> {
    match text_file::read(path) {
        Err(problem) if problem.code == Code::FileMissing => Ok(String::new()),
        text => text.map(|text| notepad::keep_backslashes(&text)),
    }
}

/// The default of a setting that exists.
pub(super) fn known(key: &str) -> Result<&'static Json> {
    DEFAULTS
        .pointer(&pointer(key))
        .filter(|_| !key.is_empty())
        .ok_or_else(|| Code::NoSuchSetting.with("key", key).with("nearest", nearest(key)))
}

pub(super) fn parse(path: &Path, text: &str) -> Result<Table> {
    text.parse().map_err(|error: toml::de::Error| {
        let before = text.as_bytes().get(..error.span().map_or(0, |span| span.start)).unwrap_or_default();
        let line = 1 + before.iter().filter(|&&byte| byte == b'\n').count();
        Code::SettingsSyntax.detail(error.message()).with("path", path).with("line", line)
    })
}

fn pointer(key: &str) -> String {
    format!("/{}", key.replace('.', "/"))
}

fn entries(object: &Json) -> impl Iterator<Item = (&String, &Json)> {
    object.as_object().into_iter().flatten()
}

fn merge(base: &mut Table, over: Table) {
    for (key, value) in over {
        match (base.get_mut(&key), value) {
            (Some(Value::Table(base)), Value::Table(over)) => merge(base, over),
            (_, value) => drop(base.insert(key, value)),
        }
    }
}

fn unknown_keys(table: &Table) -> impl Iterator<Item = String> {
    let keys = table.iter().flat_map(|(name, value)| match value {
        Value::Table(section) => section.keys().map(|key| format!("{name}.{key}")).collect(),
        _ => vec![name.clone()],
    });
    keys.filter(|key| DEFAULTS.pointer(&pointer(key)).is_none())
}

fn nearest(key: &str) -> String {
    let key = key.to_lowercase();
    // A key that lacks its section is nearest to itself within one.
    let distance = |known: &String| {
        strsim::levenshtein(&key, known)
            .min(1 + strsim::levenshtein(&key, known.rsplit('.').next().unwrap_or_default()))
    };
    Settings::keys().into_iter().min_by_key(distance).unwrap_or_default()
}

/// Takes `be` for `BE`, `WebAuthn` for `webauthn`, one value for a list of one, and an empty text for no value.
fn normalise(table: &mut Table) {
    if let Some(Value::String(text)) = table.get_mut("language") {
        *text = Language::parse(text).map_or(text.as_str(), |language| language.tag()).to_owned();
    }
    for (name, section) in table.iter_mut().filter_map(|(name, section)| Some((name, section.as_table_mut()?))) {
        section.retain(|_, value| value.as_str().is_none_or(|text| !text.trim().is_empty()));
        for (key, value) in section.iter_mut() {
            let Some(text) = value.as_str().map(str::trim) else { continue };
            *value = match (key.as_str(), &DEFAULTS[name][key]) {
                ("canton", _) => text.to_uppercase().into(),
                ("auth" | "kind" | "revision" | "signature_pin" | "domain" | "caa_domain", _) => {
                    text.to_lowercase().into()
                }
                ("verbal_page", _) if text.eq_ignore_ascii_case("last") => (-1).into(),
                ("verbal_page", _) if text.eq_ignore_ascii_case("first") => 1.into(),
                (_, Json::Array(_)) => vec![text].into(),
                _ => text.into(),
            };
        }
    }
}

fn typed(table: Table) -> Result<Settings> {
    table.try_into().map_err(|error: toml::de::Error| {
        // toml names the key on the message's last line, as in: in `upreg.auth`
        let text = error.to_string();
        let key = text.rsplit_once("in `").map_or("", |(_, key)| key.trim().trim_end_matches('`'));
        Code::SettingType.detail(error.message()).with("key", key)
    })
}

fn validate(settings: &Settings) -> Result<()> {
    let require = |holds: bool, key: &str, allowed: &str| if holds { Ok(()) } else { Err(invalid(key, allowed)) };
    let (upreg, timestamp, network) = (&settings.upreg, &settings.timestamp, &settings.network);
    let cantons = petschaft_upreg::CANTONS;
    require(
        settings.notary.canton.as_deref().is_none_or(|canton| cantons.contains(&canton)),
        "notary.canton",
        &cantons.join(", "),
    )?;
    require(upreg.url.scheme() == "https", "upreg.url", "https://…")?;
    for (key, url) in [("upreg.authenticate_url", &upreg.login_page()), ("ra.url", &settings.ra.url)] {
        require(is_private_way(url), key, "https://…, http://localhost…")?;
    }
    for (key, url) in [("timestamp.url", &timestamp.url), ("timestamp.fallback_url", &timestamp.fallback_url)] {
        require(
            url.as_ref().is_none_or(|url| is_web(url) && url.password().is_none()),
            key,
            "https://host/path, http://host/path",
        )?;
    }
    let is_service = |url: &url::Url| is_private_way(url) && Version::of(url).is_some() && url.password().is_none();
    require(settings.csc.url.as_ref().is_none_or(is_service), "csc.url", "https://…/csc/v1, https://…/csc/v2")?;
    require(settings.swisscom.url.scheme() == "https", "swisscom.url", "https://…")?;
    let is_domain = |domain: &String| domain.trim_matches('.').contains('.') && !domain.contains(['/', ':', '*', '@']);
    let domains = &settings.swisscom.domains;
    require(!domains.is_empty() && domains.iter().all(is_domain), "swisscom.domains", "swisscom.com, …")?;
    require((1..=300).contains(&settings.swisscom.per_approval), "swisscom.per_approval", "1–300")?;
    require((1..=3600).contains(&settings.signer.approval_seconds), "signer.approval_seconds", "1–3600")?;
    settings.swisscom.number()?;
    require((1..=600).contains(&upreg.login_seconds), "upreg.login_seconds", "1–600")?;
    require((1..=3600).contains(&upreg.seal_seconds), "upreg.seal_seconds", "1–3600")?;
    require(timestamp.per_minute != Some(0), "timestamp.per_minute", "1, 2, 3, …")?;
    require((1..=32).contains(&network.requests_per_host), "network.requests_per_host", "1–32")?;
    require((1..=600).contains(&network.timeout_seconds), "network.timeout_seconds", "1–600")?;
    require(settings.documents.verbal_page != 0, "documents.verbal_page", "1, 2, …, -2, -1")?;
    network.name_servers().and(network.proxy()).map(drop)
}

fn is_web(url: &url::Url) -> bool {
    matches!(url.scheme(), "http" | "https")
}

fn invalid(key: &str, allowed: &str) -> Problem {
    Code::SettingInvalid.with("key", key).with("allowed", allowed)
}
