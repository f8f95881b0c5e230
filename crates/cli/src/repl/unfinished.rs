//! Decides whether the lines typed so far are a whole entry, or the REPL should wait for more.

use wren_diagnostics::{Code, Diagnostic, Source};
use wren_parser::{parse, parse_expression};

use super::entry;

/// Whether `lines` are neither statements nor an expression, but more lines could make them one.
/// So `1 +` is unfinished, while `1 + )` is simply wrong.
pub(super) fn is_unfinished(lines: &str) -> bool {
    let source = entry(lines);
    let errors = parse(&source).errors;
    !errors.is_empty()
        && !parse_expression(&entry(lines.trim_end())).errors.is_empty()
        && (runs_out(&source, &errors) || runs_out(&source, &parse_expression(&source).errors))
}

/// Whether the only thing wrong with `source` is that it ends too soon.
fn runs_out(source: &Source, errors: &[Diagnostic]) -> bool {
    errors.first().is_some_and(|error| {
        matches!(
            error.code,
            Code::UnterminatedString | Code::UnterminatedComment
        ) || error.token.unwrap_or(error.span).start() >= source.bytes().len()
    })
}

#[cfg(test)]
mod tests {
    use super::is_unfinished;

    #[test]
    fn more_lines_could_finish_these() {
        for text in [
            "1 +",
            "var a =",
            "list.",
            "f.call(1,",
            "[1, 2",
            "{\"a\": 1,",
            "a ? b :",
            "class A {",
            "class A {\n  b() {\n  }",
            "if (a) {\n} else {",
            "list.each {|it|",
            "\"text",
            "\"\"\"raw",
            "\"%(1 +",
            "1 /* /* */",
            "import \"a\" for B,",
        ] {
            assert!(is_unfinished(&format!("{text}\n")), "{text}");
        }
    }

    #[test]
    fn these_are_whole_or_beyond_repair() {
        for text in [
            "",
            "1",
            "{\"a\": 1}",
            "\"{\" // (",
            "var",
            "1 + )",
            "}",
            "if (a)",
            "class A {\n1",
        ] {
            assert!(!is_unfinished(&format!("{text}\n")), "{text}");
        }
    }
}
