//! Logging in, and signing with a key on a card.

use std::rc::Rc;

use cryptoki::error::RvError;
use cryptoki::mechanism::rsa::{PkcsMgfType, PkcsPssParams};
use cryptoki::mechanism::{Mechanism, MechanismType};
use cryptoki::object::{Attribute, AttributeType, ObjectClass, ObjectHandle};
use cryptoki::session::{Session, UserType};
use cryptoki::slot::Slot;
use petschaft_pki::{Hash, Scheme, ecdsa_signature};
use secrecy::{ExposeSecret, SecretString};

use crate::card::{CardCertificate, Key};
use crate::error::{Error, Result};
use crate::worker::{self, Loaded, State};

/// Lives on the card's thread.
pub(crate) struct OpenKey {
    session: Session,
    loaded: Rc<Loaded>,
    slot: Slot,
    key: ObjectHandle,
    mechanisms: Vec<MechanismType>,
    always_authenticate: bool,
    /// Signatures that are already queued must not each try a PIN that has failed.
    failed_login: Option<Error>,
}

/// Stands for an [`OpenKey`] on other threads.
pub(crate) struct KeyHandle {
    number: u64,
    always_authenticate: bool,
}

impl OpenKey {
    pub fn log_in(
        loaded: Rc<Loaded>,
        slot: Slot,
        certificate: &CardCertificate,
        pin: Option<&SecretString>,
    ) -> Result<Self> {
        let info = loaded.context.get_token_info(slot)?;
        if info.user_pin_locked() {
            return Err(Error::PinLocked);
        }
        if pin.is_some_and(|pin| pin.expose_secret().len() < info.min_pin_length().clamp(1, 8)) {
            return Err(Error::PinLength);
        }
        let session = loaded.context.open_ro_session(slot)?;
        match session.login(UserType::User, pin) {
            Ok(()) | Err(cryptoki::error::Error::Pkcs11(RvError::UserAlreadyLoggedIn, _)) => {}
            Err(error) => return Err(Error::of_login(error)),
        }
        let key = find_key(&session, certificate)?;
        let flags = session.get_attributes(key, &[AttributeType::AlwaysAuthenticate]).unwrap_or_default();
        let always_authenticate = matches!(flags[..], [Attribute::AlwaysAuthenticate(true)]);
        let mechanisms = loaded.context.get_mechanism_list(slot)?;
        Ok(Self { session, loaded, slot, key, mechanisms, always_authenticate, failed_login: None })
    }

    fn sign(&mut self, scheme: Scheme, message: &[u8], pin: Option<&SecretString>) -> Result<Vec<u8>> {
        if let Some(error) = &self.failed_login {
            return Err(error.clone());
        }
        let (mechanism, data) = self.mechanism(scheme, message).ok_or_else(|| Error::Unsupported(scheme.name()))?;
        self.loaded.raw.start(&self.session, &mechanism, self.key).map_err(|error| self.explain(error))?;
        if self.always_authenticate {
            let login = self.session.login(UserType::ContextSpecific, pin).map_err(Error::of_login);
            self.failed_login = login.clone().err();
            login?;
        }
        let value = self.loaded.raw.finish(&self.session, &data).map_err(|error| self.explain(error))?;
        match scheme {
            Scheme::Ecdsa(_) => ecdsa_signature(&value).ok_or_else(|| Error::Device("no ECDSA signature".into())),
            _ => Ok(value),
        }
    }

    /// The first mechanism that the card offers for `scheme`, and the input that it takes.
    fn mechanism(&self, scheme: Scheme, message: &[u8]) -> Option<(Mechanism<'static>, Vec<u8>)> {
        let (hash, digest) = (scheme.hash(), scheme.hash().of(message));
        let whole = |mechanism| (hash == Hash::Sha256).then(|| (mechanism, message.to_vec()));
        let choices = match scheme {
            Scheme::Pkcs1(_) => {
                [whole(Mechanism::Sha256RsaPkcs), Some((Mechanism::RsaPkcs, hash.digest_info(&digest)))]
            }
            Scheme::Ecdsa(_) => [Some((Mechanism::Ecdsa, digest)), whole(Mechanism::EcdsaSha256)],
            Scheme::Pss { salt, .. } => {
                let (hash_alg, mgf) = match hash {
                    Hash::Sha256 => (MechanismType::SHA256, PkcsMgfType::MGF1_SHA256),
                    Hash::Sha384 => (MechanismType::SHA384, PkcsMgfType::MGF1_SHA384),
                    Hash::Sha512 => (MechanismType::SHA512, PkcsMgfType::MGF1_SHA512),
                    _ => return None,
                };
                let parameters = PkcsPssParams { hash_alg, mgf, s_len: salt.try_into().ok()? };
                [whole(Mechanism::Sha256RsaPkcsPss(parameters)), Some((Mechanism::RsaPkcsPss(parameters), digest))]
            }
        };
        choices.into_iter().flatten().find(|(mechanism, _)| self.mechanisms.contains(&mechanism.mechanism_type()))
    }

    /// Modules report a pulled card in many ways, so the slot and the session are asked.
    fn explain(&self, error: cryptoki::error::Error) -> Error {
        let is_present = self.loaded.context.get_slot_info(self.slot).is_ok_and(|slot| slot.token_present());
        if is_present && self.session.get_session_info().is_ok() { error.into() } else { Error::Removed }
    }
}

impl KeyHandle {
    pub fn keep(state: &mut State, key: OpenKey) -> Self {
        state.keys_opened += 1;
        let handle = Self { number: state.keys_opened, always_authenticate: key.always_authenticate };
        state.keys.insert(handle.number, key);
        handle
    }
}

impl Key for KeyHandle {
    fn wants_signature_pin(&self) -> bool {
        self.always_authenticate
    }

    fn sign(&self, scheme: Scheme, message: &[u8], signature_pin: Option<&SecretString>) -> Result<Vec<u8>> {
        let (number, message, pin) = (self.number, message.to_vec(), signature_pin.cloned());
        worker::run(move |state| {
            state.keys.get_mut(&number).ok_or(Error::Removed)?.sign(scheme, &message, pin.as_ref())
        })
    }
}

impl Drop for KeyHandle {
    fn drop(&mut self) {
        let number = self.number;
        // Logging out of a card that is gone fails, and that is fine.
        worker::start(move |state| drop(state.keys.remove(&number).map(|key| key.session.logout())));
    }
}

/// The key with the certificate's identifier, else with its modulus or label, else the only one.
fn find_key(session: &Session, certificate: &CardCertificate) -> Result<ObjectHandle> {
    let marks = [
        Some(Attribute::Id(certificate.id.clone())),
        certificate.certificate.key().modulus().map(|modulus| Attribute::Modulus(modulus.to_vec())),
        Some(Attribute::Label(certificate.label.clone().into_bytes())),
        Some(Attribute::Sign(true)),
    ];
    for mark in marks.into_iter().flatten() {
        if let [key] = session.find_objects(&[Attribute::Class(ObjectClass::PRIVATE_KEY), mark])?[..] {
            return Ok(key);
        }
    }
    Err(Error::NoKey)
}
