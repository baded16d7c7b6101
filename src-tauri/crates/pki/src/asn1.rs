//! Between our values and those of the `der` crate, which does all writing.

use std::time::Duration;

use der::asn1::{GeneralizedTime, OctetString, UtcTime};
use der::{Any, Decode, Encode, Tag};
use jiff::Timestamp;
use x509_cert::time::Time;

use crate::ber::Value;

/// What we write is far below the crate's limit of 4 GB, which is the only way to fail.
const FITS: &str = "the value fits into DER";

pub fn encode(value: &impl Encode) -> Vec<u8> {
    value.to_der().expect(FITS)
}

/// As a member of a sequence or set of mixed types.
pub fn any(value: &impl Encode) -> Any {
    Any::from_der(&encode(value)).expect("the crate reads what it writes")
}

/// A sequence that was read, with its content as received. Decoding it into types would sort its sets.
pub fn received(sequence: &[u8]) -> Any {
    tagged(Tag::Sequence, Value::read(sequence).map_or(&[][..], |value| value.content))
}

pub fn tagged(tag: Tag, content: &[u8]) -> Any {
    Any::new(tag, content).expect(FITS)
}

pub fn octets(bytes: &[u8]) -> OctetString {
    OctetString::new(bytes).expect(FITS)
}

/// To the second, and not before 1970.
pub fn generalized_time(time: Timestamp) -> GeneralizedTime {
    GeneralizedTime::from_unix_duration(since_1970(time)).expect("jiff's years end with 9999, as do DER's")
}

/// A time as certificates and CRLs have it (RFC 5280 §4.1.2.5).
pub fn x509_time(time: Timestamp) -> Time {
    UtcTime::from_unix_duration(since_1970(time)).map_or_else(|_| generalized_time(time).into(), Time::from)
}

fn since_1970(time: Timestamp) -> Duration {
    Duration::from_secs(time.as_second().try_into().unwrap_or(0))
}
