//! Which proxy a URL is reached through, and what that proxy demands.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{SocketAddr, TcpStream};
use std::sync::OnceLock;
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
pub struct Route {
    intercept: Intercept,
    /// Whether it is spoken to without TLS.
    is_plain: bool,
}

/// What a proxy says when it is asked for a tunnel.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Tunnel {
    Open,
    /// It wants a login of one of these kinds, such as `NTLM`.
    Login(Vec<String>),
    /// With its status line.
    Refused(String),
    Unreachable(String),
}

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

    /// Makes reqwest go by this setting.
    pub(crate) fn apply(&self, builder: reqwest::ClientBuilder) -> reqwest::Result<reqwest::ClientBuilder> {
        let (setting, matcher) = (self.clone(), OnceLock::new());
        let plain = move |url: &Url| {
            let route = Route::find(&setting, matcher.get_or_init(|| setting.matcher()), url)?;
            Some(format!("http://{}", route.name()))
        };
        Ok(match self {
            Self::System if self.is_of_windows() => builder.proxy(reqwest::Proxy::custom(plain)),
            Self::System => builder,
            Self::Direct => builder.no_proxy(),
            Self::Through(url) => builder.proxy(reqwest::Proxy::all(url.clone())?),
        })
    }

    /// Windows' `https=host:port` names a plain proxy for HTTPS, which reqwest takes for one that speaks TLS.
    fn is_of_windows(&self) -> bool {
        let is_set = |name: &&str| std::env::var_os(name).is_some_and(|value| !value.is_empty());
        cfg!(windows) && *self == Self::System && !["HTTP_PROXY", "HTTPS_PROXY", "ALL_PROXY"].iter().any(is_set)
    }
}

impl Route {
    pub(crate) fn find(setting: &Proxy, matcher: &Matcher, url: &Url) -> Option<Self> {
        let intercept = matcher.intercept(&url.as_str().parse().ok()?)?;
        Some(Self { is_plain: intercept.uri().scheme_str() == Some("http") || setting.is_of_windows(), intercept })
    }

    /// Host and port, without the password.
    pub fn name(&self) -> String {
        format!("{}:{}", self.host(), self.port())
    }

    pub(crate) fn host(&self) -> &str {
        self.intercept.uri().host().unwrap_or_default()
    }

    pub(crate) fn port(&self) -> u16 {
        self.intercept.uri().port_u16().unwrap_or(if self.intercept.uri().scheme_str() == Some("https") {
            443
        } else {
            80
        })
    }

    pub(crate) fn is_plain(&self) -> bool {
        self.is_plain
    }

    /// Asks the plain proxy at `address` for a tunnel to `url`, and sends nothing through it.
    pub(crate) fn tunnel(&self, address: SocketAddr, url: &Url) -> io::Result<Tunnel> {
        let target = format!("{}:{}", url.host_str().unwrap_or_default(), url.port_or_known_default().unwrap_or(443));
        let login = self.intercept.basic_auth().and_then(|login| login.to_str().ok());
        let login = login.map(|login| format!("Proxy-Authorization: {login}\r\n")).unwrap_or_default();
        let mut stream = TcpStream::connect_timeout(&address, PATIENCE)?;
        stream.set_read_timeout(Some(PATIENCE))?;
        stream.write_all(format!("CONNECT {target} HTTP/1.1\r\nHost: {target}\r\n{login}\r\n").as_bytes())?;
        let mut head = BufReader::new(stream.take(HEAD_BYTES)).lines();
        let status = head.next().ok_or(io::ErrorKind::UnexpectedEof)??;
        let headers = head.map_while(Result::ok).take_while(|line| !line.is_empty());
        Ok(match status.split(' ').nth(1) {
            Some("200") => Tunnel::Open,
            Some("407") => Tunnel::Login(headers.flat_map(|line| login_kinds(&line)).collect()),
            _ => Tunnel::Refused(status.chars().filter(|letter| !letter.is_control()).take(80).collect()),
        })
    }
}

/// Those that a line of the answer's head offers.
fn login_kinds(line: &str) -> Vec<String> {
    let header = line.split_once(':').filter(|(name, _)| name.eq_ignore_ascii_case("proxy-authenticate"));
    let challenges = header.into_iter().flat_map(|(_, challenges)| challenges.split(','));
    let words = challenges.filter_map(|challenge| challenge.split_whitespace().next());
    words.filter(|word| word.bytes().all(|byte| byte.is_ascii_alphanumeric())).map(str::to_owned).collect()
}
