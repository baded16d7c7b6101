//! Swisscom's broker with its polling flow, and `signDoc` on a host of its own.

use std::collections::HashMap;
use std::sync::Mutex;
use std::sync::atomic::Ordering::Relaxed;

use jiff::{SignedDuration, Timestamp};
use petschaft_net::server::{CertifiedClient, Request, header};
use petschaft_pki::cms::{Draft, SignedData};
use petschaft_pki::revocation::ocsp_request;
use petschaft_pki::{Certificate, Hash, Scheme, jwt, pem};
use rand::seq::SliceRandom;
use serde_json::{Value, json};

use super::phone::{Decision, PATIENCE, Thumb};
use super::{CLIENT_ID, Denial, Fields, Reply, SECRET, answer, demand, field, form_body, hashes, invalid, items};
use super::{json_body, new_id, query};
use crate::authority::{Authority, COLLEAGUE, NOTARY, days};
use crate::{Endpoint, State, lock, responders, statements};

pub(crate) const HOST: &str = "broker.sandbox.test";
pub(crate) const SIGNING_HOST: &str = "sign.sandbox.test";
pub(crate) const SIGNING_PATH: &str = "/etsi/v1/signatures/signDoc";

#[derive(Default)]
pub(crate) struct Broker {
    /// By `auth_req_id`.
    requests: Mutex<HashMap<String, Pending>>,
    /// By token, until it is used.
    grants: Mutex<HashMap<String, (Order, Timestamp)>>,
}

#[derive(Clone)]
struct Order {
    holder: &'static str,
    credential: String,
    hashes: Vec<Vec<u8>>,
    label: String,
}

struct Pending {
    order: Order,
    step: Step,
}

enum Step {
    Password,
    Code {
        code: String,
        misses: usize,
        resends: usize,
    },
    /// With the prompt's id.
    Phone(String),
    Refused,
}

#[derive(Clone, Copy, PartialEq)]
enum Standing {
    MobileId,
    Password,
    PhoneChanged,
    Expired,
    Expiring,
}

/// docs/remote-signing.md lists them.
const PEOPLE: [(&str, &str, Standing); 6] = [
    ("41790000200", NOTARY, Standing::MobileId),
    ("41790000201", NOTARY, Standing::Password),
    ("41790000202", NOTARY, Standing::PhoneChanged),
    ("41790000203", NOTARY, Standing::Expired),
    ("41790000204", NOTARY, Standing::Expiring),
    ("41790000205", COLLEAGUE, Standing::MobileId),
];
const CREDENTIALS: [&str; 2] = ["OnDemand-Qualified4", "OnDemand-Advanced4"];
const SHA_256: &str = "2.16.840.1.101.3.4.2.1";
const MOST_HASHES: usize = 60;
const TOKEN_LIFE: SignedDuration = SignedDuration::from_mins(5);

pub(crate) fn serve(state: &State, endpoint: Endpoint, request: &Request) -> Reply {
    if request.extensions().get::<CertifiedClient>().is_none() {
        return Err(Denial(403, "unauthorized_client", "There is no client certificate."));
    }
    let (host, port) = header(request, "host").split_once(':').unwrap_or_default();
    demand(host == if endpoint == Endpoint::SignDoc { SIGNING_HOST } else { HOST }, "Not on this host.")?;
    match endpoint {
        Endpoint::Eligibility => eligibility(&query(request)),
        Endpoint::BrokerAuthorize => authorize(state, &form_body(request)?),
        Endpoint::BrokerProof => prove(state, request.uri().path().ends_with("pwd"), &json_body(request)?),
        Endpoint::BrokerToken => token(state, &form_body(request)?, port),
        _ => {
            demand(header(request, "authorization").is_empty(), "The token belongs in the body.")?;
            sign(state, &json_body(request)?)
        }
    }
}

fn require_client(fields: &Fields) -> Result<(), Denial> {
    let is_known = field(fields, "client_id") == CLIENT_ID && field(fields, "client_secret") == SECRET;
    if is_known { Ok(()) } else { Err(Denial(400, "invalid_client", "Unknown client, or wrong secret.")) }
}

fn person(msisdn: &str) -> Option<(&'static str, Standing)> {
    PEOPLE.iter().find(|(known, ..)| *known == msisdn).map(|(_, holder, standing)| (*holder, *standing))
}

fn eligibility(fields: &Fields) -> Reply {
    require_client(fields)?;
    demand(CREDENTIALS.contains(&field(fields, "credentialID")), "Unknown credential.")?;
    let resource = field(fields, "resource");
    let msisdn = resource.strip_prefix("urn:mab:acct:").and_then(|rest| rest.strip_suffix(":msisdn"));
    let (_, standing) = person(msisdn.ok_or(invalid("Malformed resource."))?).ok_or(Denial(404, "not_found", ""))?;
    let day = |from_now: i64| days(from_now).strftime("%Y-%m-%d").to_string();
    let mut properties = json!({
        "urn:mab:sign:eligible": (!matches!(standing, Standing::PhoneChanged | Standing::Expired)).to_string(),
        "urn:mab:sign:platform": if standing == Standing::Password { "SAS" } else { "MID" },
    });
    match standing {
        Standing::PhoneChanged => properties["urn:mab:sign:status"] = "MISMATCH_MID".into(),
        Standing::Expired => properties["urn:mab:sign:evidenceExpiryDate"] = day(-3).into(),
        Standing::Expiring => properties["urn:mab:sign:evidenceExpiryDate"] = day(30).into(),
        Standing::MobileId | Standing::Password => {}
    }
    Ok(answer(200, &json!({ "subject": resource, "properties": properties })))
}

fn authorize(state: &State, fields: &Fields) -> Reply {
    require_client(fields)?;
    demand(field(fields, "scope") == "sign", "The scope must be sign.")?;
    let read = |name: &str| -> Result<Value, Denial> {
        let payload = jwt::verified_payload(field(fields, name), SECRET.as_bytes());
        payload.and_then(|json| serde_json::from_slice(&json).ok()).ok_or(invalid("A token is not valid."))
    };
    let (hint, claims) = (read("login_hint_token")?, read("claims_token")?);
    let credential = claims["credentialID"].as_str().filter(|name| CREDENTIALS.contains(name));
    let credential = credential.ok_or(invalid("Unknown credential."))?.to_owned();
    demand(claims["hashAlgorithmOID"] == SHA_256, "Unknown hash algorithm.")?;
    let hashes = hashes(items(&claims["documentDigests"]).map(|digest| &digest["hash"]), Hash::Sha256.length())?;
    demand(hashes.len() <= MOST_HASHES, "Too many hashes.")?;
    let labels: Vec<&str> = items(&claims["documentDigests"]).filter_map(|digest| digest["label"].as_str()).collect();
    let unidentified = |cause: &str| {
        Ok(answer(
            400,
            &json!({ "error": "RAX_identification_required", "error_cause": cause, "transaction_id": "SAMPLE" }),
        ))
    };
    let (holder, standing) = match person(hint["identifier"].as_str().unwrap_or_default()) {
        Some((_, Standing::PhoneChanged)) => return unidentified("RAX_invalid_consent_serial_number"),
        Some((_, Standing::Expired)) | None => return unidentified("RAX_no_evidence_for_user"),
        Some(person) => person,
    };
    if hint["namespace"] != if standing == Standing::Password { "PWDOTP" } else { "msisdn" } {
        return Err(Denial(400, "EXT_invalid_authentication_device", "Not this person's means of approval."));
    }
    let (id, transaction) = (new_id(), new_id()[..6].to_uppercase());
    let order = Order { holder, credential, hashes, label: format!("{} ({transaction})", labels.join(", ")) };
    let thumb = lock(&state.behaviour).thumb;
    let step = match standing {
        Standing::Password => Step::Password,
        _ => Step::Phone(state.signing.phone.ring(&order.label, thumb)),
    };
    lock(&state.signing.broker.requests).insert(id.clone(), Pending { order, step });
    let begun =
        json!({ "auth_req_id": id, "expires_in": PATIENCE.as_secs(), "interval": 1, "transaction_id": transaction });
    Ok(answer(200, &begun))
}

/// Takes the password, and then the code.
fn prove(state: &State, is_password: bool, body: &Value) -> Reply {
    let (phone, mut requests) = (&state.signing.phone, lock(&state.signing.broker.requests));
    let pending = body["auth_req_id"].as_str().and_then(|id| requests.get_mut(id));
    let Pending { order, step } = pending.ok_or(invalid("Unknown request."))?;
    let is_right = match (is_password, &mut *step) {
        (true, Step::Password) if body["password"] == SECRET => {
            *step = Step::Code { code: phone.send_code(), misses: 0, resends: 0 };
            true
        }
        (true, Step::Password) => false,
        (false, Step::Code { code, resends, .. }) if body["resend"] == true => {
            *resends += 1;
            if *resends <= 3 {
                *code = phone.send_code();
            }
            return Ok(answer(200, &json!({ "reSendingAllowed": *resends <= 3 })));
        }
        (false, Step::Code { code, .. }) if body["otp"] == *code => {
            *step = Step::Phone(phone.ring(&order.label, Thumb::Approves));
            true
        }
        (false, Step::Code { misses, .. }) => {
            *misses += 1;
            if *misses == 5 {
                *step = Step::Refused;
            }
            false
        }
        _ => return Err(invalid("Not at this step.")),
    };
    Ok(answer(200, &json!({ "authenticated": is_right })))
}

fn token(state: &State, fields: &Fields, port: &str) -> Reply {
    require_client(fields)?;
    demand(field(fields, "grant_type") == "urn:openid:params:grant-type:ciba", "Unknown grant.")?;
    let (id, mut requests) = (field(fields, "auth_req_id"), lock(&state.signing.broker.requests));
    let pending = requests.get(id).ok_or(Denial(400, "expired_token", "Unknown request."))?;
    let decision = match &pending.step {
        Step::Phone(prompt) => state.signing.phone.decision(prompt),
        Step::Refused => Decision::Refused,
        Step::Password | Step::Code { .. } => Decision::Pending,
    };
    match decision {
        Decision::Pending => return Err(Denial(400, "authorization_pending", "")),
        Decision::Refused => return Err(Denial(400, "access_denied", "The person has refused.")),
        Decision::Expired => return Err(Denial(400, "expired_token", "The person has not answered.")),
        Decision::Approved => {}
    }
    let payload = json!({ "aud": [format!("https://{SIGNING_HOST}:{port}{SIGNING_PATH}")], "jti": new_id() });
    let token = jwt::signed(&payload.to_string(), new_id().as_bytes());
    lock(&state.signing.broker.grants).insert(token.clone(), (pending.order.clone(), Timestamp::now() + TOKEN_LIFE));
    requests.remove(id);
    Ok(answer(200, &json!({ "access_token": token })))
}

fn sign(state: &State, body: &Value) -> Reply {
    let grant = body["SAD"].as_str().and_then(|token| lock(&state.signing.broker.grants).remove(token));
    let (order, until) = grant.ok_or(Denial(400, "invalid_token", "The token is unknown, or has been used."))?;
    if Timestamp::now() > until {
        return Err(Denial(400, "expired_token", "The token has expired."));
    }
    demand(body["profile"] == "http://uri.etsi.org/19432/v1.1.1#/creationprofile#", "The profile is missing.")?;
    demand(body["signatureFormat"] == "P" && body["conformanceLevel"] == "AdES-B-LT", "Not PAdES B-LT.")?;
    demand(body["credentialID"] == order.credential, "Not the credential that was approved.")?;
    demand(body["documentDigests"]["hashAlgorithmOID"] == SHA_256, "Not the algorithm that was approved.")?;
    let asked = hashes(items(&body["documentDigests"]["hashes"]), Hash::Sha256.length())?;
    demand(asked == order.hashes, "Not the hashes that were approved.")?;

    let authority = &state.authority;
    let holder = lock(&state.behaviour).holder.clone().unwrap_or(order.holder.into());
    let chain = authority.chain(&authority.issue_on_demand(&holder, order.credential == CREDENTIALS[0]));
    let signatures: Option<Vec<String>> = asked.iter().map(|hash| signature(authority, &chain, hash)).collect();
    let mut signatures = signatures.ok_or(Denial(500, "server_error", "The key has failed."))?;
    signatures.shuffle(&mut rand::rng());
    state.signing.signatures.fetch_add(signatures.len(), Relaxed);
    let ocsp = responders::ocsp(authority, &ocsp_request(&chain[0], &chain[1]));
    let signed = json!({
        "SignatureObject": if let [only] = &signatures[..] { json!(only) } else { json!(signatures) },
        "validationInfo": { "ocsp": [pem::base64(&ocsp)], "crl": [pem::base64(&authority.crl(&authority.root))] },
        "responseID": body["requestID"],
    });
    Ok(answer(200, &signed))
}

/// A whole CMS with its timestamp, in Base64.
fn signature(authority: &Authority, chain: &[Certificate], digest: &[u8]) -> Option<String> {
    let (hash, unit) = (Hash::Sha256, &authority.timestamper);
    let scheme = Scheme::Pss { hash, salt: hash.length() };
    let draft = Draft::detached(chain, scheme, digest, Vec::new());
    let value = authority.notary.key.sign_digest(scheme, &hash.of(draft.message()))?;
    let imprint = hash.named(&hash.of(&value));
    let token = statements::token(unit, &authority.chain(&unit.certificate), imprint, Timestamp::now(), None);
    Some(pem::base64(&SignedData::parse(&draft.finish(&value)).ok()?.with_timestamp(&token).ok()?))
}
