//! Puts a deed together again from its input and the parts that the journal keeps.

use petschaft_archive::Archive;
use petschaft_common::{Bytes, Code, Result, sha256_hex};
use petschaft_deed::{Sealed, Stamped, cut_off};
use petschaft_pki::ber;
use petschaft_register::{Dossier, Part};
use petschaft_verify::Evidence;

use crate::runner::Batch;

/// Whether a mended copy of the input with this hash is all that a signature or a paid deed rests on.
pub fn needs_working_copy(archive: &Archive, input: &str) -> Result<bool> {
    let needs_it = |dossier: &Dossier| match dossier.done() {
        Some(done) => done.is_mended && !done.is_stored && !archive.has_copy(&done.sha256),
        None => dossier.is_mended(),
    };
    Ok(archive.database.dossiers_of(input, "")?.iter().any(needs_it))
}

impl Batch<'_> {
    /// The file up to the end of the notary's signature.
    pub fn kept_signature(&self, dossier: &Dossier, input: Bytes) -> Result<Bytes> {
        let signing = dossier.signing().ok_or(Code::PartMissing)?;
        let appended = self.part(dossier, Part::Signature)?;
        if sha256_hex(&appended) != signing.sha256 {
            return Err(Code::PartMissing.into());
        }
        let mut bytes = self.steps.base(input, &signing.base)?;
        bytes.append(&appended);
        Ok(bytes)
    }

    /// The deed that the kept answer makes.
    pub fn kept_deed(&self, dossier: &Dossier, input: Bytes) -> Result<Sealed> {
        let mut known = cut_off(&input, &dossier.signing().ok_or(Code::PartMissing)?.base);
        known.extend(self.kept_revocation(dossier)?);
        let mut bytes = self.kept_signature(dossier, input)?;
        let signed_length = bytes.len();
        bytes.append(&self.part(dossier, Part::Stamp)?);
        let stamped = Stamped { contents: self.steps.contents(&bytes)?, bytes, signed_length, known };
        self.steps.seal(stamped, &self.part(dossier, Part::Answer)?)
    }

    /// The output of a dossier that is done: the register's copy, the earlier output, or else made anew.
    pub fn kept_output(&self, dossier: &Dossier, input: Bytes) -> Result<Bytes> {
        let missing = || Code::EarlierOutputMissing.with("path", &dossier.target);
        let sha256 = &dossier.done().ok_or_else(missing)?.sha256;
        if let Some(bytes) = self.archive.deed(sha256)? {
            return Ok(bytes);
        }
        let made = if dossier.terms.is_seal() {
            self.kept_deed(dossier, input).map(|sealed| sealed.bytes)
        } else {
            self.kept_signature(dossier, input)
        };
        made.ok().filter(|bytes| bytes.sha256_hex() == *sha256).ok_or_else(missing)
    }

    /// What a service sent with the notary's signature, whether that was made for this order or for its input.
    pub fn kept_revocation(&self, dossier: &Dossier) -> Result<Evidence> {
        let database = self.archive.database;
        let makers = database.dossiers_with_output(&dossier.terms.input)?;
        let mut evidence = Evidence::default();
        for one in makers.iter().chain([dossier]).filter(|one| one.is_bought()) {
            let bytes = database.part(one.id, Part::Revocation)?.unwrap_or_default();
            let mut rest = &bytes[..];
            while let Ok(item) = ber::Value::read(rest) {
                evidence.revocation.push(item.raw.into());
                rest = &rest[item.raw.len()..];
            }
        }
        Ok(evidence)
    }

    pub fn part(&self, dossier: &Dossier, part: Part) -> Result<Vec<u8>> {
        self.archive.database.part(dossier.id, part)?.ok_or(Code::PartMissing.into())
    }
}
