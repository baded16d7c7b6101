//! Comments, links and the widgets of fields. What a viewer shows of them on the screen is what is kept.

mod canvas;
mod field;
mod format;
mod markup;
mod value;
mod xfa;

use petschaft_pdf::{Dict, Object, dict};

use self::canvas::Studio;
pub use self::value::shown_text;
use super::draft::Draft;
use super::{Loss, Note, Result, catalog};
use crate::node::Node;
use crate::proof::Completion;
use crate::rules::interactive::{HIDING, KINDS, KINDS_SINCE_PART_2, PRINT, TOGGLE_NO_VIEW};

/// The flags Hidden and NoView (ISO 32000-1 Table 165).
const UNSEEN: i64 = 2 | 32;

/// Draws the appearances that are missing or stale, and takes out what is not shown.
pub fn complete(draft: &mut Draft, completion: &mut Completion) -> Result<()> {
    let (mut studio, data) = (Studio::default(), xfa::Data::read(draft.catalog().get("AcroForm"))?);
    for (page, node) in (1..).zip(draft.pages()?) {
        let (kept, gone): (Vec<Node>, Vec<Node>) = node.get("Annots").items().partition(|one| stays(*one));
        if !gone.is_empty() {
            let annotations: Vec<Object> = kept.iter().map(|one| draft.link(*one)).collect();
            draft.set(node, "Annots", annotations);
        }
        for annotation in gone.into_iter().filter(|one| one.is_dict()) {
            completion.removed.insert(annotation.address());
            // A field without a value, and the window of a comment, say nothing.
            let is_empty = annotation.get("Subtype").is("Widget") && value::of(annotation).is_empty();
            if !is_empty && !annotation.get("Subtype").is("Popup") {
                draft.note(Note::Lost { page, what: if is_shown(annotation) { Loss::Media } else { Loss::Hidden } });
            }
        }
        for annotation in kept {
            if let Some(note) = data.disagreement(annotation, page) {
                draft.note(note);
            }
            let drawn = match annotation.get("Subtype").name() {
                b"Widget" => field::draw(draft, &mut studio, annotation, page)?,
                b"Link" | b"Popup" => None,
                _ if shown_appearance(annotation).is_stream() => None,
                _ => Some(markup::draw(draft, &mut studio, annotation, page)?),
            };
            if let Some(drawn) = drawn {
                set_appearance(draft, annotation, drawn.form);
                completion.drawn.insert(annotation.address(), drawn.text);
            } else if draft.sets(annotation, "AS") {
                completion.drawn.insert(annotation.address(), None);
            }
        }
    }
    studio.finish(draft);
    Ok(())
}

/// Flags, actions, kinds, and one appearance for all occasions.
pub fn mend(draft: &mut Draft) -> Result<()> {
    for (page, node) in (1..).zip(draft.pages()?) {
        for annotation in node.get("Annots").items().filter(|one| stays(*one)) {
            let kind = annotation.get("Subtype");
            let flags = annotation.get("F").integer().unwrap_or(0);
            draft.set(annotation, "F", flags & 0x3ff & !(HIDING | TOGGLE_NO_VIEW) | PRINT);
            draft.remove(annotation, "AA");
            let loses_action = if kind.is("Widget") {
                draft.remove(annotation, "A");
                annotation.get("A").get("S").is_among("URI GoTo GoToR Launch")
            } else {
                catalog::actions(draft, annotation, "A")
            };
            if loses_action {
                draft.note(Note::Lost { page, what: Loss::Action });
            }
            if !is_allowed(annotation) || (kind.is("FileAttachment") && !catalog::is_fit(annotation.get("FS"))?) {
                draft.set(annotation, "Subtype", "Stamp");
                draft.remove(annotation, "FS Sound Movie 3DD 3DV 3DA RichMediaContent RichMediaSettings Name");
            }
            if !is_allowed(annotation) {
                draft.note(Note::Lost { page, what: Loss::Media });
            }
            keep_one_appearance(draft, annotation);
        }
    }
    Ok(())
}

/// The form that a viewer draws; null if there is none.
pub fn shown_appearance(annotation: Node) -> Node {
    let normal = annotation.get("AP").get("N");
    if normal.is_stream() { normal } else { normal.get(annotation.get("AS").name()) }
}

fn keep_one_appearance<'d>(draft: &mut Draft<'d>, annotation: Node<'d>) {
    let (all, shown) = (annotation.get("AP"), shown_appearance(annotation));
    if draft.sets(annotation, "AP") || !all.is_dict() {
        return;
    }
    let normal = all.get("N");
    if is_button(annotation) && !normal.is_stream() {
        let states = draft.link(normal);
        draft.set(annotation, "AP", dict!("N" => states));
    } else if shown.is_stream() {
        let form = draft.link(shown);
        set_appearance(draft, annotation, form);
    } else {
        draft.remove(annotation, "AP");
    }
}

/// A button must have its appearances by states, even if there is only one.
fn set_appearance<'d>(draft: &mut Draft<'d>, annotation: Node<'d>, mut form: Object) {
    if is_button(annotation) {
        let state = value::state(annotation);
        let mut states = Dict::default();
        states.set(state, form);
        draft.set(annotation, "AS", Object::Name(state.to_vec()));
        form = states.into();
    }
    draft.set(annotation, "AP", dict!("N" => form));
}

fn stays(annotation: Node) -> bool {
    // The window of a comment is closed, and not lost, if it is hidden.
    let is_window = annotation.get("Subtype").is("Popup");
    let comment = if is_window { annotation.get("Parent") } else { annotation };
    annotation.is_dict() && is_shown(comment) && (is_allowed(annotation) || shown_appearance(annotation).is_stream())
}

fn is_shown(annotation: Node) -> bool {
    annotation.get("F").integer().unwrap_or(0) & UNSEEN == 0
}

fn is_allowed(annotation: Node) -> bool {
    annotation.get("Subtype").is_among(KINDS) || annotation.get("Subtype").is_among(KINDS_SINCE_PART_2)
}

fn is_button(annotation: Node) -> bool {
    annotation.get("Subtype").is("Widget") && annotation.inherited("FT").is("Btn")
}
