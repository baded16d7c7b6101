//! A CSC service in both versions, at SCAL 2. Each of its credentials has another key or another way of approval.

use std::collections::HashMap;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Mutex, OnceLock};
use std::time::{Duration, Instant};

use petschaft_net::server::{Request, header, respond};
use petschaft_pki::ber::Value as Der;
use petschaft_pki::{Hash, Scheme, asn1, ecdsa_signature, oid, pem};
use serde_json::{Value, json};

use super::phone::{Decision, Thumb};
use super::{Denial, Reply, SECRET, answer, demand, hashes, invalid, items, json_body, new_id};
use crate::authority::{Identity, NOTARY};
use crate::{PIN, State, lock};

#[derive(Default)]
pub(crate) struct Csc {
    /// By the SAD, or by the token of the scope `credential`.
    grants: Mutex<HashMap<String, Grant>>,
    /// By the id of the phone's prompt.
    pending: Mutex<HashMap<String, Grant>>,
    /// The code that was sent and has not been used.
    code: Mutex<Option<String>>,
    ec: OnceLock<Identity>,
}

/// The hashes that may still be signed.
#[derive(Clone)]
pub(super) struct Grant {
    credential: String,
    hashes: Vec<Vec<u8>>,
    until: Instant,
}

/// One request.
struct Call<'a> {
    state: &'a State,
    is_first_version: bool,
    bearer: &'a str,
    body: Value,
}

/// docs/remote-signing.md lists them.
const CREDENTIALS: [&str; 5] = ["phone", "pin", "browser", "pss", "ecdsa"];
const PAGE: usize = 2;
const GRANT_LIFE: Duration = Duration::from_secs(300);
pub(super) const SHA_256: &str = "2.16.840.1.101.3.4.2.1";

pub(crate) fn serve(state: &State, request: &Request) -> Reply {
    let path = request.uri().path();
    let (version, method) = path.trim_start_matches("/csc/").split_once('/').unwrap_or_default();
    let bearer = header(request, "authorization").strip_prefix("Bearer ").unwrap_or_default();
    let call = Call { state, is_first_version: version == "v1", bearer, body: json_body(request)? };
    let is_logged_in = bearer == SECRET || state.signing.oauth.knows(bearer);
    let may_sign = !call.is_first_version && lock(&state.signing.csc.grants).contains_key(bearer);
    match (method, call.is_first_version) {
        ("info", _) => Ok(answer(200, &call.info(header(request, "host")))),
        ("signatures/signHash", _) if is_logged_in || may_sign => call.sign(),
        _ if !is_logged_in => Err(Denial(401, "expired_token", "The token is unknown, or has expired.")),
        ("credentials/list", _) => Ok(answer(200, &call.list())),
        ("credentials/info", _) => call.credential_info(),
        ("credentials/sendOTP", true) | ("credentials/getChallenge", false) => {
            demand(call.credential()? == "pin", "This credential has no code.")?;
            *lock(&state.signing.csc.code) = Some(state.signing.phone.send_code());
            Ok(respond(204, "text/plain", ""))
        }
        ("credentials/authorize", _) => call.authorize(),
        ("credentials/authorizeCheck", false) => call.check(call.body["handle"].as_str().unwrap_or_default()),
        _ => Err(Denial(501, "not_implemented", "There is no such method.")),
    }
}

impl Csc {
    /// Gives the secret under which the hashes can be signed.
    pub(super) fn allow(&self, grant: Grant) -> String {
        let secret = new_id();
        lock(&self.grants).insert(secret.clone(), Grant { until: Instant::now() + GRANT_LIFE, ..grant });
        secret
    }
}

impl Grant {
    pub fn new(state: &State, credential: &str, count: Option<u64>, list: &Value) -> Result<Self, Denial> {
        let hashes = hashes(items(list), Hash::Sha256.length())?;
        demand(count == Some(hashes.len() as u64), "numSignatures is not the number of hashes.")?;
        demand(hashes.len() <= lock(&state.behaviour).multisign, "numSignatures is above multisign.")?;
        Ok(Self { credential: credential.to_owned(), hashes, until: Instant::now() })
    }
}

impl Call<'_> {
    fn info(&self, host: &str) -> Value {
        let mut info = json!({
            "specs": if self.is_first_version { "1.0.4.0" } else { "2.0.0.2" }, "name": "Practice signing service",
            "region": "CH", "lang": "en", "authType": ["external", "oauth2code"],
            "methods": ["credentials/list", "credentials/info", "credentials/authorize", "signatures/signHash"],
        });
        info[if self.is_first_version { "oauth2" } else { "oauth2Issuer" }] = format!("http://{host}/login").into();
        info
    }

    fn list(&self) -> Value {
        let first = self.body["pageToken"].as_str().and_then(|token| token.parse().ok()).unwrap_or(0_usize);
        let ids: Vec<&str> = CREDENTIALS.into_iter().skip(first).take(PAGE).collect();
        let next = Some(first.saturating_add(PAGE)).filter(|next| *next < CREDENTIALS.len());
        json!({ "credentialIDs": ids, "nextPageToken": next.map(|next| next.to_string()) })
    }

    fn credential(&self) -> Result<&str, Denial> {
        self.body["credentialID"].as_str().filter(|id| CREDENTIALS.contains(id)).ok_or(invalid("Unknown credential."))
    }

    /// Its key, and the algorithms that it offers.
    fn key(&self, credential: &str) -> (&Identity, Vec<String>) {
        let (authority, name) = (&self.state.authority, |scheme: Scheme| scheme.identifier().oid.to_string());
        let ec = || {
            let key = authority.authentication.key.clone();
            Identity { certificate: authority.issue_notary(NOTARY, key.public_info(), -1, 365), key }
        };
        match credential {
            "ecdsa" => (self.state.signing.csc.ec.get_or_init(ec), vec![name(Scheme::Ecdsa(Hash::Sha256))]),
            "pss" => (&authority.notary, vec![oid::RSA_PSS.id().to_string()]),
            _ => (&authority.notary, vec![oid::RSA.id().to_string(), name(Scheme::Pkcs1(Hash::Sha256))]),
        }
    }

    fn credential_info(&self) -> Reply {
        let credential = self.credential()?;
        let (identity, algorithms) = self.key(credential);
        let count = if self.body["certificates"] == "chain" { usize::MAX } else { 1 };
        let chain = self.state.authority.chain(&identity.certificate);
        let certificates: Vec<String> = chain.iter().take(count).map(|one| pem::base64(one.der())).collect();
        let mut info = json!({
            "key": { "status": "enabled", "algo": algorithms }, "cert": { "status": "valid", "certificates": certificates },
            "SCAL": "2", "multisign": lock(&self.state.behaviour).multisign,
        });
        let approval = match (credential, self.is_first_version) {
            ("browser", true) => json!({ "authMode": "oauth2code" }),
            ("browser", false) => json!({ "auth": { "mode": "oauth2code" } }),
            ("pin", true) => json!({
                "authMode": "explicit", "PIN": { "presence": "true" }, "OTP": { "presence": "true", "type": "online" },
            }),
            ("pin", false) => json!({ "auth": { "mode": "explicit", "expression": "PIN AND OTP", "objects": [
                { "type": "Password", "id": "PIN" }, { "type": "ChallengeResponse", "id": "OTP" },
            ] } }),
            (_, true) => json!({ "authMode": "implicit" }),
            (_, false) => {
                json!({ "auth": { "mode": "explicit", "objects": [{ "type": "PasswordOOB", "id": "App" }] } })
            }
        };
        for (name, value) in approval.as_object().into_iter().flatten() {
            info[name] = value.clone();
        }
        Ok(answer(200, &info))
    }

    /// The list of hashes. The other version's name for it is not understood.
    fn hash_list(&self) -> &Value {
        &self.body[if self.is_first_version { "hash" } else { "hashes" }]
    }

    fn authorize(&self) -> Reply {
        let (signing, credential) = (&self.state.signing, self.credential()?);
        demand(credential != "browser", "This credential is approved by OAuth.")?;
        demand(self.is_first_version || self.body["hashAlgorithmOID"] == SHA_256, "Unknown hash algorithm.")?;
        let grant = Grant::new(self.state, credential, self.body["numSignatures"].as_u64(), self.hash_list())?;
        let mut thumb = lock(&self.state.behaviour).thumb;
        if credential == "pin" {
            self.require_pin_and_code()?;
            thumb = Thumb::Approves;
        }
        let prompt = signing.phone.ring(self.body["description"].as_str().unwrap_or_default(), thumb);
        lock(&signing.csc.pending).insert(prompt.clone(), grant);
        while self.is_first_version && signing.phone.decision(&prompt) == Decision::Pending {
            std::thread::sleep(Duration::from_millis(50));
        }
        if self.is_first_version || credential == "pin" {
            self.check(&prompt)
        } else {
            Ok(answer(202, &json!({ "handle": prompt })))
        }
    }

    fn require_pin_and_code(&self) -> Result<(), Denial> {
        let typed = |id: &str| match self.is_first_version {
            true => self.body[id].as_str(),
            false => items(&self.body["authData"]).find(|one| one["id"] == id)?["value"].as_str(),
        };
        let wrong = |error| Denial(400, if self.is_first_version { error } else { "invalid_authentication_data" }, "");
        let code = lock(&self.state.signing.csc.code).take();
        if typed("PIN") != Some(PIN) {
            return Err(wrong("invalid_pin"));
        }
        if code.is_some() && typed("OTP") == code.as_deref() { Ok(()) } else { Err(wrong("invalid_otp")) }
    }

    fn check(&self, prompt: &str) -> Reply {
        let signing = &self.state.signing;
        match signing.phone.decision(prompt) {
            Decision::Pending => Ok(answer(202, &json!({ "handle": prompt }))),
            Decision::Refused => Err(Denial(400, "access_denied", "The person has refused.")),
            Decision::Expired => Err(Denial(408, "timeout", "The person has not answered.")),
            Decision::Approved => {
                let grant = lock(&signing.csc.pending).remove(prompt).ok_or(invalid("Unknown handle."))?;
                Ok(answer(200, &json!({ "SAD": signing.csc.allow(grant), "expiresIn": GRANT_LIFE.as_secs() })))
            }
        }
    }

    fn sign(&self) -> Reply {
        let credential = self.credential()?;
        let (identity, algorithms) = self.key(credential);
        let (scheme, hashes) = (self.scheme(&algorithms)?, hashes(items(self.hash_list()), Hash::Sha256.length())?);
        let mut grants = lock(&self.state.signing.csc.grants);
        let grant = grants.get_mut(self.body["SAD"].as_str().unwrap_or(self.bearer));
        let grant = grant.filter(|grant| grant.credential == credential).ok_or(invalid("Unknown SAD."))?;
        demand(Instant::now() < grant.until, "The SAD has expired.")?;
        demand(hashes.iter().all(|hash| grant.hashes.contains(hash)), "A hash was not approved, or has been signed.")?;
        grant.hashes.retain(|hash| !hashes.contains(hash));
        drop(grants);
        // The API leaves ECDSA's form open, so each version gives another.
        let is_der = self.is_first_version && matches!(scheme, Scheme::Ecdsa(_));
        let sign = |hash: &Vec<u8>| {
            let value = identity.key.sign_digest(scheme, hash)?;
            Some(pem::base64(&if is_der { ecdsa_signature(&value)? } else { value }))
        };
        let signatures: Vec<String> =
            hashes.iter().map(sign).collect::<Option<_>>().ok_or(invalid("Unfit algorithm."))?;
        self.state.signing.signatures.fetch_add(signatures.len(), Relaxed);
        Ok(answer(200, &json!({ "signatures": signatures })))
    }

    fn scheme(&self, offered: &[String]) -> Result<Scheme, Denial> {
        let name = self.body["signAlgo"].as_str().filter(|name| offered.iter().any(|one| one == name));
        let name: der::asn1::ObjectIdentifier =
            name.and_then(|name| name.parse().ok()).ok_or(invalid("Unknown signAlgo."))?;
        let hash = &self.body[if self.is_first_version { "hashAlgo" } else { "hashAlgorithmOID" }];
        demand(hash.is_null() || *hash == SHA_256, "Unknown hash algorithm.")?;
        let parameters = self.body["signAlgoParams"].as_str().and_then(|text| pem::decode(text).ok());
        let identifier = [asn1::encode(&name), parameters.unwrap_or_default()].concat();
        let identifier = asn1::encode(&asn1::tagged(der::Tag::Sequence, &identifier));
        let hash = (!hash.is_null()).then_some(Hash::Sha256);
        let scheme = Der::read(&identifier).and_then(|identifier| Scheme::from_identifier(identifier, hash));
        scheme.map_err(|_| invalid("The algorithm lacks its hash or its parameters."))
    }
}
