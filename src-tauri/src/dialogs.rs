//! The system's file dialogs. Closing one gives `Cancelled`, which the page does not show.

use std::path::PathBuf;

use petschaft_common::inputs::OTHER_EXTENSIONS;
use petschaft_common::{Code, Result};
use tauri::Manager;
use tauri_plugin_dialog::{DialogExt, FileDialogBuilder, FilePath};

use crate::app::App;

impl App {
    pub fn pick_documents(&self) -> Result<Vec<PathBuf>> {
        let kinds = ["pdf"].iter().chain(&OTHER_EXTENSIONS).flat_map(|kind| [(*kind).to_owned(), kind.to_uppercase()]);
        let kinds: Vec<String> = kinds.collect();
        let kinds: Vec<&str> = kinds.iter().map(String::as_str).collect();
        let picked = self.dialog().add_filter("PDF, JPEG, PNG, TIFF, Word, OpenDocument", &kinds).blocking_pick_files();
        picked.ok_or(Code::Cancelled)?.into_iter().map(|file| path(Some(file))).collect()
    }

    pub fn pick_file(&self, extensions: &[&str]) -> Result<PathBuf> {
        path(self.dialog().add_filter(extensions.join(", "), extensions).blocking_pick_file())
    }

    pub fn pick_folder(&self) -> Result<PathBuf> {
        path(self.dialog().blocking_pick_folder())
    }

    pub fn pick_target(&self, name: &str) -> Result<PathBuf> {
        path(self.dialog().set_file_name(name).blocking_save_file())
    }

    fn dialog(&self) -> FileDialogBuilder<tauri::Wry> {
        let dialog = self.handle.dialog().file();
        match self.handle.get_webview_window("main") {
            Some(window) => dialog.set_parent(&window),
            None => dialog,
        }
    }
}

fn path(picked: Option<FilePath>) -> Result<PathBuf> {
    picked.and_then(|picked| picked.into_path().ok()).ok_or(Code::Cancelled.into())
}
