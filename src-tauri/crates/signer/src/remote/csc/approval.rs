//! Gets the approval for a list of hashes. They are always named, as SCAL 2 demands.

use std::time::Duration;

use petschaft_common::{Code, Problem, Result, lock};
use petschaft_pki::pem;
use secrecy::{ExposeSecret, SecretString};
use serde_json::{Value, json};

use super::credential::{Factor, Mode};
use super::{Csc, Version};
use crate::remote::line::Answer;
use crate::{PinKind, PinQuestion};

/// What allows the hashes to be signed.
pub(super) enum Permission {
    /// Signature activation data, which goes into the call.
    Sad(SecretString),
    /// A token that takes the place of the login's.
    Token(SecretString),
}

const POLL_INTERVAL: Duration = Duration::from_secs(1);

impl Csc<'_> {
    /// `deeds` is how many of the hashes are of documents.
    pub(super) fn approval(&self, hashes: &[&[u8]], deeds: usize) -> Result<Permission> {
        let reason = |kind: &str| Code::ApprovalWaiting.with("kind", kind).with("count", deeds);
        let prompt = self.session.line.prompt(deeds);
        let Mode::Direct(factors) = &self.credential.mode else {
            return self.approval_in_browser(hashes, &prompt, reason("browser"));
        };
        let (session, line) = (&self.session, &self.session.line);
        let mut body = json!({
            "credentialID": self.credential.id, "numSignatures": hashes.len(), "description": prompt,
            session.version.hash_members().0: hashes.iter().map(|hash| pem::base64(hash)).collect::<Vec<_>>(),
        });
        if session.version == Version::Two {
            body["hashAlgorithmOID"] = self.credential.hash_oid().into();
        }
        let (mut typed, mut pin) = (Vec::new(), None);
        for factor in factors {
            let value = self.secret(factor, factors)?;
            match session.version {
                Version::One => body[&factor.id] = value.expose_secret().into(),
                Version::Two => typed.push(json!({ "id": factor.id, "value": value.expose_secret() })),
            }
            pin = if factor.kind == PinKind::Pin { Some(value) } else { pin };
        }
        if session.version == Version::Two {
            body["authData"] = typed.into();
        }
        let sad = self.authorize(&body, factors, reason("service"))?;
        *lock(&self.pin) = pin;
        Ok(Permission::Sad(line.hide(sad)))
    }

    /// The first version keeps the call open until the person has answered. The second may give a handle to poll.
    fn authorize(&self, body: &Value, factors: &[Factor], reason: Problem) -> Result<SecretString> {
        let (session, line) = (&self.session, &self.session.line);
        let send = |request: petschaft_net::Request| {
            let _wait = factors.is_empty().then(|| line.wait(reason.clone(), None, None));
            line.ask(request.deadline(line.patience))
        };
        let mut answer = session.call("credentials/authorize", body, send).map_err(|problem| match problem.code {
            Code::NetworkTimeout => Code::ApprovalTimeout.into(),
            _ => problem,
        })?;
        if answer.status == 202 {
            let handle = json!({ "handle": answer.text("handle")? });
            let wait = line.wait(reason, None, None);
            while answer.status == 202 {
                wait.next(POLL_INTERVAL)?;
                let poll = session.request("credentials/authorizeCheck", &handle, session.token()?.as_ref());
                answer = wait.poll(poll)?.unwrap_or(answer);
            }
        }
        answer.text("SAD").map(Into::into).map_err(|_| refusal(&answer, factors))
    }

    fn secret(&self, factor: &Factor, all: &[Factor]) -> Result<SecretString> {
        let (session, id) = (&self.session, &self.credential.id);
        let is_only_pin = factor.kind == PinKind::Pin && all.iter().filter(|one| one.kind == factor.kind).count() == 1;
        if let Some(pin) = lock(&self.pin).take_if(|_| is_only_pin) {
            return Ok(pin);
        }
        if factor.is_sent {
            let (method, body) = match session.version {
                Version::One => ("credentials/sendOTP", json!({ "credentialID": id })),
                Version::Two => ("credentials/getChallenge", json!({ "credentialID": id, "authObjectID": factor.id })),
            };
            let answer = session.call(method, &body, |request| session.line.ask(request))?;
            // A service without this method has another way to get the code to the person.
            if !answer.is_success() && !matches!(answer.status, 404 | 405 | 501) {
                return Err(answer.problem());
            }
        }
        let (host, holder) = (session.url.host_str().unwrap_or_default(), self.credential.chain[0].holder());
        session.line.required_secret(PinQuestion::new(factor.kind, host, &holder))
    }

    fn approval_in_browser(&self, hashes: &[&[u8]], prompt: &str, reason: Problem) -> Result<Permission> {
        let (version, count, hash) = (self.session.version, hashes.len().to_string(), self.credential.hash_oid());
        let list = hashes.iter().map(|hash| pem::base64_url(hash)).collect::<Vec<_>>().join(",");
        let mut fields = vec![
            ("scope", "credential"),
            ("credentialID", &self.credential.id),
            ("numSignatures", &count),
            (version.hash_members().0, &list),
            ("description", prompt),
        ];
        fields.extend((version == Version::Two).then_some(("hashAlgorithmOID", hash.as_str())));
        let token = self.session.oauth()?.grant(&fields, reason)?.access;
        Ok(if version == Version::One { Permission::Sad(token) } else { Permission::Token(token) })
    }
}

fn refusal(answer: &Answer, factors: &[Factor]) -> Problem {
    let wrong = |kind: &str| Code::ApprovalSecretWrong.with("kind", kind);
    let description = answer.json["error_description"].as_str().unwrap_or_default().to_lowercase();
    let names = |word: &str| description.split(|letter: char| !letter.is_alphabetic()).any(|one| one == word);
    match answer.error() {
        "invalid_pin" => wrong(PinKind::Pin.name()),
        "invalid_otp" => wrong(PinKind::Code.name()),
        "invalid_authentication_data" => wrong(if let [only] = factors { only.kind.name() } else { "either" }),
        "invalid_request" if !factors.is_empty() && (names("pin") || names("otp")) => wrong("either"),
        "access_denied" => Code::ApprovalRefused.into(),
        "timeout" | "request_timeout" | "expired_request" => Code::ApprovalTimeout.into(),
        "expired_token" if answer.status != 401 => Code::ApprovalTimeout.into(),
        _ if answer.status == 408 => Code::ApprovalTimeout.into(),
        _ => answer.problem(),
    }
}
