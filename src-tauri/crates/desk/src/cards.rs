//! The cards, and the signer's status, as the user sees them.

use petschaft_card::{Card, CardCertificate};
use petschaft_common::messages::{iso_time, swiss_date};
use petschaft_common::{Notice, Result, views};
use petschaft_pki::Usage;
use petschaft_signer::{Choice, key_name};

use crate::Desk;
use crate::settings::SignerKind;

views! {
    /// A line of `cards`.
    pub struct CardView {
        pub token: String,
        pub serial: String,
        pub manufacturer: String,
        pub model: String,
        pub module: String,
        pub pin_pad: bool,
        pub certificates: Vec<CertificateView>,
        pub warnings: Vec<Notice>,
    }

    pub struct CertificateView {
        pub label: String,
        pub holder: String,
        pub issuer: String,
        pub serial: String,
        /// SHA-256, in hex.
        pub fingerprint: String,
        /// Such as `RSA 3072`.
        pub key: String,
        /// In RFC 3339.
        pub not_after: String,
        /// The same day as people write it.
        pub expires: String,
        pub non_repudiation: bool,
        /// Whether Petschaft would sign with it.
        pub chosen: bool,
    }

    /// The line of `signer`: what would sign. A service is not asked.
    pub struct SignerStatus {
        pub kind: SignerKind,
        /// A service's host, or Swisscom with the mobile number.
        pub service: Option<String>,
        /// Whether a card is there, or a service has the settings that it needs.
        pub ready: bool,
        /// None without a card, and for a CSC service that has not been used yet.
        pub holder: Option<String>,
        /// Why it is not ready, or what to heed.
        pub notices: Vec<Notice>,
    }
}

pub fn list(desk: &Desk) -> Result<Vec<CardView>> {
    let cards = desk.cards.list()?;
    let chosen = desk.choose_among(&cards).ok();
    let view = |card: &Card| {
        let chosen = chosen.as_ref().filter(|chosen| chosen.card == *card);
        let certificate = |held: &CardCertificate| CertificateView {
            label: held.label.clone(),
            holder: held.certificate.holder(),
            issuer: held.certificate.issuer_name(),
            serial: held.certificate.serial_hex(),
            fingerprint: hex::encode(held.certificate.fingerprint()),
            key: key_name(&held.certificate),
            not_after: iso_time(held.certificate.not_after()),
            expires: swiss_date(held.certificate.not_after()),
            non_repudiation: held.certificate.has_usage(Usage::NonRepudiation) == Some(true),
            chosen: chosen.is_some_and(|chosen| chosen.held == *held),
        };
        CardView {
            token: card.label.clone(),
            serial: card.serial.clone(),
            manufacturer: card.manufacturer.clone(),
            model: card.model.clone(),
            module: card.module.display().to_string(),
            pin_pad: card.pin.pad,
            certificates: card.certificates.iter().map(certificate).collect(),
            warnings: desk.language.say_all(&chosen.map(Choice::warnings).unwrap_or_default()),
        }
    };
    Ok(cards.iter().map(view).collect())
}

pub fn status(desk: &Desk) -> SignerStatus {
    let (kind, swisscom, csc) = (desk.settings.signer.kind, &desk.settings.swisscom, &desk.settings.csc);
    let found = match kind {
        SignerKind::Card => desk.choose_card().map(|choice| (Some(choice.certificate().holder()), choice.warnings())),
        _ => desk.require_service_settings().map(|()| (desk.expected_holder(), Vec::new())),
    };
    let service = match kind {
        SignerKind::Card => None,
        SignerKind::Swisscom => Some(format!("Swisscom {}", swisscom.msisdn.as_deref().unwrap_or_default())),
        SignerKind::Csc => Some(csc.url.as_ref().and_then(|url| url.host_str()).unwrap_or("CSC").to_owned()),
    };
    let ready = found.is_ok();
    let (holder, notices) = found.unwrap_or_else(|problem| (None, vec![problem]));
    SignerStatus { kind, service, ready, holder, notices: desk.language.say_all(&notices) }
}
