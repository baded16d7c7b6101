//! Has a remote service sign the deeds: as many with each approval as it allows, and each signature kept at once.

use std::collections::VecDeque;
use std::sync::Mutex;

use petschaft_common::{Code, Problem, Result, lock, parallel, sha256_hex};
use petschaft_deed::Blank;
use petschaft_register::{Book, Bought, KeptSignature, Signing};

use crate::outcome::Outcome;
use crate::runner::Batch;
use crate::way::{Deed, Draft, Start, Way};
use crate::{Approving, Purchase, Stage, Value};

impl Approving {
    /// How many approvals these deeds take.
    pub(crate) fn count(self, deeds: &[Deed]) -> usize {
        let signatures = deeds.iter().filter(|deed| deed.needs_signature()).count() + usize::from(self.signs_claim);
        signatures.min(1) + signatures.saturating_sub(self.first).div_ceil(self.most)
    }
}

impl Batch<'_> {
    /// Gives the deeds that are not finished yet. All of those are signed.
    pub fn sign_in_groups(&self, deeds: Vec<Deed>, approving: Approving) -> Vec<Deed> {
        let (unsigned, mut signed): (Vec<Deed>, Vec<Deed>) = deeds.into_iter().partition(Deed::needs_signature);
        let mut waiting = VecDeque::from(unsigned);
        let (mut told, mut size) = (Vec::<Code>::new(), approving.first);
        while !waiting.is_empty() {
            let group = self.draft_group(&mut waiting, std::mem::replace(&mut size, approving.most));
            let Some((first, _)) = group.first() else { break };
            let is_hers = |deed: &&Deed| deed.signer() == first.signer();
            let has_room = approving.signs_claim && waiting.is_empty() && group.len() < approving.most;
            let claimed = has_room.then(|| group.len() + signed.iter().filter(is_hers).count());
            let indexes: Vec<usize> = group.iter().map(|(deed, _)| deed.index).collect();
            told.extend(group.iter().flat_map(|(deed, _)| &deed.warnings).map(|warning| warning.code));

            let timestamped = self.walk_all(self.buy(group, claimed, &mut waiting), None);
            // The fee question came before the certificate was known.
            for warning in timestamped.iter().flat_map(|deed| &deed.warnings) {
                if !told.contains(&warning.code) {
                    told.push(warning.code);
                    self.tell(warning);
                }
            }
            signed.extend(timestamped);
            if !waiting.is_empty() && indexes.iter().all(|index| self.is_in_trouble(*index)) {
                self.control.halt(Code::SignerGroupFailed.into());
            }
        }
        signed.sort_by_key(|deed| deed.index);
        signed
    }

    /// Does all that comes before the signature, until the group is full. A deed that fails makes room for the next.
    fn draft_group(&self, waiting: &mut VecDeque<Deed>, most: usize) -> Vec<(Deed, Draft)> {
        let group = Mutex::new(Vec::new());
        loop {
            let room = most.saturating_sub(lock(&group).len()).min(waiting.len());
            if room == 0 {
                break;
            }
            parallel::for_each(waiting.drain(..room), self.steps.threads().checking, |deed| {
                match Way::new(self, &deed).draft() {
                    Ok(Some(draft)) => lock(&group).push((deed, draft)),
                    Ok(None) => lock(&self.strays).push((deed.index, Outcome::done_before(&deed.output))),
                    Err(problem) => self.give_up(deed, problem),
                }
            });
        }
        let mut group = std::mem::take(&mut *lock(&group));
        group.sort_by_key(|(deed, _)| deed.index);
        group
    }

    /// Gives the deeds whose signatures the journal now keeps. `claimed` is as in [`crate::Steps::buy`].
    fn buy(&self, group: Vec<(Deed, Draft)>, claimed: Option<usize>, waiting: &mut VecDeque<Deed>) -> Vec<Deed> {
        let (mut deeds, drafts): (Vec<Deed>, Vec<Draft>) = group.into_iter().unzip();
        let blanks: Vec<&Blank> = drafts.iter().map(|draft| &draft.blank).collect();
        let kept = self.order_signatures(&deeds, &blanks, claimed).and_then(|purchase| {
            self.adopt_name(&purchase.holder, deeds.iter_mut().chain(waiting).collect())?;
            self.keep(&deeds, drafts, purchase)
        });
        let kept = kept.unwrap_or_else(|problem| {
            self.control.halt(problem.clone());
            vec![Err(problem); deeds.len()]
        });
        let mut signed = Vec::new();
        for (mut deed, kept) in deeds.into_iter().zip(kept) {
            match kept.and_then(|warnings| Ok((warnings, self.archive.database.dossier(deed.opening.dossier.id)?))) {
                Ok((warnings, dossier)) => {
                    self.stage(deed.index, Stage::Signed);
                    deed.warnings.extend(warnings);
                    (deed.opening.dossier, deed.start) = (dossier, Start::Kept);
                    signed.push(deed);
                }
                Err(problem) => self.give_up(deed, problem),
            }
        }
        signed
    }

    /// Until the journal has the signatures, it takes them as lost, so that the next batch can say so.
    fn order_signatures(&self, deeds: &[Deed], blanks: &[&Blank], claimed: Option<usize>) -> Result<Purchase> {
        self.control.check()?;
        let ids: Vec<i64> = deeds.iter().map(|deed| deed.opening.dossier.id).collect();
        self.archive.database.record_ordered(&ids, true)?;
        let purchase = self.steps.buy(blanks, claimed);
        let may_cost =
            |code| matches!(code, Code::SignerAnswerLost | Code::SignerOtherPerson | Code::SignerWrongSignature);
        if purchase.as_ref().is_err_and(|problem| !may_cost(problem.code)) {
            self.archive.database.record_ordered(&ids, false)?;
        }
        purchase
    }

    /// Moves the deeds to the book of the name in the certificate, if they were numbered under a guess at it.
    fn adopt_name(&self, holder: &str, mut deeds: Vec<&mut Deed>) -> Result<()> {
        let Some(Book { host, signer }) = deeds.first().map(|deed| deed.opening.dossier.terms.book.clone()) else {
            return Ok(());
        };
        if signer == holder {
            return Ok(());
        }
        let (database, ids) = (self.archive.database, Vec::from_iter(deeds.iter().map(|deed| deed.opening.dossier.id)));
        if !database.move_to_new_book(&ids, &Book { host, signer: holder.to_owned() })? {
            return Err(Code::SignerOtherBook.with("holder", holder).with("name", signer));
        }
        for deed in &mut deeds {
            deed.opening.dossier = database.dossier(deed.opening.dossier.id)?;
        }
        for warning in self.second_books(deeds.iter().map(|deed| &deed.opening.dossier)) {
            self.tell(&warning);
        }
        Ok(())
    }

    /// All go to the disk in one write. Gives each deed's warnings, or why it has no signature.
    fn keep(&self, deeds: &[Deed], drafts: Vec<Draft>, purchase: Purchase) -> Result<Vec<Result<Vec<Problem>>>> {
        let (mut kept, mut outcomes) = (Vec::new(), Vec::new());
        for ((deed, Draft { base, mut appended, blank }), value) in deeds.iter().zip(drafts).zip(purchase.values) {
            let card_value = match value {
                Ok(Value::Timestamped(filling)) => {
                    appended[blank.contents.start - base.length..][..filling.len()].copy_from_slice(&filling);
                    None
                }
                Ok(Value::Untimed(cms)) => Some(cms),
                Err(problem) => {
                    outcomes.push(Err(problem));
                    continue;
                }
            };
            let signing = Signing {
                base,
                sha256: sha256_hex(&appended),
                certificate: purchase.certificate.clone(),
                timestamps: None,
                bought: Some(Bought { certificate_ends: purchase.certificate_ends }),
            };
            kept.push(KeptSignature { dossier: deed.opening.dossier.id, signing, appended, card_value });
            outcomes.push(Ok(purchase.warnings.clone()));
        }
        self.archive.database.record_purchase(kept, &purchase.revocation.concat())?;
        Ok(outcomes)
    }

    fn give_up(&self, deed: Deed, problem: Problem) {
        if problem.code == Code::OutputExists {
            return lock(&self.strays).push((deed.index, problem.into()));
        }
        self.halt_if_general(&problem);
        self.finish(deed.index, Outcome { warnings: deed.warnings, ..problem.into() });
    }
}
