//! UPReg's list and reason, signed XML, the landing's form, and tables of people.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let _ = (petschaft_upreg::List::parse(data), petschaft_net::form::data_field(data));
    let Ok(text) = std::str::from_utf8(data) else { return };
    let _ = (petschaft_upreg::Reason::parse(text), petschaft_pki::xmldsig::verify(text));
    for row in petschaft_ra::Table::parse(text).map(|table| table.rows).unwrap_or_default() {
        let _ = row.values.map(|values| petschaft_ra::Person::new(&values));
    }
});
