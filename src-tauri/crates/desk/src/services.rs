//! Builds each service from the settings. Nothing below the desk reads those.

use std::path::{Path, PathBuf};
use std::time::Duration;

use jiff::ZonedDateTime;
use petschaft_archive::{Archive, Shelf};
use petschaft_card::{Card, Module};
use petschaft_common::{Code, Result, program, text_file};
use petschaft_deed::{Inspector, Look, Mender, Stationery, Task, Templates, VeraPdf};
use petschaft_net::Client;
use petschaft_net::caa::Policy;
use petschaft_pki::Certificate;
use petschaft_register::Book;
use petschaft_signer::{Account, Choice, Habits, Timestamps, Wanted};
use petschaft_upreg::{Function, Upreg};
use petschaft_verify::{Anchors, ListSource, Setup, Verifier};
use url::Url;

use crate::secrets::{self, Secret};
use crate::settings::Settings;
use crate::{Desk, Home};

/// The folder of working copies, within the home.
const WORK: &str = "work";

impl Desk {
    /// Without `online`, it fetches nothing.
    pub fn verifier(&self, online: bool) -> Result<Verifier> {
        let Settings { trust, network, upreg, timestamp, .. } = &self.settings;
        Ok(Verifier::new(Setup {
            anchors: Anchors {
                roots: certificates(&self.home, &trust.roots)?,
                seal_roots: certificates(&self.home, &trust.seal_roots)?,
                seal_name: self.has_seal_name.then(|| trust.seal_name.clone()),
                cantonal_seals: certificates(&self.home, &trust.cantonal_seals)?,
            },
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

    pub fn templates(&self) -> Templates {
        Templates(self.home.path().join("templates"))
    }

    pub(crate) fn list_source(&self) -> ListSource {
        let trust = &self.settings.trust;
        ListSource { url: trust.trusted_list_url.clone(), signers: trust.trusted_list_signers.clone() }
    }

    /// With the books of all signers at the profile's host.
    pub(crate) fn archive(&self) -> Result<Archive<'_>> {
        let register = &self.settings.register;
        Ok(Archive {
            database: self.database()?,
            shelf: Shelf {
                home: self.home.path().to_owned(),
                copies: self.home.resolve(&register.folder),
                keeps_copies: register.copies,
            },
            book: Book::all_at(self.settings.upreg.host()),
            language: self.language,
            now: ZonedDateTime::now(),
        })
    }

    /// `card` is the certificate that would sign.
    pub(crate) fn inspector(&self, task: Task, card: Option<&Choice>) -> Result<Inspector> {
        let documents = &self.settings.documents;
        let verapdf = |name: &String| VeraPdf { program: self.locate(name), work: self.home.path().join(WORK) };
        Ok(Inspector {
            task,
            verifier: self.verifier(true)?,
            mender: self.mender(),
            verapdf: documents.verapdf.as_ref().map(verapdf),
            verbal_page: documents.verbal_page,
            large_mb: documents.large_mb,
            card: card.map(|choice| choice.certificate().clone()),
            holder: self.expected_holder(),
        })
    }

    pub(crate) fn mender(&self) -> Mender {
        Mender { work: self.home.path().join(WORK), ghostscript: self.ghostscript(), libreoffice: self.libreoffice() }
    }

    pub(crate) fn stationery(&self) -> Stationery {
        let Settings { notary, signature, .. } = &self.settings;
        Stationery {
            templates: self.templates(),
            language: self.language,
            name: notary.name.clone(),
            place: notary.place.clone(),
            canton: notary.canton.clone(),
            look: Look {
                is_default: signature.visible,
                picture: signature.picture.as_ref().map(|path| self.home.resolve(path)),
                corner_mm: (signature.left_mm, signature.top_mm),
            },
        }
    }

    pub(crate) fn choose_card(&self) -> Result<Choice> {
        self.choose_among(&self.cards.list()?)
    }

    pub(crate) fn choose_among(&self, cards: &[Card]) -> Result<Choice> {
        let card = &self.settings.card;
        Choice::among(cards, &Wanted { token: card.token.as_deref(), certificate: card.certificate.as_deref() })
    }

    pub(crate) fn habits(&self) -> Habits {
        let card = &self.settings.card;
        Habits {
            signature_pin: card.signature_pin,
            patience: Duration::from_secs(card.wait_seconds.into()),
            notes: self.home.path().join("cards"),
        }
    }

    pub(crate) fn timestamps(&self) -> Result<Timestamps> {
        let settings = &self.settings.timestamp;
        let account = |url: &Url, user: &Option<String>, secret: Secret| -> Result<Account> {
            let login = match user {
                Some(user) => Some((user.clone(), secrets::read(self, secret)?)),
                None => None,
            };
            Ok(Account { url: url.clone(), login })
        };
        let url = settings.url.as_ref().ok_or_else(|| Code::SettingMissing.with("key", "timestamp.url"))?;
        let first = account(url, &settings.user, Secret::Timestamp)?;
        let fallback = settings.fallback_url.as_ref();
        let fallback =
            fallback.map(|url| account(url, &settings.fallback_user, Secret::TimestampFallback)).transpose()?;
        Ok(Timestamps::new(self.http.clone(), first, fallback, settings.per_minute))
    }

    pub(crate) fn upreg(&self) -> Result<Upreg> {
        let upreg = &self.settings.upreg;
        let client = Upreg::new(self.checked_client()?, upreg.url.clone());
        Ok(client.with_seal_deadline(Duration::from_secs(upreg.seal_seconds.into())))
    }

    pub(crate) fn checked_client(&self) -> Result<Client> {
        let upreg = &self.settings.upreg;
        let policy = Policy {
            host: upreg.host().to_owned(),
            domain: upreg.caa_domain.clone(),
            issuers: upreg.caa_issuers.clone(),
        };
        Ok(self.network.checked_client(policy)?)
    }

    pub(crate) fn function(&self) -> Result<Function> {
        let notary = &self.settings.notary;
        let canton = notary.canton.clone().ok_or_else(|| Code::SettingMissing.with("key", "notary.canton"))?;
        Ok(Function { canton, domain: notary.domain.clone() })
    }

    pub(crate) fn ghostscript(&self) -> Option<PathBuf> {
        if let Some(name) = &self.settings.documents.ghostscript {
            return Some(self.locate(name)).filter(|path| path.is_file());
        }
        // A program started from the desktop has a short PATH, and Windows' installer does not extend it.
        let versions =
            std::env::var_os("ProgramFiles").and_then(|folder| Path::new(&folder).join("gs").read_dir().ok());
        let windows =
            versions.into_iter().flatten().flatten().map(|version| version.path().join("bin").join("gswin64c.exe"));
        let mut usual = windows.chain(["/opt/homebrew/bin/gs", "/usr/local/bin/gs"].map(PathBuf::from));
        program::on_path(if cfg!(windows) { "gswin64c" } else { "gs" }).or_else(|| usual.find(|path| path.is_file()))
    }

    fn libreoffice(&self) -> Option<PathBuf> {
        if let Some(name) = &self.settings.documents.libreoffice {
            return Some(self.locate(name)).filter(|path| path.is_file());
        }
        // On Windows it is `soffice.com` that waits until the work is done.
        let windows =
            std::env::var_os("ProgramFiles").map(|folder| Path::new(&folder).join(r"LibreOffice\program\soffice.com"));
        let mut usual =
            windows.into_iter().chain([PathBuf::from("/Applications/LibreOffice.app/Contents/MacOS/soffice")]);
        usual
            .find(|path| path.is_file())
            .or_else(|| program::on_path("soffice"))
            .or_else(|| program::on_path("libreoffice"))
    }

    /// A bare name is looked for on the PATH.
    fn locate(&self, name: &str) -> PathBuf {
        let on_path = if name.contains(['/', '\\']) { None } else { program::on_path(name) };
        on_path.unwrap_or_else(|| self.home.resolve(name))
    }
}

pub(crate) fn certificates(home: &Home, paths: &[String]) -> Result<Vec<Certificate>> {
    let mut certificates = Vec::new();
    for path in paths.iter().map(|path| home.resolve(path)) {
        let unusable = || Code::CertificateFile.with("path", path.as_path());
        let bytes = text_file::read_bytes(&path).map_err(|_| unusable())?;
        certificates.extend(Certificate::parse_all(&bytes).map_err(|_| unusable())?);
    }
    Ok(certificates)
}

pub(crate) fn modules(home: &Home, settings: &Settings) -> Vec<Module> {
    let card = &settings.card;
    let paths = card.module.as_ref().map_or_else(petschaft_card::installed_modules, |path| vec![home.resolve(path)]);
    paths.into_iter().map(|path| Module { path, environment: card.environment.clone().into_iter().collect() }).collect()
}
