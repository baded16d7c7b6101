//! Which proxy a URL is reached through, and what that proxy demands.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{SocketAddr, TcpStream};
use std::time::Duration;

use hyper_util::client::proxy::matcher::{Intercept, Matcher};
use url::Url;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Proxy {
    System,
    Direct,
    Through(Url),
}

/// The proxy for one URL.
pub struct Route(Intercept);

const PATIENCE: Duration = Duration::from_secs(8);
const HEAD_BYTES: u64 = 16 << 10;

impl Proxy {
    /// The same rules as reqwest goes by.
    pub(crate) fn matcher(&self) -> Matcher {
        match self {
            Self::System => Matcher::from_system(),
            Self::Direct => Matcher::builder().build(),
            Self::Through(url) => Matcher::builder().all(url.to_string()).build(),
        }
    }
}

impl Route {
    pub(crate) fn find(matcher: &Matcher, url: &Url) -> Option<Self> {
        matcher.intercept(&url.as_str().parse().ok()?).map(Self)
    }

    /// Host and port, without the password.
    pub fn name(&self) -> String {
        format!("{}:{}", self.host(), self.port())
    }

    pub(crate) fn host(&self) -> &str {
        self.0.uri().host().unwrap_or_default()
    }

    pub(crate) fn port(&self) -> u16 {
        self.0.uri().port_u16().unwrap_or(if self.0.uri().scheme_str() == Some("https") { 443 } else { 80 })
    }

    /// Asks the proxy at `address` for a tunnel to `url`. If it wants a login for that, gives the kinds that it takes.
    pub(crate) fn demands(&self, address: SocketAddr, url: &Url) -> Option<Vec<String>> {
        let target = format!("{}:{}", url.host_str()?, url.port_or_known_default()?);
        let login = self.0.basic_auth().and_then(|login| login.to_str().ok());
        let login = login.map(|login| format!("Proxy-Authorization: {login}\r\n")).unwrap_or_default();
        let mut stream = TcpStream::connect_timeout(&address, PATIENCE).ok()?;
        stream.set_read_timeout(Some(PATIENCE)).ok()?;
        stream.write_all(format!("CONNECT {target} HTTP/1.1\r\nHost: {target}\r\n{login}\r\n").as_bytes()).ok()?;
        let mut head = BufReader::new(stream.take(HEAD_BYTES)).lines().map_while(Result::ok);
        head.next().filter(|status| status.split(' ').nth(1) == Some("407"))?;
        let mut kinds = Vec::new();
        for line in head.take_while(|line| !line.is_empty()) {
            if let Some((_, challenges)) =
                line.split_once(':').filter(|(name, _)| name.eq_ignore_ascii_case("proxy-authenticate"))
            {
                let words = challenges.split(',').filter_map(|challenge| challenge.split_whitespace().next());
                kinds.extend(
                    words.filter(|word| word.bytes().all(|byte| byte.is_ascii_alphanumeric())).map(str::to_owned),
                );
            }
        }
        Some(kinds)
    }

    /// Whether [`Route::demands`] can ask it.
    pub(crate) fn is_plain(&self) -> bool {
        self.0.uri().scheme_str() == Some("http")
    }
}
