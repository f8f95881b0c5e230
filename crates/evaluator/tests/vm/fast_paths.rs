//! Fast paths change neither a result nor the count of steps, and a watched run takes none.

use std::cell::RefCell;
use std::ops::ControlFlow;
use std::rc::Rc;

use wren_evaluator::observe::{Event, Observer, Run};
use wren_evaluator::{Code, Stress, Vm};

use crate::support::Session;

/// What `program` prints and how many steps it takes, which must be the same however it is run.
fn outcome(program: &str) -> (String, u64) {
    let ways = [
        Vm::builder(),
        Vm::builder().fast_paths(false),
        Vm::builder().stress(Stress::ParkEverywhere),
    ];
    let [on, off, parking] = ways.map(|builder| {
        let mut session = Session::with(builder);
        (session.run(program), session.vm.steps_taken())
    });
    assert_eq!((&on, &on), (&off, &parking), "{program}");
    on
}

#[test]
fn sorting_and_joining_cost_the_same_either_way() {
    for (expression, printed, steps) in [
        ("[3, 1, 2].sort()[0]", "1", 5),
        ("(1..150).toList.sort()[-1]", "150", 307),
        ("[2, 0/0, 1].sort()[2]", "nan", 19),
        ("[1, \"a\", 0.5].join(\"-\")", "1-a-0.5", 2),
        ("[1, null].join()", "1null", 8),
        ("(\"%(1 / 3)\" * 80).count", "1280", 3),
        ("\"%(\"x\" * 1015)%(1)\".count", "1016", 1),
    ] {
        let program = format!("System.print({expression})");
        assert_eq!(
            outcome(&program),
            (printed.to_owned(), steps),
            "{expression}"
        );
    }
}

#[test]
fn parts_of_a_step_add_up_alike_either_way() {
    let jobs = "\"%(0.1)%(n)\" \n [2, 1].sort() \n [0.1, 0.2].join() \n 7 % 2 \n ({n: Fiber.current.transfer()})\n";
    let many = "\"%(0.1) and %(n)\" \n ({n: Fiber.current.transfer()})\n".repeat(20);
    let (_, steps) = outcome(&format!("for (n in 1..3) {{\n{many}{jobs}{many}}}"));
    assert!(steps > 30);
}

#[test]
fn a_budget_bounds_a_quadratic_sort_without_fast_paths() {
    let mut session = Session::with(Vm::builder().fast_paths(false).max_steps(30));
    let error = session.fail("(1..9).toList.sort() \n while (true) {}");
    assert_eq!(error.code, Code::StepBudget);
    assert_eq!(session.vm.steps_taken(), 31);
}

#[test]
fn an_operator_passes_on_its_first_nan() {
    let program = "
        var sign = Fn.new {|nan| Object.same(nan, Num.nan) ? \"+\" : Object.same(nan, -Num.nan) ? \"-\" : \"?\" }
        var minus = 0/0
        for (pair in [[minus, Num.nan], [Num.nan, minus], [1, Num.nan], [minus, 1]]) {
          var a = pair[0]
          var b = pair[1]
          System.write([a + b, a - b, a * b, a / b, a % b].map(sign).join() + \" \")
        }
        System.write([1/0 - 1/0, 0 * (1/0), 1 % 0].map(sign).join())";
    assert_eq!(outcome(program).0, "----- +++++ +++++ ----- ---");
}

#[test]
fn a_shortcut_that_parks_is_resumed_by_the_walk() {
    let program = "
        class Box {
          construct new(item) { _item = item }
          item { _item }
        }
        var Y = Fn.new {|value| Fiber.yield(value) }
        var fiber = Fiber.new {
          var list = [1, 2]
          var n = 10
          for (each in Y.call(list)) n = n - Y.call(each)
          list[Y.call(0)] = Y.call(n)
          System.print([Y.call(list).sort(), Y.call(Box.new(4)).item, !Y.call(null), \"%(1)%(Y.call(2))\"])
          System.print(Y.call(\"a\") == Y.call(\"a\"))
        }
        var value
        while (!fiber.isDone) value = fiber.call(value)";
    assert_eq!(outcome(program).0, "[[2, 7], 4, true, 12]\ntrue");
}

#[test]
fn an_if_parks_in_its_condition_and_in_its_body() {
    let program = "
        var fiber = Fiber.new {
          for (n in 1..3) {
            if (Fiber.yield(n != 2)) if (n > 1) System.write(Fiber.yield(n)) else continue
            if (n == 3) return System.write(Fiber.yield(\"!\"))
            System.write(\"-\")
          }
        }
        var value
        while (!fiber.isDone) value = fiber.call(value)";
    assert_eq!(outcome(program).0, "-3!");
}

const SETTERS: &str = "
    class Base {
      construct new() {}
      a=(value) { _a = value }
      a { _a }
    }
    class Derived is Base {
      construct new() {}
      b(value) { _b = value }
      first(value, other) { _b = value }
      me(value) { _b = this }
      b { _b }
    }
    var it = Derived.new()";

#[test]
fn a_setter_stores_its_argument_in_its_own_field() {
    let calls = "[it.a = 1, it.b(2), it.a, it.b, it.first(3, 4), it.b, it.me(5) == it, it.a]";
    let program = format!("{SETTERS} \n System.print({calls})");
    assert_eq!(outcome(&program).0, "[1, 2, 1, 2, 3, 3, true, 1]");
}

#[test]
fn a_setter_that_overflows_the_stack_stores_nothing() {
    let program = "
        var Set = Fn.new {|n|
          it.a = n
          Set.call(n + 1)
        }
        System.print([Fiber.new { Set.call(1) }.try(), it.a])";
    for has_fast_paths in [true, false] {
        let mut session = Session::with(Vm::builder().fast_paths(has_fast_paths).max_depth(10));
        let printed = session.run(&format!("{SETTERS}{program}"));
        assert_eq!(printed, "[Stack overflow., 8]");
    }
}

struct Lookups(Rc<RefCell<Vec<String>>>);

impl Observer for Lookups {
    fn observe(&mut self, event: &Event, _: &Run) -> ControlFlow<()> {
        if let Event::Lookup { signature, .. } = event {
            self.0.borrow_mut().push((*signature).to_owned());
        }
        ControlFlow::Continue(())
    }
}

#[test]
fn a_watched_run_makes_every_call() {
    for (program, signature, count) in [
        ("\"a%(1)\"", "toString", 2),
        ("1 + 2", "+(_)", 1),
        ("!true", "!", 1),
        ("\"a\" == \"b\"", "==(_)", 1),
        ("[1][0]", "[_]", 1),
        ("for (n in 1..2) {}", "iterate(_)", 3),
        ("[2, 1].sort()", "call(_,_)", 1),
        ("[1, 2].join()", "toString", 3),
    ] {
        let seen = Rc::<RefCell<Vec<String>>>::default();
        Session::with(Vm::builder().observer(Lookups(seen.clone()))).run(program);
        let found = seen.borrow().iter().filter(|it| *it == signature).count();
        assert_eq!(found, count, "{program}");
    }
}
