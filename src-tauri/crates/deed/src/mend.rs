//! Keeps the working copies that are signed in their inputs' place: repaired, converted or shrunk.

use std::path::PathBuf;
use std::time::Duration;

use petschaft_common::{Bytes, Code, Result, files};
use petschaft_register::Base;

/// Keeps each copy under its input's SHA-256, until its deeds are done.
pub struct Mender {
    pub work: PathBuf,
    /// Each is none if it is not installed.
    pub ghostscript: Option<PathBuf>,
    pub libreoffice: Option<PathBuf>,
}

/// The endings of the copies that earlier releases made. Today's have their own hash in the name.
const EARLIER_ENDINGS: [&str; 2] = ["pdf", "repaired.pdf"];

impl Mender {
    /// The bytes that `base` stands for: the input or its mended copy, cut to length.
    pub fn base(&self, mut input: Bytes, base: &Base) -> Result<Bytes> {
        if !base.is_mended {
            input.truncate(base.length);
            return Ok(input);
        }
        let mut kept = self.paths(&input.sha256_hex(), base).into_iter().filter_map(|path| Bytes::read(&path).ok());
        if let Some(copy) = kept.find(|copy| is_base(copy, base)) {
            return Ok(copy);
        }
        // A repair gives the same bytes each time.
        let repaired = petschaft_pdf::repair(&input).ok().flatten().map(Bytes::new);
        repaired.filter(|copy| is_base(copy, base)).ok_or(Code::WorkingCopyMissing.into())
    }

    /// Where the user can look at the mended copy of the input with this hash.
    pub fn copy_path(&self, input: &str, base: &Base) -> Option<PathBuf> {
        let has_length = |path: &PathBuf| path.metadata().is_ok_and(|metadata| metadata.len() == base.length as u64);
        self.paths(input, base).into_iter().find(has_length).filter(|_| base.is_mended)
    }

    /// Removes the copies of the input with this hash.
    pub fn forget(&self, input: &str) {
        for entry in self.work.read_dir().into_iter().flatten().flatten() {
            if entry.file_name().to_string_lossy().split_once('.').is_some_and(|(hash, _)| hash == input) {
                // What stays is removed another time.
                let _ = std::fs::remove_file(entry.path());
            }
        }
    }

    /// The hashes of the inputs that have a copy of this age. Also removes scratch folders that a crash left behind.
    pub fn inputs_with_copies(&self, older_than: Duration) -> Vec<String> {
        let mut inputs = Vec::new();
        for entry in self.work.read_dir().into_iter().flatten().flatten() {
            let modified = entry.metadata().and_then(|metadata| metadata.modified());
            let age = modified.ok().and_then(|time| time.elapsed().ok()).unwrap_or_default();
            let name = entry.file_name().to_string_lossy().into_owned();
            match name.split_once('.') {
                Some((hash, _)) if hash.len() == 64 && age >= older_than => inputs.push(hash.to_owned()),
                Some(("", _)) if age > Duration::from_secs(3600) => drop(std::fs::remove_dir_all(entry.path())),
                _ => {}
            }
        }
        inputs
    }

    /// Keeps `copy` of the input with this hash, and gives the base that stands for it.
    pub(crate) fn keep(&self, input: &str, copy: &Bytes) -> Result<Base> {
        let sha256 = copy.sha256_hex();
        let path = self.path(input, &own_ending(&sha256));
        if !std::fs::read(&path).is_ok_and(|kept| kept == **copy) {
            files::private_folder(&self.work)?;
            files::replace(&path, copy)?;
        }
        Ok(Base { length: copy.len(), is_mended: true, sha256: Some(sha256) })
    }

    /// What another program makes of the input with this hash.
    ///
    /// It writes another file each time, so the first is kept: what was shown is what is signed.
    pub(crate) fn once(&self, input: &str, ending: &str, make: impl FnOnce() -> Result<Vec<u8>>) -> Result<Bytes> {
        let path = self.path(input, ending);
        if !path.exists() {
            files::write_once(&path, &make()?)?;
        }
        Bytes::read(&path)
    }

    fn paths(&self, input: &str, base: &Base) -> Vec<PathBuf> {
        let own = base.sha256.as_deref().map(own_ending);
        own.as_deref().into_iter().chain(EARLIER_ENDINGS).map(|ending| self.path(input, ending)).collect()
    }

    fn path(&self, input: &str, ending: &str) -> PathBuf {
        self.work.join(format!("{input}.{ending}"))
    }
}

/// Without `allowed`, only says whether the file could be repaired.
pub(crate) fn repair(bytes: &[u8], detail: String, allowed: bool) -> Result<Bytes> {
    match petschaft_pdf::repair(bytes) {
        Ok(Some(repaired)) if allowed => Ok(Bytes::new(repaired)),
        Ok(Some(_)) => Err(Code::PdfBrokenXref.detail(detail)),
        Ok(None) => Err(Code::PdfBrokenSigned.detail(detail)),
        Err(encrypted @ petschaft_pdf::Error::Encrypted) => Err(encrypted.into()),
        Err(_) => Err(Code::PdfDamaged.detail(detail)),
    }
}

fn own_ending(sha256: &str) -> String {
    format!("{sha256:.16}.pdf")
}

fn is_base(copy: &Bytes, base: &Base) -> bool {
    copy.len() == base.length && base.sha256.as_ref().is_none_or(|hash| *hash == copy.sha256_hex())
}
