//! Files, the terminal and the process on Unix.

use std::ffi::OsString;
use std::fs::File;
use std::io;
use std::os::fd::AsRawFd;
use std::os::unix::ffi::OsStringExt;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, poll};
use rustix::fs::{Mode, OFlags};
use rustix::termios::{OptionalActions, Termios, tcgetattr, tcsetattr};
use rustix::time::{ClockId, clock_gettime};

use super::{StatNumber, flags, read_chunk};

pub(crate) const STAT_NUMBERS: [StatNumber; 10] = [
    ("blockCount", |stat| stat.blocks()),
    ("blockSize", |stat| stat.blksize()),
    ("device", |stat| stat.dev()),
    ("group", |stat| stat.gid().into()),
    ("inode", |stat| stat.ino()),
    ("linkCount", |stat| stat.nlink()),
    ("mode", |stat| stat.mode().into()),
    ("size", |stat| stat.size()),
    ("specialDevice", |stat| stat.rdev()),
    ("user", |stat| stat.uid().into()),
];

/// A new file is private to its owner, as in Wren's own CLI.
pub(crate) fn open(path: &Path, bits: u32) -> io::Result<File> {
    let meanings = [
        (flags::WRITE_ONLY, OFlags::WRONLY),
        (flags::READ_WRITE, OFlags::RDWR),
        (flags::SYNC, OFlags::SYNC),
        (flags::CREATE, OFlags::CREATE),
        (flags::TRUNCATE, OFlags::TRUNC),
        (flags::EXCLUSIVE, OFlags::EXCL),
    ];
    let mut chosen = OFlags::CLOEXEC;
    for (bit, meaning) in meanings {
        if bits & bit != 0 {
            chosen |= meaning;
        }
    }
    Ok(rustix::fs::open(path, chosen, Mode::RUSR | Mode::WUSR)?.into())
}

pub(crate) fn descriptor(file: &File) -> f64 {
    file.as_raw_fd().into()
}

pub(crate) fn path_from_bytes(bytes: Vec<u8>) -> PathBuf {
    OsString::from_vec(bytes).into()
}

pub(crate) fn parent_id() -> Option<u32> {
    Some(std::os::unix::process::parent_id())
}

pub(super) fn cpu_seconds() -> f64 {
    let time = clock_gettime(ClockId::ProcessCPUTime);
    // Whole microseconds, which is what C's `clock` counts.
    (time.tv_sec * 1_000_000 + time.tv_nsec / 1000) as f64 / 1e6
}

/// The next bytes of standard input, or `None` if none came within `wait`.
pub(crate) fn read_stdin(wait: Duration) -> Option<Vec<u8>> {
    let stdin = io::stdin();
    let mut watched = [PollFd::new(&stdin, PollFlags::IN)];
    match poll(&mut watched, wait.try_into().ok().as_ref()) {
        Ok(0) | Err(rustix::io::Errno::INTR) => None,
        // macOS cannot poll some devices, and says so at once. Then the read does the waiting.
        _ => read_chunk(),
    }
}

/// Keeps the terminal raw until it is dropped.
pub(crate) struct RawMode {
    before: Termios,
}

impl RawMode {
    pub(crate) fn enter() -> Option<RawMode> {
        let before = tcgetattr(io::stdin()).ok()?;
        let mut raw = before.clone();
        raw.make_raw();
        // A printed newline still returns to the left margin.
        raw.output_modes = before.output_modes;
        tcsetattr(io::stdin(), OptionalActions::Drain, &raw).ok()?;
        Some(RawMode { before })
    }
}

impl Drop for RawMode {
    fn drop(&mut self) {
        // This fails only if the terminal has gone.
        let _ = tcsetattr(io::stdin(), OptionalActions::Drain, &self.before);
    }
}
