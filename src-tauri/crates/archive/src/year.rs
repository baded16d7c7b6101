//! The year's end: figures to compare with UPReg's invoice, a table for Excel, and closing.

use std::collections::BTreeSet;
use std::path::Path;

use petschaft_common::messages::{iso_time, swiss_time};
use petschaft_common::{Code, Result, files, views};
use petschaft_register::{Book, Charge, Entry, Hold};

use crate::{Archive, FEE_CHF, table};

views! {
    /// The line of `register report` and `register close`.
    pub struct YearReport {
        pub year: i16,
        /// UPReg's, whose books these are.
        pub host: String,
        /// Whose books these are. The figures are their sums.
        pub signers: Vec<String>,
        pub closed: bool,
        /// Numbered in this year.
        pub deeds: usize,
        /// Sealed in this year, whenever their first version was.
        pub later_versions: usize,
        pub lowest: Option<u32>,
        pub highest: Option<u32>,
        /// The first and last of each run of numbers without a deed, from 1 up to the highest that is entered or void.
        pub gaps: Vec<(u32, u32)>,
        /// The numbers that were given out, and have no deed. The other gaps were never given out.
        pub unentered: Vec<UnenteredNumber>,
        pub fee_chf: usize,
        pub uncertain: Vec<UncertainCharge>,
        /// What the invoice may show beyond `fee_chf`.
        pub uncertain_fee_chf: usize,
        /// What it does show beyond that, by the notary's word: fees that gave no deed, and are settled as charged.
        pub lost_fee_chf: usize,
        /// All of the above in words, as pairs of a label and a text.
        pub details: Vec<(String, String)>,
    }

    pub struct UnenteredNumber {
        pub number: u32,
        pub state: NumberState,
        /// Of the input for which it was taken.
        pub file_name: String,
    }

    #[derive(Copy, Eq)]
    #[serde(rename_all = "lowercase")]
    pub enum NumberState {
        /// A page bears it that can still become a deed.
        Open,
        /// It goes to the next order.
        Free,
        /// It was given up.
        Void,
    }

    /// A seal that was asked for, and gave no deed.
    pub struct UncertainCharge {
        pub time: String,
        pub file_name: String,
        pub transaction: String,
    }
}

impl Archive<'_> {
    /// For this year if none is given.
    pub fn report(&self, year: Option<i16>) -> Result<YearReport> {
        let year = year.unwrap_or(self.now.year());
        let (entries, charges) = (self.entries_of(year)?, self.charges_of(year, None)?);
        let numbered = || entries.iter().filter(|entry| entry.year == year && entry.version == 1);
        let sealed = || entries.iter().filter(|entry| entry.day.year() == year);
        let uncertain = |charge: &Charge| UncertainCharge {
            time: iso_time(charge.time),
            file_name: charge.file_name.clone(),
            transaction: charge.transaction.clone(),
        };
        let signers = if self.book.signer.is_empty() { self.signers()? } else { vec![self.book.signer.clone()] };
        let mut report = YearReport {
            year,
            host: self.book.host.clone(),
            closed: true,
            deeds: numbered().count(),
            later_versions: sealed().filter(|entry| entry.version > 1).count(),
            lowest: numbered().map(|entry| entry.number).min(),
            highest: numbered().map(|entry| entry.number).max(),
            gaps: Vec::new(),
            unentered: self.unentered(&self.book, year)?,
            fee_chf: sealed().map(|entry| entry.fee_chf).sum(),
            uncertain: charges.iter().map(uncertain).collect(),
            uncertain_fee_chf: charges.len() * FEE_CHF,
            lost_fee_chf: self.charges_of(year, Some(true))?.len() * FEE_CHF,
            details: Vec::new(),
            signers,
        };
        let of_signer = |signer: &String| Book { signer: signer.clone(), ..self.book.clone() };
        let books = if report.signers.len() > 1 {
            report.signers.iter().map(of_signer).collect()
        } else {
            vec![self.book.clone()]
        };
        for book in &books {
            report.closed &= self.database.is_closed(book, year)?;
            report.gaps.extend(self.gaps(book, year)?);
        }
        report.gaps.sort_unstable();
        report.gaps.dedup();
        report.details = self.in_words(&report, &charges);
        Ok(report)
    }

    pub fn write_table(&self, year: i16, path: &Path) -> Result<()> {
        let (uncertain, lost) = (self.charges_of(year, None)?, self.charges_of(year, Some(true))?);
        files::write_new(path, table::csv(&self.entries_of(year)?, &uncertain, &lost, self.language).as_bytes())
    }

    /// A past year takes no further deeds. Later versions of its deeds can still be entered.
    ///
    /// Fails while a page bears a number of it that is no deed yet, unless `voids`.
    pub fn close(&self, year: i16, voids: bool) -> Result<YearReport> {
        if year >= self.now.year() {
            return Err(Code::YearNotOver.with("year", year.to_string()));
        }
        if self.book.signer.is_empty() && self.signers()?.len() > 1 {
            return Err(self.ambiguous()?);
        }
        let _no_batch = self.shelf.try_lock()?.ok_or(Code::RegisterBusy)?;
        self.enter_pending().map_err(|cause| Code::RegisterUnready.with("cause", cause))?;
        self.database.release_numbers()?;
        self.database.close(&self.book, year, voids)?;
        self.remember_head()?;
        self.report(Some(year))
    }

    /// Every book goes on from the one run of numbers of schema 2, but counts only its own signer's deeds in it.
    fn entries_of(&self, year: i16) -> Result<Vec<Entry>> {
        let mut entries = self.database.entries_of_year(&self.book, year)?;
        entries.retain(|entry| entry.book.is_some() || self.book.signer.is_empty() || entry.signer == self.book.signer);
        Ok(entries)
    }

    /// The calls that gave no deed, and are settled in this way.
    fn charges_of(&self, year: i16, is_invoiced: Option<bool>) -> Result<Vec<Charge>> {
        let fees = self.database.uncertain_dossiers(&self.book)?.into_iter().flat_map(|dossier| dossier.fees);
        let mut charges: Vec<Charge> =
            fees.filter(|fee| fee.is_invoiced == is_invoiced).map(|fee| fee.charge).collect();
        charges.retain(|charge| charge.time.to_zoned_datetime(self.now.time_zone().clone()).year() == year);
        charges.sort_by_key(|charge| charge.time);
        Ok(charges)
    }

    fn unentered(&self, book: &Book, year: i16) -> Result<Vec<UnenteredNumber>> {
        let mut unentered = Vec::new();
        for dossier in self.database.unentered(book, year)? {
            let Some(number) = dossier.number else { continue };
            let state = match number.hold {
                Hold::Free => NumberState::Free,
                Hold::Void => NumberState::Void,
                Hold::Taken | Hold::Borne | Hold::Entered => NumberState::Open,
            };
            unentered.push(UnenteredNumber { number: number.value, state, file_name: dossier.terms.name });
        }
        unentered.sort_by_key(|one| one.number);
        Ok(unentered)
    }

    fn gaps(&self, book: &Book, year: i16) -> Result<Vec<(u32, u32)>> {
        let entered: BTreeSet<u32> = self.database.entered_numbers(book, year)?.into_iter().collect();
        let void = self.unentered(book, year)?.into_iter().filter(|one| one.state == NumberState::Void);
        let last = void.map(|one| one.number).chain(entered.last().copied()).max().unwrap_or(0);
        let mut gaps = Vec::new();
        let mut expected = 1;
        for number in entered.into_iter().chain([last + 1]) {
            if number > expected {
                gaps.push((expected, number - 1));
            }
            expected = number + 1;
        }
        Ok(gaps)
    }

    fn in_words(&self, report: &YearReport, charges: &[Charge]) -> Vec<(String, String)> {
        let language = self.language;
        let span =
            |(first, last): (u32, u32)| if first == last { first.to_string() } else { format!("{first}–{last}") };
        let list = |items: Vec<String>| if items.is_empty() { language.word("word-none") } else { items.join(", ") };
        let numbers = |state: NumberState| {
            let named = |one: &UnenteredNumber| match one.file_name.as_str() {
                "" => one.number.to_string(),
                name => format!("{} ({name})", one.number),
            };
            list(report.unentered.iter().filter(|one| one.state == state).map(named).collect())
        };
        let charge = |charge: &Charge| format!("{} ({})", charge.file_name, swiss_time(charge.time));
        let details = [
            ("year-deeds", report.deeds.to_string()),
            ("year-versions", report.later_versions.to_string()),
            ("year-numbers", list(report.lowest.zip(report.highest).map(span).into_iter().collect())),
            ("year-gaps", list(report.gaps.iter().copied().map(span).collect())),
            ("year-fees", format!("CHF {}", report.fee_chf)),
            ("year-uncertain-fees", format!("CHF {}", report.uncertain_fee_chf)),
            ("year-uncertain", list(charges.iter().map(charge).collect())),
            ("year-is-closed", language.word(if report.closed { "word-yes" } else { "word-no" })),
            ("year-open-numbers", numbers(NumberState::Open)),
            ("year-void-numbers", numbers(NumberState::Void)),
            ("year-free-numbers", numbers(NumberState::Free)),
            ("year-books", format!("{} · {}", list(report.signers.clone()), report.host)),
        ];
        let lost = (report.lost_fee_chf > 0).then(|| ("year-lost-fees", format!("CHF {}", report.lost_fee_chf)));
        details.into_iter().chain(lost).map(|(key, text)| (language.word(key), text)).collect()
    }
}
