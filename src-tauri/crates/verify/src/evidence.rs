//! Certificates, OCSP answers and CRLs, from a file or from the register.

use std::sync::Arc;

use jiff::Timestamp;
use petschaft_pdf::{Document, Signature};
use petschaft_pki::Certificate;
use petschaft_pki::cms::SignedData;

#[derive(Debug, Clone, Default)]
pub struct Evidence {
    pub certificates: Vec<Certificate>,
    /// OCSP answers and CRLs that anyone could have supplied.
    pub revocation: Vec<Arc<[u8]>>,
    /// Those in the file itself, each with how much of the file must be covered to cover it.
    pub in_file: Vec<(Arc<[u8]>, usize)>,
    /// So many bytes of the file are proven to have existed at that time.
    pub proofs: Vec<(usize, Timestamp)>,
    /// As the register kept it when the deed was entered.
    pub kept_revocation: Vec<Arc<[u8]>>,
    /// The register has had the file since then.
    pub kept_since: Option<Timestamp>,
}

impl Evidence {
    pub fn of_certificates(certificates: Vec<Certificate>) -> Self {
        Self { certificates, ..Self::default() }
    }

    /// What the document security store holds; nothing if the file cannot be read.
    pub fn in_store(bytes: &[u8]) -> Self {
        let Ok(document) = Document::read(bytes) else { return Self::default() };
        let Self { certificates, in_file, .. } = Self::default().with_those_in(&document, &[]);
        Self { certificates, revocation: in_file.into_iter().map(|(bytes, _)| bytes).collect(), ..Self::default() }
    }

    /// Each certificate, OCSP answer and CRL, in DER.
    pub fn items(&self) -> impl Iterator<Item = Arc<[u8]>> {
        let revocation = self.revocation.iter().chain(&self.kept_revocation).cloned();
        self.certificates.iter().map(|one| one.der().into()).chain(revocation)
    }

    pub fn extend(&mut self, other: Self) {
        self.certificates.extend(other.certificates);
        self.revocation.extend(other.revocation);
        self.kept_revocation.extend(other.kept_revocation);
    }

    /// The earliest time at which the file is proven to have had this length.
    pub(crate) fn proof_of(&self, length: usize) -> Option<Timestamp> {
        self.proofs.iter().filter(|(covered, _)| length <= *covered).map(|(_, time)| *time).min()
    }

    pub(crate) fn with_those_in(mut self, document: &Document, signatures: &[Signature]) -> Self {
        let certificates = document.validation_data("Certs");
        self.certificates.extend(certificates.iter().filter_map(|(bytes, _)| Certificate::parse(bytes).ok()));
        let stored = ["OCSPs", "CRLs"].iter().flat_map(|key| document.validation_data(key));
        self.in_file.extend(stored.map(|(bytes, end)| (bytes.into(), end)));
        for signature in signatures {
            let Ok(signed) = SignedData::parse(&signature.contents) else { continue };
            let token = signed.timestamp_token().and_then(|token| SignedData::parse(token).ok());
            let end = signature.signed_length();
            self.in_file.extend(signed.archived_revocation().map(|bytes| (bytes.into(), end)));
            for signed in [signed].into_iter().chain(token) {
                // These are not signed, so only a later timestamp covers them.
                self.in_file.extend(signed.enclosed_revocation().map(|bytes| (bytes.into(), end + 1)));
                self.certificates.extend(signed.certificates);
            }
        }
        self
    }
}
