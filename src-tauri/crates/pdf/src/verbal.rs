//! Appends the Verbal page (EÖBV-EJPD Art. 5): A4, with text in its top third only.

use jiff::Timestamp;

use crate::dict;
use crate::document::Document;
use crate::error::{Error, Result};
use crate::object::{Dict, Object};
use crate::own_page::PIECE;
use crate::page::{A4, Rect};
use crate::tags::{Tags, push};
use crate::text::{Paragraph, Typesetter};
use crate::writer::{Writer, copy_of};

/// The update that adds the page. The lowest `keep_free` points of the top third are left for a visible signature.
///
/// `language` is a tag such as `de`. `mark` is not shown. [`Document::own_page`] gives it back.
pub fn append_verbal_page(
    document: &Document,
    paragraphs: &[Paragraph],
    language: &str,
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

    let mut writer = Writer::update(document)?;
    let mut tags = Tags::open(document, &mut writer);
    let blocks: Vec<String> =
        lines.chunk_by(|one, next| one.paragraph == next.paragraph).map(|block| typesetter.show(block)).collect();
    let tagged = blocks.iter().enumerate().map(|(mark, block)| format!("/P <</MCID {mark}>> BDC\n{block}EMC\n"));
    let content: String = if tags.is_some() { tagged.collect() } else { blocks.concat() };

    let tree =
        document.catalog().raw("Pages").as_id().filter(|id| !document.get(document.object(*id), "Kids").is_null());
    let tree = tree.ok_or_else(|| Error::malformed("the page tree has no root"))?;
    let page = writer.reserve();
    let a4 = Object::numbers(&[0.0, 0.0, A4.0, A4.1]);
    // The boxes and the rotation are stated because they would otherwise be inherited.
    let dict = dict! {
        "Type" => "Page", "Parent" => tree, "MediaBox" => a4.clone(), "CropBox" => a4, "Rotate" => 0,
        "Contents" => writer.add_compressed(Dict::default(), content.as_bytes()),
        "Resources" => typesetter.resources(&mut writer)?,
        "LastModified" => Object::date(time),
        "PieceInfo" => dict!(PIECE => dict!("LastModified" => Object::date(time), "Private" => Object::text(mark))),
        "StructParents" => tags.as_mut().map(|tags| tags.add_page(&mut writer, page, blocks.len(), language)),
    };
    writer.set(page, dict);
    if let Some(tags) = tags {
        tags.write(&mut writer)?;
    }
    let mut root = copy_of(document, document.object(tree)).with("Count", page_count + 1);
    push(document, &mut root, "Kids", [page.into()]);
    writer.set(tree, root);
    document.undamaged()?;
    Ok(writer.finish())
}
