//! Where the notary's signature goes: into a field that is meant for it, or where it covers nothing.

use petschaft_common::{Bytes, Code, Problem, Result};
use petschaft_pdf::{Document, EmptyField, Id, Ink, Page, Rect, Widget};

use crate::convert::short;
use crate::place::{self, MARGIN};
use crate::visible::Visible;
use crate::{Clearing, Inspector, Style, Task};

pub(crate) struct Spot<'a> {
    /// From 0.
    pub page: usize,
    /// None for a signature that is not shown.
    pub shown: Option<(&'a Visible, Rect)>,
    /// The empty field that is signed in place of a new one.
    pub field: Option<Id>,
}

/// A field is the notary's if its name has one of these words, and no others but [`PLAIN_WORDS`].
const NOTARY_WORDS: &str = "notar notarin notars notary notaire notaio notaia urkundsperson";
const PLAIN_WORDS: &str =
    "unterschrift signatur signature sig sign firma feld field champ campo der des du de la del della of the public";
/// The least that the signature's three lines need, in points.
const SMALLEST: (f64, f64) = (110.0, 28.0);
const EDGE: f64 = 3.0;
/// Where the usual size finds no room, it is tried at this share.
const SMALLER: f64 = 0.7;

impl Inspector {
    /// `bytes` are what is to be signed.
    pub(crate) fn spot<'s>(&self, style: &'s Style, bytes: &mut Bytes) -> Result<Spot<'s>> {
        let document = Document::parse(bytes)?;
        let pages = document.pages()?;
        let index = self.verbal_index(style, pages.len());
        let Some(visible) = &style.visible else { return Ok(Spot::unseen(index)) };
        let (field, taken) = (notary_field(&document, visible)?, document.widgets_on(&pages[index]));
        let is_in_place = |Widget { page, rect, .. }: &Widget| {
            let is_covered = *page == index && rect.meets(&Clearing::middle(&pages[index], index).rect);
            !is_covered && (self.task == Task::Sign || (*page == index && rect.meets(&pages[index].third(0))))
        };
        if let Some(Widget { id, page, rect }) = field.filter(is_in_place).filter(|field| is_blank(bytes, field)) {
            return Ok(Spot { page, shown: Some((visible, rect)), field: Some(id) });
        }
        let wanted = visible.rect(&pages[index]);
        // Our own Verbal page leaves that place free.
        let rect = if style.verbal.is_some() {
            Some(wanted)
        } else {
            self.free_place(bytes, &pages[index], index, wanted, &taken)
        };
        Ok(Spot { page: index, shown: rect.map(|rect| (visible, rect)), field: None })
    }

    /// A deed has the signature in the top third (EÖBV-EJPD Art. 7). The middle is for a confirmation, now or later.
    fn free_place(&self, bytes: &mut Bytes, page: &Page, index: usize, wanted: Rect, taken: &[Rect]) -> Option<Rect> {
        let thirds: &[u8] = if self.task == Task::Sign { &[0, 2] } else { &[0] };
        let smaller = Rect { width: wanted.width * SMALLER, height: wanted.height * SMALLER, ..wanted };
        let found = place::with_renderer(bytes, |renderer| {
            for (third, size) in
                thirds.iter().flat_map(|third| [(page.third(*third), wanted), (page.third(*third), smaller)])
            {
                // Printers leave the edges out, so only a place that the user chose may lie there.
                let inner = Rect { left: MARGIN / 2.0, width: third.width - MARGIN, ..third };
                let zone = if inner.contains(&size) || !third.contains(&size) { inner } else { third };
                if let Some(place) = renderer.free_place(index, size, zone, taken)? {
                    return Ok(Some(place));
                }
            }
            Ok(None)
        });
        found.ok().flatten()
    }
}

impl Spot<'_> {
    pub fn unseen(page: usize) -> Self {
        Self { page, shown: None, field: None }
    }

    pub fn warnings(&self, document: &Document, is_wanted_shown: bool) -> Result<Vec<Problem>> {
        let mut warnings = Vec::new();
        if is_wanted_shown && self.shown.is_none() {
            warnings.push(Code::SignatureNoRoom.with("page", self.page + 1));
        }
        if self.shown.is_some() && document.needs_appearances() && !document.signatures()?.is_empty() {
            warnings.push(Code::SignatureMayBeHidden.into());
        }
        let is_open = |field: &&EmptyField| field.widget.is_none_or(|widget| Some(widget.id) != self.field);
        let open: Vec<String> =
            document.empty_signature_fields()?.iter().filter(is_open).map(|one| short(&one.name)).collect();
        if !open.is_empty() {
            warnings.push(Code::SignatureFieldOpen.detail(open[..open.len().min(10)].join(", ")));
        }
        Ok(warnings)
    }
}

/// The one empty field that is for the notary, if it is large enough and not locked.
fn notary_field(document: &Document, visible: &Visible) -> Result<Option<Widget>> {
    let is_meant = |field: &EmptyField| {
        [Some(&field.name), field.label.as_ref()].into_iter().flatten().any(|name| names(name, &visible.holder))
    };
    let meant: Vec<EmptyField> = document.empty_signature_fields()?.into_iter().filter(is_meant).collect();
    let [EmptyField { name, widget: Some(widget), .. }] = &meant[..] else { return Ok(None) };
    let is_locked = document.signatures()?.iter().any(|earlier| earlier.lock.locks(name));
    let is_large = widget.rect.width >= SMALLEST.0 && widget.rect.height >= SMALLEST.1;
    Ok((is_large && !is_locked).then_some(*widget))
}

/// Whether the page itself has no ink in the field, apart from a line or a frame at its edge.
fn is_blank(bytes: &mut Bytes, Widget { page, rect, .. }: &Widget) -> bool {
    let inner = Rect {
        left: rect.left + EDGE,
        bottom: rect.bottom + EDGE,
        width: rect.width - 2.0 * EDGE,
        height: rect.height - 2.0 * EDGE,
    };
    let ink = place::with_renderer(bytes, |renderer| {
        renderer.draws_annotations = false;
        Ok(renderer.ink(*page, inner)?)
    });
    ink.is_ok_and(|ink| ink != Ink::Some)
}

/// Whether a field's name is that of the notary's office, or of `holder`.
fn names(field: &str, holder: &str) -> bool {
    let is_among = |word: &String, list: &str| list.split(' ').any(|one| one == word);
    let mut own = words(field);
    own.retain(|word| !is_among(word, PLAIN_WORDS));
    !own.is_empty() && (own.iter().all(|word| is_among(word, NOTARY_WORDS)) || own == words(holder))
}

/// In small letters. `UnterschriftNotar_1` has two.
fn words(name: &str) -> Vec<String> {
    let (mut spaced, mut last) = (String::new(), ' ');
    for sign in name.chars() {
        if last.is_lowercase() && sign.is_uppercase() {
            spaced.push(' ');
        }
        spaced.push(if sign.is_alphabetic() { sign } else { ' ' });
        last = sign;
    }
    spaced.to_lowercase().split_whitespace().map(str::to_owned).collect()
}
