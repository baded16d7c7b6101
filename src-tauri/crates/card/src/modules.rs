//! Where card vendors install their PKCS#11 modules.

use std::path::PathBuf;

/// A module, and the environment variables that it reads when it starts.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Module {
    pub path: PathBuf,
    pub environment: Vec<(String, String)>,
}

/// The vendors' own modules come before OpenSC, which knows the same cards less well.
const NAMES: &[&str] = if cfg!(windows) {
    &[
        "eTPKCS11.dll",
        "IDPrimePKCS11.dll",
        r"SafeNet\Authentication\SAC\x64\IDPrimePKCS1164.dll",
        "cardos11_64.dll",
        "cvP11.dll",
        "trueSignP11.dll",
        r"OpenSC Project\OpenSC\pkcs11\opensc-pkcs11.dll",
    ]
} else if cfg!(target_os = "macos") {
    &["libeTPkcs11.dylib", "libIDPrimePKCS11.dylib", "libcardos11.dylib", "libcvP11.dylib", "opensc-pkcs11.so"]
} else {
    &["libeTPkcs11.so", "libIDPrimePKCS11.so", "libcardos11.so", "libcvP11.so", "opensc-pkcs11.so"]
};

pub fn installed_modules() -> Vec<PathBuf> {
    NAMES.iter().filter_map(|name| find(name)).collect()
}

/// SoftHSM, which plays the card in the sandbox.
pub fn softhsm_module() -> Option<PathBuf> {
    find(if cfg!(windows) { r"SoftHSM2\lib\softhsm2-x64.dll" } else { "softhsm/libsofthsm2.so" })
}

fn find(name: &str) -> Option<PathBuf> {
    folders().into_iter().map(|folder| folder.join(name)).find(|path| path.is_file())
}

fn folders() -> Vec<PathBuf> {
    if cfg!(windows) {
        let known = |variable: &str| std::env::var_os(variable).map(PathBuf::from);
        return known("SystemRoot")
            .map(|root| root.join("System32"))
            .into_iter()
            .chain(known("ProgramFiles"))
            .collect();
    }
    if cfg!(target_os = "macos") {
        return ["/usr/local/lib", "/Library/OpenSC/lib", "/opt/homebrew/lib"].map(PathBuf::from).into();
    }
    let multiarch = format!("/usr/lib/{}-linux-gnu", std::env::consts::ARCH);
    [&multiarch, "/usr/lib64", "/usr/lib", "/usr/local/lib"].map(PathBuf::from).into()
}
