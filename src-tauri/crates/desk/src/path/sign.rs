//! The notary's signature: PAdES B-T, appended as an incremental update.

use std::ops::Range;

use jiff::Timestamp;
use petschaft_pdf::{
    Appearance, Document, Image, MAX_CAPACITY, NewSignature, Page, Paragraph, Placeholder, Rect, SubFilter,
};
use petschaft_pki::cms::{Draft, SignedData};
use petschaft_pki::{Certificate, Hash};

use super::Inspector;
use crate::batch::{Control, Signer};
use crate::messages::swiss_time;
use crate::timestamps::Timestamps;
use crate::{Code, Desk, Language, Result, text_file};
use petschaft_common::Bytes;

/// The card has signed; the timestamp is still missing, so the file's `Contents` is still empty.
pub(crate) struct Carded {
    pub bytes: Bytes,
    pub cms: Vec<u8>,
    contents: Range<usize>,
}

/// A file whose last signature is the notary's.
pub(crate) struct Signed {
    pub bytes: Bytes,
    /// Issuers that the file may lack.
    pub known: Vec<Certificate>,
}

/// A visible signature (EÖBV-EJPD Art. 7): every name in the certificate's common name, in an embedded font.
pub(crate) struct Visible {
    holder: String,
    language: Language,
    picture: Option<Image>,
    /// From the page's upper-left corner, in points.
    corner: (f64, f64),
}

const POINTS_PER_MM: f64 = 72.0 / 25.4;
const VISIBLE_SIZE: (f64, f64) = (80.0 * POINTS_PER_MM, 20.0 * POINTS_PER_MM);
/// Room for the signature's value and attributes, and for a timestamp with its own chain.
const ROOM_BESIDE_CHAIN: usize = 20_000;

impl Carded {
    /// `bytes` is what [`Inspector::inspect`] found fit, with any Verbal page.
    pub fn sign(mut bytes: Bytes, inspector: &Inspector, signer: &Signer) -> Result<Self> {
        let document = Document::parse(&bytes)?;
        let capacity = signer.chain.iter().map(|one| one.der().len()).sum::<usize>() + ROOM_BESIDE_CHAIN;
        let page = inspector.verbal_index(document.pages()?.len());
        let Placeholder { update, contents } = placeholder(&document, page, capacity, inspector.visible.as_ref())?;
        bytes.append(&update);
        let draft = Draft::detached(
            &signer.chain,
            signer.scheme,
            &bytes.digest_around(signer.scheme.hash(), &contents),
            Vec::new(),
        );
        Ok(Self { cms: draft.finish(&signer.sign(signer.scheme, draft.message())?), bytes, contents })
    }

    /// From the journal: `bytes` ends with the empty signature for which `cms` was made.
    pub fn resume(bytes: Bytes, cms: Vec<u8>) -> Result<Self> {
        Ok(Self { contents: last_contents(&bytes)?, bytes, cms })
    }

    /// The CMS with its timestamp. The card's signature is kept if this fails.
    pub fn timestamped(&self, timestamps: &Timestamps, control: &Control) -> Result<Vec<u8>> {
        let broken = |error| Code::SignatureBroken.detail(error);
        let signed = SignedData::parse(&self.cms).map_err(broken)?;
        let token = timestamps.token(Hash::Sha256, &Hash::Sha256.of(&signed.signature), control)?;
        Ok(Placeholder::filling(&self.contents, &signed.with_timestamp(&token).map_err(broken)?)?)
    }

    /// The CMS without a timestamp, for a document that is no deed.
    pub fn untimed(&self) -> Result<Vec<u8>> {
        Ok(Placeholder::filling(&self.contents, &self.cms)?)
    }

    /// `filling` is what [`Carded::timestamped`] gave.
    pub fn embed(mut self, filling: &[u8]) -> Signed {
        self.bytes.overwrite(self.contents.start, filling);
        Signed { bytes: self.bytes, known: Vec::new() }
    }
}

impl Visible {
    pub(super) fn load(desk: &Desk, holder: String) -> Result<Self> {
        let settings = &desk.settings.signature;
        let picture = settings.picture.as_ref().map(|path| {
            let png =
                text_file::read_bytes(&desk.home.resolve(path)).map_err(|_| Code::PictureUnusable.detail(path))?;
            Image::from_png(&png).map_err(|error| Code::PictureUnusable.detail(format!("{path}: {error}")))
        });
        let corner = (settings.left_mm * POINTS_PER_MM, settings.top_mm * POINTS_PER_MM);
        Ok(Self { holder, language: desk.language, picture: picture.transpose()?, corner })
    }

    /// Its place, moved as far as it takes to stay within the page's top third.
    pub(super) fn rect(&self, page: &Page) -> Rect {
        let third = page.third(0);
        let (width, height) = (VISIBLE_SIZE.0.min(third.width), VISIBLE_SIZE.1.min(third.height));
        let (left, down) =
            (self.corner.0.max(0.0).min(third.width - width), self.corner.1.max(0.0).min(third.height - height));
        Rect { left, bottom: third.bottom + third.height - down - height, width, height }
    }

    /// How much of an A4 page's top third lies below the signature's upper edge.
    pub(super) fn room_on_a4(&self) -> f64 {
        (99.0 * POINTS_PER_MM - self.corner.1.max(0.0)).max(VISIBLE_SIZE.1)
    }

    /// Finds out before the PIN is asked for whether the name can be shown.
    pub(super) fn try_on(&self, document: &Document, page: usize) -> Result<()> {
        placeholder(document, page, 0, Some(self)).map(drop)
    }

    pub fn description(&self) -> String {
        format!("{:?}|{}", self.corner, self.picture.as_ref().map_or(0, |picture| picture.width * picture.height))
    }
}

/// Where the `Contents` of the last signature lies.
pub(super) fn last_contents(bytes: &Bytes) -> Result<Range<usize>> {
    match Document::parse(bytes)?.signatures()?.pop().map(|signature| signature.ranges).as_deref() {
        Some([before, after]) => Ok(before.end..after.start),
        _ => Err(Code::NotSigned.into()),
    }
}

fn placeholder(document: &Document, page: usize, capacity: usize, visible: Option<&Visible>) -> Result<Placeholder> {
    let time = Timestamp::now();
    let paragraphs = visible.map(|visible| {
        let caption = Paragraph::plain(visible.language.word("visible-signed-by"), 7.5);
        [caption, Paragraph::bold(&visible.holder, 10.0), Paragraph::plain(swiss_time(time), 7.5)]
    });
    let appearance = match visible.zip(paragraphs.as_ref()) {
        Some((visible, paragraphs)) => Some((
            visible.rect(&document.pages()?[page]),
            Appearance::Text { paragraphs, picture: visible.picture.as_ref() },
        )),
        None => None,
    };
    let capacity = capacity.min(MAX_CAPACITY);
    Ok(Placeholder::prepare(
        document,
        &NewSignature {
            field: "Signature",
            sub_filter: SubFilter::Cades,
            time,
            reason: None,
            capacity,
            page,
            appearance,
        },
    )?)
}
