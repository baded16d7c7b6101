//! What makes the notary's signature: a card or a remote service, and the timestamp services.
#![forbid(unsafe_code)]

mod card;
mod choice;
pub mod names;
mod record;
pub mod remote;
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

/// The person at the card or at the phone. Calls come from several threads.
pub trait Holder: Send + Sync {
    /// `warning` is such as that this is the last attempt.
    fn pin(&self, question: PinQuestion, warning: Option<Problem>) -> PinAnswer;

    /// The work waits for the person, until [`Holder::resumed`].
    fn waiting(&self, reason: Problem);

    /// A service waits for the person, until [`Holder::resumed`].
    fn approving(&self, approval: Approval);

    fn resumed(&self);

    /// Something to know, which stops nothing.
    fn note(&self, note: Problem);
}

/// What the person is to do so that a service goes on.
pub struct Approval {
    pub reason: Problem,
    /// The time that she has.
    pub seconds: u32,
    /// The page that was opened for it; none if the service turns to her phone.
    pub url: Option<String>,
}

pub enum PinAnswer {
    Typed(SecretString),
    /// Asked for the signature PIN, the user says that the card has only one.
    SameAsCardPin,
    /// It is the last attempt, and nobody is there to decide on that.
    Withheld,
    /// The code has not come, and is to be sent again.
    Resend,
    Cancelled,
}

views! {
    pub struct PinQuestion {
        pub kind: PinKind,
        /// Whether `Resend` is an answer.
        pub may_resend: bool,
        /// The PIN that the key wants with each signature, as against the card's.
        pub for_signature: bool,
        /// Whether `SameAsCardPin` is an answer.
        pub may_be_same: bool,
        /// Whether a wrong answer may lock the PIN.
        pub is_last_try: bool,
        /// The card's label, or the service.
        pub token: String,
        pub holder: String,
    }

    /// A card's PIN, or one of a service's secrets.
    #[derive(Copy, Eq)]
    #[serde(rename_all = "lowercase")]
    pub enum PinKind { Card, Pin, Password, Code }

    #[derive(Copy, Eq)]
    #[serde(rename_all = "lowercase")]
    pub enum SignaturePin { Ask, Same, Separate }
}

impl PinKind {
    /// As messages know it.
    pub fn name(self) -> &'static str {
        ["card", "pin", "password", "code"][self as usize]
    }
}

impl PinQuestion {
    fn new(kind: PinKind, token: &str, holder: &str) -> Self {
        let (token, holder) = (token.to_owned(), holder.to_owned());
        Self { kind, may_resend: false, for_signature: false, may_be_same: false, is_last_try: false, token, holder }
    }
}
