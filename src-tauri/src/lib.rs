//! The window. It shows what the desk reports, and passes on what the user asks for.
#![forbid(unsafe_code)]

mod api;
mod app;
mod dialogs;
mod updates;
mod work;

use std::path::{Path, PathBuf};
use std::sync::Arc;

pub use api::typescript;
use clap::Parser;
use petschaft_common::Notice;
use tauri::ipc::{Channel, Response};
use tauri::{DragDropEvent, Manager, State, WebviewWindowBuilder, WindowEvent};

use crate::app::App;
use crate::updates::Update;

#[derive(Parser, Default)]
#[command(name = "petschaft-desktop", version)]
struct Arguments {
    /// Files or folders to add
    paths: Vec<PathBuf>,
    /// The folder with the settings and the database (or PETSCHAFT_HOME)
    #[arg(long)]
    home: Option<PathBuf>,
    /// A named set of settings
    #[arg(long, env = "PETSCHAFT_PROFILE")]
    profile: Option<String>,
    /// Start in the sandbox, with sample deeds
    #[arg(long)]
    practice: bool,
}

pub fn run() {
    let arguments = Arguments::parse();
    let window = tauri::Builder::default()
        .plugin(tauri_plugin_single_instance::init(|handle, words, folder| {
            let paths = Arguments::try_parse_from(words).unwrap_or_default().paths;
            add_paths(handle, paths.iter().map(|path| Path::new(&folder).join(path)).collect());
            handle.get_webview_window("main").map(|window| window.unminimize().and_then(|()| window.set_focus()));
        }))
        .plugin(tauri_plugin_dialog::init())
        .setup(|tauri| {
            tauri.manage(App::start(tauri.handle().clone(), arguments));
            // The page is all that the window ever shows.
            let is_own = |url: &tauri::Url| url.scheme() == "tauri" || url.host_str() == Some("tauri.localhost");
            WebviewWindowBuilder::from_config(tauri, &tauri.config().app.windows[0])?.on_navigation(is_own).build()?;
            Ok(())
        })
        .on_window_event(|window, event| match event {
            WindowEvent::CloseRequested { api, .. } if window.state::<Arc<App>>().is_busy() => {
                api.prevent_close();
                window.state::<Arc<App>>().updates.send(Update::CloseAsked);
            }
            WindowEvent::DragDrop(DragDropEvent::Drop { paths, .. }) => add_paths(window.app_handle(), paths.clone()),
            WindowEvent::DragDrop(drag @ (DragDropEvent::Enter { .. } | DragDropEvent::Leave)) => {
                window
                    .state::<Arc<App>>()
                    .updates
                    .send(Update::Dragging { over: matches!(drag, DragDropEvent::Enter { .. }) });
            }
            _ => {}
        })
        .invoke_handler(tauri::generate_handler![call, subscribe, page])
        .build(tauri::generate_context!());
    let status = window.map(|window| window.run_return(|_, _| {})).unwrap_or_else(|error| {
        eprintln!("petschaft-desktop: {error}");
        2
    });
    petschaft_card::exit(status)
}

/// Listing a large folder must not hold up the window.
fn add_paths(handle: &tauri::AppHandle, paths: Vec<PathBuf>) {
    let app = Arc::clone(&handle.state::<Arc<App>>());
    std::thread::spawn(move || app.add(&paths));
}

#[tauri::command]
async fn call(app: State<'_, Arc<App>>, request: api::Request) -> Result<serde_json::Value, Notice> {
    blocking(&app, |app| request.dispatch(app)).await
}

#[tauri::command]
fn subscribe(app: State<'_, Arc<App>>, channel: Channel<Vec<Update>>) {
    app.updates.connect(channel);
}

/// One byte that says whether the page was drawn in full, then the PNG. Bytes do not travel as JSON.
#[tauri::command]
async fn page(app: State<'_, Arc<App>>, preview: usize, index: usize, width: usize) -> Result<Response, Notice> {
    let (png, complete) = blocking(&app, move |app| app.shown(preview)?.page(index, width)).await?;
    Ok(Response::new([vec![u8::from(complete)], png].concat()))
}

async fn blocking<T: Send + 'static>(
    app: &Arc<App>,
    work: impl FnOnce(&App) -> petschaft_common::Result<T> + Send + 'static,
) -> Result<T, Notice> {
    let shared = Arc::clone(app);
    let result = tauri::async_runtime::spawn_blocking(move || work(&shared)).await;
    result
        .unwrap_or_else(|_| Err(petschaft_common::Code::Internal.into()))
        .map_err(|problem| app.language().say(&problem))
}
