//! The fees that gave no deed, until the notary has settled each against UPReg's invoice.

use petschaft_common::messages::{iso_time, swiss_time};
use petschaft_common::{Code, Result, views};
use petschaft_register::{Dossier, Fee};

use crate::{Archive, FEE_CHF};

views! {
    /// A line of `register fees` and `register settle`.
    pub struct FeeView {
        /// What `register settle` knows it by, such as `12.1`.
        pub id: String,
        /// In RFC 3339.
        pub time: String,
        /// The same as people write it.
        pub requested: String,
        pub file_name: String,
        /// Where its input was last; empty if that is not known.
        pub input: String,
        pub signer: String,
        pub transaction: String,
        pub fee_chf: usize,
        /// Whether its order has become a deed since, by another fee.
        pub sealed_since: bool,
        /// Whether it is on the invoice; null until it is settled.
        pub charged: Option<bool>,
    }
}

impl Archive<'_> {
    /// Oldest first, settled or not.
    pub fn fees(&self) -> Result<Vec<FeeView>> {
        let mut fees = Vec::new();
        for dossier in self.database.uncertain_dossiers(&self.book)? {
            // That list leaves out other fees, and so does not tell a fee's index.
            let whole = self.database.dossier(dossier.id)?;
            let listed = whole.uncertain_fees().filter(|(_, fee)| dossier.fees.contains(fee));
            fees.extend(listed.map(|(index, fee)| view(&whole, index, fee)));
        }
        fees.sort_by(|one, other| one.time.cmp(&other.time));
        Ok(fees)
    }

    /// Notes whether the fee with this id or transaction is on the invoice. It then no longer holds up its deed.
    pub fn settle(&self, name: &str, is_charged: bool) -> Result<FeeView> {
        let _no_batch = self.shelf.try_lock()?.ok_or(Code::RegisterBusy)?;
        let (name, unknown) = (name.trim(), || Code::FeeUnknown.with("name", name));
        let is_named = |fee: &FeeView| !name.is_empty() && (fee.id == name || fee.transaction == name);
        let fee = self.fees()?.into_iter().find(is_named).ok_or_else(unknown)?;
        let (dossier, place) = fee.id.split_once('.').ok_or_else(unknown)?;
        let (dossier, place): (i64, usize) = dossier.parse().ok().zip(place.parse().ok()).ok_or_else(unknown)?;
        self.database.settle_fee(dossier, place - 1, is_charged)?;
        Ok(FeeView { charged: Some(is_charged), ..fee })
    }
}

fn view(dossier: &Dossier, index: usize, fee: &Fee) -> FeeView {
    FeeView {
        id: format!("{}.{}", dossier.id, index + 1),
        time: iso_time(fee.charge.time),
        requested: swiss_time(fee.charge.time),
        file_name: fee.charge.file_name.clone(),
        input: dossier.source.clone(),
        signer: fee.book.signer.clone(),
        transaction: fee.charge.transaction.clone(),
        fee_chf: FEE_CHF,
        sealed_since: dossier.done().is_some(),
        charged: fee.is_invoiced,
    }
}
