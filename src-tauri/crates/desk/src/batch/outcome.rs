//! How a deed ended, and the line that reports it.

use std::path::PathBuf;

use super::{Line, Status};
use crate::inputs::Input;
use crate::{Class, Language, Problem};

pub(super) struct Outcome {
    pub status: Status,
    pub problem: Option<Problem>,
    pub output: Option<PathBuf>,
    pub charged: bool,
    pub warnings: Vec<Problem>,
}

impl Outcome {
    pub fn of(problem: Problem) -> Self {
        let status = match problem.class() {
            Class::Unfit => Status::Refused,
            Class::Skip => Status::Skipped,
            Class::Uncertain => Status::Uncertain,
            Class::Failure | Class::Stop | Class::Usage | Class::Note => Status::Failed,
        };
        Self { status, problem: Some(problem), output: None, charged: false, warnings: Vec::new() }
    }

    pub fn line(self, input: &Input, language: Language) -> Line {
        let (code, message) =
            self.problem.map(|problem| language.say(&problem)).map(|notice| (notice.code, notice.message)).unzip();
        let output = self.output.map(|path| path.to_string_lossy().into_owned());
        Line {
            input: input.shown(),
            output,
            status: self.status,
            code,
            message,
            charged: self.charged,
            warnings: language.say_all(&self.warnings),
        }
    }
}

impl From<Problem> for Outcome {
    fn from(problem: Problem) -> Self {
        Self::of(problem)
    }
}
