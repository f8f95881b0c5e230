//! The fallback for systems other than Unix. It does what it can with the standard library alone.

use std::fs::File;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;
use std::{io, thread};

use super::{StatNumber, flags, read_chunk, wall_clock};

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
    wall_clock().as_secs_f64()
}

/// The next bytes of standard input, or `None` if none came within `wait`.
///
/// There is no way to ask whether a read would block, so another thread does it. That thread reads
/// only once, or it would take the keys that are meant for the REPL.
pub(crate) fn read_stdin(wait: Duration) -> Option<Vec<u8>> {
    static UNFINISHED: Mutex<Option<Receiver<Option<Vec<u8>>>>> = Mutex::new(None);
    let mut unfinished = UNFINISHED.lock().ok()?;
    let Ok(read) = unfinished.take().map_or_else(start_reading, Ok) else {
        // WebAssembly has no threads.
        return read_chunk();
    };
    let answer = read.recv_timeout(wait);
    if answer == Err(RecvTimeoutError::Timeout) {
        *unfinished = Some(read);
    }
    answer.ok()?
}

fn start_reading() -> io::Result<Receiver<Option<Vec<u8>>>> {
    let (sender, receiver) = mpsc::channel();
    thread::Builder::new().spawn(move || sender.send(read_chunk()))?;
    Ok(receiver)
}

pub(crate) struct RawMode;

impl RawMode {
    pub(crate) fn enter() -> Option<RawMode> {
        None
    }
}
