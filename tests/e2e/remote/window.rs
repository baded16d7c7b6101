//! The real window with each service, from the first start or the settings to twenty sealed deeds.

use petschaft_common::Language;
use petschaft_sandbox::{NOTARY, SECRET, Thumb};
use petschaft_tests::window::Window;
use petschaft_tests::{Office, judges, wait_for};

use super::{SECRETS, office, phone, press};
use crate::browser::log_in;
use crate::window::{sealed_in, start_sealing};

fn assert_sealed(window: &Window, office: &Office) {
    window.shows("ui-save-receipt");
    let deeds = sealed_in(office, "deeds");
    assert_eq!((deeds.len(), office.fees(), office.sandbox.prompts().len()), (20, 20, 1));
    judges::accept_deeds(office, &deeds);
}

#[test]
fn a_first_start_with_swisscom_leads_to_twenty_deeds_with_one_approval() {
    let office = Office::new(20);
    for (key, value) in [("notary.canton", ""), ("swisscom.msisdn", ""), ("card.module", "none"), ("language", "de")] {
        office.set(key, value);
    }
    let window = Window::open(&office, Language::De, "deeds", &SECRETS);
    window.press("ui-set-up");
    window.page.click("[data-setting='notary.canton'] option[value=BE]");
    window.press("ui-continue");
    window.page.click("[name=signer][value=swisscom]");
    for (key, value) in [("notary.name", NOTARY), ("swisscom.msisdn", "079 000 02 00")] {
        window.page.fill(&format!("[data-setting='{key}'] input"), value);
        window.page.keys("\u{e004}");
    }
    window.page.wait_for_text("Swisscom 079 000 02 00");
    window.inspect("30-swisscom");
    window.press("ui-continue");
    window.shows("doctor-swisscom");
    window.shows("check-clock");
    window.inspect("31-swisscom-test");
    window.press("ui-finish");

    start_sealing(&window);
    window.shows("ui-approve-on-phone");
    window.inspect("32-phone");
    assert!(press(&phone(&office), "yes").starts_with("Petschaft: 20 Urkunden signieren"));
    window.wait_until("#login-url");
    let url = window.page.script("return document.querySelector('#login-url').textContent");
    log_in(&url.as_str().unwrap().parse().unwrap(), "notary");
    assert_sealed(&window, &office);
}

#[test]
fn a_csc_service_is_chosen_in_the_settings_and_seals_twenty_deeds_with_one_approval() {
    let office = office("card", 20);
    office.sandbox.behaviour().thumb = Thumb::Waits;
    office.set("language", "fr");
    let window = Window::open(&office, Language::Fr, "deeds", &SECRETS);
    window.page.click("[data-view=settings]");
    window.page.click("[name=signer][value=csc]");
    window.wait_until("[data-setting='csc.url']");
    window.inspect("33-csc-settings");
    window.page.click("[data-view=seal]");
    window.page.click("#go:enabled");
    window.page.wait_for_text("une approbation");
    window.inspect("34-csc-confirm");
    window.press("ui-do-seal");
    window.shows("ui-approve-on-phone");
    press(&phone(&office), "yes");
    assert_sealed(&window, &office);
    window.page.wait_for_text(NOTARY);
}

#[test]
fn practice_shows_the_password_the_code_and_the_phone() {
    let office = Office::new(0);
    let (opened, script) = (office.path("opened"), office.write("browser.sh", "echo \"$1\" >> opened"));
    let window = Window::open(&office, Language::En, "--practice", &[("BROWSER", &format!("sh {}", script.display()))]);
    window.shows("practice-banner");
    window.page.click("[data-view=settings]");
    window.page.click("[name=signer][value=swisscom]");
    window.page.click("[data-setting='swisscom.msisdn'] input");
    window.page.keys("\u{e010}\u{e003}1\u{e004}");
    window.page.wait_for_text("Swisscom +41 79 000 02 01");
    window.page.click("[data-view=seal]");
    start_sealing(&window);
    window.shows("ui-practice-password");
    window.enter_pin(SECRET);
    window.press("ui-open-phone");
    window.inspect("35-code");
    let url = wait_for("the phone", || std::fs::read_to_string(&opened).ok()?.trim().parse().ok());
    let page = petschaft_tests::webdriver::network(|_| {}).client().unwrap().send(&petschaft_net::Request::get(url));
    window.enter_pin(&String::from_utf8(page.unwrap().body).unwrap().split_once("id=\"code\">").unwrap().1[..6]);
    window.wait_until("#login-url");
}
