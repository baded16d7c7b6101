//! What the rest of Petschaft knows of a card.

use std::path::PathBuf;

use petschaft_pki::{Certificate, Scheme};
use secrecy::SecretString;

use crate::error::Result;

/// A source of cards: the installed PKCS#11 modules, or the practice card.
pub trait Cards: Send + Sync {
    fn list(&self) -> Result<Vec<Card>>;

    /// Logs in, with at most one attempt. Without a PIN, the reader's pad is used.
    fn open(&self, card: &Card, certificate: &CardCertificate, pin: Option<&SecretString>) -> Result<Box<dyn Key>>;
}

/// A private key on a card that is logged in. Dropping it logs out.
pub trait Key: Send + Sync {
    /// Whether the card wants a PIN for every signature, which need not be the card's PIN.
    fn wants_signature_pin(&self) -> bool;

    /// False if the card stayed unlocked by someone else, so that the PIN was not checked.
    fn is_pin_proven(&self) -> bool;

    /// Signs `message`; ECDSA values are returned as DER. After one failed login, no other is attempted.
    fn sign(&self, scheme: Scheme, message: &[u8], signature_pin: Option<&SecretString>) -> Result<Vec<u8>>;
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Card {
    pub module: PathBuf,
    pub label: String,
    pub manufacturer: String,
    pub model: String,
    pub serial: String,
    pub pin: PinState,
    /// The card has PSS, but not PKCS #1 v1.5.
    pub pss_only: bool,
    pub certificates: Vec<CardCertificate>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct CardCertificate {
    pub certificate: Certificate,
    pub label: String,
    /// `CKA_ID`, which links it to its key.
    pub id: Vec<u8>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct PinState {
    /// The reader has a pad of its own.
    pub pad: bool,
    /// A wrong PIN was entered since the last right one.
    pub count_low: bool,
    pub final_try: bool,
    pub locked: bool,
}

impl Card {
    /// The scheme that both the certificate and the card allow.
    pub fn scheme_for(&self, certificate: &Certificate) -> std::result::Result<Scheme, petschaft_pki::Error> {
        Ok(match certificate.key().preferred_scheme()? {
            Scheme::Pkcs1(hash) if self.pss_only => Scheme::Pss { hash, salt: hash.length() },
            scheme => scheme,
        })
    }
}
