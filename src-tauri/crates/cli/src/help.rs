//! Help, the manual page and shell completions, in the user's language.

use std::path::PathBuf;

use clap::{Command, CommandFactory, Parser};
use petschaft_common::Language;
use petschaft_desk::Home;
use petschaft_desk::settings::Settings;

use crate::Exit;
use crate::arguments::Arguments;
use crate::console::Console;

/// Prints help or a usage error and exits, if that is what the arguments call for.
pub fn parse() -> Arguments {
    Arguments::try_parse().unwrap_or_else(|error| command(language()).try_get_matches().err().unwrap_or(error).exit())
}

pub fn completions(shell: clap_complete::Shell, console: &Console) -> Exit {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command(console.language), "petschaft", &mut script);
    console.raw(&script);
    Exit::AllWell
}

/// One page, with a section for each command.
pub fn manual(console: &Console) -> Exit {
    fn sections(command: &Command, name: &str, page: &mut Vec<u8>) -> std::io::Result<()> {
        for sub in command.get_subcommands() {
            let (name, mut options) = (format!("{name} {}", sub.get_name()), Vec::new());
            clap_mangen::Man::new(sub.clone()).render_options_section(&mut options)?;
            let options = String::from_utf8_lossy(&options).replace(".SH OPTIONS\n", "");
            page.extend(format!(".SH \"{name}\"\n{}\n{options}", sub.get_about().unwrap_or_default()).bytes());
            sections(sub, &name, page)?;
        }
        Ok(())
    }
    let (command, mut page) = (command(console.language), Vec::new());
    let man = clap_mangen::Man::new(command.clone());
    let parts = [
        clap_mangen::Man::render_title,
        clap_mangen::Man::render_name_section,
        clap_mangen::Man::render_synopsis_section,
        clap_mangen::Man::render_options_section,
    ];
    let written = parts
        .iter()
        .try_for_each(|render| render(&man, &mut page))
        .and_then(|()| sections(&command, "petschaft", &mut page));
    console.raw(&page);
    Exit::unless(written.is_err())
}

fn command(language: Language) -> Command {
    describe(Arguments::command(), "help", language)
}

fn describe(command: Command, key: &str, language: Language) -> Command {
    command
        .about(language.word(key))
        .mut_args(|argument| {
            let help = language.word(&format!("option-{}", argument.get_id().as_str().replace('_', "-")));
            argument.help(help)
        })
        .mut_subcommands(|sub| {
            let key = format!("{key}-{}", sub.get_name());
            describe(sub, &key, language)
        })
}

/// From arguments that could not be parsed, else from the settings, else the system's.
fn language() -> Language {
    let words: Vec<String> = std::env::args_os()
        .flat_map(|word| word.to_string_lossy().splitn(2, '=').map(str::to_owned).collect::<Vec<_>>())
        .collect();
    let after = |flag: &str| words.iter().skip_while(|word| *word != flag).nth(1);
    let configured =
        || Settings::load(&Home::find(after("--home").map(PathBuf::from)).ok()?, None).ok()?.settings.language;
    after("--language").and_then(|tag| Language::parse(tag)).or_else(configured).unwrap_or_else(Language::of_system)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn untranslated(command: &Command) -> Vec<String> {
        let texts = command
            .get_arguments()
            .filter_map(|argument| argument.get_help())
            .chain(command.get_about())
            .map(ToString::to_string);
        let keys = texts.filter(|text| text.starts_with("help") || text.starts_with("option-"));
        keys.chain(command.get_subcommands().flat_map(untranslated)).collect()
    }

    #[test]
    fn every_command_and_option_has_help_in_every_language() {
        for language in Language::ALL {
            command(language).debug_assert();
            assert_eq!(untranslated(&command(language)), Vec::<String>::new());
        }
    }
}
