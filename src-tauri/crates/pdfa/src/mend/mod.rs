//! Makes a copy that meets PDF/A-2b. Only what a rule asks for is changed; all other streams stay byte for byte.
//!
//! First comes what a viewer would supply by itself: missing appearances and fonts, and the state of layers. That is the only change that may be
//! seen. Then comes the rest, and the proof that it changed nothing.

mod annotations;
mod catalog;
mod colour;
mod content;
mod draft;
mod fonts;
mod graphics;
mod metadata;
mod shrink;

use petschaft_pdf::{Document, Error};

pub(crate) use self::annotations::{shown_appearance, shown_text};
use self::draft::{Draft, Format};
use crate::proof::{self, Completion, Content, Difference};
use crate::walk::Survey;
use crate::{Violation, check};

/// A copy that is proven.
#[derive(Debug)]
pub struct Mended {
    pub bytes: Vec<u8>,
    pub notes: Vec<Note>,
}

/// What the user should know about a copy. Pages count from 1.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Note {
    /// A font was missing. `is_alike` if the one embedded is the same, or has the same measures.
    Font {
        missing: String,
        embedded: String,
        is_alike: bool,
    },
    /// A field or a comment had no appearance, or a stale one. `change` is a field's text before and after, if it showed any.
    Drawn {
        page: usize,
        name: String,
        change: Option<(String, String)>,
    },
    /// A field shows something other than its value, as it does in the original.
    Disagrees {
        page: usize,
        name: String,
        shown: String,
        value: String,
    },
    /// An attachment had to go.
    Attachment(String),
    Lost {
        page: usize,
        what: Loss,
    },
    /// A layer that viewers switch by themselves, as for printing, now stays as it is on opening.
    Layer(String),
    Differs {
        page: usize,
        how: Difference,
    },
    /// The other converter has redrawn the file.
    Redrawn,
}

/// What PDF/A does not allow, and was taken out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Loss {
    /// A comment or a field that is not shown on the screen.
    Hidden,
    /// Sound, film or the like. Its still picture stays.
    Media,
    /// What a link or a button does when clicked.
    Action,
}

/// Why there is no copy.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Failure {
    #[error(transparent)]
    Pdf(#[from] Error),
    #[error("the font {0} is missing, and nothing can stand in for it")]
    Font(String),
    #[error("rules are still broken")]
    Rules(Vec<Violation>),
    /// The page counts from 1, and is 0 for the whole file.
    #[error("the copy differs in {what:?} on page {page}")]
    Changed { page: usize, what: Content },
}

/// Redraws a file as PDF/A, where mending is not enough. None if it cannot.
pub type OtherConverter<'a> = &'a dyn Fn(&[u8]) -> Option<Vec<u8>>;

type Result<T> = std::result::Result<T, Failure>;

/// Gives the same bytes each time, unless `other` is called on. The file must have no signatures.
pub fn mend(document: &Document, other: OtherConverter) -> Result<Mended> {
    let (mut draft, mut completion, survey) = (Draft::new(document), Completion::default(), Survey::of(document)?);
    annotations::complete(&mut draft, &mut completion)?;
    let faulty = fonts::complete(&mut draft, &survey, &mut completion)?;
    catalog::settle_layers(&mut draft);
    let completed = draft.clone();
    annotations::mend(&mut draft)?;
    catalog::mend(&mut draft)?;
    // What follows this may give a stream other data again.
    graphics::mend(&mut draft)?;
    fonts::mend(&mut draft, &faulty, &mut completion)?;
    content::mend(&mut draft, &survey)?;
    colour::mend(&mut draft, &survey)?;
    metadata::mend(&mut draft);
    document.undamaged()?;
    let mut bytes = draft.save(Format::Latest)?;
    let broken = check(&Document::parse(&bytes)?)?.violations;
    if !broken.is_empty() {
        let conforms = |copy: &Vec<u8>| {
            Document::parse(copy).and_then(|copy| check(&copy)).is_ok_and(|report| report.level().is_some())
        };
        bytes = other(&bytes).filter(conforms).ok_or(Failure::Rules(broken))?;
        draft.note(Note::Redrawn);
    }
    proven(bytes, draft, &completed, &completion)
}

/// A copy whose scanned pages are compressed anew, at the same level of PDF/A. None if no picture would gain by it.
pub fn shrink(document: &Document) -> Result<Option<Mended>> {
    let mut draft = Draft::new(document);
    if shrink::pictures(&mut draft)? == 0 {
        return Ok(None);
    }
    proven(draft.save(Format::Own)?, draft, &Draft::new(document), &Completion::default()).map(Some)
}

fn proven(bytes: Vec<u8>, draft: Draft, completed: &Draft, completion: &Completion) -> Result<Mended> {
    let differences = proof::prove(draft.document, &bytes, completion, &|| completed.save(Format::Latest))?;
    let mut notes = draft.into_notes();
    notes.extend(differences.into_iter().map(|(page, how)| Note::Differs { page, how }));
    Ok(Mended { bytes, notes })
}
