//! UPReg's confirmation: the one revision directly after the notary's signature (Annex 3 §7.5).

use std::collections::VecDeque;
use std::ops::Range;
use std::sync::{Arc, Mutex, OnceLock};

use jiff::Timestamp;
use petschaft_pdf::{
    Appearance, Change, Document, Image, MAX_CAPACITY, NewSignature, Placeholder, SubFilter, changes_between,
};
use petschaft_pki::cms::SignedData;
use petschaft_pki::{Certificate, Hash};
use petschaft_upreg::{Confirmation, SignedRevision, Upreg};

use super::sign::last_contents;
use super::{Signed, notary};
use crate::settings::RevisionCount;
use crate::verify::{Evidence, Verdict, Verification, Verifier};
use crate::{Code, Problem, Result, lock};
use petschaft_common::Bytes;

/// What RT1 is told of a signature that was found valid.
pub(crate) struct Application {
    chain: Vec<Certificate>,
    cms: Vec<u8>,
    hash: Hash,
    digest: Vec<u8>,
    pub revision: usize,
}

/// Complete but for the seal's CMS.
pub(crate) struct Stamped {
    pub bytes: Bytes,
    pub contents: Range<usize>,
    /// The file's length before the stamp.
    pub signed_length: usize,
    known: Vec<Certificate>,
}

/// Verified, and fit for its final name.
pub(crate) struct Sealed {
    pub bytes: Bytes,
    pub verification: Verification,
}

/// The last few images, by hash: within a batch they are often the same.
#[derive(Default)]
pub(crate) struct Stamps(Mutex<VecDeque<(String, Arc<OnceLock<Prepared>>)>>);

type Prepared = std::result::Result<Image, petschaft_pdf::Error>;

const STAMP_DPI: f64 = 300.0;

impl Signed {
    /// Checks that the notary's signature is valid (EÖBV-EJPD Art. 9(3)).
    pub fn application(&self, verifier: &Verifier, count: RevisionCount) -> Result<Application> {
        let document = Document::parse(&self.bytes)?;
        let signatures = document.signatures()?;
        let examined =
            verifier.examine_last(&self.bytes, &document, &signatures, &self.known).ok_or(Code::NotSigned)?;
        let chain = notary::require_valid(verifier, &examined)?;
        let broken = |error| Code::SignatureBroken.detail(error);
        let signed = SignedData::parse(&examined.signature.contents).map_err(broken)?;
        let hash = signed.hash().map_err(broken)?;
        Ok(Application {
            cms: signed.with_certificates(&chain).map_err(broken)?,
            digest: self.bytes.digest(hash, &examined.signature.ranges),
            revision: if count == RevisionCount::File { document.revisions().len() } else { signatures.len() },
            chain,
            hash,
        })
    }

    /// Everything that can be checked is checked here, since the next step costs money.
    pub fn stamp(
        mut self,
        application: &Application,
        confirmation: &Confirmation,
        stamps: &Stamps,
        verifier: &Verifier,
    ) -> Result<Stamped> {
        if !confirmation.image_matches {
            return Err(Code::ReasonImageMismatch.into());
        }
        if !confirmation.reason.names(&application.chain[0]) {
            return Err(Code::ReasonSerialMismatch.into());
        }
        let is_seal = |one: &Certificate| verifier.is_seal_name(one);
        if let Some(stranger) = confirmation
            .chain
            .iter()
            .find(|one| !one.is_authority())
            .filter(|_| !confirmation.chain.iter().any(is_seal))
        {
            return Err(Code::SealNameUnexpected.with("name", stranger.holder()));
        }
        let document = Document::parse(&self.bytes)?;
        let pages = document.pages()?;
        let (layout, page) = (confirmation.layout, confirmation.layout.page.index(pages.len()));
        notary::require_a4(&pages[page], page)?;
        let prepared = stamps.slot(&confirmation.reason.image_hash);
        let image = prepared
            .get_or_init(|| Image::from_png(&confirmation.png))
            .as_ref()
            .map_err(|error| Code::StampUnusable.detail(error))?;
        let off_page = || Code::StampUnusable.detail(format!("left-pos {}, top-pos {}", layout.left, layout.top));
        let rect = pages[page].fit(layout.left, layout.top, image.size_at(STAMP_DPI)).ok_or_else(off_page)?;
        let new = NewSignature {
            field: "RegSig",
            sub_filter: SubFilter::Pkcs7,
            time: Timestamp::now(),
            reason: Some(&confirmation.reason_text),
            // The seal's size is unknown, and one that does not fit is paid for all the same.
            capacity: MAX_CAPACITY,
            page,
            appearance: Some((rect, Appearance::Image(image))),
        };
        let Placeholder { update, contents } = Placeholder::prepare(&document, &new)?;
        let signed_length = self.bytes.len();
        self.bytes.append(&update);
        // A file can refer to an object that it does not define, and our update may have given that a meaning.
        let changes = changes_between(&Document::parse(&self.bytes[..signed_length])?, &Document::parse(&self.bytes)?)?;
        if changes.iter().any(|change| *change != Change::Signature) {
            return Err(Code::PdfDamaged.detail(format!("sealing would change more than it adds: {changes:?}")));
        }
        Ok(Stamped {
            bytes: self.bytes,
            contents,
            signed_length,
            known: [&application.chain[..], &confirmation.chain].concat(),
        })
    }

    /// From the journal.
    pub fn with_stamp(mut self, stamp: &[u8]) -> Result<Stamped> {
        let signed_length = self.bytes.len();
        self.bytes.append(stamp);
        Ok(Stamped { contents: last_contents(&self.bytes)?, bytes: self.bytes, signed_length, known: self.known })
    }
}

impl Application {
    pub fn request(&self) -> SignedRevision<'_> {
        SignedRevision { cms: &self.cms, hash: self.hash, digest: &self.digest, revision: self.revision }
    }
}

impl Stamped {
    /// What RT2 signs.
    pub fn digest(&self) -> Vec<u8> {
        self.bytes.digest_around(Hash::Sha256, &self.contents)
    }

    /// Back to the signed file, for another transaction.
    pub fn unstamp(mut self) -> Signed {
        self.bytes.truncate(self.signed_length);
        Signed { bytes: self.bytes, known: self.known }
    }

    /// With RT2's answer embedded, unverified.
    pub fn filled(mut self, answer: &[u8]) -> Result<Self> {
        let cms = Upreg::seal_in(answer)?;
        let cms = petschaft_pki::ber::Value::read(&cms).map_err(|error| Code::SignatureBroken.detail(error))?.raw;
        self.bytes.overwrite(self.contents.start, &Placeholder::filling(&self.contents, cms)?);
        Ok(self)
    }

    /// Embeds RT2's answer, and verifies the result as anyone else would.
    pub fn seal(mut self, answer: &[u8], verifier: &Verifier) -> Result<Sealed> {
        self = self.filled(answer)?;
        let verification =
            verifier.verify(&self.bytes, Evidence { certificates: self.known, revocation: Vec::new() })?;
        let findings = verification.findings();
        let seal = verification.deed.as_ref().map(|deed| &verification.signatures[deed.seal]);
        match seal.filter(|seal| seal.signature.signed_length() == self.bytes.len()) {
            Some(seal) if seal.intact && findings.verdict() != Verdict::Invalid => {
                Ok(Sealed { bytes: self.bytes, verification })
            }
            _ => Err(findings.first(findings.verdict()).cloned().unwrap_or(Code::NoSignature.into())),
        }
    }
}

impl Sealed {
    /// What could not be judged, such as an issuer that this computer does not trust.
    pub fn warnings(&self) -> Vec<Problem> {
        let findings = self.verification.findings().0.into_iter();
        findings.filter(|(verdict, _)| *verdict == Verdict::Indeterminate).map(|(_, problem)| problem).collect()
    }
}

impl Stamps {
    fn slot(&self, hash: &str) -> Arc<OnceLock<Prepared>> {
        let mut recent = lock(&self.0);
        if let Some((_, slot)) = recent.iter().find(|(known, _)| known == hash) {
            return Arc::clone(slot);
        }
        recent.truncate(3);
        recent.push_front((hash.to_owned(), Arc::default()));
        Arc::clone(&recent[0].1)
    }
}
