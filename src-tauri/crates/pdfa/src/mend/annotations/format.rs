//! Whether a field's text is its value, as a form's script would format that.

/// A number may be rounded, grouped, or shown in per cent. A date's parts may change places.
pub fn may_show(value: &str, shown: &str) -> bool {
    if let Ok(number) = value.trim().replace(',', ".").parse::<f64>() {
        let number = number.abs() * if shown.contains('%') { 100.0 } else { 1.0 };
        let is_it = |(read, unit): (f64, f64)| (read - number).abs() <= unit * 0.501;
        return readings(shown).into_iter().any(is_it) || (number == 0.0 && shown.trim().is_empty());
    }
    let (mut parts, wanted) = (groups(value), groups(shown));
    if wanted.concat() == parts.concat() {
        return !wanted.is_empty() || letters(value) == letters(shown);
    }
    for group in &wanted {
        // A year may lose its century, and a day its zero.
        let is_it = |part: &&str| {
            part.trim_start_matches('0') == group.trim_start_matches('0') || (part.len() == 4 && part[2..] == **group)
        };
        let Some(found) = parts.iter().position(is_it) else { return false };
        parts.remove(found);
    }
    // A month may be a word.
    !wanted.is_empty() && parts.len() <= usize::from(!letters(shown).is_empty())
}

/// The numbers that a text can mean, each with the unit of its last digit.
fn readings(text: &str) -> Vec<(f64, f64)> {
    let Ok(whole) = groups(text).concat().parse::<f64>() else { return Vec::new() };
    let number = text.trim_matches(|sign: char| !sign.is_ascii_digit());
    let Some(point) = number.rfind(['.', ',']) else { return vec![(whole, 1.0)] };
    let decimals = groups(&number[point..]).concat().len();
    let unit = 0.1_f64.powi(decimals as i32);
    let may_group = decimals == 3 || number.matches(&number[point..=point]).count() > 1;
    [(whole * unit, unit)].into_iter().chain(may_group.then_some((whole, 1.0))).collect()
}

/// The runs of digits.
fn groups(text: &str) -> Vec<&str> {
    text.split(|sign: char| !sign.is_ascii_digit()).filter(|group| !group.is_empty()).collect()
}

fn letters(text: &str) -> String {
    text.to_lowercase().replace(|sign: char| !sign.is_alphabetic(), "")
}

#[cfg(test)]
mod tests {
    use super::may_show;

    #[test]
    fn a_format_changes_no_amount_and_no_date() {
        for (value, shown, is_same) in [
            ("850000", "CHF850'000.00", true),
            ("850000", "Fr.850.000,-", true),
            ("1234.5678", "1,234.57", true),
            ("0.025", "2.50%", true),
            ("0", "", true),
            ("7561234567897", "756.1234.5678.97", true),
            ("2021-03-04", "4.3.21", true),
            ("2021-03-04", "4.März2021", true),
            ("850000", "CHF85'000.00", false),
            ("850000", "CHF580'000.00", false),
            ("850000", "8500.00", false),
            ("850000", "", false),
            ("2021-03-04", "4.3.2012", false),
            ("Bern", "Thun", false),
            ("", "CHF5", false),
        ] {
            assert_eq!(may_show(value, shown), is_same, "{value} as {shown}");
        }
    }
}
