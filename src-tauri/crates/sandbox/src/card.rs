//! The practice card: in SoftHSM where that is installed, and in memory.

use std::fs;
use std::path::Path;
use std::sync::Arc;

use cryptoki::object::{Attribute, CertificateType, KeyType, ObjectClass};
use cryptoki::session::UserType;
use petschaft_card::{Card, CardCertificate, Cards, Error, Key, Module, PinState};
use petschaft_pki::{Scheme, SoftwareKey, asn1, ber, oid};
use secrecy::{ExposeSecret, SecretString};

use crate::Result;
use crate::authority::{Authority, Identity};

pub const PIN: &str = "123456";
const LABEL: &str = "Practice card";

pub struct CardKey {
    pub label: String,
    pub identity: Identity,
    pub always_authenticate: bool,
}

pub(crate) struct SoftwareCard(pub Identity);

struct OpenSoftwareKey(Arc<SoftwareKey>);

/// Like many real cards, it holds an authentication key too, and no issuer's certificate.
pub(crate) fn open_softhsm(folder: &Path, authority: &Authority) -> Result<Option<Module>> {
    let Some(module) = softhsm_in(folder) else { return Ok(None) };
    if authority.is_new || !folder.exists() {
        if folder.exists() {
            fs::remove_dir_all(folder)?;
        }
        let key = |label: &str, identity: &Identity| CardKey {
            label: label.into(),
            identity: identity.clone(),
            always_authenticate: false,
        };
        make_softhsm_card(
            folder,
            LABEL,
            &[key("Authentication", &authority.authentication), key("Signature", &authority.notary)],
        )?;
    }
    Ok(Some(module))
}

/// Adds a card with [`PIN`] to the SoftHSM store in `folder`.
pub fn make_softhsm_card(folder: &Path, label: &str, keys: &[CardKey]) -> Result<Module> {
    let module = softhsm_in(folder).ok_or(Error::NoModule)?;
    fs::create_dir_all(folder.join("tokens"))?;
    fs::write(
        folder.join("softhsm2.conf"),
        format!("directories.tokendir = {}\nlog.level = ERROR\n", folder.join("tokens").display()),
    )?;
    let mut objects = Vec::new();
    for (index, CardKey { label, identity, always_authenticate }) in keys.iter().enumerate() {
        let common = || {
            [Attribute::Token(true), Attribute::Label(label.as_bytes().to_vec()), Attribute::Id(vec![index as u8 + 1])]
        };
        let certificate = [
            Attribute::Class(ObjectClass::CERTIFICATE),
            Attribute::CertificateType(CertificateType::X_509),
            Attribute::Subject(identity.certificate.subject_der().to_vec()),
            Attribute::Value(identity.certificate.der().to_vec()),
        ];
        let key = [
            Attribute::Class(ObjectClass::PRIVATE_KEY),
            Attribute::Private(true),
            Attribute::Sign(true),
            Attribute::AlwaysAuthenticate(*always_authenticate),
        ];
        objects.push(common().into_iter().chain(certificate).collect::<Vec<_>>());
        objects.push(common().into_iter().chain(key).chain(key_material(&identity.key)?).collect());
    }
    let label = label.to_owned();
    module.with(move |context| {
        // SoftHSM reads its store when it starts, and ours may have been replaced since.
        context.clone().finalize()?;
        context.initialize(cryptoki::context::CInitializeArgs::new(cryptoki::context::CInitializeFlags::empty()))?;
        let (slots, pin) = (context.get_all_slots()?, SecretString::from(PIN));
        let free = *slots.last().ok_or(cryptoki::error::Error::InvalidValue)?;
        context.init_token(free, &pin, &label)?;
        let session = context.open_rw_session(free)?;
        session
            .login(UserType::So, Some(&pin))
            .and_then(|()| session.init_pin(&pin))
            .and_then(|()| session.logout())?;
        session.login(UserType::User, Some(&pin))?;
        objects.iter().try_for_each(|object| session.create_object(object).map(drop))?;
        session.logout()
    })?;
    Ok(module)
}

fn softhsm_in(folder: &Path) -> Option<Module> {
    let environment = vec![("SOFTHSM2_CONF".to_owned(), folder.join("softhsm2.conf").display().to_string())];
    Some(Module { path: petschaft_card::softhsm_module()?, environment })
}

fn key_material(key: &SoftwareKey) -> Result<Vec<Attribute>> {
    let inner = ber::sequence(key.pkcs8())?.nth(2).map_or(&[][..], |inner| inner.content);
    let mut numbers = ber::sequence(inner)?.skip(1);
    if matches!(key.scheme(), Scheme::Ecdsa(_)) {
        let secret = numbers.next().map(|secret| secret.content.to_vec()).unwrap_or_default();
        return Ok(vec![
            Attribute::KeyType(KeyType::EC),
            Attribute::EcParams(asn1::encode(&oid::P256.id())),
            Attribute::Value(secret),
        ]);
    }
    use Attribute::{Coefficient, Exponent1, Exponent2, Modulus, Prime1, Prime2, PrivateExponent, PublicExponent};
    let parts = [Modulus, PublicExponent, PrivateExponent, Prime1, Prime2, Exponent1, Exponent2, Coefficient];
    Ok(parts
        .iter()
        .zip(numbers)
        .map(|(part, number)| part(number.magnitude().to_vec()))
        .chain([Attribute::KeyType(KeyType::RSA)])
        .collect())
}

impl Cards for SoftwareCard {
    fn list(&self) -> std::result::Result<Vec<Card>, Error> {
        Ok(vec![Card {
            module: Default::default(),
            label: LABEL.into(),
            manufacturer: "Petschaft".into(),
            model: "Software key".into(),
            serial: "0".into(),
            pin: PinState::default(),
            pss_only: false,
            certificates: vec![CardCertificate {
                certificate: self.0.certificate.clone(),
                label: "Signature".into(),
                id: vec![1],
            }],
        }])
    }

    fn open(
        &self,
        _: &Card,
        _: &CardCertificate,
        pin: Option<&SecretString>,
    ) -> std::result::Result<Box<dyn Key>, Error> {
        pin.filter(|pin| pin.expose_secret() == PIN).ok_or(Error::WrongPin)?;
        Ok(Box::new(OpenSoftwareKey(Arc::clone(&self.0.key))))
    }
}

impl Key for OpenSoftwareKey {
    fn wants_signature_pin(&self) -> bool {
        false
    }

    fn is_pin_proven(&self) -> bool {
        true
    }

    fn sign(&self, scheme: Scheme, message: &[u8], _: Option<&SecretString>) -> std::result::Result<Vec<u8>, Error> {
        if scheme == self.0.scheme() { Ok(self.0.sign(message)) } else { Err(Error::Unsupported(scheme.name())) }
    }
}
