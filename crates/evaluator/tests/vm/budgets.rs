//! No program outruns its steps or an interrupt, and none can catch their end.

use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use wren_evaluator::observe::{Event, Observer, Run};
use wren_evaluator::{Builder, Code, Stress, Vm};

use crate::support::{META, Modules, Session, main};

#[test]
fn a_step_is_a_call_or_a_round() {
    for (program, steps) in [
        ("1 + 2", 0),
        ("Fn.new {}.call()", 1),
        ("Fiber.new {}.call()", 1),
        // The round that finds the end counts too.
        ("for (n in 1..10) {}", 11),
        ("var n = 0 \n while (n < 10) n = n + 1", 11),
        ("\"x\" * 10240", 10),
    ] {
        let run = |steps| Vm::builder().max_steps(steps).build().run(&main(program));
        assert!(run(steps).is_ok(), "{program}");
        assert!(steps == 0 || run(steps - 1).is_err(), "{program}");
    }
}

#[test]
fn a_long_body_takes_steps_in_proportion() {
    let (sum, blocks) = ("1 + ".repeat(1300) + "1", "{}\n".repeat(2600));
    for (program, steps) in [
        (format!("for (n in 1..3) {sum}"), 34),
        (format!("for (n in 1..3) {{\n{blocks}}}"), 34),
        (format!("var n = 0 \n while (n < 3 && {sum}) n = n + 1"), 34),
        (format!("Fn.new {{ {sum} }}.call()"), 11),
        // Making the class is a step too.
        (
            format!("class A {{\nconstruct new() {{\n{blocks}}}\n}}\nA.new()"),
            12,
        ),
    ] {
        for vm in [Vm::builder, || Vm::builder().stress(Stress::ParkEverywhere)] {
            let run = |steps| vm().max_steps(steps).build().run(&main(&program));
            assert!(
                run(steps).is_ok() && run(steps - 1).is_err(),
                "{program:.30}"
            );
        }
    }
}

#[test]
fn every_endless_program_runs_out_of_steps_even_under_try() {
    for endless in [
        "while (true) {}",
        "for (n in 0..Num.infinity) {}",
        "(0..Num.nan).count",
        "var a = [1] \n for (each in a) a.add(each)",
        "var f \n f = Fn.new { f.call() }\n f.call()",
        "var f \n f = Fn.new { Fiber.new(f).call() }\n f.call()",
        "var f \n f = Fn.new { Fiber.new(f).transfer() }\n f.call()",
        "var f \n f = Fn.new { Fiber.new(f).try() }\n f.call()",
        "while (true) Fiber.new {\n while (true) {}\n}.try()",
        "while (true) Fiber.new { null.missing }.try()",
    ] {
        let mut session = Session::with(Vm::builder().max_steps(3000));
        let error = session.fail(&format!(
            "Fiber.new {{\n{endless}\n}}.try() \n System.print(1)"
        ));
        assert_eq!(
            error.message,
            "Exceeded the step budget of 3000 steps (max-steps)."
        );
        assert_eq!(session.printed(), "", "{endless}");
    }
}

/// Each of these would take seconds, or for ever, if it were a step or two like a small call.
#[test]
fn work_in_bulk_takes_steps_in_proportion() {
    let elements = format!("[{}]", "0, ".repeat(10_000));
    let entries: String = (0..3000).map(|key| format!("{key}: 0, ")).collect();
    let entries = format!("({{{entries}}})");
    let methods: String = (0..2000)
        .map(|number| format!("m{number} {{}}\n"))
        .collect();
    let broken = Modules::one("broken", &"1 + ".repeat(1000));
    let mut session = Session::with(Vm::builder().max_steps(30_000).loader(broken));
    session.run(&format!(
        "{META}
         var text = \" \" * 200000
         var same = \" \" * 200000
         var other = \" \" * 199999 + \"!\"
         var list = List.filled(20000, 1)
         var texts = List.filled(500000, text)
         class Large {{\n{methods}}}
         class Deep {{\n construct new() {{}}\n}}
         for (round in 1..2000) {{
           class Deeper is Deep {{\n construct new() {{}}\n}}
           Deep = Deeper
         }}
         var gaps = {{}}
         for (key in 0..5000) gaps[key] = key
         for (key in 1...5000) gaps.remove(key)
         list.add(list)
         list.removeAt(-1)"
    ));
    #[rustfmt::skip]
    let jobs = [
        "text + text", "text * 1", "text.count", "text == same", "text[0..-1]", "text[-1..0]",
        "text.contains(\"x\")", "text.startsWith(same)", "text.trim()", "\"\".trim(text)",
        "text.split(\" \")", "text.replace(\" \", \"\")", "\"%(text)\"", "({})[text]",
        "Num.fromString(text)", "System.write(text)", "System.gc()",
        "list.toList", "list[0..-1]", "list * 1", "list.indexOf(0)", "list.remove(0)",
        "list.insert(0, 1)", "list.removeAt(0)", "list.sort()", "list.join()",
        "List.filled(20000, 0)", "texts.indexOf(other)", "gaps.iterate(1)",
        &elements, &entries, "class Small is Large {}", "Deep.new() is Num",
        "Meta.compile(text)", "Fiber.new { Meta.getModuleVariables(text) }.try()",
        "Fiber.new {\n import \"broken\"\n}.try()",
    ];
    for job in jobs {
        // Spend all but 50 steps.
        session.vm.reset_steps();
        session.run("\"x\" * (1024 * 29950)");
        assert_eq!(
            session.fail(&format!("{{\n{job}\n}}")).code,
            Code::StepBudget,
            "{job:.40}"
        );
    }
}

/// These prices come from the sizes of objects. A change of layout must not move them.
#[test]
#[cfg(target_pointer_width = "64")]
fn classes_and_collections_keep_their_prices() {
    let steps = |program: &str| {
        let mut session = Session::new();
        session.run(program);
        session.vm.steps_taken()
    };
    let methods: String = (0..1000).map(|n| format!("m{n} {{}}\n")).collect();
    assert_eq!(steps(&format!("class A {{\n{methods}}}")), 111);
    let prices = ["[i]", "{i: i}", "A.new()", "Fiber.new {}"].map(|object| {
        steps(&format!(
            "class A {{\n construct new() {{}} \n}}
            var kept = [[]]
            kept[0].add(kept)
            for (i in 0...2000) kept.add({object})
            System.gc()"
        ))
    });
    assert_eq!(prices, [2205, 2588, 4239, 2393]);
}

/// Each of these is far less than a step, but a loop's body has room for dozens of them.
#[test]
fn small_work_adds_up_only_within_one_step() {
    #[rustfmt::skip]
    let jobs = [
        "0.1.toString", "\"%(0.1)\"", "1.sin", "1e300 % 3", "Num.fromString(\"1\")", "[]", "({})", "1..2",
        "Fn.new {}", "text + \"\"", "text.count", "text.contains(\"ab\")", "text.split(\",\")",
        "list.toList", "list.indexOf(0)", "System.clock", "System.print()", "System.gc()",
        "Fiber.current.transfer()",
    ];
    let mut session = Session::new();
    session.run("var text = \"x\" * 500 \n var list = [1] * 40");
    let mut steps = |program: String| {
        session.vm.reset_steps();
        session.run(&program);
        session.vm.steps_taken()
    };
    for job in jobs {
        assert_eq!(
            steps(format!("for (n in 1..40) {{\n{job}\n}}")),
            41,
            "{job}"
        );
        let body = format!("{job}\n").repeat(40);
        assert!(steps(format!("for (n in 1..1) {{\n{body}}}")) > 2, "{job}");
    }
}

#[test]
fn work_that_fails_is_charged_too() {
    let mut session = Session::new();
    session.run(&format!(
        "{META}
         for (n in 1..2000) Meta.eval(\"var v%(n)\")
         var Top = Fiber.current
         var Deep = Fn.new {{|n, job| n > 0 ? Fiber.new {{ Deep.call(n - 1, job) }}.call() : job.call() }}"
    ));
    let mut steps = |job: &str| {
        session.vm.reset_steps();
        session.run(&format!(
            "Top = Fiber.new {{ Deep.call(1000) {{ Fiber.new {{\n{job}\n}}.try() }} }} \n Top.transfer()"
        ));
        session.vm.steps_taken()
    };
    let nothing = steps("null");
    for (job, at_least) in [
        ("Top.call()", 200),
        ("Meta.eval(\"Unknown\")", 100),
        ("Num.fromString(\"4e-324\")", 10),
        ("1.23456789012345e-300.toString", 3),
        ("import \"missing\"", 10),
    ] {
        assert!(steps(job) >= nothing + at_least, "{job}");
    }
}

#[test]
fn keeping_close_to_the_memory_budget_is_charged_for_the_measuring() {
    let steps = |bytes| {
        let mut session = Session::with(Vm::builder().max_memory(bytes));
        session.run("var kept = List.filled(60000, 0) \n for (n in 1..2000) \"x\" * 1000");
        session.vm.steps_taken()
    };
    assert_eq!(steps(1 << 22), steps(1 << 30));
    assert!(steps(1 << 20) > 2 * steps(1 << 30));
}

/// It takes steps in every way, and shows how far it came.
const BUSY: &str = "
    class Point {
      construct new(x) { _x = x }
      x { _x }
      toString { \"(%(x))\" }
    }
    var counter = Fiber.new {
      for (n in 1..9) 1 + Fiber.yield(Point.new(n))
    }
    var round = 0
    while (!counter.isDone) {
      System.write([counter.call(1), round = round + 1])
      Fiber.new { (\"x\" * 3000).split(1) }.try()
      for (each in {1: 2}) System.gc()
    }";

struct Idle;

impl Observer for Idle {
    fn observe(&mut self, _: &Event, _: &Run) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }
}

#[test]
fn a_run_stops_at_the_same_place_however_it_is_run() {
    let outcome = |builder: Builder, steps| {
        let mut session = Session::with(builder.max_steps(steps));
        let error = session.vm.run(&main(BUSY)).err();
        let span = error.map(|error| error.diagnostics()[0].span);
        (session.printed(), span)
    };
    assert_eq!(outcome(Vm::builder(), 400).1, None);
    for steps in (2..40).chain([100, 150, 400]) {
        let expected = outcome(Vm::builder(), steps);
        for (way, builder) in [
            ("parking", Vm::builder().stress(Stress::ParkEverywhere)),
            ("collecting", Vm::builder().stress(Stress::CollectOften)),
            ("observed", Vm::builder().observer(Idle)),
            ("measured", Vm::builder().max_memory(16_000)),
        ] {
            assert_eq!(outcome(builder, steps), expected, "{way}, {steps} steps");
        }
    }
}

#[test]
fn one_budget_spans_runs_until_it_is_reset() {
    let mut session = Session::with(Vm::builder().max_steps(100));
    session.run("for (n in 1..60) {}");
    assert_eq!(session.fail("for (n in 1..60) {}").code, Code::StepBudget);
    session.vm.reset_steps();
    session.run("for (n in 1..60) {}");
}

#[test]
fn the_host_can_interrupt_a_run() {
    let flag = Arc::new(AtomicBool::new(false));
    let mut session = Session::with(Vm::builder().interrupt(flag.clone()));
    session
        .vm
        .define_method("main", "Host", "static stop()", move |_| {
            flag.store(true, Ordering::Relaxed);
            Ok(())
        });
    session.run("class Host {\n foreign static stop()\n}");
    let error = session.fail("Fiber.new {\n Host.stop() \n while (true) {}\n}.try()");
    assert_eq!(error.code, Code::Interrupted);
    session.run("for (n in 1..5000) {}");
}
