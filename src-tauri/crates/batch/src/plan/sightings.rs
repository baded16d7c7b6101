//! Keeps back the numbers on the Verbal pages that a batch comes across, and that the journal knows nothing of.
//!
//! After a restore of the whole home, those pages may be all that tells of their numbers.

use std::path::Path;

use petschaft_common::{Bytes, Code, Problem, Result};
use petschaft_register::{Book, Hold, Number};

use super::Planned;
use super::planner::own_number;
use crate::Order;
use crate::runner::Batch;

impl Batch<'_> {
    /// Looks at those of an order's files that its plan does not account for.
    pub(super) fn with_sightings(&self, order: &Order, mut planned: Planned) -> Result<Planned> {
        match &mut planned {
            Planned::Finished(outcome, number) if outcome.output.is_none() || number.is_none() => {
                for path in [&order.input.path, &self.job.output_of(order, self.is_practice)] {
                    outcome.warnings.extend(self.hold_number_on(path, order)?);
                }
            }
            // Its input's page is about to be followed by another.
            Planned::Work(deed) if order.shaping.verbal.as_ref().is_some_and(|verbal| verbal.on_signed) => {
                deed.warnings.extend(self.hold_number_on(&order.input.path, order)?);
            }
            _ => {}
        }
        Ok(planned)
    }

    /// Gives a warning if the file is a deed that the register lacks.
    fn hold_number_on(&self, path: &Path, order: &Order) -> Result<Option<Problem>> {
        let (Ok(bytes), Ok(signer)) = (Bytes::read(path), self.steps.signer()) else { return Ok(None) };
        let Some(page) = own_number(self.steps.glance(order, &bytes), &signer) else { return Ok(None) };
        let book = Book { host: self.archive.book.host.clone(), signer };
        let database = self.archive.database;
        if !page.book.includes(&book) || database.is_accounted_for(&book, page.year, page.number)? {
            return Ok(None);
        }
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let number = Number { book, year: page.year, value: page.number, paper: page.paper.clone(), hold: Hold::Borne };
        match self.steps.provenance(&bytes) {
            // A page of the first release names no host, so there the seal must tell.
            Ok(deed) if deed.is_foreign && page.book.host.is_empty() => Ok(None),
            Ok(deed) if deed.particulars.signer != number.book.signer => Ok(None),
            Ok(_) => {
                database.hold_if_unused(Number { hold: Hold::Void, ..number }, &name)?;
                Ok(Some(Code::DeedUnentered.with("path", path).with("number", page.name())))
            }
            Err(_) if page.book == number.book => Ok(database.hold_if_unused(number, &name).map(|()| None)?),
            Err(_) => Ok(None),
        }
    }
}
