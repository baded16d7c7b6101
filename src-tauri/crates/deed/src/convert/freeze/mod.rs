//! Turns an office document's fields into the text that they last showed.
//!
//! LibreOffice would compute them anew: it dates a letter today, and gets Word's conditions and references wrong.

mod open_document;
mod word;

use std::collections::{BTreeSet, HashMap};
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
    /// The pieces of its main text, which its PDF must have.
    pub texts: Vec<String>,
}

/// Why a document cannot be frozen.
#[derive(Debug, thiserror::Error)]
pub enum Unfit {
    /// A kind of field that LibreOffice would get wrong.
    #[error("{0}")]
    Field(String),
    #[error(transparent)]
    Archive(#[from] zip::result::ZipError),
    #[error(transparent)]
    Part(#[from] io::Error),
}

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
pub fn archive(bytes: &[u8]) -> Result<Frozen, Unfit> {
    let (mut old, mut new) = (ZipArchive::new(Cursor::new(bytes))?, ZipWriter::new(Cursor::new(Vec::new())));
    let parts = xml_parts(&mut old)?;
    let bookmarks = parts.values().flat_map(|xml| word::bookmarks(xml)).collect();
    let (mut remarks, mut texts) = (BTreeSet::new(), Vec::new());
    for index in 0..old.len() {
        let name = old.name_for_index(index).unwrap_or_default().to_owned();
        let Some(xml) = parts.get(&name) else {
            new.raw_copy_file(old.by_index_raw(index)?)?;
            continue;
        };
        remarks.extend(SIGNS.iter().filter(|(sign, _)| xml.contains(sign)).map(|(_, remark)| *remark));
        let frozen =
            if name.starts_with("word/") { word::frozen(xml, &bookmarks)? } else { open_document::frozen(xml) };
        if name.starts_with("word/document") {
            texts.extend(word::texts(&frozen));
        } else if name == "content.xml" && xml.contains("<office:text") {
            texts.extend(open_document::texts(&frozen));
        }
        new.start_file(name, SimpleFileOptions::DEFAULT.compression_method(CompressionMethod::Stored))?;
        new.write_all(frozen.as_bytes())?;
    }
    Ok(Frozen { bytes: new.finish()?.into_inner(), remarks, texts })
}

/// The first field in a DOC or RTF file that would change. These formats are not rewritten.
pub fn changing_field(bytes: &[u8]) -> Option<&'static str> {
    const KINDS: [&str; 12] = [
        "SET",
        "ASK",
        "DATE",
        "TIME",
        "IF",
        "FILENAME",
        "REF",
        "USERNAME",
        "PRINTDATE",
        "SAVEDATE",
        "DOCPROPERTY",
        "MERGEFIELD",
    ];
    let starts = memmem::find_iter(bytes, br"\fldinst").chain(memchr::memchr_iter(0x13, bytes));
    let kind_at = |start: usize| {
        // The text may be UTF-16, and RTF's formatting may precede the instruction.
        let head: String =
            bytes[start..].iter().take(400).filter(|byte| **byte != 0).map(|byte| char::from(*byte)).collect();
        let mut words = head.split(['{', '}', ' ', '\r', '\n', '\u{13}', '\u{14}']);
        let first = words.find(|word| !word.is_empty() && !word.starts_with('\\'))?;
        // In a DOC file the mark may be any picture's byte, so the word must stand apart.
        let first = Some(first).filter(|word| word.len() > 3 || head.contains(&format!(" {word} ")))?;
        KINDS.into_iter().find(|kind| kind.eq_ignore_ascii_case(first))
    };
    starts.into_iter().find_map(kind_at)
}

/// The members that can hold fields, by name.
fn xml_parts(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<HashMap<String, String>, Unfit> {
    let (mut parts, mut room) = (HashMap::new(), limits::STREAM_BYTES as u64);
    for index in 0..archive.len() {
        let name = archive.name_for_index(index).unwrap_or_default().to_owned();
        if (name.starts_with("word/") && name.ends_with(".xml"))
            || matches!(name.as_str(), "content.xml" | "styles.xml")
        {
            let mut xml = String::new();
            room -= archive.by_index(index)?.take(room).read_to_string(&mut xml)? as u64;
            parts.insert(name, xml);
        }
        if room == 0 {
            return Err(io::Error::other(format!("XML > {} bytes", limits::STREAM_BYTES)).into());
        }
    }
    Ok(parts)
}

/// Each tag, without its brackets, and the text that follows it.
fn tags(xml: &str) -> impl Iterator<Item = (&str, &str)> {
    xml.split('<').skip(1).map(|piece| {
        let mut quote = None;
        let is_end = |sign: char| {
            quote = match quote {
                None if matches!(sign, '"' | '\'') && !piece.starts_with('!') => Some(sign),
                open if open == Some(sign) => None,
                open => open,
            };
            quote.is_none() && sign == '>'
        };
        piece.split_once(is_end).unwrap_or((piece, ""))
    })
}

fn is_among(name: &str, names: &str) -> bool {
    names.split(' ').any(|one| one == name)
}

fn name_of(tag: &str) -> &str {
    tag.split_ascii_whitespace().next().unwrap_or_default().trim_end_matches('/')
}

fn attribute<'t>(tag: &'t str, name: &str) -> &'t str {
    let value = tag.split_once(name).and_then(|(_, rest)| rest.strip_prefix('=')).unwrap_or_default();
    value.chars().next().and_then(|quote| value.split(quote).nth(1)).unwrap_or_default()
}
