//! What Petschaft refuses to read. docs/documents.md states the same figures.

/// The size of one file.
pub const FILE_BYTES: u64 = 1 << 30;
/// Arrays and dictionaries within each other; also the depth of the page and field trees.
pub const NESTING: usize = 64;
/// One stream, decompressed. Page images are not decompressed for checking or signing.
pub const STREAM_BYTES: usize = 128 << 20;
/// All streams of one file that we decompress.
pub const DECODED_BYTES: usize = 512 << 20;
/// One packet of XMP metadata.
pub const METADATA_BYTES: usize = 16 << 20;
/// Attributes of one element in XMP metadata. The XML reader compares each with all the others.
pub const METADATA_ATTRIBUTES: usize = 1_000;
/// Attachments within attachments.
pub const ATTACHMENT_DEPTH: usize = 8;
/// Graphics states that one content stream has saved at a time.
pub const SAVED_STATES: usize = 10_000;
/// Forms, patterns and Type 3 glyphs of one file, each counted once for every graphics state in which it is drawn.
pub const CALLED_STREAMS: usize = 500_000;
/// Values parsed from one file, since a compressed stream can hold far more than the file's size suggests.
pub const VALUES: usize = 16_000_000;
/// Cross-reference entries in one file.
pub const OBJECTS: usize = 2_000_000;
/// Cross-reference sections in one file.
pub const SECTIONS: usize = 1_000;
/// Signatures and document timestamps in one file.
pub const SIGNATURES: usize = 100;
/// Pages in one file.
pub const PAGES: usize = 50_000;
/// Pixels of a stamp, of a signature's picture, or of a drawn page.
pub const PIXELS: usize = 40_000_000;
/// Pixels of a picture that is to become a page: A3 at 600 dpi, or a photograph of 100 megapixels.
pub const PICTURE_PIXELS: usize = 110_000_000;
