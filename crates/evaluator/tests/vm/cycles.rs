//! Garbage cycles are freed, and live ones are not. Each holds a probe, which shows which it was.

use proptest::prelude::*;
use wren_evaluator::{Stress, Value, Vm};

use crate::support::{Modules, Session, seeded};

const BOX: &str = "
    class Box {
      construct new(value) { _value = value }
      construct tied(probe) {
        _value = this
        _probe = probe
      }
      value { _value }
      value=(value) { _value = value }
      remember(probe) { _value = [probe, Fn.new { this }] }
    }
    class Wide is Box {
      construct new(probe) { _a = _b = _c = _d = probe }
      tie() { _d = this }
    }";

/// Function bodies that put `probe` on or behind a cycle, and return a part of that cycle.
const CYCLES: &[&str] = &[
    // Instances.
    "return Box.tied(probe)",
    "var a = Box.new(null) \n a.value = [probe, Box.new(a)] \n return a",
    "var a = Wide.new(probe) \n a.tie() \n return a",
    // Lists, by each way of storing into one and each way of making one.
    "var a = [probe] \n return a.add(a)",
    "var a = [probe] \n return a.insert(0, a)",
    "var a = [probe, 0] \n return a[1] = a",
    "var a = [probe] \n return a.addAll([a])[0]",
    "var a = [probe] \n return a.add([a])",
    "var a = [probe] \n return a.add(List.filled(2, a))",
    "var a = [probe] \n return a.add([a] * 2)",
    "var a = [probe] \n return a.add([a, a][1..0])",
    "var a = [probe] \n return a.add(a.map {|each| each })",
    // Lists that have held no object until now.
    "var a = List.new() \n return a.add([a, probe])",
    "var a = [0] * 2 \n return a.insert(0, [a, probe])",
    "var a = List.filled(2, 0)[0..0] \n return a[0] = [a, probe]",
    "var a = [0] \n return a[-1] = [a, probe]",
    // Maps.
    "var a = {1: probe} \n return a[2] = a",
    "var a = [probe] \n return a.add({1: a})",
    "var a = {1: probe} \n return a[2] = a.values",
    // Closures.
    "var f \n return f = Fn.new { [f, probe] }",
    "var a = [probe] \n return a.add(Fn.new { a })",
    "var f \n Fn.new { f = Fn.new { [f, probe] } }.call() \n return f",
    "var a = Box.new(null) \n a.remember(probe) \n return a",
    // Classes.
    "class A {\n static keep(it) { __kept = [this, it] }\n}\n return A.keep(probe)",
    "class A {\n construct new(it) { __kept = [this, it] }\n}\n return A.new(probe)",
    "class A {\n static keep(it) { __kept = it }\n}\n class B is A {}\n return A.keep({B: probe})",
    "class A {\n static keep(it) { __kept = it }\n}\n return A.keep([A.type, probe])",
    "class A {\n static keep(it) { __kept = it }\n}
     class B is A {\n construct new() {}\n block { Fn.new {} }\n}
     return A.keep([B.new().block, probe])",
    // Attributes, which are ordinary maps and lists.
    "#!key\n class A {}\n A.attributes.self[A] = probe \n return A",
    "class A {\n #!key\n a {}\n}\n return A.attributes.methods[\"a\"][null][\"key\"].add([A, probe])",
    // Fibers: never started, suspended, aborted, and waiting for each other.
    "var f \n return f = Fiber.new { [f, probe] }",
    "var a = [probe] \n return a.add(Fiber.new { a })",
    "var f = Fiber.new {|it|\n var me = Fiber.current \n Fiber.yield()\n}\n f.call(probe) \n return f",
    "var f = Fiber.new {|it| [Fiber.current, Fiber.yield()] }\n f.call(probe) \n return f",
    "var f = Fiber.new {|it|\n for (each in [Fiber.current]) Fiber.yield()\n}\n f.call(probe) \n return f",
    "var f = Fiber.new {|it| it.add(Fiber.yield()) }\n var a = [probe, f]\n f.call(a) \n return a",
    "var f = Fiber.new { Fiber.abort([Fiber.current, probe]) }\n return f.try()",
    "var f = Fiber.new {\n var me = Fiber.current \n Fiber.new { Fiber.abort([me, probe]) }.call()\n}
     return f.try()",
    "var home = Fiber.current
     var f = Fiber.new {|it|\n var me = Fiber.current \n Fiber.new { home.transfer(me) }.call()\n}
     return f.transfer(probe)",
    "var home = Fiber.current
     var f = Fiber.new {|it|\n var callee = Fiber.new { home.transfer() }\n callee.call()\n}
     f.transfer(probe) \n return f",
];

fn session_with(cycle: &str) -> Session {
    let mut session = Session::new();
    session.run(&format!("{BOX}\nvar make = Fn.new {{|probe|\n{cycle}\n}}"));
    session
}

#[test]
fn a_cycle_lives_while_it_is_held_and_no_longer() {
    for cycle in CYCLES {
        let mut session = session_with(cycle);
        session.run("var held = make.call(Probe.new()) \n System.gc()");
        assert_eq!(session.live_probes(), 1, "freed in use: {cycle}");
        session.run("held = null");
        assert_eq!(session.live_probes(), 1, "not a cycle: {cycle}");
        session.run("System.gc()");
        assert_eq!(session.live_probes(), 0, "leaked: {cycle}");
    }
}

#[test]
fn cycles_are_collected_unasked() {
    for cycle in CYCLES {
        let mut session = session_with(cycle);
        // The strings stand in for the many rounds that it would take to allocate as much.
        session.run("for (round in 1..200) [make.call(Probe.new()), \"x\" * 100000]");
        assert!(session.live_probes() < 20, "{cycle}");
    }
}

#[track_caller]
fn assert_no_leak(what: &str, test: impl FnOnce()) {
    assert_eq!(allocation_counter::measure(test).bytes_current, 0, "{what}");
}

#[test]
fn dropping_the_vm_frees_every_byte() {
    for cycle in CYCLES {
        assert_no_leak(cycle, || {
            session_with(cycle).run("var held = make.call(1) \n make.call(1)");
        });
    }
    assert_no_leak("modules that import each other", || {
        let other = "import \"main\" for Ring \n var Link = Ring.add(Fn.new { Link })";
        let mut session = Session::with(Vm::builder().loader(Modules::one("other", other)));
        session.run("var Ring = [] \n import \"other\" for Link \n import \"random\"");
    });
    assert_no_leak("a script that never ended", || {
        Session::new().run("[Fiber.current, Fiber.suspend()]");
    });
}

#[test]
fn a_cycle_through_the_host_is_freed_in_the_end() {
    assert_no_leak("foreign data", || {
        let mut session = Session::new();
        session
            .vm
            .define_class("main", "Holder", |call| call.argument::<Value>(0));
        session.run("foreign class Holder {\n construct new(held) {}\n}");
        session.run("var list = [] \n list.add(Holder.new(list))");
    });
    assert_no_leak("a foreign method", || {
        let mut session = Session::new();
        let mut kept = Vec::new();
        session
            .vm
            .define_method("main", "Host", "static keep()", move |call| {
                kept.push(call.this());
                Ok(())
            });
        session.run("class Host {\n foreign static keep()\n}\n Host.keep()");
    });
    assert_no_leak("a value that outlives its VM", || {
        let ring = session_with(CYCLES[0]).evaluate("make.call(1)");
        assert_eq!(format!("{ring:?}"), "instance of Box");
    });
}

#[test]
fn a_cycle_that_only_a_running_call_holds_survives() {
    let mut session = Session::with(Vm::builder().stress(Stress::CollectOften));
    let printed = session.run(
        "var make = Fn.new {
           var ring = [1]
           ring.add(ring)
           return Fn.new {
             System.gc()
             return ring[1][1][0]
           }
         }
         System.print(1 + make.call().call())",
    );
    assert_eq!(printed, "2");
}

/// Allocates `megabytes` of garbage that `Rc` frees by itself.
fn allocate(session: &mut Session, megabytes: usize) {
    session.run(&format!("for (n in 1..{megabytes} * 16) \"x\" * 65536"));
}

#[test]
fn young_garbage_goes_at_once_and_old_garbage_in_the_end() {
    let mut session = Session::new();
    session.run(
        "var Ring = Fn.new {|item|
           var ring = [item]
           return ring.add(ring)
         }
         var large = Ring.call(List.filled(200000, 0))
         var old = Ring.call(Probe.new())
         System.gc()
         old = null
         large.add(Ring.call(Probe.new()))
         Ring.call(Probe.new())",
    );
    assert_eq!(session.live_probes(), 3);
    allocate(&mut session, 2);
    assert_eq!(session.live_probes(), 2);
    allocate(&mut session, 30);
    assert_eq!(session.live_probes(), 1);
    assert_eq!(session.run("System.print(large[2][1].count)"), "2");
}

/// Every kind of node has a probe, and a way to point at another node or at none.
const GRAPH: &str = "
    class Node {
      construct new() { _probe = Probe.new() }
      link(to) { _to = to }
      next { _to }
    }
    var Kinds = [
      Fn.new { Node.new() },
      Fn.new { [Probe.new(), null] },
      Fn.new { {0: Probe.new(), 1: null} },
      Fn.new {
        var held = [Probe.new()]
        var next
        return Fn.new {|to| to == false ? held && next : next = to }
      },
      Fn.new {
        var fiber = Fiber.new {|probe|
          var next
          while (true) {
            var to = Fiber.yield(next)
            if (to != false) next = to
          }
        }
        fiber.call(Probe.new())
        return fiber
      }
    ]
    var Link = Fn.new {|from, to| from is Node ? from.link(to) : from is Sequence ? from[1] = to : from.call(to) }
    var Next = Fn.new {|from| from is Node ? from.next : from is Sequence ? from[1] : from.call(false) }";

proptest! {
    #![proptest_config(seeded(100))]

    /// The model is a table of who points at whom.
    #[test]
    fn exactly_the_unreachable_nodes_are_freed(
        kinds in prop::array::uniform8(0..5_usize),
        links in prop::collection::vec((0..8_usize, 0..8_usize), 0..16),
        root in 0..8_usize,
    ) {
        let mut session = Session::new();
        session.run(GRAPH);
        session.run(&format!("var nodes = {kinds:?}.map {{|kind| Kinds[kind].call() }}.toList"));
        let mut next = [None; 8];
        for (from, to) in links {
            session.run(&format!("Link.call(nodes[{from}], nodes[{to}])"));
            next[from] = Some(to);
        }
        session.run(&format!("var root = nodes[{root}] \n nodes = null \n System.gc()"));

        let mut path: Vec<_> = std::iter::successors(Some(root), |&node| next[node]).take(20).collect();
        let length = session.run("
            var path = [root]
            while (path.count < 20 && Next.call(path[-1])) path.add(Next.call(path[-1]))
            System.print(path.count)");
        prop_assert_eq!(length, path.len().to_string());
        path.sort_unstable();
        path.dedup();
        prop_assert_eq!(session.live_probes(), path.len());
    }
}
