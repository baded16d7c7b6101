//! `petschaft`: the command line. docs/automation.md describes its contract.
#![forbid(unsafe_code)]

mod arguments;
mod commands;
mod console;
mod help;
mod operator;
mod prompt;

use petschaft_common::{Class, Language, Problem, Result};
use petschaft_desk::{Desk, Home};

use crate::arguments::{Arguments, Command};
use crate::console::Console;

/// The exit statuses of the contract.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Exit {
    AllWell = 0,
    SomeDocument = 1,
    WrongCall = 2,
    Stopped = 3,
}

fn main() {
    let arguments = help::parse();
    let mut console = Console::new(arguments.json, arguments.language.unwrap_or_else(Language::of_system));
    let exit = run(arguments, &mut console).unwrap_or_else(|problem| {
        console.error(&problem);
        Exit::of(&problem)
    });
    petschaft_card::exit(exit as i32)
}

fn run(arguments: Arguments, console: &mut Console) -> Result<Exit> {
    let Arguments { home, profile, language, command, .. } = arguments;
    // These work without settings, or mend them.
    let command = match command {
        Command::Sandbox(sandbox) => return commands::sandbox::run(&sandbox, console),
        Command::Completions { shell } => return Ok(help::completions(shell, console)),
        Command::Manual => return Ok(help::manual(console)),
        Command::Config { action: Some(action) } if action.is_change() => {
            return commands::config::change(&Home::find(home)?, profile.as_deref(), action, console);
        }
        other => other,
    };
    let desk = Desk::open(Home::find(home)?, profile, language)?;
    console.language = desk.language;
    console.warn_all(&desk.warnings);
    commands::run(&desk, command, console)
        .inspect_err(|problem| desk.home.log("error", Some(&problem.code.name()), &[]))
}

impl Exit {
    fn of(problem: &Problem) -> Self {
        match problem.class() {
            Class::Usage => Self::WrongCall,
            Class::Stop => Self::Stopped,
            _ => Self::SomeDocument,
        }
    }

    fn unless(trouble: bool) -> Self {
        if trouble { Self::SomeDocument } else { Self::AllWell }
    }
}
