//! The HTTP client. It never sends a request twice of its own accord.

use std::collections::HashMap;
use std::net::{IpAddr, SocketAddr};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};
use std::time::{Duration, Instant};

use hyper_util::client::proxy::matcher::Matcher;
use url::Url;

use crate::RUNTIME;
use crate::caa::{Policy, Record};
use crate::dns::{Addresses, Dns, is_public};
use crate::error::{Error, Result};
use crate::gate::{Gate, Permit};
use crate::message::{Request, Response};
use crate::proxy::{Proxy, Route, Tunnel};
use crate::tls::{self, Credentials, Identity};
use crate::upload::Upload;

#[derive(Debug, Clone)]
pub struct Options {
    /// Name servers that answer every look-up; none for the system's.
    pub dns: Vec<SocketAddr>,
    /// Roots for HTTPS besides the system's, in DER.
    pub tls_roots: Vec<Vec<u8>>,
    pub proxy: Proxy,
    /// Requests in flight to one host.
    pub per_host: usize,
    /// For a call, from connecting to the answer's last byte. It starts anew for as long as an upload goes on.
    pub deadline: Duration,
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

struct Shared {
    options: Options,
    dns: Arc<Dns>,
    proxies: OnceLock<Matcher>,
    gates: Mutex<HashMap<String, Gate>>,
}

#[derive(Clone)]
enum Reach {
    Anywhere,
    /// With the client for the hosts that lie behind a proxy, which may itself be on the private network.
    PublicOnly(reqwest::Client),
    Checked(Arc<Identity>),
}

const MAX_REDIRECTS: usize = 3;
/// Before each further look-up, after one has failed.
const LOOK_UP_PAUSES: [Duration; 3] = [Duration::from_millis(250), Duration::from_millis(750), Duration::from_secs(2)];
/// None begins later than this, as a silent name server takes long to fail.
const LOOK_UP_WINDOW: Duration = Duration::from_secs(12);

impl Network {
    pub fn new(options: Options) -> Self {
        Self(Arc::new(Shared {
            dns: Arc::new(Dns::new(options.dns.clone())),
            options,
            proxies: OnceLock::new(),
            gates: Mutex::default(),
        }))
    }

    pub fn client(&self) -> Result<Client> {
        self.build(Reach::Anywhere, None)
    }

    /// Shows this certificate to a server that asks for one. Fails if the key is not the certificate's.
    pub fn certified_client(&self, own: &Credentials) -> Result<Client> {
        self.build(Reach::Anywhere, Some(own))
    }

    /// For URLs that a stranger chose: it refuses loopback and private addresses.
    pub fn public_client(&self) -> Result<Client> {
        self.build(Reach::PublicOnly(self.client()?.http), None)
    }

    /// Talks to `policy.host` only, over HTTPS, once its certificate has met the policy.
    pub fn checked_client(&self, policy: Policy) -> Result<Client> {
        self.build(Reach::Checked(Arc::new(Identity { policy, records: Mutex::new(Ok(Vec::new())) })), None)
    }

    pub fn addresses(&self, host: &str) -> Result<Vec<IpAddr>> {
        RUNTIME.block_on(self.0.dns.addresses(host))
    }

    pub fn caa(&self, domain: &str) -> std::result::Result<Vec<Record>, String> {
        RUNTIME.block_on(self.0.dns.caa(domain))
    }

    /// None if `url` is reached directly.
    pub fn route(&self, url: &Url) -> Option<Route> {
        let setting = &self.0.options.proxy;
        Route::find(setting, self.0.proxies.get_or_init(|| setting.matcher()), url)
    }

    /// Asks the proxy whether it lets us through to `url`. None if it speaks TLS, and is not asked.
    pub fn try_tunnel(&self, route: &Route, url: &Url) -> Option<Tunnel> {
        if !route.is_plain() {
            return None;
        }
        let literal = route.host().trim_matches(['[', ']']).parse().map(|address| vec![address]);
        let addresses = match literal.or_else(|_| self.addresses(route.host())) {
            Ok(addresses) => addresses,
            Err(error) => return Some(Tunnel::Unreachable(error.to_string())),
        };
        let mut failure = String::new();
        for address in addresses.into_iter().take(4) {
            match route.tunnel(SocketAddr::new(address, route.port()), url) {
                Ok(tunnel) => return Some(tunnel),
                Err(error) => failure = error.to_string(),
            }
        }
        Some(Tunnel::Unreachable(failure))
    }

    fn build(&self, reach: Reach, own: Option<&Credentials>) -> Result<Client> {
        let options = &self.0.options;
        let identity = if let Reach::Checked(identity) = &reach { Some(Arc::clone(identity)) } else { None };
        let public_only = matches!(reach, Reach::PublicOnly(_));
        let builder = reqwest::Client::builder()
            .tls_backend_preconfigured(tls::client_config(&options.tls_roots, identity, own)?)
            .dns_resolver(Arc::new(Addresses { dns: Arc::clone(&self.0.dns), public_only }))
            .user_agent(concat!("Petschaft/", env!("CARGO_PKG_VERSION")))
            .redirect(reqwest::redirect::Policy::none())
            .retry(reqwest::retry::never())
            .connect_timeout(options.deadline / 2)
            // Shorter than any server's, so that a call that costs money does not meet a connection just being closed.
            .pool_idle_timeout(Duration::from_secs(2));
        let setup = |error: reqwest::Error| Error::Setup(error.to_string());
        let builder = if public_only { builder.no_proxy() } else { options.proxy.apply(builder).map_err(setup)? };
        Ok(Client { network: self.clone(), http: builder.build().map_err(setup)?, reach })
    }
}

impl Client {
    pub fn send(&self, request: &Request) -> Result<Response> {
        self.send_with(request, self.wait_for_turn(&request.url))
    }

    /// The proxy that reads a request to `url`, and so may have answered in the server's place.
    pub fn reading_proxy(&self, url: &Url) -> Option<Route> {
        self.network.route(url).filter(|_| url.scheme() == "http")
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
            let response = self.exchange_patiently(request, &url)?;
            let Some(location) = response.header("location").filter(|_| (300..400).contains(&response.status)) else {
                return Ok(response);
            };
            let may_leave = !matches!(self.reach, Reach::Checked(_))
                && request.headers.iter().all(|(name, _)| *name != "authorization");
            let may_follow = |target: &Url| {
                request.follows_redirects && request.method.is_safe() && (may_leave || target.origin() == url.origin())
            };
            match url.join(location).ok().filter(|target| redirects < MAX_REDIRECTS && may_follow(target)) {
                Some(target) => url = target,
                None => return Err(Error::Redirect { host: host.to_owned(), target: location.to_owned() }),
            }
        }
        unreachable!("the number of redirects is bounded")
    }

    /// Nothing has been sent when a look-up fails, so even a paid call can try again.
    fn exchange_patiently(&self, request: &Request, url: &Url) -> Result<Response> {
        let (started, mut pauses) = (Instant::now(), LOOK_UP_PAUSES.into_iter());
        loop {
            match (RUNTIME.block_on(self.exchange(request, url)), pauses.next()) {
                (Err(error), Some(pause)) if error.is_of_look_up() && started.elapsed() < LOOK_UP_WINDOW => {
                    std::thread::sleep(pause);
                }
                (result, _) => return result,
            }
        }
    }

    async fn exchange(&self, request: &Request, url: &Url) -> Result<Response> {
        let host = url.host_str().unwrap_or_default();
        let mut builder = self.admit(url).await?.request(request.method.clone(), url.clone());
        for (name, value) in &request.headers {
            builder = builder.header(*name, value);
        }
        let (upload, progress) = Upload::new(request.body.clone());
        if !request.method.is_safe() {
            builder = builder.body(reqwest::Body::wrap(upload));
        }
        if let Some(deadline) = request.deadline {
            return receive(builder.timeout(deadline), request.limit, host).await;
        }
        let call = progress.unless_stalled(self.network.0.options.deadline, receive(builder, request.limit, host));
        call.await.unwrap_or_else(|| Err(Error::Timeout { host: host.to_owned() }))
    }

    /// Fails if `url` is beyond this client's reach.
    async fn admit(&self, url: &Url) -> Result<&reqwest::Client> {
        let (host, dns) = (url.host_str().unwrap_or_default(), &self.network.0.dns);
        let private = || Err(Error::PrivateAddress { host: host.to_owned() });
        match &self.reach {
            Reach::Anywhere => Ok(&self.http),
            Reach::Checked(identity) if url.scheme() != "https" || host != identity.policy.host => {
                Err(Error::Setup(format!("{url} is not on https://{}", identity.policy.host)))
            }
            // The resolver caches the records for as long as they are valid.
            Reach::Checked(identity) => {
                let records = dns.caa(&identity.policy.domain).await;
                *identity.records.lock().unwrap_or_else(PoisonError::into_inner) = records;
                Ok(&self.http)
            }
            Reach::PublicOnly(proxied) => match (host.trim_matches(['[', ']']).parse(), self.network.route(url)) {
                (Ok(address), _) if !is_public(address) => private(),
                (_, None) => Ok(&self.http),
                (Err(_), Some(_)) if !dns.may_be_public(host).await => private(),
                (_, Some(_)) => Ok(proxied),
            },
        }
    }
}

async fn receive(call: reqwest::RequestBuilder, limit: usize, host: &str) -> Result<Response> {
    let failed = |error: reqwest::Error| Error::from_reqwest(&error, host);
    let mut response = call.send().await.map_err(failed)?;
    let (status, headers) = (response.status().as_u16(), std::mem::take(response.headers_mut()));
    let ends_with_connection = !headers.contains_key("content-length") && !headers.contains_key("transfer-encoding");
    let mut body = Vec::new();
    loop {
        match response.chunk().await {
            Ok(Some(chunk)) if body.len() + chunk.len() > limit => {
                return Err(Error::TooLarge { host: host.to_owned(), limit });
            }
            Ok(Some(chunk)) => body.extend_from_slice(&chunk),
            Ok(None) => break,
            // Many servers close without TLS's close_notify. JSON, XML and DER show by themselves if they are cut off.
            Err(error) if ends_with_connection && is_end_of_stream(&error) => break,
            Err(error) => return Err(failed(error)),
        }
    }
    Ok(Response { status, headers, body })
}

fn is_end_of_stream(error: &reqwest::Error) -> bool {
    let mut causes = std::iter::successors(Some(error as &dyn std::error::Error), |cause| cause.source());
    causes.any(|cause| {
        cause.downcast_ref().is_some_and(|io: &std::io::Error| io.kind() == std::io::ErrorKind::UnexpectedEof)
    })
}
