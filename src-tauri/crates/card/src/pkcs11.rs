//! Lists the cards that PKCS#11 modules see.

use cryptoki::context::Pkcs11;
use cryptoki::mechanism::MechanismType;
use cryptoki::object::{Attribute, AttributeType, ObjectClass};
use cryptoki::slot::Slot;
use petschaft_pki::Certificate;
use secrecy::SecretString;

use crate::card::{Card, CardCertificate, Cards, Key, PinState};
use crate::error::{Error, Result};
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
        worker::run(move |state| Ok(job(&state.load(&module)?.context)?))
    }
}

impl Cards for Pkcs11Cards {
    /// A module that fails is an error only if no other has a card.
    fn list(&self) -> Result<Vec<Card>> {
        let (mut cards, mut failure) = (Vec::<Card>::new(), self.modules.is_empty().then_some(Error::NoModule));
        for module in self.modules.clone() {
            match worker::run(move |state| read_cards(&state.load(&module)?.context, &module)) {
                Ok(found) => {
                    let known: Vec<Certificate> =
                        cards.iter().flat_map(|card| &card.certificates).map(|one| one.certificate.clone()).collect();
                    let is_new = |card: &Card| !card.certificates.iter().any(|one| known.contains(&one.certificate));
                    cards.extend(found.into_iter().map(|(_, card)| card).filter(is_new));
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
            let loaded = state.load(&module)?;
            // Slots change when a card is put in again, so it is found by what it is.
            let is_it = |found: &Card| {
                found.serial == card.serial && found.label == card.label && found.certificates.contains(&certificate)
            };
            let (slot, _) = read_cards(&loaded.context, &module)?
                .into_iter()
                .find(|(_, found)| is_it(found))
                .ok_or(Error::Removed)?;
            Ok(KeyHandle::keep(state, OpenKey::log_in(loaded, slot, &certificate, pin.as_ref())?))
        })?;
        Ok(Box::new(handle))
    }
}

fn read_cards(context: &Pkcs11, module: &Module) -> Result<Vec<(Slot, Card)>> {
    let (mut cards, mut failure) = (Vec::new(), None);
    for slot in context.get_slots_with_token()? {
        match read_card(context, module, slot) {
            Ok(card) => cards.extend(card.map(|card| (slot, card))),
            Err(Error::Removed) => {}
            Err(error) => failure = Some(error),
        }
    }
    failure.filter(|_| cards.is_empty()).map_or(Ok(cards), Err)
}

fn read_card(context: &Pkcs11, module: &Module, slot: Slot) -> Result<Option<Card>> {
    let info = context.get_token_info(slot)?;
    if !info.token_initialized() {
        return Ok(None);
    }
    let session = context.open_ro_session(slot)?;
    let mut certificates = Vec::new();
    for object in session.find_objects(&[Attribute::Class(ObjectClass::CERTIFICATE)])? {
        let (mut certificate, mut label, mut id) = (None, String::new(), Vec::new());
        for attribute in
            session.get_attributes(object, &[AttributeType::Value, AttributeType::Label, AttributeType::Id])?
        {
            match attribute {
                Attribute::Value(bytes) => certificate = Certificate::parse(&bytes).ok(),
                Attribute::Label(bytes) => label = String::from_utf8_lossy(&bytes).into_owned(),
                Attribute::Id(bytes) => id = bytes,
                _ => {}
            }
        }
        certificates.extend(certificate.map(|certificate| CardCertificate { certificate, label, id }));
    }
    certificates.sort_by(|one, other| (&one.label, &one.id).cmp(&(&other.label, &other.id)));
    let mechanisms = context.get_mechanism_list(slot)?;
    let has = |wanted: [MechanismType; 2]| wanted.iter().any(|mechanism| mechanisms.contains(mechanism));
    Ok(Some(Card {
        module: module.path.clone(),
        label: info.label().to_owned(),
        manufacturer: info.manufacturer_id().to_owned(),
        model: info.model().to_owned(),
        serial: info.serial_number().to_owned(),
        pin: PinState {
            pad: info.protected_authentication_path(),
            count_low: info.user_pin_count_low(),
            final_try: info.user_pin_final_try(),
            locked: info.user_pin_locked(),
        },
        pss_only: !has([MechanismType::RSA_PKCS, MechanismType::SHA256_RSA_PKCS])
            && has([MechanismType::RSA_PKCS_PSS, MechanismType::SHA256_RSA_PKCS_PSS]),
        certificates,
    }))
}
