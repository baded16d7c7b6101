//! A trusted list.

use std::sync::LazyLock;

use petschaft_pki::issue::Template;
use petschaft_pki::{Certificate, SoftwareKey, Usage, pem, xmldsig};
use petschaft_verify::ListSource;

use super::{Lab, Party, day};

static KEY: LazyLock<SoftwareKey> = LazyLock::new(|| SoftwareKey::generate_rsa(2048).unwrap());

#[derive(Clone)]
pub struct Service {
    certificate: Certificate,
    /// Such as `CA/QC`.
    kind: &'static str,
    withdrawn: Option<f64>,
    extensions: String,
}

pub struct Listing {
    pub services: Vec<Service>,
    pub issued: f64,
    pub due: f64,
    /// The validity of its signer's certificate.
    pub signer: (f64, f64),
}

impl Service {
    pub fn new(party: &Party, kind: &'static str) -> Self {
        Self { certificate: party.certificate().clone(), kind, withdrawn: None, extensions: String::new() }
    }

    pub fn withdrawn(self, since: f64) -> Self {
        Self { withdrawn: Some(since), ..self }
    }

    /// `criteria` is a `CriteriaList`.
    pub fn qualifying(self, qualifier: &str, criteria: &str) -> Self {
        let qualifiers = format!(
            "<Qualifiers><Qualifier uri=\"http://uri.etsi.org/TrstSvc/TrustedList/SvcInfoExt/{qualifier}\"/></Qualifiers>"
        );
        self.extended(&format!(
            "<Qualifications><QualificationElement>{qualifiers}{criteria}</QualificationElement></Qualifications>"
        ))
    }

    pub fn extended(self, extension: &str) -> Self {
        Self {
            extensions: format!(
                "<ServiceInformationExtensions><Extension>{extension}</Extension></ServiceInformationExtensions>"
            ),
            ..self
        }
    }

    fn xml(&self) -> String {
        let state = |element: &str, status: &str, since: f64| {
            let base = "https://uri.tsl-switzerland.ch/TrstSvc";
            format!(
                "<{element}><ServiceTypeIdentifier>{base}/Svctype/{}</ServiceTypeIdentifier>\
                 <X509Certificate>{}</X509Certificate><ServiceStatus>{base}/TrustedList/Svcstatus/{status}</ServiceStatus>\
                 <StatusStartingTime>{}</StatusStartingTime>{}</{element}>",
                self.kind,
                pem::base64(self.certificate.der()),
                day(since),
                self.extensions
            )
        };
        let states = match self.withdrawn {
            Some(since) => {
                state("ServiceInformation", "withdrawn", since) + &state("ServiceHistoryInstance", "granted", -900.0)
            }
            None => state("ServiceInformation", "granted", -900.0),
        };
        format!("<TSPService>{states}</TSPService>")
    }
}

impl Listing {
    pub fn of(services: &[Service]) -> Self {
        Self { services: services.to_vec(), issued: -1.0, due: 90.0, signer: (-900.0, 900.0) }
    }
}

impl Lab {
    /// Its signer is confirmed.
    pub fn list(&self, listing: &Listing) -> ListSource {
        let validity = (day(listing.signer.0), day(listing.signer.1));
        let template = Template::new("Sample List Signer", "Sample", KEY.public_info(), validity);
        let signer = template.end_entity(&[Usage::NonRepudiation]).sign(None, &KEY);
        let xml = format!(
            "<TrustServiceStatusList xmlns=\"http://uri.etsi.org/02231/v2#\"><SchemeInformation>\
             <ListIssueDateTime>{}</ListIssueDateTime><NextUpdate><dateTime>{}</dateTime></NextUpdate>\
             </SchemeInformation>{}</TrustServiceStatusList>",
            day(listing.issued),
            day(listing.due),
            listing.services.iter().map(Service::xml).collect::<String>()
        );
        let draft = xmldsig::Draft::new(&xml, std::slice::from_ref(&signer)).unwrap();
        let path = format!("/{}/list.xml", self.unique());
        self.serve(&path, Some(draft.finish(&KEY.sign(draft.message())).into_bytes()));
        ListSource {
            url: format!("{}{path}", self.url).parse().unwrap(),
            signers: vec![hex::encode(signer.fingerprint())],
        }
    }
}
