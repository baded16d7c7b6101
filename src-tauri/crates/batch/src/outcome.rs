//! How a deed ended, and the line that reports it.

use std::path::{Path, PathBuf};

use petschaft_common::inputs::Input;
use petschaft_common::{Class, Code, Language, Problem};
use petschaft_deed::Task;

use crate::{Line, Status};

pub(crate) struct Outcome {
    pub status: Status,
    pub problem: Option<Problem>,
    pub output: Option<PathBuf>,
    /// Such as `17/2026`.
    pub number: Option<String>,
    pub charged: bool,
    pub warnings: Vec<Problem>,
}

impl Outcome {
    /// The task's result is at `output`.
    pub fn stored(task: Task, output: &Path) -> Self {
        let status = match task {
            Task::Prepare => Status::Prepared,
            Task::Sign => Status::Signed,
            Task::Seal => Status::Sealed,
        };
        Self {
            status,
            problem: None,
            output: Some(output.to_owned()),
            number: None,
            charged: false,
            warnings: Vec::new(),
        }
    }

    pub fn done_before(output: &Path) -> Self {
        Self { output: Some(output.to_owned()), ..Self::from(Problem::from(Code::DoneBefore)) }
    }

    pub fn line(self, input: &Input, language: Language) -> Line {
        let notice = self.problem.map(|problem| language.say(&problem));
        let (code, message) = notice.map(|notice| (notice.code, notice.message)).unzip();
        Line {
            input: input.shown(),
            output: self.output.map(|path| path.to_string_lossy().into_owned()),
            status: self.status,
            code,
            message,
            number: self.number,
            charged: self.charged,
            warnings: language.say_all(&self.warnings),
        }
    }
}

impl From<Problem> for Outcome {
    fn from(problem: Problem) -> Self {
        let status = match problem.class() {
            Class::Unfit => Status::Refused,
            Class::Skip => Status::Skipped,
            Class::Uncertain => Status::Uncertain,
            Class::Failure | Class::Stop | Class::Usage | Class::Note => Status::Failed,
        };
        Self { status, problem: Some(problem), output: None, number: None, charged: false, warnings: Vec::new() }
    }
}
