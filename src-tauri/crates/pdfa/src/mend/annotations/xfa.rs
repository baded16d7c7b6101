//! The data of a static XFA form. Adobe's viewers show those, and all others the fields, which alone can be kept.

use std::collections::HashMap;

use petschaft_pdf::limits;

use super::{format, value};
use crate::Result;
use crate::mend::Note;
use crate::node::Node;

/// The texts of the elements with each name.
#[derive(Default)]
pub struct Data(HashMap<String, Vec<String>>);

impl Data {
    /// `form` is the `AcroForm`. Empty if it has no such data.
    pub fn read(form: Node) -> Result<Self> {
        let (xfa, mut data) = (form.get("XFA"), Self::default());
        let packet = xfa.items().skip_while(|one| one.bytes() != Some(b"datasets")).nth(1).unwrap_or(xfa);
        let bytes = packet.data()?.filter(|bytes| bytes.len() <= limits::METADATA_BYTES).unwrap_or_default();
        let text = String::from_utf8_lossy(&bytes);
        let parser = uppsala::parser::Parser::new().with_max_depth(limits::NESTING as u32).with_forbid_entities(true);
        let Ok(xml) = parser.parse(&text) else { return Ok(data) };
        let name = |node| xml.element(node).map(|element| element.name.local_name.to_string());
        let root =
            xml.descendants(xml.root()).into_iter().find(|node| name(*node).is_some_and(|name| name == "datasets"));
        for node in root.into_iter().flat_map(|root| xml.descendants(root)) {
            if let Some(own) = name(node).filter(|_| xml.children(node).into_iter().all(|child| name(child).is_none()))
            {
                data.0.entry(own).or_default().push(xml.text_content_deep(node));
            }
        }
        Ok(data)
    }

    /// Only a text field whose name is that of one element can be compared.
    pub fn disagreement(&self, widget: Node, page: usize) -> Option<Note> {
        let (name, shown) = (value::name(widget), value::of(widget));
        let [held] = &self.0.get(name.rsplit('.').next()?.split('[').next()?)?[..] else { return None };
        let has_letters = held.contains(char::is_alphabetic);
        let is_same = value::without_space(held) == value::without_space(&shown)
            || (!has_letters && format::may_show(held, &shown));
        (widget.inherited("FT").is("Tx") && !held.trim().is_empty() && !is_same).then(|| Note::Disagrees {
            page,
            name,
            shown,
            value: held.clone(),
        })
    }
}
