#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Sqlite(#[from] rusqlite::Error),
    #[error(transparent)]
    Io(#[from] std::io::Error),
    #[error("the database has version {0}, which a later Petschaft wrote")]
    Newer(usize),
    #[error("{0}")]
    Damaged(String),
    #[error("the year {0} is closed")]
    YearClosed(i16),
    /// With the number and name of each open deed.
    #[error("the year {0} has open deeds")]
    YearOpen(i16, Vec<String>),
    #[error("another deed has the number {1}/{0}")]
    NumberTaken(i16, u32),
    #[error("the register is not empty")]
    NotEmpty,
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// Whether what was to be stored does not fit what is stored.
    pub(crate) fn is_contradiction(&self) -> bool {
        match self {
            Self::Sqlite(error) => error.sqlite_error_code() == Some(rusqlite::ErrorCode::ConstraintViolation),
            other => matches!(other, Self::Damaged(_)),
        }
    }

    /// Whether another connection holds the database.
    pub fn is_busy(&self) -> bool {
        matches!(self, Self::Sqlite(error) if error.sqlite_error_code() == Some(rusqlite::ErrorCode::DatabaseBusy))
    }

    pub fn is_disk_full(&self) -> bool {
        matches!(self, Self::Sqlite(error) if error.sqlite_error_code() == Some(rusqlite::ErrorCode::DiskFull))
    }
}
