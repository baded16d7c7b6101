//! The Verbal page, and the visible signature.

use petschaft_common::Language;
use petschaft_deed::VerbalKind;
use petschaft_pdf::{Bitmap, Document};
use petschaft_tests::pdfs::Pdf;
use petschaft_tests::{Office, judges};
use serde_json::json;

const NAME: &str = "Łukasz Şahin-Đorđević (Sample)";

/// The lowest row with ink on the last of three pages, in points from the top.
fn lowest_ink(file: &std::path::Path) -> usize {
    let (width, pixels) = judges::pixels(file, 3, 72);
    pixels.iter().rposition(|pixel| pixel[1] < 200).unwrap() / width
}

#[test]
fn every_sample_is_filled_in_and_stays_in_the_top_third() {
    let office = Office::new(1);
    office.set("notary.name", NAME);
    let (today, year) = (
        jiff::Timestamp::now().in_tz("Europe/Zurich").unwrap().strftime("%d.%m.%Y").to_string(),
        jiff::ZonedDateTime::now().year(),
    );
    for (kind, language) in VerbalKind::ALL.into_iter().flat_map(|kind| Language::ALL.map(|language| (kind, language)))
    {
        assert!(kind.sample(language).starts_with("# "));
        let (kind, language) = (kind.name(), language.tag());
        office.batch(&format!("sign deeds --out out/{kind}{language} --verbal {kind} --verbal-language {language} --first-number 17 --visible")).expect(0);
        let file = &office.files(&format!("out/{kind}{language}"))[0];
        let text = judges::text_of(file);
        for fact in [NAME, "Musterdorf", &today, "Muster-Kaufvertrag.pdf", ": 2)", &format!("17/{year}")] {
            assert!(text.replace("- ", "-").contains(fact), "{kind} {language} lacks {fact}: {text}");
        }
        assert!(lowest_ink(file) <= 842 / 3);
    }
    let fonts = judges::tool("pdffonts", &[&office.files("out")[0]]);
    assert!(fonts.lines().skip(2).all(|font| font.contains("+DejaVuSans") && font.contains("yes yes yes")), "{fonts}");
}

#[test]
fn deeds_are_numbered_on_from_batch_to_batch() {
    let office = Office::new(3);
    office.write("deeds/002-broken.pdf", "");
    office.write("later/a.pdf", Pdf::archival("2b").bytes());
    assert!(office.batch("seal deeds --out out --verbal deed-copy").expect(1).stderr.contains("Petschaft’s sample"));
    office.batch("seal later --out out --verbal deed-copy").expect(0);
    for (index, file) in office.files("out").iter().enumerate() {
        assert!(judges::text_of(file).contains(&format!("No. {}/", index + 1)));
    }
}

#[test]
fn a_template_is_the_notarys_to_edit_as_notepad_saves_it() {
    let office = Office::new(1);
    assert_eq!(office.run("templates").expect(0).lines().len(), 6);
    let template = |bytes: &[u8]| office.write("home/templates/deed-copy.en.txt", bytes);
    let utf16: Vec<u8> =
        "\u{feff}# A note\r\nZürich {Place}\r\n\r\n{file}".encode_utf16().flat_map(u16::to_le_bytes).collect();
    template(&utf16);
    std::fs::rename(&office.files("deeds")[0], office.path("deeds/{date} (a).pdf")).unwrap();
    assert!(
        !office.batch("sign deeds --out out --verbal deed-copy --place Genève").expect(0).stderr.contains("sample")
    );
    assert!(judges::text_of(&office.files("out")[0]).ends_with("Zürich Genève {date} (a).pdf"));

    let wrong: [(&[u8], _, _); 5] = [
        (b"Title\nZ\xfcrich", 2, "text-encoding"),
        (b"Title {town}", 2, "template-placeholder"),
        (b"# only a note", 2, "template-empty"),
        (&b"Line\n".repeat(30), 1, "text-too-long"),
        ("Title 公証".as_bytes(), 1, "text-character"),
    ];
    for (bytes, status, code) in wrong {
        template(bytes);
        assert_eq!(office.run("sign deeds --out other --verbal deed-copy --yes").expect(status).column("code"), [code]);
    }
}

#[test]
fn a_tagged_file_gets_a_tagged_page_that_inherits_nothing() {
    let office = Office::new(0);
    for level in ["1a", "2a"] {
        let pdf = Pdf::archival(level)
            .with(1, "/MarkInfo<</Marked true>>/StructTreeRoot 7 0 R/Lang(de)")
            .with(2, "/Rotate 90/CropBox[0 0 300 300]");
        let pdf = pdf
            .object(7, "<</Type/StructTreeRoot/K 8 0 R/ParentTree<</Nums[4[]]>>>>")
            .object(8, "<</Type/StructElem/S/Document/P 7 0 R>>");
        office.write(format!("deeds/{level}.pdf"), pdf.bytes());
    }
    office.batch("seal deeds --out out --verbal register-extract --visible").expect(0);
    judges::accept_deeds(&office, &office.files("out"));
    let structure = judges::tool("pdfinfo", &[&"-struct-text", &office.files("out")[0]]);
    assert!(structure.contains("Sect") && structure.contains("Extract from a public register"), "{structure}");
}

#[test]
fn a_page_follows_signatures_only_on_request_and_records_their_check() {
    let office = Office::new(1);
    office.sign_elsewhere(&office.notary("Sample Client", -1, 99), &office.files("deeds")[0], "signed.pdf", json!({}));
    let refused =
        office.batch("seal signed.pdf --verbal electronic-copy").expect(1).expect_all(1, "refused", "verbal-on-signed");
    assert!(refused.column("message")[0].contains("later change"));
    office.batch("seal signed.pdf --verbal electronic-copy --presigned").expect(2);
    let run = office.batch("seal signed.pdf --verbal electronic-copy --verbal-on-signed").expect(0);
    assert_eq!(run.codes(0, "warnings"), ["verbal-after-signatures"]);
    assert!(
        judges::text_of(&office.path("signed-practice-sealed.pdf"))
            .contains("Result of checking its signatures: valid (Signature Sample Client, ")
    );
    assert_eq!(office.run("verify signed-practice-sealed.pdf").expect(0).column("deed"), ["true"]);
}

#[test]
fn the_visible_signature_shows_the_whole_name_and_a_picture_within_the_top_third() {
    let office = Office::new(1);
    let name = format!("{NAME} Maria Anna Theresia von Beispielhausen-Musterberg");
    office.add_card("long", &[&office.notary(&name, -1, 99)], false);
    office.write(
        "home/mark.png",
        Bitmap { width: 9, height: 9, rgba: [0, 0, 255, 255].repeat(81), complete: true }.to_png(),
    );
    for (key, value) in [("visible", "true"), ("picture", "mark.png"), ("left_mm", "20"), ("top_mm", "250")] {
        office.set(&format!("signature.{key}"), value);
    }
    office.seal().expect(0);
    let file = &office.files("out")[0];
    assert!(judges::text_of(file).contains(&name));
    let (width, pixels) = judges::pixels(file, 2, 72);
    let is_blue = |pixel: &[u8; 3]| pixel[2] > 200 && pixel[0] < 99;
    let (first, last) = (pixels.iter().position(is_blue).unwrap(), pixels.iter().rposition(is_blue).unwrap());
    assert!((first % width).abs_diff(57) <= 1 && (last / width).abs_diff(842 / 3) <= 1, "{first} {last}");
    assert!(Document::parse(&office.read(file)).unwrap().catalog().raw("Perms").is_null(), "signed, not certified");
    assert_eq!(judges::verapdf(std::slice::from_ref(file)), ["1b ok"]);
}

#[test]
fn a_wording_of_its_own_asks_for_values_and_another_value_is_another_order() {
    let office = Office::new(1);
    office.set("signature.visible", "true");
    office.write("own.txt", "Certified\n{?Person} has signed.\nBorn {??born}\n{number}");
    let seal = |out: &str, values: &str| {
        office
            .batch(&format!("seal deeds --out {out} --verbal deed-copy --verbal-template own.txt --invisible {values}"))
    };
    seal("out", "").expect(1).expect_all(1, "refused", "verbal-value-missing");
    let run = seal("out", "--verbal-value person={date} --verbal-value bron=1970").expect(0);
    assert!(run.stderr.contains("“bron”"));
    let text = judges::text_of(&office.files("out")[0]);
    assert!(text.contains("{date} has signed.") && !text.contains("Born") && !text.contains("Signed by"), "{text}");
    seal("other", "--verbal-value person=Muster").expect(1).expect_all(1, "failed", "sealed-otherwise");

    assert!(
        seal("other", "--verbal-value person=A --verbal-value PERSON=B")
            .expect(2)
            .stdout
            .contains("verbal-value-twice")
    );
    office.write("crowded.txt", "Certified\n{?Person}, born {??born}, has signed.");
    let crowded = office.run("check deeds --verbal deed-copy --verbal-template crowded.txt --verbal-value person=A");
    assert!(crowded.expect(2).stdout.contains("template-optional-line"));

    let input = office.files("deeds")[0].display().to_string();
    let list = format!(
        "file;verbal;verbal_template;verbal_values;visible_signature\n{input};paper-copy;own.txt;PERSON=Erika Muster | born=1970;nein"
    );
    office.write("orders.csv", list);
    office.batch("seal --orders orders.csv --out listed").expect(0);
    let text = judges::text_of(&office.files("listed")[0]);
    assert!(text.contains("Erika Muster has signed.") && text.contains("Born 1970"), "{text}");
    assert_eq!(office.fees(), 2);
}
