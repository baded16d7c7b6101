//! Folders as people have them.

use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};

use petschaft_sandbox::{PIN, sample_deed};
use petschaft_tests::{Office, Run, name_of, program};

fn deed(number: usize) -> Vec<u8> {
    sample_deed(number).unwrap().1
}

#[test]
fn a_messy_folder_is_sealed_as_far_as_it_can_be() {
    let office = Office::new(0);
    let good = ["A/Zürich & Genève 1.PDF", "A/same.pdf", "B/same.pdf", &format!("{}.pdf", "long".repeat(62))];
    for (index, name) in good.iter().enumerate() {
        office.write(format!("deeds/{name}"), deed(index + 1));
    }
    office.write(std::ffi::OsStr::from_bytes(b"deeds/B/Z\xfcrich.pdf"), deed(9));
    for clutter in ["~$same.pdf", "._same.pdf", "__MACOSX/a.pdf", "notes.txt"] {
        office.write(format!("deeds/A/{clutter}"), "clutter");
    }
    office.write("deeds/bad/cut.pdf", &deed(5)[..3000]);
    office.write("deeds/bad/empty.pdf", "");
    office.write("deeds/bad/word.pdf", b"PK\x03\x04[Content_Types].xml");
    for (target, link) in
        [("..", "deeds/A/loop"), ("same.pdf", "deeds/B/alias.pdf"), ("nowhere", "deeds/bad/x-dangling.pdf")]
    {
        symlink(target, office.path(link)).unwrap();
    }
    for _ in 0..2 {
        let run = office.batch("seal deeds --out deeds/out").expect(1);
        let bad: Vec<_> =
            run.lines().into_iter().filter(|line| line["output"].is_null()).map(|line| line["code"].clone()).collect();
        assert_eq!(bad, ["pdf-truncated", "pdf-empty", "office-document", "file-missing"]);
        assert_eq!((run.lines().len(), office.files("deeds/out").len(), office.sandbox.ledger().len()), (9, 5, 5));
    }
    assert!(good.iter().all(|name| office.path(format!("deeds/out/{name}")).exists()));
}

#[test]
fn nothing_is_ever_overwritten() {
    let office = Office::new(0);
    for (number, name) in ["a/x.pdf", "b/x.pdf", "a/y.pdf"].iter().enumerate() {
        office.write(name, deed(number + 1));
    }
    office.write("out/y.pdf", "precious");
    let run = office.batch("seal a b --out out").expect(1);
    assert_eq!(run.column("code"), ["null", "output-exists", "output-collision"]);
    office.batch("seal b --out b").expect(1).expect_all(1, "failed", "output-exists");
    assert_eq!(
        (office.read("out/y.pdf"), office.read("b/x.pdf"), office.sandbox.ledger().len()),
        (b"precious".to_vec(), deed(2), 1)
    );
}

#[test]
fn our_own_earlier_outputs_are_not_taken_for_new_deeds() {
    let office = Office::new(1);
    office.batch("sign deeds").expect(0);
    office.batch("sign deeds").expect(0);
    office.batch("seal deeds").expect(0);
    assert_eq!(office.batch("seal deeds").expect(0).count("skipped"), 3);
    assert_eq!((office.files("deeds").len(), office.sandbox.ledger().len()), (3, 1));
}

#[test]
fn the_same_content_under_two_names_is_paid_for_once() {
    let office = Office::new(1);
    office.write("deeds/copy.pdf", deed(1));
    let run = office.seal().expect(0).expect_all(2, "sealed", "null");
    assert_eq!(
        (run.column("charged"), run.codes(1, "warnings")),
        (vec!["true".into(), "false".into()], vec!["same-content".into()])
    );
    assert_eq!((office.read(&office.files("out")[0]), office.sandbox.ledger().len()), (office.read("out/copy.pdf"), 1));
}

#[test]
fn a_read_only_folder_is_found_out_before_paying_and_works_with_out() {
    let office = Office::new(1);
    std::fs::set_permissions(office.path("deeds"), PermissionsExt::from_mode(0o555)).unwrap();
    // Root may write anywhere, unless it gives up that capability.
    let is_root = office.path("deeds").metadata().unwrap().uid() == 0;
    let seal = |out: &[&str]| {
        let mut command = office.command(if is_root { "setpriv" } else { "env" });
        command.args(is_root.then_some("--bounding-set=-dac_override")).arg(program("petschaft"));
        Run::of(command.args(["--json", "seal", "deeds", "--yes", "--pin-stdin"]).args(out), PIN)
    };
    seal(&[]).expect(1).expect_all(1, "failed", "not-writable");
    assert!(office.sandbox.ledger().is_empty());
    seal(&["--out", "out"]).expect(0);
    assert_eq!(office.files("out").iter().map(name_of).collect::<Vec<_>>(), ["001-Muster-Kaufvertrag.pdf"]);
    std::fs::set_permissions(office.path("deeds"), PermissionsExt::from_mode(0o755)).unwrap();
}

#[test]
fn a_files_name_cannot_steer_the_terminal() {
    let office = Office::new(0);
    office.write("deeds/a\x1b[2J\u{202e}\nb.pdf", deed(1));
    let shown = Run::of(&mut office.petschaft(&["check", "deeds"]), "").expect(0).stdout;
    assert_eq!(shown, "Ready: deeds/a\u{fffd}[2J\u{fffd}\u{fffd}b.pdf (PDF/A-1b)\n");
}
