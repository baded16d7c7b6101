//! Whether two values are the same in the old and the new state, with all that they refer to.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};

use memchr::memmem;

use crate::content::for_each_operation;
use crate::document::Document;
use crate::error::{Error, Result};
use crate::limits;
use crate::object::{Dict, Id, Object};
use crate::xref::Entry;

pub(super) struct Pair<'d> {
    pub old: &'d Document<'d>,
    pub new: &'d Document<'d>,
    /// The numbers that the newer revisions define, or free.
    pub rewritten: HashSet<u32>,
    /// The objects that have a comparison of their own, such as pages and fields; each with its counterpart.
    marks: HashMap<Id, Id>,
    /// What was found to be the same.
    proven: HashSet<(Id, Id, Role)>,
    /// By name, what [`Pair::is_any_sought`] has found.
    sought_fonts: RefCell<HashMap<Vec<u8>, bool>>,
    steps_left: usize,
}

/// How a value is used.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
enum Role {
    /// A reference to a marked object only points there.
    Structure,
    /// All that it leads to is drawn, even if that is also a field or the catalog.
    Drawing,
}

type Task<'d> = (&'d Object, &'d Object, Role);

const DRAWING_KEYS: [&[u8]; 7] = [b"Resources", b"Contents", b"AP", b"MK", b"Group", b"OC", b"OCProperties"];
/// Here 612 may become 612.0. Elsewhere, viewers ignore a real where they expect an integer.
const BOX_KEYS: [&[u8]; 7] = [b"MediaBox", b"CropBox", b"BleedBox", b"TrimBox", b"ArtBox", b"BBox", b"Rect"];
const MAX_NEW_FONTS: usize = 20;
/// Here a real that becomes an integer comes into force.
const INTEGER_KEYS: [&[u8]; 7] =
    [b"F", b"Rotate", b"Differences", b"FirstChar", b"BitsPerComponent", b"Width", b"Height"];
/// A task that fails.
const DIFFERENT: Task = (&Object::Null, &Object::Bool(false), Role::Structure);
const ENCODING_KEYS: [&str; 4] = ["Length", "Filter", "DecodeParms", "DL"];

impl<'d> Pair<'d> {
    pub fn new(old: &'d Document<'d>, new: &'d Document<'d>) -> Self {
        let is_moved = |number: u32| old.entry(number) != new.entry(number);
        let is_rewritten = |&(number, entry): &(u32, Entry)| {
            is_moved(number) || matches!(entry, Entry::Packed { stream, .. } if is_moved(stream))
        };
        let rewritten = old.entries().chain(new.entries()).filter(is_rewritten).map(|(number, _)| number).collect();
        Self {
            old,
            new,
            rewritten,
            marks: HashMap::new(),
            proven: HashSet::new(),
            sought_fonts: RefCell::default(),
            steps_left: 4 * limits::VALUES,
        }
    }

    pub fn mark(&mut self, before: &Object, after: &Object) {
        if let Some((before, after)) = before.as_id().zip(after.as_id()) {
            self.marks.entry(before).or_insert(after);
        }
    }

    pub fn same(&mut self, before: &'d Object, after: &'d Object) -> Result<bool> {
        self.holds(vec![(before, after, Role::Structure)])
    }

    /// Compares two dictionaries, marked or not, leaving out these keys.
    pub fn same_but_for(&mut self, before: &'d Object, after: &'d Object, free: &[&str]) -> Result<bool> {
        let mut tasks = Vec::new();
        let (before, after) = (self.old.resolve(before), self.new.resolve(after));
        if std::mem::discriminant(before) != std::mem::discriminant(after) {
            return Ok(false);
        }
        self.entries(before, after, free, Role::Structure, &mut tasks);
        self.holds(tasks)
    }

    /// The items that were inserted into a list; none if anything was removed, changed or reordered.
    pub fn additions(&mut self, before: &'d [Object], after: &'d [Object]) -> Result<Option<Vec<&'d Object>>> {
        let (mut kept, mut added) = (0, Vec::new());
        for item in after {
            if kept < before.len() && self.same(&before[kept], item)? {
                kept += 1;
            } else {
                added.push(item);
            }
        }
        Ok((kept == before.len()).then_some(added))
    }

    fn holds(&mut self, mut tasks: Vec<Task<'d>>) -> Result<bool> {
        let mut assumed = HashSet::new();
        while let Some((before, after, role)) = tasks.pop() {
            self.steps_left =
                self.steps_left.checked_sub(1).ok_or(Error::Limit { what: "values", limit: limits::VALUES })?;
            let ids = (before.as_id(), after.as_id());
            if let Some(counterpart) = ids.0.and_then(|id| self.marks.get(&id)).filter(|_| role == Role::Structure) {
                if Some(*counterpart) != ids.1 {
                    return Ok(false);
                }
            } else if let (Some(one), Some(other)) = ids {
                let key = (one, other, role);
                if self.proven.contains(&key) || !assumed.insert(key) {
                    continue;
                }
                // Some viewers do not heed a reference's generation, and some do.
                if is_astray(self.old, one) != is_astray(self.new, other) {
                    return Ok(false);
                }
                let value = self.old.numbered(one.number);
                let is_kept = one.number == other.number
                    && !self.rewritten.contains(&one.number)
                    && !self.old.is_ambiguous(one.number);
                tasks.push((value, if is_kept { value } else { self.new.numbered(other.number) }, role));
            } else if ids.0.is_some_and(|id| is_astray(self.old, id))
                || ids.1.is_some_and(|id| is_astray(self.new, id))
                || !self.open(self.old.resolve(before), self.new.resolve(after), role, &mut tasks)
            {
                return Ok(false);
            }
        }
        self.proven.extend(assumed);
        Ok(true)
    }

    /// Compares two values as far as they go themselves, and adds a task for each pair of their members.
    fn open(&self, before: &'d Object, after: &'d Object, role: Role, tasks: &mut Vec<Task<'d>>) -> bool {
        match (before, after) {
            (Object::Array(items), Object::Array(others)) if items.len() == others.len() => {
                let is_at_rest =
                    |(one, other): &(&Object, &Object)| std::ptr::eq(*one, *other) && one.as_number().is_some();
                tasks.extend(
                    items.iter().zip(others).filter(|pair| !is_at_rest(pair)).map(|(one, other)| (one, other, role)),
                );
            }
            (Object::Dict(_), Object::Dict(_)) => self.entries(before, after, &[], role, tasks),
            (Object::Stream(_, range), Object::Stream(_, other)) if range == other => {
                self.entries(before, after, &[], role, tasks)
            }
            (Object::Stream(..), Object::Stream(..)) if self.has_same_raw_data(before, after) => {
                self.entries(before, after, &["Length"], role, tasks);
            }
            (Object::Stream(..), Object::Stream(..)) => {
                self.entries(before, after, &ENCODING_KEYS, role, tasks);
                return self
                    .old
                    .stream_data(before)
                    .is_ok_and(|data| self.new.certain_data(after).as_deref() == Some(&*data));
            }
            // Signers rewrite `1.0` as `1`.
            (Object::Real(_), Object::Integer(value)) => return before.as_integer() == Some(*value),
            _ => return before == after,
        }
        true
    }

    fn has_same_raw_data(&self, before: &Object, after: &Object) -> bool {
        if self.old.is_encrypted() {
            return self.old.decrypted(before).is_ok_and(|data| self.new.decrypted(after) == Ok(data));
        }
        self.old.raw_data(before) == self.new.raw_data(after)
    }

    fn entries(&self, before: &'d Object, after: &'d Object, free: &[&str], role: Role, tasks: &mut Vec<Task<'d>>) {
        for key in keys(before, after).filter(|key| !free.iter().any(|free| free.as_bytes() == *key)) {
            let (one, other) = (before.raw(key), after.raw(key));
            // Word leaves a link's optional type out, and PDFBox adds it.
            let names_annotation =
                key == b"Type" && one.is_null() && other.is_name("Annot") && !before.raw("Rect").is_null();
            if names_annotation || (BOX_KEYS.contains(&key) && self.is_same_box(one, other)) {
                continue;
            }
            if INTEGER_KEYS.contains(&key) && has_real(self.old, one) != has_real(self.new, other) {
                tasks.push(DIFFERENT);
            } else if key == b"Resources" && self.gains_idle_fonts(before, one, other) {
                self.resources_but_for_new_fonts(one, other, tasks);
            } else {
                tasks.push((one, other, if DRAWING_KEYS.contains(&key) { Role::Drawing } else { role }));
            }
        }
    }

    fn is_same_box(&self, before: &Object, after: &Object) -> bool {
        let numbers = |array: &Object| array.items().iter().map(Object::as_number).collect::<Option<Vec<f64>>>();
        numbers(before).is_some_and(|corners| corners.len() == 4 && Some(corners) == numbers(after))
    }

    /// Pages and appearances often share their resources with the form, to which signers add a font.
    fn gains_idle_fonts(&self, owner: &Object, before: &Object, after: &Object) -> bool {
        let (fonts, others) = (self.old.get(before, "Font"), self.new.get(after, "Font"));
        let added: HashSet<&[u8]> = keys(fonts, others).filter(|name| fonts.raw(name).is_null()).collect();
        if added.is_empty() || fonts.as_dict().is_none() || self.is_any_sought(&added) {
            return false;
        }
        match owner {
            Object::Stream(..) => !self.may_name(owner, &added),
            _ if !owner.raw("Kids").is_null() => false,
            _ => !self.old.get(owner, "Contents").one_or_many().iter().any(|stream| self.may_name(stream, &added)),
        }
    }

    /// Whether a form, a pattern or a glyph names one of these fonts and lacks it. Viewers then look further up.
    fn is_any_sought(&self, fonts: &HashSet<&[u8]>) -> bool {
        let is_sought = |name: &[u8]| {
            self.old.entries().map(|(number, _)| self.old.numbered(number)).any(|object| {
                let lacks_it = self.old.get(self.old.get(self.old.get(object, "Resources"), "Font"), name).is_null();
                let is_drawing = matches!(object, Object::Stream(..)) && !object.raw("BBox").is_null();
                let mut drawings = self.old.values(object.raw("CharProcs")).chain(is_drawing.then_some(object));
                lacks_it && drawings.any(|drawing| self.may_name(drawing, &HashSet::from([name])))
            })
        };
        let mut known = self.sought_fonts.borrow_mut();
        fonts
            .iter()
            .any(|name| known.len() > MAX_NEW_FONTS || *known.entry(name.to_vec()).or_insert_with(|| is_sought(name)))
    }

    fn resources_but_for_new_fonts(&self, before: &'d Object, after: &'d Object, tasks: &mut Vec<Task<'d>>) {
        let (before, after) = (self.old.resolve(before), self.new.resolve(after));
        self.entries(before, after, &["Font"], Role::Drawing, tasks);
        let others = self.new.get(after, "Font");
        for (name, font) in self.old.get(before, "Font").as_dict().into_iter().flat_map(Dict::entries) {
            tasks.push((font, others.raw(name), Role::Drawing));
        }
    }

    /// Whether a content stream of the old state has one of these names, or cannot be read.
    pub fn may_name(&self, stream: &Object, names: &HashSet<&[u8]>) -> bool {
        self.old.stream_data(stream).map_or(true, |data| has_name(&data, names))
    }
}

/// The keys of either dictionary, each once.
pub(super) fn keys<'o>(before: &'o Object, after: &'o Object) -> impl Iterator<Item = &'o [u8]> {
    let of = |object: &'o Object| object.as_dict().into_iter().flat_map(Dict::entries).map(|(key, _)| key);
    let new = of(after).filter(move |key| !std::ptr::eq(before, after) && before.raw(key).is_null());
    of(before).chain(new)
}

/// Whether these operations have one of the names as an operand, or cannot be read.
pub(super) fn has_name(operations: &[u8], names: &HashSet<&[u8]>) -> bool {
    // An operand can stand at the end of one of a page's streams, and its operator in the next.
    let (closed, mut found) = ([operations, b" n"].concat(), false);
    let read = for_each_operation(&closed, |_, operands| {
        found |= operands.iter().filter_map(Object::as_name).any(|name| names.contains(name));
        Ok(())
    });
    // Viewers differ on where an inline image ends.
    let is_written = |name: &&[u8]| memmem::find(operations, &[b"/", *name].concat()).is_some();
    found || read.is_err() || (memmem::find(operations, b"EI").is_some() && names.iter().any(is_written))
}

/// Whether the object of this number has another generation.
fn is_astray(document: &Document, id: Id) -> bool {
    document.id_of(id.number).is_some_and(|own| own != id)
}

fn has_real(document: &Document, value: &Object) -> bool {
    document.resolve(value).one_or_many().iter().any(|item| matches!(document.resolve(item), Object::Real(_)))
}
