//! `cards`, `signer`, `cantons`, `doctor`, `trust` and `templates`.

use std::io::IsTerminal;

use petschaft_common::{Code, Control, Result};
use petschaft_deed::VerbalKind;
use petschaft_desk::doctor::Health;
use petschaft_desk::settings::{Change, Settings};
use petschaft_desk::{Desk, cantons, cards, doctor, trust};
use serde_json::json;

use crate::Exit;
use crate::console::Console;
use crate::operator::ask_to_go_on;

pub fn cards(desk: &Desk, console: &Console) -> Result<Exit> {
    let cards = Some(cards::list(desk)?).filter(|cards| !cards.is_empty()).ok_or(Code::CardAbsent)?;
    for card in &cards {
        console.result(card, |card| {
            let certificates = card.certificates.iter().flat_map(|one| {
                let facts = [
                    ("issuer", (&one.issuer).into()),
                    ("serial", (&one.serial).into()),
                    ("date", one.expires.as_str().into()),
                ];
                let head =
                    format!("  {} {}: {} ({})", if one.chosen { '*' } else { ' ' }, one.label, one.holder, one.key);
                [head, format!("      {}", desk.language.text("certificate-facts", &facts))]
            });
            let head = format!("{} ({}, {}, {})", card.token, card.manufacturer, card.model, card.serial);
            [head]
                .into_iter()
                .chain(certificates)
                .chain(card.warnings.iter().map(|warning| format!("  {}", warning.message)))
                .collect()
        });
    }
    Ok(Exit::AllWell)
}

pub fn signer(desk: &Desk, console: &Console) -> Result<Exit> {
    let status = cards::status(desk);
    console.result(&status, |status| {
        let key = status.service.clone().unwrap_or_else(|| desk.language.word("check-card"));
        let notices = status.notices.iter().map(|notice| format!("  {}", notice.message));
        [format!("{key}: {}", status.holder.as_deref().unwrap_or("–"))].into_iter().chain(notices).collect()
    });
    Ok(if status.ready { Exit::AllWell } else { Exit::Stopped })
}

pub fn cantons(desk: &Desk, console: &Console) -> Result<Exit> {
    let list = cantons::list(desk)?;
    list.warning.iter().for_each(|warning| console.warn(warning));
    for (kind, entries) in [("canton", &list.cantons), ("domain", &list.domains)] {
        for entry in entries {
            let line = json!({ "kind": kind, "value": entry.value, "name": entry.name });
            console.result(&line, |_| vec![format!("notary.{kind} = {:<6} {}", entry.value, entry.name)]);
        }
    }
    Ok(Exit::AllWell)
}

/// A setting that it offers is saved if `saves`, or if the person at the terminal agrees. All is then tested again.
pub fn doctor(desk: &Desk, saves: bool, console: &Console) -> Result<Exit> {
    let (exit, offers) = diagnose(desk, console);
    if offers.is_empty() {
        return Ok(exit);
    }
    for Change { key, value } in &offers {
        console.tell_text("doctor-offer", &[("key", key.into()), ("value", value.clone().unwrap_or_default().into())]);
    }
    let is_attended = std::io::stdin().is_terminal() && std::io::stderr().is_terminal();
    if !(saves || (is_attended && ask_to_go_on(console, &Control::default()))) {
        console.tell_text("cli-doctor-save", &[]);
        return Ok(exit);
    }
    Settings::change(&desk.home, desk.profile.as_deref(), &offers)?;
    console.tell_text("cli-doctor-saved", &[]);
    Ok(diagnose(&Desk::open(desk.home.clone(), desk.profile.clone(), Some(desk.language))?, console).0)
}

/// Also gives the settings that would mend something.
fn diagnose(desk: &Desk, console: &Console) -> (Exit, Vec<Change>) {
    let (mut exit, mut offers) = (Exit::AllWell, Vec::new());
    doctor::diagnose(desk, |diagnosis| {
        if diagnosis.state == Health::Failed {
            exit = Exit::Stopped;
        }
        console.result(&diagnosis, |one| {
            vec![format!("{} {}: {}", ['✓', '!', '✗', '–'][one.state as usize], one.title, one.message)]
        });
        offers.extend(diagnosis.offer);
    });
    (exit, offers)
}

/// The user confirms a signer by naming its fingerprint, so that a script cannot accept just any.
pub fn trust(desk: &Desk, accept: Option<&str>, console: &Console) -> Result<Exit> {
    let mut signer = trust::list_signer(desk)?;
    if let Some(fingerprint) = accept.filter(|_| !signer.confirmed) {
        if !fingerprint.replace([':', ' '], "").eq_ignore_ascii_case(&signer.fingerprint) {
            return Err(Code::SettingInvalid.with("fingerprint", "yes"));
        }
        if signer.objection.is_none() {
            trust::confirm(desk, &signer.fingerprint)?;
            (signer.confirmed, signer.changed) = (true, false);
            signer.advice = vec![desk.language.word("trust-confirmed")];
        }
    }
    console.result(&signer, |signer| {
        let word = |key: &str| desk.language.text(key, &[("fingerprint", (&signer.fingerprint).into())]);
        let mut lines = vec![word("trust-signer")];
        lines.extend(signer.details.iter().map(|(label, text)| format!("  {label}: {text}")));
        lines.push(format!("  SHA-256: {}", signer.fingerprint));
        lines.extend(signer.advice.iter().cloned());
        lines.extend((!signer.confirmed && signer.objection.is_none()).then(|| word("cli-trust-accept")));
        lines
    });
    Ok(if signer.objection.is_some() { Exit::SomeDocument } else { Exit::AllWell })
}

/// Writes the samples that are not there yet, for the notary to edit.
pub fn templates(desk: &Desk, console: &Console) -> Result<Exit> {
    for kind in VerbalKind::ALL {
        let path = desk.templates().path(kind, desk.language);
        if !path.exists() {
            desk.templates().save(kind, desk.language, &kind.sample(desk.language))?;
        }
        let line = json!({ "kind": kind, "language": desk.language, "path": path.to_string_lossy() });
        console.result(&line, |_| vec![format!("{:<22} {}", kind.name(), path.display())]);
    }
    Ok(Exit::AllWell)
}
