//! Metadata, colours, attachments and layers, and the proof.

use petschaft_pdf::Document;
use petschaft_pdfa::{Content, Difference, Failure, Note};
use petschaft_tests::judges;
use petschaft_tests::pdfs::{Pdf, replaced};

use crate::{HELVETICA, Pair, assert_conform, mend, plain};

const BLOCK: &str = "100 700 200 50 re f";

#[test]
fn title_author_language_and_tags_are_kept() {
    let pdf = plain()
        .with(1, "/Lang(de-CH)/MarkInfo<</Marked true>>/StructTreeRoot 7 0 R/OpenAction<</S/JavaScript/JS(1)>>")
        .object(7, "<</Type/StructTreeRoot/K<</S/Document/P 7 0 R>>>>")
        .trailer("/Info<</Title(Kauf <Z\\374rich> & Co)/Author(Sample)/CreationDate(D:20200102030405+01'00')>>");
    let pair = Pair::of(&pdf);
    for part in ["Kauf &lt;Zürich&gt; &amp; Co", "<rdf:li>Sample<", "2020-01-02T02:04:05Z", "(de-CH)", "/Document"] {
        assert!(pair.holds(part), "{part}");
    }
    assert!(!pair.holds("JavaScript") && pair.notes.is_empty());
    assert_conform(&[&pair]);
}

#[test]
fn device_colours_and_old_streams_keep_their_look() {
    let form = "/Subtype/Form/BBox[0 0 595 842]";
    let inherited = plain()
        .object(3, "<</Type/Page/Parent 2 0 R/Contents 4 0 R>>")
        .with(2, "/Resources<</XObject<</X 7 0 R/Y 8 0 R>>>>");
    let packed =
        weezl::encode::Encoder::with_tiff_size_switch(weezl::BitOrder::Msb, 8).encode(BLOCK.as_bytes()).unwrap();
    let pairs = [
        plain().content(&format!("0 1 1 0 k {BLOCK} 0 0 1 rg 9 9 99 99 re f")),
        inherited.content("/X Do").stream(7, form, "/Y Do").stream(8, form, format!("1 0 0 0 k {BLOCK}")),
        plain().stream(4, "/Filter/LZWDecode", packed),
        plain().content(&format!("BX 1 odd EX /Odd ri {BLOCK}")),
        plain().resources("/ExtGState<</G<</TR/Identity/HT<</HalftoneType 6>>>>>>").content(&format!("/G gs {BLOCK}")),
    ]
    .map(|pdf| Pair::of(&pdf));
    for pair in &pairs {
        assert!(pair.ink() >= 10_000 && pair.notes.is_empty(), "{:?}", pair.notes);
        pair.assert_unchanged(72);
    }
    assert_conform(&pairs.each_ref());
}

#[test]
fn only_attachments_that_are_archival_stay() {
    let files = "[(a)<</F(annex.pdf)/EF<</F 7 0 R>>>>(b)<</Type/Filespec/F(sums.xlsx)/EF<</F 8 0 R>>>>]";
    let pdf = plain().with(1, &format!("/Names<</EmbeddedFiles<</Names{files}>>>>"));
    let pair = Pair::of(&pdf.stream(7, "", Pdf::archival("1b").bytes()).stream(8, "", "the sums"));
    assert_eq!(pair.notes, [Note::Attachment("sums.xlsx".into())]);
    let listed = judges::tool("pdfdetach", &[&"-list", &pair.copy]);
    assert!(listed.starts_with("1 embedded") && listed.contains("annex.pdf") && !pair.holds("the sums"), "{listed}");
    assert_conform(&[&pair]);
}

#[test]
fn a_layer_that_appears_only_in_print_stays_hidden_and_is_named() {
    let layers =
        "/OCProperties<</OCGs[7 0 R]/D<</OFF[7 0 R]/Order[]/AS[<</Event/Print/OCGs[7 0 R]/Category[/Print]>>]>>>>";
    let pdf = plain().with(1, layers).resources("/Properties<</L 7 0 R>>").content(&format!("/OC /L BDC {BLOCK} EMC"));
    let pair = Pair::of(&pdf.object(7, "<</Type/OCG/Name(Draft)/Usage<</Print<</PrintState/ON>>>>>>"));
    assert_eq!((pair.ink(), &pair.notes[..]), (0, &[Note::Layer("Draft".into())][..]));
    assert_conform(&[&pair]);
    // This one is on, and hides itself on the screen.
    let pdf = Pdf::archival("2b")
        .with(1, "/OCProperties<</OCGs[7 0 R]/D<</AS[<</Event/View/OCGs[7 0 R]/Category[/View]>>]>>>>");
    let pdf = pdf.resources("/Properties<</L 7 0 R>>").content(&format!("/OC /L BDC {BLOCK} EMC"));
    let pair = Pair::of(&pdf.object(7, "<</Type/OCG/Name(Void)/Usage<</View<</ViewState/OFF>>>>>>"));
    assert_eq!((pair.ink(), &pair.notes[..]), (0, &[Note::Layer("Void".into())][..]));
}

#[test]
fn a_change_in_look_refuses_the_copy_and_one_in_shade_is_told() {
    let transferred = |exponent: &str, from: &str, to: &str| {
        let function = format!("<</FunctionType 2/Domain[0 1]/C0[{from}]/C1[{to}]/N {exponent}>>");
        let pdf =
            plain().resources(&format!("/ExtGState<</G<</TR{function}>>>>")).content(&format!("/G gs 0.1 g {BLOCK}"));
        mend(&pdf.bytes()).map(|mended| mended.notes)
    };
    assert_eq!(transferred("1", "1", "0"), Err(Failure::Changed { page: 1, what: Content::Look }));
    assert_eq!(transferred("0.5", "0", "1"), Ok(vec![Note::Differs { page: 1, how: Difference::Shade(0) }]));
    assert_eq!(transferred("1", "0", "1"), Ok(vec![]));
    let coarse = "/Subtype/Image/Width 1/Height 1/BitsPerComponent 8/ColorSpace/DeviceGray/Interpolate true";
    let pdf = plain().resources("/XObject<</I 7 0 R>>").content("/I Do").stream(7, coarse, [0]);
    assert_eq!(Pair::of(&pdf).notes, [Note::Differs { page: 1, how: Difference::Smoothing }]);
}

#[test]
fn another_converters_copy_gets_the_same_proof() {
    // States nested this deeply are beyond mending.
    let (deep, flat) = ("q ".repeat(30), " ".repeat(60));
    let pdf = plain()
        .resources(&format!("/Font<</F{HELVETICA}>>"))
        .content(&format!("{deep}{BLOCK} BT /F 6 Tf 72 600 Td (CHF 850000, not 6) Tj ET"))
        .with(3, "/Annots[<</Subtype/Link/Rect[0 0 9 9]/Border[0 0 0]/A<</S/URI/URI(https://one.example/)>>>>]")
        .with(1, "/AcroForm<</Fields[<</T(sum)/FT/Tx/V(one)>>]>>");
    let bytes = pdf.bytes();
    let converted = |from: &str, to: &str| {
        let other = |mended: &[u8]| Some(replaced(&replaced(mended, &deep, &flat), from, to));
        petschaft_pdfa::mend(&Document::parse(&bytes).unwrap(), &other).map(|mended| mended.notes.last().cloned())
    };
    assert!(matches!(mend(&bytes), Err(Failure::Rules(broken)) if broken[0].rule == "6.1.13-8"));
    assert_eq!(converted("re f", "re F"), Ok(Some(Note::Redrawn)));
    assert!(matches!(converted("re f", "re z"), Err(Failure::Rules(_))));
    for (from, to, page, what) in [
        ("850000", "650000", 1, Content::Text),
        ("72 600", "72 500", 1, Content::Look),
        ("re f", "re n", 1, Content::Look),
        ("595 842", "595 800", 1, Content::Pages),
        ("one.example", "two.example", 1, Content::Annotations),
        ("(one)", "(two)", 0, Content::Fields),
    ] {
        assert_eq!(converted(from, to), Err(Failure::Changed { page, what }), "{from}");
    }
}

#[test]
fn a_file_of_many_objects_is_packed_and_does_not_grow_much() {
    let kids: String = (10..3010).map(|number| format!("{number} 0 R ")).collect();
    let tagged = plain().with(1, "/StructTreeRoot 7 0 R").object(7, format!("<</K[{kids}]>>"));
    let pair = Pair::of(&(10..3010).fold(tagged, |pdf, number| pdf.object(number, "<</S/P/P 7 0 R/Pg 3 0 R>>")));
    assert!(pair.copy.metadata().unwrap().len() < pair.original.metadata().unwrap().len() / 2);
    assert_eq!(judges::qpdf(&pair.copy), 0);
    assert_conform(&[&pair]);
}
