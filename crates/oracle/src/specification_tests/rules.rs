//! Checks the links between the specification's rules and the tests, code and core methods that
//! they describe.

use std::collections::{BTreeSet, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use wren_diagnostics::Source;
use wren_evaluator::Vm;

use super::{assert_none, tests, workspace};
use crate::annotations::Role;
use crate::conform::{KnownFailures, Stage, Suite};
use crate::spec::{rule, rules};

/// The crates that run a program, as opposed to those that test or show it.
const IMPLEMENTATION: [&str; 7] = [
    "diagnostics",
    "lexer",
    "parser",
    "resolver",
    "evaluator",
    "host",
    "cli",
];

#[test]
fn rule_ids_are_well_formed_and_unique() {
    let mut seen = HashSet::new();
    let is_id_character = |it: char| matches!(it, 'a'..='z' | '0'..='9' | '-');
    let faulty = rules().iter().filter(|rule| {
        let name = rule.id.strip_prefix(&format!("{}.", rule.chapter));
        let is_well_formed = name.is_some_and(|name| name.chars().all(is_id_character));
        !is_well_formed || rule.text.is_empty() || !seen.insert(rule.id)
    });
    assert_none(faulty.map(|rule| format!("{} is malformed, empty or repeated", rule.id)));
}

#[test]
fn every_rule_has_a_test() {
    let run = tests()
        .iter()
        .filter(|test| test.annotations.role == Role::Test);
    let tested: HashSet<_> = run
        .filter_map(|it| it.annotations.rule.as_deref())
        .collect();
    let untested = rules().iter().filter(|rule| !tested.contains(rule.id));
    assert_none(untested.map(|rule| format!("{} has no test", rule.id)));
}

#[test]
fn every_test_names_a_rule_of_its_chapter() {
    let astray = tests().iter().filter(|test| {
        let rule = test.annotations.rule.as_deref().and_then(rule);
        !rule.is_some_and(|rule| {
            test.ending
                .starts_with(&format!("spec-tests/{}/", rule.chapter))
        })
    });
    assert_none(astray.map(|test| format!("{} names {:?}", test.ending, test.annotations.rule)));
}

#[test]
fn the_code_names_only_rules_that_exist() {
    let sources = sources(&workspace().join("crates"));
    assert!(!sources.is_empty());
    assert_none(sources.iter().flat_map(|(file, text)| {
        let unknown = named_rules(text).filter(|id| rule(id).is_none());
        unknown.map(|id| format!("{} names {id:?}", file.display()))
    }));
}

/// No kind of rule is exempt: a divergence is named by the code that gives our result.
#[test]
fn the_implementation_names_every_rule() {
    let mut named = HashSet::new();
    for name in IMPLEMENTATION {
        for (_, text) in sources(&workspace().join("crates").join(name).join("src")) {
            named.extend(ids_in_comments(&text).into_iter().map(str::to_owned));
        }
    }
    let unnamed = rules().iter().filter(|rule| !named.contains(rule.id));
    assert_none(unnamed.map(|rule| format!("{} is in no `Spec:` comment", rule.id)));
}

/// The ids in `Spec:` comments, and those of divergences in strings.
fn named_rules(text: &str) -> impl Iterator<Item = &str> {
    let is_id = |it: &&str| it.starts_with("divergences") && it.contains('.') && !it.contains(' ');
    let quoted = text.split('"').filter(is_id);
    ids_in_comments(text).into_iter().chain(quoted)
}

/// The path and text of each Rust or Wren file at or under `path`.
fn sources(path: &Path) -> Vec<(PathBuf, String)> {
    if let Ok(entries) = fs::read_dir(path) {
        let paths = entries.map(|entry| entry.unwrap().path());
        let paths = paths.filter(|path| !path.ends_with("target"));
        return paths.flat_map(|path| sources(&path)).collect();
    }
    match path.extension().and_then(|it| it.to_str()) {
        Some("rs" | "wren") => {
            let text = String::from_utf8_lossy(&fs::read(path).unwrap()).into_owned();
            vec![(path.to_owned(), text)]
        }
        _ => Vec::new(),
    }
}

/// A list of ids goes on to the next line if it ends in a comma.
fn ids_in_comments(text: &str) -> Vec<&str> {
    let mut ids = Vec::new();
    let mut goes_on = false;
    for comment in text
        .lines()
        .filter_map(|line| line.trim().strip_prefix("//"))
    {
        let comment = comment.trim_start_matches(['/', '!', ' ']);
        let list = comment.strip_prefix("Spec:").or(goes_on.then_some(comment));
        ids.extend(
            list.into_iter()
                .flat_map(|list| list.split_terminator(',').map(str::trim)),
        );
        goes_on = list.is_some_and(|list| list.ends_with(','));
    }
    ids
}

#[test]
fn the_rules_cover_exactly_the_core_methods() {
    let lists = rules()
        .iter()
        .filter_map(|rule| rule.text.strip_prefix("Methods: "));
    let lists = lists.map(|list| list.split("\n\n").next().unwrap());
    let specified: BTreeSet<_> = lists
        .flat_map(|list| list.split('`').skip(1).step_by(2))
        .collect();

    let methods = core_methods();
    let unspecified = methods
        .iter()
        .filter(|names| !names.iter().any(|it| specified.contains(&**it)));
    assert_none(unspecified.map(|names| format!("{} has no rule", names[0])));
    let existing: HashSet<_> = methods.iter().flatten().map(String::as_str).collect();
    let missing = specified.iter().filter(|name| !existing.contains(*name));
    assert_none(missing.map(|name| format!("{name} has a rule but does not exist")));
}

/// Each public method of the core library, by every name that a rule may give it: with the class
/// that has it, and then with each superclass.
fn core_methods() -> Vec<Vec<String>> {
    let mut vm = Vm::builder().build();
    vm.run(&Source::new("main", include_str!("samples.wren")))
        .unwrap();
    let mut evaluate = |code: String| vm.evaluate(&Source::new("main", code)).unwrap();
    let mut receivers = Vec::new();
    for class in wren_resolver::CORE_NAMES.iter().chain(&["Meta", "Random"]) {
        receivers.push((
            evaluate(class.to_string()),
            vec![format!("static {class}"), "Class".into(), "Object".into()],
        ));
        let lineage = evaluate(format!("Lineage.call({class})"))
            .get::<String>()
            .unwrap();
        let lineage = lineage.split(' ').map(str::to_owned).collect();
        receivers.push((evaluate(format!("Samples.call({class})")), lineage));
    }
    let mut methods = Vec::new();
    for (receiver, owners) in receivers {
        for signature in vm.signatures(&receiver) {
            methods.push(
                owners
                    .iter()
                    .map(|owner| format!("{owner}.{signature}"))
                    .collect(),
            );
        }
    }
    methods
}

#[test]
fn every_stage_has_tests_that_should_succeed() {
    let succeeding = tests()
        .iter()
        .filter(|it| it.annotations.expected.exit_code == 0);
    let stages: BTreeSet<_> = succeeding.map(|test| test.stage()).collect();
    assert_eq!(Vec::from_iter(stages), Stage::ALL.map(|(stage, _)| stage));
}

#[test]
fn the_c_vm_is_known_to_fail_only_divergences() {
    let known = KnownFailures::of_c_vm();
    let divergences = tests()
        .iter()
        .filter(|test| test.chapter() == "divergences");
    let paths: Vec<_> = divergences.map(|test| test.whole_path()).collect();
    let astray = known
        .entries()
        .filter(|entry| entry.reason.is_empty() || !paths.iter().any(|path| entry.covers(path)));
    assert_none(astray.map(|entry| format!("{} is no divergence, or has no reason", entry.ending)));
}

#[test]
fn the_binary_carries_the_whole_suite() {
    let carried = Suite::built_in().unwrap();
    let texts = |tests: &[crate::conform::Test]| -> Vec<_> {
        tests
            .iter()
            .map(|test| test.source.bytes().to_vec())
            .collect()
    };
    assert!(texts(&carried.tests) == texts(tests()));
}
