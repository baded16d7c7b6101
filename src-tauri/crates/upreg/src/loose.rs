//! Reads text that is nearly JSON: with commas missing or to spare, and with quotes of either kind or none.

use serde_json::{Map, Value};

const MAX_NESTING: usize = 16;

/// None unless `text` is one object.
pub(crate) fn parse(text: &str) -> Option<Value> {
    let mut reader = Reader(text.trim_start_matches('\u{feff}'));
    reader.value(0).filter(|value| value.is_object() && reader.peek().is_none())
}

/// What is left to read.
struct Reader<'t>(&'t str);

impl Reader<'_> {
    /// Numbers and bare words become text.
    fn value(&mut self, depth: usize) -> Option<Value> {
        if depth > MAX_NESTING {
            return None;
        }
        if self.take('{') {
            let mut members = Map::new();
            while !self.take('}') {
                let name = self.text().filter(|_| self.take(':'))?;
                members.insert(name, self.value(depth + 1)?);
            }
            return Some(members.into());
        }
        if self.take('[') {
            let mut items = Vec::new();
            while !self.take(']') {
                items.push(self.value(depth + 1)?);
            }
            return Some(items.into());
        }
        self.text().map(Value::from)
    }

    fn text(&mut self) -> Option<String> {
        let quote = self.peek()?;
        if !['"', '\''].contains(&quote) {
            let end = self.0.find(|letter: char| letter.is_whitespace() || "{}[]:,\"".contains(letter));
            let word;
            (word, self.0) = self.0.split_at(end.filter(|end| *end > 0)?);
            return Some(word.to_owned());
        }
        let mut letters = self.0.char_indices().skip(1);
        let end = loop {
            match letters.next()? {
                (_, '\\') => letters.next()?,
                (end, letter) if letter == quote => break end,
                other => other,
            };
        };
        let inner = &self.0[1..end];
        self.0 = &self.0[end + 1..];
        Some(serde_json::from_str(&format!("\"{inner}\"")).unwrap_or_else(|_| inner.to_owned()))
    }

    fn take(&mut self, sign: char) -> bool {
        let is_there = self.peek() == Some(sign);
        if is_there {
            self.0 = &self.0[1..];
        }
        is_there
    }

    /// The next sign that counts.
    fn peek(&mut self) -> Option<char> {
        self.0 = self.0.trim_start_matches(|letter: char| letter.is_whitespace() || letter == ',');
        self.0.chars().next()
    }
}
