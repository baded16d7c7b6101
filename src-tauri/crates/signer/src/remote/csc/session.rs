//! The calls to a CSC service, with the token that they need.

use std::sync::{Mutex, OnceLock};

use petschaft_common::{Code, Result, lock};
use petschaft_net::Request;
use secrecy::{ExposeSecret, SecretString};
use serde_json::{Value, json};
use url::Url;

use super::oauth::{App, Server, Tokens};
use super::{Account, Version};
use crate::remote::Line;
use crate::remote::line::{Answer, below, json_request};

pub(super) struct Session<'a> {
    pub line: Line<'a>,
    pub version: Version,
    pub url: Url,
    pub app: Option<App>,
    /// Whether the token is the user's own, which no login replaces.
    has_fixed_token: bool,
    tokens: Mutex<Option<Tokens>>,
    info: OnceLock<Value>,
}

impl<'a> Session<'a> {
    pub fn new(Account { url, token, app, .. }: Account, line: Line<'a>) -> Result<Self> {
        let invalid = || Code::SettingInvalid.with("key", "csc.url").with("allowed", "https://…/csc/v1, …/csc/v2");
        let bare = |token: SecretString| token.expose_secret().trim().trim_start_matches("Bearer ").into();
        let tokens = token.map(|token| Tokens { access: line.hide(bare(token)), refresh: None });
        Ok(Self {
            version: Version::of(&url).ok_or_else(invalid)?,
            has_fixed_token: tokens.is_some(),
            tokens: Mutex::new(tokens),
            info: OnceLock::new(),
            line,
            url,
            app,
        })
    }

    pub fn needs_login(&self) -> bool {
        !self.has_fixed_token && self.app.is_some()
    }

    /// What the service says of itself, to anyone.
    pub fn info(&self) -> Result<&Value> {
        if let Some(info) = self.info.get() {
            return Ok(info);
        }
        let info = self.line.look_up(self.request("info", &json!({}), None))?.into_json()?;
        Ok(self.info.get_or_init(|| info))
    }

    pub fn oauth(&self) -> Result<Server<'_>> {
        let app = self.app.as_ref().ok_or_else(|| Code::SettingMissing.with("key", "csc.client_id"))?;
        Server::find(&self.line, app, self.info()?)
    }

    /// A call whose token has expired was not carried out, so it is sent once more with a new one.
    pub fn call(&self, method: &str, body: &Value, send: impl Fn(Request) -> Result<Answer>) -> Result<Answer> {
        let answer = send(self.request(method, body, self.token()?.as_ref()))?;
        let is_of_token = answer.status == 401 && matches!(answer.error(), "" | "expired_token" | "invalid_token");
        if matches!(answer.status, 400 | 403) && !self.has_fixed_token && self.app.is_none() {
            return Err(answer.as_problem(Code::SignerLogin));
        }
        if !is_of_token || !self.needs_login() {
            return Ok(answer);
        }
        let refresh = lock(&self.tokens).take().and_then(|tokens| tokens.refresh);
        if let Some(refresh) = refresh {
            *lock(&self.tokens) = self.oauth()?.refresh(refresh).ok();
        }
        send(self.request(method, body, self.token()?.as_ref()))
    }

    pub fn look_up(&self, method: &str, body: &Value) -> Result<Answer> {
        self.call(method, body, |request| self.line.look_up(request))
    }

    pub fn request(&self, method: &str, body: &Value, token: Option<&SecretString>) -> Request {
        let request = json_request(below(&self.url, method), body);
        match token {
            Some(token) => request.header("authorization", format!("Bearer {}", token.expose_secret())),
            None => request,
        }
    }

    /// None for a service that knows its users in another way.
    pub fn token(&self) -> Result<Option<SecretString>> {
        let mut tokens = lock(&self.tokens);
        if tokens.is_none() && self.needs_login() {
            let reason = Code::ApprovalWaiting.with("kind", "login");
            *tokens = Some(self.oauth()?.grant(&[("scope", "service")], reason)?);
        }
        Ok(tokens.as_ref().map(|tokens| tokens.access.clone()))
    }
}
