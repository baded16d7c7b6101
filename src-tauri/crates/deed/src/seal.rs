//! Embeds RT2's answer, which makes a stamped file a deed.

use std::ops::Range;

use petschaft_common::{Bytes, Code, Problem, Result};
use petschaft_pdf::Placeholder;
use petschaft_pki::Hash;
use petschaft_upreg::Upreg;
use petschaft_verify::{Evidence, Verdict, Verifier};

use crate::{Particulars, Signed};

/// Complete but for the seal's CMS.
pub struct Stamped {
    pub bytes: Bytes,
    /// Where the CMS goes.
    pub contents: Range<usize>,
    /// The file's length before the stamp.
    pub signed_length: usize,
    /// Issuers and validation data that the file may lack.
    pub known: Evidence,
}

/// Verified, and fit for its final name.
pub struct Sealed {
    pub bytes: Bytes,
    pub particulars: Particulars,
    /// What could not be judged, such as an issuer that this computer does not trust.
    pub warnings: Vec<Problem>,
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
    fn filled(mut self, answer: &[u8]) -> Result<Self> {
        let cms = Upreg::seal_in(answer)?;
        let cms = petschaft_pki::ber::Value::read(&cms).map_err(|error| Code::SignatureBroken.detail(error))?.raw;
        self.bytes.overwrite(self.contents.start, &Placeholder::filling(&self.contents, cms)?);
        Ok(self)
    }

    /// Embeds RT2's answer, and verifies the result as anyone else would.
    pub fn seal(self, answer: &[u8], verifier: &Verifier) -> Result<Sealed> {
        let Self { bytes, known, .. } = self.filled(answer)?;
        let verification = verifier.verify(&bytes, known.clone())?;
        let findings = verification.findings();
        let seal = verification.deed.as_ref().map(|deed| &verification.signatures[deed.seal]);
        let is_ours = seal.is_some_and(|seal| seal.is_intact() && seal.signature.signed_length() == bytes.len());
        if !is_ours || findings.verdict() == Verdict::Invalid {
            return Err(findings.cause().cloned().unwrap_or(Code::NoSignature.into()));
        }
        let warnings = findings.with(Verdict::Indeterminate).cloned().collect();
        Ok(Sealed { particulars: Particulars::of(&verification, &known)?, bytes, warnings })
    }
}
