//! The people to import: from a form, or from a CSV or JSON file.

use std::path::{Path, PathBuf};

use petschaft_common::{Code, Language, Notice, Problem, Result, files, text_file, views};
use petschaft_ra::{Fault, Field, FieldError, Jurisdiction, Person, Table, Values};

use super::Form;

pub struct People {
    pub(super) rows: Vec<Row>,
    pub warnings: Vec<Problem>,
}

views! {
    /// A person as they would be sent.
    pub struct Candidate {
        /// In the file; 1 for a form.
        pub line: usize,
        /// Null if something is wrong.
        pub summary: Option<String>,
        pub problems: Vec<Notice>,
    }
}

pub(super) struct Row {
    pub line: usize,
    pub fit: std::result::Result<Fit, Vec<Problem>>,
}

pub(super) struct Fit {
    pub person: Person,
    pub pdf: PathBuf,
    pub terms: Vec<(Jurisdiction, PathBuf)>,
}

impl People {
    pub fn from_form(form: &Form) -> Self {
        Self { rows: vec![Row { line: 1, fit: fit(&values(form), Path::new("")) }], warnings: Vec::new() }
    }

    /// `common` fills what a row leaves empty. Paths in the file are relative to it.
    pub fn from_file(path: &Path, common: &Form) -> Result<Self> {
        let (text, note) = text_file::decode_list(&text_file::read_bytes(path)?, path)?;
        let mut warnings = Vec::from_iter(note);
        let unreadable = |cause: Problem| Code::RaFileUnreadable.with("cause", cause).with("path", path);
        let Table { rows, unknown } = Table::parse(&text).map_err(|error| unreadable(error.into()))?;
        let mut common = values(common);
        // One evidence PDF cannot be several people's.
        let pdf = common.remove(&Field::Pdf).filter(|_| rows.len() == 1).and_then(|pdf| std::path::absolute(pdf).ok());
        common.extend(pdf.map(|pdf| (Field::Pdf, pdf.to_string_lossy().into_owned())));
        let row = |row: petschaft_table::Row<Field>| {
            let merged = row.values.map(|own| {
                common.clone().into_iter().chain(own.into_iter().filter(|(_, text)| !text.is_empty())).collect()
            });
            Row {
                line: row.line,
                fit: merged.map_or_else(
                    || Err(vec![Code::RaRowShape.into()]),
                    |values| fit(&values, path.parent().unwrap_or(path)),
                ),
            }
        };
        warnings.extend(unknown.iter().map(|heading| Code::RaUnknownColumn.with("name", heading)));
        if rows.is_empty() {
            Err(unreadable(Code::ListEmpty.into()))
        } else {
            Ok(Self { rows: rows.into_iter().map(row).collect(), warnings })
        }
    }

    pub fn candidates(&self, language: Language) -> Vec<Candidate> {
        let candidate = |row: &Row| Candidate {
            line: row.line,
            summary: row.fit.as_ref().ok().map(|fit| fit.person.summary()),
            problems: language.say_all(row.fit.as_ref().err().into_iter().flatten()),
        };
        self.rows.iter().map(candidate).collect()
    }
}

pub(super) fn values(form: &Form) -> Values {
    form.iter().filter_map(|(name, text)| Some((Field::from_heading(name)?, text.clone()))).collect()
}

fn fit(values: &Values, folder: &Path) -> std::result::Result<Fit, Vec<Problem>> {
    let path = |field: Field| {
        let text = values.get(&field).map(|text| text.trim()).filter(|text| !text.is_empty())?;
        Some(files::typed_path(folder, text))
    };
    let terms = [(Jurisdiction::Zertes, Field::TermsZertes), (Jurisdiction::Eidas, Field::TermsEidas)];
    let terms = terms.into_iter().filter_map(|(jurisdiction, field)| Some((jurisdiction, path(field)?))).collect();
    match (Person::new(values), path(Field::Pdf)) {
        (Ok(person), Some(pdf)) => Ok(Fit { person, pdf, terms }),
        (person, pdf) => {
            let missing = pdf.is_none().then_some(FieldError { field: Field::Pdf, fault: Fault::Missing });
            Err(person.err().into_iter().flatten().chain(missing).map(Problem::from).collect())
        }
    }
}
