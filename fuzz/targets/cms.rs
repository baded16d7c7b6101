//! Signatures, timestamp tokens and certificates.
#![no_main]

use petschaft_pki::cms::SignedData;
use petschaft_pki::revocation::Statement;
use petschaft_pki::timestamp::Token;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let _ = Token::parse(data).map(|token| token.verify(&[]));
    let Ok(signed) = SignedData::parse(data) else { return };
    let _ = signed.timestamp_token().map(Token::parse);
    if let Ok(signer) = signed.signer(&[]) {
        let _ = (signer.holder(), signed.verify(&signer, &[0; 32]), signed.with_certificates(&[]));
        for answer in signed.archived_revocation().chain(signed.enclosed_revocation()) {
            let _ = Statement::read(answer, &signer, &signer, &[]);
        }
    }
});
