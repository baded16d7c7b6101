//! Lists the cards that PKCS#11 modules see.

use std::rc::Rc;

use cryptoki::context::Pkcs11;
use cryptoki_sys::*;
use petschaft_pki::Certificate;
use secrecy::SecretString;

use crate::card::{Card, CardCertificate, Cards, Key, PinState};
use crate::error::{Error, Result};
use crate::ffi::{Library, Session};
use crate::key::{KeyHandle, OpenKey};
use crate::modules::Module;
use crate::worker;

pub struct Pkcs11Cards {
    modules: Vec<Module>,
}

impl Pkcs11Cards {
    pub fn new(modules: Vec<Module>) -> Self {
        Self { modules }
    }
}

impl Module {
    /// Runs `job` with the started module, on the card's thread. The sandbox sets up its card with this.
    pub fn with<T: Send + 'static>(
        &self,
        job: impl FnOnce(&Pkcs11) -> cryptoki::error::Result<T> + Send + 'static,
    ) -> Result<T> {
        let module = self.clone();
        worker::run(move |state| {
            state.load(&module)?;
            Ok(job(&Pkcs11::new(&module.path)?)?)
        })
    }
}

impl Cards for Pkcs11Cards {
    /// A module that fails is an error only if no other has a card.
    fn list(&self) -> Result<Vec<Card>> {
        let (mut cards, mut failure) = (Vec::<Card>::new(), self.modules.is_empty().then_some(Error::NoModule));
        for module in self.modules.clone() {
            match worker::run(move |state| read_cards(&state.load(&module)?, &module)) {
                Ok(found) => {
                    let new: Vec<Card> =
                        found.into_iter().filter_map(|(_, card)| without_known(card, &cards)).collect();
                    cards.extend(new);
                }
                Err(error) => failure = Some(error),
            }
        }
        failure.filter(|_| cards.is_empty()).map_or(Ok(cards), Err)
    }

    fn open(&self, card: &Card, certificate: &CardCertificate, pin: Option<&SecretString>) -> Result<Box<dyn Key>> {
        let module = self.modules.iter().find(|module| module.path == card.module).ok_or(Error::NoModule)?.clone();
        let (card, certificate, pin) = (card.clone(), certificate.clone(), pin.cloned());
        let handle = worker::run(move |state| {
            let library = state.load(&module)?;
            // Slots change when a card is put in again, so it is found by what it is.
            let is_it = |found: &Card| {
                found.serial == card.serial && found.label == card.label && found.certificates.contains(&certificate)
            };
            let (slot, _) =
                read_cards(&library, &module)?.into_iter().find(|(_, found)| is_it(found)).ok_or(Error::Removed)?;
            Ok(KeyHandle::keep(state, OpenKey::log_in(&library, slot, &certificate, pin.as_ref())?))
        })?;
        Ok(Box::new(handle))
    }
}

/// A second module may see a card that is known already. Different cards can share their issuers' certificates.
fn without_known(mut card: Card, known: &[Card]) -> Option<Card> {
    let is_own = |held: &CardCertificate| !held.certificate.is_authority();
    let is_known = |held: &CardCertificate| {
        known.iter().flat_map(|card| &card.certificates).any(|one| one.certificate == held.certificate)
    };
    let had_own = card.certificates.iter().any(is_own);
    card.certificates.retain(|held| !(is_own(held) && is_known(held)));
    (!had_own || card.certificates.iter().any(is_own)).then_some(card)
}

fn read_cards(library: &Rc<Library>, module: &Module) -> Result<Vec<(CK_SLOT_ID, Card)>> {
    let (mut cards, mut failure) = (Vec::new(), None);
    for slot in library.slots_with_token()? {
        match read_card(library, module, slot) {
            Ok(card) => cards.extend(card.map(|card| (slot, card))),
            Err(Error::Removed) => {}
            Err(error) => failure = Some(error),
        }
    }
    failure.filter(|_| cards.is_empty()).map_or(Ok(cards), Err)
}

fn read_card(library: &Rc<Library>, module: &Module, slot: CK_SLOT_ID) -> Result<Option<Card>> {
    let info = library.token(slot)?;
    let has_flag = |flag: CK_FLAGS| info.flags & flag != 0;
    if !has_flag(CKF_TOKEN_INITIALIZED) {
        return Ok(None);
    }
    let session = Session::open(library, slot)?;
    let mut certificates = Vec::new();
    for object in session.find(CKO_CERTIFICATE, None)? {
        let value = |kind| session.attribute(object, kind).map(Option::unwrap_or_default);
        if let Ok(certificate) = Certificate::parse(&value(CKA_VALUE)?) {
            let label = String::from_utf8_lossy(&value(CKA_LABEL)?).into_owned();
            certificates.push(CardCertificate { certificate, label, id: value(CKA_ID)? });
        }
    }
    certificates.sort_by(|one, other| (&one.label, &one.id).cmp(&(&other.label, &other.id)));
    let mechanisms = library.mechanisms(slot)?;
    let has = |wanted: [CK_MECHANISM_TYPE; 2]| wanted.iter().any(|mechanism| mechanisms.contains(mechanism));
    let text = |padded: &[u8]| String::from_utf8_lossy(padded).trim_end_matches([' ', '\0']).to_owned();
    Ok(Some(Card {
        module: module.path.clone(),
        label: text(&info.label),
        manufacturer: text(&info.manufacturerID),
        model: text(&info.model),
        serial: text(&info.serialNumber),
        pin: PinState {
            pad: has_flag(CKF_PROTECTED_AUTHENTICATION_PATH),
            count_low: has_flag(CKF_USER_PIN_COUNT_LOW),
            final_try: has_flag(CKF_USER_PIN_FINAL_TRY),
            locked: has_flag(CKF_USER_PIN_LOCKED),
        },
        pss_only: !has([CKM_RSA_PKCS, CKM_SHA256_RSA_PKCS]) && has([CKM_RSA_PKCS_PSS, CKM_SHA256_RSA_PKCS_PSS]),
        certificates,
    }))
}

#[cfg(test)]
mod tests {
    use petschaft_pki::issue::Template;
    use petschaft_pki::{SoftwareKey, Usage};

    use super::*;

    #[test]
    fn a_card_is_hidden_only_if_it_has_nothing_new_of_its_own() {
        let key = SoftwareKey::generate_ec();
        let template = |name: &str| Template::new(name, "Sample", key.public_info(), Default::default());
        let issuer = template("Issuer").authority().sign(None, &key);
        let [one, other] =
            ["One", "Other"].map(|name| template(name).end_entity(&[Usage::NonRepudiation]).sign(Some(&issuer), &key));
        let held =
            |one: &&Certificate| CardCertificate { certificate: (*one).clone(), label: String::new(), id: Vec::new() };
        let card = |certificates: &[&Certificate]| Card {
            module: Default::default(),
            label: String::new(),
            manufacturer: String::new(),
            model: String::new(),
            serial: String::new(),
            pin: PinState::default(),
            pss_only: false,
            certificates: certificates.iter().map(held).collect(),
        };
        let known = [card(&[&issuer, &one])];
        assert_eq!(without_known(card(&[&issuer, &one]), &known), None);
        assert_eq!(without_known(card(&[&issuer, &other]), &known), Some(card(&[&issuer, &other])));
        assert_eq!(without_known(card(&[&issuer, &one, &other]), &known), Some(card(&[&issuer, &other])));
    }
}
