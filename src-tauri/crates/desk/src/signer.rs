//! Whose orders a batch has, also while the card is not plugged in or the service is out of reach.

use std::collections::BTreeMap;
use std::path::PathBuf;

use petschaft_archive::Archive;
use petschaft_common::{Code, Result, files};
use petschaft_deed::Task;
use petschaft_signer::Choice;
use petschaft_signer::remote::Service;

use crate::Desk;
use crate::settings::SignerKind;

/// For each choice of `card.token` and `card.certificate`, whose card that was the last time.
const HOLDERS: &str = "cache/card-holders.json";

/// Whose key it was the last time, for each way of naming one.
pub(crate) struct Holders<'d> {
    pub names: BTreeMap<String, String>,
    desk: &'d Desk,
    path: PathBuf,
}

impl<'d> Holders<'d> {
    /// From this file in the home.
    pub fn read(desk: &'d Desk, file: &str) -> Self {
        let path = desk.home.path().join(file);
        let stored = petschaft_common::platform::read(&path).ok().and_then(|json| serde_json::from_slice(&json).ok());
        Self { names: stored.unwrap_or_default(), desk, path }
    }

    pub fn note(mut self, key: String, holder: &str) {
        if self.names.insert(key, holder.to_owned()).as_deref() != Some(holder) {
            // Without the note, the key only has to be at hand.
            let json = serde_json::json!(self.names).to_string();
            let _ = self.desk.home.folder("cache").and_then(|_| files::replace(&self.path, json.as_bytes()));
        }
    }
}

/// The name in a service's certificate; or the likely one, if that is yet to be made or the service is not at hand.
pub(crate) fn identify_remote(
    desk: &Desk,
    archive: &Archive,
    task: Task,
    service: &Result<Box<dyn Service + '_>>,
) -> Result<String> {
    let expected = desk.expected_holder();
    if task == Task::Prepare {
        let signers = archive.signers()?;
        return Ok(expected.filter(|name| signers.contains(name)).unwrap_or_default());
    }
    match service.as_ref().map(|service| service.chain().first()) {
        Ok(Some(certificate)) => {
            let holder = certificate.holder();
            desk.require_own(&holder)?;
            desk.remember_holder(&holder);
            Ok(holder)
        }
        Ok(None) => expected.ok_or(Code::Internal.into()),
        // Who logs in at a CSC service is known only once she has.
        Err(problem) if desk.settings.signer.kind == SignerKind::Csc && !is_out_of_reach(problem.code) => {
            Err(problem.clone())
        }
        Err(problem) => expected.ok_or_else(|| problem.clone()),
    }
}

fn is_out_of_reach(code: Code) -> bool {
    matches!(code, Code::NetworkDns | Code::NetworkConnect | Code::NetworkTimeout | Code::SignerUnavailable)
}

/// The card's holder. Without a card, her finished and signed deeds can still be had, if there is no doubt who she
/// is. `prepare` signs nothing, so it can do without knowing: the name is then empty.
pub(crate) fn identify(desk: &Desk, archive: &Archive, task: Task, choice: &Result<Choice>) -> Result<String> {
    let (card, holders) = (&desk.settings.card, Holders::read(desk, HOLDERS));
    let wanted = card.token.iter().chain(&card.certificate).cloned().collect::<Vec<_>>().join("\n");
    let absence = match choice {
        Ok(choice) => {
            let holder = choice.certificate().holder();
            holders.note(wanted, &holder);
            return Ok(holder);
        }
        Err(problem) => problem.clone(),
    };
    let signers = archive.signers()?;
    if let Some(name) = desk.settings.notary.name.as_ref().filter(|_| task == Task::Prepare) {
        return Ok(if signers.contains(name) { name.clone() } else { String::new() });
    }
    let is_unplugged = matches!(absence.code, Code::CardAbsent | Code::CardNamedAbsent | Code::CardNoModule);
    let known = match (holders.names.get(&wanted), &signers[..]) {
        (Some(holder), _) if !wanted.is_empty() => Some(holder),
        (Some(holder), [only]) if holder == only => Some(only),
        (None, [only]) if holders.names.is_empty() => Some(only),
        _ => None,
    };
    match known.filter(|_| is_unplugged) {
        Some(signer) => Ok(signer.clone()),
        None if task == Task::Prepare => Ok(String::new()),
        None => Err(absence),
    }
}
