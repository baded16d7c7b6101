//! The log file. It takes codes and counts only, so it can hold no secret, name or path.

use std::io::Write;

use jiff::Timestamp;
use petschaft_common::messages::iso_time;

use crate::Home;

const FILE: &str = "petschaft.log";
const MAX_BYTES: u64 = 1 << 20;
const KEPT: usize = 3;

impl Home {
    /// `code` is that of a problem. A log that cannot be written is no reason to stop.
    pub fn log(&self, event: &'static str, code: Option<&str>, counts: &[(&'static str, usize)]) {
        let code = code.map(|code| format!(" code={code}")).unwrap_or_default();
        let counts: String = counts.iter().map(|(name, count)| format!(" {name}={count}")).collect();
        let line = format!("{} [{}] {event}{code}{counts}\n", iso_time(Timestamp::now()), std::process::id());
        let Ok((path, mut file)) = self.private_file(FILE) else { return };
        let _ = file.write_all(line.as_bytes());
        if file.metadata().is_ok_and(|metadata| metadata.len() > MAX_BYTES) {
            let numbered =
                |number: usize| if number == 0 { path.clone() } else { path.with_extension(format!("log.{number}")) };
            for number in (0..KEPT).rev() {
                let _ = std::fs::rename(numbered(number), numbered(number + 1));
            }
        }
    }
}
