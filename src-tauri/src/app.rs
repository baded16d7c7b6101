//! The window's state: the open desk, the sandbox while practising, and the files that the user has added.

use std::collections::{HashMap, HashSet, VecDeque};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use petschaft_batch::{Item, OrdersFile};
use petschaft_common::inputs::{self, Input};
use petschaft_common::{Code, Language, Notice, Result, lock};
use petschaft_deed::{Preview, PreviewView};
use petschaft_desk::secrets::Secret;
use petschaft_desk::settings::{Change, Settings};
use petschaft_desk::{Desk, Home};
use petschaft_sandbox::{NOTARY, PIN, RA_KEY, SECRET, Sandbox};
use serde::Serialize;
use ts_rs::TS;

use crate::Arguments;
use crate::updates::{File, Update, Updates};
use crate::work::Work;

pub struct App {
    pub handle: tauri::AppHandle,
    pub updates: Updates,
    pub work: Work,
    /// The signer whose book the register shows, where there are several.
    pub book: Mutex<Option<String>>,
    home: Option<PathBuf>,
    place: Mutex<Place>,
    files: Mutex<Files>,
    previews: Mutex<VecDeque<(usize, Arc<Preview>)>>,
    /// Until the page has asked for them.
    at_launch: Mutex<(bool, Vec<PathBuf>)>,
}

/// The page knows each item by its index here.
#[derive(Default)]
struct Files {
    items: Vec<Item>,
    /// By path and serial.
    ids: HashMap<(PathBuf, u32), usize>,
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
    /// The password and the notary's name at its signing services.
    practice_account: Option<(String, String)>,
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
            book: Mutex::default(),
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
            practice_account: place.sandbox.as_ref().map(|_| (SECRET.to_owned(), NOTARY.to_owned())),
            profile: desk.and_then(|desk| desk.profile.clone()),
            profiles: desk.map(|desk| desk.profiles.clone()).unwrap_or_default(),
            version: env!("CARGO_PKG_VERSION").to_owned(),
        }
    }

    pub fn use_profile(&self, profile: Option<String>) -> Session {
        lock(&self.place).profile = profile;
        *lock(&self.book) = None;
        self.reopen()
    }

    /// Starts or ends the sandbox, which has a home of its own below the real one.
    pub fn practise(&self, on: bool) -> Result<Session> {
        let language = Change { key: "language".into(), value: Some(self.language().tag().into()) };
        lock(&self.place).sandbox = None;
        *lock(&self.book) = None;
        if !on {
            return Ok(self.reopen());
        }
        let sandbox = Sandbox::start(&self.real_home()?.folder("practice")?, SAMPLE_DEEDS)
            .map_err(|error| Code::SandboxFailed.detail(error))?;
        Settings::change(&Home::find(Some(sandbox.home()))?, None, &[language])?;
        lock(&self.place).sandbox = Some(sandbox);
        Ok(self.reopen())
    }

    /// None outside practice.
    pub fn phone_url(&self) -> Option<String> {
        lock(&self.place).sandbox.as_ref().map(Sandbox::phone_url)
    }

    pub fn add_samples(&self) {
        let deeds = lock(&self.place).sandbox.as_ref().map(Sandbox::deeds);
        let is_sample = |input: &Input| !input.name().contains("-practice-") && !input.name().ends_with("-sealed.pdf");
        self.show(inputs::find(deeds.as_slice(), None).into_iter().filter(is_sample).map(Item::plain).collect());
    }

    /// Files and folders. A file that ends in `.csv` or `.json` is an orders file.
    pub fn add(&self, paths: &[PathBuf]) {
        let is_list = |path: &PathBuf| {
            let ending = path.extension().unwrap_or_default();
            path.is_file() && (ending.eq_ignore_ascii_case("csv") || ending.eq_ignore_ascii_case("json"))
        };
        let whole = paths.iter().map(|path| std::path::absolute(path).unwrap_or_else(|_| path.clone()));
        let (lists, documents): (Vec<PathBuf>, Vec<PathBuf>) = whole.partition(is_list);
        if !documents.is_empty() {
            let other_files = self.desk().is_ok_and(|desk| desk.settings.documents.other_files);
            let found = inputs::find_with(&documents, None, other_files);
            let taken: HashSet<PathBuf> = found.iter().map(|input| input.path.clone()).collect();
            let all = if other_files { Vec::new() } else { inputs::find_with(&documents, None, true) };
            let left: Vec<Item> =
                all.into_iter().filter(|input| !taken.contains(&input.path)).map(Item::plain).collect();
            if !found.is_empty() || left.is_empty() {
                self.show(found.into_iter().map(Item::plain).collect());
            }
            if !left.is_empty() {
                self.updates.send(Update::LeftOut { files: self.number(left) });
            }
        }
        for list in lists {
            if let Err(problem) = self.add_orders(&list) {
                self.updates.send(Update::Noticed { notice: self.language().say(&problem) });
            }
        }
    }

    pub fn add_orders(&self, path: &Path) -> Result<()> {
        let OrdersFile { items, warnings } = OrdersFile::read(path, jiff::ZonedDateTime::now().year())?;
        self.show(items);
        for notice in self.language().say_all(&warnings) {
            self.updates.send(Update::Noticed { notice });
        }
        Ok(())
    }

    /// A file that is added again keeps its number, and is ordered as it is now.
    pub fn number(&self, items: Vec<Item>) -> Vec<File> {
        let mut files = lock(&self.files);
        let mut numbered = Vec::new();
        for item in items {
            let next = files.items.len();
            let id = *files.ids.entry((item.input.path.clone(), item.serial)).or_insert(next);
            numbered.push(File::of(id, &item));
            if id == next { files.items.push(item) } else { files.items[id] = item }
        }
        numbered
    }

    /// A file that is only to be read. It leaves the list's item for that path as it is.
    pub fn file(&self, path: PathBuf) -> File {
        self.number(vec![Item { serial: 0, ..Item::plain(Input::named(path)) }]).remove(0)
    }

    pub fn item(&self, id: usize) -> Result<Item> {
        lock(&self.files).items.get(id).cloned().ok_or(Code::Internal.into())
    }

    pub fn items(&self, ids: &[usize]) -> Result<Vec<Item>> {
        ids.iter().map(|id| self.item(*id)).collect()
    }

    /// Keeps a preview, and the last ones that were drawn from. Returns its number.
    pub fn keep(&self, preview: Preview) -> (usize, PreviewView) {
        let (mut previews, view) = (lock(&self.previews), preview.view.clone());
        let number = previews.iter().map(|(number, _)| number + 1).max().unwrap_or(0);
        previews.truncate(3);
        previews.push_front((number, Arc::new(preview)));
        (number, view)
    }

    /// One that is drawn from counts as new.
    pub fn shown(&self, number: usize) -> Result<Arc<Preview>> {
        let mut previews = lock(&self.previews);
        let position = previews.iter().position(|(kept, _)| *kept == number);
        let entry = position.and_then(|position| previews.remove(position)).ok_or(Code::Cancelled)?;
        previews.push_front(entry.clone());
        Ok(entry.1)
    }

    pub fn real_home(&self) -> Result<Home> {
        Home::find(self.home.clone())
    }

    fn show(&self, items: Vec<Item>) {
        self.updates.send(Update::Added { files: self.number(items) });
    }

    fn open(&self, place: &Place) -> Result<Desk> {
        let Some(sandbox) = &place.sandbox else { return Desk::open(self.real_home()?, place.profile.clone(), None) };
        let desk = Desk::open(Home::find(Some(sandbox.home()))?, None, None)?;
        let desk = desk.with_secret(Secret::Ra, RA_KEY.into()).with_secret(Secret::SwisscomSecret, SECRET.into());
        Ok(if sandbox.softhsm().is_some() { desk } else { desk.with_cards(sandbox.software_card()) })
    }

    /// A batch has the card to itself, and says itself when it is gone.
    fn watch_card(&self) {
        let mut shown = None;
        loop {
            if let Some(status) =
                self.desk().ok().filter(|_| !self.is_busy()).map(|desk| petschaft_desk::cards::status(&desk))
                && shown.replace(status.clone()).as_ref() != Some(&status)
            {
                self.updates.send(Update::Card { status });
            }
            std::thread::sleep(Duration::from_millis(700));
        }
    }
}
