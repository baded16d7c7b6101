//! Proves that a copy says what its original says: the same pages, text, field values and annotations, and the same look.
//!
//! The copy is read anew, by our own reader. A page whose every part is the same needs no more. Any other is drawn and
//! read by the renderer, which shares no code with the mending.

mod look;
mod parts;

use std::collections::{BTreeMap, HashMap, HashSet};

use petschaft_pdf::{Document, Page};

use self::look::Pair;
use self::parts::Parts;
use crate::mend::{Failure, shown_appearance, shown_text};
use crate::node::{Address, Node};

/// What has been supplied on purpose, as a viewer would. The addresses are the original's.
#[derive(Default)]
pub struct Completion {
    /// The fonts that have a new program.
    pub fonts: HashMap<Address, NewFont>,
    /// The annotations that were drawn, with the text that they must show.
    pub drawn: HashMap<Address, Option<String>>,
    pub removed: HashSet<Address>,
}

pub struct NewFont {
    /// The codes that are shown, each with whether it can be seen.
    pub codes: BTreeMap<u32, bool>,
    /// If not, it is made from the old program, and must look like that.
    pub was_missing: bool,
}

/// What must not differ.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Content {
    Pages,
    Text,
    Fields,
    Annotations,
    Look,
}

/// What may differ, with a warning.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Difference {
    /// Colours or greys, most of all in this third of the page, from 0 at the top.
    Shade(u8),
    /// A coarse picture is no longer smoothed.
    Smoothing,
    /// A font or a picture cannot be drawn, so the page's look is not proven.
    Unseen,
}

type Result<T> = std::result::Result<T, Failure>;

/// Gives the lesser differences, each with its page from 1. `completed` makes the original with its `completion`.
pub fn prove(
    original: &Document,
    bytes: &[u8],
    completion: &Completion,
    completed: &dyn Fn() -> crate::Result<Vec<u8>>,
) -> Result<Vec<(usize, Difference)>> {
    let copy = Document::parse(bytes)?;
    let (before, after) = (original.pages()?, copy.pages()?);
    require(before.len() == after.len(), 0, Content::Pages)?;
    require(values(original)? == values(&copy)?, 0, Content::Fields)?;
    let [old_root, new_root] = [original, &copy].map(|document| Node::new(document, document.catalog()));
    let mut parts = Parts::new(completion);
    let mut has_same_layers = true;
    for key in ["BaseState", "ON", "OFF"] {
        has_same_layers &= parts
            .are_same(old_root.get("OCProperties").get("D").get(key), new_root.get("OCProperties").get("D").get(key))?;
    }
    let (mut differences, mut pair) = (Vec::new(), None);
    for (index, (old, new)) in before.iter().zip(&after).enumerate() {
        let page = index + 1;
        require(has_same_size(old, new), page, Content::Pages)?;
        let (old, new) = (old_root.at(original.object(old.id)), new_root.at(copy.object(new.id)));
        let is_same = parts.page(old, new)? & annotations(&mut parts, completion, old, new, page)?;
        if parts.take_smoothing() {
            differences.push((page, Difference::Smoothing));
        }
        if parts.take_new_outlines() || !is_same || !has_same_layers {
            let pair = match &pair {
                Some(pair) => pair,
                None => pair.insert(Pair::new(completed()?, bytes.to_vec())?),
            };
            if !is_same {
                pair.compare_text(index)?;
            }
            differences.extend(pair.compare_look(index)?.map(|difference| (page, difference)));
        }
    }
    Ok(differences)
}

fn require(holds: bool, page: usize, what: Content) -> Result<()> {
    if holds { Ok(()) } else { Err(Failure::Changed { page, what }) }
}

fn has_same_size(old: &Page, new: &Page) -> bool {
    (old.size().0 - new.size().0).abs() < 0.1 && (old.size().1 - new.size().1).abs() < 0.1
}

/// The fields that have a value, by name.
fn values(document: &Document) -> Result<Vec<(String, Vec<Vec<u8>>)>> {
    let mut values = Vec::new();
    for (name, value) in document.field_values()? {
        let mut parts = Vec::new();
        for part in Node::new(document, value).one_or_many() {
            let text = part.text().or(part.number().map(|number| (number as f32).to_string())).map(String::into_bytes);
            parts.push(text.or(part.data()?.map(Into::into)).unwrap_or(part.name().to_vec()));
        }
        if parts.iter().any(|part| !part.is_empty()) {
            values.push((name, parts));
        }
    }
    values.sort();
    Ok(values)
}

/// Fails unless both pages have the same annotations. True if their appearances are the same too.
fn annotations<'a, 'b>(
    parts: &mut Parts,
    completion: &Completion,
    old: Node<'a>,
    new: Node<'b>,
    page: usize,
) -> Result<bool> {
    // The window in which a comment opens is no content.
    let counts = |one: &Node| one.is_dict() && !one.get("Subtype").is("Popup");
    let kept = |one: &Node| !completion.removed.contains(&one.address());
    let old: Vec<Node> = old.get("Annots").items().filter(counts).filter(kept).collect();
    let new: Vec<Node> = new.get("Annots").items().filter(counts).collect();
    require(old.len() == new.len(), page, Content::Annotations)?;
    let mut is_same = true;
    for (old, new) in old.into_iter().zip(new) {
        let is_near = |index| {
            let [one, other] = [old.get("Rect").item(index).number(), new.get("Rect").item(index).number()];
            (one.unwrap_or(0.0) - other.unwrap_or(0.0)).abs() < 0.1
        };
        // A stamp keeps the picture of what PDF/A forbids.
        let is_same_kind = old.get("Subtype").name() == new.get("Subtype").name() || new.get("Subtype").is("Stamp");
        let leads_somewhere = |one: &Node| one.has("Dest") || one.get("A").get("S").is("GoTo");
        let keeps_target = old.get("Subtype").is("Widget")
            || (old.get("A").get("URI").bytes().is_none_or(|address| Some(address) == new.get("A").get("URI").bytes())
                && (!leads_somewhere(&old) || leads_somewhere(&new)));
        let says_same = old.get("Contents").text() == new.get("Contents").text();
        require(is_same_kind && (0..4).all(is_near) && says_same && keeps_target, page, Content::Annotations)?;
        match completion.drawn.get(&old.address()) {
            Some(Some(text)) => {
                require(shown_text(shown_appearance(new))?.as_ref() == Some(text), page, Content::Fields)?
            }
            Some(None) => {}
            None => is_same &= parts.are_same(shown_appearance(old), shown_appearance(new))?,
        }
    }
    Ok(is_same)
}
