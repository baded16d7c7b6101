//! Entries as CSV for Swiss Excel: UTF-8 with a mark, semicolons, and year and number apart, lest they become a date.

use petschaft_common::Language;
use petschaft_common::messages::swiss_time;
use petschaft_register::{Charge, Entry};

use crate::FEE_CHF;

/// Their names in the catalogue. New ones go at the end, as programs read this.
const COLUMNS: [&str; 14] = [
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
    "host",
];

/// A row for each entry, and then one for each call that gave no deed: those that may be on the invoice, and those that are.
pub(crate) fn csv(entries: &[Entry], uncertain: &[Charge], lost: &[Charge], language: Language) -> String {
    let mut text = "\u{feff}".to_owned();
    text += &row(|column| language.word(&format!("column-{column}")));
    for entry in entries {
        text += &row(|column| of_entry(entry, column));
    }
    let uncertain = uncertain.iter().map(|charge| (charge, "status-uncertain"));
    for (charge, remark) in uncertain.chain(lost.iter().map(|charge| (charge, "fee-charged"))) {
        text += &row(|column| match column {
            "sealed" => swiss_time(charge.time),
            "file" => charge.file_name.clone(),
            "transaction" => charge.transaction.clone(),
            "fee" => FEE_CHF.to_string(),
            "remark" => language.word(remark),
            _ => String::new(),
        });
    }
    text
}

fn of_entry(entry: &Entry, column: &str) -> String {
    match column {
        "year" => entry.year.to_string(),
        "number" => entry.number.to_string(),
        "version" => entry.version.to_string(),
        "sealed" => swiss_time(entry.time),
        "file" => entry.file_name.clone(),
        "title" => entry.title.clone().unwrap_or_default(),
        "parties" => entry.parties.join(", "),
        "signer" => entry.signer.clone(),
        "canton" => entry.canton.clone(),
        "transaction" => entry.transaction.clone(),
        "fee" => entry.fee_chf.to_string(),
        "remark" => entry.reason.clone().unwrap_or_default(),
        "hash" => entry.sha256.clone(),
        _ => entry.book.as_ref().map(|book| book.host.clone()).unwrap_or_default(),
    }
}

fn row(text: impl Fn(&str) -> String) -> String {
    COLUMNS.map(|column| cell(&text(column))).join(";") + "\r\n"
}

/// An apostrophe keeps Excel from taking text for a formula.
fn cell(text: &str) -> String {
    let text = text.replace(char::is_control, " ");
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) { "'" } else { "" };
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}
