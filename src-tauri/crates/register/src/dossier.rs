//! The journal's record of one order. This JSON is stored and exported, so it only ever grows.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::books::Book;
use crate::record::Entry;
use crate::terms::{Purpose, Recipe, Terms};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Dossier {
    /// 0 until it is stored. Later dossiers have higher ones.
    pub id: i64,
    /// Counts its changes, so that the trail can tell which state is the newer.
    pub revision: u32,
    pub terms: Terms,
    /// Where the input was when it was last worked on; empty if that is not known.
    pub source: String,
    /// Where the output was last stored, or is to go.
    pub target: String,
    pub title: Option<String>,
    pub parties: Vec<String>,
    pub progress: Progress,
    pub number: Option<Number>,
    /// Each RT2 that may have been charged, oldest first.
    pub fees: Vec<Fee>,
    /// A service's signature never arrived, or went with its number, and the user has not yet agreed to a new one.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub has_lost_bought: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Progress {
    /// No signature is kept.
    Open,
    /// The card has signed, but the timestamp is missing.
    Carded(Signing),
    Signed(Signing),
    /// RT2's answer is kept. Whether it makes a valid deed is found out by trying.
    Answered(Signing),
    Done(Done),
}

/// The notary's signature. Its bytes are among the dossier's parts.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Signing {
    pub base: Base,
    /// Of what follows the base. A restored database may hold the parts of an earlier attempt.
    pub sha256: String,
    /// The SHA-256 of the card's certificate; empty if the input was signed already.
    pub certificate: String,
    /// The timestamp service that the settings named; none if that is not known.
    pub timestamps: Option<String>,
    /// Set if a remote service made it, which may charge for each one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bought: Option<Bought>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bought {
    /// A timestamp must come before this. Some services' certificates last only minutes.
    pub certificate_ends: Timestamp,
}

/// The bytes to which the Verbal page and the signature are appended.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Base {
    /// How much of the input, or of its mended copy, is kept.
    pub length: usize,
    pub is_mended: bool,
    /// Of a mended copy, if it is known.
    pub sha256: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Done {
    /// Of the output.
    pub sha256: String,
    /// With it, input and parts give the output again.
    pub signing: Option<Signing>,
    pub is_mended: bool,
    /// False while the journal alone holds the deed.
    pub is_stored: bool,
    /// What the register is still to be told.
    pub entry: Option<Box<Entry>>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Number {
    pub book: Book,
    pub year: i16,
    pub value: u32,
    /// The [`Terms::paper`] whose page bears it; empty if that is not known.
    pub paper: String,
    pub hold: Hold,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Hold {
    /// By a running batch; no stored page bears it yet.
    Taken,
    /// A stored page bears it, so no other deed gets it.
    Borne,
    /// It goes to the next order.
    Free,
    /// A page bore it that is not to become a deed.
    Void,
    /// The register has it.
    Entered,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fee {
    #[serde(flatten)]
    pub charge: Charge,
    /// Whose invoice it is on.
    pub book: Book,
    /// Whether it gave a deed.
    pub is_delivered: bool,
    /// The dossier for which the user agreed to pay once more, in spite of this fee.
    pub retried_by: Option<i64>,
    /// For one that gave no deed: what the notary has found on the invoice. It then holds up no order.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub is_invoiced: Option<bool>,
}

/// An RT2 that may have been charged.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Charge {
    pub time: Timestamp,
    pub file_name: String,
    pub transaction: String,
}

impl Dossier {
    pub fn new(terms: Terms) -> Self {
        Self {
            id: 0,
            revision: 0,
            terms,
            source: String::new(),
            target: String::new(),
            title: None,
            parties: Vec::new(),
            progress: Progress::Open,
            number: None,
            fees: Vec::new(),
            has_lost_bought: false,
        }
    }

    /// Holds only a number that no order has, and the name of the file that had it. No input leads to it.
    pub fn keeping(number: Number, name: &str) -> Self {
        let terms = Terms {
            input: "-".into(),
            name: name.to_owned(),
            copy: 1,
            book: number.book.clone(),
            purpose: Purpose::Prepare,
            verbal: None,
            recipe: Recipe::Unknown,
        };
        Self { number: Some(number), ..Self::new(terms) }
    }

    pub fn done(&self) -> Option<&Done> {
        if let Progress::Done(done) = &self.progress { Some(done) } else { None }
    }

    pub fn signing(&self) -> Option<&Signing> {
        match &self.progress {
            Progress::Open => None,
            Progress::Carded(signing) | Progress::Signed(signing) | Progress::Answered(signing) => Some(signing),
            Progress::Done(done) => done.signing.as_ref(),
        }
    }

    /// Whether it has a signature of a remote service.
    pub fn is_bought(&self) -> bool {
        self.signing().is_some_and(|signing| signing.bought.is_some())
    }

    /// Whether it works on a converted or repaired copy.
    pub fn is_mended(&self) -> bool {
        self.done().is_some_and(|done| done.is_mended) || self.signing().is_some_and(|signing| signing.base.is_mended)
    }

    /// Its number, if its page bears it or is about to.
    pub fn held_number(&self) -> Option<&Number> {
        self.number.as_ref().filter(|number| matches!(number.hold, Hold::Taken | Hold::Borne | Hold::Entered))
    }

    /// The fees that gave no deed, each with its index.
    pub fn uncertain_fees(&self) -> impl DoubleEndedIterator<Item = (usize, &Fee)> {
        self.fees.iter().enumerate().filter(|(_, fee)| !fee.is_delivered)
    }

    /// From now on its number is on a stored page.
    pub fn bear_number(&mut self) {
        if let Some(number) = self.number.as_mut().filter(|number| number.hold == Hold::Taken) {
            number.hold = Hold::Borne;
        }
    }
}

impl Number {
    /// Such as `17/2026`.
    pub fn name(&self) -> String {
        format!("{}/{}", self.value, self.year)
    }
}
