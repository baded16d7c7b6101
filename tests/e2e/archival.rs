//! The PDF/A check against veraPDF, the Verbal page's duties, and conversion.

use std::os::unix::fs::PermissionsExt;

use petschaft_tests::pdfs::{Pdf, scan};
use petschaft_tests::{Office, judges, name_of};

const FORM: &str = "/Type/XObject/Subtype/Form/BBox[0 0 9 9]";
const IMAGE: &str = "/Type/XObject/Subtype/Image/Width 1/Height 1/BitsPerComponent 8";
const HELVETICA: &str = "/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>";
const GREY: &str = "[/CalGray<</WhitePoint[1 1 1]>>]";

/// Files with one peculiarity each, and the code that it earns; none where it is allowed.
fn cases() -> Vec<(Pdf, &'static str)> {
    let (one, two, rgb) = (|| Pdf::archival("1b"), || Pdf::archival("2b"), || Pdf::archival("2b").rgb_intent());
    let drawing = |pdf: Pdf, entries: &str, data: &str| {
        pdf.resources("/XObject<</X 7 0 R>>").content("/X Do").stream(7, entries, data)
    };
    let faint = |pdf: Pdf| {
        pdf.resources(&format!("/ExtGState<</G<</ca 0.5>>>>/ColorSpace<</C{GREY}>>"))
            .content("/G gs /C cs 0 sc 0 0 9 9 re f")
    };
    let note = |pdf: Pdf, entries: &str| {
        pdf.with(3, "/Annots[7 0 R]").object(7, format!("<</Type/Annot/Rect[0 0 9 9]{entries}>>"))
    };
    let attach = |pdf: Pdf, data: Vec<u8>| {
        let named =
            pdf.with(1, "/Names<</EmbeddedFiles<</Names[(a)<</Type/Filespec/F(a.pdf)/UF(a.pdf)/EF<</F 7 0 R>>>>]>>>>");
        named.stream(7, "/Type/EmbeddedFile", data)
    };
    let titled = |pdf: Pdf| Pdf { trailer: pdf.trailer.clone() + "/Info 7 0 R", ..pdf.object(7, "<</Title(Sample)>>") };
    vec![
        (one(), ""),
        (rgb().resources(HELVETICA).content("BT /F 9 Tf (a) Tj ET"), "pdfa-font"),
        (rgb().resources(HELVETICA).content("BT 3 Tr /F 9 Tf (a) Tj ET"), ""),
        (rgb().resources(HELVETICA), ""),
        (drawing(rgb(), &format!("{FORM}/Resources<<{HELVETICA}>>"), "BT /F 9 Tf (a) Tj ET"), "pdfa-font"),
        (two().content("0 0 9 9 re f"), "pdfa-colour"),
        (rgb().content("1 0 0 rg 0 G 0 0 9 9 re B"), ""),
        (rgb().content("q 0 0 0 1 K 0 0 9 9 re S Q"), "pdfa-colour"),
        (two().resources(&format!("/ColorSpace<</DefaultGray{GREY}>>")).content("0 g 0 0 9 9 re f"), ""),
        (drawing(rgb(), &format!("{IMAGE}/ColorSpace[/Indexed/DeviceCMYK 0<00000000>]"), "\0"), "pdfa-colour"),
        (drawing(one(), &format!("{FORM}/Resources<<>>"), "1 0 0 rg 0 0 9 9 re f"), "pdfa-colour"),
        (rgb().content("BI /W 1/H 1/BPC 8/CS/CMYK ID abcd EI"), "pdfa-colour"),
        (drawing(rgb(), &format!("{IMAGE}/ColorSpace/DeviceGray/Interpolate true"), "a"), "pdfa-graphics"),
        (faint(one()), "pdfa-transparency"),
        (faint(two()), "pdfa-transparency"),
        (faint(rgb()), ""),
        (faint(two()).with(3, &format!("/Group<</S/Transparency/CS{GREY}>>")), ""),
        (one().with(3, "/Group<</S/Transparency>>"), "pdfa-transparency"),
        (two().stream(4, "/Filter/LZWDecode", [0x80, 0x40, 0x40]), "pdfa-filter"),
        (two().with(1, "/OpenAction<</S/JavaScript/JS(1)>>"), "pdfa-action"),
        (note(two(), "/Subtype/Link/F 4/A<</S/URI/URI(a)/Next<</S/Launch/F(a)>>>>"), "pdfa-action"),
        (note(two(), "/Subtype/Link/F 4/A<</S/URI/URI(a)>>"), ""),
        (note(one(), "/Subtype/Link/F 6"), "pdfa-annotation"),
        (note(two(), "/Subtype/Square/F 4"), "pdfa-annotation"),
        (two().with(1, "/AcroForm<</Fields[]/NeedAppearances true>>"), "pdfa-form"),
        (attach(one(), one().bytes()), "pdfa-attachment"),
        (attach(two(), one().bytes()), ""),
        (attach(two(), b"a spreadsheet".to_vec()), "pdfa-attachment"),
        (one().with(1, "/OCProperties<</OCGs[]/D<<>>>>"), "pdfa-layers"),
        (Pdf { trailer: "/Root 1 0 R".into(), ..two() }, "pdfa-trailer-id"),
        (titled(one()), "pdfa-metadata"),
        (titled(two()), ""),
        (Pdf::archival("2a"), "pdfa-tagging"),
    ]
}

#[test]
fn each_rule_is_judged_as_verapdf_judges_it() {
    let (office, cases) = (Office::new(0), cases());
    for (index, (pdf, _)) in cases.iter().enumerate() {
        office.write(format!("deeds/{index:02}.pdf"), pdf.bytes());
    }
    let run = office.run("check deeds").expect(1);
    for (index, verdict) in judges::verapdf(&office.files("deeds")).iter().enumerate() {
        let (expected, line) = (cases[index].1, &run.lines()[index]);
        assert_eq!(verdict.ends_with(" ok"), expected.is_empty(), "veraPDF says {verdict} of {line}");
        assert_eq!(run.codes(index, "problems").first().map_or("", String::as_str), expected, "{line}");
        assert_eq!(line["ready"], matches!(expected, "" | "pdfa-tagging"), "{line}");
        assert_eq!(line["pdfa"].is_string(), expected.is_empty(), "{line}");
    }
    let font = run.lines()[1]["problems"][0]["message"].to_string();
    assert!(font.contains("Page 1: The font “Helvetica”") && font.contains("Word"), "{font}");
    office.write("third.pdf", Pdf::archival("3b").bytes());
    assert_eq!(office.run("check third.pdf").expect(1).codes(0, "problems"), ["pdfa-part"]);
}

#[test]
fn the_verbal_page_must_be_a4_and_blank_in_the_middle() {
    let office = Office::new(0);
    let sized = |size: &str| Pdf::archival("2b").with(3, &format!("/MediaBox[0 0 {size}]"));
    let marked = |y: usize| Pdf::archival("2b").rgb_intent().content(&format!("100 {y} 200 9 re f"));
    let cases = [
        (sized("623 898"), vec![]),
        (sized("612 792"), vec![]),
        (sized("625 842"), vec!["page-not-a4"]),
        (sized("595 784"), vec!["page-not-a4"]),
        (sized("595 842").with(3, "/Rotate 90"), vec!["page-not-a4"]),
        (sized("842 595").with(3, "/Rotate 90"), vec![]),
        (marked(600), vec![]),
        (marked(400), vec!["verbal-not-blank"]),
    ];
    for (pdf, codes) in cases {
        office.write("deed.pdf", pdf.bytes());
        assert_eq!(office.run("check deed.pdf").expect(i32::from(!codes.is_empty())).codes(0, "problems"), codes);
    }
    let two_pages = sized("99 99").object(2, "<</Type/Pages/Kids[7 0 R 3 0 R]/Count 2/MediaBox[0 0 595 842]>>");
    office.write("deed.pdf", two_pages.object(7, "<</Type/Page/Parent 2 0 R/Resources<<>>>>").bytes());
    // No PIN is given, so this also shows that the check comes first.
    office.run("seal deed.pdf --yes").expect(1).expect_all(1, "refused", "page-not-a4");
    office.set("documents.verbal_page", "first");
    office.run("check deed.pdf").expect(0);
}

#[test]
fn a_verapdf_program_has_the_last_word() {
    let office = Office::new(1);
    // An undefined operator is something that the built-in check lets pass.
    office.write("deeds/odd.pdf", Pdf::archival("2b").content("odd").bytes());
    office.write("deeds/untagged.pdf", Pdf::archival("2a").bytes());
    office.run("check deeds").expect(0);
    let options = judges::java_options().map(|option| format!("'{option}'")).join(" ");
    let script = office.write(
        "home/bin/verapdf",
        format!("#!/bin/sh\nexec java -Dapp.home=. {options} org.verapdf.apps.GreenfieldCliWrapper \"$@\"\n"),
    );
    std::fs::set_permissions(script, PermissionsExt::from_mode(0o755)).unwrap();
    office.set("documents.verapdf", r"bin\verapdf");
    let run = office.run("check deeds").expect(1);
    assert_eq!(run.column("ready"), ["true", "false", "true"]);
    assert_eq!(run.codes(1, "problems"), ["pdfa-verapdf"]);
    office.set("documents.verapdf", "true");
    assert!(office.seal().stdout.contains("verapdf-failed") && office.sandbox.ledger().is_empty());
}

#[test]
fn a_plain_scan_becomes_a_sealed_deed_with_one_command() {
    let office = Office::new(0);
    let inputs =
        [office.write("deeds/-scan %d.pdf", scan("0 0 595 842")), office.write("deeds/wide.pdf", scan("0 0 900 500"))];
    office.write(
        "deeds/word.pdf",
        Pdf::archival("3b").resources(HELVETICA).content("BT /F 12 Tf 72 700 Td (Sample) Tj ET").bytes(),
    );
    assert_eq!(office.seal().expect(1).column("code"), ["not-pdfa", "not-pdfa", "pdfa-part"]);
    let run = office.batch("seal deeds --out out --convert --verbal paper-copy").expect(0);
    assert_eq!([run.codes(0, "warnings"), run.codes(1, "warnings")], [["converted"]; 2]);
    judges::accept_deeds(&office, &office.files("out"));
    assert_eq!(office.read(&inputs[0]), scan("0 0 595 842"));
    assert_eq!(office.files("home/work").iter().map(name_of).collect::<Vec<_>>(), [""; 0]);
    office.batch("seal deeds --out out --convert --verbal paper-copy").expect(0).expect_all(
        3,
        "skipped",
        "done-before",
    );
}

#[test]
fn conversion_warns_of_differences_and_never_touches_signatures() {
    let office = Office::new(0);
    // PDF/A allows no annotation that is shown but not printed, so Ghostscript drops this one.
    let noted = Pdf::archival("2b")
        .with(3, "/Annots[<</Type/Annot/Subtype/Square/Rect[50 50 300 300]/AP<</N 7 0 R>>>>]")
        .stream(7, FORM, "0 0 9 9 re f");
    office.write("noted.pdf", noted.bytes());
    assert_eq!(
        office.run("check noted.pdf --convert").expect(0).codes(0, "problems"),
        ["converted", "convert-differs"]
    );
    let asked = office.run_with("seal noted.pdf --convert", "no\n").expect(3).stderr;
    assert!(asked.contains("Look at the copy") && asked.contains("look different"), "{asked}");

    office.write("scan.pdf", scan("0 0 595 842"));
    office.batch("sign scan.pdf").expect(0);
    assert_eq!(
        office.run("check scan-practice-signed.pdf --convert").expect(1).codes(0, "problems"),
        ["convert-signed"]
    );
    office.set("documents.ghostscript", "missing");
    assert!(office.batch("seal scan.pdf --convert").expect(1).stdout.contains("ghostscript.com"));
}
