//! The sandbox's folder: its ports, and the home folder that points at them.

use std::fs;
use std::net::{Ipv4Addr, UdpSocket};
use std::path::{Path, PathBuf};

use petschaft_card::Module;
use petschaft_net::server::Listener;
use petschaft_pki::pem;

use crate::authority::{Authority, ORGANISATION, SEAL_NAME};
use crate::signing::{CLIENT_ID, broker};
use crate::{CAA_DOMAIN, CAA_NAME, Error, Result, UPREG_HOST};

/// Marks a folder as a sandbox's.
const PORTS: &str = "sandbox-ports.json";

pub(crate) struct Sockets {
    pub tls: Listener,
    pub plain: Listener,
    pub dns: UdpSocket,
    /// Whether they differ from the last start's, which certificates and settings name.
    pub are_new: bool,
}

/// The sandbox writes settings and roots, so it never moves into a folder that holds anything else.
pub(crate) fn claim(folder: &Path) -> Result<PathBuf> {
    fs::create_dir_all(folder)?;
    let may_clash = ["home", "keys", "card", "config.toml"].iter().any(|name| folder.join(name).exists());
    if may_clash && !folder.join(PORTS).exists() {
        return Err(Error::Occupied(folder.to_owned()));
    }
    Ok(std::path::absolute(folder)?)
}

impl Sockets {
    pub fn bind(folder: &Path) -> Result<Self> {
        let bind = |[tls, plain, dns]: [u16; 3], are_new| -> std::io::Result<Self> {
            Ok(Self {
                tls: Listener::bind(tls)?,
                plain: Listener::bind(plain)?,
                dns: UdpSocket::bind((Ipv4Addr::LOCALHOST, dns))?,
                are_new,
            })
        };
        let earlier = fs::read(folder.join(PORTS)).ok().and_then(|bytes| serde_json::from_slice(&bytes).ok());
        let sockets = earlier.and_then(|ports| bind(ports, false).ok()).map_or_else(|| bind([0; 3], true), Ok)?;
        fs::write(folder.join(PORTS), format!("{:?}\n", sockets.ports()?))?;
        Ok(sockets)
    }

    fn ports(&self) -> Result<[u16; 3]> {
        Ok([self.tls.port(), self.plain.port(), self.dns.local_addr()?.port()])
    }
}

/// Settings that the user has changed stay, as long as the ports do.
pub(crate) fn write_home(folder: &Path, sockets: &Sockets, authority: &Authority, card: Option<&Module>) -> Result<()> {
    let home = folder.join("home");
    fs::create_dir_all(&home)?;
    fs::write(home.join("root.pem"), pem::armoured("CERTIFICATE", authority.root.certificate.der()))?;
    fs::write(home.join("tls.pem"), pem::armoured("CERTIFICATE", authority.tls_root.certificate.der()))?;
    fs::write(folder.join("keys").join("office.pem"), authority.client_pem())?;
    let [tls, plain, dns] = sockets.ports()?;
    let services = signing_services(tls, plain);
    if let Some(settings) = fs::read(home.join("config.toml")).ok().filter(|_| !sockets.are_new) {
        // A sandbox of an earlier release has no signing services.
        let table = String::from_utf8_lossy(&settings).parse::<toml::Table>();
        if table.is_ok_and(|table| !table.contains_key("swisscom") && !table.contains_key("csc")) {
            fs::write(home.join("config.toml"), [settings, services.into()].concat())?;
        }
        return Ok(());
    }
    let signer = hex::encode(authority.list_signer.certificate.fingerprint());
    let quoted = |text: &str| toml::Value::from(text).to_string();
    let card = card.map(|Module { path, environment }| {
        let variables: Vec<String> =
            environment.iter().map(|(name, value)| format!("{name} = {}", quoted(value))).collect();
        format!(
            "\n[card]\nmodule = {}\nenvironment = {{ {} }}\n",
            quoted(&path.to_string_lossy()),
            variables.join(", ")
        )
    });
    let settings = format!(
        r#"# Written by `petschaft sandbox`. Nothing that is sealed with these settings has legal effect.
practice = true

[notary]
canton = "BE"
domain = "upreg"
place = "Musterdorf"

[upreg]
url = "https://{UPREG_HOST}:{tls}"
authenticate_url = "http://localhost:{plain}/zulab/authenticate"
auth = "claim"
caa_domain = "{CAA_DOMAIN}"
caa_issuers = {{ "{ORGANISATION}" = ["{CAA_NAME}"] }}

[timestamp]
url = "http://tsa.{CAA_DOMAIN}:{plain}/tsa"

[trust]
roots = ["root.pem"]
trusted_list_url = "http://list.{CAA_DOMAIN}:{plain}/trusted-list.xml"
trusted_list_signers = ["{signer}"]
seal_name = "{SEAL_NAME}"

[ra]
url = "https://ra.{CAA_DOMAIN}:{tls}/ra/api"
tenant = "practice" # its key is "practice" too
{services}
[network]
dns = ["127.0.0.1:{dns}"]
tls_roots = ["tls.pem"]
proxy = "none"
{}"#,
        card.unwrap_or_default()
    );
    Ok(fs::write(home.join("config.toml"), settings)?)
}

/// They are used once `signer.kind` names one.
fn signing_services(tls: u16, plain: u16) -> String {
    format!(
        r#"
[swisscom]
url = "https://{}:{tls}"
domains = ["{CAA_DOMAIN}"]
msisdn = "+41 79 000 02 00"
client_id = "{CLIENT_ID}" # its secret is "practice"
certificate = "../keys/office.pem"

[csc]
url = "http://localhost:{plain}/csc/v2"
credential = "phone"
client_id = "{CLIENT_ID}"
"#,
        broker::HOST
    )
}
