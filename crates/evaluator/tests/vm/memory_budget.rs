//! No program outgrows its memory, or can catch the end of it, and what it cannot reach is free.

use wren_evaluator::{Code, Vm};

use crate::support::{META, Session, main};

#[test]
fn every_greedy_program_runs_out_of_memory_even_under_try() {
    let literal = format!("while (true) held = [held, {}]", "0, ".repeat(2000));
    for greedy in [
        "List.filled(1e12, 0)",
        "held = \"x\" \n while (true) held = held + held",
        "while (true) held.add(1)",
        "while (true) held.add(\"%(held.count)\")",
        "while (true) held.add(1..2)",
        "while (true) held = [held]",
        "while (true) held = {1: held}",
        "held = {} \n while (true) held[held.count] = 1",
        "while (true) {\n var last = held \n held = Fn.new { last }\n}",
        "while (true) held = MapEntry.new(held, 1)",
        "while (true) held.add(Fiber.new { Fiber.yield() }).call()",
        "held = Object \n while (true) {\n class A is held {}\n held = A\n}",
        "while (true) {\n #!key\n class A {}\n held.add(A.attributes)\n}",
        "var f \n f = Fn.new { f.call() }\n f.call()",
        "var f \n f = Fn.new { Fiber.new(f).call() }\n f.call()",
        "(0..1e9).join()",
        "held = [\"x\" * 99] \n for (round in 1..30) held = [held, held] \n held.toString",
        "while (true) held.add(Meta.compile(\"1\\n\" * 500))",
        "for (n in 0..1e9) Meta.compile(\"1.m%(n)\")",
        "for (n in 0..1e9) Meta.eval(\"var v%(n)\")",
        // Only the running function holds this list.
        "Fn.new {\n var own = []\n return Fn.new {\n while (true) own.add(\"x\" * 999)\n}\n}.call().call()",
        &literal,
    ] {
        let mut session = Session::with(Vm::builder().max_memory(200_000).max_steps(100_000));
        let program = format!("{META}\n var held = []\n Fiber.new {{\n{greedy}\n}}.try()");
        let usage = allocation_counter::measure(|| {
            let message = "Exceeded the memory budget of 200000 bytes (max-memory).";
            assert_eq!(session.fail(&program).message, message, "{greedy:.80}");
        });
        assert!(usage.bytes_max < 4 * 200_000, "{greedy:.80}: {usage:?}");
    }
}

#[test]
fn classes_are_measured_even_in_code_with_no_call_or_loop() {
    let methods: String = (0..100).map(|n| format!("m{n} {{}}\n")).collect();
    let base = format!("class Base {{\n{methods}}}\n");
    let run = |pattern: &str| {
        let classes = (0..100).map(|n| pattern.replace('#', &n.to_string()));
        let program = format!("{base}{}var done = true", classes.collect::<String>());
        let mut vm = Vm::builder().max_memory(200_000).build();
        let error = vm.run(&main(&program)).err();
        let is_done = vm.variable("main", "done").unwrap().get::<bool>().is_ok();
        (error.map(|error| error.diagnostics()[0].code), is_done)
    };
    let kept = "class Kept# is Base {}\n";
    assert_eq!(run(kept), (Some(Code::MemoryBudget), false));
    assert_eq!(run("{\nclass Dropped is Base {}\n}\n"), (None, true));
}

#[test]
fn garbage_and_the_core_library_are_not_charged_for() {
    let mut session = Session::with(Vm::builder().max_memory(20_000));
    let printed = session.run(
        "var rounds = 0
         for (round in 1..2000) {
           var ring = [\"x\" * 2000]
           ring.add(ring)
           rounds = rounds + 1
         }
         while (rounds < 4000) rounds = [rounds + 1][0]
         System.print(rounds)",
    );
    assert_eq!(printed, "4000");
}

#[test]
fn a_shared_string_is_charged_for_once() {
    let mut session = Session::with(Vm::builder().max_memory(200_000));
    session.run("var many = List.filled(1000, \"x\" * 100000) \n for (n in 1..100) \"y\" * 10000");
}
