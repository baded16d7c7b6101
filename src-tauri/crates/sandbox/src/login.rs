//! The authentication page of Annex 3 §8.2, with real WebAuthn.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Mutex;

use petschaft_net::form::data_field;
use petschaft_net::server::{Request, Response, header, respond};
use petschaft_pki::xml::escape;
use serde_json::{Value, json};
use uuid::Uuid;
use webauthn_rs::prelude::{SecurityKey, SecurityKeyAuthentication, SecurityKeyRegistration, Url};
use webauthn_rs::{Webauthn, WebauthnBuilder};

use crate::authority::{COLLEAGUE, NOTARY};
use crate::zulab::{Person, Refusal, require};
use crate::{State, lock};

const USERS: [(&str, &str); 2] = [("notary", NOTARY), ("colleague", COLLEAGUE)];
const PASSWORD: &str = "practice";
const PROVIDER: &str = "petschaft";

pub(crate) struct Logins {
    webauthn: Webauthn,
    pending: Mutex<HashMap<String, Login>>,
    /// Each user's public keys.
    keys_file: PathBuf,
}

struct Login {
    request: Value,
    tokens: Vec<String>,
    /// Nameless until the password has been checked.
    person: Person,
    ceremony: Option<Ceremony>,
}

enum Ceremony {
    Enrol(SecurityKeyRegistration),
    Prove(SecurityKeyAuthentication),
}

type Keys = HashMap<String, Vec<SecurityKey>>;

/// Answers the browser's form post.
pub(crate) fn page(state: &State, request: &Request) -> Response {
    let open = || {
        require(request.method() == "POST", 11, "Method not supported.")?;
        require(header(request, "content-type").starts_with("text/plain"), 12, "The form must be text/plain.")?;
        let data: Value = data_field(request.body())
            .and_then(|text| serde_json::from_str(&text).ok())
            .ok_or(Refusal(20, "data is not JSON."))?;
        require(data["provider-id"].is_null() || data["provider-id"] == PROVIDER, 25, "Unknown provider.")?;
        require(
            data["port"].is_null() || data["port"].as_u64().is_some_and(|port| port <= 65_535),
            20,
            "port is not valid.",
        )?;
        let tokens: Vec<String> = serde_json::from_value(data["auth-tokens"].clone()).unwrap_or_default();
        let text = |key: &str| data[key].as_str().unwrap_or_default().to_owned();
        let person = Person { name: String::new(), canton: text("canton"), domain: text("domain") };
        person.check_function()?;
        state
            .zulab
            .authorise(&tokens, None)
            .map_err(|Refusal(code, text)| Refusal(if code == 31 { 32 } else { code }, text))?;
        let id = Uuid::new_v4().to_string();
        let facts = format!("{} · {} · {}×", escape(&person.canton), escape(&person.domain), tokens.len());
        let html = include_str!("login.html").replace("@ID@", &id).replace("@FACTS@", &facts);
        lock(&state.logins.pending).insert(id, Login { request: data, tokens, person, ceremony: None });
        Ok(respond(200, "text/html; charset=utf-8", html))
    };
    open().unwrap_or_else(Refusal::response)
}

/// Answers the page's script.
pub(crate) fn step(state: &State, request: &Request) -> Response {
    let body: Value = serde_json::from_slice(request.body()).unwrap_or_default();
    let name = request.uri().path().rsplit('/').next().unwrap_or_default();
    let mut pending = lock(&state.logins.pending);
    let Some(login) = body["id"].as_str().and_then(|id| pending.get_mut(id)) else {
        return Refusal(32, "Unknown login.").response();
    };
    let answer = state.logins.advance(state, login, name, &body).unwrap_or_else(|error| json!({ "error": error }));
    respond(200, "application/json", answer.to_string())
}

impl Logins {
    pub fn new(port: u16, keys_file: PathBuf) -> Self {
        let origin = Url::parse(&format!("http://localhost:{port}")).expect("this is a URL");
        let builder = WebauthnBuilder::new("localhost", &origin)
            .map(|builder| builder.danger_set_user_presence_only_security_keys(true));
        Self {
            webauthn: builder.and_then(WebauthnBuilder::build).expect("the origin is on localhost"),
            pending: Mutex::default(),
            keys_file,
        }
    }

    /// An error is the name of a text on the page.
    fn advance(&self, state: &State, login: &mut Login, step: &str, body: &Value) -> Result<Value, &'static str> {
        if step == "cancel" {
            return Ok(landing(state, login, "2", "Cancelled."));
        }
        let user = USERS
            .iter()
            .find(|(user, _)| body["user"] == *user && body["password"] == PASSWORD)
            .ok_or("wrongPassword")?;
        let is_same_user = std::mem::replace(&mut login.person.name, user.1.to_owned()) == user.1;
        let mut keys: Keys = std::fs::read(&self.keys_file)
            .ok()
            .and_then(|bytes| serde_json::from_slice(&bytes).ok())
            .unwrap_or_default();
        let credential = || body["credential"].clone();
        match (step, login.ceremony.take().filter(|_| is_same_user)) {
            ("enrol", _) => {
                let started =
                    self.webauthn.start_securitykey_registration(Uuid::new_v4(), user.0, user.1, None, None, None);
                let (options, ceremony) = started.map_err(|_| "keyFailed")?;
                login.ceremony = Some(Ceremony::Enrol(ceremony));
                Ok(json!(options))
            }
            ("challenge", _) => {
                let (options, ceremony) = self
                    .webauthn
                    .start_securitykey_authentication(keys.get(user.0).ok_or("noKey")?)
                    .map_err(|_| "keyFailed")?;
                login.ceremony = Some(Ceremony::Prove(ceremony));
                Ok(json!(options))
            }
            ("finish", Some(Ceremony::Enrol(ceremony))) => {
                let key = serde_json::from_value(credential())
                    .ok()
                    .and_then(|made| self.webauthn.finish_securitykey_registration(&made, &ceremony).ok());
                keys.entry(user.0.to_owned()).or_default().push(key.ok_or("keyFailed")?);
                std::fs::write(&self.keys_file, json!(keys).to_string()).map_err(|_| "keyFailed")?;
                Ok(json!({}))
            }
            ("finish", Some(Ceremony::Prove(ceremony))) => {
                let proof = serde_json::from_value(credential())
                    .ok()
                    .and_then(|proof| self.webauthn.finish_securitykey_authentication(&proof, &ceremony).ok());
                Ok(if proof.is_some() {
                    authorise(state, login)
                } else {
                    landing(state, login, "3", "The key's answer is not valid.")
                })
            }
            ("practice", _) => Ok(authorise(state, login)),
            _ => Err("keyFailed"),
        }
    }
}

fn authorise(state: &State, login: &Login) -> Value {
    match state.zulab.authorise(&login.tokens, Some(&login.person)) {
        Ok(()) => landing(state, login, "1", "Practice login: no legal effect."),
        Err(Refusal(_, description)) => landing(state, login, "3", description),
    }
}

/// The form that takes the browser back (§8.3).
fn landing(state: &State, login: &Login, code: &str, message: &str) -> Value {
    let mut data = json!({ "return-code": code, "message": message });
    if let Some(id) = login.request.get("provider-session-id") {
        data["provider-session-id"] = id.clone();
    }
    let scheme = if lock(&state.behaviour).landing_over_tls { "https" } else { "http" };
    let port = login.request["port"].as_u64().unwrap_or(443);
    json!({ "action": format!("{scheme}://localhost:{port}/cygillum/landing"), "data": data.to_string() })
}
