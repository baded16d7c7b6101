//! What the end-to-end tests share: an office with a sandbox, the outside judges, and files made to order.
#![allow(clippy::unwrap_used)]

pub mod judges;
mod office;
pub mod pdfs;
mod process;
pub mod webdriver;
#[cfg(target_os = "linux")]
pub mod window;

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

pub use office::{Office, Quirks};
pub use process::{Run, Running};

pub fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap().to_owned()
}

/// A program of this workspace, from the same build as the tests.
pub fn program(name: &str) -> PathBuf {
    std::env::current_exe().unwrap().parent().unwrap().with_file_name(format!("{name}{}", std::env::consts::EXE_SUFFIX))
}

/// The files below `folder`, hidden ones too, by name.
pub fn files_in(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    let entries = folder.as_ref().read_dir().into_iter().flatten().map(|entry| entry.unwrap().path());
    let mut files: Vec<PathBuf> =
        entries.flat_map(|path| if path.is_dir() { files_in(path) } else { vec![path] }).collect();
    files.sort();
    files
}

pub fn name_of(path: impl AsRef<Path>) -> String {
    path.as_ref().file_name().unwrap().to_string_lossy().into_owned()
}

/// A folder of the public corpus; none, with a note, where `PETSCHAFT_CORPUS` is not set.
pub fn corpus(folder: &str) -> Option<PathBuf> {
    let root = std::env::var_os("PETSCHAFT_CORPUS").filter(|root| !root.is_empty());
    if root.is_none() {
        // Written past the test harness, which would swallow it.
        std::io::Write::write_all(
            &mut std::io::stderr(),
            format!("SKIPPED: corpus/{folder} needs PETSCHAFT_CORPUS\n").as_bytes(),
        )
        .unwrap();
    }
    let path = Path::new(&root?).join(folder);
    assert!(!files_in(&path).is_empty(), "{} is empty", path.display());
    Some(path)
}

/// Polls until `found` gives something. The deadline only keeps a broken test from hanging.
pub fn wait_for<T>(what: &str, mut found: impl FnMut() -> Option<T>) -> T {
    let started = Instant::now();
    loop {
        match found() {
            Some(value) => return value,
            None => assert!(started.elapsed() < Duration::from_secs(30), "waited in vain for {what}"),
        }
        std::thread::sleep(Duration::from_millis(20));
    }
}

/// Compares a generated file with the one in the repository, or rewrites that if `PETSCHAFT_UPDATE` is set.
pub fn assert_current(path: &str, expected: &str) {
    let file = repository().join(path);
    if std::env::var_os("PETSCHAFT_UPDATE").is_some() {
        std::fs::write(&file, expected).unwrap();
    }
    assert!(
        std::fs::read_to_string(file).is_ok_and(|text| text == expected),
        "{path} is out of date: run the tests with PETSCHAFT_UPDATE=1"
    );
}
