//! Runs a script to its end: first its own code, then each fiber that was waiting for a timer, a
//! file or standard input.
//!
//! A foreign method cannot call back into Wren. So a fiber that must wait takes a ticket from the
//! [`World`] and suspends, and the event loop here wakes it when that ticket comes up.

use std::io::ErrorKind::BrokenPipe;
use std::io::Write;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;
use std::{mem, thread};

use wren_diagnostics::{Code, Diagnostic, Source, Span};
use wren_evaluator::{Error, Value, Vm};

use crate::loader::Loader;
use crate::world::{Access, Ticket, World};
use crate::{HostBuilder, advice};

/// The longest that the event loop waits before it looks at the interrupt flag again.
const LONGEST_WAIT: Duration = Duration::from_millis(50);

/// A VM with the host modules, and their event loop.
pub struct Host {
    pub(crate) vm: Vm,
    pub(crate) loader: Loader,
    pub(crate) world: Rc<World>,
    pub(crate) interrupt: Option<Arc<AtomicBool>>,
}

impl Host {
    /// Starts to set up a host for `script`, from whose folder packages are looked for.
    pub fn builder(script: &Source) -> HostBuilder {
        HostBuilder::new(script)
    }

    /// Runs `source` until no fiber is waiting, and flushes the output.
    /// An error cancels the waiting fibers and leaves the host usable. So does `Process.exit`,
    /// which also closes the program's files, and comes back as [`Error::Exit`].
    pub fn run(&mut self, source: &Source) -> Result<(), Error> {
        self.run_with(|vm| vm.run(source))
    }

    /// Like [`run`](Self::run), but `start` sets the program going, as with [`Vm::call`].
    pub fn run_with<T>(
        &mut self,
        start: impl FnOnce(&mut Vm) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let result = start(&mut self.vm).and_then(|value| {
            self.run_waiting_fibers()?;
            Ok(value)
        });
        let flushed = self.flush();
        match result {
            Ok(value) => flushed.map(|()| value),
            Err(Error::Exit(code)) => {
                self.world.shut_down();
                // Lost output matters more than the code, unless its reader no longer wanted it.
                match flushed {
                    Err(Error::Output(cause)) if cause.kind() != BrokenPipe => {
                        Err(Error::Output(cause))
                    }
                    _ => Err(Error::Exit(code)),
                }
            }
            Err(error) => {
                self.world.cancel_all();
                Err(self.clarify(error))
            }
        }
    }

    /// The VM, for reading variables or defining more foreign methods.
    pub fn vm(&mut self) -> &mut Vm {
        &mut self.vm
    }

    /// For a process that is about to exit, and need not spend time on freeing a large heap. It closes
    /// the program's files and restores the terminal, as dropping would. But it frees nothing, so no
    /// foreign object is finalized.
    pub fn abandon(self) {
        self.world.shut_down();
        mem::forget(self);
    }

    /// Resumes each suspended fiber when its ticket comes up, until none is waiting.
    ///
    /// Spec: fibers.suspend
    fn run_waiting_fibers(&mut self) -> Result<(), Error> {
        while let Some(ticket) = self.next_ticket()? {
            let scheduler = self.vm.variable("scheduler", "Scheduler")?;
            self.vm
                .call(&scheduler, "wake_(_)", &[Value::new(ticket)])?;
        }
        Ok(())
    }

    /// Waits until some fiber can go on. `None` when there are no more.
    fn next_ticket(&self) -> Result<Option<Ticket>, Error> {
        loop {
            self.check_interrupt()?;
            let until_timer = self.world.timers.borrow().time_to_next();
            let wait = until_timer.map_or(LONGEST_WAIT, |time| time.min(LONGEST_WAIT));
            if !self.world.readers.borrow().is_empty() {
                self.wait_for_input(wait)?;
            } else if until_timer.is_none() {
                return Ok(None);
            } else if !wait.is_zero() {
                self.flush()?;
                thread::sleep(wait);
            }
            if let Some(ticket) = self.world.timers.borrow_mut().take_due() {
                return Ok(Some(ticket));
            }
        }
    }

    /// Wakes the readers if input, or its end, arrives within `wait`. In the sandbox no time
    /// passes while input is awaited, so that a slow pipe cannot change the order of fibers.
    fn wait_for_input(&self, wait: Duration) -> Result<(), Error> {
        self.flush()?;
        let mut input = self.world.input.borrow_mut();
        if self.world.access == Access::Sandbox {
            while !input.receive(LONGEST_WAIT) {
                self.check_interrupt()?;
            }
        } else if !input.receive(wait) {
            return Ok(());
        }
        for ticket in self.world.readers.take() {
            self.world.timers.borrow_mut().add_io(ticket);
        }
        Ok(())
    }

    fn check_interrupt(&self) -> Result<(), Error> {
        match &self.interrupt {
            Some(flag) if flag.swap(false, Ordering::Relaxed) => {
                let nowhere = Source::new("", "");
                let error =
                    Diagnostic::new(Code::Interrupted, "Interrupted.", &nowhere, Span::default());
                Err(Error::Runtime(vec![error]))
            }
            _ => Ok(()),
        }
    }

    fn flush(&self) -> Result<(), Error> {
        self.world.output.clone().flush().map_err(Error::Output)
    }

    fn clarify(&self, mut error: Error) -> Error {
        if let Error::Compile(diagnostics) | Error::Runtime(diagnostics) = &mut error {
            advice::clarify(diagnostics, &self.loader, &self.world);
        }
        error
    }
}
