//! Finds the PDFs in the files and folders that the user gave.

use std::collections::HashSet;
use std::ffi::OsStr;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use crate::platform::Spellings;
use crate::{Bytes, Problem, Result};

#[derive(Debug, Clone, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Input {
    /// As given, joined with the path below it.
    pub path: PathBuf,
    /// Below the folder that was given; the name alone for a file.
    pub relative: PathBuf,
    /// Whether the user named this very file, as against a folder above it.
    pub is_named: bool,
    /// Why a folder could not be listed.
    #[serde(skip)]
    pub problem: Option<Problem>,
}

/// Those of the pictures and office documents that can be converted.
pub const OTHER_EXTENSIONS: [&str; 13] =
    ["jpg", "jpeg", "png", "tif", "tiff", "doc", "docx", "docm", "rtf", "odt", "ods", "odp", "odg"];

/// Each file once, in the order given and by name within a folder. `out` is passed over, as it holds our outputs.
pub fn find(paths: &[PathBuf], out: Option<&Path>) -> Vec<Input> {
    find_with(paths, out, false)
}

/// The same. With `other_files`, folders give their pictures and office documents too.
pub fn find_with(paths: &[PathBuf], out: Option<&Path>, other_files: bool) -> Vec<Input> {
    let out = out.and_then(|out| out.canonicalize().ok());
    let mut search = Search { out, other_files, seen: HashSet::new(), found: Vec::new() };
    let mut spellings = Spellings::default();
    for path in paths.iter().map(|path| spellings.of(path.clone())) {
        let relative = if path.is_dir() { PathBuf::new() } else { path.file_name().unwrap_or_default().into() };
        search.visit(path, relative, true);
    }
    search.found
}

fn has_pdf_name(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("pdf"))
}

/// Whether the name is that of a picture or an office document that can be converted.
fn is_other_file(path: &Path) -> bool {
    path.extension().is_some_and(|own| OTHER_EXTENSIONS.iter().any(|other| own.eq_ignore_ascii_case(other)))
}

impl Input {
    /// A file that the user named.
    pub fn named(path: PathBuf) -> Self {
        Self { relative: path.file_name().unwrap_or_default().into(), path, is_named: true, problem: None }
    }

    pub fn read(&self) -> Result<Bytes> {
        match &self.problem {
            Some(problem) => Err(problem.clone()),
            None => Bytes::read(&self.path),
        }
    }

    /// Whether its name is that of a PDF, a picture or an office document, and so not of a program.
    pub fn is_document(&self) -> bool {
        has_pdf_name(&self.path) || is_other_file(&self.path)
    }

    /// Whether it is no PDF, so that its output needs another extension. An unusual name leaves that to its first bytes.
    pub fn is_other_kind(&self) -> bool {
        if has_pdf_name(&self.path) {
            return false;
        }
        let mut start = Vec::new();
        // A pipe can be read only once.
        let is_read = self.path.is_file()
            && File::open(&self.path).and_then(|file| file.take(1024).read_to_end(&mut start)).is_ok();
        is_other_file(&self.path) || (is_read && !start.windows(5).any(|word| word == b"%PDF-"))
    }

    pub fn name(&self) -> String {
        self.path.file_name().unwrap_or_default().to_string_lossy().into_owned()
    }

    /// The path for JSON.
    pub fn shown(&self) -> String {
        self.path.to_string_lossy().into_owned()
    }
}

struct Search {
    out: Option<PathBuf>,
    other_files: bool,
    /// Real paths, so that links neither loop nor repeat a file.
    seen: HashSet<PathBuf>,
    found: Vec<Input>,
}

impl Search {
    fn visit(&mut self, path: PathBuf, relative: PathBuf, is_named: bool) {
        let real = path.canonicalize().unwrap_or_else(|_| path.clone());
        let is_output_below = self.out.as_ref() == Some(&real) && !relative.as_os_str().is_empty();
        if is_output_below || !self.seen.insert(real) {
            return;
        }
        if !path.is_dir() {
            return self.found.push(Input { path, relative, is_named, problem: None });
        }
        match path
            .read_dir()
            .and_then(|entries| entries.map(|entry| Ok(entry?.file_name())).collect::<std::io::Result<Vec<_>>>())
        {
            Ok(mut names) => {
                // Links come last, so that a file is found under its own name.
                names.sort_by_cached_key(|name| (path.join(name).is_symlink(), name.clone()));
                names.retain(|name| is_wanted(&path.join(name), name, self.other_files));
                for name in &names {
                    self.visit(path.join(name), relative.join(name), false);
                }
            }
            Err(error) => {
                self.found.push(Input { problem: Some(Problem::reading(&path, &error)), path, relative, is_named })
            }
        }
    }
}

/// Not hidden, not Word's lock file, not macOS's `._` companion or its folder in a ZIP archive, and not
/// Windows' own folders at the top of a drive, of which one holds what was deleted.
fn is_wanted(path: &Path, name: &OsStr, other_files: bool) -> bool {
    let name = name.as_encoded_bytes();
    let is_systems = ["__MACOSX", "$RECYCLE.BIN", "System Volume Information"]
        .iter()
        .any(|one| name.eq_ignore_ascii_case(one.as_bytes()));
    let is_clutter = name.starts_with(b".") || name.starts_with(b"~$") || is_systems;
    !is_clutter && (has_pdf_name(path) || (other_files && is_other_file(path)) || path.is_dir())
}
