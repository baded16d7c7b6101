//! The Verbal page's text: a template that the notary can edit, filled in for each deed.

use std::path::PathBuf;

use jiff::{Timestamp, ZonedDateTime};
use petschaft_pdf::{Document, Paragraph, append_verbal_page};

use crate::messages::{swiss_date, swiss_time};
use crate::verify::Verification;
use crate::{Code, Desk, Language, Problem, Result, files, text_file};

views! {
    /// EÖBV Art. 11–16.
    #[derive(Copy, Eq)]
    #[serde(rename_all = "kebab-case")]
    pub enum VerbalKind { DeedCopy, RegisterExtract, PaperCopy, ElectronicCopy, HandwrittenSignature, ElectronicSignature }

    pub struct VerbalOptions {
        pub kind: VerbalKind,
        /// The user's language if absent.
        pub language: Option<Language>,
        /// `notary.place` if absent.
        pub place: Option<String>,
        /// The first deed's number; the next free one of this year if absent.
        pub first_number: Option<u32>,
        /// Add the page even to a file that holds signatures.
        pub on_signed: bool,
    }
}

pub(crate) struct Verbal {
    pub options: VerbalOptions,
    pub warnings: Vec<Problem>,
    language: Language,
    /// Without its comments.
    template: String,
    notary: String,
    place: String,
    date: String,
    year: i16,
    first_number: u32,
}

const PLACEHOLDERS: [&str; 7] = ["place", "date", "notary", "file", "pages", "number", "verification"];

impl VerbalKind {
    pub const ALL: [Self; 6] = [
        Self::DeedCopy,
        Self::RegisterExtract,
        Self::PaperCopy,
        Self::ElectronicCopy,
        Self::HandwrittenSignature,
        Self::ElectronicSignature,
    ];

    pub fn name(self) -> &'static str {
        [
            "deed-copy",
            "register-extract",
            "paper-copy",
            "electronic-copy",
            "handwritten-signature",
            "electronic-signature",
        ][self as usize]
    }

    /// The built-in template, which says in a comment that it is a sample.
    pub fn sample(self, language: Language) -> String {
        let note: String = language.word("template-note").lines().map(|line| format!("# {line}\n")).collect();
        let placeholders = PLACEHOLDERS.map(|name| format!("{{{name}}}"));
        let facts: Vec<_> = PLACEHOLDERS.into_iter().zip(placeholders.iter().map(Into::into)).collect();
        let [title, text, closing] =
            [format!("verbal-{}", self.name()), format!("verbal-{}-text", self.name()), "verbal-closing".into()];
        let [text, closing] = [text, closing].map(|key| language.text(&key, &facts));
        format!("{note}# {}\n{}\n\n{text}\n\n{closing}\n", placeholders.join(" "), language.word(&title))
    }
}

impl Desk {
    pub fn template_path(&self, kind: VerbalKind, language: Language) -> PathBuf {
        self.home.path().join("templates").join(format!("{}.{}.txt", kind.name(), language.tag()))
    }

    /// The notary's own template, else the sample.
    pub fn template(&self, kind: VerbalKind, language: Language) -> Result<String> {
        let path = self.template_path(kind, language);
        if path.exists() { text_file::read(&path) } else { Ok(kind.sample(language)) }
    }

    pub fn save_template(&self, kind: VerbalKind, language: Language, text: &str) -> Result<PathBuf> {
        let path = self.template_path(kind, language);
        without_comments(text, &path)?;
        self.home.folder("templates")?;
        files::replace(&path, text.as_bytes()).map(|()| path)
    }
}

impl Verbal {
    /// `holder` is the name in the card's certificate.
    pub(super) fn load(desk: &Desk, options: &VerbalOptions, holder: &str) -> Result<Self> {
        let (language, notary) = (options.language.unwrap_or(desk.language), &desk.settings.notary);
        let (text, path) = (desk.template(options.kind, language)?, desk.template_path(options.kind, language));
        let template = without_comments(&text, &path)?;
        let place = options.place.clone().filter(|place| !place.trim().is_empty()).or(notary.place.clone());
        let is_sample = text == options.kind.sample(language);
        let lacks_place = place.is_none() && template.contains("{place}");
        let warnings = [(is_sample, Code::VerbalSample), (lacks_place, Code::VerbalNoPlace)];
        let year = ZonedDateTime::now().year();
        let next = || desk.existing_database()?.map_or(Ok::<_, Problem>(1), |database| Ok(database.next_number(year)?));
        Ok(Self {
            warnings: warnings.into_iter().filter(|(holds, _)| *holds).map(|(_, code)| code.into()).collect(),
            first_number: options.first_number.map_or_else(next, Ok)?,
            notary: notary.name.clone().unwrap_or_else(|| holder.to_owned()),
            place: place.or(notary.canton.clone()).unwrap_or_default(),
            date: swiss_date(Timestamp::now()),
            options: options.clone(),
            language,
            template,
            year,
        })
    }

    /// The year and number of the deed at this position in the batch.
    pub fn number(&self, position: usize) -> (i16, u32) {
        (self.year, self.first_number.saturating_add(position as u32))
    }

    /// What makes one page differ from another for the same deed, apart from date and number.
    pub fn wording(&self) -> String {
        format!("{}|{}|{}", self.template, self.notary, self.place)
    }

    /// The result of checking the document's signatures, which a certified copy records (EÖBV Art. 14).
    pub(super) fn account_of(&self, verification: &Verification) -> String {
        let lines = verification.signatures.iter().map(|one| {
            let signer = one.signer.as_ref().map_or_else(|| one.signature.field.clone(), |signer| signer.holder());
            let time = one.time.map(|time| format!(", {}", swiss_time(time))).unwrap_or_default();
            format!("{} {signer}{time}: {}", one.kind.word(self.language), one.findings.verdict().word(self.language))
        });
        match lines.collect::<Vec<_>>().join("; ") {
            none if none.is_empty() => self.language.word("verbal-unsigned"),
            lines => {
                let verdict = verification.findings().verdict().word(self.language);
                self.language.text("verbal-verified", &[("signatures", lines.into()), ("verdict", verdict.into())])
            }
        }
    }

    pub(super) fn page(
        &self,
        document: &Document,
        file: &str,
        position: usize,
        verification: &str,
        keep_free: f64,
    ) -> Result<Vec<u8>> {
        let (year, number) = self.number(position);
        let (pages, number) = (document.pages()?.len().to_string(), format!("{number}/{year}"));
        let values = [self.place.as_str(), &self.date, &self.notary, file, &pages, &number, verification];
        let value = |name: &str| PLACEHOLDERS.iter().position(|known| *known == name).map(|index| values[index]);
        let paragraph = |(index, line): (usize, &str)| {
            let text = fill(line, value).unwrap_or_default();
            if index == 0 { Paragraph::bold(text, 12.0) } else { Paragraph::plain(text, 9.5) }
        };
        Ok(append_verbal_page(
            document,
            &self.template.lines().enumerate().map(paragraph).collect::<Vec<_>>(),
            keep_free,
            &number,
            Timestamp::now(),
        )?)
    }
}

/// Also refuses a template with no text, or with a placeholder that does not exist.
fn without_comments(template: &str, path: &std::path::Path) -> Result<String> {
    let lines: Vec<&str> = template.lines().map(str::trim).filter(|line| !line.starts_with('#')).collect();
    let text = lines.join("\n").trim().to_owned();
    let known = PLACEHOLDERS.map(|name| format!("{{{name}}}")).join(" ");
    match fill(&text, |name| PLACEHOLDERS.contains(&name).then_some("")) {
        Err(name) => Err(Code::TemplatePlaceholder.with("path", path).with("name", name).with("known", known)),
        Ok(_) if text.is_empty() => Err(Code::TemplateEmpty.with("path", path)),
        Ok(_) => Ok(text),
    }
}

/// Replaces each `{name}` in one pass, so that braces in a file's name stay text. Fails with an unknown name.
fn fill<'v>(text: &str, value: impl Fn(&str) -> Option<&'v str>) -> std::result::Result<String, String> {
    let mut pieces = text.split('{');
    let mut filled = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (name, rest) =
            piece.split_once('}').ok_or_else(|| format!("{{{}", piece.chars().take(20).collect::<String>()))?;
        filled += value(&name.trim().to_lowercase()).ok_or_else(|| format!("{{{name}}}"))?;
        filled += rest;
    }
    Ok(filled)
}
