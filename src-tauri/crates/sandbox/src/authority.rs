//! The practice CA, and the certificates that it issues.

use std::fs;
use std::path::Path;
use std::sync::{Arc, Mutex};

use jiff::{SignedDuration, Timestamp};
use petschaft_net::server::Credentials;
use petschaft_pki::issue::Template;
use petschaft_pki::{Certificate, SoftwareKey, Usage, der, oid};

use crate::{CAA_NAME, Result, UPREG_HOST, lock};

pub const NOTARY: &str = "Sample Notary (Practice)";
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
    revoked: Mutex<Vec<(Vec<u8>, Timestamp)>>,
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

    pub fn issue(&self, template: Template) -> Certificate {
        issue(&self.url, template, &self.issuing)
    }

    pub fn revoke(&self, certificate: &Certificate, since: Timestamp) {
        lock(&self.revoked).push((certificate.serial().to_vec(), since));
    }

    /// `leaf`, the issuing CA and the root.
    pub fn chain(&self, leaf: &Certificate) -> Vec<Certificate> {
        vec![leaf.clone(), self.issuing.certificate.clone(), self.root.certificate.clone()]
    }

    /// `issuer` is the root or the issuing CA.
    pub fn crl(&self, issuer: &Identity) -> Vec<u8> {
        let entry =
            |(serial, since): &(Vec<u8>, Timestamp)| der::sequence(&[&der::unsigned(serial), &der::x509_time(*since)]);
        let entries: Vec<u8> = lock(&self.revoked).iter().flat_map(entry).collect();
        let extension = |name, value: &[u8]| der::sequence(&[&der::oid(name), &der::octets(value)]);
        let key_id = der::sequence(&[&der::value(0x80, issuer.certificate.key_identifier().unwrap_or_default())]);
        let number = der::integer(Timestamp::now().as_millisecond() as u64);
        let body = der::sequence(&[
            &der::integer(1),
            &issuer.key.scheme().identifier(),
            issuer.certificate.subject_der(),
            &der::x509_time(days(0)),
            &der::x509_time(days(1)),
            &if entries.is_empty() { Vec::new() } else { der::sequence(&[&entries]) },
            &der::explicit(
                0,
                &der::sequence(&[&extension(oid::AUTHORITY_KEY_ID, &key_id), &extension(oid::CRL_NUMBER, &number)]),
            ),
        ]);
        der::sequence(&[&issuer.key.signed_fields(&body)])
    }

    pub(crate) fn revoked_since(&self, serial: &[u8]) -> Option<Timestamp> {
        lock(&self.revoked).iter().find(|(revoked, _)| revoked == serial).map(|(_, since)| *since)
    }

    pub(crate) fn tls_credentials(&self) -> Credentials {
        let key = SoftwareKey::generate_ec();
        let template = Template::new(UPREG_HOST, ORGANISATION, key.public_info(), (days(-1), days(365)))
            .server(&[UPREG_HOST, "ra.sandbox.test"]);
        let certificate = template.sign(Some(&self.tls_root.certificate), &self.tls_root.key);
        Credentials { chain: vec![certificate.der().to_vec()], pkcs8: key.pkcs8().to_vec() }
    }
}

pub(crate) fn days(from_now: i64) -> Timestamp {
    Timestamp::now() + SignedDuration::from_hours(24 * from_now)
}

fn qualified(template: Template) -> Template {
    let statements = [oid::QC_COMPLIANCE, oid::QC_SECURE_DEVICE].map(|name| der::sequence(&[&der::oid(name)]));
    template.end_entity(&[Usage::NonRepudiation]).extension(
        oid::QC_STATEMENTS,
        false,
        &der::sequence(&[&statements.concat()]),
    )
}

/// With the URLs of the issuer's certificate, responder and CRL.
fn issue(url: &str, template: Template, issuer: &Identity) -> Certificate {
    let name = if issuer.certificate.is_self_issued() { "root" } else { "issuing" };
    let uri = |path: String| der::value(0x86, format!("{url}/{path}").as_bytes());
    let access = |method, path| der::sequence(&[&der::oid(method), &uri(path)]);
    let accesses = der::sequence(&[&access(oid::OCSP, "ocsp".into()), &access(oid::CA_ISSUERS, format!("{name}.der"))]);
    let point = der::sequence(&[&der::explicit(0, &der::explicit(0, &uri(format!("{name}.crl"))))]);
    template
        .extension(oid::AUTHORITY_INFO_ACCESS, false, &accesses)
        .extension(oid::CRL_DISTRIBUTION_POINTS, false, &der::sequence(&[&point]))
        .sign(Some(&issuer.certificate), &issuer.key)
}
