//! Missing fonts, and faulty ones.

use petschaft_pdfa::{Failure, Note};
use petschaft_tests::pdfs::Pdf;
use skrifa::MetadataProvider;

use crate::{Pair, assert_conform, mend, plain};

const IDENTITY: &str = "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>";

/// Its descriptor is object 8.
fn showing(entries: &str, text: &str) -> Pdf {
    let page = plain()
        .resources("/Font<</F 7 0 R>>")
        .content(&format!("BT /F 14 Tf 9 9 Td {text} ET"))
        .with(3, "/MediaBox[0 0 200 30]");
    page.object(7, format!("<</Type/Font{entries}>>")).object(8, "<</Type/FontDescriptor/Ascent 900/Descent -200>>")
}

fn true_type(name: &str, flags: u8, text: &str) -> Pdf {
    let widths = format!("/FirstChar 0/LastChar 255/Widths[{}]", "640 ".repeat(256));
    showing(&format!("/Subtype/TrueType/BaseFont/{name}/Encoding/WinAnsiEncoding/FontDescriptor 8 0 R{widths}"), text)
        .with(8, &format!("/Flags {flags}"))
}

/// The codes are DejaVu's glyphs for `CHF 850`, after `before`.
fn composite(name: &str, before: &str) -> Pdf {
    let face = skrifa::FontRef::new(dejavu::sans::regular()).unwrap();
    let code = |letter: char| format!("{:04X}", face.charmap().map(letter).unwrap().to_u32());
    let entries: String =
        "CHF 850".chars().map(|letter| format!("<{}> <{:04X}> ", code(letter), u32::from(letter))).collect();
    let map = format!("1 begincodespacerange <0000> <FFFF> endcodespacerange 7 beginbfchar {entries} endbfchar");
    let descendant =
        format!("<</Type/Font/Subtype/CIDFontType2/BaseFont/{name}/FontDescriptor 8 0 R/DW 700{IDENTITY}>>");
    let font =
        format!("/Subtype/Type0/BaseFont/{name}/Encoding/Identity-H/ToUnicode 10 0 R/DescendantFonts[{descendant}]");
    showing(&font, &format!("{before}{}> Tj", "CHF 850".chars().map(code).collect::<String>())).stream(10, "", map)
}

fn embedded(pdf: Pdf) -> Pdf {
    pdf.with(8, "/FontFile2 9 0 R").stream(9, "", dejavu::sans::regular())
}

fn replaced_widths(pdf: Pdf, widths: &str) -> Vec<u8> {
    let font = petschaft_tests::pdfs::replaced(&pdf.objects[&7], "/DW 700", widths);
    pdf.object(7, font).bytes()
}

fn stand_in(missing: &str, embedded: &str, is_alike: bool) -> [Note; 1] {
    [Note::Font { missing: missing.into(), embedded: embedded.into(), is_alike }]
}

#[test]
fn a_missing_font_gets_one_with_its_measures_and_that_is_said() {
    let text = "(Z\\374rich: CHF 850\\222000.\\226) Tj";
    let standard = |name: &str, text: &str| showing(&format!("/Subtype/Type1/BaseFont/{name}"), text);
    let mut pairs = Vec::new();
    for (pdf, missing, embedded) in [
        (standard("Helvetica-BoldOblique", "(CHF 850) Tj"), "Helvetica-BoldOblique", "Liberation Sans Bold Italic"),
        (standard("Times-Roman", "(\\256n) Tj"), "Times-Roman", "Liberation Serif"),
        (standard("Courier", "(CHF\\t850) Tj"), "Courier", "Liberation Mono"),
        (standard("Helvetica/Encoding/MacRomanEncoding", "(a \\262 5) Tj"), "Helvetica", "Liberation Sans"),
        (standard("Symbol", "(abg\\267) Tj"), "Symbol", "Symbol"),
        (standard("ZapfDingbats", "(48) Tj"), "ZapfDingbats", "ZapfDingbats"),
        (true_type("Arial,Bold", 32, text), "Arial,Bold", "Liberation Sans Bold"),
        (true_type("TimesNewRomanPS-ItalicMT", 32, text), "TimesNewRomanPS-ItalicMT", "Liberation Serif Italic"),
        (true_type("Calibri", 32, text), "Calibri", "Carlito"),
        (true_type("Cambria-Bold", 32, text), "Cambria-Bold", "Caladea Bold"),
        (composite("CourierNewPSMT", "<"), "CourierNewPSMT", "Liberation Mono"),
        // This one is installed.
        (true_type("DejaVuSerif-Bold", 32, text), "DejaVuSerif-Bold", "DejaVuSerif-Bold"),
    ] {
        let pair = Pair::of(&pdf);
        assert_eq!(pair.notes, stand_in(missing, embedded, true));
        assert!(pair.ink() > 50 && pair.holds(&pdf.objects[&4][pdf.objects[&4].len() - 30..]), "{missing}");
        pair.assert_same_text();
        pairs.push(pair);
    }
    assert_conform(&pairs.iter().collect::<Vec<_>>());
}

#[test]
fn an_unknown_font_gets_another_only_if_its_signs_are_letters() {
    assert_eq!(Pair::of(&true_type("Sample", 34, "(a) Tj")).notes, stand_in("Sample", "Liberation Serif", false));
    assert_eq!(Pair::of(&true_type("Barlow", 4, "(a) Tj")).notes, stand_in("Barlow", "Liberation Sans", false));
    for (pdf, name) in [
        (true_type("Sample", 4, "(a) Tj").with(7, "/Encoding null"), "Sample"),
        (true_type("SampleDings", 32, "(a) Tj"), "SampleDings"),
        // Nothing says what this code stands for.
        (composite("Arial", "<0FFF"), "Arial"),
    ] {
        assert_eq!(mend(&pdf.bytes()).unwrap_err(), Failure::Font(name.into()));
    }
}

#[test]
fn a_scanners_notdef_and_wrong_widths_are_mended_without_a_change_in_text_or_look() {
    let pairs = [
        embedded(true_type("Sample", 32, "(CHF 850) Tj")),
        embedded(true_type("Sample", 32, "(CHF\\r850\\240-\\255) Tj")),
        embedded(true_type("Sample", 4, "3 Tr (CHF\\t850) Tj")),
        true_type("Sample", 4, "3 Tr (CHF\\t850\\000) Tj"),
        embedded(composite("Sample", "<")),
        embedded(composite("Sample", "<0000")),
        embedded(composite("Sample", "3 Tr <0000FFF0")),
        composite("Sample", "3 Tr <0000"),
    ]
    .map(|pdf| Pair::of(&pdf));
    for pair in &pairs {
        assert_eq!(pair.notes, []);
        assert!(pair.text().contains("CHF"));
        // At a low resolution, poppler rounds a letter's place by the kind of its font.
        pair.assert_unchanged(400);
    }
    assert_conform(&pairs.each_ref());
}

#[test]
fn a_program_that_breaks_no_rule_stays_byte_for_byte() {
    let pdf = embedded(true_type("ABCDEF+Sample", 32, "(850) Tj")).with(7, &format!("/Widths[{}]", "636 ".repeat(256)));
    let pair = Pair::of(&pdf);
    assert!(pair.holds(dejavu::sans::regular()));
    pair.assert_unchanged(400);
    // Nor does `.notdef` need another program, if the widths are right.
    let widths = "/DW 600/W[3[318]19[636]24[636]27[636]38[698]41[575]43[752]]";
    let pair = Pair::of_bytes(&replaced_widths(embedded(composite("Sample", "<0000")), widths));
    assert!(pair.holds(dejavu::sans::regular()));
    pair.assert_unchanged(400);
}
