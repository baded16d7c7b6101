//! Gets the person's approval without a browser, by polling (OpenID's CIBA).

use std::time::Duration;

use petschaft_common::{Code, Problem, Result};
use petschaft_net::Request;
use petschaft_pki::jwt;
use secrecy::{ExposeSecret, SecretString};
use serde_json::{Value, json};

use super::{Account, Means, REALM, SHA_256, Swisscom};
use crate::remote::line::{Answer, below, form_request, json_request, number};
use crate::{PinKind, PinQuestion};

const GRANT: &str = "urn:openid:params:grant-type:ciba";
/// Between two polls, unless the broker says otherwise.
const INTERVAL: Duration = Duration::from_secs(5);
/// The broker ends the session after so many wrong codes, and sends so many further ones.
const MOST_CODES: usize = 5;
const MOST_RESENDS: usize = 3;

impl Swisscom<'_> {
    /// The token that allows these hashes to be signed.
    pub(super) fn approval(&self, means: Means, hashes: &[String], deeds: usize) -> Result<SecretString> {
        let Account { msisdn, credential, token_key, .. } = &self.account;
        // Asked first, so that the broker's time does not run meanwhile.
        let password = (means == Means::PasswordAndCode).then(|| self.question(PinKind::Password));
        let password = password.map(|question| self.line.required_secret(question)).transpose()?;
        let mut digests: Vec<Value> = hashes.iter().map(|hash| json!({ "hash": hash })).collect();
        if let Some(first) = digests.first_mut() {
            first["label"] = self.line.prompt(deeds).into();
        }
        let namespace = if password.is_some() { "PWDOTP" } else { "msisdn" };
        let [hint, claims] = [
            json!({ "identifier": msisdn, "namespace": namespace }),
            json!({ "credentialID": credential, "documentDigests": digests, "hashAlgorithmOID": SHA_256 }),
        ]
        .map(|payload| jwt::signed(&payload.to_string(), token_key.expose_secret().as_bytes()));
        let fields = [("scope", "sign"), ("login_hint_token", &hint), ("claims_token", &claims)];
        let begun = self.line.ask(self.request("oauth-authorize", &fields))?;
        let id = begun.text("auth_req_id").map_err(|_| self.refusal(&begun))?;
        if let Some(password) = &password {
            self.prove_password(id, password)?;
            self.prove_code(id)?;
        }

        let seconds = |key: &str| number(&begun.json[key]).map(|seconds| Duration::from_secs(seconds.clamp(1, 3600)));
        let reference = begun.json["transaction_id"].as_str().unwrap_or("–");
        let reference: String = reference.chars().filter(|letter| !letter.is_control()).take(40).collect();
        let kind = if password.is_some() { "service" } else { "mobile-id" };
        let reason = self.personal(Code::ApprovalWaiting).with("count", deeds).with("reference", reference);
        let wait = self.line.wait(reason.with("kind", kind), None, seconds("expires_in"));
        let mut interval = seconds("interval").unwrap_or(INTERVAL);
        loop {
            wait.next(interval)?;
            let poll = self.request("oauth-token", &[("grant_type", GRANT), ("auth_req_id", id)]);
            let Some(answer) = wait.poll(poll)? else { continue };
            match answer.error() {
                "authorization_pending" => {}
                "slow_down" => interval += INTERVAL,
                _ => return answer.text("access_token").map(Into::into).map_err(|_| self.refusal(&answer)),
            }
        }
    }

    /// It is tried once. The right one makes the broker send the code.
    fn prove_password(&self, id: &str, password: &SecretString) -> Result<()> {
        let answer = self.prove("verify-pwd", json!({ "auth_req_id": id, "password": password.expose_secret() }))?;
        if self.is_accepted(&answer)? { Ok(()) } else { Err(wrong(PinKind::Password)) }
    }

    fn prove_code(&self, id: &str) -> Result<()> {
        let (mut misses, mut resends, mut warning) = (0, 0, None);
        while misses < MOST_CODES {
            let question = PinQuestion { may_resend: resends < MOST_RESENDS, ..self.question(PinKind::Code) };
            let Some(code) = self.line.secret(question, warning.take())? else {
                let answer = self.prove("verify-otp", json!({ "auth_req_id": id, "resend": true }))?;
                let is_sent = answer.is_success() && answer.json["reSendingAllowed"] != false;
                warning = (!is_sent).then(|| Code::CodeNotResent.into());
                resends += usize::from(is_sent);
                continue;
            };
            let code = code.expose_secret().trim();
            if self.is_accepted(&self.prove("verify-otp", json!({ "auth_req_id": id, "otp": code }))?)? {
                return Ok(());
            }
            misses += 1;
            warning = Some(Code::CodeMistyped.with("count", MOST_CODES - misses));
        }
        Err(wrong(PinKind::Code))
    }

    fn prove(&self, step: &str, body: Value) -> Result<Answer> {
        let request = json_request(below(&self.account.url, &format!("api/pwd-otp-auth/{step}")), &body);
        self.line.ask(request.header("accept-language", self.line.language.tag()))
    }

    fn is_accepted(&self, answer: &Answer) -> Result<bool> {
        answer.json["authenticated"]
            .as_bool()
            .filter(|&is| !is || answer.is_success())
            .ok_or_else(|| self.refusal(answer))
    }

    fn question(&self, kind: PinKind) -> PinQuestion {
        PinQuestion::new(kind, "Swisscom", &format!("+{}", self.account.msisdn))
    }

    fn request(&self, endpoint: &str, fields: &[(&str, &str)]) -> Request {
        let Account { url, client_id, client_secret, .. } = &self.account;
        let client = [("client_id", client_id.as_str()), ("client_secret", client_secret.expose_secret())];
        let url = below(url, &format!("{REALM}/protocol/openid-connect/{endpoint}"));
        form_request(url, &[&client, fields].concat()).header("accept-language", self.line.language.tag())
    }

    /// The cause says more than the error, where there is one.
    fn refusal(&self, answer: &Answer) -> Problem {
        self.personal(match (answer.error(), answer.json["error_cause"].as_str().unwrap_or_default()) {
            (_, "RAX_invalid_consent_serial_number") => Code::PhoneChanged,
            (_, "RAX_invalid_jurisdiction") => Code::IdentificationMissing,
            // The number was found eligible just before.
            ("RAX_identification_required", _) | (_, "RAX_no_evidence_for_user") => Code::IdentificationExpired,
            (_, "MID_outstanding_transaction") => Code::ApprovalPending,
            ("EXT_invalid_authentication_device" | "EXT_provider_flow_failed", _)
            | (_, "MID_revoked_certificate" | "MID_invalid_signature") => {
                return answer.as_problem(Code::PhoneUnusable);
            }
            ("access_denied", _) => Code::ApprovalRefused,
            ("expired_token", _) => Code::ApprovalTimeout,
            _ => return answer.problem(),
        })
    }
}

fn wrong(kind: PinKind) -> Problem {
    Code::ApprovalSecretWrong.with("kind", kind.name())
}
