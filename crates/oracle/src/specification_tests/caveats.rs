//! Checks that the oracle gives caveats to exactly those tests that are not portable.

use wren_diagnostics::Source;

use super::{assert_none, check_each, oracle, workspace};
use crate::conform::Test;
use crate::oracle::{Caveat, CaveatKind, Program};
use crate::spec;

/// Portable tests that get a caveat anyway. Each does what a divergence is about, in a way that
/// happens to be safe.
const NEAR_MISSES: [&str; 7] = [
    "spec-tests/attributes/misplaced_attributes_anywhere.wren",
    "spec-tests/fibers/transfer_to_self.wren",
    "spec-tests/lexical/interpolation_empty.wren",
    "spec-tests/map/map_nan_key.wren",
    "spec-tests/map/removed_key_is_forgotten.wren",
    "spec-tests/scope/core_names_are_per_module.wren",
    "spec-tests/string/trim_default_by_code_point.wren",
];

#[test]
fn a_test_has_a_caveat_exactly_when_it_is_not_portable() {
    check_each(|test, program| {
        let caveats = oracle().observe(program).caveats;
        if test.chapter() == "divergences" {
            return (!is_flagged(test, &caveats)).then(|| "no caveat names its rule".to_owned());
        }
        let unfounded = caveats.iter().find(|caveat| !is_the_subject(caveat, test));
        unfounded.map(Caveat::to_string)
    });
}

fn is_flagged(test: &Test, caveats: &[Caveat]) -> bool {
    match test.annotations.rule.as_deref() {
        // No level of comparison looks past the first frame.
        Some("divergences.constructor-frame") => true,
        rule => caveats.iter().any(|caveat| caveat.rule == rule),
    }
}

/// Whether `caveat` is for the very feature that `test` is about. The tests of map order or the
/// clock check only what holds everywhere, but the oracle cannot see that.
fn is_the_subject(caveat: &Caveat, test: &Test) -> bool {
    match caveat.kind {
        _ if NEAR_MISSES.contains(&&*test.ending) => true,
        _ if caveat.rule == Some("modules.name") => {
            matches!(test.chapter(), "modules" | "classes" | "errors")
        }
        _ if caveat.rule.is_some_and(|it| it.starts_with("map.")) => test.chapter() == "map",
        CaveatKind::Divergence => false,
        _ => caveat.rule == test.annotations.rule.as_deref(),
    }
}

/// For each rule that leaves something unspecified, a program that depends on it.
#[rustfmt::skip]
const UNSPECIFIED: [(&str, &str); 18] = [
    ("map.order", "System.print({1: 2, 3: 4})"),
    ("map.iterate", "System.print({1: 2}.keys.iterate(null))"),
    ("map.stale-iterator", "var map = {1: 2}\nfor (entry in map) map[3] = map.isEmpty"),
    ("system.clock", "System.clock"),
    ("random.new", "import \"random\" for Random\nRandom.new()"),
    ("random.sample-several", "import \"random\" for Random\nRandom.new(1).sample([1], 0.5)"),
    ("num.inexact", "System.print(1.exp == 2.718281828459045)"),
    ("num.bitwise-out-of-range", "-1 & 1"),
    ("object.same", "Object.same(-Num.nan, 0 / 0)"),
    ("lexical.number-range", "2.2250738585072012e-308"),
    ("num.from-string", "Num.fromString(\"2.2250738585072012e-308\")"),
    ("divergences.stack-overflow", "var F = Fn.new { F.call() }\nF.call()"),
    ("divergences.out-of-memory", "List.filled(1e12, 0)"),
    ("errors.several", "var = 1\nvar = 2"),
    ("modules.name", "class A {\n  foreign missing()\n}"),
    ("meta.get-module-variables", "import \"meta\" for Meta\nMeta.getModuleVariables(\"main\")"),
    ("fibers.transfer-error", "Fiber.new {}.transferError(1)"),
    ("divergences.private-methods", "\"a\".byteCount_"),
];

#[test]
fn all_that_is_unspecified_has_a_caveat() {
    assert_none(UNSPECIFIED.into_iter().filter_map(|(rule, text)| {
        let program = Program::from_source(Source::new("./main", text));
        let caveats = oracle().observe(&program).caveats;
        let is_flagged = caveats.iter().any(|caveat| caveat.rule == Some(rule));
        (!is_flagged).then(|| format!("{text:?} has no caveat for {rule}"))
    }));

    let has_example = |id: &str| UNSPECIFIED.iter().any(|&(rule, _)| rule == id);
    let open_rules = spec::rules().iter();
    let open_rules = open_rules.filter(|rule| rule.text.contains("unspecified"));
    let without_example = open_rules.filter(|rule| !has_example(rule.id));
    assert_none(without_example.map(|rule| format!("{} has no example", rule.id)));

    let overview = std::fs::read_to_string(workspace().join("docs/spec/README.md")).unwrap();
    let (_, list) = overview.split_once("## What is unspecified").unwrap();
    let rows = list.lines().filter(|line| line.starts_with("| ")).skip(1);
    let cited = rows.map(|row| row.rsplit('|').nth(1).unwrap());
    let mut cited: Vec<_> = cited
        .flat_map(|ids| ids.split('`').skip(1).step_by(2))
        .collect();
    let mut examples = UNSPECIFIED.map(|(rule, _)| rule);
    cited.sort_unstable();
    examples.sort_unstable();
    assert_eq!(cited, examples);
}
