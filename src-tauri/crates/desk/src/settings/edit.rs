//! Changes the user's settings file, and keeps its comments and order.

use petschaft_common::{Code, Result, files, views};
use serde_json::Value as Json;
use toml_edit::{DocumentMut, Item, Table, Value};

use super::{Settings, load};
use crate::Home;

views! {
    pub struct Change {
        /// Such as `notary.canton`.
        pub key: String,
        /// As typed: text, or TOML for a number, a list or a table. None removes the setting.
        pub value: Option<String>,
    }
}

impl Settings {
    /// Applies all changes, within `profile` if there is one; or none, if the result would not load.
    pub fn change(home: &Home, profile: Option<&str>, changes: &[Change]) -> Result<()> {
        let path = home.settings_file();
        let text = load::read(&path)?;
        load::parse(&path, &text)?;
        let mut document: DocumentMut = text.parse().unwrap_or_default();
        for Change { key, value } in changes {
            let default = load::known(key)?;
            let mut names: Vec<&str> =
                profile.into_iter().flat_map(|profile| ["profiles", profile]).chain(key.split('.')).collect();
            let last = names.pop().unwrap_or_default();
            let mut table: &mut dyn toml_edit::TableLike = document.as_table_mut();
            for name in names {
                let mut implicit = Table::new();
                implicit.set_implicit(true);
                let section = table.entry(name).or_insert(Item::Table(implicit)).as_table_like_mut();
                table = section.ok_or_else(|| Code::SettingType.detail("not a table").with("key", name))?;
            }
            match value {
                Some(text) => *table.entry(last).or_insert(Item::None) = Item::Value(typed(key, default, text)),
                None => drop(table.remove(last)),
            }
        }
        let text = document.to_string();
        Self::load_with(home, &text, profile)?;
        home.folder("")?;
        files::replace(&path, text.as_bytes())
    }
}

fn typed(key: &str, default: &Json, text: &str) -> Value {
    let is_text = default.is_string() || (default.is_null() && key != "timestamp.per_minute");
    text.trim()
        .parse()
        .ok()
        .filter(|value: &Value| !is_text && (value.is_array() || !default.is_array()))
        .unwrap_or_else(|| text.into())
}
