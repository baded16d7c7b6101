//! Each deed its own way: orders files, copies, and `prepare`.

use petschaft_sandbox::{Endpoint, sample_deed};
use petschaft_tests::{Office, judges, name_of, pdfs};
use serde_json::json;

use crate::right_deed::COLLEAGUE;

fn office_with(names: &[&str]) -> Office {
    let office = Office::new(0);
    for (index, name) in names.iter().enumerate() {
        office.write(format!("list/{name}"), sample_deed(index + 1).unwrap().1);
    }
    office
}

#[test]
fn each_row_of_an_orders_file_is_sealed_its_own_way() {
    let office = office_with(&["a.pdf", "sub/b.pdf", "c.pdf"]);
    office.write(
        "list/orders.csv",
        "file;verbal;language;place;title;parties;number;copies\r\n\
         a.pdf;paper-copy;;Genève;Vente;Muster AG | Exemple SA;;2\r\n\
         sub\\b.pdf;deed-copy;;;;;7;\r\n\
         c.pdf;;;;Ohne;;;\r\n",
    );
    let options = "--orders list/orders.csv --verbal register-extract --place Thun";
    assert_eq!(office.run(&format!("check {options}")).expect(0).column("pages"), ["3", "3", "3", "2"]);
    let run = office.batch(&format!("seal {options} --out out --title Standard")).expect(0);
    assert_eq!(run.column("output"), ["out/a.pdf", "out/a-copy-2.pdf", "out/b.pdf", "out/c.pdf"]);
    let text = |name: &str| judges::text_of(&office.path(format!("out/{name}.pdf")));
    assert!(text("a").contains("paper document") && text("a").contains("Genève") && text("b").contains("Thun"));
    assert!(!text("c").contains("No. "));
    assert_eq!(["a", "a-copy-2", "b"].map(|name| office.number_on(format!("out/{name}.pdf"))), [8, 9, 7]);
    let entries = office.run("register find").expect(0);
    assert_eq!(entries.column("title"), ["Ohne", "Vente", "Vente", "Standard"]);
    assert_eq!(entries.lines()[1]["parties"], json!(["Muster AG", "Exemple SA"]));
    judges::accept_deeds(&office, &office.files("out")[..2]);

    // The same orders as JSON, and one copy more.
    let orders = json!([
        { "file": "a.pdf", "verbal": "paper-copy", "place": "Genève", "copies": 3 },
        { "file": "c.pdf", "verbal": null, "copies": 2 },
    ]);
    office.write("list/orders.json", orders.to_string());
    let run = office.batch("seal --orders list/orders.json --out out").expect(0);
    assert_eq!(run.column("status"), ["skipped", "skipped", "sealed", "skipped", "sealed"]);
    assert_eq!((office.fees(), office.read("out/c-copy-2.pdf")), (5, office.read("out/c.pdf")));
}

#[test]
fn a_wrong_row_stops_the_whole_list_before_anything_is_signed() {
    let office = office_with(&["a.pdf", "b.pdf"]);
    office.write("list/orders.csv", "file,verbal\na.pdf,deed-copy\nb.pdf,dead-copy\n");
    let run = office.batch("seal --orders list/orders.csv").expect(2);
    assert!(run.column("code") == ["order-value"] && run.stderr.contains("row 3"), "{}", run.stderr);
    office.batch("seal list --orders list/orders.csv").expect(2);
    office.batch("seal --orders list/none.csv").expect(2);
    office.write("list/orders.csv", "file,verbal,number\na.pdf,deed-copy,5\nb.pdf,deed-copy,5\nnone.pdf,,\n");
    let run = office.batch("sign --orders list/orders.csv --out out").expect(1);
    assert_eq!(run.column("code"), ["null", "number-taken", "file-missing"]);
}

#[test]
fn what_a_list_may_not_mean_is_said_with_its_line() {
    let office = office_with(&["a.pdf", "b.pdf"]);
    office.write("list/orders.csv", "file;place;number\na.pdf;Biel;5\nb.pdf;;5\n");
    let said = office.run("check --orders list/orders.csv").expect(0).stderr;
    assert!(said.contains("no Verbal page is ordered") && said.contains("number 5 more than once"), "{said}");
    office.write("list/orders.csv", "file;title\n\n\na.pdf;\"Kauf\nb.pdf;\"Tausch\n");
    assert!(office.run("--language de check --orders list/orders.csv").expect(2).stderr.contains("In Zeile 4 wird"));
}

#[test]
fn a_row_stays_with_its_numbers_copy_when_finished_rows_are_deleted() {
    let office = office_with(&["a.pdf"]);
    let seal = |numbers: [u32; 2], out: &str| {
        office.write("list/orders.csv", format!("file;number\na.pdf;{}\na.pdf;{}\n", numbers[0], numbers[1]));
        office.batch(&format!("seal --orders list/orders.csv --verbal deed-copy --out {out}")).expect(0);
        assert_eq!(["a", "a-copy-2"].map(|name| office.number_on(format!("{out}/{name}.pdf"))), numbers);
    };
    seal([10, 11], "first");
    seal([11, 12], "second");
    seal([12, 10], "third");
    assert_eq!((office.fees(), office.entries("")), (3, "12 11 10".into()));
}

#[test]
fn a_prepared_page_gets_no_second_one_and_no_other_signer() {
    let office = office_with(&["a.pdf"]);
    office.run("prepare list --verbal deed-copy").expect(0);
    office.rename("list", "moved");
    let prepared = "moved/a-practice-prepared.pdf";
    office.batch(&format!("seal {prepared} --verbal deed-copy")).expect(1).expect_all(1, "refused", "verbal-prepared");
    office.add_home("other");
    for home in ["home", "other"] {
        let run = office.run(&format!("--home {home} seal moved --out out --verbal deed-copy")).expect(3);
        assert_eq!(run.column("code"), ["own-output", "declined"]);
    }
    office.add_card("second", &[&office.notary(COLLEAGUE, -1, 99)], false);
    office.batch(&format!("seal {prepared}")).expect(1).expect_all(1, "refused", "verbal-of-other");
    office.batch("sign moved/a.pdf --verbal deed-copy --out hers").expect(0);
    office.set("card.token", "Practice card");
    assert!(office.run("seal hers").expect(3).stderr.contains(&format!("prepared for {COLLEAGUE}")));
    assert_eq!(office.fees(), 0);
}

#[test]
fn a_draft_that_was_corrected_after_prepare_can_be_given_its_number() {
    let office = office_with(&["a.pdf", "b.pdf"]);
    office.run("prepare list/a.pdf --out look --verbal deed-copy").expect(0);
    office.write("list/a.pdf", sample_deed(3).unwrap().1);
    let seal = |name: &str| office.batch(&format!("seal list/{name} --out out --verbal deed-copy --first-number 1"));
    seal("b.pdf").expect(1).expect_all(1, "failed", "number-taken");
    seal("a.pdf").expect(0);
    let old_draft = office.batch("seal look --out old").expect(1).expect_all(1, "failed", "number-taken");
    assert!(old_draft.stdout.contains("start again from the original") && office.number_on("out/a.pdf") == 1);
}

#[test]
fn prepare_writes_what_would_be_signed_with_no_card_and_no_service() {
    let office = Office::new(0);
    office.write("deeds/scan.pdf", pdfs::scan("0 0 595 842"));
    office.set("card.module", "none");
    office.set("practice", "false");
    office.run("prepare deeds").expect(1).expect_all(1, "refused", "not-pdfa");
    assert!(office.run("prepare deeds --convert --verbal paper-copy").expect(2).stdout.contains("notary.name"));
    office.set("notary.name", "Sample Remote Notary");
    office.run("prepare deeds --convert --verbal paper-copy").expect(0).expect_all(1, "prepared", "null");
    let prepared = office.path("deeds/scan-prepared.pdf");
    assert_eq!(
        (judges::verapdf(std::slice::from_ref(&prepared)), judges::pdfsig(&prepared).0),
        (vec!["2b ok".into()], 0)
    );
    assert!(judges::text_of(&prepared).contains("Sample Remote Notary") && office.number_on(&prepared) == 1);
    let again = office.run("prepare deeds --convert --verbal paper-copy").expect(0);
    assert_eq!(again.column("code"), ["own-output", "done-before"]);
    assert_eq!([Endpoint::Ping, Endpoint::Timestamp].map(|endpoint| office.sandbox.calls(endpoint)), [0, 0]);
}

#[test]
fn equal_scans_are_copies_with_a_page_and_their_moved_outputs_come_back() {
    let office = Office::new(0);
    for name in ["a", "b"] {
        office.write(format!("deeds/{name}.pdf"), pdfs::scan("0 0 595 842"));
    }
    let deed = sample_deed(2).unwrap().1;
    office.write("deeds/broken.pdf", pdfs::replaced(&deed, "startxref\n", "startxref\n1"));
    let seal =
        || office.batch("seal deeds --out out --convert --verbal paper-copy").expect(0).expect_all(3, "sealed", "null");
    seal();
    assert_eq!(
        (["a", "b"].map(|name| office.number_on(format!("out/{name}.pdf"))), office.files("home/work").len()),
        ([1, 2], 0)
    );
    office.rename("out", "filed");
    seal();
    for file in office.files("filed") {
        assert_eq!(office.read(format!("out/{}", name_of(&file))), office.read(file));
    }
    assert_eq!(office.fees(), 3);
}
