//! From what a notary really has to a sealed deed: ordinary PDFs, pictures, office documents, protected and large files.

use std::io::{ErrorKind, Write};
use std::net::TcpListener;
use std::path::Path;

use petschaft_pdf::{Bitmap, Document};
use petschaft_tests::pdfs::{Pdf, scan};
use petschaft_tests::{Office, corpus, files_in, judges, name_of};

const HELVETICA: &str = "/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>";

fn without_ghostscript() -> Office {
    let office = Office::new(0);
    office.set("documents.ghostscript", "missing");
    office
}

fn letter(before: &str) -> Pdf {
    Pdf::archival("3b").resources(HELVETICA).content(&format!("{before}BT /F 12 Tf 72 700 Td (CHF 850000) Tj ET"))
}

/// Writes an OpenDocument text with this content.
fn open_document(target: &Path, content: &str) {
    let kind = "application/vnd.oasis.opendocument.text";
    let manifest = format!(
        "<m:manifest xmlns:m='urn:oasis:names:tc:opendocument:xmlns:manifest:1.0' m:version='1.2'>\
         <m:file-entry m:full-path='/' m:media-type='{kind}'/><m:file-entry m:full-path='content.xml' m:media-type='text/xml'/>\
         </m:manifest>"
    );
    zip(target, &[("mimetype", kind), ("META-INF/manifest.xml", &manifest), ("content.xml", content)]);
}

/// Writes a Word document with this body.
pub fn word_document(target: &Path, body: &str) {
    let (base, main) = (
        "http://schemas.openxmlformats.org",
        "application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml",
    );
    let types = format!(
        "<Types xmlns='{base}/package/2006/content-types'><Override PartName='/word/document.xml' ContentType='{main}'/></Types>"
    );
    let relations = format!(
        "<Relationships xmlns='{base}/package/2006/relationships'><Relationship Id='a' Target='word/document.xml' \
         Type='{base}/officeDocument/2006/relationships/officeDocument'/></Relationships>"
    );
    let document = format!(
        "<w:document xmlns:w='{base}/wordprocessingml/2006/main'><w:body><w:p>{body}</w:p></w:body></w:document>"
    );
    zip(target, &[("[Content_Types].xml", &types), ("_rels/.rels", &relations), ("word/document.xml", &document)]);
}

fn zip(target: &Path, members: &[(&str, &str)]) {
    let mut archive = zip::ZipWriter::new(std::fs::File::create(target).unwrap());
    for (name, text) in members {
        archive
            .start_file(
                *name,
                zip::write::SimpleFileOptions::DEFAULT.compression_method(zip::CompressionMethod::Stored),
            )
            .unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap();
}

/// Of the first `pages`.
fn words(file: &Path, pages: usize) -> Vec<String> {
    judges::tool("pdftotext", &[&"-l", &pages.to_string(), &file, &"-"]).split_whitespace().map(str::to_owned).collect()
}

#[test]
fn a_plain_scan_becomes_a_sealed_deed_with_one_command() {
    let office = without_ghostscript();
    let input = office.write("deeds/-scan %d.pdf", scan("0 0 595 842"));
    office.write("deeds/wide.pdf", scan("0 0 900 500"));
    office.write("deeds/word.pdf", letter("").bytes());
    assert_eq!(office.seal().expect(1).column("code"), ["not-pdfa", "not-pdfa", "pdfa-part"]);
    let asked = office.run_with("seal deeds --convert --verbal paper-copy", "no\n").expect(3).stderr;
    assert!(asked.contains("Look at the copy") && asked.contains("Helvetica → Liberation Sans"), "{asked}");
    let seal = || office.batch("seal deeds --out out --convert --verbal paper-copy").expect(0);
    let run = seal();
    assert_eq!(
        [run.codes(0, "warnings"), run.codes(2, "warnings")],
        [vec!["converted"], vec!["converted", "convert-fonts"]]
    );
    judges::accept_deeds(&office, &office.files("out"));
    assert_eq!(office.read(&input), scan("0 0 595 842"));
    assert_eq!(office.files("home/work").iter().map(name_of).collect::<Vec<_>>(), [""; 0]);
    seal().expect_all(3, "skipped", "done-before");
}

#[test]
fn ordinary_files_become_deeds_with_the_same_words_and_look() {
    let office = without_ghostscript();
    let Some(folders) = corpus("ordinary").zip(corpus("unsigned")) else { return };
    for file in [folders.0, folders.1].into_iter().flat_map(files_in).filter(|file| name_of(file).ends_with(".pdf")) {
        if Document::parse(&office.read(&file)).err() != Some(petschaft_pdf::Error::Encrypted) {
            office.write(format!("deeds/{}", name_of(&file)), office.read(&file));
        }
    }
    let run = office.batch("seal deeds --out out --convert --verbal paper-copy").expect(0);
    let (inputs, outputs) = (office.files("deeds"), office.files("out"));
    assert_eq!((run.count("sealed"), outputs.len()), (inputs.len(), inputs.len()));
    for (index, verdict) in judges::verapdf(&outputs).iter().enumerate() {
        let (input, output, warnings) = (&inputs[index], &outputs[index], run.codes(index, "warnings"));
        let (name, pages) = (name_of(input), Document::parse(&office.read(input)).unwrap().pages().unwrap().len());
        assert!(
            verdict.ends_with(" ok") && !warnings.contains(&"convert-differs".into()),
            "{name}: {verdict} {warnings:?}"
        );
        assert_eq!(words(input, pages), words(output, pages), "{name}");
        assert!(office.read(output).len() <= office.read(input).len() * 6 / 5 + 1_000_000, "{name}");
        for page in [1, pages].into_iter().filter(|_| !warnings.contains(&"convert-fonts".into())) {
            assert_eq!(judges::differing_pixels(input, output, page, 100), 0, "{name}, page {page}");
        }
    }
}

#[test]
fn ghostscript_is_only_a_fallback_and_a_failure_gives_its_cause() {
    let office = Office::new(0);
    office.write("deeds/deep.pdf", letter(&"q ".repeat(30)).bytes());
    office.write("deeds/plain.pdf", letter("").bytes());
    let run = office.run("prepare deeds --convert --out out").expect(0);
    assert_eq!(run.codes(0, "warnings"), ["converted", "convert-fonts", "convert-redrawn"]);
    assert_eq!(run.codes(1, "warnings"), ["converted", "convert-fonts"]);
    assert_eq!(judges::verapdf(&office.files("out")), ["2b ok"; 2]);
    assert_eq!(judges::text_of(&office.path("out/deep.pdf")), "CHF 850000");

    let office = without_ghostscript();
    office.write("deeds/deep.pdf", letter(&"q ".repeat(30)).bytes());
    let signs = "/Font<</F<</Type/Font/Subtype/Type1/BaseFont/SampleDings>>>>";
    office.write("deeds/signs.pdf", letter("").resources(signs).bytes());
    let refused = office.batch("seal deeds --convert").expect(1);
    assert_eq!(refused.column("code"), ["pdfa-graphics", "convert-failed"]);
    assert!(refused.stdout.contains("SampleDings") && !refused.stdout.contains("--convert"), "{}", refused.stdout);
}

#[test]
fn a_signed_file_is_neither_converted_nor_shrunk() {
    let office = Office::new(0);
    office.write("scan.pdf", scan("0 0 595 842"));
    office.batch("sign scan.pdf --out once").expect(0);
    assert_eq!(office.run("check once --convert").expect(1).codes(0, "problems"), ["convert-signed"]);
    assert_eq!(office.batch("sign once --shrink --out twice").expect(0).codes(0, "warnings"), ["not-shrunk"]);
    assert!(office.read("twice/scan.pdf").starts_with(&office.read("once/scan.pdf")));
}

#[test]
fn a_form_that_is_also_the_files_information_is_sealed() {
    let office = Office::new(0);
    let shared = Pdf::archival("2b").with(1, "/AcroForm 7 0 R").trailer("/Info 7 0 R");
    office.write("deeds/a.pdf", shared.object(7, "<</Producer(Sample)>>").bytes());
    office.seal().expect(0);
    judges::accept_deeds(&office, &office.files("out"));
}

#[test]
fn portfolios_and_dynamic_forms_are_refused_by_name() {
    let office = Office::new(0);
    office.write("deeds/a.pdf", letter("").with(1, "/Collection<<>>").bytes());
    office.write("deeds/b.pdf", letter("").with(1, "/NeedsRendering true/AcroForm<</Fields[]/XFA 4 0 R>>").bytes());
    for command in ["sign deeds", "seal deeds", "seal deeds --convert"] {
        assert_eq!(office.batch(command).expect(1).column("code"), ["pdf-portfolio", "pdf-dynamic-form"]);
    }
}

#[test]
fn an_owners_password_is_lifted_only_on_request_and_if_changes_are_allowed() {
    let office = Office::new(0);
    let plain = office.write("plain.pdf", letter("").bytes());
    std::fs::create_dir(office.path("locked")).unwrap();
    for (name, user, changes) in
        [("a", "", "--modify=all"), ("b", "", "--modify=none"), ("c", "secret", "--modify=all")]
    {
        let target = office.path(format!("locked/{name}.pdf"));
        judges::tool("qpdf", &[&"--encrypt", &user, &"owner", &"256", &changes, &"--", &plain, &target]);
    }
    office.batch("seal locked").expect(1).expect_all(3, "refused", "pdf-encrypted");
    let run = office.batch("seal locked --convert --out out").expect(1);
    assert_eq!(run.column("code"), ["null", "pdf-encrypted", "pdf-encrypted"]);
    assert!(run.codes(0, "warnings").contains(&"convert-unlocked".into()) && run.stdout.contains("forbidden changes"));
    assert!(judges::text_of(&office.path("out/a.pdf")).contains("CHF 850000"));
    judges::accept_deeds(&office, &office.files("out"));
}

#[test]
fn pictures_and_office_documents_are_taken_from_a_folder_only_on_request() {
    let office = Office::new(1);
    office.write(
        "deeds/photo.PNG",
        Bitmap { width: 9, height: 9, rgba: [0, 0, 255, 255].repeat(81), complete: true }.to_png(),
    );
    // A linked picture and a linked file, which must both stay out.
    let (server, secret) = (TcpListener::bind("127.0.0.1:0").unwrap(), office.write("secret.txt", "Secret"));
    let source = format!(
        "<office:document-content xmlns:office='urn:oasis:names:tc:opendocument:xmlns:office:1.0' office:version='1.2' \
         xmlns:text='urn:oasis:names:tc:opendocument:xmlns:text:1.0' xmlns:xlink='http://www.w3.org/1999/xlink' \
         xmlns:draw='urn:oasis:names:tc:opendocument:xmlns:drawing:1.0'><office:body><office:text><text:p>Zürich <text:date>850000</text:date>\
         <draw:frame><draw:image xlink:href='http://{}/a.png' xlink:type='simple'/></draw:frame></text:p>\
         <text:section text:name='a'><text:section-source xlink:href='file://{}' text:filter-name='Text'/><text:p>Kept</text:p>\
         </text:section></office:text></office:body></office:document-content>",
        server.local_addr().unwrap(),
        secret.display()
    );
    open_document(&office.path("deeds/contract.odt"), &source);
    office.write("deeds/letter.rtf", r"{\rtf1 Sample letter}");

    assert_eq!(office.run("check deeds --convert").expect(0).lines().len(), 1);
    assert_eq!(
        office.batch("seal deeds/photo.PNG deeds/contract.odt").expect(1).column("code"),
        ["not-pdf", "office-document"]
    );
    let seal = || office.batch("seal deeds --out out --convert --other-files --verbal paper-copy").expect(0);
    assert_eq!(seal().count("sealed"), 4);
    let names: Vec<String> = office.files("out").iter().map(name_of).collect();
    assert!(
        ["contract.pdf", "letter.pdf", "photo.pdf"].iter().all(|name| names.contains(&(*name).into())),
        "{names:?}"
    );
    assert_eq!(words(&office.path("out/contract.pdf"), 1), ["Zürich", "850000", "Kept"]);
    server.set_nonblocking(true).unwrap();
    assert_eq!(server.accept().unwrap_err().kind(), ErrorKind::WouldBlock);
    judges::accept_deeds(&office, &office.files("out"));
    seal().expect_all(4, "skipped", "done-before");

    office.write("scan.jfif", office.read("deeds/photo.PNG"));
    office.write("deed.dat", scan("0 0 595 842"));
    office.run("prepare scan.jfif deed.dat --convert --cover --out odd").expect(0);
    assert_eq!(office.files("odd").iter().map(name_of).collect::<Vec<_>>(), ["deed.dat", "scan.pdf"]);

    office.set("documents.libreoffice", "missing");
    assert!(office.run("check deeds/contract.odt --convert").expect(1).stdout.contains("export it as PDF"));
}

#[test]
fn a_word_documents_fields_keep_the_text_that_they_last_showed() {
    let office = Office::new(0);
    let run = |inner: &str| format!("<w:r>{inner}</w:r>");
    let (text, mark) = (
        |text: &str| run(&format!("<w:t xml:space='preserve'>{text} </w:t>")),
        |kind: &str| run(&format!("<w:fldChar w:fldCharType='{kind}'/>")),
    );
    let code = |instruction: &str| run(&format!("<w:instrText xml:space='preserve'>{instruction}</w:instrText>"));
    let field = |instruction: String, result: &str| {
        [mark("begin"), instruction, mark("separate"), text(result), mark("end")].concat()
    };
    let body = [
        field(code(" DA") + &code("TE "), "03.03.2021"),
        field(code(" IF ") + &field(code(" MERGEFIELD sex "), "m") + &code(" = m Herr Frau "), "Herr"),
        format!("<w:fldSimple w:instr=' FILENAME '>{}</w:fldSimple>", text("Kauf.docx")),
        field(code(" REF gone "), "4.2"),
        field(code(" PAGEREF gone "), "9"),
        field(code(" SET price 999 "), "999"),
        [mark("begin"), code(" MERGEFIELD title "), mark("end"), "<w:fldSimple w:instr='MERGEFIELD a'/>".into()]
            .concat(),
        field(code(" IF 1 = 2 a") + &run("<w:noBreakHyphen/>") + &code("b PAGE "), "PAGE"),
        format!("<w:ins w:id='1' w:author='Sample'>{}</w:ins>", text("page")),
        field(code(" PAGE "), "7"),
    ];
    word_document(&office.path("a.docx"), &body.concat());
    let prepared = office.run("prepare a.docx --convert").expect(0);
    assert!(prepared.stdout.contains("tracked changes") && !prepared.stdout.contains("not in the copy"));
    assert_eq!(judges::text_of(&office.path("a-practice-prepared.pdf")), "03.03.2021 Herr Kauf.docx 4.2 9 PAGE page 1");
    word_document(&office.path("c.docx"), &field(code(" IF ") + &field(code("PAGE"), "1") + &code(" = 1 a b "), "a"));
    office.run("check c.docx --convert").expect(1);
    // LibreOffice leaves out a paragraph that hides itself.
    let hidden = "<office:document-content xmlns:office='urn:oasis:names:tc:opendocument:xmlns:office:1.0' \
        xmlns:ooow='http://openoffice.org/2004/writer' \
        xmlns:text='urn:oasis:names:tc:opendocument:xmlns:text:1.0'><office:body><office:text><text:p>Shown</text:p>\
        <text:section text:name='a' text:display='condition' text:condition='ooow:1 == 1'><text:p>Kept</text:p></text:section>\
        <text:p><text:hidden-paragraph text:condition='ooow:a' text:is-hidden='true'/>Annex</text:p><text:p/></office:text></office:body>\
        </office:document-content>";
    open_document(&office.path("d.odt"), hidden);
    let checked = office.run("check d.odt --convert").expect(0).stdout;
    assert!(checked.contains("not in the copy, such as: Annex."), "{checked}");
    office.write("b.rtf", r"{\rtf1 {\field{\*\fldinst {\b date }}{\fldrslt 03.03.2021}}}");
    assert!(
        office
            .run("prepare b.rtf --convert")
            .expect(1)
            .expect_all(1, "refused", "convert-failed")
            .stdout
            .contains("DATE")
    );
}

#[test]
fn a_large_deed_is_announced_before_the_fee_and_can_be_shrunk() {
    let office = Office::new(0);
    office.set("documents.large_mb", "1");
    let pixels: Vec<u8> =
        (0..1200 * 1200_usize).map(|at| if at / 1200 % 200 < 30 { 20 } else { 240 } + (at * 7919 % 11) as u8).collect();
    let image = "/Subtype/Image/Width 1200/Height 1200/BitsPerComponent 8/ColorSpace/DeviceGray";
    let page =
        Pdf::archival("2b").rgb_intent().resources("/XObject<</I 7 0 R>>").content("144 0 0 144 72 650 cm /I Do");
    office.write("scan.pdf", page.stream(7, image, pixels).bytes());
    let asked = office.run_with("seal scan.pdf", "no\n").expect(3).stderr;
    assert!(asked.contains("about 1.7 MB") && asked.contains("--shrink"), "{asked}");
    assert!(office.run_with("seal scan.pdf --shrink", "no\n").expect(3).stderr.contains("Look at the copy"));
    assert_eq!(office.batch("seal scan.pdf --shrink --out out").expect(0).codes(0, "warnings"), ["shrunk"]);
    assert!(office.read("out/scan.pdf").len() < 300_000);
    judges::accept_deeds(&office, &office.files("out"));
    office.batch("seal scan.pdf --out other").expect(1).expect_all(1, "failed", "sealed-otherwise");
    assert_eq!(office.fees(), 1);
}
