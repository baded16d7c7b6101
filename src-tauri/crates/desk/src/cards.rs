//! Lists cards, and chooses the certificate to sign with.

use jiff::{SignedDuration, Timestamp};
use petschaft_card::{Card, CardCertificate};
use petschaft_pki::{Certificate, KeyKind, Usage};

use crate::messages::{iso_time, swiss_date};
use crate::{Code, Desk, Notice, Problem, Result};

const EXPIRY_WARNING: SignedDuration = SignedDuration::from_hours(30 * 24);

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

    /// What the window shows of the card.
    pub struct CardStatus {
        /// None if there is no card to sign with.
        pub holder: Option<String>,
        /// Why there is none, or what to heed.
        pub notices: Vec<Notice>,
    }
}

/// The card and certificate to sign with.
#[derive(Clone)]
pub(crate) struct Choice {
    pub card: Card,
    pub held: CardCertificate,
}

impl Desk {
    pub fn list_cards(&self) -> Result<Vec<CardView>> {
        let cards = self.cards.list()?;
        let chosen = self.choose_among(&cards).ok();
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
                warnings: self.language.say_all(&chosen.map(Choice::warnings).unwrap_or_default()),
            }
        };
        Ok(cards.iter().map(view).collect())
    }

    pub fn card_status(&self) -> CardStatus {
        match self.choose_card() {
            Ok(choice) => CardStatus {
                holder: Some(choice.certificate().holder()),
                notices: self.language.say_all(&choice.warnings()),
            },
            Err(problem) => CardStatus { holder: None, notices: vec![self.say(&problem)] },
        }
    }

    pub(crate) fn choose_card(&self) -> Result<Choice> {
        self.choose_among(&self.cards.list()?)
    }

    /// A card often holds an authentication key too. The one for signatures is the one for non-repudiation.
    fn choose_among(&self, cards: &[Card]) -> Result<Choice> {
        let wanted = &self.settings.card;
        let is_named =
            |card: &&Card| wanted.token.as_ref().is_none_or(|token| [&card.label, &card.serial].contains(&token));
        let cards: Vec<&Card> = cards.iter().filter(is_named).collect();
        if cards.is_empty() {
            return Err(wanted
                .token
                .as_ref()
                .map_or(Code::CardAbsent.into(), |token| Code::CardNamedAbsent.with("name", token)));
        }
        let all = cards
            .iter()
            .flat_map(|card| card.certificates.iter().map(|held| Choice { card: (*card).clone(), held: held.clone() }));
        let mut choices: Vec<Choice> = all
            .filter(|choice| {
                choice.certificate().may_sign_documents()
                    && wanted.certificate.as_ref().is_none_or(|name| choice.is_called(name))
            })
            .collect();
        let rank = |choice: &Choice| {
            let certificate = choice.certificate();
            let is_for_deeds = certificate.has_usage(Usage::NonRepudiation) == Some(true);
            (is_for_deeds, !certificate.is_authority(), certificate.is_valid_at(Timestamp::now()))
        };
        let best = choices.iter().map(rank).max();
        choices.retain(|choice| Some(rank(choice)) == best);
        match &choices[..] {
            [] => Err(Code::CardNoCertificate.into()),
            [only] => Ok(only.clone()),
            several => {
                let name = |one: &Choice| {
                    format!("{} / {} ({})", one.card.label, one.held.label, one.certificate().serial_hex())
                };
                Err(Code::CardAmbiguous.detail(several.iter().map(name).collect::<Vec<_>>().join("; ")))
            }
        }
    }
}

impl Choice {
    pub fn certificate(&self) -> &Certificate {
        &self.held.certificate
    }

    /// The card's other certificates, among which its issuers may be.
    pub fn pool(&self) -> Vec<Certificate> {
        self.card.certificates.iter().map(|held| held.certificate.clone()).collect()
    }

    pub fn warnings(&self) -> Vec<Problem> {
        let (certificate, now) = (self.certificate(), Timestamp::now());
        let expiry = if now > certificate.not_after() { Code::CardExpired } else { Code::CardExpiring };
        let expiry = (now + EXPIRY_WARNING > certificate.not_after())
            .then(|| expiry.with("date", swiss_date(certificate.not_after())));
        expiry.into_iter().chain(self.pin_warning()).collect()
    }

    pub fn pin_warning(&self) -> Option<Problem> {
        let pin = self.card.pin;
        let states =
            [(pin.locked, Code::PinLocked), (pin.final_try, Code::PinFinalTry), (pin.count_low, Code::PinCountLow)];
        states.into_iter().find(|(holds, _)| *holds).map(|(_, code)| code.into())
    }

    fn is_called(&self, name: &str) -> bool {
        let certificate = self.certificate();
        let digits = name.replace([':', ' '], "").to_ascii_lowercase();
        let numbers = [certificate.serial_hex(), hex::encode(certificate.fingerprint()), hex::encode(&self.held.id)];
        name == self.held.label || name == certificate.holder() || numbers.contains(&digits)
    }
}

pub(crate) fn key_name(certificate: &Certificate) -> String {
    match certificate.key().kind() {
        KeyKind::Rsa { bits } => format!("RSA {bits}"),
        KeyKind::Ec(curve) => format!("EC {curve:?}"),
        KeyKind::Other(name) => name.clone(),
    }
}
