//! The Verbal page's text: a template, filled in for each deed.

use jiff::Timestamp;
use petschaft_common::messages::{swiss_date, swiss_time};
use petschaft_common::{Code, Language, Problem, Result, sha256_hex};
use petschaft_pdf::{Document, OwnPage, Paragraph, append_verbal_page};
use petschaft_register::Wording;
use petschaft_verify::Verification;

use crate::questions::Answers;
use crate::templates::{PLACEHOLDERS, fill, without_comments};
use crate::{PageNumber, Question, Stationery, TemplateView, VerbalOptions};

/// What one deed's page says besides the wording.
pub struct Lettering<'a> {
    /// The input's name.
    pub file: &'a str,
    pub number: PageNumber,
    pub time: Timestamp,
}

pub(crate) struct Verbal {
    pub options: VerbalOptions,
    pub warnings: Vec<Problem>,
    language: Language,
    /// Without its comments, and without the lines that are left out.
    template: String,
    answers: Answers,
    notary: String,
    place: String,
}

/// The values that differ from deed to deed.
struct Blanks<'a> {
    date: &'a str,
    file: &'a str,
    /// Before the Verbal page.
    pages: usize,
    number: &'a str,
    verification: &'a str,
}

impl Verbal {
    /// `holder` is the name in the signer's certificate.
    pub fn load(stationery: &Stationery, options: &VerbalOptions, holder: &str) -> Result<Self> {
        let language = options.language.unwrap_or(stationery.language);
        let TemplateView { text, questions, is_sample } =
            stationery.templates.view(options.kind, language, options.template.as_deref())?;
        let answers = Answers::new(&options.values);
        let template = answers.lines_of(&without_comments(&text, &stationery.templates.path(options.kind, language))?);
        let place = options.place.clone().filter(|place| !place.trim().is_empty()).or(stationery.place.clone());
        let notary = stationery.name.clone().unwrap_or_else(|| holder.to_owned());
        let uses = |name: &str| fill(&template, |found| (found != name).then_some("")).is_err();
        let mut warnings = Vec::new();
        if is_sample {
            warnings.push(Code::VerbalSample.into());
        }
        warnings.extend(answers.besides(&questions).into_iter().map(|name| Code::VerbalValueUnused.with("name", name)));
        if place.is_none() && uses("place") {
            warnings.push(Code::VerbalNoPlace.into());
        }
        Ok(Self {
            place: place.or(stationery.canton.clone()).unwrap_or_default(),
            options: options.clone(),
            warnings,
            language,
            template,
            answers,
            notary,
        })
    }

    /// Whether the page would have a gap where the notary's name belongs.
    pub fn lacks_notary(&self) -> bool {
        self.notary.is_empty() && fill(&self.template, |name| (name != "notary").then_some("")).is_err()
    }

    /// The first value that the template needs, and that was not given.
    pub fn unanswered(&self) -> Option<Problem> {
        let question = Question::all_in(&self.template).into_iter().find(|one| self.answers.to(one).is_none())?;
        Some(Code::VerbalValueMissing.with("name", question.name))
    }

    pub fn wording(&self) -> Wording {
        Wording {
            language: self.language.tag().to_owned(),
            template: sha256_hex(self.described().as_bytes())[..16].to_owned(),
            place: self.place.clone(),
            notary: self.notary.clone(),
        }
    }

    /// The wording as schemas 1 and 2 hashed it.
    pub fn old_description(&self) -> String {
        format!("{}|{}|{}", self.described(), self.notary, self.place)
    }

    /// The result of checking the document's signatures, which a certified copy records (EÖBV Art. 14).
    pub fn account_of(&self, verification: &Verification) -> String {
        let language = self.language;
        let mut lines = Vec::new();
        for one in &verification.signatures {
            let signer = one.name();
            let time = one.proven.map(|time| format!(", {}", swiss_time(time))).unwrap_or_default();
            lines.push(format!(
                "{} {signer}{time}: {}",
                one.kind.word(language),
                one.findings().verdict().word(language)
            ));
        }
        if lines.is_empty() {
            return language.word("verbal-unsigned");
        }
        let verdict = verification.findings().verdict().word(language);
        language.text("verbal-verified", &[("signatures", lines.join("; ").into()), ("verdict", verdict.into())])
    }

    /// The update that adds the page to `document`. `keep_free` is the room for a visible signature, in points.
    pub fn page(
        &self,
        document: &Document,
        lettering: &Lettering,
        verification: &str,
        keep_free: f64,
    ) -> Result<Vec<u8>> {
        let paragraphs = self.paragraphs(&Blanks {
            date: &swiss_date(lettering.time),
            file: lettering.file,
            pages: document.pages()?.len(),
            number: &lettering.number.name(),
            verification,
        });
        Ok(append_verbal_page(
            document,
            &paragraphs,
            self.language.tag(),
            keep_free,
            &lettering.number.mark(),
            lettering.time,
        )?)
    }

    /// Whether `page` says what ours would, apart from date and number.
    pub fn is_on(&self, page: &OwnPage, file: &str, pages: usize, verification: &str) -> bool {
        let number = PageNumber::on(page).map(|number| number.name()).unwrap_or_default();
        let words = page.text.split(|letter: char| !letter.is_ascii_digit() && letter != '.');
        let dates = words.map(|word| word.trim_matches('.')).filter(|word| word.len() == "31.12.2026".len());
        let says_it = |date| page.shows(&self.paragraphs(&Blanks { date, file, pages, number: &number, verification }));
        dates.chain([""]).any(says_it)
    }

    fn described(&self) -> String {
        self.template.clone() + &self.answers.description(&self.template)
    }

    fn paragraphs(&self, blanks: &Blanks) -> Vec<Paragraph> {
        let Blanks { date, file, pages, number, verification } = *blanks;
        let pages = pages.to_string();
        let values = [self.place.as_str(), date, &self.notary, file, &pages, number, verification];
        let value = |name: &str| match Question::read(name) {
            // Only a preview shows the gap.
            Some(question) => self.answers.to(&question).or(Some("______")),
            None => PLACEHOLDERS.iter().position(|known| *known == name).map(|index| values[index]),
        };
        let paragraph = |(index, line): (usize, &str)| {
            let text = fill(line, value).unwrap_or_default();
            if index == 0 { Paragraph::bold(text, 12.0) } else { Paragraph::plain(text, 9.5) }
        };
        self.template.lines().enumerate().map(paragraph).collect()
    }
}
