//! What makes the notary's signature: a key behind one interface, and the timestamp services.
#![forbid(unsafe_code)]

mod card;
mod choice;
mod record;
mod timestamps;

use petschaft_common::{Problem, Result, views};
use petschaft_pki::{Certificate, Scheme};
use secrecy::SecretString;

pub use card::{CardSigner, Habits};
pub use choice::{Choice, Wanted, key_name};
pub use timestamps::{Account, Timestamps};

/// A key that signs in the notary's name.
pub trait Signer: Sync {
    /// Its certificate first.
    fn chain(&self) -> &[Certificate];

    /// How it signs documents.
    fn scheme(&self) -> Scheme;

    /// A signature that has been checked against the certificate.
    fn sign(&self, scheme: Scheme, message: &[u8]) -> Result<Vec<u8>>;
}

/// The person at the card. Calls come from several threads.
pub trait Holder: Send + Sync {
    /// `warning` is such as that this is the last attempt.
    fn pin(&self, question: PinQuestion, warning: Option<Problem>) -> PinAnswer;

    /// The work waits for the person, until [`Holder::resumed`].
    fn waiting(&self, reason: Problem);

    fn resumed(&self);

    /// Something to know, which stops nothing.
    fn note(&self, note: Problem);
}

pub enum PinAnswer {
    Typed(SecretString),
    /// Asked for the signature PIN, the user says that the card has only one.
    SameAsCardPin,
    /// It is the last attempt, and nobody is there to decide on that.
    Withheld,
    Cancelled,
}

views! {
    pub struct PinQuestion {
        /// The PIN that the key wants with each signature, as against the card's.
        pub for_signature: bool,
        /// Whether `SameAsCardPin` is an answer.
        pub may_be_same: bool,
        /// Whether a wrong answer may lock the PIN.
        pub is_last_try: bool,
        pub token: String,
        pub holder: String,
    }

    #[derive(Copy, Eq)]
    #[serde(rename_all = "lowercase")]
    pub enum SignaturePin { Ask, Same, Separate }
}
