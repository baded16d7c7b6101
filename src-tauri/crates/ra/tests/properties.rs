//! Properties of values and tables as people type them.
#![allow(clippy::unwrap_used)]

use petschaft_ra::{Fault, Field, Table, typed};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

#[test]
fn dates_are_read_as_documents_people_and_excel_write_them() {
    for text in [
        "10. Mai 2036",
        "10 mai 2036",
        "10 maggio 2036",
        "May 10th, 2036",
        "10 MAI/MAY 2036",
        "10-May-2036",
        "49805",
        "49805.75",
    ] {
        assert_eq!(typed::date(text, false).as_deref(), Ok("2036-05-10"), "{text}");
    }
    for (text, read) in [
        ("1970-00-15", Ok("1970-00-15")),
        ("15.00.1970", Ok("1970-00-15")),
        ("1er févr. 1970", Ok("1970-02-01")),
        ("1. MÄRZ 1970", Ok("1970-03-01")),
        ("25569", Ok("1970-01-01")),
        ("1970-00-32", Err(Fault::Invalid)),
        ("30. Februar 1970", Err(Fault::Invalid)),
        ("10 MAI/JUN 1970", Err(Fault::Invalid)),
        ("1970", Err(Fault::Invalid)),
        ("10 jui 1970", Err(Fault::Ambiguous)),
        ("10. Mai 70", Err(Fault::Ambiguous)),
        ("1970-03-14T23:00:00Z", Err(Fault::Ambiguous)),
        ("90370", Err(Fault::Ambiguous)),
    ] {
        assert_eq!(typed::date(text, true), read.map(str::to_owned), "{text}");
    }
    assert_eq!(
        (typed::date("10536", false), typed::date("15.03.2170", true)),
        (Err(Fault::Ambiguous), Err(Fault::Invalid))
    );
    assert_eq!(typed::date("2036-00-15", false), Err(Fault::Invalid));
}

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
    fn whatever_is_accepted_is_in_its_final_form(text in "([0-9+ .:/T()ü°-]|Mai|er){0,22}") {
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
