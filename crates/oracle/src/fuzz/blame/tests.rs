//! Plants a fault in a mock implementation, and checks which rule is named.

use std::time::Duration;

use super::*;
use crate::fuzz::tests::{Mock, oracle, program};
use crate::judge::Level;
use crate::spec;

/// The rule that is blamed when `text` is run with `right` replaced by `wrong`.
fn rule(text: &str, right: &'static str, wrong: &'static str) -> Option<&'static str> {
    let (mock, program) = (Mock::new(&[(right, wrong)]), program(text));
    let (harness, seen) = (Harness::new(&mock, Level::Full), oracle().observe(&program));
    let difference = harness.compare(program, seen, Duration::MAX).unwrap();
    let blamed = blame(&difference.expect(text), &harness, &oracle()).unwrap();
    blamed.map(|it| it.rule)
}

#[test]
fn the_call_at_which_the_runs_part_is_blamed_among_many() {
    let text = "for (n in [1, 2].map {|n| n.min(1) * 2 }) System.print(\"%(n.sqrt)\".count + n)";
    assert_eq!(rule(text, ".min(", ".max("), Some("num.min-max"));
    assert_eq!(rule(text, " * ", " + "), Some("num.arithmetic"));
    assert_eq!(rule(text, ".sqrt", ".nothing"), Some("num.roots"));
}

#[test]
fn the_rule_depends_on_the_receiver_and_the_argument() {
    let text = "System.print([\"ab\".contains(\"c\") || [1].indexOf(1), [4, 5][0..1][0]])";
    assert_eq!(rule(text, ".indexOf(", ".contains("), Some("list.index-of"));
    assert_eq!(rule(text, " || ", " && "), Some("expressions.or"));
    let text = "var a = [1]\na[-1] = a.count.abs\nSystem.print(a[0..0])";
    assert_eq!(rule(text, "] = ", ", 0] = "), Some("list.subscript-setter"));
}

#[test]
fn an_error_is_blamed_on_the_call_that_should_raise_it_and_not_on_try() {
    let text = "System.print(Fiber.new { 1.abs.pow(null) }.try().type)";
    assert_eq!(rule(text, ".pow(", " == ("), Some("num.pow"));
}

#[test]
fn a_statement_is_blamed_and_not_the_call_that_runs_it() {
    let text = "System.print(Fiber.new {\n  class A is Num {}\n}.try())\n";
    assert_eq!(
        rule(text, "\n  class A is", "\n  //"),
        Some("classes.sealed")
    );
}

#[test]
fn a_jump_is_blamed_and_not_the_loop_around_it() {
    let text = "for (n in 1..2) {\n  System.print(n)\n  continue\n}\n";
    assert_eq!(rule(text, "continue", "break"), Some("statements.continue"));
}

#[test]
fn layout_is_blamed_if_the_difference_needs_it() {
    for (text, right, wanted) in [
        ("\u{feff}1.abs", "\u{feff}", "lexical.byte-order-mark"),
        ("1.abs /* a */", "/*", "lexical.block-comment"),
        ("1.abs\r\n", "\r", "lexical.whitespace"),
        ("1.abs\n.abs", "\n.", "syntax.leading-dot"),
        ("[1.abs,]", ",]", "syntax.list"),
        ("1.abs +\n2", "+\n", "syntax.operator-newline"),
    ] {
        assert_eq!(rule(text, right, "$"), Some(wanted), "{text:?}");
    }
}

#[test]
fn a_mistake_that_is_let_through_is_blamed_if_it_has_a_rule_of_its_own() {
    assert_eq!(
        rule("1.abs\nbreak", "break", ""),
        Some("statements.outside-loop")
    );
    assert_eq!(rule("1.abs 2", " 2", ""), None);
}

#[test]
fn a_difference_that_needs_a_collection_is_blamed_on_that() {
    let text = "var a = [1]\nSystem.gc()\nSystem.print(a.count)";
    assert_eq!(rule(text, "System.gc()", "a.clear()"), Some("system.gc"));
}

#[test]
fn no_rule_is_named_where_there_is_doubt() {
    // The variable is wrong, and the innocent `+` is the only call.
    let shadowed = "var a = 1\n{\n  var a = 2\n}\nSystem.print(a + 1)\n";
    assert_eq!(rule(shadowed, "  var a", "  a"), None);
    // The call is right a hundred times first.
    let late = "for (n in 1..101) System.print(n.abs)\n";
    assert_eq!(rule(late, ".abs", ".min(100)"), None);
    // Both raise the error, and the fault is in catching it.
    let uncaught = "Fiber.new { 1.nothing }.try()\n";
    assert_eq!(rule(uncaught, ".try(", ".call("), None);
    // A method cannot be why a program does not compile.
    assert_eq!(rule("System.print({1.abs: 2})\n", ":", "$"), None);
    // Either of two constructs may be what the peer cannot parse.
    assert_eq!(rule("System.print(1e3 + 0x1)\n", "1e3", "$"), None);
}

#[test]
fn every_rule_that_can_be_named_exists() {
    let code = [
        include_str!("mod.rs"),
        include_str!("layout.rs"),
        include_str!("method.rs"),
        include_str!("suspect.rs"),
        include_str!("../construct.rs"),
    ];
    let is_chapter = |name| spec::rules().iter().any(|rule| rule.chapter == name);
    let texts = code.iter().flat_map(|code| code.split('"'));
    let texts = texts.filter(|text| !text.ends_with('.'));
    let ids = texts.filter(|text| text.split_once('.').is_some_and(|it| is_chapter(it.0)));
    let (known, unknown): (Vec<_>, Vec<_>) = ids.partition(|id| spec::rule(id).is_some());
    assert!(known.len() > 50 && unknown.is_empty(), "{unknown:?}");
}
