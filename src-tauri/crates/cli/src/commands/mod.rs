//! Each command calls the `deed` crate, and prints what comes back.

pub mod config;
mod documents;
pub mod ra;
pub mod register;
pub mod sandbox;
mod setup;

use petschaft_desk::path::Task;
use petschaft_desk::{Code, Desk, Result};

use crate::Exit;
use crate::arguments::Command;
use crate::console::Console;

pub fn run(desk: &Desk, command: Command, console: &Console) -> Result<Exit> {
    match command {
        Command::Seal { batch, presigned, sealing } => {
            documents::batch(desk, Task::Seal, batch, presigned, sealing, console)
        }
        Command::Sign(batch) => {
            documents::batch(desk, Task::Sign, batch, Default::default(), Default::default(), console)
        }
        Command::Check { paths, presigned, shape } => documents::check(desk, &paths, &shape.with(presigned), console),
        Command::Verify { paths, offline, report } => {
            documents::verify(desk, &paths, offline, report.as_deref(), console)
        }
        Command::Register { action } => register::run(desk, action, console),
        Command::Ra { action } => ra::run(desk, action, console),
        Command::Cards => setup::cards(desk, console),
        Command::Cantons => setup::cantons(desk, console),
        Command::Doctor => Ok(setup::doctor(desk, console)),
        Command::Trust { accept } => setup::trust(desk, accept.as_deref(), console),
        Command::Templates => setup::templates(desk, console),
        Command::Config { action } => config::show(desk, action, console),
        Command::Sandbox(_) | Command::Completions { .. } | Command::Manual => Err(Code::Internal.into()),
    }
}
