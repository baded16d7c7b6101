//! Fields, comments and links.

use petschaft_pdf::Error;
use petschaft_pdfa::{Failure, Loss, Note};
use petschaft_tests::judges;
use petschaft_tests::pdfs::Pdf;

use crate::{HELVETICA, Pair, assert_conform, mend, plain};

const REDRAWN: &str = "/NeedAppearances true";
const AREA: &str = "/Rect[70 600 270 630]";

/// Object 7 is the annotation, and 8 an appearance that shows `CHF 650000`.
fn annotated(entries: &str) -> Pdf {
    let form = format!("/Subtype/Form/BBox[0 0 200 30]/Resources<</Font<</F{HELVETICA}>>>>");
    let page = plain().with(3, "/Annots[7 0 R]").object(7, format!("<<{AREA}{entries}>>"));
    page.stream(8, &form, "BT /F 11 Tf 2 9 Td (CHF 650000) Tj ET")
}

fn field(form: &str, entries: &str) -> Pdf {
    let form = format!("/AcroForm<</Fields[7 0 R]/DA(/Helv 11 Tf 0 g)/DR<</Font<</Helv{HELVETICA}>>>>{form}>>");
    annotated(&format!("/Subtype/Widget/T(sum){entries}")).with(1, &form)
}

fn without_fonts(pair: &Pair) -> Vec<Note> {
    pair.notes.iter().filter(|note| !matches!(note, Note::Font { .. })).cloned().collect()
}

#[test]
fn a_value_or_tick_whose_appearance_is_missing_or_stale_is_drawn() {
    let mut pairs = Vec::new();
    for (pdf, text) in [
        (field(REDRAWN, "/FT/Tx/V(CHF 850000)/AP<</N 8 0 R>>"), "CHF 850000"),
        (field(REDRAWN, "/FT/Tx/AP<</N 8 0 R>>"), ""),
        (field("", "/FT/Tx/V<feff00440076006f015900e1006b>"), "Dvořák"),
        (field("", "/FT/Tx/Ff 4096/V(One\\rtwo\\rthree\\rfour\\rfive)"), "One two three four five"),
        (field("", &format!("/FT/Tx/Q 2/V({})", "8".repeat(60))), &"8".repeat(60)),
        (field("", "/FT/Tx/Ff 16777216/MaxLen 4/V(3011)"), "3 0 1 1"),
        (field("", "/FT/Tx/Ff 8192/V(abc)"), "***"),
        (field("", "/FT/Ch/Ff 131072/V(be)/Opt[[(zh)(Zurich)][(be)(Bern)]]"), "Bern"),
        (field("", "/FT/Ch/V(c)/Opt[(a)(b)(c)]"), "b c"),
        (field("", "/FT/Ch/I[2]/Opt[(a)(b)(c)]"), "b c"),
        (field("", "/FT/Tx/V(4)/DA(/ZaDb 9 Tf)"), "✔"),
        (field("", "/FT/Tx/V(CHF 5)/AP<</N 9 0 R>>").stream(9, "/Subtype/Form/BBox[0 0 9 9]", "/Tx BMC EMC"), "CHF 5"),
        (field("", "/FT/Btn/V/Yes"), "✔"),
        (field(REDRAWN, "/FT/Btn/V/Yes/AS/Yes/MK<</CA(8)>>"), "✘"),
        (field(REDRAWN, "/FT/Btn/V/Yes/AS/Off/AP<</N<</Yes 8 0 R>>>>"), "CHF 650000"),
        (field(REDRAWN, "/FT/Btn/V/Off/AS/Yes/AP<</N<</Yes 8 0 R>>>>"), ""),
    ] {
        let pair = Pair::of(&pdf);
        assert_eq!((pair.text().as_str(), pair.ink() > 0), (text, !text.is_empty()));
        assert!(
            matches!(&without_fonts(&pair)[..], [Note::Drawn { page: 1, name, .. }] if name == "sum"),
            "{text}: {:?}",
            pair.notes
        );
        pairs.push(pair);
    }
    assert_conform(&pairs.iter().collect::<Vec<_>>());
    let change = Some(("CHF650000".into(), "CHF 850000".into()));
    assert_eq!(without_fonts(&pairs[0]), [Note::Drawn { page: 1, name: "sum".into(), change }]);
    let arabic = field("", "/FT/Tx/V<feff06330644>");
    assert_eq!(mend(&arabic.bytes()).unwrap_err(), Failure::Pdf(Error::MissingGlyph('\u{633}')));
}

#[test]
fn what_viewers_show_stays_and_a_value_that_differs_is_told() {
    let told = |value: &str, shown: &str| {
        vec![Note::Disagrees { page: 1, name: "sum".into(), shown: shown.into(), value: value.into() }]
    };
    let formatted = "/AA<</F<</S/JavaScript/JS(format)>>>>";
    let data = "<xfa:datasets xmlns:xfa='http://www.xfa.org/schema/xfa-data/1.0/'><xfa:data><sum>CHF 9</sum></xfa:data></xfa:datasets>";
    for (form, entries, notes) in [
        ("", "/V(CHF 650000)".to_owned(), vec![]),
        (REDRAWN, "/V(CHF 650000)".into(), vec![]),
        ("", format!("/V(650000.00){formatted}"), vec![]),
        (REDRAWN, format!("/V(649999.6){formatted}"), vec![]),
        ("", format!("/V(6500000){formatted}"), told("6500000", "CHF650000")),
        ("", "/V(CHF 850000)".into(), told("CHF 850000", "CHF650000")),
        ("", format!("/V(850000){formatted}"), told("850000", "CHF650000")),
        ("/XFA[(datasets) 9 0 R]", "/V(CHF 650000)".into(), told("CHF 9", "CHF 650000")),
    ] {
        let pair = Pair::of(&field(form, &format!("/FT/Tx/AP<</N 8 0 R/D 8 0 R>>{entries}")).stream(9, "", data));
        assert_eq!((pair.text().as_str(), without_fonts(&pair)), ("CHF 650000", notes), "{entries}");
        assert!(!pair.holds("JavaScript"));
    }
}

#[test]
fn no_tick_is_made_up_and_a_button_that_disagrees_is_told() {
    let told = |shown: &str, value: &str| Note::Disagrees {
        page: 1,
        name: "sum".into(),
        shown: shown.into(),
        value: value.into(),
    };
    for (entries, notes) in [
        ("/V(No)", vec![]),
        ("/V/0/AS/Off", vec![]),
        ("/V(false)", vec![]),
        ("/V/Perhaps/AS/Off", vec![told("Off", "Perhaps")]),
    ] {
        let pair = Pair::of(&field(REDRAWN, &format!("/FT/Btn{entries}")));
        assert_eq!((pair.ink(), pair.notes), (0, notes), "{entries}");
    }
    let kid = |state: &str, shown: &str| {
        format!("<</Subtype/Widget/Parent 7 0 R{AREA}/AS/{shown}/AP<</N<</{state} 8 0 R>>>>>>")
    };
    let radio =
        field("", "").object(7, "<</T(sum)/FT/Btn/Ff 32768/V/B/Kids[9 0 R 10 0 R]>>").with(3, "/Annots[9 0 R 10 0 R]");
    let pair = Pair::of(&radio.object(9, kid("A", "A")).object(10, kid("B", "Off")));
    assert_eq!(without_fonts(&pair), [told("A", "B"), told("Off", "B")]);
}

#[test]
fn comments_and_links_are_kept() {
    let quads = "/QuadPoints[70 630 270 630 70 600 270 600]/C[1 0 0]";
    let mut pairs = Vec::new();
    for entries in [
        "/Subtype/Text/C[1 1 0]",
        "/Subtype/FreeText/DA(/Helv 10 Tf)",
        "/Subtype/FreeText/AP<</N 8 0 R/R 8 0 R>>",
        &format!("/Subtype/StrikeOut{quads}"),
        &format!("/Subtype/Highlight{quads}"),
        &format!("/Subtype/Squiggly{quads}"),
        "/Subtype/Ink/InkList[[70 600 200 630 270 600]]",
        "/Subtype/Line/L[70 610 260 620]/LE[/None/OpenArrow]",
        "/Subtype/Circle/IC[0 0 1 0]/BS<</S/D>>",
        "/Subtype/Stamp/Name/Approved",
        "/Subtype/Link/Border[0 0 1]/A<</S/URI/URI(https://sample.example/)/Next<</S/JavaScript>>>>",
        "/Subtype/Link/Border[0 0 1]/Dest[3 0 R/Fit]",
    ] {
        let pair = Pair::of(&annotated(&format!("{entries}/Contents(recte: 58)")));
        assert!(pair.ink() > 100 && pair.holds("recte: 58"), "{entries}");
        pairs.push(pair);
    }
    assert_eq!(
        Pair::of(&annotated("/Subtype/FreeText/Rotate 180/RC(<body><p>CHF <b>5</b></p></body>)")).text(),
        "CHF 5"
    );
    assert_eq!([pairs[1].text(), pairs[2].text()], ["recte: 58", "CHF 650000"]);
    let (width, pixels) = judges::pixels(&pairs[3].copy, 1, 72);
    assert!((842 - 616..=842 - 615).any(|row| pixels[row * width + 170][1] < 200), "struck through the middle");
    assert!(pairs[10].holds("https://sample.example/") && pairs[11].holds("/Fit"));
    assert_conform(&pairs.iter().collect::<Vec<_>>());
}

#[test]
fn a_button_keeps_its_picture() {
    for appearance in ["/AP<</N 8 0 R>>", "/AS/On/AP<</N<</On 8 0 R>>/D<</On 8 0 R>>>>"] {
        assert_eq!(Pair::of(&field("", &format!("/FT/Btn/Ff 65536{appearance}"))).text(), "CHF 650000");
    }
}

#[test]
fn what_must_go_is_named() {
    let lost = |what| Note::Lost { page: 1, what };
    let mut pairs = Vec::new();
    for (entries, note, text) in [
        ("/Subtype/FreeText/F 2/AP<</N 8 0 R>>", lost(Loss::Hidden), ""),
        ("/Subtype/Screen/AP<</N 8 0 R>>", lost(Loss::Media), "CHF 650000"),
        ("/Subtype/Link/A<</S/Launch/F(a.exe)>>", lost(Loss::Action), ""),
        (
            "/Subtype/FileAttachment/AP<</N 8 0 R>>/FS<</F(plan.xlsx)/EF<</F 4 0 R>>>>",
            Note::Attachment("plan.xlsx".into()),
            "CHF 650000",
        ),
    ] {
        let pair = Pair::of(&annotated(entries));
        assert_eq!((without_fonts(&pair), pair.text().as_str()), (vec![note], text));
        pairs.push(pair);
    }
    assert_conform(&pairs.iter().collect::<Vec<_>>());
}
