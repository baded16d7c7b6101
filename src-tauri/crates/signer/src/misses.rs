//! Remembers how a card's signature PIN has failed, since a card tells the attempts left only of its own PIN.

use std::path::{Path, PathBuf};

use petschaft_card::Card;
use petschaft_common::{files, sha256_hex};
use serde::{Deserialize, Serialize};

/// What is known of one card. It holds nothing of a PIN.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Misses {
    /// The card's PIN was refused in the signature PIN's place.
    pub is_separate: bool,
    /// Refusals since the signature PIN was last accepted.
    pub in_a_row: u32,
}

/// What most cards allow.
const ATTEMPTS: u32 = 3;

impl Misses {
    pub fn read(folder: &Path, card: &Card) -> Self {
        match std::fs::read(path(folder, card)) {
            // The file is there only because something was refused.
            Ok(json) => serde_json::from_slice(&json).unwrap_or(Self { is_separate: true, in_a_row: 1 }),
            Err(_) => Self::default(),
        }
    }

    /// If this fails, the card's own error is still the one to tell.
    pub fn write(self, folder: &Path, card: &Card) {
        let json = serde_json::json!(self).to_string();
        let _ = files::private_folder(folder).and_then(|()| files::replace(&path(folder, card), json.as_bytes()));
    }

    pub fn may_be_last_try(self) -> bool {
        self.in_a_row + 1 >= ATTEMPTS
    }
}

fn path(folder: &Path, card: &Card) -> PathBuf {
    let name = sha256_hex(format!("{}\n{}", card.serial, card.label).as_bytes());
    folder.join(format!("{}.json", &name[..16]))
}
