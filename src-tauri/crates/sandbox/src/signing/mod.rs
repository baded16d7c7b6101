//! Strict stand-ins for Swisscom's broker and for a CSC service, and the phone on which both ask.
//!
//! They share no code with the clients in the `signer` crate.

pub(crate) mod broker;
pub(crate) mod csc;
pub(crate) mod oauth;
pub(crate) mod phone;

use std::collections::HashMap;
use std::sync::atomic::AtomicUsize;

use petschaft_net::server::{Request, Response, header, respond};
use serde_json::{Value, json};

/// Swisscom's client secret and its user's password, and the CSC service's bearer token.
pub const SECRET: &str = "practice";
pub(crate) const CLIENT_ID: &str = "petschaft";

#[derive(Default)]
pub(crate) struct Services {
    pub phone: phone::Phone,
    pub broker: broker::Broker,
    pub csc: csc::Csc,
    pub oauth: oauth::Server,
    /// How many both services have made.
    pub signatures: AtomicUsize,
}

/// The status, the `error` and its description.
pub(crate) struct Denial(u16, &'static str, &'static str);

type Reply = Result<Response, Denial>;
type Fields = HashMap<String, String>;

impl Denial {
    pub fn response(self) -> Response {
        answer(self.0, &json!({ "error": self.1, "error_description": self.2 }))
    }
}

fn demand(holds: bool, otherwise: &'static str) -> Result<(), Denial> {
    if holds { Ok(()) } else { Err(invalid(otherwise)) }
}

fn invalid(description: &'static str) -> Denial {
    Denial(400, "invalid_request", description)
}

fn answer(status: u16, json: &Value) -> Response {
    respond(status, "application/json", json.to_string())
}

fn posted<'r>(request: &'r Request, content_type: &str) -> Result<&'r [u8], Denial> {
    demand(request.method() == "POST", "The method must be POST.")?;
    demand(header(request, "content-type").starts_with(content_type), "Wrong content type.")?;
    Ok(request.body())
}

fn json_body(request: &Request) -> Result<Value, Denial> {
    let json = serde_json::from_slice(posted(request, "application/json")?).ok();
    json.filter(Value::is_object).ok_or(invalid("The body is no JSON object."))
}

fn form_body(request: &Request) -> Result<Fields, Denial> {
    Ok(url::form_urlencoded::parse(posted(request, "application/x-www-form-urlencoded")?).into_owned().collect())
}

fn query(request: &Request) -> Fields {
    url::form_urlencoded::parse(request.uri().query().unwrap_or_default().as_bytes()).into_owned().collect()
}

/// Empty if it is missing.
fn field<'f>(fields: &'f Fields, name: &str) -> &'f str {
    fields.get(name).map_or("", String::as_str)
}

/// At least one, each of this length and in plain Base64, and none twice.
fn hashes<'v>(list: impl Iterator<Item = &'v Value>, length: usize) -> Result<Vec<Vec<u8>>, Denial> {
    let mut hashes = Vec::new();
    for text in list.map(|value| value.as_str().unwrap_or_default()) {
        let hash = petschaft_pki::pem::decode(text).unwrap_or_default();
        demand(hash.len() == length && petschaft_pki::pem::base64(&hash) == text, "A hash is malformed.")?;
        demand(!hashes.contains(&hash), "A hash is listed twice.")?;
        hashes.push(hash);
    }
    demand(!hashes.is_empty(), "There is no hash.")?;
    Ok(hashes)
}

fn items(list: &Value) -> std::slice::Iter<'_, Value> {
    list.as_array().map_or(&[][..], Vec::as_slice).iter()
}

fn new_id() -> String {
    uuid::Uuid::new_v4().to_string()
}
