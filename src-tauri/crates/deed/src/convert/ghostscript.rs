//! Has Ghostscript redraw a file that mending could not make PDF/A.

use std::path::Path;

use petschaft_common::{Bytes, Code, Result, program};

/// Tells Ghostscript the output intent that PDF/A needs for RGB.
const OUTPUT_INTENT: &str = "[/_objdef {profile} /type /stream /OBJ pdfmark\n[{profile} <</N 3>> /PUT pdfmark\n\
    [{profile} (srgb.icc) (r) file /PUT pdfmark\n\
    [{Catalog} <</OutputIntents [<</Type /OutputIntent /S /GTS_PDFA1 /OutputConditionIdentifier (sRGB) \
    /DestOutputProfile {profile}>>]>> /PUT pdfmark\n";

/// Images are neither resampled nor compressed with loss, and pages are neither turned nor cropped.
const ARGUMENTS: &str = "-q -dSAFER -dBATCH -dNOPAUSE --permit-file-read=srgb.icc -sDEVICE=pdfwrite -dPDFA=2 \
    -dPDFACompatibilityPolicy=1 -sColorConversionStrategy=RGB -dAutoRotatePages=/None -dAutoFilterColorImages=false \
    -dAutoFilterGrayImages=false -dColorImageFilter=/FlateEncode -dGrayImageFilter=/FlateEncode -dPrinted=false \
    -sOutputFile=out.pdf intent.ps in.pdf";

pub fn redraw(pdf: &[u8], ghostscript: &Path, work: &Path) -> Result<Vec<u8>> {
    let profile = petschaft_pdfa::srgb_profile();
    let contents = [("in.pdf", pdf), ("intent.ps", OUTPUT_INTENT.as_bytes()), ("srgb.icc", &profile)];
    let scratch = program::scratch(work, &contents)?;
    let arguments: Vec<&str> = ARGUMENTS.split_whitespace().collect();
    let finished =
        program::run(ghostscript, scratch.path(), &arguments).map_err(|error| Code::Internal.detail(error))?;
    let copy = Bytes::read(&scratch.path().join("out.pdf")).ok().filter(|_| finished.succeeded);
    copy.map(Bytes::into_vec).ok_or_else(|| Code::Internal.detail(finished.output))
}
