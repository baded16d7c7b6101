//! Gets a file into the form in which it is signed, as far as the order allows: readable, PDF/A, and not too large.

use petschaft_common::{Code, Problem, Result};
use petschaft_pdf::{Document, Error};
use petschaft_pdfa::Level;

use super::{Visit, is_warning};
use crate::archival::{self, Version};
use crate::convert::{self, Copy, megabytes};
use crate::{Shaping, Task, mend};

/// What the two signatures and the confirmation's picture add, generously, in bytes.
const ROOM_FOR_SIGNATURES: usize = 250_000;

impl Visit<'_> {
    /// Makes a PDF that can be read of one that cannot, as far as the order allows. `input` is its hash.
    pub(super) fn open(&mut self, input: &str) -> Result<()> {
        let shaping = &self.style.shaping;
        let copy = match Document::parse(&self.bytes) {
            Ok(_) => return Ok(()),
            Err(Error::BrokenXref(detail)) => Copy {
                bytes: mend::repair(&self.bytes, detail, shaping.repair || shaping.convert)?,
                notes: vec![Code::Repaired.into()],
            },
            Err(error) => self.inspector.mender.import(input, &self.bytes, error, shaping.convert)?,
        };
        self.take(copy);
        Ok(())
    }

    fn take(&mut self, copy: Copy) {
        (self.bytes, self.is_mended) = (copy.bytes, true);
        self.found.problems.extend(copy.notes);
    }

    /// Checks that the file can be signed, and is PDF/A where it must be. Converts and shrinks it if that is ordered.
    pub(super) fn check_format(&mut self, input: &str, is_signed: bool) -> Result<()> {
        let Shaping { convert, shrink, .. } = self.style.shaping;
        let document = Document::parse(&self.bytes)?;
        self.found.pages = Some(document.pages()?.len());
        document.shows_its_pages()?;
        document.open_to_signing()?;
        let mut version = if is_signed { Version::Signed } else { Version::Unsigned };
        // A file that claims nothing will be converted, whatever else a check would find.
        let is_plain = convert && !petschaft_pdfa::claims_conformance(&document);
        let mut verdict = if is_plain { (None, vec![Code::NotPdfa.into()]) } else { self.judge(&document, version)? };
        let is_fit = verdict.1.iter().all(is_warning);
        if convert && is_signed && !is_fit {
            return Err(Code::ConvertSigned.into());
        }
        if convert && !is_signed && !verdict.1.is_empty() {
            match self.inspector.mender.convert(input, &document) {
                Ok(copy) => {
                    self.take(copy);
                    version = Version::Converted;
                    // Our own check is part of the proof.
                    verdict = match self.inspector.verapdf {
                        Some(_) => self.judge(&Document::parse(&self.bytes)?, version)?,
                        None => (Some(Level::MENDED), Vec::new()),
                    };
                }
                // It only misses the level a or u that it claims.
                Err(_) if is_fit => {}
                Err(problem) => return Err(problem),
            }
        }
        if shrink && is_signed {
            self.found.problems.push(Code::NotShrunk.with("kind", "signed"));
        } else if shrink && verdict.1.iter().all(is_warning) {
            match convert::shrink(&Document::parse(&self.bytes)?)? {
                Some(copy) => {
                    self.take(copy);
                    verdict = self.judge(&Document::parse(&self.bytes)?, version)?;
                }
                None => self.found.problems.push(Code::NotShrunk.with("kind", "small")),
            }
        }
        self.found.pdfa = verdict.0;
        self.found.problems.extend(verdict.1);
        Ok(())
    }

    /// A file that is only signed need not be PDF/A, unless it is to be converted.
    fn judge(&self, document: &Document, version: Version) -> Result<(Option<Level>, Vec<Problem>)> {
        if self.inspector.task == Task::Sign && !self.style.shaping.convert {
            return Ok((None, Vec::new()));
        }
        archival::judge(document, version, self.inspector.verapdf.as_ref())
    }

    /// A signed file cannot be made smaller, so this is said while it still can.
    pub(super) fn check_size(&mut self) {
        let (size, limit) = (self.bytes.len() + ROOM_FOR_SIGNATURES, self.inspector.large_mb as usize);
        if limit > 0 && size > limit.saturating_mul(1_000_000) {
            let kind = if self.style.shaping.shrink { "shrunk" } else { "plain" };
            self.found
                .problems
                .push(Code::DeedLarge.with("size", megabytes(size)).with("limit", limit).with("kind", kind));
        }
    }
}
