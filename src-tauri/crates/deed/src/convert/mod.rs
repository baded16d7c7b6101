//! Turns what a notary has into PDF/A: a PDF, a picture or an office document. The `pdfa` crate does most of it.

mod freeze;
mod ghostscript;
mod notes;
mod office;

use petschaft_common::{Bytes, Code, Problem, Result};
use petschaft_pdf::{Document, Error};
use petschaft_pdfa::{Mended, is_picture};

pub(crate) use self::notes::{megabytes, short};
use self::office::Office;
use crate::Mender;

/// A copy, and what the user should know about it.
pub(crate) struct Copy {
    pub bytes: Bytes,
    pub notes: Vec<Problem>,
}

impl Mender {
    /// A PDF that can be signed, of an input that our reader refuses with `error`. `input` is its hash.
    ///
    /// Without `allowed`, the refusal only says whether converting would help.
    pub(crate) fn import(&self, input: &str, bytes: &[u8], error: Error, allowed: bool) -> Result<Copy> {
        let convertible = |code: Code| Err(code.with("kind", "convertible"));
        if is_picture(bytes) {
            if !allowed {
                return convertible(Code::NotPdf);
            }
            let pdf = petschaft_pdfa::pdf_of_picture(bytes).map_err(|error| notes::refusal(error.into()))?;
            return Ok(Copy { bytes: Bytes::new(pdf), notes: Vec::new() });
        }
        if let Some(office) = Office::of(bytes) {
            let program = match &self.libreoffice {
                Some(program) if allowed => program,
                Some(_) if error == Error::OfficeDocument => return convertible(Code::OfficeDocument),
                _ if allowed => return Err(Code::OfficeDocument.with("kind", "no-libreoffice")),
                _ => return Err(error.into()),
            };
            let frozen = office.frozen(bytes)?;
            let bytes = self.once(input, "office.pdf", || office.export(&frozen.bytes, program, &self.work))?;
            let missing = office::missing_words(&frozen.texts, &bytes)?.join(", ");
            let kinds = ["layout"].into_iter().chain(frozen.remarks).chain((!missing.is_empty()).then_some("words"));
            return Ok(Copy {
                notes: kinds.map(|kind| Code::ConvertOffice.detail(&missing).with("kind", kind)).collect(),
                bytes,
            });
        }
        let Some(document) = Document::read(bytes).ok().filter(Document::is_encrypted) else {
            return Err(error.into());
        };
        match (document.signatures()?.is_empty(), document.allows_changes(), allowed) {
            (true, true, true) => {
                document.shows_its_pages()?;
                let mut copy = self.convert(input, &document)?;
                copy.notes.push(Code::ConvertUnlocked.into());
                Ok(copy)
            }
            (true, true, false) => convertible(Code::PdfEncrypted),
            (true, false, true) => Err(Code::PdfEncrypted.with("kind", "protected")),
            _ => Err(error.into()),
        }
    }

    /// A proven PDF/A copy of an unsigned file. Ghostscript is tried only where mending is not enough.
    pub(crate) fn convert(&self, input: &str, document: &Document) -> Result<Copy> {
        let redraw = |mended: &[u8]| {
            let program = self.ghostscript.as_ref()?;
            self.once(input, "redrawn.pdf", || ghostscript::redraw(mended, program, &self.work))
                .ok()
                .map(Bytes::into_vec)
        };
        let mended = petschaft_pdfa::mend(document, &redraw).map_err(notes::refusal)?;
        Ok(Copy::of(mended, Code::Converted.into()))
    }
}

/// A proven copy of an unsigned file, with its scanned pages compressed anew. None if that gains nothing.
pub(crate) fn shrink(document: &Document) -> Result<Option<Copy>> {
    let Some(mended) = petschaft_pdfa::shrink(document).map_err(notes::refusal)? else { return Ok(None) };
    let [before, after] = [document.bytes(), &mended.bytes].map(|bytes| megabytes(bytes.len()));
    Ok(Some(Copy::of(mended, Code::Shrunk.with("before", before).with("after", after))))
}

impl Copy {
    fn of(mended: Mended, first: Problem) -> Self {
        Self { notes: [vec![first], notes::problems(&mended.notes)].concat(), bytes: Bytes::new(mended.bytes) }
    }
}
