//! The deed register: entries, search, evidence, the year's end, and its own soundness.

use std::fs;

use petschaft_register::SCHEMA_VERSION;
use petschaft_sandbox::{Endpoint, Fault};
use petschaft_tests::{Office, Run, judges, pdfs, repository};
use serde_json::Value;

fn year() -> i16 {
    jiff::ZonedDateTime::now().year()
}

fn register(office: &Office, arguments: &str) -> Run {
    office.run(&format!("register {}", arguments.replace("YEAR", &year().to_string())))
}

fn sealed_office(deeds: usize) -> Office {
    let office = Office::new(deeds);
    office.seal().expect(0);
    office
}

/// With the triggers gone that forbid it, as whoever tampers would have them.
fn tamper(office: &Office, home: &str, statement: &str) {
    let database = rusqlite::Connection::open(office.path(home).join("petschaft.db")).unwrap();
    database.set_db_config(rusqlite::config::DbConfig::SQLITE_DBCONFIG_ENABLE_TRIGGER, false).unwrap();
    database.execute_batch(&format!("PRAGMA foreign_keys = OFF; {statement}")).unwrap();
    assert!(database.changes() > 0, "{statement}");
}

#[test]
fn sealed_deeds_enter_by_themselves_and_are_found_however_a_name_is_spelt() {
    let office = Office::new(3);
    for (deed, party) in office.files("deeds").iter().zip(["Müller", "Mueller", "Genève"]) {
        office
            .batch(&format!("seal {} --out out --title Kauf --party {party} --party Muster", deed.display()))
            .expect(0);
    }
    let entry = register(&office, "show 2/YEAR").expect(0).lines().remove(0);
    assert_eq!(entry["transaction"], office.sandbox.ledger()[1].transaction.as_str());
    assert_eq!((&entry["canton"], &entry["fee_chf"]), (&"BE".into(), &2.into()));
    assert!(judges::tool("sha256sum", &[&office.files("out")[1]]).starts_with(entry["sha256"].as_str().unwrap()));
    for (search, numbers) in [
        ("Müller", "2 1"),
        ("MUELLER", "2 1"),
        ("muller kauf", "2 1"),
        ("geneve", "3"),
        ("Gen*", "3"),
        ("*ève", "3"),
        ("M?ller", "2 1"),
        ("3/YEAR", "3"),
        ("Muster --from 01.01.YEAR --until YEAR-12-31", "3 2 1"),
        ("Muster --until 31.12.2020", ""),
        ("Meier", ""),
        ("\"Kauf OR( NEAR", ""),
    ] {
        assert_eq!(register(&office, &format!("find {search}")).column("number").join(" "), numbers, "{search}");
    }
    register(&office, "find --from 31.02.2026").expect(2);

    let sealed = office.read(&office.files("out")[1]);
    fs::remove_dir_all(office.path("out")).unwrap();
    register(&office, "get 2/YEAR --out back.pdf").expect(0);
    assert_eq!(office.read("back.pdf"), sealed);
    assert_ne!(register(&office, "get 1/YEAR --out back.pdf").status, Some(0));
    assert_eq!(office.read("back.pdf"), sealed);

    let copy = entry["path"].as_str().unwrap();
    assert!(fs::metadata(copy).unwrap().permissions().readonly());
    fs::remove_file(copy).and_then(|()| fs::write(copy, &sealed[1..])).unwrap();
    for command in ["show 2/YEAR", "get 2/YEAR --out again.pdf", "check"] {
        let run = register(&office, command);
        assert!(run.status != Some(0) && (run.stdout + &run.stderr).contains(&format!("2/{}", year())), "{command}");
    }
    assert!(!office.path("again.pdf").exists());
}

#[test]
fn deeds_from_elsewhere_are_verified_first_and_versions_keep_their_history() {
    let office = sealed_office(2);
    office.add_home("other");
    let other = |arguments: &str| register(&office, &format!("{arguments} --home other"));
    let [first, second] = &office.files("out")[..] else { panic!() };
    office.write("altered.pdf", pdfs::with_other_content(&office.read(first)));
    other("add altered.pdf deeds").expect(1);
    assert!(other("find").lines().is_empty());

    other(&format!("add {} --title Entwurf", first.display())).expect(0);
    other(&format!("add {}", first.display())).expect(0);
    other(&format!("add {} --replaces 1/YEAR --reason Schreibfehler", second.display())).expect(0);
    other("amend 1/YEAR --title Vertrag --reason Titel").expect(0);
    let history = other("history 1/YEAR").expect(0);
    assert_eq!(history.column("reason"), ["null", "Schreibfehler", "Titel"]);
    assert_eq!(history.column("replaces")[2], format!("1/{}.2", year()));
    other("get 1/YEAR.1 --out first.pdf").expect(0);
    assert_eq!(office.read("first.pdf"), office.read(first));
    assert_eq!(other("log").column("action"), ["enter", "enter", "enter", "get"]);
    other("check").expect(0);
}

#[test]
fn kept_evidence_verifies_offline_and_dss_accepts_the_renewed_records() {
    let office = sealed_office(3);
    let before = office.sandbox.calls(Endpoint::Ocsp);
    let offline = office.run("verify out --offline").expect(0);
    assert_eq!(offline.column("verdict"), ["valid"; 3]);
    assert_eq!(office.sandbox.calls(Endpoint::Ocsp), before);

    let accepted = |deed: usize, name: &str| {
        register(&office, &format!("evidence {deed}/YEAR --out {name}.ers")).expect(0);
        register(&office, &format!("get {deed}/YEAR --out {name}.pdf")).expect(0);
        judges::java(
            "evidence",
            Some(&office),
            &[office.path(format!("{name}.ers")), office.path(format!("{name}.pdf"))],
        )
        .remove(0)
    };
    let stamps = office.sandbox.calls(Endpoint::Timestamp);
    register(&office, "renew").expect(0);
    register(&office, "renew").expect(0);
    assert_eq!(office.sandbox.calls(Endpoint::Timestamp), stamps + 1);
    let once = accepted(3, "once");
    assert!(once.starts_with("PASSED"), "{once}");
    register(&office, "renew --force").expect(0);
    let twice = accepted(1, "twice");
    assert!(twice.starts_with("PASSED") && twice != once, "{twice}");
    let wrong = judges::java("evidence", Some(&office), &[office.path("once.ers"), office.files("deeds").remove(0)]);
    assert!(!wrong[0].starts_with("PASSED"), "{wrong:?}");
    register(&office, "check").expect(0);
}

#[test]
fn the_years_report_matches_the_invoice_and_an_export_rebuilds_the_register() {
    let office = Office::new(3);
    office.sandbox.behaviour().inject(|endpoint, call| (endpoint == Endpoint::Rt2 && call == 1).then_some(Fault::Lose));
    office.batch("seal deeds --out out --title =HYPERLINK(\"x\";\"ü\") --party @SUM(A1)").expect(1);
    let report = register(&office, "report --csv year.csv").expect(0).lines().remove(0);
    let figures =
        ["deeds", "lowest", "highest", "fee_chf", "uncertain_fee_chf"].map(|name| report[name].as_u64().unwrap());
    assert_eq!((figures, office.sandbox.ledger().len()), ([2, 1, 2, 4, 2], 3));
    let table = String::from_utf8(office.read("year.csv")).unwrap();
    assert!(table.starts_with('\u{feff}') && table.matches("\r\n").count() == 4, "{table}");
    assert!(table.contains(r#";"'=HYPERLINK(""x"";""ü"")";"'@SUM(A1)";"#) && table.contains("Uncertain"), "{table}");
    assert_ne!(register(&office, "close YEAR").status, Some(0));
    assert_eq!(register(&office, "close 2020").expect(0).lines()[0]["closed"], true);

    register(&office, "renew").expect(0);
    register(&office, "export export").expect(0);
    Run::of(
        std::process::Command::new("sha256sum")
            .args(["--strict", "-c", "SHA256SUMS"])
            .current_dir(office.path("export")),
        "",
    )
    .expect(0);
    office.write("new/config.toml", "language = 'en'");
    register(&office, "import export --home new").expect(0);
    for command in ["find", "report", "report 2020"] {
        let [old, new] = ["home", "new"].map(|home| {
            let mut lines = register(&office, &format!("{command} --home {home}")).expect(0).lines();
            lines.iter_mut().for_each(|line| line["path"] = Value::Null);
            lines
        });
        assert_eq!(old, new);
    }
    register(&office, "check --home new").expect(0);
    assert_ne!(register(&office, "import export --home home").status, Some(0));
    office.write(office.files("export/deeds")[0].with_extension("tmp"), "other");
    fs::rename(office.files("export/deeds")[0].with_extension("tmp"), &office.files("export/deeds")[0]).unwrap();
    assert_ne!(register(&office, "import export --home third").status, Some(0));
    assert!(register(&office, "find --home third").lines().is_empty());
}

#[test]
fn check_names_what_was_tampered_with() {
    let office = sealed_office(3);
    register(&office, "export export").expect(0);
    for (home, statement, code) in [
        ("edited", "UPDATE log SET record = replace(record, '\"BE\"', '\"ZH\"') WHERE sequence = 2", "log-damaged"),
        ("holed", "DELETE FROM log WHERE sequence = 2", "log-damaged"),
        ("cut", "DELETE FROM log WHERE sequence = (SELECT max(sequence) FROM log)", "log-damaged"),
        ("unlisted", "DELETE FROM entries WHERE number = 2", "index-damaged"),
        ("unproven", "DELETE FROM evidence", "evidence-damaged"),
    ] {
        register(&office, &format!("import export --home {home}")).expect(0);
        tamper(&office, home, statement);
        let codes = register(&office, &format!("check --home {home}")).expect(1).codes(0, "problems");
        assert!(codes.contains(&code.to_owned()), "{home}: {codes:?}");
    }
}

#[test]
fn a_failing_register_loses_no_deed_and_catches_up() {
    let office = Office::new(2);
    office.write("blocked", "a file where the copies' folder should be");
    office.set("register.folder", office.path("blocked").to_str().unwrap());
    let run = office.seal().expect(0);
    assert!(run.count("sealed") == 2 && !run.stderr.is_empty());
    let sealed = office.read(&office.files("out")[0]);
    fs::remove_file(office.path("blocked")).unwrap();
    assert_eq!(register(&office, "find").expect(0).lines().len(), 2);
    assert!(office.files("blocked").iter().any(|copy| office.read(copy) == sealed));
    register(&office, "check").expect(0);

    let without = Office::new(1);
    without.set("register.copies", "false");
    without.seal().expect(0);
    assert_eq!(register(&without, "show 1/YEAR").expect(0).column("path"), [without.files("out")[0].to_str().unwrap()]);
}

/// Run with `PETSCHAFT_UPDATE=1` after a change of the schema, to add the new version's fixture.
#[test]
fn the_database_of_every_schema_version_opens_whole() {
    let fixture = |version: usize| repository().join(format!("fixtures/database-{version}"));
    if std::env::var_os("PETSCHAFT_UPDATE").is_some() && !fixture(SCHEMA_VERSION).exists() {
        make_fixture(&fixture(SCHEMA_VERSION));
    }
    let office = Office::new(0);
    for version in 1..=SCHEMA_VERSION {
        let home = office.path(version.to_string());
        judges::tool("cp", &[&"-r", &fixture(version), &home]);
        let opened = |arguments: &str| register(&office, &format!("{arguments} --home {version}")).expect(0);
        assert_eq!(opened("report 2026").lines()[0]["uncertain_fee_chf"], 2, "version {version}");
        // Version 1 holds only the journal.
        assert_eq!(opened("find").lines().len(), usize::from(version > 1), "version {version}");
        opened("check");
    }
    tamper(&office, "1", "PRAGMA user_version = 999; UPDATE dossiers SET input = input");
    let before = office.read("1/petschaft.db");
    register(&office, "find --home 1").expect(3);
    assert_eq!(office.read("1/petschaft.db"), before);
}

/// One sealed deed, and one whose answer was lost.
fn make_fixture(folder: &std::path::Path) {
    let office = Office::new(2);
    office.set("register.copies", "false");
    office.sandbox.behaviour().inject(|endpoint, call| (endpoint == Endpoint::Rt2 && call == 1).then_some(Fault::Lose));
    office.batch("seal deeds --out out --party Muster").expect(1);
    fs::create_dir_all(folder).unwrap();
    let database = rusqlite::Connection::open(office.path("home/petschaft.db")).unwrap();
    database.execute("VACUUM INTO ?1", [folder.join("petschaft.db").to_str()]).unwrap();
}

#[test]
fn amending_one_thing_keeps_the_other() {
    let office = Office::new(1);
    office.batch("seal deeds --out out --title Kauf --party Muster --party Beispiel").expect(0);
    let amend = |arguments: &str| {
        let entry = register(&office, &format!("amend 1/YEAR --reason Korrektur {arguments}")).expect(0);
        format!("{} {}", entry.column("title")[0], entry.column("parties")[0])
    };
    assert_eq!(amend("--title Tausch"), r#"Tausch ["Muster","Beispiel"]"#);
    assert_eq!(amend("--party Exemple"), r#"Tausch ["Exemple"]"#);
    assert_eq!(amend("--party="), "Tausch []");
}

#[test]
fn without_copies_an_export_names_the_deed_it_lacks_and_the_rest_can_be_had_after_import() {
    let office = Office::new(2);
    office.set("register.copies", "false");
    office.seal().expect(0);
    let kept = office.read(&office.files("out")[0]);
    fs::remove_file(&office.files("out")[1]).unwrap();
    let export = register(&office, "export export").expect(1);
    assert_eq!(
        (export.column("intact"), export.codes(0, "problems")),
        (vec!["false".into()], vec!["copy-missing".into()])
    );
    assert!(export.stdout.contains(&format!("2/{}", year())) && office.files("export/deeds").len() == 1);
    fs::remove_dir_all(office.path("out")).unwrap();
    office.add_home("new");
    register(&office, "import export --home new").expect(1);
    register(&office, "get 1/YEAR --out back.pdf --home new").expect(0);
    assert_eq!(office.read("back.pdf"), kept);

    // The journal can still make the deeds, and the register then finds them at their new place.
    office.batch("seal deeds --out again").expect(0);
    register(&office, "export whole").expect(0);
    assert_eq!(office.fees(), 2);
}

#[test]
fn a_stamp_is_stored_once() {
    let office = sealed_office(30);
    let size = office.path("home/petschaft.db").metadata().unwrap().len();
    // The stamp alone has over 100 kB. What a deed keeps is its two signatures, with their certificates.
    assert!(size < 30 * 40_000, "{size}");
}
