//! What the oracle saw a program do, and its form as JSON, which `docs/conformance.md` describes.

use serde::Serialize;
use serde_json::{Value, json};
use wren_diagnostics::{Diagnostic, ErrorFormat, write_diagnostics};

use super::Caveat;
use crate::behaviour::{Behaviour, EXIT_COMPILE_ERROR, EXIT_RUNTIME_ERROR, Ending, Run};

/// What a program does.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Observation {
    /// All that it printed.
    pub stdout: Vec<u8>,
    /// How it ended.
    pub outcome: Outcome,
    /// Every error that was reported, in order. Compile errors in a module that it imports come
    /// before the runtime error that they cause.
    pub diagnostics: Vec<Diagnostic>,
    /// What it relied on that another implementation may do differently, in order of first use.
    pub caveats: Vec<Caveat>,
    /// The start of what it wrote with `Stderr`.
    pub(crate) written_errors: Vec<u8>,
    /// What it gave to `Process.exit`, if that is how it ended.
    pub(crate) chosen_code: i32,
    /// How many steps it took.
    pub(crate) steps: u64,
}

/// How a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Outcome {
    /// It ran to its end.
    Success,
    /// The main module did not compile.
    CompileError,
    /// A fiber was aborted and nothing caught the error.
    RuntimeError,
    /// It used up its steps, its memory or its room for output.
    BudgetExhausted,
    /// It called `Process.exit`.
    Exited,
}

impl Observation {
    /// The error that ended the run: the first compile error, or the runtime error.
    pub fn error(&self) -> Option<&Diagnostic> {
        match self.outcome {
            Outcome::Success | Outcome::Exited => None,
            Outcome::CompileError => self.diagnostics.iter().min_by_key(|it| !it.is_first),
            Outcome::RuntimeError | Outcome::BudgetExhausted => self.diagnostics.last(),
        }
    }

    /// The code with which `wren` exits after such a run.
    pub fn exit_code(&self) -> i32 {
        match self.outcome {
            Outcome::Success => 0,
            // Unix keeps only the lowest byte.
            Outcome::Exited if cfg!(unix) => self.chosen_code & 0xff,
            Outcome::Exited => self.chosen_code,
            Outcome::CompileError => EXIT_COMPILE_ERROR,
            Outcome::RuntimeError | Outcome::BudgetExhausted => EXIT_RUNTIME_ERROR,
        }
    }

    /// This observation as one JSON document.
    pub fn to_json(&self) -> String {
        let is_text = str::from_utf8(&self.stdout).is_ok();
        let in_hex = || {
            self.stdout
                .iter()
                .map(|byte| format!("{byte:02x}"))
                .collect::<String>()
        };
        let is_other =
            |it: &&Diagnostic| self.error().is_none_or(|error| !std::ptr::eq(*it, error));
        let others = self.diagnostics.iter().filter(is_other);
        let document = json!({
            "version": 1,
            "stdout": String::from_utf8_lossy(&self.stdout),
            "stdout_hex": (!is_text).then(in_hex),
            "outcome": self.outcome,
            "exit_code": self.exit_code(),
            "error": self.error(),
            "other_errors": others.collect::<Vec<_>>(),
            "caveats": self.caveats.iter().map(Caveat::to_json).collect::<Value>(),
        });
        format!("{document:#}")
    }

    /// What had been printed when the run met `caveat`.
    pub(crate) fn printed_before(&self, caveat: &Caveat) -> &[u8] {
        &self.stdout[..caveat.printed_before.min(self.stdout.len())]
    }

    /// The same run as it would look from outside a process.
    pub(crate) fn run(&self) -> Run {
        Run {
            stdout: self.stdout.clone(),
            stderr: self.stderr(),
            ending: Ending::Exited(self.exit_code()),
        }
    }

    pub(crate) fn behaviour(&self) -> Behaviour {
        Behaviour::read(&self.stdout, &self.stderr(), self.exit_code())
    }

    fn stderr(&self) -> Vec<u8> {
        let mut stderr = self.written_errors.clone();
        // Writing to memory cannot fail.
        let _ = write_diagnostics(&mut stderr, &self.diagnostics, ErrorFormat::Plain);
        stderr
    }
}
