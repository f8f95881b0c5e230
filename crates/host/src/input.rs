//! Buffers standard input as it arrives, and hands it to the program as lines or bytes.

use std::collections::VecDeque;
use std::io::{self, IsTerminal};
use std::mem;
use std::time::Duration;

use crate::platform::{self, RawMode};

pub(crate) struct Input {
    supply: Supply,
    /// Bytes that have arrived and have not been taken.
    buffer: VecDeque<u8>,
    /// How many newlines `buffer` holds.
    whole_lines: usize,
    progress: Progress,
    raw_mode: Option<RawMode>,
}

enum Supply {
    Stdin,
    Given(Vec<u8>),
}

#[derive(Clone, Copy, PartialEq)]
enum Progress {
    NothingYet,
    Flowing,
    /// The input has ended. The next read gets whatever is left, even if that is nothing.
    Ended,
    /// Every read fails.
    Closed,
}

impl Input {
    pub(crate) fn from_stdin() -> Input {
        Input {
            supply: Supply::Stdin,
            buffer: VecDeque::new(),
            whole_lines: 0,
            progress: Progress::NothingYet,
            raw_mode: None,
        }
    }

    pub(crate) fn from_bytes(bytes: Vec<u8>) -> Input {
        Input {
            supply: Supply::Given(bytes),
            ..Input::from_stdin()
        }
    }

    /// Waits up to `wait` for more bytes or for the end, and says whether either came.
    pub(crate) fn receive(&mut self, wait: Duration) -> bool {
        let chunk = match &mut self.supply {
            Supply::Given(bytes) => Some(mem::take(bytes)),
            Supply::Stdin => platform::read_stdin(wait),
        };
        let Some(chunk) = chunk else { return false };
        self.progress = match (chunk.is_empty(), self.progress) {
            (false, _) => Progress::Flowing,
            (true, Progress::Flowing) => Progress::Ended,
            (true, _) => Progress::Closed,
        };
        self.whole_lines += memchr::memchr_iter(b'\n', &chunk).count();
        self.buffer.extend(chunk);
        true
    }

    pub(crate) fn has_ended(&self) -> bool {
        matches!(self.progress, Progress::Ended | Progress::Closed)
    }

    pub(crate) fn bytes_waiting(&self) -> usize {
        self.buffer.len()
    }

    /// The next line without its `\n`, if all of it has arrived.
    pub(crate) fn take_line(&mut self) -> Option<Vec<u8>> {
        self.whole_lines = self.whole_lines.checked_sub(1)?;
        let length = self.buffer.iter().position(|&byte| byte == b'\n')?;
        let line = self.buffer.drain(..length).collect();
        self.buffer.pop_front();
        Some(line)
    }

    pub(crate) fn take_byte(&mut self) -> Option<u8> {
        let byte = self.buffer.pop_front()?;
        self.whole_lines -= usize::from(byte == b'\n');
        Some(byte)
    }

    /// What follows the last newline of an input that has ended. It is given once.
    pub(crate) fn take_rest(&mut self) -> Option<Vec<u8>> {
        let progress = mem::replace(&mut self.progress, Progress::Closed);
        (progress == Progress::Ended).then(|| mem::take(&mut self.buffer).into())
    }

    pub(crate) fn is_terminal(&self) -> bool {
        matches!(self.supply, Supply::Stdin) && io::stdin().is_terminal()
    }

    /// Makes a terminal hand over each key at once, without showing it.
    pub(crate) fn enter_raw_mode(&mut self) {
        if self.raw_mode.is_none() && self.is_terminal() {
            self.raw_mode = RawMode::enter();
        }
    }

    pub(crate) fn leave_raw_mode(&mut self) {
        self.raw_mode = None;
    }
}
