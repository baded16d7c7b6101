//! Reads the answer of `signDoc`, whose signatures come in no stated order.

use std::collections::HashMap;

use petschaft_common::Code;
use petschaft_pki::cms::SignedData;
use petschaft_pki::{Hash, ber, oid, pem};
use serde_json::Value;

use crate::remote::line::texts;
use crate::remote::{Signature, Signatures};

/// None if it has no signature at all.
pub(super) fn read(answer: &Value, digests: &[Vec<u8>]) -> Option<Signatures> {
    let objects = Some(texts(&answer["SignatureObject"])).filter(|objects| !objects.is_empty())?;
    let by_digest: HashMap<Vec<u8>, Signature> = objects.into_iter().filter_map(verified).collect();
    let find = |digest: &Vec<u8>| by_digest.get(digest).cloned().ok_or(Code::SignerWrongSignature.into());
    let mut revocation = Vec::new();
    for data in [&answer["validationInfo"], &answer["validationData"]] {
        let items =
            texts(&data["ocsp"]).into_iter().chain(texts(&data["crl"])).filter_map(|text| pem::decode(text).ok());
        revocation.extend(items.filter_map(|item| Some(ber::Value::read(&item).ok()?.raw.to_vec())));
    }
    Some(Signatures { documents: digests.iter().map(find).collect(), claim: None, revocation })
}

/// A sound PAdES signature, and the digest that it signs.
fn verified(text: &str) -> Option<(Vec<u8>, Signature)> {
    let bytes = pem::decode(text).ok()?;
    let signed = SignedData::parse(&bytes).ok()?;
    let (digest, signer) = (signed.signed_attribute(oid::MESSAGE_DIGEST)?.content, signed.signer(&[]).ok()?);
    signed.verify(&signer, digest).ok()?;
    let is_fit = signed.content.is_none() && signed.binds_certificate() && signed.hash() == Ok(Hash::Sha256);
    let issuers = signed.certificates.iter().filter(|other| **other != signer).cloned();
    let certificates = [signer.clone()].into_iter().chain(issuers).collect();
    let has_timestamp = signed.timestamp_token().is_some();
    is_fit.then(|| (digest.to_vec(), Signature { cms: signed.raw.to_vec(), certificates, has_timestamp }))
}

#[cfg(test)]
mod tests {
    use petschaft_pki::SoftwareKey;
    use petschaft_pki::cms::Draft;
    use petschaft_pki::issue::Template;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;
    use serde_json::json;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 64, ..Default::default()
        })]
        #[test]
        fn a_deed_gets_its_own_signature_or_none(sent in prop::collection::vec((0..6u8, any::<bool>()), 1..8)) {
            let (key, now) = (SoftwareKey::generate_ec(), jiff::Timestamp::now());
            let chain = [Template::new("Sample", "Sample", key.public_info(), (now, now)).sign(None, &key)];
            let object = |&(deed, is_sound): &(u8, bool)| {
                let draft = Draft::detached(&chain, key.scheme(), &[deed; 32], Vec::new());
                pem::base64(&draft.finish(&key.sign(if is_sound { draft.message() } else { b"other" })))
            };
            let digests: Vec<Vec<u8>> = (0..4).map(|deed| vec![deed; 32]).collect();
            let answer = json!({ "SignatureObject": sent.iter().map(object).collect::<Vec<_>>() });
            let documents = read(&answer, &digests).map(|read| read.documents).unwrap_or_default();
            prop_assert_eq!(documents.len(), 4);
            for (digest, found) in digests.iter().zip(documents) {
                let holds = |found: Signature| SignedData::parse(&found.cms)?.verify(&chain[0], digest);
                prop_assert_eq!(found.ok().map(holds), sent.contains(&(digest[0], true)).then_some(Ok(())));
            }
        }
    }
}
