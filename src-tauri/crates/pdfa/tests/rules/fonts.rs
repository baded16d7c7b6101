//! Fonts of each kind, and the glyphs that are shown in them.

use petschaft_tests::pdfs::Pdf;

use crate::Cases;
use crate::programs::{compact, true_type, true_type_of_32_bits, type_1, with_cmap};

const METRICS: &str = "/FirstChar 65/LastChar 67/Widths[500 500 500]";
const IDENTITY: &str = "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>";

/// A page that shows `text` in the font with these entries. Its descriptor is object 8.
fn showing(cases: &Cases, entries: &str, text: &str) -> Pdf {
    let page = cases.rgb().resources("/Font<</F 7 0 R>>").content(&format!("BT /F 9 Tf {text} ET"));
    page.object(7, format!("<<{entries}>>")).object(8, "<</Type/FontDescriptor/FontName/Sample>>")
}

fn simple(cases: &Cases, kind: &str, entries: &str, text: &str) -> Pdf {
    showing(cases, &format!("/Type/Font/Subtype/{kind}/BaseFont/Sample/FontDescriptor 8 0 R{METRICS}{entries}"), text)
}

fn in_true_type(cases: &Cases, flags: u8, entries: &str, cmaps: &[(u16, u16, u16)], text: &str) -> Pdf {
    simple(cases, "TrueType", entries, text).with(8, &format!("/Flags {flags}/FontFile2 9 0 R")).stream(
        9,
        "",
        true_type(cmaps),
    )
}

/// Its descendant is object 10.
fn composite(cases: &Cases, encoding: &str, entries: &str, text: &str) -> Pdf {
    let font = showing(
        cases,
        &format!("/Type/Font/Subtype/Type0/BaseFont/Sample/Encoding {encoding}/DescendantFonts[10 0 R]"),
        text,
    );
    let descendant =
        format!("<</Type/Font/Subtype/CIDFontType2/BaseFont/Sample/FontDescriptor 8 0 R/DW 500{IDENTITY}{entries}>>");
    font.object(10, descendant).with(8, "/FontFile2 9 0 R").stream(9, "", true_type(&[]))
}

fn cmap(body: &str) -> String {
    format!(
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n{body}\nendcmap CMapName currentdict /CMap defineresource pop end end"
    )
}

pub fn add(cases: &mut Cases) {
    let helvetica = "/Type/Font/Subtype/Type1/BaseFont/Helvetica";
    for text in ["(A) Tj", "3 Tr (A) Tj", "7 Tr [(A) 9 (B)] TJ", ""] {
        cases.add(showing(cases, helvetica, text));
    }
    cases.add(showing(cases, &format!("{helvetica}/Encoding/WinAnsiEncoding"), "3 Tr <09> Tj"));
    for entries in
        ["/Subtype/Type1/BaseFont/#ff", "/Type/Font/Subtype/Type1/BaseFont/Sample/FirstChar 1/LastChar 2/Widths[1]"]
    {
        cases.add(showing(cases, entries, "3 Tr (A) Tj"));
    }
    cases.add(showing(cases, &format!("/Type/Font/Subtype/TrueType/Encoding/WinAnsiEncoding{METRICS}"), "3 Tr (A) Tj"));
    true_types(cases);
    postscripts(cases);
    composites(cases);
    for (procedure, text) in [
        ("500 0 0 0 9 9 d1 0 0 0 1 k", "(A)"),
        ("400 0 d0", "(A)"),
        ("500 0 d0 0 0 0 1 k", "(A)"),
        ("500 0 d0", "(B)"),
        ("q Q 500 0 d0", "(A)"),
        (&format!("%{}\n500 0 d0", "-".repeat(300)), "(A)"),
    ] {
        let entries = "/Type/Font/Subtype/Type3/FontBBox[0 0 9 9]/FontMatrix[.001 0 0 .001 0 0]/CharProcs<</A 9 0 R>>/Encoding<</Differences[65/A/B]>>";
        cases.add(showing(cases, &format!("{entries}{METRICS}"), &format!("{text} Tj")).stream(9, "", procedure));
    }
}

fn true_types(cases: &mut Cases) {
    let (unicode, macintosh, symbol) = ((3, 1, 65), (1, 0, 65), (3, 0, 0xf041));
    for encoding in [
        "",
        "/Encoding/WinAnsiEncoding",
        "/Encoding<</BaseEncoding/MacRomanEncoding>>",
        "/Encoding<</BaseEncoding/WinAnsiEncoding/Differences[66/A]>>",
        "/Encoding<</BaseEncoding/WinAnsiEncoding/Differences[90/uni0041]>>",
    ] {
        for cmaps in [&[unicode][..], &[macintosh], &[symbol], &[macintosh, symbol], &[macintosh, unicode]] {
            cases.add(in_true_type(cases, 32, encoding, cmaps, "(AB) Tj"));
            cases.add(in_true_type(cases, 4, encoding, cmaps, "(AB) Tj"));
        }
    }
    for text in ["(C) Tj", "3 Tr (C) Tj", "<00> Tj", "(A) '", "<80a0ad> Tj"] {
        cases.add(in_true_type(cases, 32, "/Encoding/WinAnsiEncoding", &[unicode], text));
    }
    for width in ["501", "501.5", "0"] {
        cases.add(in_true_type(cases, 4, &format!("/Widths[{width} 500 500]"), &[symbol], "(A) Tj"));
    }
    cases.add(in_true_type(cases, 4, "", &[symbol], "(A) Tj").stream(9, "", "no font"));
    let wide = in_true_type(cases, 32, "/Encoding/WinAnsiEncoding", &[unicode], "(A) Tj");
    cases.add(wide.stream(9, "", true_type_of_32_bits()));
    // Its table begins with code 32, and has the letters from F041 on.
    let mixed = [
        0, 1, 3, 0, 0, 12, 4, 40, 0, 6, 4, 1, 2, 32, 0xf042, 0xffff, 0, 32, 0xf041, 0xffff, 0xffe1, 0x0fc0, 1, 0, 0, 0,
    ];
    cases.add(in_true_type(cases, 4, "", &[symbol], "(A) Tj").stream(9, "", with_cmap(mixed.to_vec())));
    // The segments are out of order. `A` is found by its delta, `B` in the array of glyphs, and `C` not at all.
    for (kind, flags, encoding, a) in [(0, 4, "", 0xf041), (1, 32, "/Encoding/WinAnsiEncoding", 0x41)] {
        let (head, codes) = ([0, 1, 3, kind, 0, 12, 4, 42, 0, 6, 4, 1, 2], [a + 1, a, 0xffff]);
        let table = [&head[..], &codes, &[0], &codes, &[0, 1u16.wrapping_sub(a), 1], &[6, 0, 0], &[2]].concat();
        for text in ["(AB) Tj", "(C) Tj"] {
            cases.add(in_true_type(cases, flags, encoding, &[symbol], text).stream(9, "", with_cmap(table.clone())));
        }
    }
    // Only their ends are in order: the third holds the first two.
    let (ends, starts) = ([67, 68, 70, 0xffff], [67, 68, 65, 0xffff]);
    let head = [0, 1, 3, 1, 0, 12, 4, 48, 0, 8, 8, 2, 0];
    let nested = with_cmap([&head[..], &ends, &[0], &starts, &[0xffbe, 0xffbe, 0xffc0, 1], &[0; 4]].concat());
    cases.add(in_true_type(cases, 32, "/Encoding/WinAnsiEncoding", &[symbol], "(AB) Tj").stream(9, "", nested));
    let whole = true_type(&[symbol]);
    cases.add(in_true_type(cases, 4, "", &[symbol], "(A) Tj").stream(9, "", &whole[..whole.len() - 32]));
}

fn postscripts(cases: &mut Cases) {
    for (key, entries, program) in [("FontFile", "", type_1()), ("FontFile3", "/Subtype/Type1C", compact(false))] {
        let font = |cases: &Cases, more: &str, text: &str| {
            simple(cases, "Type1", more, text).with(8, &format!("/Flags 32/{key} 9 0 R")).stream(9, entries, &program)
        };
        for (more, text) in [
            ("", "(AB) Tj"),
            ("", "(C) Tj"),
            ("/Widths[500 400 500]", "(AB) Tj"),
            ("/Encoding<</Differences[67/A]>>", "(C) Tj"),
        ] {
            cases.add(font(cases, more, text));
        }
        for listed in ["", "/CharSet(/A/B)", "/CharSet(/A)", "/CharSet(/B)", "/CharSet(/A/B/C)"] {
            cases.add(font(cases, "/BaseFont/ABCDEF+Sample/Encoding/WinAnsiEncoding", "(A) Tj").with(8, listed));
        }
    }
    let program = type_1();
    let body = &program[b"%!PS-AdobeFont-1.0: Sample".len()..];
    let end_of_text = body.windows(6).position(|word| word == b"eexec\n").unwrap() + 6;
    let segment = |kind: u8, data: &[u8]| [&[0x80, kind][..], &(data.len() as u32).to_le_bytes(), data].concat();
    let (text, binary) = program.split_at(program.len() - body.len() + end_of_text);
    for data in [
        [b"%!PS-Adobe-3.0 Resource-Font", body].concat(),
        [b"\n%!", body].concat(),
        [segment(1, text), segment(2, binary), vec![0x80, 3]].concat(),
    ] {
        cases.add(simple(cases, "Type1", "", "(A) Tj").with(8, "/Flags 32/FontFile 9 0 R").stream(9, "", data));
    }
    let font = simple(cases, "Type1", "", "(A) Tj").with(8, "/FontFile3 9 0 R");
    cases.add(font.stream(9, "/Subtype/Type1C", &compact(false)[..80]));
    cases.add(simple(cases, "Type1", "", "(A) Tj").with(8, "/FontFile3 9 0 R").stream(
        9,
        "/Subtype/Odd",
        compact(false),
    ));
}

fn composites(cases: &mut Cases) {
    let mapped = "/CIDToGIDMap/Identity";
    for (entries, text) in [
        (mapped, "<00010002> Tj"),
        (mapped, "<0000> Tj"),
        (mapped, "3 Tr <0000> Tj"),
        (mapped, "<0003> Tj"),
        ("", "<0001> Tj"),
        ("", "3 Tr <0001> Tj"),
        ("/CIDToGIDMap 11 0 R", "<0001> Tj"),
        ("/CIDToGIDMap 11 0 R", "<0002> Tj"),
        ("/CIDToGIDMap/Identity/W[1[500 400]]", "<0002> Tj"),
        ("/CIDToGIDMap/Identity/DW 9/W[1 2 500]", "<0002> Tj"),
        ("/CIDToGIDMap/Identity/DW 9/W[1.0[500 500]]", "<0002> Tj"),
        ("/CIDToGIDMap/Identity/DW 9/W[1.0 2 500]", "<0002> Tj"),
        ("/CIDToGIDMap/Identity/DW 9/W[1 2.0 500]", "<0002> Tj"),
        ("/CIDToGIDMap/Identity/W[1 2 400 2[500]]", "<0002> Tj"),
        ("/CIDToGIDMap/Identity/W[2[500] 1 2 400]", "<0002> Tj"),
        (mapped, "<000100> Tj"),
        ("/Subtype/Odd", "3 Tr <0001> Tj"),
    ] {
        cases.add(composite(cases, "/Identity-H", entries, text).stream(11, "", [0, 0, 0, 2]));
    }
    let subset = composite(cases, "/Identity-H", &format!("{mapped}/BaseFont/ABCDEF+Sample"), "<0001> Tj");
    cases.add(subset.clone());
    for set in [0xe0, 0x60, 0x40, 0x20, 0xf0] {
        cases.add(subset.clone().with(8, "/CIDSet 11 0 R").stream(11, "", [set]));
    }
    for (text, set) in [("<0022> Tj", 0x30), ("<0022> Tj", 0x20), ("<0001> Tj", 0x30)] {
        let font = composite(cases, "/Identity-V", "/Subtype/CIDFontType0/BaseFont/ABCDEF+Sample", text);
        let font = font.object(8, "<</Type/FontDescriptor/FontFile3 9 0 R/CIDSet 11 0 R>>");
        cases.add(font.stream(9, "/Subtype/CIDFontType0C", compact(true)).stream(11, "", [0x80, 0, 0, 0, set]));
    }
    for (name, ordering, supplement) in [
        ("/90ms-RKSJ-H", "Japan1", 2),
        ("/90ms-RKSJ-V", "Japan1", 3),
        ("/GBK-EUC-H", "Japan1", 2),
        ("/78-H", "Japan1", 0),
    ] {
        let collection =
            format!("{mapped}/CIDSystemInfo<</Registry(Adobe)/Ordering({ordering})/Supplement {supplement}>>");
        cases.add(composite(cases, name, &collection, "3 Tr () Tj"));
    }
    let ranges =
        "2 begincodespacerange <00> <7f> <8000> <ffff> endcodespacerange 1 begincidrange <41> <42> 1 endcidrange";
    for (entries, more, text) in [
        ("", "1 begincidchar <8001> 2 endcidchar", "<41800142>"),
        ("", "", "<43>"),
        ("", "1 begincidchar <8001> 2 <43> 2 endcidchar", "<43>"),
        ("", "2 begincidchar <43> 2 endcidchar", "<43>"),
        ("", "2 begincidchar <43> 2 endcidchar", "<41>"),
        ("", "1 begincidchar (C) 2 endcidchar", "<43>"),
        ("", "begincidchar <43> 2 endcidchar", "<41>"),
        ("", "1.0 begincidchar <43> 2 endcidchar", "<43>"),
        ("", "1 begincidchar <43> 2 endcidrange", "<43>"),
        ("", "1 begincidchar <43> <02> endcidchar", "<41>"),
        ("", "1 begincodespacerange <4100> <41ff> endcodespacerange", "<41>"),
        ("", "1 beginnotdefrange <40> <4f> 1 endnotdefrange", "<43>"),
        ("", "1 begincidrange <8000> <8002> 65534 endcidrange", "<41>"),
        ("", "/WMode 1 def", "<41>"),
        ("/WMode 1", "/WMode 1 def", "<41>"),
        ("/UseCMap 12 0 R", "", "<41>"),
        ("/CIDSystemInfo<</Registry(Other)/Ordering(Identity)/Supplement 0>>", "", "<41>"),
    ] {
        let font = composite(cases, "11 0 R", mapped, &format!("{text} Tj")).stream(12, "/CMapName/Base", cmap(ranges));
        cases.add(font.stream(
            11,
            &format!("/Type/CMap/CMapName/Sample{IDENTITY}{entries}"),
            cmap(&format!("{ranges} {more}")),
        ));
    }
}

/// For levels a and u.
pub fn add_texts(cases: &mut Cases) {
    let shown = "<0002> Tj";
    cases.add(composite(cases, "/Identity-H", "/CIDToGIDMap/Identity", shown));
    let japanese = "/CIDToGIDMap/Identity/CIDSystemInfo<</Registry(Adobe)/Ordering(Japan1)/Supplement 2>>";
    cases.add(composite(cases, "/Identity-H", japanese, shown));
    for (entries, text) in [
        ("1 beginbfchar <0002> <0042> endbfchar", shown),
        ("1 beginbfchar <0001> <0041> endbfchar", shown),
        ("1 beginbfchar <0002> <0000> endbfchar", shown),
        ("1 beginbfchar <0001> <0041> <0002> <0042> endbfchar", shown),
        ("2 beginbfchar <0002> <0042> endbfchar", shown),
        ("2 beginbfchar <0001> <0041> endbfchar 1 beginbfchar <0002> <0042> endbfchar", shown),
        ("0 beginbfchar <0001> <0041> endbfchar 1 beginbfchar <0002> <0042> endbfchar", shown),
        ("beginbfchar <0002> <0042> endbfchar", shown),
        ("1 beginbfchar <0002> (B) endbfchar", shown),
        (r"1 beginbfchar (\000\002) <0042> endbfchar", shown),
        ("1 beginbfrange <0001> <0001> <0041> <0002> <0002> <0042> endbfrange", shown),
        ("2 beginbfrange <0002> <0002> <0042> endbfrange", shown),
        ("1 beginbfrange <0001> <0002> [(A) (B)] endbfrange", shown),
        (r"1 beginbfrange <0001> <0002> (\000A) endbfrange", shown),
        ("1 beginbfchar <0002> <0042> endbfchar 1 beginbfrange <0002> <0002> <0000> endbfrange", shown),
        ("2 beginbfrange <0002> <0002> <0042> <0002> <0002> <0000> endbfrange", shown),
        ("1 beginbfrange <0001> <0002> <fefe> endbfrange", shown),
        ("1 beginbfrange <0001> <0002> <00ff> endbfrange", shown),
        ("1 beginbfrange <0001> <0002> <01ff> endbfrange", shown),
        ("1 beginbfrange <0001> <0002> <004100ff> endbfrange", shown),
        ("1 beginbfrange <0000> <0101> <0040> endbfrange", shown),
        ("1 beginbfrange <0000> <0102> <0040> endbfrange", shown),
        ("1 beginbfrange <0001> <0002> <f8ff> endbfrange", shown),
        ("1 beginbfrange <0001> <0002> [<0041> <e000>] endbfrange", shown),
        ("1 beginbfchar <0002> <e000> endbfchar", "/Span <</ActualText(B)>> BDC /P BMC <0002> Tj EMC EMC"),
        ("1 beginbfchar <0002> <e000> endbfchar", "/P <</MCID 0>> BDC <0002> Tj EMC"),
    ] {
        let font = composite(cases, "/Identity-H", "/CIDToGIDMap/Identity", text).with(7, "/ToUnicode 11 0 R");
        let tagged = font.with(3, "/StructParents 4").object(99, "<</ParentTree<</Nums[4[<</S/P/ActualText(B)>>]]>>>>");
        cases.add(tagged.stream(
            11,
            "",
            cmap(&format!("1 begincodespacerange <0000> <ffff> endcodespacerange {entries}")),
        ));
    }
    for encoding in [
        "",
        "/Encoding/WinAnsiEncoding",
        "/Encoding/MacExpertEncoding",
        "/Encoding<</Differences[66/own]>>",
        "/Encoding<</Differences[66/uni0042]>>",
    ] {
        let font = simple(cases, "Type1", encoding, "3 Tr (B) Tj");
        cases.add(font.with(8, "/FontFile3 9 0 R").stream(9, "/Subtype/Type1C", compact(false)));
    }
    cases.add(in_true_type(cases, 4, "", &[(3, 0, 0xf041)], "(A) Tj"));
    cases.add(showing(cases, "/Type/Font/Subtype/Type1/BaseFont/Helvetica", "3 Tr (A) Tj"));
}
