//! RFC 3161 timestamps.

use der::Sequence;
use der::asn1::Uint;
use jiff::Timestamp;

use crate::ber::{self, Value};
use crate::certificate::Certificate;
use crate::cms::SignedData;
use crate::digest::{DigestInfo, Hash};
use crate::error::{Error, Result};
use crate::{asn1, oid};

pub struct Request {
    hash: Hash,
    imprint: Vec<u8>,
    nonce: [u8; 16],
}

/// A token as read. [`Token::verify`] says whether to believe it.
pub struct Token<'a> {
    pub signed: SignedData<'a>,
    pub time: Timestamp,
    pub hash: Hash,
    pub imprint: Vec<u8>,
    nonce: Option<Vec<u8>>,
}

impl Request {
    /// Asks for a timestamp over data with this digest.
    pub fn new(hash: Hash, imprint: Vec<u8>) -> Self {
        Self { hash, imprint, nonce: rand::random() }
    }

    pub fn to_der(&self) -> Vec<u8> {
        let nonce = Uint::new(&self.nonce).expect("16 bytes fit into DER");
        asn1::encode(&Query { version: 1, imprint: self.hash.named(&self.imprint), nonce, wants_certificates: true })
    }

    /// The token in a reply, once its imprint, nonce and signature have been checked.
    pub fn accept<'a>(&self, reply: &'a [u8]) -> Result<Token<'a>> {
        let mut fields = ber::sequence(reply).map_err(|_| Error::Malformed("timestamp reply"))?;
        let mut status = fields.sequence()?;
        let code = status.expect(ber::INTEGER)?.small_integer()?;
        if code > 1 {
            let texts = status.optional(ber::SEQUENCE).into_iter().flat_map(Value::fields);
            let text: String = texts
                .flat_map(|text| format!(": {}", String::from_utf8_lossy(text.content)).chars().collect::<Vec<_>>())
                .take(200)
                .collect();
            return Err(Error::Rejected(format!("status {code}{text}")));
        }
        let token = Token::parse(fields.any()?.raw)?;
        if token.hash != self.hash || token.imprint != self.imprint {
            return Err(Error::Mismatch("the timestamp is for other data"));
        }
        if token.nonce.as_deref() != Some(ber::without_leading_zeros(&self.nonce)) {
            return Err(Error::Mismatch("the timestamp answers another request"));
        }
        token.verify(&[])?;
        Ok(token)
    }
}

impl<'a> Token<'a> {
    pub fn parse(bytes: &'a [u8]) -> Result<Self> {
        let signed = SignedData::parse(bytes)?;
        let info = signed.content.as_ref().filter(|_| oid::TST_INFO.is(signed.content_type));
        let mut fields = ber::sequence(info.ok_or(Error::Malformed("timestamp"))?)?;
        fields.nth(1);
        let mut imprint = fields.sequence()?;
        let (hash, imprint) = (Hash::from_identifier(imprint.any()?)?, imprint.any()?.octets()?);
        fields.expect(ber::INTEGER)?;
        let time = fields.any()?.time()?;
        let nonce = fields.find(|field| field.tag == ber::INTEGER).map(|nonce| nonce.magnitude().to_vec());
        Ok(Self { signed, time, hash, imprint, nonce })
    }

    /// Checks the token's signature, and returns the authority's certificate, which may be among `others`.
    pub fn verify(&self, others: &[Certificate]) -> Result<Certificate> {
        let authority = self.signed.signer(others)?;
        self.signed.verify(&authority, &self.signed.hash()?.of(self.signed.content.as_deref().unwrap_or_default()))?;
        if !authority.has_purpose(oid::TIME_STAMPING) {
            return Err(Error::Rejected("the certificate is not for timestamps".into()));
        }
        Ok(authority)
    }

    pub fn covers(&self, data: &[u8]) -> bool {
        self.imprint == self.hash.of(data)
    }
}

/// `TimeStampReq` (§2.4.1).
#[derive(Sequence)]
struct Query {
    version: u8,
    imprint: DigestInfo,
    nonce: Uint,
    wants_certificates: bool,
}
