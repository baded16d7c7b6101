//! Finds deeds by their words, whatever their case and accents.

use jiff::civil::Date;
use rusqlite::params;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::books::{Book, IN_BOOK};
use crate::database::Database;
use crate::error::Result;
use crate::log::parse;
use crate::record::Entry;

#[derive(Debug, Clone, Default)]
pub struct Query {
    /// Words that must all occur. A word may go on; `*` and `?` are wildcards; a number must match whole.
    pub text: String,
    pub from: Option<Date>,
    pub until: Option<Date>,
    /// Of the number.
    pub year: Option<i16>,
    pub limit: Option<usize>,
}

impl Database {
    /// None if the book is empty.
    pub fn first_year(&self, book: &Book) -> Result<Option<i16>> {
        let sql = format!("SELECT min(year) FROM entries WHERE {IN_BOOK}");
        Ok(self.read().query_row(&sql, params![book.host, book.signer, self.host], |row| row.get(0))?)
    }

    /// Highest number first, earlier versions included.
    pub fn find(&self, book: &Book, query: &Query) -> Result<Vec<Entry>> {
        let terms: Vec<[String; 2]> = query
            .text
            .split_whitespace()
            .flat_map(patterns)
            .take(32)
            .map(|pattern| [without_e(&pattern), pattern])
            .collect();
        // The index narrows the search to rows with the literal parts, and `matches` has the last word.
        let literals = |pattern: &String| {
            let padded = format!(" {pattern} ");
            let parts: Vec<String> = padded
                .split(['*', '?'])
                .filter(|part| part.chars().count() >= 3)
                .map(|part| format!("\"{part}\""))
                .collect();
            (!parts.is_empty()).then(|| format!("({})", parts.join(" AND ")))
        };
        let either = |[one, other]: &[String; 2]| {
            Some(if one == other { literals(one)? } else { format!("({} OR {})", literals(one)?, literals(other)?) })
        };
        let narrowing = terms.iter().filter_map(either).collect::<Vec<_>>().join(" AND ");
        let tables = if narrowing.is_empty() {
            "entries CROSS JOIN search ON search.rowid = id WHERE ?4 = ''"
        } else {
            "search CROSS JOIN entries ON search.rowid = id WHERE search MATCH ?4"
        };
        // Without dates, the index by day would only force a sort.
        let day = if query.from.is_some() || query.until.is_some() { "day" } else { "+day" };
        let rows = format!(
            "SELECT id, words FROM {tables} AND {day} BETWEEN ?5 AND ?6 AND (?7 IS NULL OR year = ?7) AND {IN_BOOK}
             ORDER BY year DESC, number DESC, version DESC"
        );
        let [from, until] = [(query.from, "0"), (query.until, "a")]
            .map(|(day, open)| day.map_or(open.to_owned(), |day| day.to_string()));

        let connection = self.read();
        let (mut statement, mut record) =
            (connection.prepare(&rows)?, connection.prepare("SELECT record FROM log WHERE sequence = ?")?);
        let (mut rows, mut found) = (
            statement.query(params![book.host, book.signer, self.host, narrowing, from, until, query.year])?,
            Vec::new(),
        );
        while query.limit.is_none_or(|limit| found.len() < limit)
            && let Some(row) = rows.next()?
        {
            let words = row.get_ref(1)?.as_str().unwrap_or_default();
            if terms.iter().all(|forms| {
                words.split(' ').any(|word| !word.is_empty() && forms.iter().any(|form| matches(form, word)))
            }) {
                found.extend(
                    parse(&record.query_row([row.get::<_, i64>(0)?], |row| row.get::<_, String>(0))?)?
                        .action
                        .into_entry(),
                );
            }
        }
        Ok(found)
    }
}

/// The year, number and version in `17/2026`, `2026-17` or `17/2026.2`.
pub fn parse_name(text: &str) -> Option<(i16, u32, Option<u32>)> {
    let (name, version) = text
        .trim()
        .split_once('.')
        .map_or(Some((text.trim(), None)), |(name, version)| Some((name, Some(version.parse().ok()?))))?;
    let (first, second) = name.split_once(['/', '-'])?;
    let year = |text: &str| text.parse().ok().filter(|year| (1900..=2999).contains(year));
    let (year, number) = year(second).zip(first.parse().ok()).or_else(|| year(first).zip(second.parse().ok()))?;
    Some((year, number, version))
}

pub(crate) fn words_of(entry: &Entry) -> String {
    let texts = [&entry.file_name, &entry.signer, &entry.canton, &entry.transaction]
        .into_iter()
        .chain(&entry.title)
        .chain(&entry.parties)
        .chain(&entry.reason);
    let mut words = vec![format!("{}/{}", entry.number, entry.year), entry.number.to_string(), entry.year.to_string()];
    for text in texts {
        words.extend(split(&fold(text), &[]).flat_map(|word| [without_e(word), word.to_owned()]));
    }
    words.sort();
    words.dedup();
    format!(" {} ", words.join(" "))
}

fn patterns(typed: &str) -> Vec<String> {
    if let Some((year, number, _)) = parse_name(typed) {
        return vec![format!("{number}/{year}")];
    }
    let is_whole = |word: &str| word.contains(['*', '?']) || word.bytes().all(|byte| byte.is_ascii_digit());
    split(&fold(typed), &['*', '?'])
        .map(|word| if is_whole(word) { word.to_owned() } else { format!("{word}*") })
        .collect()
}

fn split<'t>(text: &'t str, kept: &'t [char]) -> impl Iterator<Item = &'t str> {
    text.split(|character: char| !character.is_alphanumeric() && !kept.contains(&character))
        .filter(|word| !word.is_empty())
}

/// Lower case without accents. Stored words were folded by this, so changing it needs a migration.
fn fold(text: &str) -> String {
    let plain: String =
        text.nfkd().filter(|character| !is_combining_mark(*character)).flat_map(char::to_lowercase).collect();
    if plain.is_ascii() {
        return plain;
    }
    [("ß", "ss"), ("æ", "ae"), ("œ", "oe"), ("ø", "o"), ("ł", "l"), ("đ", "d"), ("ı", "i")]
        .iter()
        .fold(plain, |text, (letter, plain)| text.replace(letter, plain))
}

/// `ue`, `oe` and `ae` stand for umlauts, so Mueller becomes what Müller and Muller fold to.
fn without_e(word: &str) -> String {
    word.replace("ue", "u").replace("oe", "o").replace("ae", "a")
}

/// Matches with `*` and `?`, without recursion.
fn matches(pattern: &str, word: &str) -> bool {
    let (mut pattern, mut word) = (pattern.chars(), word.chars());
    let mut last_star = None;
    loop {
        match (pattern.next(), word.clone().next()) {
            (Some('*'), _) => last_star = Some((pattern.clone(), word.clone())),
            (None, None) => return true,
            (Some(wanted), Some(found)) if wanted == '?' || wanted == found => _ = word.next(),
            _ => {
                let Some((after, skipped)) = last_star.as_mut().filter(|(_, skipped)| !skipped.as_str().is_empty())
                else {
                    return false;
                };
                skipped.next();
                (pattern, word) = (after.clone(), skipped.clone());
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn wildcards_match_as_sqlites_glob_does(pattern in "[abé*?]{0,6}", word in "[abé]{0,7}") {
            let glob: bool = rusqlite::Connection::open_in_memory().unwrap().query_row("SELECT ? GLOB ?", [&word, &pattern], |row| row.get(0)).unwrap();
            prop_assert_eq!(matches(&pattern, &word), glob);
        }

        #[test]
        fn a_deeds_name_reads_back(year in 1900..2999_i16, number in 1..5000_u32, version in 2..9_u32) {
            prop_assert_eq!(parse_name(&format!("{number}/{year}.{version}")), Some((year, number, Some(version))));
        }
    }
}
