//! The values for which a template asks: `{?name}` must be given, and a line with an unanswered `{??name}` is left out.

use std::collections::BTreeMap;

use petschaft_common::views;

views! {
    pub struct Question {
        /// As the template writes it. Case does not count.
        pub name: String,
        pub is_required: bool,
    }
}

/// What was given for the questions, by their names in lower case. None is blank.
pub(crate) struct Answers(BTreeMap<String, String>);

impl Question {
    /// `placeholder` is what stands between the braces.
    pub(crate) fn read(placeholder: &str) -> Option<Self> {
        let asked = placeholder.trim().strip_prefix('?')?;
        let name = asked.strip_prefix('?').unwrap_or(asked).trim();
        (!name.is_empty()).then(|| Self { name: name.to_owned(), is_required: !asked.starts_with('?') })
    }

    /// The first optional one whose line would take another placeholder with it.
    pub(crate) fn crowded_in(template: &str) -> Option<Self> {
        let crowded = template.lines().filter(|line| line.matches('{').count() > 1);
        crowded.flat_map(Self::all_in).find(|question| !question.is_required)
    }

    /// Each once, in the template's order.
    pub(crate) fn all_in(template: &str) -> Vec<Self> {
        let mut questions: Vec<Self> = Vec::new();
        for question in template.split('{').skip(1).filter_map(|piece| Self::read(piece.split_once('}')?.0)) {
            match questions.iter_mut().find(|earlier| key(&earlier.name) == key(&question.name)) {
                Some(earlier) => earlier.is_required |= question.is_required,
                None => questions.push(question),
            }
        }
        questions
    }
}

impl Answers {
    pub fn new(values: &BTreeMap<String, String>) -> Self {
        let one_line = |text: &String| text.split_whitespace().collect::<Vec<_>>().join(" ");
        let given = values.iter().map(|(name, value)| (key(name), one_line(value)));
        Self(given.filter(|(_, value)| !value.is_empty()).collect())
    }

    pub fn to(&self, question: &Question) -> Option<&str> {
        self.0.get(&key(&question.name)).map(String::as_str)
    }

    /// The names of those that answer none of these questions.
    pub fn besides(&self, questions: &[Question]) -> Vec<&str> {
        let is_asked = |name: &str| questions.iter().any(|question| key(&question.name) == name);
        self.0.keys().map(String::as_str).filter(|name| !is_asked(name)).collect()
    }

    /// The template without the lines that are left out.
    pub fn lines_of(&self, template: &str) -> String {
        let stays = |line: &&str| Question::all_in(line).iter().all(|one| one.is_required || self.to(one).is_some());
        template.lines().filter(stays).collect::<Vec<_>>().join("\n")
    }

    /// For telling one wording from another. Empty if the template asks for nothing.
    pub fn description(&self, template: &str) -> String {
        let answer = |question: &Question| format!("\n{:?}", self.to(question));
        Question::all_in(template).iter().map(answer).collect()
    }
}

fn key(name: &str) -> String {
    name.trim().to_lowercase()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_optional_line_goes_with_its_answer() {
        let template = "Title\n{?Who} and { ? who }\nBorn: {??born}\n{date}";
        let names: Vec<_> = Question::all_in(template).into_iter().map(|one| (one.name, one.is_required)).collect();
        assert_eq!(names, [("Who".to_owned(), true), ("born".to_owned(), false)]);
        let answers = |born: &str| Answers::new(&[(" BORN".into(), born.into()), ("other".into(), "a".into())].into());
        assert_eq!(answers(" \n").lines_of(template), "Title\n{?Who} and { ? who }\n{date}");
        assert_eq!(answers("1970").lines_of(template), template);
        assert_ne!(answers("1970").description(template), answers("1971").description(template));
        assert_eq!(answers("1970").besides(&Question::all_in(template)), ["other"]);
    }
}
