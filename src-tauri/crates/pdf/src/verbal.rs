//! Appends the Verbal page (EÖBV-EJPD Art. 5): A4, with text in its top third only.

use jiff::Timestamp;

use crate::dict;
use crate::document::Document;
use crate::error::{Error, Result};
use crate::object::{Dict, Id, Object};
use crate::own_page::PIECE;
use crate::page::{A4, Rect};
use crate::text::{Paragraph, Typesetter};
use crate::writer::{Writer, copy_of};

/// The update that adds the page. The lowest `keep_free` points of the top third are left for a visible signature.
///
/// `mark` is not shown. [`Document::own_page`] gives it back.
pub fn append_verbal_page(
    document: &Document,
    paragraphs: &[Paragraph],
    keep_free: f64,
    mark: &str,
    time: Timestamp,
) -> Result<Vec<u8>> {
    document.open_to_signing()?;
    let page_count = document.pages()?.len();
    let bottom = A4.1 * 2.0 / 3.0 + keep_free;
    let mut typesetter = Typesetter::new();
    let lines =
        typesetter.fit(paragraphs, Rect { left: 64.0, bottom, width: A4.0 - 128.0, height: A4.1 - 44.0 - bottom })?;

    let structure =
        document.catalog().raw("StructTreeRoot").as_id().filter(|id| document.object(*id).as_dict().is_some());
    let blocks: Vec<String> =
        lines.chunk_by(|one, next| one.paragraph == next.paragraph).map(|block| typesetter.show(block)).collect();
    let tagged = blocks.iter().enumerate().map(|(mark, block)| format!("/P <</MCID {mark}>> BDC\n{block}EMC\n"));
    let content: String = if structure.is_some() { tagged.collect() } else { blocks.concat() };

    let mut writer = Writer::update(document)?;
    let tree =
        document.catalog().raw("Pages").as_id().filter(|id| !document.get(document.object(*id), "Kids").is_null());
    let tree = tree.ok_or_else(|| Error::malformed("the page tree has no root"))?;
    let page = writer.reserve();
    let a4 = Object::numbers(&[0.0, 0.0, A4.0, A4.1]);
    // The boxes and the rotation are stated because they would otherwise be inherited.
    let dict = dict! {
        "Type" => "Page", "Parent" => tree, "MediaBox" => a4.clone(), "CropBox" => a4, "Rotate" => 0,
        "Contents" => writer.add_compressed(Dict::default(), content.as_bytes()),
        "Resources" => typesetter.resources(&mut writer, crate::pdfa::claims_part_1(document))?,
        "LastModified" => Object::date(time),
        "PieceInfo" => dict!(PIECE => dict!("LastModified" => Object::date(time), "Private" => Object::text(mark))),
        "StructParents" => structure.map(|root| tag(&mut writer, document, root, page, blocks.len())),
    };
    writer.set(page, dict);
    let mut root = copy_of(document, document.object(tree)).with("Count", page_count + 1);
    push(document, &mut root, "Kids", [page.into()]);
    writer.set(tree, root);
    document.undamaged()?;
    Ok(writer.finish())
}

/// Enters the page's paragraphs in the structure tree (ISO 32000-1 §14.7); returns the page's key in the parent tree.
fn tag(writer: &mut Writer, document: &Document, root_id: Id, page: Id, paragraphs: usize) -> i64 {
    let mut root = copy_of(document, document.object(root_id));
    let only_child = match document.resolve(root.get("K")) {
        Object::Array(kids) if kids.len() == 1 => kids[0].as_id(),
        Object::Dict(_) => root.get("K").as_id(),
        _ => None,
    };
    let top = only_child.filter(|id| *id != root_id && document.get(document.object(*id), "S").is_name("Document"));
    let section = writer.reserve();
    let element = |kind: &str, parent: Id| dict!("Type" => "StructElem", "S" => kind, "P" => parent, "Pg" => page);
    let elements: Vec<Object> =
        (0..paragraphs).map(|mark| writer.add(element("P", section).with("K", mark)).into()).collect();
    writer.set(section, element("Sect", top.unwrap_or(root_id)).with("K", elements.clone()));
    if let Some(top) = top {
        let mut parent = copy_of(document, document.object(top));
        push(document, &mut parent, "K", [section.into()]);
        writer.set(top, parent);
    } else {
        push(document, &mut root, "K", [section.into()]);
    }

    let stated = document.resolve(root.get("ParentTreeNextKey")).as_integer().unwrap_or(0);
    let key = stated.max(highest_key(document, root.get("ParentTree")).saturating_add(1));
    let entry = [key.into(), writer.add(elements).into()];
    let mut parents = copy_of(document, root.get("ParentTree"));
    if parents.get("Kids").is_null() {
        push(document, &mut parents, "Nums", entry);
    } else {
        let leaf = writer.add(dict!("Limits" => vec![key.into(), key.into()], "Nums" => entry.to_vec()));
        push(document, &mut parents, "Kids", [leaf.into()]);
    }
    let parents = writer.add(parents);
    writer.set(root_id, root.with("ParentTree", parents).with("ParentTreeNextKey", key.saturating_add(1)));
    key
}

fn highest_key(document: &Document, tree: &Object) -> i64 {
    let own = document.items(document.get(tree, "Nums")).step_by(2);
    let below = document.items(document.get(tree, "Kids")).flat_map(|kid| document.items(document.get(kid, "Limits")));
    own.chain(below).filter_map(Object::as_integer).max().unwrap_or(-1)
}

/// Extends the array, or the single value, under `key`.
fn push(document: &Document, owner: &mut Dict, key: &str, more: impl IntoIterator<Item = Object>) {
    let mut items = match document.resolve(owner.get(key)) {
        Object::Array(items) => items.clone(),
        Object::Null => Vec::new(),
        _ => vec![owner.get(key).clone()],
    };
    items.extend(more);
    owner.set(key, items);
}
