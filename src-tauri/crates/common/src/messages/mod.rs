//! Everything that Petschaft says, in four languages, from the catalogue in `locales/`.

mod causes;
mod code;

use std::path::Path;
use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};
use jiff::Timestamp;
use jiff::tz::TimeZone;

pub use code::{Class, Code};

/// All topics of one language, as one text.
macro_rules! catalogue {
    ($language:literal) => {
        catalogue!($language: "batch" "cards" "command-line" "conversion" "diagnostics" "documents" "network" "orders" "ra" "register" "remote" "settings" "shared" "upreg" "verbal" "verification" "window")
    };
    ($language:literal: $($topic:literal)*) => {
        concat!($(include_str!(concat!("../../locales/", $language, "/", $topic, ".ftl"))),*)
    };
}

views! {
    #[derive(Copy, Eq, Hash)]
    #[serde(rename_all = "lowercase")]
    pub enum Language { De, Fr, It, En }

    /// A [`Problem`] in the user's language.
    pub struct Notice {
        /// Stable across releases and languages.
        pub code: String,
        pub message: String,
        /// For a broken rule of PDF/A: its clause in the part of ISO 19005 that applies, such as `6.2.11.8`.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        #[ts(optional)]
        pub clause: Option<String>,
        /// With `clause`: the page, the rule and what breaks it, for a specialist.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        #[ts(optional)]
        pub detail: Option<String>,
        /// True for a warning that only says what was done, and asks for no look.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        #[ts(optional)]
        pub quiet: Option<bool>,
    }
}

/// An error, a warning or a finding: a stable code, and the facts that its message needs.
#[derive(Debug, Clone, PartialEq)]
pub struct Problem {
    pub code: Code,
    facts: Vec<(&'static str, Fact)>,
    /// The user has allowed it, so it is only a warning.
    is_allowed: bool,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Fact {
    Text(String),
    Number(usize),
    /// Another message, in the same language.
    Cause(Box<Problem>),
}

impl Language {
    pub const ALL: [Self; 4] = [Self::De, Self::Fr, Self::It, Self::En];

    pub fn of_system() -> Self {
        sys_locale::get_locales().find_map(|locale| Self::parse(&locale)).unwrap_or(Self::En)
    }

    /// Reads `de`, `DE` or `de_CH.UTF-8`.
    pub fn parse(text: &str) -> Option<Self> {
        let tag = text.trim().split(['-', '_', '.']).next()?;
        Self::ALL.into_iter().find(|language| tag.eq_ignore_ascii_case(language.tag()))
    }

    pub fn tag(self) -> &'static str {
        ["de", "fr", "it", "en"][self as usize]
    }

    /// The catalogue, in Fluent's syntax.
    pub fn source(self) -> &'static str {
        match self {
            Self::De => catalogue!("de"),
            Self::Fr => catalogue!("fr"),
            Self::It => catalogue!("it"),
            Self::En => catalogue!("en"),
        }
    }

    pub fn word(self, key: &str) -> String {
        self.text(key, &[])
    }

    /// The message under `key`; the key itself if there is none.
    pub fn text(self, key: &str, facts: &[(&str, Fact)]) -> String {
        let bundle = self.bundle();
        let Some(pattern) = bundle.get_message(key).and_then(|message| message.value()) else { return key.to_owned() };
        let mut arguments = FluentArgs::new();
        arguments.set("allowed", "no");
        for (name, fact) in facts {
            match fact {
                Fact::Text(text) => arguments.set(*name, text.as_str()),
                Fact::Number(number) => arguments.set(*name, *number),
                Fact::Cause(cause) => arguments.set(*name, self.say(cause).message),
            }
        }
        bundle.format_pattern(pattern, Some(&arguments), &mut Vec::new()).into_owned()
    }

    pub fn say(self, problem: &Problem) -> Notice {
        let code = problem.code.name();
        let clause = problem.facts.iter().find_map(|(name, fact)| match fact {
            Fact::Text(clause) if *name == "clause" => Some(clause.clone()),
            _ => None,
        });
        let detail = clause.is_some().then(|| self.text("broken-rule", &problem.facts));
        Notice {
            message: self.text(&code, &problem.facts),
            code,
            clause,
            detail,
            quiet: problem.is_quiet().then_some(true),
        }
    }

    pub fn say_all<'p>(self, problems: impl IntoIterator<Item = &'p Problem>) -> Vec<Notice> {
        problems.into_iter().map(|problem| self.say(problem)).collect()
    }

    fn bundle(self) -> &'static FluentBundle<FluentResource> {
        static BUNDLES: [OnceLock<FluentBundle<FluentResource>>; 4] = [const { OnceLock::new() }; 4];
        BUNDLES[self as usize].get_or_init(|| {
            let mut bundle = FluentBundle::new_concurrent(
                self.tag().parse::<unic_langid::LanguageIdentifier>().into_iter().collect(),
            );
            bundle.set_use_isolating(false);
            bundle.add_resource_overriding(
                FluentResource::try_new(self.source().to_owned()).unwrap_or_else(|(readable, _)| readable),
            );
            bundle
        })
    }
}

impl Notice {
    /// Those of `notices` that a person is told. The first broken rule of PDF/A stands for the others.
    pub fn told<'n>(notices: impl IntoIterator<Item = &'n Self>) -> Vec<&'n Self> {
        let mut told: Vec<&Self> = Vec::new();
        for notice in notices {
            if notice.clause.is_none() || told.iter().all(|earlier| earlier.clause.is_none()) {
                told.push(notice);
            }
        }
        told
    }
}

impl Problem {
    /// For a message other than its code's.
    pub fn facts(&self) -> &[(&'static str, Fact)] {
        &self.facts
    }

    pub fn with(mut self, name: &'static str, fact: impl Into<Fact>) -> Self {
        self.facts.push((name, fact.into()));
        self
    }

    pub fn class(&self) -> Class {
        if self.is_allowed { Class::Note } else { self.code.class() }
    }

    /// Whether it is a plain fact: a change whose result is proven, or an outcome that spares the user something.
    pub fn is_quiet(&self) -> bool {
        match self.code {
            Code::ConvertFonts => self.facts.contains(&("kind", "alike".into())),
            Code::Converted | Code::Repaired | Code::ConvertUnlocked | Code::NotShrunk => true,
            Code::SealedBefore | Code::SignedBefore | Code::SameContent => true,
            _ => false,
        }
    }

    /// The same problem as a warning. Its message can tell by `$allowed`.
    pub fn allowed(mut self) -> Self {
        self.facts.push(("allowed", "yes".into()));
        Self { is_allowed: true, ..self }
    }
}

impl Code {
    pub fn with(self, name: &'static str, fact: impl Into<Fact>) -> Problem {
        Problem::from(self).with(name, fact)
    }

    /// With the technical cause, which is not translated.
    pub fn detail(self, detail: impl ToString) -> Problem {
        self.with("detail", detail.to_string())
    }
}

impl From<Code> for Problem {
    fn from(code: Code) -> Self {
        Self { code, facts: Vec::new(), is_allowed: false }
    }
}

macro_rules! fact_from {
    ($($type:ty: $value:ident => $fact:expr),*) => {$(
        impl From<$type> for Fact {
            fn from($value: $type) -> Self {
                $fact
            }
        }
    )*};
}

fact_from!(
    String: text => Self::Text(text),
    &String: text => Self::Text(text.clone()),
    &str: text => Self::Text(text.to_owned()),
    &Path: path => Self::Text(path.display().to_string()),
    usize: number => Self::Number(number),
    Timestamp: time => Self::Text(swiss_time(time)),
    Problem: cause => Self::Cause(Box::new(cause))
);

/// Such as `20.12.2026`, in this computer's time zone.
pub fn swiss_date(time: Timestamp) -> String {
    time.to_zoned_datetime(TimeZone::system()).strftime("%d.%m.%Y").to_string()
}

/// Such as `20.12.2026 14:05`.
pub fn swiss_time(time: Timestamp) -> String {
    time.to_zoned_datetime(TimeZone::system()).strftime("%d.%m.%Y %H:%M").to_string()
}

/// RFC 3339 in UTC, to the second, for JSON.
pub fn iso_time(time: Timestamp) -> String {
    time.strftime("%Y-%m-%dT%H:%M:%SZ").to_string()
}
