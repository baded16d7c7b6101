//! The real window with the real back end, used as a notary would use it.

use std::time::Duration;

use petschaft_common::Language;
use petschaft_sandbox::{Endpoint, Fault, PIN};
use petschaft_tests::window::Window;
use petschaft_tests::{Office, judges, pdfs, wait_for};

use crate::browser::{log_in, remote_office};

const DARK: [(&str, &str); 1] = [("GTK_THEME", "Adwaita:dark")];

pub fn sealed_in(office: &Office, folder: &str) -> Vec<std::path::PathBuf> {
    office.files(folder).into_iter().filter(|file| file.to_string_lossy().ends_with("-sealed.pdf")).collect()
}

pub fn start_sealing(window: &Window) {
    window.page.click("#go:enabled");
    // Just after the start, a click can go unheeded: the button is then still enabled, and nothing has begun.
    let clicked = std::time::Instant::now();
    wait_for("the question", || (window.count("dialog[open]") > 0 || clicked.elapsed().as_secs() > 8).then_some(()));
    if window.count("dialog[open]") == 0 && window.count("#go:enabled") > 0 {
        window.page.click("#go:enabled");
    }
    window.press("ui-do-seal");
}

#[test]
fn a_picture_is_converted_unasked_and_shrunk_at_the_press_of_a_button() {
    let office = Office::new(0);
    office.set("documents.large_mb", "1");
    // Paper with a scanner's noise, and a dark bar at its top.
    let shade =
        |at: u32| if at / 900 < 60 { 20 } else { 235 } + (at.wrapping_mul(at).wrapping_mul(2_654_435_761) >> 28) as u8;
    let rgba = (0..900 * 1270).flat_map(|at| [shade(at), shade(at + 7), shade(at + 3), 255]).collect();
    office.write("photo.png", petschaft_pdf::Bitmap { width: 900, height: 1270, rgba, complete: true }.to_png());
    let window = Window::open(&office, Language::En, "photo.png", &[]);
    window.shows("ui-choose-verbal");
    window.page.click("#verbal");
    window.shows("ui-shrink");
    window.inspect("large");
    window.press("ui-shrink");
    window.page.wait_for_text("compressed anew");
    window.wait_until(".sheet img");
    window.inspect("shrunk");
    assert_eq!(window.count("#go:enabled"), 1);
}

/// The office's IT person has set the addresses for the machine; the notary's own home is empty.
pub fn first_start(language: Language, name: &str, environment: &[(&str, &str)]) {
    let office = Office::new(3);
    let is_notarys = |line: &&str| {
        ["canton", "domain", "auth", "language", "practice"].iter().any(|key| line.starts_with(&format!("{key} =")))
    };
    let settings = ["root.pem", "tls.pem"]
        .iter()
        .fold(String::from_utf8(office.read("home/config.toml")).unwrap(), |text, name| {
            text.replace(name, office.path("home").join(name).to_str().unwrap())
        });
    office.write("machine.toml", settings.lines().filter(|line| !is_notarys(line)).collect::<Vec<_>>().join("\n"));
    office.write("deeds/Scan <img src=x onerror=alert(1)>.pdf", pdfs::scan("0 0 595 842"));
    let window = Window::open(&office, language, "--home fresh deeds", environment);

    window.page.press(name);
    window.shows("ui-welcome");
    window.inspect("01-welcome");
    window.press("ui-set-up");
    window.page.click("[data-setting='notary.canton'] option[value=BE]");
    window.inspect("02-function");
    window.press("ui-continue");
    window.shows("ui-card-ready");
    window.inspect("03-signer");
    window.press("ui-continue");
    window.press("auth-claim");
    window.inspect("03-login");
    window.press("ui-continue");
    window.inspect("04-timestamp");
    window.press("ui-continue");
    window.shows("check-clock");
    window.inspect("05-test");
    window.press("ui-finish");

    window.wait_until("#go:enabled");
    window.page.click("//*[contains(@class, 'tools')]/button[3]");
    window.wait_until(".sheet img");
    window.wait_until(".confirmation");
    window.inspect("06-deeds");
    window.page.click("//*[@role='option'][contains(., 'Scan <img')]");
    window.shows("ui-choose-verbal");
    assert_eq!(window.count("img[src=x]"), 0);
    window.inspect("07-unfit");
    window.page.click("#go:enabled");
    window.page.wait_for_text("CHF 6");
    window.inspect("08-confirm");
    window.press("ui-do-seal");
    window.wait_until("#pin");
    window.inspect("09-pin");
    window.enter_pin("654321");
    window.shows("pin-wrong");
    window.inspect("10-wrong-pin");
    assert!(office.sandbox.ledger().is_empty());
    start_sealing(&window);
    window.enter_pin(PIN);
    window.shows("ui-save-receipt");
    window.page.click("[role=option]");
    window.shows("ui-stored-as");
    window.wait_until(".sheet img");
    window.inspect("11-sealed");
    assert_eq!((sealed_in(&office, "deeds").len(), office.sandbox.ledger().len()), (3, 3));
    judges::accept_deeds(&office, &sealed_in(&office, "deeds"));

    window.page.click("[data-view=verify]");
    window.inspect("12-verify-empty");
    let mut altered = office.read(&sealed_in(&office, "deeds")[0]);
    altered[12] ^= 1;
    office.write("to-verify/altered.pdf", altered);
    office.write("to-verify/a-deed.pdf", office.read(&sealed_in(&office, "deeds")[0]));
    window.launch_again(&office, "to-verify").expect(0);
    window.shows("report-confirmation");
    window.inspect("13-verify");
    window.press("ui-show-document");
    window.wait_until("dialog img");
    window.inspect("14-document");
    window.page.keys("\u{e00c}");
    window.page.click("//*[@role='option'][contains(., 'altered')]");
    window.wait_until(".verdict [data-icon=bad]");
    window.inspect("15-altered");

    window.page.click("[data-view=register]");
    window.shows("ui-save-copy");
    assert_eq!(window.count("tbody tr"), 3);
    window.inspect("16-register");
    window.press("ui-year");
    window.page.wait_for_text("CHF 6");
    window.inspect("17-year");
    window.page.keys("\u{e00c}");
    window.press("ui-upkeep");
    window.press("ui-check-register");
    window.wait_until("dialog [data-icon=good]");
    window.inspect("18-upkeep");
    window.page.keys("\u{e00c}");
    window.page.fill("#search", "nobody");
    window.shows("ui-nothing-found");
    window.page.click("[data-view=ra]");
    window.inspect("19-ra");
    window.page.click("[data-view=settings]");
    window.inspect("20-settings");
    window.page.click("[data-view=diagnostics]");
    window.shows("check-clock");
    window.inspect("21-diagnostics");
}

#[test]
fn from_first_start_to_sealed_deeds_in_german() {
    first_start(Language::De, "Deutsch", &[]);
}

#[test]
fn from_first_start_to_sealed_deeds_in_french_and_dark() {
    first_start(Language::Fr, "Français", &DARK);
}

#[test]
fn presigned_deeds_are_sealed_through_the_browser() {
    let office = remote_office(2);
    office.set("language", "fr");
    let window = Window::open(&office, Language::Fr, "signed", &[]);
    window.wait_until("[role=option]");
    window.page.click("[role=option]");
    window.page.chord(&['\u{e009}', 'a']);
    window.press("ui-advanced");
    window.inspect("22-options");
    if window.count("[name=presigned]:checked") == 0 {
        window.press("shape-presigned");
    }
    start_sealing(&window);
    window.wait_until("#login-url");
    window.press("ui-logged-in");
    window.shows("login-not-seen");
    window.inspect("23-browser");
    let url = window.page.script("return document.getElementById('login-url').textContent");
    log_in(&url.as_str().unwrap().parse().unwrap(), "notary");
    window.shows("ui-finish");
    assert_eq!(office.sandbox.ledger().len(), 2);
    judges::accept_deeds(&office, &sealed_in(&office, "signed"));
}

#[test]
fn practice_needs_no_card_and_no_mouse_and_leaves_the_real_home_alone() {
    let office = Office::new(0);
    let window = Window::open(&office, Language::En, "--home fresh", &[("LANG", "en_GB.UTF-8")]);
    let by_keyboard = |key: &str| {
        let label = window.language.word(key);
        let focused = "const at = document.activeElement; return at.tagName === 'BUTTON' ? at.innerText : ''";
        wait_for(&label, || {
            let is_there = window.page.script(focused).as_str().unwrap().contains(&label);
            window.page.keys(if is_there { "\u{e007}" } else { "\u{e004}" });
            is_there.then_some(())
        });
    };
    by_keyboard("ui-practise-first");
    window.shows("practice-banner");
    window.wait_until("#go:enabled");
    window.wait_until(".details img");
    window.inspect("practice");
    by_keyboard("view-seal");
    window.page.script("document.getElementById('go').focus()");
    window.page.keys("\u{e007}");
    by_keyboard("ui-do-seal");
    window.wait_until("#pin:focus");
    window.page.keys(&format!("{PIN}\u{e007}"));
    window.shows("ui-save-receipt");
    window.shows("practice-banner");
    assert_eq!(sealed_in(&office, "fresh/practice/deeds").len(), 6);
    assert!(!office.path("fresh/petschaft.db").exists() && office.path("fresh/practice/home/petschaft.db").exists());

    window.page.click("[data-view=ra]");
    let pdf = office
        .files("fresh/practice/deeds")
        .into_iter()
        .find(|file| !file.to_string_lossy().contains("sealed"))
        .unwrap();
    let person = "given-name=Zoë surname=Muster msisdn=0790000200 country=ch serial-number=X1 date-of-birth=31.02.1970";
    for (name, value) in
        person.split(' ').filter_map(|pair| pair.split_once('=')).chain([("pdf", pdf.to_str().unwrap())])
    {
        window.page.fill(&format!("[name={name}]"), value);
    }
    window.page.click("[name=identity-type] [value=PAS]");
    window.page.click("[name=language] [value=de]");
    // How a date is typed depends on the system's region.
    window.page.script(
        "const field = document.querySelector('[type=date]'); field.value = '2036-02-28'; \
         field.dispatchEvent(new Event('input', { bubbles: true }))",
    );
    window.page.click("fieldset .primary");
    window.page.wait_for_text("dateOfBirth");
    window.page.fill("[name=date-of-birth]", "28.02.1970");
    window.page.click("fieldset .primary");
    window.press("ui-send");
    window.enter_pin(PIN);
    window.wait_until("[role=status] [data-icon=good]");
    window.press("ui-ra-verify");
    window.shows("ra-registered");
    window.press("ui-end-practice");
    window.shows("ui-welcome");
}

#[test]
fn the_card_is_watched_and_two_pins_and_its_removal_are_handled() {
    let office = Office::new(3);
    office.add_card("soon", &[&office.notary("Sample <b>Notary</b>", -10, 20)], false);
    office.set("language", "de");
    let quirks = office.quirks();
    quirks.set("removed", "").set("always-authenticate", "87654321");
    let window = Window::open(&office, Language::De, "deeds", &[]);
    window.shows("ui-no-card");
    quirks.clear("removed");
    window.page.wait_for_text("Sample <b>Notary</b>");
    window.wait_until("nav .warning");

    quirks.set("remove-after", "1");
    start_sealing(&window);
    window.enter_pin(PIN);
    window.shows("pin-signature");
    window.inspect("25-signature-pin");
    window.enter_pin("87654321");
    wait_for("the removal", || (quirks.has("removed") && window.count("dialog[open]") == 1).then_some(()));
    window.inspect("26-card-removed");
    quirks.clear("removed");
    wait_for("the seals", || {
        if window.count("#pin") == 1 {
            let is_second = window.page.text().contains(&window.language.word("pin-signature"));
            window.enter_pin(if is_second { "87654321" } else { PIN });
        }
        (office.sandbox.ledger().len() == 3).then_some(())
    });
    assert_eq!(quirks.count("wrong-card-pin") + quirks.count("wrong-signature-pin"), 0);
}

#[test]
fn closing_in_mid_batch_asks_first_and_the_next_start_goes_on() {
    let office = Office::new(8);
    office
        .sandbox
        .behaviour()
        .inject(|endpoint, _| (endpoint == Endpoint::Rt2).then_some(Fault::Slow(Duration::from_secs(6))));
    office.set("network.requests_per_host", "1");
    let window = Window::open(&office, Language::En, "deeds", &[]);
    start_sealing(&window);
    window.enter_pin(PIN);
    wait_for("a paid call", || office.sandbox.ledger().pop());
    window.ask_to_close();
    window.shows("ui-quit-title");
    window.inspect("27-closing");
    window.press("ui-quit");
    wait_for("the window's end", || window.number().is_none().then_some(()));
    let paid = office.sandbox.ledger().len();
    assert!(paid < 8 && sealed_in(&office, "deeds").len() == paid);

    office.sandbox.behaviour().heal();
    let window = Window::open(&office, Language::En, "", &[]);
    window.shows("ui-resumed");
    start_sealing(&window);
    window.enter_pin(PIN);
    window.shows("ui-finish");
    assert_eq!((sealed_in(&office, "deeds").len(), office.sandbox.ledger().len()), (8, 8));
}

#[test]
fn a_thousand_rows_are_checked_and_few_are_drawn_and_a_changed_file_is_not_signed() {
    let office = Office::new(1);
    let deed = office.read(&office.files("deeds")[0]);
    (0..1000).for_each(|number| drop(office.write(format!("many/{number:04}.pdf"), &deed)));
    let window = Window::open(&office, Language::En, "many", &[]);
    // Beside other tests this takes long, so each hundred has a deadline of its own.
    let ready = || window.text_of("#go").replace(|letter: char| !letter.is_ascii_digit(), "").parse().unwrap_or(0);
    for count in (100..=1000).step_by(100) {
        window.page.wait_for("a further hundred", || (ready() >= count).then_some(()));
    }
    window.page.wait_for_text("000 ready");
    assert!(window.count("[role=option]") < 50);
    window.page.click("[role=option]");
    window.page.keys("\u{e010}");
    window.page.wait_for_text("0999.pdf");

    window.press("ui-clear");
    window.launch_again(&office, "deeds").expect(0);
    window.wait_until("#go:enabled");
    window.wait_until(".details img");
    office.write(&office.files("deeds")[0], pdfs::updated(&deed, |_, writer| _ = writer.add(1usize)));
    window.page.click("#go");
    window.page.wait_for_text("has changed on disk since it was shown");
    office.write(&office.files("deeds")[0], deed);
    window.press("ui-do-seal");
    window.enter_pin(PIN);
    window.shows("input-changed");
    assert_eq!(office.sandbox.calls(Endpoint::Timestamp), 0);
}

#[test]
fn an_orders_file_is_prepared_and_then_sealed_into_the_signers_own_book() {
    let office = Office::new(2);
    let [one, other] = [0, 1].map(|index| office.files("deeds")[index].clone());
    office.batch(&format!("seal {} --out first --title Earlier", one.display())).expect(0);
    office.add_card("second", &[&office.notary("Sample Colleague", -1, 99)], false);
    office.write("list/a.pdf", office.read(one));
    office.write("list/b.pdf", office.read(other));
    let list = "file;verbal;language;place;title;number;copies\n\
                a.pdf;paper-copy;en;Biel;Vente;;2\n\
                b.pdf;deed-copy;en;;Tausch;1;\n";
    office.write("list/orders.csv", list);
    office.set("language", "it");
    let window = Window::open(&office, Language::It, "list/orders.csv", &[]);
    window.wait_until("#go:enabled");
    window.wait_until(".details img");
    assert_eq!(window.count("[role=option]"), 3);
    window.inspect("28-orders");

    window.page.click("#task [value=prepare]");
    window.press("ui-options");
    window.inspect("29-prepare");
    window.page.keys("\u{e00c}");
    window.page.click("#go:enabled");
    window.shows("ui-finish");
    let numbers = |ending: &str| {
        [format!("b-{ending}"), format!("a-{ending}"), format!("a-copy-2-{ending}")]
            .map(|name| office.number_on(format!("list/{name}.pdf")))
    };
    assert_eq!((numbers("practice-prepared"), office.fees()), ([1, 2, 3], 1));

    window.press("ui-finish");
    window.launch_again(&office, "list/orders.csv").expect(0);
    window.wait_until("#go:enabled");
    window.page.click("#task [value=seal]");
    window.page.click("#go:enabled");
    window.page.wait_for_text("CHF 6");
    window.inspect("30-numbers");
    window.press("ui-do-seal");
    window.enter_pin(PIN);
    window.shows("ui-save-receipt");
    assert_eq!((numbers("practice-sealed"), office.fees()), ([1, 2, 3], 4));
    assert!(judges::text_of(&office.path("list/a-practice-sealed.pdf")).contains("Biel"));

    window.page.click("[data-view=register]");
    window.page.wait_for_text("Tausch");
    assert_eq!(window.count("tbody tr"), 3);
    window.inspect("31-books");
    window.page.click(&format!("#book option[value='{}']", petschaft_sandbox::NOTARY));
    window.page.wait_for_text("Earlier");
    assert_eq!(window.count("tbody tr"), 1);
}

#[test]
fn a_remark_on_a_valid_deed_and_a_new_signer_of_the_list_are_shown() {
    let office = Office::new(1);
    let party = office.notary("Sample Party", -1, 9);
    let signed = office.sign_elsewhere(&party, &office.files("deeds")[0], "signed.pdf", serde_json::json!({}));
    office.write("broken.pdf", pdfs::replaced(&office.read(signed), "PPKLite", "PPKLote"));
    office.batch("seal broken.pdf --out out").expect(0);
    office.set("trust.trusted_list_signers", &"00".repeat(32));
    office.set("language", "de");
    let window = Window::open(&office, Language::De, "", &[]);
    window.page.click("[data-view=verify]");
    window.launch_again(&office, "out").expect(0);
    window.wait_until(".verdict [data-icon=warn]");
    window.page.wait_for_text("Die frühere Signatur von «Sample Party» ist nicht gültig");
    window.inspect("32-remarks");
    window.press("ui-trust-show");
    window.shows("trust-changed");
    window.inspect("33-list-signer");
    window.press("ui-trust-confirm");
    wait_for("the signer", || (office.settings().trust.trusted_list_signers.len() == 2).then_some(()));
}

#[test]
fn the_diagnostics_offer_to_save_the_root_that_answers() {
    let office = Office::new(0);
    office.set("language", "it");
    office.sandbox.behaviour().root = "/proof";
    office.sandbox.behaviour().elsewhere = Some(crate::first_day::to_start_page);
    let window = Window::open(&office, Language::It, "", &[]);
    window.page.click("[data-view=diagnostics]");
    window.wait_until("#offer:enabled");
    window.inspect("other-root");
    window.page.click("#offer:enabled");
    window.shows("doctor-list");
    assert_eq!(office.settings().upreg.url.path(), "/proof");
}
