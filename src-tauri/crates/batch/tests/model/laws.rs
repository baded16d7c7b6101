//! What must hold after every step. It is judged from UPReg's ledger and the files, never from the journal's own view.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use petschaft_archive::{Archive, NumberState};
use petschaft_batch::{Job, Line, Order, Status};
use petschaft_deed::Task;
use petschaft_register::{Book, Entry};

use crate::paper::{Paper, seal_for};
use crate::world::Seat;

pub const AS_ORDERED: &str = "every file reported is the one ordered";
pub const ONE_DEED: &str = "no number is on two deeds";
pub const AGREEMENT: &str = "page and register agree";
pub const NO_GAP: &str = "no number is missing unexplained";
pub const ONE_FEE: &str = "no fee is repeated unasked";
pub const FEE_ACCOUNTED: &str = "every fee has a deed or an uncertain row";

pub type Verdict = Result<(), String>;

/// What UPReg has charged, and what the office has seen.
#[derive(Default)]
pub struct Ledger {
    fees: Vec<Fee>,
    /// Counts the batches.
    pub run: u32,
    /// The deeds for which `--again` was given, and that have not been made since.
    asked_again: HashSet<Deed>,
    /// The highest number that was named for each book and year. Those below it may never have been given out.
    named: HashMap<(Book, i16), u32>,
    /// The numbers on the prepared and signed files that were stored.
    drafts: BTreeSet<(Book, i16, u32)>,
    /// The names that files had before they were renamed. A deed that was paid for then keeps its page.
    pub former_names: HashSet<String>,
    broken: Vec<String>,
}

/// What makes two orders the same deed.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
struct Deed {
    input: Vec<u8>,
    book: Book,
    canton: String,
    /// The kind of Verbal, the file's name and the copy.
    page: Option<(&'static str, String, u32)>,
}

struct Fee {
    deed: Deed,
    paper: Paper,
    transaction: String,
    run: u32,
    /// The journal got its answer, and has not been replaced since.
    is_kept: bool,
    /// It was reported or entered.
    has_deed: bool,
    /// The register has it, or it waits for its entry.
    is_recorded: bool,
    /// The journal failed just as its deed was stored, and was then replaced. It knows only of an uncertain fee, so
    /// `--retry-uncertain` makes that same deed once more.
    is_forgotten: bool,
    /// The user has since asked to pay in spite of it.
    is_excused: bool,
}

impl Ledger {
    /// Notes what a job allows.
    pub fn begin(&mut self, job: &Job, seat: Seat, year: i16) {
        self.run += 1;
        for order in &job.orders {
            let deed = Deed::of(order, seat.signer, seat.host, seat.canton);
            let input = Paper::read(&deed.input);
            let first = order.shaping.verbal.as_ref().and_then(|verbal| verbal.first_number);
            let on_page = input.page.map(|page| (page.number.year, page.number.number));
            let run = first.map(|first| first + job.orders.len() as u32);
            for (year, number) in order.number.into_iter().chain(run).map(|number| (year, number)).chain(on_page) {
                let highest = self.named.entry((deed.book.clone(), year)).or_default();
                *highest = number.max(*highest);
            }
            if job.again {
                self.asked_again.insert(deed);
            }
        }
    }

    /// RT2 is about to be sent.
    pub fn intend(&mut self, job: &Job, order: &Order, paper: &Paper) {
        let deed = Deed::stamped(order, paper);
        let has_deed = self.fees.iter().any(|fee| fee.deed == deed && fee.has_deed);
        for fee in self.fees.iter_mut().filter(|fee| fee.deed.input == deed.input && fee.deed.book == deed.book) {
            let is_same = fee.deed == deed;
            let fault = match fee {
                Fee { run, .. } if *run == self.run => is_same.then_some("twice in one batch"),
                Fee { is_forgotten: true, is_recorded: false, .. } if job.retry_uncertain => None,
                Fee { has_deed: true, .. } => (is_same && !self.asked_again.contains(&deed)).then_some("it was sealed"),
                Fee { is_kept: true, .. } => Some("its answer was kept"),
                _ if job.retry_uncertain => None,
                Fee { is_excused, .. } => (!*is_excused || (is_same && !has_deed)).then_some("it is uncertain"),
            };
            self.broken.extend(fault.map(|fault| format!("{ONE_FEE}: {}, {fault}", fee.transaction)));
        }
        // That also goes for the same document's fees before and after it was prepared or signed.
        for fee in self.fees.iter_mut().filter(|fee| fee.paper.document == paper.document && fee.deed.book == deed.book)
        {
            fee.is_excused |= job.retry_uncertain && fee.run != self.run;
        }
    }

    pub fn charge(&mut self, order: &Order, paper: &Paper) {
        self.fees.push(Fee {
            deed: Deed::stamped(order, paper),
            paper: paper.clone(),
            transaction: paper.stamp.clone().unwrap().transaction,
            run: self.run,
            is_kept: false,
            has_deed: false,
            is_recorded: false,
            is_forgotten: false,
            is_excused: false,
        });
    }

    /// The engine has made a valid deed of this transaction's answer.
    pub fn answer_is_in_hand(&mut self, transaction: &str) {
        let run = self.run;
        let fee = self.fee(transaction);
        if fee.run == run {
            fee.is_kept = true;
        } else {
            // A kept answer is made a deed at once, which a new fee of this run may follow.
            fee.is_kept = false;
            self.delivered(transaction);
        }
    }

    /// The answers stay behind with the old database.
    pub fn lose_answers(&mut self) {
        for fee in &mut self.fees {
            fee.is_kept = false;
            fee.is_forgotten = fee.has_deed && !fee.is_recorded;
        }
    }

    /// Judges a line that reports a file.
    pub fn reported(&mut self, job: &Job, order: &Order, seat: Seat, line: &Line) -> Verdict {
        let Some(output) = &line.output else { return Ok(()) };
        let ordered = Deed::of(order, seat.signer, seat.host, seat.canton);
        let (input, found) = (Paper::read(&ordered.input), Paper::read(&std::fs::read(output).unwrap()));
        let check = |holds: bool, what: &str| require(holds, AS_ORDERED, || format!("{output}: {what}: {found:?}"));
        check(found.document == input.document && !found.is_scan(), "document")?;
        check(found.is_converted == input.is_converted || order.shaping.convert, "conversion")?;
        check(found.signer.as_deref() == (job.task != Task::Prepare).then_some(seat.signer), "signer")?;
        check(!found.is_missigned, "signature")?;
        check(found.stamp.is_some() == (job.task == Task::Seal), "seal")?;
        check(found.page.is_some() == (order.shaping.verbal.is_some() || input.page.is_some()), "page")?;
        if let (Some(page), Some(verbal)) = (&found.page, &order.shaping.verbal) {
            check(page.kind == verbal.kind.name() && Some(&page.place) == verbal.place.as_ref(), "wording")?;
            check(page.file == order.input.name() || self.former_names.contains(&page.file), "file's name")?;
            let is_kept = line.warnings.iter().any(|warning| warning.code == "number-kept");
            check(is_kept || order.number.is_none_or(|number| number == page.number.number), "number")?;
            check(
                is_kept || verbal.first_number.filter(|_| order.number.is_none()) <= Some(page.number.number),
                "run",
            )?;
            if job.task != Task::Seal {
                self.drafts.insert((ordered.book.clone(), page.number.year, page.number.number));
            }
        }
        let Some(stamp) = &found.stamp else { return Ok(()) };
        check(stamp.seal == seal_for(&stamp.transaction), "seal's value")?;
        check((stamp.host.as_str(), stamp.canton.as_str()) == (seat.host, seat.canton), "function")?;
        check(!job.again || line.status == Status::Sealed, "done before, in spite of --again")?;
        let fee = self.fee(&stamp.transaction);
        check(fee.deed.page.as_ref().map(|page| page.2) == ordered.page.as_ref().map(|page| page.2), "copy")?;
        fee.deed = ordered;
        self.delivered(&stamp.transaction);
        Ok(())
    }

    /// Judges the register. `archive` opens it at a book.
    pub fn audit<'a>(&mut self, archive: impl Fn(Book) -> Archive<'a>) -> Verdict {
        if let Some(broken) = self.broken.pop() {
            return Err(broken);
        }
        let database = archive(Book::default()).database;
        let log = database.log().unwrap();
        let entries: Vec<Entry> = log.iter().filter_map(|line| line.parse().unwrap().action.into_entry()).collect();
        let mut numbers: BTreeMap<(Book, i16), BTreeSet<u32>> = BTreeMap::new();
        let mut accounted: HashSet<String> = HashSet::new();
        for entry in entries {
            self.delivered(&entry.transaction);
            self.fee(&entry.transaction).is_recorded = true;
            let Fee { deed, paper, .. } = self.fee(&entry.transaction);
            let on_page = paper.page.as_ref().map(|page| (page.number.year, page.number.number));
            let agrees =
                on_page.is_none_or(|page| page == (entry.year, entry.number)) && entry.book == Some(deed.book.clone());
            require(agrees, AGREEMENT, || format!("{entry:?}: {paper:?}"))?;
            let is_new = numbers.entry((deed.book.clone(), entry.year)).or_default().insert(entry.number);
            require(is_new && accounted.insert(entry.transaction.clone()), ONE_DEED, || format!("{entry:?}"))?;
        }
        let mut on_pages = HashSet::new();
        for fee in self.fees.iter().filter(|fee| fee.has_deed && (fee.is_recorded || !fee.is_forgotten)) {
            let Some(page) = &fee.paper.page else { continue };
            let is_new = on_pages.insert((&fee.deed.book, page.number.year, page.number.number));
            require(is_new, ONE_DEED, || format!("{:?}", fee.paper))?;
        }
        accounted.extend(database.undelivered_charges().unwrap().into_iter().map(|charge| charge.transaction));
        for dossier in database.pending().unwrap() {
            let transaction = &dossier.done().unwrap().entry.as_ref().unwrap().transaction;
            self.fee(transaction).is_recorded = true;
            accounted.insert(transaction.clone());
        }
        for fee in &self.fees {
            require(accounted.contains(&fee.transaction), FEE_ACCOUNTED, || fee.transaction.clone())?;
        }
        for (book, year, _) in &self.drafts {
            numbers.entry((book.clone(), *year)).or_default();
        }
        for ((book, year), entered) in numbers {
            self.audit_gaps(&archive(book), year, &entered)?;
        }
        Ok(())
    }

    fn audit_gaps(&self, archive: &Archive, year: i16, entered: &BTreeSet<u32>) -> Verdict {
        let (book, report) = (&archive.book, archive.report(Some(year)).unwrap());
        let is_listed = |number: u32| report.unentered.iter().any(|one| one.number == number);
        let is_in_gap = |number: u32| report.gaps.iter().any(|(first, last)| (*first..=*last).contains(&number));
        let named = self.named.get(&(book.clone(), year)).copied().unwrap_or(0);
        for number in 1..=entered.last().copied().unwrap_or(0) {
            let is_explained = is_in_gap(number) && (is_listed(number) || number < named);
            let is_right =
                if entered.contains(&number) { !is_in_gap(number) && !is_listed(number) } else { is_explained };
            require(is_right, NO_GAP, || format!("{number}: {report:?}"))?;
        }
        for (_, _, number) in self.drafts.iter().filter(|draft| (&draft.0, draft.1) == (book, year)) {
            let is_held = report.unentered.iter().any(|one| one.number == *number && one.state != NumberState::Free);
            require(entered.contains(number) || is_held, NO_GAP, || format!("{number}, on a stored page: {report:?}"))?;
        }
        Ok(())
    }

    fn delivered(&mut self, transaction: &str) {
        let run = self.run;
        let fee = self.fee(transaction);
        // `--again` of this run is not used up by an older deed's coming to light.
        if !std::mem::replace(&mut fee.has_deed, true) && fee.run == run {
            let deed = fee.deed.clone();
            self.asked_again.remove(&deed);
        }
    }

    fn fee(&mut self, transaction: &str) -> &mut Fee {
        self.fees.iter_mut().find(|fee| fee.transaction == transaction).unwrap()
    }
}

impl Deed {
    fn of(order: &Order, signer: &str, host: &str, canton: &str) -> Self {
        Self {
            input: std::fs::read(&order.input.path).unwrap(),
            book: Book { host: host.into(), signer: signer.into() },
            canton: canton.into(),
            page: order.shaping.verbal.as_ref().map(|verbal| (verbal.kind.name(), order.input.name(), order.copy)),
        }
    }

    fn stamped(order: &Order, paper: &Paper) -> Self {
        let stamp = paper.stamp.as_ref().unwrap();
        Self::of(order, paper.signer.as_ref().unwrap(), &stamp.host, &stamp.canton)
    }
}

pub fn require(holds: bool, law: &str, detail: impl FnOnce() -> String) -> Verdict {
    if holds { Ok(()) } else { Err(format!("{law}: {}", detail())) }
}
