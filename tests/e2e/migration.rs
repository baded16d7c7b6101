//! A home and an export that the first release wrote. fixtures/README.md says what is in them.

use petschaft_sandbox::Endpoint;
use petschaft_tests::{Office, Run, judges, repository};
use serde_json::json;

fn seal(office: &Office, home: &str, name: &str, options: &str) -> Run {
    office.batch(&format!("--home {home} seal deeds/{name}.pdf --out {home}-out {options}"))
}

/// One test, as the sandbox must have the ports that the fixture's certificates name.
#[test]
fn what_the_first_release_stored_opens_whole_and_is_not_paid_for_again() {
    let office = Office::from_fixture("release-2");
    office.add_home("imported");
    office.write("imported/templates/paper-copy.en.txt", office.read("home/templates/paper-copy.en.txt"));
    office.run("--home imported register import export").expect(0);
    for home in ["home", "imported"] {
        keeps_entries_and_fees(&office, home);
    }
    // Only the name is known of a converted deed's input, and of one whose answer stayed in the old home.
    seal(&office, "imported", "converted", "--convert").expect(1).expect_all(1, "failed", "namesake-sealed");
    seal(&office, "imported", "answered", "--verbal paper-copy").expect(1).expect_all(
        1,
        "uncertain",
        "uncertain-before",
    );
    seal(&office, "home", "converted", "--convert").expect(0);
    seal(&office, "home", "answered", "--verbal paper-copy").expect(0);
    assert_eq!((office.number_on("home-out/answered.pdf"), office.fees()), (6, 0));
    assert!(office.path("home/petschaft.db").metadata().unwrap().len() < 1 << 20);
    finishes_the_unfinished(&office);

    seal(&office, "imported", "uncertain", "--retry-uncertain").expect(0);
    seal(&office, "imported", "converted", "--convert --again").expect(0);
    office.run("--home imported register check").expect(0);
}

fn keeps_entries_and_fees(office: &Office, home: &str) {
    let register = |arguments: &str| office.run(&format!("--home {home} register {arguments}")).expect(0);
    assert_eq!(register("find").column("name"), ["3/2026", "2/2026", "1/2026.2", "1/2026"]);
    assert_eq!(register("show 1/2026").column("title"), ["Tausch"]);
    assert_eq!(register("report 2026").column("uncertain_fee_chf"), ["6"]);
    register("check");
    for (name, options, entry) in [("done", "", "1/2026"), ("done-verbal", "--verbal paper-copy", "2/2026")] {
        assert_eq!(seal(office, home, name, options).expect(0).column("number"), [entry]);
        let copy = register(&format!("show {entry}")).column("path").remove(0);
        assert_eq!(office.read(format!("{home}-out/{name}.pdf")), office.read(copy));
        seal(office, home, name, options).expect(0).expect_all(1, "skipped", "done-before");
    }
    let otherwise = format!("--home {home} seal deeds/done-verbal.pdf --out other --verbal paper-copy --place Biel");
    office.batch(&otherwise).expect(1).expect_all(1, "failed", "sealed-otherwise");
    for (name, options) in [("uncertain", ""), ("uncertain", "--visible"), ("uncertain-verbal", "--verbal paper-copy")]
    {
        seal(office, home, name, options).expect(1).expect_all(1, "uncertain", "uncertain-before");
    }
    assert_eq!(office.fees(), 0);
}

fn finishes_the_unfinished(office: &Office) {
    seal(office, "home", "signed", "--verbal paper-copy").expect(0);
    seal(office, "home", "uncertain-verbal", "--verbal paper-copy --retry-uncertain").expect(0);
    office.batch("seal signed --out home-out").expect(0);
    assert_eq!(office.sandbox.calls(Endpoint::Timestamp), 0, "their signatures are kept");
    let numbers =
        ["signed", "uncertain-verbal", "drafted"].map(|name| office.number_on(format!("home-out/{name}.pdf")));
    assert_eq!((numbers, office.entries("signed.pdf"), office.entries("drafted")), ([4, 5, 7], "4".into(), "7".into()));
    seal(office, "home", "carded", "").expect(0);
    // Its page had the number of another deed, so it is made anew.
    let number = seal(office, "home", "number-twice", "--verbal paper-copy").expect(0).column("number").remove(0);
    assert!(number != "2/2026" && judges::text_of(&office.path("home-out/number-twice.pdf")).contains(&number));
    assert_eq!(office.run("register report 2026").lines()[0]["gaps"], json!([]));
    assert_eq!((office.run("verify home-out").expect(0).column("deed").len(), office.fees()), (9, 5));
    office.run("register check").expect(0);
}

#[test]
fn a_number_on_a_page_that_was_entered_under_another_is_not_given_out_again() {
    let office = Office::new(0);
    let old = std::fs::read(repository().join("fixtures/release-2/home/petschaft.db")).unwrap();
    // As if entry 1 had been sealed from the signed file whose page bears the number 7.
    let statement = "UPDATE deeds SET content_hash = (SELECT output_hash FROM deeds WHERE purpose LIKE 'sign%')
                     WHERE id = (SELECT min(id) FROM deeds WHERE step = 'done')";
    rusqlite::Connection::open(office.write("home/petschaft.db", old)).unwrap().execute(statement, []).unwrap();
    let report = office.run("register report 2026").expect(0).lines().remove(0);
    let seventh = report["unentered"].as_array().unwrap().iter().find(|one| one["number"] == 7);
    assert_eq!(seventh.unwrap()["state"], "void");
}
