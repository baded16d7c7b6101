//! JSON Web Tokens (RFC 7519), as far as signing services use them.

use ring::hmac;

use crate::pem::{base64_url, from_base64_url};

/// A token with this JSON as its payload, under HS256.
pub fn signed(payload: &str, key: &[u8]) -> String {
    let body = format!("{}.{}", base64_url(br#"{"alg":"HS256","typ":"JWT"}"#), base64_url(payload.as_bytes()));
    let tag = hmac::sign(&hmac::Key::new(hmac::HMAC_SHA256, key), body.as_bytes());
    format!("{body}.{}", base64_url(tag.as_ref()))
}

/// What a token says, whoever made it.
pub fn payload(token: &str) -> Option<Vec<u8>> {
    let [_, payload, _] = token.split('.').collect::<Vec<_>>()[..] else { return None };
    from_base64_url(payload)
}

/// The same, if it was signed with this key under HS256.
pub fn verified_payload(token: &str, key: &[u8]) -> Option<Vec<u8>> {
    let (body, tag) = token.rsplit_once('.')?;
    hmac::verify(&hmac::Key::new(hmac::HMAC_SHA256, key), body.as_bytes(), &from_base64_url(tag)?).ok()?;
    payload(token)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_token_is_what_openssl_makes_of_it() {
        let token = signed(r#"{"sub":"sample"}"#, b"key");
        assert_eq!(
            token,
            "eyJhbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9.eyJzdWIiOiJzYW1wbGUifQ.w-5C4Aff1InkxQYpnWkebUFe1gjmYYyE1LgPPLR-Qms"
        );
        assert_eq!(verified_payload(&token, b"key").as_deref(), Some(&br#"{"sub":"sample"}"#[..]));
        assert_eq!(verified_payload(&token, b"other"), None);
    }
}
