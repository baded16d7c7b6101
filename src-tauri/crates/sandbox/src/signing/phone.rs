//! The practice phone: a page that shows what waits for approval, and the last code that was sent.

use std::sync::Mutex;
use std::time::{Duration, Instant};

use petschaft_net::server::{Request, Response, header, respond};
use petschaft_pki::xml::escape;

use super::{field, form_body, new_id};
use crate::{State, lock};

/// What happens when the phone asks.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Thumb {
    /// Someone must answer on the page.
    Waits,
    Approves,
    Refuses,
}

#[derive(Default)]
pub(crate) struct Phone {
    prompts: Mutex<Vec<Prompt>>,
    code: Mutex<Option<String>>,
}

struct Prompt {
    id: String,
    text: String,
    until: Instant,
    is_approved: Option<bool>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Decision {
    Pending,
    Approved,
    Refused,
    Expired,
}

/// How long the phone asks.
pub(super) const PATIENCE: Duration = Duration::from_secs(180);

/// In German, French, Italian and English.
type Text = [&'static str; 4];
const BANNER: Text = [
    "Übung ohne Rechtswirkung.",
    "Exercice sans effet juridique.",
    "Esercizio senza effetto giuridico.",
    "Practice with no legal effect.",
];
const TITLE: Text = ["Übungstelefon", "Téléphone d’exercice", "Telefono di prova", "Practice phone"];
const IDLE: Text = [
    "Nichts wartet auf Ihre Freigabe.",
    "Rien n’attend votre approbation.",
    "Nulla attende la sua approvazione.",
    "Nothing is waiting for your approval.",
];
const CODE: Text = ["SMS mit Ihrem Code", "SMS avec votre code", "SMS con il suo codice", "SMS with your code"];
const APPROVE: Text = ["Freigeben", "Approuver", "Approva", "Approve"];
const REFUSE: Text = ["Ablehnen", "Refuser", "Rifiuta", "Refuse"];
const STYLE: &str = ":root{color-scheme:light dark}body{font:17px/1.5 system-ui,sans-serif;max-width:18em;min-height:26em;\
    margin:6vh auto;padding:1.5em;border:.5em solid;border-radius:2em}button{font:inherit;padding:.5em 1em;margin-right:.5em}\
    .practice{background:#f6dd9a;color:#3d2c00;padding:.5em 1em;border-radius:6px;font-weight:600}";

impl Phone {
    /// All that it has asked since the start.
    pub fn prompts(&self) -> Vec<String> {
        lock(&self.prompts).iter().map(|prompt| prompt.text.clone()).collect()
    }

    pub fn code(&self) -> Option<String> {
        lock(&self.code).clone()
    }

    pub(super) fn send_code(&self) -> String {
        lock(&self.code).insert(format!("{:06}", rand::random_range(0..1_000_000))).clone()
    }

    /// Gives the prompt's id.
    pub(super) fn ring(&self, text: &str, thumb: Thumb) -> String {
        let (id, is_approved) = (new_id(), (thumb != Thumb::Waits).then_some(thumb == Thumb::Approves));
        let prompt = Prompt { id: id.clone(), text: text.to_owned(), until: Instant::now() + PATIENCE, is_approved };
        let mut prompts = lock(&self.prompts);
        // It shows one thing at a time.
        for earlier in prompts.iter_mut() {
            earlier.until = Instant::now();
        }
        prompts.push(prompt);
        id
    }

    pub(super) fn decision(&self, id: &str) -> Decision {
        lock(&self.prompts).iter().find(|prompt| prompt.id == id).map_or(Decision::Expired, Prompt::decision)
    }
}

impl Prompt {
    fn decision(&self) -> Decision {
        match self.is_approved {
            Some(true) => Decision::Approved,
            Some(false) => Decision::Refused,
            None if Instant::now() < self.until => Decision::Pending,
            None => Decision::Expired,
        }
    }
}

/// Shows the phone, and takes its buttons.
pub(crate) fn serve(state: &State, request: &Request) -> Response {
    let phone = &state.signing.phone;
    let mut prompts = lock(&phone.prompts);
    let mut pending = prompts.last_mut().filter(|prompt| prompt.decision() == Decision::Pending);
    if let Ok(form) = form_body(request)
        && let Some(prompt) = pending.take_if(|prompt| prompt.id == field(&form, "id"))
    {
        prompt.is_approved = Some(field(&form, "answer") == "yes");
    }
    let say = |text: Text| text[language(request)];
    let code = phone.code().map(|code| format!("<p>{}: <strong id=\"code\">{code}</strong></p>", say(CODE)));
    let shown = match pending {
        Some(prompt) => question(request, "/phone", &prompt.id, &prompt.text),
        None => format!("<meta http-equiv=\"refresh\" content=\"1\"><p>{}</p>", say(IDLE)),
    };
    page(request, say(TITLE), &format!("{shown}{}", code.unwrap_or_default()))
}

/// A form that posts `id`, and `answer` as `yes` or `no`.
pub(super) fn question(request: &Request, action: &str, id: &str, text: &str) -> String {
    let (text, approve, refuse) = (escape(text), APPROVE[language(request)], REFUSE[language(request)]);
    format!(
        "<form method=\"POST\" action=\"{action}\"><p id=\"prompt\">{text}</p><input type=\"hidden\" name=\"id\" value=\"{id}\">\
         <button id=\"approve\" name=\"answer\" value=\"yes\">{approve}</button>\
         <button id=\"refuse\" name=\"answer\" value=\"no\">{refuse}</button></form>"
    )
}

pub(super) fn page(request: &Request, title: &str, body: &str) -> Response {
    let (tag, banner) = (LANGUAGES[language(request)], BANNER[language(request)]);
    let html = format!(
        "<!doctype html><html lang=\"{tag}\"><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\">\
         <title>{title}</title><style>{STYLE}</style><main><p class=\"practice\">{banner}</p><h1>{title}</h1>{body}</main></html>"
    );
    respond(200, "text/html; charset=utf-8", html)
}

const LANGUAGES: [&str; 4] = ["de", "fr", "it", "en"];

fn language(request: &Request) -> usize {
    LANGUAGES.iter().position(|tag| header(request, "accept-language").starts_with(tag)).unwrap_or(3)
}
