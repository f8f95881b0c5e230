//! The few things that the standard library cannot do in the same way on every system.

#[cfg(not(unix))]
mod portable;
#[cfg(unix)]
mod unix;

#[cfg(not(unix))]
use portable as current;
#[cfg(unix)]
use unix as current;

pub(crate) use current::{
    RawMode, STAT_NUMBERS, descriptor, open, parent_id, path_from_bytes, stdin_is_ready,
};

/// Seconds of processor time that this process has used: what `System.clock` is in the C VM.
/// Outside Unix, seconds since the first call.
pub fn cpu_clock() -> f64 {
    current::cpu_seconds()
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
