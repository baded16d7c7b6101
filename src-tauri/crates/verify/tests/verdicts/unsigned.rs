//! No update without a signature leaves a file valid if it changes what poppler or hayro draws.

use std::sync::Arc;

use petschaft_pdf::Renderer;
use petschaft_tests::judges;
use petschaft_verify::Verdict;
use rand::rngs::StdRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use crate::lab::{Cast, Paper, Signing, look, stream};

const CASES: u64 = 1_500;

/// Entries that any dictionary may be given. 90 is an appearance, 91 a content stream, 92 a font, 93 a layer.
#[rustfmt::skip]
const ENTRIES: &[&str] = &[
    "/Contents 91 0 R", "/Rotate 90", "/CropBox[0 0 300 300]", "/Resources<<>>", "/AP<</N 90 0 R>>", "/AS/Off", "/F 2",
    "/F 4", "/V(9)", "/Rect[60 700 260 730]", "/MK<</BG[0]>>", "/DA(/G 30 Tf)", "/NeedAppearances true", "/OC 93 0 R",
    "/OCProperties<</OCGs[93 0 R]/D<</OFF[93 0 R]>>>>", "/Font<</F 92 0 R/G 92 0 R>>", "/DR<</Font<</G 92 0 R>>>>",
    "/XObject<</X 90 0 R>>", "/DSS 90 0 R", "/Metadata 90 0 R", "/Ff 1", "/Q 2", "/Matrix[2 0 0 2 0 0]", "/Tabs/S",
    "/TU(Tip)", "/Parent 10 0 R", "/Kids[]", "/Subtype/Square/C[1 0 0]", "/StructParent 1", "/Version/2.0", "/G 92 0 R",
    "/Resources<</Font<</Z 92 0 R>>>>", "/Length 3", "/Length 9999", "/F/ASCII85Decode", "/F 4.0", "/Ff 8192.0",
];

/// Files with one signature. Some have places that were left open on purpose.
fn originals(cast: &Cast) -> Vec<Paper> {
    let open_places = Paper::new()
        .edit(3, "/Contents 4 0 R", "/Contents[4 0 R 14 0 R 15 0 R]")
        .set(14, stream("", "BT /G 18 Tf 64 400 Td (Later) Tj ET /X Do /DSS Do /Metadata Do"))
        .list(3, "Annots", 16);
    let papers = [
        Paper::new(),
        Paper::new().with(2, "/Resources 7 0 R").edit(3, "/Resources 7 0 R", ""),
        Paper::new().with(6, "/DR 7 0 R/NeedAppearances true").edit(10, "/V()", "/V(5)").edit(10, "/F 18", "/G 18"),
        Paper::new().widget("/FT/Sig/T(Empty)/Rect[60 700 260 730]").edit(12, "/V()/AP<</N 13 0 R>>", "/V(Sample)"),
        open_places.clone().with(6, "/DR 7 0 R"),
        open_places.with(7, "/XObject 1 0 R"),
    ];
    let mut originals = Vec::new();
    for paper in papers {
        originals.push(paper.clone().sign(cast.by(&cast.notary).certifying(2)));
        originals.push(paper.set(19, look("Signed")).sign(cast.by(&cast.notary).shown(19, 100)));
    }
    originals
}

fn changed(paper: Paper, dice: &mut StdRng) -> Paper {
    let (field, value) = paper.last;
    let numbers: Vec<u32> = paper.objects.keys().copied().filter(|number| *number != value && *number < 90).collect();
    let (number, other) = (*numbers.choose(dice).unwrap(), *numbers.choose(dice).unwrap());
    let (body, fresh, entry) = (paper.objects[&number].clone(), paper.next(), *ENTRIES.choose(dice).unwrap());
    let is_intact = |number: u32, key: &str| paper.objects[&number].contains(key);
    let has_lists = is_intact(3, "/Annots[") && is_intact(6, "/Fields[");
    match dice.random_range(0..12) {
        0..=3 if body.starts_with("<<") => {
            // At the start or at the end, where it takes the place of an entry of its key.
            let end = body.find(">>\nstream").unwrap_or(body.len() - 2);
            let at = if dice.random() { 2 } else { end };
            paper.set(number, format!("{}{entry} {}", &body[..at], &body[at..]))
        }
        4 => {
            let body = paper.objects[&dice.random_range(90..94)].clone();
            paper.set(*[number, 15, 16].choose(dice).unwrap(), body)
        }
        5 | 6 => {
            // A copy under a new number, to which one of the objects refers from now on.
            let holder = paper.objects[&other].replace(&format!(" {number} 0 R"), &format!(" {fresh} 0 R"));
            paper.set(fresh, body).set(other, holder)
        }
        7..=9 if has_lists => {
            let links = [
                String::new(),
                format!("/V {value} 0 R"),
                format!("/Parent {field} 0 R"),
                "/V<</Contents<00>>>".into(),
            ];
            let places =
                ["/Rect[0 0 0 0]", "/Rect[60 700 260 730]", "/Rect[60 700 60 730]", "/Rect[60 700 260 730 1]", ""];
            let looks = ["", "/AP<</N 90 0 R>>", "/MK<</BC[0]>>", "/AP<</N<</On 90 0 R>>>>/AS/On", entry];
            let [link, place, look] =
                [links.choose(dice).unwrap().as_str(), places.choose(dice).unwrap(), looks.choose(dice).unwrap()];
            paper.widget(&format!("/FT/Sig/T(New{fresh}){link}{place}{look}"))
        }
        10 if is_intact(10, "/V(") => paper.fill(10, "9"),
        _ => paper.set(number, body),
    }
}

fn drawn(cast: &Cast, bytes: &[u8]) -> (Vec<[u8; 3]>, Option<Vec<u8>>) {
    let file = cast.lab.folder.path().join("drawn.pdf");
    std::fs::write(&file, bytes).unwrap();
    let by_hayro = Renderer::new(Arc::new(bytes.to_vec())).and_then(|renderer| renderer.page(0, 150));
    (judges::pixels(&file, 1, 24).1, by_hayro.ok().map(|bitmap| bitmap.rgba))
}

#[test]
fn an_unsigned_update_that_changes_the_page_is_never_valid() {
    let cast = Cast::new();
    let originals: Vec<_> = originals(&cast).into_iter().map(|paper| (drawn(&cast, &paper.bytes), paper)).collect();
    let (mut harmless, mut entries, mut caught) = (0, 0, 0);
    for seed in 0..CASES {
        let mut dice = StdRng::seed_from_u64(seed);
        let (before, original) = originals.choose(&mut dice).unwrap();
        let mut paper = (original.clone().set(90, look("CHF 900 000")).set(91, stream("", "0 0 300 800 re f")))
            .set(92, "<</Type/Font/Subtype/Type1/BaseFont/Courier-Bold>>")
            .set(93, "<</Type/OCG/Name(Layer)>>");
        for _ in 0..dice.random_range(1..4) {
            paper = changed(paper, &mut dice);
        }
        // Anyone can get a document timestamp, so that is no signature.
        let can_be_stamped = paper.objects[&3].contains("/Annots[") && paper.objects[&6].contains("/Fields[");
        let paper = if can_be_stamped && seed % 5 == 0 {
            paper.sign(Signing::document_timestamp(&cast.unit, 0.0))
        } else {
            paper.save()
        };
        let line = cast.line(&paper);
        if line.verdict != Verdict::Valid {
            caught += 1;
            continue;
        }
        let (pixels, bitmap) = drawn(&cast, &paper.bytes);
        let update = String::from_utf8_lossy(&paper.bytes[original.bytes.len()..]);
        if line.remarks.iter().any(|remark| remark.code == "filled-after-signature") {
            // At 24 dots to the inch, the two text fields lie within these rows and columns.
            let is_in_field = |at: usize| {
                (18..89).contains(&(at % 199)) && [69..83, 102..116].iter().any(|rows| rows.contains(&(at / 199)))
            };
            let differs = |at: &usize| pixels[*at] != before.0[*at];
            assert!((0..pixels.len()).filter(differs).all(is_in_field), "seed {seed}: {update}");
            entries += 1;
        } else {
            assert!((pixels, bitmap) == *before, "seed {seed}: {update}");
            harmless += 1;
        }
    }
    println!("{caught} not valid, {harmless} harmless, {entries} form entries");
    assert!(caught > 500 && harmless > 100 && entries > 10, "{caught} {harmless} {entries}");
}
