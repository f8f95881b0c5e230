//! Broken programs and their errors.

use std::fmt::Write;

use wren_diagnostics::{Diagnostic, Span};

use crate::{cases, compile};

#[test]
fn syntax_errors() {
    insta::assert_snapshot!(one_error_each(include_str!("cases/syntax_errors.txt")));
}

#[test]
fn habits_from_other_languages() {
    insta::assert_snapshot!(one_error_each(include_str!("cases/habits.txt")));
}

#[test]
fn scope_errors() {
    insta::assert_snapshot!(one_error_each(include_str!("cases/scope_errors.txt")));
}

#[test]
fn several_mistakes_give_several_errors() {
    let shown = cases(include_str!("cases/several_errors.txt"))
        .map(|case| show(case, &compile(case).unwrap_err()));
    insta::assert_snapshot!(shown.collect::<String>());
}

/// The lines are those of the C VM's first error.
#[test]
fn the_first_error_is_where_a_literal_reading_stumbles() {
    for (text, line) in [
        // Lost quotes, and the two tokens by which the lexer is ahead.
        ("Fn.a(\"one)\nFn.a(\"two\")\nFn.a(\"three\")\n", 2),
        ("Fn.a(\"one)\nFn.a(\"two\")\n", 3),
        ("Fn.a(1 2\n@\n", 2),
        ("Fn.a(1 2 3\n@\n", 1),
        // A brace too few, and one too many.
        ("var f = Fn.new {\n  var b = 1\n*\n", 3),
        ("class A {\n  a {\n    1\n  static b {}\n}\n", 4),
        ("class A {\n  static a {\n    1\n  b { _b }\n}\n", 4),
        ("{\n  1\n  }\n  2\n}\n", 5),
        // An undefined variable is noticed last.
        ("Later\n\n)\n", 3),
        ("unknown\nvar a\nvar a\n", 3),
        // A declaration is checked at its end, if it has one.
        ("var a = [1, 2 +\na.count\n", 3),
        ("var a\nvar a = [\n1,\nvar\n", 4),
        ("var a\nvar a = 1 \"\n\"\n", 2),
    ] {
        let errors = compile(text).unwrap_err();
        let first = errors.iter().filter(|error| error.is_first);
        let lines: Vec<_> = first.map(Diagnostic::line).collect();
        assert_eq!(lines, [line], "{text}");
    }
}

#[test]
fn each_limit_is_exact() {
    fn numbered(count: usize, pattern: &str) -> String {
        let each = (0..count).map(|index| pattern.replace('#', &index.to_string()));
        each.collect()
    }
    // A program, the piece to repeat in place of its `@`, how often that fits, and the error.
    let limits = [
        ("{\n@}", "var a#\n", 255, "E0310"),
        ("{\n@for (i in []) {}\n}", "var a#\n", 252, "E0310"),
        ("class A {\nb {\n@}\n}", "__a#\n", 255, "E0310"),
        ("class A {\nb {\n@}\n}", "_a#\n", 255, "E0311"),
        ("Fn.new {|@z| }", "a#, ", 15, "E0209"),
        ("Fn.new(@0)", "#, ", 15, "E0209"),
        ("Fn.new(@0) {}", "#, ", 14, "E0209"),
        ("Fn[@0] = 1", "#, ", 14, "E0209"),
        ("var @", "a", 64, "E0312"),
        ("Fn.@", "a", 64, "E0312"),
    ];
    for (program, piece, most, code) in limits {
        let with = |count| compile(program.replace('@', &numbered(count, piece)));
        assert!(with(most).is_ok(), "{program}");
        let errors = with(most + 1).unwrap_err();
        let codes: Vec<_> = errors.iter().map(|error| error.code.id()).collect();
        assert_eq!(codes, [code], "{program}");
    }
}

fn one_error_each(file: &str) -> String {
    let shown = cases(file).map(|case| {
        let errors = compile(case).expect_err(case);
        let shown = show(case, &errors);
        assert_eq!(errors.len(), 1, "{shown}");
        shown
    });
    shown.collect()
}

fn show(case: &str, errors: &[Diagnostic]) -> String {
    let quote = |span: Span| format!("{:?}", &case[span.range()]);
    let mut out = case.to_owned();
    for error in errors {
        let token = error.token.map_or("no token".to_owned(), quote);
        let (code, line, message) = (error.code, error.line(), &error.message);
        writeln!(out, "=> {code} line {line} at {token}: {message}").unwrap();
        for label in &error.related {
            let line = error.source.line_of(label.span.start());
            writeln!(
                out,
                "   line {line} {}: {}",
                quote(label.span),
                label.message
            )
            .unwrap();
        }
        if let Some(help) = &error.help {
            writeln!(out, "   help: {help}").unwrap();
        }
    }
    out + "\n"
}
