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

fn help_for(program: &str) -> Option<String> {
    let error = Vm::default().run(&main(program)).unwrap_err();
    error.diagnostics()[0].help.clone()
}

#[test]
fn advice_runs_none_of_the_program() {
    let program = r#"
        var Calls = 0
        class Source {
          static table {
            Calls = Calls + 1
            return {}
          }
          static toString { Calls = Calls + 1 }
        }
        Source.table[Source] + 1
    "#;
    let mut vm = Vm::default();
    vm.run(&main(program)).unwrap_err();
    assert_eq!(
        vm.evaluate(&main("Calls")).unwrap().get::<u32>().unwrap(),
        1
    );
}

#[test]
fn advice_gives_up_on_what_is_too_long_to_follow() {
    let chain = |length: usize| {
        let links = (0..length).map(|at| format!("var v{} = v{at}\n", at + 1));
        format!(
            "var v0 = {{}}[1]\n{}v{length}.abs",
            links.collect::<String>()
        )
    };
    assert!(help_for(&chain(10)).unwrap().contains("missing key"));
    assert!(!help_for(&chain(1000)).unwrap().contains("missing key"));

    let padded = |lines| format!("{}{}", "// padding\n".repeat(lines), chain(1));
    assert!(help_for(&padded(1000)).is_some());
    assert_eq!(help_for(&padded(30_000)), None);

    let deep = "var Base = Object\nfor (i in 1..100) {\nclass Next is Base {\nconstruct new() {}\n}\nBase = Next\n}";
    assert_eq!(help_for(&format!("{deep}\nBase.new().tostring")), None);
}

#[test]
fn advice_and_lints_take_the_deepest_nesting() {
    for (open, close, depth) in [("[", "]", 590), ("Fn.new {", "}", 290), ("-(", ")", 290)] {
        let program = format!(
            "var a = {}1{}\n[].length",
            open.repeat(depth),
            close.repeat(depth)
        );
        assert!(help_for(&program).unwrap().contains("count"));
        assert_eq!(Vm::default().lint(&main(&program)).unwrap().len(), 1);
    }
}
