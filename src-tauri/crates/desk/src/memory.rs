//! Which files the window was working on, so that it can offer them again after a crash or a stop.
//!
//! This is a convenience: the journal alone keeps the work safe, so a failure here is not reported.

use std::path::PathBuf;

use petschaft_batch::{Defaults, Item, Wishes};
use petschaft_common::files;
use petschaft_common::inputs::Input;
use petschaft_deed::{Shaping, Task};
use serde::{Deserialize, Serialize};

use crate::Home;

const FILE: &str = "unfinished-batch.json";

#[derive(Serialize, Deserialize)]
pub struct Unfinished {
    pub rows: Vec<(Item, Wishes)>,
    pub task: Task,
    pub out: Option<PathBuf>,
}

/// As releases wrote it that had one choice for the whole list.
#[derive(Deserialize)]
struct Second {
    items: Vec<Item>,
    shaping: Shaping,
    out: Option<PathBuf>,
}

/// As the first release wrote it: each input's path and relative path, the shaping, and the output folder.
type First = (Vec<(PathBuf, PathBuf)>, Shaping, Option<PathBuf>);

pub fn remember(home: &Home, batch: &Unfinished) {
    if let (Ok(folder), Ok(bytes)) = (home.folder(""), serde_json::to_vec(batch)) {
        let _ = files::replace(&folder.join(FILE), &bytes);
    }
}

pub fn forget(home: &Home) {
    let _ = std::fs::remove_file(home.path().join(FILE));
}

pub fn recall(home: &Home) -> Option<Unfinished> {
    let bytes = petschaft_common::platform::read(&home.path().join(FILE)).ok()?;
    if let Ok(batch) = serde_json::from_slice(&bytes) {
        return Some(batch);
    }
    let item = |(path, relative)| Item::plain(Input { path, relative, is_named: false, problem: None });
    let Second { items, shaping, out } = match serde_json::from_slice::<First>(&bytes) {
        Ok((inputs, shaping, out)) => Second { items: inputs.into_iter().map(item).collect(), shaping, out },
        Err(_) => serde_json::from_slice(&bytes).ok()?,
    };
    let defaults = Defaults::of(shaping, Default::default());
    let rows = items.into_iter().map(|item| (item.clone(), Wishes::of(&item, &defaults))).collect();
    Some(Unfinished { rows, task: Task::Seal, out })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_batch_comes_back_also_as_earlier_releases_noted_it() {
        let folder = tempfile::tempdir().unwrap();
        let home = Home::find(Some(folder.path().to_owned())).unwrap();
        let first = r#"[[["/deeds/a/b.pdf","a/b.pdf"]],{"presigned":false,"drop_later_revisions":false,"repair":false,
            "convert":true,"verbal":null,"visible":false},"/out"]"#;
        let second = r#"{"items":[{"input":{"path":"/deeds/a/b.pdf","relative":"a/b.pdf","is_named":false},"verbal":null,
            "states_verbal":false,"language":null,"place":null,"description":{"title":null,"parties":[]},"number":null,
            "copy":1,"serial":1}],"shaping":{"presigned":false,"drop_later_revisions":false,"repair":false,"convert":true,
            "verbal":{"kind":"deed-copy","language":null,"place":null,"first_number":7,"on_signed":false},"visible":false},
            "out":"/out"}"#;
        for (noted, first_number) in [(first, None), (second, Some(7))] {
            std::fs::write(folder.path().join(FILE), noted).unwrap();
            remember(&home, &recall(&home).unwrap());
            let Unfinished { rows, task, out } = recall(&home).unwrap();
            let (item, wishes) = &rows[0];
            assert_eq!((item.input.relative.to_str(), task, out), (Some("a/b.pdf"), Task::Seal, Some("/out".into())));
            assert_eq!(
                (wishes.convert, wishes.verbal.is_some(), wishes.first_number),
                (true, noted == second, first_number)
            );
        }
    }
}
