//! As much of WebDriver as it takes to use a browser, or our window, as a person would.

use std::process::Command;
use std::time::Duration;

use petschaft_net::server::Listener;
use petschaft_net::{Client, Network, Options, Proxy, Request};
use serde_json::{Value, json};

use crate::{Running, wait_for};

pub struct Driver {
    client: Client,
    session: String,
    _process: Running,
}

pub fn network(options: impl FnOnce(&mut Options)) -> Network {
    let mut base = Options {
        dns: Vec::new(),
        tls_roots: Vec::new(),
        proxy: Proxy::Direct,
        per_host: 4,
        deadline: Duration::from_secs(120),
    };
    options(&mut base);
    Network::new(base)
}

pub fn free_port() -> u16 {
    Listener::bind(0).unwrap().port()
}

impl Driver {
    /// Starts `driver` on a free port, and opens a session.
    pub fn start(mut driver: Command, capabilities: Value) -> Self {
        let port = free_port();
        let (process, client) =
            (Running::start(driver.arg(format!("--port={port}"))), network(|_| {}).client().unwrap());
        let base = format!("http://127.0.0.1:{port}");
        wait_for("the driver", || client.send(&Request::get(format!("{base}/status").parse().unwrap())).ok());
        let mut driver = Self { client, session: base, _process: process };
        let id = driver.call("session", Some(json!({ "capabilities": { "alwaysMatch": capabilities } }))).unwrap()["sessionId"].clone();
        driver.session += &format!("/session/{}", id.as_str().unwrap());
        driver
    }

    /// Headless, with a virtual FIDO key, and unable to resolve any name but localhost.
    pub fn chromium(profile: &std::path::Path) -> Self {
        let mut arguments: Vec<String> =
            "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
            --disable-component-update --disable-sync --no-proxy-server"
                .split_whitespace()
                .map(str::to_owned)
                .collect();
        arguments.push("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1".into());
        arguments.push(format!("--user-data-dir={}", profile.display()));
        if crate::judges::tool("id", &[&"-u"]).trim() == "0" {
            arguments.push("--no-sandbox".into());
        }
        // Accepting the certificate stands for the user's click past the warning about localhost.
        let driver = Self::start(
            Command::new("chromedriver"),
            json!({ "acceptInsecureCerts": true, "goog:chromeOptions": { "args": arguments } }),
        );
        driver
            .call(
                "webauthn/authenticator",
                Some(json!({ "protocol": "ctap2", "transport": "usb", "isUserConsenting": true })),
            )
            .unwrap();
        driver
    }

    pub fn call(&self, path: &str, body: Option<Value>) -> Result<Value, String> {
        let url: url::Url = format!("{}/{path}", self.session).parse().unwrap();
        let request =
            body.map_or(Request::get(url.clone()), |body| Request::post(url, "application/json", body.to_string()));
        let response = self.client.send(&request.limit(64 << 20)).map_err(|error| error.to_string())?;
        let value = serde_json::from_slice::<Value>(&response.body).map_err(|error| error.to_string())?["value"].take();
        if response.status == 200 { Ok(value) } else { Err(value.to_string()) }
    }

    pub fn open(&self, url: &str) {
        self.call("url", Some(json!({ "url": url }))).unwrap();
    }

    pub fn script(&self, source: &str) -> Value {
        self.call("execute/sync", Some(json!({ "script": source, "args": [] }))).unwrap()
    }

    /// Waits until the element is there and takes the click. A selector that starts with `/` is XPath.
    pub fn click(&self, selector: &str) {
        self.act(selector, "click", json!({}));
    }

    /// Clicks the enabled button or link with this text.
    pub fn press(&self, label: &str) {
        self.click(&format!("(//*[self::button or self::summary or self::label][not(@disabled)][contains(normalize-space(.), \"{label}\")])[last()]"));
    }

    pub fn fill(&self, selector: &str, text: &str) {
        self.act(selector, "clear", json!({}));
        self.act(selector, "value", json!({ "text": text }));
    }

    /// Presses and releases keys; see WebDriver's table for Tab (`\u{e004}`), Enter (`\u{e007}`) and others.
    pub fn keys(&self, keys: &str) {
        let strokes: Vec<Value> = keys
            .chars()
            .flat_map(|key| ["keyDown", "keyUp"].map(|kind| json!({ "type": kind, "value": key })))
            .collect();
        self.call("actions", Some(json!({ "actions": [{ "type": "key", "id": "keyboard", "actions": strokes }] })))
            .unwrap();
    }

    /// Holds these keys down together.
    pub fn chord(&self, keys: &[char]) {
        let down = keys.iter().map(|key| json!({ "type": "keyDown", "value": key }));
        let strokes: Vec<Value> =
            down.chain(keys.iter().rev().map(|key| json!({ "type": "keyUp", "value": key }))).collect();
        self.call("actions", Some(json!({ "actions": [{ "type": "key", "id": "keyboard", "actions": strokes }] })))
            .unwrap();
    }

    pub fn text(&self) -> String {
        let text = self.call("execute/sync", Some(json!({ "script": "return document.body.innerText", "args": [] })));
        text.ok().and_then(|text| text.as_str().map(str::to_owned)).unwrap_or_default()
    }

    pub fn wait_for_text(&self, text: &str) {
        self.wait_for(text, || self.text().contains(text).then_some(()));
    }

    /// If it waits in vain, says what the page shows.
    pub fn wait_for<T>(&self, what: &str, found: impl FnMut() -> Option<T>) -> T {
        let found = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| wait_for(what, found)));
        found.unwrap_or_else(|_| panic!("the page shows: {}", self.text().replace('\n', " | ")))
    }

    pub fn screenshot(&self) -> Vec<u8> {
        petschaft_pki::pem::decode(self.call("screenshot", None).unwrap().as_str().unwrap()).unwrap()
    }

    fn act(&self, selector: &str, action: &str, body: Value) {
        let using = if selector.starts_with(['/', '(']) { "xpath" } else { "css selector" };
        self.wait_for(selector, || {
            let element = self.call("element", Some(json!({ "using": using, "value": selector }))).ok()?;
            let id = element.as_object()?.values().next()?.as_str()?;
            let done = self.call(&format!("element/{id}/{action}"), Some(body.clone())).ok();
            if done.is_none() {
                // The driver does not scroll a pane to reach what lies at its edge.
                let script = json!({ "script": "arguments[0].scrollIntoView({ block: 'center' })", "args": [element] });
                let _ = self.call("execute/sync", Some(script));
            }
            done
        });
    }
}
