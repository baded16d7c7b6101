//! Whether a file is PDF/A, in a notary's words, and with the remedy that fits where it comes from.

use petschaft_common::{Code, Problem, Result};
use petschaft_pdf::Document;
use petschaft_pdfa::{Level, Origin, Report, Topic, Violation};

use crate::VeraPdf;

/// Which version of an input is judged. It decides what can be done about a fault.
#[derive(Clone, Copy)]
pub(crate) enum Version {
    Unsigned,
    Signed,
    Converted,
}

/// The level that the file meets, and the rules that it breaks. If the user has named a veraPDF, its verdict counts.
pub(crate) fn judge(
    document: &Document,
    version: Version,
    verapdf: Option<&VeraPdf>,
) -> Result<(Option<Level>, Vec<Problem>)> {
    let mut report = petschaft_pdfa::check(document)?;
    let mut objection = None;
    if let Some((level, verapdf)) = report.claim.filter(|level| matches!(level.part, 1 | 2)).zip(verapdf) {
        let verdict = verapdf.judge(document.bytes(), level)?;
        // Where the two agree, the built-in check has the better explanation.
        report.violations.retain(|violation| verdict.breaks(violation.topic.is_above_level_b()));
        objection = verdict.problem();
    }
    let (level, source) = (report.level().filter(|_| objection.is_none()), source(&report, version));
    let problems = report.violations.iter().map(|violation| problem(violation, report.claim)).chain(objection);
    Ok((level, problems.map(|problem| problem.with("source", source)).collect()))
}

/// Fails unless `stamped`, which lacks only its seal, is PDF/A. `signed` is the revision before.
pub(crate) fn require_finished(stamped: &Document, signed: &Document, verapdf: Option<&VeraPdf>) -> Result<()> {
    let Report { claim, mut violations, .. } = petschaft_pdfa::check_unfinished(stamped)?;
    violations.retain(|violation| violation.topic.is_obstacle());
    // veraPDF cannot judge a file with a blank signature, but it can excuse what was there before.
    if let Some((level, verapdf)) = claim.zip(verapdf)
        && !violations.is_empty()
        && !verapdf.judge(signed.bytes(), level)?.breaks(false)
    {
        let excused = petschaft_pdfa::check(signed)?.violations;
        violations.retain(|violation| excused.iter().all(|earlier| earlier.rule != violation.rule));
    }
    violations.first().map_or(Ok(()), |violation| Err(problem(violation, claim).with("source", "finished")))
}

/// A rule that a converted copy would still break.
pub(crate) fn unmended(violation: &Violation) -> Problem {
    problem(violation, None).with("source", "copy")
}

/// The variant of the message `remedy-pdfa`.
fn source(report: &Report, version: Version) -> &'static str {
    let claims = report.claim.is_some_and(|level| matches!(level.part, 1 | 2));
    match (version, report.origin) {
        (Version::Signed, _) => "signed",
        (Version::Converted, _) => "copy",
        (_, Origin::Scan) if claims => "faulty-scanner",
        (_, Origin::Scan) => "scan",
        (_, Origin::LibreOffice) if !claims => "libreoffice",
        // Exporting as PDF/A is what the user has done.
        _ if report.claim.is_some() => "claimed",
        (_, Origin::Word) => "word",
        _ => "other",
    }
}

fn problem(violation: &Violation, claim: Option<Level>) -> Problem {
    let code = match violation.topic {
        Topic::Claim => Code::NotPdfa,
        Topic::Part => Code::PdfaPart,
        Topic::Font | Topic::Glyph => Code::PdfaFont,
        Topic::Attachment => Code::PdfaAttachment,
        Topic::Action => Code::PdfaAction,
        Topic::Form => Code::PdfaForm,
        Topic::Annotation => Code::PdfaAnnotation,
        Topic::Layers => Code::PdfaLayers,
        Topic::Transparency => Code::PdfaTransparency,
        Topic::Colour => Code::PdfaColour,
        Topic::Graphics => Code::PdfaGraphics,
        Topic::Filter => Code::PdfaFilter,
        Topic::Signature | Topic::Structure => Code::PdfaStructure,
        Topic::TrailerId => Code::PdfaTrailerId,
        Topic::Metadata => Code::PdfaMetadata,
        Topic::Tagging => Code::PdfaTagging,
        Topic::Unicode => Code::PdfaUnicode,
        Topic::SignatureAppearance => Code::PdfaSignatureAppearance,
    };
    let variant = match violation.topic {
        Topic::Glyph => "glyph",
        Topic::Signature => "signature",
        _ if violation.subject.is_empty() => "unnamed",
        _ => "other",
    };
    code.with("name", if violation.subject.is_empty() { "?" } else { &violation.subject })
        .with("kind", variant)
        .with("part", claim.map_or(0, |level| usize::from(level.part)))
        .with("page", violation.page.unwrap_or(0))
        .with("clause", violation.clause())
        .with("rule", violation.to_string())
}
