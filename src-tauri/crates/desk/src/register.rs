//! Opens the register at the right book, and lends it the services that it needs.

use std::path::Path;

use petschaft_archive::{Archive, Audit, Description, EntryView, FeeView, RenewalStatus, Succession};
use petschaft_common::{Code, Problem, Result};
use petschaft_deed::Provenance;
use petschaft_verify::Verifier;

use crate::Desk;

/// The books of the profile's host. Where there are several, that of `signer`; else of the card's holder or of
/// `notary.name`; else all. Also gives what the user should know about the register's state.
pub fn open<'d>(desk: &'d Desk, signer: Option<&str>) -> Result<(Archive<'d>, Vec<Problem>)> {
    let mut archive = desk.archive()?;
    let notes = archive.catch_up()?;
    if let Some(host) = only_host(desk, &archive)? {
        archive.book.host = host;
    }
    let signers = archive.signers()?;
    if let Some(named) = signer {
        let mut known = signers.iter();
        let found = known.find(|known| known.to_lowercase() == named.trim().to_lowercase());
        archive.book.signer = found.ok_or_else(|| Code::BookAmbiguous.with("known", signers.join("; ")))?.clone();
    } else if signers.len() > 1 {
        let holder = crate::cards::status(desk).holder;
        let mut candidates = holder.into_iter().chain(desk.settings.notary.name.clone());
        archive.book.signer = candidates.find(|name| signers.contains(name)).unwrap_or_default();
    }
    Ok((archive, notes))
}

/// Checks the register as it stands. A database that is behind its trail is named, not mended.
pub fn check(desk: &Desk) -> Result<(Audit, Vec<Problem>)> {
    let archive = desk.archive()?;
    let postponed = if archive.database.is_behind()? { None } else { archive.enter_pending().err() };
    Ok((archive.check()?, Vec::from_iter(postponed)))
}

/// Covers all deeds with an archive timestamp.
pub fn renew(desk: &Desk, archive: &Archive, even_if_not_due: bool) -> Result<RenewalStatus> {
    archive.renew(even_if_not_due, || Ok((desk.timestamps()?, desk.verifier(true)?)))
}

/// The same unasked, if it is due and the settings allow it. A home without a register stays as it is.
pub fn keep_up(desk: &Desk) -> Result<()> {
    if !desk.settings.register.renew || desk.existing_database()?.is_none() {
        return Ok(());
    }
    let archive = desk.archive()?;
    // What the user must be told about a restored database is left for her next command.
    if archive.database.is_behind()? || !archive.renewal_status()?.due {
        return Ok(());
    }
    match renew(desk, &archive, false) {
        Err(problem) if problem.code != Code::RegisterBusy => Err(problem),
        _ => Ok(()),
    }
}

/// The fees of all signers that gave no deed.
pub fn fees(desk: &Desk) -> Result<Vec<FeeView>> {
    if desk.existing_database()?.is_none() { Ok(Vec::new()) } else { desk.archive()?.fees() }
}

/// As [`Archive::settle`], whoever's fee it is.
pub fn settle(desk: &Desk, name: &str, is_charged: bool) -> Result<FeeView> {
    let archive = desk.archive()?;
    archive.catch_up()?;
    archive.settle(name, is_charged)
}

/// Enters a deed that was sealed elsewhere, once `verifier` has found it valid.
pub fn add(
    archive: &Archive,
    verifier: &Verifier,
    path: &Path,
    description: &Description,
    succession: Option<&Succession>,
) -> Result<EntryView> {
    archive.add(&|deed| Provenance::of(deed, verifier), path, description, succession)
}

/// A home that is not set up for sealing, such as one made to look at an export, shows the one host that it has.
fn only_host(desk: &Desk, archive: &Archive) -> Result<Option<String>> {
    if desk.settings.notary.canton.is_some() || desk.profile.is_some() {
        return Ok(None);
    }
    let mut hosts: Vec<String> = archive.database.books()?.into_iter().map(|book| book.host).collect();
    hosts.dedup();
    Ok(hosts.pop().filter(|host| hosts.is_empty() && !host.is_empty()))
}
