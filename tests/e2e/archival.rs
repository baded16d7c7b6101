//! The PDF/A check against veraPDF, and the Verbal page's duties.

use std::os::unix::fs::PermissionsExt;

use petschaft_tests::pdfs::{Pdf, scan};
use petschaft_tests::{Office, Run, judges};

const HELVETICA: &str = "/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>";

#[test]
fn each_kind_of_fault_has_its_code_and_its_clause() {
    let (one, two, rgb) = (|| Pdf::archival("1b"), || Pdf::archival("2b"), || Pdf::archival("2b").rgb_intent());
    let attachment = "/Names<</EmbeddedFiles<</Names[(a)<</F(a.xlsx)/UF(a.xlsx)/EF<</F 4 0 R>>>>]>>>>";
    let cases = [
        (Pdf::archival("3b"), "pdfa-part", "6.6.4"),
        (rgb().resources(HELVETICA).content("BT /F 9 Tf (a) Tj ET"), "pdfa-font", "6.2.11.4.1"),
        (two().content("0 0 9 9 re f"), "pdfa-colour", "6.2.4.3"),
        (two().content("odd"), "pdfa-graphics", "6.2.2"),
        (one().with(3, "/Group<</S/Transparency>>"), "pdfa-transparency", "6.4"),
        (two().stream(4, "/Filter/LZWDecode", [0x80, 0x40, 0x40]), "pdfa-filter", "6.1.7.2"),
        (two().with(1, "/OpenAction<</S/JavaScript/JS(1)>>"), "pdfa-action", "6.5.1"),
        (two().with(3, "/Annots[<</Subtype/Link/F 6>>]"), "pdfa-annotation", "6.3.2"),
        (two().with(1, "/AcroForm<</Fields[]/NeedAppearances true>>"), "pdfa-form", "6.4.1"),
        (two().with(1, attachment), "pdfa-attachment", "6.8"),
        (one().with(1, "/OCProperties<</OCGs[]/D<<>>>>"), "pdfa-layers", "6.1.13"),
        (Pdf { trailer: "/Root 1 0 R".into(), ..two() }, "pdfa-trailer-id", "6.1.3"),
        (two().with(1, "/Count 4000000000"), "pdfa-structure", "6.1.13"),
        (one().trailer("/Info<</Title(Sample)>>"), "pdfa-metadata", "6.7.3"),
        (Pdf::archival("2a"), "pdfa-tagging", "6.7.2.2"),
    ];
    let office = Office::new(0);
    for (index, (pdf, ..)) in cases.iter().enumerate() {
        office.write(format!("deeds/{index:02}.pdf"), pdf.bytes());
    }
    for language in ["de", "fr", "it", "en"] {
        let lines = office.run(&format!("--language {language} check deeds")).expect(1).lines();
        assert_eq!(lines.len(), cases.len());
        for (line, (_, code, clause)) in lines.iter().zip(&cases) {
            let first = &line["problems"][0];
            assert!(first["code"] == *code && first["clause"] == *clause && line["pdfa"].is_null(), "{line}");
            assert!(!first["message"].as_str().unwrap().contains(['{', '§']), "{line}");
            assert_eq!(line["ready"], *code == "pdfa-tagging", "{line}");
        }
    }
}

#[test]
fn a_notary_gets_one_sentence_with_the_remedy_that_fits_the_file() {
    let office = Office::new(0);
    let text = |level: &str| Pdf::archival(level).resources(HELVETICA).content("BT /F 9 Tf 9 700 Td (a) Tj ET");
    let made_by = |producer: &str| {
        text("2b").object(1, "<</Type/Catalog/Pages 2 0 R>>").trailer(&format!("/Info<</Producer({producer})>>"))
    };
    for (bytes, remedy) in [
        (scan("0 0 595 842"), "set the scanner to PDF/A"),
        (text("2b").trailer("/Info<</Creator(Xerox WorkCentre)>>").bytes(), "scanning again will not help"),
        (made_by("Microsoft Word").bytes(), "Word’s own option"),
        (text("3b").trailer("/Info<</Producer(LibreOffice 7)>>").bytes(), "from LibreOffice"),
        (text("3b").trailer("/Info<</Creator(Xerox WorkCentre)>>").bytes(), "scanner to PDF/A-1 or PDF/A-2"),
        (made_by("LibreOffice 7").bytes(), "from LibreOffice"),
        (made_by("Sample").bytes(), "the program that made it"),
        (text("2b").bytes(), "with another program"),
    ] {
        office.write("deed.pdf", bytes);
        for command in [&["check", "deed.pdf"][..], &["seal", "deed.pdf", "--yes"]] {
            let told = Run::of(&mut office.petschaft(command), "").expect(1).stdout;
            assert_eq!((told.matches(remedy).count(), told.matches("--convert").count()), (1, 1), "{told}");
            assert_eq!(told.contains("Word"), remedy.contains("Word"), "{told}");
            assert_eq!(told.contains("ISO 19005-2 §6.2.4.3"), command[0] == "check", "{told}");
        }
    }
}

/// Conforms to this level of PDF/A, and to PDF/UA.
fn accessible(level: &str) -> Pdf {
    let declaration = "<pdfaExtension:schemas xmlns:pdfaExtension='http://www.aiim.org/pdfa/ns/extension/' \
        xmlns:pdfaSchema='http://www.aiim.org/pdfa/ns/schema#' xmlns:pdfaProperty='http://www.aiim.org/pdfa/ns/property#'>\
        <rdf:Bag><rdf:li rdf:parseType='Resource'><pdfaSchema:schema>UA</pdfaSchema:schema><pdfaSchema:prefix>pdfuaid\
        </pdfaSchema:prefix><pdfaSchema:namespaceURI>http://www.aiim.org/pdfua/ns/id/</pdfaSchema:namespaceURI>\
        <pdfaSchema:property><rdf:Seq><rdf:li pdfaProperty:name='part' pdfaProperty:valueType='Integer' \
        pdfaProperty:category='internal' pdfaProperty:description='Part'/></rdf:Seq></pdfaSchema:property></rdf:li>\
        </rdf:Bag></pdfaExtension:schemas>";
    let metadata = format!(
        "<x:xmpmeta xmlns:x='adobe:ns:meta/'>\
         <rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'><rdf:Description rdf:about='' \
         xmlns:pdfaid='http://www.aiim.org/pdfa/ns/id/' pdfaid:part='{}' pdfaid:conformance='A' \
         xmlns:pdfuaid='http://www.aiim.org/pdfua/ns/id/' pdfuaid:part='1' xmlns:dc='http://purl.org/dc/elements/1.1/'>\
         <dc:title><rdf:Alt><rdf:li xml:lang='x-default'>Sample</rdf:li></rdf:Alt></dc:title>{declaration}\
         </rdf:Description></rdf:RDF></x:xmpmeta>",
        &level[..1]
    );
    Pdf::archival(level)
        .stream(5, "/Type/Metadata/Subtype/XML", metadata)
        .with(1, "/Lang(de)/MarkInfo<</Marked true>>/ViewerPreferences<</DisplayDocTitle true>>/StructTreeRoot 7 0 R")
        .object(7, "<</Type/StructTreeRoot/K 8 0 R/ParentTree<</Nums[]>>>>")
        .object(8, "<</Type/StructElem/S/Document/P 7 0 R/K[]>>")
}

#[test]
fn a_tagged_file_keeps_level_a_and_pdf_ua_with_all_that_we_add() {
    let office = Office::new(0);
    // The index of the tags is as long as PDF/A-1 allows.
    let index: String = (0..4095).map(|key| format!("{key} 8 0 R ")).collect();
    let full = accessible("1a").object(7, format!("<</Type/StructTreeRoot/K 8 0 R/ParentTree<</Nums[{index}]>>>>"));
    office.write("deeds/1a.pdf", full.bytes());
    office.write("deeds/2a.pdf", accessible("2a").with(3, "/Tabs/R").with(7, "/RoleMap<</Form/Form/P/P>>").bytes());
    office.write("deeds/direct.pdf", accessible("2a").with(1, "/StructTreeRoot<</Type/StructTreeRoot>>").bytes());
    let mapped = accessible("2a").with(7, "/RoleMap<</Form/Div/Own/P/P/Own>>").with(8, "/K[<</S/Own/P 8 0 R>>]");
    office.write("deeds/mapped.pdf", mapped.bytes());
    for (folder, options) in [("plain", ""), ("visible", "--visible"), ("verbal", "--visible --verbal deed-copy")] {
        office.batch(&format!("seal deeds --out out/{folder} --again {options}")).expect(0);
    }
    office.batch("sign deeds --out signed --visible").expect(0);
    assert!(!office.batch("seal signed --out out/later").expect(0).stdout.contains("accessibility-lost"));
    let deeds = office.files("out");
    assert_eq!(deeds.len(), 16);
    judges::accept_deeds(&office, &deeds);
    assert_eq!(judges::verapdf_at("ua1", &[deeds, office.files("signed")].concat()), ["ok"; 20]);
    office.run("verify out").expect(0);
}

#[test]
fn a_file_that_will_lose_pdf_ua_gets_a_warning() {
    let office = Office::new(0);
    let redefined = accessible("1a").with(7, "/RoleMap<</Form/Div>>");
    office.write("mapped.pdf", redefined.with(8, "/K 9 0 R").object(9, "[<</S/Form/P 8 0 R/K 9 0 R>>]").bytes());
    office.write("sound.pdf", accessible("2a").bytes());
    assert!(office.run("check mapped.pdf").stdout.contains("accessibility-lost"));
    assert_eq!(office.batch("sign sound.pdf --out once").expect(0).codes(0, "warnings"), [""; 0]);
    assert_eq!(office.batch("sign once/sound.pdf --out twice").expect(0).codes(0, "warnings"), ["accessibility-lost"]);
    // A Verbal page casts doubt on the earlier signature anyway, so tags can do no more harm.
    let copied = office.batch("seal once --out copy --visible --verbal electronic-copy --verbal-on-signed").expect(0);
    assert!(!copied.stdout.contains("accessibility-lost"));
    assert_eq!(judges::verapdf_at("ua1", &office.files("copy")), ["ok"]);
}

#[test]
fn nothing_is_paid_for_a_deed_that_our_own_additions_would_spoil() {
    // PDF/A-1 allows 8,191 items in an array, and the seal's field would be one more.
    let office = Office::new(0);
    let crowded = Pdf::archival("1b").with(1, &format!("/AcroForm<</Fields[{}]>>", "7 0 R ".repeat(8190)));
    office.write("deeds/crowded.pdf", crowded.object(7, "<</T(a)/FT/Tx>>").bytes());
    office.run("check deeds").expect(0);
    assert!(office.seal().expect(1).expect_all(1, "refused", "pdfa-structure").stdout.contains("nothing was paid"));
    assert_eq!(office.fees(), 0);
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
    // veraPDF misspells the name of this predefined CMap, and does not look for scripts among the catalog's names.
    let font = "/Font<</F<</Type/Font/Subtype/Type0/Encoding/UniGB-UTF16-H/DescendantFonts[<</Type/Font/BaseFont/Sample\
                /Subtype/CIDFontType0/CIDSystemInfo<</Registry(Adobe)/Ordering(GB1)/Supplement 4>>>>]>>>>";
    office.write("deeds/odd.pdf", Pdf::archival("2b").resources(font).content("BT /F 9 Tf 3 Tr () Tj ET").bytes());
    office.write(
        "deeds/script.pdf",
        Pdf::archival("2b").with(1, "/Names<</JavaScript<</Names[(a)<</S/JavaScript/JS(1)>>]>>>>").bytes(),
    );
    office.write("deeds/untagged.pdf", Pdf::archival("2a").bytes());
    assert_eq!(office.run("check deeds").expect(1).column("ready"), ["true", "true", "false", "true"]);
    let options = judges::java_options().map(|option| format!("'{option}'")).join(" ");
    let script = office.write(
        "home/bin/verapdf",
        format!("#!/bin/sh\nexec java -Dapp.home=. {options} org.verapdf.apps.GreenfieldCliWrapper \"$@\"\n"),
    );
    std::fs::set_permissions(script, PermissionsExt::from_mode(0o755)).unwrap();
    office.set("documents.verapdf", r"bin\verapdf");
    let run = office.run("check deeds").expect(1);
    assert_eq!(run.column("ready"), ["true", "false", "true", "true"]);
    assert_eq!(run.codes(1, "problems"), ["pdfa-verapdf"]);
    office.batch("seal deeds/script.pdf --out excused").expect(0);
    office.set("documents.verapdf", "true");
    assert!(office.seal().stdout.contains("verapdf-failed") && office.fees() == 1);
}
