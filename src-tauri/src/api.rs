//! Everything that the page can ask for. `ui/src/generated.ts` is made from this list.

use std::collections::BTreeMap;
use std::path::Path;

use petschaft_desk::batch::{Control, Summary};
use petschaft_desk::cantons::Cantons;
use petschaft_desk::cards::{CardStatus, CardView};
use petschaft_desk::inputs::{self, Input};
use petschaft_desk::path::{Preview, PreviewView, Shaping, Task, VerbalKind};
use petschaft_desk::ra::{Candidate, Form, ImportLine, Jurisdiction, People, Ra, Registration};
use petschaft_desk::register::{
    Audit, Description, EntryView, LogView, Register, RenewalStatus, Search, Succession, YearReport,
};
use petschaft_desk::secrets::Secret;
use petschaft_desk::settings::Change;
use petschaft_desk::verify::ListSigner;
use petschaft_desk::{Code, Language, Notice, Result, lock, open_browser, open_externally};
use ts_rs::{Config, TS, TypeVisitor};

use crate::app::{App, Session};
use crate::batch::{Answer, Order, Resumed};
use crate::updates::{File, Update};

macro_rules! api {
    ($app:ident; $($name:ident($($argument:ident: $type:ty),*) -> $result:ty = $body:expr;)*) => {
        #[derive(serde::Deserialize)]
        #[serde(tag = "call")]
        #[allow(non_camel_case_types)]
        pub enum Request { $($name { $($argument: $type),* },)* }

        impl Request {
            pub fn dispatch(self, $app: &App) -> Result<serde_json::Value> {
                match self { $(Self::$name { $($argument),* } => Ok(serde_json::json!(std::convert::identity::<$result>($body))),)* }
            }
        }

        fn signatures(types: &mut Declarations) -> Vec<String> {
            vec![$({
                let arguments: &[String] = &[$(format!("{}: {}", stringify!($argument), types.name::<$type>())),*];
                let arguments = if arguments.is_empty() { "object".to_owned() } else { format!("{{ {} }}", arguments.join(", ")) };
                format!("  {}: {{ arguments: {arguments}, result: {} }};\n", stringify!($name), types.name::<$result>())
            }),*]
        }
    };
}

api! { app;
    launch() -> Session = app.launch()?;
    reload() -> Session = app.reopen();
    change_settings(changes: Vec<Change>) -> Session = app.change_settings(&changes)?;
    use_profile(profile: Option<String>) -> Session = app.use_profile(profile);
    practise(on: bool) -> Session = app.practise(on)?;
    open_home() -> () = open_externally(app.desk().map_or_else(|_| app.real_home(), |desk| Ok(desk.home.clone()))?.folder("")?)?;
    pick_setting_file(extensions: Vec<String>) -> String = text(&app.pick_file(&extensions.iter().map(String::as_str).collect::<Vec<_>>())?);
    store_secret(secret: Secret, value: String) -> () = app.desk()?.store_secret(secret, &value.into())?;
    cantons() -> Cantons = app.desk()?.cantons_or_built_in();
    cards() -> Vec<CardView> = app.desk()?.list_cards()?;
    card_status() -> CardStatus = app.desk()?.card_status();
    diagnose() -> () = app.desk()?.diagnose(|diagnosis| app.updates.send(Update::Diagnosed { diagnosis }));
    list_signer() -> ListSigner = app.desk()?.list_signer()?;
    confirm_list_signer(fingerprint: String) -> Session = app.desk()?.confirm_list_signer(&fingerprint).map(|()| app.reopen())?;
    template(kind: VerbalKind, language: Language) -> String = app.desk()?.template(kind, language)?;
    save_template(kind: VerbalKind, language: Language, text: String) -> () = drop(app.desk()?.save_template(kind, language, &text)?);

    pick_files() -> () = app.add(&app.pick_pdfs()?);
    pick_folder() -> () = app.add(&[app.pick_folder()?]);
    add_samples() -> () = app.add_samples();
    pick_out(beside: bool) -> Option<String> = pick_out(app, beside)?;
    check(ids: Vec<usize>, task: Task, shaping: Shaping, round: usize) -> Vec<Notice> = check(app, &ids, task, &shaping, round)?;
    preview(id: usize, task: Task, shaping: Shaping, position: usize) -> (usize, PreviewView) = kept(app, app.desk()?.preview(&app.input(id)?, task, &shaping, position)?);
    resume() -> Option<Resumed> = app.resume()?;
    forget_batch() -> () = app.desk()?.remember_job(None);
    run(order: Order) -> Summary = app.run_batch(order)?;
    answer(answer: Answer) -> () = app.work.answer(answer);
    cancel() -> () = app.work.control(Control::cancel);
    proceed() -> () = app.work.control(Control::proceed);
    open_login() -> () = open_browser(&lock(&app.work.login_url).clone().ok_or(Code::Cancelled)?)?;
    open_output() -> () = open_output(app)?;
    quit() -> () = app.quit();

    verify(ids: Vec<usize>, offline: bool) -> Vec<Notice> = verify(app, &ids, offline)?;
    preview_revision(id: usize, length: Option<usize>) -> (usize, PreviewView) = kept(app, Preview::of_revision(&app.input(id)?, length.unwrap_or(usize::MAX))?);
    save_report(id: usize, offline: bool) -> String = save_report(app, &app.input(id)?, offline)?;

    find(search: Search) -> Vec<EntryView> = register(app, |register| register.find(&search))?;
    history(name: String) -> Vec<EntryView> = register(app, |register| register.history(&name))?;
    open_entry(name: String) -> File = file(app, Path::new(&register(app, |register| register.show(&name))?.path))?;
    save_entry(name: String, file_name: String) -> String = text(&register(app, |register| register.get(&name, &app.pick_target(&file_name)?))?);
    save_evidence(name: String, file_name: String) -> String = text(&register(app, |register| register.evidence_record(&name, &app.pick_target(&file_name)?))?);
    add_entry(id: usize, succession: Option<Succession>) -> EntryView = add_entry(app, &app.input(id)?, succession.as_ref())?;
    pick_deed() -> File = file(app, &app.pick_file(&["pdf", "PDF"])?)?;
    amend(description: Description, succession: Succession) -> EntryView = register(app, |register| register.amend(&description, &succession))?;
    renewal_status() -> RenewalStatus = register(app, |register| register.renewal_status())?;
    renew() -> RenewalStatus = register(app, |register| register.renew(true))?;
    year_report(year: i16) -> YearReport = register(app, |register| register.report(Some(year)))?;
    save_year_table(year: i16) -> String = app.pick_target(&format!("{year}.csv")).and_then(|path| register(app, |register| register.write_table(year, &path)).map(|()| text(&path)))?;
    close_year(year: i16) -> YearReport = register(app, |register| register.close(year))?;
    check_register() -> Audit = register(app, |register| register.check())?;
    export_register() -> Audit = register(app, |register| register.export(&app.pick_folder()?))?;
    import_register() -> Audit = register(app, |register| register.import(&app.pick_folder()?))?;
    register_log() -> Vec<LogView> = register(app, |register| register.log(None))?;

    ra_info() -> String = format!("{:#}", ra(app, |ra| ra.info())?);
    ra_public_key() -> String = ra(app, |ra| ra.public_key())?;
    ra_verify(form: BTreeMap<String, String>, eidas: bool) -> Registration = ra(app, |ra| ra.verify(&form, eidas.then_some(Jurisdiction::Eidas)))?;
    ra_lookup(msisdn: String) -> Registration = ra(app, |ra| ra.lookup(&msisdn))?;
    pick_people() -> File = file(app, &app.pick_file(&["csv", "json", "txt"])?)?;
    ra_candidates(form: BTreeMap<String, String>, list: Option<usize>) -> (Vec<Candidate>, Vec<Notice>) = candidates(app, &people(app, &form, list)?)?;
    ra_import(form: BTreeMap<String, String>, list: Option<usize>) -> (Vec<ImportLine>, Option<Notice>) = import(app, &people(app, &form, list)?)?;
}

/// The declarations of every type that crosses to the page.
pub fn typescript() -> String {
    let mut types = Declarations::default();
    let calls = signatures(&mut types).concat();
    types.name::<Update>();
    let declarations: String = types.0.into_values().map(|declaration| format!("export {declaration}\n")).collect();
    format!(
        "// Made from the Rust types by the test in src-tauri/tests. Do not edit.\n{declarations}export interface Calls {{\n{calls}}}\n"
    )
}

#[derive(Default)]
struct Declarations(BTreeMap<String, String>);

impl Declarations {
    fn name<T: TS + 'static>(&mut self) -> String {
        self.visit::<T>();
        T::name(&Config::new())
    }
}

impl TypeVisitor for Declarations {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        if T::output_path().is_none() || self.0.insert(T::ident(&Config::new()), T::decl(&Config::new())).is_none() {
            T::visit_dependencies(self);
            T::visit_generics(self);
        }
    }
}

fn text(path: &Path) -> String {
    path.display().to_string()
}

fn file(app: &App, path: &Path) -> Result<File> {
    app.number(inputs::find(&[path.to_owned()], None)).pop().ok_or(Code::NoInputs.into())
}

fn kept(app: &App, preview: Preview) -> (usize, PreviewView) {
    let view = preview.view.clone();
    (app.keep(preview), view)
}

fn pick_out(app: &App, beside: bool) -> Result<Option<String>> {
    let out = (!beside).then(|| app.pick_folder()).transpose()?;
    lock(&app.work.out).clone_from(&out);
    Ok(out.as_deref().map(text))
}

fn open_output(app: &App) -> Result<()> {
    let beside = || Some(lock(&app.work.last_output).as_ref()?.parent()?.to_owned());
    open_externally(lock(&app.work.out).clone().or_else(beside).ok_or(Code::Cancelled)?)
}

fn check(app: &App, ids: &[usize], task: Task, shaping: &Shaping, round: usize) -> Result<Vec<Notice>> {
    let mut next = ids.iter();
    app.desk()?.check_all(&app.inputs(ids)?, task, shaping, |line| {
        next.next().into_iter().for_each(|&id| app.updates.send(Update::Checked { round, id, line: line.clone() }))
    })
}

fn verify(app: &App, ids: &[usize], offline: bool) -> Result<Vec<Notice>> {
    let (desk, mut next) = (app.desk()?, ids.iter());
    let verifier = desk.verifier(!offline)?;
    desk.verify_all(&verifier, &app.inputs(ids)?, |line| {
        next.next().into_iter().for_each(|&id| app.updates.send(Update::Verified { id, line: line.clone() }))
    });
    Ok(desk.language.say_all(verifier.warnings()))
}

fn save_report(app: &App, input: &Input, offline: bool) -> Result<String> {
    let desk = app.desk()?;
    let (verifier, path) = (
        desk.verifier(!offline)?,
        app.pick_target(&format!("{} {}", desk.language.word("report-title"), input.name()))?,
    );
    let mut lines = Vec::new();
    desk.verify_all(&verifier, std::slice::from_ref(input), |line| lines.push(line));
    petschaft_desk::verify::write_report(&lines, &path, desk.language).map(|()| text(&path))
}

fn register<T>(app: &App, work: impl FnOnce(&Register) -> Result<T>) -> Result<T> {
    work(&app.desk()?.register()?.0)
}

fn add_entry(app: &App, input: &Input, succession: Option<&Succession>) -> Result<EntryView> {
    let desk = app.desk()?;
    register(app, |register| register.add(&desk.verifier(true)?, &input.path, &Description::default(), succession))
}

fn ra<T>(app: &App, work: impl FnOnce(&Ra) -> Result<T>) -> Result<T> {
    let (desk, window) = (app.desk()?, app.begin()?);
    work(&Ra { desk: &desk, operator: &window, control: &window.control })
}

fn people(app: &App, form: &Form, list: Option<usize>) -> Result<People> {
    list.map_or_else(|| Ok(People::from_form(form)), |id| People::from_file(&app.input(id)?.path, &Form::new()))
}

fn candidates(app: &App, people: &People) -> Result<(Vec<Candidate>, Vec<Notice>)> {
    app.desk().map(|desk| (people.candidates(&desk), desk.language.say_all(&people.warnings)))
}

/// The lines so far, and why the rest were not sent.
fn import(app: &App, people: &People) -> Result<(Vec<ImportLine>, Option<Notice>)> {
    let mut lines = Vec::new();
    let stopped = ra(app, |ra| ra.import(people, |line| lines.push(line))).err();
    Ok((lines, stopped.map(|problem| app.language().say(&problem))))
}
