//! Files on the system at hand. `scripts/windows` runs this under Wine too.
#![allow(clippy::unwrap_used)]

use std::fs;

use petschaft_common::{Bytes, Code, Reservation, files, inputs};

#[test]
fn a_lock_keeps_a_second_taker_out_until_it_is_dropped() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lock");
    let held = files::try_lock(&path).unwrap().unwrap();
    assert!(files::try_lock(&path).unwrap().is_none());
    drop(held);
    assert!(files::try_lock(&path).unwrap().is_some());
}

#[test]
fn every_way_of_writing_works_beyond_260_characters() {
    let top = tempfile::tempdir().unwrap();
    let folder = ["a", "b", "c"].iter().fold(top.path().to_owned(), |path, letter| path.join(letter.repeat(100)));
    let mut reservation = Reservation::try_take(&folder.join("new.pdf")).unwrap().unwrap();
    reservation.prove_name().and_then(|()| reservation.write(b"1")).and_then(|()| reservation.commit()).unwrap();
    for bytes in [b"2", b"3"] {
        files::write_once(&folder.join("once.pdf"), bytes).unwrap();
        files::replace(&folder.join("replaced.pdf"), bytes).unwrap();
    }
    assert_eq!(files::write_new(&folder.join("new.pdf"), b"4").unwrap_err().code, Code::OutputExists);
    let found = inputs::find(&[top.path().to_owned()], None);
    assert_eq!(found.iter().map(|input| Bytes::read(&input.path).unwrap()[0]).collect::<Vec<_>>(), b"123");
    assert_eq!(folder.read_dir().unwrap().count(), 3);
}

#[test]
fn names_that_differ_in_case_are_never_made_at_the_same_time() {
    let folder = tempfile::tempdir().unwrap();
    let _held = Reservation::try_take(&folder.path().join("Kauf.pdf")).unwrap().unwrap();
    assert!(Reservation::try_take(&folder.path().join("KAUF.PDF")).unwrap().is_none());
}

#[test]
fn a_drives_recycle_bin_is_not_searched() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("$Recycle.Bin")).unwrap();
    for name in ["$Recycle.Bin/deleted.pdf", "kept.pdf"] {
        fs::write(folder.path().join(name), "").unwrap();
    }
    let found = inputs::find(&[folder.path().to_owned()], None);
    assert_eq!(found.iter().map(inputs::Input::name).collect::<Vec<_>>(), ["kept.pdf"]);
}

#[cfg(windows)]
mod windows {
    use std::os::windows::fs::OpenOptionsExt;
    use std::path::Path;
    use std::time::Duration;

    use super::*;

    /// Lets others read and write, but not rename or remove.
    const AS_A_SCANNER: u32 = 3;

    fn hold(path: &Path, sharing: u32) -> fs::File {
        fs::File::options().read(true).share_mode(sharing).open(path).unwrap()
    }

    fn hold_for_a_moment(path: &Path, sharing: u32) {
        let file = hold(path, sharing);
        std::thread::spawn(move || {
            std::thread::sleep(Duration::from_millis(300));
            drop(file);
        });
    }

    #[test]
    fn a_file_that_another_program_holds_is_waited_for() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("deed.pdf");
        let mut reservation = Reservation::try_take(&path).unwrap().unwrap();
        reservation.write(b"1").unwrap();
        let partial = folder.path().read_dir().unwrap().next().unwrap().unwrap().path();
        hold_for_a_moment(&partial, AS_A_SCANNER);
        assert!(fs::rename(&partial, &path).is_err());
        reservation.commit().unwrap();

        hold_for_a_moment(&path, 0);
        assert_eq!(&Bytes::read(&path).unwrap()[..], b"1");
        hold_for_a_moment(&path, AS_A_SCANNER);
        files::replace(&path, b"2").unwrap();

        let _viewer = hold(&path, AS_A_SCANNER);
        files::replace(&path, b"2").unwrap();
        assert_eq!(files::replace(&path, b"3").unwrap_err().code, Code::NotWritable);
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }

    #[test]
    fn no_device_or_stream_is_written_to() {
        let folder = tempfile::tempdir().unwrap();
        for name in ["nul.pdf", "deed:2.pdf"] {
            assert_eq!(files::write_new(&folder.path().join(name), b"1").unwrap_err().code, Code::NameReserved);
        }
    }
}
