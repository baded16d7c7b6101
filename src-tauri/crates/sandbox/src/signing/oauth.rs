//! The CSC service's login and approval in the browser: OAuth's code flow, which demands PKCE.

use std::collections::{HashMap, HashSet};
use std::sync::Mutex;

use petschaft_net::is_loopback;
use petschaft_net::server::{Request, Response, header, respond};
use petschaft_pki::{Hash, pem};
use serde_json::{Value, json};
use url::Url;

use super::csc::{Grant, SHA_256};
use super::phone::{self, Thumb};
use super::{CLIENT_ID, Denial, Fields, Reply, answer, demand, field, form_body, invalid, new_id, query};
use crate::{State, lock};

#[derive(Default)]
pub(crate) struct Server {
    /// By the id in the page's form, and by the code once the person has agreed.
    asked: Mutex<HashMap<String, Asked>>,
    agreed: Mutex<HashMap<String, Asked>>,
    access_tokens: Mutex<HashSet<String>>,
    refresh_tokens: Mutex<HashSet<String>>,
}

struct Asked {
    query: Fields,
    back: Url,
    /// None for a login.
    grant: Option<Grant>,
}

impl Server {
    pub(super) fn knows(&self, token: &str) -> bool {
        lock(&self.access_tokens).contains(token)
    }

    pub fn expire_tokens(&self) {
        lock(&self.access_tokens).clear();
    }

    fn new_tokens(&self) -> Response {
        let (access, refresh) = (new_id(), new_id());
        lock(&self.access_tokens).insert(access.clone());
        lock(&self.refresh_tokens).insert(refresh.clone());
        answer(200, &json!({ "access_token": access, "refresh_token": refresh, "token_type": "Bearer" }))
    }
}

pub(crate) fn serve(state: &State, request: &Request) -> Reply {
    let base = format!("http://{}/login/oauth2", header(request, "host"));
    match request.uri().path().trim_start_matches("/login/") {
        ".well-known/openid-configuration" => {
            let (authorize, token) = (format!("{base}/authorize"), format!("{base}/token"));
            Ok(answer(200, &json!({ "authorization_endpoint": authorize, "token_endpoint": token })))
        }
        "oauth2/authorize" => ask(state, request),
        "oauth2/answer" => {
            let form = form_body(request)?;
            let asked =
                lock(&state.signing.oauth.asked).remove(field(&form, "id")).ok_or(invalid("Unknown request."))?;
            Ok(send_back(state, asked, field(&form, "answer") == "yes"))
        }
        "oauth2/token" => token(state, &form_body(request)?),
        _ => Err(Denial(404, "not_found", "")),
    }
}

fn ask(state: &State, request: &Request) -> Reply {
    let query = query(request);
    let value = |name: &str| field(&query, name);
    demand(value("response_type") == "code" && value("client_id") == CLIENT_ID, "Unknown client, or wrong flow.")?;
    demand(value("code_challenge_method") == "S256" && value("code_challenge").len() == 43, "PKCE is required.")?;
    demand(!value("state").is_empty(), "There is no state.")?;
    let back = value("redirect_uri").parse().ok().filter(is_loopback).ok_or(invalid("Unknown redirect_uri."))?;
    let grant = match value("scope") {
        "service" => None,
        "credential" => Some(grant(state, &query)?),
        _ => return Err(Denial(400, "invalid_scope", "")),
    };
    let text = if grant.is_some() { value("description") } else { "Petschaft" }.to_owned();
    let (asked, thumb) = (Asked { query, back, grant }, lock(&state.behaviour).thumb);
    if thumb != Thumb::Waits {
        return Ok(send_back(state, asked, thumb == Thumb::Approves));
    }
    let id = new_id();
    lock(&state.signing.oauth.asked).insert(id.clone(), asked);
    Ok(phone::page(request, "CSC", &phone::question(request, "/login/oauth2/answer", &id, &text)))
}

fn grant(state: &State, query: &Fields) -> Result<Grant, Denial> {
    demand(field(query, "credentialID") == "browser", "This credential is not approved by OAuth.")?;
    demand(query.contains_key("hash") || field(query, "hashAlgorithmOID") == SHA_256, "Unknown hash algorithm.")?;
    let list = query.get("hash").map_or(field(query, "hashes"), String::as_str).split(',');
    let list: Value = list.map(|hash| pem::base64(&pem::from_base64_url(hash).unwrap_or_default())).collect();
    Grant::new(state, "browser", field(query, "numSignatures").parse().ok(), &list)
}

fn send_back(state: &State, asked: Asked, is_agreed: bool) -> Response {
    let (mut back, code) = (asked.back.clone(), new_id());
    let outcome = if is_agreed { ("code", code.as_str()) } else { ("error", "access_denied") };
    back.query_pairs_mut().extend_pairs([outcome, ("state", field(&asked.query, "state"))]);
    if asked.grant.is_some() {
        let thumb = if is_agreed { Thumb::Approves } else { Thumb::Refuses };
        state.signing.phone.ring(field(&asked.query, "description"), thumb);
    }
    lock(&state.signing.oauth.agreed).extend(is_agreed.then_some((code, asked)));
    let mut response = respond(303, "text/plain", "");
    response.headers_mut().extend(back.as_str().parse().ok().map(|url| (petschaft_net::http::header::LOCATION, url)));
    response
}

fn token(state: &State, form: &Fields) -> Reply {
    let server = &state.signing.oauth;
    let wrong = |description| Denial(400, "invalid_grant", description);
    demand(field(form, "client_id") == CLIENT_ID, "Unknown client.")?;
    if field(form, "grant_type") == "refresh_token" {
        let is_known = lock(&server.refresh_tokens).remove(field(form, "refresh_token"));
        return if is_known { Ok(server.new_tokens()) } else { Err(wrong("Unknown refresh token.")) };
    }
    demand(field(form, "grant_type") == "authorization_code", "Unknown grant.")?;
    let Asked { query, grant, .. } = lock(&server.agreed).remove(field(form, "code")).ok_or(wrong("Unknown code."))?;
    let challenge = pem::base64_url(&Hash::Sha256.of(field(form, "code_verifier").as_bytes()));
    if challenge != field(&query, "code_challenge") || field(form, "redirect_uri") != field(&query, "redirect_uri") {
        return Err(wrong("Not the client that asked."));
    }
    Ok(match grant {
        Some(grant) => answer(200, &json!({ "access_token": state.signing.csc.allow(grant), "token_type": "Bearer" })),
        None => server.new_tokens(),
    })
}
