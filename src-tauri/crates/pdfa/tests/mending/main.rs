//! Mended copies, judged by veraPDF and poppler.
#![allow(clippy::unwrap_used)]

mod annotations;
mod fonts;
mod pictures;
mod rest;

use std::path::PathBuf;

use petschaft_pdf::Document;
use petschaft_pdfa::{Failure, Mended, Note};
use petschaft_tests::judges;
use petschaft_tests::pdfs::Pdf;

const HELVETICA: &str = "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>";

/// An original and its copy, on disk.
struct Pair {
    original: PathBuf,
    copy: PathBuf,
    notes: Vec<Note>,
    _folder: tempfile::TempDir,
}

/// An empty page that claims nothing.
fn plain() -> Pdf {
    Pdf::archival("2b").object(1, "<</Type/Catalog/Pages 2 0 R>>")
}

fn mend(bytes: &[u8]) -> Result<Mended, Failure> {
    petschaft_pdfa::mend(&Document::parse(bytes)?, &|_| None)
}

fn assert_conform(pairs: &[&Pair]) {
    let copies: Vec<PathBuf> = pairs.iter().map(|pair| pair.copy.clone()).collect();
    assert_eq!(judges::verapdf(&copies), vec!["2b ok"; pairs.len()]);
}

impl Pair {
    #[track_caller]
    fn of(pdf: &Pdf) -> Self {
        Self::of_bytes(&pdf.bytes())
    }

    #[track_caller]
    fn of_bytes(bytes: &[u8]) -> Self {
        let (folder, mended) = (tempfile::tempdir().unwrap(), mend(bytes).unwrap());
        assert_eq!(mend(bytes).unwrap().bytes, mended.bytes, "the same bytes each time");
        let [original, copy] = ["original.pdf", "copy.pdf"].map(|name| folder.path().join(name));
        std::fs::write(&original, bytes).unwrap();
        std::fs::write(&copy, &mended.bytes).unwrap();
        Self { original, copy, notes: mended.notes, _folder: folder }
    }

    fn text(&self) -> String {
        judges::text_of(&self.copy)
    }

    fn holds(&self, part: impl AsRef<[u8]>) -> bool {
        memchr::memmem::find(&std::fs::read(&self.copy).unwrap(), part.as_ref()).is_some()
    }

    /// How many pixels of the copy are not white.
    fn ink(&self) -> usize {
        judges::pixels(&self.copy, 1, 72).1.iter().filter(|pixel| **pixel != [255; 3]).count()
    }

    #[track_caller]
    fn assert_same_text(&self) {
        assert_eq!(self.text(), judges::text_of(&self.original));
    }

    #[track_caller]
    fn assert_unchanged(&self, dots_per_inch: usize) {
        self.assert_same_text();
        assert_eq!(judges::differing_pixels(&self.original, &self.copy, 1, dots_per_inch), 0);
    }
}
