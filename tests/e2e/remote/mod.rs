//! Signing without a card: Swisscom and CSC services, on the command line and in the window.

mod csc;
mod swisscom;
mod window;

use std::sync::Arc;

use petschaft_net::Request;
use petschaft_sandbox::{Endpoint, Fault, NOTARY, SECRET, Thumb};
use petschaft_tests::{Office, Run, Running, wait_for, webdriver};
use serde_json::Value;
use url::Url;

use crate::browser::log_in;

const SECRETS: [(&str, &str); 2] = [("PETSCHAFT_SWISSCOM_SECRET", SECRET), ("PETSCHAFT_CSC_TOKEN", SECRET)];

/// It has no card, and its phone approves by itself.
fn office(kind: &str, deeds: usize) -> Office {
    let office = Office::new(deeds);
    office.set("card.module", "none");
    office.set("signer.kind", kind);
    if kind == "swisscom" {
        office.set("notary.name", NOTARY);
        office.set("timestamp.url", "");
    }
    office.sandbox.behaviour().thumb = Thumb::Approves;
    office
}

fn start(office: &Office, arguments: &str) -> Running {
    Running::start(office.petschaft(&["--json"]).args(arguments.split_whitespace()).envs(SECRETS))
}

/// Agrees to the batch, and logs in to UPReg if it comes to that.
fn batch(office: &Office, arguments: &str) -> Run {
    finish(start(office, &format!("{arguments} --yes --pin-stdin")))
}

fn finish(mut running: Running) -> Run {
    let login = wait_for("the login or the end", || {
        let url = running.printed().lines().find(|line| line.contains("/start/")).map(str::to_owned);
        (url.is_some() || running.has_ended()).then_some(url)
    });
    if let Some(url) = login {
        log_in(&url.trim().parse().unwrap(), "notary");
    }
    running.finish()
}

/// Presses a button on the page at `url` once it asks, as a browser would. Gives what it asked.
fn press(url: &Url, answer: &str) -> String {
    let client = webdriver::network(|_| {}).client().unwrap();
    let page = wait_for("a question", || {
        let page = String::from_utf8(client.send(&Request::get(url.clone())).unwrap().body).unwrap();
        page.contains("<form").then_some(page)
    });
    let part = |start: &str, end: char| page.split_once(start).unwrap().1.split(end).next().unwrap();
    let form = format!("id={}&answer={answer}", part("name=\"id\" value=\"", '"'));
    let post = Request::post(url.join(part("action=\"", '"')).unwrap(), "application/x-www-form-urlencoded", form);
    if let Err(petschaft_net::Error::Redirect { target, .. }) = client.send(&post) {
        assert_eq!(client.send(&Request::get(target.parse().unwrap())).unwrap().status, 200);
    }
    part("id=\"prompt\">", '<').to_owned()
}

fn phone(office: &Office) -> Url {
    office.sandbox.phone_url().parse().unwrap()
}

/// Every call of this endpoint meets the fault.
fn afflict(office: &Office, endpoint: Endpoint, fault: Fault) {
    office.sandbox.behaviour().inject(move |called, _| (called == endpoint).then(|| fault.clone()));
}

/// Does the work, and alters the answer's JSON.
fn altered(alter: impl Fn(&mut Value) + Send + Sync + 'static) -> Fault {
    Fault::Rewrite(Arc::new(move |response| {
        if let Ok(mut json) = serde_json::from_slice(response.body()) {
            alter(&mut json);
            *response.body_mut() = json.to_string().into();
        }
    }))
}

fn answering(status: u16, json: Value) -> Fault {
    Fault::Rewrite(Arc::new(move |response| {
        *response = petschaft_net::server::respond(status, "application/json", json.to_string());
    }))
}
