//! Reads values as people type them. What has two readings is refused, never guessed.

use isocountry::CountryCode;
use jiff::civil::Date;

use crate::field::Fault;

type Read<T> = Result<T, Fault>;

/// 7 to 15 digits with the country code. A national number is Swiss.
pub fn msisdn(text: &str) -> Read<String> {
    if is_rounded_by_excel(text) {
        return Err(Fault::Ambiguous);
    }
    let compact =
        text.replace("(0)", "").replace(|letter: char| letter.is_whitespace() || "-–./()'’".contains(letter), "");
    let digits = match compact.strip_prefix('+').or(compact.strip_prefix("00")) {
        Some(international) => international.to_owned(),
        None if compact.len() == 10
            && ["075", "076", "077", "078", "079"].iter().any(|start| compact.starts_with(start)) =>
        {
            format!("41{}", &compact[1..])
        }
        // Another country's national number, or one whose zero a spreadsheet has dropped.
        None if compact.starts_with('0') || (compact.len() == 9 && compact.starts_with('7')) => {
            return Err(Fault::Ambiguous);
        }
        None => compact,
    };
    let is_whole = (7..=15).contains(&digits.len()) && (!digits.starts_with("41") || digits.len() == 11);
    if is_whole && is_digits(&digits) && !digits.starts_with('0') { Ok(digits) } else { Err(Fault::Invalid) }
}

/// As `YYYY-MM-DD`. With `may_be_unknown`, the day, or the day and the month, may be `00`.
pub fn date(text: &str, may_be_unknown: bool) -> Read<String> {
    let is_time = |rest: &str| rest.trim_start().split_once(':').is_some_and(|(hours, _)| is_digits(hours));
    let day_only =
        text.match_indices(['T', ' ']).find(|(at, _)| is_time(&text[at + 1..])).map_or(text, |(at, _)| &text[..at]);
    let parts: Vec<&str> = day_only.split(['.', '-', '/']).map(str::trim).collect();
    let numbers: Vec<i16> = parts.iter().filter(|part| is_digits(part)).filter_map(|part| part.parse().ok()).collect();
    let (year, month, day) = match (&parts[..], &numbers[..]) {
        ([first, _, _], &[year, month, day]) if first.len() == 4 => (year, month, day),
        ([_, _, last], &[_, _, _]) if last.len() != 4 => return Err(Fault::Ambiguous),
        (_, &[day, month, year]) if parts.len() == 3 && (day_only.contains('.') || day > 12 || day == month) => {
            (year, month, day)
        }
        // With slashes or hyphens, Americans put the month first.
        ([_, _, _], &[_, _, _]) => return Err(Fault::Ambiguous),
        _ => return Err(Fault::Invalid),
    };
    let is_real = |month: i16, day: i16| {
        month.try_into().ok().zip(day.try_into().ok()).is_some_and(|(month, day)| Date::new(year, month, day).is_ok())
    };
    let is_unknown = may_be_unknown && day == 0 && (month == 0 || is_real(month, 1));
    if (1880..2200).contains(&year) && (is_unknown || is_real(month, day)) {
        Ok(format!("{year:04}-{month:02}-{day:02}"))
    } else {
        Err(Fault::Invalid)
    }
}

/// The two-letter and the three-letter code.
pub fn country(text: &str) -> Read<(&'static str, &'static str)> {
    let code = CountryCode::for_alpha2_caseless(text).or_else(|_| CountryCode::for_alpha3_caseless(text));
    code.map(|code| (code.alpha2(), code.alpha3())).map_err(|_| Fault::Invalid)
}

pub(crate) fn flag(text: &str) -> Read<bool> {
    match text.to_lowercase().as_str() {
        "true" | "wahr" | "vrai" | "vero" | "yes" | "ja" | "oui" | "sì" | "1" => Ok(true),
        "false" | "falsch" | "faux" | "falso" | "no" | "nein" | "non" | "0" => Ok(false),
        _ => Err(Fault::Invalid),
    }
}

/// Such as `4.179E+10`, in which digits are lost.
pub(crate) fn is_rounded_by_excel(text: &str) -> bool {
    text.split_once("E+")
        .is_some_and(|(mantissa, exponent)| is_digits(&mantissa.replace(['.', ','], "")) && is_digits(exponent))
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}
