//! Any program ends within its budgets and without a panic, and does the very same when the walk
//! parks at every node or collects at every step.

#![no_main]

use std::cell::RefCell;
use std::hash::{DefaultHasher, Hasher};
use std::io::{self, Write};
use std::rc::Rc;

use libfuzzer_sys::{Corpus, fuzz_target};
use wren_evaluator::{Builder, Code, ModuleLoader, Source, Span, Stress, Vm};
use wren_fuzz_targets::check_diagnostics;

fuzz_target!(|bytes: &[u8]| -> Corpus {
    let source = Source::new("main", bytes);
    // Input that does not compile is the other target's job.
    if CHECKER.with(|vm| vm.check(&source)).is_err() {
        return Corpus::Reject;
    }
    let stress = match bytes.len() % 4 {
        0 => Stress::CollectOften,
        _ => Stress::ParkEverywhere,
    };
    let plain = run(&source, Vm::builder());
    let stressed = run(&source, Vm::builder().stress(stress));
    // Parked nodes take memory, so only that budget may run out at a different place.
    if !plain.ran_out_of_memory() && !stressed.ran_out_of_memory() {
        assert_eq!(plain, stressed, "{stress:?}");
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

fn run(source: &Source, builder: Builder) -> Outcome {
    let output = HashingOutput::default();
    let budgeted = builder.max_steps(2000).max_memory(1 << 20).max_depth(300);
    let repeatable = budgeted.clock(|| 0.0).seeds(|| 1);
    let connected = repeatable
        .output(output.clone())
        .loader(OneText(source.clone()));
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
