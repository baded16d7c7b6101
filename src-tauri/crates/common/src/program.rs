//! Runs other programs: the browser, LibreOffice, Ghostscript and veraPDF. Arguments never pass through a shell.

use std::ffi::OsStr;
use std::io::{self, Read, Seek};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use crate::{Code, Problem, Result, files};

pub struct Finished {
    pub succeeded: bool,
    /// Standard output and standard error together.
    pub output: String,
}

const DEADLINE: Duration = Duration::from_secs(600);

/// Shows a folder or a file with the system's program for it.
pub fn open_externally(target: impl AsRef<OsStr>) -> Result<()> {
    open::that_detached(target).map_err(|error| Code::CannotOpen.detail(error))
}

/// Opens `url` with the program that `BROWSER` names, else with the system's browser.
pub fn open_browser(url: &str) -> Result<()> {
    let Some(browser) = std::env::var("BROWSER").ok().filter(|browser| !browser.trim().is_empty()) else {
        return open_externally(url);
    };
    let words: Vec<&str> =
        if Path::new(&browser).is_file() { vec![&browser] } else { browser.split_whitespace().collect() };
    let mut command = quiet(Path::new(words[0]));
    command.args(words[1..].iter().map(|word| word.replace("%s", url))).args((!browser.contains("%s")).then_some(url));
    let mut child = command.spawn().map_err(|error| Code::CannotOpen.detail(error))?;
    std::thread::spawn(move || child.wait());
    Ok(())
}

/// A folder within `work` that holds these files until it is dropped.
///
/// Other programs get files with names of our choosing, so no name of the user's can become an option.
pub fn scratch(work: &Path, contents: &[(&str, &[u8])]) -> Result<tempfile::TempDir> {
    let failed = |error| Problem::writing(work, &error);
    files::private_folder(work)?;
    let folder = tempfile::tempdir_in(work).map_err(failed)?;
    for (name, bytes) in contents {
        std::fs::write(folder.path().join(name), bytes).map_err(failed)?;
    }
    Ok(folder)
}

/// The program of this name, if the PATH has it.
pub fn on_path(name: &str) -> Option<PathBuf> {
    let endings: &[&str] = if cfg!(windows) { &[".exe", ".bat", ".cmd"] } else { &[""] };
    let has_ending = endings.iter().any(|ending| name.to_lowercase().ends_with(ending));
    let names: Vec<String> =
        if has_ending { vec![name.into()] } else { endings.iter().map(|ending| format!("{name}{ending}")).collect() };
    let folders = std::env::var_os("PATH")?;
    let folders = std::env::split_paths(&folders).filter(|folder| folder.is_absolute());
    folders.flat_map(|folder| names.iter().map(move |name| folder.join(name))).find(|path| path.is_file())
}

/// Runs a program in `folder`, for at most ten minutes.
pub fn run(program: &Path, folder: &Path, arguments: &[&str]) -> io::Result<Finished> {
    let mut capture = tempfile::tempfile_in(folder)?;
    let mut command = quiet(program);
    let mut child = command
        .current_dir(folder)
        .args(arguments)
        .stdout(capture.try_clone()?)
        .stderr(capture.try_clone()?)
        .spawn()?;
    let started = Instant::now();
    let status = loop {
        match child.try_wait()? {
            Some(status) => break status,
            None if started.elapsed() < DEADLINE => std::thread::sleep(Duration::from_millis(10)),
            None => return child.kill().and(child.wait()).and(Err(io::ErrorKind::TimedOut.into())),
        }
    };
    let mut output = Vec::new();
    capture.rewind()?;
    capture.take(16 << 20).read_to_end(&mut output)?;
    Ok(Finished { succeeded: status.success(), output: String::from_utf8_lossy(&output).into_owned() })
}

/// Without our standard streams, which carry the PIN and the JSON, without our variables, which hold secrets,
/// and without a console window.
fn quiet(program: &Path) -> Command {
    let mut command = Command::new(program);
    command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
    for (name, _) in std::env::vars_os() {
        if name.as_encoded_bytes().starts_with(b"PETSCHAFT_") {
            command.env_remove(name);
        }
    }
    #[cfg(windows)]
    std::os::windows::process::CommandExt::creation_flags(&mut command, 0x0800_0000);
    command
}
