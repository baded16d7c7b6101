//! The REST interface of Annex 3 §9 and §10.

use std::collections::HashMap;
use std::io::Write;
use std::path::PathBuf;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use petschaft_net::http::HeaderValue;
use petschaft_net::server::{Request, Response, header, respond};
use petschaft_pki::cms::{self, Draft, SignedData};
use petschaft_pki::timestamp::Token;
use petschaft_pki::xml::{self, Node};
use petschaft_pki::{Certificate, Chain, Hash, Usage, asn1, oid, pem, xmldsig};
use serde::Serialize;
use serde_json::{Value, json};
use uuid::Uuid;

use crate::behaviour::Endpoint;
use crate::{State, lock};

/// A confirmation that was issued, and would have cost a fee.
#[derive(Debug, Clone, Serialize)]
pub struct Charge {
    pub transaction: String,
    /// In hex: the digest that the notary signed.
    pub signed_digest: String,
    /// The `revision` of RT1.
    pub revision: u64,
}

/// An error code of §9.6.2, and its description.
pub(crate) struct Refusal(pub u32, pub &'static str);

type Answer<T> = Result<T, Refusal>;

pub(crate) struct Register {
    books: Mutex<Books>,
    ledger_file: PathBuf,
}

#[derive(Default)]
struct Books {
    /// By ZB token.
    transactions: HashMap<String, Transaction>,
    session_sizes: Vec<usize>,
    ledger: Vec<Charge>,
}

struct Transaction {
    auth_token: String,
    started: Instant,
    step: Step,
}

#[derive(Clone)]
enum Step {
    Started,
    Authorised(Person),
    Generated(Charge),
}

/// Who logged in or claimed, and for which function.
#[derive(Clone)]
pub(crate) struct Person {
    pub name: String,
    pub canton: String,
    pub domain: String,
}

const SESSION: Duration = Duration::from_secs(600);
/// 1 February 2018, when the ordinance came into force.
const IN_FORCE: i64 = 1_517_443_200;
const CANTONS: &str = include_str!("cantons.txt");
const DOMAINS: &str = "upreg|Urkundspersonen|Officiers publics|Pubblici ufficiali\nhreg|Handelsregister|Registre du commerce|Registro di commercio";

pub(crate) fn serve(state: &State, endpoint: Endpoint, request: &Request) -> Answer<Response> {
    let (method, media_type) = match endpoint {
        Endpoint::Ping | Endpoint::List => ("GET", ""),
        Endpoint::ListHead => ("HEAD", ""),
        Endpoint::Claim => ("POST", "application/xml"),
        _ => ("POST", "application/json"),
    };
    require(request.method() == method, 11, "Method not supported.")?;
    if method == "POST" {
        require(
            header(request, "content-type").split(';').next() == Some(media_type),
            12,
            "Media type not supported.",
        )?;
        require(header(request, "accept").contains("application/json"), 20, "The Accept header is required.")?;
    }
    let body = || serde_json::from_slice::<Value>(request.body()).map_err(|_| Refusal(20, "The body is not JSON."));
    let answer = match endpoint {
        Endpoint::Start => start(state, &body()?)?,
        Endpoint::Rt1 => rt1(state, &body()?)?,
        Endpoint::Rt2 => rt2(state, &body()?)?,
        Endpoint::Claim => return claim(state, request.body()).map(|()| respond(200, "text/plain", "")),
        Endpoint::Ping => return Ok(respond(200, "text/plain", "")),
        _ => return Ok(list()),
    };
    Ok(respond(200, "application/json", answer.to_string()))
}

impl Register {
    pub fn new(ledger_file: PathBuf) -> Self {
        Self { books: Mutex::default(), ledger_file }
    }

    pub fn ledger(&self) -> Vec<Charge> {
        lock(&self.books).ledger.clone()
    }

    pub fn session_sizes(&self) -> Vec<usize> {
        lock(&self.books).session_sizes.clone()
    }

    pub fn expire_all(&self) {
        lock(&self.books).transactions.clear();
    }

    /// Ties the transactions to a person; without one, only checks that this would work.
    pub fn authorise(&self, auth_tokens: &[String], person: Option<&Person>) -> Answer<()> {
        require((1..=100).contains(&auth_tokens.len()), 20, "1 to 100 tokens are required.")?;
        let mut books = self.current();
        let named: Vec<_> =
            books.transactions.values_mut().filter(|one| auth_tokens.contains(&one.auth_token)).collect();
        require(named.len() == auth_tokens.len(), 31, "No transaction for this token.")?;
        require(named.iter().all(|one| matches!(one.step, Step::Started)), 24, "The token has been used.")?;
        if let Some(person) = person {
            named.into_iter().for_each(|one| one.step = Step::Authorised(person.clone()));
        }
        Ok(())
    }

    fn current(&self) -> std::sync::MutexGuard<'_, Books> {
        let mut books = lock(&self.books);
        books.transactions.retain(|_, transaction| transaction.started.elapsed() < SESSION);
        books
    }

    /// Runs `advance` on a transaction's step, under the lock, so that a token is used once.
    fn advance<T>(&self, token: &str, advance: impl FnOnce(&mut Step) -> Answer<T>) -> Answer<T> {
        advance(
            &mut self.current().transactions.get_mut(token).ok_or(Refusal(31, "No transaction for this token."))?.step,
        )
    }
}

impl Person {
    pub fn check_function(&self) -> Answer<()> {
        let is_in = |list: &str, value: &str| list.lines().any(|line| line.split('|').next() == Some(value));
        require(is_in(CANTONS, &self.canton) && is_in(DOMAINS, &self.domain), 20, "Unknown canton or domain.")
    }
}

impl Refusal {
    pub fn response(self) -> Response {
        let Self(code, description) = self;
        let status = match code {
            10 => 404,
            11 => 405,
            12 => 415,
            20..=24 => 400,
            25 | 41..=44 => 403,
            30 => 429,
            31 | 32 => 408,
            40 => 409,
            _ => 500,
        };
        let body = json!({ "http-status": status, "error-code": code, "description": description, "exception-class": "SandboxException" });
        respond(status, "application/json", body.to_string())
    }
}

fn start(state: &State, request: &Value) -> Answer<Value> {
    let count = number(&request["count"])
        .filter(|count| (1..=100).contains(count))
        .ok_or(Refusal(20, "count must be 1 to 100."))? as usize;
    let max_open = lock(&state.behaviour).max_open;
    let mut books = state.zulab.current();
    require(books.transactions.len() + count <= max_open, 30, "Too many open transactions.")?;
    books.session_sizes.push(count);
    let pairs = (0..count).map(|_| {
        let (auth_token, zb_token) = (Uuid::new_v4().to_string(), Uuid::new_v4().to_string());
        let pair = json!({ "auth-token": auth_token, "zb-token": zb_token });
        books.transactions.insert(zb_token, Transaction { auth_token, started: Instant::now(), step: Step::Started });
        pair
    });
    Ok(pairs.collect())
}

fn claim(state: &State, body: &[u8]) -> Answer<()> {
    let text = String::from_utf8_lossy(body);
    let names_algorithms = [xmldsig::C14N_WITH_COMMENTS, xmldsig::RSA_SHA256].iter().all(|uri| text.contains(uri));
    let verified = xmldsig::verify(&text)
        .ok()
        .filter(|_| names_algorithms)
        .ok_or(Refusal(20, "The claim's signature is not valid."))?;
    let malformed = || Refusal(20, "The claim does not follow the schema.");
    let document = xml::parse(&verified.signed).map_err(|_| malformed())?;
    let root = Node::root(&document)
        .all("claim")
        .find(|root| root.namespace() == Some("http://www.upreg.ch/claim/1"))
        .ok_or_else(malformed)?;
    let (canton, domain) = root.text_of("canton").zip(root.text_of("domain")).ok_or_else(malformed)?;
    let person = Person { name: registered(state, &verified.signer)?, canton, domain };
    person.check_function()?;
    state.zulab.authorise(&root.all("authToken").map(Node::text).collect::<Vec<_>>(), Some(&person))
}

fn rt1(state: &State, request: &Value) -> Answer<Value> {
    let token = request["zb-token"].as_str().ok_or(Refusal(20, "zb-token is missing."))?;
    let authorised = |step: &mut Step| {
        if let Step::Authorised(person) = step { Ok(person.clone()) } else { Err(Refusal(24, "RT1 is not expected.")) }
    };
    let person = state.zulab.advance(token, authorised)?;
    let revision =
        number(&request["revision"]).filter(|revision| *revision > 0).ok_or(Refusal(20, "revision is missing."))?;
    let (hash, digest) = hash_of(request)?;
    let signer =
        check_signature(state, request["pkcs7"].as_str().ok_or(Refusal(20, "pkcs7 is missing."))?, hash, &digest)?;
    require(registered(state, &signer)? == person.name, 44, "The certificate is another person's.")?;
    let transaction = Uuid::new_v4();
    let charge = Charge { transaction: transaction.to_string(), signed_digest: hex::encode(digest), revision };
    state.zulab.advance(token, |step| authorised(step).map(|_| *step = Step::Generated(charge)))?;

    let behaviour = lock(&state.behaviour).clone();
    let image = state
        .stamp
        .image(behaviour.distinct_stamps.then_some(transaction.as_bytes()))
        .map_err(|_| Refusal(99, "No image."))?;
    let function = json!({
        "fd": person.domain, "fi": "10001", "fk": person.canton, "fb": "Übung (Notar/in) – Exercice (notaire)",
        "fo": "CHE-000000000", "fp": Uuid::nil().to_string(),
    });
    let serial = signer.serial_hex();
    let reason = json!({ "v": 2, "c": serial.trim_start_matches('0'), "t": transaction.to_string(), "h": image.sha256, "f": [function] });
    let chain: String = state
        .authority
        .chain(&state.authority.seal.certificate)
        .iter()
        .map(|one| pem::armoured("CERTIFICATE", one.der()))
        .collect();
    let (left, top, page) = behaviour.layout;
    Ok(json!({
        "signature-reason": reason.to_string(), "cert-chain": chain, "image": image.base64,
        "layout": { "left-pos": left, "top-pos": top, "page": page },
    }))
}

fn rt2(state: &State, request: &Value) -> Answer<Value> {
    let token = request["zb-token"].as_str().ok_or(Refusal(20, "zb-token is missing."))?;
    let revision = number(&request["revision"]).ok_or(Refusal(20, "revision is missing."))?;
    let (hash, digest) = hash_of(request)?;
    require(hash == Hash::Sha256, 20, "The sandbox seals with SHA-256 only.")?;
    let charge = {
        let mut books = state.zulab.current();
        let step = &books.transactions.get(token).ok_or(Refusal(31, "No transaction for this token."))?.step;
        let Step::Generated(charge) = step.clone() else { return Err(Refusal(24, "RT2 is not expected.")) };
        require(revision == charge.revision + 1, 23, "The revision was not incremented once.")?;
        books.transactions.remove(token);
        books.ledger.push(charge.clone());
        charge
    };
    let ledger = std::fs::OpenOptions::new().create(true).append(true).open(&state.zulab.ledger_file);
    ledger
        .and_then(|mut file| file.write_all(format!("{}\n", json!(charge)).as_bytes()))
        .map_err(|_| Refusal(99, "No ledger."))?;

    let (authority, internal) = (&state.authority, |_| Refusal(99, "The seal could not be made."));
    let attribute =
        cms::attribute(oid::UPREG_ATTRIBUTE, &asn1::tagged(der::Tag::Utf8String, charge.transaction.as_bytes()));
    let chain = authority.chain(&authority.seal.certificate);
    let draft = Draft::detached(&chain, authority.seal.key.scheme(), &digest, vec![attribute]);
    let value = authority.seal.key.sign(draft.message());
    let query = petschaft_pki::timestamp::Request::new(Hash::Sha256, Hash::Sha256.of(&value));
    let reply = crate::responders::timestamp(authority, &query.to_der(), 0);
    let token = query.accept(&reply).map_err(internal)?.signed.raw;
    let cms =
        SignedData::parse(&draft.finish(&value)).and_then(|signed| signed.with_timestamp(token)).map_err(internal)?;
    Ok(json!({ "pkcs7": pem::armoured("PKCS7", &cms) }))
}

/// §9.3.1: one line, the whole chain, a timestamp, and the hash that was signed.
fn check_signature(state: &State, text: &str, hash: Hash, digest: &[u8]) -> Answer<Certificate> {
    require(!text.contains(char::is_control), 22, "The PEM holds control characters.")?;
    let undecodable = |_| Refusal(22, "The PKCS#7 cannot be decoded.");
    let bytes = pem::decode(text).map_err(undecodable)?;
    let signed = SignedData::parse(&bytes).map_err(undecodable)?;
    let signer = signed.signer(&[]).map_err(undecodable)?;
    require(
        signed.hash() == Ok(hash) && signed.verify(&signer, digest).is_ok(),
        21,
        "The hash is not the one that was signed.",
    )?;
    let token = signed
        .timestamp_token()
        .and_then(|token| Token::parse(token).ok())
        .filter(|token| token.covers(&signed.signature));
    let is_qualified = |token: &Token| {
        token.verify(&[]).is_ok_and(|unit| unit.check_signed_by(&state.authority.issuing.certificate).is_ok())
    };
    let time = token.filter(is_qualified).ok_or(Refusal(20, "The signature has no qualified timestamp."))?.time;
    require(time.as_second() >= IN_FORCE, 43, "Signed before the ordinance came into force.")?;
    let chain = Chain::build(&signer, &signed.certificates, Certificate::is_self_issued, time);
    require(chain.anchored && chain.fault(time).is_none(), 20, "The chain is incomplete or not valid.")?;
    Ok(signer)
}

/// Whoever has a signing certificate from the practice CA is a notary, unless a test says otherwise.
fn registered(state: &State, certificate: &Certificate) -> Answer<String> {
    let is_ours = certificate.check_signed_by(&state.authority.issuing.certificate).is_ok();
    require(
        is_ours && certificate.has_usage(Usage::NonRepudiation) == Some(true),
        41,
        "No person has this certificate.",
    )?;
    match lock(&state.behaviour).troubled.iter().find(|(name, _)| *name == certificate.holder()) {
        Some((_, code)) => Err(Refusal(*code, "This person cannot be confirmed.")),
        None => Ok(certificate.holder()),
    }
}

fn hash_of(request: &Value) -> Answer<(Hash, Vec<u8>)> {
    let allowed = [Hash::Sha256, Hash::Sha384, Hash::Sha512, Hash::Sha3_256, Hash::Sha3_384, Hash::Sha3_512];
    let hash = allowed.into_iter().find(|hash| request["hash"]["algorithm"] == hash.name());
    let digest = request["hash"]["value"].as_str().and_then(|text| hex::decode(text).ok());
    hash.zip(digest).filter(|(hash, digest)| hash.length() == digest.len()).ok_or(Refusal(20, "hash is not valid."))
}

fn list() -> Response {
    let entries = |name: &str, table: &str| -> String {
        let entry = |line: &str| {
            let [value, german, french, italian] = line.split('|').collect::<Vec<_>>()[..] else {
                return String::new();
            };
            format!(
                "<{name}><value>{value}</value><translations><german>{german}</german><french>{french}</french><italian>{italian}</italian></translations></{name}>"
            )
        };
        table.lines().map(entry).collect()
    };
    let xml = format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<config xmlns=\"http://www.glue.ch/localsigner/zulabconfiguration\" \
         version=\"2022-03-15T00:00:00\"><cantons>{}</cantons><domains>{}</domains></config>",
        entries("canton", CANTONS),
        entries("domain", DOMAINS)
    );
    let mut response = respond(200, "application/xml", xml);
    response.headers_mut().insert("last-modified", HeaderValue::from_static("Tue, 15 Mar 2022 00:00:00 GMT"));
    response
}

fn number(value: &Value) -> Option<u64> {
    value.as_u64().or_else(|| value.as_str()?.parse().ok())
}

pub(crate) fn require(holds: bool, code: u32, description: &'static str) -> Answer<()> {
    if holds { Ok(()) } else { Err(Refusal(code, description)) }
}
