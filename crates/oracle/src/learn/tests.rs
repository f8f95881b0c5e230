//! Holds the course to its promises: its tests are right, and none needs anything early.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::fs;
use std::ops::ControlFlow;
use std::path::Path;
use std::rc::Rc;

use wren_diagnostics::Source;
use wren_evaluator::Vm;
use wren_evaluator::observe::{Event, Observer, Run};
use wren_lexer::TokenKind;

use super::course::{Lesson, Program, export_course, plans};
use super::{Marks, Verdict, both_ends};
use crate::conform::Stage;
use crate::judge::{Failure, Level, judge};
use crate::oracle::{self, Oracle};
use crate::spec;

fn lessons() -> impl Iterator<Item = &'static Lesson> {
    plans().iter().flat_map(|plan| &plan.lessons)
}

/// Writes the course out, and calls `check` with each test in order, ready for the oracle.
fn for_each_test(mut check: impl FnMut(&'static Lesson, &Program, &oracle::Program)) {
    let folder = tempfile::tempdir().unwrap();
    export_course(folder.path()).unwrap();
    for lesson in lessons() {
        for test in &lesson.tests {
            let program = oracle::Program::read(&folder.path().join(&test.path)).unwrap();
            check(lesson, test, &program);
        }
    }
}

#[test]
fn every_test_passes_and_relies_on_nothing_that_may_differ() {
    for_each_test(|_, test, program| {
        let seen = Oracle::default().observe(program);
        let failure = judge(&test.annotations.expected, &seen.run(), Level::Full);
        assert_eq!(failure, None, "{}", test.path);
        // The words of an error may differ, as the course does not compare them unless asked to.
        if !test.expects_error() {
            assert!(seen.caveats.is_empty(), "{}: {:?}", test.path, seen.caveats);
        }
    });
}

#[test]
fn every_test_names_a_rule() {
    for test in lessons().flat_map(|lesson| &lesson.tests) {
        let rule = test.annotations.rule.as_deref().and_then(spec::rule);
        assert!(rule.is_some(), "{}", test.path);
    }
}

#[test]
fn a_lesson_starts_with_tests_that_print_and_ends_with_its_errors() {
    for Lesson { title, tests, .. } in lessons() {
        assert!(!tests[0].expects_error(), "{title}");
        assert!(tests.is_sorted_by_key(Program::expects_error), "{title}");
        for test in tests.iter().filter(|test| !test.expects_error()) {
            let output = &test.annotations.expected.output;
            assert!(!output.is_empty(), "{}", test.path);
        }
    }
}

#[test]
fn stages_are_small_and_lessons_smaller() {
    for plan in plans() {
        assert!(plan.tests().count() <= 30, "{}", plan.name);
        assert!(plan.lessons.iter().all(|lesson| lesson.tests.len() <= 8));
    }
}

#[test]
fn no_test_uses_the_syntax_of_a_later_stage() {
    for plan in plans() {
        for test in plan.tests().chain(&plan.modules) {
            let needed = Stage::of(&Source::new("test", &*test.text));
            assert!(needed <= plan.stage, "{} needs {needed}", test.path);
        }
    }
}

#[test]
fn no_test_uses_exotic_syntax() {
    use TokenKind::*;
    for test in plans().iter().flat_map(|it| it.tests().chain(&it.modules)) {
        let Program { path, text, .. } = test;
        assert!(
            text.is_ascii() && !text.contains("/*") && !text.contains("\"\"\""),
            "{path}"
        );

        let source = Source::new("test", &**text);
        for token in wren_lexer::lex(&source).tokens {
            let spelling = str::from_utf8(source.slice(token.span)).unwrap();
            let is_exotic = match token.kind {
                Number => !is_short_decimal(spelling),
                Tilde | Caret | Amp | LessLess | GreaterGreater | Hash | Foreign => true,
                _ => has_rare_escape(spelling),
            };
            assert!(!is_exotic, "{path}: {spelling}");
        }
        // A student's language may print any number but a short one in a form of its own.
        for line in &test.annotations.expected.output {
            let line = str::from_utf8(line).unwrap().trim_start_matches('-');
            assert!(
                line.parse::<f64>().is_err() || is_short_decimal(line),
                "{path}"
            );
        }
    }
}

fn has_rare_escape(token: &str) -> bool {
    let without_pairs = token.replace(r"\\", "");
    let mut escapes = without_pairs.split('\\').skip(1);
    !escapes.all(|rest| rest.starts_with(['n', 't', '"', '%']))
}

fn is_short_decimal(text: &str) -> bool {
    text.len() <= 4 && text.chars().all(|it| it.is_ascii_digit() || it == '.')
}

/// Records the calls of core methods that a program's own code makes. Each is the names by which a
/// lesson may list it: one for every class from the receiver's to the one that has the method.
#[derive(Clone, Default)]
struct CoreCalls(Rc<RefCell<Vec<Vec<String>>>>);

impl Observer for CoreCalls {
    fn observe(&mut self, event: &Event, run: &Run) -> ControlFlow<()> {
        const CORE: [&str; 13] = [
            "Bool", "Class", "Fiber", "Fn", "List", "Map", "Null", "Num", "Object", "Range",
            "Sequence", "String", "System",
        ];
        if let Event::Lookup {
            source,
            signature,
            tried,
            is_found: true,
            ..
        } = event
            && !run.is_library(source)
            && CORE.contains(&tried[tried.len() - 1].trim_end_matches(" metaclass"))
        {
            let name = |class: &&str| match class.strip_suffix(" metaclass") {
                Some(class) => format!("{class}: static {signature}"),
                None => format!("{class}: {signature}"),
            };
            // Our lists have faster forms of some methods that a student's may inherit.
            let inherited = (tried[0] == "List").then_some(&"Sequence");
            let names = tried.iter().chain(inherited).map(name).collect();
            self.0.borrow_mut().push(names);
        }
        ControlFlow::Continue(())
    }
}

#[test]
fn lessons_list_just_the_core_methods_that_their_tests_call() {
    let (mut listed, mut called) = (BTreeSet::new(), BTreeSet::new());
    for_each_test(|lesson, test, program| {
        let methods = lesson.methods.iter();
        listed.extend(methods.map(|(class, signature)| format!("{class}: {signature}")));
        let calls = CoreCalls::default();
        let vm = Vm::builder().observer(calls.clone());
        Oracle::default().run(program, vm, std::io::sink());
        for names in calls.0.take() {
            let is_listed = names.iter().any(|name| listed.contains(name));
            assert!(is_listed, "{} calls {names:?}", test.path);
            called.extend(names);
        }
    });
    assert_eq!(listed.difference(&called).next(), None);
}

#[test]
fn every_stage_has_a_chapter_that_names_its_core_methods() {
    let book = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/tour");
    for plan in plans() {
        let chapter = fs::read_to_string(book.join(plan.name).with_extension("md")).unwrap();
        for (class, signature) in plan.lessons.iter().flat_map(|lesson| &lesson.methods) {
            let quoted = format!("`{}`", signature.trim_start_matches("static "));
            assert!(chapter.contains(&quoted), "{}: {class} {quoted}", plan.name);
        }
    }
}

#[test]
fn an_expected_error_counts_only_once_the_feature_works() {
    let lesson = lessons().find(|it| it.title == "Runtime errors").unwrap();
    let kinds: Vec<_> = lesson.tests.iter().map(Program::expects_error).collect();
    assert_eq!(kinds, [false, true, true, true]);
    let score = |passes: [bool; 4]| {
        let verdict = |passes| match passes {
            true => Verdict::Pass,
            false => Verdict::Fail(some_failure()),
        };
        let verdicts = passes.map(verdict).into();
        Marks { lesson, verdicts }.score()
    };
    assert_eq!(score([false, true, true, true]), 0);
    assert_eq!(score([true, false, true, true]), 3);
    assert_eq!(score([true; 4]), 4);
}

fn some_failure() -> Failure {
    let silence = Oracle::default().observe(&oracle::Program::from_source(Source::new("", "")));
    let expected = &plans()[0].lessons[0].tests[0].annotations.expected;
    judge(expected, &silence.run(), Level::Output).unwrap()
}

#[test]
fn a_long_stack_trace_keeps_both_its_ends() {
    let trace: String = (1..=50).map(|line| format!("{line}\n")).collect();
    assert_eq!(
        both_ends(trace.as_bytes()).join(" "),
        "1 2 3 4 … 47 48 49 50"
    );
    assert_eq!(both_ends(b"a\n\nb\n"), ["a", "b"]);
}
