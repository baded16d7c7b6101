//! Which files the window was working on, so that it can offer them again after a crash or a stop.

use std::path::PathBuf;

use super::Job;
use crate::inputs::Input;
use crate::path::Shaping;
use crate::{Desk, files};

const FILE: &str = "unfinished-batch.json";

type Stored = (Vec<(PathBuf, PathBuf)>, Shaping, Option<PathBuf>);

impl Desk {
    /// This is a convenience: the journal alone keeps the work safe, so a failure here is not reported.
    pub fn remember_job(&self, job: Option<&Job>) {
        let path = self.home.path().join(FILE);
        let stored = |job: &Job| -> Stored {
            (
                job.inputs.iter().map(|input| (input.path.clone(), input.relative.clone())).collect(),
                job.shaping.clone(),
                job.out.clone(),
            )
        };
        match job.and_then(|job| serde_json::to_vec(&stored(job)).ok()) {
            Some(bytes) => drop(self.home.folder("").and_then(|_| files::replace(&path, &bytes))),
            None => drop(std::fs::remove_file(path)),
        }
    }

    /// The inputs, how they were shaped, and the output folder.
    pub fn remembered_job(&self) -> Option<(Vec<Input>, Shaping, Option<PathBuf>)> {
        let (inputs, shaping, out): Stored =
            serde_json::from_slice(&std::fs::read(self.home.path().join(FILE)).ok()?).ok()?;
        Some((
            inputs
                .into_iter()
                .map(|(path, relative)| Input { path, relative, is_named: false, problem: None })
                .collect(),
            shaping,
            out,
        ))
    }
}
