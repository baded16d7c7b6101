//! Swisscom's Multiple Authentication Broker, and its ETSI `signDoc`. The certificate is made with each approval.

mod approval;
mod signatures;

use jiff::civil::Date;
use jiff::tz::TimeZone;
use jiff::{Timestamp, ZonedDateTime};
use petschaft_common::messages::swiss_date;
use petschaft_common::{Code, Problem, Result};
use petschaft_net::Request;
use petschaft_pki::{Certificate, Hash, Scheme, jwt, pem};
use secrecy::{ExposeSecret, SecretString};
use serde_json::{Value, json};
use url::Url;

use super::line::{below, json_request, texts};
use super::{Group, Line, Service, Signatures, distinct};

/// What the office has from Swisscom, and whose phone is to ring.
pub struct Account {
    /// The broker's host for mutual TLS.
    pub url: Url,
    pub client_id: String,
    pub client_secret: SecretString,
    /// Signs the two tokens of a request for approval.
    pub token_key: SecretString,
    /// With the country code, in digits alone.
    pub msisdn: String,
    /// Such as [`QUALIFIED`].
    pub credential: String,
    /// The signing address must be one of these, or lie below one.
    pub domains: Vec<String>,
    pub per_approval: usize,
}

/// `line` must show the office's client certificate.
pub struct Swisscom<'a> {
    account: Account,
    line: Line<'a>,
}

/// How the person approves.
#[derive(Clone, Copy, PartialEq)]
enum Means {
    MobileId,
    PasswordAndCode,
}

/// The qualified signature of Swiss law.
pub const QUALIFIED: &str = "OnDemand-Qualified4";
const REALM: &str = "api/auth/realms/broker";
const SHA_256: &str = "2.16.840.1.101.3.4.2.1";
const PROFILE: &str = "http://uri.etsi.org/19432/v1.1.1#/creationprofile#";

impl<'a> Swisscom<'a> {
    pub fn new(account: Account, line: Line<'a>) -> Self {
        line.hide(account.client_secret.clone());
        Self { account, line }
    }

    /// Whether the person may sign, and how. Gives a warning if her identification ends soon.
    fn eligibility(&self) -> Result<(Means, Option<Problem>)> {
        let Account { client_id, client_secret, msisdn, credential, .. } = &self.account;
        let mut url = below(&self.account.url, &format!("{REALM}/.well-known/webfinger"));
        url.query_pairs_mut()
            .append_pair("client_id", client_id)
            .append_pair("client_secret", client_secret.expose_secret())
            .append_pair("resource", &format!("urn:mab:acct:{msisdn}:msisdn"))
            .append_pair("credentialID", credential);
        let answer = self.line.look_up(Request::get(url))?;
        if answer.status == 404 {
            return Err(self.personal(Code::IdentificationMissing));
        }
        if !answer.is_success() || !answer.json["properties"].is_object() {
            return Err(answer.problem());
        }
        let property = |name: &str| &answer.json["properties"][format!("urn:mab:sign:{name}")];
        let is_eligible = *property("eligible") == "true" || *property("eligible") == true;
        let expiry = property("evidenceExpiryDate").as_str().and_then(day);
        if property("status").as_str().is_some_and(|status| status.starts_with("MISMATCH")) {
            return Err(self.personal(Code::PhoneChanged));
        }
        if !is_eligible {
            let has_expired = expiry.is_some_and(|day| day <= ZonedDateTime::now().date());
            let code = if has_expired { Code::IdentificationExpired } else { Code::IdentificationMissing };
            return Err(self.personal(code));
        }
        let means = if *property("platform") == "SAS" { Means::PasswordAndCode } else { Means::MobileId };
        let ends = expiry.and_then(|day| day.to_zoned_datetime(TimeZone::system()).ok());
        Ok((means, ends.map(|ends| Code::IdentificationExpiring.with("date", swiss_date(ends.timestamp())))))
    }

    fn personal(&self, code: Code) -> Problem {
        code.with("phone", format!("+{}", self.account.msisdn))
    }
}

impl Service for Swisscom<'_> {
    fn most(&self) -> usize {
        self.account.per_approval
    }

    fn chain(&self) -> &[Certificate] {
        &[]
    }

    fn scheme(&self) -> Scheme {
        Scheme::Pss { hash: Hash::Sha256, salt: Hash::Sha256.length() }
    }

    fn get_ready(&self) -> Result<Vec<Problem>> {
        let unqualified = (self.account.credential != QUALIFIED).then(|| Code::NotQualified.into());
        Ok(self.eligibility()?.1.into_iter().chain(unqualified).collect())
    }

    fn sign(&self, group: &Group) -> Result<Signatures> {
        let hashes: Vec<String> = distinct(group.digests).into_iter().map(pem::base64).collect();
        let token = self.approval(self.eligibility()?.0, &hashes, group.digests.len());
        self.lock();
        let token = self.line.hide(token?);
        let url = signing_address(token.expose_secret(), &self.account.domains)?;
        let body = json!({
            "SAD": token.expose_secret(), "credentialID": self.account.credential, "profile": PROFILE,
            "requestID": hex::encode(rand::random::<[u8; 16]>()),
            "signatureFormat": "P", "conformanceLevel": "AdES-B-LT",
            "documentDigests": { "hashAlgorithmOID": SHA_256, "hashes": hashes },
        });
        let answer = self.line.buy(json_request(url, &body))?;
        match answer.error() {
            _ if answer.is_success() => signatures::read(&answer.json, group.digests).ok_or_else(|| answer.lost()),
            "expired_token" => Err(Code::ApprovalTimeout.into()),
            _ => Err(answer.problem()),
        }
    }

    fn lock(&self) {
        self.line.hide_only(vec![self.account.client_secret.clone()]);
    }
}

/// Where the token is to be sent, by its own word. It could have come from anywhere, so only these domains get it.
fn signing_address(token: &str, domains: &[String]) -> Result<Url> {
    let payload: Value = jwt::payload(token).and_then(|json| serde_json::from_slice(&json).ok()).unwrap_or_default();
    let audience = texts(&payload["aud"]);
    let is_providers = |host: &str| {
        let mut domains = domains.iter().map(|domain| domain.trim().trim_matches('.').to_ascii_lowercase());
        domains.any(|domain| !domain.is_empty() && (host == domain || host.ends_with(&format!(".{domain}"))))
    };
    let is_fit = |url: &Url| {
        let has_login = !url.username().is_empty() || url.password().is_some();
        url.scheme() == "https" && !has_login && url.domain().is_some_and(is_providers)
    };
    let url = if let [only] = audience[..] { only.parse().ok().filter(is_fit) } else { None };
    url.ok_or_else(|| {
        let named: String = audience.join(" ").chars().filter(|letter| !letter.is_control()).take(200).collect();
        Code::SignerAddress.detail(named).with("domains", domains.join(", "))
    })
}

/// A date, alone or with a time.
fn day(text: &str) -> Option<Date> {
    let of_time = |time: Timestamp| time.to_zoned_datetime(TimeZone::system()).date();
    text.parse().map(of_time).ok().or_else(|| text.get(..10)?.parse().ok())
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn address(audience: Value) -> Option<Url> {
        signing_address(&jwt::signed(&json!({ "aud": audience }).to_string(), b""), &["Sign.example".into()]).ok()
    }

    #[test]
    fn the_token_goes_only_to_the_provider_and_over_https() {
        for fit in ["https://sign.example/a", "https://ais.SIGN.example:8443/a"] {
            assert!(address(json!(fit)).is_some() && address(json!([fit])).is_some(), "{fit}");
        }
        let unfit = "http://sign.example/ https://design.example/ https://sign.example.test/ sign.example \
            https://sign.example@other.test/ https://a:b@sign.example/ https://other.test/sign.example \
            https://other.test\\.sign.example/ https://other.test#.sign.example https://127.0.0.1/";
        for unfit in unfit.split_whitespace() {
            assert_eq!(address(json!(unfit)), None, "{unfit}");
        }
        for unfit in [json!(null), json!([]), json!(["https://sign.example/a", "https://sign.example/b"])] {
            assert_eq!(address(unfit), None);
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]
        #[test]
        fn no_spelling_leads_elsewhere(rest in r"(sign\.example|other\.test|[.@:/\\#?%a ]){1,7}") {
            if let Some(url) = address(json!(format!("https://{rest}"))) {
                let labels: Vec<&str> = url.host_str().unwrap_or_default().rsplit('.').take(2).collect();
                prop_assert_eq!(labels, ["example", "sign"]);
            }
        }
    }
}
