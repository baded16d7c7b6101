//! The home folder: settings, database, caches and working copies.

use std::fs::File;
use std::path::{Path, PathBuf};

use petschaft_common::{Code, Problem, Result, files};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Home(PathBuf);

impl Home {
    /// `given`, else `PETSCHAFT_HOME`, else the platform's usual place.
    pub fn find(given: Option<PathBuf>) -> Result<Self> {
        let named =
            given.or_else(|| std::env::var_os("PETSCHAFT_HOME").filter(|path| !path.is_empty()).map(PathBuf::from));
        // The local folder, not the roaming one: SQLite must not live on a network share.
        let usual = || {
            Some(directories::BaseDirs::new()?.data_local_dir().join(if cfg!(target_os = "linux") {
                "petschaft"
            } else {
                "Petschaft"
            }))
        };
        named.or_else(usual).and_then(|path| std::path::absolute(path).ok()).map(Self).ok_or(Code::HomeUnknown.into())
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    pub fn settings_file(&self) -> PathBuf {
        self.0.join("config.toml")
    }

    /// A path from the settings, which is relative to this folder and may have been typed the Windows way.
    pub fn resolve(&self, path: &str) -> PathBuf {
        files::typed_path(&self.0, path)
    }

    /// A folder below this one that only the user can enter, made if need be.
    pub fn folder(&self, name: &str) -> Result<PathBuf> {
        let path = self.0.join(name);
        files::private_folder(&path)?;
        Ok(path)
    }

    /// A file in this folder that only the user can read, made if need be.
    pub(crate) fn private_file(&self, name: &str) -> Result<(PathBuf, File)> {
        let path = self.folder("")?.join(name);
        let file =
            files::private().create(true).append(true).open(&path).map_err(|error| Problem::writing(&path, &error))?;
        Ok((path, file))
    }
}
