//! Decides during the handshake whether a server is who it should be, so that nothing is sent to another.

use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use rustls::crypto::{CryptoProvider, verify_tls12_signature, verify_tls13_signature};
use rustls::pki_types::{CertificateDer, PrivateKeyDer, ServerName, TrustAnchor, UnixTime};
use rustls::{CertificateError, ClientConfig, DigitallySignedStruct, OtherError, RootCertStore, SignatureScheme};
use x509_parser::prelude::{FromDer, X509Certificate};

use crate::caa::{Policy, Record};
use crate::error::{Error, Result};

// rustls marks ring as deprecated for its lack of post-quantum key exchange. We keep it as our one crypto library.
#[allow(deprecated)]
pub(crate) static PROVIDER: LazyLock<Arc<CryptoProvider>> =
    LazyLock::new(|| Arc::new(rustls::crypto::ring::default_provider()));

/// The system's, which hold an office's own, and Mozilla's: Windows stores a root only once its own verifier has met it.
static PUBLIC_ROOTS: LazyLock<Vec<TrustAnchor<'static>>> =
    LazyLock::new(|| with_bundled(rustls_native_certs::load_native_certs().certs));

/// What one side of a connection proves itself with.
pub struct Credentials {
    /// In DER, its own certificate first.
    pub chain: Vec<Vec<u8>>,
    /// In DER: PKCS #8, PKCS #1 or SEC 1.
    pub key: Vec<u8>,
}

/// A policy, and the records that were looked up for it just before the request.
#[derive(Debug)]
pub(crate) struct Identity {
    pub policy: Policy,
    pub records: Mutex<std::result::Result<Vec<Record>, String>>,
}

#[derive(Debug)]
struct Verifier {
    further_roots: Vec<TrustAnchor<'static>>,
    identity: Option<Arc<Identity>>,
}

pub(crate) fn client_config(
    further_roots: &[Vec<u8>],
    identity: Option<Arc<Identity>>,
    own: Option<&Credentials>,
) -> Result<ClientConfig> {
    let further_roots = anchors(further_roots.iter().cloned().map(CertificateDer::from));
    let builder = ClientConfig::builder_with_provider(Arc::clone(&PROVIDER))
        .with_safe_default_protocol_versions()
        .map_err(|error| Error::Setup(error.to_string()))?
        .dangerous()
        .with_custom_certificate_verifier(Arc::new(Verifier { further_roots, identity }));
    let mut config = match own {
        Some(own) => {
            let (chain, key) = own.for_rustls().map_err(|error| Error::Setup(error.to_owned()))?;
            builder.with_client_auth_cert(chain, key).map_err(|error| Error::Setup(error.to_string()))?
        }
        None => builder.with_no_client_auth(),
    };
    // A resumed session would skip the verifier.
    config.resumption = rustls::client::Resumption::disabled();
    Ok(config)
}

impl Credentials {
    pub(crate) fn for_rustls(
        &self,
    ) -> std::result::Result<(Vec<CertificateDer<'static>>, PrivateKeyDer<'static>), &'static str> {
        Ok((self.chain.iter().cloned().map(Into::into).collect(), self.key.clone().try_into()?))
    }
}

impl Verifier {
    fn check(&self, leaf: &CertificateDer, others: &[CertificateDer], name: &ServerName, now: UnixTime) -> Result<()> {
        let host = name.to_str().into_owned();
        let unacceptable = |error: webpki::Error| Error::Tls { host: host.clone(), detail: error.to_string() };
        let certificate = webpki::EndEntityCert::try_from(leaf).map_err(unacceptable)?;
        let chain_to = |roots: &[TrustAnchor]| {
            let (algorithms, usage) = (PROVIDER.signature_verification_algorithms.all, webpki::KeyUsage::server_auth());
            certificate.verify_for_usage(algorithms, roots, others, now, usage, None, None).map(drop)
        };
        match chain_to(&self.further_roots) {
            Err(webpki::Error::UnknownIssuer) => chain_to(&PUBLIC_ROOTS),
            Err(error) => chain_to(&PUBLIC_ROOTS).or(Err(error)),
            verified => verified,
        }
        .map_err(unacceptable)?;
        certificate.verify_is_valid_for_subject_name(name).map_err(unacceptable)?;

        // Any other host of a checked client is its proxy.
        let is_checked =
            |identity: &&Arc<Identity>| identity.policy.host.trim_matches(['[', ']']).eq_ignore_ascii_case(&host);
        let Some(identity) = self.identity.as_ref().filter(is_checked) else { return Ok(()) };
        let (_, parsed) = X509Certificate::from_der(leaf).map_err(|_| unacceptable(webpki::Error::BadDer))?;
        let names: Vec<&str> = parsed.subject().iter_common_name().filter_map(|name| name.as_str().ok()).collect();
        if !matches!(names[..], [only] if only.eq_ignore_ascii_case(&host)) {
            return Err(Error::CommonName { host, found: names.join(", ") });
        }
        // The path was built by this very name, so it is the subject of the verified chain's issuing certificate.
        let issuer = parsed.issuer().iter_organization().find_map(|name| name.as_str().ok()).unwrap_or_default();
        identity
            .policy
            .judge(&identity.records.lock().unwrap_or_else(PoisonError::into_inner), issuer)
            .map_err(Error::Caa)
    }
}

type Verdict<T> = std::result::Result<T, rustls::Error>;

impl ServerCertVerifier for Verifier {
    fn verify_server_cert(
        &self,
        leaf: &CertificateDer,
        others: &[CertificateDer],
        name: &ServerName,
        _ocsp: &[u8],
        now: UnixTime,
    ) -> Verdict<ServerCertVerified> {
        self.check(leaf, others, name, now).map_err(|error| CertificateError::Other(OtherError(Arc::new(error))))?;
        Ok(ServerCertVerified::assertion())
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        leaf: &CertificateDer,
        signed: &DigitallySignedStruct,
    ) -> Verdict<HandshakeSignatureValid> {
        verify_tls12_signature(message, leaf, signed, &PROVIDER.signature_verification_algorithms)
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        leaf: &CertificateDer,
        signed: &DigitallySignedStruct,
    ) -> Verdict<HandshakeSignatureValid> {
        verify_tls13_signature(message, leaf, signed, &PROVIDER.signature_verification_algorithms)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        PROVIDER.signature_verification_algorithms.supported_schemes()
    }
}

fn anchors(certificates: impl IntoIterator<Item = CertificateDer<'static>>) -> Vec<TrustAnchor<'static>> {
    let mut store = RootCertStore::empty();
    store.add_parsable_certificates(certificates);
    store.roots
}

fn with_bundled(of_system: Vec<CertificateDer<'static>>) -> Vec<TrustAnchor<'static>> {
    [anchors(of_system), webpki_roots::TLS_SERVER_ROOTS.to_vec()].concat()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_issuers_are_known_on_a_system_that_has_stored_no_root() {
        let roots = with_bundled(Vec::new());
        for name in ["SwissSign", "DigiCert", "Internet Security Research Group"] {
            assert!(roots.iter().any(|root| String::from_utf8_lossy(&root.subject).contains(name)), "{name}");
        }
    }
}
