//! Runs the REPL's entries one after another in a single module, so that variables last between
//! them.

use std::cell::{Cell, RefCell};
use std::io::{self, Write};
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use signal_hook::consts::SIGINT;
use wren_diagnostics::{Code, Source, printable};
use wren_evaluator::{Builder, Bytes, Error, Vm};
use wren_host::{Host, HostBuilder};
use wren_inspect::Trace;

use super::command::{Command, HELP, usage};
use super::echo::{only_prints, split_off_last_expression};
use super::entry;
use crate::report::Reporter;
use crate::stage::{self, View};

const GREETING: &str = "Wren 0.4. Type :help for help, and :exit or Ctrl-D to leave.";

/// The module of `echo.wren`, which no error should mention.
const ECHO_MODULE: &str = "<repl value>";

/// More events than this are no use on a screen.
const MOST_TRACED: usize = 10_000;

pub(super) struct Session {
    host: Host,
    screen: Screen,
    interrupt: Arc<AtomicBool>,
    reporter: Reporter,
    /// Set once an entry has called `Process.exit`.
    pub(super) exit_code: Option<i32>,
}

impl Session {
    pub(super) fn start(host: HostBuilder, vm: Builder, reporter: Reporter) -> io::Result<Session> {
        let interrupt = Arc::new(AtomicBool::new(false));
        signal_hook::flag::register(SIGINT, interrupt.clone())?;
        let mut screen = Screen::new();
        writeln!(screen, "{GREETING}")?;
        let host = host.output(screen.clone()).interrupt(interrupt.clone());
        let mut session = Session {
            host: host.build(vm),
            screen,
            interrupt,
            reporter,
            exit_code: None,
        };
        session.run_statements(&Source::new(ECHO_MODULE, include_str!("echo.wren")))?;
        // This makes the module, so that the core classes can be completed from the start.
        session.run_statements(&entry(""))?;
        Ok(session)
    }

    pub(super) fn vm(&mut self) -> &mut Vm {
        self.host.vm()
    }

    pub(super) fn has_variable(&mut self, name: &str) -> bool {
        self.vm().variable(entry("").name(), name).is_ok()
    }

    /// Carries out one entry. This fails only if output does: an error in the entry is shown, and
    /// the session goes on.
    pub(super) fn obey(&mut self, command: Command) -> io::Result<()> {
        self.interrupt.store(false, Ordering::Relaxed);
        self.vm().reset_steps();
        match command {
            Command::Run(code) => self.run(&entry(code)),
            Command::Tokens(code) => self.show_stage(wren_inspect::tokens, &entry(code)),
            Command::Ast(code) => self.show_stage(wren_inspect::ast, &entry(code)),
            Command::Trace(code) => self.trace(&entry(code)),
            Command::Help => writeln!(self.screen, "{HELP}"),
            Command::Misused(name) => writeln!(self.screen, "{}", usage(name)),
            Command::Exit => Ok(()),
        }
    }

    fn run(&mut self, source: &Source) -> io::Result<()> {
        match self.execute(source) {
            Ok(Some(Bytes(text))) => self.show_value(&text),
            Ok(None) => self.screen.end_line(),
            Err(error) => self.show_error(error),
        }
    }

    /// Runs `source`, and gives the text of its value if it is an expression or ends with one.
    fn execute(&mut self, source: &Source) -> Result<Option<Bytes>, Error> {
        if !only_prints(source) {
            match self.evaluate(source) {
                Err(Error::Compile(_)) => {}
                result => return result,
            }
        }
        if let Some((statements, last)) = split_off_last_expression(source)
            && self.compiles(source)
        {
            self.host.run_with(|vm| vm.amend(&statements))?;
            return self.evaluate(&last);
        }
        self.host.run_with(|vm| vm.amend(source)).map(|()| None)
    }

    /// Nothing of an entry may run if any of it is wrong. After a `return`, all of it is compiled
    /// and none of it runs.
    fn compiles(&mut self, source: &Source) -> bool {
        let unreachable = Source::new(source.name(), [b"return\n", source.bytes()].concat());
        self.vm().amend(&unreachable).is_ok()
    }

    /// The text of the expression's value, or `None` if its fiber was never resumed.
    fn evaluate(&mut self, source: &Source) -> Result<Option<Bytes>, Error> {
        let expression = self.vm().compile_expression(source)?;
        let echo = self.vm().variable(ECHO_MODULE, "Echo")?;
        self.host
            .run_with(|vm| vm.call(&echo, "collect(_)", &[expression]))?;
        self.vm().reset_steps();
        Ok(self.vm().call(&echo, "text", &[])?.get().ok())
    }

    fn show_stage(&mut self, view: View, source: &Source) -> io::Result<()> {
        let errors = view(source, stage::format(false), &mut self.screen)?;
        self.reporter.diagnostics(&errors);
        Ok(())
    }

    /// The trace shows the value of each expression, so none is echoed.
    fn trace(&mut self, source: &Source) -> io::Result<()> {
        let trace = Trace::lines(stage::format(false), self.screen.clone());
        match trace.max_events(MOST_TRACED).amend(source, &mut self.host) {
            Ok(()) => self.screen.end_line(),
            Err(error) => self.show_error(error),
        }
    }

    fn run_statements(&mut self, entry: &Source) -> io::Result<()> {
        match self.host.run_with(|vm| vm.amend(entry)) {
            Ok(()) => self.screen.end_line(),
            Err(error) => self.show_error(error),
        }
    }

    fn show_value(&mut self, text: &[u8]) -> io::Result<()> {
        self.screen.end_line()?;
        let mut lines = text.split(|&byte| byte == b'\n');
        lines.try_for_each(|line| writeln!(self.screen, "{}", printable(line)))
    }

    fn show_error(&mut self, error: Error) -> io::Result<()> {
        if let Error::Exit(code) = error {
            self.exit_code = Some(code);
            return self.screen.end_line();
        }
        if let Error::Output(error) = error {
            return Err(error);
        }
        let mut diagnostics = error.diagnostics().to_vec();
        for diagnostic in &mut diagnostics {
            diagnostic
                .trace
                .retain(|frame| frame.source.name() != ECHO_MODULE);
            if diagnostic.source.name() == ECHO_MODULE {
                diagnostic.source = entry("");
                diagnostic.related.clear();
            }
            if diagnostic.code == Code::Interrupted {
                // A trace that is cut short names a flag, which the REPL does not have.
                diagnostic.help = None;
                // The terminal has echoed "^C".
                self.screen.is_mid_line.set(true);
            }
        }
        self.screen.end_line()?;
        self.reporter.diagnostics(&diagnostics);
        Ok(())
    }
}

/// Standard output that tracks whether it is in the middle of a line, which the next prompt would
/// erase.
#[derive(Clone)]
struct Screen {
    stdout: Rc<RefCell<Box<dyn Write>>>,
    is_mid_line: Rc<Cell<bool>>,
}

impl Screen {
    fn new() -> Screen {
        Screen {
            stdout: Rc::new(RefCell::new(wren_host::accepting_any_bytes(io::stdout()))),
            is_mid_line: Rc::default(),
        }
    }

    fn end_line(&mut self) -> io::Result<()> {
        if self.is_mid_line.get() {
            writeln!(self)
        } else {
            Ok(())
        }
    }
}

impl Write for Screen {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.stdout.borrow_mut().write_all(bytes)?;
        if let Some(&last) = bytes.last() {
            self.is_mid_line.set(last != b'\n');
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.stdout.borrow_mut().flush()
    }
}
