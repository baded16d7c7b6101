//! Properties of values and tables as people type them.
#![allow(clippy::unwrap_used)]

use petschaft_ra::{Fault, Field, Table, typed};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn a_swiss_mobile_number_reads_the_same_in_every_spelling(digits in "7[5-9][0-9]{7}", start in r"0|\+41 ?|0041 ?|41|\+41 \(0\)", gap in "[ ./-]?") {
        let text = format!("{start}{}", [&digits[..2], &digits[2..5], &digits[5..7], &digits[7..]].join(&gap));
        prop_assert_eq!(typed::msisdn(&text), Ok(format!("41{digits}")));
    }

    #[test]
    fn a_date_is_read_rightly_or_called_ambiguous(year in 1900..2100, month in 1..=12, day in 1..=28) {
        let iso = format!("{year}-{month:02}-{day:02}");
        for text in [&iso, &format!("{day}.{month}.{year}"), &format!("{day:02}.{month:02}.{year} 00:00")] {
            prop_assert_eq!(typed::date(text, false), Ok(iso.clone()));
        }
        let expected = if day > 12 || day == month { Ok(iso) } else { Err(Fault::Ambiguous) };
        prop_assert_eq!(typed::date(&format!("{day}/{month}/{year}"), false), expected);
        prop_assert_eq!(typed::date(&format!("{day}.{month}.{:02}", year % 100), false), Err(Fault::Ambiguous));
    }

    #[test]
    fn whatever_is_accepted_is_in_its_final_form(text in "[0-9+ .:/T()ü-]{0,22}") {
        for read in [typed::msisdn, |text: &str| typed::date(text, true)] {
            if let Ok(value) = read(&text) {
                prop_assert_eq!(read(&value), Ok(value));
            }
        }
    }

    #[test]
    fn a_quoted_cell_survives_any_delimiter(name in "x[ -~ü\n]{0,20}x", delimiter in "[;,\t]") {
        let text = format!("surname{delimiter}givenName{delimiter}pdf\r\n\"{}\"{delimiter}Max\r\n", name.replace('"', "\"\""));
        let values = Table::parse(&text).unwrap().rows.remove(0).values.unwrap();
        prop_assert_eq!(&values[&Field::Surname], &name);
    }
}
