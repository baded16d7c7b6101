//! `seal`, `sign`, `prepare`, `check` and `verify`.

use std::path::{Path, PathBuf};
use std::time::Duration;

use petschaft_batch::{Defaults, Item, Job, OrdersFile};
use petschaft_common::inputs::{self, Input};
use petschaft_common::{Code, Language, Notice, Reservation, Result};
use petschaft_deed::{CheckLine, Task};
use petschaft_desk::{Desk, documents, receipt};
use petschaft_verify::{Verdict, VerifyLine, write_report};

use crate::Exit;
use crate::arguments::{Answers, Sources};
use crate::console::Console;
use crate::operator::Terminal;

/// An order for each file, or for each copy in the orders file.
pub fn job(
    desk: &Desk,
    task: Task,
    sources: &Sources,
    defaults: &Defaults,
    out: Option<PathBuf>,
    console: &Console,
) -> Result<Job> {
    let items = match &sources.orders {
        Some(path) => {
            let OrdersFile { items, warnings } = OrdersFile::read(path, jiff::ZonedDateTime::now().year())?;
            console.warn_all(&warnings);
            items
        }
        None => {
            let other_files = sources.other_files || (desk.settings.documents.other_files && defaults.shaping.convert);
            find(&sources.paths, out.as_deref(), other_files)?.into_iter().map(Item::plain).collect()
        }
    };
    let orders = items.iter().map(|item| item.order(defaults)).collect();
    Ok(Job { task, orders, out, retry_uncertain: false, again: false })
}

pub fn run(desk: &Desk, job: &Job, answers: Answers, receipt: Option<&Path>, console: &Console) -> Result<Exit> {
    if let Some(path) = receipt {
        // Whether it can be written is known before any fee.
        drop(Reservation::try_take(path)?);
    }
    let terminal = Terminal::new(console, answers);
    console.start_progress("progress-checking", job.orders.len());
    let summary = documents::run(desk, job, &terminal, &terminal.control)?;
    console.end_progress();
    let done = format!("status-{}", job.task.result());
    let done = done.as_str();
    let counts = [
        (done, summary.done),
        ("status-skipped", summary.skipped),
        ("status-refused", summary.refused),
        ("status-failed", summary.failed),
        ("status-uncertain", summary.uncertain),
    ];
    let counts = counts
        .iter()
        .filter(|(key, count)| *count > 0 || *key == done)
        .map(|(key, count)| format!("{}: {count}", desk.language.word(key)));
    let fee = (job.task == Task::Seal).then(|| desk.language.text("summary-fee", &[("fee", summary.fee_chf.into())]));
    console.tell(&counts.chain(fee).collect::<Vec<_>>().join(" · "));
    if let Some(path) = receipt {
        let item = |(order, line)| receipt::Item { order, line };
        receipt::write(
            desk,
            &job.orders.iter().cloned().zip(terminal.into_lines()).map(item).collect::<Vec<_>>(),
            path,
        )?;
    }
    if let Some(notice) = &summary.stopped {
        console.tell(&format!("{}: {} [{}]", desk.language.word("summary-stopped"), notice.message, notice.code));
        return Ok(Exit::Stopped);
    }
    Ok(Exit::unless(summary.refused + summary.failed + summary.uncertain > 0))
}

pub fn check(desk: &Desk, job: &Job, console: &Console) -> Result<Exit> {
    let mut any_unfit = false;
    let warnings = documents::check(desk, &job.orders, job.task, |line| {
        any_unfit |= !line.ready;
        console.result(&line, |line| {
            let level = line.pdfa.as_ref().map(|level| format!(" (PDF/A-{level})")).unwrap_or_default();
            let head = format!(
                "{}: {}{level}",
                desk.language.word(if line.ready { "status-ready" } else { "status-not-ready" }),
                line.input
            );
            [vec![head], problems(line, desk.language)].concat()
        });
    })?;
    warnings.iter().for_each(|warning| console.warn(warning));
    documents::remove_working_copies(desk, Duration::ZERO);
    Ok(Exit::unless(any_unfit))
}

pub fn verify(desk: &Desk, paths: &[PathBuf], offline: bool, report: Option<&Path>, console: &Console) -> Result<Exit> {
    let (inputs, verifier) = (find(paths, None, false)?, desk.verifier(!offline)?);
    console.warn_all(verifier.warnings());
    let (mut reported, mut any_doubt) = (Vec::new(), false);
    documents::verify(desk, &verifier, &inputs, |line| {
        any_doubt |= line.verdict != Verdict::Valid;
        console.result(&line, |line| verification(line, desk.language, inputs.len() == 1));
        reported.extend(report.map(|_| line));
    });
    if let Some(path) = report {
        write_report(&reported, path, desk.language)?;
    }
    Ok(Exit::unless(any_doubt))
}

/// The sentences, and then each broken rule of PDF/A as a detail.
fn problems(line: &CheckLine, language: Language) -> Vec<String> {
    let notices = line.problems.iter().map(|problem| &problem.notice);
    let mut lines: Vec<String> =
        Notice::told(notices.clone()).iter().map(|one| format!("    {}", one.message)).collect();
    let details: Vec<&String> = notices.filter_map(|notice| notice.detail.as_ref()).collect();
    if !details.is_empty() {
        lines.push(format!("    {}", language.word("broken-rules")));
        lines.extend(details.iter().map(|detail| format!("        {detail}")));
    }
    lines
}

fn verification(line: &VerifyLine, language: Language, in_detail: bool) -> Vec<String> {
    let mut lines = vec![format!("{}: {}", line.input, line.message)];
    for rule in &line.rules {
        lines.push(format!("  {}: {}", rule.title, rule.verdict.word(language)));
        lines.extend(rule.problems.iter().map(|problem| format!("      {}", problem.message)));
    }
    if let Some(confirmation) = &line.confirmation {
        lines.extend(confirmation.functions.iter().map(|function| format!("  {function}")));
        lines.push(format!(
            "  {}",
            language.text("confirmed-transaction", &[("id", (&confirmation.transaction).into())])
        ));
    }
    for signature in &line.signatures {
        let signer = signature.signer.as_ref().unwrap_or(&signature.field);
        lines.push(format!("  {}: {signer} ({})", signature.kind.word(language), signature.verdict.word(language)));
        lines.extend(
            signature.details.iter().filter(|_| in_detail).map(|(label, text)| format!("      {label}: {text}")),
        );
        lines.extend(
            signature
                .problems
                .iter()
                .filter(|_| line.rules.is_empty())
                .map(|problem| format!("      {}", problem.message)),
        );
    }
    lines
}

pub(super) fn find(paths: &[PathBuf], out: Option<&Path>, other_files: bool) -> Result<Vec<Input>> {
    Some(inputs::find_with(paths, out, other_files)).filter(|inputs| !inputs.is_empty()).ok_or(Code::NoInputs.into())
}
