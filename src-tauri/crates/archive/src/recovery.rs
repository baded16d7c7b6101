//! Sees to it that the journal knows every deed that the copies and the register know, before any number is given out.
//!
//! The trail brings an older database up to date exactly. This is for where there is none: the whole home was
//! restored and the copies were not, or the deeds came from elsewhere.

use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};

use petschaft_common::{Bytes, Code, Problem, Result, files};
use petschaft_deed::Provenance;
use petschaft_register::{Action, Book, Done, Dossier, Entry, Hold, Number, Progress, Purpose, Recipe, Terms};

use crate::{Archive, Reader};

/// In the home's cache: a line with the hash and the signer of each copy that is not this register's.
const PASSED_OVER: &str = "copies-passed-over";
/// Stands for the kind of a Verbal page that only the page itself can tell.
const SOME_KIND: &str = "?";

impl Archive<'_> {
    /// Gives what the user should know. No batch may be running.
    ///
    /// Several homes can share a folder of copies. So unless the head shows a loss, only the copies of `signer` count.
    pub fn recover(&self, read: Reader, signer: Option<&str>) -> Result<Vec<Problem>> {
        let lost = self.lost_head()?;
        let reached = self.database.head()?.0;
        let (found, mut notes) = self.unknown_copies(read, signer, lost.is_some())?;
        let mut entered = 0;
        let on_pages: BTreeSet<_> =
            found.iter().map(|(entry, _)| (entry.book.clone(), entry.year, entry.number)).collect();
        for (entry, provenance) in found {
            let path = PathBuf::from(&entry.path);
            match self.enter_again(entry, &provenance, &on_pages) {
                Ok(note) => {
                    entered += 1;
                    notes.extend(note);
                }
                Err(cause) if cause.code == Code::YearClosed => notes.push(unentered(&path, cause)),
                Err(cause) => return Err(cause),
            }
        }
        if entered > 0 {
            notes.push(Code::RegisterRecovered.with("count", entered));
        }
        if let Some(lost) = lost {
            let missing = usize::try_from(lost - reached).unwrap_or(0).saturating_sub(entered);
            if missing > 0 {
                notes.push(Code::RecoveryIncomplete.with("count", missing));
                self.pass_over_numbers(if self.shelf.keeps_copies { 0 } else { missing })?;
            }
            self.database.note(Action::Recover { lost })?;
            self.shelf.write_head(self.database.head()?)?;
        }
        self.adopt_entries(read)?;
        Ok(notes)
    }

    /// The entries for the copies that the register lacks, oldest first; and the notes on those that are no deeds.
    #[allow(clippy::type_complexity)]
    fn unknown_copies(
        &self,
        read: Reader,
        signer: Option<&str>,
        of_all: bool,
    ) -> Result<(Vec<(Entry, Provenance)>, Vec<Problem>)> {
        let known = self.database.known_deeds()?;
        let mut hashes = self.shelf.copy_hashes();
        hashes.retain(|hash| !known.contains(hash));
        let (mut found, mut notes) = (Vec::new(), Vec::new());
        if hashes.is_empty() {
            return Ok((found, notes));
        }
        let cache = self.shelf.home.join("cache");
        let before = std::fs::read_to_string(cache.join(PASSED_OVER)).unwrap_or_default();
        let passed_over: HashMap<&str, &str> = before.lines().filter_map(|line| line.split_once(' ')).collect();
        let mut after = String::new();
        for hash in hashes {
            let path = self.shelf.copy_path(&hash);
            let holder = match passed_over.get(hash.as_str()) {
                Some(holder) if !of_all && Some(*holder) != signer => (*holder).to_owned(),
                _ => match read_copy(&path, &hash, read) {
                    Ok((bytes, provenance)) if of_all || Some(provenance.particulars.signer.as_str()) == signer => {
                        let entry = self.describe_found(&bytes, &provenance, &path)?;
                        let file_name = format!("{}.pdf", &hash[..12]);
                        found.push((Entry { file_name, has_copy: true, ..entry }, provenance));
                        continue;
                    }
                    Ok((_, provenance)) => provenance.particulars.signer.replace(char::is_control, " "),
                    Err(cause) => {
                        notes.push(unentered(&path, cause));
                        String::new()
                    }
                },
            };
            after += &format!("{hash} {holder}\n");
        }
        if after != before {
            // This only saves verifying them again.
            let _ =
                files::private_folder(&cache).and_then(|()| files::replace(&cache.join(PASSED_OVER), after.as_bytes()));
        }
        found.sort_by_key(|(entry, _)| (entry.time, entry.number));
        Ok((found, notes))
    }

    /// A deed without a Verbal page does not show its number. It gets the next that is on none of these pages.
    fn enter_again(
        &self,
        mut entry: Entry,
        provenance: &Provenance,
        on_pages: &BTreeSet<(Option<Book>, i16, u32)>,
    ) -> Result<Option<Problem>> {
        let mut note = None;
        if entry.number != 0 {
            match self.enter_found(entry.clone(), provenance) {
                Err(cause) if cause.code == Code::EntryNumberTaken => note = Some(entry.name()),
                entered => return entered.map(|_| None),
            }
        }
        entry.number = self.database.next_number(&entry.book.clone().unwrap_or_default(), entry.year)?;
        while on_pages.contains(&(entry.book.clone(), entry.year, entry.number)) {
            entry.number += 1;
        }
        let entered = match self.enter_found(entry.clone(), provenance) {
            Err(cause) if cause.code == Code::EntryNumberTaken => {
                self.enter_found(Entry { number: 0, ..entry }, provenance)?
            }
            entered => entered?,
        };
        Ok(note.map(|page| Code::NumberDiffers.with("page", page).with("name", entered.name())))
    }

    /// Without copies, each lost record may have been a deed, so as many numbers are made void.
    fn pass_over_numbers(&self, count: usize) -> Result<()> {
        let (book, year) = (Book::all_at(&self.book.host), self.now.year());
        let first = self.database.next_number(&book, year)?;
        let void = |value: u32| Number { book: book.clone(), year, value, paper: String::new(), hold: Hold::Void };
        let dossiers = (first..).take(count).map(|value| Dossier::keeping(void(value), "")).collect();
        Ok(self.database.add_dossiers(dossiers)?)
    }

    /// Gives dossiers to the entries that have none, so that their inputs are not paid for again.
    fn adopt_entries(&self, read: Reader) -> Result<()> {
        let mut dossiers = Vec::new();
        let mut seen = BTreeSet::new();
        for entry in self.database.entries_without_dossier()? {
            if seen.insert(entry.sha256.clone()) {
                let provenance = self.file_of(&entry).and_then(|(_, bytes)| read(&bytes)).ok();
                dossiers.extend(dossiers_for(&entry, provenance));
            }
        }
        if dossiers.is_empty() { Ok(()) } else { Ok(self.database.add_dossiers(dossiers)?) }
    }
}

/// One for each state of its file that can have been the input. And one by name, which stands for an input that
/// was mended; or for any, if the deed's file is not there to tell.
fn dossiers_for(entry: &Entry, provenance: Option<Provenance>) -> Vec<Dossier> {
    let name = match entry.file_name.strip_suffix("-sealed.pdf") {
        Some(stem) => format!("{stem}.pdf"),
        None => entry.file_name.clone(),
    };
    let domain = provenance.as_ref().map(|provenance| provenance.particulars.domain.clone()).unwrap_or_default();
    let host = entry.book.as_ref().map(|book| book.host.clone()).unwrap_or_default();
    let dossier = |input: &str, lacks_verbal: bool, is_mended: bool| Dossier {
        target: entry.path.clone(),
        title: entry.title.clone(),
        parties: entry.parties.clone(),
        progress: Progress::Done(Done {
            sha256: entry.sha256.clone(),
            signing: None,
            is_mended,
            is_stored: true,
            entry: None,
        }),
        ..Dossier::new(Terms {
            input: input.to_owned(),
            name: name.clone(),
            copy: 1,
            book: Book { host: host.clone(), signer: entry.signer.clone() },
            purpose: Purpose::Seal { canton: entry.canton.clone(), domain: domain.clone() },
            verbal: lacks_verbal.then(|| SOME_KIND.to_owned()),
            recipe: Recipe::Unknown,
        })
    };
    let sources = provenance.iter().flat_map(|provenance| &provenance.sources);
    let by_content = sources.map(|source| dossier(&source.sha256, source.lacks_verbal, false));
    by_content.chain([dossier("", false, provenance.is_some())]).collect()
}

fn read_copy(path: &Path, hash: &str, read: Reader) -> Result<(Bytes, Provenance)> {
    let bytes = Bytes::read(path)?;
    if bytes.sha256_hex() != hash {
        return Err(Code::CopyAltered.with("name", &hash[..12]).with("path", path));
    }
    let provenance = read(&bytes)?;
    match &provenance.doubt {
        Some(cause) if provenance.is_invalid => Err(cause.clone()),
        _ => Ok((bytes, provenance)),
    }
}

fn unentered(path: &Path, cause: Problem) -> Problem {
    Code::CopyUnentered.with("path", path).with("cause", cause)
}
