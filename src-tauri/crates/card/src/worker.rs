//! The card's thread, which owns every loaded module and open session.

use std::collections::HashMap;
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::{OnceLock, mpsc};

use cryptoki::context::{CInitializeArgs, CInitializeFlags, Pkcs11};
use cryptoki::error::RvError;

use crate::error::{Error, Result};
use crate::ffi::{self, RawSign};
use crate::key::OpenKey;
use crate::modules::Module;

#[derive(Default)]
pub(crate) struct State {
    modules: HashMap<PathBuf, (Module, Rc<Loaded>)>,
    pub keys: HashMap<u64, OpenKey>,
    pub keys_opened: u64,
}

pub(crate) struct Loaded {
    pub context: Pkcs11,
    pub raw: RawSign,
}

type Job = Box<dyn FnOnce(&mut State) + Send>;

static WORKER: OnceLock<mpsc::Sender<Job>> = OnceLock::new();

/// Runs `job` on the card's thread, and waits for it.
pub(crate) fn run<T: Send + 'static>(job: impl FnOnce(&mut State) -> Result<T> + Send + 'static) -> Result<T> {
    let (answer, answered) = mpsc::channel();
    start(move |state| drop(answer.send(job(state))));
    answered.recv().unwrap_or_else(|_| Err(Error::Device("the card's thread has ended".into())))
}

/// Runs `job` on the card's thread, without waiting.
pub(crate) fn start(job: impl FnOnce(&mut State) + Send + 'static) {
    let worker = WORKER.get_or_init(|| {
        let (sender, jobs) = mpsc::channel::<Job>();
        std::thread::spawn(move || {
            let mut state = State::default();
            jobs.into_iter().for_each(|job| job(&mut state));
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
            state.modules.values().try_for_each(|(_, loaded)| Ok(loaded.context.clone().finalize()?))
        });
    }
}

impl State {
    /// A module stays loaded. It is started afresh only if its environment changes.
    pub fn load(&mut self, module: &Module) -> Result<Rc<Loaded>> {
        let failed =
            |error: cryptoki::error::Error| Error::Module { path: module.path.clone(), detail: error.to_string() };
        let earlier = match self.modules.remove(&module.path) {
            Some((same, loaded)) if same == *module => {
                self.modules.insert(module.path.clone(), (same, Rc::clone(&loaded)));
                return Ok(loaded);
            }
            other => other.map(|(_, loaded)| loaded),
        };
        ffi::set_environment(&module.environment);
        let loaded = match earlier {
            Some(loaded) => loaded.context.clone().finalize().map(|()| loaded).map_err(failed)?,
            None => Rc::new(Loaded {
                context: Pkcs11::new(&module.path).map_err(failed)?,
                raw: RawSign::load(&module.path).map_err(failed)?,
            }),
        };
        match loaded.context.initialize(CInitializeArgs::new(CInitializeFlags::empty())) {
            Ok(()) | Err(cryptoki::error::Error::Pkcs11(RvError::CryptokiAlreadyInitialized, _)) => {}
            Err(error) => return Err(failed(error)),
        }
        self.modules.insert(module.path.clone(), (module.clone(), Rc::clone(&loaded)));
        Ok(loaded)
    }
}
