//! Rebuilds an unsigned file whose cross-reference is broken, from the objects that it holds.

use std::collections::BTreeMap;

use memchr::memmem;

use crate::document::Document;
use crate::error::{Error, Result};
use crate::limits;
use crate::object::{Dict, Object};
use crate::parser::{Parser, is_space};
use crate::writer::Writer;
use crate::xref::{Chain, Entry, Section, find_header};

/// A copy with a sound cross-reference, in which each object has its last definition. None if the file holds a
/// signature, which rewriting would break.
pub fn repair(data: &[u8]) -> Result<Option<Vec<u8>>> {
    let origin = find_header(data)?;
    if memmem::find(data, b"/ByteRange").is_some() {
        return Ok(None);
    }
    let Scan { definitions, trailer } = scan(data)?;
    let over = |entries: Vec<(u32, Entry)>| {
        let sections = vec![Section::made_up(trailer.clone().into(), entries)];
        Document::over(data, Chain { origin, sections, revisions: Vec::new() })
    };
    let plain = over(definitions.iter().rev().copied().collect());
    let mut entries = BTreeMap::new();
    for &(number, entry) in &definitions {
        entries.insert(number, entry);
        if plain.entry(number) == entry && plain.numbered(number).raw("Type").is_name("ObjStm") {
            let members = plain.object_stream(number).map_or(&[][..], |stream| &stream.members).iter().enumerate();
            let members = members.filter(|(_, member)| member.0 < i32::MAX as usize);
            entries.extend(members.map(|(index, member)| (member.0 as u32, Entry::Packed { stream: number, index })));
        }
    }
    let document = over(entries.into_iter().collect());
    if !trailer.get("Encrypt").is_null() {
        return Err(Error::Encrypted);
    }
    document.pages()?;

    let version =
        data.get(origin + 5..origin + 8).filter(|version| matches!(version, [b'1' | b'2', b'.', b'0'..=b'9']));
    let mut writer = Writer::new(&String::from_utf8_lossy(version.unwrap_or(b"1.7")), false);
    for id in document.entries().filter(|(number, _)| *number > 0).filter_map(|(number, _)| document.id_of(number)) {
        let object = document.object(id);
        let is_stale = ["ObjStm", "XRef"].iter().any(|kind| object.raw("Type").is_name(kind));
        match object {
            _ if is_stale || !object.raw("Linearized").is_null() => {}
            Object::Stream(dict, _) => writer.set_stream(id, dict.clone(), document.raw_data(object)),
            value => writer.set(id, value.clone()),
        }
    }
    document.undamaged()?;
    for key in ["Root", "Info", "ID"] {
        writer.set_trailer(key, trailer.get(key).clone());
    }
    Ok(Some(writer.finish()))
}

struct Scan {
    /// In the order of the file.
    definitions: Vec<(u32, Entry)>,
    trailer: Dict,
}

fn scan(data: &[u8]) -> Result<Scan> {
    let mut scan = Scan { definitions: Vec::new(), trailer: Dict::default() };
    let mut parser = Parser::in_file(data, 0);
    let mut failures = 0;
    while parser.skip_space() {
        let position = parser.position;
        let trailer = if parser.keyword("trailer") {
            parser.value()
        } else if let Some(id) = parser.object_header().filter(|id| id.number < i32::MAX as u32) {
            scan.definitions.push((id.number, Entry::Plain { position, generation: id.generation }));
            let body = parser.object_body(Object::as_usize);
            body.map(|object| if object.raw("Type").is_name("XRef") { object } else { Object::Null })
        } else {
            parser.position = position + data[position..].iter().take_while(|&&byte| !is_space(byte)).count();
            continue;
        };
        // A failure may have read to the end of the file, so their number is bounded.
        failures += usize::from(trailer.is_err());
        match trailer {
            Err(error) if failures > 100 || matches!(error, Error::Limit { .. }) => return Err(error),
            Err(_) => {}
            Ok(trailer) => {
                let entries = trailer.as_dict().into_iter().flat_map(Dict::entries);
                entries.for_each(|(key, value)| scan.trailer.set(key, value.clone()));
            }
        }
        if scan.definitions.len() > limits::OBJECTS {
            return Err(Error::Limit { what: "objects", limit: limits::OBJECTS });
        }
    }
    Ok(scan)
}
