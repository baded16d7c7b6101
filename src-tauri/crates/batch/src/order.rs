//! What the notary asks for. Flags, an orders file and the window all make the same list of orders.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use petschaft_archive::Description;
use petschaft_common::Language;
use petschaft_common::inputs::Input;
use petschaft_deed::{Shaping, Task, VerbalKind, VerbalOptions};
use serde::{Deserialize, Serialize};

/// Of one file.
pub const MAX_COPIES: u32 = 99;

/// One run of the engine.
pub struct Job {
    pub task: Task,
    pub orders: Vec<Order>,
    /// Beside each input if absent.
    pub out: Option<PathBuf>,
    /// Pay again for deeds whose answer was lost.
    pub retry_uncertain: bool,
    /// Pay again for deeds that were sealed before.
    pub again: bool,
}

/// What is asked for one deed. Signer and function come from the card and the settings.
#[derive(Debug, Clone, PartialEq)]
pub struct Order {
    pub input: Input,
    pub shaping: Shaping,
    /// For the register.
    pub description: Description,
    pub number: Option<u32>,
    /// From 1, among the orders for this file and Verbal kind.
    pub copy: u32,
    /// From 1, among all orders for this file. It tells their outputs apart.
    pub serial: u32,
    /// The SHA-256, in hex, of the input as the user last saw it.
    pub shown: Option<String>,
    /// Its row gives a place or a language, and says nothing of the Verbal page that they are for.
    pub has_idle_wording: bool,
}

/// A file, and what is said about it alone. The rest comes from the [`Defaults`].
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Item {
    pub input: Input,
    pub verbal: Option<VerbalKind>,
    /// Whether `verbal` holds even if it is none.
    pub states_verbal: bool,
    pub language: Option<Language>,
    pub place: Option<String>,
    /// Its own wording, in place of the kind's template.
    #[serde(default)]
    pub template: Option<String>,
    /// What the template asks for, by name.
    #[serde(default)]
    pub values: BTreeMap<String, String>,
    /// Whether its signature is shown.
    #[serde(default)]
    pub visible: Option<bool>,
    pub description: Description,
    pub number: Option<u32>,
    /// As in [`Order`].
    pub copy: u32,
    pub serial: u32,
}

/// What holds for every item that does not say otherwise.
#[derive(Debug, Clone, Default)]
pub struct Defaults {
    /// Its `verbal` is left out: the fields below say that, as an item can have a page where the others have none.
    pub shaping: Shaping,
    pub verbal: Option<VerbalKind>,
    pub language: Option<Language>,
    pub place: Option<String>,
    pub template: Option<String>,
    pub values: BTreeMap<String, String>,
    pub first_number: Option<u32>,
    pub on_signed: bool,
    pub description: Description,
}

impl Job {
    /// A practice deed beside its original says so in its name, lest it be taken for the real one.
    pub fn output_of(&self, order: &Order, is_practice: bool) -> PathBuf {
        let copy = if order.serial > 1 { format!("-copy-{}", order.serial) } else { String::new() };
        match &self.out {
            Some(out) if copy.is_empty() && !order.input.is_other_kind() => out.join(&order.input.relative),
            Some(out) => with_ending(&out.join(&order.input.relative), &copy),
            None => {
                let practice = if is_practice { "-practice" } else { "" };
                with_ending(&order.input.path, &format!("{copy}{practice}-{}", self.task.result()))
            }
        }
    }
}

impl Item {
    /// A file of which nothing more is said.
    pub fn plain(input: Input) -> Self {
        Self {
            input,
            verbal: None,
            states_verbal: false,
            language: None,
            place: None,
            template: None,
            values: BTreeMap::new(),
            visible: None,
            description: Description::default(),
            number: None,
            copy: 1,
            serial: 1,
        }
    }

    pub fn order(&self, defaults: &Defaults) -> Order {
        let options = |kind: VerbalKind| VerbalOptions {
            kind,
            language: self.language.or(defaults.language),
            place: self.place.clone().or(defaults.place.clone()),
            first_number: defaults.first_number,
            on_signed: defaults.on_signed,
            template: self.template.clone().or(defaults.template.clone()),
            values: self.values_over(defaults),
        };
        let kind = if self.states_verbal { self.verbal } else { defaults.verbal };
        let Description { title, parties } = defaults.description.given();
        let (title, parties) = self.description.given().over(title, parties);
        let Shaping { visible, invisible, .. } = defaults.shaping;
        let (visible, invisible) = self.visible.map_or((visible, invisible), |own| (own, !own));
        Order {
            input: self.input.clone(),
            shaping: Shaping { verbal: kind.map(options), visible, invisible, ..defaults.shaping.clone() },
            description: Description { title, parties },
            number: self.number,
            copy: self.copy,
            serial: self.serial,
            shown: None,
            has_idle_wording: kind.is_none()
                && !self.states_verbal
                && (self.place.is_some()
                    || self.language.is_some()
                    || self.template.is_some()
                    || !self.values.is_empty()),
        }
    }

    /// Its own values, and those of the defaults that it leaves open. Names are in lower case.
    pub(crate) fn values_over(&self, defaults: &Defaults) -> BTreeMap<String, String> {
        let given = defaults.values.iter().chain(&self.values).filter(|(_, value)| !value.trim().is_empty());
        given.map(|(name, value)| (name.trim().to_lowercase(), value.clone())).collect()
    }
}

impl Defaults {
    /// For those who choose everything for the whole list.
    pub fn of(shaping: Shaping, description: Description) -> Self {
        let Some(VerbalOptions { kind, language, place, first_number, on_signed, template, values }) =
            shaping.verbal.clone()
        else {
            return Self { shaping, description, ..Self::default() };
        };
        Self { shaping, verbal: Some(kind), language, place, template, values, first_number, on_signed, description }
    }
}

impl Order {
    pub(crate) fn first_number(&self) -> Option<u32> {
        self.shaping.verbal.as_ref().and_then(|verbal| verbal.first_number)
    }
}

/// The stem of the input beside which an output of this name was written, if it is one.
pub(crate) fn original_stem(name: &str) -> Option<&str> {
    let stem =
        ["-prepared.pdf", "-signed.pdf", "-sealed.pdf"].into_iter().find_map(|ending| name.strip_suffix(ending))?;
    let stem = stem.strip_suffix("-practice").unwrap_or(stem);
    match stem.rsplit_once("-copy-") {
        Some((original, serial)) if serial.parse::<u32>().is_ok() => Some(original),
        _ => Some(stem),
    }
}

fn with_ending(path: &Path, ending: &str) -> PathBuf {
    let mut name = path.file_stem().unwrap_or_default().to_owned();
    name.push(ending);
    name.push(".pdf");
    path.with_file_name(name)
}
