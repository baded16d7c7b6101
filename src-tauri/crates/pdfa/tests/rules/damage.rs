//! Damaged and oversized files are judged or refused, and nothing panics.

use petschaft_pdf::Error;
use petschaft_tests::pdfs::Pdf;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::{broken_rules, cases};

#[test]
fn any_bytes_within_fonts_metadata_and_content_are_survived() {
    let files: Vec<Vec<u8>> = ["2a", "2b", "1b"]
        .into_iter()
        .flat_map(cases)
        .map(|case| case.bytes)
        .filter(|file| file.len() < 9_000)
        .collect();
    let config =
        Config { cases: 4_000, rng_seed: RngSeed::Fixed(19_005), failure_persistence: None, ..Config::default() };
    let changes =
        prop::collection::vec((any::<Index>(), prop_oneof![any::<u8>(), Just(0xff), Just(b'9'), Just(0)]), 1..6);
    let survives = |(file, changes): (Index, Vec<(Index, u8)>)| {
        let mut bytes = file.get(&files).clone();
        // The first objects and the cross-reference stay whole, so that the check is reached.
        let (start, end) = (250, bytes.windows(5).rposition(|word| word == b"xref\n").unwrap() - 200);
        for (place, byte) in changes {
            bytes[start + place.index(end - start)] = byte;
        }
        prop_assert_eq!(broken_rules(&bytes), broken_rules(&bytes));
        // Mending takes longer, so one file in eight gets it.
        if let Some(document) = petschaft_pdf::Document::parse(&bytes).ok().filter(|_| file.index(8000) % 8 == 0)
            && let Ok(mended) = petschaft_pdfa::mend(&document, &|_| None)
        {
            prop_assert_eq!(broken_rules(&mended.bytes), Ok([].into()));
        }
        Ok(())
    };
    TestRunner::new(config).run(&(any::<Index>(), changes), survives).unwrap();
}

#[test]
fn limits_are_refused_by_name() {
    let limit = |pdf: Pdf| match broken_rules(&pdf.bytes()) {
        Err(Error::Limit { what, .. }) => what,
        other => panic!("{other:?}"),
    };
    assert_eq!(limit(Pdf::archival("2b").content(&"q ".repeat(10_001))), "saved graphics states");
    assert_eq!(
        limit(Pdf::archival("2b").stream(5, "/Type/Metadata/Subtype/XML", vec![b' '; 17 << 20])),
        "bytes of metadata"
    );
    let attributes: String = (0..1001).map(|index| format!(" a{index}='>'")).collect();
    let crowded = Pdf::archival("2b").stream(5, "/Type/Metadata/Subtype/XML", format!("<a{attributes}/>"));
    assert_eq!(limit(crowded), "attributes in metadata");
    let mut nested = Pdf::archival("2b");
    for _ in 0..9 {
        nested = crate::catalog::attach(Pdf::archival("2b"), "/UF(a)", nested.bytes());
    }
    assert_eq!(limit(nested), "attachments within attachments");
    let mut forms = Pdf::archival("2b").resources("/XObject<</X 10 0 R>>").content("/X Do");
    for number in 10..80 {
        forms = forms.stream(
            number,
            &format!("/Subtype/Form/Resources<</XObject<</X {} 0 R>>>>", number + 1),
            "/X Do /X Do",
        );
    }
    assert_eq!(limit(forms), "nesting");
}

#[test]
fn what_refers_to_itself_is_checked_once() {
    let looping = Pdf::archival("2b")
        .with(1, "/OpenAction 8 0 R/Outlines<</First 8 0 R>>/AcroForm<</Fields[8 0 R]>>/StructTreeRoot<</K 8 0 R>>")
        .resources("/XObject<</X 7 0 R>>/ColorSpace<</C 9 0 R>>")
        .content("/X Do /C cs")
        .stream(7, "/Subtype/Form/Resources<</XObject<</X 7 0 R>>>>", "/X Do odd")
        .object(8, "<</S/GoTo/Next 8 0 R/First 8 0 R/T(a)/Kids[8 0 R]/Parent 8 0 R/K[8 0 R]>>")
        .object(9, "[/Indexed 9 0 R 0 <00>]");
    assert_eq!(broken_rules(&looping.bytes()), Ok(["6.2.2-1"].into()));
}

#[test]
fn a_program_that_many_fonts_share_is_decompressed_once() {
    let program = [crate::programs::true_type(&[(3, 0, 0xf041)]), vec![0; 100_000]].concat();
    let hexadecimal: String = program.iter().map(|byte| format!("{byte:02x}")).collect();
    let (mut fonts, mut content) = (String::new(), String::new());
    for index in 0..50 {
        fonts += &format!("/F{index}<</Subtype/TrueType/FontDescriptor<</Flags 4/FontFile2 7 0 R>>>>");
        content += &format!("/F{index} 9 Tf (A) Tj ");
    }
    let pdf = Pdf::archival("2b").resources(&format!("/Font<<{fonts}>>")).content(&content);
    let bytes = pdf.stream(7, "/Filter/ASCIIHexDecode", hexadecimal).bytes();
    let document = petschaft_pdf::Document::parse(&bytes).unwrap();
    petschaft_pdfa::check(&document).unwrap();
    assert!((program.len()..2 * program.len()).contains(&document.decoded_bytes()));
}
