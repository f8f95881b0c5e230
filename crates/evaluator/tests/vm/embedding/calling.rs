//! Rust calls Wren, and the VM stays usable whatever comes of it.

use std::io::{self, Write};

use wren_evaluator::{Code, Error, Value, Vm};

use crate::support::{Modules, Session, codes, main};

#[test]
fn every_shape_of_signature_can_be_called() {
    let mut session = Session::new();
    session.run(
        "class Echo {
           static plain { [] }
           static plain() { [0] }
           static plain=(a) { [a] }
           static with_two(a, b) { [a, b] }
           static ! { [-1] }
           static +(a) { [a] }
           static [a, b] { [a, b] }
           static [a]=(b) { [a, b] }
         }",
    );
    let echo = session.vm.variable("main", "Echo").unwrap();
    for (signature, count, result) in [
        ("plain", 0, &[][..]),
        ("plain()", 0, &[0]),
        ("plain=(_)", 1, &[1]),
        ("with_two(_,_)", 2, &[1, 2]),
        ("!", 0, &[-1]),
        ("+(_)", 1, &[1]),
        ("[_,_]", 2, &[1, 2]),
        ("[_]=(_)", 2, &[1, 2]),
    ] {
        let arguments: Vec<_> = (1..=count).map(Value::new).collect();
        let answer = session.vm.call(&echo, signature, &arguments).unwrap();
        assert_eq!(answer.get::<Vec<i32>>().unwrap(), result, "{signature}");
    }
}

#[test]
fn the_host_constructs_an_instance_and_keeps_it() {
    let mut session = Session::new();
    session.run("class Tally {\n construct at(n) { _n = n }\n next() { _n = _n + 1 }\n}");
    let class = session.evaluate("Tally");
    let tally = session.vm.call(&class, "at(_)", &[Value::new(5)]).unwrap();
    session.run("Tally = null \n System.gc()");
    for expected in [6, 7] {
        assert_eq!(
            session.vm.call(&tally, "next()", &[]).unwrap().get(),
            Ok(expected)
        );
    }
    assert!(session.vm.signatures(&tally).contains(&"next()".to_owned()));
}

#[test]
fn the_host_drives_a_fiber() {
    let mut session = Session::new();
    let fiber = session.evaluate("Fiber.new {|first| Fiber.yield(first + 1) * 10 }");
    for (argument, result) in [(1, 2), (3, 30)] {
        let answer = session.vm.call(&fiber, "call(_)", &[Value::new(argument)]);
        assert_eq!(answer.unwrap().get(), Ok(result));
    }
    let error = session.vm.call(&fiber, "call()", &[]).unwrap_err();
    assert_eq!(codes(&error), [Code::FiberNotRunnable]);
}

#[test]
fn the_host_resumes_a_suspended_script_but_nothing_can_call_it() {
    let mut session = Session::new();
    assert_eq!(
        session.run("var script = Fiber.current \n System.print(Fiber.suspend())"),
        ""
    );
    assert_eq!(
        session.fail("script.call()").message,
        "Cannot call root fiber."
    );
    let script = session.evaluate("script");
    session
        .vm
        .call(&script, "transfer(_)", &[Value::new("resumed")])
        .unwrap();
    assert_eq!(session.printed(), "resumed");
}

#[test]
fn variables_are_read_as_they_are_now() {
    let mut session = Session::new();
    session.run("var level = 1");
    let later = session.vm.compile_expression(&main("level * 2")).unwrap();
    session.run("level = 4");
    assert_eq!(session.vm.variable("main", "level").unwrap().get(), Ok(4));
    assert_eq!(session.vm.call(&later, "call()", &[]).unwrap().get(), Ok(8));
    assert_eq!(session.vm.variable_names("main").last().unwrap(), "level");
    assert!(session.vm.has_module("main") && !session.vm.has_module("other"));
}

#[test]
fn a_mistake_of_the_hosts_is_a_usage_error() {
    let mut vm = Session::new().vm;
    let one = Value::new(1);
    for (result, message) in [
        (
            vm.variable("main", "nope"),
            "Could not find a variable named 'nope' in module 'main'.",
        ),
        (
            vm.variable("nope", "Num"),
            "Could not find a variable named 'Num' in module 'nope'.",
        ),
        (
            vm.call(&one, "+(_)", &[]),
            "'+(_)' takes 1 argument(s), but was given 0.",
        ),
    ] {
        assert!(
            matches!(result, Err(Error::Usage(actual)) if actual == message),
            "{message}"
        );
    }
    for signature in ["", "(", "abs(", "é", "static abs"] {
        assert_eq!(
            codes(&vm.call(&one, signature, &[]).unwrap_err()),
            [Code::UnknownMethod]
        );
    }
}

#[test]
fn an_error_is_a_value_with_its_diagnostics() {
    fn is_portable(_: &(impl std::error::Error + Send + Sync + 'static)) {}
    let mut vm = Vm::default();
    let error = vm
        .run(&main(
            "class A {\n static a() {\n Fiber.abort(\"no\")\n}\n}\nA.a()",
        ))
        .unwrap_err();
    is_portable(&error);
    assert_eq!(error.to_string(), "[main line 3] no");
    let trace = error.diagnostics()[0].trace.iter();
    let trace: Vec<_> = trace
        .map(|frame| (&*frame.function, frame.line()))
        .collect();
    assert_eq!(trace, [("a()", 3), ("(script)", 6)]);
    assert!(matches!(
        vm.check(&main("var\nvar")),
        Err(Error::Compile(_))
    ));
}

#[test]
fn the_vm_is_usable_after_every_kind_of_error() {
    let builder = Vm::builder()
        .max_steps(20_000)
        .max_memory(1 << 20)
        .max_depth(50);
    let mut session = Session::with(builder.loader(Modules::one("broken", "var")));
    session.run(
        "var Count = 0 \n var Dive = Fn.new {|n| n > 1 ? Dive.call(n - 1) : Count = Count + 1 }",
    );
    let dive = session.evaluate("Dive");
    let failures = [
        ("var fresh = 1 \n )", Code::ExpectedExpression),
        ("[Probe.new(), [1].each { 1.missing }]", Code::UnknownMethod),
        (
            "Fiber.new {|it| Fiber.new { Fiber.abort(1) }.call() }.call(Probe.new())",
            Code::Aborted,
        ),
        ("import \"broken\"", Code::ImportFailed),
        ("class Unbound {\n foreign a\n}", Code::MissingForeign),
        ("Dive.call(51)", Code::StackOverflow),
        (
            "for (each in [Probe.new()]) while (true) {}",
            Code::StepBudget,
        ),
        (
            "Fn.new {|it|\n while (true) it = [it]\n}.call(Probe.new())",
            Code::MemoryBudget,
        ),
    ];
    for (count, (program, code)) in (1..).zip(failures) {
        assert_eq!(session.fail(program).code, code);
        assert_eq!(session.live_probes(), 0, "{program}");
        session.vm.reset_steps();
        let answer = session.vm.call(&dive, "call(_)", &[Value::new(50)]);
        assert_eq!(answer.unwrap().get(), Ok(count), "{program}");
    }
    session.run("var fresh = 2");
}

#[test]
fn a_refused_write_ends_the_run_and_cannot_be_caught() {
    struct Closed;

    impl Write for Closed {
        fn write(&mut self, _: &[u8]) -> io::Result<usize> {
            Err(io::ErrorKind::BrokenPipe.into())
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }

    let mut vm = Vm::builder().output(Closed).build();
    let result = vm.run(&main("while (true) Fiber.new { System.print(1) }.try()"));
    assert!(
        matches!(result, Err(Error::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe)
    );
    assert_eq!(vm.evaluate(&main("1 + 1")).unwrap().get(), Ok(2));
}

#[test]
fn the_clock_and_the_seeds_come_from_the_host() {
    let mut session = Session::with(Vm::builder().clock(|| 12.5).seeds(|| 7));
    let printed = session.run(
        "import \"random\" for Random
         System.print([System.clock, Random.new().float() == Random.new(7).float()])",
    );
    assert_eq!(printed, "[12.5, true]");
}
