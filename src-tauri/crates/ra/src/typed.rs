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

/// As `YYYY-MM-DD`. In a date of birth, the day and the month may be `00`.
pub fn date(text: &str, is_of_birth: bool) -> Read<String> {
    let is_time = |rest: &str| rest.trim_start().split_once(':').is_some_and(|(hours, _)| is_digits(hours));
    let day_only =
        text.match_indices(['T', ' ']).find(|(at, _)| is_time(&text[at + 1..])).map_or(text, |(at, _)| &text[..at]);
    // Programs write a Swiss midnight as the evening before in UTC.
    let time = &text[day_only.len()..];
    if ["T22:00", "T23:00"].iter().any(|late| time.starts_with(late))
        && (time.ends_with('Z') || time.ends_with("+00:00"))
    {
        return Err(Fault::Ambiguous);
    }
    let today = jiff::ZonedDateTime::now().date();
    let (year, month, day) = match spreadsheet_date(day_only) {
        // Or `05.03.70` and `01.05.36`, typed without their dots, of which the spreadsheet has dropped the zero.
        Some(date) if (is_of_birth && date > today) || (!is_of_birth && date.year() < 2000) => {
            return Err(Fault::Ambiguous);
        }
        Some(date) => (date.year(), date.month().into(), date.day().into()),
        None if day_only.contains(char::is_alphabetic) => worded_date(day_only)?,
        None => numbered_date(day_only)?,
    };
    let is_real = |month: i16, day: i16| {
        month.try_into().ok().zip(day.try_into().ok()).is_some_and(|(month, day)| Date::new(year, month, day).is_ok())
    };
    // January has every day that a month can have.
    let is_sound = if is_of_birth {
        (year, month, day) <= (today.year(), today.month().into(), today.day().into())
            && is_real(month.max(1), day.max(1))
    } else {
        is_real(month, day)
    };
    if (1880..2200).contains(&year) && is_sound {
        Ok(format!("{year:04}-{month:02}-{day:02}"))
    } else {
        Err(Fault::Invalid)
    }
}

/// Excel's count of days, with or without a time. Five digits reach from 1927 to 2173; fewer could be a year.
fn spreadsheet_date(text: &str) -> Option<Date> {
    let (days, time) = text.split_once(['.', ',']).unwrap_or((text, "0"));
    let days: i64 = days.parse().ok().filter(|days| (10_000..100_000).contains(days))?;
    let date = jiff::civil::date(1899, 12, 30).checked_add(jiff::SignedDuration::from_hours(24 * days)).ok();
    date.filter(|_| is_digits(time) && is_digits(&text[..5]))
}

/// Year, month and day of such as `10.05.2036`.
fn numbered_date(text: &str) -> Read<(i16, i16, i16)> {
    let parts: Vec<&str> = text.split(['.', '-', '/']).map(str::trim).collect();
    let numbers: Vec<i16> = parts.iter().filter(|part| is_digits(part)).filter_map(|part| part.parse().ok()).collect();
    match (&parts[..], &numbers[..]) {
        ([first, _, _], &[year, month, day]) if first.len() == 4 => Ok((year, month, day)),
        ([_, _, last], &[_, _, _]) if last.len() != 4 => Err(Fault::Ambiguous),
        ([_, _, _], &[day, month, year]) if text.contains('.') || day > 12 || day == month => Ok((year, month, day)),
        // With slashes or hyphens, Americans put the month first.
        ([_, _, _], &[_, _, _]) => Err(Fault::Ambiguous),
        _ => Err(Fault::Invalid),
    }
}

/// Year, month and day of such as `10. Mai 2036`, `1er févr. 2036`, `May 10th, 2036` or a passport's `10 MAI/MAY 2036`.
fn worded_date(text: &str) -> Read<(i16, i16, i16)> {
    let text = text.to_lowercase();
    let (mut numbers, mut months) = (Vec::new(), Vec::new());
    for word in text.split([' ', '\u{a0}', '.', ',', '-', '/']).filter(|word| !word.is_empty()) {
        let digits = ["er", "st", "nd", "rd", "th", "°", "º"].iter().find_map(|ending| word.strip_suffix(ending));
        match digits.filter(|digits| is_digits(digits)).unwrap_or(word) {
            digits if is_digits(digits) => numbers.push(digits),
            name => months.push(month(name)?),
        }
    }
    months.dedup();
    let number = |digits: &str| digits.parse().map_err(|_| Fault::Invalid);
    match (&numbers[..], &months[..]) {
        (&[day, year] | &[year, day], &[month]) if year.len() == 4 && day.len() <= 2 => {
            Ok((number(year)?, month, number(day)?))
        }
        ([_, _], [_]) => Err(Fault::Ambiguous),
        _ => Err(Fault::Invalid),
    }
}

/// The month whose name starts with these three or more letters, which are in lower case.
fn month(start: &str) -> Read<i16> {
    const NAMES: [&str; 12] = [
        "januar jänner janvier gennaio january",
        "februar février fevrier febbraio february",
        "märz maerz mrz mars marzo march",
        "april avril aprile",
        "mai maggio may",
        "juni juin giugno june",
        "juli juillet luglio july",
        "august août aout agosto",
        "september septembre settembre",
        "oktober octobre ottobre october",
        "november novembre",
        "dezember décembre decembre dicembre december",
    ];
    let is_it = |names: &str| start.chars().count() >= 3 && names.split(' ').any(|name| name.starts_with(start));
    match (1..).zip(NAMES).filter(|(_, names)| is_it(names)).collect::<Vec<_>>()[..] {
        [(month, _)] => Ok(month),
        [] => Err(Fault::Invalid),
        _ => Err(Fault::Ambiguous),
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
