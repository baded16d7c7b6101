//! Reads PDF files revision by revision, and appends to them. No keys, no network.
//!
//! The reader is strict about cross-references, because an update chained onto a broken one shows different content
//! in different viewers. It is lazy about everything else: image data is never copied out of the file.
#![forbid(unsafe_code)]

mod appearance;
mod attachment;
mod blots;
mod changes;
mod compose;
mod content;
mod document;
mod encryption;
mod error;
mod filter;
mod font;
mod image;
mod ink;
mod letters;
pub mod limits;
mod lock;
mod object;
mod own_page;
mod page;
mod parser;
mod placeholder;
mod render;
mod repair;
mod room;
mod signature;
mod tags;
mod text;
mod verbal;
mod wrapper;
mod writer;
mod xref;

pub use self::image::Image;
pub use appearance::Appearance;
pub use changes::{Change, Changes, changes_between};
pub use compose::{Composition, Flavour};
pub use content::{for_each_operation, for_each_operation_at};
pub use document::Document;
pub use error::Error;
pub use filter::{decode_with, deflate};
pub use font::unicode_map;
pub use ink::Ink;
pub use lock::{Lock, Permission};
pub use object::{Dict, HexFlaw, Id, Object, PdfString};
pub use own_page::OwnPage;
pub use page::{A4, Page, Rect};
pub use parser::is_space;
pub use placeholder::{MAX_CAPACITY, NewSignature, Placeholder, SubFilter};
pub use render::{Bitmap, Renderer};
pub use repair::repair;
pub use room::{EmptyField, Widget};
pub use signature::{Coverage, Signature};
pub use text::{Paragraph, runs_leftward};
pub use verbal::append_verbal_page;
pub use writer::Writer;
pub use xref::{Revision, Section};
