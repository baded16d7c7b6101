//! `ra`.

use std::path::PathBuf;

use clap::{Args, Subcommand};
use petschaft_common::{Class, Code, Result};
use petschaft_desk::Desk;
use petschaft_desk::ra::{self, Form, Jurisdiction, People, Registration};
use serde_json::json;

use crate::Exit;
use crate::arguments::{Answers, one_of};
use crate::console::Console;
use crate::operator::{Terminal, ask_to_go_on};

#[derive(Subcommand)]
pub enum Ra {
    Info,
    PublicKey,
    Import {
        #[arg(long, value_name = "FILE")]
        people: Option<PathBuf>,
        #[command(flatten)]
        person: Box<Person>,
        #[arg(long)]
        enforce_archive: bool,
        #[arg(long)]
        dry_run: bool,
        #[command(flatten)]
        answers: Answers,
    },
    Verify {
        #[arg(long)]
        msisdn: String,
        #[arg(long)]
        given_name: String,
        #[arg(long)]
        surname: String,
        #[arg(long)]
        country: String,
        #[arg(long, ignore_case = true, value_parser = one_of(Jurisdiction::ALL, Jurisdiction::name))]
        jurisdiction: Option<Jurisdiction>,
        #[arg(long)]
        context: Option<String>,
    },
    Lookup {
        #[arg(long)]
        msisdn: String,
    },
}

/// One flag for each field; its name is a heading that the `ra` crate knows.
macro_rules! person {
    ($($field:ident)*) => {
        #[derive(Args)]
        pub struct Person { $(#[arg(long, value_name = "TEXT")] $field: Option<String>,)* }

        impl Person {
            fn form(self) -> Form {
                [$((stringify!($field), self.$field)),*].into_iter().filter_map(|(name, value)| Some((name.replace("person_", ""), value?))).collect()
            }
        }
    };
}

person!(pdf msisdn given_name surname country person_language identity_type serial_number id_expiry_date date_of_birth
    place_of_birth idp_alias user_id consent_serial_number import_reference initial_assurance_level
    additional_attributes claimed_identity idp_params terms_zertes terms_eidas);

pub fn run(desk: &Desk, action: Ra, console: &Console) -> Result<Exit> {
    let answers = if let Ra::Import { answers, .. } = &action { *answers } else { Answers::default() };
    let terminal = Terminal::new(console, answers);
    let ra = ra::Ra { desk, operator: &terminal, control: &terminal.control };
    match action {
        Ra::Info => console.result(&ra.info()?, pretty),
        Ra::PublicKey => ra
            .public_key()
            .map(|key| console.result(&json!({ "public_key": key }), |_| key.lines().map(str::to_owned).collect()))?,
        Ra::Lookup { msisdn } => return answer(ra.lookup(&msisdn), console),
        Ra::Verify { msisdn, given_name, surname, country, jurisdiction, context } => {
            let values = [
                ("msisdn", msisdn),
                ("givenName", given_name),
                ("surname", surname),
                ("country", country),
                ("claimedIdentity", context.unwrap_or_default()),
            ];
            return answer(
                ra.verify(&values.map(|(name, value)| (name.to_owned(), value)).into(), jurisdiction),
                console,
            );
        }
        Ra::Import { people, person, enforce_archive, dry_run, .. } => {
            let mut form = person.form();
            form.extend(enforce_archive.then(|| ("enforceArchive".into(), "true".into())));
            let people = people.map_or_else(|| Ok(People::from_form(&form)), |path| People::from_file(&path, &form))?;
            console.warn_all(&people.warnings);
            return import(&ra, &people, dry_run, answers, console);
        }
    }
    Ok(Exit::AllWell)
}

fn import(ra: &ra::Ra, people: &People, dry_run: bool, answers: Answers, console: &Console) -> Result<Exit> {
    let candidates = people.candidates(ra.desk.language);
    let numbered = |line: usize, text: &String| {
        format!("{}: {text}", console.language.text("ra-line", &[("number", line.into())]))
    };
    if dry_run {
        for candidate in &candidates {
            console.result(candidate, |one| {
                one.summary
                    .iter()
                    .chain(one.problems.iter().map(|problem| &problem.message))
                    .map(|text| numbered(one.line, text))
                    .collect()
            });
        }
        return Ok(Exit::unless(candidates.iter().any(|one| one.summary.is_none())));
    }
    // With --yes, standard error may well be a log, so no personal data is shown.
    let fit: Vec<&String> = candidates.iter().filter_map(|one| one.summary.as_ref()).collect();
    if !answers.yes && !fit.is_empty() {
        fit.iter().for_each(|summary| console.tell(&format!("  {summary}")));
        console.tell_text("ra-propose", &[("count", fit.len().into())]);
        ask_to_go_on(console, ra.control).then_some(()).ok_or(Code::Declined)?;
    }
    let mut any_trouble = false;
    ra.import(people, |line| {
        any_trouble |= line.status != "imported";
        console.result(&line, |line| {
            let notices = if line.problems.is_empty() { std::slice::from_ref(&line.notice) } else { &line.problems };
            notices.iter().chain(&line.warnings).map(|notice| numbered(line.line, &notice.message)).collect()
        });
    })?;
    Ok(Exit::unless(any_trouble))
}

/// Exit status 1 means "not registered" and nothing else: bad input is a wrong call, and any other error a stop.
fn answer(registration: Result<Registration>, console: &Console) -> Result<Exit> {
    let registration = match registration {
        Ok(registration) => registration,
        Err(problem) => {
            console.error(&problem);
            return Ok(if matches!(problem.class(), Class::Unfit | Class::Usage) {
                Exit::WrongCall
            } else {
                Exit::Stopped
            });
        }
    };
    console.result(&registration, |one| {
        [vec![one.notice.message.clone()], if one.answer.is_null() { Vec::new() } else { pretty(&one.answer) }].concat()
    });
    Ok(if registration.unclear { Exit::Stopped } else { Exit::unless(!registration.registered) })
}

fn pretty(value: &serde_json::Value) -> Vec<String> {
    format!("{value:#}").lines().map(str::to_owned).collect()
}
