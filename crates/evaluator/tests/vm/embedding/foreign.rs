//! Wren calls Rust: foreign methods and foreign classes.

use std::cell::RefCell;
use std::rc::Rc;

use wren_evaluator::{Abort, Code, Foreign, Value, Vm};

use crate::support::{Session, main};

struct Tank {
    litres: f64,
}

fn session_with_tanks() -> Session {
    let mut session = Session::new();
    let vm = &mut session.vm;
    vm.define_class("main", "Tank", |call| match call.argument_count() {
        0 => Ok(Tank { litres: 0.0 }),
        _ => call.argument(0).map(|litres| Tank { litres }),
    });
    vm.define_method("main", "Tank", "litres", |call| {
        Ok(call.receiver::<Tank>()?.litres)
    });
    vm.define_method("main", "Tank", "drain(_)", |call| {
        let (mut this, mut other) = (call.receiver::<Tank>()?, call.foreign::<Tank>(0)?);
        this.litres += std::mem::take(&mut other.litres);
        Ok(call.this())
    });
    vm.define_method("main", "Tank", "static full", |_| {
        Ok(Foreign(Tank { litres: 99.0 }))
    });
    session.run(
        "class Vessel {\n isEmpty { litres == 0 }\n}
         foreign class Tank is Vessel {
           construct new() {}
           construct new(litres) { System.print(\"filled with %(this.litres)\") }
           foreign static full
           foreign litres
           foreign drain(other)
         }",
    );
    session
}

#[test]
fn a_foreign_class_has_constructors_methods_and_a_superclass() {
    let mut session = session_with_tanks();
    assert_eq!(session.run("var tank = Tank.new(2)"), "filled with 2");
    let printed = session.run("System.print([tank.drain(Tank.full).litres, Tank.new().isEmpty])");
    assert_eq!(printed, "[101, true]");
    assert_eq!(
        session.evaluate("tank").foreign::<Tank>().unwrap().litres,
        101.0
    );
}

#[test]
fn the_host_makes_foreign_instances() {
    let mut session = session_with_tanks();
    let class = session.evaluate("Tank");
    let constructed = session.vm.call(&class, "new()", &[]).unwrap();
    let made = Value::new(Foreign(Tank { litres: 3.0 }));
    session.vm.call(&constructed, "drain(_)", &[made]).unwrap();
    assert_eq!(constructed.foreign::<Tank>().unwrap().litres, 3.0);
    assert!(constructed.foreign::<String>().is_err());
    assert!(
        session
            .vm
            .call(&Value::new(Foreign("no class")), "type", &[])
            .is_err()
    );
}

#[test]
fn misuse_from_wren_aborts_the_fiber() {
    let mut session = session_with_tanks();
    for (misuse, message) in [
        ("Tank.new(\"lots\")", "Expected a number, but got \"lots\"."),
        ("Tank.full.drain(1)", "Expected an instance of Tank."),
        (
            "Tank.full.drain(Probe.new())",
            "Expected an instance of Tank.",
        ),
        (
            "var tank = Tank.full \n tank.drain(tank)",
            "The Tank is already in use.",
        ),
        (
            "class Big is Tank {}",
            "Class 'Big' cannot inherit from foreign class 'Tank'.",
        ),
        (
            "foreign class A {\n construct new() {}\n}\n A.new()",
            "Could not find an allocator for foreign class A.",
        ),
    ] {
        assert_eq!(session.catch(misuse), message);
    }
}

#[test]
fn an_error_from_rust_is_the_fibers_error() {
    let mut session = Session::new();
    let fail = |_: &mut wren_evaluator::Call| Err::<(), Abort>("Jammed.".into());
    session
        .vm
        .define_method("main", "Host", "static fail()", fail);
    session
        .vm
        .define_method("main", "Host", "static beyond()", |call| {
            call.argument::<Value>(0)
        });
    let printed = session.run(
        "class Host {\n foreign static fail()\n foreign static beyond()\n}
         var fiber = Fiber.new { Host.fail() }
         System.print([fiber.try(), fiber.error, fiber.isDone])",
    );
    assert_eq!(printed, "[Jammed., Jammed., true]");
    assert_eq!(session.fail("Host.fail()").code, Code::Aborted);
    assert_eq!(
        session.catch("Host.beyond()"),
        "There is no argument at index 0."
    );
}

#[test]
fn a_method_is_found_by_module_class_and_signature() {
    let mut session = Session::new();
    session
        .vm
        .define_method("main", "A", "which", |_| Ok("instance"));
    session
        .vm
        .define_method("main", "A", "static which", |_| Ok("static"));
    session
        .vm
        .define_method("other", "B", "which", |_| Ok("elsewhere"));
    session.run("class A {\n construct new() {}\n foreign which\n foreign static which\n}");
    assert_eq!(
        session.run("System.print([A.new().which, A.which])"),
        "[instance, static]"
    );
    assert_eq!(
        session.fail("class B {\n foreign which\n}").code,
        Code::MissingForeign
    );
}

#[test]
fn an_instance_is_finalized_when_the_last_reference_goes() {
    let mut session = Session::new();
    session.run("var probes = [Probe.new(), Probe.new(), Probe.new()]");
    let held = session.evaluate("probes[0]");
    session.run("probes.removeAt(-1)");
    assert_eq!(session.live_probes(), 2);
    session.run("probes.clear()");
    assert_eq!(session.live_probes(), 1);
    drop(held);
    assert_eq!(session.live_probes(), 0);
}

#[test]
fn dropping_the_vm_finalizes_an_instance_that_the_host_still_holds() {
    let mut session = Session::new();
    let held = session.evaluate("Probe.new()");
    drop(session.vm);
    assert_eq!(Rc::strong_count(&session.probes), 1);
    assert!(held.foreign::<Option<Rc<()>>>().is_err());
}

#[test]
fn a_closure_keeps_state_and_callbacks_for_later() {
    let callbacks = Rc::new(RefCell::new(Vec::<Value>::new()));
    let mut session = Session::new();
    let kept = callbacks.clone();
    session
        .vm
        .define_method("main", "Events", "static on(_)", move |call| {
            kept.borrow_mut().push(call.argument(0)?);
            Ok(kept.borrow().len())
        });
    session.run(
        "class Events {\n foreign static on(action)\n}
         for (name in [\"a\", \"b\"]) Events.on {|n| System.write(name * n) }
         System.gc()",
    );
    for callback in callbacks.take() {
        session
            .vm
            .call(&callback, "call(_)", &[Value::new(2)])
            .unwrap();
    }
    assert_eq!(session.printed(), "aabb");
    drop(session);
    assert_eq!(Rc::strong_count(&callbacks), 1);
}

#[test]
fn a_foreign_method_reads_module_variables() {
    let mut session = Session::new();
    session
        .vm
        .define_method("main", "Peek", "static [_]", |call| {
            call.variable("main", &call.argument::<String>(0)?)
        });
    session
        .vm
        .define_method("main", "Peek", "static has(_)", |call| {
            Ok(call.has_module(&call.argument::<String>(0)?))
        });
    let printed = session.run(
        "class Peek {\n foreign static [name]\n foreign static has(module)\n}
         System.print(Peek[\"late\"])
         var late = 1
         System.print([Peek[\"late\"], Peek.has(\"main\"), Peek.has(\"meta\")])",
    );
    assert_eq!(printed, "null\n[1, true, false]");
    assert!(
        session
            .catch("Peek[\"never\"]")
            .starts_with("Could not find a variable")
    );
}

#[test]
fn a_foreign_method_may_run_a_vm_of_its_own() {
    let mut session = Session::new();
    session
        .vm
        .define_method("main", "Inner", "static eval(_)", |call| {
            let result = Vm::default().evaluate(&main(&call.argument::<String>(0)?));
            result.map_err(|error| error.to_string().into())
        });
    session.run("class Inner {\n foreign static eval(code)\n}");
    assert_eq!(session.run("System.print(Inner.eval(\"6 * 7\"))"), "42");
    assert_eq!(
        session.catch("Inner.eval(\"[]\")"),
        "The value belongs to another VM."
    );
}

#[test]
fn what_a_foreign_method_returns_counts_towards_the_memory_budget() {
    let mut session = Session::with(Vm::builder().max_memory(1 << 20).max_steps(5000));
    let lines = |_: &mut wren_evaluator::Call| Ok(vec!["x".repeat(100_000)]);
    session
        .vm
        .define_method("main", "Host", "static lines", lines);
    session.run("class Host {\n foreign static lines\n}\n var all = []");
    assert_eq!(
        session.fail("for (n in 1..20) all.add(Host.lines)").code,
        Code::MemoryBudget
    );
}

#[test]
fn a_foreign_constructor_initializes_a_new_instance() {
    let mut session = Session::new();
    let vm = &mut session.vm;
    vm.define_class("main", "Tank", |_| Ok(Tank { litres: 0.0 }));
    vm.define_method("main", "Tank", "init half_of(_,_)", |call| {
        let total = call.argument::<f64>(0)? + call.argument::<f64>(1)?;
        call.receiver::<Tank>()?.litres = total / 2.0;
        Ok(())
    });
    session.run("foreign class Tank {\n foreign construct half_of(a, b)\n}");
    let tank = session.evaluate("Tank.half_of(3, 5)");
    assert_eq!(tank.foreign::<Tank>().unwrap().litres, 4.0);
    assert_eq!(session.fail("Tank.half_of(3, null)").code, Code::Aborted);
}

#[test]
fn a_foreign_method_can_end_the_run_even_under_try() {
    let mut session = Session::new();
    let exit = |_: &mut wren_evaluator::Call| Err::<(), _>(wren_evaluator::Abort::exit(3));
    session
        .vm
        .define_method("main", "Host", "static exit()", exit);
    session.run("class Host {\n foreign static exit()\n}");
    let program = crate::support::main("Fiber.new { Host.exit() }.try() \n System.print(1)");
    let result = session.vm.run(&program);
    assert!(matches!(result, Err(wren_evaluator::Error::Exit(3))));
    assert_eq!(session.run("System.print(2)"), "2");
}
