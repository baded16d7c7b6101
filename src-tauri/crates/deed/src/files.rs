//! Writes files so that a crash leaves the old state or the new one, and no existing file is overwritten by mistake.

use std::fs::{self, File, OpenOptions, TryLockError};
use std::io::{self, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use petschaft_pki::Hash;

use crate::{Code, Problem, Result};

/// The right to make one output: a hidden file beside it, locked against other processes.
///
/// The deed is written here before its fee is paid, which proves that there is room and permission for it.
pub(crate) struct Reservation {
    file: File,
    partial: PathBuf,
    target: PathBuf,
    is_committed: bool,
}

impl Reservation {
    /// None while another process holds it.
    pub fn try_take(target: &Path) -> Result<Option<Self>> {
        let failed = |error: io::Error| Problem::writing(target, &error);
        let folder = folder_of(target);
        fs::create_dir_all(folder).map_err(failed)?;
        // Named by a hash, as the output's own name may already be as long as a name can be.
        let name = Hash::Sha256.of(target.file_name().unwrap_or_default().as_encoded_bytes());
        let partial = folder.join(format!(".petschaft-{}.part", hex::encode(&name[..8])));
        if partial.is_symlink() {
            return Err(Code::OutputExists.with("path", partial.as_path()));
        }
        let file = private().create(true).read(true).write(true).open(&partial).map_err(failed)?;
        // Some network drives have no locks. The final step never overwrites, with or without one.
        if matches!(file.try_lock(), Err(TryLockError::WouldBlock)) {
            return Ok(None);
        }
        // The last holder may have renamed or removed the file between our opening and our locking it.
        let held = same_file::Handle::from_file(file.try_clone().map_err(failed)?).map_err(failed)?;
        if !same_file::Handle::from_path(&partial).is_ok_and(|named| named == held) {
            return Ok(None);
        }
        let reservation = Self { file, partial, target: target.to_owned(), is_committed: false };
        match target.symlink_metadata() {
            Ok(_) => Err(Code::OutputExists.with("path", target)),
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(Some(reservation)),
            Err(error) => Err(failed(error)),
        }
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        self.patch(0, bytes)?;
        self.file.set_len(bytes.len() as u64).map_err(|error| Problem::writing(&self.target, &error))
    }

    pub fn patch(&mut self, at: usize, bytes: &[u8]) -> Result<()> {
        let written = self.file.seek(SeekFrom::Start(at as u64)).and_then(|_| self.file.write_all(bytes));
        written.map_err(|error| Problem::writing(&self.target, &error))
    }

    /// Gives the file its final name, once it is on the disk.
    pub fn commit(mut self) -> Result<()> {
        let failed = |error: io::Error| match error.kind() {
            io::ErrorKind::AlreadyExists => Code::OutputExists.with("path", self.target.as_path()),
            _ => Problem::writing(&self.target, &error),
        };
        share_like_folder(&self.file, folder_of(&self.target));
        self.file.sync_all().map_err(failed)?;
        let mut partial = tempfile::TempPath::try_from_path(&self.partial).map_err(failed)?;
        partial.disable_cleanup(true);
        partial.persist_noclobber(&self.target).map_err(|error| failed(error.error))?;
        self.is_committed = true;
        sync_folder(folder_of(&self.target));
        Ok(())
    }
}

impl Drop for Reservation {
    fn drop(&mut self) {
        if !self.is_committed {
            // A leftover is hidden, and the next run takes it over.
            let _ = fs::remove_file(&self.partial);
        }
    }
}

/// Writes a file that must not exist yet.
pub fn write_new(path: &Path, bytes: &[u8]) -> Result<()> {
    let mut reservation = Reservation::try_take(path)?.ok_or_else(|| Code::OutputExists.with("path", path))?;
    reservation.write(bytes)?;
    reservation.commit()
}

/// Writes one of our own files for good: read-only, and only for the user.
pub(crate) fn write_once(path: &Path, bytes: &[u8]) -> Result<()> {
    let write = || {
        fs::create_dir_all(folder_of(path))?;
        let file = synced_beside(path, bytes)?.persist_noclobber(path).map_err(|error| error.error)?;
        let mut permissions = file.metadata()?.permissions();
        permissions.set_readonly(true);
        file.set_permissions(permissions)
    };
    write().map(|()| sync_folder(folder_of(path))).map_err(|error| Problem::writing(path, &error))
}

/// Replaces one of our own files. Only the user can read it.
pub(crate) fn replace(path: &Path, bytes: &[u8]) -> Result<()> {
    let written = synced_beside(path, bytes).and_then(|file| file.persist(path).map_err(|error| error.error));
    written.map(|_| sync_folder(folder_of(path))).map_err(|error| Problem::writing(path, &error))
}

/// Options for a file that only the user can read. On Windows, the folder's rights apply.
pub(crate) fn private() -> OpenOptions {
    #[allow(unused_mut)]
    let mut options = OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options
}

fn synced_beside(path: &Path, bytes: &[u8]) -> io::Result<tempfile::NamedTempFile> {
    let mut file = tempfile::NamedTempFile::new_in(folder_of(path))?;
    file.write_all(bytes).and_then(|()| file.as_file().sync_all()).map(|()| file)
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Whoever may read the folder may read the finished deed in it. Drives without modes refuse, which is fine.
#[cfg(unix)]
fn share_like_folder(file: &File, folder: &Path) {
    use std::os::unix::fs::PermissionsExt;
    let mode = folder.metadata().map_or(0, |folder| folder.permissions().mode());
    let _ = file.set_permissions(fs::Permissions::from_mode(0o600 | mode & 0o044));
}

#[cfg(not(unix))]
fn share_like_folder(_: &File, _: &Path) {}

/// Makes a rename last. Windows cannot open a folder for this, and journals renames itself.
fn sync_folder(folder: &Path) {
    let _ = File::open(folder).and_then(|folder| folder.sync_all());
}
