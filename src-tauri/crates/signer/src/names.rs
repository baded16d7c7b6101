//! Compares the name that a notary has given with the one in a certificate.

use std::collections::BTreeSet;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// How well two names agree.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Likeness {
    /// They are not shown to be one person's.
    Other,
    /// One has further names, such as a second given name. They share two at least.
    Shorter,
    /// They differ at most in titles, order, case, accents and punctuation.
    Same,
}

/// What stands around a notary's name, and in some certificates, without being part of it.
const TITLES: &str = "dr dott dottssa prof lic iur jur oec rer pol en droit mlaw blaw llm me maitre avv \
    notar notarin notaire notaio notaia urkundsperson rechtsanwalt rechtsanwaltin fursprecher fursprecherin \
    advokat advokatin avocat avocate avvocato avvocata und et and herr frau qualified signature";

pub fn likeness(one: &str, other: &str) -> Likeness {
    let [one, other] = [one, other].map(names);
    let shared = one.intersection(&other).count();
    match (one.len().min(other.len()), one.len().max(other.len())) {
        (_, most) if shared == most && shared > 0 => Likeness::Same,
        (fewest, _) if shared == fewest && shared >= 2 => Likeness::Shorter,
        _ => Likeness::Other,
    }
}

/// Whether `shown` has every name that `holder` has.
pub fn shows_every_name(shown: &str, holder: &str) -> bool {
    names(holder).is_subset(&names(shown))
}

/// The name as a certificate is likely to have it.
pub fn without_titles(name: &str) -> String {
    let words: Vec<&str> = name.split([' ', ',']).filter(|word| !names(word).is_empty()).collect();
    if words.is_empty() { name.trim().to_owned() } else { words.join(" ") }
}

fn names(text: &str) -> BTreeSet<String> {
    let letters: String = text.nfkd().filter(|letter| !is_combining_mark(*letter)).collect();
    let text = letters.to_lowercase().replace("ll.m", "llm").replace("dott.ssa", "dott").replace('ß', "ss");
    let words = text.split(|letter: char| !letter.is_alphanumeric());
    let words = words.filter(|word| !word.is_empty() && !TITLES.split_whitespace().any(|title| title == *word));
    // A passport's machine-readable line writes ü as ue.
    words.map(|word| word.replace("ae", "a").replace("oe", "o").replace("ue", "u")).collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    #[test]
    fn titles_and_spelling_make_no_other_person_but_a_name_does() {
        for (given, expected) in [
            ("Dr. iur. Erika Müster-Beispiel, LL.M., Notarin", Likeness::Same),
            ("MUESTER BEISPIEL ERIKA (Qualified Signature)", Likeness::Same),
            ("Me Erika Muster", Likeness::Shorter),
            ("Erika Maria Müster Beispiel", Likeness::Shorter),
            ("Erik Müster-Beispiel", Likeness::Other),
            ("E. Müster-Beispiel", Likeness::Other),
            ("Notarin Müster", Likeness::Other),
            ("Dr.", Likeness::Other),
        ] {
            assert_eq!(likeness(given, "Erika Müster Beispiel"), expected, "{given}");
        }
        assert_eq!(without_titles("Dr. iur. Erika Müster-Beispiel, LL.M., Notarin"), "Erika Müster-Beispiel");
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]
        #[test]
        fn a_name_of_its_own_on_each_side_makes_two_people(shared in r"(\PC{0,6} ){0,4}") {
            let (one, other) = (format!("{shared}Xaver1"), format!("Yvonne2 {shared}"));
            prop_assert_eq!(likeness(&one, &other), Likeness::Other);
            prop_assert_eq!(likeness(&one, &without_titles(&one)), Likeness::Same);
        }
    }
}
