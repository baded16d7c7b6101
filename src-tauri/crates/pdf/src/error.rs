/// Why a file cannot be read or extended.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    #[error("the file is empty")]
    Empty,
    #[error("the file is not a PDF")]
    NotPdf,
    #[error("the file is an office document or a ZIP archive")]
    OfficeDocument,
    #[error("the file ends too early")]
    Truncated,
    #[error("broken cross-reference: {0}")]
    BrokenXref(String),
    #[error("{0}")]
    Malformed(String),
    #[error("the file is encrypted")]
    Encrypted,
    #[error("the file is certified against all changes")]
    Certified,
    #[error("the signature {0} locks the file")]
    Locked(String),
    #[error("the file is a portfolio")]
    Portfolio,
    #[error("the file is a dynamic XFA form")]
    DynamicForm,
    #[error("{what} > {limit}")]
    Limit { what: &'static str, limit: usize },
    #[error("unusable image: {0}")]
    Image(String),
    #[error("the font lacks the character {0:?}")]
    MissingGlyph(char),
    #[error("the text is {excess_lines} lines too long")]
    TextTooLong { excess_lines: usize },
    #[error("a signature of {needed} bytes does not fit into {capacity}")]
    SignatureTooLarge { needed: usize, capacity: usize },
}

impl Error {
    pub(crate) fn malformed(what: impl Into<String>) -> Self {
        Self::Malformed(what.into())
    }
}

pub(crate) type Result<T> = std::result::Result<T, Error>;
