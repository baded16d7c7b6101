//! Gives out numbers. Each is taken in a transaction, stays with its order, and is the number in the register.

use std::collections::{BTreeSet, HashSet};

use rusqlite::{Connection, OptionalExtension, params};

use crate::books::{Book, IN_BOOK};
use crate::database::{Change, Database, Durability};
use crate::dossier::{Dossier, Hold, Number, Progress};
use crate::error::{Error, Result};
use crate::journal::{load, save, select};
use crate::log::append;
use crate::record::Action;
use crate::terms::Purpose;

/// A dossier on which work is about to start. Its `number` and `fees` are taken from the database.
#[derive(Debug, Clone)]
pub struct Opening {
    pub dossier: Dossier,
    pub wish: Wish,
}

/// Which number an order is to have. The order of the variants is that in which they are served.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Wish {
    /// The one that it has, if any: its page is signed.
    Keep,
    /// The one on the Verbal page that the input has already. `paper` is empty if the page does not tell.
    OnPage {
        year: i16,
        value: u32,
        paper: String,
    },
    Exactly(u32),
    /// The next of the batch's run, which starts here.
    From(u32),
    /// The one that it has; else the book's next.
    Next,
    /// None before it is entered.
    Later,
}

/// Why an order cannot have its number.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Refusal {
    /// The deed of the file `holder` has it. `next` is the book's next number.
    Taken {
        year: i16,
        value: u32,
        holder: String,
        next: u32,
    },
    YearClosed(i16),
}

/// Stands for the paper of a number that is on a deed which the register lacks.
const SEALED: &str = "sealed";

type Opened = std::result::Result<Dossier, Refusal>;

impl Database {
    /// Stores the dossiers with their numbers, in one transaction. `finished` are the batch's deeds that need no
    /// work, with their books: a run passes over their numbers.
    pub fn open_dossiers(&self, openings: &[Opening], finished: &[Number], year: i16) -> Result<Vec<Opened>> {
        self.write(Durability::Disk, |change| open(change, openings, finished, year))
    }

    /// What [`Database::open_dossiers`] would give now. Nothing is stored.
    pub fn foresee_numbers(&self, openings: &[Opening], finished: &[Number], year: i16) -> Result<Vec<Opened>> {
        open(&self.begin(Durability::Process)?, openings, finished, year)
    }

    /// The number that the next order would get.
    pub fn next_number(&self, book: &Book, year: i16) -> Result<u32> {
        let connection = self.read();
        let page = Page { connection: &connection, configured: &self.host, book, year };
        Ok(page.lowest_free()?.map_or(page.highest()? + 1, |(_, value)| value))
    }

    /// Frees the numbers that were taken, and that no stored page bears. No batch may be running.
    pub fn release_numbers(&self) -> Result<()> {
        let taken = "WHERE id IN (SELECT dossier FROM numbers WHERE hold = 'taken')";
        if select(&self.read(), taken, [])?.is_empty() {
            return Ok(());
        }
        self.write(Durability::Process, |change| {
            for mut dossier in select(change, taken, [])? {
                if let Some(number) = &mut dossier.number {
                    number.hold = Hold::Free;
                }
                save(change, dossier)?;
            }
            forget_free_tails(change)
        })
    }

    /// Whether the register has this number, or an order that is to become its deed.
    pub fn is_accounted_for(&self, book: &Book, year: i16, value: u32) -> Result<bool> {
        let page = Page { connection: &self.read(), configured: &self.host, book, year };
        Ok(page.is_entered(value)? || page.holder(value)?.is_some_and(|holder| is_paid(&holder)))
    }

    /// Keeps a number that a page of the file `name` bears from being given out, unless it has been. A void one is
    /// that of a deed, and no other file with the same page can have it any more.
    pub fn hold_if_unused(&self, mut number: Number, name: &str) -> Result<()> {
        if number.hold == Hold::Void {
            number.paper = SEALED.into();
        }
        let host = if number.book.host.is_empty() { &self.host } else { &number.book.host };
        let hosted = Book { host: host.clone(), signer: number.book.signer.clone() };
        self.write(Durability::Disk, |change| {
            let page = Page::of(change, &hosted, number.year);
            if page.is_entered(number.value)? || (number.hold != Hold::Void && page.is_closed()?) {
                return Ok(());
            }
            if let Some(holder) = page.holder(number.value)? {
                // A sealed page is the end of the way for a draft that bore its number.
                let is_outrun =
                    number.hold == Hold::Void && !holder.terms.is_seal() && !holder.number.iter().any(is_sealed);
                if !is_outrun && holder.number.as_ref().is_some_and(|held| held.hold != Hold::Free) {
                    return Ok(());
                }
                take_from(change, holder)?;
            }
            save(change, Dossier::keeping(number, name)).map(drop)
        })
    }

    /// The dossiers with a number of this book and year that the register does not have.
    pub fn unentered(&self, book: &Book, year: i16) -> Result<Vec<Dossier>> {
        Page { connection: &self.read(), configured: &self.host, book, year }.unentered()
    }

    pub fn is_closed(&self, book: &Book, year: i16) -> Result<bool> {
        Page { connection: &self.read(), configured: &self.host, book, year }.is_closed()
    }

    /// Closes a year. Fails while a deed of it is open, unless `voids`: then its number is void, and its signature
    /// dropped. A deed that is paid for keeps both, and can still be entered.
    pub fn close(&self, book: &Book, year: i16, voids: bool) -> Result<()> {
        self.write(Durability::Disk, |change| {
            let page = Page::of(change, book, year);
            if page.is_closed()? {
                return Ok(());
            }
            let dossiers = page.unentered()?;
            let open: Vec<String> = dossiers.iter().filter_map(open_deed).collect();
            if !open.is_empty() && !voids {
                return Err(Error::YearOpen(year, open));
            }
            for mut dossier in dossiers.into_iter().filter(|dossier| !is_paid(dossier)) {
                if let Some(number) = &mut dossier.number {
                    number.hold = Hold::Void;
                }
                drop_signature(&mut dossier);
                save(change, dossier)?;
            }
            append(change, Action::Close { year, book: Some(book.clone()) })
        })
    }
}

/// One year of one book.
pub(crate) struct Page<'a> {
    connection: &'a Connection,
    configured: &'a str,
    book: &'a Book,
    year: i16,
}

impl<'a> Page<'a> {
    pub fn of(change: &'a Change, book: &'a Book, year: i16) -> Self {
        Self { connection: change, configured: change.host, book, year }
    }

    pub fn is_closed(&self) -> Result<bool> {
        Ok(self.first::<i16>("SELECT year FROM closed_years", "", 0)?.is_some())
    }

    pub fn is_entered(&self, value: u32) -> Result<bool> {
        Ok(self.entered_as(value)?.is_some())
    }

    /// Takes the lowest free number from its dossier; else gives the one after the highest.
    pub fn take_next(&self, change: &Change) -> Result<u32> {
        let Some((id, value)) = self.lowest_free()? else { return Ok(self.highest()? + 1) };
        take_from(change, load(change, id)?)?;
        Ok(value)
    }

    /// The dossier that has this number.
    pub fn holder(&self, value: u32) -> Result<Option<Dossier>> {
        let id = self.first("SELECT dossier FROM numbers", "AND number = ?5 ORDER BY hold != 'borne'", value)?;
        id.map(|id| load(self.connection, id)).transpose()
    }

    /// The file's name of the entry with this number.
    fn entered_as(&self, value: u32) -> Result<Option<String>> {
        let name = "SELECT (SELECT record ->> '$.entry.file_name' FROM log WHERE sequence = id) FROM entries";
        Ok(self.first::<Option<String>>(name, "AND number = ?5", value)?.map(Option::unwrap_or_default))
    }

    fn highest(&self) -> Result<u32> {
        let entered = self.first("SELECT number FROM entries", "ORDER BY number DESC", 0)?;
        let held = self.first("SELECT number FROM numbers", "AND hold != 'free' ORDER BY number DESC", 0)?;
        Ok(entered.max(held).unwrap_or(0))
    }

    fn lowest_free(&self) -> Result<Option<(i64, u32)>> {
        // For an unknown signer, a number that is free in one book may well be taken in another.
        let own = "AND hold = 'free' AND signer = ?2 AND host = ?1 ORDER BY number";
        let Some(id) = self.first("SELECT dossier FROM numbers", own, 0)? else { return Ok(None) };
        Ok(load(self.connection, id)?.number.map(|number| (id, number.value)))
    }

    /// The dossier whose page, made from the same input for the same copy, bears a number of this year.
    fn bearer_of(&self, paper: &str) -> Result<Option<Dossier>> {
        let id = self.first("SELECT dossier FROM numbers", "AND hold = 'borne' AND paper = ?5", paper)?;
        id.map(|id| load(self.connection, id)).transpose()
    }

    fn unentered(&self) -> Result<Vec<Dossier>> {
        let condition = format!("WHERE id IN (SELECT dossier FROM numbers WHERE {IN_BOOK} AND year = ?4)");
        let values = params![self.book.host, self.book.signer, self.configured, self.year];
        select(self.connection, &condition, values)
    }

    /// The first column of the first row within this book and year. `more` can use `value` as `?5`.
    fn first<T: rusqlite::types::FromSql>(
        &self,
        from: &str,
        more: &str,
        value: impl rusqlite::ToSql,
    ) -> Result<Option<T>> {
        let sql = format!("{from} WHERE year = ?4 AND ?5 IS NOT NULL AND {IN_BOOK} {more} LIMIT 1");
        let values = params![self.book.host, self.book.signer, self.configured, self.year, value];
        Ok(self.connection.prepare_cached(&sql)?.query_row(values, |row| row.get(0)).optional()?)
    }
}

/// The state of one [`open`].
struct Clerk<'a> {
    change: &'a Change<'a>,
    year: i16,
    /// The dossiers of this batch that have their number, which none can take from them.
    served: HashSet<i64>,
    /// The numbers of this year that the batch's deeds have, by signer.
    used: BTreeSet<(String, u32)>,
    /// How many deeds the batch has. A run is no longer than that.
    deeds: u32,
}

fn open(change: &Change, openings: &[Opening], finished: &[Number], year: i16) -> Result<Vec<Opened>> {
    let this_year = finished.iter().filter(|number| number.year == year);
    let mut clerk = Clerk {
        change,
        year,
        served: HashSet::new(),
        used: this_year.map(|number| (number.book.signer.clone(), number.value)).collect(),
        deeds: (openings.len() + finished.len()) as u32,
    };
    // First in the batch's order, which is that of the ids, and so that of the entries.
    let mut opened: Vec<Opened> = Vec::new();
    for opening in openings {
        opened.push(Ok(clerk.store(opening)?));
    }
    let mut waiting: Vec<usize> = (0..openings.len()).collect();
    waiting.sort_by_key(|&index| openings[index].wish.rank());
    let mut broken_run: Option<Refusal> = None;
    for index in waiting {
        let wish = &openings[index].wish;
        let Ok(dossier) = &opened[index] else { continue };
        if clerk.served.contains(&dossier.id) || matches!(wish, Wish::Keep | Wish::Later) {
            continue;
        }
        opened[index] = clerk.serve(dossier.id, wish)?;
        if let (Wish::From(_), Err(refusal)) = (wish, &opened[index]) {
            broken_run.get_or_insert(refusal.clone());
        }
    }
    // The start of a run that meets another deed is most likely wrong, so none of its new numbers is printed.
    if let Some(refusal) = broken_run {
        for (opening, result) in openings.iter().zip(&mut opened) {
            if matches!(opening.wish, Wish::From(_)) {
                *result = Err(refusal.clone());
            }
        }
    }
    Ok(opened)
}

impl Clerk<'_> {
    /// Stores the dossier with the number that it has, if that is the one wished for; else without.
    fn store(&mut self, Opening { dossier, wish }: &Opening) -> Result<Dossier> {
        let mut dossier = dossier.clone();
        if dossier.id != 0 {
            let Dossier { revision, number, fees, .. } = load(self.change, dossier.id)?;
            dossier = Dossier { revision, number, fees, ..dossier };
        }
        let Some(mut number) = dossier.number.take() else { return save(self.change, dossier) };
        let is_held = matches!(number.hold, Hold::Taken | Hold::Borne);
        let is_current = is_held && number.year == self.year;
        let stays = match wish {
            Wish::Keep => is_held,
            Wish::OnPage { year, value, .. } => is_held && (number.year, number.value) == (*year, *value),
            Wish::Exactly(value) => is_current && number.value == *value,
            Wish::From(first) => is_current && (*first..first.saturating_add(self.deeds)).contains(&number.value),
            Wish::Next | Wish::Later => is_current,
        };
        if !stays {
            number.hold = if matches!(number.hold, Hold::Taken | Hold::Free) { Hold::Free } else { Hold::Void };
            save(self.change, Dossier::keeping(number, &dossier.terms.name))?;
            return save(self.change, dossier);
        }
        if dossier.terms.verbal.is_some() && *wish != Wish::Keep {
            number.paper = dossier.terms.paper();
        }
        self.keep(dossier, number)
    }

    fn serve(&mut self, id: i64, wish: &Wish) -> Result<Opened> {
        let dossier = load(self.change, id)?;
        let book = dossier.terms.book.clone();
        let (year, paper) = match wish {
            Wish::OnPage { year, paper, .. } => (*year, paper.clone()),
            _ => (self.year, dossier.terms.paper()),
        };
        let page = Page::of(self.change, &book, year);
        if page.is_closed()? {
            return Ok(Err(Refusal::YearClosed(year)));
        }
        let value = match *wish {
            Wish::OnPage { value, .. } | Wish::Exactly(value) => value,
            Wish::From(first) => {
                let is_unused = |value: &u32| !self.used.contains(&(book.signer.clone(), *value));
                (first..).find(is_unused).unwrap_or(first)
            }
            _ => match page.bearer_of(&paper)?.filter(|holder| self.may_take(&dossier, holder, wish)) {
                Some(Dossier { number: Some(number), .. }) => number.value,
                _ => page.take_next(self.change)?,
            },
        };
        let taken = |holder: String| Ok(Err(Refusal::Taken { year, value, holder, next: page.highest()? + 1 }));
        if let Some(name) = page.entered_as(value)? {
            return taken(name);
        }
        let mut hold = if matches!(wish, Wish::OnPage { .. }) { Hold::Borne } else { Hold::Taken };
        if let Some(holder) = page.holder(value)? {
            if !self.may_take(&dossier, &holder, wish) {
                return taken(holder.terms.name);
            }
            if holder.number.as_ref().is_some_and(|number| number.hold != Hold::Free) {
                hold = Hold::Borne;
            }
            take_from(self.change, holder)?;
        }
        let number = Number { book: book.clone(), year, value, paper, hold };
        self.keep(load(self.change, id)?, number).map(Ok)
    }

    /// A number passes on with its page: from the prepared file to the signed one to the deed. Once a fee was sent
    /// for it, it stays where it is.
    fn may_take(&self, taker: &Dossier, holder: &Dossier, wish: &Wish) -> bool {
        let Some(number) = &holder.number else { return true };
        if number.hold == Hold::Free {
            return true;
        }
        let is_draft = !holder.terms.is_seal();
        if self.served.contains(&holder.id) || !holder.fees.is_empty() || is_paid(holder) || is_sealed(number) {
            return false;
        }
        let (own, other) = (&taker.terms, &holder.terms);
        match wish {
            Wish::OnPage { paper, .. } => *paper == number.paper || (paper.is_empty() && is_draft),
            // Whoever names the number may have corrected the kind too, or the text of a file that was only prepared.
            Wish::Exactly(_) | Wish::From(_) if is_draft => {
                let is_corrected = other.purpose == Purpose::Prepare && taker.source == holder.source;
                (own.input == other.input || is_corrected) && (&own.name, own.copy) == (&other.name, other.copy)
            }
            _ => number.paper == own.paper() && (is_draft || own.is_seal()),
        }
    }

    fn keep(&mut self, dossier: Dossier, number: Number) -> Result<Dossier> {
        if number.year == self.year {
            self.used.insert((dossier.terms.book.signer.clone(), number.value));
        }
        let dossier = save(self.change, Dossier { number: Some(number), ..dossier })?;
        self.served.insert(dossier.id);
        Ok(dossier)
    }
}

impl Wish {
    fn rank(&self) -> u8 {
        match self {
            Self::Keep | Self::OnPage { .. } => 0,
            Self::Exactly(_) => 1,
            Self::From(_) => 2,
            Self::Next | Self::Later => 3,
        }
    }
}

/// Takes its number from a dossier, and with it a signature that is over that number.
pub(crate) fn take_from(change: &Change, mut holder: Dossier) -> Result<()> {
    holder.number = None;
    drop_signature(&mut holder);
    save(change, holder).map(drop)
}

/// Free numbers above the highest in use would be the next ones anyway, or were named by mistake.
fn forget_free_tails(change: &Change) -> Result<()> {
    for dossier in select(change, "WHERE id IN (SELECT dossier FROM numbers WHERE hold = 'free')", [])? {
        let Some(number) = &dossier.number else { continue };
        if number.value > Page::of(change, &number.book, number.year).highest()? {
            take_from(change, dossier)?;
        }
    }
    Ok(())
}

fn drop_signature(dossier: &mut Dossier) {
    if matches!(dossier.progress, Progress::Carded(_) | Progress::Signed(_)) {
        dossier.has_lost_bought = dossier.is_bought();
        dossier.progress = Progress::Open;
    }
}

fn is_sealed(number: &Number) -> bool {
    number.paper == SEALED
}

/// Whether it is a deed, or may be made one without a further fee.
fn is_paid(dossier: &Dossier) -> bool {
    dossier.terms.is_seal() && matches!(dossier.progress, Progress::Answered(_) | Progress::Done(_))
}

/// Its number and name, if a page bears that number and could still become a deed.
fn open_deed(dossier: &Dossier) -> Option<String> {
    dossier.held_number().map(|number| format!("{} {}", number.name(), dossier.terms.name))
}
