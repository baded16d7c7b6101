//! Everything that the page can ask for. `ui/src/generated.ts` is made from this list.

mod deeds;
mod ra;
mod register;
mod setup;
mod verifying;

use std::collections::BTreeMap;

use petschaft_archive::{
    Audit, Description, EntryView, FeeView, LogView, RenewalStatus, Search, Succession, YearReport,
};
use petschaft_batch::Summary;
use petschaft_common::{Language, Notice, Result};
use petschaft_deed::{Area, PreviewView, Task, TemplateView, VerbalKind};
use petschaft_desk::cantons::Cantons;
use petschaft_desk::cards::{CardView, SignerStatus};
use petschaft_desk::ra::{Candidate, Form, ImportLine, Registration};
use petschaft_desk::secrets::Secret;
use petschaft_desk::settings::Change;
use petschaft_verify::ListSigner;
use ts_rs::{Config, TS, TypeVisitor};

use self::deeds::{Batch, Resumed, Row};
use crate::app::{App, Session};
use crate::updates::{File, Update};
use crate::work::Answer;

/// Each call is the function of its name in its module, which also takes the [`App`] and returns a [`Result`].
macro_rules! api {
    ($($module:ident { $($name:ident($($argument:ident: $type:ty),*) -> $result:ty;)* })*) => {
        #[derive(serde::Deserialize)]
        #[serde(tag = "call")]
        #[allow(non_camel_case_types)]
        pub enum Request { $($($name { $($argument: $type),* },)*)* }

        impl Request {
            pub fn dispatch(self, app: &App) -> Result<serde_json::Value> {
                match self {
                    $($(Self::$name { $($argument),* } => {
                        let result: Result<$result> = $module::$name(app, $($argument),*);
                        result.map(|result| serde_json::json!(result))
                    })*)*
                }
            }
        }

        /// The members of TypeScript's `Calls`.
        fn signatures(types: &mut Declarations) -> Vec<String> {
            vec![$($(signature(
                stringify!($name),
                &[$((stringify!($argument), types.name::<$type>())),*],
                &types.name::<$result>(),
            )),*),*]
        }
    };
}

api! {
    setup {
        launch() -> Session;
        reload() -> Session;
        change_settings(changes: Vec<Change>) -> Session;
        use_profile(profile: Option<String>) -> Session;
        practise(on: bool) -> Session;
        open_home() -> ();
        open_phone() -> ();
        pick_setting_file(extensions: Vec<String>) -> String;
        store_secret(secret: Secret, value: String) -> ();
        cantons() -> Cantons;
        cards() -> Vec<CardView>;
        card_status() -> SignerStatus;
        diagnose() -> ();
        list_signer() -> ListSigner;
        confirm_list_signer(fingerprint: String) -> Session;
        zoom(factor: f64) -> ();
        template_text(kind: VerbalKind, language: Language) -> String;
        template(kind: VerbalKind, language: Language, own: Option<String>) -> TemplateView;
        save_template(kind: VerbalKind, language: Language, text: String) -> ();
    }
    deeds {
        pick_files() -> ();
        pick_folder() -> ();
        pick_orders() -> ();
        add_samples() -> ();
        pick_out(beside: bool) -> Option<String>;
        add_copy(id: usize, serial: u32) -> File;
        check(rows: Vec<Row>, task: Task, round: usize) -> Vec<(usize, Notice)>;
        preview(row: Row, task: Task, position: u32) -> (usize, PreviewView);
        preview_original(id: usize) -> (usize, PreviewView);
        differences(copy: usize, original: usize, index: usize) -> Option<Vec<Area>>;
        resume() -> Option<Resumed>;
        forget_batch() -> ();
        run(batch: Batch) -> Summary;
        answer(answer: Answer) -> ();
        cancel() -> ();
        proceed() -> ();
        open_login() -> ();
        open_output() -> ();
        open_file(id: usize, folder: bool) -> ();
        forget_results() -> ();
        save_receipt() -> String;
        quit() -> ();
    }
    verifying {
        verify(ids: Vec<usize>, offline: bool) -> Vec<Notice>;
        preview_revision(id: usize, length: Option<usize>) -> (usize, PreviewView);
        save_report(id: usize, offline: bool) -> String;
    }
    register {
        open_book(signer: Option<String>) -> (Vec<String>, Option<String>);
        find(search: Search) -> Vec<EntryView>;
        history(name: String) -> Vec<EntryView>;
        open_entry(name: String) -> File;
        save_entry(name: String, file_name: String) -> String;
        save_evidence(name: String, file_name: String) -> String;
        pick_deed() -> File;
        add_entry(id: usize, succession: Option<Succession>) -> EntryView;
        amend(description: Description, succession: Succession) -> EntryView;
        renewal_status() -> RenewalStatus;
        renew() -> RenewalStatus;
        keep_up() -> ();
        years() -> Vec<i16>;
        fees() -> Vec<FeeView>;
        settle(id: String, charged: bool) -> FeeView;
        year_report(year: i16) -> YearReport;
        save_year_table(year: i16) -> String;
        close_year(year: i16, void_open: bool) -> YearReport;
        check_register() -> Audit;
        export_register() -> Audit;
        import_register() -> Audit;
        register_log() -> Vec<LogView>;
    }
    ra {
        ra_info() -> String;
        ra_public_key() -> String;
        ra_verify(form: Form, eidas: bool) -> Registration;
        ra_lookup(msisdn: String) -> Registration;
        pick_people() -> File;
        ra_candidates(form: Form, list: Option<usize>) -> (Vec<Candidate>, Vec<Notice>);
        ra_import(form: Form, list: Option<usize>) -> (Vec<ImportLine>, Option<Notice>);
    }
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

fn signature(name: &str, arguments: &[(&str, String)], result: &str) -> String {
    let members: Vec<String> = arguments.iter().map(|(name, kind)| format!("{name}: {kind}")).collect();
    let arguments = if members.is_empty() { "object".to_owned() } else { format!("{{ {} }}", members.join(", ")) };
    format!("  {name}: {{ arguments: {arguments}, result: {result} }};\n")
}
