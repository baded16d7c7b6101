//! The ways in which the sandbox can be slow, faulty, or different within what the annex allows.

use std::sync::Arc;
use std::time::Duration;

use petschaft_net::server::Response;

use crate::Thumb;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Endpoint {
    Ping,
    Start,
    Claim,
    Rt1,
    Rt2,
    ListHead,
    List,
    Authenticate,
    Login,
    Timestamp,
    SecondTimestamp,
    Ocsp,
    Crl,
    Issuer,
    TrustedList,
    RaInfo,
    RaLogin,
    RaImport,
    RaVerify,
    RaLookup,
    Phone,
    Eligibility,
    BrokerAuthorize,
    BrokerProof,
    BrokerToken,
    SignDoc,
    CscAuthorize,
    CscSign,
    /// Its other methods.
    Csc,
    OAuth,
}

#[derive(Clone)]
pub enum Fault {
    /// Answers with this error code of §9.6.2, and does nothing.
    Code(u32),
    /// Answers with a proxy's HTML page under this status, and does nothing.
    Page(u16),
    /// Closes the connection, and does nothing.
    Drop,
    /// Does the work, and then closes the connection.
    Lose,
    /// Does the work, and sends half of the answer.
    CutOff,
    /// Does the work, and then waits.
    Slow(Duration),
    /// Lets every session expire first.
    Expire,
    /// Does the work, and alters the answer.
    Rewrite(Arc<dyn Fn(&mut Response) + Send + Sync>),
}

/// Given the endpoint, and how many calls it has had before.
type Faults = Arc<dyn Fn(Endpoint, usize) -> Option<Fault> + Send + Sync>;

#[derive(Clone)]
pub struct Behaviour {
    /// Added to every request.
    pub delay: Duration,
    /// Flags, tag and value of each CAA record.
    pub caa: Vec<(u8, String, String)>,
    /// How many of the next DNS queries fail.
    pub dns_failures: usize,
    /// The context root, such as `/proof`.
    pub root: &'static str,
    /// What a path gets that leads to no service; error code 10 if none.
    pub elsewhere: Option<fn(&str) -> Response>,
    /// Open transactions beyond which a new session gets code 30.
    pub max_open: usize,
    /// `left-pos`, `top-pos` and `page`.
    pub layout: (u32, u32, &'static str),
    /// A different image for each transaction.
    pub distinct_stamps: bool,
    /// Whether the browser is sent back over HTTPS, as in the annex.
    pub landing_over_tls: bool,
    /// Holders whom the register does not know (code 41), who have no function (42), or who share a certificate (40).
    pub troubled: Vec<(String, u32)>,
    /// The `Authorization` header that the first timestamp service demands.
    pub timestamp_authorization: Option<String>,
    /// Seconds by which the timestamp authority's clock is off.
    pub clock_offset: i64,
    pub thumb: Thumb,
    /// The most signatures for one approval at the CSC service.
    pub multisign: usize,
    /// In Swisscom's certificates, in place of the name that goes with the mobile number.
    pub holder: Option<String>,
    pub(crate) faults: Faults,
}

impl Behaviour {
    pub fn inject(&mut self, faults: impl Fn(Endpoint, usize) -> Option<Fault> + Send + Sync + 'static) {
        self.faults = Arc::new(faults);
    }

    pub fn heal(&mut self) {
        self.inject(|_, _| None);
    }
}

impl Default for Behaviour {
    fn default() -> Self {
        Self {
            delay: Duration::ZERO,
            caa: vec![(0, "issue".into(), crate::CAA_NAME.into())],
            dns_failures: 0,
            root: "",
            elsewhere: None,
            max_open: 2_000,
            layout: (82, 530, "ULTIMATE"),
            distinct_stamps: false,
            landing_over_tls: true,
            troubled: Vec::new(),
            timestamp_authorization: None,
            clock_offset: 0,
            thumb: Thumb::Waits,
            multisign: 50,
            holder: None,
            faults: Arc::new(|_, _| None),
        }
    }
}
