//! Every file that is reported is the one that was ordered.

use std::fs;
use std::sync::Arc;

use petschaft_net::Request;
use petschaft_net::server::{Credentials, Listener, Server, Transport, header, respond};
use petschaft_pki::SoftwareKey;
use petschaft_pki::issue::Template;
use petschaft_sandbox::{NOTARY, sample_deed};
use petschaft_tests::{Office, judges, name_of};

pub const COLLEAGUE: &str = "Sample Colleague (Practice)";

/// The same sandbox under another host's name, as the profile `test`.
pub fn test_system(office: &Office) -> Server {
    const HOST: &str = "test.sandbox.test";
    let (root, key) = (&office.sandbox.authority().tls_root, SoftwareKey::generate_ec());
    let validity = (root.certificate.not_before(), root.certificate.not_after());
    let template = Template::new(HOST, "Petschaft Sandbox", key.public_info(), validity).server(&[HOST]);
    let chain = vec![template.sign(Some(&root.certificate), &root.key).der().to_vec()];
    let (client, upreg) = (Arc::new(crate::upreg::client(office)), office.settings().upreg.url);
    let listener = Listener::bind(0).unwrap();
    office.run(&format!("--profile test config set upreg.url https://{HOST}:{}", listener.port())).expect(0);
    let relay = move |request: petschaft_net::server::Request| {
        let url = upreg.join(request.uri().path()).unwrap();
        let onward = match request.method().as_str() {
            "POST" => Request::post(url, header(&request, "content-type"), request.body().clone()),
            _ => Request::get(url),
        };
        let answer = client.send(&onward.header("accept", "application/json")).unwrap();
        Some(respond(answer.status, "application/json", answer.body))
    };
    listener.serve(Transport::Tls(Credentials { chain, key: key.pkcs8().to_vec() }), 1 << 20, relay).unwrap()
}

fn signer_of(office: &Office, folder: &str) -> String {
    office.run(&format!("verify {folder}")).expect(0).lines()[0]["signatures"][0]["signer"].as_str().unwrap().into()
}

#[test]
fn a_second_notary_gets_her_own_deed_in_her_own_book() {
    let office = Office::new(1);
    office.batch("seal deeds --out first --verbal deed-copy").expect(0);
    let first_card = office.run("cards").column("token").remove(0);
    office.add_card("second", &[&office.notary(COLLEAGUE, -1, 99)], false);
    office.batch("seal deeds --out first --verbal deed-copy").expect(1).expect_all(1, "failed", "output-exists");
    let run = office.batch("seal deeds --out second --verbal deed-copy").expect(0);
    assert!(run.stderr.contains("The same content was sealed before as 1/") && run.stderr.contains(NOTARY));
    assert_eq!((signer_of(&office, "second").as_str(), office.number_on(&office.files("second")[0])), (COLLEAGUE, 1));
    assert_eq!(office.run("register find").column("signer"), [COLLEAGUE]);
    assert_eq!(office.run("register report").expect(0).column("fee_chf"), ["2"]);

    // With her card not plugged in, the settings still say who she is; with nobody's, nothing is guessed.
    office.set("card.token", "a card that was never here");
    office.batch("seal deeds --out third --verbal deed-copy").expect(3).expect_all(1, "failed", "card-named-absent");
    assert_eq!(office.run("register show 1/2026 --signer nobody").expect(2).column("code"), ["book-ambiguous"]);
    let name = office.run("register find").column("name").remove(0);
    assert_eq!(office.run(&format!("register get {name}")).expect(2).column("code"), ["book-ambiguous"]);
    assert_eq!(office.run("register report").expect(0).column("fee_chf"), ["4"]);

    // A renewed certificate is the same signer.
    office.add_card("renewed", &[&office.notary(NOTARY, -1, 99)], false);
    for token in ["renewed", &first_card] {
        office.set("card.token", token);
        office.batch("seal deeds --out first --verbal deed-copy").expect(0).expect_all(1, "skipped", "done-before");
    }
    assert_eq!(office.fees(), 2);
}

#[test]
fn a_corrected_option_never_brings_the_old_bytes_back() {
    let office = Office::new(1);
    let seal = |more: &str| office.batch(&format!("seal deeds --out out --verbal deed-copy {more}"));
    seal("--place Thun").expect(0);
    seal("--place Biel").expect(1).expect_all(1, "failed", "output-exists");
    fs::remove_dir_all(office.path("out")).unwrap();
    for (options, named) in [
        ("--place Biel", "(place)"),
        ("--place Thun --verbal-language fr", "(language)"),
        ("--place Thun --visible", "(visible"),
    ] {
        let run = seal(options).expect(1).expect_all(1, "failed", "sealed-otherwise");
        assert!(run.column("message")[0].contains(named), "{}", run.stdout);
    }
    office.write("home/templates/deed-copy.en.txt", "Other words, No. {number}, {place}");
    assert!(seal("--place Thun").expect(1).stdout.contains("(wording)"));
    seal("--place Biel --again").expect(0);
    assert!(judges::text_of(&office.files("out")[0]).contains("Biel"));
    let titled = seal("--place Biel --title Other").expect(0).expect_all(1, "skipped", "done-before");
    assert_eq!(
        (titled.codes(0, "warnings"), office.entries(""), office.fees()),
        (vec!["description-kept".into()], "2 1".into(), 2)
    );
}

#[test]
fn only_this_orders_result_is_done_before_with_or_without_the_journal() {
    let office = Office::new(1);
    let _test_system = test_system(&office);
    office.batch("seal deeds --out page --verbal deed-copy").expect(0);
    office.batch("seal deeds --out plain").expect(0);
    office.batch("sign deeds --out signed").expect(0);
    office.add_home("other");
    for home in ["home", "other"] {
        let seal = |options: &str| office.batch(&format!("--home {home} seal deeds {options}"));
        let is_in_the_way = |options: &str| drop(seal(options).expect(1).expect_all(1, "failed", "output-exists"));
        seal("--out page --verbal deed-copy").expect(0).expect_all(1, "skipped", "done-before");
        seal("--out plain").expect(0).expect_all(1, "skipped", "done-before");
        for options in [
            "--out page --verbal paper-copy",
            "--out page --verbal deed-copy --place Biel",
            "--out page --verbal deed-copy --again",
            "--out page --verbal deed-copy --profile test",
            "--out page",
            "--out plain --verbal deed-copy",
            "--out plain --visible",
            "--out signed",
        ] {
            is_in_the_way(options);
        }
        for (key, value) in [("canton", "ZH"), ("domain", "hreg")] {
            office.run(&format!("--home {home} --profile {key} config set notary.{key} {value}")).expect(0);
            is_in_the_way(&format!("--out plain --profile {key}"));
        }
        office.batch(&format!("--home {home} sign deeds --out plain")).expect(1).expect_all(
            1,
            "failed",
            "output-exists",
        );
    }
    office.batch("seal deeds --out plain --profile test").expect(1).expect_all(1, "failed", "output-exists");
    assert_eq!(office.fees(), 2);
}

#[test]
fn a_test_system_has_books_and_fees_of_its_own() {
    let office = Office::new(2);
    let _test_system = test_system(&office);
    office.batch("seal deeds --out tried --verbal deed-copy --profile test").expect(0);
    let figures = |profile: &str| {
        let report = office.run(&format!("register report {profile}")).expect(0).lines().remove(0);
        ["deeds", "fee_chf"].map(|member| report[member].as_u64().unwrap())
    };
    assert_eq!((figures(""), figures("--profile test"), office.entries("")), ([0, 0], [2, 4], String::new()));
    office.batch("seal deeds --out out --verbal deed-copy").expect(0).expect_all(2, "sealed", "null");
    assert_eq!((office.number_on(&office.files("out")[0]), office.fees(), figures("")), (1, 4, [2, 4]));
}

#[test]
fn practice_marks_what_it_writes_beside_an_original() {
    let office = Office::new(0);
    office.write("deeds/a.pdf", sample_deed(1).unwrap().1);
    for command in ["prepare", "sign", "seal"] {
        office.batch(&format!("{command} deeds")).expect(0);
    }
    office.set("practice", "false");
    office.batch("seal deeds/a.pdf --verbal deed-copy").expect(0);
    let names: Vec<String> = office.files("deeds").iter().map(name_of).collect();
    assert_eq!(
        names,
        ["a-practice-prepared.pdf", "a-practice-sealed.pdf", "a-practice-signed.pdf", "a-sealed.pdf", "a.pdf"]
    );
}

#[test]
fn a_test_systems_deed_does_not_come_back_through_the_copies_or_an_old_export() {
    let (test, real) = (Office::foreign(), Office::new(0));
    test.write("a.pdf", sample_deed(1).unwrap().1);
    real.write("a.pdf", test.read("a.pdf"));
    test.batch("seal a.pdf --out out").expect(0);
    test.run("register export export").expect(0);
    let sums = String::from_utf8(test.read("export/SHA256SUMS")).unwrap();
    let without_journal: Vec<&str> = sums.lines().filter(|line| !line.ends_with("journal.jsonl")).collect();
    test.write("export/SHA256SUMS", without_journal.join("\n") + "\n");
    real.add_home("imported");
    real.run(&format!("--home imported register import {}", test.path("export").display())).expect(0);
    real.batch("--home imported seal a.pdf --out out").expect(1).expect_all(1, "failed", "sealed-otherwise");

    real.rename(test.path("home/register"), "home/register");
    assert!(real.batch("seal a.pdf --out out").expect(0).stderr.contains("could not be entered"));
    assert_eq!((real.fees(), real.entries("")), (1, "1".into()));
    judges::accept_deeds(&real, &real.files("out"));
}
