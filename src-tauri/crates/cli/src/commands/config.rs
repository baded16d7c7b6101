//! `config`.

use petschaft_common::{Code, Result};
use petschaft_desk::settings::{Change, Settings, machine_file};
use petschaft_desk::{Desk, Home};
use serde_json::{Value, json};

use crate::arguments::Config;
use crate::console::Console;
use crate::{Exit, prompt};

pub fn show(desk: &Desk, action: Option<Config>, console: &Console) -> Result<Exit> {
    match action {
        Some(Config::Get { key }) => {
            let value = desk.settings.get(&key)?;
            let text = if value.is_null() {
                String::new()
            } else {
                value.as_str().map_or_else(|| value.to_string(), str::to_owned)
            };
            console.result(&json!({ "key": key, "value": value }), |_| vec![text]);
        }
        Some(Config::Secret { secret }) => {
            let typed = prompt::hidden(&format!("{}: ", desk.language.word("cli-secret"))).or_else(prompt::line);
            petschaft_desk::secrets::store(desk, secret, &typed.ok_or(Code::Cancelled)?)?;
        }
        _ => {
            console.tell(&format!("# {} < {}", machine_file().display(), desk.home.settings_file().display()));
            desk.profiles.iter().for_each(|name| console.tell(&format!("# --profile {name}")));
            Settings::keys().into_iter().try_for_each(|key| print(&desk.settings, &key, console))?;
        }
    }
    Ok(Exit::AllWell)
}

pub fn change(home: &Home, profile: Option<&str>, action: Config, console: &Console) -> Result<Exit> {
    let (key, value) = match action {
        Config::Set { key, value } => (key, Some(value)),
        Config::Unset { key } => (key, None),
        _ => return Err(Code::Internal.into()),
    };
    Settings::change(home, profile, &[Change { key: key.clone(), value }])?;
    print(&Settings::load(home, profile)?.settings, &key, console).map(|()| Exit::AllWell)
}

fn print(settings: &Settings, key: &str, console: &Console) -> Result<()> {
    let value = settings.get(key)?;
    let line = |_: &Value| vec![if value.is_null() { format!("# {key}") } else { format!("{key} = {value}") }];
    console.result(&json!({ "key": key, "value": value }), line);
    Ok(())
}
