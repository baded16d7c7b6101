//! Runs programs, and reads what they print.

use std::io::{Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::{Arc, Mutex};
use std::thread::JoinHandle;

use serde_json::Value;

use crate::wait_for;

#[derive(Debug)]
pub struct Run {
    /// None if a signal ended it.
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

/// It and its children are killed when it is dropped.
pub struct Running {
    child: Child,
    output: [Arc<Mutex<Vec<u8>>>; 2],
    readers: Vec<JoinHandle<()>>,
}

impl Run {
    pub fn of(command: &mut Command, input: &str) -> Self {
        let mut running = Running::start(command);
        running.type_in(input);
        running.finish()
    }

    #[track_caller]
    pub fn expect(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "{}\n{}", self.stdout, self.stderr);
        self
    }

    /// Standard output, which must be JSON lines.
    pub fn lines(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// One member of every line, as text.
    pub fn column(&self, member: &str) -> Vec<String> {
        self.lines()
            .iter()
            .map(|line| line[member].as_str().map_or_else(|| line[member].to_string(), str::to_owned))
            .collect()
    }

    /// Asserts that there are `count` lines, each with this status and code.
    #[track_caller]
    pub fn expect_all(self, count: usize, status: &str, code: &str) -> Self {
        let found: Vec<_> = self.column("status").into_iter().zip(self.column("code")).collect();
        assert_eq!(found, vec![(status.to_owned(), code.to_owned()); count], "{}\n{}", self.stdout, self.stderr);
        self
    }

    pub fn count(&self, status: &str) -> usize {
        self.column("status").iter().filter(|found| *found == status).count()
    }

    /// The codes within the list `member` of the line with this index.
    pub fn codes(&self, index: usize, member: &str) -> Vec<String> {
        self.lines()[index][member]
            .as_array()
            .unwrap()
            .iter()
            .map(|one| one["code"].as_str().unwrap().to_owned())
            .collect()
    }
}

impl Running {
    pub fn start(command: &mut Command) -> Self {
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(command, 0);
        let spawned = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
        let mut child =
            spawned.unwrap_or_else(|error| panic!("{:?}: {error}; scripts/test installs it", command.get_program()));
        let output = [Arc::default(), Arc::default()];
        let pipes: [Box<dyn Read + Send>; 2] =
            [Box::new(child.stdout.take().unwrap()), Box::new(child.stderr.take().unwrap())];
        let reader = |(mut pipe, sink): (Box<dyn Read + Send>, Arc<Mutex<Vec<u8>>>)| {
            std::thread::spawn(move || {
                let mut buffer = [0; 8192];
                while let Ok(length @ 1..) = pipe.read(&mut buffer) {
                    sink.lock().unwrap().extend(&buffer[..length]);
                }
            })
        };
        Self { readers: pipes.into_iter().zip(output.clone()).map(reader).collect(), child, output }
    }

    /// A program that has ended does not read, which is no error here.
    pub fn type_in(&mut self, text: &str) {
        let _ = self.child.stdin.as_mut().unwrap().write_all(text.as_bytes());
    }

    /// Both streams so far.
    pub fn printed(&self) -> String {
        self.text(0) + &self.text(1)
    }

    /// Waits for the line with this index among those that hold `text`.
    pub fn wait_for_line(&self, text: &str, index: usize) -> String {
        wait_for(text, || self.printed().lines().filter(|line| line.contains(text)).nth(index).map(str::to_owned))
    }

    pub fn has_ended(&mut self) -> bool {
        self.child.try_wait().unwrap().is_some()
    }

    pub fn id(&self) -> u32 {
        self.child.id()
    }

    /// Sends a signal such as `INT` to it and its children.
    pub fn signal(&self, name: &str) {
        let _ = Command::new("bash")
            .args(["-c", &format!("kill -{name} -- -{}", self.child.id())])
            .stderr(Stdio::null())
            .status();
    }

    pub fn finish(mut self) -> Run {
        drop(self.child.stdin.take());
        let status = self.child.wait().unwrap().code();
        self.readers.drain(..).for_each(|reader| reader.join().unwrap());
        Run { status, stdout: self.text(0), stderr: self.text(1) }
    }

    fn text(&self, stream: usize) -> String {
        String::from_utf8_lossy(&self.output[stream].lock().unwrap()).into_owned()
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        if !self.readers.is_empty() {
            self.signal("KILL");
            let _ = self.child.kill().and_then(|()| self.child.wait());
        }
    }
}
