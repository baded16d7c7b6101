//! What the page is told without having asked.

use std::sync::mpsc::{self, Receiver, Sender};
use std::time::Duration;

use petschaft_batch::{Defaults, Event, Item, PinRequest, Proposal, Wishes};
use petschaft_common::Notice;
use petschaft_deed::CheckLine;
use petschaft_desk::cards::SignerStatus;
use petschaft_desk::doctor::Diagnosis;
use petschaft_verify::VerifyLine;
use serde::Serialize;
use tauri::ipc::Channel;
use ts_rs::TS;

#[derive(Clone, Serialize, TS)]
#[serde(tag = "update", rename_all = "kebab-case")]
pub enum Update {
    Added {
        files: Vec<File>,
    },
    /// The pictures and office documents in a folder that was added without them.
    LeftOut {
        files: Vec<File>,
    },
    Dragging {
        over: bool,
    },
    /// `round` is the caller's, so that it can tell stale results.
    Checked {
        round: usize,
        id: usize,
        line: CheckLine,
    },
    Verified {
        id: usize,
        line: VerifyLine,
    },
    Card {
        status: SignerStatus,
    },
    Diagnosed {
        diagnosis: Diagnosis,
    },
    Batch {
        event: Event,
    },
    /// The number by which the output of the input at `index` can be shown.
    Stored {
        index: usize,
        id: usize,
    },
    Confirm {
        proposal: Proposal,
    },
    Pin {
        request: PinRequest,
    },
    /// Something that the user should know, and that answers no call.
    Noticed {
        notice: Notice,
    },
    CloseAsked,
}

/// The page knows a file by its number, and never names a path.
#[derive(Clone, Serialize, TS)]
pub struct File {
    pub id: usize,
    /// Below the folder that was added.
    pub name: String,
    pub path: String,
    /// From 1, among the orders for this file.
    pub serial: u32,
    /// What an orders file or an unfinished batch says of it; none if nothing does.
    pub wishes: Option<Wishes>,
}

impl File {
    pub fn of(id: usize, item: &Item) -> Self {
        let (input, serial) = (&item.input, item.serial);
        let is_listed = *item != Item { serial, copy: item.copy, ..Item::plain(input.clone()) };
        let wishes = is_listed.then(|| Wishes::of(item, &Defaults::default()));
        Self { id, name: input.relative.to_string_lossy().into_owned(), path: input.shown(), serial, wishes }
    }
}

pub struct Updates {
    queue: Sender<Update>,
    channels: Sender<Channel<Vec<Update>>>,
}

impl Updates {
    /// Updates wait until the page has connected.
    pub fn start() -> Self {
        let ((queue, queued), (channels, connected)) = (mpsc::channel(), mpsc::channel());
        std::thread::spawn(move || deliver(&queued, &connected));
        Self { queue, channels }
    }

    pub fn connect(&self, channel: Channel<Vec<Update>>) {
        let _ = self.channels.send(channel);
    }

    pub fn send(&self, update: Update) {
        let _ = self.queue.send(update);
    }
}

/// In bundles, so that a thousand results do not cost a thousand repaints.
fn deliver(queued: &Receiver<Update>, connected: &Receiver<Channel<Vec<Update>>>) -> Option<()> {
    let mut channel = connected.recv().ok()?;
    loop {
        let first = queued.recv().ok()?;
        channel = connected.try_iter().last().unwrap_or(channel);
        let _ = channel.send([first].into_iter().chain(queued.try_iter()).collect());
        std::thread::sleep(Duration::from_millis(25));
    }
}
