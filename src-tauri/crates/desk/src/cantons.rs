//! UPReg's list of cantons and domains, kept for when it cannot be reached.

use petschaft_common::{Code, Language, Notice, Problem, Result, files, views};
use petschaft_upreg::{Entry, List, StoredList};

use crate::Desk;

views! {
    pub struct Cantons {
        pub cantons: Vec<Named>,
        pub domains: Vec<Named>,
        /// Why the list may be out of date.
        pub warning: Option<Notice>,
    }

    pub struct Named {
        pub value: String,
        pub name: String,
    }
}

/// In the user's language.
pub fn list(desk: &Desk) -> Result<Cantons> {
    let (list, warning) = fetch(desk)?;
    // The list has no English.
    let named = |entry: Entry| {
        let name = match desk.language {
            Language::Fr => entry.french,
            Language::It => entry.italian,
            Language::De | Language::En => entry.german,
        };
        Named { value: entry.value, name }
    };
    let [cantons, domains] = [list.cantons, list.domains].map(|entries| entries.into_iter().map(named).collect());
    Ok(Cantons { cantons, domains, warning: warning.map(|warning| desk.say(&warning)) })
}

/// For a first start without a connection: the cantons of the claim's schema, and the known domains.
pub fn list_or_built_in(desk: &Desk) -> Cantons {
    let named =
        |values: &[&str]| values.iter().map(|&value| Named { value: value.into(), name: value.into() }).collect();
    list(desk).unwrap_or_else(|problem| Cantons {
        cantons: named(&petschaft_upreg::CANTONS),
        domains: named(&["upreg", "hreg"]),
        warning: Some(desk.say(&problem)),
    })
}

/// If UPReg cannot be reached, the stored list is given, with the reason.
pub(crate) fn fetch(desk: &Desk) -> Result<(List, Option<Problem>)> {
    let path =
        desk.home.folder("cache")?.join(format!("cantons-{}.json", desk.settings.upreg.host().replace(':', "-")));
    let stored: Option<StoredList> = std::fs::read(&path).ok().and_then(|bytes| serde_json::from_slice(&bytes).ok());
    match (desk.upreg()?.list(stored.clone()), stored) {
        (Ok(current), stored) => {
            if stored.as_ref() != Some(&current) {
                files::replace(&path, &serde_json::to_vec(&current).unwrap_or_default())?;
            }
            Ok((current.list, None))
        }
        (Err(error), Some(stored)) => Ok((stored.list, Some(Code::ListStored.with("cause", Problem::from(error))))),
        (Err(error), None) => Err(error.into()),
    }
}
