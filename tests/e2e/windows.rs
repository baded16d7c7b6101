//! The Windows build under Wine, with a card module as a DLL, against a sandbox on Linux. `scripts/windows` runs these.

use std::path::{Path, PathBuf};
use std::process::Command;

use petschaft_sandbox::{Endpoint, PIN};
use petschaft_tests::{Office, Quirks, Run, Running, judges, repository};

const SEAL: &str = "seal deeds --out out --yes --pin-stdin";

fn built(name: &str) -> PathBuf {
    repository().join("target/x86_64-pc-windows-gnu/debug").join(name)
}

fn on_drive(path: &Path) -> String {
    format!("Z:{}", path.display()).replace('/', "\\")
}

fn office(deeds: usize) -> (Office, Quirks) {
    let office = Office::new(deeds);
    let (card, notary) = (office.quirks(), &office.sandbox.authority().notary);
    office.write("card-state/key", notary.key.pkcs8());
    office.write("card-state/certificate", notary.certificate.der());
    card.set("pin", PIN);
    office.set("card.module", &on_drive(&built("petschaft_card_module.dll")));
    office.set("card.environment", &format!("{{ CARD_STATE = '{}' }}", on_drive(&office.path("card-state"))));
    (office, card)
}

fn command(office: &Office, arguments: &str) -> Command {
    let mut command = office.command("wine");
    command
        .env("PETSCHAFT_HOME", on_drive(&office.path("home")))
        .env_remove("PETSCHAFT_MACHINE_CONFIG")
        .env_remove("TZ");
    command.arg(built("petschaft.exe")).arg("--json").args(arguments.split_whitespace());
    command
}

fn run(office: &Office, arguments: &str) -> Run {
    Run::of(&mut command(office, arguments), &format!("{PIN}\r\n"))
}

#[test]
#[ignore = "needs scripts/windows"]
fn a_card_with_two_pins_seals_deeds_that_every_judge_accepts() {
    let (office, card) = office(3);
    card.set("always-authenticate", "777777");
    Run::of(&mut command(&office, SEAL), "999999\r\n").expect(3).expect_all(3, "failed", "pin-wrong");
    let call = format!("{SEAL} --verbal deed-copy --place Musterdorf");
    Run::of(&mut command(&office, &call), &format!("{PIN}\r\n777777\r\n")).expect(0).expect_all(3, "sealed", "null");
    judges::accept_deeds(&office, &office.files("out"));
    run(&office, &call).expect(0).expect_all(3, "skipped", "done-before");
    assert_eq!(run(&office, "verify out").expect(0).column("verdict"), ["valid"; 3]);
    for call in ["doctor", "register check", "register export export"] {
        run(&office, call).expect(0);
    }
    assert_eq!((office.entries(""), office.fees()), ("3 2 1".into(), 3));
}

#[test]
#[ignore = "needs scripts/windows"]
fn two_batches_on_one_new_home_pay_once() {
    let (office, _) = office(8);
    let mut running = [(); 2].map(|()| Running::start(&mut command(&office, SEAL)));
    for one in &mut running {
        one.type_in(&format!("{PIN}\r\n"));
    }
    let sealed = running.map(|one| one.finish().expect(0).count("sealed"));
    assert_eq!((sealed[0] + sealed[1], office.fees(), office.files("out").len()), (8, 8, 8));
}

#[test]
#[ignore = "needs scripts/windows"]
fn long_paths_work_and_a_name_in_another_case_is_the_same_deed() {
    let (office, _) = office(1);
    let deep = ["a", "b", "c"].map(|letter| letter.repeat(90)).join("/");
    office.write(format!("{deep}/Kauf.pdf"), office.read(&office.files("deeds")[0]));
    office.add_home(&format!("{deep}/home"));
    let seal = |name: &str, out: &str| {
        let call =
            format!("--home {deep}/home seal {deep}/{name} --out {deep}/{out} --verbal deed-copy --yes --pin-stdin");
        run(&office, &call.replace('/', "\\")).expect(0).expect_all(1, "sealed", "null");
    };
    seal("Kauf.pdf", "one");
    seal("KAUF.PDF", "two");
    assert_eq!(office.fees(), 1);
    assert_eq!(office.read(format!("{deep}/one/Kauf.pdf")), office.read(format!("{deep}/two/Kauf.pdf")));
}

#[test]
#[ignore = "needs scripts/windows"]
fn the_credential_store_keeps_a_key_and_the_registry_gives_the_proxy() {
    let (office, _) = office(0);
    Run::of(&mut command(&office, "config secret ra"), "practice\r\n").expect(0);
    for _ in 0..2 {
        run(&office, "ra lookup --msisdn 0790000200").expect(1);
    }
    assert_eq!(office.sandbox.calls(Endpoint::RaLogin), 1);

    office.set("network.proxy", "system");
    let registry = |action: &str, more: &[&str]| {
        let key = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Internet Settings";
        Run::of(office.command("wine").args(["reg", action, key, "/f", "/v"]).args(more), "").expect(0);
    };
    let doctor = || {
        let mut doctor = command(&office, "doctor");
        for name in ["HTTPS_PROXY", "ALL_PROXY", "HTTP_PROXY", "NO_PROXY"] {
            doctor.env_remove(name).env_remove(name.to_lowercase());
        }
        Run::of(&mut doctor, "")
    };
    registry("add", &["AutoConfigURL", "/d", "http://localhost/proxy.pac"]);
    let with_script = doctor();
    registry("delete", &["AutoConfigURL"]);
    let (port, seen) = crate::proxies::proxy();
    registry("add", &["ProxyServer", "/d", &format!("http=127.0.0.1:{port};https=127.0.0.1:{port}")]);
    registry("add", &["ProxyEnable", "/t", "REG_DWORD", "/d", "1"]);
    let with_proxy = doctor();
    registry("delete", &["ProxyEnable"]);
    assert!(with_script.column("code").contains(&"proxy-script".to_owned()), "{with_script:?}");
    assert!(with_proxy.expect(0).stdout.contains(&format!("127.0.0.1:{port}")) && seen.lock().unwrap().len() > 2);
}
