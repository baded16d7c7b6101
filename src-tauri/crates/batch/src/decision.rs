//! Decides an order's next step from its terms, the journal's dossiers and what is on disk. There is no I/O here.
//!
//! docs/reliability.md has these rules as a table.

use std::ops::Range;

use jiff::Timestamp;
use petschaft_register::{Choices, Dossier, Excuse, Progress, Purpose, Recipe, Terms};

/// All that the decision rests on.
pub struct Case<'a, 'd> {
    pub terms: &'a Terms,
    pub asked: &'a Asked,
    /// Those with this input, those that are known only by its name, and those that seal the same document before or
    /// after `prepare` or `sign`. Oldest first.
    pub dossiers: &'d [Dossier],
    pub disk: &'a Disk,
}

/// What the user has asked for beyond the terms.
#[derive(Debug, Clone, Default)]
pub struct Asked {
    pub again: bool,
    pub retry_uncertain: bool,
    /// The numbers that its page may bear; none if any will do.
    pub numbers: Option<Range<u32>>,
    /// An earlier order of the batch was for the same deed, and this one is to share its result.
    pub is_twin: bool,
}

/// What was found by looking and trying. The lists hold dossiers' ids.
#[derive(Debug, Clone, Default)]
pub struct Disk {
    /// What is at the output's place.
    pub output: Option<Found>,
    /// The input is itself an output of ours, which the user did not mean.
    pub is_own_output: bool,
    /// The input must be converted or repaired.
    pub needs_mending: bool,
    /// Their input's file is no longer there under its name.
    pub moved: Vec<i64>,
    /// Their recipe is unknown, but their deed was compared, and is this order's result.
    pub proven: Vec<i64>,
    /// The deed that one of their fees gave is stored, at this output's place or at their own, but not recorded.
    pub unrecorded: Vec<i64>,
    /// Their kept answer was tried, and makes no deed.
    pub useless_answers: Vec<i64>,
    /// Their kept signature was looked at, and cannot be used.
    pub useless_signatures: Vec<i64>,
}

#[derive(Debug, Clone, Default)]
pub struct Found {
    /// Empty if it cannot be read.
    pub sha256: String,
    /// The journal does not speak against it, and its content shows it to be this order's result.
    pub is_result: bool,
}

/// After `Settle`, `Claim` and `Follow`, the order is decided again.
#[derive(Debug, Clone, PartialEq)]
pub enum Next<'d> {
    /// Make the kept answer this order's output. That is free.
    Embed(&'d Dossier),
    /// Make the kept answer a deed in the register, which may not be the one ordered. `renames` gives it this name.
    Settle {
        dossier: &'d Dossier,
        renames: bool,
    },
    /// The same, for a deed that is stored already.
    Claim {
        dossier: &'d Dossier,
        renames: bool,
    },
    /// Give this name to a deed that has had no output yet, and whose input was renamed.
    Follow(&'d Dossier),
    /// Write the same bytes again.
    Deliver(&'d Dossier),
    /// Go on with the kept signature.
    Resume(&'d Dossier, Payment<'d>),
    /// Sign, in this unfinished dossier if there is one.
    Start(Option<&'d Dossier>, Payment<'d>),
    /// The output is there; with its dossier, if the journal has one.
    DoneBefore(Option<&'d Dossier>),
    Refuse(Cause<'d>),
}

/// Why nothing is done for an order.
#[derive(Debug, Clone, PartialEq)]
pub enum Cause<'d> {
    OwnOutput,
    /// Something else is at the output's place.
    InTheWay,
    /// A fee of this dossier may have been charged then.
    Uncertain(&'d Dossier, Timestamp),
    SealedOtherwise(&'d Dossier, Vec<Difference>),
    /// The same document was paid for before or after `prepare` or `sign`, and that deed has had no output yet.
    Unclaimed(&'d Dossier),
    /// A deed of which only the name is known may be this one.
    Namesake(&'d Dossier),
}

/// What goes with a new fee.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Payment<'d> {
    /// What the user has set aside for it.
    pub excuses: Vec<Excuse>,
    /// A deed of the same input, which the fee question mentions.
    pub earlier: Option<&'d Dossier>,
    /// Whether a service has signed this before, or may have.
    pub was_bought: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Difference {
    Conversion,
    Language,
    Wording,
    Place,
    Notary,
    VisibleSignature,
    /// The earlier options are not on record one by one.
    Options,
}

/// The one place that decides what happens to a deed.
pub fn next_step<'d>(case: &Case<'_, 'd>) -> Next<'d> {
    let Case { terms, asked, disk, .. } = *case;
    if disk.is_own_output {
        return Next::Refuse(Cause::OwnOutput);
    }
    let open = case.open_dossier();
    if let Some(next) = case.what_is_paid_for(open) {
        return next;
    }
    let same = case.own().rfind(|own| own.done().is_some() && case.differences(own).is_empty());
    if let Some(found) = &disk.output {
        return case.judge_output(found);
    }
    // `--again` was given for this very recipe before, and that deed is not finished.
    let is_under_way = |own: &&Dossier| own.signing().is_some() && case.differences(own).is_empty();
    let under_way = open.filter(is_under_way);
    let doubts = case.doubts(open);
    let is_in_doubt = under_way.is_some_and(|own| doubts.iter().any(|(dossier, ..)| dossier.id == own.id));
    let keeps_to_done = (terms.is_seal() || asked.is_twin) && !asked.again;
    // A card signs again for nothing, but a service does not.
    let is_kept = |same: &&Dossier| keeps_to_done || (same.is_bought() && !asked.again && case.has_right_page(same));
    if let Some(same) = same.filter(is_kept).filter(|_| !is_in_doubt) {
        return Next::Deliver(same);
    }
    if let Some(&(dossier, _, time)) = doubts.last().filter(|_| !asked.retry_uncertain) {
        return Next::Refuse(Cause::Uncertain(dossier, time));
    }
    if keeps_to_done && under_way.is_none() {
        if let Some(done) = case.dossiers.iter().rfind(|other| case.is_done_otherwise(other)) {
            return Next::Refuse(Cause::SealedOtherwise(done, case.differences(done)));
        }
        if let Some(renamed) = case.unclaimed().find(|other| case.is_renamed(other) && other.terms.name != terms.name) {
            return Next::Follow(renamed);
        }
        let is_relative = |other: &&Dossier| !other.terms.input.is_empty() && other.terms.input != terms.input;
        if let Some(relative) = case.unclaimed().find(is_relative) {
            return Next::Refuse(Cause::Unclaimed(relative));
        }
        if let Some(namesake) = case.namesakes().next() {
            return Next::Refuse(Cause::Namesake(namesake));
        }
    }
    let fees = doubts.iter().map(|&(dossier, index, _)| Excuse::Fee { dossier: dossier.id, index });
    let namesakes = case.namesakes().map(|namesake| Excuse::Namesake { dossier: namesake.id });
    let is_earlier =
        |other: &&Dossier| !other.terms.input.is_empty() && other.terms.is_seal() && other.done().is_some();
    let earlier = case.dossiers.iter().rfind(is_earlier).filter(|_| terms.is_seal());
    let has_cost = |other: &Dossier| other.is_bought() || other.has_lost_bought;
    let is_for_other_task = |Dossier { terms: theirs, .. }: &&Dossier| {
        theirs.purpose != terms.purpose
            && (&theirs.input, theirs.copy, &theirs.book) == (&terms.input, terms.copy, &terms.book)
    };
    let was_bought = open.is_some_and(has_cost)
        || case.dossiers.iter().filter(is_for_other_task).any(has_cost)
        || (!terms.is_seal() && same.is_some_and(Dossier::is_bought));
    let payment = Payment { excuses: fees.chain(namesakes).collect(), earlier, was_bought };
    match under_way.filter(|own| case.can_resume(own)) {
        Some(own) => Next::Resume(own, payment),
        None => Next::Start(open, payment),
    }
}

impl<'d> Case<'_, 'd> {
    /// The dossiers of this very deed, by whatever recipe.
    fn own(&self) -> impl DoubleEndedIterator<Item = &'d Dossier> {
        self.dossiers.iter().filter(|other| match other.terms.recipe {
            Recipe::Unknown => self.disk.proven.contains(&other.id),
            _ => other.terms.is_same_deed(self.terms),
        })
    }

    /// This order's unfinished dossier. A deed with a Verbal page whose file was renamed is still that deed, if the
    /// new name has none of its own.
    fn open_dossier(&self) -> Option<&'d Dossier> {
        let is_begun = |other: &Dossier| other.held_number().is_some() || !other.fees.is_empty();
        let is_renamed = |other: &&Dossier| self.is_renamed(other) && is_begun(other);
        let is_new_name = self.own().all(|own| own.done().is_none() && !is_begun(own));
        let renamed = self.dossiers.iter().filter(|other| other.done().is_none()).rfind(is_renamed);
        renamed.filter(|_| is_new_name).or(self.own().rfind(|own| own.done().is_none()))
    }

    /// The dossiers whose fees could be this order's: this signer's at this host, under any name or recipe.
    fn payers(&self) -> impl Iterator<Item = &'d Dossier> {
        self.dossiers.iter().filter(|other| self.terms.is_seal() && other.terms.book.includes(&self.terms.book))
    }

    /// A kept answer is always tried first, and a deed that a fee did give is recorded.
    fn what_is_paid_for(&self, open: Option<&Dossier>) -> Option<Next<'d>> {
        let is_open = |other: &Dossier| open.is_some_and(|open| open.id == other.id);
        if let Some(other) = self.payers().find(|other| self.disk.unrecorded.contains(&other.id)) {
            return Some(Next::Claim { dossier: other, renames: is_open(other) });
        }
        let is_usable = |other: &&Dossier| {
            matches!(other.progress, Progress::Answered(_)) && !self.disk.useless_answers.contains(&other.id)
        };
        let answered = self.payers().filter(is_usable).min_by_key(|other| is_open(other))?;
        if is_open(answered) && self.disk.output.is_none() && self.differences(answered).is_empty() {
            return Some(Next::Embed(answered));
        }
        Some(Next::Settle { dossier: answered, renames: is_open(answered) })
    }

    /// A file at the output's place is done before only if it is this order's result.
    fn judge_output(&self, found: &Found) -> Next<'d> {
        let made_it = |own: &&Dossier| {
            own.done().is_some_and(|done| done.sha256 == found.sha256) && self.differences(own).is_empty()
        };
        match self.own().rfind(made_it) {
            _ if self.asked.again => Next::Refuse(Cause::InTheWay),
            Some(own) => Next::DoneBefore(Some(own)),
            None if found.is_result => Next::DoneBefore(None),
            None => Next::Refuse(Cause::InTheWay),
        }
    }

    /// The fees that stand against a new one: each one's dossier, index and time. Paying again for one order clears
    /// the way for the others, but not for the order whose fee it was.
    fn doubts(&self, open: Option<&Dossier>) -> Vec<(&'d Dossier, usize, Timestamp)> {
        let mut doubts = Vec::new();
        for other in self.payers() {
            let is_open = open.is_some_and(|open| open.id == other.id);
            for (index, fee) in other
                .uncertain_fees()
                .filter(|(_, fee)| fee.is_invoiced.is_none() && (is_open || fee.retried_by.is_none()))
            {
                doubts.push((other, index, fee.charge.time));
            }
        }
        doubts
    }

    /// Where the recipe is unknown, so is the kind of Verbal, unless the page itself tells which paper it is.
    fn is_done_otherwise(&self, other: &Dossier) -> bool {
        let (own, theirs) = (self.terms, &other.terms);
        let may_be_same = theirs.input == own.input
            && theirs.book.includes(&own.book)
            && theirs.purpose == own.purpose
            && theirs.verbal.is_some() == own.verbal.is_some()
            && other.number.as_ref().is_none_or(|number| number.paper.is_empty() || number.paper == own.paper());
        other.done().is_some() && if theirs.recipe == Recipe::Unknown { may_be_same } else { theirs.is_same_deed(own) }
    }

    /// Whether it is this deed, under a name that is gone.
    fn is_renamed(&self, other: &Dossier) -> bool {
        self.disk.moved.contains(&other.id) && other.terms.is_same_but_for_name(self.terms)
    }

    /// The deeds of this function that are paid for, and have had no output yet.
    fn unclaimed(&self) -> impl Iterator<Item = &'d Dossier> {
        let has_no_output = |other: &Dossier| other.done().is_some_and(|done| !done.is_stored);
        self.payers().filter(move |other| other.terms.purpose == self.terms.purpose && has_no_output(other))
    }

    /// Sealed deeds of this name and canton, whose input is not known.
    fn namesakes(&self) -> impl Iterator<Item = &'d Dossier> {
        let canton = |terms: &Terms| match &terms.purpose {
            Purpose::Seal { canton, .. } => Some(canton.clone()),
            _ => None,
        };
        self.payers().filter(move |other| {
            let could_be = other.done().is_some_and(|done| self.disk.needs_mending || !done.is_mended);
            other.terms.input.is_empty() && could_be && canton(&other.terms) == canton(self.terms)
        })
    }

    fn can_resume(&self, own: &Dossier) -> bool {
        self.has_right_page(own) && !self.asked.again && !self.disk.useless_signatures.contains(&own.id)
    }

    /// Whether its Verbal page, if it has one, bears this name and a number that is still its own, and as asked.
    fn has_right_page(&self, own: &Dossier) -> bool {
        let is_asked = |value: u32| self.asked.numbers.as_ref().is_none_or(|numbers| numbers.contains(&value));
        self.terms.verbal.is_none()
            || (own.terms.name == self.terms.name && own.held_number().is_some_and(|number| is_asked(number.value)))
    }

    /// How the recipe of a dossier for this deed differs from the one ordered.
    fn differences(&self, other: &Dossier) -> Vec<Difference> {
        let Recipe::Stated(asked) = &self.terms.recipe else { return vec![Difference::Options] };
        // The look of a signature that was made elsewhere does not follow from our options.
        let is_by_card = other.signing().is_none_or(|signing| !signing.certificate.is_empty());
        let mut differences = match &other.terms.recipe {
            Recipe::Stated(kept) => compare(kept, asked, self.terms.is_seal()),
            Recipe::Digest(digest) if *digest == asked.digest || !is_by_card => Vec::new(),
            Recipe::Unknown if self.disk.proven.contains(&other.id) => Vec::new(),
            Recipe::Digest(_) | Recipe::Unknown => vec![Difference::Options],
        };
        differences.retain(|difference| is_by_card || *difference != Difference::VisibleSignature);
        let mends = asked.convert || asked.repair || asked.shrink;
        if other.is_mended() && !mends && !differences.contains(&Difference::Conversion) {
            differences.push(Difference::Conversion);
        }
        differences
    }
}

/// A sealed file that was not converted had no need of it, so there the flag alone makes no difference.
fn compare(kept: &Choices, asked: &Choices, is_seal: bool) -> Vec<Difference> {
    let [one, other] = [kept, asked].map(|choices| choices.wording.clone().unwrap_or_default());
    let checks = [
        (Difference::Conversion, (!is_seal && kept.convert != asked.convert) || kept.shrink != asked.shrink),
        (Difference::Language, one.language != other.language),
        (Difference::Wording, one.language == other.language && one.template != other.template),
        (Difference::Place, one.place != other.place),
        (Difference::Notary, one.notary != other.notary),
        (Difference::VisibleSignature, kept.visible != asked.visible),
    ];
    checks.into_iter().filter(|(_, differs)| *differs).map(|(difference, _)| difference).collect()
}

impl Difference {
    /// Its name in the catalogue.
    pub fn key(self) -> &'static str {
        match self {
            Self::Conversion => "differs-conversion",
            Self::Language => "differs-language",
            Self::Wording => "differs-wording",
            Self::Place => "differs-place",
            Self::Notary => "differs-notary",
            Self::VisibleSignature => "differs-visible",
            Self::Options => "differs-options",
        }
    }
}
