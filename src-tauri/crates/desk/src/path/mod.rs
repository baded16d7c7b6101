//! The path of a deed: check → (Verbal page) → sign → stamp → seal.
//!
//! Each step takes the type that the step before it gives, so a wrong order does not compile.

mod check;
mod mend;
mod notary;
mod preview;
mod seal;
mod sign;
mod verbal;

pub use check::CheckLine;
pub use preview::{Area, PageView, Preview, PreviewView};
pub use verbal::{VerbalKind, VerbalOptions};

pub(crate) use self::check::{Checked, Inspection, Inspector};
pub(crate) use self::mend::{forget_mended, mended_path, purge_mended};
pub(crate) use self::seal::{Application, Stamped, Stamps};
pub(crate) use self::sign::{Carded, Signed};

views! {
    #[derive(Copy, Eq)]
    #[serde(rename_all = "lowercase")]
    pub enum Task {
        /// The notary's signature alone, on any PDF.
        Sign,
        Seal,
    }

    /// How an input becomes the bytes that the notary signs.
    #[derive(Default)]
    pub struct Shaping {
        /// Take the last signature as the notary's, and never sign.
        pub presigned: bool,
        /// Cut off validation data that follows the notary's signature.
        pub drop_later_revisions: bool,
        /// Rebuild a broken cross-reference in a copy.
        pub repair: bool,
        /// Make a PDF/A copy of what is not PDF/A.
        pub convert: bool,
        pub verbal: Option<VerbalOptions>,
        /// Show the notary's signature, even if the settings do not say so.
        pub visible: bool,
    }
}
