//! The figures of docs/performance.md. The sandbox runs in this process, and each contender in its own.
#![allow(clippy::unwrap_used)]

mod floor;
mod measure;

use std::fs;
use std::process::Command;
use std::time::{Duration, Instant};

use measure::{Cost, cost, row};
use petschaft_common::Language;
use petschaft_pdf::Dict;
use petschaft_pki::pem;
use petschaft_register::Entry;
use petschaft_sandbox::PIN;
use petschaft_tests::{Office, judges, name_of, pdfs, repository};
use rand::{Rng, SeedableRng};
use serde_json::json;

const CASES: [(&str, fn()); 10] = [
    ("seal", seal),
    ("latency", latency),
    ("card", slow_card),
    ("scan", scan),
    ("many", many),
    ("verify", verify),
    ("pdfa", pdfa),
    ("convert", convert),
    ("register", register),
    ("window", window),
];

fn main() {
    let words: Vec<String> = std::env::args().skip(1).filter(|word| word != "--bench").collect();
    if let ["floor", variable, value] = words.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        floor::run(variable, value);
    }
    println!("| Case | Program | Wall, s | CPU, s | Peak, MB |\n|---|---|--:|--:|--:|");
    CASES
        .iter()
        .filter(|(name, _)| words.is_empty() || words.iter().any(|word| word == name))
        .for_each(|(_, case)| case());
}

/// Sample deeds, each made as large as a scan by a JPEG stream of noise.
fn office(deeds: usize, megabytes: usize) -> Office {
    let (office, mut random) = (Office::new(deeds), rand::rngs::StdRng::seed_from_u64(1));
    let mut noise = vec![0; megabytes * 1_000_000];
    for deed in office.files("deeds") {
        random.fill_bytes(&mut noise);
        let image =
            Dict::default().with("Subtype", "Image").with("Filter", "DCTDecode").with("ColorSpace", "DeviceGray");
        let image = image.with("Width", 2480usize).with("Height", 3508usize).with("BitsPerComponent", 8usize);
        office
            .write(&deed, pdfs::updated(&office.read(&deed), |_, writer| _ = writer.add_stream(image, noise.clone())));
    }
    office
}

fn start_afresh(office: &Office) {
    for path in [
        "out",
        "home/register",
        "home/register.head",
        "home/register.trail",
        "home/petschaft.db",
        "home/petschaft.db-wal",
        "home/petschaft.db-shm",
    ] {
        let _ = fs::remove_dir_all(office.path(path)).or_else(|_| fs::remove_file(office.path(path)));
    }
    fs::create_dir(office.path("out")).unwrap();
}

fn ours(office: &Office, job: &str) -> Cost {
    start_afresh(office);
    let cost =
        cost(office, &office.petschaft(&[job, "deeds", "--out", "out", "--yes", "--pin-stdin"]), &format!("{PIN}\n"));
    assert_eq!(office.files("out").len(), office.files("deeds").len());
    cost
}

fn hanko(office: &Office, job: &str, request: &serde_json::Value) -> Cost {
    let (variable, value) = &office.sandbox.softhsm().unwrap().environment[0];
    let mut python = Command::new("env");
    python
        .arg(format!("{variable}={value}"))
        .args(["target/judges/venv/bin/python", "tests/judges/hanko.py"].map(|path| repository().join(path)));
    cost(office, python.arg(job), &request.to_string())
}

fn hanko_seal(office: &Office) -> Cost {
    start_afresh(office);
    let files: Vec<_> =
        office.files("deeds").iter().map(|deed| json!([deed, office.path("out").join(name_of(deed))])).collect();
    let card = json!({ "files": files, "module": office.sandbox.softhsm().unwrap().path, "token": "Practice card", "pin": PIN, "label": "Signature" });
    hanko(office, "seal", &office.hanko_request(&office.sandbox.authority().notary, card))
}

fn dss_sign(office: &Office) -> Cost {
    start_afresh(office);
    let notary = &office.sandbox.authority().notary;
    let parts =
        [pem::armoured("PRIVATE KEY", notary.key.pkcs8()), pem::armoured("CERTIFICATE", notary.certificate.der())];
    let (source, store) = (office.write("notary.pem", parts.concat()), office.path("notary.p12"));
    judges::tool("openssl", &[&"pkcs12", &"-export", &"-passout", &"pass:bench", &"-in", &source, &"-out", &store]);
    let mut java = Command::new("java");
    java.args(judges::java_options()).args([
        "Judge",
        "sign",
        "notary.p12",
        office.settings().timestamp.url.unwrap().as_str(),
        "out",
    ]);
    cost(office, java.args(office.files("deeds")), "")
}

fn seal() {
    let office = office(100, 2);
    let (variable, value) = &office.sandbox.softhsm().unwrap().environment[0];
    row("100 × 2 MB", "floor", 5, || {
        start_afresh(&office);
        cost(&office, Command::new(std::env::current_exe().unwrap()).args(["floor", variable, value]), "")
    });
    row("100 × 2 MB, seal", "Petschaft", 5, || ours(&office, "seal"));
    row("100 × 2 MB, seal", "pyHanko", 1, || hanko_seal(&office));
    row("100 × 2 MB, sign only", "Petschaft", 5, || ours(&office, "sign"));
    row("100 × 2 MB, sign only", "EU DSS", 1, || dss_sign(&office));
    office.sandbox.behaviour().distinct_stamps = true;
    row("100 × 2 MB, seal, distinct stamps", "Petschaft", 3, || ours(&office, "seal"));
}

fn latency() {
    let office = office(100, 2);
    office.sandbox.behaviour().delay = Duration::from_millis(50);
    row("100 × 2 MB, 50 ms a request", "Petschaft", 3, || ours(&office, "seal"));
    row("100 × 2 MB, 50 ms a request", "pyHanko", 1, || hanko_seal(&office));
}

fn slow_card() {
    let office = office(100, 2);
    office.sandbox.behaviour().delay = Duration::from_millis(50);
    let quirks = office.quirks();
    quirks.set("slow", "500");
    row("the same, 500 ms a signature", "Petschaft", 1, || ours(&office, "seal"));
    println!("| the same, 500 ms a signature | the card alone | {:.2} | | |", quirks.count("signatures") as f64 / 2.0);
}

fn scan() {
    let office = office(1, 200);
    row("1 × 200 MB", "Petschaft", 3, || ours(&office, "seal"));
    row("1 × 200 MB", "pyHanko", 1, || hanko_seal(&office));
}

fn many() {
    let office = office(1000, 2);
    row("1,000 × 2 MB", "Petschaft", 1, || ours(&office, "seal"));
}

/// Each judge also asks the sandbox's OCSP responder, except pdfsig, which is told not to check certificates.
fn verify() {
    let office = office(100, 2);
    ours(&office, "seal");
    fs::rename(office.path("out"), office.path("sealed")).unwrap();
    row("verify 100 × 2 MB", "Petschaft", 5, || {
        start_afresh(&office);
        cost(&office, &office.petschaft(&["verify", "sealed"]), "")
    });
    let each = "for file in sealed/*; do pdfsig -nocert -no-ocsp $file | grep -q 'is Valid' || exit 1; done";
    row("verify 100 × 2 MB", "pdfsig", 3, || cost(&office, Command::new("sh").args(["-c", each]), ""));
    let root = pem::base64(office.sandbox.authority().root.certificate.der());
    row("verify 100 × 2 MB", "pyHanko", 1, || {
        hanko(&office, "validate", &json!({ "files": office.files("sealed"), "strict": true, "root": root }))
    });
}

/// The public files that `PETSCHAFT_CORPUS` names. With a Verbal page, `check` draws nothing, just as veraPDF.
fn pdfa() {
    let Some(corpus) = std::env::var_os("PETSCHAFT_CORPUS").map(std::path::PathBuf::from) else {
        return eprintln!("pdfa: skipped, as PETSCHAFT_CORPUS is not set");
    };
    for (case, folder, prefix, copies) in
        [("conformance files", "conformance", "", 1), ("real scans", "unsigned", "scan-", 100)]
    {
        let office = Office::new(0);
        for file in office.files(corpus.join(folder).to_str().unwrap()) {
            let name = name_of(&file);
            for copy in (0..copies).filter(|_| name.starts_with(prefix) && name.ends_with(".pdf")) {
                office.write(format!("deeds/{copy}-{name}"), office.read(&file));
            }
        }
        let case = format!("PDF/A, {} {case}", office.files("deeds").len());
        for (who, options) in
            [("Petschaft, setting a Verbal page", "--verbal deed-copy"), ("Petschaft, looking for ink", "")]
        {
            let mut check = Command::new("sh");
            check
                .args(["-c", &format!("\"$0\" check deeds {options}; test $? = 1")])
                .arg(petschaft_tests::program("petschaft"));
            row(&case, who, 3, || cost(&office, &check, ""));
        }
        let mut java = Command::new("java");
        // With Java's full compiler, which the judges' options leave out.
        java.args(&judges::java_options()[2..]).args(["Judge", "verapdf"]).args(office.files("deeds"));
        row(&case, "veraPDF", 1, || cost(&office, &java, ""));
    }
}

/// Ghostscript gets the options that Petschaft gives it. Its copies are neither checked nor compared.
fn convert() {
    let Some(corpus) = std::env::var_os("PETSCHAFT_CORPUS").map(std::path::PathBuf::from) else {
        return eprintln!("convert: skipped, as PETSCHAFT_CORPUS is not set");
    };
    let office = Office::new(0);
    for file in ["ordinary", "unsigned"].iter().flat_map(|folder| office.files(corpus.join(folder).to_str().unwrap())) {
        let bytes = office.read(&file);
        let report = petschaft_pdf::Document::parse(&bytes).and_then(|document| petschaft_pdfa::check(&document));
        if report.is_ok_and(|report| report.level().is_none()) {
            office.write(format!("deeds/{}", name_of(&file)), bytes);
        }
    }
    let case = format!("convert {} ordinary files", office.files("deeds").len());
    let check = office.petschaft(&["check", "deeds", "--convert", "--verbal", "deed-copy"]);
    row(&case, "Petschaft", 5, || cost(&office, &check, ""));
    let script = "for file in deeds/*; do gs -q -dSAFER -dBATCH -dNOPAUSE -sDEVICE=pdfwrite -dPDFA=2 \
        -dPDFACompatibilityPolicy=1 -sColorConversionStrategy=RGB -dAutoRotatePages=/None -dAutoFilterColorImages=false \
        -dAutoFilterGrayImages=false -dColorImageFilter=/FlateEncode -dGrayImageFilter=/FlateEncode \
        -sOutputFile=out.pdf \"$file\"; done";
    row(&case, "Ghostscript alone", 3, || cost(&office, Command::new("sh").args(["-c", script]), ""));
}

fn register() {
    let office = Office::new(1);
    office.seal().expect(0);
    let database = office.database();
    let first = database.entries_between(0, 9).unwrap().remove(0);
    let names = ["Müller", "Meier", "Rochat", "Bernasconi", "Muster"];
    let party = |number: usize| {
        format!("{} Muster{}", if number.is_multiple_of(500) { "Zürcher" } else { names[number % 5] }, number % 9973)
    };
    let entry = |number: usize| Entry {
        number: 0,
        title: Some(format!("Kaufvertrag Parzelle {number}")),
        parties: vec![party(number)],
        ..first.clone()
    };
    database.enter((1..100_000).map(entry).collect()).unwrap();
    drop(database);
    for search in ["Zuercher", "Parzelle 77777", "Z?rch* --from 01.01.2020", "Mueller --limit 100", "Mueller"] {
        let words: Vec<&str> = ["--json", "register", "find"].into_iter().chain(search.split(' ')).collect();
        let hits = office.run(&words[1..].join(" ")).lines().len();
        row(&format!("100,000 entries, find `{search}` ({hits})"), "Petschaft", 5, || {
            cost(&office, &office.petschaft(&words), "")
        });
    }
}

/// Includes WebDriver's own delays, and software rendering.
#[cfg(target_os = "linux")]
fn window() {
    let office = office(100, 2);
    let report = |what: &str, started: Instant| {
        println!("| window: {what} | Petschaft | {:.2} | | |", started.elapsed().as_secs_f64())
    };
    drop(petschaft_tests::window::Window::open(&office, Language::En, "", &[]));
    let window = petschaft_tests::window::Window::open(&office, Language::En, "", &[]);
    window.shows("ui-seal-empty");
    report("start until usable", window.launched);
    let started = Instant::now();
    window.launch_again(&office, "deeds").expect(0);
    window.wait_until("#go:enabled");
    report("100 deeds added and checked", started);
    window.wait_until(".details img");
    let show = "const done = arguments[0], started = performance.now(), page = () => document.querySelector('.sheet img'), old = page().src; \
        document.querySelectorAll('[role=option]')[5].click(); \
        const timer = setInterval(() => page()?.naturalWidth && page().src !== old && (clearInterval(timer), done(performance.now() - started)), 2)";
    let milliseconds = window.page.call("execute/async", Some(json!({ "script": show, "args": [] }))).unwrap();
    println!("| window: a deed's first page | Petschaft | {:.2} | | |", milliseconds.as_f64().unwrap() / 1000.0);
}

#[cfg(not(target_os = "linux"))]
fn window() {}
