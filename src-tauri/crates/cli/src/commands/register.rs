//! `register`.

use std::path::PathBuf;

use clap::{Args, Subcommand};
use petschaft_desk::register::{self, Audit, EntryView, Search, Succession, YearReport};
use petschaft_desk::{Class, Desk, Result};
use serde_json::json;

use crate::Exit;
use crate::console::Console;

#[derive(Subcommand)]
pub enum Register {
    Find {
        text: Vec<String>,
        #[arg(long, value_name = "DATE")]
        from: Option<String>,
        #[arg(long, visible_alias = "to", value_name = "DATE")]
        until: Option<String>,
        #[arg(long)]
        limit: Option<usize>,
    },
    Show {
        deed: String,
    },
    History {
        deed: String,
    },
    Get(Delivery),
    Add {
        #[arg(required = true, value_name = "PATH")]
        paths: Vec<PathBuf>,
        #[command(flatten)]
        description: Description,
        #[arg(long, requires = "reason", value_name = "DEED")]
        replaces: Option<String>,
        #[arg(long, requires = "replaces")]
        reason: Option<String>,
    },
    Amend {
        deed: String,
        #[command(flatten)]
        description: Description,
        #[arg(long)]
        reason: String,
    },
    Renew {
        #[arg(long)]
        force: bool,
    },
    Evidence(Delivery),
    Report {
        year: Option<i16>,
        #[arg(long, value_name = "FILE")]
        csv: Option<PathBuf>,
    },
    Close {
        year: i16,
    },
    Export {
        folder: PathBuf,
    },
    Import {
        folder: PathBuf,
    },
    Log {
        deed: Option<String>,
    },
    Check,
}

#[derive(Args)]
pub struct Delivery {
    deed: String,
    #[arg(long = "out", default_value = ".", value_name = "PATH")]
    target: PathBuf,
}

#[derive(Args, Default)]
pub struct Description {
    #[arg(long)]
    title: Option<String>,
    #[arg(long)]
    party: Vec<String>,
}

pub fn run(desk: &Desk, action: Register, console: &Console) -> Result<Exit> {
    let (register, postponed) = desk.register()?;
    postponed.iter().for_each(|problem| console.warn(&desk.say(problem)));
    let written = |path: PathBuf| {
        console.result(&json!({ "output": path.to_string_lossy() }), |_| vec![path.display().to_string()])
    };
    match action {
        Register::Find { text, from, until, limit } => register
            .find(&Search { text: text.join(" "), from, until, limit })?
            .iter()
            .for_each(|entry| brief(entry, console)),
        Register::Show { deed } => in_full(&register.show(&deed)?, console),
        Register::History { deed } => register.history(&deed)?.iter().for_each(|entry| brief(entry, console)),
        Register::Get(Delivery { deed, target }) => written(register.get(&deed, &target)?),
        Register::Evidence(Delivery { deed, target }) => written(register.evidence_record(&deed, &target)?),
        Register::Amend { deed, description, reason } => {
            brief(&register.amend(&description.into(), &Succession { replaces: deed, reason })?, console)
        }
        Register::Renew { force } => {
            console.result(&register.renew(force)?, |status| vec![status.notice.message.clone()])
        }
        Register::Close { year } => figures(&register.close(year)?, console),
        Register::Log { deed } => {
            register.log(deed.as_deref())?.iter().for_each(|line| console.result(line, |line| vec![line.text.clone()]))
        }
        Register::Export { folder } => return Ok(audit(&register.export(&folder)?, console)),
        Register::Import { folder } => return Ok(audit(&register.import(&folder)?, console)),
        Register::Check => return Ok(audit(&register.check()?, console)),
        Register::Report { year, csv } => {
            let report = register.report(year)?;
            csv.map(|path| register.write_table(report.year, &path)).transpose()?;
            figures(&report, console);
        }
        Register::Add { paths, description, replaces, reason } => {
            let (verifier, description, mut any_refused) = (desk.verifier(true)?, description.into(), false);
            let succession = replaces.zip(reason).map(|(replaces, reason)| Succession { replaces, reason });
            for input in super::documents::find(&paths, None)? {
                match register.add(&verifier, &input.path, &description, succession.as_ref()) {
                    Ok(entry) => brief(&entry, console),
                    Err(problem) if matches!(problem.class(), Class::Stop | Class::Usage) => return Err(problem),
                    Err(problem) => {
                        any_refused |= problem.class() != Class::Skip;
                        let notice = desk.say(&problem);
                        let line = json!({ "input": input.shown(), "code": notice.code, "message": notice.message });
                        console.result(&line, |_| vec![format!("{}: {}", input.shown(), notice.message)]);
                    }
                }
            }
            return Ok(Exit::unless(any_refused));
        }
    }
    Ok(Exit::AllWell)
}

fn brief(entry: &EntryView, console: &Console) {
    console.result(entry, |entry| {
        let notes = [&entry.file_name].into_iter().chain(&entry.title).chain(&entry.parties).chain(&entry.reason);
        vec![format!("{:>11}  {}  {}", entry.name, entry.sealed, notes.cloned().collect::<Vec<_>>().join(" · "))]
    });
}

fn in_full(entry: &EntryView, console: &Console) {
    console.result(entry, |entry| {
        let [title, reason] = [&entry.title, &entry.reason].map(|text| text.clone().unwrap_or_default());
        let (parties, fee) = (entry.parties.join(", "), entry.fee_chf.to_string());
        let columns = [
            "number",
            "sealed",
            "file",
            "title",
            "parties",
            "signer",
            "canton",
            "transaction",
            "fee",
            "remark",
            "hash",
        ];
        let values = [
            &entry.name,
            &entry.sealed,
            &entry.file_name,
            &title,
            &parties,
            &entry.signer,
            &entry.canton,
            &entry.transaction,
            &fee,
            &reason,
            &entry.sha256,
        ];
        let lines = columns.iter().zip(values).filter(|(_, value)| !value.is_empty());
        lines
            .map(|(column, value)| format!("{}: {value}", console.language.word(&format!("column-{column}"))))
            .chain([entry.path.clone()])
            .collect()
    });
}

fn figures(report: &YearReport, console: &Console) {
    console.result(report, |report| {
        [report.year.to_string()]
            .into_iter()
            .chain(report.details.iter().map(|(label, text)| format!("  {label}: {text}")))
            .collect()
    });
}

fn audit(audit: &Audit, console: &Console) -> Exit {
    console.result(audit, |audit| {
        let intact = audit.intact.then(|| console.language.text("register-intact", &[("count", audit.entries.into())]));
        audit.problems.iter().map(|problem| problem.message.clone()).chain(intact).collect()
    });
    Exit::unless(!audit.intact)
}

impl From<Description> for register::Description {
    fn from(Description { title, party }: Description) -> Self {
        Self { title, parties: party }
    }
}
