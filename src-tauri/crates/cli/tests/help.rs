//! Every command and option is explained, in every language.
#![allow(clippy::unwrap_used)]

use std::process::Command;

fn help(language: &str, path: &[&str]) -> String {
    let mut program = Command::new(env!("CARGO_BIN_EXE_petschaft"));
    program.env("PETSCHAFT_HOME", env!("CARGO_TARGET_TMPDIR")).args(["--language", language]);
    let output = program.args(path).arg("--help").output().unwrap();
    assert!(output.status.success(), "{path:?}");
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn no_help_page_shows_a_key_instead_of_a_text() {
    let paths = "|seal|sign|check|verify|cards|cantons|doctor|trust|templates|config|config set|sandbox|register|register find|\
        register add|register amend|register get|register renew|register report|register export|ra|ra import|ra verify|ra lookup";
    for path in paths.split('|').map(|path| path.split_whitespace().collect::<Vec<_>>()) {
        let pages = ["de", "fr", "it", "en"].map(|language| help(language, &path));
        assert!(pages.iter().all(|page| !page.contains("help-") && !page.contains("option-")), "{}", pages[3]);
        assert!(pages.windows(2).all(|pair| pair[0] != pair[1]), "{path:?}");
    }
}
