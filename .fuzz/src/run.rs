//! Any program ends within its budgets, without a panic, and in a time that suits its steps. It does
//! the very same without fast paths, parking at every node, or collecting at every step.

#![no_main]

use std::cell::RefCell;
use std::hash::{DefaultHasher, Hasher};
use std::io::{self, Write};
use std::rc::Rc;
use std::time::{Duration, Instant};

use libfuzzer_sys::{Corpus, fuzz_target};
use wren_evaluator::{Builder, Code, ModuleLoader, Source, Span, Stress, Vm};
use wren_fuzz_targets::check_diagnostics;

fuzz_target!(|bytes: &[u8]| -> Corpus {
    let source = Source::new("main", bytes);
    // Input that does not compile is the other target's job.
    if CHECKER.with(|vm| vm.check(&source)).is_err() {
        return Corpus::Reject;
    }
    let (way, builder) = match bytes.len() % 4 {
        0 => ("collecting", Vm::builder().stress(Stress::CollectOften)),
        1 => ("no fast paths", Vm::builder().fast_paths(false)),
        _ => ("parking", Vm::builder().stress(Stress::ParkEverywhere)),
    };
    let plain = run(&source, Vm::builder());
    check_time(&source);
    let stressed = run(&source, builder);
    // Parked nodes take memory, so only that budget may run out at a different place.
    if !plain.ran_out_of_memory() && !stressed.ran_out_of_memory() {
        assert_eq!(plain, stressed, "{way}");
    }
    Corpus::Keep
});

thread_local! {
    static CHECKER: Vm = Vm::default();
}

#[derive(Debug, PartialEq)]
struct Outcome {
    hash_of_output: u64,
    error: Option<(Code, String, Span)>,
}

impl Outcome {
    fn ran_out_of_memory(&self) -> bool {
        matches!(self.error, Some((Code::MemoryBudget, ..)))
    }
}

/// A run's time must be in proportion to its steps, apart from compiling its source. The allowances
/// are wide, as this build is instrumented, and only the best of three tries counts.
fn check_time(source: &Source) {
    let is_in_proportion = |_| {
        let mut vm = budgeted(source, Vm::builder()).build();
        let start = Instant::now();
        let _ = vm.run(source);
        let microseconds = 3000 + 20 * source.bytes().len() as u64 + 100 * vm.steps_taken();
        start.elapsed() < Duration::from_micros(microseconds)
    };
    assert!((0..3).any(is_in_proportion), "too slow for its steps");
}

fn budgeted(source: &Source, builder: Builder) -> Builder {
    let budgeted = builder.max_steps(2000).max_memory(1 << 20).max_depth(300);
    let repeatable = budgeted.clock(|| 0.0).seeds(|| 1);
    repeatable.loader(OneText(source.clone()))
}

fn run(source: &Source, builder: Builder) -> Outcome {
    let output = HashingOutput::default();
    let connected = budgeted(source, builder).output(output.clone());
    let error = connected.build().run(source).err().map(|error| {
        check_diagnostics(error.diagnostics());
        let last = error.diagnostics().last().unwrap();
        (last.code, last.message.clone(), last.span)
    });
    let hash_of_output = output.0.borrow().finish();
    Outcome {
        hash_of_output,
        error,
    }
}

/// Every module with a relative path has the program's own text.
struct OneText(Source);

impl ModuleLoader for OneText {
    fn load(&mut self, name: &str) -> Option<Source> {
        name.starts_with('.').then(|| self.0.clone())
    }
}

#[derive(Clone, Default)]
struct HashingOutput(Rc<RefCell<DefaultHasher>>);

impl Write for HashingOutput {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
