//! What the runner has done for it: all work on PDFs, with the card, and over the network.

use std::ops::Range;
use std::path::PathBuf;
use std::time::Duration;

use petschaft_common::{Bytes, Problem, Result};
use petschaft_deed::{
    Blank, Carded, Checked, Clearing, Glance, Inspection, Lettering, Proof, Provenance, Sealed, Signed, Stamped,
    Unsigned,
};
use petschaft_register::{Base, Choices, Progress, Signing, Terms};

use crate::Order;

/// Calls come from several threads. None of them touches the journal or an output.
pub trait Steps: Sync {
    fn threads(&self) -> Threads;

    /// For the time of a fee.
    fn now(&self) -> jiff::Timestamp;

    /// Who signs what is not signed yet. Empty if that is not known and need not be.
    fn signer(&self) -> Result<String>;

    /// The same as at the start, if that was only a guess at the name in a certificate that is yet to be made.
    fn guessed_signer(&self) -> Option<String>;

    /// The order's recipe, with the template and the settings that it draws on.
    fn choices(&self, order: &Order) -> Choices;

    fn glance(&self, order: &Order, input: &Bytes) -> Glance;

    fn inspect(&self, order: &Order, input: Bytes) -> Inspection;

    /// Whether `found` is what these terms make of `input`.
    fn is_result(&self, order: &Order, terms: &Terms, input: &Bytes, found: &Bytes, proof: Proof) -> bool;

    /// Verifies a deed, and tells where it came from.
    fn provenance(&self, deed: &Bytes) -> Result<Provenance>;

    /// The input, or its mended copy, as far as it is signed.
    fn base(&self, input: Bytes, base: &Base) -> Result<Bytes>;

    /// Where the user can look at the mended copy of the input with this hash.
    fn working_copy(&self, input: &str, base: &Base) -> Option<PathBuf>;

    fn forget_working_copy(&self, input: &str);

    /// Whether work can go on from the signature at the end of `kept`, with today's card and settings.
    fn is_usable(&self, progress: &Progress, kept: Bytes) -> bool;

    /// Finds out all that can be known before the user is asked.
    fn get_ready(&self, needs: &Needs) -> Result<Readiness>;

    /// Asks for the PIN.
    fn unlock_card(&self) -> Result<()>;

    /// Wipes the PIN.
    fn lock_card(&self);

    /// Adds the Verbal page, if one is ordered.
    fn prepare(&self, order: &Order, base: Bytes, checked: &Checked, lettering: &Lettering) -> Result<Bytes>;

    fn sign(&self, order: &Order, prepared: Bytes) -> Result<Carded>;

    /// For a service: all that [`Steps::sign`] does before the signature itself.
    fn draft(&self, order: &Order, prepared: Bytes) -> Result<Unsigned>;

    /// Has the service sign all these with one approval. With `claimed`, also UPReg's claim for that many deeds.
    fn buy(&self, blanks: &[&Blank], claimed: Option<usize>) -> Result<Purchase>;

    /// Judges a service's signature, once it has its timestamp. Gives the warnings.
    fn vouch(&self, signed: &Signed) -> Result<Vec<Problem>>;

    /// What the journal notes of a signature that is made now on this base. Its `sha256` is left empty.
    fn signing(&self, base: Base) -> Signing;

    /// What fills the signature's `contents`, and the doubt that remains about the service.
    fn timestamp(&self, carded: &Carded) -> Result<(Vec<u8>, Option<Problem>)>;

    /// Where the last signature's `Contents` lies.
    fn contents(&self, bytes: &Bytes) -> Result<Range<usize>>;

    /// UPReg, for this many deeds of one signer. `is_mixed` if the batch has other signers too.
    fn counter(&self, signer: &str, deeds: usize, is_mixed: bool) -> Result<Box<dyn Counter + '_>>;

    /// Embeds RT2's answer, and verifies the result.
    fn seal(&self, stamped: Stamped, answer: &[u8]) -> Result<Sealed>;
}

/// UPReg, for the deeds of one signer.
pub trait Counter: Sync {
    /// One for each of the deeds, whether it comes to be used or not.
    fn call(&self) -> Box<dyn Call + '_>;

    /// Takes note of an error that would hit every deed of this signer. True if the others' deeds can go on.
    fn confine(&self, problem: &Problem) -> bool;
}

/// One deed's dealings with UPReg.
pub trait Call {
    /// RT1, and the stamp with all its checks. That is free.
    fn stamp(&mut self, order: &Order, signed: Signed, clearing: Option<Clearing>) -> Result<Stamping<'_>>;
}

/// A stamped file, and the one chance to have it sealed.
pub struct Stamping<'c> {
    pub stamped: Stamped,
    pub transaction: String,
    pub warnings: Vec<Problem>,
    /// Sends RT2, which costs the fee. It calls its argument just before, and sends nothing if that fails.
    #[allow(clippy::type_complexity)]
    pub pay: Box<dyn FnOnce(&Stamped, &dyn Fn() -> Result<()>) -> Result<Reply> + 'c>,
}

/// How RT2 ended.
pub enum Reply {
    /// Unread, so that it can be stored before anything can go wrong with it.
    Answer(Vec<u8>),
    /// The fee may have been charged.
    Lost(Problem),
    /// It was certainly not carried out. After the pause, if there is one, another try may work.
    TurnedDown(Problem, Option<Duration>),
}

/// What one approval has brought.
pub struct Purchase {
    /// One for each blank, in their order.
    pub values: Vec<Result<Value>>,
    /// The name in the certificate, which is the notary's.
    pub holder: String,
    /// Its SHA-256.
    pub certificate: String,
    pub certificate_ends: jiff::Timestamp,
    /// OCSP answers and CRLs, for the register.
    pub revocation: Vec<Vec<u8>>,
    /// For each of the deeds.
    pub warnings: Vec<Problem>,
}

/// A signature that has been checked against its blank.
pub enum Value {
    /// What fills the blank's `contents`.
    Timestamped(Vec<u8>),
    /// The CMS, which still needs its timestamp.
    Untimed(Vec<u8>),
}

/// How a service takes its approvals.
#[derive(Debug, Clone, Copy)]
pub struct Approving {
    /// The signatures that one covers.
    pub most: usize,
    /// The same for the first, which covers fewer if it may be in vain.
    pub first: usize,
    /// Whether UPReg's claim takes one of them.
    pub signs_claim: bool,
}

/// How many deeds are worked on at once. With 0, one after the other, on the caller's thread.
#[derive(Debug, Clone, Copy, Default)]
pub struct Threads {
    pub checking: usize,
    pub working: usize,
}

/// What the deeds of a batch call for.
pub struct Needs<'a> {
    pub signatures: bool,
    pub timestamps: bool,
    /// Those that get a new Verbal page or signature.
    pub orders: Vec<&'a Order>,
}

#[derive(Debug, Clone, Default)]
pub struct Readiness {
    /// None if no card is needed.
    pub card_holder: Option<String>,
    /// None unless a service is needed.
    pub approving: Option<Approving>,
    /// Whether UPReg's login is in the browser. All signing then comes before it.
    pub browser: bool,
    /// For the fee question.
    pub warnings: Vec<Problem>,
}
