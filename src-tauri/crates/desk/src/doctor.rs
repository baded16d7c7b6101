//! Tests each thing that sealing depends on, and names the remedy. The results hold no secret and no document's name.

use jiff::Timestamp;
use petschaft_net::Proxy;
use petschaft_pki::Hash;
use petschaft_pki::timestamp::Token;
use petschaft_upreg::{Error, Upreg};

use crate::batch::Control;
use crate::settings::Auth;
use crate::timestamps::Timestamps;
use crate::verify::Verdict;
use crate::{Code, Desk, Notice, Problem, Result};

views! {
    /// A line of `doctor`.
    pub struct Diagnosis {
        /// Such as `card` or `caa`.
        pub check: String,
        pub title: String,
        pub state: Health,
        pub code: String,
        pub message: String,
    }

    #[derive(Copy, Eq)]
    #[serde(rename_all = "lowercase")]
    pub enum Health { Ok, Warning, Failed, Skipped }
}

type Finding = (Health, Problem);

const CLOCK_TOLERANCE_SECONDS: u64 = 120;
/// The context root that the predecessor's interface had.
const KNOWN_ROOT: &str = "/proof";

impl Desk {
    pub fn diagnose(&self, mut report: impl FnMut(Diagnosis)) {
        let mut tell = |check: &str, finding: Result<Finding>| {
            let (state, problem) = finding.unwrap_or_else(|problem| (Health::Failed, problem));
            let Notice { code, message } = self.say(&problem);
            report(Diagnosis {
                check: check.to_owned(),
                title: self.language.word(&format!("check-{check}")),
                state,
                code,
                message,
            });
        };
        // Whoever seals files that were signed elsewhere needs neither card nor timestamps.
        let is_optional = self.settings.upreg.auth == Auth::Webauthn;
        let optional = |finding: Result<Finding>| {
            finding.or_else(|problem| if is_optional { Ok((Health::Warning, problem)) } else { Err(problem) })
        };
        tell("settings", self.diagnose_settings());
        tell("modules", optional(self.diagnose_modules()));
        tell("card", optional(self.diagnose_card()));
        tell("proxy", self.diagnose_proxy());
        tell("dns", self.diagnose_dns());
        let ping = self.upreg().map(|upreg| upreg.ping());
        let (tls, caa) = self.diagnose_identity(&ping);
        tell("tls", tls);
        tell("caa", caa);
        let is_reachable = matches!(ping, Ok(Ok(())));
        tell("ping", ping.and_then(|ping| self.diagnose_ping(ping)));
        tell("list", if is_reachable { self.diagnose_list() } else { Ok(skipped()) });
        let time = self.timestamp_time();
        tell("timestamp", optional(time.clone().map(|time| (Health::Ok, Code::DoctorTimestamp.with("time", time)))));
        tell("clock", Ok(time.map_or_else(|_| skipped(), diagnose_clock)));
        tell("trust", self.diagnose_trust());
        let ghostscript = self.ghostscript().map(|path| (Health::Ok, Code::DoctorFound.detail(path.display())));
        tell("ghostscript", Ok(ghostscript.unwrap_or((Health::Warning, Code::GhostscriptMissing.into()))));
    }

    fn diagnose_settings(&self) -> Result<Finding> {
        let function = self.function()?;
        Ok(or_fine(
            self.warnings.first().cloned(),
            Code::DoctorFound.detail(format!("{}, {}", function.canton, function.domain)),
        ))
    }

    fn diagnose_modules(&self) -> Result<Finding> {
        self.cards.list()?;
        let paths: Vec<String> = crate::desk::modules(&self.home, &self.settings)
            .iter()
            .map(|module| module.path.display().to_string())
            .collect();
        Ok((Health::Ok, Code::DoctorFound.detail(if paths.is_empty() { "–".to_owned() } else { paths.join(", ") })))
    }

    fn diagnose_card(&self) -> Result<Finding> {
        let choice = self.choose_card()?;
        let certificate = choice.certificate();
        let findings = self.verifier(true)?.standing_now(certificate, choice.pool()).findings;
        findings.first(Verdict::Invalid).cloned().map_or(Ok(()), Err)?;
        let fine = Code::DoctorCard
            .with("name", certificate.holder())
            .with("date", crate::messages::swiss_date(certificate.not_after()));
        Ok(or_fine(choice.warnings().into_iter().next().or(findings.first(Verdict::Indeterminate).cloned()), fine))
    }

    fn diagnose_proxy(&self) -> Result<Finding> {
        let from_environment =
            ["https_proxy", "HTTPS_PROXY", "all_proxy", "ALL_PROXY"].iter().find_map(|name| std::env::var(name).ok());
        let without_password = |url: &str| url.rsplit('@').next().unwrap_or_default().to_owned();
        Ok((
            Health::Ok,
            match (self.settings.network.proxy()?, from_environment) {
                (Proxy::Through(url), _) => Code::DoctorProxy.detail(without_password(url.as_str())),
                (Proxy::System, Some(url)) => Code::DoctorProxy.detail(without_password(&url)),
                (Proxy::System, None) => Code::DoctorSystemProxy.into(),
                (Proxy::Direct, _) => Code::DoctorNoProxy.into(),
            },
        ))
    }

    fn diagnose_dns(&self) -> Result<Finding> {
        let host = self.upreg_host();
        if self.settings.upreg.url.domain().is_none() {
            return Ok(skipped());
        }
        let addresses: Vec<String> = self.network.addresses(host)?.iter().map(ToString::to_string).collect();
        Ok((Health::Ok, Code::DoctorFound.detail(format!("{host} → {}", addresses.join(", ")))))
    }

    /// Both are decided within the ping's handshake, TLS first.
    fn diagnose_identity(&self, ping: &Result<std::result::Result<(), Error>>) -> (Result<Finding>, Result<Finding>) {
        use petschaft_net::Error::{Caa, CommonName, Tls};
        let tls = Ok((Health::Ok, Code::DoctorTls.with("host", self.upreg_host())));
        match ping {
            Ok(Err(Error::Network(error @ Caa(_)))) => (tls, Err(error.clone().into())),
            Ok(Err(Error::Network(error @ (Tls { .. } | CommonName { .. })))) => {
                (Err(error.clone().into()), Ok(skipped()))
            }
            Ok(Err(Error::Network(error))) if !error.may_have_been_sent() => (Ok(skipped()), Ok(skipped())),
            Err(_) => (Ok(skipped()), Ok(skipped())),
            Ok(_) => {
                let records = self.network.caa(&self.settings.upreg.caa_domain).unwrap_or_default();
                (
                    tls,
                    Ok((
                        Health::Ok,
                        Code::DoctorCaa.detail(records.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")),
                    )),
                )
            }
        }
    }

    /// Tries the other context root too, and says which one answers.
    fn diagnose_ping(&self, ping: std::result::Result<(), Error>) -> Result<Finding> {
        let url = &self.settings.upreg.url;
        let error = match ping {
            Ok(()) => return Ok((Health::Ok, Code::DoctorPing.detail(url))),
            Err(Error::Network(error)) if !error.may_have_been_sent() => return Err(error.into()),
            Err(error) => error,
        };
        let client = self.checked_client()?;
        let others = ["/", KNOWN_ROOT].into_iter().filter_map(|root| url.join(root).ok());
        let answering =
            others.filter(|other| other != url).find(|other| Upreg::new(client.clone(), other.clone()).ping().is_ok());
        Err(answering.map_or(error.into(), |other| Code::DoctorOtherRoot.detail(other)))
    }

    fn diagnose_list(&self) -> Result<Finding> {
        let (Ok(function), (list, stale)) = (self.function(), self.canton_list()?) else { return Ok(skipped()) };
        for (key, value, entries) in
            [("notary.canton", &function.canton, &list.cantons), ("notary.domain", &function.domain, &list.domains)]
        {
            let allowed: Vec<&str> = entries.iter().map(|entry| entry.value.as_str()).collect();
            if !allowed.contains(&value.as_str()) {
                return Err(Code::SettingInvalid.with("key", key).with("allowed", allowed.join(", ")));
            }
        }
        Ok(or_fine(stale, Code::DoctorList.into()))
    }

    fn timestamp_time(&self) -> Result<Timestamp> {
        let token =
            Timestamps::new(self)?.token(Hash::Sha256, &Hash::Sha256.of(b"petschaft doctor"), &Control::default())?;
        Token::parse(&token).map(|token| token.time).map_err(|error| Code::TimestampBroken.detail(error))
    }

    fn diagnose_trust(&self) -> Result<Finding> {
        let fine = if self.settings.trust.trusted_list { Code::DoctorTrust } else { Code::DoctorOwnRoots };
        Ok(or_fine(self.verifier(true)?.warnings().first().cloned(), fine.into()))
    }
}

fn diagnose_clock(time: Timestamp) -> Finding {
    let off = time.as_second().abs_diff(Timestamp::now().as_second());
    or_fine(
        (off > CLOCK_TOLERANCE_SECONDS).then(|| Code::ClockWrong.with("count", (off / 60) as usize)),
        Code::DoctorClock.into(),
    )
}

fn or_fine(warning: Option<Problem>, fine: Problem) -> Finding {
    warning.map_or((Health::Ok, fine), |warning| (Health::Warning, warning))
}

fn skipped() -> Finding {
    (Health::Skipped, Code::DoctorSkipped.into())
}
