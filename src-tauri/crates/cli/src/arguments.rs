//! The commands and their arguments. Their help texts are in the catalogue, under `help-…`.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{ArgGroup, Args, Parser, Subcommand};
use petschaft_batch::Defaults;
use petschaft_common::Language;
use petschaft_deed::{Shaping, VerbalKind};
use petschaft_desk::secrets::Secret;

use crate::commands::ra::Ra;
use crate::commands::register::{Description, Register};

#[derive(Parser)]
#[command(name = "petschaft", version)]
pub struct Arguments {
    #[arg(long, global = true, value_name = "DIR", display_order = 90)]
    pub home: Option<PathBuf>,
    #[arg(long, global = true, env = "PETSCHAFT_PROFILE", value_name = "NAME", display_order = 91)]
    pub profile: Option<String>,
    #[arg(long, global = true, ignore_case = true, value_parser = one_of(Language::ALL, Language::tag), display_order = 92)]
    pub language: Option<Language>,
    #[arg(long, global = true, display_order = 93)]
    pub json: bool,
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    Seal {
        #[command(flatten)]
        batch: Batch,
        #[command(flatten)]
        presigned: Presigned,
        #[command(flatten)]
        sealing: Sealing,
    },
    Sign {
        #[command(flatten)]
        batch: Batch,
        #[arg(long = "again")]
        sign_again: bool,
    },
    Prepare {
        #[command(flatten)]
        sources: Sources,
        #[arg(long, value_name = "DIR")]
        out: Option<PathBuf>,
        #[command(flatten)]
        shape: Shape,
        // There is nothing to confirm, but a script can pass what it passes to `seal`.
        #[arg(long, short, hide = true)]
        yes: bool,
        #[arg(long, hide = true)]
        pin_stdin: bool,
        #[arg(long, hide = true)]
        last_try: bool,
    },
    Check {
        #[command(flatten)]
        sources: Sources,
        #[command(flatten)]
        presigned: Presigned,
        #[command(flatten)]
        shape: Shape,
    },
    Verify {
        #[arg(required = true, value_name = "PATH")]
        paths: Vec<PathBuf>,
        #[arg(long)]
        offline: bool,
        #[arg(long, value_name = "FILE")]
        report: Option<PathBuf>,
    },
    Register {
        #[arg(long, global = true, value_name = "NAME")]
        signer: Option<String>,
        #[command(subcommand)]
        action: Register,
    },
    Ra {
        #[command(subcommand)]
        action: Ra,
    },
    Cards,
    Signer,
    Cantons,
    Doctor {
        #[arg(long)]
        save: bool,
    },
    Trust {
        #[arg(long, value_name = "SHA256")]
        accept: Option<String>,
    },
    Templates,
    Config {
        #[command(subcommand)]
        action: Option<Config>,
    },
    Sandbox(Sandbox),
    Completions {
        shell: clap_complete::Shell,
    },
    Manual,
}

#[derive(Args)]
#[command(group(ArgGroup::new("page").args(["verbal", "orders"]).multiple(true)))]
pub struct Sources {
    #[arg(required_unless_present = "orders", conflicts_with = "orders", value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    #[arg(long, value_name = "FILE")]
    pub orders: Option<PathBuf>,
    #[arg(long, requires = "convert", conflicts_with = "orders")]
    pub other_files: bool,
}

#[derive(Args)]
pub struct Batch {
    #[command(flatten)]
    pub sources: Sources,
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
    #[arg(long, value_name = "FILE")]
    pub receipt: Option<PathBuf>,
    #[command(flatten)]
    pub answers: Answers,
    #[command(flatten)]
    pub shape: Shape,
}

#[derive(Args, Clone, Copy, Default)]
pub struct Answers {
    #[arg(long, short)]
    pub yes: bool,
    #[arg(long)]
    pub pin_stdin: bool,
    #[arg(long)]
    pub last_try: bool,
}

#[derive(Args, Default)]
pub struct Presigned {
    #[arg(long)]
    presigned: bool,
    #[arg(long)]
    drop_later_revisions: bool,
}

#[derive(Args, Default)]
pub struct Sealing {
    #[arg(long)]
    pub retry_uncertain: bool,
    #[arg(long)]
    pub again: bool,
    #[command(flatten)]
    pub description: Description,
}

#[derive(Args)]
pub struct Shape {
    #[arg(long)]
    convert: bool,
    #[arg(long)]
    shrink: bool,
    #[arg(long)]
    repair: bool,
    #[arg(long)]
    visible: bool,
    #[arg(long, conflicts_with = "visible")]
    invisible: bool,
    #[arg(long)]
    cover: bool,
    #[arg(long, value_name = "KIND", value_parser = one_of(VerbalKind::ALL, VerbalKind::name))]
    verbal: Option<VerbalKind>,
    #[arg(long, requires = "page", value_name = "LANGUAGE", value_parser = one_of(Language::ALL, Language::tag))]
    verbal_language: Option<Language>,
    #[arg(long, requires = "page")]
    verbal_on_signed: bool,
    #[arg(long, requires = "page", value_name = "FILE")]
    verbal_template: Option<PathBuf>,
    #[arg(long, requires = "page", value_name = "NAME=TEXT", value_parser = named_value)]
    verbal_value: Vec<(String, String)>,
    #[arg(long, requires = "page")]
    place: Option<String>,
    #[arg(long, requires = "page", value_name = "NUMBER", value_parser = clap::value_parser!(u32).range(1..1_000_000))]
    first_number: Option<u32>,
}

#[derive(Subcommand)]
pub enum Config {
    Show,
    Get {
        key: String,
    },
    Set {
        key: String,
        #[arg(allow_hyphen_values = true)]
        value: String,
    },
    Unset {
        key: String,
    },
    Secret {
        #[arg(value_parser = one_of(Secret::ALL, Secret::name))]
        secret: Secret,
    },
}

#[derive(Args)]
pub struct Sandbox {
    #[arg(long, value_name = "DIR")]
    pub dir: PathBuf,
    #[arg(long, default_value_t = 6, value_name = "COUNT")]
    pub deeds: u16,
    #[arg(long, default_value_t = 0, value_name = "MS")]
    pub delay: u16,
    #[arg(long)]
    pub distinct_stamps: bool,
    #[arg(long = "signer", value_name = "KIND", value_parser = ["card", "swisscom", "csc"])]
    pub signer_kind: Option<String>,
    #[arg(long)]
    pub approve: bool,
}

impl Shape {
    pub fn defaults(
        self,
        Presigned { presigned, drop_later_revisions }: Presigned,
        description: Description,
    ) -> petschaft_common::Result<Defaults> {
        let Self { convert, shrink, repair, visible, invisible, cover, verbal, place, first_number, .. } = self;
        let mut values = std::collections::BTreeMap::new();
        for (name, value) in self.verbal_value {
            if values.insert(name.trim().to_lowercase(), value).is_some() {
                return Err(petschaft_common::Code::VerbalValueTwice.with("name", name));
            }
        }
        Ok(Defaults {
            shaping: Shaping {
                presigned,
                drop_later_revisions,
                repair,
                convert,
                shrink,
                verbal: None,
                visible,
                invisible,
                cover,
            },
            template: self.verbal_template.as_deref().map(petschaft_common::text_file::read).transpose()?,
            values,
            language: self.verbal_language,
            on_signed: self.verbal_on_signed,
            description: description.into(),
            verbal,
            place,
            first_number,
        })
    }
}

impl Config {
    pub fn is_change(&self) -> bool {
        matches!(self, Self::Set { .. } | Self::Unset { .. })
    }
}

fn named_value(text: &str) -> Result<(String, String), &'static str> {
    let (name, value) = text.split_once('=').filter(|(name, _)| !name.trim().is_empty()).ok_or("expected NAME=TEXT")?;
    Ok((name.to_owned(), value.to_owned()))
}

pub fn one_of<T: Copy + Send + Sync + 'static, const N: usize>(
    all: [T; N],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(all.map(name))
        .try_map(move |text| all.into_iter().find(|one| name(*one).eq_ignore_ascii_case(&text)).ok_or("unknown"))
}
