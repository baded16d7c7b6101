//! One office's history: a few things that people do, chosen by a seed.

use std::fs;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::path::PathBuf;
use std::sync::Mutex;

use jiff::tz::TimeZone;
use jiff::{SignedDuration, Timestamp};
use petschaft_archive::{Archive, NumberState, Shelf};
use petschaft_batch::{Defaults, Item, Job, Office};
use petschaft_common::inputs::Input;
use petschaft_common::{Code, Control, Language, sha256_hex};
use petschaft_deed::{Task, VerbalKind};
use petschaft_register::{Book, Purpose};
use rand::rngs::StdRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use crate::Relapse;
use crate::laws::{NO_GAP, Verdict, require};
use crate::machine::{HOSTS, Machine};
use crate::world::{Crash, Mishap, Run, Seat, World};

pub const SIGNERS: [&str; 2] = ["Sample Notary A", "Sample Notary B"];
const STEPS: std::ops::RangeInclusive<usize> = 3..=10;
const MISHAPS: [Mishap; 11] = {
    use Mishap::*;
    [Crash, Crash, Crash, Cancel, Failure, BrokenJournal, TurnedDown, Lost, Lost, Garbled, Squatter]
};

const SERVICE_MISHAPS: [Mishap; 3] = [Mishap::Refused, Mishap::LostSignatures, Mishap::WrongSignature];
/// A card, or a service that signs so many with one approval.
const KEYS: [Option<usize>; 6] = [None, None, None, Some(1), Some(2), Some(9)];

pub struct History<'m> {
    machine: &'m Machine,
    relapse: Option<Relapse>,
    dice: StdRng,
    world: Mutex<World>,
    keeps_copies: bool,
    /// Else it names numbers. A number can choose the copy, which the laws know only by its place in the list.
    orders_copies: bool,
    /// People mostly repeat their last command, and change one thing in it.
    seat: Seat,
    defaults: Defaults,
    items: Vec<Item>,
    /// The inputs, and the prepared and signed files that can be inputs too.
    files: Vec<PathBuf>,
    drafts: Vec<PathBuf>,
    /// How many files and folders have been named.
    names: u32,
    out: PathBuf,
    has_backup: bool,
    /// What was done, for the report of a broken law.
    story: Vec<String>,
    /// Statuses, codes and events, for the tally.
    seen: Vec<String>,
}

impl<'m> History<'m> {
    pub fn new(machine: &'m Machine, seed: u64, relapse: Option<Relapse>) -> Self {
        machine.new_home();
        machine.clear("work");
        let mut dice = StdRng::seed_from_u64(seed);
        let now: Timestamp = "2026-12-30T12:00:00Z".parse().unwrap();
        let mut history = Self {
            keeps_copies: dice.random_bool(0.8),
            orders_copies: dice.random_bool(0.5),
            world: Mutex::default(),
            seat: Seat { signer: SIGNERS[0], host: HOSTS[0], canton: "BE", now, service: None },
            defaults: Defaults { place: Some("Here".into()), ..Defaults::default() },
            items: Vec::new(),
            files: Vec::new(),
            drafts: Vec::new(),
            names: 0,
            out: machine.path("work/out"),
            has_backup: false,
            story: Vec::new(),
            seen: Vec::new(),
            machine,
            relapse,
            dice,
        };
        for _ in 0..3 {
            let document = history.pick(&["deed 1\n", "deed 1\n", "deed 2\n", "scan 3\n"]);
            let path = history.new_name(".pdf");
            fs::write(&path, document).unwrap();
            history.story.push(format!("{}: {document:?}", path.display()));
            history.files.push(path);
        }
        history.defaults.verbal = history.pick(&[None, Some(VerbalKind::DeedCopy), Some(VerbalKind::DeedCopy)]);
        history.defaults.shaping.convert = history.dice.random_bool(0.7);
        history.seat.service = history.pick(&KEYS);
        history.choose_files();
        history
    }

    /// Gives what was seen; or the story up to the law that broke.
    pub fn run(mut self) -> Result<Vec<String>, String> {
        for _ in 0..self.dice.random_range(STEPS) {
            if let Err(broken) = self.step() {
                return Err(format!("{}\n{broken}", self.story.join("\n")));
            }
        }
        Ok(self.seen)
    }

    fn step(&mut self) -> Verdict {
        match self.dice.random_range(0..100) {
            0..45 => self.change_and_run(Task::Seal),
            45..49 => self.change_and_run(Task::Sign),
            49..52 => self.change_and_run(Task::Prepare),
            52..63 => self.rename(),
            63..78 => self.move_outputs(),
            78..85 => self.back_up(),
            85..93 if self.has_backup => self.restore(),
            93..96 => self.move_to_another_computer(),
            96.. => self.turn_the_year(),
            _ => self.back_up(),
        }
    }

    fn change_and_run(&mut self, task: Task) -> Verdict {
        match self.dice.random_range(0..20) {
            0 | 1 => self.seat.signer = self.pick(&SIGNERS),
            2 | 3 => self.seat.host = self.pick(&HOSTS),
            4 => self.seat.canton = self.pick(&["BE", "ZH"]),
            5 | 6 => self.defaults.verbal = self.pick(&[None, Some(VerbalKind::DeedCopy), Some(VerbalKind::PaperCopy)]),
            7 | 8 => self.defaults.place = Some(self.pick(&["Here", "There"]).into()),
            9 => self.defaults.shaping.convert ^= true,
            10 | 11 => self.defaults.first_number = self.pick(&[None, Some(1), Some(2), Some(7)]),
            12..16 => self.choose_files(),
            16 => self.seat.service = self.pick(&KEYS),
            _ => {}
        }
        let (mut items, mut defaults) = (self.items.clone(), self.defaults.clone());
        if task == Task::Seal && !self.drafts.is_empty() && self.dice.random_bool(0.5) {
            items = self.drafts.iter().rev().take(3).map(|path| Item::plain(Input::named(path.clone()))).collect();
            defaults.verbal = None;
        }
        let job = Job {
            task,
            orders: items.iter().map(|item| item.order(&defaults)).collect(),
            out: Some(if task == Task::Seal { self.out.clone() } else { self.new_name("") }),
            retry_uncertain: task == Task::Seal && self.dice.random_bool(0.2),
            again: task == Task::Seal && self.dice.random_bool(0.12),
        };
        self.run_job(&job)?;
        self.audit()
    }

    fn choose_files(&mut self) {
        let (first, count) = (self.dice.random_range(0..3), self.dice.random_range(1..=3));
        let paths = self.files.iter().cycle().skip(first).take(count);
        self.items = paths.map(|path| Item::plain(Input::named(path.clone()))).collect();
        match (self.dice.random_bool(0.25), self.orders_copies) {
            (true, true) => self.items.push(Item { copy: 2, serial: 2, ..self.items[0].clone() }),
            (true, false) => self.items[0].number = Some(self.dice.random_range(1..6)),
            (false, _) => {}
        }
    }

    fn run_job(&mut self, job: &Job) -> Verdict {
        let is_of_service = self.seat.service.is_some() && self.dice.random_bool(0.2);
        let mishap = self.pick(if is_of_service { &SERVICE_MISHAPS } else { &MISHAPS });
        let reach = if mishap == Mishap::Crash { 20 } else { 13 } * job.orders.len() as u32;
        let fuse = self.dice.random_bool(0.55).then(|| (mishap, self.dice.random_range(0..reach)));
        let (archive, seat) = (self.archive(Book::all_at(self.seat.host)), self.seat);
        let orders = job.orders.iter().map(|order| (order.input.name(), order.copy, order.number));
        self.story.push(format!(
            "{:?} {:?} convert {}, again {}, retry {}, {fuse:?}\n    {seat:?}\n    {:?}",
            job.task,
            orders.collect::<Vec<_>>(),
            job.orders[0].shaping.convert,
            job.again,
            job.retry_uncertain,
            job.orders[0].shaping.verbal,
        ));
        self.world.lock().unwrap().ledger.begin(job, seat, archive.now.year());
        self.world.lock().unwrap().bill.begin(job);
        let run = Run {
            machine: self.machine,
            world: &self.world,
            relapse: self.relapse,
            control: Control::default(),
            fuse: Mutex::new(fuse),
            lines: Mutex::default(),
            job,
            seat,
        };
        let purpose = match job.task {
            Task::Prepare => Purpose::Prepare,
            Task::Sign => Purpose::Sign,
            Task::Seal => Purpose::Seal { canton: seat.canton.into(), domain: "upreg".into() },
        };
        let office = Office { archive: &archive, steps: &run, purpose, is_practice: false };
        match catch_unwind(AssertUnwindSafe(|| petschaft_batch::run(job, office, &run, &run.control).unwrap())) {
            Ok(_) => assert_eq!(run.lines.lock().unwrap().len(), job.orders.len()),
            Err(crash) if crash.is::<Crash>() => self.seen.push("crash".into()),
            Err(panic) => resume_unwind(panic),
        }
        if mishap == Mishap::BrokenJournal {
            self.machine.break_journal(false);
        }
        for (index, line) in run.lines.into_inner().unwrap() {
            let status = line.status.key().trim_start_matches("status-").to_owned();
            let warnings = line.warnings.iter().map(|warning| warning.code.clone());
            let words: Vec<String> = [status].into_iter().chain(line.code.clone()).chain(warnings).collect();
            self.story.push(format!("  {index}: {words:?} {:?}", line.number));
            require(line.code.as_deref() != Some("internal"), "nothing goes wrong within", String::new)?;
            self.seen.extend(words);
            self.world.lock().unwrap().ledger.reported(job, &job.orders[index], seat, &line)?;
            self.drafts.extend(line.output.filter(|_| job.task != Task::Seal).map(PathBuf::from));
        }
        Ok(())
    }

    fn rename(&mut self) -> Verdict {
        let (old, new) = (self.items[0].input.path.clone(), self.new_name(".pdf"));
        self.story.push(format!("rename {} to {}", old.display(), new.display()));
        fs::rename(&old, &new).unwrap();
        self.world.lock().unwrap().ledger.former_names.insert(self.items[0].input.name());
        for item in self.items.iter_mut().filter(|item| item.input.path == old) {
            item.input = Input::named(new.clone());
        }
        *self.files.iter_mut().find(|path| **path == old).unwrap() = new;
        Ok(())
    }

    /// They are filed away, or the next ones go to another folder.
    fn move_outputs(&mut self) -> Verdict {
        self.story.push("move the outputs".into());
        let elsewhere = self.new_name("");
        if self.dice.random_bool(0.3) || fs::rename(&self.out, &elsewhere).is_err() {
            self.out = elsewhere;
        }
        Ok(())
    }

    fn back_up(&mut self) -> Verdict {
        self.story.push("back up the database".into());
        self.machine.back_up();
        self.has_backup = true;
        Ok(())
    }

    /// The next thing that happens is a `seal`, which must notice.
    fn restore(&mut self) -> Verdict {
        self.story.push("restore the database".into());
        self.seen.push("restore".into());
        self.machine.restore();
        self.world.lock().unwrap().ledger.lose_answers();
        self.world.lock().unwrap().bill.lose_signatures();
        if self.relapse == Some(Relapse::NoRecovery) {
            self.machine.clear("home");
        }
        self.change_and_run(Task::Seal)
    }

    fn move_to_another_computer(&mut self) -> Verdict {
        self.story.push("export, and import into a new home".into());
        self.seen.push("import".into());
        let (archive, export) = (self.archive(Book::all_at(self.seat.host)), self.new_name(""));
        archive.catch_up().unwrap();
        archive.export(&export).unwrap();
        if self.relapse == Some(Relapse::BareExport) {
            let sums = fs::read_to_string(export.join("SHA256SUMS")).unwrap();
            let journal = sha256_hex(&fs::read(export.join("journal.jsonl")).unwrap());
            fs::write(export.join("SHA256SUMS"), sums.replace(&format!("{journal}  journal.jsonl\n"), "")).unwrap();
        }
        self.machine.new_home();
        self.has_backup = false;
        self.world.lock().unwrap().working_copies.clear();
        self.world.lock().unwrap().ledger.lose_answers();
        self.world.lock().unwrap().bill.lose_signatures();
        archive.catch_up().unwrap();
        archive.import(&export).unwrap();
        self.audit()
    }

    /// The first time, the year turns. Each time, someone tries to close the old one.
    fn turn_the_year(&mut self) -> Verdict {
        let voids = self.dice.random_bool(0.5);
        self.story.push(format!("close 2026 in January, voiding {voids}"));
        self.seat.now += SignedDuration::from_hours(48);
        let archive = self.archive(Book { host: self.seat.host.into(), signer: self.seat.signer.into() });
        archive.catch_up().unwrap();
        let was_closed = archive.report(Some(2026)).unwrap().closed;
        match archive.close(2026, voids) {
            Ok(report) => {
                let is_open = report.unentered.iter().any(|one| one.state == NumberState::Open);
                require(voids || was_closed || !is_open, NO_GAP, || format!("closed over an open deed: {report:?}"))?;
                self.seen.push("closed".into());
            }
            Err(problem) => {
                assert_eq!(problem.code, Code::YearOpen);
                self.seen.push("year-open".into());
            }
        }
        self.audit()
    }

    fn audit(&self) -> Verdict {
        self.world.lock().unwrap().bill.audit()?;
        self.world.lock().unwrap().ledger.audit(|book| self.archive(book))
    }

    fn archive(&self, book: Book) -> Archive<'m> {
        let (home, copies) = (self.machine.path("home"), self.machine.path("home/register"));
        Archive {
            database: &self.machine.database,
            shelf: Shelf { home, copies, keeps_copies: self.keeps_copies },
            book,
            language: Language::En,
            now: self.seat.now.to_zoned_datetime(TimeZone::UTC),
        }
    }

    fn new_name(&mut self, ending: &str) -> PathBuf {
        self.names += 1;
        self.machine.path(&format!("work/{}{ending}", self.names))
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        *choices.choose(&mut self.dice).unwrap()
    }
}
