//! Each command calls the desk, and prints what comes back.

pub mod config;
mod documents;
pub mod ra;
pub mod register;
pub mod sandbox;
mod setup;

use petschaft_batch::Job;
use petschaft_common::{Code, Result};
use petschaft_deed::Task;
use petschaft_desk::Desk;

use crate::Exit;
use crate::arguments::{Command, Sealing};
use crate::console::Console;

pub fn run(desk: &Desk, command: Command, console: &Console) -> Result<Exit> {
    match command {
        Command::Seal { batch, presigned, sealing } => {
            let Sealing { retry_uncertain, again, description } = sealing;
            let defaults = batch.shape.defaults(presigned, description)?;
            let job = documents::job(desk, Task::Seal, &batch.sources, &defaults, batch.out, console)?;
            documents::run(
                desk,
                &Job { retry_uncertain, again, ..job },
                batch.answers,
                batch.receipt.as_deref(),
                console,
            )
        }
        Command::Sign { batch, sign_again } => {
            let defaults = batch.shape.defaults(Default::default(), Default::default())?;
            let job = documents::job(desk, Task::Sign, &batch.sources, &defaults, batch.out, console)?;
            documents::run(desk, &Job { again: sign_again, ..job }, batch.answers, batch.receipt.as_deref(), console)
        }
        Command::Prepare { sources, out, shape, .. } => {
            let defaults = shape.defaults(Default::default(), Default::default())?;
            let job = documents::job(desk, Task::Prepare, &sources, &defaults, out, console)?;
            documents::run(desk, &job, Default::default(), None, console)
        }
        Command::Check { sources, presigned, shape } => {
            let defaults = shape.defaults(presigned, Default::default())?;
            documents::check(desk, &documents::job(desk, Task::Seal, &sources, &defaults, None, console)?, console)
        }
        Command::Verify { paths, offline, report } => {
            documents::verify(desk, &paths, offline, report.as_deref(), console)
        }
        Command::Register { signer, action } => register::run(desk, signer.as_deref(), action, console),
        Command::Ra { action } => ra::run(desk, action, console),
        Command::Cards => setup::cards(desk, console),
        Command::Signer => setup::signer(desk, console),
        Command::Cantons => setup::cantons(desk, console),
        Command::Doctor { save } => setup::doctor(desk, save, console),
        Command::Trust { accept } => setup::trust(desk, accept.as_deref(), console),
        Command::Templates => setup::templates(desk, console),
        Command::Config { action } => config::show(desk, action, console),
        Command::Sandbox(_) | Command::Completions { .. } | Command::Manual => Err(Code::Internal.into()),
    }
}
