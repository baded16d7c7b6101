//! From schema 2 to 3: each row of `deeds`, with its charges and parts, becomes a dossier under the same id.

use jiff::Timestamp;
use rusqlite::{OptionalExtension, params};

use crate::books::Book;
use crate::database::Change;
use crate::dossier::{Base, Charge, Done, Dossier, Fee, Hold, Number, Progress, Signing};
use crate::error::{Error, Result};
use crate::journal::save;
use crate::numbers::Page;
use crate::parts::{Part, unpack};
use crate::terms::{Purpose, Recipe, Terms};

/// A row of `deeds`.
struct Row {
    id: i64,
    input: Vec<u8>,
    purpose: String,
    step: String,
    recipe: String,
    certificate: Vec<u8>,
    holder: String,
    base_length: u32,
    is_mended: bool,
    number: Option<(i16, u32)>,
    output: Option<(String, Vec<u8>)>,
}

pub(crate) fn make_dossiers(change: &Change) -> Result<()> {
    let mut imported = Vec::new();
    let mut dossiers = Vec::new();
    for row in rows(change)? {
        let fees = fees(change, &row)?;
        if row.purpose == "imported" {
            imported.extend(fees.into_iter().map(|fee| Dossier::of_named_charge(fee.charge)));
        } else {
            dossiers.push(dossier(change, row, fees)?);
        }
    }
    // Schema 2 could put one number on several pages. It stays with the deed that has come furthest.
    dossiers.sort_by_key(|dossier| (!dossier.terms.is_seal(), dossier.done().is_none(), dossier.fees.is_empty()));
    let mut spare_id = 1 + dossiers.iter().map(|dossier| dossier.id).max().unwrap_or(0);
    for mut dossier in dossiers {
        if dossier.terms.is_seal() {
            change.run("INSERT OR IGNORE INTO old_hosts VALUES (?)", [&dossier.terms.book.host])?;
        }
        if is_sealed_since(change, &dossier)? {
            // It is no open deed, though its entry may have got another number than its page bears.
            if let Some(number) = dossier.number.take()
                && !is_taken(change, &number)?
            {
                save(
                    change,
                    Dossier {
                        id: spare_id,
                        ..Dossier::keeping(Number { hold: Hold::Void, ..number }, &dossier.terms.name)
                    },
                )?;
                spare_id += 1;
            }
        } else if !may_keep_number(change, &dossier)? {
            dossier.number = None;
            if matches!(dossier.progress, Progress::Carded(_) | Progress::Signed(_)) {
                dossier.progress = Progress::Open;
            }
        }
        save(change, dossier)?;
    }
    for dossier in imported {
        save(change, dossier)?;
    }
    Ok(change.execute_batch("DROP TABLE old_parts; DROP TABLE charges; DROP TABLE deeds")?)
}

impl Dossier {
    /// For an uncertain call in an export of schema 2, which says neither whose it was nor for which bytes.
    pub fn of_named_charge(charge: Charge) -> Self {
        let terms = Terms {
            input: String::new(),
            name: charge.file_name.clone(),
            copy: 1,
            book: Book::default(),
            purpose: Purpose::Seal { canton: String::new(), domain: String::new() },
            verbal: None,
            recipe: Recipe::Unknown,
        };
        let fee = Fee { charge, book: Book::default(), is_delivered: false, retried_by: None, is_invoiced: None };
        Self { fees: vec![fee], ..Self::new(terms) }
    }
}

fn rows(change: &Change) -> Result<Vec<Row>> {
    let read = |row: &rusqlite::Row| {
        Ok(Row {
            id: row.get("id")?,
            input: row.get("content_hash")?,
            purpose: row.get("purpose")?,
            step: row.get("step")?,
            recipe: row.get("recipe")?,
            certificate: row.get("signer")?,
            holder: row.get("holder")?,
            base_length: row.get("base_length")?,
            is_mended: row.get("mended")?,
            number: row.get::<_, Option<i16>>("year")?.zip(row.get("number")?),
            output: row.get::<_, Option<String>>("output")?.zip(row.get("output_hash")?),
        })
    };
    Ok(change.prepare("SELECT * FROM deeds ORDER BY id")?.query_map([], read)?.collect::<rusqlite::Result<_>>()?)
}

fn fees(change: &Change, row: &Row) -> Result<Vec<Fee>> {
    let sql = "SELECT time, file_name, upreg_transaction, delivered FROM charges WHERE deed = ? ORDER BY id";
    let read = |charge: &rusqlite::Row| {
        let time = Timestamp::from_second(charge.get(0)?).unwrap_or_default();
        Ok(Fee {
            is_invoiced: None,
            charge: Charge { time, file_name: charge.get(1)?, transaction: charge.get(2)? },
            book: Book { host: String::new(), signer: row.holder.clone() },
            is_delivered: charge.get(3)?,
            retried_by: None,
        })
    };
    let mut fees: Vec<Fee> = change.prepare_cached(sql)?.query_map([row.id], read)?.collect::<rusqlite::Result<_>>()?;
    // Only `--retry-uncertain` led from one to the next.
    for fee in fees.iter_mut().rev().skip(1) {
        fee.retried_by = Some(row.id);
    }
    Ok(fees)
}

fn dossier(change: &Change, row: Row, fees: Vec<Fee>) -> Result<Dossier> {
    let mut terms = terms(&row)?;
    if terms.verbal.is_none() {
        terms.name = fees.last().map(|fee| fee.charge.file_name.clone()).unwrap_or_default();
    }
    for part in Part::OLD {
        if let Some(bytes) = old_part(change, row.id, part.name())? {
            part.pack(&bytes)?.store(change, row.id)?;
        }
    }
    let signing = Signing {
        bought: None,
        base: Base { length: row.base_length as usize, is_mended: row.is_mended, sha256: None },
        sha256: crate::sha256(&[&old_part(change, row.id, Part::Signature.name())?.unwrap_or_default()]),
        certificate: hex::encode(&row.certificate),
        timestamps: None,
    };
    let entry = old_part(change, row.id, "entry")?.and_then(|json| serde_json::from_slice(&json).ok());
    let is_entered = row.step == "done" && terms.is_seal() && entry.is_none();
    let (target, output) = row.output.unwrap_or_default();
    let progress = match row.step.as_str() {
        "carded" => Progress::Carded(signing),
        "signed" | "sent" => Progress::Signed(signing),
        "answered" | "rejected" => Progress::Answered(signing),
        "done" => Progress::Done(Done {
            sha256: hex::encode(output),
            signing: Some(signing),
            is_mended: row.is_mended,
            is_stored: true,
            entry,
        }),
        step => return Err(Error::Damaged(format!("step {step}"))),
    };
    let number = row.number.map(|(year, value)| Number {
        book: Book { host: String::new(), signer: row.holder },
        year,
        value,
        paper: terms.paper(),
        hold: if is_entered { Hold::Entered } else { Hold::Borne },
    });
    Ok(Dossier { id: row.id, target, progress, number, fees, ..Dossier::new(terms) })
}

/// The purpose was `sign` or `seal HOST CANTON DOMAIN`, and then ` KIND NAME` if there was a Verbal page.
fn terms(row: &Row) -> Result<Terms> {
    let is_seal = row.purpose.starts_with("seal ");
    let words: Vec<&str> = row.purpose.splitn(if is_seal { 6 } else { 3 }, ' ').collect();
    let (host, purpose, rest) = match words[..] {
        ["seal", host, canton, domain, ref rest @ ..] => {
            (host, Purpose::Seal { canton: canton.into(), domain: domain.into() }, rest)
        }
        ["sign", ref rest @ ..] => ("", Purpose::Sign, rest),
        _ => return Err(Error::Damaged(format!("purpose of deed {}", row.id))),
    };
    Ok(Terms {
        input: hex::encode(&row.input),
        name: rest.get(1).copied().unwrap_or_default().to_owned(),
        copy: 1,
        book: Book { host: host.to_owned(), signer: row.holder.clone() },
        purpose,
        verbal: rest.first().map(|kind| (*kind).to_owned()),
        recipe: Recipe::Digest(row.recipe.clone()),
    })
}

fn may_keep_number(change: &Change, dossier: &Dossier) -> Result<bool> {
    let Some(number) = dossier.number.as_ref().filter(|number| number.hold == Hold::Borne) else { return Ok(true) };
    let is_paid = dossier.terms.is_seal() && matches!(dossier.progress, Progress::Answered(_) | Progress::Done(_));
    let is_closed = Page::of(change, &Book::all_at(change.host), number.year).is_closed()?;
    Ok(!is_taken(change, number)? && (is_paid || !is_closed))
}

fn is_taken(change: &Change, number: &Number) -> Result<bool> {
    let book = Book::all_at(change.host);
    let page = Page::of(change, &book, number.year);
    Ok(page.is_entered(number.value)? || page.holder(number.value)?.is_some())
}

/// Whether it made a signed file that was then sealed.
fn is_sealed_since(change: &Change, dossier: &Dossier) -> Result<bool> {
    let Some(done) = dossier.done().filter(|_| !dossier.terms.is_seal()) else { return Ok(false) };
    Ok(change
        .prepare_cached("SELECT 1 FROM dossiers WHERE input = ? AND output IS NOT NULL")?
        .exists([&done.sha256])?)
}

fn old_part(change: &Change, deed: i64, name: &str) -> Result<Option<Vec<u8>>> {
    let sql = "SELECT bytes FROM old_parts WHERE deed = ? AND name = ?";
    let packed: Option<Vec<u8>> =
        change.prepare_cached(sql)?.query_row(params![deed, name], |row| row.get(0)).optional()?;
    packed.map(|packed| unpack(&packed)).transpose()
}
