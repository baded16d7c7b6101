//! The REST calls of Annex 3 §9 and §10. Each is sent once; retrying is the caller's decision.

use std::time::Duration;

use petschaft_net::{Client, Permit, Request, Response};
use petschaft_pki::{Certificate, Hash, pem};
use serde_json::{Value, json};
use url::Url;

use crate::error::{Error, Result};
use crate::json;
use crate::list::{List, StoredList};
use crate::reason::Reason;

/// In one session (§9.1.1).
pub const MAX_TRANSACTIONS: usize = 100;

/// Giving up on RT2 does not take back its fee, so it gets far longer than the other calls.
pub const SEAL_DEADLINE: Duration = Duration::from_secs(300);

/// The context root that the predecessor's interface had.
const KNOWN_ROOT: &str = "/proof";
/// Bytes enough for a word such as `OK`.
const TERSE: usize = 16;

#[derive(Clone)]
pub struct Upreg {
    client: Client,
    base: Url,
    seal_deadline: Duration,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Transaction {
    pub auth_token: String,
    pub zb_token: String,
}

/// All that UPReg learns of a deed (Art. 9(4)).
pub struct SignedRevision<'a> {
    pub cms: &'a [u8],
    pub hash: Hash,
    pub digest: &'a [u8],
    pub revision: usize,
}

/// The answer of RT1.
#[derive(Debug, Clone)]
pub struct Confirmation {
    /// To be copied exactly.
    pub reason_text: String,
    pub reason: Reason,
    pub png: Vec<u8>,
    /// Its SHA-256, in hex.
    pub png_hash: String,
    /// Whether the reason's `h` is the image's hash.
    pub image_matches: bool,
    /// The seal's certificates; none if they could not be read.
    pub chain: Vec<Certificate>,
    pub layout: Layout,
}

/// The image's upper-left corner, in points from the bottom left of the page as shown.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Layout {
    pub left: f64,
    pub top: f64,
    pub page: PageChoice,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PageChoice {
    First,
    Penultimate,
    Ultimate,
}

/// RT2, ready and next in line. It costs a fee and is not idempotent, so sending uses it up.
pub struct SealRequest<'a> {
    client: &'a Client,
    request: Request,
    turn: Permit,
}

impl Upreg {
    /// `base` includes the context root. `client` should be a checked one.
    pub fn new(client: Client, base: Url) -> Self {
        Self { client, base, seal_deadline: SEAL_DEADLINE }
    }

    /// With another time limit for RT2.
    pub fn with_seal_deadline(self, seal_deadline: Duration) -> Self {
        Self { seal_deadline, ..self }
    }

    /// Fails unless it is UPReg that answers here.
    ///
    /// The ping's answer is an empty 200 (§9.5.2), which a web site can give too. Only the list is proof. Without it,
    /// a plain ping will do unless the list is under another root.
    pub fn ping(&self) -> Result<()> {
        if self.has_list()? || !self.neighbours().iter().any(|other| other.has_list() == Ok(true)) {
            return Ok(());
        }
        Err(Error::Elsewhere("no list of cantons".into()))
    }

    /// The address on this host under which UPReg answers, if the ping's `error` leaves room for another.
    pub fn other_root(&self, error: &Error) -> Option<Url> {
        use petschaft_net::Error::Timeout;
        if matches!(error, Error::Network(error) if !error.may_have_been_sent() || matches!(error, Timeout { .. })) {
            return None;
        }
        let answering = self.neighbours().into_iter().filter_map(|other| Some((other.has_list().ok()?, other.base)));
        answering.min_by_key(|(has_list, _)| !has_list).map(|(_, base)| base)
    }

    pub fn start_transactions(&self, count: usize) -> Result<Vec<Transaction>> {
        let answer = body(&self.send_for_json(&self.post("startTransactions", &json!({ "count": count })))?)?;
        let read =
            |pair: &Value| Ok(Transaction { auth_token: text(pair, "auth-token")?, zb_token: text(pair, "zb-token")? });
        let transactions: Vec<_> = answer.as_array().into_iter().flatten().map(read).collect::<Result<_>>()?;
        if transactions.len() != count {
            return Err(Error::Answer(format!("{} transactions instead of {count}", transactions.len())));
        }
        Ok(transactions)
    }

    pub fn claim(&self, signed_xml: &str) -> Result<()> {
        self.send(&Request::post(self.url("claim"), "application/xml", signed_xml).header("accept", "application/json"))
            .map(drop)
    }

    pub fn rt1(&self, transaction: &Transaction, signed: &SignedRevision) -> Result<Confirmation> {
        let request = json!({
            "zb-token": transaction.zb_token, "pkcs7": pem::base64(signed.cms),
            "hash": hash_object(signed.hash, signed.digest), "revision": signed.revision,
        });
        Confirmation::parse(&self.send_for_json(&self.post("rt1-generate", &request).limit(32 << 20))?)
    }

    /// Waits until RT2 can be sent at once. `digest` is the SHA-256 of the stamped revision, `revision` its number.
    pub fn rt2(&self, transaction: &Transaction, digest: &[u8], revision: usize) -> SealRequest<'_> {
        let body = json!({ "zb-token": transaction.zb_token, "revision": revision, "hash": hash_object(Hash::Sha256, digest) });
        let request = self.post("rt2-sign", &body).deadline(self.seal_deadline);
        SealRequest { client: &self.client, turn: self.client.wait_for_turn(request.url()), request }
    }

    /// The CMS in an answer of RT2.
    pub fn seal_in(answer: &[u8]) -> Result<Vec<u8>> {
        let text = text(&json::parse(answer).ok_or_else(|| Error::Answer("not JSON, or cut off".into()))?, "pkcs7")?;
        pem::decode(&text).map_err(|_| Error::Answer("pkcs7 is not Base64".into()))
    }

    /// The current list. It is downloaded only if a HEAD request does not show that `stored` is still current.
    pub fn list(&self, stored: Option<StoredList>) -> Result<StoredList> {
        let age = |response: &Response| response.header("last-modified").or(response.header("etag")).map(str::to_owned);
        let current = match self.send(&Request::head(self.url("list/update"))) {
            Err(unreachable @ Error::Network(_)) => return Err(unreachable),
            head => head.ok().as_ref().and_then(age),
        };
        if let Some(stored) = stored.filter(|stored| current.is_some() && stored.last_modified == current) {
            return Ok(stored);
        }
        let response = self.send(&Request::get(self.url("list/update")))?;
        Ok(StoredList { last_modified: age(&response).or(current), list: List::parse(&response.body)? })
    }

    /// Pings, and asks for the list beside it. Fails if the ping's answer is a web site's.
    fn has_list(&self) -> Result<bool> {
        let get = |method: &str| self.send(&Request::get(self.url(method)).direct());
        let (ping, list) = std::thread::scope(|scope| {
            let list = scope.spawn(|| get("list/update").ok().map(|list| list.body));
            (get("ping"), list.join().ok().flatten())
        });
        let ping = ping?;
        let is_terse = |body: &[u8]| body.len() <= TERSE && !body.contains(&b'<');
        match list {
            Some(list) if List::parse(&list).is_ok() => Ok(true),
            list if is_terse(&ping.body) && !list.as_deref().is_some_and(is_terse) => Ok(false),
            _ => Err(Error::Elsewhere(format!("a web page: {}", ping.excerpt()))),
        }
    }

    /// The same host under the other roots that it may have.
    fn neighbours(&self) -> Vec<Self> {
        // Someone may have entered the address of a call.
        let cut = self.base.path().split_once("/zulab").map(|(root, _)| root);
        let mut others = Vec::new();
        for root in cut.into_iter().chain(["/", KNOWN_ROOT]) {
            let mut other = self.clone();
            other.base.set_path(root);
            others.extend((other.url("ping") != self.url("ping")).then_some(other));
        }
        others
    }

    fn url(&self, method: &str) -> Url {
        let mut url = self.base.clone();
        url.set_path(&format!("{}/zulab/{method}", self.base.path().trim_end_matches('/')));
        url
    }

    fn post(&self, method: &str, body: &Value) -> Request {
        Request::post(self.url(method), "application/json", body.to_string()).header("accept", "application/json")
    }

    fn send(&self, request: &Request) -> Result<Response> {
        successful(self.client.send(request)?)
    }

    fn send_for_json(&self, request: &Request) -> Result<Response> {
        let response = self.send(request)?;
        // An answer without a stated length shows only by itself that it is cut off.
        if response.header("content-length").is_none() && json::is_cut_off(&response.body) {
            let (host, detail) = (self.base.host_str().unwrap_or_default().to_owned(), "the answer is cut off".into());
            return Err(petschaft_net::Error::Interrupted { host, detail }.into());
        }
        Ok(response)
    }
}

impl SealRequest<'_> {
    /// The answer's body, unread, so that it can be stored before anything can go wrong with it.
    pub fn send(self) -> Result<Vec<u8>> {
        Ok(successful(self.client.send_with(&self.request, self.turn)?)?.body)
    }
}

impl Confirmation {
    pub fn parse(response: &Response) -> Result<Self> {
        let answer = body(response)?;
        let (reason_text, image) = (text(&answer, "signature-reason")?, text(&answer, "image")?);
        let reason = Reason::parse(&reason_text)
            .ok_or_else(|| Error::Form("signature-reason names no certificate, as in §9.3.2".into()))?;
        let png = pem::decode(&image).map_err(|_| Error::Form("image is not Base64".into()))?;
        // The annex's table leaves open whether `page` stands within `layout` or beside it.
        let place = |key: &str| {
            [&answer["layout"][key], &answer[key]].into_iter().find(|value| !value.is_null()).unwrap_or(&Value::Null)
        };
        let position = |key: &str| json::number(place(key)).ok_or_else(|| missing(key));
        let page = match place("page").as_str().map(str::to_ascii_uppercase).as_deref() {
            Some("FIRST") => PageChoice::First,
            Some("PENULTIMATE") => PageChoice::Penultimate,
            Some("ULTIMATE") => PageChoice::Ultimate,
            _ => return Err(missing("page")),
        };
        let chain = match &answer["cert-chain"] {
            Value::Array(parts) => parts.iter().collect(),
            whole => vec![whole],
        };
        let chain =
            chain.iter().filter_map(|part| Certificate::parse_all(part.as_str()?.as_bytes()).ok()).flatten().collect();
        let layout = Layout { left: position("left-pos")?, top: position("top-pos")?, page };
        let png_hash = hex::encode(Hash::Sha256.of(&png));
        // The annex leaves open whether the image or its Base64 is hashed.
        let image_matches =
            reason.has_hash(&png_hash) || reason.has_hash(&hex::encode(Hash::Sha256.of(image.as_bytes())));
        Ok(Self { reason_text, reason, png, png_hash, image_matches, chain, layout })
    }
}

impl PageChoice {
    /// The page's index in a file of `pages` pages.
    pub fn index(self, pages: usize) -> usize {
        match self {
            Self::First => 0,
            Self::Penultimate => pages.saturating_sub(2),
            Self::Ultimate => pages.saturating_sub(1),
        }
    }
}

fn successful(response: Response) -> Result<Response> {
    if (200..300).contains(&response.status) { Ok(response) } else { Err(Error::from_response(&response)) }
}

fn body(response: &Response) -> Result<Value> {
    json::parse(&response.body).ok_or_else(|| Error::Answer(format!("not JSON: {}", response.excerpt())))
}

fn text(object: &Value, key: &str) -> Result<String> {
    object[key].as_str().map(str::to_owned).ok_or_else(|| missing(key))
}

fn missing(key: &str) -> Error {
    Error::Form(format!("{key} is missing or wrong"))
}

fn hash_object(hash: Hash, digest: &[u8]) -> Value {
    json!({ "value": hex::encode_upper(digest), "algorithm": hash.name() })
}
