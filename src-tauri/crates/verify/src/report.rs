//! The printable report of a verification, for the client's file.

use std::path::Path;

use jiff::Timestamp;
use petschaft_pdf::{Composition, Flavour, Paragraph};

use crate::VerifyLine;
use petschaft_common::{Language, Result, files};

/// Writes a PDF/A file with a page for each result. `path` must not exist yet.
pub fn write_report(lines: &[VerifyLine], path: &Path, language: Language) -> Result<()> {
    let parts = lines.iter().map(|line| page(line, language)).collect();
    files::write_new(path, &Composition { flavour: Flavour::A2b, parts }.write()?)
}

fn page(line: &VerifyLine, language: Language) -> Vec<Paragraph> {
    let plain = |text: String| Paragraph::plain(text, 9.0);
    let heading = |text: String| [plain(String::new()), plain(String::new()), Paragraph::bold(text, 10.5)];
    let name = Path::new(&line.input).file_name().unwrap_or_default().to_string_lossy().into_owned();
    let mut page = vec![Paragraph::bold(language.word("report-title"), 17.0), Paragraph::plain(name, 11.0)];
    page.extend(line.sha256.iter().map(|hash| Paragraph::plain(format!("SHA-256 {hash}"), 8.0)));
    page.extend(heading(line.message.clone()));
    if !line.rules.is_empty() {
        page.extend(heading(language.word("report-rules")));
    }
    for rule in &line.rules {
        page.push(plain(format!("{}: {}", rule.title, rule.verdict.word(language))));
        page.extend(rule.problems.iter().map(|problem| plain(format!("– {}", problem.message))));
    }
    if let Some(confirmation) = &line.confirmation {
        page.extend(heading(language.word("report-confirmation")));
        page.extend(confirmation.functions.iter().cloned().map(plain));
        page.push(plain(language.text("confirmed-transaction", &[("id", (&confirmation.transaction).into())])));
    }
    for signature in &line.signatures {
        let signer = signature.signer.as_ref().unwrap_or(&signature.field);
        page.extend(heading(format!(
            "{}: {signer} ({})",
            signature.kind.word(language),
            signature.verdict.word(language)
        )));
        page.extend(signature.details.iter().map(|(label, text)| plain(format!("{label}: {text}"))));
        page.extend(signature.problems.iter().map(|problem| plain(format!("– {}", problem.message))));
    }
    let facts = [("time", Timestamp::now().into()), ("version", env!("CARGO_PKG_VERSION").into())];
    page.extend([
        plain(String::new()),
        plain(String::new()),
        Paragraph::plain(language.text("report-footer", &facts), 8.0),
    ]);
    page.into_iter().map(Paragraph::lossy).collect()
}
