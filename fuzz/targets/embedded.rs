//! What a PDF embeds and the PDF/A check reads: font programs, CMaps, profiles, JPEG 2000 headers and XMP.
#![no_main]

use petschaft_pdf::Document;

/// A page that uses the input in every role at once.
const OBJECTS: [&str; 4] = [
    "<</Pages 2 0 R/Metadata 5 0 R/OutputIntents[<</S/GTS_PDFA1/DestOutputProfile 5 0 R>>]>>",
    "<</Type/Page/Contents 3 0 R/Resources<</XObject<</I 6 0 R>>/Font<<\
     /A<</Subtype/Type1/BaseFont/SAMPLE+A/FontDescriptor<</FontFile 5 0 R/CharSet(/A)>>>>\
     /B<</Subtype/Type1/BaseFont/SAMPLE+B/FontDescriptor<</FontFile3 7 0 R/CharSet(/A)>>>>\
     /C<</Subtype/TrueType/ToUnicode 5 0 R/Encoding/WinAnsiEncoding/FontDescriptor 4 0 R>>\
     /D<</Subtype/TrueType/FontDescriptor 4 0 R>>\
     /E<</Subtype/Type0/Encoding 5 0 R/DescendantFonts[<</Subtype/CIDFontType2/BaseFont/SAMPLE+E/FontDescriptor 4 0 R>>]>>\
     /F<</Subtype/Type0/Encoding/Identity-H/DescendantFonts[<</Subtype/CIDFontType0/BaseFont/SAMPLE+F/FontDescriptor 4 0 R>>]>>\
     >>>>>>",
    "<</Length 0>>stream\n/I Do /A 9 Tf <00204142e4ff> Tj /B 9 Tf <00204142e4ff> Tj /C 9 Tf <00204142e4ff> Tj \
     /D 9 Tf <00204142e4ff> Tj /E 9 Tf <000100228041> Tj /F 9 Tf <000100228041> Tj\nendstream",
    "<</FontFile2 5 0 R/FontFile3 8 0 R/CIDSet 3 0 R>>",
];

/// The dictionaries of objects 5 to 8, which each hold the input.
const STREAMS: [&str; 4] =
    ["/Type/Metadata/Subtype/XML", "/Subtype/Image/Filter/JPXDecode", "/Subtype/Type1C", "/Subtype/CIDFontType0C"];

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let stream = |entries: &str| {
        [format!("<<{entries}/Length {}>>stream\n", data.len()).as_bytes(), data, b"\nendstream"].concat()
    };
    let (mut file, mut table) = (b"%PDF-1.7\n".to_vec(), String::from("xref\n1 8\n"));
    for (number, body) in (1..).zip(OBJECTS.map(Vec::from).into_iter().chain(STREAMS.map(stream))) {
        table += &format!("{} 0 n\n", file.len());
        file.extend([format!("{number} 0 obj\n").as_bytes(), &body, b"\nendobj\n"].concat());
    }
    file.extend(format!("{table}trailer<</Root 1 0 R>>startxref {}\n%%EOF", file.len()).bytes());
    let document = Document::parse(&file).expect("the frame is sound");
    let _ = petschaft_pdfa::check(&document);
    // Mending reads the Unicode map and the outlines too.
    let _ = petschaft_pdfa::mend(&document, &|_| None);
    let _ = petschaft_pdfa::pdf_of_picture(data);
});
