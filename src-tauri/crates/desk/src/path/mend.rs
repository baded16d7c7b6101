//! Makes mended working copies: a rebuilt cross-reference, or PDF/A through Ghostscript. Also asks veraPDF.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use petschaft_pdf::Renderer;
use petschaft_pdf::pdfa::{self, Level};
use petschaft_pki::xml::{self, Node};

use crate::{Code, Desk, Problem, Result, files, program};
use petschaft_common::Bytes;

const WORK: &str = "work";
/// The share of a page's pixels that may differ before we warn.
const SAME_PAGE: f64 = 0.0005;

/// Tells Ghostscript the output intent that PDF/A needs for RGB.
const OUTPUT_INTENT: &str = "[/_objdef {profile} /type /stream /OBJ pdfmark\n[{profile} <</N 3>> /PUT pdfmark\n\
    [{profile} (srgb.icc) (r) file /PUT pdfmark\n\
    [{Catalog} <</OutputIntents [<</Type /OutputIntent /S /GTS_PDFA1 /OutputConditionIdentifier (sRGB) \
    /DestOutputProfile {profile}>>]>> /PUT pdfmark\n";

/// The rules that veraPDF found broken, at level b and at the claimed level.
pub(super) struct VeraVerdict {
    basic: Option<String>,
    claimed: Option<String>,
}

/// Where the mended copy of the input with this hash is kept until its deed is done.
pub(crate) fn mended_path(desk: &Desk, content_hash: &[u8; 32]) -> PathBuf {
    desk.home.path().join(WORK).join(format!("{}.pdf", hex::encode(content_hash)))
}

pub(crate) fn forget_mended(desk: &Desk, content_hash: &[u8; 32]) {
    if desk.existing_database().is_ok_and(|database| {
        database.is_none_or(|database| database.is_unfinished(content_hash).is_ok_and(|open| !open))
    }) {
        let path = mended_path(desk, content_hash);
        // There is usually nothing to remove.
        let _ = (std::fs::remove_file(&path), std::fs::remove_file(path.with_extension("converted")));
    }
}

/// Removes copies that were only looked at, unless a batch is running.
pub(crate) fn purge_mended(desk: &Desk, older_than: Duration) {
    let Ok(entries) = desk.home.path().join(WORK).read_dir() else { return };
    let Ok(Some(_no_batch)) = desk.home.try_lock() else { return };
    for path in entries.flatten().map(|entry| entry.path()) {
        let age = path
            .metadata()
            .and_then(|metadata| metadata.modified())
            .ok()
            .and_then(|time| time.elapsed().ok())
            .unwrap_or_default();
        let hash = path.file_stem().and_then(|stem| hex::decode(stem.as_encoded_bytes()).ok()?.try_into().ok());
        match hash {
            Some(hash) if age >= older_than => forget_mended(desk, &hash),
            // A scratch folder that a crash left behind.
            None if age > Duration::from_secs(3600) => drop(std::fs::remove_dir_all(&path)),
            _ => {}
        }
    }
}

/// Without `allowed`, only says whether the file could be repaired.
pub(super) fn repair(
    desk: &Desk,
    content_hash: &[u8; 32],
    bytes: &[u8],
    detail: String,
    allowed: bool,
) -> Result<Bytes> {
    let repaired = match petschaft_pdf::repair(bytes) {
        Ok(Some(repaired)) if allowed => repaired,
        Ok(Some(_)) => return Err(Code::PdfBrokenXref.detail(detail)),
        Ok(None) => return Err(Code::PdfBrokenSigned.detail(detail)),
        Err(encrypted @ petschaft_pdf::Error::Encrypted) => return Err(encrypted.into()),
        Err(_) => return Err(Code::PdfDamaged.detail(detail)),
    };
    desk.home.folder(WORK)?;
    let path = mended_path(desk, content_hash);
    if !path.with_extension("converted").exists() {
        files::replace(&path, &repaired)?;
    }
    Bytes::read(&path)
}

/// Ghostscript writes another file each time, so the first copy is kept: what was shown is what is signed.
pub(super) fn convert(
    desk: &Desk,
    content_hash: &[u8; 32],
    original: &[u8],
    notes: &mut Vec<Problem>,
) -> Result<Bytes> {
    let path = mended_path(desk, content_hash);
    let marker = path.with_extension("converted");
    if !(marker.exists() && path.exists()) {
        files::replace(&path, &run_ghostscript(desk, original)?)?;
        files::replace(&marker, b"")?;
    }
    let copy = Bytes::read(&path)?;
    notes.push(Code::Converted.into());
    notes.extend(compare(original, &copy)?);
    Ok(copy)
}

/// None unless the settings name a veraPDF program.
pub(super) fn ask_verapdf(desk: &Desk, bytes: &[u8], level: Level) -> Result<Option<VeraVerdict>> {
    let Some(name) = &desk.settings.documents.verapdf else { return Ok(None) };
    let (program, scratch) = (locate(desk, name), scratch(desk, &[("deed.pdf", bytes)])?);
    let ask = |level: Level| -> Result<Option<String>> {
        let failed = |detail: String| Code::VerapdfFailed.detail(detail).with("path", program.as_path());
        let arguments = ["--format", "mrr", "--flavour", &level.to_string(), "deed.pdf"];
        let output =
            program::run(&program, scratch.path(), &arguments).map_err(|error| failed(error.to_string()))?.output;
        let report =
            output.find("<report").zip(output.rfind("</report>")).and_then(|(start, end)| output.get(start..end + 9));
        let document =
            xml::parse(report.unwrap_or_default()).map_err(|_| failed(output.chars().take(200).collect()))?;
        let result =
            Node::root(&document).all("validationReport").next().ok_or_else(|| failed("no validationReport".into()))?;
        let broken = result.all("rule").filter(|rule| rule.attribute("status") == Some("failed")).take(3);
        let rules = broken.map(|rule| {
            format!(
                "§{} {}",
                rule.attribute("clause").unwrap_or_default(),
                rule.text_of("description").unwrap_or_default()
            )
        });
        Ok((result.attribute("isCompliant") != Some("true")).then(|| rules.collect::<Vec<_>>().join("; ")))
    };
    let claimed = ask(level)?;
    let basic = if claimed.is_some() && level.conformance != 'b' {
        ask(Level { conformance: 'b', ..level })?
    } else {
        claimed.clone()
    };
    Ok(Some(VeraVerdict { basic, claimed }))
}

impl VeraVerdict {
    pub fn breaks(&self, above_level_b: bool) -> bool {
        if above_level_b { self.claimed.is_some() } else { self.basic.is_some() }
    }

    pub fn problem(self) -> Option<Problem> {
        self.basic
            .map(|rules| Code::PdfaVerapdf.detail(rules))
            .or(self.claimed.map(|rules| Code::PdfaVerapdfLevel.detail(rules)))
    }
}

impl Desk {
    pub(crate) fn ghostscript(&self) -> Option<PathBuf> {
        if let Some(name) = &self.settings.documents.ghostscript {
            return Some(locate(self, name)).filter(|path| path.is_file());
        }
        // A program started from the desktop has a short PATH, and Windows' installer does not extend it.
        let versions =
            std::env::var_os("ProgramFiles").and_then(|folder| Path::new(&folder).join("gs").read_dir().ok());
        let windows =
            versions.into_iter().flatten().flatten().map(|version| version.path().join("bin").join("gswin64c.exe"));
        let mut usual = windows.chain(["/opt/homebrew/bin/gs", "/usr/local/bin/gs"].map(PathBuf::from));
        program::on_path(if cfg!(windows) { "gswin64c" } else { "gs" }).or_else(|| usual.find(|path| path.is_file()))
    }
}

fn run_ghostscript(desk: &Desk, original: &[u8]) -> Result<Vec<u8>> {
    let program = desk.ghostscript().ok_or(Code::GhostscriptMissing)?;
    let profile = pdfa::srgb_profile();
    let scratch =
        scratch(desk, &[("in.pdf", original), ("intent.ps", OUTPUT_INTENT.as_bytes()), ("srgb.icc", &profile)])?;
    // Images are neither resampled nor compressed with loss, and pages are not turned.
    let arguments = "-q -dSAFER -dBATCH -dNOPAUSE --permit-file-read=srgb.icc -sDEVICE=pdfwrite -dPDFA=2 \
        -dPDFACompatibilityPolicy=1 -sColorConversionStrategy=RGB -dAutoRotatePages=/None -dAutoFilterColorImages=false \
        -dAutoFilterGrayImages=false -dColorImageFilter=/FlateEncode -dGrayImageFilter=/FlateEncode \
        -sOutputFile=out.pdf intent.ps in.pdf";
    let arguments: Vec<&str> = arguments.split_whitespace().collect();
    let finished =
        program::run(&program, scratch.path(), &arguments).map_err(|error| Code::ConvertFailed.detail(error))?;
    let copy = Bytes::read(&scratch.path().join("out.pdf")).ok().filter(|_| finished.succeeded);
    copy.map(Bytes::into_vec)
        .ok_or_else(|| Code::ConvertFailed.detail(finished.output.chars().take(300).collect::<String>()))
}

/// A missing page is an error; a page that looks different, or a lost attachment, is a warning.
fn compare(original: &[u8], copy: &[u8]) -> Result<Vec<Problem>> {
    let attachments = |bytes| petschaft_pdf::Document::parse(bytes).map(|document| document.attachments().len());
    let lost = attachments(original)?.saturating_sub(attachments(copy)?);
    let [before, after] = [original, copy].map(|bytes| Renderer::new(Arc::new(bytes.to_vec())));
    let (before, after) = (before?, after?);
    if before.pages().len() != after.pages().len() {
        return Err(Code::ConvertFailed.detail(format!("{} → {} pages", before.pages().len(), after.pages().len())));
    }
    let differs = |&index: &usize| match (before.page(index, 400), after.page(index, 400)) {
        (Ok(one), Ok(other)) => one.difference(&other) > SAME_PAGE || !one.complete || !other.complete,
        _ => true,
    };
    let pages: Vec<String> = (0..before.pages().len()).filter(differs).map(|index| (index + 1).to_string()).collect();
    let differing = (!pages.is_empty()).then(|| Code::ConvertDiffers.detail(pages.join(", ")));
    Ok(differing.into_iter().chain((lost > 0).then(|| Code::ConvertDroppedAttachments.with("count", lost))).collect())
}

/// A bare name is looked for on the PATH.
fn locate(desk: &Desk, name: &str) -> PathBuf {
    Some(name)
        .filter(|name| !name.contains(['/', '\\']))
        .and_then(program::on_path)
        .unwrap_or_else(|| desk.home.resolve(name))
}

/// Other programs get files with names of our choosing, so no name of the user's can become an option.
fn scratch(desk: &Desk, contents: &[(&str, &[u8])]) -> Result<tempfile::TempDir> {
    let work = desk.home.folder(WORK)?;
    let fill = |folder: tempfile::TempDir| {
        contents.iter().try_for_each(|(name, bytes)| std::fs::write(folder.path().join(name), bytes)).map(|()| folder)
    };
    tempfile::tempdir_in(&work).and_then(fill).map_err(|error| Problem::writing(&work, &error))
}
