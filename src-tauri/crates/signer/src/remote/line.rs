//! The calls to a signing service, and the waits for the person who is to approve.

use std::sync::{Arc, Mutex, mpsc};
use std::time::{Duration, Instant};

use petschaft_common::{Code, Control, Language, Problem, Result, lock};
use petschaft_net::{Client, Error, Request, Response};
use secrecy::{ExposeSecret, SecretString};
use serde_json::Value;
use url::Url;

use crate::{Approval, Holder, PinAnswer, PinKind, PinQuestion};

/// The way to a service, and to its user.
pub struct Line<'a> {
    pub(super) holder: Box<dyn Holder + 'a>,
    pub(super) control: &'a Control,
    pub(super) language: Language,
    /// How long the person may take over an approval or a login.
    pub(super) patience: Duration,
    http: Client,
    /// What was sent, and must not show in a message even if the service repeats it.
    hidden: Mutex<Vec<SecretString>>,
}

/// What a service said. Its JSON is null if the body is none.
pub(super) struct Answer {
    pub status: u16,
    pub json: Value,
    host: String,
    /// The error as the service describes it.
    detail: String,
}

/// A wait for the person, which ends when this is dropped.
pub(super) struct Wait<'l> {
    line: &'l Line<'l>,
    until: Instant,
}

const ATTEMPTS: u32 = 3;
/// For the call that signs. Giving up does not take back its price.
const SIGNING_DEADLINE: Duration = Duration::from_secs(180);
/// A signature with its timestamp has some 22 kB in Base64, and CRLs come with them.
const SIGNATURES_BYTES: usize = 64 << 20;

impl<'a> Line<'a> {
    pub fn new(
        http: Client,
        holder: Box<dyn Holder + 'a>,
        control: &'a Control,
        patience: Duration,
        language: Language,
    ) -> Self {
        Self { holder, control, language, patience, http, hidden: Mutex::default() }
    }

    /// A call that changes nothing, and is repeated after a passing fault.
    pub(super) fn look_up(&self, request: Request) -> Result<Answer> {
        let request = Arc::new(request.direct());
        let mut attempt = 1;
        loop {
            let sent = self.unless_cancelled(&request)?;
            let may_pass = sent.as_ref().map_or_else(Error::is_transient, |answer| is_overloaded(answer.status));
            if !may_pass || attempt == ATTEMPTS {
                return self.read(sent, &request);
            }
            self.pause(attempt)?;
            attempt += 1;
        }
    }

    /// A call that sends a PIN or rings a phone.
    pub(super) fn ask(&self, request: Request) -> Result<Answer> {
        let request = Arc::new(request);
        let sent = self.until_sent(|| self.unless_cancelled(&request))?;
        self.read(sent, &request)
    }

    /// The call that signs. Once it is sent, its answer is waited for, even if the batch is cancelled.
    pub(super) fn buy(&self, request: Request) -> Result<Answer> {
        let request = request.deadline(SIGNING_DEADLINE).limit(SIGNATURES_BYTES);
        let sent = self.until_sent(|| self.control.check().map(|()| self.http.send(&request)))?;
        if let Err(error) = &sent
            && error.may_have_been_sent()
            && !error.is_refused_certificate()
        {
            return Err(lost(&self.plain(&error.to_string())));
        }
        match self.read(sent, &request) {
            Ok(answer)
                if (answer.status >= 500 || answer.status == 408) && answer.error() != "temporarily_unavailable" =>
            {
                Err(answer.lost())
            }
            answer => answer,
        }
    }

    /// Tells the person what to do. The wait lasts as long as the service allows, but no longer than the settings.
    pub(super) fn wait(&self, reason: Problem, url: Option<&Url>, allowed: Option<Duration>) -> Wait<'_> {
        let time = allowed.map_or(self.patience, |allowed| allowed.min(self.patience));
        self.holder.approving(Approval { reason, seconds: time.as_secs() as u32, url: url.map(Url::to_string) });
        Wait { line: self, until: Instant::now() + time }
    }

    /// None if the person asks for a new code.
    pub(super) fn secret(&self, question: PinQuestion, warning: Option<Problem>) -> Result<Option<SecretString>> {
        let (kind, may_resend) = (question.kind, question.may_resend);
        let answer = self.holder.pin(question, warning);
        self.control.check()?;
        match answer {
            PinAnswer::Typed(secret) => Ok(Some(self.hide(secret))),
            PinAnswer::Resend if may_resend => Ok(None),
            _ => Err(missing(kind)),
        }
    }

    pub(super) fn required_secret(&self, question: PinQuestion) -> Result<SecretString> {
        let kind = question.kind;
        self.secret(question, None)?.ok_or_else(|| missing(kind))
    }

    pub(super) fn hide(&self, secret: SecretString) -> SecretString {
        lock(&self.hidden).push(secret.clone());
        secret
    }

    /// Wipes the copies of the PINs and codes so far, and keeps only these.
    pub(super) fn hide_only(&self, secrets: Vec<SecretString>) {
        *lock(&self.hidden) = secrets;
    }

    /// What the phone shows. It names no deed.
    pub(super) fn prompt(&self, deeds: usize) -> String {
        self.language.text("phone-prompt", &[("count", deeds.into())])
    }

    /// Tries again only while no byte has left this machine.
    fn until_sent(&self, send: impl Fn() -> Result<Sent>) -> Result<Sent> {
        let mut attempt = 1;
        loop {
            match send()? {
                Err(error) if error.is_transient() && !error.may_have_been_sent() && attempt < ATTEMPTS => {}
                sent => return Ok(sent),
            }
            self.pause(attempt)?;
            attempt += 1;
        }
    }

    /// A service may hold the call open until the person has answered.
    fn unless_cancelled(&self, request: &Arc<Request>) -> Result<Sent> {
        self.control.check()?;
        let (http, request, (sender, answer)) = (self.http.clone(), Arc::clone(request), mpsc::channel());
        std::thread::spawn(move || sender.send(http.send(&request)));
        loop {
            match answer.recv_timeout(Duration::from_millis(50)) {
                Err(mpsc::RecvTimeoutError::Timeout) => self.control.check()?,
                ended => return ended.map_err(|_| Code::Internal.into()),
            }
        }
    }

    fn pause(&self, attempt: u32) -> Result<()> {
        self.control.sleep(Duration::from_millis(300) * attempt)
    }

    fn read(&self, sent: Sent, request: &Request) -> Result<Answer> {
        let host = request.url().host_str().unwrap_or_default().to_owned();
        let response = sent.map_err(|error| match error {
            _ if error.is_refused_certificate() => Code::SignerCertificateRefused.with("host", &host),
            Error::Redirect { host, target } => Error::Redirect { host, target: self.plain(&target) }.into(),
            Error::Interrupted { host, detail } => Error::Interrupted { host, detail: self.plain(&detail) }.into(),
            other => other.into(),
        })?;
        let body = response.body.strip_prefix(b"\xef\xbb\xbf").unwrap_or(&response.body);
        let json: Value = serde_json::from_slice(body).unwrap_or_default();
        let keys = ["error", "error_cause", "error_description", "transaction_id"];
        let mut words: Vec<String> = keys.iter().filter_map(|key| json[key].as_str().map(str::to_owned)).collect();
        if json.is_null() {
            let text = self.plain(&String::from_utf8_lossy(&body[..body.len().min(8192)]));
            words.push(Response { body: text.into(), ..response.clone() }.excerpt());
        }
        words.insert(0, format!("HTTP {}", response.status));
        words.retain(|word| !word.is_empty());
        let detail = self.plain(&words.join(", ")).chars().take(300).collect();
        Ok(Answer { status: response.status, json, host, detail })
    }

    fn plain(&self, text: &str) -> String {
        let mut text = text.replace(char::is_control, " ");
        for secret in lock(&self.hidden).iter().map(ExposeSecret::expose_secret).filter(|secret| !secret.is_empty()) {
            let in_form: String = url::form_urlencoded::byte_serialize(secret.as_bytes()).collect();
            text = text.replace(secret, "…").replace(&in_form, "…");
        }
        text
    }
}

type Sent = std::result::Result<Response, Error>;

impl Answer {
    pub fn is_success(&self) -> bool {
        (200..300).contains(&self.status)
    }

    /// The service's own code; empty if it gives none.
    pub fn error(&self) -> &str {
        self.json["error"].as_str().unwrap_or_default()
    }

    /// The JSON of a success.
    pub fn into_json(self) -> Result<Value> {
        if self.is_success() && self.json.is_object() { Ok(self.json) } else { Err(self.problem()) }
    }

    pub fn text(&self, key: &str) -> Result<&str> {
        let text = self.json[key].as_str().filter(|text| !text.is_empty() && self.is_success());
        text.ok_or_else(|| self.problem())
    }

    /// For an answer that is not the one hoped for, and has no meaning of its own in this call.
    pub fn problem(&self) -> Problem {
        self.as_problem(match (self.status, self.error()) {
            (200..300, _) => Code::SignerAnswer,
            (401, _) | (_, "invalid_client" | "unauthorized_client" | "invalid_token") => Code::SignerLogin,
            (status, error) if is_overloaded(status) || error == "temporarily_unavailable" => Code::SignerUnavailable,
            _ => Code::SignerRefused,
        })
    }

    pub fn as_problem(&self, code: Code) -> Problem {
        code.detail(&self.detail).with("host", &self.host)
    }

    /// For an answer to the call that signs, if it neither brings signatures nor rules them out.
    pub fn lost(&self) -> Problem {
        lost(&self.detail)
    }
}

impl Wait<'_> {
    /// Sleeps until it is time to ask again. Fails once the time is up.
    pub fn next(&self, pause: Duration) -> Result<()> {
        let left = self.until.saturating_duration_since(Instant::now());
        if left.is_zero() {
            return Err(Code::ApprovalTimeout.into());
        }
        self.line.control.sleep(pause.min(left))
    }

    /// Asks whether the person has answered. None if the service could not say just now.
    pub fn poll(&self, request: Request) -> Result<Option<Answer>> {
        let request = Arc::new(request);
        match self.line.unless_cancelled(&request)? {
            Err(error) if error.is_transient() => Ok(None),
            sent => Ok(Some(self.line.read(sent, &request)?).filter(|answer| !is_overloaded(answer.status))),
        }
    }
}

impl Drop for Wait<'_> {
    fn drop(&mut self) {
        self.line.holder.resumed();
    }
}

/// A number that may be written as text.
pub(super) fn number(value: &Value) -> Option<u64> {
    let number = value.as_f64().or_else(|| value.as_str()?.trim().parse().ok())?;
    (number >= 0.0).then_some(number as u64)
}

/// The texts in a list. A list of one can arrive as its bare value.
pub(super) fn texts(value: &Value) -> Vec<&str> {
    let items = value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice);
    items.iter().filter_map(Value::as_str).collect()
}

pub(super) fn json_request(url: Url, body: &Value) -> Request {
    Request::post(url, "application/json", body.to_string()).header("accept", "application/json")
}

pub(super) fn form_request(url: Url, fields: &[(&str, &str)]) -> Request {
    let body = url::form_urlencoded::Serializer::new(String::new()).extend_pairs(fields).finish();
    Request::post(url, "application/x-www-form-urlencoded", body).header("accept", "application/json")
}

/// `path` after the whole path of `base`.
pub(super) fn below(base: &Url, path: &str) -> Url {
    let mut url = base.clone();
    url.set_path(&format!("{}/{path}", base.path().trim_end_matches('/')));
    url
}

fn is_overloaded(status: u16) -> bool {
    status == 429 || status >= 500
}

fn missing(kind: PinKind) -> Problem {
    Code::ApprovalSecretMissing.with("kind", kind.name())
}

fn lost(detail: &str) -> Problem {
    Code::SignerAnswerLost.detail(detail)
}
