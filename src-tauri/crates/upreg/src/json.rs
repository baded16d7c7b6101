//! The annex shows numbers both bare and quoted, so both are read.

use serde_json::Value;

pub(crate) fn parse(bytes: &[u8]) -> Option<Value> {
    serde_json::from_slice(bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes)).ok()
}

/// Whether it ends before its JSON does, or even begins.
pub(crate) fn is_cut_off(bytes: &[u8]) -> bool {
    matches!(bytes.trim_ascii_start().first(), None | Some(b'{' | b'['))
        && serde_json::from_slice::<serde::de::IgnoredAny>(bytes).is_err_and(|error| error.is_eof())
}

pub(crate) fn number(value: &Value) -> Option<f64> {
    value.as_f64().or_else(|| value.as_str()?.trim().parse().ok()).filter(|number| number.is_finite())
}

pub(crate) fn text(value: &Value) -> Option<String> {
    value.as_str().map(str::to_owned).or_else(|| value.as_number().map(ToString::to_string))
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_the_start_of_json_is_cut_off() {
        let texts = [r#"{"image":"iVBO"#, "[{", "{}", "", "<html>", "{oops"];
        assert_eq!(texts.map(|text| super::is_cut_off(text.as_bytes())), [true, true, false, true, false, false]);
    }
}
