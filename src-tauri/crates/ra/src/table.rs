//! People as the rows of a list.

use petschaft_table::{Column, text_of};
use serde_json::Value;

use crate::field::Field;

pub type Table = petschaft_table::Table<Field>;

impl Column for Field {
    const NEEDED: usize = 3;
    const EXAMPLE: &'static str = "msisdn, surname, givenName";

    fn from_heading(heading: &str) -> Option<Self> {
        Field::from_heading(heading)
    }

    fn name(self) -> &'static str {
        Field::name(self)
    }

    fn cells(name: &str, value: &Value) -> Vec<(String, String)> {
        let terms = |one: &Value| (format!("terms{}", text_of(&one["jurisdiction"])), text_of(&one["tcPdf"]));
        match value {
            Value::Null => Vec::new(),
            Value::Array(list) if name == "termsAndConditions" => list.iter().map(terms).collect(),
            _ => vec![(name.to_owned(), text_of(value))],
        }
    }
}
