//! The oracle runs a program on our interpreter, and reports what it did and which unportable
//! behaviour it relied on.
//!
//! A run is sandboxed and budgeted, and it is repeatable: the clock ticks once for each reading,
//! seeds are fixed, and standard input is what the program's `// stdin:` annotations say.

mod bytecode_limits;
mod caveat;
mod conditions;
mod in_errors;
mod in_imports;
mod in_source;
mod in_tokens;
mod observation;
mod printing;
mod program;
mod reach;
mod witness;

use std::cell::RefCell;
use std::rc::Rc;

use wren_diagnostics::{Code, Diagnostic, Span};
use wren_evaluator::{Builder, Error, Vm};
use wren_host::Host;

pub use caveat::{Caveat, CaveatKind};
pub use observation::{Observation, Outcome};
pub use program::Program;

pub(crate) use conditions::Conditions;
pub(crate) use reach::Reach;

use crate::annotations::Annotations;
use witness::Witness;

/// Says what programs should do.
///
/// ```
/// use wren_diagnostics::Source;
/// use wren_oracle::{CaveatKind, Oracle, Program};
///
/// let source = Source::new("./main", "System.print({1: true, 2: true}.keys.toList)");
/// let seen = Oracle::default().observe(&Program::from_source(source));
/// assert_eq!(seen.stdout, b"[1, 2]\n");
/// assert_eq!(seen.caveats[0].kind, CaveatKind::MapOrder);
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Oracle {
    /// The budget of steps. The default is 100 million.
    pub max_steps: u64,
    /// The budget of memory, in bytes. The default is 1 GiB; `None` leaves the evaluator's limit.
    pub max_memory: Option<usize>,
    /// How deeply calls may nest, if not as deeply as the evaluator allows.
    pub max_depth: Option<usize>,
}

impl Default for Oracle {
    fn default() -> Oracle {
        Oracle {
            max_steps: 100_000_000,
            max_memory: Some(1 << 30),
            max_depth: None,
        }
    }
}

impl Oracle {
    /// Runs `program`, and tells what happened.
    pub fn observe(&self, program: &Program) -> Observation {
        let mut seen = self.observe_under(program, Conditions::Usual);
        if self.has_harmless_rounding(program, &seen) {
            seen.caveats.retain(|caveat| !is_rounding(caveat));
        }
        seen
    }

    pub(crate) fn observe_under(&self, program: &Program, conditions: Conditions) -> Observation {
        let witness = Witness::new(program);
        let vm = Vm::builder().observer(witness.clone());
        let mut seen = self.run_under(program, conditions, vm, witness.clone());
        (seen.stdout, seen.caveats) = witness.finish(seen.outcome, &seen.diagnostics);
        seen
    }

    /// Whether the run called `sin` or its kin, and is the same if they round differently. Most are,
    /// as a number is printed without its last digits, and a caveat on them all would mean little.
    fn has_harmless_rounding(&self, program: &Program, seen: &Observation) -> bool {
        const EXPERIMENTS: u64 = 3;
        let varies = |it: &Caveat| it.reach() == Reach::Values && !is_rounding(it);
        let is_same = |number| {
            let again = self.observe_under(program, Conditions::Experiment(number));
            again.run() == seen.run()
        };
        seen.caveats.iter().any(is_rounding)
            && !seen.caveats.iter().any(varies)
            && (1..=EXPERIMENTS).all(is_same)
    }

    /// Runs `program` on a VM built from `vm` and our budgets. The result lacks the output, which has
    /// gone to `output`, and the caveats.
    pub(crate) fn run(
        &self,
        program: &Program,
        vm: Builder,
        output: impl std::io::Write + 'static,
    ) -> Observation {
        self.run_under(program, Conditions::Usual, vm, output)
    }

    fn run_under(
        &self,
        program: &Program,
        conditions: Conditions,
        vm: Builder,
        output: impl std::io::Write + 'static,
    ) -> Observation {
        let written_errors = WrittenErrors::default();
        let reported = Rc::new(RefCell::new(Vec::new()));
        let report = reported.clone();
        let mut host = Host::builder(&program.source)
            .sandbox()
            .folder(&program.folder)
            .input(Annotations::read(program.text()).stdin)
            .output(output)
            .error_output(written_errors.clone())
            .on_compile_error(move |errors| keep_some(&mut report.borrow_mut(), errors))
            .build(conditions.apply(self.budgeted(vm)));
        let mut chosen_code = 0;
        let (outcome, last) = match host.run(&program.source) {
            Ok(()) => (Outcome::Success, Vec::new()),
            Err(Error::Exit(code)) => {
                chosen_code = code;
                (Outcome::Exited, Vec::new())
            }
            Err(Error::Compile(errors)) => (Outcome::CompileError, errors),
            Err(Error::Runtime(errors)) if errors.iter().any(is_budget) => {
                (Outcome::BudgetExhausted, errors)
            }
            Err(Error::Runtime(errors)) => (Outcome::RuntimeError, errors),
            // A write fails only when the program has printed more than the limit.
            Err(refusal) => {
                let (message, start) = (refusal.to_string(), Span::default());
                let error = Diagnostic::new(Code::MemoryBudget, message, &program.source, start);
                (Outcome::BudgetExhausted, vec![error])
            }
        };
        Observation {
            stdout: Vec::new(),
            outcome,
            diagnostics: [reported.take(), last].concat(),
            caveats: Vec::new(),
            written_errors: written_errors.0.take(),
            chosen_code,
            steps: host.vm().steps_taken(),
        }
    }

    fn budgeted(&self, mut vm: Builder) -> Builder {
        if let Some(bytes) = self.max_memory {
            vm = vm.max_memory(bytes);
        }
        if let Some(depth) = self.max_depth {
            vm = vm.max_depth(depth);
        }
        vm.max_steps(self.max_steps)
    }
}

fn is_rounding(caveat: &Caveat) -> bool {
    caveat.rule == Some("num.inexact")
}

/// Keeps the start of what a program writes with `Stderr`. Only its first line is ever compared.
#[derive(Clone, Default)]
struct WrittenErrors(Rc<RefCell<Vec<u8>>>);

impl std::io::Write for WrittenErrors {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        const MAX_KEPT: usize = 1 << 20;
        let mut kept = self.0.borrow_mut();
        let room = MAX_KEPT - kept.len();
        kept.extend(bytes.iter().take(room));
        Ok(bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

/// Keeps errors up to a limit, since a loop around `Meta.compile` can report them without end.
fn keep_some(kept: &mut Vec<Diagnostic>, errors: &[Diagnostic]) {
    const MAX_KEPT: usize = 1000;
    let room = MAX_KEPT.saturating_sub(kept.len());
    kept.extend(errors.iter().take(room).cloned());
}

fn is_budget(error: &Diagnostic) -> bool {
    matches!(error.code, Code::StepBudget | Code::MemoryBudget)
}
