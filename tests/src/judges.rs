//! The outside tools that judge our output. `scripts/test` installs them.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;

use petschaft_pki::pem;
use serde_json::{Value, json};

use crate::{Office, Run, repository};

/// Runs a tool that must succeed, and returns what it prints.
pub fn tool(name: &str, arguments: &[&dyn AsRef<OsStr>]) -> String {
    Run::of(Command::new(name).args(arguments), "").expect(0).stdout
}

pub fn hanko(command: &str, request: &Value) -> Value {
    let mut python = Command::new(repository().join("target/judges/venv/bin/python"));
    python.arg(repository().join("tests/judges/hanko.py")).arg(command);
    serde_json::from_str(&Run::of(&mut python, &request.to_string()).expect(0).stdout).unwrap()
}

/// For each file, pyHanko's findings on each signature. With an office, chains and revocation are judged too.
pub fn pyhanko(files: &[PathBuf], office: Option<&Office>) -> Vec<Vec<Value>> {
    let mut request = json!({ "files": files, "strict": office.is_some() });
    if let Some(office) = office {
        request["root"] = pem::base64(office.sandbox.authority().root.certificate.der()).into();
    }
    serde_json::from_value(hanko("validate", &request)).unwrap()
}

/// The options that start a Java judge, up to the name of its class.
pub fn java_options() -> [String; 5] {
    let at = |path: &str| repository().join(path).display().to_string();
    let hosts = format!("-Djdk.net.hosts.file={}", at("tests/judges/java/hosts"));
    [
        hosts,
        "-XX:TieredStopAtLevel=1".into(),
        // veraPDF measures strings in this encoding, which is Java's default from version 18 on.
        "-Dfile.encoding=UTF-8".into(),
        "-cp".into(),
        format!("{}:{}", at("target/judges/classes"), at("target/judges/lib/*")),
    ]
}

pub fn java(command: &str, office: Option<&Office>, files: &[PathBuf]) -> Vec<String> {
    let mut java = Command::new("java");
    java.args(java_options())
        .args(["Judge", command])
        .args(office.map(|office| office.path("home/root.pem")))
        .args(files);
    Run::of(&mut java, "").expect(0).stdout.lines().map(str::to_owned).collect()
}

/// For each file, such as `2b ok` or `1b 6.3.4-1`.
pub fn verapdf(files: &[PathBuf]) -> Vec<String> {
    java("verapdf", None, files)
}

/// For each file, `ok` or the rules that it breaks at this level, such as `2b` or `ua1`, whatever it claims.
pub fn verapdf_at(level: &str, files: &[PathBuf]) -> Vec<String> {
    let lines = java("at", None, &[&[level.into()], files].concat());
    assert_eq!(lines.len(), files.len());
    lines.iter().map(|line| line.split_once(' ').unwrap().1.to_owned()).collect()
}

/// For each file, such as `PAdES-BASELINE-T:TOTAL_PASSED`, once for each signature.
pub fn dss(office: &Office, files: &[PathBuf]) -> Vec<String> {
    java("dss", Some(office), files)
}

/// How many signatures pdfsig finds valid, and whether one covers the whole file.
pub fn pdfsig(file: &Path) -> (usize, bool) {
    let report = Run::of(Command::new("pdfsig").args(["-nocert", "-no-ocsp"]).arg(file), "").stdout;
    (report.matches("Signature is Valid").count(), report.contains("- Total document signed"))
}

/// 0 for a sound file, 3 for warnings, 2 for errors.
pub fn qpdf(file: &Path) -> i32 {
    Run::of(Command::new("qpdf").arg("--check").arg(file), "").status.unwrap()
}

pub fn text_of(file: &Path) -> String {
    tool("pdftotext", &[&file, &"-"]).split_whitespace().collect::<Vec<_>>().join(" ")
}

/// A page as poppler shows it: its width, and the RGB of each pixel from the top.
pub fn pixels(file: &Path, page: usize, dots_per_inch: usize) -> (usize, Vec<[u8; 3]>) {
    let (page, resolution) = (page.to_string(), dots_per_inch.to_string());
    let image = Command::new("pdftoppm")
        .args(["-cropbox", "-r", &resolution, "-f", &page, "-l", &page])
        .arg(file)
        .output()
        .unwrap()
        .stdout;
    let parts: Vec<&[u8]> = image.splitn(5, u8::is_ascii_whitespace).collect();
    (String::from_utf8_lossy(parts[1]).parse().unwrap(), parts[4].as_chunks().0.to_vec())
}

/// How many pixels of a page clearly differ between two files.
pub fn differing_pixels(one: &Path, other: &Path, page: usize, dots_per_inch: usize) -> usize {
    let [(_, one), (_, other)] = [one, other].map(|file| pixels(file, page, dots_per_inch));
    assert_eq!(one.len(), other.len());
    one.iter().zip(&other).filter(|(one, other)| (0..3).any(|at| one[at].abs_diff(other[at]) > 64)).count()
}

/// Every judge accepts these files as PDF/A with the notary's signature and a seal.
pub fn accept_deeds(office: &Office, files: &[PathBuf]) {
    assert!(!files.is_empty());
    let (archival, dss, pyhanko) = (verapdf(files), dss(office, files), pyhanko(files, Some(office)));
    for (index, file) in files.iter().enumerate() {
        let context = format!("{}: {} / {} / {:?}", file.display(), archival[index], dss[index], pyhanko[index]);
        assert!(archival[index].ends_with(" ok"), "{context}");
        assert!(
            dss[index].starts_with("PAdES-BASELINE-T:") && dss[index].matches(":TOTAL_PASSED").count() == 2,
            "{context}"
        );
        let [notary, seal] = &pyhanko[index][..] else { panic!("{context}") };
        assert!(notary["valid"] == true && notary["timestamped"] == true && seal["valid"] == true, "{context}");
        assert_eq!(seal["coverage"], "ENTIRE_FILE", "{context}");
        assert_eq!((pdfsig(file), qpdf(file)), ((2, true), 0), "{context}");
    }
}
