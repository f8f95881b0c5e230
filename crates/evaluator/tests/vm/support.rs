//! A VM whose output can be read, and whose finalizers can be counted.

use std::cell::RefCell;
use std::io::{self, Write};
use std::rc::Rc;
use std::thread;

use proptest::test_runner::{Config, RngSeed};
use wren_evaluator::{Builder, Code, Diagnostic, Error, ModuleLoader, Source, Value, Vm};

pub const META: &str = "import \"meta\" for Meta";

/// A VM in whose `main` module `Probe.new()` makes an object that is counted until it is freed.
pub struct Session {
    pub vm: Vm,
    output: Output,
    /// Each probe holds a clone of this.
    pub probes: Rc<()>,
}

impl Session {
    pub fn new() -> Session {
        Session::with(Vm::builder())
    }

    pub fn with(builder: Builder) -> Session {
        let (output, probes) = (Output::default(), Rc::new(()));
        let mut vm = builder.output(output.clone()).build();
        let counter = Rc::downgrade(&probes);
        vm.define_class("main", "Probe", move |_| Ok(counter.upgrade()));
        vm.run(&main("foreign class Probe {\n construct new() {}\n}"))
            .unwrap();
        vm.reset_steps();
        Session { vm, output, probes }
    }

    /// What `program` prints. It must succeed.
    #[track_caller]
    pub fn run(&mut self, program: &str) -> String {
        if let Err(error) = self.vm.run(&main(program)) {
            panic!("{error}\nin {program:.400}");
        }
        self.printed()
    }

    /// The error that `program` must end with.
    #[track_caller]
    pub fn fail(&mut self, program: &str) -> Diagnostic {
        match self.vm.run(&main(program)) {
            Ok(()) => panic!("no error in {program:.400}"),
            Err(error) => error.diagnostics().last().unwrap().clone(),
        }
    }

    /// The error that `Fiber.try` must catch in `statements`.
    #[track_caller]
    pub fn catch(&mut self, statements: &str) -> String {
        self.run(&format!(
            "System.write(Fiber.new {{\n{statements}\n}}.try())"
        ))
    }

    #[track_caller]
    pub fn evaluate(&mut self, expression: &str) -> Value {
        self.vm.evaluate(&main(expression)).unwrap()
    }

    /// The output since this was last asked, without its final newline.
    pub fn printed(&self) -> String {
        String::from_utf8_lossy(&self.output.0.take())
            .trim_end()
            .to_owned()
    }

    pub fn live_probes(&self) -> usize {
        Rc::strong_count(&self.probes) - 1
    }
}

pub fn main(program: &str) -> Source {
    Source::new("main", program)
}

pub fn codes(error: &Error) -> Vec<Code> {
    error.diagnostics().iter().map(|error| error.code).collect()
}

/// Runs `test` with the stack that Rust gives a thread, whatever `RUST_MIN_STACK` says.
pub fn on_small_stack(test: impl FnOnce() + Send + 'static) {
    let thread = thread::Builder::new().stack_size(2 << 20).spawn(test);
    thread.unwrap().join().unwrap();
}

/// A property test that tries the same `cases` every time.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

/// Modules by name and text.
pub struct Modules(pub Vec<(&'static str, String)>);

impl Modules {
    pub fn one(name: &'static str, text: &str) -> Modules {
        Modules(vec![(name, text.to_owned())])
    }
}

impl ModuleLoader for Modules {
    fn load(&mut self, wanted: &str) -> Option<Source> {
        let (name, text) = self.0.iter().find(|(name, _)| *name == wanted)?;
        Some(Source::new(*name, text.as_str()))
    }
}

#[derive(Clone, Default)]
struct Output(Rc<RefCell<Vec<u8>>>);

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
