//! Reads what a test program expects from its comments, in the format of Wren's own suite.
//!
//! As in that suite's script, a marker counts wherever it stands on a line, even in a string.
//! This is what lets a test annotate a program that does not lex.

use std::collections::BTreeSet;

use crate::behaviour::{Behaviour, EXIT_COMPILE_ERROR, EXIT_RUNTIME_ERROR, RuntimeError};
use crate::text::{after, leading_number, lines};

pub(crate) const EXPECT_OUTPUT: &str = "// expect:";
pub(crate) const EXPECT_COMPILE_ERROR: &str = "// expect error";
pub(crate) const ALLOW_FURTHER_ERRORS: &str = "// allow further errors";
pub(crate) const EXPECT_RUNTIME_ERROR: &str = "// expect runtime error: ";
pub(crate) const EXPECT_HANDLED_ERROR: &str = "// expect handled runtime error: ";

/// Everything that a program's comments say about it.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Annotations {
    pub role: Role,
    /// The id of the specification's rule that the program checks.
    pub rule: Option<String>,
    pub stdin: Vec<u8>,
    pub expected: Behaviour,
}

/// Whether a `.wren` file is to be run.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Role {
    #[default]
    Test,
    /// `// skip: reason`
    Skipped(String),
    /// `// nontest`: a module that tests import.
    Helper,
}

impl Annotations {
    pub fn read(source: &[u8]) -> Annotations {
        Annotations {
            role: role(source),
            rule: lines(source).find_map(rule),
            stdin: stdin(source),
            expected: expected(source),
        }
    }
}

fn expected(source: &[u8]) -> Behaviour {
    let mut output = Vec::new();
    let mut compile_errors = BTreeSet::new();
    let mut runtime_error = None;
    let mut exit_code = 0;
    for (number, line) in (1..).zip(lines(source)) {
        if let Some(text) = after(line, EXPECT_OUTPUT) {
            output.push(text.strip_prefix(b" ").unwrap_or(text).to_vec());
        }
        if let Some(rest) = after(line, EXPECT_COMPILE_ERROR) {
            let named_line = rest.strip_prefix(b" line ").and_then(leading_number);
            compile_errors.insert(named_line.map_or(number, |(named, _)| named));
            exit_code = EXIT_COMPILE_ERROR;
        }
        for (marker, code) in [
            (EXPECT_RUNTIME_ERROR, EXIT_RUNTIME_ERROR),
            (EXPECT_HANDLED_ERROR, 0),
        ] {
            if let Some(message) = after(line, marker).filter(|message| !message.is_empty()) {
                runtime_error = Some(RuntimeError {
                    message: message.to_vec(),
                    line: Some(number),
                });
                exit_code = code;
            }
        }
    }
    let is_first_alone = after(source, ALLOW_FURTHER_ERRORS).is_some();
    Behaviour {
        output,
        first_compile_error: compile_errors.first().copied().filter(|_| is_first_alone),
        compile_errors,
        runtime_error,
        exit_code,
    }
}

fn role(source: &[u8]) -> Role {
    let role_on = |line| match after(line, "// skip:") {
        Some(reason) => Some(Role::Skipped(trimmed(reason))),
        None => after(line, "// nontest").map(|_| Role::Helper),
    };
    lines(source).find_map(role_on).unwrap_or_default()
}

fn rule(line: &[u8]) -> Option<String> {
    let rest = trimmed(after(line, "// rule:")?);
    rest.split_whitespace().next().map(str::to_owned)
}

/// The `// stdin:` lines, with newlines between them but none after the last.
fn stdin(source: &[u8]) -> Vec<u8> {
    let input = lines(source).filter_map(|line| after(line, "// stdin: "));
    input.collect::<Vec<_>>().join(&b'\n')
}

fn trimmed(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes.trim_ascii()).into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(source: &str) -> Annotations {
        Annotations::read(source.as_bytes())
    }

    #[test]
    fn output_loses_one_leading_space_and_keeps_trailing_ones() {
        let found = read("a // expect: 1\r\n// expect:\n// expect:  x \n// expect:y");
        assert_eq!(found.expected.output, [&b"1"[..], b"", b" x ", b"y"]);
        assert_eq!(found.expected.exit_code, 0);
    }

    #[test]
    fn a_compile_error_is_on_its_own_line_unless_it_names_one() {
        let found = read("// expect error line 12\n\n) // expect error: a remark").expected;
        assert_eq!(found.compile_errors, BTreeSet::from([3, 12]));
        assert_eq!(found.exit_code, 65);
    }

    #[test]
    fn a_runtime_error_sets_the_exit_code_unless_it_is_handled() {
        let error = Some(RuntimeError {
            message: b"Oops.".to_vec(),
            line: Some(2),
        });
        let fatal = read("\nx // expect runtime error: Oops.").expected;
        let handled = read("\nx // expect handled runtime error: Oops.").expected;
        assert_eq!((&fatal.runtime_error, fatal.exit_code), (&error, 70));
        assert_eq!((&handled.runtime_error, handled.exit_code), (&error, 0));
    }

    #[test]
    fn input_has_no_final_newline() {
        assert_eq!(read("// stdin: a\nx\n// stdin: b c\n").stdin, b"a\nb c");
    }

    #[test]
    fn roles_and_rules_may_stand_on_any_line() {
        assert_eq!(read("x\n// nontest").role, Role::Helper);
        assert_eq!(read("x // skip: slow").role, Role::Skipped("slow".into()));
        assert_eq!(read("x\n// rule: list.add\r\n").rule.unwrap(), "list.add");
        assert_eq!(read("x"), Annotations::default());
    }
}
