//! Pictures as pages, and shrinking. libtiff's tools write the kinds of TIFF.

use std::io::Cursor;

use image::codecs::jpeg::JpegEncoder;
use image::metadata::Orientation;
use image::{DynamicImage, ImageEncoder, ImageFormat, Rgb, RgbImage};
use petschaft_pdf::{Document, Error};
use petschaft_pdfa::{pdf_of_picture, shrink};
use petschaft_tests::judges;
use petschaft_tests::pdfs::Pdf;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::{Pair, assert_conform};

/// White, with a dark blue upper left quarter.
fn sheet() -> DynamicImage {
    RgbImage::from_fn(105, 149, |x, y| Rgb(if x < 52 && y < 74 { [0, 0, 60] } else { [255; 3] })).into()
}

fn encoded(picture: &DynamicImage, format: ImageFormat) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    picture.write_to(&mut bytes, format).unwrap();
    bytes.into_inner()
}

/// Two pages, as `tiffcp` writes them with these options.
fn tiff(is_bilevel: bool, options: &str) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    let rows: Vec<u8> = (0..149).flat_map(|y| (0..14).map(move |x| if x < 6 && y < 74 { 0xff } else { 0 })).collect();
    let raw = if is_bilevel {
        [b"P4\n105 149\n", &rows[..]].concat()
    } else {
        [b"P6\n105 149\n255\n", sheet().as_bytes()].concat()
    };
    std::fs::write(folder.path().join("in"), raw).unwrap();
    let script = format!("cd \"$0\" && ppm2tiff in a.tif && tiffcp {options} a.tif a.tif b.tif");
    judges::tool("sh", &[&"-c", &script, &folder.path()]);
    std::fs::read(folder.path().join("b.tif")).unwrap()
}

/// Asserts that the sheet fills this page, upright.
#[track_caller]
fn page_of(picture: &[u8], page: usize, case: &str) -> Pair {
    let pair = Pair::of_bytes(&pdf_of_picture(picture).unwrap());
    let (width, pixels) = judges::pixels(&pair.copy, page, 18);
    let is_dark = |(x, y): (usize, usize)| pixels[y * width + x][0] < 99;
    assert_eq!(
        (width, [(5, 5), (60, 95), (90, 5), (5, 115), (140, 200)].map(is_dark)),
        (149, [true, true, false, false, false]),
        "{case}"
    );
    assert_eq!(pair.notes, []);
    pair
}

#[test]
fn a_jpeg_is_taken_as_it_is_and_turned_upright() {
    for (orientation, undone) in [(1, 1), (2, 2), (3, 3), (4, 4), (5, 5), (6, 8), (7, 7), (8, 6)] {
        let (mut stored, mut jpeg) = (sheet(), Vec::new());
        stored.apply_orientation(Orientation::from_exif(undone).unwrap());
        let mut encoder = JpegEncoder::new(&mut jpeg);
        let exif = [b"MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0", &[orientation][..], &[0; 6]].concat();
        encoder.set_exif_metadata(exif).unwrap();
        stored.write_with_encoder(encoder).unwrap();
        assert!(page_of(&jpeg, 1, &orientation.to_string()).holds(&jpeg));
    }
}

#[test]
fn each_kind_of_png_and_tiff_becomes_pages() {
    let kinds: [DynamicImage; 5] = [
        sheet(),
        sheet().to_rgba8().into(),
        sheet().to_luma8().into(),
        sheet().to_luma_alpha16().into(),
        sheet().to_rgb16().into(),
    ];
    let mut pairs: Vec<Pair> = kinds.iter().map(|kind| page_of(&encoded(kind, ImageFormat::Png), 1, "PNG")).collect();
    for options in ["-c g4 -r 999", "-c g4 -r 16", "-c g3", "-c g3:2d:fill -f lsb2msb", "-c packbits", "-c none -t"] {
        pairs.push(page_of(&tiff(true, options), 2, options));
    }
    for options in
        ["-c lzw:2", "-c zip -t -w 32 -l 32 -B", "-c jpeg -r 64", "-c jpeg:r -r 160", "-c jpeg -t -w 64 -l 64"]
    {
        pairs.push(page_of(&tiff(false, options), 2, options));
    }
    assert!(pairs[5].holds("CCITTFaxDecode") && pairs[13].holds("DCTDecode"));
    assert_conform(&pairs.iter().collect::<Vec<_>>());
}

#[test]
fn a_damaged_picture_is_refused_or_taken_and_never_panics() {
    let files = [
        encoded(&sheet(), ImageFormat::Jpeg),
        encoded(&sheet(), ImageFormat::Png),
        tiff(true, "-c g4"),
        tiff(false, "-c lzw:2 -t"),
    ];
    for file in &files {
        assert!(matches!(pdf_of_picture(&file[..file.len() * 2 / 3]), Err(Error::Image(_))));
    }
    let ended_early = [&files[0][..files[0].len() * 3 / 4], &[0xff, 0xd9]].concat();
    assert!(matches!(pdf_of_picture(&ended_early), Err(Error::Image(_))));
    let config = Config { cases: 600, rng_seed: RngSeed::Fixed(18), failure_persistence: None, ..Config::default() };
    let survives = |(file, changes): (Index, Vec<(Index, u8)>)| {
        let mut bytes = file.get(&files).clone();
        for (place, byte) in changes {
            *place.get_mut(&mut bytes) = byte;
        }
        if let Ok(pdf) = pdf_of_picture(&bytes) {
            prop_assert!(Document::parse(&pdf).unwrap().pages().is_ok());
        }
        Ok(())
    };
    TestRunner::new(config)
        .run(&(any::<Index>(), prop::collection::vec((any::<Index>(), any::<u8>()), 1..4)), survives)
        .unwrap();
}

#[test]
fn shrinking_keeps_200_dpi_and_the_level() {
    // Two inches square, with a scanner's noise.
    let scan = |side: usize| {
        let pixels: Vec<u8> = (0..side * side)
            .map(|at| if (at / side * 20 / side).is_multiple_of(4) { 20 } else { 240 } + (at * 7919 % 11) as u8)
            .collect();
        let image = format!(
            "/Subtype/Image/Width {side}/Height {side}/BitsPerComponent 8/ColorSpace[/CalGray<</WhitePoint[1 1 1]>>]"
        );
        let page = Pdf::archival("1b").resources("/XObject<</I 7 0 R>>").with(3, "/MediaBox[0 0 200 200]");
        page.content("2 0 0 2 0 0 cm 72 0 0 72 0 0 cm /I Do").stream(7, &image, pixels).bytes()
    };
    for (side, kept) in [(1200, "/Width 400"), (300, "/Width 300")] {
        let original = scan(side);
        let small = shrink(&Document::parse(&original).unwrap()).unwrap().unwrap();
        assert!(small.bytes.len() < original.len() / 4 && String::from_utf8_lossy(&small.bytes).contains(kept));
        let file = tempfile::Builder::new().suffix(".pdf").tempfile().unwrap();
        std::fs::write(&file, &small.bytes).unwrap();
        assert_eq!((small.notes, judges::verapdf(&[file.path().into()])), (vec![], vec!["1b ok".to_owned()]));
        assert!(shrink(&Document::parse(&small.bytes).unwrap()).unwrap().is_none());
    }
}
