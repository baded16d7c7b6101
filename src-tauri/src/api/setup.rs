//! Settings, practice, cards and diagnostics.

use petschaft_common::{Code, Language, Result, program};
use petschaft_deed::{TemplateView, VerbalKind};
use petschaft_desk::cantons::Cantons;
use petschaft_desk::cards::{CardView, SignerStatus};
use petschaft_desk::secrets::{self, Secret};
use petschaft_desk::settings::{Change, Settings};
use petschaft_desk::{doctor, trust};
use petschaft_verify::ListSigner;
use tauri::Manager;

use crate::app::{App, Session};
use crate::updates::Update;

pub fn launch(app: &App) -> Result<Session> {
    app.launch()
}

pub fn reload(app: &App) -> Result<Session> {
    Ok(app.reopen())
}

pub fn change_settings(app: &App, changes: Vec<Change>) -> Result<Session> {
    let desk = app.desk()?;
    Settings::change(&desk.home, desk.profile.as_deref(), &changes)?;
    Ok(app.reopen())
}

pub fn use_profile(app: &App, profile: Option<String>) -> Result<Session> {
    Ok(app.use_profile(profile))
}

pub fn practise(app: &App, on: bool) -> Result<Session> {
    app.practise(on)
}

/// Works while the settings are broken too, since that is where they are mended.
pub fn open_home(app: &App) -> Result<()> {
    let home = match app.desk() {
        Ok(desk) => desk.home.clone(),
        Err(_) => app.real_home()?,
    };
    program::open_externally(home.folder("")?)
}

pub fn open_phone(app: &App) -> Result<()> {
    program::open_browser(&app.phone_url().ok_or(Code::Cancelled)?)
}

pub fn pick_setting_file(app: &App, extensions: Vec<String>) -> Result<String> {
    let extensions: Vec<&str> = extensions.iter().map(String::as_str).collect();
    Ok(app.pick_file(&extensions)?.display().to_string())
}

pub fn store_secret(app: &App, secret: Secret, value: String) -> Result<()> {
    secrets::store(&*app.desk()?, secret, &value.into())
}

pub fn cantons(app: &App) -> Result<Cantons> {
    Ok(petschaft_desk::cantons::list_or_built_in(&*app.desk()?))
}

pub fn cards(app: &App) -> Result<Vec<CardView>> {
    petschaft_desk::cards::list(&*app.desk()?)
}

pub fn card_status(app: &App) -> Result<SignerStatus> {
    Ok(petschaft_desk::cards::status(&*app.desk()?))
}

/// The results come as updates.
pub fn diagnose(app: &App) -> Result<()> {
    doctor::diagnose(&*app.desk()?, |diagnosis| app.updates.send(Update::Diagnosed { diagnosis }));
    Ok(())
}

pub fn list_signer(app: &App) -> Result<ListSigner> {
    trust::list_signer(&*app.desk()?)
}

pub fn confirm_list_signer(app: &App, fingerprint: String) -> Result<Session> {
    trust::confirm(&*app.desk()?, &fingerprint)?;
    Ok(app.reopen())
}

/// Of the whole page; 1 is its usual size.
pub fn zoom(app: &App, factor: f64) -> Result<()> {
    let window = app.handle.get_webview_window("main").ok_or(Code::Internal)?;
    window.set_zoom(factor.clamp(0.5, 3.0)).map_err(|_| Code::Internal.into())
}

/// Its text even if that cannot be used, so that it can be mended.
pub fn template_text(app: &App, kind: VerbalKind, language: Language) -> Result<String> {
    app.desk()?.templates().read(kind, language)
}

pub fn template(app: &App, kind: VerbalKind, language: Language, own: Option<String>) -> Result<TemplateView> {
    app.desk()?.templates().view(kind, language, own.as_deref())
}

pub fn save_template(app: &App, kind: VerbalKind, language: Language, text: String) -> Result<()> {
    app.desk()?.templates().save(kind, language, &text)
}
