//! Runs a program and records what it does at each step, for `wren trace`.
//!
//! The evaluator tells the [`Tracer`] of each event. That picks out the ones to show, and makes each
//! into a [`Step`], which is plain data. A [`Sink`] writes the steps as text, as JSON or as a page.

mod describe;
mod fibers;
mod json;
mod modules;
mod names;
mod narration;
mod page;
mod step;
mod syntax;
mod tracer;

use std::io::{self, Write};

use wren_diagnostics::{Code, Source};
use wren_evaluator::{Builder, Error};
use wren_host::{Host, HostBuilder};

use crate::Format;
use step::Step;
use tracer::{SharedTracer, Tracer, View};

/// A way to trace one run.
///
/// ```
/// use wren_diagnostics::Source;
/// use wren_evaluator::Vm;
/// use wren_host::{Capture, Host};
/// use wren_inspect::{Format, Trace};
///
/// let (script, text) = (Source::new("main", "1 + 2"), Capture::default());
/// Trace::lines(Format::Text, text.clone()).run(&script, Host::builder(&script), Vm::builder())?;
/// assert!(String::from_utf8_lossy(&text.take()).contains("1 + 2 → 3"));
/// # Ok::<(), wren_evaluator::Error>(())
/// ```
#[must_use]
pub struct Trace {
    sink: Box<dyn Sink>,
    max_events: usize,
    shows_library: bool,
}

/// Where the steps go.
trait Sink {
    /// Records one step. `view` is `None` for a step that only prints, as that changes no state.
    fn step(&mut self, step: &Step, view: Option<View>) -> io::Result<()>;

    /// Flushes what has been written so far, because the next step may be slow to come.
    fn flush(&mut self) -> io::Result<()>;

    fn finish(&mut self, ending: &Ending) -> io::Result<()>;
}

/// How a traced run ended.
struct Ending<'a> {
    script: &'a Source,
    result: &'a Result<(), Error>,
    /// Whether the trace's limit stopped it.
    is_cut_short: bool,
}

impl Trace {
    /// Writes a line to `out` for each event as it happens, up to a million.
    pub fn lines(format: Format, out: impl Write + 'static) -> Trace {
        let out = Box::new(out);
        match format {
            Format::Json => Trace::new(json::Lines { out }, 1_000_000),
            _ => Trace::new(narration::Narration { format, out }, 1_000_000),
        }
    }

    /// Writes one HTML page to `out` at the end, with up to 200,000 events. What the program
    /// prints is in the page, and also goes to `echo` as it runs.
    pub fn page(out: impl Write + 'static, echo: impl Write + 'static) -> Trace {
        Trace::new(page::Page::new(Box::new(out), Box::new(echo)), 200_000)
    }

    fn new(sink: impl Sink + 'static, max_events: usize) -> Trace {
        Trace {
            sink: Box::new(sink),
            max_events,
            shows_library: false,
        }
    }

    /// Stops the run after `count` events have been shown. Hidden events have a limit too, which is
    /// many times higher.
    pub fn max_events(mut self, count: usize) -> Trace {
        self.max_events = count;
        self
    }

    /// Follows calls into the core library and the built-in modules too.
    pub fn with_library(mut self) -> Trace {
        self.shows_library = true;
        self
    }

    /// Runs `script`. However that ends, the trace so far is written.
    pub fn run(self, script: &Source, host: HostBuilder, vm: Builder) -> Result<(), Error> {
        self.watch(script, |tracer| {
            let mut host = (host.output(tracer.clone())).build(vm.observer(tracer));
            host.run(script)
        })
    }

    /// Runs `script` as more code for a module that `host` has already, as a REPL does. What it
    /// prints goes to the host's own output.
    pub fn amend(self, script: &Source, host: &mut Host) -> Result<(), Error> {
        self.watch(script, |tracer| {
            host.vm().set_observer(Some(Box::new(tracer)));
            let result = host.run_with(|vm| vm.amend(script));
            host.vm().set_observer(None);
            result
        })
    }

    fn watch(
        self,
        script: &Source,
        run: impl FnOnce(SharedTracer) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let tracer = Tracer::new(script, self.sink, self.max_events, self.shows_library);
        let tracer = SharedTracer::from(tracer);
        let mut result = run(tracer.clone());

        let mut tracer = tracer.0.borrow_mut();
        let is_cut_short = tracer.is_full() && blame_limit(&mut result, self.max_events);
        let written = tracer.finish(&Ending {
            script,
            result: &result,
            is_cut_short,
        });
        written.map_err(Error::Output).and(result)
    }
}

/// If the tracer stopped the run at its limit, rewords the error to say so, and returns true.
fn blame_limit(result: &mut Result<(), Error>, max_events: usize) -> bool {
    if let Err(Error::Runtime(errors)) = result
        && let Some(error) = errors.last_mut()
        && error.code == Code::Interrupted
    {
        error.message = format!("The trace reached its limit of {max_events} events.");
        error.help =
            Some("if the program is not stuck, `wren trace --max-events` raises the limit".into());
        return true;
    }
    false
}
