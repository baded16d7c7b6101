//! A font's dictionary and its embedded program, read as far as the rules ask (ISO 32000-1 §9.6 to §9.10).

mod cmap;
mod composite;
mod encoding;
mod glyph;
mod outline;
mod postscript;
mod predefined;
mod truetype;

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

pub use self::cmap::CMap;
pub use self::composite::Composite;
use self::encoding::Encoding;
pub use self::encoding::{NOTDEF, text_of};
pub use self::glyph::Glyph;
pub use self::outline::Outline;
pub use self::postscript::PostScript;
pub use self::predefined::is_predefined;
pub use self::truetype::TrueType;
use crate::Result;
use crate::node::{Address, Node};

pub struct Font<'d> {
    /// The dictionary; of a composite font, that of its descendant.
    pub node: Node<'d>,
    /// None if it is not embedded, or cannot be read.
    pub program: Option<Rc<Program<'d>>>,
    pub composite: Option<Composite<'d>>,
    /// The names that the descriptor's `CharSet` lists.
    pub char_set: Option<HashSet<Vec<u8>>>,
    encoding: Encoding<'d>,
    to_unicode: ToUnicode,
}

pub enum Program<'d> {
    TrueType(TrueType<'d>),
    PostScript(Box<PostScript<'d>>),
}

/// The programs that have been read. Many fonts can share one.
#[derive(Default)]
pub struct Programs<'d>(HashMap<Source<'d>, Option<Rc<Program<'d>>>>);

/// The kind of a font, and its three possible streams.
type Source<'d> = (&'d [u8], [Address; 3]);

enum ToUnicode {
    None,
    /// Each code is its own character.
    Identity,
    Map(Box<CMap>),
}

const STANDARD_14: &str = "Courier Courier-Bold Courier-Oblique Courier-BoldOblique Helvetica Helvetica-Bold \
                           Helvetica-Oblique Helvetica-BoldOblique Times-Roman Times-Bold Times-Italic Times-BoldItalic \
                           Symbol ZapfDingbats";

impl<'d> Font<'d> {
    /// The Unicode map is read only if `with_text`.
    pub fn read(dictionary: Node<'d>, with_text: bool, programs: &mut Programs<'d>) -> Result<Self> {
        let is_composite = dictionary.get("Subtype").is("Type0");
        let node = if is_composite { dictionary.get("DescendantFonts").item(0) } else { dictionary };
        let map = dictionary.get("ToUnicode");
        let to_unicode = match map.get("CMapName").or(map).name().starts_with(b"Identity-") {
            true => ToUnicode::Identity,
            false if with_text && map.is_stream() => ToUnicode::Map(Box::new(CMap::read(map)?)),
            false => ToUnicode::None,
        };
        let char_set = node.get("FontDescriptor").get("CharSet").bytes();
        Ok(Self {
            node,
            program: programs.of(node)?,
            composite: if is_composite { Some(Composite::read(dictionary.get("Encoding"), node)?) } else { None },
            char_set: char_set.map(names_in).transpose()?,
            encoding: Encoding::read(node),
            to_unicode,
        })
    }

    /// What a person knows it by: without the tag of a subset. A Type 3 font often has only its kind.
    pub fn name(&self) -> &'d [u8] {
        let name = self.node.get("BaseFont").or(self.node.get("Name")).or(self.node.get("Subtype")).name();
        if self.is_subset() { &name[7..] } else { name }
    }

    pub fn is_subset(&self) -> bool {
        let tag = self.node.get("BaseFont").name().first_chunk::<7>();
        tag.is_some_and(|[capitals @ .., plus]| *plus == b'+' && capitals.iter().all(u8::is_ascii_uppercase))
    }

    pub fn is_type_1(&self) -> bool {
        self.node.get("Subtype").is_among("Type1 MMType1")
    }

    pub fn is_type_3(&self) -> bool {
        self.node.get("Subtype").is("Type3")
    }

    pub fn is_true_type(&self) -> bool {
        self.node.get("Subtype").is("TrueType")
    }

    /// Whether it is one of the 14 fonts that every viewer has, and is not embedded.
    pub fn is_standard(&self) -> bool {
        self.is_type_1() && self.file().is_null() && self.node.get("BaseFont").is_among(STANDARD_14)
    }

    pub fn is_symbolic(&self) -> bool {
        self.node.get("FontDescriptor").get("Flags").integer().is_some_and(|flags| flags & 4 != 0)
    }

    /// The stream that holds the program.
    pub fn file(&self) -> Node<'d> {
        let descriptor = self.node.get("FontDescriptor");
        descriptor.get("FontFile").or(descriptor.get("FontFile2")).or(descriptor.get("FontFile3"))
    }

    /// The name of the encoding, or of that from which it differs.
    pub fn base_encoding(&self) -> Node<'d> {
        encoding::base_of(self.node)
    }

    pub fn true_type(&self) -> Option<&TrueType<'d>> {
        if let Some(Program::TrueType(program)) = self.program.as_deref() { Some(program) } else { None }
    }

    /// Whether `CharSet`, if there is one, names just the program's glyphs.
    pub fn has_exact_char_set(&self) -> bool {
        let (Some(listed), Some(Program::PostScript(program))) = (&self.char_set, self.program.as_deref()) else {
            return true;
        };
        let is_glyph = |name: &&[u8]| *name != encoding::NOTDEF;
        listed.iter().map(Vec::as_slice).filter(is_glyph).collect::<HashSet<_>>()
            == program.names().filter(is_glyph).collect()
    }

    /// What draws this code in a Type 3 font.
    pub fn procedure(&self, code: u8) -> Node<'d> {
        self.node.get("CharProcs").get(self.encoding.name(code).unwrap_or_default())
    }

    /// The first code of `text`, which is not empty, and how many bytes it takes.
    pub fn first_code(&self, text: &[u8]) -> (u32, usize) {
        self.composite.as_ref().map_or((text[0].into(), 1), |composite| composite.cmap.first_code(text))
    }
}

impl<'d> Programs<'d> {
    fn of(&mut self, font: Node<'d>) -> Result<Option<Rc<Program<'d>>>> {
        let files = ["FontFile", "FontFile2", "FontFile3"].map(|key| font.get("FontDescriptor").get(key).address());
        let key = (font.get("Subtype").name(), files);
        if let Some(known) = self.0.get(&key) {
            return Ok(known.clone());
        }
        let program = Program::read(font)?.map(Rc::new);
        self.0.insert(key, program.clone());
        Ok(program)
    }
}

impl<'d> Program<'d> {
    /// Only a program of the format that suits the font's `Subtype` counts (ISO 32000-1 Table 126).
    fn read(font: Node<'d>) -> Result<Option<Self>> {
        let (descriptor, kind) = (font.get("FontDescriptor"), font.get("Subtype"));
        let other = descriptor.get("FontFile3");
        if kind.is_among("TrueType CIDFontType2") {
            return Ok(descriptor.get("FontFile2").or(other).data()?.and_then(TrueType::read).map(Self::TrueType));
        }
        let is_simple = kind.is_among("Type1 MMType1");
        let program = match other.get("Subtype").name() {
            _ if is_simple && descriptor.has("FontFile") => {
                descriptor.get("FontFile").data()?.and_then(|data| PostScript::type_1(&data))
            }
            b"Type1C" if is_simple => other.data()?.and_then(PostScript::compact),
            b"CIDFontType0C" if !is_simple => other.data()?.and_then(PostScript::compact),
            b"OpenType" => {
                other.data()?.and_then(|data| PostScript::compact(truetype::table(&data, b"CFF ")?.to_vec().into()))
            }
            _ => None,
        };
        Ok(program.map(|program| Self::PostScript(Box::new(program))))
    }
}

/// The names in a text such as `/A/B/space`.
fn names_in(text: &[u8]) -> Result<HashSet<Vec<u8>>> {
    let mut names = HashSet::new();
    petschaft_pdf::for_each_operation(&[text, b"\nend"].concat(), |_, operands| {
        names.extend(operands.iter().filter_map(|operand| operand.as_name()).map(<[u8]>::to_vec));
        Ok(())
    })?;
    Ok(names)
}
