//! The year's end: figures to compare with UPReg's invoice, a table for Excel, and closing.

use std::collections::BTreeSet;
use std::path::Path;

use jiff::tz::TimeZone;
use petschaft_register::{Action, Charge, Entry};

use super::{Register, this_year};
use crate::batch::FEE_CHF;
use crate::messages::{iso_time, swiss_time};
use crate::{Code, Language, Result, files};

views! {
    /// The line of `register report` and `register close`.
    pub struct YearReport {
        pub year: i16,
        pub closed: bool,
        /// Numbered in this year.
        pub deeds: usize,
        /// Sealed in this year, whenever their first version was.
        pub later_versions: usize,
        pub lowest: Option<u32>,
        pub highest: Option<u32>,
        /// The first and last of each run of numbers without a deed.
        pub gaps: Vec<(u32, u32)>,
        pub fee_chf: usize,
        pub uncertain: Vec<UncertainCharge>,
        /// What the invoice may show beyond `fee_chf`.
        pub uncertain_fee_chf: usize,
        /// All of the above in words, as pairs of a label and a text.
        pub details: Vec<(String, String)>,
    }

    /// A seal that was asked for, and gave no deed.
    pub struct UncertainCharge {
        pub time: String,
        pub file_name: String,
        pub transaction: String,
    }
}

impl Register<'_> {
    /// For this year if none is given.
    pub fn report(&self, year: Option<i16>) -> Result<YearReport> {
        let (year, language) = (year.unwrap_or_else(this_year), self.desk.language);
        let (entries, charges) = (self.database.entries_of_year(year)?, self.charges_of(year)?);
        let numbers: BTreeSet<u32> =
            entries.iter().filter(|entry| entry.year == year).map(|entry| entry.number).collect();
        let sealed = || entries.iter().filter(|entry| entry.day.year() == year);
        let uncertain = |charge: &Charge| UncertainCharge {
            time: iso_time(charge.time),
            file_name: charge.file_name.clone(),
            transaction: charge.transaction.clone(),
        };
        let mut report = YearReport {
            year,
            closed: self.database.is_closed(year)?,
            deeds: numbers.len(),
            later_versions: sealed().filter(|entry| entry.version > 1).count(),
            lowest: numbers.first().copied(),
            highest: numbers.last().copied(),
            gaps: numbers
                .iter()
                .zip(numbers.iter().skip(1))
                .filter(|(one, next)| **next > *one + 1)
                .map(|(one, next)| (one + 1, next - 1))
                .collect(),
            fee_chf: sealed().map(|entry| entry.fee_chf).sum(),
            uncertain: charges.iter().map(uncertain).collect(),
            uncertain_fee_chf: charges.len() * FEE_CHF,
            details: Vec::new(),
        };
        let span =
            |(first, last): (u32, u32)| if first == last { first.to_string() } else { format!("{first}–{last}") };
        let list = |items: Vec<String>| if items.is_empty() { language.word("word-none") } else { items.join(", ") };
        let details = [
            ("year-deeds", report.deeds.to_string()),
            ("year-versions", report.later_versions.to_string()),
            ("year-numbers", list(report.lowest.zip(report.highest).map(span).into_iter().collect())),
            ("year-gaps", list(report.gaps.iter().copied().map(span).collect())),
            ("year-fees", format!("CHF {}", report.fee_chf)),
            ("year-uncertain-fees", format!("CHF {}", report.uncertain_fee_chf)),
            (
                "year-uncertain",
                list(
                    charges
                        .iter()
                        .map(|charge| format!("{} ({})", charge.file_name, swiss_time(charge.time)))
                        .collect(),
                ),
            ),
            ("year-is-closed", language.word(if report.closed { "word-yes" } else { "word-no" })),
        ];
        report.details = details.into_iter().map(|(key, text)| (language.word(key), text)).collect();
        Ok(report)
    }

    pub fn write_table(&self, year: i16, path: &Path) -> Result<()> {
        files::write_new(
            path,
            table(&self.database.entries_of_year(year)?, &self.charges_of(year)?, self.desk.language).as_bytes(),
        )
    }

    /// A past year takes no further deeds. Later versions of its deeds can still be entered.
    pub fn close(&self, year: i16) -> Result<YearReport> {
        if year >= this_year() {
            return Err(Code::YearNotOver.with("year", year.to_string()));
        }
        if !self.database.is_closed(year)? {
            self.note(Action::Close { year })?;
        }
        self.report(Some(year))
    }

    fn charges_of(&self, year: i16) -> Result<Vec<Charge>> {
        let charges = self.database.undelivered_charges()?.into_iter();
        Ok(charges.filter(|charge| charge.time.to_zoned_datetime(TimeZone::system()).year() == year).collect())
    }
}

/// CSV as Swiss Excel opens it: UTF-8 with a mark, semicolons, and year and number apart, lest they become a date.
pub(super) fn table(entries: &[Entry], charges: &[Charge], language: Language) -> String {
    let columns = [
        "year",
        "number",
        "version",
        "sealed",
        "file",
        "title",
        "parties",
        "signer",
        "canton",
        "transaction",
        "fee",
        "remark",
        "hash",
    ];
    let mut rows = vec![columns.map(|column| language.word(&format!("column-{column}")))];
    for entry in entries.iter().cloned() {
        let [year, number, version, fee] =
            [entry.year.to_string(), entry.number.to_string(), entry.version.to_string(), entry.fee_chf.to_string()];
        let (title, parties, reason) =
            (entry.title.unwrap_or_default(), entry.parties.join(", "), entry.reason.unwrap_or_default());
        rows.push([
            year,
            number,
            version,
            swiss_time(entry.time),
            entry.file_name,
            title,
            parties,
            entry.signer,
            entry.canton,
            entry.transaction,
            fee,
            reason,
            entry.sha256,
        ]);
    }
    for charge in charges.iter().cloned() {
        let mut row: [String; 13] = Default::default();
        (row[3], row[4], row[9]) = (swiss_time(charge.time), charge.file_name, charge.transaction);
        (row[10], row[11]) = (FEE_CHF.to_string(), language.word("status-uncertain"));
        rows.push(row);
    }
    rows.iter()
        .fold("\u{feff}".to_owned(), |text, row| text + &row.each_ref().map(|text| cell(text)).join(";") + "\r\n")
}

/// An apostrophe keeps Excel from taking text for a formula.
fn cell(text: &str) -> String {
    let text = text.replace(char::is_control, " ");
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) { "'" } else { "" };
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}
