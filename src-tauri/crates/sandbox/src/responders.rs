//! The timestamp authority, the OCSP responder and the trusted list.

use jiff::{SignedDuration, Timestamp};
use petschaft_pki::ber::{self, Value};
use petschaft_pki::cms::Draft;
use petschaft_pki::oid::{self, Oid};
use petschaft_pki::{Error, Hash, der, pem, xmldsig};

use crate::authority::{Authority, Identity, days};

/// Under the arc that is reserved for examples.
const POLICY: Oid = Oid::new(&[2, 999, 1]);

/// RFC 3161 §2.4.2.
pub(crate) fn timestamp(authority: &Authority, request: &[u8], clock_offset: i64) -> Vec<u8> {
    let token = || {
        let mut fields = ber::sequence(request)?;
        let imprint = fields.nth(1).ok_or(Error::Malformed("request"))?;
        let mut parts = imprint.fields();
        if Hash::from_identifier(parts.any()?)?.length() != parts.any()?.content.len() {
            return Err(Error::Malformed("imprint"));
        }
        let nonce = fields.find(|field| field.tag == ber::INTEGER).map_or(&[][..], |nonce| nonce.raw);
        let time = der::generalized_time(Timestamp::now() + SignedDuration::from_secs(clock_offset));
        let info = der::sequence(&[
            &der::integer(1),
            &der::oid(POLICY),
            imprint.raw,
            &der::integer(rand::random()),
            &time,
            nonce,
        ]);
        let Identity { certificate, key } = &authority.timestamper;
        let chain = authority.chain(certificate);
        let draft = Draft::enveloping(&chain, key.scheme(), oid::TST_INFO, &info);
        Ok(draft.finish(&key.sign(draft.message())))
    };
    let status = |code: u64| der::sequence(&[&der::integer(code)]);
    token().map_or_else(|_| der::sequence(&[&status(2)]), |token| der::sequence(&[&status(0), &token]))
}

/// RFC 6960 §4.2.1, signed by the issuer itself.
pub(crate) fn ocsp(authority: &Authority, request: &[u8]) -> Vec<u8> {
    let basic = || {
        let list = ber::sequence(request).ok()?.sequence().ok()?.find(|field| field.tag == ber::SEQUENCE)?;
        let id = list.inner().and_then(Value::inner).ok()?;
        let [hash, _, key_hash, serial] = id.fields().collect::<Vec<_>>()[..] else { return None };
        let hash = Hash::from_identifier(hash).ok()?;
        let issuer = [&authority.root, &authority.issuing]
            .into_iter()
            .find(|issuer| hash.of(issuer.certificate.key().bytes()) == key_hash.content)?;
        let status = authority
            .revoked_since(serial.content)
            .map_or(vec![0x80, 0], |since| der::explicit(1, &der::generalized_time(since)));
        let now = der::generalized_time(days(0));
        let single = der::sequence(&[id.raw, &status, &now, &der::explicit(0, &der::generalized_time(days(1)))]);
        let data =
            der::sequence(&[&der::explicit(1, issuer.certificate.subject_der()), &now, &der::sequence(&[&single])]);
        Some(der::sequence(&[&issuer.key.signed_fields(&data)]))
    };
    let status = |code: u8| der::value(ber::ENUMERATED, &[code]);
    match basic() {
        Some(basic) => der::sequence(&[
            &status(0),
            &der::explicit(0, &der::sequence(&[&der::oid(oid::OCSP_BASIC), &der::octets(&basic)])),
        ]),
        None => der::sequence(&[&status(1)]),
    }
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
