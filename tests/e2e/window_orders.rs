//! A folder of all kinds of files in the real window: each row with its own order, from the drop to the receipt.

use petschaft_common::Language;
use petschaft_pdf::{Bitmap, Composition, Flavour, Paragraph};
use petschaft_sandbox::{Endpoint, Fault, PIN};
use petschaft_tests::pdfs::{self, Pdf};
use petschaft_tests::window::Window;
use petschaft_tests::{Office, judges, wait_for};
use serde_json::json;

use crate::convert::word_document;
use crate::window::{sealed_in, start_sealing};

const CONTROL: char = '\u{e009}';
const ESCAPE: &str = "\u{e00c}";

const SALE: &str = "Vor der unterzeichneten Musternotarin sind heute in ihrem Büro in Musterdorf erschienen: die Muster AG \
    als Verkäuferin und die Beispiel GmbH als Käuferin.
    1. Kaufobjekt
    Die Verkäuferin verkauft der Käuferin das Grundstück Musterdorf Gbbl. Nr. 1234, Wohnhaus mit Garten, 812 m², am \
    Beispielweg 7. Dienstbarkeiten und Grundlasten ergeben sich aus dem beiliegenden Auszug.
    2. Kaufpreis
    Der Kaufpreis beträgt CHF 950’000. Er wird bis zum Antrittstag auf das Klientenkonto der Notarin überwiesen, die ihn \
    nach dem Eintrag im Grundbuch weiterleitet.
    3. Nutzen und Gefahr
    Nutzen und Gefahr gehen am ersten Tag des nächsten Quartals auf die Käuferin über. Die Parteien rechnen über die \
    laufenden Abgaben unter sich ab.
    4. Kosten
    Die Kosten der Beurkundung und des Grundbuchamts tragen die Parteien je zur Hälfte.
    Dieser Text ist ein Muster und hat keine Rechtswirkung.";

/// It has its own Verbal page.
fn deed_of_sale() -> Vec<u8> {
    let mut text = vec![Paragraph::bold("Öffentliche Urkunde: Kaufvertrag (Muster)", 18.0)];
    for line in SALE.lines().map(str::trim) {
        let is_heading = line.starts_with(|first: char| first.is_ascii_digit());
        text.extend([
            Paragraph::plain("", 8.0),
            if is_heading { Paragraph::bold(line, 12.0) } else { Paragraph::plain(line, 11.0) },
        ]);
    }
    let verbal = vec![Paragraph::plain("Diese Ausfertigung stimmt mit der Muster-Urschrift überein.", 11.0)];
    Composition { flavour: Flavour::A2b, parts: vec![text, verbal] }.write().unwrap()
}

/// No PDF/A, with text in the middle of its page.
fn typed(text: &str) -> Pdf {
    Pdf::archival("2b")
        .object(1, "<</Type/Catalog/Pages 2 0 R>>")
        .object(7, "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>")
        .resources("/Font<</F 7 0 R>>")
        .content(&format!("BT /F 20 Tf 70 760 Td ({text}) Tj /F 11 Tf 0 -340 Td (Dieser Text ist ein Muster.) Tj ET"))
}

fn mixed_folder(office: &Office) {
    office.write("mixed/1 Kaufvertrag.pdf", deed_of_sale());
    office.write("mixed/2 Planbeilage Scan.pdf", pdfs::scan("0 0 595 842"));
    let export = typed("Statuten der Muster AG").object(8, "<</Producer(Microsoft Word)>>").trailer("/Info 8 0 R");
    office.write("mixed/3 Statuten.pdf", export.bytes());
    let field =
        "<</Type/Annot/Subtype/Widget/FT/Tx/T(Firma)/V(Muster AG)/F 4/Rect[70 680 370 710]/DA(/F 18 Tf 0 g)/P 3 0 R>>";
    let form = typed("Anmeldung").object(8, field).with(3, "/Annots[8 0 R]");
    office.write("mixed/4 Anmeldung.pdf", form.with(1, "/AcroForm<</Fields[8 0 R]/DR<</Font<</F 7 0 R>>>>>>").bytes());
    let sale = office.write("sale.pdf", deed_of_sale());
    office.sign_elsewhere(&office.notary("Sample Party", -1, 9), &sale, "mixed/5 Zustimmung signiert.pdf", json!({}));
    word_document(&office.path("mixed/6 Vollmacht.docx"), "<w:r><w:t>Vollmacht der Beispiel GmbH</w:t></w:r>");
    let rgba = (0..400 * 560).flat_map(|at| if at / 400 % 40 < 6 { [40, 40, 60, 255] } else { [235, 230, 220, 255] });
    office.write(
        "photos/7 Ausweis.png",
        Bitmap { width: 400, height: 560, rgba: rgba.collect(), complete: true }.to_png(),
    );
}

fn select(window: &Window, name: &str) {
    window.page.click(&format!("//*[@role='option'][contains(., '{name}')]"));
    window.page.wait_for(name, || (window.text_of(".document h2").contains(name)).then_some(()));
}

/// Waits until the selected row is in this state, and its page is drawn.
fn expect_state(window: &Window, key: &str) {
    let state = window.language.word(key);
    window.page.wait_for(&state, || (window.text_of(".standing strong") == state).then_some(()));
    window.wait_until("[aria-busy=false] .sheet img");
}

fn give_each_its_order(window: &Window) {
    // The scan is mended unasked. That is a quiet fact, and the kind of Verbal is suggested, but not chosen.
    select(window, "Planbeilage");
    expect_state(window, "state-needs-verbal");
    window.shows("converted");
    assert_eq!(
        (window.count(".standing .message"), window.count("#verbal:checked"), window.count("#kinds em")),
        (1, 0, 1)
    );
    window.page.click("#attention");
    assert!(!window.text_of("[role=listbox]").contains("Kaufvertrag"));
    window.inspect("40-attention");
    window.page.click("#attention");
    select(window, "Planbeilage");
    window.page.click("[name=verbal][value=paper-copy]");
    window.wait_until("#copies");
    window.page.script("document.getElementById('copies').focus()");
    window.page.keys("\u{e013}\u{e004}");
    window.wait_until("[aria-setsize='8']");
    window.page.fill("#title", "Situationsplan");

    select(window, "Statuten");
    window.page.chord(&['\u{e008}', '\u{e015}']);
    window.wait_until(".order h3");
    window.page.click("[name=verbal][value=electronic-copy]");
    window.wait_until("[aria-busy=false] .sheet img");
    window.inspect("41-several");
    select(window, "Anmeldung");
    expect_state(window, "state-look");
    window.page.click("#next");
    window.shows("ui-differences");
    window.wait_until("dialog .mark");
    window.inspect("42-compare");
    window.page.keys(ESCAPE);

    select(window, "Vollmacht");
    // Its page has room for the confirmation, but nobody has said that it is a Verbal page.
    expect_state(window, "state-needs-decision");
    window.page.click("[name=verbal][value=handwritten-signature]");
    window.page.click("#language option[value=en]");
    window.press("ui-edit-text");
    window.page.wait_for("the template", || window.value_of("#wording").contains("{??person}").then_some(()));
    window.page.fill(
        "#wording",
        "Certified signature\u{e007}{?Signatory} has signed before me.\u{e007}No. {number}, {notary}",
    );
    window.wait_until("dialog .question:invalid");
    window.wait_until("dialog .sheet img");
    window
        .page
        .wait_for("the Verbal page", || (window.text_of("dialog .tools span").matches('2').count() == 2).then_some(()));
    window.inspect("43-editor");
    window.page.keys(ESCAPE);
    window.shows("ui-unsaved");
    window.press("ui-save");
    expect_state(window, "state-needs-value");
    window.page.fill(".question", "Erika Muster");
    // Text and value come back after a detour.
    for choice in ["#language [value=it]", "[value=deed-copy]", "[value=handwritten-signature]", "#language [value=en]"]
    {
        window.page.click(choice);
    }
    window.page.click("#visible");

    select(window, "Ausweis");
    window.page.click("[name=verbal][value=paper-copy]");
    expect_state(window, "status-ready");
    select(window, "Kaufvertrag");
    window.page.fill("#title", "Kaufvertrag Gbbl. 1234");
    window.page.fill("#parties", "Muster AG\u{e007}Beispiel GmbH");
    expect_state(window, "status-ready");
    window.wait_until("#go:enabled");
}

fn journey(language: Language) {
    let office = Office::new(0);
    office.set("language", language.tag());
    mixed_folder(&office);
    let window = Window::open(&office, language, "mixed", &[]);
    window.press("ui-add-them");
    window.page.chord(&[CONTROL, 'o']);
    window.answer_file_dialog(&office.path("photos/7 Ausweis.png"));
    window.wait_until("[aria-setsize='7']");
    give_each_its_order(&window);
    window.inspect("44-orders");
    window.page.chord(&[CONTROL, 'l']);
    window.wait_until("dialog .sheet img");
    window.inspect("45-reading");
    window.page.keys(ESCAPE);

    window.resize(1024, 640);
    window.inspect("46-small");
    for _ in 0..5 {
        window.page.chord(&[CONTROL, '+']);
    }
    window.wait_for_width(512);
    window.inspect("47-zoomed");
    window.page.chord(&[CONTROL, '\u{e007}']);
    window.page.wait_for_text("CHF 16");
    window.inspect("48-zoomed-question");
    window.page.chord(&[CONTROL, '0']);
    window.wait_for_width(1024);
    let listed = window.text_of("dialog table");
    let kinds = ["verbal-paper-copy", "verbal-electronic-copy", "verbal-handwritten-signature", "ui-verbal-none"];
    assert_eq!(kinds.map(|kind| listed.matches(&language.word(kind)).count()), [3, 2, 1, 2]);
    assert!(
        listed.contains("6/20")
            && listed.contains("Erika Muster")
            && listed.contains("Situationsplan")
            && window.count("dialog .warning") > 0
    );
    window.resize(1200, 800);
    window.inspect("49-question");
    window.press("ui-do-seal");
    window.enter_pin(PIN);
    window.shows("ui-open-deed");
    window.press("ui-save-receipt");
    window.answer_file_dialog(&office.path("receipt.pdf"));
    window.shows("ui-saved");
    window.inspect("50-done");
    window.page.click("#task [value=prepare]");
    window.wait_until("#go:disabled");
    assert_eq!(window.count("[role=option] [data-icon=good]"), 8);

    let deeds = [sealed_in(&office, "mixed"), sealed_in(&office, "photos")].concat();
    assert_eq!((deeds.len(), office.fees()), (8, 8));
    let texts: Vec<String> = deeds.iter().map(|deed| judges::text_of(deed)).collect();
    let with = |text: &str| texts.iter().filter(|one| one.contains(text)).count();
    assert_eq!([&language.word(kinds[0]), &language.word(kinds[1]), "Erika Muster has signed"].map(with), [3, 2, 1]);
    let (cosigned, others): (Vec<_>, Vec<_>) =
        deeds.into_iter().partition(|deed| deed.to_string_lossy().contains("signiert"));
    judges::accept_deeds(&office, &others);
    assert_eq!(judges::pdfsig(&cosigned[0]), (3, true));
    let receipt = judges::text_of(&office.path("receipt.pdf"));
    assert!(
        receipt.contains("CHF 16") && receipt.contains("8/20") && receipt.contains("Muster AG; Beispiel GmbH"),
        "{receipt}"
    );

    // Nobody has asked for the evidence.
    wait_for("the evidence", || (office.run("register log").stdout.contains("renew")).then_some(()));
    window.page.chord(&[CONTROL, '3']);
    window.wait_until("tbody tr:nth-child(8)");
    assert!(
        window.text_of("tbody .number").starts_with("8/")
            && window.text_of("tbody").contains("Muster AG; Beispiel GmbH")
    );
    window.inspect("51-register");
    window.page.keys("\u{e031}");
    window.inspect("52-shortcuts");
}

fn uncertain_fee(language: Language) {
    let office = Office::new(1);
    office.set("language", language.tag());
    office.set("register.renew", "false");
    office
        .sandbox
        .behaviour()
        .inject(|endpoint, earlier| (endpoint == Endpoint::Rt2 && earlier == 0).then_some(Fault::Lose));
    let window = Window::open(&office, language, "deeds", &[]);
    start_sealing(&window);
    window.enter_pin(PIN);
    window.wait_until("[data-view=fees] .count");
    window.inspect("53-uncertain");
    window.page.click("[data-view=fees]");
    window.page.click("[aria-pressed=false]");
    window.wait_until("[aria-pressed=true]");
    window.inspect("54-fees");
    assert_eq!((window.count(".count"), office.run("register report").column("lost_fee_chf")), (0, vec!["2".into()]));
    window.page.click("[data-view=seal]");
    start_sealing(&window);
    window.enter_pin(PIN);
    window.shows("ui-finish");
    window.page.click("[data-view=register]");
    window.shows("ui-renew");
    assert_eq!((office.fees(), office.run("register log").stdout.contains("renew")), (2, false));
}

#[test]
fn a_mixed_folder_becomes_deeds_with_three_kinds_of_verbal() {
    journey(Language::De);
}

#[test]
fn an_uncertain_fee_is_settled_in_its_own_view() {
    uncertain_fee(Language::Fr);
}

#[test]
fn two_orders_for_one_file_stay_apart_and_a_batch_that_was_turned_down_does_not_come_back() {
    let office = Office::new(0);
    office.write("a.pdf", deed_of_sale());
    let rows = ["Anna;", "Beat;2"].map(|end| format!("a.pdf;handwritten-signature;person={end}\n"));
    office.write("orders.csv", format!("file;verbal;verbal_values;copies\n{}", rows.concat()));
    let window = Window::open(&office, Language::En, "orders.csv", &[]);
    for (row, name) in [(1, "Same"), (2, "Same"), (1, "Clara"), (2, "Dario")] {
        window.page.click(&format!("[aria-posinset='{row}']"));
        window.page.click("[value=electronic-signature]");
        window.page.fill(".question", name);
    }
    window.page.click("#go:enabled");
    window.wait_until("dialog table");
    assert_eq!(["Clara", "Dario"].map(|name| window.text_of("dialog table").matches(name).count()), [1, 2]);
    window.page.keys(ESCAPE);
    window.page.click("#verbal:enabled");
    window.wait_until("[aria-setsize='2']");
    assert!(!office.path("home/unfinished-batch.json").exists());
}

fn every_screen(language: Language, name: &str) {
    journey(language);
    uncertain_fee(language);
    crate::window::first_start(language, name, &[]);
}

#[test]
#[ignore = "it makes pictures for a person to look at"]
fn every_screen_in_english_and_french() {
    every_screen(Language::En, "English");
    journey(Language::Fr);
}

#[test]
#[ignore = "it makes pictures for a person to look at"]
fn every_screen_in_italian_and_german() {
    every_screen(Language::It, "Italiano");
    uncertain_fee(Language::De);
}
