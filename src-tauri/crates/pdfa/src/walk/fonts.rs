//! The text that is shown: its font, and each of its glyphs.

use std::collections::hash_map::Entry;
use std::collections::{BTreeMap, BTreeSet, HashSet};

use petschaft_pdf::Object;

use super::Walker;
use super::state::{Scope, State};
use crate::findings::Findings;
use crate::font::Font;
use crate::node::Node;
use crate::rules::fonts::{self as rules, CMapFile, Shown, Type0, Use};
use crate::rules::syntax;
use crate::{Level, Result};

/// A font, and what has been checked of it.
pub struct Used<'d> {
    /// As the content names it; `font.node` may be its descendant.
    pub dictionary: Node<'d>,
    pub font: Font<'d>,
    /// How many fonts were met before it.
    pub rank: usize,
    /// One bit for each length of code that was shown.
    lengths: u8,
    /// For each code below 65,536, one bit for each manner in which it was shown.
    codes: Vec<u8>,
    long_codes: HashSet<(u32, u8)>,
    /// The same bits for the font as a whole.
    manners: u8,
}

/// How text is shown, as far as the rules differ by it.
#[derive(Clone, Copy)]
struct Manner {
    is_invisible: bool,
    has_actual_text: bool,
}

const INVISIBLE: i64 = 3;
/// The bits of those manners that are not invisible.
const VISIBLE_MANNERS: u8 = 0b0101;

impl<'d> Walker<'d> {
    /// Checks a string, or an array of them. True if its glyphs use transparency.
    pub(super) fn text(
        &mut self,
        strings: &Object,
        has_actual_text: bool,
        scope: Scope<'d>,
        state: State<'d>,
    ) -> Result<bool> {
        if !state.font.is_dict() {
            return Ok(false);
        }
        let manner = Manner { is_invisible: state.text_mode == INVISIBLE, has_actual_text };
        self.shows_text |= !manner.is_invisible;
        let rank = self.fonts.len();
        let used = match self.fonts.entry(state.font.address()) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => {
                let font = Font::read(state.font, self.findings.level.conformance != 'b', &mut self.programs)?;
                let (codes, long_codes) = (Vec::new(), HashSet::new());
                entry.insert(Used { dictionary: state.font, font, rank, lengths: 0, codes, long_codes, manners: 0 })
            }
        };
        if is_new(&mut used.manners, manner) {
            used.check_font(manner, &mut self.findings);
        }
        for string in strings.one_or_many().iter().filter_map(Object::as_bytes) {
            used.check_glyphs(string, manner, &mut self.findings)?;
        }
        if !used.font.is_type_3() {
            return Ok(false);
        }
        let codes: BTreeSet<u8> =
            strings.one_or_many().iter().filter_map(Object::as_bytes).flatten().copied().collect();
        let shown: Vec<Node> = codes.into_iter().map(|code| used.font.procedure(code)).collect();
        self.all_procedures(scope, state)?;
        let mut is_transparent = false;
        for glyph in shown {
            is_transparent |= self.procedure(glyph, scope, state)?;
        }
        Ok(is_transparent)
    }

    /// Runs all of a Type 3 font's glyphs, shown or not, once for each state.
    fn all_procedures(&mut self, scope: Scope<'d>, state: State<'d>) -> Result<()> {
        if self.streams.insert((state.font.address(), scope.page.address(), state.key()), false).is_none() {
            for glyph in state.font.get("CharProcs").values() {
                self.procedure(glyph, scope, state)?;
            }
        }
        Ok(())
    }

    /// True if the glyph uses transparency.
    fn procedure(&mut self, glyph: Node<'d>, scope: Scope<'d>, state: State<'d>) -> Result<bool> {
        let owner = if glyph.has("Resources") { glyph } else { state.font };
        Ok(glyph.is_stream() && self.called(glyph, scope.within(owner), state)?)
    }
}

impl Used<'_> {
    /// Each code that is shown, and whether it can be seen anywhere.
    pub fn codes(&self) -> BTreeMap<u32, bool> {
        let short = (0..).zip(self.codes.iter().copied()).filter(|(_, bits)| *bits != 0);
        let mut codes = BTreeMap::new();
        for (code, bits) in short.chain(self.long_codes.iter().copied()) {
            *codes.entry(code).or_default() |= bits & VISIBLE_MANNERS != 0;
        }
        codes
    }

    /// How many bytes a code takes, if all that are shown take the same.
    pub fn code_length(&self) -> Option<usize> {
        (self.lengths.count_ones() == 1).then(|| self.lengths.trailing_zeros() as usize)
    }

    /// The rules of level 2b that this font breaks.
    pub fn broken_rules(&self) -> Result<BTreeSet<&'static str>> {
        let mut findings = Findings::new(Level::MENDED);
        let is_invisible = self.manners & VISIBLE_MANNERS == 0;
        self.check_font(Manner { is_invisible, has_actual_text: false }, &mut findings);
        for (code, is_visible) in self.codes() {
            let shown = Shown { glyph: self.font.glyph(code)?, is_invisible: !is_visible, has_actual_text: false };
            findings.apply(rules::GLYPH, &shown, b"");
        }
        Ok(findings.into_violations().iter().map(|violation| violation.rule).collect())
    }

    fn check_font(&self, manner: Manner, findings: &mut Findings) {
        let (font, name, is_invisible) = (&self.font, self.font.name(), manner.is_invisible);
        findings.apply(rules::FONT, &Use { font, is_invisible }, name);
        findings.apply(syntax::TEXT_NAME, name, name);
        if let Some(composite) = &font.composite {
            findings.apply(rules::COMPOSITE, &Type0 { font, composite, is_invisible }, name);
            if composite.encoding.is_stream() {
                let stated_mode = composite.encoding.get("WMode").integer().unwrap_or(0);
                findings.apply(rules::CMAP_FILE, &CMapFile { cmap: &composite.cmap, stated_mode }, name);
            }
        } else if !font.is_standard() {
            findings.apply(rules::SIMPLE_FONT, font, name);
        }
        if font.is_true_type() {
            findings.apply(rules::TRUE_TYPE, font, name);
        } else if font.is_type_1() {
            findings.apply(rules::TYPE_1, font, name);
        }
    }

    fn check_glyphs(&mut self, mut text: &[u8], manner: Manner, findings: &mut Findings) -> Result<()> {
        while !text.is_empty() {
            let (code, length) = self.font.first_code(text);
            text = &text[length..];
            self.lengths |= 1 << length;
            if self.is_new_code(code, manner) {
                let Manner { is_invisible, has_actual_text } = manner;
                let shown = Shown { glyph: self.font.glyph(code)?, is_invisible, has_actual_text };
                findings.apply(rules::GLYPH, &shown, self.font.name());
            }
        }
        Ok(())
    }

    fn is_new_code(&mut self, code: u32, manner: Manner) -> bool {
        let Ok(index) = u16::try_from(code).map(usize::from) else {
            return self.long_codes.insert((code, manner.bit()));
        };
        if self.codes.len() <= index {
            self.codes.resize(index + 1, 0);
        }
        is_new(&mut self.codes[index], manner)
    }
}

impl Manner {
    fn bit(self) -> u8 {
        1 << (u8::from(self.is_invisible) + 2 * u8::from(self.has_actual_text))
    }
}

/// Sets the manner's bit; true if it was not set.
fn is_new(bits: &mut u8, manner: Manner) -> bool {
    let before = *bits;
    *bits |= manner.bit();
    *bits != before
}
