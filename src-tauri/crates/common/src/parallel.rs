//! Works on several files at once, within a bound on the bytes in memory.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::{LazyLock, Mutex};

use petschaft_net::{Gate, Permit};

use crate::lock;

const BYTES_IN_FLIGHT: usize = 48 << 20;
/// Parsing recurses, within the limit on nesting; so does drawing.
const STACK: usize = 8 << 20;

/// How many threads keep the processor busy.
pub fn cores() -> usize {
    std::thread::available_parallelism().map_or(2, usize::from)
}

/// Waits until the file may be read. One that is larger than the bound is read alone.
pub fn room_for(path: &Path) -> Permit {
    static MEMORY: LazyLock<Gate> = LazyLock::new(|| Gate::new(BYTES_IN_FLIGHT));
    MEMORY.enter(path.metadata().map_or(0, |metadata| metadata.len().min(BYTES_IN_FLIGHT as u64) as usize))
}

/// Starts the items in order, on up to `threads` threads of its own; with none, on the caller's.
pub fn for_each<T: Send>(items: impl ExactSizeIterator<Item = T> + Send, threads: usize, work: impl Fn(T) + Sync) {
    let threads = threads.min(items.len());
    let items = Mutex::new(items);
    let next = || lock(&items).next();
    let drain = || {
        while let Some(item) = next() {
            work(item);
        }
    };
    std::thread::scope(|scope| {
        let mut is_started = false;
        for _ in 0..threads {
            is_started |= std::thread::Builder::new().stack_size(STACK).spawn_scoped(scope, drain).is_ok();
        }
        if !is_started {
            drain();
        }
    });
}

/// The same, reporting each result as soon as all before it are reported.
pub fn for_each_in_order<T: Send, R: Send>(
    items: impl ExactSizeIterator<Item = T> + Send,
    threads: usize,
    work: impl Fn(T) -> R + Sync,
    report: impl FnMut(R) + Send,
) {
    let queue = Mutex::new((0, BTreeMap::new(), report));
    for_each(items.enumerate(), threads, |(index, item)| {
        let result = work(item);
        let (next, waiting, report) = &mut *lock(&queue);
        waiting.insert(index, result);
        while let Some(result) = waiting.remove(next) {
            report(result);
            *next += 1;
        }
    });
}
