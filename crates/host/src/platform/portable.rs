//! The fallback for systems other than Unix. It does what it can with the standard library alone.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use std::time::{Duration, Instant};

use super::{StatNumber, flags};

pub(crate) const STAT_NUMBERS: [StatNumber; 10] = [
    ("blockCount", |_| 0),
    ("blockSize", |_| 0),
    ("device", |_| 0),
    ("group", |_| 0),
    ("inode", |_| 0),
    ("linkCount", |_| 1),
    ("mode", |_| 0),
    ("size", |stat| stat.len()),
    ("specialDevice", |_| 0),
    ("user", |_| 0),
];

pub(crate) fn open(path: &Path, bits: u32) -> io::Result<File> {
    let has = |bit| bits & bit != 0;
    File::options()
        .read(!has(flags::WRITE_ONLY))
        .write(has(flags::WRITE_ONLY | flags::READ_WRITE))
        .create(has(flags::CREATE))
        .create_new(has(flags::CREATE) && has(flags::EXCLUSIVE))
        .truncate(has(flags::TRUNCATE))
        .open(path)
}

/// Files have no numbers here; any but -1 means "open".
pub(crate) fn descriptor(_: &File) -> f64 {
    3.0
}

pub(crate) fn path_from_bytes(bytes: Vec<u8>) -> PathBuf {
    String::from_utf8_lossy(&bytes).into_owned().into()
}

pub(crate) fn parent_id() -> Option<u32> {
    None
}

pub(super) fn cpu_seconds() -> f64 {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed().as_secs_f64()
}

/// There is no way to ask, so a read blocks and timers wait for it.
pub(crate) fn stdin_is_ready(_: Duration) -> bool {
    true
}

pub(crate) struct RawMode;

impl RawMode {
    pub(crate) fn enter() -> Option<RawMode> {
        None
    }
}
