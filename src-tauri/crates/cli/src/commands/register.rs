//! `register`.

use std::path::PathBuf;

use clap::{ArgGroup, Args, Subcommand};
use petschaft_archive::{Archive, Audit, EntryView, FeeView, Search, Succession, YearReport};
use petschaft_common::{Class, Result};
use petschaft_desk::Desk;
use petschaft_desk::register;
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
        year: Option<i16>,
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
    Fees,
    #[command(group(ArgGroup::new("finding").required(true).args(["charged", "not_charged"])))]
    Settle {
        fee: String,
        #[arg(long)]
        charged: bool,
        #[arg(long)]
        not_charged: bool,
    },
    Close {
        year: i16,
        #[arg(long)]
        void_open: bool,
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

pub fn run(desk: &Desk, signer: Option<&str>, action: Register, console: &Console) -> Result<Exit> {
    if matches!(action, Register::Check) {
        let (result, notes) = register::check(desk)?;
        console.warn_all(&notes);
        return Ok(audit(&result, console));
    }
    let (archive, notes) = register::open(desk, signer)?;
    console.warn_all(&notes);
    let written = |path: PathBuf| {
        console.result(&json!({ "output": path.to_string_lossy() }), |_| vec![path.display().to_string()])
    };
    match action {
        Register::Find { text, from, until, year, limit } => {
            brief(&archive.find(&Search { text: text.join(" "), from, until, year, limit })?, console)
        }
        Register::Show { deed } => in_full(&archive.show(&deed)?, console),
        Register::History { deed } => brief(&archive.history(&deed)?, console),
        Register::Get(Delivery { deed, target }) => written(archive.get(&deed, &target)?),
        Register::Evidence(Delivery { deed, target }) => written(archive.evidence_record(&deed, &target)?),
        Register::Amend { deed, description, reason } => {
            brief(&[archive.amend(&description.into(), &Succession { replaces: deed, reason })?], console)
        }
        Register::Renew { force } => {
            console.result(&register::renew(desk, &archive, force)?, |status| vec![status.notice.message.clone()])
        }
        Register::Fees => fees(&register::fees(desk)?, console),
        Register::Settle { fee, charged, .. } => fees(&[register::settle(desk, &fee, charged)?], console),
        Register::Close { year, void_open } => figures(&archive.close(year, void_open)?, console),
        Register::Log { deed } => {
            for line in archive.log(deed.as_deref())? {
                console.result(&line, |line| vec![line.text.clone()]);
            }
        }
        Register::Export { folder } => return Ok(audit(&archive.export(&folder)?, console)),
        Register::Import { folder } => return Ok(audit(&archive.import(&folder)?, console)),
        Register::Check => return Ok(audit(&archive.check()?, console)),
        Register::Report { year, csv } => {
            let report = archive.report(year)?;
            if let Some(path) = csv {
                archive.write_table(report.year, &path)?;
            }
            figures(&report, console);
        }
        Register::Add { paths, description, replaces, reason } => {
            let succession = replaces.zip(reason).map(|(replaces, reason)| Succession { replaces, reason });
            return add(desk, &archive, &paths, &description.into(), succession.as_ref(), console);
        }
    }
    Ok(Exit::AllWell)
}

fn fees(fees: &[FeeView], console: &Console) {
    for fee in fees {
        let state = match fee.charged {
            None => "status-uncertain",
            Some(true) => "fee-charged",
            Some(false) => "fee-not-charged",
        };
        let state = console.language.word(state);
        console.result(fee, |fee| {
            vec![format!("{:<8} {}  {}  {}  {state}", fee.id, fee.requested, fee.file_name, fee.transaction)]
        });
    }
}

fn add(
    desk: &Desk,
    archive: &Archive,
    paths: &[PathBuf],
    description: &petschaft_archive::Description,
    succession: Option<&Succession>,
    console: &Console,
) -> Result<Exit> {
    let verifier = desk.verifier(true)?;
    let mut any_refused = false;
    for input in super::documents::find(paths, None, false)? {
        match register::add(archive, &verifier, &input.path, description, succession) {
            Ok(entry) => brief(&[entry], console),
            Err(problem) if matches!(problem.class(), Class::Stop | Class::Usage) => return Err(problem),
            Err(problem) => {
                any_refused |= problem.class() != Class::Skip;
                let notice = desk.say(&problem);
                let line = json!({ "input": input.shown(), "code": notice.code, "message": notice.message });
                console.result(&line, |_| vec![format!("{}: {}", input.shown(), notice.message)]);
            }
        }
    }
    Ok(Exit::unless(any_refused))
}

/// A line for each. Where they are of several books, it names the signer.
fn brief(entries: &[EntryView], console: &Console) {
    let is_mixed = entries.iter().any(|entry| entry.signer != entries[0].signer);
    for entry in entries {
        console.result(entry, |entry| {
            let signer = is_mixed.then_some(&entry.signer).into_iter();
            let notes = signer.chain([&entry.file_name]).chain(&entry.title).chain(&entry.parties).chain(&entry.reason);
            vec![format!("{:>11}  {}  {}", entry.name, entry.sealed, notes.cloned().collect::<Vec<_>>().join(" · "))]
        });
    }
}

fn in_full(entry: &EntryView, console: &Console) {
    console.result(entry, |entry| {
        let facts = [
            ("number", entry.name.clone()),
            ("sealed", entry.sealed.clone()),
            ("file", entry.file_name.clone()),
            ("title", entry.title.clone().unwrap_or_default()),
            ("parties", entry.parties.join(", ")),
            ("signer", entry.signer.clone()),
            ("canton", entry.canton.clone()),
            ("transaction", entry.transaction.clone()),
            ("fee", entry.fee_chf.to_string()),
            ("remark", entry.reason.clone().unwrap_or_default()),
            ("hash", entry.sha256.clone()),
        ];
        let line = |(column, value)| format!("{}: {value}", console.language.word(&format!("column-{column}")));
        facts.into_iter().filter(|(_, value)| !value.is_empty()).map(line).chain([entry.path.clone()]).collect()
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

impl From<Description> for petschaft_archive::Description {
    fn from(Description { title, party }: Description) -> Self {
        Self { title, parties: party }
    }
}
