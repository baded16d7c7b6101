//! The number on a Verbal page of ours. The page carries it as data too, so that it is known when the file comes back.

use std::collections::BTreeSet;

use petschaft_pdf::OwnPage;
use petschaft_register::{Book, Number};
use serde::{Deserialize, Serialize};

/// This JSON is in signed files, so it only ever grows.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct PageNumber {
    pub year: i16,
    pub number: u32,
    /// As in [`Number`]; empty on a page of the first release.
    pub paper: String,
    /// Whose number it is, as far as that was known.
    pub book: Book,
}

/// No page of ours is older.
const FIRST_YEAR: i16 = 2026;
const HIGHEST: u32 = 999_999;

impl PageNumber {
    /// Such as `17/2026`.
    pub fn name(&self) -> String {
        format!("{}/{}", self.number, self.year)
    }

    /// What the page is given as data.
    pub(crate) fn mark(&self) -> String {
        serde_json::json!(self).to_string()
    }

    /// From the page's data. A page of the first release has none: there it is the one word that reads like a number.
    pub(crate) fn on(page: &OwnPage) -> Option<Self> {
        let found = match &page.mark {
            Some(mark) => serde_json::from_str(mark).ok()?,
            None => {
                let words = page.text.split(|letter: char| !letter.is_ascii_digit() && letter != '/');
                let mut numbers: BTreeSet<(i16, u32)> = words.filter_map(parse).collect();
                let (year, number) = numbers.pop_first().filter(|_| numbers.is_empty())?;
                Self { year, number, ..Self::default() }
            }
        };
        Some(found).filter(|found| (1..=HIGHEST).contains(&found.number) && (1900..3000).contains(&found.year))
    }
}

impl From<&Number> for PageNumber {
    fn from(number: &Number) -> Self {
        Self { year: number.year, number: number.value, paper: number.paper.clone(), book: number.book.clone() }
    }
}

fn parse(word: &str) -> Option<(i16, u32)> {
    let (number, year) = word.split_once('/')?;
    Some((year.parse().ok().filter(|year| *year >= FIRST_YEAR)?, number.parse().ok()?))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn on(text: &str, mark: Option<&str>) -> Option<String> {
        let page = OwnPage { text: text.into(), mark: mark.map(Into::into), revision: 1 };
        PageNumber::on(&page).map(|number| number.name())
    }

    #[test]
    fn the_mark_counts_and_a_page_without_one_must_leave_no_doubt() {
        let mark = PageNumber { year: 2027, number: 4, ..PageNumber::default() }.mark();
        assert_eq!(on("No. 9/2026", Some(&mark)).as_deref(), Some("4/2027"));
        assert_eq!(on("Decree 3/2019\nNo. 17/2026 · 20.12.2026 (17/2026)", None).as_deref(), Some("17/2026"));
        assert_eq!(
            [on("17/2026 and 18/2026", None), on("20.12.2026", None), on("17/2026", Some("{"))],
            [None, None, None]
        );
    }
}
