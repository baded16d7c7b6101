-- The log is the register's one source: `entries`, `renewals` and `closed_years` repeat it for look-up.
CREATE TABLE log (
    sequence INTEGER PRIMARY KEY,
    record TEXT NOT NULL,            -- JSON
    hash TEXT NOT NULL               -- SHA-256 of the hash before it, in hex, and the record
) STRICT;

CREATE TABLE entries (
    id INTEGER PRIMARY KEY REFERENCES log,
    year INTEGER NOT NULL,
    number INTEGER NOT NULL,
    version INTEGER NOT NULL,
    day TEXT NOT NULL,               -- of sealing, as YYYY-MM-DD
    sha256 TEXT NOT NULL,
    UNIQUE (year, number, version)
) STRICT;

CREATE TABLE renewals (id INTEGER PRIMARY KEY REFERENCES log) STRICT;
CREATE TABLE closed_years (year INTEGER PRIMARY KEY) STRICT;

-- Certificates, OCSP answers, CRLs and timestamp tokens.
CREATE TABLE evidence (sha256 TEXT PRIMARY KEY, bytes BLOB NOT NULL) STRICT;

-- Each entry's words, folded, with a space on either side.
CREATE VIRTUAL TABLE search USING fts5 (words, tokenize = 'trigram case_sensitive 1');

CREATE INDEX entries_by_day ON entries (day);
CREATE INDEX entries_by_hash ON entries (sha256);

CREATE TRIGGER log_is_kept BEFORE DELETE ON log BEGIN SELECT raise(ABORT, 'the log is never deleted'); END;
CREATE TRIGGER log_is_fixed BEFORE UPDATE ON log BEGIN SELECT raise(ABORT, 'the log is never edited'); END;
