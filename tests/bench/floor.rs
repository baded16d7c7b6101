//! The least that any signer must do for a deed: read, one SHA-256, one card signature, write, fsync.

use std::fs::{self, File};
use std::io::Write;

use petschaft_card::{Cards, Module, Pkcs11Cards, softhsm_module};
use petschaft_pki::{Hash, Scheme};
use petschaft_tests::{files_in, name_of};

/// In an office's folder.
pub fn run(variable: &str, value: &str) -> ! {
    let cards = Pkcs11Cards::new(vec![Module {
        path: softhsm_module().unwrap(),
        environment: vec![(variable.into(), value.into())],
    }]);
    let card = cards.list().unwrap().remove(0);
    let certificate = card.certificates.iter().find(|one| one.label == "Signature").unwrap();
    let key = cards.open(&card, certificate, Some(&petschaft_sandbox::PIN.into())).unwrap();
    for path in files_in("deeds") {
        let bytes = fs::read(&path).unwrap();
        let signature = key.sign(Scheme::Pkcs1(Hash::Sha256), &Hash::Sha256.of(&bytes), None).unwrap();
        let mut file = File::create(format!("out/{}", name_of(path))).unwrap();
        file.write_all(&bytes).and_then(|()| file.write_all(&signature)).and_then(|()| file.sync_all()).unwrap();
    }
    petschaft_card::exit(0)
}
