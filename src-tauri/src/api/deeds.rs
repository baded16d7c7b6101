//! The list of deeds: adding, checking and showing them, and running the batch.

use std::collections::{HashMap, HashSet};

use petschaft_batch::{Item, Job, MAX_COPIES, Order, Summary, Wishes};
use petschaft_common::{Code, Control, Notice, Result, lock, program};
use petschaft_deed::{Area, Preview, PreviewView, Task};
use petschaft_desk::memory::{self, Unfinished};
use petschaft_desk::{documents, receipt};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::app::App;
use crate::updates::{File, Update};
use crate::work::Answer;

/// One file, and what is asked for it.
#[derive(Deserialize, TS)]
pub struct Row {
    id: usize,
    wishes: Wishes,
    /// The file's SHA-256 as the user last saw it.
    shown: Option<String>,
}

/// What the page asks to be run.
#[derive(Deserialize, TS)]
pub struct Batch {
    task: Task,
    rows: Vec<Row>,
    retry_uncertain: bool,
    again: bool,
}

/// A batch that the window did not see to its end.
#[derive(Serialize, TS)]
pub struct Resumed {
    files: Vec<File>,
    task: Task,
    out: Option<String>,
}

impl Row {
    fn order(&self, app: &App) -> Result<Order> {
        Ok(Order { shown: self.shown.clone(), ..self.wishes.clone().order(&app.item(self.id)?) })
    }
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

/// A further order for the same file.
pub fn add_copy(app: &App, id: usize, serial: u32) -> Result<File> {
    let serial = serial.clamp(1, MAX_COPIES);
    Ok(app.number(vec![Item { serial, copy: serial, ..Item::plain(app.item(id)?.input) }]).remove(0))
}

/// Each result comes as an update. Gives the rows whose template or picture cannot be used, and why.
pub fn check(app: &App, rows: Vec<Row>, task: Task, round: usize) -> Result<Vec<(usize, Notice)>> {
    let (desk, mut styles) = (app.desk()?, HashMap::new());
    let (mut ids, mut orders, mut unusable) = (Vec::new(), Vec::new(), Vec::new());
    for row in rows {
        let order = row.order(app)?;
        match styles.entry(order.shaping.clone()).or_insert_with(|| documents::try_style(&desk, &order.shaping)) {
            Ok(()) => {
                ids.push(row.id);
                orders.push(order);
            }
            Err(problem) => unusable.push((row.id, desk.say(problem))),
        }
    }
    let mut ids = ids.into_iter();
    documents::check(&desk, &orders, task, |line| {
        if let Some(id) = ids.next() {
            app.updates.send(Update::Checked { round, id, line });
        }
    })?;
    Ok(unusable)
}

/// Gives the number by which its pages are drawn. `position` counts the ready deeds before it.
pub fn preview(app: &App, row: Row, task: Task, position: u32) -> Result<(usize, PreviewView)> {
    Ok(app.keep(documents::preview(&*app.desk()?, &row.order(app)?, task, position)?))
}

pub fn preview_original(app: &App, id: usize) -> Result<(usize, PreviewView)> {
    Ok(app.keep(Preview::of_original(&app.item(id)?.input)?))
}

/// Between one page of two previews; none if that cannot be told.
pub fn differences(app: &App, copy: usize, original: usize, index: usize) -> Result<Option<Vec<Area>>> {
    app.shown(copy)?.differences(&*app.shown(original)?, index)
}

pub fn resume(app: &App) -> Result<Option<Resumed>> {
    let Some(Unfinished { rows, task, out }) = memory::recall(&app.desk()?.home) else { return Ok(None) };
    lock(&app.work.out).clone_from(&out);
    let (items, wishes): (Vec<Item>, Vec<Wishes>) = rows.into_iter().unzip();
    let files = app.number(items).into_iter().zip(wishes).map(|(file, wishes)| File { wishes: Some(wishes), ..file });
    Ok(Some(Resumed { files: files.collect(), task, out: out.map(|out| out.display().to_string()) }))
}

pub fn forget_batch(app: &App) -> Result<()> {
    memory::forget(&app.desk()?.home);
    Ok(())
}

pub fn run(app: &App, batch: Batch) -> Result<Summary> {
    let Batch { task, rows, retry_uncertain, again } = batch;
    let (desk, window, out) = (app.desk()?, app.begin()?, lock(&app.work.out).clone());
    let orders = rows.iter().map(|row| row.order(app)).collect::<Result<Vec<Order>>>()?;
    let noted = rows.iter().map(|row| Ok((app.item(row.id)?, row.wishes.clone()))).collect::<Result<_>>()?;
    *lock(&app.work.proposed) = Some(Unfinished { rows: noted, task, out: out.clone() });
    let job = Job { task, orders, out, retry_uncertain, again };
    let summary = documents::run(&desk, &job, &window, &window.control);
    lock(&app.work.proposed).take();
    let (lines, mut results) = (std::mem::take(&mut *lock(&app.work.lines)), lock(&app.work.results));
    // A fee stays on the receipt, whatever a later try brings.
    let tried: HashSet<usize> = lines.keys().map(|index| rows[*index].id).collect();
    results.retain(|(id, earlier)| earlier.line.charged || !tried.contains(id));
    results.extend(
        lines
            .into_iter()
            .map(|(index, line)| (rows[index].id, receipt::Item { order: job.orders[index].clone(), line })),
    );
    let summary = summary?;
    if task != Task::Prepare && summary.failed + summary.uncertain == 0 {
        memory::forget(&desk.home);
    }
    Ok(summary)
}

/// The next receipt begins empty.
pub fn forget_results(app: &App) -> Result<()> {
    lock(&app.work.results).clear();
    Ok(())
}

/// Gives the path that the user chose.
pub fn save_receipt(app: &App) -> Result<String> {
    let (desk, today) = (app.desk()?, jiff::ZonedDateTime::now().date());
    let path = app.pick_target(&format!("{} {today}.pdf", desk.language.word("receipt-title")))?;
    let items: Vec<receipt::Item> = lock(&app.work.results).iter().map(|(_, item)| item.clone()).collect();
    receipt::write(&desk, &items, &path)?;
    Ok(path.display().to_string())
}

/// In the system's program for it, or its folder.
pub fn open_file(app: &App, id: usize, folder: bool) -> Result<()> {
    let input = app.item(id)?.input;
    match input.path.parent() {
        Some(parent) if folder => program::open_externally(parent),
        _ if input.is_document() => program::open_externally(&input.path),
        _ => Err(Code::NotPdf.with("kind", "other")),
    }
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
