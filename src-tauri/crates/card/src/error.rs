use std::path::PathBuf;

use cryptoki::error::RvError;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    #[error("no card module is installed")]
    NoModule,
    #[error("cannot load {}: {detail}", path.display())]
    Module { path: PathBuf, detail: String },
    #[error("the card was removed")]
    Removed,
    #[error("the card has dropped the login")]
    LoggedOut,
    #[error("the card's module does not answer")]
    Hung,
    #[error("wrong PIN")]
    WrongPin,
    #[error("the PIN is locked")]
    PinLocked,
    #[error("the PIN must be changed first")]
    PinExpired,
    /// No attempt was used.
    #[error("a PIN of this length cannot be right")]
    PinLength,
    /// It may or may not have been a wrong PIN, so no second attempt is made.
    #[error("the login failed: {0}")]
    Login(String),
    #[error("cancelled on the reader")]
    Cancelled,
    #[error("the card has no key for the certificate")]
    NoKey,
    #[error("the card cannot make a signature of the kind {0}")]
    Unsupported(String),
    #[error("{0}")]
    Device(String),
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn of_login(error: cryptoki::error::Error) -> Self {
        match error {
            cryptoki::error::Error::Pkcs11(RvError::PinIncorrect | RvError::PinInvalid | RvError::PinLenRange, _) => {
                Self::WrongPin
            }
            cryptoki::error::Error::Pkcs11(RvError::PinLocked, _) => Self::PinLocked,
            cryptoki::error::Error::Pkcs11(RvError::PinExpired, _) => Self::PinExpired,
            other => match Self::from(other) {
                Self::Device(detail) => Self::Login(detail),
                known => known,
            },
        }
    }
}

impl From<cryptoki::error::Error> for Error {
    fn from(error: cryptoki::error::Error) -> Self {
        use RvError::{
            Cancel, DeviceRemoved, FunctionCanceled, SessionClosed, SessionHandleInvalid, SlotIdInvalid,
            TokenNotPresent,
        };
        match error {
            cryptoki::error::Error::Pkcs11(
                DeviceRemoved | TokenNotPresent | SessionClosed | SessionHandleInvalid | SlotIdInvalid,
                _,
            ) => Self::Removed,
            cryptoki::error::Error::Pkcs11(RvError::UserNotLoggedIn, _) => Self::LoggedOut,
            cryptoki::error::Error::Pkcs11(FunctionCanceled | Cancel, _) => Self::Cancelled,
            cryptoki::error::Error::Pkcs11(code, function) => Self::Device(format!("C_{function:?}: {code:?}")),
            other => Self::Device(other.to_string()),
        }
    }
}
