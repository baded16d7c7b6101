//! `sandbox`: runs until Ctrl-C.

use std::time::Duration;

use petschaft_common::{Code, Result};
use petschaft_sandbox::{PIN, Sandbox};
use serde_json::json;

use crate::console::Console;
use crate::{Exit, arguments};

pub fn run(arguments: &arguments::Sandbox, console: &Console) -> Result<Exit> {
    let sandbox =
        Sandbox::start(&arguments.dir, arguments.deeds.into()).map_err(|error| Code::SandboxFailed.detail(error))?;
    sandbox.behaviour().delay = Duration::from_millis(arguments.delay.into());
    sandbox.behaviour().distinct_stamps = arguments.distinct_stamps;
    let (stop, stopped) = std::sync::mpsc::channel();
    ctrlc::set_handler(move || stop.send(()).unwrap_or_default()).map_err(|error| Code::SandboxFailed.detail(error))?;
    if sandbox.softhsm().is_none() {
        console.tell_text("sandbox-no-card", &[]);
    }
    let [home, deeds, out] = [sandbox.home(), sandbox.deeds(), sandbox.deeds().with_file_name("sealed")]
        .map(|path| path.display().to_string());
    console.result(&json!({ "home": home, "deeds": deeds, "pin": PIN, "card": sandbox.softhsm().is_some() }), |_| {
        vec![
            console.language.text("sandbox-ready", &[("pin", PIN.into())]),
            format!("  petschaft --home \"{home}\" seal \"{deeds}\" --out \"{out}\""),
        ]
    });
    stopped.recv().unwrap_or_default();
    Ok(Exit::AllWell)
}
