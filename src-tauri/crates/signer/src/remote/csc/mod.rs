//! The Cloud Signature Consortium's API, versions 1 and 2. The service signs hashes; the CMS is ours.

mod approval;
mod credential;
mod oauth;
mod session;

use std::sync::Mutex;

use petschaft_common::{Code, Problem, Result, lock};
use petschaft_pki::cms::Draft;
use petschaft_pki::{Certificate, Scheme, asn1, ecdsa_signature, pem};
use secrecy::{ExposeSecret, SecretString};
use serde_json::json;
use url::Url;

use self::approval::Permission;
use self::credential::Credential;
pub use self::oauth::App;
use self::session::Session;
use super::{Group, Line, Service, Signature, Signatures, distinct};

/// Where the service is, and how the notary is known there.
pub struct Account {
    /// It ends in the version, as in `/csc/v1`.
    pub url: Url,
    /// Needed only if there are several.
    pub credential: Option<String>,
    /// Used in place of a login.
    pub token: Option<SecretString>,
    /// For logins and approvals in the browser.
    pub app: Option<App>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Version {
    One,
    Two,
}

pub struct Csc<'a> {
    session: Session<'a>,
    credential: Credential,
    /// One that the service has accepted, for the batch's further approvals.
    pin: Mutex<Option<SecretString>>,
}

impl Version {
    /// By the last part of the path. Some services call the first version `v0`.
    pub fn of(url: &Url) -> Option<Self> {
        let last = url.path().trim_end_matches('/').rsplit('/').next()?.to_ascii_lowercase();
        match last.split('.').next()? {
            "v0" | "v1" => Some(Self::One),
            "v2" => Some(Self::Two),
            _ => None,
        }
    }

    /// The names of the members for the hashes and for their algorithm.
    fn hash_members(self) -> (&'static str, &'static str) {
        if self == Self::One { ("hash", "hashAlgo") } else { ("hashes", "hashAlgorithmOID") }
    }
}

impl<'a> Csc<'a> {
    /// Logs in, if that is needed, and looks at the credential.
    pub fn connect(account: Account, line: Line<'a>) -> Result<Self> {
        let wanted = account.credential.clone();
        let session = Session::new(account, line)?;
        let credential = Credential::find(&session, wanted.as_deref())?;
        Ok(Self { session, credential, pin: Mutex::default() })
    }

    /// The service's name, and whether it takes a login in the browser to learn more.
    pub fn probe(account: Account, line: Line) -> Result<(String, bool)> {
        let session = Session::new(account, line)?;
        let name = session.info()?["name"].as_str().unwrap_or_default().replace(char::is_control, " ");
        Ok((name, session.needs_login()))
    }

    /// The value for each hash, as far as the service gives one.
    fn sign_hashes(&self, hashes: &[&[u8]], deeds: usize) -> Result<Vec<Option<Vec<u8>>>> {
        let (Credential { id, scheme, algorithm, .. }, version) = (&self.credential, self.session.version);
        let (list, hash) = version.hash_members();
        let mut body = json!({
            "credentialID": id, "signAlgo": algorithm, hash: self.credential.hash_oid(),
            list: hashes.iter().map(|hash| pem::base64(hash)).collect::<Vec<_>>(),
        });
        if let (Scheme::Pss { .. }, Some(parameters)) = (scheme, scheme.identifier().parameters) {
            body["signAlgoParams"] = pem::base64(&asn1::encode(&parameters)).into();
        }
        if version == Version::Two {
            body["operationMode"] = "S".into();
        }
        let (method, line) = ("signatures/signHash", &self.session.line);
        let answer = match self.approval(hashes, deeds)? {
            Permission::Sad(sad) => {
                body["SAD"] = sad.expose_secret().into();
                self.session.call(method, &body, |request| line.buy(request))?
            }
            Permission::Token(token) => line.buy(self.session.request(method, &body, Some(&token)))?,
        };
        if !answer.is_success() {
            let description = answer.json["error_description"].as_str().unwrap_or_default().to_lowercase();
            let is_late = description.contains("sad") && description.contains("expired");
            return Err(if is_late { Code::ApprovalTimeout.into() } else { answer.problem() });
        }
        let list = &answer.json["signatures"];
        let values = list.as_array().map_or(std::slice::from_ref(list), Vec::as_slice);
        let values: Vec<_> = values.iter().map(|value| pem::decode(value.as_str()?).ok()).collect();
        if values.iter().any(Option::is_some) { Ok(values) } else { Err(answer.lost()) }
    }

    /// The value as a CMS holds it, if it is right. ECDSA may come in either of its two forms.
    fn checked(&self, hash: &[u8], value: &[u8]) -> Option<Vec<u8>> {
        let Credential { chain, scheme, .. } = &self.credential;
        let encoded = matches!(scheme, Scheme::Ecdsa(_)).then(|| ecdsa_signature(value)).flatten();
        // Some services drop an RSA signature's leading zero.
        let length = chain[0].key().modulus().map_or(0, <[u8]>::len);
        let padded = [&vec![0; length.saturating_sub(value.len())], value].concat();
        encoded.into_iter().chain([padded]).find(|form| chain[0].key().verify_digest(*scheme, hash, form).is_ok())
    }
}

impl Service for Csc<'_> {
    fn most(&self) -> usize {
        self.credential.multisign
    }

    fn chain(&self) -> &[Certificate] {
        &self.credential.chain
    }

    fn scheme(&self) -> Scheme {
        self.credential.scheme
    }

    fn get_ready(&self) -> Result<Vec<Problem>> {
        Ok(crate::choice::expiry_warning(&self.credential.chain[0]).into_iter().collect())
    }

    fn sign(&self, group: &Group) -> Result<Signatures> {
        let scheme = self.scheme();
        let draft = |digest: &Vec<u8>| Draft::detached(group.chain, scheme, digest, Vec::new());
        let drafts: Vec<Draft> = group.digests.iter().map(draft).collect();
        let messages = drafts.iter().map(Draft::message).chain(group.claim);
        let hashes: Vec<Vec<u8>> = messages.map(|message| scheme.hash().of(message)).collect();
        let sent = distinct(&hashes);
        let values = self.sign_hashes(&sent, group.digests.len())?;
        let value_of = |hash: &Vec<u8>| {
            let position = sent.iter().position(|one| one == hash)?;
            // They should be in order, but one that is not is paid for all the same.
            let in_order = values.iter().skip(position).take(1).chain(&values);
            in_order.flatten().take(1 + sent.len()).find_map(|value| self.checked(hash, value))
        };
        let signature = |(draft, hash): (&Draft, &Vec<u8>)| {
            let cms = draft.finish(&value_of(hash).ok_or(Code::SignerWrongSignature)?);
            Ok(Signature { cms, certificates: group.chain.to_vec(), has_timestamp: false })
        };
        Ok(Signatures {
            documents: drafts.iter().zip(&hashes).map(signature).collect(),
            claim: group.claim.and(hashes.last()).and_then(value_of),
            revocation: Vec::new(),
        })
    }

    fn lock(&self) {
        *lock(&self.pin) = None;
        self.session.line.hide_only(Vec::new());
    }
}
