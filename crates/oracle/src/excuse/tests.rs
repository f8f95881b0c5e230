//! Tries each reach on runs that another implementation might make.

use std::time::Duration;

use wren_diagnostics::Source;

use super::*;
use crate::behaviour::Ending;
use crate::diff::compare;

/// Whether a run is excused. It must differ from ours.
#[track_caller]
fn is_excused(text: &str, stdout: &str, stderr: &str, ending: Ending) -> bool {
    let text = format!("import \"random\" for Random\n{text}");
    let program = &Program::from_source(Source::new("./main", text));
    let oracle = &Oracle {
        max_steps: 200_000,
        ..Oracle::default()
    };
    let (seen, level) = (&oracle.observe(program), Level::Full);
    let run = &Run {
        stdout: stdout.into(),
        stderr: stderr.into(),
        ending,
    };
    assert!(compare(seen, run, level).is_some(), "the runs are the same");
    let case = Case {
        oracle,
        program,
        seen,
        run,
        level,
    };
    matches!(case.verdict(), Verdict::Excused(_))
}

#[track_caller]
fn may_print(text: &str, stdout: &str) -> bool {
    is_excused(text, stdout, "", Ending::Exited(0))
}

#[test]
fn the_clock_excuses_a_time_and_nothing_else() {
    let text = "var start = System.clock
        System.print(\"total %(1 + 2) in %(System.clock - start) s\")
        System.print(\"done\")";
    assert!(may_print(text, "total 3 in 2e-06 s\ndone\n"));
    assert!(may_print(text, "total 3 in 0 s\r\ndone\r\n"));
    assert!(!may_print(text, "total 4 in 2e-06 s\ndone\n"));
    assert!(!may_print(text, "total 3 in 2e-06 s\ngone\n"));
    assert!(!is_excused(text, "", "", Ending::Exited(1)));
    assert!(!is_excused(text, "", "", Ending::Signalled(11)));
}

#[test]
fn any_speed_of_the_clock_is_allowed_for() {
    let text = "var start = System.clock
        var time = System.clock - start
        System.print(time == 0 ? \"instant\" : time > 600 ? \"slow\" : \"quick\")";
    assert!(may_print(text, "instant\n"));
    assert!(may_print(text, "slow\n"));
}

#[test]
fn only_a_program_that_can_be_kept_waiting_may_time_out() {
    let late = Ending::TimedOut(Duration::from_secs(10));
    let waits = "var end = System.clock + 20\nwhile (System.clock < end) {}";
    assert!(is_excused(waits, "", "", late));
    assert!(!is_excused("System.clock", "", "", late));
}

#[test]
fn a_maps_order_excuses_its_order_and_not_its_sum() {
    let text = "var map = {1: 10, 2: 20, 3: 30}
        for (key in map.keys) System.print(key)
        System.print(map.values.reduce {|a, b| a + b })";
    assert!(may_print(text, "3\n1\n2\n60\n"));
    assert!(!may_print(text, "3\n1\n2\n61\n"));
    assert!(!may_print(text, "3\n1\n1\n60\n"));
    let attributes = "#!a\n#!b\nclass A {}\nSystem.print(A.attributes.self[null].keys.toList)";
    assert!(may_print(attributes, "[b, a]\n"));
    assert!(may_print("System.print({0: 0}.iterate(null))", "11\n"));
}

#[test]
fn what_agreed_only_by_luck_is_no_alarm() {
    // Each of these is the same in most runs.
    let text = "var random = Random.new()
        System.print(random.int(50) == 0 ? \"rare\" : \"common\")
        if (random.int(50) == 0) Fiber.abort(\"Unlucky.\")
        System.print(\"done\")";
    assert!(may_print(text, "rare\ndone\n"));
    let unlucky = "Unlucky.\n[./main line 4] in (script)\n";
    assert!(is_excused(text, "common\n", unlucky, Ending::Exited(70)));
}

#[test]
fn output_that_never_settles_is_held_only_at_its_ends() {
    let text = "var random = Random.new()
        System.print(\"start\")
        for (n in 1..60) System.print(random.int(2000) == 0)
        System.print(\"end\")";
    let rare = "false\n".repeat(30) + "true\n" + &"false\n".repeat(29);
    assert!(may_print(text, &format!("start\n{rare}end\n")));
    assert!(!may_print(text, &format!("start\n{rare}wrong\n")));
}

#[test]
fn unportable_arithmetic_excuses_only_its_results() {
    let undefined = "System.print(-1 & 255)\nSystem.print(2)";
    assert!(may_print(undefined, "0\n2\n"));
    assert!(!may_print(undefined, "0\n3\n"));
    let inexact = "System.print(Num.pi.sin * 1e16 - 1.2246467991473)\nSystem.print(1.sin)";
    assert!(may_print(inexact, "5e-14\n0.8414709848079\n"));
    assert!(!may_print(inexact, "5e-14\n0.84\n"));
}

#[test]
fn a_divergence_excuses_all_that_follows_it_and_only_that() {
    let text = "System.print(System.clock)
        System.print(\"before\")
        System.print(Num.fromString(\" \"))";
    assert!(may_print(text, "7\nbefore\n0\nmore\n"));
    assert!(is_excused(text, "7\n", "", Ending::Signalled(11)));
    assert!(!may_print(text, "7\nwrong\n0\n"));
}

#[test]
fn a_caveat_about_one_detail_excuses_only_that_detail() {
    let failed = Ending::Exited(70);
    let miscounted = "var mask = 0xff\nFiber.abort(\"No.\")";
    let trace = "[./main line 4] in (script)\n";
    assert!(is_excused(miscounted, "", &format!("No.\n{trace}"), failed));
    assert!(!is_excused(
        miscounted,
        "",
        &format!("Yes.\n{trace}"),
        failed
    ));

    let missing = "\n\nimport \"./no_such_module\"";
    let renamed = format!("Could not load module 'elsewhere'.\n{trace}");
    assert!(is_excused(missing, "", &renamed, failed));
    assert!(!may_print(missing, ""));

    let (rejected, error) = ("System.print((\n1))", "[./main line 2] Error: No.\n");
    assert!(is_excused(rejected, "", error, Ending::Exited(65)));
    assert!(!may_print(rejected, "2\n"));

    assert!(!may_print("var = 1\nvar = 2", ""));
}
