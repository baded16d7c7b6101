//! Certificates with their keys, and what their issuers say of them.

use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Arc;

use petschaft_pki::issue::{Template, extension};
use petschaft_pki::revocation::ocsp_request;
use petschaft_pki::{Certificate, Hash, Scheme, SoftwareKey, Usage, asn1, ber, oid};
use petschaft_sandbox::Identity;
use petschaft_sandbox::statements::{self, CrlReason, Revoked, Update};
use petschaft_tests::judges::tool;
use x509_cert::ext::Extension;

use super::{Lab, day};

#[derive(Clone)]
pub struct Party {
    pub identity: Identity,
    pub issuer: Option<Rc<Party>>,
    /// Its own certificate first.
    pub chain: Vec<Certificate>,
    /// A key that OpenSSL holds, in the place of the identity's.
    outside: Option<(PathBuf, Scheme)>,
    /// Under which its status is served.
    path: String,
}

/// A certificate to be issued.
pub struct Plan {
    name: String,
    days: (f64, f64),
    has_ocsp: bool,
    has_crl: bool,
    /// For `openssl genpkey`.
    key: Option<&'static str>,
    shape: Box<dyn Fn(Template) -> Template>,
}

/// What an issuer says of a certificate.
#[derive(Clone)]
pub struct Said {
    pub this: f64,
    pub next: f64,
    pub revoked: Option<(f64, Option<CrlReason>)>,
    /// It speaks for certificates that expired since that day.
    pub kept_since: Option<f64>,
    /// Who signs the OCSP answer in the issuer's place, and whether that certificate is enclosed.
    pub responder: Option<(Party, bool)>,
    pub crl_extensions: Vec<Extension>,
}

impl Plan {
    pub fn authority(name: &str) -> Self {
        let shape = Box::new(Template::authority);
        Self { name: name.into(), days: (-900.0, 900.0), has_ocsp: true, has_crl: true, key: None, shape }
    }

    /// A qualified one.
    pub fn signer(name: &str) -> Self {
        let usages = [Usage::DigitalSignature, Usage::NonRepudiation];
        let shape = move |one: Template| {
            statements::stating(one.end_entity(&usages), &[oid::QC_COMPLIANCE, oid::QC_SECURE_DEVICE])
        };
        Self { days: (-400.0, 400.0), shape: Box::new(shape), ..Self::authority(name) }
    }

    pub fn unit() -> Self {
        let shape = |one: Template| {
            one.end_entity(&[Usage::DigitalSignature, Usage::NonRepudiation]).purpose(oid::TIME_STAMPING)
        };
        Self { shape: Box::new(shape), ..Self::authority("Sample Unit") }
    }

    pub fn responder() -> Self {
        let shape = |one: Template| one.end_entity(&[Usage::DigitalSignature]).purpose(oid::OCSP_SIGNING);
        Self { shape: Box::new(shape), has_ocsp: false, ..Self::authority("Sample Responder") }
    }

    pub fn days(self, from: f64, until: f64) -> Self {
        Self { days: (from, until), ..self }
    }

    pub fn sources(self, has_ocsp: bool, has_crl: bool) -> Self {
        Self { has_ocsp, has_crl, ..self }
    }

    pub fn key(self, options: &'static str) -> Self {
        Self { key: Some(options), ..self }
    }

    pub fn shaped(self, more: impl Fn(Template) -> Template + 'static) -> Self {
        let shape = self.shape;
        Self { shape: Box::new(move |template| more(shape(template))), ..self }
    }

    /// Its issuer says that it need not be checked.
    pub fn unchecked(self) -> Self {
        self.sources(false, false).shaped(|one| one.extension(oid::OCSP_NO_CHECK, false, &der::asn1::Null))
    }
}

impl Lab {
    /// Its sources say that it is good.
    pub fn issue(&self, issuer: Option<&Party>, plan: Plan) -> Party {
        let (key, path) = (Arc::new(SoftwareKey::generate_ec()), format!("/{}", self.unique()));
        let outside = plan.key.map(|options| self.outside_key(options));
        let key_info = outside
            .as_ref()
            .map_or_else(|| key.public_info(), |(file, _)| std::fs::read(file.with_extension("der")).unwrap());
        let mut template =
            (plan.shape)(Template::new(&plan.name, "Sample", key_info, (day(plan.days.0), day(plan.days.1))));
        if issuer.is_some() && plan.has_ocsp {
            template = statements::with_access(template, &[(oid::OCSP, &format!("{}{path}/ocsp", self.url))]);
        }
        if issuer.is_some() && plan.has_crl {
            template = statements::with_crl(template, &format!("{}{path}/crl", self.url));
        }
        let (signing_key, signing_outside) =
            issuer.map_or((&key, &outside), |issuer| (&issuer.identity.key, &issuer.outside));
        let scheme = signing_outside.as_ref().map_or(signing_key.scheme(), |(_, scheme)| *scheme);
        let certificate =
            template.sign_with(issuer.map(Party::certificate), scheme, |body| sign(signing_key, signing_outside, body));
        let chain =
            [certificate.clone()].into_iter().chain(issuer.iter().flat_map(|issuer| issuer.chain.clone())).collect();
        let party = Party {
            identity: Identity { certificate, key },
            issuer: issuer.cloned().map(Rc::new),
            chain,
            outside,
            path,
        };
        if issuer.is_some() {
            self.publish(&party, Some(&Said::good()));
        }
        party
    }

    /// At both of its sources. None takes them down.
    pub fn publish(&self, party: &Party, said: Option<&Said>) {
        self.serve(&party.source("ocsp"), said.map(|said| said.ocsp(party)));
        self.serve(&party.source("crl"), said.map(|said| said.crl(party)));
    }

    fn outside_key(&self, options: &str) -> (PathBuf, Scheme) {
        let file = self.folder.path().join(format!("{}.key", self.unique()));
        let (algorithm, option) = options.split_once(' ').unwrap();
        tool("openssl", &[&"genpkey", &"-algorithm", &algorithm, &"-pkeyopt", &option, &"-out", &file]);
        tool(
            "openssl",
            &[&"pkey", &"-in", &file, &"-pubout", &"-outform", &"DER", &"-out", &file.with_extension("der")],
        );
        (file, if algorithm == "RSA" { Scheme::Pkcs1(Hash::Sha256) } else { Scheme::Ecdsa(Hash::Sha256) })
    }
}

impl Party {
    pub fn certificate(&self) -> &Certificate {
        &self.identity.certificate
    }

    pub fn scheme(&self) -> Scheme {
        self.outside.as_ref().map_or(self.identity.key.scheme(), |(_, scheme)| *scheme)
    }

    pub fn sign(&self, message: &[u8]) -> Vec<u8> {
        sign(&self.identity.key, &self.outside, message)
    }

    /// The path of its `ocsp` or its `crl`.
    pub fn source(&self, kind: &str) -> String {
        format!("{}/{kind}", self.path)
    }

    /// A timestamp over data with this SHA-256.
    pub fn token(&self, digest: &[u8], at: f64) -> Vec<u8> {
        statements::token(&self.identity, &self.chain, Hash::Sha256.named(digest), day(at), None)
    }
}

impl Said {
    /// As of now.
    pub fn good() -> Self {
        Self { this: 0.0, next: 7.0, revoked: None, kept_since: None, responder: None, crl_extensions: Vec::new() }
    }

    pub fn on(this: f64) -> Self {
        Self { this, next: this + 7.0, ..Self::good() }
    }

    pub fn revoked(since: f64, reason: Option<CrlReason>) -> Self {
        Self { revoked: Some((since, reason)), ..Self::good() }
    }

    pub fn ocsp(&self, party: &Party) -> Vec<u8> {
        let issuer = party.issuer.as_ref().unwrap();
        let request = ocsp_request(party.certificate(), issuer.certificate());
        let id = (0..4).fold(ber::Value::read(&request).unwrap(), |value, _| value.inner().unwrap());
        let responder = self.responder.as_ref().map_or(&issuer.identity, |(responder, _)| &responder.identity);
        let enclosed =
            self.responder.iter().filter(|(_, encloses)| *encloses).map(|(one, _)| one.certificate().clone());
        let update = self.update(party, oid::ARCHIVE_CUTOFF);
        update.ocsp(id.raw, party.certificate().serial(), responder, &enclosed.collect::<Vec<_>>())
    }

    pub fn crl(&self, party: &Party) -> Vec<u8> {
        let mut update = self.update(party, oid::EXPIRED_CERTS_ON_CRL);
        update.extensions.extend(self.crl_extensions.clone());
        update.crl(&party.issuer.as_ref().unwrap().identity).unwrap()
    }

    fn update(&self, party: &Party, name_of_kept: oid::Oid) -> Update {
        let revoked =
            |(since, reason)| Revoked { serial: party.certificate().serial().to_vec(), since: day(since), reason };
        let kept = |since| extension(name_of_kept, false, &asn1::generalized_time(day(since)));
        let (revoked, extensions) =
            (Vec::from_iter(self.revoked.map(revoked)), Vec::from_iter(self.kept_since.map(kept)));
        Update { this: day(self.this), next: day(self.next), revoked, extensions }
    }
}

fn sign(key: &SoftwareKey, outside: &Option<(PathBuf, Scheme)>, message: &[u8]) -> Vec<u8> {
    let Some((file, _)) = outside else { return key.sign(message) };
    let (input, output) = (file.with_extension("in"), file.with_extension("out"));
    std::fs::write(&input, message).unwrap();
    tool("openssl", &[&"dgst", &"-sha256", &"-sign", file, &"-out", &output, &input]);
    std::fs::read(output).unwrap()
}
