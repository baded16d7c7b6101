//! Reads the one field that Annex 3 §8 posts through the browser.

/// The value of `data`, whether the form was `text/plain` or URL-encoded, and whatever the header claims.
pub fn data_field(body: &[u8]) -> Option<String> {
    let text = std::str::from_utf8(body).ok()?;
    let from_data = text.strip_prefix("data=").or_else(|| text.split_once("\ndata=").map(|(_, rest)| rest));
    // A plain form's JSON is sent as it is, so `+` and `%` in it mean themselves.
    if let Some(plain) = from_data.map(str::trim).filter(|value| value.starts_with('{') && value.contains('"')) {
        return Some(plain[..=plain.rfind('}')?].to_owned());
    }
    let encoded = text.trim().split('&').find_map(|pair| pair.strip_prefix("data="))?.replace('+', " ");
    Some(percent_encoding::percent_decode_str(&encoded).decode_utf8().ok()?.trim().to_owned())
}
