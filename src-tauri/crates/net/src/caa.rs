//! Whether a domain's CAA records (RFC 8659) name a certificate's issuer, as Annex 3 §6.2 demands.

use std::collections::BTreeMap;
use std::fmt;

/// What a server must prove beyond ordinary validation.
#[derive(Debug, Clone)]
pub struct Policy {
    /// The server's name, which must also be its certificate's common name.
    pub host: String,
    /// The domain whose records count.
    pub domain: String,
    /// Issuers' organisations and their CAA names, besides the built-in ones.
    pub issuers: BTreeMap<String, Vec<String>>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Record {
    pub critical: bool,
    pub tag: String,
    pub value: String,
}

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("CAA of {domain} does not allow the issuer {issuer}: {cause:?}")]
pub struct Refusal {
    pub cause: Cause,
    pub domain: String,
    /// The organisation that issued the server's certificate.
    pub issuer: String,
    pub records: Vec<Record>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Cause {
    Lookup(String),
    NoRecord,
    CriticalTag,
    /// We do not know the issuer's CAA names.
    UnknownIssuer,
    NotListed,
}

/// Organisations as they stand in issuing certificates, and their CAA names in the Common CA Database.
const ISSUERS: &[(&[&str], &[&str])] = &[
    (&["SwissSign AG"], &["swisssign.com"]),
    (
        &["DigiCert Inc", "QuoVadis Limited", "QuoVadis Trustlink B.V.", "QuoVadis Trustlink Schweiz AG"],
        &["digicert.com", "www.digicert.com", "quovadisglobal.com", "geotrust.com", "rapidssl.com", "thawte.com"],
    ),
    (&["Let's Encrypt"], &["letsencrypt.org"]),
    (
        &["Sectigo Limited", "COMODO CA Limited", "The USERTRUST Network"],
        &["sectigo.com", "comodo.com", "comodoca.com", "usertrust.com", "trust-provider.com", "entrust.net"],
    ),
    (&["GoDaddy.com, Inc.", "GoDaddy.com", "Starfield Technologies, Inc."], &["godaddy.com", "starfieldtech.com"]),
    (&["Amazon"], &["amazon.com", "amazonaws.com", "amazontrust.com", "awstrust.com"]),
    (&["Google Trust Services", "Google Trust Services LLC"], &["pki.goog"]),
    (&["GlobalSign nv-sa", "GlobalSign"], &["globalsign.com"]),
    (&["SSL Corporation", "SSL Corp"], &["ssl.com"]),
    (&["Swiss Government PKI", "Bundesamt fuer Informatik und Telekommunikation (BIT)"], &["admin.ch"]),
    (&["WISeKey", "OISTE Foundation"], &["wisekey.com", "oiste.org"]),
    (&["D-Trust GmbH"], &["d-trust.net", "d-trust.de", "dtrust.de"]),
    (&["Hellenic Academic and Research Institutions CA"], &["harica.gr"]),
    (&["Actalis S.p.A."], &["actalis.it"]),
    (&["Unizeto Technologies S.A.", "Asseco Data Systems S.A."], &["certum.pl", "certum.eu"]),
];

const KNOWN_TAGS: [&str; 7] = ["issue", "issuewild", "iodef", "issuemail", "issuevmc", "contactemail", "contactphone"];

impl Policy {
    /// `records` is the outcome of the look-up; `issuer` is the organisation from the verified chain.
    pub fn judge(&self, records: &Result<Vec<Record>, String>, issuer: &str) -> Result<(), Box<Refusal>> {
        let refuse = |cause| {
            let records = records.clone().unwrap_or_default();
            Err(Box::new(Refusal { cause, domain: self.domain.clone(), issuer: issuer.to_owned(), records }))
        };
        let records = match records {
            Ok(records) => records,
            Err(detail) => return refuse(Cause::Lookup(detail.clone())),
        };
        if records
            .iter()
            .any(|record| record.critical && !KNOWN_TAGS.iter().any(|tag| record.tag.eq_ignore_ascii_case(tag)))
        {
            return refuse(Cause::CriticalTag);
        }
        let issue = records.iter().filter(|record| record.tag.eq_ignore_ascii_case("issue"));
        let allowed: Vec<&str> =
            issue.map(|record| record.value.split(';').next().unwrap_or_default().trim()).collect();
        let names = self.names_of(issuer);
        match (allowed.is_empty(), names.is_empty()) {
            (true, _) => refuse(Cause::NoRecord),
            (_, true) => refuse(Cause::UnknownIssuer),
            _ if allowed.iter().any(|allowed| names.iter().any(|name| name.eq_ignore_ascii_case(allowed))) => Ok(()),
            _ => refuse(Cause::NotListed),
        }
    }

    fn names_of(&self, issuer: &str) -> Vec<&str> {
        // `DigiCert, Inc.` and `DigiCert Inc` are one organisation.
        let plain = |name: &str| name.trim().replace([',', '.'], "").to_lowercase();
        let is_it = |name: &str| !issuer.is_empty() && plain(name) == plain(issuer);
        let built_in =
            ISSUERS.iter().filter(|(known, _)| known.iter().any(|name| is_it(name))).flat_map(|(_, names)| *names);
        let added = self.issuers.iter().filter(|(name, _)| is_it(name)).flat_map(|(_, names)| names);
        built_in.copied().chain(added.map(|name| name.trim())).filter(|name| !name.is_empty()).collect()
    }
}

impl fmt::Display for Record {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} {} \"{}\"", if self.critical { 128 } else { 0 }, self.tag, self.value)
    }
}
