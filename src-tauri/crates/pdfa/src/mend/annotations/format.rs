//! Whether a field's text is its value, as a form's script would format that.

/// The beginnings of the months' names in German, French, Italian and English.
const MONTHS: [&str; 12] = [
    "jan gen",
    "feb fév",
    "mär mar",
    "apr avr",
    "mai mag may",
    "jun juin giu",
    "jul juil lug",
    "aug aoû ago",
    "sep set",
    "okt oct ott",
    "nov",
    "dez déc dic dec",
];

/// A number may be rounded, grouped, or shown in per cent. A date may run the other way, and name its month.
pub fn may_show(value: &str, shown: &str) -> bool {
    if let Ok(number) = value.trim().replace(',', ".").parse::<f64>() {
        let before_digits = shown.split(|sign: char| sign.is_ascii_digit()).next().unwrap_or_default();
        let sign =
            if before_digits.contains(['-', '−', '(']) && !value.trim().starts_with(['0', '+']) { -1.0 } else { 1.0 };
        let number = sign * number * if shown.contains('%') { 100.0 } else { 1.0 };
        let is_it = |(read, unit): (f64, f64)| (read - number).abs() <= unit * 0.501;
        return readings(shown).into_iter().any(is_it) || (number == 0.0 && shown.trim().is_empty());
    }
    let (held, seen) = (date_parts(value), date_parts(shown));
    if held.is_empty() {
        return seen.is_empty() && letters(value) == letters(shown);
    }
    // A year may lose its century.
    let is_same = |(held, seen): (&u64, &u64)| held == seen || (*held > 1900 && held % 100 == *seen);
    let is_date = held.len() == seen.len()
        && (held.iter().zip(&seen).all(is_same) || (held[0] > 1900 && held.iter().rev().zip(&seen).all(is_same)));
    is_date || (groups(value).concat() == groups(shown).concat() && letters(value) == letters(shown))
}

/// The numbers in a text. A month's name counts as the second.
fn date_parts(text: &str) -> Vec<u64> {
    let mut parts: Vec<u64> = groups(text).iter().map(|group| group.parse().unwrap_or(u64::MAX)).collect();
    let month = (1..).zip(MONTHS).find(|(_, names)| names.split(' ').any(|name| letters(text).starts_with(name)));
    if let Some((month, _)) = month.filter(|_| parts.len() == 2) {
        parts.insert(1, month);
    }
    parts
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
            ("-5000", "(5,000.00)", true),
            ("-5000", "CHF5,000.00", false),
            ("5000", "-5'000", false),
            ("04.03.2021", "March4,2021", true),
            ("04.03.2021", "4.August2021", false),
            ("04.03.2021", "03.04.2021", false),
            ("Bern", "Thun", false),
            ("", "CHF5", false),
        ] {
            assert_eq!(may_show(value, shown), is_same, "{value} as {shown}");
        }
    }
}
