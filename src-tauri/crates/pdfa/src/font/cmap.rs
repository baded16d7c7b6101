//! CMaps, which cut a string into codes and give each a CID or a text (Adobe Technical Note 5014).
//!
//! Embedded ones are read here, since the rules ask about their code spaces and their highest CID, and we must stumble
//! just where veraPDF does. The predefined ones come from `hayro-cmap`.

use std::collections::{BTreeMap, HashMap};

use petschaft_pdf::{Object, for_each_operation};

use super::predefined;
use crate::Result;
use crate::node::{Node, is_among};

#[derive(Default)]
pub struct CMap {
    /// `WMode`: 1 is vertical.
    pub mode: i64,
    pub highest_cid: i64,
    /// The lowest and highest code of each code space.
    spaces: Vec<(Vec<u8>, Vec<u8>)>,
    cids: Ranges<u32>,
    /// The CID that stands in for the codes of a run that have none.
    substitutes: Ranges<u32>,
    /// In UTF-16. These come before the runs.
    single_texts: HashMap<u32, Vec<u16>>,
    /// First code, last code and first text, whose last unit counts up.
    text_runs: Vec<(u32, u32, Vec<u16>)>,
    /// The same for looking up. Where they overlap, the first run counts.
    texts: Ranges<Vec<u16>>,
    /// The same, each cut off where more than its last byte would change.
    literal_texts: Ranges<Vec<u16>>,
    base: Base,
}

/// A block by its kind, or another word that matters.
struct Statement {
    word: Vec<u8>,
    operands: Vec<Object>,
}

/// The CMap that another builds on.
#[derive(Default)]
enum Base {
    #[default]
    None,
    Identity,
    Predefined(Box<hayro_cmap::CMap>),
}

/// Values for runs of codes. Where runs overlap, the later one counts.
pub struct Ranges<T> {
    /// By the first code of each piece: its last code, and its run's index.
    pieces: BTreeMap<u32, (u32, usize)>,
    /// Each run's first code and value.
    runs: Vec<(u32, T)>,
}

/// A chain of embedded CMaps is followed this far.
const CHAIN: usize = 8;
const BLOCKS: &str = "codespacerange cidchar cidrange bfchar bfrange notdefchar notdefrange";
const CODE_SPACES: usize = 100;

impl CMap {
    /// From a name or a stream. A stream with a faulty block counts as empty.
    pub fn read(source: Node) -> Result<Self> {
        let chain = std::iter::successors(Some(source), |node| node.has("UseCMap").then(|| node.get("UseCMap")));
        let mut cmap = Self::default();
        for link in chain.take(CHAIN).collect::<Vec<_>>().into_iter().rev() {
            cmap.build_on(link.name());
            cmap.mode = 0;
            for statement in statements(&link.data()?.unwrap_or_default())?.unwrap_or_default() {
                cmap.take(&statement.word, &statement.operands);
            }
        }
        while let Some((first, last, text)) = cmap.text_runs.pop() {
            cmap.literal_texts.insert(first, first & !0xff | last & 0xff, text.clone());
            cmap.texts.insert(first, last, text);
        }
        Ok(cmap)
    }

    /// The first code of `text`, which is not empty, and how many bytes it takes. Bytes that are no code give 0.
    pub fn first_code(&self, text: &[u8]) -> (u32, usize) {
        for length in 1..=text.len().min(4) {
            let (bytes, code) = (&text[..length], number(&text[..length]));
            let holds = |(low, high): &(Vec<u8>, Vec<u8>)| {
                low.len() == length
                    && bytes.iter().zip(low.iter().zip(high)).all(|(byte, (low, high))| (low..=high).contains(&byte))
            };
            let is_in_base = match &self.base {
                Base::None => false,
                Base::Identity => length == 2,
                Base::Predefined(base) => base.lookup_cid_code(code, length as u8).is_some(),
            };
            if is_in_base || self.spaces.iter().any(holds) {
                return (code, length);
            }
        }
        if matches!(self.base, Base::Identity) {
            // Half a code is not code 0, which the rules excuse, nor any other.
            return (0x10000, 1);
        }
        (0, self.spaces.iter().map(|(low, _)| low.len()).min().unwrap_or(2).clamp(1, text.len()))
    }

    pub fn cid(&self, code: u32) -> Option<u32> {
        let own = match (self.cids.get(code), &self.base) {
            (Some((first, index)), _) => first.checked_add(index),
            (None, Base::None) => None,
            (None, Base::Identity) => Some(code),
            (None, Base::Predefined(base)) => (1..=4).find_map(|length| base.lookup_cid_code(code, length)),
        };
        own.or_else(|| Some(*self.substitutes.get(code)?.0))
    }

    /// The text that viewers give a code.
    pub fn text(&self, code: u32) -> Option<String> {
        self.text_by(&self.texts, code, false)
    }

    /// The same as veraPDF reads ISO 32000-1 §9.10.3: within a run, only the last byte of code and text counts up.
    pub fn literal_text(&self, code: u32) -> Option<String> {
        self.text_by(&self.literal_texts, code, true)
    }

    fn text_by(&self, runs: &Ranges<Vec<u16>>, code: u32, is_literal: bool) -> Option<String> {
        let (units, index) = self.single_texts.get(&code).map(|text| (text, 0)).or(runs.get(code))?;
        let mut units = units.clone();
        match &mut units[..] {
            [only] if is_literal => *only = *only & 0xff00 | only.wrapping_add(index as u16) & 0xff,
            [.., last] => *last = last.wrapping_add(index as u16),
            [] => {}
        }
        Some(String::from_utf16_lossy(&units))
    }

    fn build_on(&mut self, name: &[u8]) {
        if matches!(name, b"Identity-H" | b"Identity-V") {
            self.base = Base::Identity;
        } else if matches!(self.base, Base::None)
            && let Some(base) = predefined::load(name)
        {
            self.base = Base::Predefined(Box::new(base));
        }
    }

    fn take(&mut self, word: &[u8], operands: &[Object]) {
        match (word, operands) {
            (b"def", [.., key, mode]) if key.is_name("WMode") => self.mode = mode.as_integer().unwrap_or(0),
            (b"usecmap", [.., Object::Name(name)]) => self.build_on(name),
            (b"codespacerange", _) => {
                for [low, high] in operands.as_chunks().0 {
                    self.add_space(low.as_bytes().unwrap_or_default(), high.as_bytes().unwrap_or_default());
                }
            }
            (b"bfchar", _) => {
                for [code, text] in operands.as_chunks().0 {
                    self.single_texts.insert(number(code.as_bytes().unwrap_or_default()), units(text));
                }
            }
            (b"cidchar", _) => {
                for [code, target] in operands.as_chunks().0 {
                    self.map(code, code, target);
                }
            }
            (b"cidrange" | b"bfrange", _) => {
                for [first, last, target] in operands.as_chunks().0 {
                    self.map(first, last, target);
                }
            }
            (b"notdefchar", _) => {
                for [code, cid] in operands.as_chunks().0 {
                    self.substitute(code, code, cid);
                }
            }
            (b"notdefrange", _) => {
                for [first, last, cid] in operands.as_chunks().0 {
                    self.substitute(first, last, cid);
                }
            }
            _ => {}
        }
    }

    /// One that overlaps an earlier one does not count.
    fn add_space(&mut self, low: &[u8], high: &[u8]) {
        let overlaps = |(from, to): &(Vec<u8>, Vec<u8>)| {
            from.iter().zip(to).zip(low.iter().zip(high)).all(|((from, to), (low, high))| from <= high && low <= to)
        };
        if self.spaces.len() < CODE_SPACES && !self.spaces.iter().any(overlaps) {
            self.spaces.push((low.into(), high.into()));
        }
    }

    fn substitute(&mut self, first: &Object, last: &Object, cid: &Object) {
        if let (Some(first), Some(last), Some(cid)) = (first.as_bytes(), last.as_bytes(), cid.as_integer()) {
            self.substitutes.insert(number(first), number(last), u32::try_from(cid).unwrap_or(0));
        }
    }

    fn map(&mut self, first: &Object, last: &Object, target: &Object) {
        let (Some(first), Some(last)) = (first.as_bytes().map(number), last.as_bytes().map(number)) else { return };
        match target {
            Object::Integer(cid) => {
                self.highest_cid = self.highest_cid.max(cid.saturating_add(last.saturating_sub(first).into()));
                self.cids.insert(first, last, u32::try_from(*cid).unwrap_or(0));
            }
            Object::Array(texts) => {
                for (code, text) in (first..=last).zip(texts) {
                    self.single_texts.insert(code, units(text));
                }
            }
            text => self.text_runs.push((first, last, units(text))),
        }
    }
}

impl<T> Ranges<T> {
    pub fn insert(&mut self, first: u32, last: u32, value: T) {
        if last < first {
            return;
        }
        // What an earlier piece has beyond the new run lives on as a piece of its own.
        if let Some((_, &(end, run))) = self.pieces.range(..=last).next_back().filter(|(_, (end, _))| *end > last) {
            self.pieces.insert(last + 1, (end, run));
        }
        while let Some((&start, _)) = self.pieces.range(first..=last).next() {
            self.pieces.remove(&start);
        }
        if let Some((_, (end, _))) = self.pieces.range_mut(..first).next_back() {
            *end = (*end).min(first - 1);
        }
        self.pieces.insert(first, (last, self.runs.len()));
        self.runs.push((first, value));
    }

    /// The value, and how far into its run the code lies.
    pub fn get(&self, code: u32) -> Option<(&T, u32)> {
        let (_, (_, run)) = self.pieces.range(..=code).next_back().filter(|(_, (end, _))| code <= *end)?;
        let (first, value) = &self.runs[*run];
        Some((value, code - first))
    }
}

impl<T> Default for Ranges<T> {
    fn default() -> Self {
        Self { pieces: BTreeMap::new(), runs: Vec::new() }
    }
}

/// None if a block lacks entries that it announces, or has one of a wrong type. A block without a count is left out.
fn statements(data: &[u8]) -> Result<Option<Vec<Statement>>> {
    let (mut statements, mut open, mut is_sound) = (Vec::new(), None::<(Vec<u8>, usize)>, true);
    // The last word ends a block that is cut off.
    for_each_operation(&[data, b"\nend"].concat(), |operator, operands| {
        if let Some((word, count)) = open.take() {
            let width = if word.ends_with(b"range") && word != b"codespacerange" { 3 } else { 2 };
            let entries = operands.get(..count.saturating_mul(width));
            is_sound &= entries.is_some_and(|entries| entries.chunks(width).all(|entry| is_entry(&word, entry)));
            statements.push(Statement { word, operands: entries.unwrap_or_default().to_vec() });
        }
        match (operator.strip_prefix(b"begin"), operands) {
            (Some(word), [.., Object::Integer(count @ 0..)]) if is_among(word, BLOCKS) => {
                open = Some((word.to_vec(), *count as usize));
            }
            _ if is_among(operator, "def usecmap") => {
                statements.push(Statement { word: operator.to_vec(), operands: operands.to_vec() });
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(is_sound.then_some(statements))
}

fn is_entry(block: &[u8], entry: &[Object]) -> bool {
    let is_hex = |value: &Object| matches!(value, Object::String(string) if string.is_hex);
    let Some((target, codes)) = entry.split_last() else { return false };
    codes.iter().all(is_hex)
        && match (block, target) {
            (b"bfrange", Object::Array(texts)) => {
                let [first, last] = [0, 1].map(|index| number(codes[index].as_bytes().unwrap_or_default()));
                texts.iter().all(is_hex) && texts.len() > last.saturating_sub(first) as usize
            }
            (b"bfrange", _) => target.as_bytes().is_some(),
            (b"bfchar", _) => is_hex(target) || target.as_name().is_some(),
            (b"codespacerange", _) => is_hex(target),
            _ => matches!(target, Object::Integer(_)),
        }
}

fn number(bytes: &[u8]) -> u32 {
    bytes.iter().fold(0, |sum, byte| sum << 8 | u32::from(*byte))
}

/// A text has at most 512 bytes.
fn units(text: &Object) -> Vec<u16> {
    text.as_bytes().or(text.as_name()).unwrap_or_default().chunks(2).take(256).map(|pair| number(pair) as u16).collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::Ranges;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]
        #[test]
        fn the_last_run_that_holds_a_code_counts(runs in prop::collection::vec((0..20u32, 0..20u32), 0..8)) {
            let mut ranges = Ranges::default();
            for (index, (first, last)) in runs.iter().enumerate() {
                ranges.insert(*first, *last, index);
            }
            for code in 0..21 {
                let expected = runs.iter().rposition(|(first, last)| (*first..=*last).contains(&code));
                let found = ranges.get(code).map(|(index, into)| (*index, into));
                prop_assert_eq!(found, expected.map(|index| (index, code - runs[index].0)));
            }
        }
    }
}
