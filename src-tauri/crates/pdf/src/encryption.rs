//! Decrypts a file that opens without a password (ISO 32000-2 §7.6), through `lopdf`.

use lopdf::encryption::EncryptionState;
use lopdf::encryption::crypt_filters::CryptFilter;

use crate::document::Document;
use crate::object::{Dict, Id, Object};

pub(crate) struct Cipher(EncryptionState);

/// The encryption dictionary has two levels of dictionaries within it.
const DEPTH: usize = 4;

impl Cipher {
    /// None if the file needs a password or a private key.
    pub fn without_password(document: &Document) -> Option<Self> {
        let mut other = lopdf::Document::new();
        let settings = other.add_object(converted(document, document.trailer().raw("Encrypt"), DEPTH));
        other.trailer.set("Encrypt", settings);
        other.trailer.set("ID", converted(document, document.trailer().raw("ID"), DEPTH));
        other.authenticate_user_password("").ok()?;
        EncryptionState::decode(&other, "").ok().map(Self)
    }

    pub fn stream(&self, owner: Id, data: &[u8]) -> Option<Vec<u8>> {
        self.decrypt(&*self.0.get_stream_filter(), owner, data)
    }

    /// `object` with its strings decrypted. One that cannot be stays as it is.
    pub fn strings(&self, owner: Id, object: Object) -> Object {
        let entries = |dict: Dict| {
            let mut plain = Dict::default();
            for (key, value) in dict.entries() {
                // A signature's value is never encrypted (§7.6.2).
                let is_signature = key == b"Contents" && !dict.get("ByteRange").is_null();
                plain.set(key, if is_signature { value.clone() } else { self.strings(owner, value.clone()) });
            }
            plain
        };
        match object {
            Object::String(bytes) => {
                Object::string(self.decrypt(&*self.0.get_string_filter(), owner, &bytes.value).unwrap_or(bytes.value))
            }
            Object::Array(items) => Object::Array(items.into_iter().map(|item| self.strings(owner, item)).collect()),
            Object::Dict(dict) => Object::Dict(entries(dict)),
            Object::Stream(dict, range) => Object::Stream(entries(dict), range),
            other => other,
        }
    }

    fn decrypt(&self, filter: &dyn CryptFilter, owner: Id, data: &[u8]) -> Option<Vec<u8>> {
        let key = filter.compute_key(self.0.file_encryption_key(), (owner.number, owner.generation)).ok()?;
        filter.decrypt(&key, data).ok()
    }
}

fn converted(document: &Document, object: &Object, depth: usize) -> lopdf::Object {
    const MOST_MEMBERS: usize = 20;
    let inner = |object| converted(document, object, depth - 1);
    match document.resolve(object) {
        Object::Bool(value) => (*value).into(),
        Object::Integer(value) => (*value).into(),
        Object::Name(name) => lopdf::Object::Name(name.clone()),
        Object::String(bytes) => lopdf::Object::string_literal(bytes.value.clone()),
        Object::Array(items) if depth > 0 => items.iter().take(MOST_MEMBERS).map(inner).collect::<Vec<_>>().into(),
        Object::Dict(dict) if depth > 0 => dict
            .entries()
            .take(MOST_MEMBERS)
            .map(|(key, value)| (key, inner(value)))
            .collect::<lopdf::Dictionary>()
            .into(),
        _ => lopdf::Object::Null,
    }
}
