//! The window's state: the open desk, the sandbox while practising, and the files that the user has added.

use std::collections::{HashMap, VecDeque};
use std::path::PathBuf;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use petschaft_desk::inputs::{self, Input};
use petschaft_desk::path::Preview;
use petschaft_desk::secrets::Secret;
use petschaft_desk::settings::{Change, Settings};
use petschaft_desk::{Code, Desk, Home, Language, Notice, Result, lock};
use petschaft_sandbox::{PIN, RA_KEY, Sandbox};
use serde::Serialize;
use ts_rs::TS;

use crate::Arguments;
use crate::batch::Work;
use crate::updates::{File, Update, Updates};

pub struct App {
    pub handle: tauri::AppHandle,
    pub updates: Updates,
    pub work: Work,
    home: Option<PathBuf>,
    place: Mutex<Place>,
    /// By number, and the numbers by path.
    files: Mutex<(Vec<Input>, HashMap<PathBuf, usize>)>,
    previews: Mutex<VecDeque<(usize, Arc<Preview>)>>,
    /// Until the page has asked for them.
    at_launch: Mutex<(bool, Vec<PathBuf>)>,
}

struct Place {
    profile: Option<String>,
    sandbox: Option<Sandbox>,
    desk: Result<Arc<Desk>>,
}

#[derive(Serialize, TS)]
pub struct Session {
    language: Language,
    /// Null if they cannot be read; `notices` then says why.
    settings: Option<Settings>,
    notices: Vec<Notice>,
    /// The sandbox's PIN, while it runs in this window.
    practice_pin: Option<String>,
    profile: Option<String>,
    profiles: Vec<String>,
    version: String,
}

const SAMPLE_DEEDS: usize = 6;

impl App {
    pub(crate) fn start(
        handle: tauri::AppHandle,
        Arguments { paths, home, profile, practice }: Arguments,
    ) -> Arc<Self> {
        let app = Arc::new(Self {
            handle,
            updates: Updates::start(),
            work: Work::default(),
            home,
            place: Mutex::new(Place { profile, sandbox: None, desk: Err(Code::Internal.into()) }),
            files: Mutex::default(),
            previews: Mutex::default(),
            at_launch: Mutex::new((practice, paths)),
        });
        app.reopen();
        let watcher = Arc::clone(&app);
        std::thread::spawn(move || watcher.watch_card());
        app
    }

    pub fn desk(&self) -> Result<Arc<Desk>> {
        lock(&self.place).desk.clone()
    }

    pub fn language(&self) -> Language {
        self.desk().map_or_else(|_| Language::of_system(), |desk| desk.language)
    }

    pub fn is_busy(&self) -> bool {
        self.work.is_running()
    }

    /// Does what the command line asked for, once the page is there to show it.
    pub fn launch(&self) -> Result<Session> {
        let (practice, paths) = std::mem::take(&mut *lock(&self.at_launch));
        let session = if practice { self.practise(true)? } else { self.reopen() };
        self.add(&paths);
        Ok(session)
    }

    /// Reads the settings again.
    pub fn reopen(&self) -> Session {
        let mut place = lock(&self.place);
        place.desk = self.open(&place).map(Arc::new);
        let language = place.desk.as_ref().map_or_else(|_| Language::of_system(), |desk| desk.language);
        let desk = place.desk.as_ref().ok();
        Session {
            language,
            settings: desk.map(|desk| desk.settings.clone()),
            notices: language.say_all(place.desk.as_ref().map_or_else(std::slice::from_ref, |desk| &desk.warnings)),
            practice_pin: place.sandbox.as_ref().map(|_| PIN.to_owned()),
            profile: desk.and_then(|desk| desk.profile.clone()),
            profiles: desk.map(|desk| desk.profiles.clone()).unwrap_or_default(),
            version: env!("CARGO_PKG_VERSION").to_owned(),
        }
    }

    pub fn change_settings(&self, changes: &[Change]) -> Result<Session> {
        let desk = self.desk()?;
        Settings::change(&desk.home, desk.profile.as_deref(), changes).map(|()| self.reopen())
    }

    pub fn use_profile(&self, profile: Option<String>) -> Session {
        lock(&self.place).profile = profile;
        self.reopen()
    }

    /// Starts or ends the sandbox, which has a home of its own below the real one.
    pub fn practise(&self, on: bool) -> Result<Session> {
        let language = Change { key: "language".into(), value: Some(self.language().tag().into()) };
        lock(&self.place).sandbox = None;
        if !on {
            return Ok(self.reopen());
        }
        let sandbox = Sandbox::start(&self.real_home()?.folder("practice")?, SAMPLE_DEEDS)
            .map_err(|error| Code::SandboxFailed.detail(error))?;
        Settings::change(&Home::find(Some(sandbox.home()))?, None, &[language])?;
        lock(&self.place).sandbox = Some(sandbox);
        Ok(self.reopen())
    }

    pub fn add_samples(&self) {
        let deeds = lock(&self.place).sandbox.as_ref().map(Sandbox::deeds);
        let is_sample = |input: &Input| !input.name().ends_with("-sealed.pdf");
        self.show(inputs::find(deeds.as_slice(), None).into_iter().filter(is_sample).collect());
    }

    pub fn add(&self, paths: &[PathBuf]) {
        if !paths.is_empty() {
            let paths: Vec<PathBuf> =
                paths.iter().map(|path| std::path::absolute(path).unwrap_or_else(|_| path.clone())).collect();
            self.show(inputs::find(&paths, None));
        }
    }

    pub fn show(&self, inputs: Vec<Input>) {
        self.updates.send(Update::Added { files: self.number(inputs) });
    }

    /// A file that is added again keeps its number.
    pub fn number(&self, inputs: Vec<Input>) -> Vec<File> {
        let (files, ids) = &mut *lock(&self.files);
        let number = |input: Input| {
            let id = *ids.entry(input.path.clone()).or_insert(files.len());
            let file = File { id, name: input.relative.to_string_lossy().into_owned(), path: input.shown() };
            if id == files.len() {
                files.push(input)
            } else {
                files[id] = input
            }
            file
        };
        inputs.into_iter().map(number).collect()
    }

    pub fn input(&self, id: usize) -> Result<Input> {
        lock(&self.files).0.get(id).cloned().ok_or(Code::Internal.into())
    }

    pub fn inputs(&self, ids: &[usize]) -> Result<Vec<Input>> {
        ids.iter().map(|id| self.input(*id)).collect()
    }

    /// Keeps a preview, and the one before it, whose pages may still be on their way. Returns its number.
    pub fn keep(&self, preview: Preview) -> usize {
        let mut previews = lock(&self.previews);
        let number = previews.front().map_or(0, |(number, _)| number + 1);
        previews.truncate(2);
        previews.push_front((number, Arc::new(preview)));
        number
    }

    pub fn shown(&self, number: usize) -> Result<Arc<Preview>> {
        lock(&self.previews)
            .iter()
            .find(|(kept, _)| *kept == number)
            .map(|(_, preview)| Arc::clone(preview))
            .ok_or(Code::Cancelled.into())
    }

    pub fn real_home(&self) -> Result<Home> {
        Home::find(self.home.clone())
    }

    fn open(&self, place: &Place) -> Result<Desk> {
        let Some(sandbox) = &place.sandbox else { return Desk::open(self.real_home()?, place.profile.clone(), None) };
        let desk = Desk::open(Home::find(Some(sandbox.home()))?, None, None)?.with_secret(Secret::Ra, RA_KEY.into());
        Ok(if sandbox.softhsm().is_some() { desk } else { desk.with_cards(sandbox.software_card()) })
    }

    /// A batch has the card to itself, and says itself when it is gone.
    fn watch_card(&self) {
        let mut shown = None;
        loop {
            if let Some(status) = self.desk().ok().filter(|_| !self.is_busy()).map(|desk| desk.card_status())
                && shown.replace(status.clone()).as_ref() != Some(&status)
            {
                self.updates.send(Update::Card { status });
            }
            std::thread::sleep(Duration::from_millis(700));
        }
    }
}
