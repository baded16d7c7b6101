//! Works on several files at once, within a bound on the bytes in memory.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::{LazyLock, Mutex};

use petschaft_net::{Gate, Permit};

use crate::inputs::Input;
use crate::lock;

const BYTES_IN_FLIGHT: usize = 48 << 20;
/// Parsing recurses, within the limit on nesting; so does drawing.
const STACK: usize = 8 << 20;

/// Waits until the file may be read. One that is larger than the bound is read alone.
pub(super) fn room_for(path: &Path) -> Permit {
    static MEMORY: LazyLock<Gate> = LazyLock::new(|| Gate::new(BYTES_IN_FLIGHT));
    MEMORY.enter(path.metadata().map_or(0, |metadata| metadata.len().min(BYTES_IN_FLIGHT as u64) as usize))
}

pub(super) fn for_each<T: Send>(
    items: impl ExactSizeIterator<Item = T> + Send,
    threads: usize,
    work: impl Fn(T) + Sync,
) {
    let threads = threads.min(items.len());
    let items = Mutex::new(items);
    let next = || lock(&items).next();
    let drain = || std::iter::from_fn(next).for_each(&work);
    std::thread::scope(|scope| {
        // If no thread can be started, this one does the work.
        let started =
            (0..threads).filter_map(|_| std::thread::Builder::new().stack_size(STACK).spawn_scoped(scope, drain).ok());
        if started.count() == 0 {
            drain();
        }
    });
}

/// Uses every core, and reports each result as soon as all before it are reported.
pub(crate) fn for_each_in_order<'i, R: Send>(
    inputs: &'i [Input],
    work: impl Fn(&'i Input) -> R + Sync,
    report: impl FnMut(R) + Send,
) {
    let queue = Mutex::new((0, BTreeMap::new(), report));
    let cores = std::thread::available_parallelism().map_or(2, usize::from);
    for_each(inputs.iter().enumerate(), cores, |(index, input)| {
        let room = room_for(&input.path);
        let result = work(input);
        drop(room);
        let (next, waiting, report) = &mut *lock(&queue);
        waiting.insert(index, result);
        while let Some(result) = waiting.remove(next) {
            report(result);
            *next += 1;
        }
    });
}
