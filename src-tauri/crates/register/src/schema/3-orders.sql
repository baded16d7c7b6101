-- `migration.rs` fills the new tables from `deeds`, `charges` and `old_parts`, and drops those.
DROP INDEX parts_by_name;
ALTER TABLE parts RENAME TO old_parts;

-- One row for each order. `record` is the dossier as JSON; the other columns repeat it for look-up.
CREATE TABLE dossiers (
    id INTEGER PRIMARY KEY,
    input TEXT NOT NULL,             -- its SHA-256; or a slash and its name, if only that is known
    output TEXT,                     -- its SHA-256
    is_pending INTEGER NOT NULL,     -- done, but not entered yet
    is_uncertain INTEGER NOT NULL,   -- has a fee that gave no deed
    record TEXT NOT NULL
) STRICT;

CREATE INDEX dossiers_by_input ON dossiers (input);
CREATE INDEX dossiers_by_output ON dossiers (output) WHERE output IS NOT NULL;
CREATE INDEX pending_dossiers ON dossiers (id) WHERE is_pending;
CREATE INDEX uncertain_dossiers ON dossiers (id) WHERE is_uncertain;

-- The numbers that dossiers have, until the register has them.
CREATE TABLE numbers (
    dossier INTEGER PRIMARY KEY,
    host TEXT NOT NULL,
    signer TEXT NOT NULL,
    year INTEGER NOT NULL,
    number INTEGER NOT NULL,
    hold TEXT NOT NULL,
    paper TEXT NOT NULL
) STRICT;

CREATE INDEX numbers_by_number ON numbers (year, number);
CREATE INDEX numbers_by_paper ON numbers (paper);
CREATE INDEX numbers_by_hold ON numbers (hold, number);

-- What was appended to an input, and the answer that belongs into it, compressed with zlib.
CREATE TABLE parts (
    dossier INTEGER NOT NULL,
    name TEXT NOT NULL,
    bytes BLOB NOT NULL,
    image TEXT,                      -- with image_at: what was cut out of a stamp, and where
    image_at INTEGER,
    PRIMARY KEY (dossier, name)
) STRICT;

-- UPReg's images, each once.
CREATE TABLE images (sha256 TEXT PRIMARY KEY, bytes BLOB NOT NULL) STRICT;

CREATE TABLE books (host TEXT NOT NULL, signer TEXT NOT NULL, PRIMARY KEY (host, signer)) STRICT, WITHOUT ROWID;
-- The hosts whose deeds shared the one run of numbers that schema 2 had.
CREATE TABLE old_hosts (host TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;

-- How many bytes of the trail this database accounts for.
CREATE TABLE trail (length INTEGER NOT NULL) STRICT;
INSERT INTO trail VALUES (-1);

ALTER TABLE entries RENAME TO old_entries;
CREATE TABLE entries (
    id INTEGER PRIMARY KEY REFERENCES log,
    year INTEGER NOT NULL,
    number INTEGER NOT NULL,
    version INTEGER NOT NULL,
    day TEXT NOT NULL,               -- of sealing, as YYYY-MM-DD
    sha256 TEXT NOT NULL,
    host TEXT NOT NULL,
    signer TEXT NOT NULL,
    UNIQUE (year, number, version, host, signer)
) STRICT;
INSERT INTO entries SELECT *, '', '' FROM old_entries;
DROP TABLE old_entries;
CREATE INDEX entries_by_day ON entries (day);
CREATE INDEX entries_by_hash ON entries (sha256);
INSERT OR IGNORE INTO books
    SELECT '', record ->> '$.entry.signer' FROM log WHERE json_valid(record) AND record ->> '$.entry.signer' != '';

ALTER TABLE closed_years RENAME TO old_closed_years;
CREATE TABLE closed_years (
    year INTEGER NOT NULL,
    host TEXT NOT NULL,
    signer TEXT NOT NULL,
    PRIMARY KEY (year, host, signer)
) STRICT;
INSERT INTO closed_years SELECT year, '', '' FROM old_closed_years;
DROP TABLE old_closed_years;
