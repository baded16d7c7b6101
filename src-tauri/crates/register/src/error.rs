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
    #[error("the register is not empty")]
    NotEmpty,
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub fn is_disk_full(&self) -> bool {
        matches!(self, Self::Sqlite(error) if error.sqlite_error_code() == Some(rusqlite::ErrorCode::DiskFull))
    }
}
