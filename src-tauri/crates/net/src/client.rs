//! The HTTP client. It never sends a request twice of its own accord.

use std::collections::HashMap;
use std::net::{IpAddr, SocketAddr};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use http::{HeaderMap, Method, header};
use url::Url;

use crate::RUNTIME;
use crate::caa::{Policy, Record};
use crate::dns::{Addresses, Dns, is_public};
use crate::error::{Error, Result};
use crate::gate::{Gate, Permit};
use crate::tls::{self, Identity};

#[derive(Debug, Clone)]
pub struct Options {
    /// Name servers that answer every look-up; none for the system's.
    pub dns: Vec<SocketAddr>,
    /// Roots for HTTPS besides the system's, in DER.
    pub tls_roots: Vec<Vec<u8>>,
    pub proxy: Proxy,
    /// Requests in flight to one host.
    pub per_host: usize,
    /// For a whole call, from connecting to the answer's last byte.
    pub deadline: Duration,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Proxy {
    System,
    Direct,
    Through(Url),
}

/// Makes clients that share a resolver and the limit on requests to each host.
#[derive(Clone)]
pub struct Network(Arc<Shared>);

#[derive(Clone)]
pub struct Client {
    network: Network,
    http: reqwest::Client,
    reach: Reach,
}

pub struct Request {
    method: Method,
    url: Url,
    headers: Vec<(&'static str, String)>,
    body: bytes::Bytes,
    limit: usize,
    deadline: Option<Duration>,
}

#[derive(Debug, Clone)]
pub struct Response {
    pub status: u16,
    pub headers: HeaderMap,
    pub body: Vec<u8>,
}

struct Shared {
    options: Options,
    dns: Arc<Dns>,
    gates: Mutex<HashMap<String, Gate>>,
}

#[derive(Clone)]
enum Reach {
    Anywhere,
    PublicOnly,
    Checked(Arc<Identity>),
}

const MAX_REDIRECTS: usize = 3;

impl Network {
    pub fn new(options: Options) -> Self {
        Self(Arc::new(Shared { dns: Arc::new(Dns::new(options.dns.clone())), options, gates: Mutex::default() }))
    }

    pub fn client(&self) -> Result<Client> {
        self.build(Reach::Anywhere)
    }

    /// For URLs that a stranger chose: it refuses loopback and private addresses, and uses no proxy.
    pub fn public_client(&self) -> Result<Client> {
        self.build(Reach::PublicOnly)
    }

    /// Talks to `policy.host` only, over HTTPS, once its certificate has met the policy.
    pub fn checked_client(&self, policy: Policy) -> Result<Client> {
        self.build(Reach::Checked(Arc::new(Identity { policy, records: Mutex::new(Ok(Vec::new())) })))
    }

    pub fn addresses(&self, host: &str) -> Result<Vec<IpAddr>> {
        RUNTIME.block_on(self.0.dns.addresses(host))
    }

    pub fn caa(&self, domain: &str) -> std::result::Result<Vec<Record>, String> {
        RUNTIME.block_on(self.0.dns.caa(domain))
    }

    fn build(&self, reach: Reach) -> Result<Client> {
        let options = &self.0.options;
        let identity = if let Reach::Checked(identity) = &reach { Some(Arc::clone(identity)) } else { None };
        let public_only = matches!(reach, Reach::PublicOnly);
        let builder = reqwest::Client::builder()
            .tls_backend_preconfigured(tls::client_config(&options.tls_roots, identity)?)
            .dns_resolver(Arc::new(Addresses { dns: Arc::clone(&self.0.dns), public_only }))
            .user_agent(concat!("Petschaft/", env!("CARGO_PKG_VERSION")))
            .redirect(reqwest::redirect::Policy::none())
            .retry(reqwest::retry::never())
            .connect_timeout(options.deadline / 2)
            // Shorter than any server's, so that a call that costs money does not meet a connection just being closed.
            .pool_idle_timeout(Duration::from_secs(2));
        let setup = |error: reqwest::Error| Error::Setup(error.to_string());
        let builder = match &options.proxy {
            Proxy::System if !public_only => builder,
            Proxy::Through(url) if !public_only => builder.proxy(reqwest::Proxy::all(url.clone()).map_err(setup)?),
            _ => builder.no_proxy(),
        };
        Ok(Client { network: self.clone(), http: builder.build().map_err(setup)?, reach })
    }
}

impl Client {
    pub fn send(&self, request: &Request) -> Result<Response> {
        self.send_with(request, self.wait_for_turn(&request.url))
    }

    /// Waits until one more request to this host is polite.
    pub fn wait_for_turn(&self, url: &Url) -> Permit {
        let mut gates = self.network.0.gates.lock().unwrap_or_else(PoisonError::into_inner);
        let host = url.host_str().unwrap_or_default().to_owned();
        let gate = gates.entry(host).or_insert_with(|| Gate::new(self.network.0.options.per_host)).clone();
        drop(gates);
        gate.enter(1)
    }

    /// Only GET and HEAD follow redirects, and a checked client's stay on its host.
    pub fn send_with(&self, request: &Request, _turn: Permit) -> Result<Response> {
        let host = request.url.host_str().unwrap_or_default();
        let mut url = request.url.clone();
        for redirects in 0.. {
            let response = RUNTIME.block_on(self.exchange(request, &url))?;
            let Some(location) = response.header("location").filter(|_| (300..400).contains(&response.status)) else {
                return Ok(response);
            };
            let may_leave = !matches!(self.reach, Reach::Checked(_))
                && request.headers.iter().all(|(name, _)| *name != "authorization");
            let may_follow = |target: &Url| request.method.is_safe() && (may_leave || target.origin() == url.origin());
            match url.join(location).ok().filter(|target| redirects < MAX_REDIRECTS && may_follow(target)) {
                Some(target) => url = target,
                None => return Err(Error::Redirect { host: host.to_owned(), target: location.to_owned() }),
            }
        }
        unreachable!("the number of redirects is bounded")
    }

    async fn exchange(&self, request: &Request, url: &Url) -> Result<Response> {
        let host = url.host_str().unwrap_or_default();
        match &self.reach {
            Reach::Checked(identity) if url.scheme() != "https" || host != identity.policy.host => {
                return Err(Error::Setup(format!("{url} is not on https://{}", identity.policy.host)));
            }
            // The resolver caches the records for as long as they are valid.
            Reach::Checked(identity) => {
                let records = self.network.0.dns.caa(&identity.policy.domain).await;
                *identity.records.lock().unwrap_or_else(PoisonError::into_inner) = records;
            }
            Reach::PublicOnly if host.trim_matches(['[', ']']).parse().is_ok_and(|address| !is_public(address)) => {
                return Err(Error::PrivateAddress { host: host.to_owned() });
            }
            _ => {}
        }
        let deadline = request.deadline.unwrap_or(self.network.0.options.deadline);
        let mut builder = self.http.request(request.method.clone(), url.clone()).timeout(deadline);
        for (name, value) in &request.headers {
            builder = builder.header(*name, value);
        }
        if !request.method.is_safe() {
            builder = builder.body(request.body.clone());
        }
        let failed = |error: reqwest::Error| Error::from_reqwest(&error, host);
        let mut response = builder.send().await.map_err(failed)?;
        let mut body = Vec::new();
        while let Some(chunk) = response.chunk().await.map_err(failed)? {
            if body.len() + chunk.len() > request.limit {
                return Err(Error::TooLarge { host: host.to_owned(), limit: request.limit });
            }
            body.extend_from_slice(&chunk);
        }
        Ok(Response { status: response.status().as_u16(), headers: std::mem::take(response.headers_mut()), body })
    }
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

    pub fn deadline(self, deadline: Duration) -> Self {
        Self { deadline: Some(deadline), ..self }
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
