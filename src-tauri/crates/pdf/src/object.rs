//! PDF values (ISO 32000-1 §7.3) and their written form.

use std::collections::BTreeMap;
use std::ops::Range;

/// The number and generation of an indirect object.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Id {
    pub number: u32,
    pub generation: u16,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Object {
    Null,
    Bool(bool),
    Integer(i64),
    Real(f64),
    String(PdfString),
    Name(Vec<u8>),
    Array(Vec<Object>),
    Dict(Dict),
    /// A stream's dictionary, and where its raw data lies in the file.
    Stream(Dict, Range<usize>),
    Ref(Id),
}

/// A string's value, and where it is written unless that is within an object stream.
#[derive(Debug, Clone)]
pub struct PdfString {
    pub value: Vec<u8>,
    /// Whether it is written in angle brackets.
    pub is_hex: bool,
    pub flaw: Option<HexFlaw>,
    pub(crate) span: Option<Range<usize>>,
}

/// What viewers overlook in a hexadecimal string.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum HexFlaw {
    OddCount,
    /// A byte that is no digit. Outside a stream, the object counts as damaged instead.
    StrayByte,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Dict(BTreeMap<Vec<u8>, Object>);

/// Builds a [`Dict`] from pairs. A `&str` value is a name.
#[macro_export]
macro_rules! dict {
    ($($key:expr => $value:expr),* $(,)?) => { $crate::Dict::default()$(.with($key, $value))* };
}

impl Object {
    pub fn string(value: impl Into<Vec<u8>>) -> Self {
        Self::String(PdfString { value: value.into(), is_hex: false, flaw: None, span: None })
    }

    /// A text string: plain if ASCII, else UTF-16BE (§7.9.2.2).
    pub fn text(text: &str) -> Self {
        if text.bytes().all(is_printable) {
            return Self::string(text);
        }
        Self::string([0xfeff].into_iter().chain(text.encode_utf16()).flat_map(u16::to_be_bytes).collect::<Vec<_>>())
    }

    /// ISO 32000-1 §7.9.4.
    pub fn date(time: jiff::Timestamp) -> Self {
        Self::text(&time.strftime("D:%Y%m%d%H%M%S+00'00'").to_string())
    }

    /// Rounds to five decimals, the precision that PDF/A-1 readers keep.
    pub fn numbers(values: &[f64]) -> Self {
        Self::Array(values.iter().map(|value| Self::Real((value * 1e5).round() / 1e5 + 0.0)).collect())
    }

    pub fn is_null(&self) -> bool {
        matches!(self, Self::Null)
    }

    pub fn is_true(&self) -> bool {
        matches!(self, Self::Bool(true))
    }

    pub fn is_name(&self, name: &str) -> bool {
        self.as_name() == Some(name.as_bytes())
    }

    pub fn as_name(&self) -> Option<&[u8]> {
        if let Self::Name(name) = self { Some(name) } else { None }
    }

    pub fn as_id(&self) -> Option<Id> {
        if let Self::Ref(id) = self { Some(*id) } else { None }
    }

    /// Also of a real without a fraction.
    pub fn as_integer(&self) -> Option<i64> {
        match *self {
            Self::Integer(value) => Some(value),
            Self::Real(value) if f64::from(value as i32) == value => Some(value as i64),
            _ => None,
        }
    }

    pub fn as_usize(&self) -> Option<usize> {
        self.as_integer()?.try_into().ok()
    }

    pub fn as_number(&self) -> Option<f64> {
        if let Self::Real(value) = self { Some(*value) } else { self.as_integer().map(|value| value as f64) }
    }

    pub fn as_bytes(&self) -> Option<&[u8]> {
        if let Self::String(bytes) = self { Some(&bytes.value) } else { None }
    }

    pub fn as_text(&self) -> Option<String> {
        self.as_bytes().map(decode_text)
    }

    /// An array's items; none for any other value.
    pub fn items(&self) -> &[Object] {
        if let Self::Array(items) = self { items } else { &[] }
    }

    /// An array's items, or the value alone: many entries may be either.
    pub fn one_or_many(&self) -> &[Object] {
        match self {
            Self::Null => &[],
            Self::Array(items) => items,
            one => std::slice::from_ref(one),
        }
    }

    /// The dictionary of a dictionary or of a stream.
    pub fn as_dict(&self) -> Option<&Dict> {
        if let Self::Dict(dict) | Self::Stream(dict, _) = self { Some(dict) } else { None }
    }

    /// A dictionary's entry as written, which may be a reference.
    pub fn raw(&self, key: impl AsRef<[u8]>) -> &Object {
        self.as_dict().map_or(&Self::Null, |dict| dict.get(key))
    }

    pub(crate) fn write(&self, out: &mut Vec<u8>) {
        match self {
            Self::Null => out.extend(b"null"),
            Self::Bool(value) => out.extend(value.to_string().bytes()),
            Self::Integer(value) => out.extend(value.to_string().bytes()),
            // Some viewers ignore a real where they expect an integer, so it stays one.
            Self::Real(value) if value.fract() == 0.0 => out.extend(format!("{value:.1}").bytes()),
            Self::Real(value) => out.extend(value.to_string().bytes()),
            Self::String(bytes) => write_string(&bytes.value, out),
            Self::Name(name) => write_name(name, out),
            Self::Array(items) => {
                out.push(b'[');
                for (index, item) in items.iter().enumerate() {
                    if index > 0 {
                        out.push(b' ');
                    }
                    item.write(out);
                }
                out.push(b']');
            }
            Self::Dict(dict) | Self::Stream(dict, _) => dict.write(out),
            Self::Ref(id) => out.extend(format!("{} {} R", id.number, id.generation).bytes()),
        }
    }
}

impl Dict {
    pub fn get(&self, key: impl AsRef<[u8]>) -> &Object {
        self.0.get(key.as_ref()).unwrap_or(&Object::Null)
    }

    /// Sets an entry. Null removes it, as the two mean the same (§7.3.7).
    pub fn set(&mut self, key: impl Into<Vec<u8>>, value: impl Into<Object>) {
        match value.into() {
            Object::Null => self.0.remove(&key.into()),
            value => self.0.insert(key.into(), value),
        };
    }

    pub fn with(mut self, key: &str, value: impl Into<Object>) -> Self {
        self.set(key, value);
        self
    }

    pub fn entries(&self) -> impl Iterator<Item = (&[u8], &Object)> {
        self.0.iter().map(|(key, value)| (key.as_slice(), value))
    }

    pub(crate) fn write(&self, out: &mut Vec<u8>) {
        out.extend(b"<<");
        for (key, value) in self.entries() {
            write_name(key, out);
            out.push(b' ');
            value.write(out);
        }
        out.extend(b">>");
    }
}

impl PartialEq for PdfString {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

macro_rules! object_from {
    ($($type:ty: $value:ident => $object:expr),*) => {$(
        impl From<$type> for Object {
            fn from($value: $type) -> Self {
                $object
            }
        }
    )*};
}

object_from!(
    bool: value => Self::Bool(value),
    i32: value => Self::Integer(value.into()),
    i64: value => Self::Integer(value),
    usize: value => Self::Integer(value as i64),
    f64: value => Self::Real(value),
    &str: value => Self::Name(value.into()),
    Vec<Object>: value => Self::Array(value),
    Dict: value => Self::Dict(value),
    Id: value => Self::Ref(value)
);

impl<T: Into<Object>> From<Option<T>> for Object {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}

pub(crate) fn write_hex(bytes: &[u8], out: &mut Vec<u8>) {
    const DIGITS: &[u8; 16] = b"0123456789ABCDEF";
    out.extend(bytes.iter().flat_map(|byte| [DIGITS[usize::from(byte >> 4)], DIGITS[usize::from(byte & 15)]]));
}

fn is_printable(byte: u8) -> bool {
    (0x20..0x7f).contains(&byte)
}

fn write_string(value: &[u8], out: &mut Vec<u8>) {
    if !value.iter().copied().all(is_printable) {
        out.push(b'<');
        write_hex(value, out);
        return out.push(b'>');
    }
    out.push(b'(');
    for &byte in value {
        if b"()\\".contains(&byte) {
            out.push(b'\\');
        }
        out.push(byte);
    }
    out.push(b')');
}

fn write_name(name: &[u8], out: &mut Vec<u8>) {
    out.push(b'/');
    for &byte in name {
        if byte.is_ascii_graphic() && !b"#()<>[]{}/%".contains(&byte) {
            out.push(byte);
        } else {
            out.push(b'#');
            write_hex(&[byte], out);
        }
    }
}

fn decode_text(bytes: &[u8]) -> String {
    /// PDFDocEncoding from 0x80 to 0xA0 (Annex D.2); the rest is Latin-1.
    const UPPER: &str = "•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\u{fffd}€";
    match bytes {
        [0xfe, 0xff, rest @ ..] => {
            let units: Vec<u16> = rest.chunks_exact(2).map(|pair| u16::from_be_bytes([pair[0], pair[1]])).collect();
            String::from_utf16_lossy(&units)
        }
        [0xef, 0xbb, 0xbf, rest @ ..] => String::from_utf8_lossy(rest).into_owned(),
        _ => bytes
            .iter()
            .map(|&byte| byte.checked_sub(0x80).and_then(|at| UPPER.chars().nth(at.into())).unwrap_or(byte.into()))
            .collect(),
    }
}
