use std::time::Duration;

use petschaft_net::Response;

use crate::json;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Network(#[from] petschaft_net::Error),
    /// An error in the form of Annex 3 §9.6.
    #[error("error {code} (HTTP {status}): {description}")]
    Service { status: u16, code: u64, description: String, retry_after: Option<Duration> },
    /// Any other answer that is no success, such as a proxy's page.
    #[error("HTTP {status}: {excerpt}")]
    Status { status: u16, excerpt: String, retry_after: Option<Duration> },
    /// A success that does not hold what the annex says.
    #[error("{0}")]
    Answer(String),
    /// The same, where it is UPReg's JSON all right.
    #[error("{0}")]
    Form(String),
    /// Something else than UPReg has answered the ping.
    #[error("{0}")]
    Elsewhere(String),
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// The session is over, and new transactions are needed.
    pub fn is_expiry(&self) -> bool {
        matches!(self, Self::Service { code: 31 | 32, .. } | Self::Status { status: 408, .. })
    }

    /// The transaction is at another step, as after a call whose answer was lost.
    pub fn is_wrong_state(&self) -> bool {
        matches!(self, Self::Service { code: 24, .. })
    }

    pub fn is_too_many(&self) -> bool {
        self.status() == Some(429)
    }

    /// Whether the same call may well work a moment later.
    pub fn is_transient(&self) -> bool {
        matches!(self, Self::Network(error) if error.is_transient())
            || self.status().is_some_and(|status| status >= 500)
    }

    /// False only if the server certainly did not carry the request out: it was not sent, or was turned down.
    ///
    /// UPReg turns a request down in the form of §9.6. Any other page may be a filter's, in place of the real answer,
    /// unless its status says by itself that the request was not taken up.
    pub fn may_have_been_processed(&self) -> bool {
        match self {
            Self::Network(error) => error.may_have_been_sent(),
            Self::Service { status: 400..500, .. } | Self::Status { status: 408 | 429, .. } => false,
            _ => true,
        }
    }

    pub fn retry_after(&self) -> Option<Duration> {
        let (Self::Service { retry_after, .. } | Self::Status { retry_after, .. }) = self else { return None };
        *retry_after
    }

    pub fn status(&self) -> Option<u16> {
        let (Self::Service { status, .. } | Self::Status { status, .. }) = self else { return None };
        Some(*status)
    }

    pub(crate) fn from_response(response: &Response) -> Self {
        let (status, retry_after) = (response.status, response.retry_after());
        let body = json::parse(&response.body).unwrap_or_default();
        match json::number(&body["error-code"]) {
            Some(code) => {
                let description = json::text(&body["description"]).unwrap_or_default().chars().take(300).collect();
                Self::Service { status, code: code as u64, description, retry_after }
            }
            None => Self::Status { status, excerpt: response.excerpt(), retry_after },
        }
    }
}
