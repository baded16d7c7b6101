//! Settings as an office keeps them, the log, and the schemas that office software relies on.

use petschaft_desk::settings::Settings;
use petschaft_desk::{cards, doctor, ra};
use petschaft_tests::{Office, assert_current, judges, pdfs};
use schemars::JsonSchema;
use schemars::generate::SchemaSettings;
use serde_json::{Value, json};

fn get(office: &Office, arguments: &str) -> String {
    office.run(&format!("config get {arguments}")).expect(0).column("value").remove(0)
}

#[test]
fn settings_from_notepad_are_read_and_mistakes_are_named() {
    let office = Office::new(0);
    let text = "# Büro\r\n[notary]\r\ncanton = \"be\"\r\nplace = \"Münsingen\"\r\n[card]\r\nmodule = \"C:\\new\\token.dll\"\r\n";
    let utf16: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [text.into(), format!("\u{feff}{text}").into(), utf16] {
        office.write("home/config.toml", bytes);
        let values = ["notary.canton", "notary.place", "card.module"].map(|key| get(&office, key));
        assert_eq!(values, ["BE", "Münsingen", r"C:\new\token.dll"]);
    }
    office.run("config set notary.place Thun").expect(0);
    assert!(String::from_utf8(office.read("home/config.toml")).unwrap().contains("# Büro"));
    for (wrong, named) in
        [("[notary]\ncanton = 'XY'", "canton"), ("[upreg]\nurl = 5", "url"), ("[notary\n", "config.toml")]
    {
        office.write("home/config.toml", wrong);
        let run = office.run("cards").expect(2);
        assert!((run.stdout + &run.stderr).contains(named), "{wrong}");
    }
    office.write("home/config.toml", "[notary]\nkanton = 'BE'");
    assert!(office.run("config get notary.canton").stderr.contains("kanton"));
}

#[test]
fn the_machines_settings_lie_beneath_the_users_and_a_profile_above() {
    let office = Office::new(0);
    office.write("machine.toml", "[notary]\ncanton = 'ZH'\nname = 'Sample Office'");
    assert_eq!([get(&office, "notary.canton"), get(&office, "notary.name")], ["BE", "Sample Office"]);
    office.run("--profile hreg config set notary.domain hreg").expect(0);
    assert_eq!([get(&office, "notary.domain --profile hreg"), get(&office, "notary.domain")], ["hreg", "upreg"]);
    office.run("--profile unknown cards").expect(2);
    office.run("config set network.requests_per_host many").expect(2);
    office.run("config unset notary.canton").expect(0);
    assert_eq!(get(&office, "notary.canton"), "ZH");
}

#[test]
fn the_log_rotates_and_names_no_document() {
    let office = Office::new(1);
    office.write("home/petschaft.log", vec![b'\n'; 1 << 20]);
    office.seal().expect(0);
    office.seal().expect(0);
    let log =
        String::from_utf8([office.read("home/petschaft.log.1"), office.read("home/petschaft.log")].concat()).unwrap();
    assert!(
        office.read("home/petschaft.log").len() < 1000 && log.trim().lines().count() > 1 && !log.contains(".pdf"),
        "{}",
        log.trim()
    );
}

/// The schema in schemas/ is that of `T`, and the `values` fit it.
fn assert_schema<T: JsonSchema>(name: &str, values: &[Value]) {
    let settings = if name == "settings" {
        SchemaSettings::draft2020_12()
    } else {
        SchemaSettings::draft2020_12().for_serialize()
    };
    let schema = settings.into_generator().into_root_schema_for::<T>().to_value();
    assert_current(&format!("schemas/{name}.schema.json"), &format!("{schema:#}\n"));
    let errors = |values: &[Value]| judges::hanko("schema", &json!({ "schema": schema, "values": values }));
    assert!(!values.is_empty() && errors(&[json!({ "language": 1 })]) != json!([]), "{name}");
    assert_eq!(errors(values), json!([]), "{name}");
}

#[test]
fn real_output_fits_the_published_schemas() {
    let office = Office::new(2);
    office.write("deeds/scan.pdf", pdfs::scan("0 0 595 842"));
    let lines = |arguments: &str| office.run(arguments).lines();
    assert_schema::<Settings>("settings", &[serde_json::to_value(office.settings()).unwrap()]);
    assert_schema::<petschaft_desk::cards::SignerStatus>("signer", &lines("signer"));
    assert_schema::<petschaft_deed::CheckLine>("check", &lines("check deeds"));
    assert_schema::<petschaft_batch::Line>("seal", &[office.seal().lines(), office.seal().lines()].concat());
    assert_schema::<petschaft_verify::VerifyLine>("verify", &lines("verify out deeds"));
    assert_schema::<cards::CardView>("cards", &lines("cards"));
    assert_schema::<doctor::Diagnosis>("doctor", &lines("doctor"));
    assert_schema::<petschaft_archive::EntryView>("register-entry", &lines("register find"));
    assert_schema::<petschaft_archive::YearReport>("register-report", &lines("register report"));
    office
        .sandbox
        .behaviour()
        .inject(|endpoint, _| (endpoint == petschaft_sandbox::Endpoint::Rt2).then_some(petschaft_sandbox::Fault::Lose));
    office.batch("seal deeds/scan.pdf --out out --convert --verbal paper-copy");
    assert_schema::<petschaft_archive::FeeView>("register-fee", &lines("register fees"));
    assert_schema::<petschaft_archive::Audit>("register-check", &lines("register check"));
    assert_schema::<petschaft_archive::LogView>("register-log", &lines("register log"));
    let mut import = office.petschaft(&["--json", "ra", "import", "--yes", "--surname", "Muster"]);
    assert_schema::<ra::ImportLine>(
        "ra-import",
        &petschaft_tests::Run::of(import.env("PETSCHAFT_RA_KEY", "practice"), "").lines(),
    );
}
