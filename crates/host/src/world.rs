//! The state that the event loop, the loader and the foreign methods share.

use std::cell::{Cell, RefCell};
use std::ffi::OsString;
use std::io::Write;
use std::path::PathBuf;

use wren_evaluator::Abort;

use crate::advice::Refusal;
use crate::input::Input;
use crate::open_files::OpenFiles;
use crate::output::Output;
use crate::timers::Timers;

/// Stands for a waiting fiber, which `scheduler.wren` keeps. No two waits have the same one.
pub(crate) type Ticket = u64;

/// Tickets lie outside the memory budget, so the sandbox limits their number.
const MOST_WAITING_IN_SANDBOX: usize = 250_000;

/// Everything outside the VM. No cell here stays borrowed while Wren code runs.
pub(crate) struct World {
    pub(crate) access: Access,
    pub(crate) script_path: PathBuf,
    pub(crate) arguments: Vec<OsString>,
    pub(crate) output: Output,
    pub(crate) error_output: RefCell<Box<dyn Write>>,
    pub(crate) input: RefCell<Input>,
    pub(crate) open_files: OpenFiles,
    /// Fibers that are asleep, or are waiting for their turn at a file.
    pub(crate) timers: RefCell<Timers>,
    /// Fibers that are waiting for more standard input.
    pub(crate) readers: RefCell<Vec<Ticket>>,
    pub(crate) last_ticket: Cell<Ticket>,
    pub(crate) refusal: RefCell<Option<Refusal>>,
}

/// How much of the machine a program may touch.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Access {
    Full,
    Sandbox,
}

impl World {
    /// Aborts in the sandbox, naming `what` the program wanted.
    pub(crate) fn allow(&self, what: &str) -> Result<(), Abort> {
        match self.access {
            Access::Full => Ok(()),
            Access::Sandbox => Err(format!("The sandbox does not allow access to {what}.").into()),
        }
    }

    /// Makes a ticket, which `enqueue` puts where the event loop will find it.
    pub(crate) fn issue_ticket(&self, enqueue: impl FnOnce(Ticket)) -> Result<Ticket, Abort> {
        let waiting = self.timers.borrow().len() + self.readers.borrow().len();
        if self.access == Access::Sandbox && waiting >= MOST_WAITING_IN_SANDBOX {
            return Err("Too many fibers are waiting.".into());
        }
        self.last_ticket.update(|ticket| ticket + 1);
        enqueue(self.last_ticket.get());
        Ok(self.last_ticket.get())
    }

    /// Forgets every fiber that is waiting.
    pub(crate) fn cancel_all(&self) {
        self.timers.borrow_mut().clear();
        self.readers.take();
    }

    /// Does that, and gives back what the program has taken from the system.
    pub(crate) fn shut_down(&self) {
        self.cancel_all();
        self.open_files.close_all();
        self.input.borrow_mut().leave_raw_mode();
    }
}
