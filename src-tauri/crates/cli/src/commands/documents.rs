//! `seal`, `sign`, `check` and `verify`.

use std::path::{Path, PathBuf};

use petschaft_desk::batch::{self, Job};
use petschaft_desk::inputs::{self, Input};
use petschaft_desk::path::{Shaping, Task};
use petschaft_desk::verify::{Verdict, VerifyLine};
use petschaft_desk::{Code, Desk, Language, Result};

use crate::Exit;
use crate::arguments::{Batch, Presigned, Sealing};
use crate::console::Console;
use crate::operator::Terminal;

pub fn batch(
    desk: &Desk,
    task: Task,
    arguments: Batch,
    presigned: Presigned,
    sealing: Sealing,
    console: &Console,
) -> Result<Exit> {
    let job = Job {
        task,
        inputs: find(&arguments.paths, arguments.out.as_deref())?,
        out: arguments.out,
        shaping: arguments.shape.with(presigned),
        retry_uncertain: sealing.retry_uncertain,
        again: sealing.again,
        description: sealing.description.into(),
        shown: Default::default(),
    };
    let terminal = Terminal::new(console, arguments.answers);
    console.start_progress("progress-checking", job.inputs.len());
    let summary = batch::run(desk, &job, &terminal, &terminal.control)?;
    console.end_progress();
    let done = if task == Task::Seal { "status-sealed" } else { "status-signed" };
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
    let fee = (task == Task::Seal).then(|| desk.language.text("summary-fee", &[("fee", summary.fee_chf.into())]));
    console.tell(&counts.chain(fee).collect::<Vec<_>>().join(" · "));
    if let Some(notice) = &summary.stopped {
        console.tell(&format!("{}: {} [{}]", desk.language.word("summary-stopped"), notice.message, notice.code));
        return Ok(Exit::Stopped);
    }
    Ok(Exit::unless(summary.refused + summary.failed + summary.uncertain > 0))
}

pub fn check(desk: &Desk, paths: &[PathBuf], shaping: &Shaping, console: &Console) -> Result<Exit> {
    let mut any_unfit = false;
    let warnings = desk.check_all(&find(paths, None)?, Task::Seal, shaping, |line| {
        any_unfit |= !line.ready;
        console.result(&line, |line| {
            let level = line.pdfa.as_ref().map(|level| format!(" (PDF/A-{level})")).unwrap_or_default();
            let head = format!(
                "{}: {}{level}",
                desk.language.word(if line.ready { "status-ready" } else { "status-not-ready" }),
                line.input
            );
            [head].into_iter().chain(line.problems.iter().map(|problem| format!("    {}", problem.message))).collect()
        });
    })?;
    warnings.iter().for_each(|warning| console.warn(warning));
    desk.remove_working_copies();
    Ok(Exit::unless(any_unfit))
}

pub fn verify(desk: &Desk, paths: &[PathBuf], offline: bool, report: Option<&Path>, console: &Console) -> Result<Exit> {
    let (inputs, verifier) = (find(paths, None)?, desk.verifier(!offline)?);
    verifier.warnings().iter().for_each(|warning| console.warn(&desk.say(warning)));
    let (mut reported, mut any_doubt) = (Vec::new(), false);
    desk.verify_all(&verifier, &inputs, |line| {
        any_doubt |= line.verdict != Verdict::Valid;
        console.result(&line, |line| verification(line, desk.language, inputs.len() == 1));
        reported.extend(report.map(|_| line));
    });
    report.map(|path| petschaft_desk::verify::write_report(&reported, path, desk.language)).transpose()?;
    Ok(Exit::unless(any_doubt))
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

pub(super) fn find(paths: &[PathBuf], out: Option<&Path>) -> Result<Vec<Input>> {
    Some(inputs::find(paths, out)).filter(|inputs| !inputs.is_empty()).ok_or(Code::NoInputs.into())
}
