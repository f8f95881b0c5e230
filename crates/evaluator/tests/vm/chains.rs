//! Data of any depth is collected, measured, printed and dropped on a small native stack.

use wren_evaluator::{Value, Vm};

use crate::support::{Session, on_small_stack};

/// Many times what the stack could hold at even one small frame for each link.
const LENGTH: usize = 20_000;

const NODE: &str = "
    class Node {
      construct new(next) { _next = next }
      block { Fn.new { this } }
      toString { \"<%(_next is Node && _next.toString.count)>\" }
    }";

/// Function bodies that return a new object, which holds `next`.
const LINKS: &[&str] = &[
    "return [next]",
    "return [next, next]",
    "return {1: next}",
    "return Node.new(next)",
    "return Node.new(next).block",
    "return Fn.new { next }",
    "return Fiber.new { next }",
    "var fiber = Fiber.new {|it| Fiber.yield() }\n fiber.call(next)\n return fiber",
    "var fiber = Fiber.new { Fiber.abort(next) }\n fiber.try()\n return fiber",
    "class Keeper {\n static keep(it) { __it = it }\n}\n Keeper.keep(next)\n return Keeper",
    "#!key\n class Marked {}\n Marked.attributes.self[1] = next\n return Marked",
    "return Holder.new(next)",
];

fn session_with_chain(link: &str) -> Session {
    let mut session = Session::new();
    session
        .vm
        .define_class("main", "Holder", |call| call.argument::<Value>(0));
    session.run(&format!(
        "{NODE}
         foreign class Holder {{\n construct new(held) {{}}\n}}
         var link = Fn.new {{|next|\n{link}\n}}
         var end = [Probe.new()]
         var chain = end
         for (round in 1..{LENGTH}) chain = link.call(chain)"
    ));
    session
}

#[test]
fn a_chain_of_any_kind_is_dropped() {
    on_small_stack(|| {
        for link in LINKS {
            let mut session = session_with_chain(link);
            session.run("end = null \n System.gc()");
            assert_eq!(session.live_probes(), 1, "{link}");
            session.run("chain = null");
            assert_eq!(session.live_probes(), 0, "{link}");
        }
    });
}

#[test]
fn a_ring_is_collected() {
    on_small_stack(|| {
        for link in ["return Node.new([{1: next}])", "return Fiber.new { next }"] {
            let mut session = session_with_chain(link);
            session.run("end.add(chain) \n chain = null \n System.gc()");
            assert_eq!(session.live_probes(), 1, "{link}");
            session.run("end = null \n System.gc()");
            assert_eq!(session.live_probes(), 0, "{link}");
        }
    });
}

#[test]
fn a_chain_of_superclasses_is_dropped() {
    on_small_stack(|| {
        let mut session = Session::new();
        session.run(&format!(
            "class Base {{\n static keep(it) {{ __it = it }}\n}}
             Base.keep(Probe.new())
             for (round in 1..{LENGTH}) {{
               class Derived is Base {{\n construct new() {{}}\n method {{ super }}\n}}
               Base = Derived
             }}
             Base = null"
        ));
        assert_eq!(session.live_probes(), 0);
    });
}

#[test]
fn a_chain_of_callers_is_dropped() {
    on_small_stack(|| {
        let mut session = Session::new();
        session.run(&format!(
            "var left = {LENGTH}
             var descend
             descend = Fn.new {{|probe|
               left = left - 1
               left > 0 ? Fiber.new(descend).call() : Fiber.suspend()
             }}
             Fiber.new(descend).call(Probe.new())"
        ));
        assert_eq!(session.live_probes(), 0);
    });
}

#[test]
fn nested_lists_are_measured_printed_and_dropped() {
    on_small_stack(|| {
        let mut session = Session::with(Vm::builder().max_memory(100 << 20));
        let printed = session.run(
            "var chain = []
             for (round in 1...100000) chain = [chain]
             for (round in 1..8) \"x\" * 20000000
             System.print(chain.toString.count)",
        );
        assert_eq!(printed, "200000");
    });
}

#[test]
fn nested_maps_and_instances_are_printed() {
    on_small_stack(|| {
        let mut session = session_with_chain("return {1: next}");
        let length = "{1: }".len() * LENGTH + "[instance of Probe]".len();
        assert_eq!(
            session.run("System.print(chain.toString.count)"),
            length.to_string()
        );
        let mut session = session_with_chain("return Node.new(next)");
        assert_eq!(session.run("System.print(chain)"), "<3>");
    });
}
