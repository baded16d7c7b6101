//! OAuth's code flow with PKCE, in the system's browser and back to loopback (RFC 7636, RFC 8252).

use std::collections::HashMap;
use std::sync::mpsc;
use std::time::Duration;

use petschaft_common::{Code, Language, Problem, Result, program};
use petschaft_net::server::{self, Listener, Transport, respond};
use petschaft_net::{Request, is_private_way};
use petschaft_pki::xml::escape;
use petschaft_pki::{Hash, jwt, pem};
use secrecy::{ExposeSecret, SecretString};
use serde_json::{Value, json};
use url::Url;

use crate::remote::Line;
use crate::remote::line::{below, form_request};

/// Petschaft as the provider has registered it for this office.
pub struct App {
    pub client_id: String,
    pub client_secret: Option<SecretString>,
    /// Of the address to which the browser returns; 0 takes a free one.
    pub port: u16,
    /// The account, for a provider that wants an `account_token`.
    pub account: Option<String>,
}

pub(super) struct Server<'s> {
    line: &'s Line<'s>,
    app: &'s App,
    authorize: Url,
    token: Url,
}

pub(super) struct Tokens {
    pub access: SecretString,
    pub refresh: Option<SecretString>,
}

/// The query with which the browser came back.
type Return = HashMap<String, String>;

const RETURN_PATH: &str = "/callback";

impl<'s> Server<'s> {
    /// By what the service says of itself: a base address, or an issuer that publishes its endpoints.
    pub fn find(line: &'s Line, app: &'s App, info: &Value) -> Result<Self> {
        let address = |value: &Value| value.as_str()?.parse::<Url>().ok();
        let listed = &info["oauth2Servers"][0];
        let issuer = address(&info["oauth2Issuer"]).or(address(&listed["issuerIdentifier"])).filter(is_private_way);
        let endpoints = match (address(&info["oauth2"]).or(address(&listed["baseUri"])), issuer) {
            (Some(base), _) => Some((below(&base, "oauth2/authorize"), below(&base, "oauth2/token"))),
            (None, Some(issuer)) => {
                let found = discover(line, &issuer)?;
                address(&found["authorization_endpoint"]).zip(address(&found["token_endpoint"]))
            }
            (None, None) => None,
        };
        let endpoints = endpoints.filter(|(authorize, token)| is_private_way(authorize) && is_private_way(token));
        let (authorize, token) = endpoints.ok_or(Code::SignerNoLogin)?;
        Ok(Self { line, app, authorize, token })
    }

    /// Has the person agree in the browser to what `fields` ask for.
    pub fn grant(&self, fields: &[(&str, &str)], reason: Problem) -> Result<Tokens> {
        let unable = |error: std::io::Error| Code::LoginListener.detail(error);
        let listener = Listener::bind(self.app.port).map_err(unable)?;
        let back = format!("http://127.0.0.1:{}{RETURN_PATH}", listener.port());
        let [state, verifier] = [(); 2].map(|()| pem::base64_url(&rand::random::<[u8; 32]>()));
        let mut url = self.authorize.clone();
        url.query_pairs_mut()
            .extend_pairs([("response_type", "code"), ("client_id", &self.app.client_id), ("redirect_uri", &back)])
            .extend_pairs([("state", &*state), ("code_challenge_method", "S256"), ("lang", self.line.language.tag())])
            .append_pair("code_challenge", &pem::base64_url(&Hash::Sha256.of(verifier.as_bytes())))
            .extend_pairs(fields)
            .extend_pairs(self.account_token()?.map(|token| ("account_token", token)));
        let (language, (sender, returns)) = (self.line.language, mpsc::channel());
        let _server = listener
            .serve(Transport::Plain, 0, move |request| Some(receive(&request, &state, language, &sender)))
            .map_err(unable)?;
        if let Err(problem) = program::open_browser(url.as_str()) {
            self.line.holder.note(problem);
        }
        let wait = self.line.wait(reason, Some(&url), None);
        let returned = loop {
            match returns.try_recv() {
                Ok(returned) => break returned,
                Err(_) => wait.next(Duration::from_millis(50))?,
            }
        };
        drop(wait);
        let Some(code) = returned.get("code") else { return Err(self.refusal(&returned)) };
        let grant = [("grant_type", "authorization_code"), ("code", code), ("redirect_uri", &back)];
        self.exchange(&[&grant[..], &[("code_verifier", &verifier)]].concat())
    }

    pub fn refresh(&self, token: SecretString) -> Result<Tokens> {
        let tokens = self.exchange(&[("grant_type", "refresh_token"), ("refresh_token", token.expose_secret())])?;
        Ok(Tokens { refresh: tokens.refresh.or(Some(token)), ..tokens })
    }

    fn exchange(&self, fields: &[(&str, &str)]) -> Result<Tokens> {
        let secret = self.app.client_secret.clone().map(|secret| self.line.hide(secret));
        let mut fields = [fields, &[("client_id", &self.app.client_id)]].concat();
        fields.extend(secret.as_ref().map(|secret| ("client_secret", secret.expose_secret())));
        let answer = self.line.ask(form_request(self.token.clone(), &fields))?;
        let access = self.line.hide(answer.text("access_token")?.into());
        Ok(Tokens { access, refresh: answer.json["refresh_token"].as_str().map(Into::into) })
    }

    fn account_token(&self) -> Result<Option<String>> {
        let Some(account) = &self.app.account else { return Ok(None) };
        let secret = self.app.client_secret.as_ref().ok_or(Code::Internal)?;
        let (now, id) = (jiff::Timestamp::now().as_second(), hex::encode(rand::random::<[u8; 16]>()));
        let payload = json!({ "sub": account, "iat": now, "jti": id, "azp": self.app.client_id });
        Ok(Some(jwt::signed(&payload.to_string(), &Hash::Sha256.of(secret.expose_secret().as_bytes()))))
    }

    fn refusal(&self, returned: &Return) -> Problem {
        if returned.get("error").is_some_and(|error| error == "access_denied") {
            return Code::ApprovalRefused.into();
        }
        let words = ["error", "error_description"].iter().filter_map(|key| returned.get(*key).map(String::as_str));
        let detail: String =
            words.collect::<Vec<_>>().join(", ").replace(char::is_control, " ").chars().take(300).collect();
        Code::SignerRefused.detail(detail).with("host", self.authorize.host_str().unwrap_or_default())
    }
}

/// OpenID puts its document after the issuer's path, RFC 8414 before it.
fn discover(line: &Line, issuer: &Url) -> Result<Value> {
    let mut before = issuer.clone();
    before.set_path(&format!("/.well-known/oauth-authorization-server{}", issuer.path().trim_end_matches('/')));
    let look_up = |url: Url| line.look_up(Request::get(url))?.into_json();
    look_up(below(issuer, ".well-known/openid-configuration")).or_else(|_| look_up(before))
}

/// Only the browser that was sent knows `state`, so any other caller is turned away, and ends nothing.
fn receive(
    request: &server::Request,
    state: &str,
    language: Language,
    returns: &mpsc::Sender<Return>,
) -> server::Response {
    let query = request.uri().query().unwrap_or_default();
    let returned: Return = url::form_urlencoded::parse(query.as_bytes()).into_owned().collect();
    // Comparing hashes gives away nothing by its timing.
    let is_ours = |given: &String| Hash::Sha256.of(given.as_bytes()) == Hash::Sha256.of(state.as_bytes());
    if request.uri().path() != RETURN_PATH || !returned.get("state").is_some_and(is_ours) {
        return respond(400, "text/plain", "not this login");
    }
    let key = if returned.contains_key("code") { "page-service-done" } else { "page-service-failed" };
    if returns.send(returned).is_err() {
        return respond(410, "text/plain", "too late");
    }
    let (tag, text) = (language.tag(), escape(&language.word(key)));
    let page = format!(
        "<!doctype html><html lang=\"{tag}\"><meta charset=\"utf-8\"><meta name=\"color-scheme\" content=\"light dark\">\
         <title>Petschaft</title><main style=\"font:17px/1.5 system-ui,sans-serif;max-width:32em;margin:18vh auto\">\
         <h1>Petschaft</h1><p>{text}</p></main></html>"
    );
    respond(200, "text/html; charset=utf-8", page)
}
