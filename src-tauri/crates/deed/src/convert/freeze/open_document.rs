//! The fields and conditions of an OpenDocument file.

use super::{attribute, is_among, name_of, tags};

/// OpenDocument's fields that depend on the day, the file, the user or a database.
const CHANGING: &str = "date time file-name template-name author-name author-initials print-date print-time printed-by \
    modification-date modification-time creator editing-cycles editing-duration \
    conditional-text database-display database-name sender-firstname \
    sender-lastname sender-initials sender-title sender-position sender-email sender-company sender-street sender-city \
    sender-postal-code sender-country sender-state-or-province sender-phone-private sender-phone-work sender-fax";
/// What holds text that a page does not show.
const UNSHOWN: &str = "office:annotation text:tracked-changes office:forms";

pub fn frozen(xml: &str) -> String {
    let mut frozen = String::new();
    for (tag, text) in tags(xml) {
        let name = name_of(tag).trim_start_matches('/').strip_prefix("text:").unwrap_or_default();
        let is_hidden = attribute(tag, "text:is-hidden") == "true";
        if is_among(name, CHANGING) {
            frozen += text;
        } else if is_among(name, "hidden-text hidden-paragraph") && !attribute(tag, "text:condition").is_empty() {
            frozen.extend(["<", &with(tag, "text:condition", if is_hidden { "ooow:1" } else { "ooow:0" }), ">", text]);
        } else if name == "section" && attribute(tag, "text:display") == "condition" {
            let fixed = with(tag, "text:display", if is_hidden { "none" } else { "true" });
            frozen.extend(["<", &with(&fixed, "text:condition", ""), ">", text]);
        } else {
            frozen.extend(["<", tag, ">", text]);
        }
    }
    frozen
}

pub fn texts(xml: &str) -> Vec<String> {
    // How deep we are in what is not shown.
    let (mut texts, mut depth) = (Vec::new(), 0_usize);
    for (tag, text) in tags(xml) {
        let name = name_of(tag);
        let is_hidden = attribute(tag, "text:is-hidden") == "true" || attribute(tag, "text:display") == "none";
        if tag.starts_with('/') {
            depth = depth.saturating_sub(1);
        } else if !tag.ends_with('/')
            && (depth > 0 || is_hidden || is_among(name, UNSHOWN) || name.ends_with("-source"))
        {
            depth += 1;
        }
        if depth == 0 && name.trim_start_matches('/').starts_with("text:") {
            texts.push(text.to_owned());
        }
    }
    texts
}

/// The tag with another value for an attribute, if it has that.
fn with(tag: &str, name: &str, value: &str) -> String {
    match tag.split_once(name) {
        Some((before, after)) => format!("{before}{name}{}", after.replacen(attribute(tag, name), value, 1)),
        None => tag.to_owned(),
    }
}
