use crate::caa;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    #[error("{0}")]
    Setup(String),
    #[error("cannot look up {host}: {detail}")]
    Dns { host: String, detail: String },
    #[error("cannot connect to {host}: {detail}")]
    Connect { host: String, detail: String },
    #[error("the certificate of {host} is not acceptable: {detail}")]
    Tls { host: String, detail: String },
    #[error("the certificate of {host} is made out to {found}")]
    CommonName { host: String, found: String },
    #[error(transparent)]
    Caa(Box<caa::Refusal>),
    #[error("{host} is on this machine or a private network")]
    PrivateAddress { host: String },
    #[error("{host} did not answer in time")]
    Timeout { host: String },
    #[error("the connection to {host} broke: {detail}")]
    Interrupted { host: String, detail: String },
    #[error("the answer of {host} is larger than {limit} bytes")]
    TooLarge { host: String, limit: usize },
    #[error("{host} redirects to {target}")]
    Redirect { host: String, target: String },
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// False only if no byte of the request can have left this machine.
    pub fn may_have_been_sent(&self) -> bool {
        matches!(self, Self::Timeout { .. } | Self::Interrupted { .. } | Self::TooLarge { .. } | Self::Redirect { .. })
    }

    /// Whether the same call may well work a moment later.
    pub fn is_transient(&self) -> bool {
        matches!(self, Self::Connect { .. } | Self::Timeout { .. } | Self::Interrupted { .. })
    }

    /// Whether the server has ended the handshake over the client's certificate. TLS 1.3 says so only after the request.
    pub fn is_refused_certificate(&self) -> bool {
        let (Self::Tls { detail, .. } | Self::Interrupted { detail, .. }) = self else { return false };
        let alert = detail.strip_prefix("received fatal alert: ").unwrap_or_default();
        alert.contains("Certificate") || ["UnknownCA", "AccessDenied", "DecryptError"].contains(&alert)
    }

    pub(crate) fn is_of_look_up(&self) -> bool {
        match self {
            Self::Caa(refusal) => matches!(refusal.cause, caa::Cause::Lookup(_)),
            other => matches!(other, Self::Dns { .. }),
        }
    }

    pub(crate) fn from_reqwest(error: &reqwest::Error, host: &str) -> Self {
        let (host, mut detail, mut is_tls) = (host.to_owned(), String::new(), false);
        let mut next: Option<&(dyn std::error::Error + 'static)> = Some(error);
        while let Some(cause) = next {
            // Our resolver's and our verifier's own errors come back wrapped.
            if let Some(own) = cause.downcast_ref::<Self>() {
                return own.clone();
            }
            detail = cause.to_string();
            is_tls |= cause.is::<rustls::Error>();
            next = match (cause.downcast_ref::<std::io::Error>(), cause.downcast_ref::<rustls::Error>()) {
                (Some(io), _) => io.get_ref().map(|inner| inner as _),
                (_, Some(rustls::Error::InvalidCertificate(rustls::CertificateError::Other(other)))) => Some(&*other.0),
                _ => cause.source(),
            };
        }
        match (error.is_connect() || error.is_builder(), is_tls) {
            (true, true) => Self::Tls { host, detail },
            (true, false) => Self::Connect { host, detail },
            _ if error.is_timeout() => Self::Timeout { host },
            _ => Self::Interrupted { host, detail },
        }
    }
}
