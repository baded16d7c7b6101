//! The receipt of a batch: what became of each deed, and the fees, as a PDF/A file for the office's records.

use std::path::Path;

use jiff::Timestamp;
use petschaft_archive::{FEE_CHF, FeeView};
use petschaft_batch::{Line, Order, Status};
use petschaft_common::{Bytes, Language, Notice, Result, files};
use petschaft_pdf::{Composition, Flavour, Paragraph};

use crate::{Desk, register};

/// One order, and its result.
#[derive(Clone)]
pub struct Item {
    pub order: Order,
    pub line: Line,
}

/// `path` must not exist yet.
pub fn write(desk: &Desk, items: &[Item], path: &Path) -> Result<()> {
    let language = desk.language;
    let mut text = vec![Paragraph::bold(language.word("receipt-title"), 17.0)];
    text.extend(desk.settings.practice.then(|| Paragraph::bold(language.word("practice-banner"), 10.0)));
    for item in items {
        text.push(plain(""));
        text.extend(account(desk, item)?);
    }
    let is_uncertain = |item: &&Item| item.line.status == Status::Uncertain;
    let paid = items.iter().filter(|item| item.line.charged && !is_uncertain(item)).count() * FEE_CHF;
    text.extend([plain(""), Paragraph::bold(format!("{}: CHF {paid}", language.word("year-fees")), 10.5)]);
    let inputs: Vec<String> =
        items.iter().filter(is_uncertain).map(|item| files::absolute(&item.order.input.path)).collect();
    let mut fees = register::fees(desk)?;
    fees.retain(|fee| inputs.contains(&fee.input));
    for (key, finding) in [("year-uncertain-fees", None), ("year-lost-fees", Some(true))] {
        let found: Vec<&FeeView> = fees.iter().filter(|fee| fee.charged == finding).collect();
        text.extend((!found.is_empty()).then(|| labelled(language, key, &format!("CHF {}", found.len() * FEE_CHF))));
        text.extend(
            found.iter().map(|fee| plain(&format!("– {} · {} · {}", fee.file_name, fee.requested, fee.transaction))),
        );
    }
    let facts = [("time", Timestamp::now().into()), ("version", env!("CARGO_PKG_VERSION").into())];
    text.extend([plain(""), Paragraph::plain(language.text("receipt-footer", &facts), 8.0)]);
    let parts = vec![text.into_iter().map(Paragraph::lossy).collect()];
    files::write_new(path, &Composition { flavour: Flavour::A2b, parts }.write()?)
}

/// Of a sealed deed, it tells what the register has, which may be more than the order said.
fn account(desk: &Desk, Item { order, line }: &Item) -> Result<Vec<Paragraph>> {
    let language = desk.language;
    let sha256 =
        line.output.as_ref().and_then(|path| Bytes::read(Path::new(path)).ok()).map(|bytes| bytes.sha256_hex());
    let entries = match desk.existing_database()?.zip(sha256.as_ref()) {
        Some((database, sha256)) => database.entries_by_hash(sha256)?,
        None => Vec::new(),
    };
    let (entry, ordered) = (entries.last(), order.description.given());
    let (title, parties) =
        entry.map_or((ordered.title, ordered.parties), |entry| (entry.title.clone(), entry.parties.clone()));
    let number = entry.map(|entry| format!("{}/{}", entry.number, entry.year)).or(line.number.clone());
    let heading: Vec<String> = number.into_iter().chain([order.input.name()]).collect();
    // Such a fee is listed at the end, as the journal has it by now.
    let is_uncertain = line.status == Status::Uncertain;
    let facts = [
        ("receipt-result", Some(language.word(line.status.key()))),
        ("column-title", title),
        ("column-parties", Some(parties.join("; "))),
        ("ui-verbal", order.shaping.verbal.as_ref().map(|verbal| verbal.kind.title(language))),
        ("column-signer", entry.map(|entry| entry.signer.clone())),
        ("column-sealed", entry.map(|entry| petschaft_common::messages::swiss_time(entry.time))),
        ("column-transaction", entry.map(|entry| entry.transaction.clone())),
        ("column-fee", (line.charged && !is_uncertain).then(|| FEE_CHF.to_string())),
        ("column-file", line.output.clone()),
        ("column-hash", sha256),
    ];
    let mut text = vec![Paragraph::bold(heading.join(" · "), 10.5)];
    for (key, fact) in facts {
        text.extend(fact.filter(|fact| !fact.is_empty()).map(|fact| labelled(language, key, &fact)));
    }
    let notes = line
        .message
        .iter()
        .filter(|_| !is_uncertain)
        .chain(Notice::told(&line.warnings).into_iter().map(|notice| &notice.message));
    text.extend(notes.map(|note| plain(&format!("– {note}"))));
    Ok(text)
}

fn labelled(language: Language, key: &str, text: &str) -> Paragraph {
    plain(&format!("{}: {text}", language.word(key)))
}

fn plain(text: &str) -> Paragraph {
    Paragraph::plain(text, 9.0)
}
