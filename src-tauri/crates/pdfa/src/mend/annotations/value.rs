//! What a field holds, and what its appearance shows.

use petschaft_pdf::{Object, for_each_operation};

use crate::Result;
use crate::font::{Font, Programs};
use crate::node::{Node, is_among};

/// Flags of fields (ISO 32000-1 Tables 226, 228 and 230).
pub const MULTILINE: i64 = 1 << 12;
const PASSWORD: i64 = 1 << 13;
pub const RADIO: i64 = 1 << 15;
pub const PUSH_BUTTON: i64 = 1 << 16;
pub const COMBO: i64 = 1 << 17;
pub const COMB: i64 = 1 << 24;

const OFF: &[u8] = b"Off";
/// How deep forms within an appearance are read.
const DEPTH: usize = 4;

pub fn has_flag(widget: Node, flag: i64) -> bool {
    widget.inherited("Ff").integer().unwrap_or(0) & flag != 0
}

/// The field's full name.
pub fn name(widget: Node) -> String {
    let lineage = std::iter::successors(Some(widget), |node| node.has("Parent").then(|| node.get("Parent")));
    let mut parts: Vec<String> =
        lineage.take(petschaft_pdf::limits::NESTING).filter_map(|node| node.get("T").text()).collect();
    parts.reverse();
    parts.join(".")
}

/// The value as a viewer words it: a choice by its label, a password as stars, and a tick by its state.
pub fn of(widget: Node) -> String {
    let value = widget.inherited("V");
    match widget.inherited("FT").name() {
        b"Btn" if has_flag(widget, PUSH_BUTTON) || state(widget) == OFF => String::new(),
        b"Btn" => String::from_utf8_lossy(state(widget)).into_owned(),
        b"Ch" if value.is_null() => {
            let (options, chosen) = (options(widget), widget.inherited("I").items());
            chosen
                .filter_map(|index| Some(options.get(index.object.as_usize()?)?.1.as_str()))
                .collect::<Vec<_>>()
                .join("\n")
        }
        b"Ch" => {
            let label = |chosen: String| {
                options(widget).into_iter().find(|(key, _)| *key == chosen).map_or(chosen, |one| one.1)
            };
            value.one_or_many().map(text).map(label).collect::<Vec<_>>().join("\n")
        }
        b"Tx" if has_flag(widget, PASSWORD) => "*".repeat(text(value).chars().count()),
        b"Tx" => text(value),
        _ => String::new(),
    }
}

/// A choice's values, each with its label.
pub fn options(widget: Node) -> Vec<(String, String)> {
    widget.inherited("Opt").items().map(|one| (text(one.item(0).or(one)), text(one.item(1).or(one)))).collect()
}

/// The state in which a button is shown. Where viewers draw the form anew, they go by the value.
pub fn state(widget: Node<'_>) -> &[u8] {
    let (stated, value) = (widget.get("AS").name(), held(widget));
    let goes_by_value = stated.is_empty() || needs_appearances(widget);
    let states = widget.get("AP").get("N");
    let has_others = !states.is_stream() && states.entries().any(|(name, _)| name != OFF);
    // Of several widgets without appearances, only `AS` tells which is meant.
    let is_alone = is_alone(widget);
    match value {
        b"" if stated.is_empty() => OFF,
        _ if !goes_by_value || value.is_empty() => stated,
        _ if states.has(value) || value == stated => value,
        _ if is_no(value) => OFF,
        // An unknown word ticks no box that is shown empty.
        _ if is_alone
            && !has_others
            && (stated != OFF || is_among(&value.to_ascii_lowercase(), "yes on ja oui true 1 x")) =>
        {
            value
        }
        // Some programs write `Yes` whatever the state is called.
        _ if is_alone && value != OFF && !stated.is_empty() => stated,
        _ => OFF,
    }
}

/// Whether it is its field's only widget.
pub fn is_alone(widget: Node) -> bool {
    widget.has("T") || widget.get("Parent").get("Kids").items().count() == 1
}

/// Whether a button's value says no.
pub fn is_no(value: &[u8]) -> bool {
    value.is_empty() || is_among(&value.to_ascii_lowercase(), "off no nein non false 0")
}

/// A button's value, which some programs write as a string.
pub fn held(widget: Node<'_>) -> &[u8] {
    let value = widget.inherited("V");
    value.bytes().unwrap_or(value.name())
}

pub fn is_ticked(widget: Node) -> bool {
    !has_flag(widget, PUSH_BUTTON) && state(widget) != OFF
}

/// Whether the form asks viewers to draw all its fields anew.
pub fn needs_appearances(any: Node) -> bool {
    any.at(any.document.catalog()).get("AcroForm").get("NeedAppearances").is_true()
}

/// The text that an appearance sets, without white space. None if a font does not tell what it stands for.
pub fn shown_text(form: Node) -> Result<Option<String>> {
    let mut text = String::new();
    Ok(read(form, DEPTH, &mut text)?.then(|| without_space(&text)))
}

pub fn without_space(text: &str) -> String {
    text.chars().filter(|sign| !sign.is_whitespace() && !sign.is_control()).collect()
}

/// False if a code has no text.
fn read(form: Node, depth: usize, text: &mut String) -> Result<bool> {
    let defaults = form.at(form.document.catalog()).get("AcroForm").get("DR");
    let resource = |kind: &str, name: &[u8]| form.get("Resources").get(kind).get(name).or(defaults.get(kind).get(name));
    let (mut font, mut is_known, mut programs) = (None, true, Programs::default());
    for_each_operation(&form.data()?.unwrap_or_default(), |operator, operands| {
        match (operator, operands) {
            (b"Tf", [Object::Name(name), ..]) => font = Some(Font::read(resource("Font", name), true, &mut programs)?),
            (b"Do", [Object::Name(name)]) if depth > 0 && resource("XObject", name).get("Subtype").is("Form") => {
                is_known &= read(resource("XObject", name), depth - 1, text)?;
            }
            (b"Tj" | b"TJ" | b"'" | b"\"", [.., strings]) => {
                for mut rest in strings.one_or_many().iter().filter_map(Object::as_bytes) {
                    while let Some(font) = font.as_ref().filter(|_| !rest.is_empty()) {
                        let (code, length) = font.first_code(rest);
                        let by_name = || {
                            crate::font::text_of(font.name_in(None, code as u8)).filter(|_| font.composite.is_none())
                        };
                        let letter = font.glyph(code)?.text.filter(|letter| !letter.is_empty()).or_else(by_name);
                        is_known &= letter.is_some();
                        text.extend(letter);
                        rest = &rest[length..];
                    }
                }
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(is_known)
}

/// A value may be a string, a stream, or by mistake a name or a number.
pub fn text(value: Node) -> String {
    match value.object {
        Object::Name(name) => String::from_utf8_lossy(name).into_owned(),
        Object::Integer(number) => number.to_string(),
        Object::Real(number) => number.to_string(),
        Object::Stream(..) => {
            value.data().ok().flatten().and_then(|data| Object::string(data).as_text()).unwrap_or_default()
        }
        _ => value.text().unwrap_or_default(),
    }
}
