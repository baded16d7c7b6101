//! Builds the remote signing service that the settings name, and knows whose name it signs in.

use std::time::Duration;

use petschaft_common::{Code, Control, Problem, Result};
use petschaft_net::Client;
use petschaft_pki::Certificate;
use petschaft_signer::Holder;
use petschaft_signer::names::{Likeness, likeness, without_titles};
use petschaft_signer::remote::csc::{self, Csc};
use petschaft_signer::remote::swisscom::{self, Swisscom};
use petschaft_signer::remote::{ClientKey, Line, Service};

use crate::Desk;
use crate::secrets::{self, Secret};
use crate::settings::SignerKind;
use crate::signer::Holders;

/// For each account, the name in its last certificate. It is no part of the cache, since its loss can cost a signature.
const HOLDERS: &str = "service-holders.json";

impl Desk {
    /// For settings that name a service. A CSC service may have the person log in.
    pub(crate) fn service<'a>(
        &self,
        holder: Box<dyn Holder + 'a>,
        control: &'a Control,
    ) -> Result<Box<dyn Service + 'a>> {
        if self.settings.signer.kind == SignerKind::Csc {
            return Ok(Box::new(Csc::connect(self.csc_account()?, self.line(self.http.clone(), holder, control))?));
        }
        let (account, (http, _)) = (self.swisscom_account()?, self.client_key()?);
        Ok(Box::new(Swisscom::new(account, self.line(http, holder, control))))
    }

    pub(crate) fn line<'a>(&self, http: Client, holder: Box<dyn Holder + 'a>, control: &'a Control) -> Line<'a> {
        Line::new(
            http,
            holder,
            control,
            Duration::from_secs(self.settings.signer.approval_seconds.into()),
            self.language,
        )
    }

    /// The first setting that the service needs and lacks.
    pub(crate) fn require_service_settings(&self) -> Result<()> {
        let (settings, swisscom) = (&self.settings, &self.settings.swisscom);
        let needed = match settings.signer.kind {
            SignerKind::Card => vec![],
            SignerKind::Csc => vec![("csc.url", settings.csc.url.is_some())],
            SignerKind::Swisscom => vec![
                ("notary.name", settings.notary.name.is_some()),
                ("swisscom.msisdn", swisscom.msisdn.is_some()),
                ("swisscom.client_id", swisscom.client_id.is_some()),
                ("swisscom.certificate", swisscom.certificate.is_some()),
            ],
        };
        needed.into_iter().find(|(_, is_set)| !is_set).map_or(Ok(()), |(key, _)| Err(missing(key)))
    }

    pub(crate) fn csc_account(&self) -> Result<csc::Account> {
        let csc = &self.settings.csc;
        let url = csc.url.clone().ok_or_else(|| missing("csc.url"))?;
        let mut app = None;
        if let Some(client_id) = csc.client_id.clone() {
            let client_secret = match secrets::read(self, Secret::CscSecret) {
                Err(_) if csc.account.is_none() => None,
                secret => Some(secret?),
            };
            app = Some(csc::App { client_id, client_secret, port: csc.redirect_port, account: csc.account.clone() });
        }
        // A token that was stored once must not stand in the way of the login.
        let token = match app {
            Some(_) => secrets::given(self, Secret::CscToken),
            None => secrets::read(self, Secret::CscToken).ok(),
        };
        Ok(csc::Account { url, credential: csc.credential.clone(), token, app })
    }

    /// A client that shows the office's certificate to Swisscom, and that certificate.
    pub(crate) fn client_key(&self) -> Result<(Client, Certificate)> {
        let swisscom = &self.settings.swisscom;
        let certificate =
            self.home.resolve(swisscom.certificate.as_ref().ok_or_else(|| missing("swisscom.certificate"))?);
        let key = swisscom.key.as_ref().map(|path| self.home.resolve(path));
        let password = || secrets::read(self, Secret::SwisscomPassword);
        ClientKey { certificate: &certificate, key: key.as_deref(), password: &password }.open(&self.network)
    }

    fn swisscom_account(&self) -> Result<swisscom::Account> {
        self.require_service_settings()?;
        let swisscom = &self.settings.swisscom;
        let client_secret = secrets::read(self, Secret::SwisscomSecret)?;
        Ok(swisscom::Account {
            url: swisscom.url.clone(),
            client_id: swisscom.client_id.clone().unwrap_or_default(),
            token_key: secrets::read(self, Secret::SwisscomTokenKey).unwrap_or_else(|_| client_secret.clone()),
            client_secret,
            msisdn: swisscom.number()?.unwrap_or_default(),
            credential: swisscom.credential.clone(),
            domains: swisscom.domains.clone(),
            per_approval: swisscom.per_approval as usize,
        })
    }

    /// The name that the service's certificate is likely to bear, without asking it. None if a card signs.
    pub(crate) fn expected_holder(&self) -> Option<String> {
        let (remembered, name) = (self.last_holder(), self.settings.notary.name.as_ref());
        let remembered = remembered.filter(|holder| self.require_own(holder).is_ok());
        if self.settings.signer.kind != SignerKind::Swisscom || remembered.is_some() {
            return remembered;
        }
        // She may have signed with a card before. A name that is merely alike could be a relative's.
        let (guess, mut known) = (without_titles(name?), self.books_like_hers(Likeness::Same));
        Some(if known.contains(&guess) { guess } else { known.pop().unwrap_or(guess) })
    }

    /// Whether signatures that are ordered under the `expected` name could turn out to be of no use.
    pub(crate) fn is_holder_in_doubt(&self, expected: &str) -> bool {
        match self.last_holder() {
            Some(holder) => holder != expected,
            None => self.books_like_hers(Likeness::Partial).iter().any(|signer| signer != expected),
        }
    }

    fn last_holder(&self) -> Option<String> {
        Holders::read(self, HOLDERS).names.remove(&self.account_name()?)
    }

    /// The signers in the register whose names are at least so like the notary's.
    fn books_like_hers(&self, least: Likeness) -> Vec<String> {
        let name = self.settings.notary.name.as_deref().unwrap_or_default();
        let books = self.existing_database().ok().flatten().and_then(|database| database.books().ok());
        books.into_iter().flatten().map(|book| book.signer).filter(|signer| likeness(name, signer) >= least).collect()
    }

    pub(crate) fn remember_holder(&self, holder: &str) {
        if let Some(account) = self.account_name() {
            Holders::read(self, HOLDERS).note(account, holder);
        }
    }

    /// Fails if the Verbal page would name another person than the certificate.
    pub(crate) fn require_own(&self, holder: &str) -> Result<()> {
        match &self.settings.notary.name {
            Some(name) if name != holder && likeness(name, holder) == Likeness::Other => {
                Err(Code::SignerOtherPerson.with("holder", holder).with("name", name))
            }
            _ => Ok(()),
        }
    }

    /// All settings that say who signs.
    fn account_name(&self) -> Option<String> {
        let (settings, csc) = (&self.settings, &self.settings.csc);
        let account = match settings.signer.kind {
            SignerKind::Card => return None,
            SignerKind::Csc => serde_json::json!([csc.url, csc.credential, settings.notary.name]),
            SignerKind::Swisscom => serde_json::json!([settings.swisscom.url, settings.swisscom.number().ok()]),
        };
        Some(account.to_string())
    }
}

fn missing(key: &str) -> Problem {
    Code::SettingMissing.with("key", key)
}
