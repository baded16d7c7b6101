//! Chooses the card and the certificate to sign with.

use jiff::{SignedDuration, Timestamp};
use petschaft_card::{Card, CardCertificate};
use petschaft_common::messages::swiss_date;
use petschaft_common::{Code, Problem, Result};
use petschaft_pki::{Certificate, KeyKind, Usage};

const EXPIRY_WARNING: SignedDuration = SignedDuration::from_hours(30 * 24);

/// What the user has said about the choice.
pub struct Wanted<'a> {
    /// The card's label or serial number.
    pub token: Option<&'a str>,
    /// The certificate's label, serial number, holder or SHA-256.
    pub certificate: Option<&'a str>,
}

/// The card and certificate to sign with.
#[derive(Clone)]
pub struct Choice {
    pub card: Card,
    pub held: CardCertificate,
}

impl Choice {
    /// A card often holds an authentication key too. The one for signatures is the one for non-repudiation.
    pub fn among(cards: &[Card], wanted: &Wanted) -> Result<Self> {
        let is_named = |card: &&Card| wanted.token.is_none_or(|token| card.label == token || card.serial == token);
        let cards: Vec<&Card> = cards.iter().filter(is_named).collect();
        if cards.is_empty() {
            return Err(wanted
                .token
                .map_or(Code::CardAbsent.into(), |token| Code::CardNamedAbsent.with("name", token)));
        }
        let all = cards
            .iter()
            .flat_map(|card| card.certificates.iter().map(|held| Choice { card: (*card).clone(), held: held.clone() }));
        let mut choices: Vec<Choice> = all
            .filter(|choice| {
                choice.certificate().may_sign_documents()
                    && wanted.certificate.is_none_or(|name| choice.is_called(name))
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

    pub fn certificate(&self) -> &Certificate {
        &self.held.certificate
    }

    /// The card's other certificates, among which its issuers may be.
    pub fn pool(&self) -> Vec<Certificate> {
        self.card.certificates.iter().map(|held| held.certificate.clone()).collect()
    }

    pub fn warnings(&self) -> Vec<Problem> {
        expiry_warning(self.certificate()).into_iter().chain(self.pin_warning()).collect()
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

/// If the certificate has expired, or soon will.
pub(crate) fn expiry_warning(certificate: &Certificate) -> Option<Problem> {
    let (end, now) = (certificate.not_after(), Timestamp::now());
    let code = if now > end { Code::CardExpired } else { Code::CardExpiring };
    (now + EXPIRY_WARNING > end).then(|| code.with("date", swiss_date(end)))
}

/// Such as `RSA 3072`.
pub fn key_name(certificate: &Certificate) -> String {
    match certificate.key().kind() {
        KeyKind::Rsa { bits } => format!("RSA {bits}"),
        KeyKind::Ec(curve) => format!("EC {curve:?}"),
        KeyKind::Other(name) => name.clone(),
    }
}
