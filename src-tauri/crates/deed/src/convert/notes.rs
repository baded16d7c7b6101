//! What converting has done, or why it could not, in a notary's words.

use petschaft_common::{Code, Problem};
use petschaft_pdf::Error;
use petschaft_pdfa::{Content, Difference, Failure, Loss, Note};

use crate::archival;

/// One warning, with all the pages or names that it is about.
struct Group {
    code: Code,
    kind: &'static str,
    items: Vec<String>,
}

/// Pages or names beyond these are only counted.
const LISTED: usize = 30;
const NAME_CHARACTERS: usize = 80;

pub fn problems(notes: &[Note]) -> Vec<Problem> {
    let (mut groups, mut single) = (Vec::<Group>::new(), Vec::new());
    for note in notes {
        let (code, kind, item) = match note {
            Note::Font { missing, embedded, is_alike } => (
                Code::ConvertFonts,
                if *is_alike { "alike" } else { "unlike" },
                format!("{} → {embedded}", short(missing)),
            ),
            Note::Drawn { page, name, change } => {
                let change = change.as_ref().map(|(old, new)| format!(": {} → {}", short(old), short(new)));
                (Code::ConvertDrawn, "", format!("{} ({page}){}", short(name), change.unwrap_or_default()))
            }
            Note::Attachment(name) => (Code::ConvertDroppedAttachments, "", short(name)),
            Note::Lost { page, what: Loss::Hidden } => (Code::ConvertDropped, "hidden", page.to_string()),
            Note::Lost { page, what: Loss::Media } => (Code::ConvertDropped, "media", page.to_string()),
            Note::Lost { page, what: Loss::Action } => (Code::ConvertDropped, "action", page.to_string()),
            Note::Layer(name) => (Code::ConvertLayers, "", short(name)),
            Note::Differs { page, how } => (Code::ConvertDiffers, difference(*how), page.to_string()),
            Note::Redrawn => (Code::ConvertRedrawn, "", String::new()),
            Note::Disagrees { page, name, shown, value } => {
                let field = Code::ConvertFieldDiffers.with("name", short(name)).with("page", *page);
                single.push(field.with("shown", short(shown)).with("value", short(value)));
                continue;
            }
        };
        match groups.iter_mut().find(|group| (group.code, group.kind) == (code, kind)) {
            Some(group) => group.items.push(item),
            None => groups.push(Group { code, kind, items: vec![item] }),
        }
    }
    single.into_iter().chain(groups.into_iter().map(Group::problem)).collect()
}

pub fn refusal(failure: Failure) -> Problem {
    let failed = |kind: &str, detail: &str| Code::ConvertFailed.detail(short(detail)).with("kind", kind);
    match failure {
        Failure::Pdf(Error::Image(why)) => failed("picture", &why),
        Failure::Pdf(Error::MissingGlyph(sign)) => failed("character", &format!("{sign} (U+{:04X})", u32::from(sign))),
        Failure::Pdf(error) => error.into(),
        Failure::Font(name) => failed("font", &name),
        Failure::Rules(broken) => broken.first().map_or(Code::Internal.into(), archival::unmended),
        Failure::Changed { page, what } => {
            let kind = match what {
                Content::Pages => "pages",
                Content::Text => "text",
                Content::Fields => "fields",
                Content::Annotations => "annotations",
                Content::Look => "look",
            };
            Code::ConvertChanged.with("kind", kind).with("page", page)
        }
    }
}

/// With one decimal, rounded up, and a million bytes to the megabyte.
pub fn megabytes(bytes: usize) -> String {
    let tenths = bytes.div_ceil(100_000);
    format!("{}.{}", tenths / 10, tenths % 10)
}

impl Group {
    fn problem(mut self) -> Problem {
        let count = self.items.len();
        if count > LISTED {
            self.items.splice(LISTED.., [format!("… (+{})", count - LISTED)]);
        }
        self.code.detail(self.items.join(", ")).with("kind", self.kind).with("count", count)
    }
}

fn difference(how: Difference) -> &'static str {
    match how {
        Difference::Shade(0) => "top",
        Difference::Shade(1) => "middle",
        Difference::Shade(_) => "bottom",
        Difference::Smoothing => "smoothing",
        Difference::Unseen => "unseen",
    }
}

/// A text from the file, fit for one line of a message.
pub fn short(text: &str) -> String {
    let mut signs = text.chars().map(|sign| if sign.is_control() { ' ' } else { sign });
    let start: String = signs.by_ref().take(NAME_CHARACTERS).collect();
    if signs.next().is_some() { start + "…" } else { start }
}
