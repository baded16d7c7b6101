//! What every task starts from: the home folder, its settings, and the services that they name.

use std::sync::{Arc, Mutex, OnceLock};
use std::time::Duration;

use petschaft_card::{Cards, Module, Pkcs11Cards};
use petschaft_net::caa::Policy;
use petschaft_net::{Client, Network};
use petschaft_pki::Certificate;
use petschaft_register::Database;
use petschaft_upreg::{Function, Upreg};
use petschaft_verify::{ListSigner, ListSource, Setup, Verifier, VerifyLine};
use secrecy::SecretString;

use crate::home::DATABASE;
use crate::secrets::Secret;
use crate::settings::{Change, Loaded, Settings};
use crate::{Code, Home, Language, Notice, Problem, Result, text_file};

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
    database: OnceLock<Database>,
}

impl Desk {
    /// `language` overrides the settings'.
    pub fn open(home: Home, profile: Option<String>, language: Option<Language>) -> Result<Self> {
        let Loaded { settings, warnings, profiles } = Settings::load(&home, profile.as_deref())?;
        let tls_roots = read_certificates(&home, &settings.network.tls_roots)?;
        let network = Network::new(petschaft_net::Options {
            dns: settings.network.name_servers()?,
            tls_roots: tls_roots.iter().map(|root| root.der().to_vec()).collect(),
            proxy: settings.network.proxy()?,
            per_host: settings.network.requests_per_host as usize,
            deadline: Duration::from_secs(settings.network.timeout_seconds.into()),
        });
        Ok(Self {
            language: language.or(settings.language).unwrap_or_else(Language::of_system),
            cards: Arc::new(Pkcs11Cards::new(modules(&home, &settings))),
            http: network.client()?,
            secrets: Vec::new(),
            ra_token: Mutex::default(),
            database: OnceLock::new(),
            home,
            settings,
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

    pub fn say(&self, problem: &Problem) -> Notice {
        self.language.say(problem)
    }

    /// Without `online`, it fetches nothing.
    pub fn verifier(&self, online: bool) -> Result<Verifier> {
        let Settings { trust, network, upreg, timestamp, .. } = &self.settings;
        Ok(Verifier::new(Setup {
            roots: read_certificates(&self.home, &trust.roots)?,
            cantonal_seals: read_certificates(&self.home, &trust.cantonal_seals)?,
            seal_name: trust.seal_name.clone(),
            list: trust.trusted_list.then(|| self.list_source()),
            allows_unqualified_timestamps: timestamp.allow_unqualified,
            cache: self.home.path().join("cache"),
            online,
            network: self.network.clone(),
            http: self.http.clone(),
            deadline: Duration::from_secs(network.timeout_seconds.into()),
            upreg: upreg.url.clone(),
            has_own_dns: !network.dns.is_empty(),
        }))
    }

    /// Verifies files side by side, with the evidence that the register keeps, and reports them in order.
    pub fn verify_all(
        &self,
        verifier: &Verifier,
        inputs: &[crate::inputs::Input],
        report: impl FnMut(VerifyLine) + Send,
    ) {
        crate::batch::for_each_in_order(
            inputs,
            |input| verifier.verify_input(input, |hash| self.kept_evidence(hash), self.language),
            report,
        );
    }

    /// Downloads the trusted list, to show who signed it.
    pub fn list_signer(&self) -> Result<ListSigner> {
        self.list_source().signer(&self.http)
    }

    /// Adds a signer of the trusted list to the settings. It counts from the next [`Desk::open`].
    pub fn confirm_list_signer(&self, fingerprint: &str) -> Result<()> {
        let signers = [&self.settings.trust.trusted_list_signers[..], &[fingerprint.to_owned()]].concat();
        let change =
            Change { key: "trust.trusted_list_signers".into(), value: Some(toml::Value::from(signers).to_string()) };
        Settings::change(&self.home, self.profile.as_deref(), &[change])
    }

    fn list_source(&self) -> ListSource {
        let trust = &self.settings.trust;
        ListSource { url: trust.trusted_list_url.clone(), signers: trust.trusted_list_signers.clone() }
    }

    pub(crate) fn database(&self) -> Result<&Database> {
        if let Some(database) = self.database.get() {
            return Ok(database);
        }
        // Closing any handle on the file would release SQLite's locks, so it is touched only to make it.
        let path = self.home.path().join(DATABASE);
        if !path.exists() {
            self.home.private_file(DATABASE)?;
        }
        let database = Database::open(&path)?;
        Ok(self.database.get_or_init(|| database))
    }

    /// None if nothing was ever stored here: reading must not make a home folder.
    pub(crate) fn existing_database(&self) -> Result<Option<&Database>> {
        self.home.path().join(DATABASE).exists().then(|| self.database()).transpose()
    }

    pub(crate) fn upreg(&self) -> Result<Upreg> {
        Ok(Upreg::new(self.checked_client()?, self.settings.upreg.url.clone()))
    }

    pub(crate) fn checked_client(&self) -> Result<Client> {
        let upreg = &self.settings.upreg;
        let policy = Policy {
            host: self.upreg_host().to_owned(),
            domain: upreg.caa_domain.clone(),
            issuers: upreg.caa_issuers.clone(),
        };
        Ok(self.network.checked_client(policy)?)
    }

    pub(crate) fn upreg_host(&self) -> &str {
        self.settings.upreg.url.host_str().unwrap_or_default()
    }

    pub(crate) fn function(&self) -> Result<Function> {
        let canton =
            self.settings.notary.canton.clone().ok_or_else(|| Code::SettingMissing.with("key", "notary.canton"))?;
        Ok(Function { canton, domain: self.settings.notary.domain.clone() })
    }
}

pub(crate) fn read_certificates(home: &Home, paths: &[String]) -> Result<Vec<Certificate>> {
    let mut certificates = Vec::new();
    for path in paths.iter().map(|path| home.resolve(path)) {
        let unusable = || Code::CertificateFile.with("path", path.as_path());
        certificates.extend(
            Certificate::parse_all(&text_file::read_bytes(&path).map_err(|_| unusable())?).map_err(|_| unusable())?,
        );
    }
    Ok(certificates)
}

pub(crate) fn modules(home: &Home, settings: &Settings) -> Vec<Module> {
    let paths =
        settings.card.module.as_ref().map_or_else(petschaft_card::installed_modules, |path| vec![home.resolve(path)]);
    paths
        .into_iter()
        .map(|path| Module { path, environment: settings.card.environment.clone().into_iter().collect() })
        .collect()
}
