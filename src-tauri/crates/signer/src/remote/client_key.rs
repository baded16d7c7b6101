//! The office's TLS client certificate and its key, from PKCS #12 or PEM.

use std::path::Path;

use jiff::Timestamp;
use p12_keystore::Pkcs12Archive;
use petschaft_common::messages::swiss_date;
use petschaft_common::{Code, Problem, Result, text_file};
use petschaft_net::{Client, Credentials, Network};
use petschaft_pki::{Certificate, pem};
use pkcs8::EncryptedPrivateKeyInfoRef;
use secrecy::{ExposeSecret, SecretString};

/// Where the certificate and its key are.
pub struct ClientKey<'a> {
    pub certificate: &'a Path,
    /// A PEM file, if the key is not in the certificate's.
    pub key: Option<&'a Path>,
    /// Called only if a file is encrypted.
    pub password: &'a dyn Fn() -> Result<SecretString>,
}

/// What the files hold.
#[derive(Default)]
struct Found {
    certificates: Vec<Certificate>,
    key: Option<Vec<u8>>,
}

impl ClientKey<'_> {
    /// A client that shows the certificate, and the certificate itself.
    pub fn open(&self, network: &Network) -> Result<(Client, Certificate)> {
        let Found { certificates, mut key } = self.read(self.certificate)?;
        if let Some(path) = self.key {
            key = self.read(path)?.key;
        }
        let key = key.ok_or_else(|| unusable(self.key.unwrap_or(self.certificate), "no-key"))?;
        // The files give the certificates in any order, and only the key tells which is the office's.
        let mut candidates: Vec<&Certificate> = certificates.iter().collect();
        candidates.sort_by_key(|one| std::cmp::Reverse(one.not_after()));
        for own in candidates {
            let issuers = certificates.iter().filter(|other| other.key() != own.key());
            let chain = [own].into_iter().chain(issuers).map(|one| one.der().to_vec()).collect();
            let Ok(client) = network.certified_client(&Credentials { chain, key: key.clone() }) else { continue };
            if own.not_after() < Timestamp::now() {
                let problem = Code::ClientCertificateExpired.with("date", swiss_date(own.not_after()));
                return Err(problem.with("path", self.certificate));
            }
            return Ok((client, own.clone()));
        }
        Err(unusable(self.certificate, "mismatch"))
    }

    fn read(&self, path: &Path) -> Result<Found> {
        let bytes = text_file::read_bytes(path).map_err(|_| unusable(path, "unreadable"))?;
        let text = String::from_utf8_lossy(&bytes);
        if text.contains("-----BEGIN ") {
            return self.read_pem(path, &text);
        }
        if let Ok(certificate) = Certificate::parse(&bytes) {
            return Ok(Found { certificates: vec![certificate], key: None });
        }
        let archive = match Pkcs12Archive::from_pkcs12(&bytes, "") {
            Err(p12_keystore::error::Error::MacError(_)) => {
                Pkcs12Archive::from_pkcs12(&bytes, (self.password)()?.expose_secret())
            }
            opened => opened,
        };
        match archive {
            Ok(Pkcs12Archive { keys, certs, .. }) => Ok(Found {
                certificates: certs.iter().filter_map(|bag| Certificate::parse(bag.cert.as_der()).ok()).collect(),
                key: keys.first().map(|bag| bag.key.as_der().to_vec()),
            }),
            Err(p12_keystore::error::Error::MacError(_)) => Err(Code::ClientCertificatePassword.with("path", path)),
            Err(_) => Err(unusable(path, "format")),
        }
    }

    fn read_pem(&self, path: &Path, text: &str) -> Result<Found> {
        let mut found = Found::default();
        let parts: Vec<&str> = text.split("-----").collect();
        for pair in parts.windows(2) {
            let Some(label) = pair[0].strip_prefix("BEGIN ") else { continue };
            // OpenSSL's old way of encrypting a key, which has headers, fails here.
            let der = pem::decode(pair[1]).map_err(|_| unusable(path, "format"))?;
            match label {
                "CERTIFICATE" => found.certificates.extend(Certificate::parse(&der)),
                "PRIVATE KEY" | "RSA PRIVATE KEY" | "EC PRIVATE KEY" => found.key = Some(der),
                "ENCRYPTED PRIVATE KEY" => {
                    let locked =
                        EncryptedPrivateKeyInfoRef::try_from(&der[..]).map_err(|_| unusable(path, "format"))?;
                    let key = locked.decrypt((self.password)()?.expose_secret());
                    let key = key.map_err(|_| Code::ClientCertificatePassword.with("path", path))?;
                    found.key = Some(key.as_bytes().to_vec());
                }
                _ => {}
            }
        }
        Ok(found)
    }
}

fn unusable(path: &Path, kind: &str) -> Problem {
    Code::ClientCertificateFile.with("path", path).with("kind", kind)
}
