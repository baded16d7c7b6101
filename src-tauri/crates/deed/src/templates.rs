//! The Verbal page's wording: a text file for each kind and language, which the notary can edit.

use std::path::{Path, PathBuf};

use petschaft_common::{Code, Language, Result, files, text_file, views};

use crate::questions::Answers;
use crate::{Question, VerbalKind};

/// The folder with the notary's own templates.
pub struct Templates(pub PathBuf);

views! {
    /// A wording, for editing and for filling in.
    pub struct TemplateView {
        pub text: String,
        pub questions: Vec<Question>,
        /// Whether it is Petschaft's own, which nobody has checked against a canton's law.
        pub is_sample: bool,
    }
}

pub(crate) const PLACEHOLDERS: [&str; 7] = ["place", "date", "notary", "file", "pages", "number", "verification"];

impl Templates {
    pub fn path(&self, kind: VerbalKind, language: Language) -> PathBuf {
        self.0.join(format!("{}.{}.txt", kind.name(), language.tag()))
    }

    /// The notary's own template, else the sample.
    pub fn read(&self, kind: VerbalKind, language: Language) -> Result<String> {
        let path = self.path(kind, language);
        if path.exists() { text_file::read(&path) } else { Ok(kind.sample(language)) }
    }

    /// `own` is one deed's wording, in place of the kind's. Fails if it could not be filled in.
    pub fn view(&self, kind: VerbalKind, language: Language, own: Option<&str>) -> Result<TemplateView> {
        let text = own.map_or_else(|| self.read(kind, language), |own| Ok(own.to_owned()))?;
        let path =
            if own.is_some() { format!("“{}”", kind.title(language)).into() } else { self.path(kind, language) };
        let wording = without_comments(&text, &path)?;
        // Earlier releases wrote samples that lack the optional lines.
        let core = |wording: &str| Answers::new(&Default::default()).lines_of(wording);
        let is_sample = core(&wording) == core(&without_comments(&kind.sample(language), &path)?);
        Ok(TemplateView { questions: Question::all_in(&wording), text, is_sample })
    }

    /// Refuses a text that could not be filled in.
    pub fn save(&self, kind: VerbalKind, language: Language, text: &str) -> Result<()> {
        let path = self.path(kind, language);
        without_comments(text, &path)?;
        files::private_folder(&self.0)?;
        files::replace(&path, text.as_bytes())
    }
}

impl VerbalKind {
    /// The built-in template, which says in a comment that it is a sample.
    pub fn sample(self, language: Language) -> String {
        let note: String = language.word("template-note").lines().map(|line| format!("# {line}\n")).collect();
        let placeholders = PLACEHOLDERS.map(|name| format!("{{{name}}}"));
        let facts: Vec<_> = PLACEHOLDERS.into_iter().zip(placeholders.iter().map(Into::into)).collect();
        let mut text = language.text(&format!("verbal-{}-text", self.name()), &facts);
        if matches!(self, Self::HandwrittenSignature | Self::ElectronicSignature) {
            text += &format!("\n{}", language.text("verbal-person", &[("person", "{??person}".into())]));
        }
        let (title, closing) = (self.title(language), language.text("verbal-closing", &facts));
        let asking = language.text("template-questions", &[("needed", "{?…}".into()), ("optional", "{??…}".into())]);
        format!("{note}# {}\n# {asking}\n{title}\n\n{text}\n\n{closing}\n", placeholders.join(" "))
    }
}

/// Also refuses a template with no text, or with a placeholder that does not exist.
pub(crate) fn without_comments(template: &str, path: &Path) -> Result<String> {
    let lines: Vec<&str> = template.lines().map(str::trim).filter(|line| !line.starts_with('#')).collect();
    let text = lines.join("\n").trim().to_owned();
    if let Some(question) = Question::crowded_in(&text) {
        return Err(Code::TemplateOptionalLine.with("path", path).with("name", question.name));
    }
    let known = PLACEHOLDERS.map(|name| format!("{{{name}}}")).join(" ") + " {?…}";
    match fill(&text, |name| (PLACEHOLDERS.contains(&name) || Question::read(name).is_some()).then_some("")) {
        Err(name) => Err(Code::TemplatePlaceholder.with("path", path).with("name", name).with("known", known)),
        Ok(_) if Answers::new(&Default::default()).lines_of(&text).trim().is_empty() => {
            Err(Code::TemplateEmpty.with("path", path))
        }
        Ok(_) => Ok(text),
    }
}

/// Replaces each `{name}` in one pass, so that braces in a file's name stay text. Fails with an unknown name.
pub(crate) fn fill<'v>(text: &str, value: impl Fn(&str) -> Option<&'v str>) -> std::result::Result<String, String> {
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
