//! Records a stored deed in the journal, together with its entry for the register.

use std::path::Path;

use petschaft_register::{Charge, DeedKey};

use super::Batch;
use crate::Result;
use crate::path::{self, Inspector};
use crate::register::Register;
use crate::verify::{Evidence, Verification};
use petschaft_common::Bytes;

impl Batch<'_> {
    /// For an output that an earlier run stored but did not record.
    pub(super) fn note_stored(&self, inspector: &Inspector, key: &DeedKey, bytes: Bytes, output: &Path) -> Result<()> {
        let verification = inspector.verifier.verify(&bytes, Evidence::default())?;
        let reason = verification.deed.as_ref().and_then(|deed| deed.reason.as_ref());
        // Another computer may have sealed it, in which case our own call is still unaccounted for.
        let is_ours = |charge: &Charge| reason.is_some_and(|reason| reason.transaction == charge.transaction);
        if !self.desk.database()?.undelivered_charges()?.iter().any(is_ours) {
            return Ok(());
        }
        self.record_stored(key, &bytes, output, Some(&verification))?;
        path::forget_mended(self.desk, &key.content_hash);
        Ok(())
    }

    /// The register's entry waits in the journal until the batch ends, or until a later run can make it.
    pub(super) fn record_stored(
        &self,
        key: &DeedKey,
        bytes: &Bytes,
        output: &Path,
        verification: Option<&Verification>,
    ) -> Result<()> {
        let (journal, register) = (self.desk.database()?, Register::of(self.desk)?);
        let mut entry = verification
            .map(|verification| register.describe(verification, output, &self.job.description))
            .transpose()?;
        if let Some(entry) = &mut entry {
            (entry.year, entry.number) =
                journal.progress(key)?.and_then(|progress| progress.number).unwrap_or((entry.year, 0));
            // The bytes are at hand now. If this fails, it is tried again when the entry is made.
            let _ = entry.has_copy.then(|| register.keep_copy(bytes));
        }
        let path = std::path::absolute(output).unwrap_or_else(|_| output.to_owned());
        let entry = entry.map(|entry| serde_json::json!(entry).to_string());
        Ok(journal.record_output(key, &path.to_string_lossy(), bytes.sha256(), entry.as_ref().map(String::as_bytes))?)
    }
}
