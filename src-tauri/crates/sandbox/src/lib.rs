//! A practice UPReg, timestamp authority, CA, DNS server, card and signing services, all on loopback.
//!
//! Nothing here has legal effect. It follows Annex 3 strictly, and shares no code with the client of the `upreg` crate.
#![forbid(unsafe_code)]

mod authority;
mod behaviour;
mod card;
mod dns;
mod folder;
mod login;
mod ra;
mod responders;
mod routes;
mod samples;
mod signing;
mod stamp;
pub mod statements;
mod zulab;

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use petschaft_card::{Cards, Module};
use petschaft_net::server::{Server, Transport};

pub use authority::{Authority, Identity, NOTARY, SEAL_NAME};
pub use behaviour::{Behaviour, Endpoint, Fault};
pub use card::{CardKey, PIN, make_softhsm_card};
pub use ra::RA_KEY;
pub use samples::sample_deed;
pub use signing::SECRET;
pub use signing::phone::Thumb;
pub use zulab::Charge;

pub const UPREG_HOST: &str = "upreg.sandbox.test";
pub const CAA_DOMAIN: &str = "sandbox.test";
pub const CAA_NAME: &str = "ca.sandbox.test";

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Io(#[from] std::io::Error),
    #[error(transparent)]
    Pki(#[from] petschaft_pki::Error),
    #[error(transparent)]
    Pdf(#[from] petschaft_pdf::Error),
    #[error("SoftHSM: {0}")]
    Card(#[from] petschaft_card::Error),
    #[error("{} holds files that are not a sandbox's", .0.display())]
    Occupied(PathBuf),
}

type Result<T> = std::result::Result<T, Error>;

/// Runs until it is dropped.
pub struct Sandbox {
    folder: PathBuf,
    state: Arc<State>,
    card: Option<Module>,
    /// Of the server without TLS.
    port: u16,
    _servers: (Server, Server, dns::Server),
}

struct State {
    authority: Authority,
    behaviour: Mutex<Behaviour>,
    /// How often each service was called, and the last request's body.
    calls: Mutex<HashMap<Endpoint, (usize, Vec<u8>)>>,
    zulab: zulab::Register,
    ra: ra::Registry,
    logins: login::Logins,
    stamp: stamp::Stamp,
    signing: signing::Services,
}

impl Sandbox {
    /// Starts in `folder`, which is empty or an earlier sandbox's, and sees to it that there are `deeds` samples.
    pub fn start(folder: &Path, deeds: usize) -> Result<Self> {
        let folder = folder::claim(folder)?;
        let sockets = folder::Sockets::bind(&folder)?;
        let authority = Authority::open(&folder.join("keys"), sockets.plain.port(), sockets.are_new)?;
        let card = card::open_softhsm(&folder.join("card"), &authority)?;
        folder::write_home(&folder, &sockets, &authority, card.as_ref())?;
        samples::write(&folder.join("deeds"), deeds)?;
        let port = sockets.plain.port();
        let transport = Transport::Mutual(authority.tls_credentials(), authority.tls_root.certificate.der().to_vec());
        let state = Arc::new(State {
            behaviour: Mutex::default(),
            calls: Mutex::default(),
            zulab: zulab::Register::new(folder.join("ledger.jsonl")),
            ra: ra::Registry::default(),
            logins: login::Logins::new(sockets.plain.port(), folder.join("keys").join("fido.json")),
            stamp: stamp::Stamp::new(folder.join("keys").join("stamp.png")),
            signing: signing::Services::default(),
            authority,
        });
        let (secure, plain) = (Arc::clone(&state), Arc::clone(&state));
        let servers = (
            sockets.tls.serve(transport, 64 << 20, move |request| routes::answer(&secure, &request, true))?,
            sockets.plain.serve(Transport::Plain, 1 << 20, move |request| routes::answer(&plain, &request, false))?,
            dns::Server::start(sockets.dns, Arc::clone(&state))?,
        );
        Ok(Self { folder, state, card, port, _servers: servers })
    }

    /// The only home folder that trusts this sandbox.
    pub fn home(&self) -> PathBuf {
        self.folder.join("home")
    }

    pub fn deeds(&self) -> PathBuf {
        self.folder.join("deeds")
    }

    /// None where SoftHSM is not installed.
    pub fn softhsm(&self) -> Option<&Module> {
        self.card.as_ref()
    }

    /// The same key and PIN as the SoftHSM card's, held in memory.
    pub fn software_card(&self) -> Arc<dyn Cards> {
        Arc::new(card::SoftwareCard(self.state.authority.notary.clone()))
    }

    pub fn authority(&self) -> &Authority {
        &self.state.authority
    }

    /// To make the sandbox slow, faulty or different.
    pub fn behaviour(&self) -> MutexGuard<'_, Behaviour> {
        lock(&self.state.behaviour)
    }

    /// How often a service was called since the start.
    pub fn calls(&self, endpoint: Endpoint) -> usize {
        lock(&self.state.calls).get(&endpoint).map_or(0, |(count, _)| *count)
    }

    pub fn last_request(&self, endpoint: Endpoint) -> Vec<u8> {
        lock(&self.state.calls).get(&endpoint).map(|(_, body)| body.clone()).unwrap_or_default()
    }

    /// The confirmations that were issued since the start.
    pub fn ledger(&self) -> Vec<Charge> {
        self.state.zulab.ledger()
    }

    /// The number of transactions in each session since the start.
    pub fn session_sizes(&self) -> Vec<usize> {
        self.state.zulab.session_sizes()
    }

    /// The page on which signatures are approved.
    pub fn phone_url(&self) -> String {
        format!("http://localhost:{}/phone", self.port)
    }

    /// What each request for an approval said, since the start.
    pub fn prompts(&self) -> Vec<String> {
        self.state.signing.phone.prompts()
    }

    /// The last code that a signing service has sent to the phone.
    pub fn sms_code(&self) -> Option<String> {
        self.state.signing.phone.code()
    }

    /// How many signatures the signing services have made since the start.
    pub fn signatures(&self) -> usize {
        self.state.signing.signatures.load(std::sync::atomic::Ordering::Relaxed)
    }

    /// Lets ten minutes pass for every open session.
    pub fn expire_sessions(&self) {
        self.state.zulab.expire_all();
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
