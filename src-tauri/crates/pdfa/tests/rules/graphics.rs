//! Content, colours, pictures and transparency.

use petschaft_tests::pdfs::Pdf;

use crate::Cases;
use crate::programs::{jpx, profile};

const FORM: &str = "/Type/XObject/Subtype/Form/BBox[0 0 9 9]";
const IMAGE: &str = "/Type/XObject/Subtype/Image/Width 1/Height 1";
const GREY: &str = "[/CalGray<</WhitePoint[1 1 1]>>]";
const TINT: &str = "<</FunctionType 2/Domain[0 1]/N 1>>";
const FILL: &str = "0 0 9 9 re f";

pub fn add(cases: &mut Cases) {
    for content in [
        FILL,
        "0 g",
        "1 0 0 RG",
        "0 0 0 1 k",
        "/DeviceRGB cs",
        "0 SCN",
        "0 0 9 9 re W n",
        "BX odd EX",
        "ID",
        "BI /W 12/H 1/CS/G/BPC 8 ID a EI odd abc EI",
        "/Odd ri",
        "/Perceptual ri",
    ] {
        cases.add(cases.blank().content(content));
        cases.add(cases.rgb().content(content));
    }
    for depth in [28, 29] {
        cases.add(cases.blank().content(&["q ".repeat(depth), "Q ".repeat(depth)].concat()));
    }
    for entries in ["/CS/G/BPC 8", "/CS/CMYK/BPC 2", "/IM true/I true", "/IM true/F/LZW", "/CS/G/BPC 3"] {
        cases.add(cases.rgb().content(&format!("BI /W 1/H 1{entries} ID a EI")));
    }
    profiles(cases);
    spaces(cases);
    parameters(cases);
    objects(cases);
}

fn profiles(cases: &mut Cases) {
    for (count, version, class, space) in [
        (3, 2, "scnr", "RGB "),
        (3, 4, "mntr", "RGB "),
        (3, 5, "mntr", "RGB "),
        (1, 2, "prtr", "CMYK"),
        (3, 2, "link", "Lab "),
    ] {
        let (entries, data) = (format!("/N {count}"), profile(version, class, space));
        cases.add(cases.rgb().stream(6, &entries, &data));
        cases.add(
            cases.blank().resources("/ColorSpace<</C[/ICCBased 7 0 R]>>").content("/C cs").stream(7, &entries, data),
        );
    }
    for intents in [
        "<</S/GTS_PDFX/DestOutputProfile 6 0 R>>",
        "<</S/GTS_PDFX/DestOutputProfileRef<<>>>>",
        "<</S/GTS_PDFA1/DestOutputProfile 6 0 R>><</S/GTS_PDFX/DestOutputProfile 7 0 R>>",
    ] {
        let page = cases.blank().with(1, &format!("/OutputIntents[{intents}]")).content("0 g");
        cases.add(page.stream(6, "/N 3", profile(2, "mntr", "RGB ")).stream(7, "/N 3", profile(2, "mntr", "RGB ")));
    }
    for (state, painting) in [
        ("/op true/OPM 1", "f"),
        ("/op true/OPM 1", "S"),
        ("/OP true/OPM 1", "S"),
        ("/OP true/OPM 1", "f"),
        ("/OP true/OPM 0", "S"),
    ] {
        let page = cases.blank().resources(&format!("/ColorSpace<</C[/ICCBased 7 0 R]>>/ExtGState<</G<<{state}>>>>"));
        cases.add(page.content(&format!("/C cs /C CS /G gs 0 0 9 9 re {painting}")).stream(
            7,
            "/N 4",
            profile(2, "prtr", "CMYK"),
        ));
    }
}

fn spaces(cases: &mut Cases) {
    let spot = |name: &str, base: &str| format!("[/Separation/{name} {base} {TINT}]");
    let many = |count: usize| format!("[/DeviceN[{}]{GREY}{TINT}]", "/None".repeat(count));
    for (first, second) in [
        (spot("A", "/DeviceCMYK"), GREY.into()),
        (spot("A", GREY), spot("A", GREY)),
        (spot("A", GREY), spot("A", "/DeviceRGB")),
        (spot("A", GREY), format!("[/Separation/A{GREY} 7 0 R]")),
        (spot("A", "[/DeviceRGB]"), spot("A", "/DeviceRGB")),
        (spot("#ff", GREY), "[/Indexed/DeviceCMYK 0<00000000>]".into()),
        (format!("[/DeviceN[/A/Cyan]{GREY}{TINT}]"), many(9)),
        (format!("[/DeviceN[/A]{GREY}{TINT}<</Colorants<</A{}>>>>]", spot("A", "/DeviceCMYK")), many(33)),
    ] {
        cases.add(
            cases
                .rgb()
                .resources(&format!("/ColorSpace<</C{first}/D{second}>>"))
                .content("/C cs /D CS")
                .object(7, TINT),
        );
    }
    let program = "/FunctionType 4/Domain[0 1]/Range[0 1]";
    for (entries, code) in [
        (program.into(), "{1 exch sub}"),
        (program.into(), "{ 1 exch sub }"),
        (program.replace("1]", "1.0]"), "{1 exch sub}"),
        (format!("{program}/Filter/ASCIIHexDecode"), "7b312065786368207375627d>"),
    ] {
        let spots = format!("/ColorSpace<</C[/Separation/A{GREY}7 0 R]/D[/Separation/A{GREY}8 0 R]>>");
        let page = cases.rgb().resources(&spots).content("/C cs /D CS");
        cases.add(page.stream(7, program, "{1 exch sub}").stream(8, &entries, code));
    }
    let defaults = format!(
        "/ColorSpace<</DefaultGray{GREY}/DefaultRGB[/CalRGB<</WhitePoint[1 1 1]>>]/I[/Indexed/DeviceRGB 0<000000>]>>"
    );
    for content in [FILL, "1 0 0 rg", "/I cs", "/X Do", "/Y Do"] {
        let page = cases.blank().resources(&format!("{defaults}/XObject<</X 7 0 R/Y 8 0 R>>")).content(content);
        cases.add(page.stream(7, &format!("{FORM}/Resources<<>>"), "0 g").stream(
            8,
            &format!("{FORM}/Resources<<>>"),
            FILL,
        ));
    }
    let shading = format!("<</ShadingType 2/ColorSpace/DeviceCMYK/Coords[0 0 1 1]/Function{TINT}>>");
    let resources = format!(
        "/Shading<</S{shading}>>/Pattern<</P<</PatternType 2/Shading{shading}>>/T 7 0 R/U 8 0 R>>/ColorSpace<</C[/Pattern/DeviceRGB]>>"
    );
    for content in ["/S sh", "/Pattern cs /P scn", "/Pattern cs /T scn", "/C cs 0 0 0 /U scn"] {
        let tile = |kind: u8| {
            format!("/PatternType 1/PaintType {kind}/TilingType 1/BBox[0 0 9 9]/XStep 9/YStep 9/Resources<<>>")
        };
        let page = cases.rgb().resources(&resources).content(&format!("{content} {FILL}"));
        cases.add(page.stream(7, &tile(1), "0 0 0 1 k").stream(8, &tile(2), "0 0 0 1 k"));
    }
    // Where a default reaches, and where it does not.
    let image = "/Subtype/Image/Width 1/Height 1/BitsPerComponent 8/ColorSpace";
    for space in ["/DeviceCMYK".into(), spot("A", "/DeviceCMYK"), "[/Indexed/DeviceCMYK 0<00000000>]".into()] {
        let shading = format!("<</ShadingType 2/ColorSpace{space}/Coords[0 0 1 1]/Function{TINT}>>");
        let resources = format!(
            "/Shading<</S{shading}>>/Pattern<</P<</PatternType 2/Shading{shading}>>>>/XObject<</I 8 0 R/X 9 0 R>>\
             /ColorSpace<</C{space}/DefaultCMYK[/ICCBased 7 0 R]>>"
        );
        for content in ["/S sh", "/Pattern cs /P scn", "/C cs", "/I Do", "/X Do", "BI/W 1/H 1/BPC 8/CS/CMYK ID 0000 EI"]
        {
            let page = cases.rgb().resources(&resources).content(&format!("{content} {FILL}"));
            let group = format!(
                "{FORM}/Group<</S/Transparency/CS{space}>>/Resources<</ColorSpace<</DefaultCMYK[/ICCBased 7 0 R]>>>>"
            );
            let page = page.stream(8, &format!("{image}{space}"), [0; 4]).stream(9, &group, "");
            cases.add(page.stream(7, "/N 4", profile(2, "prtr", "CMYK")));
        }
    }
}

fn parameters(cases: &mut Cases) {
    for entries in [
        "/TR/Identity",
        "/TR2/Identity",
        "/TR2/Default/HT/Default/SMask/None/BM/Normal/CA 1",
        "/HTP[0 0]/RI/Odd",
        "/HT<</HalftoneType 6/HalftoneName(a)>>",
        "/HT<</HalftoneType 1/TransferFunction/Identity>>",
        "/HT<</HalftoneType 5/Default<</HalftoneType 1>>/Gold<</HalftoneType 1>>>>",
        "/CA 0.5",
        "/ca 0.5",
        "/BM/Multiply",
        "/BM[/Odd/Normal]",
        "/SMask<</S/Alpha>>",
    ] {
        let resources = format!("/ExtGState<</G<<{entries}>>>>/ColorSpace<</DefaultGray{GREY}>>");
        let page = |pdf: Pdf| pdf.resources(&resources).content(&format!("/G gs {FILL}"));
        cases.add(page(cases.blank()));
        cases.add(page(cases.blank()).with(3, &format!("/Group<</S/Transparency/CS{GREY}>>")));
    }
    cases.add(cases.blank().with(3, "/Group<</S/Transparency/CS/DeviceRGB>>"));
    let heir = cases
        .blank()
        .with(2, "/Resources<</ExtGState<</G<<>>>>>>")
        .object(3, "<</Type/Page/Parent 2 0 R/Contents 4 0 R>>");
    cases.add(heir.clone());
    cases.add(heir.content("/G gs"));
}

fn objects(cases: &mut Cases) {
    let drawing = |pdf: Pdf, entries: &str, data: &[u8]| {
        let page = pdf.resources("/XObject<</X 7 0 R>>/ExtGState<</G<<>>>>").content("/X Do").stream(7, entries, data);
        page.stream(8, &format!("{IMAGE}/ColorSpace/DeviceGray/BitsPerComponent 8"), "a")
    };
    for entries in ["/OPI<<>>", "/Ref<<>>", "/Subtype2/PS", "/PS 8 0 R", "/Group<</S/Transparency>>"] {
        cases.add(drawing(cases.blank(), &format!("{FORM}{entries}"), b""));
    }
    cases.add(drawing(cases.blank(), FORM, b"/G gs"));
    cases.add(drawing(cases.blank(), "/Type/XObject/Subtype/PS", b""));
    for entries in [
        " 8",
        " 16",
        " 3",
        " 8/Interpolate true",
        " 8/Alternates[]/OPI<<>>",
        " 8/Intent/Odd",
        " 8/SMask 8 0 R",
        " 8/Mask 8 0 R",
    ] {
        cases.add(drawing(cases.blank(), &format!("{IMAGE}/ColorSpace{GREY}/BitsPerComponent{entries}"), b"a"));
    }
    cases.add(drawing(cases.blank(), &format!("{IMAGE}/ImageMask true"), b"a"));
    for data in [
        jpx(3, 8, &[(1, 0, 16)]),
        jpx(2, 39, &[(1, 0, 16)]),
        jpx(3, 8, &[(1, 0, 16), (1, 1, 19)]),
        jpx(3, 8, &[(1, 1, 16), (1, 1, 16)]),
        jpx(3, 8, &[(4, 0, 0)]),
        jpx(4, 8, &[(1, 0, 12)]),
    ] {
        cases.add(drawing(cases.rgb(), &format!("{IMAGE}/Filter/JPXDecode"), &data));
        cases.add(drawing(cases.rgb(), &format!("{IMAGE}/Filter/JPXDecode/ColorSpace/DeviceRGB"), &data));
    }
}
