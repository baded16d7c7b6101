//! The list of deeds: adding, checking and showing them, and running the batch.

use petschaft_archive::Description;
use petschaft_batch::{Defaults, Job, Order, Summary};
use petschaft_common::{Code, Control, Notice, Result, lock, program};
use petschaft_deed::{PreviewView, Shaping, Task};
use petschaft_desk::documents;
use petschaft_desk::memory::{self, Unfinished};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::app::App;
use crate::updates::{File, Update};
use crate::work::Answer;

/// What the page asks to be run.
#[derive(Deserialize, TS)]
pub struct Batch {
    task: Task,
    /// Each file, with its SHA-256 as the user last saw it.
    files: Vec<(usize, Option<String>)>,
    /// For the files of which no orders file says otherwise.
    shaping: Shaping,
    description: Description,
    retry_uncertain: bool,
    again: bool,
}

/// A batch that the window did not see to its end.
#[derive(Serialize, TS)]
pub struct Resumed {
    files: Vec<File>,
    shaping: Shaping,
    out: Option<String>,
}

pub fn pick_files(app: &App) -> Result<()> {
    app.add(&app.pick_documents()?);
    Ok(())
}

pub fn pick_folder(app: &App) -> Result<()> {
    app.add(&[app.pick_folder()?]);
    Ok(())
}

pub fn pick_orders(app: &App) -> Result<()> {
    app.add_orders(&app.pick_file(&["csv", "json", "txt"])?)
}

pub fn add_samples(app: &App) -> Result<()> {
    app.add_samples();
    Ok(())
}

/// Gives the output folder; none for beside each input.
pub fn pick_out(app: &App, beside: bool) -> Result<Option<String>> {
    let out = if beside { None } else { Some(app.pick_folder()?) };
    lock(&app.work.out).clone_from(&out);
    Ok(out.map(|out| out.display().to_string()))
}

/// Gives the warnings about all the files. Each one's result comes as an update.
pub fn check(app: &App, ids: Vec<usize>, task: Task, shaping: Shaping, round: usize) -> Result<Vec<Notice>> {
    let defaults = Defaults::of(shaping, Description::default());
    let orders: Vec<Order> = app.items(&ids)?.iter().map(|item| item.order(&defaults)).collect();
    let mut ids = ids.into_iter();
    documents::check(&*app.desk()?, &orders, task, |line| {
        if let Some(id) = ids.next() {
            app.updates.send(Update::Checked { round, id, line });
        }
    })
}

/// Gives the number by which its pages are drawn. `position` counts the ready deeds before it.
pub fn preview(app: &App, id: usize, task: Task, shaping: Shaping, position: u32) -> Result<(usize, PreviewView)> {
    let order = app.item(id)?.order(&Defaults::of(shaping, Description::default()));
    Ok(app.keep(documents::preview(&*app.desk()?, &order, task, position)?))
}

pub fn resume(app: &App) -> Result<Option<Resumed>> {
    let Some(Unfinished { items, shaping, out }) = memory::recall(&app.desk()?.home) else { return Ok(None) };
    lock(&app.work.out).clone_from(&out);
    Ok(Some(Resumed { files: app.number(items), shaping, out: out.map(|out| out.display().to_string()) }))
}

pub fn forget_batch(app: &App) -> Result<()> {
    memory::forget(&app.desk()?.home);
    Ok(())
}

pub fn run(app: &App, batch: Batch) -> Result<Summary> {
    let Batch { task, files, shaping, description, retry_uncertain, again } = batch;
    let (desk, window) = (app.desk()?, app.begin()?);
    let (ids, hashes): (Vec<usize>, Vec<Option<String>>) = files.into_iter().unzip();
    let (items, out) = (app.items(&ids)?, lock(&app.work.out).clone());
    let defaults = Defaults::of(shaping.clone(), description);
    let orders = items.iter().zip(hashes).map(|(item, shown)| Order { shown, ..item.order(&defaults) }).collect();
    // The next start offers it for sealing, which nobody asked for here.
    if task != Task::Prepare {
        memory::remember(&desk.home, &Unfinished { items, shaping, out: out.clone() });
    }
    let summary = documents::run(&desk, &Job { task, orders, out, retry_uncertain, again }, &window, &window.control)?;
    if task != Task::Prepare && summary.failed + summary.uncertain == 0 {
        memory::forget(&desk.home);
    }
    Ok(summary)
}

pub fn answer(app: &App, answer: Answer) -> Result<()> {
    app.work.answer(answer);
    Ok(())
}

pub fn cancel(app: &App) -> Result<()> {
    app.work.cancel();
    Ok(())
}

/// The user says that the login in the browser is done.
pub fn proceed(app: &App) -> Result<()> {
    app.work.control(Control::proceed);
    Ok(())
}

pub fn open_login(app: &App) -> Result<()> {
    let url = lock(&app.work.login_url).clone().ok_or(Code::Cancelled)?;
    program::open_browser(&url)
}

pub fn open_output(app: &App) -> Result<()> {
    let beside = || Some(lock(&app.work.last_output).as_ref()?.parent()?.to_owned());
    let folder = lock(&app.work.out).clone().or_else(beside).ok_or(Code::Cancelled)?;
    program::open_externally(folder)
}

pub fn quit(app: &App) -> Result<()> {
    app.quit();
    Ok(())
}
