//! CMaps, which cut a string into codes and give each a CID or a text (Adobe Technical Note 5014).
//!
//! Embedded ones are read here, since the rules ask about their code spaces and their highest CID, and we must stumble
//! just where veraPDF does. The predefined ones come from `hayro-cmap`.

use std::collections::BTreeMap;

use petschaft_pdf::{Object, for_each_operation};

use super::predefined;
use crate::Result;
use crate::node::Node;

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
    /// In UTF-16. Within a range, the last unit counts up.
    texts: Ranges<Vec<u16>>,
    base: Base,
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
const CODE_SPACES: usize = 100;

impl CMap {
    /// From a name or a stream. It is empty if a block lacks entries that it announces, or has a literal string.
    pub fn read(source: Node) -> Result<Self> {
        let chain = std::iter::successors(Some(source), |node| node.has("UseCMap").then(|| node.get("UseCMap")));
        let (mut cmap, mut announced, mut is_faulty) = (Self::default(), None, false);
        for link in chain.take(CHAIN).collect::<Vec<_>>().into_iter().rev() {
            cmap.build_on(link.name());
            cmap.mode = 0;
            for_each_operation(&link.data()?.unwrap_or_default(), |operator, operands| {
                match block(operator, operands, announced) {
                    Some(operands) => cmap.take(operator, operands),
                    None => is_faulty = true,
                }
                announced = operands.last().and_then(Object::as_usize);
                Ok(())
            })?;
        }
        Ok(if is_faulty { Self::default() } else { cmap })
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
            // Half a code is not code 0, which the rules excuse.
            return (0xffff, 1);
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

    pub fn text(&self, code: u32) -> Option<String> {
        let (units, index) = self.texts.get(code)?;
        let mut units = units.clone();
        if let Some(last) = units.last_mut() {
            *last = last.wrapping_add(index as u16);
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

    /// The entries of a block are the operands of the word that ends it.
    fn take(&mut self, operator: &[u8], operands: &[Object]) {
        match (operator, operands) {
            (b"def", [.., key, mode]) if key.is_name("WMode") => self.mode = mode.as_integer().unwrap_or(0),
            (b"usecmap", [.., Object::Name(name)]) => self.build_on(name),
            (b"endcodespacerange", _) => {
                let spaces = operands
                    .chunks_exact(2)
                    .filter_map(|pair| Some((pair[0].as_bytes()?.into(), pair[1].as_bytes()?.into())));
                self.spaces.extend(spaces.take(CODE_SPACES - self.spaces.len()));
            }
            (b"endcidchar" | b"endbfchar", _) => {
                for [code, target] in operands.as_chunks().0 {
                    self.map(code, code, target);
                }
            }
            (b"endcidrange" | b"endbfrange", _) => {
                for [first, last, target] in operands.as_chunks().0 {
                    self.map(first, last, target);
                }
            }
            (b"endnotdefchar", _) => {
                for [code, cid] in operands.as_chunks().0 {
                    self.substitute(code, code, cid);
                }
            }
            (b"endnotdefrange", _) => {
                for [first, last, cid] in operands.as_chunks().0 {
                    self.substitute(first, last, cid);
                }
            }
            _ => {}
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
                    self.texts.insert(code, code, units(text));
                }
            }
            text => self.texts.insert(first, last, units(text)),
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

/// The operands that count: of a block, as many entries as were `announced`. None if those are faulty.
fn block<'o>(operator: &[u8], operands: &'o [Object], announced: Option<usize>) -> Option<&'o [Object]> {
    let width = match operator {
        b"endcodespacerange" | b"endcidchar" | b"endbfchar" | b"endnotdefchar" => 2,
        b"endcidrange" | b"endbfrange" | b"endnotdefrange" => 3,
        _ => return Some(operands),
    };
    let entries = operands.get(..announced?.checked_mul(width)?)?;
    let is_literal = |value: &Object| matches!(value, Object::String(string) if !string.is_hex);
    (!entries.iter().flat_map(Object::one_or_many).any(is_literal)).then_some(entries)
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
