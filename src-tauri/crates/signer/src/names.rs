//! Compares the name that a notary has given with the one in a certificate.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// How well two names agree.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Likeness {
    /// They are not shown to be one person's.
    Other,
    /// They share two names at least, but one has further names or initials, or another order.
    Partial,
    /// They differ at most in titles, case, accents and punctuation.
    Same,
}

/// What stands around a notary's name, and in some certificates, without being part of it.
const TITLES: &str = "dr dott dottssa prof hc lic iur jur oec rer pol en droit mlaw blaw llm me maitre avv und et and \
    qualified signature";
/// Titles too. What follows one after the name describes the office.
const OFFICES: &str = "notar notarin notaire notaio notaia urkundsperson rechtsanwalt rechtsanwaltin fursprecher \
    fursprecherin advokat advokatin avocat avocate avvocato avvocata";
/// Titles only at the start, since they are surnames too.
const ADDRESSES: &str = "herr frau";
/// Too common to tell that two names are one person's.
const PARTICLES: &str = "von van der den de du di da del della la le zu zur am im auf";

/// One word of a name, as the spellings that it has in plain letters. A passport writes ü as ue, and others as u.
struct Word([String; 2]);

pub fn likeness(one: &str, other: &str) -> Likeness {
    let [one, other] = [one, other].map(names);
    let joined = |words: &[Word]| Word([0, 1].map(|form| words.iter().map(|word| &*word.0[form]).collect()));
    let is_same = one.len() == other.len() && one.iter().zip(&other).all(|(one, other)| one.is(other));
    if !one.is_empty() && (is_same || joined(&one).is(&joined(&other))) {
        return Likeness::Same;
    }
    let lies_within = |part: &[Word], whole: &[Word]| {
        let shared = part.iter().filter(|word| word.is_telling() && whole.iter().any(|other| word.is(other)));
        shared.count() >= 2 && part.iter().all(|word| whole.iter().any(|other| word.stands_for(other)))
    };
    if lies_within(&one, &other) || lies_within(&other, &one) { Likeness::Partial } else { Likeness::Other }
}

/// Whether `shown` has every name that `holder` has.
pub fn shows_every_name(shown: &str, holder: &str) -> bool {
    let has = |word: &Word| names(shown).iter().any(|other| word.is(other));
    likeness(shown, holder) == Likeness::Same || names(holder).iter().all(has)
}

/// The name as a certificate is likely to have it.
pub fn without_titles(name: &str) -> String {
    let (kept, mut words) = (names(name), Vec::new());
    let mut rest = &kept[..];
    for part in name.split([' ', ',']) {
        let own = self::words(part);
        if !own.is_empty() && own.len() <= rest.len() && own.iter().zip(rest).all(|(one, other)| one.is(other)) {
            rest = &rest[own.len()..];
            words.push(part);
        }
    }
    if words.is_empty() || !rest.is_empty() { name.trim().to_owned() } else { words.join(" ") }
}

fn names(text: &str) -> Vec<Word> {
    let mut names = Vec::new();
    for word in words(text) {
        if word.is_in(OFFICES) && names.len() >= 2 {
            break;
        }
        if !(word.is_in(TITLES) || word.is_in(OFFICES) || (names.is_empty() && word.is_in(ADDRESSES))) {
            names.push(word);
        }
    }
    names
}

fn words(text: &str) -> Vec<Word> {
    let text = text.nfkc().collect::<String>().to_lowercase();
    let text = text.replace("ll.m", "llm").replace("dott.ssa", "dott").replace("h.c.", "hc ").replace("h. c.", "hc ");
    let words = text.split(|letter: char| !letter.is_alphanumeric() && !is_combining_mark(letter));
    words.map(Word::new).filter(|word| !word.0[0].is_empty()).collect()
}

impl Word {
    fn new(text: &str) -> Self {
        let mut forms = [String::new(), String::new()];
        for letter in text.chars() {
            let plain: String = letter.nfd().filter(|part| !is_combining_mark(*part)).collect();
            let (short, long) = match letter {
                'ä' | 'æ' => ("a", "ae"),
                'ö' | 'ø' | 'œ' => ("o", "oe"),
                'ü' => ("u", "ue"),
                'å' => ("a", "aa"),
                'đ' => ("d", "dj"),
                'ð' => ("d", "d"),
                'ł' => ("l", "l"),
                'ı' => ("i", "i"),
                'ß' => ("ss", "ss"),
                _ => (&*plain, &*plain),
            };
            forms[0] += short;
            forms[1] += long;
        }
        Self(forms)
    }

    fn is(&self, other: &Self) -> bool {
        self.0.iter().any(|form| other.0.contains(form))
    }

    /// Also as its initial.
    fn stands_for(&self, other: &Self) -> bool {
        self.is(other) || (self.is_initial() && other.0[0].starts_with(&self.0[0]))
    }

    fn is_initial(&self) -> bool {
        self.0[0].chars().count() == 1
    }

    fn is_telling(&self) -> bool {
        !self.is_initial() && !self.is_in(PARTICLES)
    }

    fn is_in(&self, list: &str) -> bool {
        list.split_whitespace().any(|word| word == self.0[0])
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::Likeness::{Other, Partial, Same};
    use super::*;

    #[test]
    fn titles_and_spelling_make_no_other_person_but_a_name_does() {
        for (given, holder, expected) in [
            ("Dr. iur. Erika Müster-Beispiel, LL.M., Notarin", "Erika Müster Beispiel", Same),
            ("ERIKA MUESTER (Qualified Signature)", "Erika Müster", Same),
            ("Frau Erika Muster, Notarin des Kantons Bern", "Erika Müster", Same),
            ("Prof. Dr. h.c. Erika D’Esempio", "ERIKA DESEMPIO", Same),
            ("Søren Uđorak", "Soren Udorak", Same),
            ("Muster Erika", "Erika Muster", Partial),
            ("Me Erika Muster", "Erika Maria Muster", Partial),
            ("Erika M. Muster", "Erika Maria Muster", Partial),
            ("Erika Z. Muster", "Erika Maria Muster", Other),
            ("Erik Müster-Beispiel", "Erika Müster Beispiel", Other),
            ("Michael Muster", "Michal Muster", Other),
            ("Max Herr", "Max Frau", Other),
            ("E. Muster", "Erika Muster", Other),
            ("Notarin von Muster", "Erika von Muster", Other),
            ("Dr.", "Me", Other),
        ] {
            assert_eq!((likeness(given, holder), likeness(holder, given)), (expected, expected), "{given}");
        }
        assert_eq!(without_titles("Dr. iur. Erika Müster-Beispiel, LL.M., Notarin in Bern"), "Erika Müster-Beispiel");
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]
        #[test]
        fn a_name_of_its_own_on_each_side_makes_two_people(shared in r"(\PC{0,6} ){0,4}") {
            let (one, other) = (format!("Xaver1 {shared}"), format!("Yvonne2 {shared}"));
            prop_assert_eq!(likeness(&one, &other), Likeness::Other);
            prop_assert_eq!(likeness(&one, &without_titles(&one)), Likeness::Same);
        }
    }
}
