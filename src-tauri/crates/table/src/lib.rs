//! Reads people from CSV, as Excel saves it, or from JSON.

use serde_json::Value;

use crate::field::Field;
use crate::person::Values;

pub struct Table {
    pub rows: Vec<Row>,
    /// Headings that name no field. Their columns are not sent.
    pub unknown: Vec<String>,
}

pub struct Row {
    /// In a CSV file, the line; in a JSON list, the position.
    pub line: usize,
    /// None if the row has more cells than there are headings, so that its cells may have slipped.
    pub values: Option<Values>,
}

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum TableError {
    #[error("no row with headings such as msisdn, surname, givenName")]
    NoHeadings,
    #[error("two columns for {}", .0.name())]
    Repeated(Field),
    #[error("{0}")]
    Syntax(String),
}

/// A title and blank lines may stand above the headings.
const LINES_BEFORE_HEADINGS: usize = 20;

impl Table {
    pub fn parse(text: &str) -> Result<Self, TableError> {
        if text.trim_start().starts_with(['{', '[']) { Self::from_json(text) } else { Self::from_csv(text) }
    }

    fn from_csv(text: &str) -> Result<Self, TableError> {
        let records = |delimiter: u8| {
            let reader = csv::ReaderBuilder::new()
                .delimiter(delimiter)
                .has_headers(false)
                .flexible(true)
                .from_reader(text.as_bytes());
            reader.into_records().flatten()
        };
        let known = |record: &csv::StringRecord| record.iter().filter_map(Field::from_heading).count();
        let candidates = b";,\t|".iter().flat_map(|&delimiter| {
            records(delimiter).take(LINES_BEFORE_HEADINGS).enumerate().map(move |found| (delimiter, found))
        });
        let best = candidates
            .filter(|(_, (_, record))| known(record) >= 3)
            .min_by_key(|(_, (index, record))| (std::cmp::Reverse(known(record)), *index));
        let (delimiter, (index, headings)) = best.ok_or(TableError::NoHeadings)?;
        let mut table = Self { rows: Vec::new(), unknown: Vec::new() };
        for record in records(delimiter)
            .skip(index + 1)
            .filter(|record| *record != headings && record.iter().any(|cell| !cell.trim().is_empty()))
        {
            let has_slipped =
                record.iter().enumerate().any(|(at, cell)| at >= headings.len() && !cell.trim().is_empty());
            let values = table.values(headings.iter().zip(record.iter().map(cell)))?;
            table.rows.push(Row {
                line: record.position().map_or(0, |position| position.line() as usize),
                values: (!has_slipped).then_some(values),
            });
        }
        Ok(table)
    }

    fn from_json(text: &str) -> Result<Self, TableError> {
        let syntax = |error: serde_json::Error| {
            TableError::Syntax(format!("JSON, line {}, column {}", error.line(), error.column()))
        };
        let people = match serde_json::from_str(text).map_err(syntax)? {
            Value::Array(people) => people,
            person => vec![person],
        };
        let mut table = Self { rows: Vec::new(), unknown: Vec::new() };
        for (index, person) in people.iter().enumerate() {
            let as_text = |value: &Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
            let mut members: Vec<(String, String)> = Vec::new();
            for (name, value) in
                person.as_object().ok_or(TableError::NoHeadings)?.iter().filter(|(_, value)| !value.is_null())
            {
                match value.as_array().filter(|_| name == "termsAndConditions") {
                    Some(terms) => members.extend(
                        terms
                            .iter()
                            .map(|one| (format!("terms{}", as_text(&one["jurisdiction"])), as_text(&one["tcPdf"]))),
                    ),
                    None => members.push((name.clone(), as_text(value))),
                }
            }
            let values = table.values(members.iter().map(|(name, text)| (name.as_str(), text.as_str())))?;
            table.rows.push(Row { line: index + 1, values: Some(values) });
        }
        Ok(table)
    }

    fn values<'t>(&mut self, cells: impl Iterator<Item = (&'t str, &'t str)>) -> Result<Values, TableError> {
        let mut values = Values::new();
        for (heading, text) in cells {
            match Field::from_heading(heading) {
                Some(field) if values.insert(field, text.to_owned()).is_some() => {
                    return Err(TableError::Repeated(field));
                }
                None if !text.is_empty() && !self.unknown.iter().any(|known| known == heading) => {
                    self.unknown.push(heading.to_owned())
                }
                _ => {}
            }
        }
        Ok(values)
    }
}

/// Without the marks by which people keep Excel from taking text for a number: `="079…"` and `'079…`.
fn cell(text: &str) -> &str {
    let text = text.trim();
    let quoted = text.strip_prefix("=\"").or(text.strip_prefix('"')).and_then(|rest| rest.strip_suffix('"'));
    quoted
        .or(text
            .strip_prefix('\'')
            .filter(|rest| rest.starts_with(|letter: char| letter == '+' || letter.is_ascii_digit())))
        .unwrap_or(text)
}
