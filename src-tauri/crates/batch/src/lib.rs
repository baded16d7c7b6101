//! The batch engine: orders, the decision on each, and the runner that carries it out.
//!
//! [`decision`] says what an order needs next, without I/O. `plan` gathers the facts for it, and takes the steps that
//! are free. `runner` asks the user and takes the numbers. `groups` has a remote service sign. `way` takes one deed from
//! its input to its output. All that touches a PDF, a card or the network is behind [`Steps`], which [`live`]
//! implements.
#![forbid(unsafe_code)]

pub mod decision;
mod events;
mod groups;
mod kept;
pub mod live;
mod order;
mod orders_file;
mod outcome;
mod plan;
mod runner;
mod steps;
mod throttle;
mod way;
mod wishes;

pub use events::{
    Asking, Event, Line, Operator, PinRequest, Proposal, ProposedDeed, SignerGroup, Stage, Status, Summary,
};
pub use kept::needs_working_copy;
pub use order::{Defaults, Item, Job, MAX_COPIES, Order};
pub use orders_file::OrdersFile;
pub use runner::{Office, fail, run};
pub use steps::{Approving, Call, Counter, Needs, Purchase, Readiness, Reply, Stamping, Steps, Threads, Value};
pub use wishes::Wishes;
