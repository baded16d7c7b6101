//! Reads BER (X.690) without re-encoding it.
//!
//! Real signatures use indefinite lengths, sets in any order, and identifiers with 127-bit arcs. A signature holds
//! only over the bytes as received, so every value keeps them.

use jiff::Timestamp;

use crate::error::{Error, Result};

pub const BOOLEAN: u8 = 0x01;
pub const INTEGER: u8 = 0x02;
pub const BIT_STRING: u8 = 0x03;
pub const OCTET_STRING: u8 = 0x04;
pub const OID: u8 = 0x06;
pub const ENUMERATED: u8 = 0x0a;
pub const UTF8_STRING: u8 = 0x0c;
pub const UTC_TIME: u8 = 0x17;
pub const GENERALIZED_TIME: u8 = 0x18;
pub const SEQUENCE: u8 = 0x30;
pub const SET: u8 = 0x31;

const CONSTRUCTED: u8 = 0x20;
const MAX_NESTING: usize = 48;
const BAD: Error = Error::Malformed("ASN.1");

/// The tag of a constructed `[number]`.
pub const fn context(number: u8) -> u8 {
    0xa0 | number
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Value<'a> {
    pub tag: u8,
    pub content: &'a [u8],
    /// Tag, length and content.
    pub raw: &'a [u8],
}

/// The values within a constructed value, front to back.
#[derive(Debug, Clone)]
pub struct Fields<'a>(&'a [u8]);

impl<'a> Value<'a> {
    /// Reads one value, and ignores what follows it, such as a PDF's padding.
    pub fn read(bytes: &'a [u8]) -> Result<Self> {
        Self::read_nested(bytes, 0)
    }

    pub fn fields(self) -> Fields<'a> {
        Fields(if self.tag & CONSTRUCTED == 0 { &[] } else { self.content })
    }

    /// The value within an explicit tag, or the first of a set.
    pub fn inner(self) -> Result<Self> {
        self.fields().any()
    }

    /// An octet string's bytes, which BER may split into pieces.
    pub fn octets(self) -> Result<Vec<u8>> {
        let (mut bytes, mut open) = (Vec::new(), vec![Fields(self.raw)]);
        while let Some(fields) = open.last_mut() {
            match fields.next() {
                None => drop(open.pop()),
                Some(piece) if piece.tag == OCTET_STRING => bytes.extend(piece.content),
                Some(pieces) if pieces.tag == OCTET_STRING | CONSTRUCTED && open.len() < MAX_NESTING => {
                    open.push(pieces.fields());
                }
                Some(_) => return Err(BAD),
            }
        }
        Ok(bytes)
    }

    /// An integer's magnitude, without leading zeros.
    pub fn magnitude(self) -> &'a [u8] {
        without_leading_zeros(self.content)
    }

    pub fn small_integer(self) -> Result<usize> {
        let digits = Some(self.magnitude()).filter(|digits| digits.len() <= 3).ok_or(BAD)?;
        Ok(digits.iter().fold(0, |sum, &digit| sum << 8 | usize::from(digit)))
    }

    /// A bit string's bytes.
    pub fn bits(self) -> &'a [u8] {
        self.content.get(1..).unwrap_or_default()
    }

    /// A time in UTC, to the second.
    pub fn time(self) -> Result<Timestamp> {
        let text = std::str::from_utf8(self.content).ok().and_then(|text| text.strip_suffix('Z')).ok_or(BAD)?;
        let digits = text.split(['.', ',']).next().unwrap_or_default();
        let century = match self.tag {
            UTC_TIME if digits < "50" => "20",
            UTC_TIME => "19",
            GENERALIZED_TIME => "",
            _ => return Err(BAD),
        };
        Timestamp::strptime("%Y%m%d%H%M%S%z", format!("{century}{digits}+0000")).map_err(|_| BAD)
    }

    fn read_nested(bytes: &'a [u8], depth: usize) -> Result<Self> {
        let [tag, first, rest @ ..] = bytes else { return Err(BAD) };
        if depth > MAX_NESTING || tag & 0x1f == 0x1f {
            return Err(BAD);
        }
        let (header, length, trailer) = match *first {
            0x80 if tag & CONSTRUCTED != 0 => {
                let mut length = 0;
                while !rest[length..].starts_with(&[0, 0]) {
                    length += Self::read_nested(&rest[length..], depth + 1)?.raw.len();
                }
                (2, length, 2)
            }
            0..=0x7f => (2, usize::from(*first), 0),
            0x81..=0x84 => {
                let digits = rest.get(..usize::from(first & 0x7f)).ok_or(BAD)?;
                (2 + digits.len(), digits.iter().fold(0, |sum, &digit| sum << 8 | usize::from(digit)), 0)
            }
            _ => return Err(BAD),
        };
        let raw = bytes.get(..length.saturating_add(header + trailer)).ok_or(BAD)?;
        Ok(Self { tag: *tag, content: &raw[header..header + length], raw })
    }
}

impl<'a> Fields<'a> {
    pub fn any(&mut self) -> Result<Value<'a>> {
        let value = Value::read(self.0)?;
        self.0 = &self.0[value.raw.len()..];
        Ok(value)
    }

    pub fn expect(&mut self, tag: u8) -> Result<Value<'a>> {
        self.optional(tag).ok_or(BAD)
    }

    /// The next value if it has this tag.
    pub fn optional(&mut self, tag: u8) -> Option<Value<'a>> {
        if self.0.first() == Some(&tag) { self.next() } else { None }
    }

    /// The fields of the sequence that comes next.
    pub fn sequence(&mut self) -> Result<Self> {
        Ok(self.expect(SEQUENCE)?.fields())
    }
}

impl<'a> Iterator for Fields<'a> {
    type Item = Value<'a>;

    fn next(&mut self) -> Option<Value<'a>> {
        self.any().ok()
    }
}

/// The fields of the sequence that `bytes` start with.
pub fn sequence(bytes: &[u8]) -> Result<Fields<'_>> {
    Fields(bytes).sequence()
}

pub fn without_leading_zeros(number: &[u8]) -> &[u8] {
    &number[number.iter().take_while(|&&byte| byte == 0).count()..]
}
