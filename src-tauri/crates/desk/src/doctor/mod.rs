//! Tests each thing that sealing depends on, and names the remedy. The results hold no secret and no document's name.

mod proxy;
mod service;

use jiff::Timestamp;
use petschaft_common::messages::{Fact, swiss_date};
use petschaft_common::{Code, Control, Notice, Problem, Result, views};
use petschaft_pki::{Certificate, Hash};
use petschaft_signer::Timestamps;
use petschaft_upreg::Error;
use petschaft_verify::Verdict;

use crate::settings::{Change, SignerKind};
use crate::{Desk, cantons, services};

views! {
    /// A line of `doctor`.
    pub struct Diagnosis {
        /// Such as `card` or `caa`.
        pub check: String,
        pub title: String,
        pub state: Health,
        pub code: String,
        pub message: String,
        /// The setting that would mend it, for the user to accept.
        pub offer: Option<Change>,
    }

    #[derive(Copy, Eq)]
    #[serde(rename_all = "lowercase")]
    pub enum Health { Ok, Warning, Failed, Skipped }
}

type Finding = (Health, Problem);

const CLOCK_TOLERANCE_SECONDS: u64 = 120;

/// Reports each result as soon as it is known.
pub fn diagnose(desk: &Desk, mut report: impl FnMut(Diagnosis)) {
    let mut tell = |check: &str, finding: Result<Finding>| {
        let (state, problem) = finding.unwrap_or_else(|problem| (Health::Failed, problem));
        let Notice { code, message, .. } = desk.say(&problem);
        report(Diagnosis {
            check: check.to_owned(),
            title: desk.language.word(&format!("check-{check}")),
            state,
            code,
            message,
            offer: offer(&problem),
        });
    };
    // Whoever seals files that were signed elsewhere needs neither card nor timestamps.
    let kind = desk.settings.signer.kind;
    let is_optional = kind == SignerKind::Card && !desk.settings.claims();
    let optional = |finding: Result<Finding>| {
        finding.or_else(|problem| if is_optional { Ok((Health::Warning, problem)) } else { Err(problem) })
    };
    tell("settings", diagnose_settings(desk));
    if kind == SignerKind::Card {
        tell("modules", optional(diagnose_modules(desk)));
        tell("card", optional(diagnose_card(desk)));
    } else {
        tell("signer", service::diagnose(desk));
    }
    tell("proxy", proxy::diagnose(desk));
    tell("dns", diagnose_dns(desk));
    let ping = desk.upreg().map(|upreg| upreg.ping());
    let (tls, caa) = diagnose_identity(desk, &ping);
    tell("tls", tls);
    tell("caa", caa);
    let is_reachable = matches!(ping, Ok(Ok(())));
    tell("ping", ping.and_then(|ping| diagnose_ping(desk, ping)));
    tell("list", if is_reachable { diagnose_list(desk) } else { Ok(skipped()) });
    let timestamp = diagnose_timestamp(desk);
    // Swisscom's signatures bring their own timestamp.
    let is_idle = kind == SignerKind::Swisscom && desk.settings.timestamp.url.is_none();
    tell(
        "timestamp",
        if is_idle { Ok(skipped()) } else { optional(timestamp.clone().and_then(|(_, finding)| finding)) },
    );
    tell("clock", Ok(timestamp.map_or_else(|_| skipped(), |(time, _)| diagnose_clock(time))));
    tell("trust", diagnose_trust(desk));
    let ghostscript = desk.ghostscript().map(|path| (Health::Ok, Code::DoctorFound.detail(path.display())));
    tell("ghostscript", Ok(ghostscript.unwrap_or((Health::Ok, Code::GhostscriptMissing.into()))));
}

fn diagnose_settings(desk: &Desk) -> Result<Finding> {
    let function = desk.function()?;
    Ok(or_fine(
        desk.warnings.first().cloned(),
        Code::DoctorFound.detail(format!("{}, {}", function.canton, function.domain)),
    ))
}

fn diagnose_modules(desk: &Desk) -> Result<Finding> {
    desk.cards.list()?;
    let paths: Vec<String> =
        services::modules(&desk.home, &desk.settings).iter().map(|module| module.path.display().to_string()).collect();
    Ok((Health::Ok, Code::DoctorFound.detail(if paths.is_empty() { "–".to_owned() } else { paths.join(", ") })))
}

fn diagnose_card(desk: &Desk) -> Result<Finding> {
    let choice = desk.choose_card()?;
    diagnose_certificate(desk, choice.certificate(), &choice.pool(), choice.warnings())
}

/// `warnings` are those that the card or the service has.
fn diagnose_certificate(
    desk: &Desk,
    certificate: &Certificate,
    pool: &[Certificate],
    warnings: Vec<Problem>,
) -> Result<Finding> {
    let verifier = desk.verifier(true)?;
    let findings = verifier.doubts_about_notary(certificate, pool.to_vec());
    if let Some(problem) = findings.first(Verdict::Invalid) {
        return Err(problem.clone());
    }
    // Without its issuer, a batch would not start.
    let chain = verifier.whole_chain(certificate, pool, Timestamp::now());
    if let Some(missing) = verifier.gap_in(&chain).filter(|_| chain.certificates().len() == 1) {
        return Err(missing);
    }
    let fine = Code::DoctorCard.with("name", certificate.holder()).with("date", swiss_date(certificate.not_after()));
    Ok(or_fine(warnings.into_iter().next().or(findings.first(Verdict::Indeterminate).cloned()), fine))
}

fn diagnose_dns(desk: &Desk) -> Result<Finding> {
    let host = desk.settings.upreg.host();
    // A proxy looks the name up itself.
    if desk.settings.upreg.url.domain().is_none() || desk.network.route(&desk.settings.upreg.url).is_some() {
        return Ok(skipped());
    }
    let addresses: Vec<String> = desk.network.addresses(host)?.iter().map(ToString::to_string).collect();
    Ok((Health::Ok, Code::DoctorFound.detail(format!("{host} → {}", addresses.join(", ")))))
}

/// Both are decided within the ping's handshake, TLS first.
fn diagnose_identity(desk: &Desk, ping: &Result<std::result::Result<(), Error>>) -> (Result<Finding>, Result<Finding>) {
    use petschaft_net::Error::{Caa, CommonName, Tls};
    let tls = Ok((Health::Ok, Code::DoctorTls.with("host", desk.settings.upreg.host())));
    match ping {
        Ok(Err(Error::Network(error @ Caa(_)))) => (tls, Err(error.clone().into())),
        Ok(Err(Error::Network(error @ (Tls { .. } | CommonName { .. })))) => (Err(error.clone().into()), Ok(skipped())),
        Ok(Err(Error::Network(error))) if !error.may_have_been_sent() => (Ok(skipped()), Ok(skipped())),
        Err(_) => (Ok(skipped()), Ok(skipped())),
        Ok(_) => {
            let records = desk.network.caa(&desk.settings.upreg.caa_domain).unwrap_or_default();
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
fn diagnose_ping(desk: &Desk, ping: std::result::Result<(), Error>) -> Result<Finding> {
    let Err(error) = ping else { return Ok((Health::Ok, Code::DoctorPing.detail(&desk.settings.upreg.url))) };
    Err(desk.upreg()?.other_root(&error).map_or_else(|| error.into(), |other| Code::DoctorOtherRoot.detail(other)))
}

fn offer(problem: &Problem) -> Option<Change> {
    match (problem.code, problem.facts()) {
        (Code::DoctorOtherRoot, [(_, Fact::Text(url))]) => {
            Some(Change { key: "upreg.url".into(), value: Some(url.clone()) })
        }
        _ => None,
    }
}

fn diagnose_list(desk: &Desk) -> Result<Finding> {
    let (Ok(function), (list, stale)) = (desk.function(), cantons::fetch(desk)?) else { return Ok(skipped()) };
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

/// A service's time, and whether a deed could be paid for with its timestamps. If one of two fails, that is a warning.
fn diagnose_timestamp(desk: &Desk) -> Result<(Timestamp, Result<Finding>)> {
    let verifier = desk.verifier(true)?;
    let diagnose = |service: Timestamps| {
        let digest = Hash::Sha256.of(b"petschaft doctor");
        let (_, stamp) = service.token(&digest, &Control::default(), |token| verifier.read_token(token))?;
        let (time, doubt) = (stamp.time, verifier.judge_stamp(&stamp));
        Ok((time, doubt.map(|doubt| or_fine(doubt, Code::DoctorTimestamp.with("time", time)))))
    };
    let (first, fallback) = desk.timestamps()?.split();
    let first: Result<(Timestamp, Result<Finding>)> = diagnose(first);
    match (first, fallback.map(diagnose)) {
        (Ok((time, Ok(_))), Some(Err(fault) | Ok((_, Err(fault)))))
        | (Err(fault) | Ok((_, Err(fault))), Some(Ok((time, Ok(_))))) => Ok((time, Ok((Health::Warning, fault)))),
        (first, _) => first,
    }
}

fn diagnose_trust(desk: &Desk) -> Result<Finding> {
    let fine = if desk.settings.trust.trusted_list { Code::DoctorTrust } else { Code::DoctorOwnRoots };
    Ok(or_fine(desk.verifier(true)?.warnings().first().cloned(), fine.into()))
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
