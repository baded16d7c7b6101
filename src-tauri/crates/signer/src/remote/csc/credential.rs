//! Chooses the notary's credential, and reads how it signs and how it is approved.

use petschaft_common::{Code, Result};
use petschaft_pki::{Certificate, Hash, Scheme, Usage, oid, pem};
use serde_json::{Value, json};

use super::session::Session;
use crate::PinKind;
use crate::remote::line::{number, texts};

#[derive(Debug)]
pub(super) struct Credential {
    pub id: String,
    /// Its own certificate first.
    pub chain: Vec<Certificate>,
    pub scheme: Scheme,
    /// The identifier by which the service knows `scheme`.
    pub algorithm: String,
    pub mode: Mode,
    /// How many signatures one approval covers.
    pub multisign: usize,
}

/// How an approval is given.
#[derive(Debug, PartialEq)]
pub(super) enum Mode {
    /// By these secrets. With none, the service asks the person itself, as on her phone.
    Direct(Vec<Factor>),
    Browser,
}

/// A secret that the person types.
#[derive(Debug, PartialEq)]
pub(super) struct Factor {
    pub id: String,
    pub kind: PinKind,
    /// Whether the service must be asked to send it.
    pub is_sent: bool,
}

/// Whatever a service allows, a group stays within this, since its drafts are held in memory.
const LARGEST_GROUP: u64 = 1000;
/// Pages of the list, and credentials that are looked at to choose one.
const MOST_PAGES: usize = 20;
const MOST_CANDIDATES: usize = 20;

impl Credential {
    pub fn find(session: &Session, wanted: Option<&str>) -> Result<Self> {
        if let Some(id) = wanted {
            return Self::fetch(session, id);
        }
        let ids = list(session)?;
        let ambiguous = |ids: &[String]| {
            let named: Vec<&str> = ids.iter().take(MOST_CANDIDATES).map(String::as_str).collect();
            Code::SignerAmbiguous.detail(named.join(", ").replace(char::is_control, " "))
        };
        match &ids[..] {
            [only] => return Self::fetch(session, only),
            many if many.len() > MOST_CANDIDATES => return Err(ambiguous(many)),
            _ => {}
        }
        let mut usable = Vec::new();
        for id in &ids {
            match Self::fetch(session, id) {
                Ok(credential) => usable.push(credential),
                Err(problem) if problem.code == Code::SignerCredentialUnfit => {}
                Err(problem) => return Err(problem),
            }
        }
        // As on a card, there may be a key for logging in, and an expired one.
        let rank = |one: &Self| {
            let certificate = &one.chain[0];
            let is_for_deeds = certificate.has_usage(Usage::NonRepudiation) == Some(true);
            (is_for_deeds, !certificate.is_authority(), certificate.is_valid_at(jiff::Timestamp::now()))
        };
        let best = usable.iter().map(rank).max();
        usable.retain(|one| Some(rank(one)) == best);
        if usable.len() > 1 {
            return Err(ambiguous(&usable.into_iter().map(|one| one.id).collect::<Vec<_>>()));
        }
        usable.pop().ok_or(Code::SignerNoCredential.into())
    }

    pub fn hash_oid(&self) -> String {
        self.scheme.hash().identifier().oid.to_string()
    }

    fn fetch(session: &Session, id: &str) -> Result<Self> {
        let body = json!({ "credentialID": id, "certificates": "chain", "authInfo": true });
        let answer = session.look_up("credentials/info", &body)?;
        if matches!(answer.status, 400 | 404) && answer.problem().code == Code::SignerRefused {
            return Err(answer.as_problem(Code::SignerCredentialUnknown).with("name", id));
        }
        let unfit = |kind: &str| Code::SignerCredentialUnfit.with("name", id).with("kind", kind);
        Self::read(id, &answer.into_json()?).map_err(unfit)
    }

    /// The error is the kind of fault, as the message knows it.
    fn read(id: &str, info: &Value) -> std::result::Result<Self, &'static str> {
        let is =
            |value: &Value, words: &[&str]| value.as_str().is_some_and(|text| words.contains(&&*text.to_lowercase()));
        if is(&info["key"]["status"], &["disabled"])
            || is(&info["cert"]["status"], &["expired", "revoked", "suspended"])
        {
            return Err("disabled");
        }
        let parse = |text: &str| Certificate::parse(&pem::decode(text).ok()?).ok();
        let chain: Option<Vec<Certificate>> = texts(&info["cert"]["certificates"]).into_iter().map(parse).collect();
        let mut chain = chain.unwrap_or_default();
        // The standard has the signer's own come first, but some services begin with the root.
        if chain.first().is_some_and(Certificate::is_authority) && chain.last().is_some_and(|last| !last.is_authority())
        {
            chain.reverse();
        }
        if !chain.first().is_some_and(Certificate::may_sign_documents) {
            return Err("certificate");
        }
        let (scheme, algorithm) = scheme(&chain[0], &texts(&info["key"]["algo"])).ok_or("algorithm")?;
        let multisign = number(&info["multisign"]).unwrap_or(1).clamp(1, LARGEST_GROUP) as usize;
        Ok(Self { id: id.to_owned(), mode: mode(info).ok_or("approval")?, chain, scheme, algorithm, multisign })
    }
}

fn list(session: &Session) -> Result<Vec<String>> {
    let (mut ids, mut body) = (Vec::<String>::new(), json!({}));
    for _ in 0..MOST_PAGES {
        let page = session.look_up("credentials/list", &body)?.into_json()?;
        ids.extend(texts(&page["credentialIDs"]).into_iter().map(str::to_owned));
        match page["nextPageToken"].as_str().filter(|token| !token.is_empty()) {
            Some(token) => body["pageToken"] = token.into(),
            None => break,
        }
    }
    ids.sort();
    ids.dedup();
    Ok(ids)
}

/// Plain RSA comes first, since UPReg's claim needs it.
fn scheme(certificate: &Certificate, offered: &[&str]) -> Option<(Scheme, String)> {
    let preferred = certificate.key().preferred_scheme().ok()?;
    let name = |scheme: Scheme| scheme.identifier().oid.to_string();
    let hashes = [preferred.hash(), Hash::Sha256, Hash::Sha384, Hash::Sha512];
    let named = |scheme: Scheme| (scheme, name(scheme), name(scheme));
    // Each with the identifier that the service would offer, and the one that it is then sent.
    let choices: Vec<(Scheme, String, String)> = match preferred {
        Scheme::Pss { .. } => vec![named(preferred)],
        Scheme::Ecdsa(_) => {
            let by_key = (preferred, oid::EC_KEY.id().to_string(), name(preferred));
            hashes.map(Scheme::Ecdsa).map(named).into_iter().chain([by_key]).collect()
        }
        Scheme::Pkcs1(hash) => {
            let by_key = (preferred, oid::RSA.id().to_string(), oid::RSA.id().to_string());
            let pss = Scheme::Pss { hash, salt: hash.length() };
            [named(preferred), by_key, named(pss)].into_iter().chain(hashes.map(Scheme::Pkcs1).map(named)).collect()
        }
    };
    let is_offered = |name: &str| offered.is_empty() || offered.contains(&name);
    choices.into_iter().find(|(_, name, _)| is_offered(name)).map(|(scheme, _, sent)| (scheme, sent))
}

/// Services mix the two versions' members, so both are read.
fn mode(info: &Value) -> Option<Mode> {
    let named = info["auth"]["mode"].as_str().or(info["authMode"].as_str());
    match named.map(str::to_lowercase).as_deref() {
        Some("oauth2code") => Some(Mode::Browser),
        Some("implicit") | None => Some(Mode::Direct(Vec::new())),
        Some("explicit") if info["auth"]["objects"].is_array() => factors(&info["auth"]).map(Mode::Direct),
        Some("explicit") => {
            let factor = |(id, kind): (&str, PinKind)| {
                let is_needed = info[id]["presence"] == "true" || info[id]["presence"] == true;
                let is_sent = kind == PinKind::Code && info[id]["type"] != "offline";
                is_needed.then(|| Factor { id: id.to_owned(), kind, is_sent })
            };
            Some(Mode::Direct([("PIN", PinKind::Pin), ("OTP", PinKind::Code)].into_iter().filter_map(factor).collect()))
        }
        Some(_) => None,
    }
}

/// The first alternative of the expression that we can serve. What is approved out of band needs nothing typed.
fn factors(auth: &Value) -> Option<Vec<Factor>> {
    let objects = auth["objects"].as_array()?;
    let all: Vec<&str> = objects.iter().filter_map(|object| object["id"].as_str()).collect();
    let alternatives = match auth["expression"].as_str().filter(|text| !text.trim().is_empty()) {
        Some(text) => alternatives(text)?,
        None => vec![all],
    };
    let serve = |ids: Vec<&str>| {
        let mut factors = Vec::new();
        for id in ids {
            let object = objects.iter().find(|object| object["id"] == id)?;
            let is_code = object["generator"].is_string() || id.to_uppercase().contains("OTP");
            let (kind, is_sent) = match object["type"].as_str().unwrap_or("Password") {
                "Password" if is_code => (PinKind::Code, object["generator"].as_str().is_some_and(is_messenger)),
                "Password" => (PinKind::Pin, false),
                "ChallengeResponse" => (PinKind::Code, true),
                "PasswordOOB" | "ChallengeResponseOOB" => continue,
                _ => return None,
            };
            factors.push(Factor { id: id.to_owned(), kind, is_sent });
        }
        factors.sort_by_key(|factor| factor.kind == PinKind::Code);
        Some(factors)
    };
    alternatives.into_iter().find_map(serve)
}

fn is_messenger(generator: &str) -> bool {
    ["sms", "mail"].iter().any(|word| generator.to_lowercase().contains(word))
}

/// The sets of objects that satisfy an expression such as `PIN AND (OTP OR App)`. None if it is malformed or long.
fn alternatives(expression: &str) -> Option<Vec<Vec<&str>>> {
    /// An open bracket: the alternatives that are complete, and those that the next operand extends.
    type Level<'t> = (Vec<Vec<&'t str>>, Vec<Vec<&'t str>>);
    const MOST_WORDS: usize = 40;
    let pieces = expression.split_inclusive(['(', ')']).flat_map(|piece| {
        let (text, bracket) = piece.split_at(piece.trim_end_matches(['(', ')']).len());
        text.split_whitespace().chain(Some(bracket).filter(|bracket| !bracket.is_empty()))
    });
    let words = Some(pieces.collect::<Vec<_>>()).filter(|words| words.len() <= MOST_WORDS)?;
    let mut levels: Vec<Level> = vec![(Vec::new(), vec![Vec::new()])];
    for word in words {
        let operand = match word {
            "AND" => continue,
            "OR" | "XOR" => {
                let (complete, open) = levels.last_mut()?;
                complete.extend(std::mem::replace(open, vec![Vec::new()]));
                continue;
            }
            "(" => {
                levels.push((Vec::new(), vec![Vec::new()]));
                continue;
            }
            ")" => levels.pop().map(|(complete, open)| [complete, open].concat())?,
            id => vec![vec![id]],
        };
        let (_, open) = levels.last_mut()?;
        *open = open.iter().flat_map(|start| operand.iter().map(|more| [&start[..], more].concat())).collect();
    }
    let [(complete, open)] = <[Level; 1]>::try_from(levels).ok()?;
    Some([complete, open].concat()).filter(|all| all.iter().all(|ids| !ids.is_empty()))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn typed(info: Value) -> Option<Vec<(String, bool)>> {
        let Mode::Direct(factors) = mode(&info)? else { return None };
        Some(factors.into_iter().map(|factor| (factor.id, factor.is_sent)).collect())
    }

    #[test]
    fn both_versions_tell_what_is_typed() {
        let one = json!({ "authMode": "explicit", "PIN": { "presence": "true" }, "OTP": { "presence": "true", "type": "offline" } });
        assert_eq!(typed(one), Some(vec![("PIN".into(), false), ("OTP".into(), false)]));
        let objects = json!([
            { "id": "Card", "type": "Other" }, { "id": "App", "type": "ChallengeResponseOOB" },
            { "id": "SMS", "type": "Password", "generator": "sms" }, { "id": "PIN", "type": "Password" },
        ]);
        let two = |text: &str| typed(json!({ "auth": { "mode": "explicit", "expression": text, "objects": objects } }));
        assert_eq!(two("(Card OR SMS) AND PIN"), Some(vec![("PIN".into(), false), ("SMS".into(), true)]));
        assert_eq!(two("Card XOR App"), Some(vec![]));
        assert_eq!([two("Card AND PIN"), two("PIN OR"), two("(PIN"), two("PIN)")], [const { None }; 4]);
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]
        #[test]
        fn an_expression_gives_only_its_own_objects(text in r"(a |b |AND |OR |\(|\)|é){0,50}") {
            for ids in alternatives(&text).unwrap_or_default() {
                prop_assert!(!ids.is_empty() && ids.iter().all(|id| text.contains(id) && !id.contains(['(', ')', ' '])));
            }
        }
    }
}
