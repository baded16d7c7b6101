//! Logging in, and signing with a key on a card.

use std::rc::Rc;

use cryptoki::error::RvError;
use cryptoki::mechanism::rsa::{PkcsMgfType, PkcsPssParams};
use cryptoki::mechanism::{Mechanism, MechanismType};
use cryptoki_sys::*;
use petschaft_pki::{Hash, Scheme, ecdsa_signature};
use secrecy::{ExposeSecret, SecretString};

use crate::card::{CardCertificate, Key};
use crate::error::{Error, Result};
use crate::ffi::{Library, Session};
use crate::worker::{self, State};

/// Lives on the card's thread.
pub(crate) struct OpenKey {
    session: Session,
    key: CK_OBJECT_HANDLE,
    mechanisms: Vec<CK_MECHANISM_TYPE>,
    always_authenticate: bool,
    is_pin_proven: bool,
    /// The shortest PIN that can be right.
    min_length: usize,
    has_signed: bool,
    /// Signatures that are already queued must not each try a PIN that has failed.
    failed_login: Option<Error>,
}

/// Stands for an [`OpenKey`] on other threads.
pub(crate) struct KeyHandle {
    number: u64,
    always_authenticate: bool,
    is_pin_proven: bool,
}

impl OpenKey {
    pub fn log_in(
        library: &Rc<Library>,
        slot: CK_SLOT_ID,
        certificate: &CardCertificate,
        pin: Option<&SecretString>,
    ) -> Result<Self> {
        let info = library.token(slot)?;
        if info.flags & CKF_USER_PIN_LOCKED != 0 {
            return Err(Error::PinLocked);
        }
        let min_length = (info.ulMinPinLen as usize).clamp(1, 8);
        require_length(pin, min_length)?;
        let session = Session::open(library, slot)?;
        let is_pin_proven = prove(&session, pin)? || (session.log_out().is_ok() && prove(&session, pin)?);
        let key = find_key(&session, certificate)?;
        let flag = session.attribute(key, CKA_ALWAYS_AUTHENTICATE).ok().flatten();
        let always_authenticate = flag.is_some_and(|flag| flag.iter().any(|byte| *byte != CK_FALSE));
        let mechanisms = library.mechanisms(slot)?;
        Ok(Self {
            session,
            key,
            mechanisms,
            always_authenticate,
            is_pin_proven,
            min_length,
            has_signed: false,
            failed_login: None,
        })
    }

    fn sign(&mut self, scheme: Scheme, message: &[u8], pin: Option<&SecretString>) -> Result<Vec<u8>> {
        if let Some(error) = &self.failed_login {
            return Err(error.clone());
        }
        let (mechanism, data) = self.mechanism(scheme, message).ok_or_else(|| Error::Unsupported(scheme.name()))?;
        // The length that the card states is that of its own PIN, which may be the longer one.
        require_length(pin, self.min_length.min(4))?;
        self.session.start_signing(&mechanism, self.key).map_err(|error| self.explain(error))?;
        let value = match self.finish(data, pin) {
            Ok(value) => value,
            Err(error) if self.always_authenticate => return Err(self.after_pin(error)),
            Err(error) => return Err(self.explain(error)),
        };
        self.has_signed = true;
        match scheme {
            Scheme::Ecdsa(_) => ecdsa_signature(&value).ok_or_else(|| Error::Device("no ECDSA signature".into())),
            _ => Ok(value),
        }
    }

    fn finish(&self, data: Vec<u8>, pin: Option<&SecretString>) -> cryptoki::error::Result<Vec<u8>> {
        if self.always_authenticate {
            self.session.log_in(CKU_CONTEXT_SPECIFIC, pin)?;
        }
        self.session.sign(data)
    }

    /// Some modules hand the PIN to the card only with the signature, and tell of a wrong one in any way. So until it
    /// has worked, every failure but a missing card may be its refusal, and is no reason to try again.
    fn after_pin(&mut self, error: cryptoki::error::Error) -> Error {
        if self.session.library.has_token(self.session.slot).is_ok_and(|has_token| !has_token) {
            return Error::Removed;
        }
        let is_on_trial = !self.has_signed;
        let (is_gone, error) = (self.session.is_logged_in().is_err(), Error::of_login(error));
        let error = match error {
            Error::Removed | Error::LoggedOut if is_on_trial => Error::Login(error.to_string()),
            Error::Removed | Error::LoggedOut => return error,
            Error::Login(_) if is_gone && !is_on_trial => return Error::Removed,
            other => other,
        };
        self.failed_login.insert(error).clone()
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
        choices.into_iter().flatten().find(|(mechanism, _)| self.mechanisms.contains(&*mechanism.mechanism_type()))
    }

    /// Modules report a pulled card or a lost login in many ways, so the slot and the session are asked.
    fn explain(&self, error: cryptoki::error::Error) -> Error {
        match (self.session.library.has_token(self.session.slot), self.session.is_logged_in()) {
            (Ok(true), Ok(true)) => error.into(),
            (Ok(true), Ok(false)) => Error::LoggedOut,
            _ => Error::Removed,
        }
    }
}

impl KeyHandle {
    pub fn keep(state: &mut State, key: OpenKey) -> Self {
        state.keys_opened += 1;
        let OpenKey { always_authenticate, is_pin_proven, .. } = key;
        let handle = Self { number: state.keys_opened, always_authenticate, is_pin_proven };
        state.keys.insert(handle.number, key);
        handle
    }
}

impl Key for KeyHandle {
    fn wants_signature_pin(&self) -> bool {
        self.always_authenticate
    }

    fn is_pin_proven(&self) -> bool {
        self.is_pin_proven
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
        worker::start(move |state| drop(state.keys.remove(&number).map(|key| key.session.log_out())));
    }
}

/// Spares the card an attempt that must fail.
fn require_length(pin: Option<&SecretString>, length: usize) -> Result<()> {
    if pin.is_some_and(|pin| pin.expose_secret().len() < length) { Err(Error::PinLength) } else { Ok(()) }
}

/// False if the card is unlocked already. The module has then not looked at the PIN.
fn prove(session: &Session, pin: Option<&SecretString>) -> Result<bool> {
    match session.log_in(CKU_USER, pin) {
        Ok(()) => Ok(true),
        Err(cryptoki::error::Error::Pkcs11(RvError::UserAlreadyLoggedIn, _)) => Ok(false),
        Err(error) => Err(Error::of_login(error)),
    }
}

/// The key with the certificate's identifier, else with its modulus or label, else the only one.
fn find_key(session: &Session, certificate: &CardCertificate) -> Result<CK_OBJECT_HANDLE> {
    let marks = [
        Some((CKA_ID, &certificate.id[..])),
        certificate.certificate.key().modulus().map(|modulus| (CKA_MODULUS, modulus)),
        Some((CKA_LABEL, certificate.label.as_bytes())),
        Some((CKA_SIGN, &[CK_TRUE][..])),
    ];
    for mark in marks.into_iter().flatten() {
        if let [key] = session.find(CKO_PRIVATE_KEY, Some(mark))?[..] {
            return Ok(key);
        }
    }
    Err(Error::NoKey)
}
