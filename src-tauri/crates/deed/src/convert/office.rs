//! Has LibreOffice export a Word or OpenDocument file, in a profile of its own that runs no macro and follows no link.

use std::collections::HashSet;
use std::path::Path;
use std::sync::Arc;

use memchr::memmem;
use petschaft_common::{Bytes, Code, Problem, Result, program};
use petschaft_pdf::{Renderer, runs_leftward};
use unicode_normalization::UnicodeNormalization;
use url::Url;

use super::freeze::{self, Frozen, Unfit};
use super::short;

/// A kind of office document.
pub struct Office {
    extension: &'static str,
    /// Naming the filter keeps LibreOffice from reading a damaged file as plain text.
    filter: &'static str,
    /// The part of LibreOffice that exports it.
    module: &'static str,
}

/// By the end of the media type with which such a file begins.
const OPEN_DOCUMENTS: [(&str, Office); 4] = [
    ("text", Office { extension: "odt", filter: "writer8", module: "writer" }),
    ("spreadsheet", Office { extension: "ods", filter: "calc8", module: "calc" }),
    ("presentation", Office { extension: "odp", filter: "impress8", module: "impress" }),
    ("graphics", Office { extension: "odg", filter: "draw8", module: "draw" }),
];

/// Each is a path below `org.openoffice`, a name and a value.
const SETTINGS: [(&str, &str, &str); 17] = [
    ("Office.Common/Security/Scripting", "DisableMacrosExecution", "true"),
    ("Office.Common/Security/Scripting", "MacroSecurityLevel", "3"),
    ("Office.Common/Security/Scripting", "DisableActiveContent", "true"),
    ("Office.Common/Security/Scripting", "BlockUntrustedRefererLinks", "true"),
    // Links are never updated.
    ("Office.Writer/Content/Update", "Link", "0"),
    ("Office.Calc/Content/Update", "Link", "1"),
    // Whatever is asked for all the same goes to a port on this computer where nothing listens.
    ("Inet/Settings", "ooInetProxyType", "2"),
    ("Inet/Settings", "ooInetHTTPProxyName", "127.0.0.1"),
    ("Inet/Settings", "ooInetHTTPProxyPort", "9"),
    ("Inet/Settings", "ooInetHTTPSProxyName", "127.0.0.1"),
    ("Inet/Settings", "ooInetHTTPSProxyPort", "9"),
    // Pictures stay as they are, fields become text, and tags are kept.
    ("Office.Common/Filter/PDF/Export", "ReduceImageResolution", "false"),
    ("Office.Common/Filter/PDF/Export", "UseLosslessCompression", "true"),
    ("Office.Common/Filter/PDF/Export", "ExportFormFields", "false"),
    ("Office.Common/Filter/PDF/Export", "UseTaggedPDF", "true"),
    ("Office.Common/Filter/PDF/Export", "EmbedStandardFonts", "true"),
    ("Office.Common/Filter/PDF/Export", "IsSkipEmptyPages", "false"),
];

impl Office {
    /// By the file's content. A ZIP archive names its members in plain text.
    pub fn of(bytes: &[u8]) -> Option<Self> {
        let writer = |extension, filter| Some(Self { extension, filter, module: "writer" });
        match bytes {
            [b'P', b'K', 3, 4, ..] if has(bytes, "word/document") => writer("docx", "MS Word 2007 XML"),
            [b'P', b'K', 3, 4, ..] => {
                let is_it = |kind: &str| has(&bytes[..bytes.len().min(200)], &format!("vnd.oasis.opendocument.{kind}"));
                OPEN_DOCUMENTS.into_iter().find(|(kind, _)| is_it(kind)).map(|(_, office)| office)
            }
            [0xd0, 0xcf, 0x11, 0xe0, ..] if has_wide(bytes, "WordDocument") => writer("doc", "MS Word 97"),
            _ if bytes.starts_with(b"{\\rtf") => writer("rtf", "Rich Text Format"),
            _ => None,
        }
    }

    /// The document as LibreOffice is to get it.
    pub fn frozen(&self, bytes: &[u8]) -> Result<Frozen> {
        if has(bytes, "_xmlsignatures/")
            || has(bytes, "META-INF/documentsignatures.xml")
            || has_wide(bytes, "_xmlsignatures")
        {
            return Err(Code::ConvertSigned.into());
        }
        let frozen = match self.extension {
            "doc" | "rtf" => match freeze::changing_field(bytes) {
                Some(field) => Err(Unfit::Field(field.into())),
                None => Ok(Frozen { bytes: bytes.to_vec(), remarks: Default::default(), texts: Vec::new() }),
            },
            _ => freeze::archive(bytes),
        };
        frozen.map_err(|unfit| match unfit {
            Unfit::Field(kind) => Code::ConvertFailed.detail(kind).with("kind", "fields"),
            other => failed(other),
        })
    }

    pub fn export(&self, bytes: &[u8], libreoffice: &Path, work: &Path) -> Result<Vec<u8>> {
        let name = format!("in.{}", self.extension);
        let scratch = program::scratch(work, &[(&name, bytes)])?;
        let profile = std::path::absolute(scratch.path().join("profile")).map_err(failed)?;
        std::fs::create_dir_all(profile.join("user")).map_err(failed)?;
        std::fs::write(profile.join("user").join("registrymodifications.xcu"), settings()).map_err(failed)?;
        let address = Url::from_file_path(&profile).map_err(|()| failed(profile.display()))?;
        let (profile, filter) = (format!("-env:UserInstallation={address}"), format!("--infilter={}", self.filter));
        let target = format!("pdf:{}_pdf_Export", self.module);
        let arguments =
            [&profile, "--headless", "--norestore", "--nolockcheck", &filter, "--convert-to", &target, &name];
        let finished = program::run(libreoffice, scratch.path(), &arguments).map_err(failed)?;
        let pdf = Bytes::read(&scratch.path().join("in.pdf")).ok().filter(|_| finished.succeeded);
        pdf.map(Bytes::into_vec).ok_or_else(|| failed(finished.output.lines().last().unwrap_or_default()))
    }
}

/// The first words of `texts`, which are XML, that are nowhere in the exported `pdf`. Short ones may be page numbers.
pub fn missing_words(texts: &[String], pdf: &[u8]) -> Result<Vec<String>> {
    let plain = |text: &str| text.nfkc().filter(|sign| sign.is_alphanumeric()).collect::<String>().to_uppercase();
    let (renderer, mut shown) = (Renderer::new(Arc::new(pdf.to_vec()))?, String::new());
    for index in 0..renderer.pages().len() {
        shown += &plain(&renderer.texts(index)?.into_iter().flatten().collect::<String>());
    }
    let pieces = texts.iter().flat_map(|text| text.split('&').enumerate());
    let pieces =
        pieces.map(|(index, piece)| piece.split_once(';').filter(|_| index > 0).map_or(piece, |(_, rest)| rest));
    let words = pieces.flat_map(|piece| piece.split(|sign: char| !sign.is_alphanumeric() || runs_leftward(sign)));
    let mut seen = HashSet::new();
    let missing = words.filter(|word| word.chars().count() > 3 && seen.insert(*word) && !shown.contains(&plain(word)));
    Ok(missing.take(10).map(short).collect())
}

fn settings() -> String {
    let item = |(path, name, value): (&str, &str, &str)| {
        format!(
            r#"<item oor:path="/org.openoffice.{path}"><prop oor:name="{name}" oor:op="fuse"><value>{value}</value></prop></item>"#
        )
    };
    let items = SETTINGS.map(item).join("\n");
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?><oor:items xmlns:oor="http://openoffice.org/2001/registry">{items}</oor:items>"#
    )
}

fn has(bytes: &[u8], text: &str) -> bool {
    memmem::find(bytes, text.as_bytes()).is_some()
}

/// The same in UTF-16, as an old Word file names its parts.
fn has_wide(bytes: &[u8], text: &str) -> bool {
    memmem::find(bytes, &text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>()).is_some()
}

fn failed(why: impl ToString) -> Problem {
    Code::ConvertFailed.detail(why.to_string().chars().take(200).collect::<String>()).with("kind", "office")
}
