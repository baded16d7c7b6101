//! Public PDFs that others wrote. Nothing here goes online: their certificates name real hosts.

use std::path::PathBuf;

use petschaft_tests::{Office, corpus, files_in, judges, name_of};

/// Signs a folder of the corpus, and returns the inputs and the outputs.
fn sign_all(office: &Office, folder: &str) -> Option<(Vec<PathBuf>, Vec<PathBuf>)> {
    let inputs = files_in(corpus(folder)?);
    std::os::unix::fs::symlink(inputs[0].parent().unwrap(), office.path("corpus")).unwrap();
    office.batch("sign corpus --out out").expect(0).expect_all(inputs.len(), "signed", "null");
    Some((inputs, office.files("out")))
}

fn assert_signed_well(folder: &str) {
    let office = Office::new(0);
    let Some((inputs, outputs)) = sign_all(&office, folder) else { return };
    let (before, after) = (judges::pyhanko(&inputs, None), judges::pyhanko(&outputs, None));
    let archival = judges::verapdf(&[&inputs[..], &outputs].concat());
    let intact = |found: &[serde_json::Value]| found.iter().filter(|one| one["intact"] == true).count();
    let ours = office.run("verify --offline out").lines();
    for (index, (input, output)) in inputs.iter().zip(&outputs).enumerate() {
        let name = name_of(input);
        assert!(office.read(output).starts_with(&office.read(input)), "{name}");
        if office.read(input).starts_with(b"%PDF-") {
            assert_eq!(intact(&after[index]), intact(&before[index]) + 1, "{name}: {:?}", after[index]);
            assert_eq!(after[index].last().unwrap()["coverage"], "ENTIRE_FILE", "{name}");
        }
        assert_eq!(judges::pdfsig(output).0, judges::pdfsig(input).0 + 1, "{name}");
        assert!([0, judges::qpdf(input)].contains(&judges::qpdf(output)), "{name}");
        assert!(
            ours[index]["signatures"].as_array().unwrap().iter().all(|one| one["intact"] == true),
            "{}",
            ours[index]
        );
        if archival[index].ends_with(" ok") {
            assert_eq!(archival[inputs.len() + index], archival[index], "{name}");
        }
    }
}

#[test]
fn unsigned_files_are_signed() {
    assert_signed_well("unsigned");
}

#[test]
fn pdfa_files_are_signed_and_still_conform() {
    assert_signed_well("pdfa");
}

#[test]
fn signed_files_take_one_more_signature() {
    assert_signed_well("signed");
}

#[test]
fn pdfa_files_still_conform_with_a_verbal_page_a_visible_signature_and_the_seal() {
    let (office, Some(folder)) = (Office::new(0), corpus("pdfa")) else { return };
    std::os::unix::fs::symlink(&folder, office.path("corpus")).unwrap();
    let inputs = files_in(folder);
    let before = judges::verapdf(&inputs);
    office.set("notary.name", "Łukasz Şahin-Đorđević (Sample)");
    office.batch("seal corpus --out out --verbal paper-copy --visible").expect(0);
    for ((input, before), after) in inputs.iter().zip(before).zip(judges::verapdf(&office.files("out"))) {
        assert!(after == before || !before.ends_with(" ok"), "{}: {before} → {after}", name_of(input));
    }
}

#[test]
fn protected_files_are_refused_with_the_cause() {
    let (office, Some(folder)) = (Office::new(0), corpus("refuse")) else { return };
    std::os::unix::fs::symlink(folder, office.path("corpus")).unwrap();
    for line in office.batch("sign corpus --out out").expect(1).lines() {
        let cause =
            if line["input"].as_str().unwrap().contains("certified") { "pdf-certified" } else { "pdf-encrypted" };
        assert!(line["status"] == "refused" && line["code"] == cause, "{line}");
    }
    assert!(office.files("out").is_empty());
}

#[test]
fn check_agrees_with_verapdf() {
    let office = Office::new(0);
    for name in ["pdfa", "not-pdfa", "unsigned", "signed"] {
        let Some(folder) = corpus(name) else { return };
        std::os::unix::fs::symlink(&folder, office.path(name)).unwrap();
        for (line, verdict) in
            office.run(&format!("check {name}")).lines().iter().zip(judges::verapdf(&files_in(folder)))
        {
            match verdict.strip_suffix(" ok").filter(|level| level.starts_with(['1', '2'])) {
                Some(level) => assert_eq!(line["pdfa"], level, "{line}"),
                None if name == "not-pdfa" => {
                    assert!(line["pdfa"].is_null() && line["problems"].to_string().contains("pdfa"), "{line}")
                }
                None => {}
            }
        }
    }
}

#[test]
fn every_signature_is_intact_and_counted_as_pyhanko_counts() {
    let (office, Some(folder)) = (Office::new(0), corpus("signed")) else { return };
    std::os::unix::fs::symlink(&folder, office.path("corpus")).unwrap();
    for (line, found) in
        office.run("verify --offline corpus").lines().iter().zip(judges::pyhanko(&files_in(folder), None))
    {
        let signatures = line["signatures"].as_array().unwrap();
        // pyHanko passes over this one format.
        assert_eq!(signatures.iter().filter(|one| one["format"] != "adbe.pkcs7.sha1").count(), found.len(), "{line}");
        assert!(signatures.iter().all(|one| one["intact"] == true), "{line}");
        // One has only timestamps. In another, a locked field was changed, to which pyHanko objects too.
        let is_objected_to = line["code"] == "locked-field-changed" && found[0]["changes"] == "OTHER";
        assert!(line["verdict"] != "invalid" || line["code"] == "timestamp-only" || is_objected_to, "{line}");
    }
}

#[test]
fn what_ordinary_tools_add_after_a_signature_is_no_change_of_content() {
    let Some(folder) = corpus("later-changes") else { return };
    let lines = Office::new(0).run(&format!("verify --offline {}", folder.display())).lines();
    assert!(!lines.is_empty());
    for line in lines {
        assert!(line["verdict"] != "invalid", "{line}");
    }
}
