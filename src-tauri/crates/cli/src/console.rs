//! Results go to standard output, as text or as JSON lines; everything else goes to standard error.

use std::io::Write;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use petschaft_common::messages::Fact;
use petschaft_common::{Language, Notice, Problem};
use serde::Serialize;

pub struct Console {
    pub json: bool,
    pub language: Language,
    /// Drawn only on a terminal, and only between `start_progress` and `end_progress`.
    pub progress: ProgressBar,
}

impl Console {
    pub fn new(json: bool, language: Language) -> Self {
        Self { json, language, progress: ProgressBar::hidden() }
    }

    /// One result: `value` as JSON, or the lines that `text` makes of it.
    pub fn result<T: Serialize>(&self, value: &T, text: impl FnOnce(&T) -> Vec<String>) {
        let lines = if self.json {
            vec![serde_json::to_string(value).unwrap_or_default()]
        } else {
            text(value).iter().map(|line| harmless(line)).collect()
        };
        self.raw(lines.iter().map(|line| format!("{line}\n")).collect::<String>().as_bytes());
    }

    /// A reader that has gone away must not end a batch halfway, so errors are ignored.
    pub fn raw(&self, bytes: &[u8]) {
        self.progress.suspend(|| drop(std::io::stdout().write_all(bytes).and_then(|()| std::io::stdout().flush())));
    }

    pub fn tell(&self, text: &str) {
        self.progress.suspend(|| drop(writeln!(std::io::stderr(), "{}", harmless(text))));
    }

    pub fn tell_text(&self, key: &str, facts: &[(&str, Fact)]) {
        self.tell(&self.language.text(key, facts));
    }

    pub fn warn(&self, notice: &Notice) {
        self.tell(&format!("{}: {}", self.language.word("word-note"), notice.message));
    }

    pub fn warn_all(&self, problems: &[Problem]) {
        for problem in problems {
            self.warn(&self.language.say(problem));
        }
    }

    /// What ends a command early. With `--json` it is also a line of its own.
    pub fn error(&self, problem: &Problem) {
        let notice = self.language.say(problem);
        self.end_progress();
        self.tell(&format!("{}: {} [{}]", self.language.word("word-error"), notice.message, notice.code));
        self.result(&notice, |_| Vec::new());
    }

    pub fn start_progress(&self, key: &str, total: usize) {
        let style = ProgressStyle::with_template("{msg} {wide_bar} {pos}/{len} {eta}");
        self.progress.set_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
        self.progress.reset();
        self.progress.set_message(self.language.word(key));
        self.progress.set_length(total as u64);
        self.progress.set_draw_target(ProgressDrawTarget::stderr());
    }

    pub fn end_progress(&self) {
        self.progress.finish_and_clear();
        self.progress.set_draw_target(ProgressDrawTarget::hidden());
    }
}

/// File names and certificates are a stranger's text: they must not steer the terminal or turn the line around.
fn harmless(text: &str) -> String {
    text.replace(
        |character: char| {
            character.is_control() || matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
        },
        "\u{fffd}",
    )
}
