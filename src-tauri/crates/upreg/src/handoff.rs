//! Hands the notary to UPReg's login page, and listens for the browser's return (Annex 3 §8).

use std::io;
use std::sync::mpsc;
use std::time::Duration;

use jiff::{SignedDuration, Timestamp};
use petschaft_net::form::data_field;
use petschaft_net::http::{HeaderValue, Method};
use petschaft_net::server::{Credentials, Listener, Request, Response, Server, Transport, header, respond};
use petschaft_pki::issue::Template;
use petschaft_pki::xml::escape;
use petschaft_pki::{Hash, SoftwareKey, pem};
use serde_json::json;
use url::Url;

use crate::claim::Function;
use crate::client::Transaction;
use crate::json;

pub struct Login<'a> {
    pub authenticate_url: &'a Url,
    pub function: &'a Function,
    pub provider_id: Option<&'a str>,
    pub transactions: &'a [Transaction],
}

/// The words of the pages that the browser is shown.
pub struct Texts {
    pub language: String,
    pub start: PageText,
    pub button: String,
    pub authenticated: PageText,
    pub cancelled: PageText,
    pub failed: PageText,
}

pub struct PageText {
    pub title: String,
    pub body: String,
}

/// How the login ended, by the browser's word. It is only a signal: UPReg's answer to RT1 is what counts.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Landing {
    Authenticated,
    Cancelled,
    /// With the server's message.
    Failed(String),
}

/// Listens until it is dropped.
pub struct HandOff {
    url: String,
    landings: mpsc::Receiver<Landing>,
    _server: Server,
}

struct Pages {
    port: u16,
    start_path: String,
    start_form: String,
    session_id: String,
    texts: Texts,
    landings: mpsc::Sender<Landing>,
}

const LANDING_PATH: &str = "/cygillum/landing";
const BODY_LIMIT: usize = 16 << 10;
const SUBMIT: &str = "document.forms[0].submit()";
const STYLE: &str = ":root{color-scheme:light dark}body{font:17px/1.5 system-ui,sans-serif;max-width:32em;margin:18vh auto;\
                     padding:0 1em}h1{font:600 1.5em Georgia,serif}button{font:inherit;padding:.5em 1.2em}";

impl HandOff {
    pub fn start(login: &Login, texts: Texts) -> io::Result<Self> {
        let listener = Listener::bind(0)?;
        let secret = || hex::encode(rand::random::<[u8; 16]>());
        let (port, start_path, session_id) = (listener.port(), format!("/start/{}", secret()), secret());
        let tokens: Vec<&str> = login.transactions.iter().map(|one| one.auth_token.as_str()).collect();
        let mut data = json!({
            "auth-tokens": tokens, "domain": login.function.domain, "canton": login.function.canton,
            "port": port, "provider-session-id": session_id,
        });
        if let Some(provider) = login.provider_id {
            data["provider-id"] = provider.into();
        }
        let start_form = format!(
            "<form action=\"{}\" method=\"POST\" enctype=\"text/plain\"><input type=\"hidden\" name=\"data\" value=\"{}\">\
             <button type=\"submit\">{}</button></form><script>{SUBMIT}</script>",
            escape(login.authenticate_url.as_str()),
            escape(&data.to_string()),
            escape(&texts.button)
        );
        let (sender, landings) = mpsc::channel();
        let url = format!("http://127.0.0.1:{port}{start_path}");
        let pages = Pages { port, start_path, start_form, session_id, texts, landings: sender };
        let server = listener
            .serve(Transport::Either(credentials()), BODY_LIMIT, move |request| Some(pages.answer(&request)))?;
        Ok(Self { url, landings, _server: server })
    }

    /// The page to open in the browser.
    pub fn url(&self) -> &str {
        &self.url
    }

    pub fn wait(&self, at_most: Duration) -> Option<Landing> {
        self.landings.recv_timeout(at_most).ok()
    }
}

impl Pages {
    fn answer(&self, request: &Request) -> Response {
        // Another name means that a web page has pointed its own domain at this machine.
        let host = header(request, "host");
        if !["localhost", "127.0.0.1", "[::1]"]
            .iter()
            .any(|name| host.eq_ignore_ascii_case(&format!("{name}:{}", self.port)))
        {
            return respond(403, "text/plain", "wrong host");
        }
        match (request.method(), request.uri().path()) {
            (&Method::GET, path) if path == self.start_path => self.page(&self.texts.start, &self.start_form),
            (&Method::POST, LANDING_PATH) => {
                self.land(request.body()).unwrap_or_else(|| respond(400, "text/plain", "not this login"))
            }
            _ => respond(404, "text/plain", "not found"),
        }
    }

    fn land(&self, body: &[u8]) -> Option<Response> {
        let data = json::parse(data_field(body)?.as_bytes())?;
        // Comparing hashes gives away nothing by its timing.
        if Hash::Sha256.of(data["provider-session-id"].as_str()?.as_bytes())
            != Hash::Sha256.of(self.session_id.as_bytes())
        {
            return None;
        }
        let message: String = json::text(&data["message"]).unwrap_or_default().chars().take(300).collect();
        let (landing, text) = match json::text(&data["return-code"])?.trim() {
            "1" => (Landing::Authenticated, &self.texts.authenticated),
            "2" => (Landing::Cancelled, &self.texts.cancelled),
            "3" => (Landing::Failed(message.clone()), &self.texts.failed),
            _ => return None,
        };
        self.landings.send(landing).ok()?;
        Some(self.page(text, &format!("<p><small>{}</small></p>", escape(&message))))
    }

    fn page(&self, text: &PageText, more: &str) -> Response {
        let (language, title, body) = (escape(&self.texts.language), escape(&text.title), escape(&text.body));
        let html = format!(
            "<!doctype html><html lang=\"{language}\"><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\">\
             <title>Petschaft</title><style>{STYLE}</style><main><h1>{title}</h1><p>{body}</p>{more}</main></html>"
        );
        let [script, style] = [SUBMIT, STYLE].map(|source| pem::base64(&Hash::Sha256.of(source.as_bytes())));
        let policy = format!(
            "default-src 'none'; script-src 'sha256-{script}'; style-src 'sha256-{style}'; frame-ancestors 'none'"
        );
        let mut response = respond(200, "text/html; charset=utf-8", html);
        response
            .headers_mut()
            .insert("content-security-policy", HeaderValue::from_str(&policy).expect("the policy is ASCII"));
        response.headers_mut().insert("referrer-policy", HeaderValue::from_static("origin"));
        response
    }
}

/// A certificate for this one login. Its key never leaves memory, and it cannot act as a CA.
fn credentials() -> Credentials {
    let (key, now, day) = (SoftwareKey::generate_ec(), Timestamp::now(), SignedDuration::from_hours(24));
    let template = Template::new("localhost", "Petschaft on this computer", key.public_info(), (now - day, now + day));
    let certificate = template.server(&["localhost", "127.0.0.1", "::1"]).sign(None, &key);
    Credentials { chain: vec![certificate.der().to_vec()], key: key.pkcs8().to_vec() }
}
