//! Makes sure that a command has the stack that the limits on nesting assume.
//!
//! A main thread has 8 MB on Linux and macOS, unless `ulimit -s` says less, but 1 MB on Windows.

use std::{panic, thread};

const ENOUGH: usize = 7 << 20;

/// Runs `work` on a thread of its own if this one is too small. It does not always do so, because a
/// second thread makes the start, and with some allocators every allocation, a little slower.
pub(crate) fn with_enough<T: Send>(work: fn() -> T) -> T {
    if main_thread_has_enough() {
        return work();
    }
    thread::scope(|scope| {
        match thread::Builder::new()
            .stack_size(ENOUGH)
            .spawn_scoped(scope, work)
        {
            Ok(thread) => thread
                .join()
                .unwrap_or_else(|cause| panic::resume_unwind(cause)),
            // Most programs need little.
            Err(_) => work(),
        }
    })
}

#[cfg(unix)]
fn main_thread_has_enough() -> bool {
    use rustix::process::{Resource, getrlimit};

    let limit = getrlimit(Resource::Stack).current;
    limit.is_none_or(|bytes| bytes >= ENOUGH as u64)
}

#[cfg(not(unix))]
fn main_thread_has_enough() -> bool {
    false
}
