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
