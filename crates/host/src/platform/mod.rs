//! The few things that the standard library cannot do in the same way on every system.

#[cfg(not(unix))]
mod portable;
#[cfg(unix)]
mod unix;

use std::io::{self, Read};
use std::sync::LazyLock;
use std::time::{Duration, Instant};

#[cfg(not(unix))]
use portable as current;
#[cfg(unix)]
use unix as current;

pub(crate) use current::{
    RawMode, STAT_NUMBERS, descriptor, open, parent_id, path_from_bytes, read_stdin,
};

/// Seconds of processor time that this process has used: what `System.clock` is in the C VM.
/// Outside Unix, seconds since the first call.
pub fn cpu_clock() -> f64 {
    current::cpu_seconds()
}

/// The time that has passed since the first call.
pub(crate) fn wall_clock() -> Duration {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed()
}

/// Reads standard input once, and gives `None` if that was interrupted. Input that cannot be read
/// has ended, which is an empty chunk.
fn read_chunk() -> Option<Vec<u8>> {
    use io::ErrorKind::{Interrupted, WouldBlock};

    // This is more than `io::Stdin` buffers, so it keeps back no bytes that a poll would miss.
    let mut chunk = vec![0; 64 * 1024];
    match io::stdin().read(&mut chunk) {
        Err(error) if matches!(error.kind(), Interrupted | WouldBlock) => return None,
        result => chunk.truncate(result.unwrap_or(0)),
    }
    Some(chunk)
}

/// A getter of `Stat`, and how to find its value.
pub(crate) type StatNumber = (&'static str, fn(&std::fs::Metadata) -> u64);

/// The bits of `FileFlags`, as `io.wren` has them. Reading needs none.
pub(crate) mod flags {
    pub(crate) const WRITE_ONLY: u32 = 1 << 1;
    pub(crate) const READ_WRITE: u32 = 1 << 2;
    #[cfg(unix)]
    pub(crate) const SYNC: u32 = 1 << 3;
    pub(crate) const CREATE: u32 = 1 << 4;
    pub(crate) const TRUNCATE: u32 = 1 << 5;
    pub(crate) const EXCLUSIVE: u32 = 1 << 6;
}
