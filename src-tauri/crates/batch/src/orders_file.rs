//! Reads an orders file: CSV or JSON, with a row for each deed. docs/automation.md describes the columns.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::{Component, Path, PathBuf};

use petschaft_archive::Description;
use petschaft_common::inputs::Input;
use petschaft_common::{Code, Language, Problem, Result, files, platform, text_file};
use petschaft_deed::VerbalKind;
use petschaft_table::{Table, plain, text_of};
use serde_json::Value;
use unicode_normalization::UnicodeNormalization;

use crate::{Item, MAX_COPIES};

pub struct OrdersFile {
    /// One for each copy.
    pub items: Vec<Item>,
    pub warnings: Vec<Problem>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Column {
    File,
    Verbal,
    Language,
    Place,
    Title,
    Parties,
    Number,
    Copies,
    Template,
    Values,
    Visible,
}

/// Each column's name, and then its other headings, in lower case and without punctuation.
const HEADINGS: [(Column, &str); 11] = [
    (Column::File, "file datei fichier dateiname filename path pfad"),
    (Column::Verbal, "verbal verbalisation verbalizzazione verbale"),
    (Column::Language, "language lang sprache langue lingua"),
    (Column::Place, "place ort lieu luogo"),
    (Column::Title, "title titel titre titolo"),
    (Column::Parties, "parties parteien parti party partei"),
    (Column::Number, "number nummer numéro numero n nr no urkundennummer urkundennr"),
    (Column::Copies, "copies kopien anzahl exemplare exemplaires copie esemplari"),
    (Column::Template, "verbaltemplate verbalvorlage"),
    (Column::Values, "verbalvalues verbalwerte"),
    (Column::Visible, "visiblesignature sichtbaresignatur signaturevisible firmavisibile"),
];

const LANGUAGES: [(Language, &str); 4] = [
    (Language::De, "de deutsch german allemand tedesco"),
    (Language::Fr, "fr français francais french französisch francese"),
    (Language::It, "it italiano italian italienisch italien"),
    (Language::En, "en english englisch anglais inglese"),
];

const TRUTHS: [(bool, &str); 2] =
    [(true, "yes true 1 x ja wahr oui vrai sì si vero"), (false, "no false 0 nein falsch non faux falso")];

const MAX_NUMBER: u32 = 999_999;

/// One row's cells, and where they stand.
struct Row<'a> {
    path: &'a Path,
    line: usize,
    values: BTreeMap<Column, String>,
}

impl OrdersFile {
    /// Fails on the first row that is wrong, so that nothing of a list that was misread is sealed.
    ///
    /// A number may be written with its year, if that is `year`.
    pub fn read(path: &Path, year: i16) -> Result<Self> {
        let unreadable = |cause: Problem| Code::OrdersUnreadable.with("cause", cause).with("path", path);
        let bytes = text_file::read_bytes(path).map_err(|cause| Code::OrdersMissing.with("cause", cause))?;
        let (text, note) = text_file::decode_list(&bytes, path)?;
        let table = Table::<Column>::parse(&text).map_err(|error| unreadable(error.into()))?;
        let mut warnings = Vec::from_iter(note);
        for heading in &table.unknown {
            let is_there = |column| table.rows.iter().flat_map(|row| &row.values).all(|row| row.contains_key(&column));
            if let Some(nearest) = misspelt(heading).filter(|column| !is_there(*column)) {
                let nearest = petschaft_table::Column::name(nearest);
                return Err(Code::OrderColumn.with("path", path).with("name", heading).with("nearest", nearest));
            }
            warnings.push(Code::OrderColumnUnknown.with("name", heading));
        }
        let mut items = Vec::new();
        for petschaft_table::Row { line, values } in table.rows {
            let values = values.ok_or_else(|| Code::OrderShape.with("path", path).with("line", line))?;
            if values.values().any(|text| holds_a_row(text)) {
                return Err(unreadable(petschaft_table::Error::OpenQuote(line).into()));
            }
            items.extend(Row { path, line, values }.items(year)?);
        }
        if items.is_empty() {
            return Err(unreadable(Code::ListEmpty.into()));
        }
        let mut named = HashSet::new();
        let twice = items.iter().filter_map(|item| item.number).find(|number| !named.insert(*number));
        warnings.extend(twice.map(|number| Code::OrderNumberTwice.with("number", number.to_string())));
        tell_apart(&mut items);
        Ok(Self { items, warnings })
    }
}

impl Row<'_> {
    fn items(&self, year: i16) -> Result<Vec<Item>> {
        let file = self.text(Column::File).ok_or_else(|| self.wrong(Column::File, "deed.pdf"))?;
        let folder = self.path.parent().unwrap_or(self.path);
        let relative = as_on_disk(folder, file);
        let path = folder.join(&relative);
        let kinds = VerbalKind::ALL.map(VerbalKind::name).join(", ");
        for (column, example) in
            [(Column::Place, "Bern"), (Column::Title, "Text"), (Column::Parties, "Muster AG | Exemple SA")]
        {
            if self.text(column).is_some_and(|text| text.split('|').map(str::trim).any(is_no_text)) {
                return Err(self.wrong(column, example));
            }
        }
        let parties = self.text(Column::Parties).into_iter().flat_map(|parties| parties.split(['|', '\n']));
        let item = Item {
            verbal: self.parsed(Column::Verbal, &kinds, kind)?,
            states_verbal: self.values.contains_key(&Column::Verbal),
            language: self.parsed(Column::Language, "de, fr, it, en", language)?,
            place: self.text(Column::Place).map(str::to_owned),
            template: self
                .text(Column::Template)
                .map(|name| self.template(&folder.join(as_on_disk(folder, name))))
                .transpose()?,
            values: self.parsed(Column::Values, "person=Erika Muster | born=1970", values)?.unwrap_or_default(),
            visible: self.parsed(Column::Visible, "yes, no", |text| named(&TRUTHS, text))?,
            description: Description {
                title: self.text(Column::Title).map(str::to_owned),
                parties: parties.map(str::to_owned).collect(),
            },
            number: self.parsed(Column::Number, &format!("17, 17/{year}"), |text| number(text, year))?,
            ..Item::plain(Input { relative, ..Input::named(path) })
        };
        let copies = self.parsed(Column::Copies, &format!("1–{MAX_COPIES}"), |text| count(text, MAX_COPIES))?;
        let copy = |index: u32| Item { number: item.number.map(|first| first + index), ..item.clone() };
        Ok((0..copies.unwrap_or(1)).map(copy).collect())
    }

    fn template(&self, path: &Path) -> Result<String> {
        text_file::read(path).map_err(|cause| Code::OrdersUnreadable.with("cause", cause).with("path", self.path))
    }

    fn text(&self, column: Column) -> Option<&str> {
        self.values.get(&column).map(|text| text.trim()).filter(|text| !text.is_empty())
    }

    fn parsed<T>(&self, column: Column, allowed: &str, parse: impl Fn(&str) -> Option<T>) -> Result<Option<T>> {
        self.text(column).map(|text| parse(text).ok_or_else(|| self.wrong(column, allowed))).transpose()
    }

    fn wrong(&self, column: Column, allowed: &str) -> Problem {
        let found = Code::OrderValue.with("path", self.path).with("line", self.line);
        let value = self.text(column).unwrap_or_default();
        found.with("name", petschaft_table::Column::name(column)).with("value", value).with("allowed", allowed)
    }
}

impl petschaft_table::Column for Column {
    const NEEDED: usize = 1;
    const EXAMPLE: &'static str = "file, verbal, title";

    fn from_heading(heading: &str) -> Option<Self> {
        named(&HEADINGS, heading)
    }

    fn name(self) -> &'static str {
        match self {
            Self::Template => "verbal_template",
            Self::Values => "verbal_values",
            Self::Visible => "visible_signature",
            _ => HEADINGS[self as usize].1.split(' ').next().unwrap_or_default(),
        }
    }

    fn cells(name: &str, value: &Value) -> Vec<(String, String)> {
        let text = match value {
            Value::Array(list) if Self::from_heading(name) == Some(Self::Parties) => {
                list.iter().map(text_of).collect::<Vec<_>>().join("|")
            }
            Value::Object(given) if Self::from_heading(name) == Some(Self::Values) => {
                given.iter().map(|(name, value)| format!("{name}={}", text_of(value))).collect::<Vec<_>>().join("|")
            }
            one => text_of(one),
        };
        vec![(name.to_owned(), text)]
    }
}

/// A name from a Mac can have its accents as characters of their own, in the list or on the disk.
fn as_on_disk(folder: &Path, typed: &str) -> PathBuf {
    let spellings = [typed.to_owned(), typed.nfc().collect(), typed.nfd().collect()];
    let paths = spellings.map(|spelling| files::typed_path(Path::new(""), &spelling));
    paths.iter().find(|path| folder.join(path).exists()).unwrap_or(&paths[0]).clone()
}

/// Counts the orders for each file. As with flags, `--out` gets a file's name alone, unless two files share one.
fn tell_apart(items: &mut [Item]) {
    let mut spellings = platform::Spellings::default();
    for Item { input, .. } in items.iter_mut() {
        input.path = spellings.of(input.path.clone());
    }
    let real: Vec<PathBuf> =
        items.iter().map(|item| item.input.path.canonicalize().unwrap_or_else(|_| item.input.path.clone())).collect();
    let mut by_name: HashMap<String, HashSet<&Path>> = HashMap::new();
    for (item, real) in items.iter().zip(&real) {
        by_name.entry(item.input.name().to_lowercase()).or_default().insert(real);
    }
    let mut earlier: HashMap<&Path, Vec<Option<VerbalKind>>> = HashMap::new();
    for (item, real) in items.iter_mut().zip(&real) {
        let kinds = earlier.entry(real).or_default();
        kinds.push(item.verbal);
        item.serial = kinds.len() as u32;
        // A row that names no kind may get any, so it is counted with all.
        let is_alike = |kind: &&Option<VerbalKind>| **kind == item.verbal || kind.is_none() || item.verbal.is_none();
        item.copy = kinds.iter().filter(is_alike).count() as u32;
        let is_below = item.input.relative.components().all(|part| matches!(part, Component::Normal(_)));
        if !is_below || by_name[&item.input.name().to_lowercase()].len() == 1 {
            item.input.relative = item.input.path.file_name().unwrap_or_default().into();
        }
    }
}

fn named<T: Copy>(names: &[(T, &str)], text: &str) -> Option<T> {
    let text = plain(text);
    names.iter().find(|(_, names)| names.split(' ').any(|name| name == text)).map(|(one, _)| *one)
}

/// The column that an unknown heading was most likely meant to be. Passing over that one would change the deeds.
fn misspelt(heading: &str) -> Option<Column> {
    let heading = plain(heading);
    let is_near = |name: &str| name.len() > 4 && strsim::damerau_levenshtein(name, &heading) == 1;
    match HEADINGS.iter().find(|(_, names)| names.split(' ').any(is_near)) {
        Some((column, _)) => Some(*column),
        None if heading == "copy" => Some(Column::Copies),
        None => heading.starts_with("verbal").then_some(Column::Verbal),
    }
}

/// What a formula or a program leaves where a text should be: `#N/A`, `####`, `Err:502`, `FALSCH`, `{"name":…}`.
fn is_no_text(text: &str) -> bool {
    const CONSTANTS: [&str; 10] = ["true", "false", "TRUE", "FALSE", "WAHR", "FALSCH", "VRAI", "FAUX", "VERO", "FALSO"];
    let is_error = |name: &str| {
        name.starts_with(|letter: char| letter.is_uppercase() || letter == '#')
            && name.chars().all(|letter| letter.is_uppercase() || "#/0.!?".contains(letter))
    };
    let is_error_number = text
        .split_once(':')
        .is_some_and(|(word, number)| matches!(word.trim(), "Err" | "Fehler") && number.parse::<u16>().is_ok());
    let is_json = text == "[]" || text.starts_with("[\"") || text.starts_with("{\"");
    text.strip_prefix('#').is_some_and(is_error) || is_error_number || CONSTANTS.contains(&text) || is_json
}

/// Whether a cell has taken in another row, as it does between two stray quotes.
fn holds_a_row(text: &str) -> bool {
    let below = text.split_once('\n').map_or(String::new(), |(_, below)| below.to_lowercase());
    [".pdf;", ".pdf,", ".pdf\t"].iter().any(|end_of_file| below.contains(end_of_file))
}

/// By its name, or by its title in any language.
fn kind(text: &str) -> Option<VerbalKind> {
    let text = plain(text);
    let is_it = |kind: &VerbalKind| {
        let titles = Language::ALL.map(|language| kind.title(language));
        plain(kind.name()) == text || titles.iter().any(|title| plain(title) == text)
    };
    VerbalKind::ALL.into_iter().find(is_it)
}

/// None if a name stands twice, or if a value is what a formula leaves in place of a text.
fn values(text: &str) -> Option<BTreeMap<String, String>> {
    let mut values = BTreeMap::new();
    for pair in text.split(['|', '\n']).filter(|pair| !pair.trim().is_empty()) {
        let (name, value) = pair.split_once('=').map(|(name, value)| (name.trim().to_lowercase(), value.trim()))?;
        if name.is_empty() || is_no_text(value) || values.insert(name, value.to_owned()).is_some() {
            return None;
        }
    }
    Some(values)
}

fn language(text: &str) -> Option<Language> {
    named(&LANGUAGES, text).or_else(|| Language::parse(text))
}

fn number(text: &str, year: i16) -> Option<u32> {
    count(text.strip_suffix(&format!("/{year}")).unwrap_or(text), MAX_NUMBER - MAX_COPIES)
}

/// Also as Swiss Excel shows it: `1’234` or `17.00`. Three digits after a point or comma could be thousands.
fn count(text: &str, highest: u32) -> Option<u32> {
    let whole = [".00", ".0", ",00", ",0"].iter().find_map(|zeros| text.strip_suffix(zeros)).unwrap_or(text);
    let digits = whole.replace(['\'', '’'], "");
    let is_plain = digits.bytes().all(|byte| byte.is_ascii_digit());
    digits.parse().ok().filter(|count| is_plain && (1..=highest).contains(count))
}
