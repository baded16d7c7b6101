//! Appends a signature field with room for a CMS, and fills that room.

use std::ops::Range;

use jiff::Timestamp;

use crate::appearance::Appearance;
use crate::dict;
use crate::document::Document;
use crate::error::{Error, Result};
use crate::object::{Dict, Id, Object, write_hex};
use crate::page::{Page, Rect};
use crate::tags::{self, Tags};
use crate::writer::{Writer, copy_of};

/// The longest string that PDF/A-2 allows (ISO 19005-2 §6.1.13).
pub const MAX_CAPACITY: usize = 32_767;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SubFilter {
    Cades,
    Pkcs7,
}

pub struct NewSignature<'a> {
    /// The field's name; a number is added if it is taken.
    pub field: &'a str,
    pub sub_filter: SubFilter,
    pub time: Timestamp,
    pub reason: Option<&'a str>,
    /// Bytes of CMS to make room for, up to [`MAX_CAPACITY`].
    pub capacity: usize,
    /// From 0.
    pub page: usize,
    /// None for an invisible signature.
    pub appearance: Option<(Rect, Appearance<'a>)>,
    /// The field of a signature that is to follow, for which a tagged file gets the tag now.
    pub next_field: Option<&'a str>,
}

/// An update that lacks only its CMS.
pub struct Placeholder {
    /// The bytes to append.
    pub update: Vec<u8>,
    /// Where the `Contents` string lies in the whole file, brackets included. Everything else is signed.
    pub contents: Range<usize>,
}

const BYTE_RANGE_KEY: &[u8] = b"/ByteRange ";
const BYTE_RANGE_WIDTH: usize = 36;
/// Print and Locked (ISO 32000-1 Table 165).
const WIDGET_FLAGS: i32 = 4 | 128;
const READ_ONLY: i32 = 64;

impl Placeholder {
    pub fn prepare(document: &Document, new: &NewSignature) -> Result<Self> {
        Self::prepare_in(document, new, None)
    }

    /// The same, but in the `empty` field if one is given. That keeps its name and its place.
    pub fn prepare_in(document: &Document, new: &NewSignature, empty: Option<Id>) -> Result<Self> {
        document.open_to_signing()?;
        let pages = document.pages()?;
        let page = pages.get(new.page).ok_or_else(|| Error::malformed(format!("no page {}", new.page + 1)))?;
        let mut writer = Writer::update(document)?;
        let (rect, form) = match &new.appearance {
            Some((rect, appearance)) => (page.user_rect(*rect), appearance.write(&mut writer, page, *rect)?),
            None => ([0.0; 4], Appearance::write_empty(&mut writer)),
        };
        let (body, byte_range_at, contents_at) = signature_dictionary(new);
        let signature = writer.add_written(body);
        let look =
            dict!("Type" => "Annot", "P" => page.id, "Rect" => Object::numbers(&rect), "AP" => dict!("N" => form));
        let mut annotations = Vec::new();
        if new.appearance.is_some() && document.needs_appearances() && document.signatures()?.is_empty() {
            // Poppler blanks every widget of such a form, so a stamp shows the same. An earlier signer would count it as a change.
            annotations.push(writer.add(look.clone().with("Subtype", "Stamp").with("F", WIDGET_FLAGS | READ_ONLY)));
        }
        let mut tags = Tags::open_if_harmless(document, &mut writer);
        let widget = empty.unwrap_or_else(|| writer.reserve());
        let dict = if empty.is_some() {
            let old = copy_of(document, document.object(widget));
            old.with("AP", look.get("AP").clone()).with("AS", Object::Null)
        } else {
            let key = match &mut tags {
                Some(tags) => Some(tags.add_widget(&mut writer, page.id, widget)),
                None => tags::reserved_key(document, new.field),
            };
            let name = Object::text(&document.unused_field_name(new.field)?);
            annotations.push(widget);
            look.with("Subtype", "Widget")
                .with("FT", "Sig")
                .with("T", name.clone())
                .with("TU", name)
                .with("StructParent", key)
        };
        writer.set(widget, dict.with("V", signature).with("F", WIDGET_FLAGS));
        add_to_page(&mut writer, document, page, &pages, &annotations, tags.is_some());
        if let Some(mut tags) = tags {
            if let Some(field) = new.next_field {
                tags.reserve(&mut writer, field);
            }
            tags.write(&mut writer)?;
        }
        add_to_form(&mut writer, document, if empty.is_some() { &[] } else { std::slice::from_ref(&widget) })?;
        document.undamaged()?;

        let (mut update, body_at) = writer.finish_locating(Some(signature));
        let before = document.bytes().len();
        let contents = before + body_at + contents_at.start..before + body_at + contents_at.end;
        let byte_range = format!("[0 {} {} {}]", contents.start, contents.end, before + update.len() - contents.end);
        update[body_at + byte_range_at..][..byte_range.len()].copy_from_slice(byte_range.as_bytes());
        Ok(Self { update, contents })
    }

    /// The bytes that take the place of `contents` to embed `cms`.
    pub fn filling(contents: &Range<usize>, cms: &[u8]) -> Result<Vec<u8>> {
        let capacity = contents.len().saturating_sub(2) / 2;
        if cms.len() > capacity {
            return Err(Error::SignatureTooLarge { needed: cms.len(), capacity });
        }
        let mut filling = vec![b'<'];
        write_hex(cms, &mut filling);
        filling.resize(2 * capacity + 1, b'0');
        filling.push(b'>');
        Ok(filling)
    }
}

/// The dictionary as written, with the positions of the blank `ByteRange` and of `Contents`.
fn signature_dictionary(new: &NewSignature) -> (Vec<u8>, usize, Range<usize>) {
    let mut body = Vec::new();
    dict! {
        "Type" => "Sig", "Filter" => "Adobe.PPKLite", "Reason" => new.reason.map(Object::text),
        "SubFilter" => if new.sub_filter == SubFilter::Cades { "ETSI.CAdES.detached" } else { "adbe.pkcs7.detached" },
        "M" => Object::date(new.time),
    }
    .write(&mut body);
    body.truncate(body.len() - b">>".len());
    body.extend(BYTE_RANGE_KEY);
    let byte_range = body.len();
    body.resize(byte_range + BYTE_RANGE_WIDTH, b' ');
    body.extend(b"/Contents <");
    let start = body.len() - 1;
    body.resize(body.len() + 2 * new.capacity.min(MAX_CAPACITY), b'0');
    body.push(b'>');
    let contents = start..body.len();
    body.extend(b">>");
    (body, byte_range, contents)
}

fn add_to_page(writer: &mut Writer, document: &Document, page: &Page, pages: &[Page], more: &[Id], is_tagging: bool) {
    let mut dict = copy_of(document, document.object(page.id));
    let annotations = dict.get("Annots").clone();
    // Pages can share one array, and the widget belongs on one of them only.
    let shared =
        pages.iter().any(|other| other.id != page.id && *document.object(other.id).raw("Annots") == annotations);
    // PDF/UA wants the tab key to follow the structure on a page with annotations (ISO 14289-1 §7.18.3).
    let sets_order = is_tagging && (dict.get("Tabs").is_null() || document.resolve(&annotations).items().is_empty());
    if sets_order {
        dict.set("Tabs", "S");
    }
    if append(writer, document, &mut dict, "Annots", more, !shared) || sets_order {
        writer.set(page.id, dict);
    }
}

fn add_to_form(writer: &mut Writer, document: &Document, fields: &[Id]) -> Result<()> {
    let written = document.catalog().raw("AcroForm");
    let mut form = copy_of(document, written);
    // SignaturesExist and AppendOnly (ISO 32000-1 Table 219).
    let flags_were_set = document.resolve(form.get("SigFlags")).as_integer() == Some(3);
    form.set("SigFlags", 3);
    if !append(writer, document, &mut form, "Fields", fields, true) && flags_were_set {
        return Ok(());
    }
    // PyPDF2 has made one object both the form and the file's information, which must not change.
    let is_own = |id: &Id| matches!(document.object(*id), Object::Dict(_)) && written != document.trailer().raw("Info");
    if let Some(id) = written.as_id().filter(is_own) {
        writer.set(id, form);
        return Ok(());
    }
    let form: Object = if matches!(written, Object::Dict(_)) { form.into() } else { writer.add(form).into() };
    writer.set_in_catalog(document, "AcroForm", form)
}

/// Appends `more` to the array under `key`, where that array lies. True if `owner` changed and must be written.
fn append(writer: &mut Writer, document: &Document, owner: &mut Dict, key: &str, more: &[Id], in_place: bool) -> bool {
    if more.is_empty() {
        return false;
    }
    let written = owner.get(key);
    let mut items = document.resolve(written).items().to_vec();
    items.extend(more.iter().copied().map(Object::from));
    match written.as_id().filter(|id| in_place && matches!(document.object(*id), Object::Array(_))) {
        Some(id) => {
            writer.set(id, items);
            false
        }
        None => {
            owner.set(key, items);
            true
        }
    }
}
