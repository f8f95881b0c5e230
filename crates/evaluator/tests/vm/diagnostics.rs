//! Runtime errors as a user sees them.

use wren_evaluator::{ErrorFormat, Vm, write_diagnostics};

use crate::support::{Modules, main};

fn render(programs: &[&str]) -> String {
    let mut text = Vec::new();
    for program in programs {
        let modules = Modules(vec![
            ("broken", "var a = (".into()),
            (
                "failing",
                "var Half = Fn.new {|n| n / 2 }\nHalf.call(null)".into(),
            ),
        ]);
        let builder = Vm::builder().loader(modules);
        let mut vm = builder
            .max_depth(100)
            .max_steps(1000)
            .max_memory(1 << 20)
            .build();
        let error = vm.run(&main(program)).unwrap_err();
        write_diagnostics(&mut text, error.diagnostics(), ErrorFormat::Pretty).unwrap();
        text.push(b'\n');
    }
    String::from_utf8(text).unwrap()
}

#[test]
fn a_missing_method_gets_each_kind_of_help() {
    let programs = [
        "[1].cuont",
        "[1].count()",
        "\"a b\".split(\" \", 1)",
        "[1][0, 0]",
        "[1].count = 2",
        "class A {\n  construct new() {}\n  static make() {}\n}\nA.new().make()",
        "class A {\n  size { 1 }\n}\nA.size",
        "class A {}\nA.new()",
        "null.nothingLikeIt",
    ];
    insta::assert_snapshot!(render(&programs));
}

#[test]
fn an_error_shows_the_failing_call_and_the_stack() {
    let programs = [
        "class Shelf {\n  static at(index) { [1, 2][index] }\n}\n(0..2).each {|n| Shelf.at(n) }",
        "1 + \"2\"",
        "Fn.new {|a, b| a }.call(1)",
        "Fiber.new { Fiber.abort([]) }.call()",
        "class A is List {}",
        "import \"failing\"",
        "import \"broken\"",
        "import \"meta\" for Meta\nMeta.eval(\"1.missing\")",
    ];
    insta::assert_snapshot!(render(&programs));
}

#[test]
fn a_limit_or_a_budget_is_named() {
    let programs = [
        "class A {\n  static again() { again() }\n}\nA.again()",
        "while (true) {}",
        "var text = \"x\" * 1e9",
    ];
    insta::assert_snapshot!(render(&programs));
}

#[test]
fn an_error_on_a_huge_line_shows_only_the_part_that_matters() {
    let program = format!("[{0}1.missing, {0}]", "1, ".repeat(10_000));
    insta::assert_snapshot!(render(&[&program]));
}
