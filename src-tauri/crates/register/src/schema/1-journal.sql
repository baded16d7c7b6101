-- One row for each input and purpose.
CREATE TABLE deeds (
    id INTEGER PRIMARY KEY,
    content_hash BLOB NOT NULL,      -- SHA-256 of the input
    purpose TEXT NOT NULL,           -- "sign", or "seal" with the register, canton and domain
    step TEXT NOT NULL,
    recipe TEXT NOT NULL,            -- the options that shape the output
    signer BLOB NOT NULL,            -- SHA-256 of the card's certificate; empty if signed elsewhere
    holder TEXT NOT NULL,            -- the common name in the notary's certificate
    base_length INTEGER NOT NULL,    -- bytes of the input, or of its mended copy, that the parts follow
    mended INTEGER NOT NULL,
    year INTEGER,                    -- with number: what the Verbal page says
    number INTEGER,
    output TEXT,
    output_hash BLOB,
    updated INTEGER NOT NULL,        -- Unix time
    UNIQUE (content_hash, purpose)
) STRICT;

-- What was appended to the input, and the answers that belong into it, compressed with zlib.
CREATE TABLE parts (
    deed INTEGER NOT NULL REFERENCES deeds,
    name TEXT NOT NULL,
    bytes BLOB NOT NULL,
    PRIMARY KEY (deed, name)
) STRICT;

-- One row for each RT2 that may have been charged. Only a call that UPReg turned down is removed.
CREATE TABLE charges (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    deed INTEGER NOT NULL REFERENCES deeds,
    time INTEGER NOT NULL,
    file_name TEXT NOT NULL,
    upreg_transaction TEXT NOT NULL,
    delivered INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE INDEX charges_by_deed ON charges (deed);
CREATE INDEX parts_by_name ON parts (name);
CREATE INDEX deeds_by_number ON deeds (year, number);
