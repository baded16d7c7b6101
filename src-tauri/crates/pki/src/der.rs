//! Writes DER (X.690).

use jiff::Timestamp;

use crate::ber;
use crate::oid::Oid;

pub const NULL: &[u8] = &[5, 0];
pub const TRUE: &[u8] = &[ber::BOOLEAN, 1, 0xff];

pub fn value(tag: u8, content: &[u8]) -> Vec<u8> {
    let length = content.len().to_be_bytes();
    match ber::without_leading_zeros(&length) {
        _ if content.len() < 0x80 => [&[tag, content.len() as u8], content].concat(),
        digits => [&[tag, 0x80 | digits.len() as u8], digits, content].concat(),
    }
}

pub fn sequence(fields: &[&[u8]]) -> Vec<u8> {
    value(ber::SEQUENCE, &fields.concat())
}

/// A `SET OF`, in the order that DER demands, under `tag`.
pub fn sorted(tag: u8, mut members: Vec<Vec<u8>>) -> Vec<u8> {
    members.sort();
    value(tag, &members.concat())
}

pub fn explicit(number: u8, inner: &[u8]) -> Vec<u8> {
    value(ber::context(number), inner)
}

pub fn oid(oid: Oid) -> Vec<u8> {
    value(ber::OID, oid.as_bytes())
}

pub fn octets(bytes: &[u8]) -> Vec<u8> {
    value(ber::OCTET_STRING, bytes)
}

pub fn bits(bytes: &[u8]) -> Vec<u8> {
    value(ber::BIT_STRING, &[&[0], bytes].concat())
}

/// An integer that is not negative, from its big-endian magnitude.
pub fn unsigned(magnitude: &[u8]) -> Vec<u8> {
    match ber::without_leading_zeros(magnitude) {
        digits @ [0..=0x7f, ..] => value(ber::INTEGER, digits),
        digits => value(ber::INTEGER, &[&[0], digits].concat()),
    }
}

pub fn integer(number: u64) -> Vec<u8> {
    unsigned(&number.to_be_bytes())
}

pub fn generalized_time(time: Timestamp) -> Vec<u8> {
    value(ber::GENERALIZED_TIME, time.strftime("%Y%m%d%H%M%SZ").to_string().as_bytes())
}

/// A time as certificates and CRLs have it (RFC 5280 §4.1.2.5).
pub fn x509_time(time: Timestamp) -> Vec<u8> {
    match time.strftime("%Y%m%d%H%M%SZ").to_string() {
        text if text.as_str() < "2050" => value(ber::UTC_TIME, &text.as_bytes()[2..]),
        _ => generalized_time(time),
    }
}

/// A CMS attribute with one value.
pub fn attribute(kind: Oid, content: &[u8]) -> Vec<u8> {
    sequence(&[&oid(kind), &value(ber::SET, content)])
}
