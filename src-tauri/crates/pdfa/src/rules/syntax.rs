//! How the file is written, and the limits on its values (§6.1 of both parts).

use petschaft_pdf::{Dict, HexFlaw, Object, PdfString};

use super::{both, part_1, part_2, table};
use crate::Topic::{Filter, Structure, TrailerId};
use crate::node::Node;

/// The file's two ends.
pub struct File<'d> {
    /// The first line, and what follows its end.
    pub header: &'d [u8],
    pub after_header: &'d [u8],
    pub after_last_marker: &'d [u8],
    /// The `ID` in the first and in the last trailer, by their place in the file.
    pub first_id: Node<'d>,
    pub last_id: Node<'d>,
    /// True only while nothing has been appended.
    pub is_linearized: bool,
    pub has_xref_stream: bool,
}

/// A cross-reference table.
pub struct Table<'d> {
    pub after_keyword: &'d [u8],
    /// What stands between the two numbers that head each subsection.
    pub separators: Vec<&'d [u8]>,
}

/// The white space around an indirect object's keywords.
pub struct Spacing<'d> {
    pub before_number: &'d [u8],
    pub separators: [&'d [u8]; 2],
    pub after_obj: &'d [u8],
    pub before_endobj: &'d [u8],
    pub after_endobj: &'d [u8],
}

pub struct Stream<'d> {
    pub node: Node<'d>,
    /// The file up to the data.
    pub before: &'d [u8],
    /// From the first byte of the data to `endstream`.
    pub body: &'d [u8],
}

pub struct StreamFilter<'d> {
    pub name: Node<'d>,
    pub parameters: Node<'d>,
}

pub const FILE: table!(File) = &[
    part_1("6.1.2-1", Structure, "%PDF", |file| {
        matches!(file.header.strip_prefix(b"%PDF-"), Some([b'0'..=b'9', b'.', b'0'..=b'9', ..]))
    }),
    part_2("6.1.2-1", Structure, "%PDF", |file| matches!(file.header.strip_prefix(b"%PDF-1."), Some([b'0'..=b'7']))),
    // A comment of four high bytes tells programs that the file is not text.
    both("6.1.2-2", "6.1.2-2", Structure, "%PDF", |file| {
        matches!(file.after_header, [b'%', 128..=255, 128..=255, 128..=255, 128..=255, ..])
    }),
    part_1("6.1.3-1", TrailerId, "ID", |file| file.id().is_array()),
    part_2("6.1.3-1", TrailerId, "ID", |file| file.id().items().filter_map(Node::bytes).any(|half| !half.is_empty())),
    both("6.1.3-3", "6.1.3-3", Structure, "%%EOF", |file| {
        matches!(file.after_last_marker, b"" | b"\n" | b"\r" | b"\r\n")
    }),
    part_1("6.1.3-4", Structure, "ID", |file| {
        !file.is_linearized
            || file.last_id.is_null()
            || file.last_id.items().map(Node::bytes).eq(file.first_id.items().map(Node::bytes))
    }),
    part_1("6.1.4-3", Structure, "XRef", |file| !file.has_xref_stream),
];

pub const TABLE: table!(Table) = &[
    part_1("6.1.4-1", Structure, "xref", |table| table.separators.iter().all(|separator| separator == b" ")),
    both("6.1.4-2", "6.1.4-2", Structure, "xref", |table| matches!(table.after_keyword, b"\n" | b"\r" | b"\r\n")),
];

pub const OBJECT: table!(Spacing) = &[both("6.1.8-1", "6.1.9-1", Structure, "obj", |spacing| {
    let beside_keywords = [
        spacing.before_number.last(),
        spacing.after_obj.first(),
        spacing.before_endobj.last(),
        spacing.after_endobj.first(),
    ];
    beside_keywords.into_iter().all(is_line_end) && spacing.separators.iter().all(|separator| separator.len() == 1)
})];

pub const STREAM: table!(Stream) = &[
    both("6.1.7-1", "6.1.7.1-1", Structure, "Length", |stream| {
        let length = stream.node.get("Length").object.as_usize();
        matches!(length.and_then(|length| stream.body.get(length..)), Some(b"\n" | b"\r" | b"\r\n"))
            || (length == Some(stream.body.len()) && !stream.ends_line())
    }),
    both("6.1.7-2", "6.1.7.1-2", Structure, "stream", |stream| {
        (stream.before.ends_with(b"stream\n") || stream.before.ends_with(b"stream\r\n")) && stream.ends_line()
    }),
    // These keys put the data in another file.
    both("6.1.7-3", "6.1.7.1-3", Structure, "F", |stream| {
        !["F", "FFilter", "FDecodeParms"].iter().any(|key| stream.node.has(key))
    }),
];

pub const FILTER: table!(StreamFilter) = &[
    part_1("6.1.10-1", Filter, "Filter", |filter| !filter.name.is("LZWDecode")),
    part_2("6.1.7.2-1", Filter, "Filter", |StreamFilter { name, parameters }| {
        name.is_among(INLINE_FILTERS)
            || name.is_among("JBIG2Decode JPXDecode")
            || (name.is("Crypt") && (!parameters.is_dict() || parameters.get("Name").is("Identity")))
    }),
];

pub const INLINE_FILTER: table!(Node) = &[
    part_1("6.1.10-2", Filter, "Filter", |name| !name.is_among("LZWDecode LZW")),
    part_2("6.1.10-1", Filter, "Filter", |name| {
        name.is_among(INLINE_FILTERS) || name.is_among("Fl DCT CCF RL AHx A85")
    }),
];

pub const INTEGER: table!(i64) =
    &[both("6.1.12-1", "6.1.13-1", Structure, "integer", |value| i32::try_from(*value).is_ok())];

pub const REAL: table!(f64) = &[
    part_1("6.1.12-2", Structure, "real", |value| value.abs() <= 32767.0),
    part_2("6.1.13-2", Structure, "real", |value| value.abs() <= 3.403e38),
    part_2("6.1.13-5", Structure, "real", |value| *value == 0.0 || value.abs() >= 1.175e-38),
];

pub const STRING: table!(PdfString) = &[
    both("6.1.6-1", "6.1.6-1", Structure, "<hex>", |string| string.flaw != Some(HexFlaw::OddCount)),
    both("6.1.6-2", "6.1.6-2", Structure, "<hex>", |string| string.flaw != Some(HexFlaw::StrayByte)),
    part_1("6.1.12-3", Structure, "string", |string| is_at_most(string, 65535)),
    part_2("6.1.13-3", Structure, "string", |string| is_at_most(string, 32767)),
];

pub const NAME: table!([u8]) = &[both("6.1.12-4", "6.1.13-4", Structure, "name", |name| name.len() <= 127)];

/// The name of a font, a colourant or a tag, which is meant to be read.
pub const TEXT_NAME: table!([u8]) = &[part_2("6.1.8-1", Structure, "UTF-8", |name| str::from_utf8(name).is_ok())];

pub const ARRAY: table!([Object]) = &[part_1("6.1.12-5", Structure, "array", |items| items.len() <= 8191)];

pub const DICTIONARY: table!(Dict) =
    &[part_1("6.1.12-6", Structure, "dictionary", |dict| dict.entries().count() <= 4095)];

/// The filters that any stream may have, and an inline image too.
const INLINE_FILTERS: &str = "FlateDecode DCTDecode CCITTFaxDecode RunLengthDecode ASCIIHexDecode ASCII85Decode";

impl<'d> File<'d> {
    fn id(&self) -> Node<'d> {
        if self.is_linearized { self.first_id } else { self.last_id }
    }
}

impl Stream<'_> {
    /// Whether `endstream` begins a line.
    fn ends_line(&self) -> bool {
        is_line_end(self.body.last().or(self.before.last()))
    }
}

fn is_line_end(byte: Option<&u8>) -> bool {
    matches!(byte, Some(b'\r' | b'\n'))
}

/// The standard counts bytes, and veraPDF characters, as if the string were UTF-8. Signing services rely on that: many
/// leave 32,768 bytes for a signature.
fn is_at_most(string: &PdfString, limit: usize) -> bool {
    string.value.len() <= limit || String::from_utf8_lossy(&string.value).encode_utf16().nth(limit).is_none()
}
