//! The glyph names that a simple font gives its codes (ISO 32000-1 §9.6.6 and Annex D).

use std::collections::HashMap;
use std::sync::LazyLock;

use read_fonts::ps::{PredefinedEncoding, Sid, agl};

use crate::node::Node;

pub const NOTDEF: &[u8] = b".notdef";

pub struct Encoding<'d> {
    base: Option<&'static Table>,
    differences: HashMap<i64, &'d [u8]>,
}

type Table = [&'static [u8]; 256];

impl<'d> Encoding<'d> {
    pub fn read(font: Node<'d>) -> Self {
        let (mut differences, mut code) = (HashMap::new(), 0);
        for item in font.get("Encoding").get("Differences").items() {
            if let Some(next) = item.integer() {
                code = next;
            } else if (0..256).contains(&code) {
                differences.insert(code, item.name());
                code += 1;
            }
        }
        let base = match base_of(font).name() {
            b"WinAnsiEncoding" => Some(&*WIN_ANSI),
            b"MacRomanEncoding" => Some(&*MAC_ROMAN),
            b"MacExpertEncoding" => Some(&*MAC_EXPERT),
            _ => None,
        };
        Self { base, differences }
    }

    /// None where the program's own encoding decides.
    pub fn name(&self, code: u8) -> Option<&'d [u8]> {
        self.differences.get(&code.into()).copied().or(self.base.map(|base| base[usize::from(code)]))
    }
}

/// The name of a font's encoding, or of that from which it differs.
pub fn base_of(font: Node<'_>) -> Node<'_> {
    let encoding = font.get("Encoding");
    if encoding.is_dict() { encoding.get("BaseEncoding") } else { encoding }
}

/// The name in Adobe's standard encoding.
pub fn standard(code: u8) -> &'static [u8] {
    PredefinedEncoding::Standard.name(code).as_bytes()
}

/// The name in the encoding that viewers take for a TrueType font without one.
pub fn win_ansi(code: u8) -> &'static [u8] {
    WIN_ANSI[usize::from(code)]
}

/// The names that Mac OS has, and viewers know, where the standard leaves `MacRomanEncoding` empty (§9.6.6.4, Table 115).
pub fn macintosh_extra(code: u8) -> &'static [u8] {
    const CODES: [u8; 15] = [173, 176, 178, 179, 182, 183, 184, 185, 186, 189, 195, 197, 198, 215, 240];
    const NAMES: &str = "notequal infinity lessequal greaterequal partialdiff summation product pi integral Omega radical \
                         approxequal Delta lozenge apple";
    CODES.iter().zip(NAMES.split(' ')).find(|(own, _)| **own == code).map_or(NOTDEF, |(_, name)| name.as_bytes())
}

/// The characters of a name that the Adobe Glyph List has. Made-up names such as `uni20AC` and `a.alt` do not count.
pub fn text_of(name: &[u8]) -> Option<String> {
    if name == NOTDEF {
        return Some("\0".into());
    }
    let digits = name.strip_prefix(b"uni").or(name.strip_prefix(b"u")).unwrap_or_default();
    let is_number = digits.len() >= 4 && digits.iter().all(|digit| matches!(digit, b'0'..=b'9' | b'A'..=b'F'));
    let name = str::from_utf8(name).ok().filter(|name| !is_number && !name.contains(['.', '_']))?;
    Some(agl::name_to_chars(name).collect::<String>()).filter(|text| !text.is_empty())
}

/// The code of a name in Mac OS Roman, which a TrueType font's Macintosh table goes by.
pub fn macintosh_code(name: &[u8]) -> Option<u8> {
    if let Some(code) = MAC_ROMAN.iter().position(|known| *known == name && name != NOTDEF) {
        return Some(code as u8);
    }
    match &*encoding_rs::MACINTOSH.encode(&text_of(name)?).0 {
        [code] => Some(*code),
        _ => None,
    }
}

/// Unused codes above 127 show a bullet.
static WIN_ANSI: LazyLock<Table> = LazyLock::new(|| {
    let mut table = latin(encoding_rs::WINDOWS_1252);
    for name in table[0x7f..].iter_mut().filter(|name| **name == NOTDEF) {
        *name = b"bullet";
    }
    (table[0x80], table[0xa0], table[0xad]) = (b"Euro", b"space", b"hyphen");
    table
});

static MAC_ROMAN: LazyLock<Table> = LazyLock::new(|| {
    let mut table = latin(encoding_rs::MACINTOSH);
    (table[0xca], table[0xdb]) = (b"space", b"currency");
    table
});

static MAC_EXPERT: LazyLock<Table> = LazyLock::new(|| {
    let mut table = [NOTDEF; 256];
    for (first, names) in EXPERT_RUNS {
        for (slot, name) in table[first..].iter_mut().zip(names.split_whitespace()) {
            *slot = name.as_bytes();
        }
    }
    table
});

/// The names that a code page has in Adobe's Latin character set, which is the first 228 standard strings of CFF.
fn latin(page: &'static encoding_rs::Encoding) -> Table {
    let mut table = [NOTDEF; 256];
    for name in (1..=228).filter_map(|index| Sid::new(index).resolve_standard().ok()) {
        if let Some(text) = text_of(name)
            && let [code] = *page.encode(&text).0
        {
            table[usize::from(code)] = name;
        }
    }
    table
}

/// Each run's first code, and its names.
#[rustfmt::skip]
const EXPERT_RUNS: [(usize, &str); 25] = [
    (32, "space exclamsmall Hungarumlautsmall centoldstyle dollaroldstyle dollarsuperior ampersandsmall Acutesmall \
          parenleftsuperior parenrightsuperior twodotenleader onedotenleader comma hyphen period fraction zerooldstyle \
          oneoldstyle twooldstyle threeoldstyle fouroldstyle fiveoldstyle sixoldstyle sevenoldstyle eightoldstyle \
          nineoldstyle colon semicolon"),
    (61, "threequartersemdash"), (63, "questionsmall"), (68, "Ethsmall"),
    (71, "onequarter onehalf threequarters oneeighth threeeighths fiveeighths seveneighths onethird twothirds"),
    (86, "ff fi fl ffi ffl parenleftinferior"),
    (93, "parenrightinferior Circumflexsmall hypheninferior Gravesmall Asmall Bsmall Csmall Dsmall Esmall Fsmall Gsmall \
          Hsmall Ismall Jsmall Ksmall Lsmall Msmall Nsmall Osmall Psmall Qsmall Rsmall Ssmall Tsmall Usmall Vsmall Wsmall \
          Xsmall Ysmall Zsmall colonmonetary onefitted rupiah Tildesmall"),
    (129, "asuperior centsuperior"),
    (135, "Aacutesmall Agravesmall Acircumflexsmall Adieresissmall Atildesmall Aringsmall Ccedillasmall Eacutesmall \
           Egravesmall Ecircumflexsmall Edieresissmall Iacutesmall Igravesmall Icircumflexsmall Idieresissmall Ntildesmall \
           Oacutesmall Ogravesmall Ocircumflexsmall Odieresissmall Otildesmall Uacutesmall Ugravesmall Ucircumflexsmall \
           Udieresissmall"),
    (161, "eightsuperior fourinferior threeinferior sixinferior eightinferior seveninferior Scaronsmall"),
    (169, "centinferior twoinferior"), (172, "Dieresissmall"), (174, "Caronsmall osuperior fiveinferior"),
    (178, "commainferior periodinferior Yacutesmall"), (182, "dollarinferior"), (185, "Thornsmall"),
    (187, "nineinferior zeroinferior Zcaronsmall AEsmall Oslashsmall questiondownsmall oneinferior Lslashsmall"),
    (201, "Cedillasmall"), (207, "OEsmall figuredash hyphensuperior"), (214, "exclamdownsmall"), (216, "Ydieresissmall"),
    (218, "onesuperior twosuperior threesuperior foursuperior fivesuperior sixsuperior sevensuperior ninesuperior \
           zerosuperior"),
    (228, "esuperior rsuperior tsuperior"), (233, "isuperior ssuperior dsuperior"),
    (241, "lsuperior Ogoneksmall Brevesmall Macronsmall bsuperior nsuperior msuperior commasuperior periodsuperior \
           Dotaccentsmall Ringsmall"),
];
