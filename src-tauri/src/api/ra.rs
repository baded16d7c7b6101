//! Swisscom's Registration Authority. `list` is a file of people, which takes the form's place.

use petschaft_common::{Notice, Result};
use petschaft_desk::ra::{Candidate, Form, ImportLine, Jurisdiction, People, Ra, Registration};

use crate::app::App;
use crate::updates::File;

pub fn ra_info(app: &App) -> Result<String> {
    Ok(format!("{:#}", with_ra(app, |ra| ra.info())?))
}

pub fn ra_public_key(app: &App) -> Result<String> {
    with_ra(app, |ra| ra.public_key())
}

pub fn ra_verify(app: &App, form: Form, eidas: bool) -> Result<Registration> {
    with_ra(app, |ra| ra.verify(&form, eidas.then_some(Jurisdiction::Eidas)))
}

pub fn ra_lookup(app: &App, msisdn: String) -> Result<Registration> {
    with_ra(app, |ra| ra.lookup(&msisdn))
}

pub fn pick_people(app: &App) -> Result<File> {
    Ok(app.file(app.pick_file(&["csv", "json", "txt"])?))
}

/// The people as they would be sent, and the warnings about the list.
pub fn ra_candidates(app: &App, form: Form, list: Option<usize>) -> Result<(Vec<Candidate>, Vec<Notice>)> {
    let (people, language) = (people(app, &form, list)?, app.language());
    Ok((people.candidates(language), language.say_all(&people.warnings)))
}

/// The lines so far, and why the rest were not sent.
pub fn ra_import(app: &App, form: Form, list: Option<usize>) -> Result<(Vec<ImportLine>, Option<Notice>)> {
    let people = people(app, &form, list)?;
    let mut lines = Vec::new();
    let stopped = with_ra(app, |ra| ra.import(&people, |line| lines.push(line))).err();
    Ok((lines, stopped.map(|problem| app.language().say(&problem))))
}

fn with_ra<T>(app: &App, work: impl FnOnce(&Ra) -> Result<T>) -> Result<T> {
    let (desk, window) = (app.desk()?, app.begin()?);
    work(&Ra { desk: &desk, operator: &window, control: &window.control })
}

fn people(app: &App, form: &Form, list: Option<usize>) -> Result<People> {
    match list {
        Some(id) => People::from_file(&app.item(id)?.input.path, &Form::new()),
        None => Ok(People::from_form(form)),
    }
}
