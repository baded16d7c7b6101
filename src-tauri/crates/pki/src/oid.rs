//! Object identifiers, with arcs of up to 128 bits.

/// An identifier's encoded content.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Oid {
    bytes: [u8; 32],
    length: usize,
}

impl Oid {
    pub const fn new(arcs: &[u128]) -> Self {
        let mut oid = Self { bytes: [0; 32], length: 0 };
        let mut index = 1;
        while index < arcs.len() {
            let arc = if index == 1 { arcs[0] * 40 + arcs[1] } else { arcs[index] };
            let mut groups = (128 - (arc | 1).leading_zeros()).div_ceil(7);
            while groups > 0 {
                groups -= 1;
                oid.bytes[oid.length] = (arc >> (7 * groups)) as u8 & 0x7f | if groups > 0 { 0x80 } else { 0 };
                oid.length += 1;
            }
            index += 1;
        }
        oid
    }

    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes[..self.length]
    }

    pub fn is(&self, encoded: &[u8]) -> bool {
        self.as_bytes() == encoded
    }

    /// For the `der` crate, whose arcs have 32 bits. Of our identifiers, only [`UPREG_ATTRIBUTE`] is beyond that.
    pub fn id(&self) -> der::asn1::ObjectIdentifier {
        der::asn1::ObjectIdentifier::from_bytes(self.as_bytes()).expect("its arcs have 32 bits")
    }
}

/// The dotted form of an encoded identifier, for messages.
pub fn dotted(encoded: &[u8]) -> String {
    let arcs = encoded.split_inclusive(|byte| byte & 0x80 == 0).take(32);
    let mut arcs = arcs.map(|groups| groups.iter().fold(0u128, |sum, group| sum << 7 | u128::from(group & 0x7f)));
    let first = arcs.next().unwrap_or(0);
    let top = (first / 40).min(2);
    arcs.fold(format!("{top}.{}", first - top * 40), |text, arc| format!("{text}.{arc}"))
}

macro_rules! oids {
    ($($(#[$doc:meta])* $name:ident = $($arc:literal)*;)*) => { $($(#[$doc])* pub const $name: Oid = Oid::new(&[$($arc),*]);)* };
}

oids! {
    RSA = 1 2 840 113549 1 1 1;
    MGF1 = 1 2 840 113549 1 1 8;
    RSA_PSS = 1 2 840 113549 1 1 10;
    EC_KEY = 1 2 840 10045 2 1;
    P256 = 1 2 840 10045 3 1 7;
    P384 = 1 3 132 0 34;
    P521 = 1 3 132 0 35;
    BRAINPOOL_P256 = 1 3 36 3 3 2 8 1 1 7;
    BRAINPOOL_P384 = 1 3 36 3 3 2 8 1 1 11;
    BRAINPOOL_P512 = 1 3 36 3 3 2 8 1 1 13;
    /// The prefix of ECDSA with plain values (BSI TR-03111).
    ECDSA_PLAIN = 0 4 0 127 0 7 1 1 4 1;

    DATA = 1 2 840 113549 1 7 1;
    SIGNED_DATA = 1 2 840 113549 1 7 2;
    TST_INFO = 1 2 840 113549 1 9 16 1 4;
    CONTENT_TYPE = 1 2 840 113549 1 9 3;
    MESSAGE_DIGEST = 1 2 840 113549 1 9 4;
    SIGNING_CERTIFICATE = 1 2 840 113549 1 9 16 2 12;
    SIGNATURE_TIMESTAMP = 1 2 840 113549 1 9 16 2 14;
    SIGNING_CERTIFICATE_V2 = 1 2 840 113549 1 9 16 2 47;
    ADOBE_REVOCATION_ARCHIVE = 1 2 840 113583 1 1 8;
    /// A signed attribute of UPReg's seal.
    UPREG_ATTRIBUTE = 2 25 155567022322770787173630853582050149659 5;

    COMMON_NAME = 2 5 4 3;
    COUNTRY = 2 5 4 6;
    ORGANISATION = 2 5 4 10;

    SUBJECT_KEY_ID = 2 5 29 14;
    KEY_USAGE = 2 5 29 15;
    SUBJECT_ALT_NAME = 2 5 29 17;
    BASIC_CONSTRAINTS = 2 5 29 19;
    CRL_NUMBER = 2 5 29 20;
    CRL_REASON = 2 5 29 21;
    INVALIDITY_DATE = 2 5 29 24;
    DELTA_CRL = 2 5 29 27;
    ISSUING_DISTRIBUTION_POINT = 2 5 29 28;
    CERTIFICATE_ISSUER = 2 5 29 29;
    NAME_CONSTRAINTS = 2 5 29 30;
    CRL_DISTRIBUTION_POINTS = 2 5 29 31;
    CERTIFICATE_POLICIES = 2 5 29 32;
    ANY_POLICY = 2 5 29 32 0;
    POLICY_MAPPINGS = 2 5 29 33;
    AUTHORITY_KEY_ID = 2 5 29 35;
    POLICY_CONSTRAINTS = 2 5 29 36;
    EXTENDED_KEY_USAGE = 2 5 29 37;
    FRESHEST_CRL = 2 5 29 46;
    INHIBIT_ANY_POLICY = 2 5 29 54;
    NO_REVOCATION_AVAILABLE = 2 5 29 56;
    EXPIRED_CERTS_ON_CRL = 2 5 29 60;
    AUTHORITY_INFO_ACCESS = 1 3 6 1 5 5 7 1 1;
    QC_STATEMENTS = 1 3 6 1 5 5 7 1 3;
    QC_COMPLIANCE = 0 4 0 1862 1 1;
    QC_SECURE_DEVICE = 0 4 0 1862 1 4;
    QC_TYPE = 0 4 0 1862 1 6;
    QC_TYPE_SIGNATURE = 0 4 0 1862 1 6 1;
    QC_TYPE_SEAL = 0 4 0 1862 1 6 2;
    /// The certificate is too short-lived to be revoked (ETSI EN 319 412-1 §5.2.2).
    VALIDITY_ASSURED = 0 4 0 194121 2 1;

    ANY_PURPOSE = 2 5 29 37 0;
    SERVER_AUTH = 1 3 6 1 5 5 7 3 1;
    CLIENT_AUTH = 1 3 6 1 5 5 7 3 2;
    CODE_SIGNING = 1 3 6 1 5 5 7 3 3;
    EMAIL_PROTECTION = 1 3 6 1 5 5 7 3 4;
    /// RFC 9336.
    DOCUMENT_SIGNING = 1 3 6 1 5 5 7 3 36;
    ADOBE_DOCUMENT_SIGNING = 1 2 840 113583 1 1 5;
    MICROSOFT_DOCUMENT_SIGNING = 1 3 6 1 4 1 311 10 3 12;
    TIME_STAMPING = 1 3 6 1 5 5 7 3 8;
    OCSP_SIGNING = 1 3 6 1 5 5 7 3 9;
    OCSP = 1 3 6 1 5 5 7 48 1;
    OCSP_BASIC = 1 3 6 1 5 5 7 48 1 1;
    OCSP_NO_CHECK = 1 3 6 1 5 5 7 48 1 5;
    ARCHIVE_CUTOFF = 1 3 6 1 5 5 7 48 1 6;
    CA_ISSUERS = 1 3 6 1 5 5 7 48 2;
}
