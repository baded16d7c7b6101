//! Reads answers and PINs.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use petschaft_common::Control;
use secrecy::SecretString;
use secrecy::zeroize::Zeroizing;

const MAX_LINE: usize = 1024;

/// A line of standard input; none at its end. It is read byte by byte, so that no buffer keeps a copy of a PIN.
pub fn line() -> Option<SecretString> {
    let (mut input, mut line, mut byte) = (unbuffered_stdin().ok()?, Zeroizing::new(Vec::with_capacity(MAX_LINE)), [0]);
    while line.len() < MAX_LINE && byte != *b"\n" && input.read_exact(&mut byte).is_ok() {
        line.push(byte[0]);
    }
    // PowerShell puts a byte-order mark before what it pipes.
    let text = std::str::from_utf8(&line).ok().filter(|text| !text.is_empty())?;
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\r', '\n']);
    // `echo 123456 | …` in cmd.exe sends the space too.
    let digits = Some(text.trim_end_matches(' ')).filter(|digits| digits.bytes().all(|byte| byte.is_ascii_digit()));
    Some(digits.unwrap_or(text).into())
}

/// Asks on the terminal without showing what is typed; none where there is no terminal.
pub fn hidden(question: &str) -> Option<SecretString> {
    io::stdin().is_terminal().then(|| rpassword::prompt_password(question).ok())?.map(Into::into)
}

/// Gives up waiting for `read` once the batch is cancelled.
pub fn unless_cancelled(
    control: &Control,
    read: impl FnOnce() -> Option<SecretString> + Send + 'static,
) -> Option<SecretString> {
    let (sender, answer) = mpsc::channel();
    std::thread::spawn(move || sender.send(read()));
    loop {
        match answer.recv_timeout(Duration::from_millis(100)) {
            Err(RecvTimeoutError::Timeout) if !control.is_halted() => {}
            ended => return ended.ok().flatten(),
        }
    }
}

#[cfg(unix)]
fn unbuffered_stdin() -> io::Result<File> {
    std::os::fd::AsFd::as_fd(&io::stdin()).try_clone_to_owned().map(File::from)
}

#[cfg(windows)]
fn unbuffered_stdin() -> io::Result<File> {
    std::os::windows::io::AsHandle::as_handle(&io::stdin()).try_clone_to_owned().map(File::from)
}
