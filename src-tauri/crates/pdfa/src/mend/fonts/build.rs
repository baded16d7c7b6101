//! The dictionaries of a font whose program is made from shapes.

use std::collections::{BTreeMap, HashSet};

use hayro::kurbo::{Rect, Shape as _};
use petschaft_pdf::{Dict, Object, dict};
use petschaft_pki::Hash;
use read_fonts::ps::agl;

use super::compact::{self, Key, Shape};
use crate::Result;
use crate::font::{CMap, NOTDEF};
use crate::mend::draft::Draft;
use crate::node::Node;
use crate::walk::Used;

/// What a new font is called, and how high and deep its lines are.
pub struct Label {
    pub name: String,
    pub extent: (f64, f64),
}

/// A code's shape, and in a simple font the name by which its text is found.
pub struct Letter {
    pub name: Vec<u8>,
    pub shape: Shape,
}

impl Label {
    /// With the extent in `descriptor`, unless one is given.
    pub fn new(name: &str, descriptor: Node, extent: Option<(i32, i32)>) -> Self {
        let stated = |key: &str| descriptor.get(key).number().unwrap_or(0.0);
        let extent = extent.map_or((stated("Ascent"), stated("Descent")), |(up, down)| (up.into(), down.into()));
        Self {
            name: name.chars().filter(|sign| sign.is_ascii_alphanumeric() || *sign == '-').take(60).collect(),
            extent,
        }
    }
}

/// Puts a font with these letters in the place of `used`. The content's codes keep their meaning.
pub fn replace<'d>(
    draft: &mut Draft<'d>,
    used: &Used<'d>,
    label: &Label,
    letters: BTreeMap<u32, Letter>,
) -> Result<()> {
    let old_map = used.dictionary.get("ToUnicode");
    let (font, map) = match &used.font.composite {
        Some(_) => (composite(draft, used, label, letters), None),
        None => {
            let map = with_silent_codes(old_map, &letters)?.map(|map| draft.add_stream(Dict::default(), &map));
            (simple(draft, label, letters), map)
        }
    };
    let map = map.unwrap_or_else(|| draft.link(old_map));
    draft.replace(used.dictionary, font.with("ToUnicode", map));
    Ok(())
}

/// A Unicode map which also says that the codes of `.notdef` stand for nothing, as viewers make up a text for any other
/// name. None if the old map says enough.
fn with_silent_codes(old: Node, letters: &BTreeMap<u32, Letter>) -> Result<Option<Vec<u8>>> {
    let (known, mut added, mut is_needed) = (CMap::read(old)?, String::new(), false);
    for (code, letter) in letters.iter().filter(|(code, _)| known.text(**code).is_none()) {
        is_needed |= letter.name == NOTDEF;
        let text: String = agl::name_to_chars(&String::from_utf8_lossy(&letter.name)).collect();
        if letter.name == NOTDEF || !text.is_empty() {
            let units: String = text.encode_utf16().map(|unit| format!("{unit:04X}")).collect();
            added += &format!("1 beginbfchar <{code:02X}> <{units}> endbfchar\n");
        }
    }
    let empty = petschaft_pdf::unicode_map(&BTreeMap::new()).replace("<0000> <FFFF>", "<00> <FF>");
    let map = old.data()?.unwrap_or(empty.into_bytes().into());
    let end = memchr::memmem::rfind(&map, b"endcmap").unwrap_or(map.len());
    Ok(is_needed.then(|| [&map[..end], b"\n", added.as_bytes(), &map[end..]].concat()))
}

/// A composite font whose codes are these CIDs, unless its `Encoding` is replaced. `more` is for its descendant.
pub fn by_cid(draft: &mut Draft, label: &Label, shapes: BTreeMap<u16, Shape>, more: Dict) -> Dict {
    let widths = shapes.iter().flat_map(|(cid, shape)| [usize::from(*cid).into(), vec![shape.width.into()].into()]);
    let widths: Vec<Object> = widths.collect();
    let glyphs: Vec<(Key, Shape)> = shapes.into_iter().map(|(cid, shape)| (Key::Cid(cid), shape)).collect();
    let (name, descriptor) = descriptor(draft, label, &glyphs, true);
    let identity =
        dict!("Registry" => Object::text("Adobe"), "Ordering" => Object::text("Identity"), "Supplement" => 0);
    let mut descendant = dict! {
        "Type" => "Font", "Subtype" => "CIDFontType0", "BaseFont" => name.as_str(), "CIDSystemInfo" => identity,
        "FontDescriptor" => descriptor, "W" => widths,
    };
    for (key, value) in more.entries() {
        descendant.set(key, value.clone());
    }
    dict! {
        "Type" => "Font", "Subtype" => "Type0", "BaseFont" => name.as_str(), "Encoding" => "Identity-H",
        "DescendantFonts" => vec![draft.add(descendant)],
    }
}

fn simple(draft: &mut Draft, label: &Label, letters: BTreeMap<u32, Letter>) -> Dict {
    let (first, last) = (letters.keys().next().map_or(0, |code| *code), letters.keys().last().map_or(0, |code| *code));
    let widths = (first..=last).map(|code| letters.get(&code).map_or(0.0, |letter| letter.shape.width).into());
    let widths: Vec<Object> = widths.collect();
    let (mut differences, mut glyphs) = (Vec::<Object>::new(), Vec::<(Key, Shape)>::new());
    for (code, Letter { mut name, shape }) in letters {
        if name == NOTDEF || name.is_empty() {
            name = b"unnamed".to_vec();
        }
        let twin = glyphs.iter().find(|(key, _)| *key == Key::Name(name.clone())).map(|(_, twin)| twin);
        let is_known = twin.is_some_and(|twin| twin.width == shape.width && twin.outline.0 == shape.outline.0);
        if twin.is_some() && !is_known {
            // What follows a full stop does not count for the text.
            name.extend(format!(".c{code}").bytes());
        }
        differences.extend([(code as usize).into(), Object::Name(name.clone())]);
        if !is_known {
            glyphs.push((Key::Name(name), shape));
        }
    }
    let (name, descriptor) = descriptor(draft, label, &glyphs, false);
    dict! {
        "Type" => "Font", "Subtype" => "Type1", "BaseFont" => name.as_str(), "FontDescriptor" => descriptor,
        "FirstChar" => first as usize, "LastChar" => last as usize, "Widths" => widths,
        "Encoding" => dict!("Type" => "Encoding", "Differences" => differences),
    }
}

fn composite<'d>(draft: &mut Draft<'d>, used: &Used<'d>, label: &Label, letters: BTreeMap<u32, Letter>) -> Dict {
    let mut more = Dict::default();
    for key in ["CIDSystemInfo", "DW", "DW2", "W2"] {
        more.set(key, draft.link(used.font.node.get(key)));
    }
    let (cids, encoding) = cids(draft, used);
    let shapes = letters.into_iter().filter_map(|(code, letter)| Some((*cids.get(&code)?, letter.shape)));
    by_cid(draft, label, shapes.collect(), more).with("Encoding", encoding)
}

/// The CID of each code that a composite font shows, and the `Encoding` that gives it.
///
/// CID 0 is `.notdef` whatever it draws, so the codes that lead to it are given another, or else left out.
pub fn cids<'d>(draft: &mut Draft<'d>, used: &Used<'d>) -> (BTreeMap<u32, u16>, Object) {
    let Some(old) = &used.font.composite else { return (BTreeMap::new(), Object::Null) };
    let cid = |code: u32| (code, old.cmap.cid(code).and_then(|cid| cid.try_into().ok()).unwrap_or(0));
    let mut cids: BTreeMap<u32, u16> = used.codes().into_keys().map(cid).collect();
    let taken: HashSet<u16> = cids.values().copied().collect();
    // Without a Unicode map, viewers take the CID for a character, and 32 is a space.
    let spare = (32..=u16::MAX).find(|cid| !taken.contains(cid));
    let Some((spare, length)) = spare.zip(used.code_length()).filter(|_| taken.contains(&0)) else {
        cids.retain(|_, cid| *cid != 0);
        return (cids, draft.link(old.encoding));
    };
    for cid in cids.values_mut().filter(|cid| **cid == 0) {
        *cid = spare;
    }
    let is_vertical = old.cmap.mode == 1 || old.encoding.name().ends_with(b"-V");
    let encoding = cmap(draft, &cids, length, is_vertical, used.font.node.get("CIDSystemInfo"));
    (cids, encoding)
}

/// `length` is that of each code, in bytes.
fn cmap<'d>(
    draft: &mut Draft<'d>,
    cids: &BTreeMap<u32, u16>,
    length: usize,
    is_vertical: bool,
    collection: Node<'d>,
) -> Object {
    let (digits, mode) = (2 * length, usize::from(is_vertical));
    let mut text = format!(
        "/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n/CMapName /Mended def\n/CMapType 1 def\n\
         /WMode {mode} def\n1 begincodespacerange\n<{}> <{}>\nendcodespacerange\n",
        "0".repeat(digits),
        "F".repeat(digits)
    );
    for block in cids.iter().collect::<Vec<_>>().chunks(100) {
        let lines: String = block.iter().map(|(code, cid)| format!("<{code:0digits$X}> {cid}\n")).collect();
        text += &format!("{} begincidchar\n{lines}endcidchar\n", block.len());
    }
    text += "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n";
    let dict =
        dict!("Type" => "CMap", "CMapName" => "Mended", "WMode" => mode, "CIDSystemInfo" => draft.link(collection));
    draft.add_stream(dict, text.as_bytes())
}

/// Also gives the font's name, with the tag of a subset.
fn descriptor(draft: &mut Draft, label: &Label, glyphs: &[(Key, Shape)], is_cid_keyed: bool) -> (String, Object) {
    let around = glyphs.iter().fold(Rect::ZERO, |all, (_, shape)| all.union(shape.outline.0.bounding_box())).expand();
    let bounds = [around.x0, around.y0, around.x1, around.y1].map(|side| side as i32);
    let program = compact::program(&format!("Mended{}", label.name), glyphs, is_cid_keyed, bounds);
    let tag: String = Hash::Sha256.of(&program)[..6].iter().map(|byte| char::from(b'A' + byte % 26)).collect();
    let name = format!("{tag}+{}", label.name);
    let file = draft.add_stream(dict!("Subtype" => if is_cid_keyed { "CIDFontType0C" } else { "Type1C" }), &program);
    let descriptor = dict! {
        "Type" => "FontDescriptor", "FontName" => name.as_str(), "Flags" => 4, "ItalicAngle" => 0, "StemV" => 80,
        "FontBBox" => bounds.map(Object::from).to_vec(), "Ascent" => label.extent.0, "Descent" => label.extent.1,
        "CapHeight" => 700, "FontFile3" => file,
    };
    (name, draft.add(descriptor))
}
