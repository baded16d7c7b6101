//! Turns an office document's fields into the text that they last showed.
//!
//! LibreOffice would compute them anew: it dates a letter today, and gets Word's conditions and references wrong.

use std::collections::BTreeSet;
use std::io::{self, Cursor, Read, Write};

use memchr::memmem;
use petschaft_pdf::limits;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

/// A document without such fields.
pub struct Frozen {
    pub bytes: Vec<u8>,
    /// The variants of the message `convert-office` for what else it holds.
    pub remarks: BTreeSet<&'static str>,
}

/// One of Word's fields while it is read. The numbers are those of tags.
struct Field {
    begin: usize,
    /// Where its result begins.
    separate: Option<usize>,
    instruction: String,
}

/// Word's fields that follow the layout, or that show more than a text.
const LIVE: &str = "PAGE NUMPAGES SECTIONPAGES PAGEREF TOC HYPERLINK FORMTEXT FORMCHECKBOX FORMDROPDOWN SYMBOL EQ";
/// OpenDocument's fields that depend on the day, the file, the user or a database.
const CHANGING: &str = "date time file-name template-name author-name author-initials print-date print-time printed-by \
    modification-date modification-time creator conditional-text database-display database-name sender-firstname \
    sender-lastname sender-initials sender-title sender-position sender-email sender-company sender-street sender-city \
    sender-postal-code sender-country sender-state-or-province sender-phone-private sender-phone-work sender-fax";
/// What shows in a part's XML that the document has tracked changes, comments, or content from other files.
const SIGNS: [(&str, &str); 9] = [
    ("<w:ins ", "changes"),
    ("<w:del ", "changes"),
    ("<text:changed-region", "changes"),
    ("<w:commentReference", "comments"),
    ("<office:annotation", "comments"),
    ("r:link=", "links"),
    ("<text:section-source", "links"),
    ("<draw:image xlink:href=\"../", "links"),
    ("<draw:image xlink:href=\"http", "links"),
];

/// Of a DOCX or OpenDocument file.
pub fn archive(bytes: &[u8]) -> io::Result<Frozen> {
    let (mut old, mut new) = (ZipArchive::new(Cursor::new(bytes))?, ZipWriter::new(Cursor::new(Vec::new())));
    let (mut remarks, mut room) = (BTreeSet::new(), limits::STREAM_BYTES as u64);
    for index in 0..old.len() {
        let name = old.name_for_index(index).unwrap_or_default().to_owned();
        let is_word = name.starts_with("word/") && name.ends_with(".xml");
        if !is_word && !matches!(name.as_str(), "content.xml" | "styles.xml") {
            new.raw_copy_file(old.by_index_raw(index)?)?;
            continue;
        }
        let mut xml = String::new();
        room -= old.by_index(index)?.take(room).read_to_string(&mut xml)? as u64;
        if room == 0 {
            return Err(io::Error::other(format!("XML > {} bytes", limits::STREAM_BYTES)));
        }
        remarks.extend(SIGNS.iter().filter(|(sign, _)| xml.contains(sign)).map(|(_, remark)| *remark));
        new.start_file(name, SimpleFileOptions::DEFAULT.compression_method(CompressionMethod::Stored))?;
        new.write_all(if is_word { word(&xml) } else { open_document(&xml) }.as_bytes())?;
    }
    Ok(Frozen { bytes: new.finish()?.into_inner(), remarks })
}

/// The first field in a DOC or RTF file that would change. These formats are not rewritten.
pub fn changing_field(bytes: &[u8]) -> Option<&'static str> {
    const KINDS: [&str; 10] =
        ["DATE", "TIME", "IF", "FILENAME", "REF", "USERNAME", "PRINTDATE", "SAVEDATE", "DOCPROPERTY", "MERGEFIELD"];
    let starts = memmem::find_iter(bytes, br"\fldinst").chain(memchr::memchr_iter(0x13, bytes));
    let kind_at = |start: usize| {
        // The text may be UTF-16, and RTF's formatting may precede the instruction.
        let head: String =
            bytes[start..].iter().take(400).filter(|byte| **byte != 0).map(|byte| char::from(*byte)).collect();
        let mut words = head.split(['{', '}', ' ', '\r', '\n', '\u{13}', '\u{14}']);
        let first = words.find(|word| !word.is_empty() && !word.starts_with('\\'))?;
        KINDS.into_iter().find(|kind| *kind == first)
    };
    starts.into_iter().find_map(kind_at)
}

/// Each piece is a tag with the text that follows it, less its `<`.
fn word(xml: &str) -> String {
    let mut pieces: Vec<String> = xml.split('<').map(str::to_owned).collect();
    let (mut open, mut simple) = (Vec::<Field>::new(), Vec::new());
    for index in 0..pieces.len() {
        let piece = pieces[index].clone();
        let (tag, text) = piece.split_once('>').unwrap_or((&piece, ""));
        match (name_of(tag), attribute(tag, "w:fldCharType")) {
            ("w:fldChar", "begin") => open.push(Field { begin: index, separate: None, instruction: String::new() }),
            ("w:fldChar", "separate") => {
                if let Some(field) = open.last_mut() {
                    field.separate = Some(index);
                }
            }
            ("w:fldChar", "end") => {
                if let Some(Field { begin, separate: Some(separate), .. }) =
                    open.pop().filter(|field| !is_live(&field.instruction))
                {
                    for at in (begin..=separate).chain([index]) {
                        pieces[at] = silenced(&pieces[at]);
                    }
                }
            }
            ("w:instrText", _) => {
                // A condition on the page's number is as live as that.
                for field in open.iter_mut().rev().take(limits::NESTING).filter(|field| field.separate.is_none()) {
                    field.instruction += text;
                }
            }
            ("w:fldSimple", _) if !tag.ends_with('/') => simple.push((index, is_live(attribute(tag, "w:instr")))),
            ("/w:fldSimple", _) => {
                if let Some((start, false)) = simple.pop() {
                    (pieces[start], pieces[index]) = (COMMENT.into(), COMMENT.into());
                }
            }
            _ => {}
        }
    }
    pieces.join("<")
}

/// Stands in for a tag that is taken out.
const COMMENT: &str = "!---->";

fn is_live(instruction: &str) -> bool {
    let mut words =
        instruction.split(|sign: char| !sign.is_ascii_alphabetic()).filter(|word| !word.is_empty()).peekable();
    let first = words.peek().map(|word| word.to_ascii_uppercase()).unwrap_or_default();
    LIVE.split(' ').any(|live| live == first) || (first == "IF" && words.any(|word| word == "PAGE"))
}

/// A piece of a field's instruction, without its text and its effect.
fn silenced(piece: &str) -> String {
    let tag = piece.split_once('>').map_or(piece, |(tag, _)| tag);
    match name_of(tag) {
        "w:fldChar" if tag.ends_with('/') => COMMENT.into(),
        "w:fldChar" => "w:fldChar>".into(),
        "w:instrText" | "w:t" => format!("{tag}>"),
        _ => piece.into(),
    }
}

fn open_document(xml: &str) -> String {
    let is_changing = |tag: &str| {
        let name = name_of(tag).trim_start_matches('/').strip_prefix("text:");
        name.is_some_and(|name| CHANGING.split(' ').any(|one| one == name))
    };
    let mut pieces = xml.split('<');
    let mut frozen = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.split_once('>').filter(|(tag, _)| is_changing(tag)) {
            Some((_, text)) => frozen += text,
            None => frozen.extend(["<", piece]),
        }
    }
    frozen
}

fn name_of(tag: &str) -> &str {
    tag.split_ascii_whitespace().next().unwrap_or_default().trim_end_matches('/')
}

fn attribute<'t>(tag: &'t str, name: &str) -> &'t str {
    let value = tag.split_once(name).and_then(|(_, rest)| rest.strip_prefix('=')).unwrap_or_default();
    value.chars().next().and_then(|quote| value.split(quote).nth(1)).unwrap_or_default()
}
