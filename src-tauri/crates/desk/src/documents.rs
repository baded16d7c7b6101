//! The work on documents: running a job, checking, showing and verifying.

use std::time::Duration;

use petschaft_archive::{Search, kept_evidence};
use petschaft_batch::live::{Browser, Key, Live, Remote, Services};
use petschaft_batch::{Asking, Event, Job, Office, Operator, Order, PinRequest, Proposal, Summary, needs_working_copy};
use petschaft_common::inputs::Input;
use petschaft_common::{Code, Control, Notice, Result, parallel};
use petschaft_deed::{CheckLine, Lettering, PageNumber, Preview, Reading, Shaping, Task};
use petschaft_register::{Book, Purpose};
use petschaft_signer::{Choice, PinAnswer};
use petschaft_verify::{Evidence, Verifier, VerifyLine};

use crate::settings::{RevisionCount, SignerKind};
use crate::{Desk, signer};

/// How long a converted copy that was only looked at is kept for its deed.
const A_DAY: Duration = Duration::from_secs(24 * 3600);

/// Every order gets one [`Event::Finished`], unless the call or the settings are wrong, which is the error.
pub fn run(desk: &Desk, job: &Job, operator: &dyn Operator, control: &Control) -> Result<Summary> {
    let task = match job.task {
        Task::Prepare => "prepare",
        Task::Sign => "sign",
        Task::Seal => "seal",
    };
    desk.home.log(task, None, &[("inputs", job.orders.len())]);
    remove_working_copies(desk, A_DAY);
    let operator = Logged { desk, operator };
    let summary = run_batch(desk, job, &operator, control)
        .or_else(|cause| petschaft_batch::fail(job, cause, desk.language, &operator))?;
    desk.home.log("end", summary.stopped.as_ref().map(|notice| notice.code.as_str()), &[]);
    Ok(summary)
}

/// Checks orders side by side as `task` would, and reports them in order. Returns the warnings about them all.
pub fn check(desk: &Desk, orders: &[Order], task: Task, report: impl FnMut(CheckLine) + Send) -> Result<Vec<Notice>> {
    let card = card_for(desk, orders).ok();
    let inspector = desk.inspector(task, card.as_ref())?;
    let holder = holder_of(desk, card.as_ref());
    let styles = desk.stationery().styles(orders.iter().map(|order| &order.shaping), &holder)?;
    let line = |order: &Order| {
        let _room = parallel::room_for(&order.input.path);
        inspector.line(&styles[&order.shaping], &order.input, desk.language)
    };
    parallel::for_each_in_order(orders.iter(), parallel::cores(), line, report);
    let mut warnings = desk.language.say_all(styles.values().flat_map(|style| style.warnings()));
    if orders.iter().any(|order| order.has_idle_wording) {
        warnings.push(desk.say(&Code::OrderWithoutVerbal.into()));
    }
    warnings.sort_by(|one, other| one.code.cmp(&other.code));
    warnings.dedup();
    Ok(warnings)
}

/// Fails if the template or the picture that an order needs cannot be used.
pub fn try_style(desk: &Desk, shaping: &Shaping) -> Result<()> {
    desk.stationery().style(shaping, "").map(drop)
}

/// What would be signed. `position` counts the deeds before this one that get a number.
pub fn preview(desk: &Desk, order: &Order, task: Task, position: u32) -> Result<Preview> {
    let card = card_for(desk, std::slice::from_ref(order)).ok();
    let signer = holder_of(desk, card.as_ref());
    let style = desk.stationery().style(&order.shaping, &signer)?;
    let now = jiff::ZonedDateTime::now();
    let book = Book { host: desk.settings.upreg.host().to_owned(), signer };
    let first = match (order.shaping.verbal.as_ref().and_then(|verbal| verbal.first_number), desk.existing_database()?)
    {
        (Some(first), _) => first,
        (None, Some(database)) => database.next_number(&book, now.year())?,
        (None, None) => 1,
    };
    let number = order.number.unwrap_or(first.saturating_add(position));
    let number = PageNumber { year: now.year(), number, paper: String::new(), book };
    let lettering = Lettering { file: &order.input.name(), number, time: now.timestamp() };
    desk.inspector(task, card.as_ref())?.preview(&style, order.input.read()?, &lettering)
}

/// Verifies files side by side, with the evidence that the register keeps, and reports them in order.
pub fn verify(desk: &Desk, verifier: &Verifier, inputs: &[Input], report: impl FnMut(VerifyLine) + Send) {
    // Verification works without the register.
    let database = desk.existing_database().ok().flatten();
    let kept = |sha256| database.map_or_else(Evidence::default, |database| kept_evidence(database, sha256));
    let line = |input: &Input| {
        let _room = parallel::room_for(&input.path);
        verifier.verify_input(input, kept, desk.language)
    };
    parallel::for_each_in_order(inputs.iter(), parallel::cores(), line, report);
}

/// Removes the converted and repaired copies of this age that no deed needs, unless a batch is running.
pub fn remove_working_copies(desk: &Desk, older_than: Duration) {
    let mender = desk.mender();
    let inputs = mender.inputs_with_copies(older_than);
    if inputs.is_empty() {
        return;
    }
    // What stays is removed another time.
    let Ok(archive) = desk.archive() else { return };
    let Ok(Some(_no_batch)) = archive.shelf.try_lock() else { return };
    if archive.database.is_behind().unwrap_or(true) {
        return;
    }
    for input in inputs {
        if needs_working_copy(&archive, &input) == Ok(false) {
            mender.forget(&input);
        }
    }
}

fn run_batch(desk: &Desk, job: &Job, operator: &dyn Operator, control: &Control) -> Result<Summary> {
    let upreg = &desk.settings.upreg;
    let purpose = match job.task {
        Task::Prepare => Purpose::Prepare,
        Task::Sign => Purpose::Sign,
        Task::Seal => {
            desk.function().map(|function| Purpose::Seal { canton: function.canton, domain: function.domain })?
        }
    };
    let claims = job.task == Task::Seal && desk.settings.claims();
    let (archive, learn) = (desk.archive()?, |holder: &str| desk.remember_holder(holder));
    let is_needed = claims || !is_presigned(&job.orders);
    let (key, card, signer) = if desk.settings.signer.kind == SignerKind::Card {
        let choice = if is_needed { desk.choose_card() } else { Err(Code::CardAbsent.into()) };
        let (card, signer) = (choice.clone().ok(), signer::identify(desk, &archive, job.task, &choice));
        (Key::Card { cards: &*desk.cards, choice: Box::new(choice), habits: desk.habits() }, card, signer)
    } else {
        let service = match is_needed && job.task != Task::Prepare {
            true => desk.service(Box::new(Asking { operator, language: desk.language }), control),
            false => Err(Code::NotSigned.into()),
        };
        let signer = signer::identify_remote(desk, &archive, job.task, &service);
        let notary = desk.settings.notary.name.clone().unwrap_or_default();
        let is_in_doubt = signer.as_ref().is_ok_and(|expected| desk.is_holder_in_doubt(expected));
        (Key::Service(Remote { service, notary, is_in_doubt, learn: &learn }), None, signer)
    };
    let timestamp = &desk.settings.timestamp;
    let services = Services {
        inspector: desk.inspector(job.task, card.as_ref())?,
        stationery: desk.stationery(),
        timestamps: &|| desk.timestamps(),
        timestamp_urls: timestamp.url.iter().chain(&timestamp.fallback_url).map(|url| format!("{url} ")).collect(),
        upreg: &|| Ok((desk.upreg()?, desk.function()?)),
        browser: (!desk.settings.claims()).then(|| Browser {
            page: upreg.login_page(),
            provider_id: upreg.provider_id.clone(),
            patience: Duration::from_secs(upreg.login_seconds.into()),
        }),
        reading: Reading {
            counts_revisions: upreg.revision == RevisionCount::File,
            allows_unknown_hash: upreg.allow_unknown_hash,
        },
        is_first_use: !desk.settings.practice
            && archive.find(&Search { limit: Some(1), ..Search::default() })?.is_empty(),
        requests_per_host: desk.settings.network.requests_per_host as usize,
        language: desk.language,
        signer,
        key,
    };
    let steps = Live::new(&services, &job.orders, operator, control)?;
    let office = Office { archive: &archive, steps: &steps, purpose, is_practice: desk.settings.practice };
    petschaft_batch::run(job, office, operator, control)
}

/// The card is left alone if a service signs, or if all the orders are signed already.
fn card_for(desk: &Desk, orders: &[Order]) -> Result<Choice> {
    let is_needed = desk.settings.signer.kind == SignerKind::Card && !is_presigned(orders);
    if is_needed { desk.choose_card() } else { Err(Code::CardAbsent.into()) }
}

fn is_presigned(orders: &[Order]) -> bool {
    orders.iter().all(|order| order.shaping.presigned)
}

/// Who would sign, without asking a service. Empty if that is not known.
fn holder_of(desk: &Desk, card: Option<&Choice>) -> String {
    card.map(|choice| choice.certificate().holder()).or_else(|| desk.expected_holder()).unwrap_or_default()
}

/// Notes each deed's trouble in the log, and passes everything on.
struct Logged<'a> {
    desk: &'a Desk,
    operator: &'a dyn Operator,
}

impl Operator for Logged<'_> {
    fn event(&self, event: Event) {
        if let Event::Finished { index, line } = &event
            && line.status.is_trouble()
        {
            self.desk.home.log("deed", line.code.as_deref(), &[("index", *index)]);
        }
        self.operator.event(event);
    }

    fn confirm(&self, proposal: &Proposal) -> bool {
        self.operator.confirm(proposal)
    }

    fn pin(&self, request: &PinRequest) -> PinAnswer {
        self.operator.pin(request)
    }
}
