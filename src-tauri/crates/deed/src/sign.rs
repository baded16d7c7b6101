//! The notary's signature: PAdES B-T, appended as an incremental update.

use std::ops::Range;

use jiff::{SignedDuration, Timestamp};
use petschaft_common::{Bytes, Code, Control, Result};
use petschaft_pdf::{Appearance, Document, MAX_CAPACITY, NewSignature, Placeholder, SubFilter};
use petschaft_pki::cms::{Draft, SignedData};
use petschaft_pki::{Certificate, Hash};
use petschaft_signer::{Signer, Timestamps};
use petschaft_verify::Evidence;

use crate::spot::Spot;
use crate::stamp::SEAL_FIELD;
use crate::{Inspector, Style};

/// A file with room for the notary's signature.
pub struct Unsigned {
    pub bytes: Bytes,
    pub blank: Blank,
}

/// All that a service's signature needs of its file.
pub struct Blank {
    /// Where the CMS goes.
    pub contents: Range<usize>,
    /// Of everything else.
    pub digest: Vec<u8>,
    /// Whether the signature is shown, with the notary's name.
    pub is_visible: bool,
}

/// The card has signed; the timestamp is still missing, so the file's `Contents` is still empty.
pub struct Carded {
    pub bytes: Bytes,
    /// Without a timestamp.
    pub cms: Vec<u8>,
    /// Where the CMS goes.
    pub contents: Range<usize>,
}

/// A file whose last signature is the notary's.
pub struct Signed {
    pub bytes: Bytes,
    /// Issuers and validation data that the file may lack.
    pub known: Evidence,
}

pub(crate) const SIGNATURE_FIELD: &str = "Signature";
/// Room for the signature's value and attributes, and for a timestamp with its own chain.
const ROOM_BESIDE_CHAIN: usize = 20_000;
/// A certificate that is made after the approval lasts ten minutes. As in Swisscom's own clients, the claimed time of
/// signing is set ahead to fall within them. The timestamp has the true time.
const UNTIL_APPROVED: SignedDuration = SignedDuration::from_mins(3);

impl Inspector {
    /// Signs on the Verbal page. `prepared` is what [`Style::prepare`] gave.
    pub fn sign(&self, style: &Style, mut prepared: Bytes, signer: &dyn Signer) -> Result<Carded> {
        let spot = self.spot(style, &mut prepared)?;
        // A file that is only signed now may be sealed later.
        Carded::sign(prepared, &spot, Some(SEAL_FIELD), signer)
    }

    /// The same up to the signature itself. `chain` is empty if the certificate is yet to be made.
    pub fn draft(&self, style: &Style, mut prepared: Bytes, chain: &[Certificate], hash: Hash) -> Result<Unsigned> {
        let spot = self.spot(style, &mut prepared)?;
        Unsigned::new(prepared, &spot, Some(SEAL_FIELD), chain, hash)
    }
}

impl Unsigned {
    fn new(mut bytes: Bytes, spot: &Spot, next_field: Option<&str>, chain: &[Certificate], hash: Hash) -> Result<Self> {
        let (capacity, lead) = match chain {
            [] => (MAX_CAPACITY, UNTIL_APPROVED),
            _ => (chain.iter().map(|one| one.der().len()).sum::<usize>() + ROOM_BESIDE_CHAIN, SignedDuration::ZERO),
        };
        let Placeholder { update, contents } =
            placeholder(&Document::parse(&bytes)?, spot, capacity, lead, next_field)?;
        bytes.append(&update);
        let blank = Blank { digest: bytes.digest_around(hash, &contents), contents, is_visible: spot.shown.is_some() };
        Ok(Self { bytes, blank })
    }
}

impl Carded {
    /// Signs a document that is no deed, invisibly.
    pub fn plain(bytes: Bytes, signer: &dyn Signer) -> Result<Self> {
        let last = Document::parse(&bytes)?.pages()?.len() - 1;
        Self::sign(bytes, &Spot::unseen(last), None, signer)
    }

    /// What fills `contents`: the CMS with its timestamp. Also gives what `judge` says of the token.
    pub fn timestamped<T>(
        &self,
        timestamps: &Timestamps,
        control: &Control,
        judge: impl Fn(&[u8]) -> Result<T>,
    ) -> Result<(Vec<u8>, T)> {
        let broken = |error| Code::SignatureBroken.detail(error);
        let signed = SignedData::parse(&self.cms).map_err(broken)?;
        let (token, finding) = timestamps.token(&Hash::Sha256.of(&signed.signature), control, judge)?;
        Ok((Placeholder::filling(&self.contents, &signed.with_timestamp(&token).map_err(broken)?)?, finding))
    }

    /// The same without a timestamp, for a document that is no deed.
    pub fn untimed(&self) -> Result<Vec<u8>> {
        filling(&self.contents, &self.cms)
    }

    /// `filling` is what [`Carded::timestamped`] gave.
    pub fn embed(mut self, filling: &[u8]) -> Signed {
        self.bytes.overwrite(self.contents.start, filling);
        Signed { bytes: self.bytes, known: Evidence::default() }
    }

    fn sign(bytes: Bytes, spot: &Spot, next_field: Option<&str>, signer: &dyn Signer) -> Result<Self> {
        let (chain, scheme) = (signer.chain(), signer.scheme());
        let Unsigned { bytes, blank } = Unsigned::new(bytes, spot, next_field, chain, scheme.hash())?;
        let draft = Draft::detached(chain, scheme, &blank.digest, Vec::new());
        Ok(Self { cms: draft.finish(&signer.sign(scheme, draft.message())?), bytes, contents: blank.contents })
    }
}

/// What takes the place of `contents` to embed this CMS.
pub fn filling(contents: &Range<usize>, cms: &[u8]) -> Result<Vec<u8>> {
    Ok(Placeholder::filling(contents, cms)?)
}

/// Where the `Contents` of the last signature lies.
pub fn last_contents(bytes: &Bytes) -> Result<Range<usize>> {
    match Document::parse(bytes)?.signatures()?.pop().map(|signature| signature.ranges).as_deref() {
        Some([before, after]) => Ok(before.end..after.start),
        _ => Err(Code::NotSigned.into()),
    }
}

/// `lead` is how far ahead of now the time of signing is claimed to be.
pub(crate) fn placeholder(
    document: &Document,
    spot: &Spot,
    capacity: usize,
    lead: SignedDuration,
    next_field: Option<&str>,
) -> Result<Placeholder> {
    let time = Timestamp::now();
    let paragraphs;
    let mut appearance = None;
    if let Some((visible, rect)) = spot.shown {
        paragraphs = visible.paragraphs(time);
        let text = Appearance::Text { paragraphs: &paragraphs, picture: visible.picture.as_ref() };
        appearance = Some((rect, text));
    }
    let new = NewSignature {
        field: SIGNATURE_FIELD,
        sub_filter: SubFilter::Cades,
        time: time + lead,
        reason: None,
        capacity: capacity.min(MAX_CAPACITY),
        page: spot.page,
        appearance,
        next_field,
    };
    Ok(Placeholder::prepare_in(document, &new, spot.field)?)
}
