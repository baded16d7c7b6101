//! The practice CA, and the certificates that it issues.

use std::fs;
use std::path::Path;
use std::sync::{Arc, Mutex};

use jiff::{SignedDuration, Timestamp};
use petschaft_net::server::Credentials;
use petschaft_pki::issue::Template;
use petschaft_pki::{Certificate, SoftwareKey, Usage, oid, pem};

use crate::signing::broker;
use crate::statements::{self, Revoked, Update};
use crate::{CAA_NAME, Result, UPREG_HOST, lock};

pub const NOTARY: &str = "Sample Notary (Practice)";
pub(crate) const COLLEAGUE: &str = "Sample Colleague (Practice)";
pub const SEAL_NAME: &str = "Practice Register of Notaries – no legal effect";
pub(crate) const ORGANISATION: &str = "Petschaft Sandbox";

#[derive(Clone)]
pub struct Identity {
    pub certificate: Certificate,
    pub key: Arc<SoftwareKey>,
}

pub struct Authority {
    pub root: Identity,
    pub issuing: Identity,
    pub notary: Identity,
    /// The second key that a card often has.
    pub authentication: Identity,
    pub seal: Identity,
    pub timestamper: Identity,
    pub list_signer: Identity,
    pub tls_root: Identity,
    /// Whether the certificates were issued at this start.
    pub(crate) is_new: bool,
    url: String,
    revoked: Mutex<Vec<Revoked>>,
}

impl Authority {
    /// Keys and roots are kept in `folder`. The other certificates name `port`, and are issued again if `renew`.
    pub(crate) fn open(folder: &Path, port: u16, renew: bool) -> Result<Self> {
        fs::create_dir_all(folder)?;
        let url = format!("http://{CAA_NAME}:{port}");
        let stored = |name: &str| Certificate::parse(&fs::read(folder.join(format!("{name}.der"))).ok()?).ok();
        let is_new = renew || stored("notary").is_none_or(|notary| !notary.is_valid_at(days(40)));
        let identity = |name: &str,
                        rsa_bits: Option<usize>,
                        issuer: Option<&Identity>,
                        shape: &dyn Fn(Vec<u8>) -> Template|
         -> Result<Identity> {
            let path = folder.join(format!("{name}.key"));
            let key = match fs::read(&path) {
                Ok(pkcs8) => SoftwareKey::from_pkcs8(&pkcs8)?,
                Err(_) => rsa_bits.map_or_else(|| Ok(SoftwareKey::generate_ec()), SoftwareKey::generate_rsa)?,
            };
            fs::write(&path, key.pkcs8())?;
            let certificate = stored(name).filter(|_| issuer.is_none() || !is_new).unwrap_or_else(|| match issuer {
                Some(issuer) => issue(&url, shape(key.public_info()), issuer),
                None => shape(key.public_info()).sign(None, &key),
            });
            fs::write(folder.join(format!("{name}.der")), certificate.der())?;
            Ok(Identity { certificate, key: Arc::new(key) })
        };
        let long = |name: &str, key| Template::new(name, ORGANISATION, key, (days(-4000), days(7300)));
        let short = |name: &str, key| Template::new(name, ORGANISATION, key, (days(-30), days(1095)));
        let root = identity("root", None, None, &|key| long("Practice Root CA", key).authority())?;
        let issuing = identity("issuing", None, Some(&root), &|key| long("Practice Issuing CA", key).authority())?;
        let issued = |name, bits, shape: &dyn Fn(Vec<u8>) -> Template| identity(name, bits, Some(&issuing), shape);
        let signing = [Usage::DigitalSignature, Usage::NonRepudiation];
        Ok(Self {
            notary: issued("notary", Some(3072), &|key| qualified(short(NOTARY, key)))?,
            authentication: issued("authentication", None, &|key| {
                short(NOTARY, key).end_entity(&[Usage::DigitalSignature])
            })?,
            seal: issued("seal", Some(2048), &|key| short(SEAL_NAME, key).end_entity(&signing))?,
            timestamper: issued("timestamper", Some(2048), &|key| {
                Template::new("Practice Timestamp Unit", ORGANISATION, key, (days(-3999), days(2190)))
                    .end_entity(&signing)
                    .purpose(oid::TIME_STAMPING)
            })?,
            list_signer: identity("list", Some(2048), None, &|key| {
                long("Practice Trusted List", key).end_entity(&signing)
            })?,
            tls_root: identity("tls", None, None, &|key| long("Practice TLS Root", key).authority())?,
            revoked: Mutex::default(),
            root,
            issuing,
            is_new,
            url,
        })
    }

    /// A notary's certificate for the key with this `SubjectPublicKeyInfo`, valid between these days from now.
    pub fn issue_notary(&self, name: &str, key_info: Vec<u8>, from_day: i64, until_day: i64) -> Certificate {
        self.issue(qualified(Template::new(name, ORGANISATION, key_info, (days(from_day), days(until_day)))))
    }

    /// One that lasts ten minutes, as a signing service makes it.
    pub(crate) fn issue_on_demand(&self, name: &str, is_qualified: bool) -> Certificate {
        let validity = (Timestamp::now(), Timestamp::now() + SignedDuration::from_mins(10));
        let template = Template::new(name, ORGANISATION, self.notary.key.public_info(), validity);
        self.issue(if is_qualified { qualified(template) } else { template.end_entity(&[Usage::NonRepudiation]) })
    }

    /// The office's certificate for Swisscom's broker, and its key, in PEM.
    pub(crate) fn client_pem(&self) -> String {
        let key = SoftwareKey::generate_ec();
        let template = Template::new("Sample Office", ORGANISATION, key.public_info(), (days(-1), days(365)));
        let template = template.end_entity(&[Usage::DigitalSignature]).purpose(oid::CLIENT_AUTH);
        let certificate = template.sign(Some(&self.tls_root.certificate), &self.tls_root.key);
        pem::armoured("CERTIFICATE", certificate.der()) + &pem::armoured("PRIVATE KEY", key.pkcs8())
    }

    pub fn issue(&self, template: Template) -> Certificate {
        issue(&self.url, template, &self.issuing)
    }

    pub fn revoke(&self, certificate: &Certificate, since: Timestamp) {
        lock(&self.revoked).push(Revoked { serial: certificate.serial().to_vec(), since, reason: None });
    }

    /// `leaf`, the issuing CA and the root.
    pub fn chain(&self, leaf: &Certificate) -> Vec<Certificate> {
        vec![leaf.clone(), self.issuing.certificate.clone(), self.root.certificate.clone()]
    }

    /// `issuer` is the root or the issuing CA.
    pub fn crl(&self, issuer: &Identity) -> Vec<u8> {
        self.update().crl(issuer).expect("its names and serial numbers are the sandbox's own")
    }

    /// What is revoked as of now.
    pub(crate) fn update(&self) -> Update {
        Update { this: days(0), next: days(1), revoked: lock(&self.revoked).clone(), extensions: Vec::new() }
    }

    pub(crate) fn tls_credentials(&self) -> Credentials {
        let key = SoftwareKey::generate_ec();
        let template = Template::new(UPREG_HOST, ORGANISATION, key.public_info(), (days(-1), days(365))).server(&[
            UPREG_HOST,
            "ra.sandbox.test",
            broker::HOST,
            broker::SIGNING_HOST,
        ]);
        let certificate = template.sign(Some(&self.tls_root.certificate), &self.tls_root.key);
        Credentials { chain: vec![certificate.der().to_vec()], key: key.pkcs8().to_vec() }
    }
}

pub(crate) fn days(from_now: i64) -> Timestamp {
    Timestamp::now() + SignedDuration::from_hours(24 * from_now)
}

fn qualified(template: Template) -> Template {
    statements::stating(template.end_entity(&[Usage::NonRepudiation]), &[oid::QC_COMPLIANCE, oid::QC_SECURE_DEVICE])
}

/// With the URLs of the issuer's certificate, responder and CRL.
fn issue(url: &str, template: Template, issuer: &Identity) -> Certificate {
    let name = if issuer.certificate.is_self_issued() { "root" } else { "issuing" };
    let urls = [(oid::OCSP, &*format!("{url}/ocsp")), (oid::CA_ISSUERS, &*format!("{url}/{name}.der"))];
    let template = statements::with_crl(statements::with_access(template, &urls), &format!("{url}/{name}.crl"));
    template.sign(Some(&issuer.certificate), &issuer.key)
}
