//! What a batch reports, and what it asks.

use petschaft_archive::FEE_CHF;
use petschaft_common::{Language, Notice, Problem, views};
use petschaft_deed::{Task, VerbalKind};
use petschaft_signer::{Approval, Holder, PinAnswer, PinQuestion};

/// Whoever runs a batch: the command line or the window. Calls come from several threads.
pub trait Operator: Sync {
    fn event(&self, event: Event);

    fn confirm(&self, proposal: &Proposal) -> bool;

    fn pin(&self, request: &PinRequest) -> PinAnswer;
}

/// The operator as the holder of the card or the phone.
pub struct Asking<'a> {
    pub operator: &'a dyn Operator,
    pub language: Language,
}

views! {
    #[serde(tag = "event", rename_all = "kebab-case")]
    pub enum Event {
        Checked { done: usize },
        /// `index` is the order's.
        Stage { index: usize, stage: Stage },
        Finished { index: usize, line: Line },
        Notice { notice: Notice },
        /// The batch waits for the user at the reader, or for the card's return, until `Resumed`.
        Waiting { notice: Notice },
        /// The batch waits for the login at `url`, until `Resumed`.
        Browser { url: String, seconds: u32, signer: String, deeds: usize },
        /// A signing service waits for the user, until `Resumed`: on her phone, or at `url`.
        Approval { notice: Notice, seconds: u32, url: Option<String> },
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
        Prepared,
        /// Done before.
        Skipped,
        /// The document is unfit.
        Refused,
        /// Something else went wrong, and a rerun is safe.
        Failed,
        /// RT2 was sent and gave no deed, so the fee may have been charged.
        Uncertain,
    }

    /// A line of `seal`, `sign` and `prepare`.
    pub struct Line {
        pub input: String,
        pub output: Option<String>,
        pub status: Status,
        /// Null if all went well.
        pub code: Option<String>,
        pub message: Option<String>,
        /// Such as `17/2026`. Null without an output, and for a new deed that gets its number only when it is entered.
        pub number: Option<String>,
        /// Whether this run was, or may have been, charged for it.
        pub charged: bool,
        pub warnings: Vec<Notice>,
    }

    /// What the user agrees to.
    pub struct Proposal {
        pub task: Task,
        /// None if no card is needed.
        pub card_holder: Option<String>,
        /// How often a signing service will ask for her approval.
        pub approvals: usize,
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
        /// The kind of the Verbal page that is added.
        pub verbal: Option<VerbalKind>,
        /// What sets its text apart: another language, a wording of its own, and the values in it.
        pub wording: Vec<String>,
        pub title: Option<String>,
        /// Such as `17/2026`; none if it gets one only when it is entered.
        pub number: Option<String>,
        pub warnings: Vec<Notice>,
    }

    pub struct PinRequest {
        #[serde(flatten)]
        pub question: PinQuestion,
        /// Such as that this is the last attempt.
        pub warning: Option<Notice>,
    }

    pub struct Summary {
        /// Sealed, signed or prepared.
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
        match self {
            Self::Sealed => "status-sealed",
            Self::Signed => "status-signed",
            Self::Prepared => "status-prepared",
            Self::Skipped => "status-skipped",
            Self::Refused => "status-refused",
            Self::Failed => "status-failed",
            Self::Uncertain => "status-uncertain",
        }
    }
}

impl Summary {
    pub(crate) fn new(lines: &[Line], stopped: Option<Notice>) -> Self {
        let count = |status: Status| lines.iter().filter(|line| line.status == status).count();
        Self {
            done: count(Status::Sealed) + count(Status::Signed) + count(Status::Prepared),
            skipped: count(Status::Skipped),
            refused: count(Status::Refused),
            failed: count(Status::Failed),
            uncertain: count(Status::Uncertain),
            fee_chf: lines.iter().filter(|line| line.charged).count() * FEE_CHF,
            stopped,
        }
    }
}

impl Asking<'_> {
    /// Shows a note that belongs to no one deed.
    pub fn tell(&self, problem: &Problem) {
        self.operator.event(Event::Notice { notice: self.language.say(problem) });
    }
}

impl Holder for Asking<'_> {
    fn pin(&self, question: PinQuestion, warning: Option<Problem>) -> PinAnswer {
        self.operator.pin(&PinRequest { question, warning: warning.map(|warning| self.language.say(&warning)) })
    }

    fn waiting(&self, reason: Problem) {
        self.operator.event(Event::Waiting { notice: self.language.say(&reason) });
    }

    fn approving(&self, Approval { reason, seconds, url }: Approval) {
        self.operator.event(Event::Approval { notice: self.language.say(&reason), seconds, url });
    }

    fn resumed(&self) {
        self.operator.event(Event::Resumed);
    }

    fn note(&self, note: Problem) {
        self.tell(&note);
    }
}
