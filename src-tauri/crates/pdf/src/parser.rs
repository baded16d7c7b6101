//! Turns bytes into values (ISO 32000-1 §7.2, §7.3).

use crate::error::{Error, Result};
use crate::limits;
use crate::object::{Dict, HexFlaw, Id, Object, PdfString};

pub(crate) struct Parser<'a> {
    data: &'a [u8],
    pub position: usize,
    /// Whether `data` is the file itself, so that positions of strings mean something outside.
    in_file: bool,
    /// Whether `data` is a content stream, which has no references, and in which viewers pass over faults.
    is_content: bool,
    /// How many more values may be read.
    pub budget: usize,
    /// Whether viewers could read something else: a dictionary had a key twice, a stream a wrong length, or a
    /// number a wrong form.
    pub is_ambiguous: bool,
}

/// A value, or a bare word such as `endobj` or an operator.
pub(crate) enum Token<'a> {
    Value(Object),
    Word(&'a [u8]),
}

impl<'a> Parser<'a> {
    pub fn in_file(data: &'a [u8], position: usize) -> Self {
        Self { data, position, in_file: true, is_content: false, budget: limits::VALUES, is_ambiguous: false }
    }

    pub fn in_stream(data: &'a [u8], position: usize) -> Self {
        Self { in_file: false, ..Self::in_file(data, position) }
    }

    pub fn in_content(data: &'a [u8]) -> Self {
        Self { is_content: true, ..Self::in_stream(data, 0) }
    }

    pub fn rest(&self) -> &'a [u8] {
        self.data.get(self.position..).unwrap_or_default()
    }

    /// Skips white space and comments; false at the end of the data.
    pub fn skip_space(&mut self) -> bool {
        while let Some(&byte) = self.data.get(self.position) {
            if byte == b'%' {
                self.take_while(|byte| byte != b'\n' && byte != b'\r');
            } else if is_space(byte) {
                self.position += 1;
            } else {
                return true;
            }
        }
        false
    }

    /// Consumes `word` if it comes next.
    pub fn keyword(&mut self, word: &str) -> bool {
        let found = self.skip_space() && self.rest().starts_with(word.as_bytes());
        if found {
            self.position += word.len();
        }
        found
    }

    pub fn unsigned(&mut self) -> Option<usize> {
        self.skip_space();
        let digits = self.take_while(|byte| byte.is_ascii_digit());
        let value =
            digits.iter().try_fold(0usize, |sum, digit| sum.checked_mul(10)?.checked_add(usize::from(digit - b'0')));
        value.filter(|_| !digits.is_empty())
    }

    /// Reads `12 0 obj`.
    pub fn object_header(&mut self) -> Option<Id> {
        let id = Id { number: self.unsigned()?.try_into().ok()?, generation: self.unsigned()?.try_into().ok()? };
        self.keyword("obj").then_some(id)
    }

    /// Reads the value after an object's header. `length` resolves a stream's `Length`.
    pub fn object_body(&mut self, length: impl FnOnce(&Object) -> Option<usize>) -> Result<Object> {
        let value = match self.token(0)? {
            Token::Word(b"endobj") => return Ok(Object::Null),
            token => self.expect_value(token)?,
        };
        let Object::Dict(dict) = value else { return Ok(value) };
        if !self.keyword("stream") {
            return Ok(Object::Dict(dict));
        }
        let blanks = self.rest().iter().take_while(|&&byte| byte == b' ').count();
        self.position += match &self.rest()[blanks..] {
            [b'\r', b'\n', ..] => blanks + 2,
            [b'\r' | b'\n', ..] => blanks + 1,
            _ => 0,
        };
        let start = self.position;
        let declared = length(dict.get("Length")).and_then(|length| start.checked_add(length));
        if let Some(end) = declared {
            self.position = end;
            if self.keyword("endstream") {
                return Ok(Object::Stream(dict, start..end));
            }
        }
        // Most viewers take the first `endstream`.
        self.is_ambiguous = true;
        self.position = start;
        let length = memchr::memmem::find(self.rest(), b"endstream").ok_or(Error::Truncated)?;
        let data = &self.rest()[..length];
        let data = data.strip_suffix(b"\n").unwrap_or(data);
        let data = data.strip_suffix(b"\r").unwrap_or(data);
        self.position = start + length + b"endstream".len();
        Ok(Object::Stream(dict, start..start + data.len()))
    }

    pub fn value(&mut self) -> Result<Object> {
        self.nested_value(0)
    }

    pub fn token(&mut self, depth: usize) -> Result<Token<'a>> {
        if depth > limits::NESTING {
            return Err(Error::Limit { what: "nesting", limit: limits::NESTING });
        }
        self.budget = self.budget.checked_sub(1).ok_or(Error::Limit { what: "values", limit: limits::VALUES })?;
        self.skip_space();
        let start = self.position;
        let value = match self.rest() {
            [] => return Err(self.unexpected()),
            [b'/', ..] => Object::Name(self.name()),
            [b'[', ..] => self.array(depth)?,
            [b'<', b'<', ..] => self.dictionary(depth)?,
            [opening @ (b'<' | b'('), ..] => {
                self.position += 1;
                let is_hex = *opening == b'<';
                let (value, flaw) = if is_hex { self.hex_string()? } else { (self.literal_string()?, None) };
                Object::String(PdfString { value, is_hex, flaw, span: self.in_file.then_some(start..self.position) })
            }
            [b'0'..=b'9' | b'+' | b'-' | b'.', ..] => self.number_or_reference(),
            _ => match self.take_while(is_regular) {
                b"" => return Err(self.unexpected()),
                b"true" => Object::Bool(true),
                b"false" => Object::Bool(false),
                b"null" => Object::Null,
                word => return Ok(Token::Word(word)),
            },
        };
        Ok(Token::Value(value))
    }

    fn nested_value(&mut self, depth: usize) -> Result<Object> {
        let token = self.token(depth)?;
        self.expect_value(token)
    }

    fn expect_value(&self, token: Token) -> Result<Object> {
        if let Token::Value(value) = token { Ok(value) } else { Err(self.unexpected()) }
    }

    fn unexpected(&self) -> Error {
        Error::malformed(format!("syntax error at byte {}", self.position))
    }

    fn take_while(&mut self, keep: impl Fn(u8) -> bool) -> &'a [u8] {
        let rest = self.rest();
        let length = rest.iter().position(|&byte| !keep(byte)).unwrap_or(rest.len());
        self.position += length;
        &rest[..length]
    }

    fn next_byte(&mut self) -> Result<u8> {
        let byte = *self.data.get(self.position).ok_or_else(|| self.unexpected())?;
        self.position += 1;
        Ok(byte)
    }

    fn array(&mut self, depth: usize) -> Result<Object> {
        self.position += 1;
        let mut items = Vec::new();
        while !self.keyword("]") {
            items.push(self.nested_value(depth + 1)?);
        }
        Ok(Object::Array(items))
    }

    fn dictionary(&mut self, depth: usize) -> Result<Object> {
        self.position += 2;
        let (mut dict, mut nulls) = (Dict::default(), std::collections::BTreeSet::new());
        while !self.keyword(">>") {
            let Object::Name(key) = self.nested_value(depth + 1)? else { return Err(self.unexpected()) };
            if self.keyword(">>") {
                break;
            }
            let value = self.nested_value(depth + 1)?;
            let earlier = dict.get(&key);
            self.is_ambiguous |= nulls.contains(&key) || (!earlier.is_null() && *earlier != value);
            if value.is_null() {
                nulls.insert(key.clone());
            }
            dict.set(key, value);
        }
        Ok(Object::Dict(dict))
    }

    fn name(&mut self) -> Vec<u8> {
        self.position += 1;
        let mut rest = self.take_while(is_regular);
        let mut name = Vec::with_capacity(rest.len());
        while let [first, tail @ ..] = rest {
            rest = tail;
            if let (b'#', [high, low, tail @ ..]) = (first, tail)
                && let (Some(high), Some(low)) = (hex_digit(*high), hex_digit(*low))
            {
                name.push(high << 4 | low);
                rest = tail;
            } else {
                name.push(*first);
            }
        }
        name
    }

    fn number_or_reference(&mut self) -> Object {
        let word = self.take_while(|byte| matches!(byte, b'0'..=b'9' | b'+' | b'-' | b'.'));
        let word = std::str::from_utf8(word).unwrap_or_default();
        let Ok(integer) = word.parse::<i64>() else {
            let digits = word.strip_prefix(['+', '-']).unwrap_or(word);
            if !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()) {
                return Object::Integer(if word.starts_with('-') { -i64::MAX } else { i64::MAX });
            }
            // Most viewers read nonsense such as `0.0-1` as zero.
            let real = word.parse().ok().filter(|value: &f64| value.is_finite());
            self.is_ambiguous |= real.is_none();
            return Object::Real(real.unwrap_or(0.0));
        };
        let after = self.position;
        if !self.is_content
            && let Ok(number) = u32::try_from(integer)
            && let Some(generation) = self.unsigned().and_then(|generation| generation.try_into().ok())
            && self.keyword("R")
            && !self.rest().first().copied().is_some_and(is_regular)
        {
            return Object::Ref(Id { number, generation });
        }
        self.position = after;
        Object::Integer(integer)
    }

    fn hex_string(&mut self) -> Result<(Vec<u8>, Option<HexFlaw>)> {
        let length = memchr::memchr(b'>', self.rest()).ok_or_else(|| self.unexpected())?;
        let text = &self.rest()[..length];
        let read = match decode_hex(text) {
            Some(value) => {
                let digits = text.iter().filter(|byte| **byte > b' ').count();
                (value, (digits % 2 == 1).then_some(HexFlaw::OddCount))
            }
            None if self.is_content => {
                let digits: Vec<u8> = text.iter().copied().filter(u8::is_ascii_hexdigit).collect();
                (decode_hex(&digits).unwrap_or_default(), Some(HexFlaw::StrayByte))
            }
            None => return Err(self.unexpected()),
        };
        self.position += length + 1;
        Ok(read)
    }

    fn literal_string(&mut self) -> Result<Vec<u8>> {
        let (mut value, mut open) = (Vec::new(), 1usize);
        loop {
            match self.next_byte()? {
                b'\\' => value.extend(self.escape()?),
                b')' if open == 1 => return Ok(value),
                b'\r' => {
                    self.position += usize::from(self.rest().starts_with(b"\n"));
                    value.push(b'\n');
                }
                byte => {
                    open = open + usize::from(byte == b'(') - usize::from(byte == b')');
                    value.push(byte);
                }
            }
        }
    }

    fn escape(&mut self) -> Result<Option<u8>> {
        Ok(Some(match self.next_byte()? {
            b'n' => b'\n',
            b'r' => b'\r',
            b't' => b'\t',
            b'b' => 8,
            b'f' => 12,
            b'\n' => return Ok(None),
            b'\r' => {
                self.position += usize::from(self.rest().starts_with(b"\n"));
                return Ok(None);
            }
            first @ b'0'..=b'7' => {
                let more = self.rest().iter().take(2).take_while(|digit| (b'0'..=b'7').contains(digit));
                self.position += more.clone().count();
                more.fold(first - b'0', |sum, digit| sum << 3 | (digit - b'0'))
            }
            byte => byte,
        }))
    }
}

/// White space, as PDF has it (§7.2.2).
pub fn is_space(byte: u8) -> bool {
    matches!(byte, 0 | 9 | 10 | 12 | 13 | 32)
}

/// Hex digits with white space between them; a missing last digit is zero.
pub(crate) fn decode_hex(text: &[u8]) -> Option<Vec<u8>> {
    // Most of a signature's string is padding, which needs no decoding.
    let padding = text.rchunks_exact(32).take_while(|chunk| *chunk == [b'0'; 32]).count() * 32;
    let mut value = Vec::with_capacity(text.len() / 2 + 1);
    let (mut rest, mut high) = (&text[..text.len() - padding], None);
    while let [first, second, after @ ..] = rest
        && let (Some(first), Some(second)) = (hex_digit(*first), hex_digit(*second))
    {
        value.push(first << 4 | second);
        rest = after;
    }
    for &byte in rest.iter().filter(|&&byte| !is_space(byte)) {
        let digit = hex_digit(byte)?;
        match high.take() {
            Some(high) => value.push(high | digit),
            None => high = Some(digit << 4),
        }
    }
    value.extend(high);
    value.resize(value.len() + padding / 2, 0);
    Some(value)
}

fn is_regular(byte: u8) -> bool {
    !is_space(byte) && !matches!(byte, b'(' | b')' | b'<' | b'>' | b'[' | b']' | b'{' | b'}' | b'/' | b'%')
}

fn hex_digit(byte: u8) -> Option<u8> {
    // A table, since a branch on random digits is mispredicted half of the time.
    const DIGITS: [Option<u8>; 256] = {
        let (mut digits, mut value) = ([None; 256], 0);
        while value < 16 {
            let letter = b"0123456789abcdef"[value];
            digits[letter as usize] = Some(value as u8);
            digits[letter.to_ascii_uppercase() as usize] = Some(value as u8);
            value += 1;
        }
        digits
    };
    DIGITS[usize::from(byte)]
}
