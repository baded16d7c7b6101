//! The typefaces that can stand in for a font that is not embedded.

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::{Arc, LazyLock};

use hayro::kurbo::Affine;
use hayro_font::{FontCache, FontResolverFn, StandardFont};
use read_fonts::TableProvider;
use skrifa::instance::{LocationRef, Size};
use skrifa::{FontRef, MetadataProvider};

use super::compact::Shape;
use crate::font::{Font, Outline, PostScript};

pub struct Face {
    pub name: String,
    /// Whether it is the font that was asked for, or has its measures.
    pub is_alike: bool,
    /// The standard font that it replaces, whose widths count where the file states none.
    pub standard: Option<PostScript<'static>>,
    /// The ascent and descent of that font, by which viewers sort text into lines.
    pub extent: Option<(i32, i32)>,
    /// The names in the own encoding of Symbol and ZapfDingbats.
    pub own_names: HashMap<u8, Vec<u8>>,
    /// An OpenType file, and the font's index in it. Symbol and ZapfDingbats have only `standard`.
    file: Option<(Cow<'static, [u8]>, u32)>,
}

/// A family that is shipped, and the names of those whose measures it has.
struct Family {
    name: &'static str,
    replaces: &'static str,
    /// Regular, bold, italic and both.
    standard: Option<[StandardFont; 4]>,
    extent: Option<(i32, i32)>,
}

#[rustfmt::skip]
const FAMILIES: [Family; 5] = {
    use StandardFont::*;
    [
        Family { name: "Liberation Sans", replaces: "helvetica helv arial arimo liberationsans", extent: Some((718, -207)),
            standard: Some([Helvetica, HelveticaBold, HelveticaOblique, HelveticaBoldOblique]) },
        Family { name: "Liberation Serif", replaces: "times timesnew tinos liberationserif", extent: Some((683, -217)),
            standard: Some([TimesRoman, TimesBold, TimesItalic, TimesBoldItalic]) },
        Family { name: "Liberation Mono", replaces: "courier couriernew cousine liberationmono", extent: Some((629, -157)),
            standard: Some([Courier, CourierBold, CourierOblique, CourierBoldOblique]) },
        Family { name: "Carlito", replaces: "calibri carlito", extent: None, standard: None },
        Family { name: "Caladea", replaces: "cambria caladea", extent: None, standard: None },
    ]
};

const STYLES: [&str; 4] = ["", " Bold", " Italic", " Bold Italic"];
/// Words in the names of fonts whose signs are not the letters of their codes.
const PICTORIAL: &str =
    "dings dingbat symbol sorts barcode code39 code128 3of9 ean13 icons marlett mtextra ornament zadb";

static INSTALLED: LazyLock<fontdb::Database> = LazyLock::new(|| {
    let mut fonts = fontdb::Database::new();
    fonts.load_system_fonts();
    fonts
});

impl Family {
    fn replacing(family: &str) -> Option<&'static Self> {
        FAMILIES.iter().find(|one| one.replaces.split(' ').any(|known| known == family))
    }
}

impl Face {
    /// None if the font's signs cannot be known without it.
    pub fn for_font(font: &Font, name: &str) -> Option<Self> {
        let (descriptor, (family, mut style)) = (font.node.get("FontDescriptor"), parse(name));
        if let Some(shipped) = Family::replacing(&family) {
            return Self::shipped(shipped, style, true);
        }
        match family.as_str() {
            "symbol" => return Self::signs("Symbol", StandardFont::Symbol),
            "zapfdingbats" | "itczapfdingbats" | "zadb" => {
                return Self::signs("ZapfDingbats", StandardFont::ZapfDingBats);
            }
            _ => {}
        }
        let flags = descriptor.get("Flags").integer().unwrap_or(0);
        let (is_fixed, has_serifs) = (flags & 1 != 0, flags & 2 != 0);
        // Many programs call any font symbolic, and still name its letters.
        let is_symbolic = font.is_symbolic() && font.composite.is_none() && font.base_encoding().is_null();
        let installed = Self::installed(&family, style);
        if installed.is_some() || is_symbolic || is_pictorial(name) {
            return installed;
        }
        // As a viewer does that lacks the font.
        style |= usize::from(descriptor.get("FontWeight").number().is_some_and(|weight| weight >= 600.0));
        style |= 2 * usize::from(flags & 64 != 0);
        Self::shipped(&FAMILIES[if is_fixed { 2 } else { usize::from(has_serifs) }], style, false)
    }

    /// For text that we set ourselves, in what is closest to the font of this name.
    pub fn for_text(name: &str) -> Option<Self> {
        let (family, style) = parse(name);
        let shipped = Family::replacing(&family);
        Self::shipped(shipped.unwrap_or(&FAMILIES[0]), style, shipped.is_some())
    }

    /// Whether its glyphs go by codes or names of its own, and not by characters.
    pub fn is_pictorial(&self) -> bool {
        self.sfnt().is_none_or(|font| font.charmap().is_symbol())
    }

    /// The letters of `text` side by side. DejaVu Sans helps out with those that this face lacks.
    pub fn shape(&self, text: &str) -> Option<Shape> {
        let (own, spare) = (self.sfnt(), FontRef::new(dejavu::sans::regular()).ok());
        let mut whole = Shape::default();
        for character in text.chars() {
            let (font, glyph) =
                own.iter().chain(&spare).find_map(|font| Some((font, font.charmap().map(character)?)))?;
            let outline = Outline::of_sfnt(font, glyph.to_u32())?;
            whole.outline.0.extend(Affine::translate((whole.width, 0.0)) * outline.0);
            whole.width +=
                f64::from(font.glyph_metrics(Size::new(1000.0), LocationRef::default()).advance_width(glyph)?);
        }
        Some(whole)
    }

    /// The glyph of this name in the standard font.
    pub fn standard_shape(&self, name: &[u8]) -> Option<Shape> {
        let program = self.standard.as_ref()?;
        let glyph = program.by_name(name)?;
        Some(Shape { outline: program.outline(glyph)?, width: program.width(glyph)? })
    }

    fn sfnt(&self) -> Option<FontRef<'_>> {
        self.file.as_ref().and_then(|(data, index)| FontRef::from_index(data, *index).ok())
    }

    fn shipped(family: &Family, style: usize, is_alike: bool) -> Option<Self> {
        let files = oxml_layout::bundled_fonts::bundled_font_data();
        let (_, data) = files.into_iter().filter(|(name, _)| *name == family.name).nth(style)?;
        Some(Self {
            name: format!("{}{}", family.name, STYLES[style]),
            is_alike,
            standard: family.standard.and_then(|styles| program_of(styles[style])),
            extent: family.extent.filter(|_| is_alike),
            own_names: HashMap::new(),
            file: Some((data.into(), 0)),
        })
    }

    fn signs(name: &str, font: StandardFont) -> Option<Self> {
        // The program lacks its encoding, which the renderer knows.
        let (program, source): (_, FontResolverFn) = (program_of(font)?, Arc::new(move |_| Some(font.get_font_data())));
        let encoded = FontCache::new().standard_font(font, &source)?;
        let named = |code: u8| {
            let glyph = Some(encoded.map_code(code.into()).to_u32()).filter(|glyph| *glyph != 0);
            Some((code, program.names().find(|name| program.by_name(name) == glyph)?.to_vec()))
        };
        let own_names = (0..=255).filter_map(named).collect();
        Some(Self { name: name.into(), is_alike: true, standard: Some(program), extent: None, own_names, file: None })
    }

    fn installed(family: &str, style: usize) -> Option<Self> {
        let is_it = |face: &&fontdb::FaceInfo| {
            let own_style = usize::from(face.weight.0 >= 600) + 2 * usize::from(face.style != fontdb::Style::Normal);
            let is_plain = matches!(face.weight.0, 400 | 700) && face.stretch == fontdb::Stretch::Normal;
            let is_of_family = face.families.iter().any(|(name, _)| parse(name).0 == family);
            parse(&face.post_script_name) == (family.to_owned(), style)
                || (is_of_family && is_plain && own_style == style)
        };
        let found = INSTALLED.faces().filter(is_it).min_by_key(|face| &face.post_script_name)?;
        let file = INSTALLED.with_face_data(found.id, |data, index| (Cow::Owned(data.to_vec()), index));
        let face = Self {
            name: found.post_script_name.clone(),
            is_alike: true,
            standard: None,
            extent: None,
            own_names: HashMap::new(),
            file,
        };
        may_embed(face.sfnt()?.os2().map_or(0, |table| table.fs_type())).then_some(face)
    }
}

/// Whether this is the name of a font of signs.
pub fn is_pictorial(name: &str) -> bool {
    PICTORIAL.split(' ').any(|word| parse(name).0.contains(word))
}

/// By the licence bits of the `OS/2` table: not restricted, not forbidden to subset, and not for bitmaps only.
fn may_embed(bits: u16) -> bool {
    bits & 0x000e != 0x0002 && bits & 0x0300 == 0
}

fn program_of(font: StandardFont) -> Option<PostScript<'static>> {
    PostScript::compact((*font.get_font_data().0).as_ref().to_vec().into())
}

/// A name's family in small letters, and its index in [`STYLES`]. `TimesNewRomanPS-BoldMT` is `timesnew` and 1.
fn parse(name: &str) -> (String, usize) {
    let mut family: String = name.chars().filter(char::is_ascii_alphanumeric).collect::<String>().to_ascii_lowercase();
    let mut style = 0;
    let endings = [("mt", 0), ("ps", 0), ("regular", 0), ("roman", 0), ("bold", 1), ("italic", 2), ("oblique", 2)];
    while let Some((ending, bit)) = endings.iter().find(|(ending, _)| family.ends_with(ending)) {
        family.truncate(family.len() - ending.len());
        style |= bit;
    }
    (family, style)
}
