//! Looks up addresses and CAA records.

use std::net::{IpAddr, SocketAddr};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use hickory_resolver::TokioResolver;
use hickory_resolver::config::{NameServerConfig, ResolveHosts, ResolverConfig};
use hickory_resolver::net::runtime::TokioRuntimeProvider;
use hickory_resolver::proto::rr::{RData, RecordType};

use crate::caa::Record;
use crate::error::Error;

/// A dead name server can stall a look-up for much longer than this.
const DEADLINE: Duration = Duration::from_secs(8);

/// Top-level names that are never on the internet.
const LOCAL_ENDINGS: [&str; 7] = ["localhost", "local", "internal", "lan", "home", "corp", "arpa"];

pub(crate) struct Dns {
    /// Empty for the system's.
    servers: Vec<SocketAddr>,
    resolver: OnceLock<Result<TokioResolver, String>>,
}

/// The resolver that the HTTP client asks.
pub(crate) struct Addresses {
    pub dns: Arc<Dns>,
    pub public_only: bool,
}

impl Dns {
    pub fn new(servers: Vec<SocketAddr>) -> Self {
        Self { servers, resolver: OnceLock::new() }
    }

    /// The domain's own records; those of its parents do not count.
    pub async fn caa(&self, domain: &str) -> Result<Vec<Record>, String> {
        let lookup = match within_deadline(self.resolver()?.lookup(absolute(domain), RecordType::CAA)).await? {
            Ok(lookup) => lookup,
            Err(error) if error.is_no_records_found() => return Ok(Vec::new()),
            Err(error) => return Err(error.to_string()),
        };
        let records = lookup.answers().iter().filter_map(|record| match &record.data {
            RData::CAA(caa) => Some(Record {
                critical: caa.issuer_critical,
                tag: caa.tag.clone(),
                value: String::from_utf8_lossy(&caa.value).into_owned(),
            }),
            _ => None,
        });
        Ok(records.collect())
    }

    pub async fn addresses(&self, host: &str) -> Result<Vec<IpAddr>, Error> {
        let lookup = async {
            if self.servers.is_empty() {
                let found = within_deadline(tokio::net::lookup_host((host, 0))).await?;
                return Ok(found.map_err(|error| error.to_string())?.map(|address| address.ip()).collect());
            }
            let found = within_deadline(self.resolver()?.lookup_ip(absolute(host))).await?;
            Ok(found.map_err(|error| error.to_string())?.iter().collect())
        };
        lookup.await.map_err(|detail| Error::Dns { host: host.to_owned(), detail })
    }

    /// For a host that a proxy will look up. Behind one, the office's name server often knows only the office's names.
    pub async fn may_be_public(&self, host: &str) -> bool {
        let ending = host.trim_end_matches('.').rsplit_once('.').map(|(_, ending)| ending);
        ending.is_some_and(|ending| !LOCAL_ENDINGS.contains(&ending))
            && self.addresses(host).await.ok().is_none_or(|addresses| addresses.into_iter().all(is_public))
    }

    fn resolver(&self) -> Result<&TokioResolver, String> {
        self.resolver.get_or_init(|| self.start()).as_ref().map_err(Clone::clone)
    }

    fn start(&self) -> Result<TokioResolver, String> {
        let mut builder = if self.servers.is_empty() {
            TokioResolver::builder_tokio().map_err(|error| format!("cannot read the system's DNS settings: {error}"))?
        } else {
            let server = |address: &SocketAddr| {
                let mut server = NameServerConfig::udp_and_tcp(address.ip());
                server.connections.iter_mut().for_each(|connection| connection.port = address.port());
                server
            };
            let config = ResolverConfig::from_name_servers(self.servers.iter().map(server).collect());
            TokioResolver::builder_with_config(config, TokioRuntimeProvider::default())
        };
        let options = builder.options_mut();
        (options.timeout, options.attempts, options.use_hosts_file) = (Duration::from_secs(2), 2, ResolveHosts::Never);
        builder.build().map_err(|error| error.to_string())
    }
}

impl reqwest::dns::Resolve for Addresses {
    fn resolve(&self, name: reqwest::dns::Name) -> reqwest::dns::Resolving {
        let (dns, public_only) = (Arc::clone(&self.dns), self.public_only);
        Box::pin(async move {
            let addresses = dns.addresses(name.as_str()).await?;
            if public_only && !addresses.iter().copied().all(is_public) {
                return Err(Error::PrivateAddress { host: name.as_str().to_owned() }.into());
            }
            Ok(Box::new(addresses.into_iter().map(|address| SocketAddr::new(address, 0))) as reqwest::dns::Addrs)
        })
    }
}

pub(crate) fn is_public(address: IpAddr) -> bool {
    match address.to_canonical() {
        IpAddr::V4(v4) => {
            let is_special =
                matches!(v4.octets(), [0 | 224..=255, ..] | [100, 64..=127, ..] | [192, 0, 0, _] | [198, 18 | 19, ..]);
            !(v4.is_private() || v4.is_loopback() || v4.is_link_local() || is_special)
        }
        // Global unicast, less the 6to4 range, which can wrap a private address.
        IpAddr::V6(v6) => v6.segments()[0] & 0xe000 == 0x2000 && v6.segments()[0] != 0x2002,
    }
}

/// With a final dot, so that no search domain is tried.
fn absolute(name: &str) -> String {
    format!("{}.", name.trim_end_matches('.'))
}

async fn within_deadline<T>(lookup: impl Future<Output = T>) -> Result<T, String> {
    tokio::time::timeout(DEADLINE, lookup).await.map_err(|_| format!("no answer within {} s", DEADLINE.as_secs()))
}
