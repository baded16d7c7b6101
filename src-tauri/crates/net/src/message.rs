//! What the client sends, and what it gets back.

use std::time::Duration;

use http::{HeaderMap, Method, header};
use url::Url;

pub struct Request {
    pub(crate) method: Method,
    pub(crate) url: Url,
    pub(crate) headers: Vec<(&'static str, String)>,
    pub(crate) body: bytes::Bytes,
    pub(crate) limit: usize,
    pub(crate) deadline: Option<Duration>,
    pub(crate) follows_redirects: bool,
}

#[derive(Debug, Clone)]
pub struct Response {
    pub status: u16,
    pub headers: HeaderMap,
    pub body: Vec<u8>,
}

impl Request {
    pub fn get(url: Url) -> Self {
        Self {
            method: Method::GET,
            url,
            headers: Vec::new(),
            body: bytes::Bytes::new(),
            limit: 1 << 20,
            deadline: None,
            follows_redirects: true,
        }
    }

    pub fn head(url: Url) -> Self {
        Self { method: Method::HEAD, ..Self::get(url) }
    }

    pub fn post(url: Url, content_type: &str, body: impl Into<Vec<u8>>) -> Self {
        Self { method: Method::POST, body: body.into().into(), ..Self::get(url) }
            .header(header::CONTENT_TYPE.as_str(), content_type)
    }

    /// `name` is in lower case.
    pub fn header(mut self, name: &'static str, value: impl Into<String>) -> Self {
        self.headers.push((name, value.into()));
        self
    }

    /// The largest answer to accept, in place of 1 MiB.
    pub fn limit(self, limit: usize) -> Self {
        Self { limit, ..self }
    }

    /// For the whole call, however it progresses.
    pub fn deadline(self, deadline: Duration) -> Self {
        Self { deadline: Some(deadline), ..self }
    }

    /// A redirect is then an error.
    pub fn direct(self) -> Self {
        Self { follows_redirects: false, ..self }
    }

    pub fn url(&self) -> &Url {
        &self.url
    }
}

impl Response {
    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.get(name)?.to_str().ok()
    }

    /// How long the server asks us to wait, if it says so in seconds.
    pub fn retry_after(&self) -> Option<Duration> {
        self.header("retry-after")?.trim().parse().ok().map(Duration::from_secs)
    }

    /// The start of the body as plain text, to show what a proxy or an error page said.
    pub fn excerpt(&self) -> String {
        let text = String::from_utf8_lossy(&self.body[..self.body.len().min(4096)]);
        let outside_tags = text
            .split('<')
            .enumerate()
            .map(|(index, part)| if index == 0 { part } else { part.split_once('>').map_or("", |(_, after)| after) });
        let words: Vec<&str> = outside_tags.flat_map(str::split_whitespace).collect();
        words.join(" ").chars().filter(|character| !character.is_control()).take(160).collect()
    }
}
