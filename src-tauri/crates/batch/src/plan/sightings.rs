//! Heeds the deeds and Verbal pages that a batch comes across, and that the journal knows nothing of: their numbers are
//! kept back, and their inputs are not paid for again.
//!
//! After a restore of the whole home, those files may be all that tells of them.

use std::path::Path;

use petschaft_common::{Bytes, Code, Problem, Result, lock};
use petschaft_deed::Task;
use petschaft_register::{Book, Hold, Number};

use super::Planned;
use super::planner::own_number;
use crate::Order;
use crate::runner::Batch;
use crate::way::Deed;

impl Batch<'_> {
    /// Looks at those of an order's files that its plan does not account for.
    pub(super) fn with_sightings(&self, order: &Order, mut planned: Planned) -> Planned {
        let output = self.job.output_of(order, self.is_practice);
        let (warnings, paths) = match &mut planned {
            _ if self.control.is_halted() => return planned,
            Planned::Finished(outcome, number) if outcome.output.is_none() || number.is_none() => {
                (&mut outcome.warnings, vec![&order.input.path, &output])
            }
            // Its input's page is about to be followed by another.
            Planned::Work(deed) if order.shaping.verbal.as_ref().is_some_and(|verbal| verbal.on_signed) => {
                (&mut deed.warnings, vec![&order.input.path])
            }
            _ => return planned,
        };
        for path in paths {
            match self.sight(path, order) {
                Ok(warning) => warnings.extend(warning),
                Err(problem) => return self.failed(problem),
            }
        }
        planned
    }

    /// Finishes the orders whose input a sighted deed was made of, unless a new deed is asked for.
    pub(super) fn without_sighted(&self, mut deeds: Vec<Deed>) -> Vec<Deed> {
        let sighted = lock(&self.sighted);
        deeds.retain(|deed| match sighted.get(&deed.opening.dossier.terms.input) {
            Some(path) if self.job.task == Task::Seal && !self.job.again => {
                self.finish(deed.index, Code::OriginalOfUnentered.with("path", path.as_path()).into());
                false
            }
            _ => true,
        });
        deeds
    }

    /// Gives a warning if the file is a deed with a number that the register lacks.
    fn sight(&self, path: &Path, order: &Order) -> Result<Option<Problem>> {
        let (Ok(bytes), Ok(signer)) = (Bytes::read(path), self.steps.signer()) else { return Ok(None) };
        let (glance, database) = (self.steps.glance(order, &bytes), self.archive.database);
        // A deed has the notary's signature and the seal.
        let may_be_deed = glance.signers.len() > 1 && glance.signers.contains(&signer);
        let book = Book { host: self.archive.book.host.clone(), signer };
        let page = match own_number(glance, &book.signer) {
            Some(page) if !page.book.includes(&book) || database.is_accounted_for(&book, page.year, page.number)? => {
                return Ok(None);
            }
            None if !may_be_deed || !database.dossiers_with_output(&bytes.sha256_hex())?.is_empty() => return Ok(None),
            page => page,
        };
        let hold = match self.steps.provenance(&bytes) {
            // A page of the first release names no host, so there the seal must tell.
            Ok(deed) if deed.is_foreign && page.as_ref().is_none_or(|page| page.book.host.is_empty()) => {
                return Ok(None);
            }
            Ok(deed) if deed.particulars.signer != book.signer => return Ok(None),
            Ok(deed) => {
                let sources = deed.sources.into_iter().filter(|_| deed.doubt.is_none());
                lock(&self.sighted).extend(sources.map(|source| (source.sha256, path.to_owned())));
                Hold::Void
            }
            Err(_) if page.as_ref().is_some_and(|page| page.book == book) => Hold::Borne,
            Err(_) => return Ok(None),
        };
        let Some(page) = page else { return Ok(None) };
        let number = Number { book, year: page.year, value: page.number, paper: page.paper.clone(), hold };
        database.hold_if_unused(number, &path.file_name().unwrap_or_default().to_string_lossy())?;
        Ok((hold == Hold::Void).then(|| Code::DeedUnentered.with("path", path).with("number", page.name())))
    }
}
