//! The card's thread, which owns every loaded module and open session.

use std::collections::HashMap;
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU8, Ordering::SeqCst};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use crate::error::{Error, Result};
use crate::ffi::Library;
use crate::key::OpenKey;
use crate::modules::Module;
use crate::process;

#[derive(Default)]
pub(crate) struct State {
    modules: HashMap<PathBuf, (Module, Rc<Library>)>,
    pub keys: HashMap<u64, OpenKey>,
    pub keys_opened: u64,
}

type Job = Box<dyn FnOnce(&mut State) + Send>;

static WORKER: OnceLock<mpsc::Sender<Job>> = OnceLock::new();
/// One of the three below.
static ACTIVITY: AtomicU8 = AtomicU8::new(IDLE);

const IDLE: u8 = 0;
const BUSY: u8 = 1;
const ABANDONED: u8 = 2;

/// Stops waiting for the call that a module is in, if any. Until it returns, every use of a card fails at once.
pub fn abandon() {
    let _ = ACTIVITY.compare_exchange(BUSY, ABANDONED, SeqCst, SeqCst);
}

/// Runs `job` on the card's thread, and waits for it.
pub(crate) fn run<T: Send + 'static>(job: impl FnOnce(&mut State) -> Result<T> + Send + 'static) -> Result<T> {
    let require_alive = || if ACTIVITY.load(SeqCst) == ABANDONED { Err(Error::Hung) } else { Ok(()) };
    require_alive()?;
    let (answer, answered) = mpsc::channel();
    start(move |state| drop(answer.send(job(state))));
    loop {
        match answered.recv_timeout(Duration::from_millis(100)) {
            Ok(result) => return result,
            Err(RecvTimeoutError::Timeout) => require_alive()?,
            Err(RecvTimeoutError::Disconnected) => return Err(Error::Device("the card's thread has ended".into())),
        }
    }
}

/// Runs `job` on the card's thread, without waiting.
pub(crate) fn start(job: impl FnOnce(&mut State) + Send + 'static) {
    let worker = WORKER.get_or_init(|| {
        let (sender, jobs) = mpsc::channel::<Job>();
        std::thread::spawn(move || {
            let mut state = State::default();
            for job in jobs {
                ACTIVITY.store(BUSY, SeqCst);
                job(&mut state);
                ACTIVITY.store(IDLE, SeqCst);
            }
        });
        sender
    });
    // If the thread has ended, dropping the job tells whoever waits for it.
    let _ = worker.send(Box::new(job));
}

pub(crate) fn finalize() {
    if WORKER.get().is_some() {
        let _ = run(|state| {
            state.keys.clear();
            state.modules.values().try_for_each(|(_, library)| Ok(library.finalize()?))
        });
    }
}

impl State {
    /// A module stays loaded. It is started afresh only if its environment changes.
    pub fn load(&mut self, module: &Module) -> Result<Rc<Library>> {
        let failed =
            |error: cryptoki::error::Error| Error::Module { path: module.path.clone(), detail: error.to_string() };
        let earlier = match self.modules.remove(&module.path) {
            Some((same, library)) if same == *module => {
                self.modules.insert(module.path.clone(), (same, Rc::clone(&library)));
                return Ok(library);
            }
            other => other.map(|(_, library)| library),
        };
        process::set_environment(&module.environment);
        let library = match earlier {
            Some(library) => library.finalize().map(|()| library).map_err(failed)?,
            None => Rc::new(Library::load(&module.path).map_err(failed)?),
        };
        library.initialize().map_err(failed)?;
        self.modules.insert(module.path.clone(), (module.clone(), Rc::clone(&library)));
        Ok(library)
    }
}
