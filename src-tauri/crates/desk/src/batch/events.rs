//! What a batch reports, and what it asks.

use secrecy::SecretString;

use crate::Notice;
use crate::path::Task;

/// For each confirmation (EÖBV Art. 21).
pub const FEE_CHF: usize = 2;

/// Whoever runs a batch: the command line or the window. Calls come from several threads.
pub trait Operator: Sync {
    fn event(&self, event: Event);

    fn confirm(&self, proposal: &Proposal) -> bool;

    fn pin(&self, request: &PinRequest) -> PinAnswer;
}

pub enum PinAnswer {
    Typed(SecretString),
    /// Asked for the signature PIN, the user says that the card has only one.
    SameAsCardPin,
    Cancelled,
}

views! {
    #[serde(tag = "event", rename_all = "kebab-case")]
    pub enum Event {
        Checked { done: usize },
        /// `index` is the input's.
        Stage { index: usize, stage: Stage },
        Finished { index: usize, line: Line },
        Notice { notice: Notice },
        /// The batch waits for the user at the reader, or for the card's return, until `Resumed`.
        Waiting { notice: Notice },
        /// The batch waits for the login at `url`, until `Resumed`.
        Browser { url: String, seconds: u32, signer: String, deeds: usize },
        Resumed,
    }

    #[derive(Copy, Eq)]
    #[serde(rename_all = "lowercase")]
    pub enum Stage { Signing, Timestamping, Signed, Authorising, Confirming, Storing }

    #[derive(Copy, Eq)]
    #[serde(rename_all = "lowercase")]
    pub enum Status {
        Sealed,
        Signed,
        /// Done before.
        Skipped,
        /// The document is unfit.
        Refused,
        /// Something else went wrong, and a rerun is safe.
        Failed,
        /// RT2 was sent and gave no deed, so the fee may have been charged.
        Uncertain,
    }

    /// A line of `seal` and `sign`.
    pub struct Line {
        pub input: String,
        pub output: Option<String>,
        pub status: Status,
        /// Null if all went well.
        pub code: Option<String>,
        pub message: Option<String>,
        /// Whether this run was, or may have been, charged for it.
        pub charged: bool,
        pub warnings: Vec<Notice>,
    }

    /// What the user agrees to.
    pub struct Proposal {
        pub task: Task,
        /// None if no card is needed.
        pub card_holder: Option<String>,
        pub signers: Vec<SignerGroup>,
        pub deeds: Vec<ProposedDeed>,
        pub fee_chf: usize,
        /// Whether a login in the browser will follow.
        pub browser: bool,
        pub practice: bool,
        pub warnings: Vec<Notice>,
    }

    pub struct SignerGroup {
        pub name: String,
        pub deeds: usize,
    }

    pub struct ProposedDeed {
        pub input: String,
        /// The converted or repaired copy that is signed in its place.
        pub copy: Option<String>,
        pub warnings: Vec<Notice>,
    }

    pub struct PinRequest {
        /// The PIN that the key wants with each signature, as against the card's.
        pub for_signature: bool,
        /// Whether `SameAsCardPin` is an answer.
        pub may_be_same: bool,
        pub token: String,
        pub holder: String,
        /// Such as that this is the last attempt.
        pub warning: Option<Notice>,
    }

    pub struct Summary {
        /// Sealed or signed.
        pub done: usize,
        pub skipped: usize,
        pub refused: usize,
        pub failed: usize,
        pub uncertain: usize,
        /// At most.
        pub fee_chf: usize,
        /// Why the whole batch stopped.
        pub stopped: Option<Notice>,
    }
}

impl Status {
    pub fn is_trouble(self) -> bool {
        matches!(self, Self::Refused | Self::Failed | Self::Uncertain)
    }

    /// Its name in the catalogue.
    pub fn key(self) -> &'static str {
        ["status-sealed", "status-signed", "status-skipped", "status-refused", "status-failed", "status-uncertain"]
            [self as usize]
    }
}

impl Summary {
    pub(super) fn new<'l>(lines: impl Iterator<Item = &'l Line> + Clone, stopped: Option<Notice>) -> Self {
        let count = |status: Status| lines.clone().filter(|line| line.status == status).count();
        Self {
            done: count(Status::Sealed) + count(Status::Signed),
            skipped: count(Status::Skipped),
            refused: count(Status::Refused),
            failed: count(Status::Failed),
            uncertain: count(Status::Uncertain),
            fee_chf: lines.clone().filter(|line| line.charged).count() * FEE_CHF,
            stopped,
        }
    }
}
