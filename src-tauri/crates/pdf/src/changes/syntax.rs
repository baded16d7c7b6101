//! Whether every viewer finds the same objects in the appended bytes as we do.
//!
//! A viewer that stumbles over a cross-reference searches the file for objects, and takes the last of each number.

use std::collections::HashSet;

use memchr::memmem;

use super::equality::Pair;
use crate::document::Document;
use crate::object::Object;
use crate::parser::is_space;
use crate::xref::Entry;

pub(super) fn has_one_reading(pair: &Pair) -> bool {
    let Pair { old, new, rewritten, .. } = pair;
    let size = |document: &Document| document.trailer().raw("Size").as_usize().unwrap_or(0);
    // Numbers from `Size` on count as missing (ISO 32000-1 Table 15).
    let is_cut_off =
        |(number, entry): (u32, Entry)| entry != Entry::Free && (size(new)..size(old)).contains(&(number as usize));
    !new.entries().any(is_cut_off)
        && !rewritten.iter().any(|number| new.is_ambiguous(*number))
        && !has_unlisted_objects(pair)
        && !has_unlisted_trailer(old, new)
        && !has_repacked_objects(pair)
}

/// Whether an object that is in use stands in the appended bytes at a place that no section names.
fn has_unlisted_objects(Pair { old, new, .. }: &Pair) -> bool {
    let (start, data) = (old.bytes().len(), new.bytes());
    let sections = || new.chain.sections.iter().filter(|section| section.position >= start);
    let mut listed = HashSet::new();
    for &(number, entry) in sections().flat_map(|section| &section.entries) {
        match entry {
            Entry::Plain { position, .. } => listed.insert((number, keyword_after(data, position), 0)),
            Entry::Packed { stream, index } => listed.insert((number, index, stream)),
            Entry::Free => false,
        };
    }
    // A number that was in use, or is.
    let matters = |number: u32| old.entry(number) != Entry::Free || new.entry(number) != Entry::Free;
    for keyword in memmem::find_iter(&data[start..], b"obj").map(|distance| start + distance) {
        let Some(number) = number_before(&data[..keyword]) else { continue };
        let is_listed = listed.contains(&(number, keyword, 0));
        let is_section =
            sections().any(|section| section.is_stream && keyword_after(data, section.position) == keyword);
        let head = &data[keyword..data.len().min(keyword + 400)];
        let head = &head[..memmem::find(head, b"endobj").unwrap_or(head.len())];
        if !is_listed && !is_section && (matters(number) || memmem::find(head, b"/ObjStm").is_some()) {
            return true;
        }
        if is_listed && new.numbered(number).raw("Type").is_name("ObjStm") {
            let members = new.object_stream(number).map_or(&[][..], |stream| &stream.members);
            let is_stray = |(index, (member, _)): (usize, &(usize, usize))| {
                u32::try_from(*member)
                    .is_ok_and(|member| old.entry(member) != Entry::Free && !listed.contains(&(member, index, number)))
            };
            if members.iter().enumerate().any(is_stray) {
                return true;
            }
        }
    }
    false
}

fn has_unlisted_trailer(old: &Document, new: &Document) -> bool {
    let appended = &new.bytes()[old.bytes().len()..];
    let is_table = |section: &&crate::xref::Section| !section.is_stream && section.position >= old.bytes().len();
    let has_dictionary = |at: &usize| appended[at + b"trailer".len()..].trim_ascii_start().starts_with(b"<<");
    memmem::find_iter(appended, b"trailer").filter(has_dictionary).count()
        > new.chain.sections.iter().filter(is_table).count()
}

/// Whether an old object stream is read differently, as its dictionary refers to an object that was rewritten.
fn has_repacked_objects(Pair { old, rewritten, .. }: &Pair) -> bool {
    let container = |(_, entry)| if let Entry::Packed { stream, .. } = entry { Some(stream) } else { None };
    let mut seen: HashSet<u32> =
        old.entries().filter_map(container).filter(|number| !rewritten.contains(number)).collect();
    let mut pending: Vec<&Object> = seen.iter().map(|number| old.numbered(*number)).collect();
    while let Some(object) = pending.pop() {
        match object {
            Object::Ref(id) if rewritten.contains(&id.number) => return true,
            Object::Ref(id) if seen.insert(id.number) => pending.push(old.numbered(id.number)),
            Object::Array(items) => pending.extend(items),
            Object::Dict(dict) | Object::Stream(dict, _) => {
                pending.extend(dict.entries().filter(|(key, _)| *key != b"Extends").map(|(_, value)| value));
            }
            _ => {}
        }
    }
    false
}

/// Where the `obj` of the header at `position` stands.
fn keyword_after(data: &[u8], position: usize) -> usize {
    let header = data.get(position..).map_or(&[][..], |rest| &rest[..rest.len().min(200)]);
    memmem::find(header, b"obj").map_or(0, |distance| position + distance)
}

/// The object's number, if `before` ends like `12 0 `.
fn number_before(before: &[u8]) -> Option<u32> {
    let last_digits = |text: &[u8]| {
        let end = text.len() - text.iter().rev().take_while(|byte| is_space(**byte)).count();
        let start = end - text[..end].iter().rev().take_while(|byte| byte.is_ascii_digit()).count();
        (start < end).then_some(start..end)
    };
    let generation = last_digits(before)?;
    std::str::from_utf8(&before[last_digits(&before[..generation.start])?]).ok()?.parse().ok()
}
