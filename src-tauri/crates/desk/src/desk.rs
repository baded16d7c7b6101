//! What every task starts from: the home folder, its settings, and what they keep open.

use std::sync::{Arc, Mutex, OnceLock};
use std::time::Duration;

use petschaft_card::{Cards, Pkcs11Cards};
use petschaft_common::{Code, Language, Notice, Problem, Result, platform};
use petschaft_net::{Client, Network};
use petschaft_register::{Database, FILE_NAME};
use secrecy::SecretString;

use crate::secrets::Secret;
use crate::settings::{Loaded, Settings};
use crate::{Home, services};

pub struct Desk {
    pub home: Home,
    pub settings: Settings,
    pub language: Language,
    /// About the settings, such as unknown keys.
    pub warnings: Vec<Problem>,
    pub profile: Option<String>,
    pub profiles: Vec<String>,
    pub(crate) cards: Arc<dyn Cards>,
    pub(crate) network: Network,
    pub(crate) http: Client,
    /// Secrets that are held in memory only.
    pub(crate) secrets: Vec<(Secret, SecretString)>,
    pub(crate) ra_token: Mutex<Option<petschaft_ra::Token>>,
    /// Whether a file sets `trust.seal_name`.
    pub(crate) has_seal_name: bool,
    /// UPReg's host in the settings without a profile.
    base_host: String,
    database: OnceLock<Database>,
}

impl Desk {
    /// `language` overrides the settings'.
    pub fn open(home: Home, profile: Option<String>, language: Option<Language>) -> Result<Self> {
        let Loaded { settings, mut warnings, profiles, has_seal_name } = Settings::load(&home, profile.as_deref())?;
        warnings.extend(platform::is_on_share(home.path()).then(|| Code::HomeOnShare.with("path", home.path())));
        // A profile can mend what is wrong without it.
        let base = profile.as_ref().and_then(|_| Settings::load(&home, None).ok()).map(|loaded| loaded.settings);
        let tls_roots = services::certificates(&home, &settings.network.tls_roots)?;
        let network = Network::new(petschaft_net::Options {
            dns: settings.network.name_servers()?,
            tls_roots: tls_roots.iter().map(|root| root.der().to_vec()).collect(),
            proxy: settings.network.proxy()?,
            per_host: settings.network.requests_per_host as usize,
            deadline: Duration::from_secs(settings.network.timeout_seconds.into()),
        });
        Ok(Self {
            language: language.or(settings.language).unwrap_or_else(Language::of_system),
            base_host: base.as_ref().unwrap_or(&settings).upreg.host().to_owned(),
            cards: Arc::new(Pkcs11Cards::new(services::modules(&home, &settings))),
            http: network.client()?,
            secrets: Vec::new(),
            ra_token: Mutex::default(),
            database: OnceLock::new(),
            home,
            settings,
            has_seal_name,
            warnings,
            profile,
            profiles,
            network,
        })
    }

    /// With these cards in place of those that the PKCS#11 modules see.
    pub fn with_cards(self, cards: Arc<dyn Cards>) -> Self {
        Self { cards, ..self }
    }

    /// With a secret that is known without the keyring, such as the sandbox's.
    pub fn with_secret(mut self, secret: Secret, value: SecretString) -> Self {
        self.secrets.push((secret, value));
        self
    }

    pub fn say(&self, problem: &Problem) -> Notice {
        self.language.say(problem)
    }

    pub(crate) fn database(&self) -> Result<&Database> {
        if let Some(database) = self.database.get() {
            return Ok(database);
        }
        // Closing any handle on the file would release SQLite's locks, so it is touched only to make it.
        let path = self.home.path().join(FILE_NAME);
        if !path.exists() {
            self.home.private_file(FILE_NAME)?;
        }
        let database = Database::open(&platform::for_system(&path), self.home.path(), &self.base_host)?;
        Ok(self.database.get_or_init(|| database))
    }

    /// None if nothing was ever stored here: reading must not make a home folder.
    pub(crate) fn existing_database(&self) -> Result<Option<&Database>> {
        self.home.path().join(FILE_NAME).exists().then(|| self.database()).transpose()
    }
}
