//! Runs the two examples in the explanation of every error code.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use wren_evaluator::{Code, Source, Vm};

#[test]
fn each_wrong_example_fails_with_its_code_alone() {
    for &code in Code::ALL {
        let is_interrupted = code == Code::Interrupted;
        let errors = errors_of(example(code, "Wrong:"), code, is_interrupted);
        assert_eq!(errors, [code], "{code}");
    }
}

#[test]
fn each_right_example_succeeds() {
    for &code in Code::ALL {
        assert_eq!(
            errors_of(example(code, "Right:"), code, false),
            [],
            "{code}"
        );
    }
}

#[test]
fn each_code_is_found_by_its_id() {
    for &code in Code::ALL {
        assert_eq!(Code::from_id(code.id()), Some(code));
    }
    assert_eq!(Code::from_id("e0401"), Some(Code::UnknownMethod));
    assert_eq!(Code::from_id("E0000"), None);
}

/// The program under `heading` in the explanation of `code`.
fn example(code: Code, heading: &str) -> &'static str {
    let opening = format!("{heading}\n\n```wren\n");
    let (_, rest) = code
        .explanation()
        .split_once(&opening)
        .unwrap_or_else(|| panic!("{code} lacks an example"));
    rest.split_once("```")
        .unwrap_or_else(|| panic!("{code} lacks an example"))
        .0
}

/// Runs `program`, under the budget that `code` is about if it is about one. For the code of
/// a lint, it is only linted.
fn errors_of(program: &str, code: Code, is_interrupted: bool) -> Vec<Code> {
    if code.is_lint() {
        let warnings = Vm::default().lint(&Source::new("main", program)).unwrap();
        return warnings.iter().map(|one| one.code).collect();
    }
    let builder = Vm::builder().interrupt(Arc::new(AtomicBool::new(is_interrupted)));
    let builder = match code {
        Code::StackOverflow => builder.max_depth(1000),
        Code::StepBudget => builder.max_steps(1000),
        Code::MemoryBudget => builder.max_memory(500_000),
        _ => builder,
    };
    match builder.build().run(&Source::new("main", program)) {
        Ok(()) => Vec::new(),
        Err(error) => {
            assert!(!error.diagnostics().is_empty(), "{code}: {error}");
            error.diagnostics().iter().map(|one| one.code).collect()
        }
    }
}
