//! Sends what a program prints to standard output, or wherever the embedder chose.

use std::cell::RefCell;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::rc::Rc;

use crate::accepting_any_bytes;

/// One stream that the VM writes to and the host flushes. Cloning shares it.
#[derive(Clone)]
pub(crate) struct Output(Rc<RefCell<Stream>>);

struct Stream {
    writer: Box<dyn Write>,
    /// The failure of a flush that had no way to end the run. The next write or flush reports it.
    failure: Option<io::Error>,
}

impl Output {
    pub(crate) fn new(writer: impl Write + 'static) -> Output {
        Output(Rc::new(RefCell::new(Stream {
            writer: Box::new(writer),
            failure: None,
        })))
    }

    /// A terminal gets each line as it ends. A pipe or a file gets blocks, which is much faster.
    pub(crate) fn to_stdout() -> Output {
        let stdout = io::stdout();
        if stdout.is_terminal() {
            Output::new(accepting_any_bytes(stdout))
        } else {
            Output::new(BufWriter::new(stdout))
        }
    }

    /// Flushes while a program is running. A failure is kept for the next write to report, because
    /// the program could catch an abort and so ignore a closed pipe.
    pub(crate) fn flush_and_remember_failure(&self) {
        let failure = self.with_writer(|writer| writer.flush()).err();
        self.0.borrow_mut().failure = failure;
    }

    fn with_writer<T>(&self, act: impl FnOnce(&mut dyn Write) -> io::Result<T>) -> io::Result<T> {
        let mut stream = self.0.borrow_mut();
        match stream.failure.take() {
            Some(failure) => Err(failure),
            None => act(&mut stream.writer),
        }
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.with_writer(|writer| writer.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.with_writer(|writer| writer.flush())
    }
}

/// An output that keeps what is written. Give the host a clone, and read from the original.
#[derive(Clone, Debug, Default)]
pub struct Capture(Rc<RefCell<Vec<u8>>>);

impl Capture {
    /// Removes and returns all that has been written so far.
    pub fn take(&self) -> Vec<u8> {
        self.0.take()
    }
}

impl Write for Capture {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
