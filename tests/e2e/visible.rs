//! Where the visible signature goes, and what it shows.

use std::path::Path;

use petschaft_pdf::Document;
use petschaft_tests::pdfs::Pdf;
use petschaft_tests::{Office, judges};

const HOLDER: &str = "Sample Notary";

fn inked(content: &str) -> Pdf {
    Pdf::archival("2b").rgb_intent().content(&format!("1 0 0 rg {content}"))
}

fn with_field(name: &str, rect: &str) -> Pdf {
    let field = format!("<</Type/Annot/Subtype/Widget/FT/Sig/F 4/T({name})/P 3 0 R/Rect[{rect}]/AP<</N 8 0 R>>>>");
    let page = inked("").with(1, "/AcroForm<</Fields[7 0 R]>>").with(3, "/Annots[7 0 R]").object(7, field);
    page.stream(8, "/Subtype/Form/BBox[0 0 9 9]", "")
}

/// The pixels of `after` that differ from `before`: how many lie on paper, and how many on ink.
fn added(before: &Path, after: &Path) -> (usize, usize) {
    let (old, new) = (judges::pixels(before, 1, 72).1, judges::pixels(after, 1, 72).1);
    let changed: Vec<bool> =
        old.iter().zip(&new).filter(|(old, new)| old != new).map(|(old, _)| *old == [255; 3]).collect();
    (changed.iter().filter(|is_paper| **is_paper).count(), changed.iter().filter(|is_paper| !**is_paper).count())
}

#[test]
fn it_covers_neither_ink_nor_another_signature() {
    let office = Office::new(0);
    let input = office.write("deed.pdf", inked("0 561 595 140 re 300 561 295 281 re f").bytes());
    assert_eq!(office.batch("sign deed.pdf --visible --out once").expect(0).codes(0, "warnings"), [""; 0]);
    office.batch("sign once --visible --out twice").expect(0);
    let [once, twice] = ["once/deed.pdf", "twice/deed.pdf"].map(|name| office.path(name));
    for (on_paper, on_ink) in [added(&input, &once), added(&once, &twice)] {
        assert!(on_paper > 300 && on_ink == 0, "{on_paper} {on_ink}");
    }

    let full = office.write("full.pdf", inked("0 565 595 277 re f").bytes());
    assert_eq!(office.batch("seal full.pdf --visible --out out").expect(0).codes(0, "warnings"), ["signature-no-room"]);
    assert_eq!(added(&full, &office.path("out/full.pdf")).1, 0);
    judges::accept_deeds(&office, &office.files("out"));
}

#[test]
fn it_shows_in_a_form_that_viewers_redraw() {
    let office = Office::new(0);
    let input = office.write("form.pdf", inked("").with(1, "/AcroForm<</Fields[]/NeedAppearances true>>").bytes());
    assert_eq!(office.batch("sign form.pdf --visible --out once").expect(0).codes(0, "warnings"), [""; 0]);
    assert!(added(&input, &office.path("once/form.pdf")).0 > 300);
    assert_eq!(
        office.batch("sign once --visible --out twice").expect(0).codes(0, "warnings"),
        ["signature-may-be-hidden"]
    );
    office.run("verify twice").expect(0);
}

#[test]
fn a_field_that_is_meant_for_the_notary_is_used_and_any_other_is_named() {
    let office = Office::new(0);
    let top = "70 640 300 700";
    for (name, field, rect) in
        [("a", "UnterschriftNotar_1", top), ("b", "Kunde des Notars", top), ("c", "Notaire", "70 400 300 460")]
    {
        office.write(format!("deeds/{name}.pdf"), with_field(field, rect).bytes());
    }
    office.write("deeds/d.pdf", with_field("Notar", top).content("100 660 99 9 re f").bytes());
    office.write("deeds/e.pdf", with_field("Notar", "70 40 300 100").bytes());
    assert_eq!(office.run("check deeds/a.pdf").expect(0).codes(0, "problems"), ["signature-field-open"]);
    let run = office.batch("seal deeds --visible --out out").expect(0);
    for index in 0..5 {
        assert_eq!(run.codes(index, "warnings").join(""), if index == 0 { "" } else { "signature-field-open" });
    }
    let used = office.read("out/a.pdf");
    assert_eq!(Document::parse(&used).unwrap().signatures().unwrap()[0].field, "UnterschriftNotar_1");
    assert!(judges::text_of(&office.path("out/a.pdf")).contains(HOLDER));
    judges::accept_deeds(&office, &[office.path("out/a.pdf")]);
    office.run("verify out").expect(0);
}

#[test]
fn it_takes_a_jpeg_and_sets_hebrew_in_order_and_refuses_arabic() {
    let office = Office::new(0);
    let mut jpeg = std::io::Cursor::new(Vec::new());
    image::RgbImage::from_pixel(16, 16, image::Rgb([0, 0, 255])).write_to(&mut jpeg, image::ImageFormat::Jpeg).unwrap();
    office.write("home/mark.jpg", jpeg.into_inner());
    office.set("signature.picture", "mark.jpg");
    office.write("deed.pdf", inked("").bytes());
    office.add_card("hebrew", &[&office.notary("ישראל לדוגמה", -1, 99)], false);
    office.batch("sign deed.pdf --visible --out out").expect(0);
    // Poppler turns what it finds from left to right back into the order of reading.
    assert!(judges::text_of(&office.path("out/deed.pdf")).contains("ישראל לדוגמה"));
    assert!(judges::pixels(&office.path("out/deed.pdf"), 1, 72).1.iter().any(|pixel| pixel[2] > 200 && pixel[0] < 50));
    office.add_card("arabic", &[&office.notary("مثال", -1, 99)], false);
    office.batch("sign deed.pdf --visible --out other").expect(1).expect_all(1, "refused", "text-character");
}
