//! `sandbox`: runs until Ctrl-C.

use std::time::Duration;

use petschaft_common::{Code, Result};
use petschaft_desk::Home;
use petschaft_desk::secrets::Secret;
use petschaft_desk::settings::{Change, Settings};
use petschaft_sandbox::{NOTARY, PIN, SECRET, Sandbox, Thumb};
use serde_json::json;

use crate::console::Console;
use crate::{Exit, arguments};

pub fn run(arguments: &arguments::Sandbox, console: &Console) -> Result<Exit> {
    let sandbox =
        Sandbox::start(&arguments.dir, arguments.deeds.into()).map_err(|error| Code::SandboxFailed.detail(error))?;
    sandbox.behaviour().delay = Duration::from_millis(arguments.delay.into());
    sandbox.behaviour().distinct_stamps = arguments.distinct_stamps;
    sandbox.behaviour().thumb = if arguments.approve { Thumb::Approves } else { Thumb::Waits };
    let kind = arguments.signer_kind.as_deref();
    let name = (kind == Some("swisscom")).then_some(("notary.name", NOTARY));
    let changes = kind.map(|kind| ("signer.kind", kind)).into_iter().chain(name);
    let changes: Vec<Change> =
        changes.map(|(key, value)| Change { key: key.into(), value: Some(value.into()) }).collect();
    if !changes.is_empty() {
        Settings::change(&Home::find(Some(sandbox.home()))?, None, &changes)?;
    }
    let (stop, stopped) = std::sync::mpsc::channel();
    ctrlc::set_handler(move || stop.send(()).unwrap_or_default()).map_err(|error| Code::SandboxFailed.detail(error))?;
    if sandbox.softhsm().is_none() {
        console.tell_text("sandbox-no-card", &[]);
    }
    let [home, deeds, out] = [sandbox.home(), sandbox.deeds(), sandbox.deeds().with_file_name("sealed")]
        .map(|path| path.display().to_string());
    let (card, phone) = (sandbox.softhsm().is_some(), sandbox.phone_url());
    console.result(&json!({ "home": home, "deeds": deeds, "pin": PIN, "card": card, "phone": phone }), |_| {
        let facts = [
            ("url", (&phone).into()),
            ("variable", Secret::SwisscomSecret.variable().into()),
            ("secret", SECRET.into()),
        ];
        vec![
            console.language.text("sandbox-ready", &[("pin", PIN.into())]),
            format!("  petschaft --home \"{home}\" seal \"{deeds}\" --out \"{out}\""),
            console.language.text("sandbox-phone", &facts),
        ]
    });
    stopped.recv().unwrap_or_default();
    Ok(Exit::AllWell)
}
