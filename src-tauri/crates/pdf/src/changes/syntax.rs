//! Whether every viewer finds the same objects in the appended bytes as we do.
//!
//! A viewer that stumbles over a cross-reference searches the file for objects, and takes the last of each number.

use std::collections::{HashMap, HashSet};

use memchr::memmem;

use super::equality::Pair;
use crate::document::Document;
use crate::object::Object;
use crate::parser::is_space;
use crate::xref::{Entry, Section};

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
        && !has_stray_footer(old, new)
        && !has_contrary_entries(old, new)
        && !has_repacked_objects(pair)
}

/// Whether an object stands in the appended bytes that no section names, or that an earlier one is to replace.
fn has_unlisted_objects(Pair { old, new, .. }: &Pair) -> bool {
    let (start, data) = (old.bytes().len(), new.bytes());
    // A number, where it is written, and the stream that holds it.
    let mut listed = HashSet::new();
    for &(number, entry) in appended(old, new).flat_map(|section| &section.entries) {
        match entry {
            Entry::Plain { position, .. } => listed.insert((number, keyword_after(data, position), None)),
            Entry::Packed { stream, index } => listed.insert((number, index, Some(stream))),
            Entry::Free => false,
        };
    }
    let sections: HashSet<usize> = appended(old, new).map(|section| keyword_after(data, section.position)).collect();
    let is_replaced_by_older = |number: u32, keyword: usize| {
        let holder = if let Entry::Packed { stream, .. } = new.entry(number) { stream } else { number };
        !matches!(new.entry(holder), Entry::Plain { position, .. } if keyword_after(data, position) >= keyword)
    };
    for keyword in memmem::find_iter(&data[start..], b"obj").map(|distance| start + distance) {
        let Some(number) = number_before(&data[..keyword]) else { continue };
        let is_section = sections.contains(&keyword) && old.entry(number) == Entry::Free;
        if !is_section && (!listed.contains(&(number, keyword, None)) || is_replaced_by_older(number, keyword)) {
            return true;
        }
        if new.numbered(number).raw("Type").is_name("ObjStm") {
            let members = new.object_stream(number).map_or(&[][..], |stream| &stream.members);
            let is_stray = |(index, (member, _)): (usize, &(usize, usize))| {
                let member = u32::try_from(*member).unwrap_or(0);
                !listed.contains(&(member, index, Some(number))) || is_replaced_by_older(member, keyword)
            };
            if members.iter().enumerate().any(is_stray) {
                return true;
            }
        }
    }
    false
}

/// Whether a `startxref` is followed by anything but the offset of one of our sections.
fn has_stray_footer(old: &Document, new: &Document) -> bool {
    let bytes = &new.bytes()[old.bytes().len()..];
    let offsets: HashSet<usize> =
        new.chain.sections.iter().map(|section| section.position - new.chain.origin).collect();
    memmem::find_iter(bytes, b"startxref").any(|at| {
        let rest = bytes[at + b"startxref".len()..].trim_ascii_start();
        let digits = &rest[..rest.iter().take_while(|byte| byte.is_ascii_digit()).count()];
        !std::str::from_utf8(digits).is_ok_and(|digits| digits.parse().is_ok_and(|offset| offsets.contains(&offset)))
    })
}

/// Whether one section has two different entries for an object that was in use.
fn has_contrary_entries(old: &Document, new: &Document) -> bool {
    appended(old, new).any(|section| {
        let mut first = HashMap::new();
        let mut in_use = section.entries.iter().filter(|(number, _)| old.entry(*number) != Entry::Free);
        in_use.any(|(number, entry)| *first.entry(number).or_insert(entry) != entry)
    })
}

fn appended<'d>(old: &Document, new: &'d Document) -> impl Iterator<Item = &'d Section> {
    let start = old.bytes().len();
    new.chain.sections.iter().filter(move |section| section.position >= start)
}

fn has_unlisted_trailer(old: &Document, new: &Document) -> bool {
    let bytes = &new.bytes()[old.bytes().len()..];
    let has_dictionary = |at: &usize| bytes[at + b"trailer".len()..].trim_ascii_start().starts_with(b"<<");
    let tables = appended(old, new).filter(|section| !section.is_stream);
    memmem::find_iter(bytes, b"trailer").filter(has_dictionary).count() > tables.count()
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
