//! Word's fields (ECMA-376 Part 1 §17.16): a mark, an instruction, perhaps a second mark and a result, and a last mark.

use std::collections::HashSet;

use super::{Unfit, attribute, is_among, name_of, tags};

/// A field while it is read. The numbers are those of tags.
#[derive(Default)]
struct Field {
    begin: usize,
    /// Where its result begins.
    separate: Option<usize>,
    instruction: String,
    /// Whether its instruction holds a field that differs from page to page.
    is_by_page: bool,
}

/// The fields that follow the layout, or that show more than a text.
const BY_PAGE: &str = "PAGE NUMPAGES SECTIONPAGES";
const LIVE: &str = "TOC HYPERLINK FORMTEXT FORMCHECKBOX FORMDROPDOWN EQ";
/// These show something without having a result.
const WITHOUT_RESULT: &str = "SYMBOL AUTONUM AUTONUMLGL AUTONUMOUT LISTNUM MACROBUTTON GOTOBUTTON";
/// Word keeps a result for these, and does not show it.
const HIDDEN: &str = "SET ASK";
/// What a run can hold besides text.
const SIGNS: &str = "w:br w:cr w:sym w:noBreakHyphen w:softHyphen w:ptab";

pub fn frozen(xml: &str, bookmarks: &HashSet<&str>) -> Result<String, Unfit> {
    let (tags, mut open): (Vec<_>, Vec<Field>) = (tags(xml).collect(), Vec::new());
    // For each tag, the last one up to which all are silenced from there on.
    let mut silent = vec![None; tags.len()];
    for (index, (tag, text)) in tags.iter().enumerate() {
        let (name, mark) = (name_of(tag), attribute(tag, "w:fldCharType"));
        match (name, mark, open.last_mut()) {
            ("w:fldChar", "begin", _) => open.push(Field { begin: index, ..Field::default() }),
            ("w:fldChar", "separate", Some(field)) => field.separate = Some(index),
            ("w:instrText", _, Some(field)) if field.separate.is_none() => field.instruction += text,
            ("w:fldSimple", ..) => {
                let separate = (!tag.ends_with('/')).then_some(index);
                open.push(Field {
                    begin: index,
                    separate,
                    instruction: attribute(tag, "w:instr").into(),
                    is_by_page: false,
                });
            }
            _ => {}
        }
        let is_end = mark == "end" || name == "/w:fldSimple" || (name == "w:fldSimple" && tag.ends_with('/'));
        let Some(field) = open.pop_if(|_| is_end) else { continue };
        let kind = field.kind();
        if let Some(outer) = open.last_mut().filter(|outer| outer.separate.is_none()) {
            outer.is_by_page |= is_among(&kind, BY_PAGE);
        }
        if field.is_live(bookmarks) {
            continue;
        }
        let last = field.separate.filter(|_| !is_among(&kind, HIDDEN)).unwrap_or(index);
        // The paragraphs and pictures of a branch that is not taken cannot be cut out tag by tag.
        if field.is_by_page
            || tags[field.begin..last].iter().any(|(tag, _)| is_among(name_of(tag), "/w:p w:drawing w:pict"))
        {
            return Err(Unfit::Field(kind));
        }
        (silent[index], silent[field.begin]) = (Some(index), Some(last));
    }
    let (mut frozen, mut until) = (String::new(), None);
    for (index, (tag, text)) in tags.into_iter().enumerate() {
        until = until.max(silent[index]);
        match name_of(tag) {
            _ if until < Some(index) => frozen.extend(["<", tag, ">", text]),
            "w:fldChar" if !tag.ends_with('/') => frozen += "<w:fldChar>",
            "w:fldChar" | "w:fldSimple" | "/w:fldSimple" => {}
            // A tab with attributes is a paragraph's tab stop.
            name if tag.ends_with('/') && (is_among(name, SIGNS) || (name == "w:tab" && !tag.contains('='))) => {}
            _ => frozen.extend(["<", tag, ">"]),
        }
    }
    Ok(frozen)
}

pub fn bookmarks(xml: &str) -> impl Iterator<Item = &str> {
    tags(xml).filter(|(tag, _)| name_of(tag) == "w:bookmarkStart").map(|(tag, _)| attribute(tag, "w:name"))
}

/// Leaves out hidden runs, and the instructions of live fields.
pub fn texts(xml: &str) -> Vec<String> {
    let (mut texts, mut is_hidden) = (Vec::new(), false);
    for (tag, text) in tags(xml) {
        match name_of(tag) {
            "w:r" => is_hidden = false,
            "w:vanish" => is_hidden = !matches!(attribute(tag, "w:val"), "0" | "false"),
            "w:t" if !is_hidden => texts.push(text.to_owned()),
            _ => {}
        }
    }
    texts
}

impl Field {
    /// Such as `DATE`, or `=` for a formula.
    fn kind(&self) -> String {
        let instruction = self.instruction.trim_start();
        let word: String = instruction.chars().take_while(char::is_ascii_alphabetic).take(20).collect();
        if instruction.starts_with('=') { "=".into() } else { word.to_ascii_uppercase() }
    }

    /// Whether it is left to LibreOffice.
    fn is_live(&self, bookmarks: &HashSet<&str>) -> bool {
        match self.kind().as_str() {
            "PAGEREF" => self.instruction.split_whitespace().nth(1).is_some_and(|target| bookmarks.contains(target)),
            kind => {
                is_among(kind, BY_PAGE)
                    || is_among(kind, LIVE)
                    || (self.separate.is_none() && is_among(kind, WITHOUT_RESULT))
            }
        }
    }
}
