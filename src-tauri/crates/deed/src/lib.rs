//! The steps of one deed: check → prepare → sign → stamp → seal.
//!
//! Each step takes the type that the step before it gives, so a wrong order does not compile. None of them knows of
//! the journal: the `batch` crate takes a deed along them.
#![forbid(unsafe_code)]

mod advice;
mod archival;
mod check;
mod comparison;
mod convert;
mod mend;
mod notary;
mod page_number;
mod particulars;
mod place;
mod preview;
mod questions;
mod recognise;
mod seal;
mod sign;
mod spot;
mod stamp;
mod style;
mod templates;
mod verapdf;
mod verbal;
mod visible;

use std::collections::BTreeMap;

use petschaft_common::{Language, views};

pub use advice::Mend;
pub use check::{CheckLine, CheckProblem, Checked, Inspection, Inspector};
pub use mend::Mender;
pub use notary::cut_off;
pub use page_number::PageNumber;
pub use particulars::{Particulars, Provenance, Source};
pub use place::Clearing;
pub use preview::{Area, PageView, Preview, PreviewView};
pub use questions::Question;
pub use recognise::{Glance, Proof};
pub use seal::{Sealed, Stamped};
pub use sign::{Blank, Carded, Signed, Unsigned, filling, last_contents};
pub use stamp::{Application, Reading, Stamper};
pub use style::{Stationery, Style};
pub use templates::{TemplateView, Templates};
pub use verapdf::VeraPdf;
pub use verbal::Lettering;
pub use visible::Look;

views! {
    #[derive(Copy, Eq)]
    #[serde(rename_all = "lowercase")]
    pub enum Task {
        /// What would be signed, and no signature.
        Prepare,
        /// The notary's signature alone, on any PDF.
        Sign,
        Seal,
    }

    /// How an input becomes the bytes that the notary signs.
    #[derive(Default, Eq, Hash)]
    pub struct Shaping {
        /// Take the last signature as the notary's, and never sign.
        pub presigned: bool,
        /// Cut off validation data that follows the notary's signature.
        pub drop_later_revisions: bool,
        /// Rebuild a broken cross-reference in a copy.
        pub repair: bool,
        /// Make a PDF/A copy of what is not PDF/A.
        pub convert: bool,
        /// Compress a scan's pictures anew, in a copy.
        #[serde(default)]
        pub shrink: bool,
        pub verbal: Option<VerbalOptions>,
        /// Show the notary's signature, even if the settings do not say so.
        pub visible: bool,
        /// Do not show it, even if they do.
        #[serde(default)]
        pub invisible: bool,
        /// Let the confirmation be placed over ink.
        #[serde(default)]
        pub cover: bool,
    }

    /// EÖBV Art. 11–16.
    #[derive(Copy, Eq, Hash)]
    #[serde(rename_all = "kebab-case")]
    pub enum VerbalKind { DeedCopy, RegisterExtract, PaperCopy, ElectronicCopy, HandwrittenSignature, ElectronicSignature }

    #[derive(Eq, Hash)]
    pub struct VerbalOptions {
        pub kind: VerbalKind,
        /// The user's language if absent.
        pub language: Option<Language>,
        /// `notary.place` if absent.
        pub place: Option<String>,
        /// Where the batch's run of numbers starts; at the book's next if absent.
        pub first_number: Option<u32>,
        /// Add the page even to a file that holds signatures.
        pub on_signed: bool,
        /// The wording for this deed alone, in place of the kind's template.
        #[serde(default)]
        pub template: Option<String>,
        /// What the template asks for, by name.
        #[serde(default)]
        pub values: BTreeMap<String, String>,
    }
}

impl Task {
    /// The word for its result: in a line's status, and at the end of an output's name.
    pub fn result(self) -> &'static str {
        match self {
            Self::Prepare => "prepared",
            Self::Sign => "signed",
            Self::Seal => "sealed",
        }
    }
}

impl VerbalOptions {
    /// What sets this page apart from others of its kind, for a reader of `language`.
    pub fn particulars(&self, language: Language) -> Vec<String> {
        let other = self.language.filter(|own| *own != language).map(|own| own.tag().to_uppercase());
        let own = self.template.as_ref().map(|_| language.word("verbal-own-wording"));
        other
            .into_iter()
            .chain(own)
            .chain(self.values.values().filter(|value| !value.trim().is_empty()).cloned())
            .collect()
    }
}

impl VerbalKind {
    pub const ALL: [Self; 6] = [
        Self::DeedCopy,
        Self::RegisterExtract,
        Self::PaperCopy,
        Self::ElectronicCopy,
        Self::HandwrittenSignature,
        Self::ElectronicSignature,
    ];

    pub fn title(self, language: Language) -> String {
        language.word(&format!("verbal-{}", self.name()))
    }

    /// As in flags, orders files and the templates' file names.
    pub fn name(self) -> &'static str {
        match self {
            Self::DeedCopy => "deed-copy",
            Self::RegisterExtract => "register-extract",
            Self::PaperCopy => "paper-copy",
            Self::ElectronicCopy => "electronic-copy",
            Self::HandwrittenSignature => "handwritten-signature",
            Self::ElectronicSignature => "electronic-signature",
        }
    }
}
