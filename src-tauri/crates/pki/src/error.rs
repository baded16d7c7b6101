/// Why something could not be read, or does not hold.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    #[error("malformed {0}")]
    Malformed(&'static str),
    /// It may be right or wrong: we cannot tell.
    #[error("unsupported {0}")]
    Unsupported(String),
    #[error("the signature does not match the key")]
    BadSignature,
    #[error("the data does not match the signed digest")]
    DigestMismatch,
    #[error("the signer's certificate is missing")]
    NoCertificate,
    #[error("{0}")]
    Mismatch(&'static str),
    #[error("rejected: {0}")]
    Rejected(String),
}

pub(crate) type Result<T> = std::result::Result<T, Error>;
