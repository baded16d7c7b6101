//! HTTP, DNS, the CAA-checking TLS verifier, and a small server for loopback.
//!
//! Every call blocks, and has a deadline. The asynchronous runtime stays inside this crate.
#![forbid(unsafe_code)]

pub mod caa;
mod client;
mod dns;
mod error;
pub mod form;
mod gate;
mod message;
mod proxy;
pub mod server;
mod tls;
mod upload;

use std::sync::LazyLock;

pub use client::{Client, Network, Options};
pub use error::Error;
pub use gate::{Gate, Permit};
pub use http;
pub use message::{Request, Response};
pub use proxy::{Proxy, Route, Tunnel};
pub use tls::Credentials;

static RUNTIME: LazyLock<tokio::runtime::Runtime> = LazyLock::new(|| {
    let runtime = tokio::runtime::Builder::new_multi_thread().worker_threads(1).enable_all().build();
    runtime.expect("the system can start a thread")
});

/// Whether a secret may be sent to `url`: over HTTPS, or within this machine.
pub fn is_private_way(url: &url::Url) -> bool {
    url.scheme() == "https" || (url.scheme() == "http" && is_loopback(url))
}

/// Whether `url` names this machine, whatever DNS says.
pub fn is_loopback(url: &url::Url) -> bool {
    match url.host() {
        Some(url::Host::Domain(name)) => name == "localhost",
        Some(url::Host::Ipv4(address)) => address.is_loopback(),
        Some(url::Host::Ipv6(address)) => address.is_loopback(),
        None => false,
    }
}
