//! Verifying files, and showing them as they were signed.

use petschaft_common::inputs::Input;
use petschaft_common::{Notice, Result};
use petschaft_deed::{Preview, PreviewView};
use petschaft_desk::documents;
use petschaft_verify::write_report;

use crate::app::App;
use crate::updates::Update;

/// Gives the warnings about the trusted list. Each file's result comes as an update.
pub fn verify(app: &App, ids: Vec<usize>, offline: bool) -> Result<Vec<Notice>> {
    let desk = app.desk()?;
    let verifier = desk.verifier(!offline)?;
    let inputs: Vec<Input> = app.items(&ids)?.into_iter().map(|item| item.input).collect();
    let mut ids = ids.into_iter();
    documents::verify(&desk, &verifier, &inputs, |line| {
        if let Some(id) = ids.next() {
            app.updates.send(Update::Verified { id, line });
        }
    });
    Ok(desk.language.say_all(verifier.warnings()))
}

/// The file when it had this length; without one, as it is.
pub fn preview_revision(app: &App, id: usize, length: Option<usize>) -> Result<(usize, PreviewView)> {
    Ok(app.keep(Preview::of_revision(&app.item(id)?.input, length.unwrap_or(usize::MAX))?))
}

/// Gives the path that the user chose.
pub fn save_report(app: &App, id: usize, offline: bool) -> Result<String> {
    let (desk, input) = (app.desk()?, app.item(id)?.input);
    let verifier = desk.verifier(!offline)?;
    let path = app.pick_target(&format!("{} {}", desk.language.word("report-title"), input.name()))?;
    let mut lines = Vec::new();
    documents::verify(&desk, &verifier, &[input], |line| lines.push(line));
    write_report(&lines, &path, desk.language)?;
    Ok(path.display().to_string())
}
