//! The timestamp authority, the OCSP responder and the trusted list.

use der::Decode;
use der::asn1::Int;
use jiff::{SignedDuration, Timestamp};
use petschaft_pki::ber::{self, Value};
use petschaft_pki::{DigestInfo, Hash, asn1, pem, xmldsig};

use crate::authority::{Authority, Identity, days};
use crate::statements;

/// RFC 3161 §2.4.2.
pub(crate) fn timestamp(authority: &Authority, request: &[u8], clock_offset: i64) -> Vec<u8> {
    let token = || {
        let mut fields = ber::sequence(request).ok()?;
        let field = fields.nth(1)?;
        let (hash, imprint) = (Hash::from_identifier(field.inner().ok()?).ok()?, DigestInfo::from_der(field.raw).ok()?);
        let nonce = fields.find(|field| field.tag == ber::INTEGER).and_then(|nonce| Int::from_der(nonce.raw).ok());
        let (unit, time) = (&authority.timestamper, Timestamp::now() + SignedDuration::from_secs(clock_offset));
        let is_whole = hash.length() == imprint.digest.as_bytes().len();
        is_whole.then(|| statements::token(unit, &authority.chain(&unit.certificate), imprint, time, nonce))
    };
    let (granted, rejected) = (asn1::any(&[0]), asn1::any(&[2]));
    asn1::encode(&token().map_or(vec![rejected], |token| vec![granted, asn1::received(&token)]))
}

/// RFC 6960 §4.2.1, signed by the issuer itself.
pub(crate) fn ocsp(authority: &Authority, request: &[u8]) -> Vec<u8> {
    let answer = || {
        let list = ber::sequence(request).ok()?.sequence().ok()?.find(|field| field.tag == ber::SEQUENCE)?;
        let id = list.inner().and_then(Value::inner).ok()?;
        let [hash, _, key_hash, serial] = id.fields().collect::<Vec<_>>()[..] else { return None };
        let hash = Hash::from_identifier(hash).ok()?;
        let issuer = [&authority.root, &authority.issuing]
            .into_iter()
            .find(|issuer| hash.of(issuer.certificate.key().bytes()) == key_hash.content)?;
        Some(authority.update().ocsp(id.raw, serial.content, issuer, &[]))
    };
    answer().unwrap_or_else(statements::ocsp_refusal)
}

/// As much of ETSI TS 119 612 as a verifier reads.
pub(crate) fn trusted_list(authority: &Authority) -> String {
    let time = |day: i64| days(day).strftime("%Y-%m-%dT%H:%M:%SZ").to_string();
    let service = |kind: &str, identity: &Identity| {
        format!(
            "<TSPService><ServiceInformation>\
             <ServiceTypeIdentifier>https://uri.tsl-switzerland.ch/TrstSvc/Svctype/{kind}</ServiceTypeIdentifier>\
             <ServiceDigitalIdentity><DigitalId><X509Certificate>{}</X509Certificate></DigitalId></ServiceDigitalIdentity>\
             <ServiceStatus>https://uri.tsl-switzerland.ch/TrstSvc/TrustedList/Svcstatus/granted</ServiceStatus>\
             <StatusStartingTime>{}</StatusStartingTime></ServiceInformation></TSPService>",
            pem::base64(identity.certificate.der()),
            time(-3999)
        )
    };
    let xml = format!(
        "<TrustServiceStatusList xmlns=\"http://uri.etsi.org/02231/v2#\"><SchemeInformation>\
         <ListIssueDateTime>{}</ListIssueDateTime><NextUpdate><dateTime>{}</dateTime></NextUpdate></SchemeInformation>\
         <TrustServiceProviderList><TrustServiceProvider><TSPServices>{}{}</TSPServices></TrustServiceProvider>\
         </TrustServiceProviderList></TrustServiceStatusList>",
        time(0),
        time(180),
        service("CA/QC", &authority.issuing),
        service("TSA/QTST", &authority.timestamper)
    );
    let Identity { certificate, key } = &authority.list_signer;
    let draft = xmldsig::Draft::new(&xml, std::slice::from_ref(certificate)).expect("the list is well formed");
    draft.finish(&key.sign(draft.message()))
}
