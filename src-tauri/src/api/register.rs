//! The register. The calls that write a file give the path that the user chose.

use petschaft_archive::{
    Archive, Audit, Description, EntryView, FeeView, LogView, RenewalStatus, Search, Succession, YearReport,
};
use petschaft_common::{Result, lock};
use petschaft_desk::{Desk, register};

use crate::app::App;
use crate::updates::{File, Update};

/// Opens the book of `signer`, or else the one that the card or the settings point to, or else the first.
///
/// Gives all who have a book, and whose is open. Neither is named if there is none.
pub fn open_book(app: &App, signer: Option<String>) -> Result<(Vec<String>, Option<String>)> {
    *lock(&app.book) = signer;
    let (signers, open) = with_archive(app, |_, archive| Ok((archive.signers()?, archive.book.signer.clone())))?;
    let open = signers.iter().find(|signer| **signer == open).or(signers.first()).cloned();
    // A single book also has the entries that name none.
    *lock(&app.book) = open.clone().filter(|_| signers.len() > 1);
    Ok((signers, open))
}

pub fn find(app: &App, search: Search) -> Result<Vec<EntryView>> {
    with_archive(app, |_, archive| archive.find(&search))
}

pub fn history(app: &App, name: String) -> Result<Vec<EntryView>> {
    with_archive(app, |_, archive| archive.history(&name))
}

pub fn open_entry(app: &App, name: String) -> Result<File> {
    let entry = with_archive(app, |_, archive| archive.show(&name))?;
    Ok(app.file(entry.path.into()))
}

pub fn save_entry(app: &App, name: String, file_name: String) -> Result<String> {
    let target = app.pick_target(&file_name)?;
    Ok(with_archive(app, |_, archive| archive.get(&name, &target))?.display().to_string())
}

pub fn save_evidence(app: &App, name: String, file_name: String) -> Result<String> {
    let target = app.pick_target(&file_name)?;
    Ok(with_archive(app, |_, archive| archive.evidence_record(&name, &target))?.display().to_string())
}

pub fn pick_deed(app: &App) -> Result<File> {
    Ok(app.file(app.pick_file(&["pdf", "PDF"])?))
}

pub fn add_entry(app: &App, id: usize, succession: Option<Succession>) -> Result<EntryView> {
    let path = app.item(id)?.input.path;
    with_archive(app, |desk, archive| {
        register::add(archive, &desk.verifier(true)?, &path, &Description::default(), succession.as_ref())
    })
}

pub fn amend(app: &App, description: Description, succession: Succession) -> Result<EntryView> {
    with_archive(app, |_, archive| archive.amend(&description, &succession))
}

pub fn renewal_status(app: &App) -> Result<RenewalStatus> {
    with_archive(app, |_, archive| archive.renewal_status())
}

/// Renews the evidence if that is due and allowed.
pub fn keep_up(app: &App) -> Result<()> {
    register::keep_up(&*app.desk()?)
}

pub fn years(app: &App) -> Result<Vec<i16>> {
    with_archive(app, |_, archive| archive.years())
}

pub fn fees(app: &App) -> Result<Vec<FeeView>> {
    register::fees(&*app.desk()?)
}

pub fn settle(app: &App, id: String, charged: bool) -> Result<FeeView> {
    register::settle(&*app.desk()?, &id, charged)
}

pub fn renew(app: &App) -> Result<RenewalStatus> {
    with_archive(app, |desk, archive| register::renew(desk, archive, true))
}

pub fn year_report(app: &App, year: i16) -> Result<YearReport> {
    with_archive(app, |_, archive| archive.report(Some(year)))
}

pub fn save_year_table(app: &App, year: i16) -> Result<String> {
    let path = app.pick_target(&format!("{year}.csv"))?;
    with_archive(app, |_, archive| archive.write_table(year, &path))?;
    Ok(path.display().to_string())
}

pub fn close_year(app: &App, year: i16, void_open: bool) -> Result<YearReport> {
    with_archive(app, |_, archive| archive.close(year, void_open))
}

pub fn check_register(app: &App) -> Result<Audit> {
    with_archive(app, |_, archive| archive.check())
}

pub fn export_register(app: &App) -> Result<Audit> {
    let folder = app.pick_folder()?;
    with_archive(app, |_, archive| archive.export(&folder))
}

pub fn import_register(app: &App) -> Result<Audit> {
    let folder = app.pick_folder()?;
    with_archive(app, |_, archive| archive.import(&folder))
}

pub fn register_log(app: &App) -> Result<Vec<LogView>> {
    with_archive(app, |_, archive| archive.log(None))
}

fn with_archive<T>(app: &App, work: impl FnOnce(&Desk, &Archive) -> Result<T>) -> Result<T> {
    let (desk, signer) = (app.desk()?, lock(&app.book).clone());
    let (archive, notes) = register::open(&desk, signer.as_deref())?;
    for note in notes {
        app.updates.send(Update::Noticed { notice: desk.say(&note) });
    }
    work(&desk, &archive)
}
