//! The settings, as `config.toml` has them. Their comments are also the descriptions in the JSON Schema.

mod edit;
mod load;
mod notepad;

use std::collections::BTreeMap;

use petschaft_common::{Language, views};
use petschaft_signer::SignaturePin;
use url::Url;

pub use edit::Change;
pub use load::{Loaded, machine_file};

macro_rules! sections {
    ($($(#[$outer:meta])* $name:ident { $($(#[$inner:meta])* $field:ident: $type:ty $(= $default:expr)?,)* })*) => {$(
        views! {
            $(#[$outer])*
            #[serde(default)]
            pub struct $name { $($(#[$inner])* pub $field: $type,)* }
        }

        #[allow(clippy::derivable_impls)]
        impl Default for $name {
            fn default() -> Self {
                Self { $($field: sections!(@default $($default)?),)* }
            }
        }
    )*};
    (@default) => { Default::default() };
    (@default $default:expr) => { $default };
}

sections! {
    /// Petschaft's config.toml. Paths are relative to the home folder.
    Settings {
        /// The system's language if absent.
        language: Option<Language>,
        /// Set in a sandbox's home, so that its deeds are shown as practice.
        practice: bool,
        notary: Notary,
        upreg: Upreg,
        signer: Signer,
        card: Card,
        swisscom: Swisscom,
        csc: Csc,
        timestamp: Timestamp,
        trust: Trust,
        network: Network,
        documents: Documents,
        signature: VisibleSignature,
        register: Register,
        ra: Ra,
    }

    Notary {
        /// Two letters, such as BE.
        canton: Option<String>,
        /// From UPReg's list, such as upreg or hreg.
        domain: String = "upreg".into(),
        /// On the Verbal page; the certificate's holder if absent. Swisscom needs it, and a service must sign in this name.
        name: Option<String>,
        /// On the Verbal page.
        place: Option<String>,
    }

    Upreg {
        /// With the context root.
        url: Url = url("https://www.upreg.ch"),
        /// /zulab/authenticate on the host of `url` if absent.
        authenticate_url: Option<Url>,
        auth: Auth = Auth::Claim,
        /// The domain whose CAA records must name the server certificate's issuer.
        caa_domain: String = "upreg.ch".into(),
        /// Issuers' organisations and their CAA names, besides the built-in ones.
        caa_issuers: BTreeMap<String, Vec<String>>,
        /// Sent with the browser login, if the Federal Office of Justice has assigned one.
        provider_id: Option<String>,
        /// What the `revision` of RT1 counts.
        revision: RevisionCount = RevisionCount::Signatures,
        /// Only warn if the `h` in UPReg's reason is no hash of the image that Petschaft knows.
        allow_unknown_hash: bool,
        /// How long to wait for the browser login. A session lasts 600 seconds.
        login_seconds: u32 = 540,
        /// How long to wait for the answer to the paid call. Giving up does not take back its fee.
        seal_seconds: u32 = petschaft_upreg::SEAL_DEADLINE.as_secs() as u32,
    }

    Signer {
        /// What makes the notary's signature.
        kind: SignerKind = SignerKind::Card,
        /// How long to wait for an approval or a login at a service, if that allows as long.
        approval_seconds: u32 = 300,
    }

    Swisscom {
        /// The notary's mobile number, as Swisscom knows it.
        msisdn: Option<String>,
        /// From Swisscom. Its secret is in the system's keyring.
        client_id: Option<String>,
        /// The office's client certificate, as PKCS #12 or PEM. Its password is in the system's keyring.
        certificate: Option<String>,
        /// A PEM file with its key, if that is a file of its own.
        key: Option<String>,
        /// The broker's host for mutual TLS.
        url: Url = url("https://auth-trustservices.mtls-scapp.swisscom.com"),
        /// The address to which hashes are sent for signing must lie within one of these.
        domains: Vec<String> = vec!["swisscom.com".into(), "swisscom.ch".into()],
        /// The kind of signature. Only the default is a qualified one of Swiss law.
        credential: String = petschaft_signer::remote::swisscom::QUALIFIED.into(),
        /// The most deeds for one approval.
        per_approval: u32 = 60,
    }

    Csc {
        /// Such as https://sign.example/csc/v1. The version is read from the path.
        url: Option<Url>,
        /// Needed only if there are several.
        credential: Option<String>,
        /// For the login in the browser. Without it, a bearer token is taken from PETSCHAFT_CSC_TOKEN or the keyring.
        client_id: Option<String>,
        /// The browser returns to http://127.0.0.1:PORT/callback; 0 takes a free port.
        redirect_port: u16,
        /// The account, if the provider wants an account_token.
        account: Option<String>,
    }

    Card {
        /// The PKCS#11 module; found by itself if absent.
        module: Option<String>,
        /// The card's label or serial number, if there are several.
        token: Option<String>,
        /// The certificate's label, serial number, holder or SHA-256, if there are several.
        certificate: Option<String>,
        /// For keys that want a PIN with every signature.
        signature_pin: SignaturePin = SignaturePin::Ask,
        /// How long a batch waits for a card that was pulled out.
        wait_seconds: u32 = 60,
        /// Environment variables that the module reads, such as SOFTHSM2_CONF.
        environment: BTreeMap<String, String>,
    }

    Timestamp {
        /// An RFC 3161 service for qualified timestamps.
        url: Option<Url>,
        /// For basic authentication; the password is in the system's keyring.
        user: Option<String>,
        /// Used when the first service fails.
        fallback_url: Option<Url>,
        fallback_user: Option<String>,
        /// At most this many requests a minute; no limit if absent.
        per_minute: Option<u32>,
        /// Seal even if neither the trusted list nor `trust.roots` cover the service.
        allow_unqualified: bool,
    }

    Trust {
        /// Files with further roots for signatures and timestamps. Where `seal_name` is set, for the seal too.
        roots: Vec<String>,
        /// Files with further roots that may issue UPReg's seal.
        seal_roots: Vec<String>,
        /// Whether to use the Swiss trusted list.
        trusted_list: bool = true,
        trusted_list_url: Url = url("https://trustedlist.tsl-switzerland.ch/tsl-ch.xml"),
        /// The SHA-256 of each certificate that may sign the list. `petschaft trust` adds one.
        trusted_list_signers: Vec<String>,
        /// The common name in UPReg's seal. Either of its legal names stands for both.
        seal_name: String = petschaft_verify::SEAL_NAMES[0].into(),
        /// Files with the certificates of cantonal seals.
        cantonal_seals: Vec<String>,
    }

    Network {
        /// Name servers, such as 127.0.0.1:5353. When set, they answer every look-up.
        dns: Vec<String>,
        /// Files with further roots for HTTPS.
        tls_roots: Vec<String>,
        /// system, none, or a URL.
        proxy: String = "system".into(),
        requests_per_host: u32 = 4,
        /// For each call but the paid one, from connecting to the end of the answer. An upload that goes on extends it.
        timeout_seconds: u32 = 30,
    }

    Documents {
        /// The Verbal page: 1 is the first, -1 the last, -2 the one before it.
        verbal_page: i32 = -1,
        /// A veraPDF program, whose verdict then replaces the built-in PDF/A check.
        verapdf: Option<String>,
        /// Ghostscript, for the few files that cannot be mended; found by itself if absent.
        ghostscript: Option<String>,
        /// LibreOffice's `soffice`, for Word and OpenDocument files; found by itself if absent.
        libreoffice: Option<String>,
        /// Whether a folder gives its pictures and office documents too. On the command line, only with `--convert`.
        other_files: bool,
        /// A deed of more megabytes than this gets a warning; 0 for none.
        large_mb: u32 = 10,
    }

    VisibleSignature {
        /// Whether the notary's signature is shown on the Verbal page.
        visible: bool,
        /// A PNG to show beside the name.
        picture: Option<String>,
        /// From the page's left edge to the signature's.
        left_mm: f64 = 110.0,
        /// From the page's upper edge to the signature's.
        top_mm: f64 = 76.0,
    }

    Register {
        /// Whether a write-once copy of each deed is kept.
        copies: bool = true,
        /// Where the copies are kept.
        folder: String = "register".into(),
        /// Whether the window renews the evidence by itself when that is due.
        renew: bool = true,
    }

    Ra {
        url: Url = url("https://ras.scapp.swisscom.com/api"),
        /// The key is in the system's keyring, or in PETSCHAFT_RA_KEY.
        tenant: Option<String>,
    }
}

views! {
    #[derive(Copy, Eq)]
    #[serde(rename_all = "lowercase")]
    pub enum Auth { Claim, Webauthn }

    #[derive(Copy, Eq)]
    #[serde(rename_all = "lowercase")]
    pub enum SignerKind { Card, Swisscom, Csc }

    #[derive(Copy, Eq)]
    #[serde(rename_all = "lowercase")]
    pub enum RevisionCount { Signatures, File }
}

impl Settings {
    /// Whether the notary's key signs UPReg's claim. Swisscom's cannot, so there the login is always in the browser.
    pub fn claims(&self) -> bool {
        self.upreg.auth == Auth::Claim && self.signer.kind != SignerKind::Swisscom
    }
}

impl Upreg {
    /// Without the port.
    pub fn host(&self) -> &str {
        self.url.host_str().unwrap_or_default()
    }

    pub fn login_page(&self) -> Url {
        self.authenticate_url
            .clone()
            .or_else(|| self.url.join("/zulab/authenticate").ok())
            .unwrap_or_else(|| self.url.clone())
    }
}

fn url(text: &str) -> Url {
    text.parse().expect("a default is a URL")
}
