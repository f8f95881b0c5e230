//! Very deep and very long programs, on a small stack.

use std::thread;

use wren_diagnostics::{Code, Source};
use wren_lexer::MAX_ERRORS;

use crate::compile;

/// What opens one level of each kind of nesting, and what closes it. A `1` goes in the middle.
const NESTINGS: &[(&str, &str)] = &[
    ("(", ")"),
    ("[", "]"),
    ("({1: ", "})"),
    ("-", ""),
    ("1 + (", ")"),
    ("1 ? (", ") : 1"),
    ("Fn = ", ""),
    ("Fn.a = ", ""),
    ("Fn[", "]"),
    ("Fn.a(", ")"),
    ("Fn.new { ", " }"),
    ("Fn.new {|a|\nreturn ", "\n}"),
    ("Fn.new {\nvar a = Fn.new {}\n", "\n}"),
    ("{\n", "\n}"),
    ("if (1) {\n", "\n}"),
    ("if (1) {} else {\n", "\n}"),
    ("while (1) ", ""),
    ("class A {\nconstruct new() {\n", "\n}\n}"),
    (
        "(",
        ").a * 1 + 1 .. 1 << 1 & 1 ^ 1 | 1 < 1 is 1 == 1 && 1 || 1 ? 1 : 1",
    ),
    (
        "Fn.new { ",
        " }.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a",
    ),
];

#[test]
fn nesting_works_up_to_the_limit_and_is_one_error_past_it() {
    on_small_stack(|| {
        for (opener, closer) in NESTINGS {
            let codes = |depth: usize| {
                let program = format!("{}1{}", opener.repeat(depth), closer.repeat(depth));
                let errors = compile(program).err().unwrap_or_default();
                errors.iter().map(|error| error.code).collect::<Vec<_>>()
            };
            assert_eq!(codes(256), [], "{opener}");
            assert_eq!(codes(1000), [Code::NestedTooDeeply], "{opener}");
        }
    });
}

#[test]
fn brackets_that_never_close_are_one_error_however_many() {
    on_small_stack(|| {
        for opener in ["(", "[", "{\n", "!"] {
            let errors = compile(opener.repeat(200_000)).unwrap_err();
            assert_eq!(errors.len(), 1, "{opener}");
            assert_eq!(errors[0].code, Code::NestedTooDeeply);
        }
    });
}

#[test]
fn flat_code_has_no_limit() {
    on_small_stack(|| {
        let steps = [
            " + 1",
            " && 1",
            ".a",
            "[1]",
            " ? 1 : 1",
            " else if (1) 1",
            "\n",
        ];
        for step in steps {
            let program = format!("if (1) 1{}", step.repeat(50_000));
            assert!(compile(program).is_ok(), "{step}");
        }
    });
}

#[test]
fn a_token_may_be_of_any_length() {
    on_small_stack(|| {
        let long = |text: &str| text.repeat(200_000);
        let (spaces, comments) = (long(" "), long("/*") + &long(" */"));
        let program = format!("{spaces}{comments}[0.{}, \"{}\"]", long("1"), long("a"));
        assert!(compile(program).is_ok());
        assert_eq!(compile(long("a")).unwrap_err().len(), 1);
    });
}

#[test]
fn each_of_many_mistakes_is_reported() {
    let lines = (0..5000).map(|number| format!("var a{number} = missing{number}\n(1 1)\n"));
    assert_eq!(
        compile(lines.collect::<String>()).unwrap_err().len(),
        10_000
    );
}

fn on_small_stack(test: fn()) {
    let thread = thread::Builder::new().stack_size(2 << 20).spawn(test);
    thread.unwrap().join().unwrap();
}

#[test]
fn each_stage_stops_reporting_at_the_limit() {
    let flood = |mistake: &str| mistake.repeat(MAX_ERRORS + 10);
    let lexed = wren_lexer::lex(&Source::new("test", flood("\"\\q\"\n")));
    assert_eq!(lexed.errors.len(), MAX_ERRORS);
    let parsed = wren_parser::parse(&Source::new("test", flood(")\n")));
    assert_eq!(parsed.errors.len(), MAX_ERRORS);
    let errors = compile(flood("_a\n") + ")").unwrap_err();
    assert_eq!(errors.len(), MAX_ERRORS);
}
