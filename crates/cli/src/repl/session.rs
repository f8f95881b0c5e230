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
use wren_lexer::TokenKind;

use crate::report::Reporter;

const GREETING: &str = "Wren 0.4. Tab completes, Ctrl-C interrupts, Ctrl-D leaves.";

/// An expression such as `File.read(path)` suspends before it has a value, so the value is
/// collected in Wren, where it can arrive at any time.
const COLLECTOR_MODULE: &str = "<repl value>";
const COLLECTOR: &str = r#"
var Text = null
var Collect = Fn.new {|expression|
  Text = null
  var text = expression.call().toString
  Text = text is String ? text : "[invalid toString]"
}
"#;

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
        session.run_statements(&Source::new(COLLECTOR_MODULE, COLLECTOR))?;
        // This makes the module, so that the core classes can be completed from the start.
        session.run_statements(&super::entry(""))?;
        Ok(session)
    }

    pub(super) fn vm(&mut self) -> &mut Vm {
        self.host.vm()
    }

    /// Runs one entry. This fails only if output does: an error in the entry is shown, and the
    /// session goes on.
    pub(super) fn run(&mut self, entry: &Source) -> io::Result<()> {
        self.interrupt.store(false, Ordering::Relaxed);
        self.vm().reset_steps();
        if only_prints(entry) {
            return self.run_statements(entry);
        }
        match self.evaluate(entry) {
            Ok(Some(Bytes(text))) => self.show_value(&text),
            Ok(None) => self.screen.end_line(),
            Err(Error::Compile(_)) => self.run_statements(entry),
            Err(error) => self.show_error(error),
        }
    }

    /// The text of the expression's value, or `None` if its fiber was never resumed.
    fn evaluate(&mut self, entry: &Source) -> Result<Option<Bytes>, Error> {
        let expression = self.vm().compile_expression(entry)?;
        let collect = self.vm().variable(COLLECTOR_MODULE, "Collect")?;
        self.host
            .run_with(|vm| vm.call(&collect, "call(_)", &[expression]))?;
        let text = self.vm().variable(COLLECTOR_MODULE, "Text")?;
        Ok(text.get().ok())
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
                .retain(|frame| frame.source.name() != COLLECTOR_MODULE);
            if diagnostic.source.name() == COLLECTOR_MODULE {
                diagnostic.source = super::entry("");
            }
            if diagnostic.code == Code::Interrupted {
                // The terminal has echoed "^C".
                self.screen.is_mid_line.set(true);
            }
        }
        self.screen.end_line()?;
        self.reporter.diagnostics(&diagnostics);
        Ok(())
    }
}

/// Whether the entry is a call such as `System.print(x)`, whose value would only repeat its output.
fn only_prints(entry: &Source) -> bool {
    let tokens = wren_lexer::lex(entry).tokens;
    let mut tokens = tokens
        .iter()
        .filter(|token| token.kind != TokenKind::Newline);
    let start: Vec<_> = tokens
        .by_ref()
        .take(3)
        .map(|token| entry.slice(token.span))
        .collect();
    let last = tokens.nth_back(1).map(|token| token.kind);
    matches!(
        start[..],
        [
            b"System",
            b".",
            b"print" | b"printAll" | b"write" | b"writeAll"
        ]
    ) && last == Some(TokenKind::RightParen)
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
