//! Deep calls and deep source either work or give a clear error, on a small native stack.

use wren_evaluator::{Code, Stress, Vm};

use crate::support::{Modules, Session, main, on_small_stack};

#[test]
fn a_million_calls_nest() {
    on_small_stack(|| {
        let printed = Session::new().run(
            "class Sum {\n static to(n) { n == 0 ? 0 : n + to(n - 1) }\n}
             System.print(Sum.to(1000000))",
        );
        assert_eq!(printed, "500000500000");
    });
}

#[test]
fn long_flat_code_runs() {
    on_small_stack(|| {
        let branches = (0..5000).map(|n| format!("if (n == {n}) {{\n found = {n}\n}} else "));
        let branches: String = branches.collect();
        let choices: String = (0..5000).map(|n| format!("n == {n} ? {n} : ")).collect();
        for builder in [Vm::builder(), Vm::builder().stress(Stress::ParkEverywhere)] {
            let mut session = Session::with(builder);
            session.run("var n = 4999 \n var found");
            for (expression, value) in [
                (format!("0{}", " + 1".repeat(20_000)), "20000"),
                (format!("(\"\"{}).count", " + \"a\"".repeat(5000)), "5000"),
                (format!("n{}", ".abs".repeat(20_000)), "4999"),
                (format!("true{}", " && n".repeat(20_000)), "4999"),
                (format!("{}n", "null || ".repeat(20_000)), "4999"),
                (format!("\"a\"{}", "[0]".repeat(20_000)), "a"),
                (format!("[{}].count", "n, ".repeat(20_000)), "20000"),
                (format!("{choices}0"), "4999"),
            ] {
                assert_eq!(session.run(&format!("System.print({expression})")), value);
            }
            assert_eq!(
                session.run(&format!("{branches}{{}}\nSystem.print(found)")),
                "4999"
            );
        }
    });
}

/// What opens and closes one level of nesting that runs its inside.
const NESTINGS: &[(&str, &str)] = &[
    ("[", "]"),
    ("({1: ", "})"),
    ("!", ""),
    ("1 == (", ")"),
    ("true ? (", ") : 1"),
    ("Range = ", ""),
    ("Object.same(1, ", ")"),
    ("Fn.new { ", " }.call()"),
    ("Fiber.new {\n", "\n}.call()"),
    ("{\n", "\n}"),
    ("if (1) ", ""),
    ("if (null) {} else {\n", "\n}"),
    ("while (Range) ", ""),
    ("while (Range) {\n", "\n}"),
    ("Fn.new {\nfor (a in 1..1) ", "\n}.call()"),
    ("{\nclass A {\nconstruct new() {\n", "\n}\n}\nA.new()\n}"),
];

/// The most deeply nested program of a kind that compiles, with `inside` at its centre.
fn nested_to_the_limit((opener, closer): (&str, &str), inside: &str) -> String {
    let nested = |depth| [&opener.repeat(depth), inside, &closer.repeat(depth)].concat();
    let vm = Vm::default();
    let depths: Vec<usize> = (0..1000).collect();
    let too_deep = depths.partition_point(|&depth| vm.check(&main(&nested(depth))).is_ok());
    assert!((100..1000).contains(&too_deep), "{opener} {too_deep}");
    nested(too_deep - 1)
}

#[test]
fn source_nested_to_the_limit_runs() {
    on_small_stack(|| {
        for &nesting in NESTINGS {
            let program = nested_to_the_limit(nesting, "System.print(Range = false)");
            for builder in [Vm::builder(), Vm::builder().stress(Stress::ParkEverywhere)] {
                assert_eq!(Session::with(builder).run(&program), "false", "{nesting:?}");
            }
        }
    });
}

/// The compiler's recursion comes on top of the walk's, and the walk's is deepest in statements.
#[test]
fn source_nested_to_the_limit_compiles_from_deep_inside_a_run() {
    on_small_stack(|| {
        let outer = ("if (1) ", "");
        let evaluates = nested_to_the_limit(outer, "Fn.call(Range = 1)");
        let imports = nested_to_the_limit(outer, "{\nimport \"inner\"\n}");
        for &nesting in NESTINGS {
            let inner = nested_to_the_limit(nesting, "System.print(Range = false)");
            let builder = Vm::builder().loader(Modules::one("inner", &inner));
            let mut session = Session::with(builder);
            let escaped = inner.replace('\n', "\\n");
            session.run(&format!(
                "import \"meta\" for Meta
                 var Compile = Fn.new {{ Meta.eval(\"{escaped}\") }}
                 var Descend = Fn.new {{|depth, action| depth > 0 ? Descend.call(depth - 1, action) : action.call() }}"
            ));
            assert_eq!(session.run(&imports), "false", "{nesting:?}");
            let evaluates = evaluates.replace("Fn.call", "Compile.call");
            assert_eq!(session.run(&evaluates), "false", "{nesting:?}");
            session.run("for (depth in [40, 80, 120]) Descend.call(depth, Compile)");
        }
    });
}

#[test]
fn source_nested_past_the_limit_is_a_compile_error() {
    on_small_stack(|| {
        let mut session = Session::new();
        let source = "[".repeat(200_000) + &"]".repeat(200_000);
        assert_eq!(session.fail(&source).code, Code::NestedTooDeeply);
        let caught = session.catch("import \"meta\" for Meta \n Meta.eval(\"(\" * 200000)");
        assert_eq!(caught, "Could not compile source code.");
    });
}

const RUNAWAYS: &[&str] = &[
    "var f \n f = Fn.new { f.call() }\n f.call()",
    "class A {\n static a { a }\n}\n A.a",
    "class A {\n construct new() { type.new() }\n}\n A.new()",
    "class A {\n static +(other) { this + other }\n}\n A + 1",
    "class A {\n static toString { \"%(this)\" }\n}\n System.print(A)",
    "var f \n f = Fn.new { Fiber.new(f).call() }\n f.call()",
    "var f \n f = Fn.new { Fiber.new { f.call() }.call() }\n f.call()",
    "var f \n f = Fn.new { [2, 1].sort {|a, b| f.call() } }\n f.call()",
    "var a = [] \n a.add(a) \n System.print(a)",
    "var a = {} \n a[1] = [a] \n a.toString",
    "var a = 1..2 \n for (round in 1..6000) a = a.map {|it| it }\n a.toList",
    "Meta.eval(Again)",
];

#[test]
fn runaway_recursion_can_be_caught_and_has_a_short_trace() {
    on_small_stack(|| {
        for runaway in RUNAWAYS {
            let mut session = Session::with(Vm::builder().max_depth(5000));
            session.run("import \"meta\" for Meta \n var Again = \"Meta.eval(Again)\"");
            assert_eq!(session.catch(runaway), "Stack overflow.", "{runaway}");
            let error = session.fail(&format!("{{\n{runaway}\n}}"));
            assert_eq!(error.code, Code::StackOverflow, "{runaway}");
            assert!(error.trace.len() <= 32, "{runaway}");
        }
    });
}

/// The budget is far too small for the stack to overflow in fact.
#[test]
fn a_collection_inside_itself_is_noticed_in_a_few_rounds() {
    let mut session = Session::with(Vm::builder().max_steps(100_000));
    for ring in [
        "var a = (1..100).toList \n a.add(a)",
        "var a = {1: 2} \n a[3] = a",
        "var a = [] \n var end = a \n for (n in 1..99) a = {n: [n, a]}\n end.add(a)",
        "var a = [] \n a.add([[1], a]) \n for (n in 1..99) a = [a]",
    ] {
        let caught = session.catch(&format!("{ring}\n a.toString"));
        assert_eq!(caught, "Stack overflow.", "{ring}");
    }
    let shared = "var a = [] \n for (n in 1..11) a = [a, a] \n System.print(a.toString.count)";
    assert_eq!(session.run(shared), "12284");
}

#[test]
fn the_depth_limit_is_exact_for_calls_and_fibers_alike() {
    for descend in [
        "Descend.call(left - 1)",
        "Fiber.new(Descend).call(left - 1)",
    ] {
        let mut session = Session::with(Vm::builder().max_depth(100));
        session.run(&format!(
            "var Descend = Fn.new {{|left| left > 1 && {descend} }}"
        ));
        session.run("Descend.call(100)");
        assert_eq!(session.fail("Descend.call(101)").code, Code::StackOverflow);
        session.run("Descend.call(100)");
    }
}

#[test]
fn source_too_large_to_compile_can_be_caught() {
    let program = "import \"meta\" for Meta \n Meta.eval(\"1+\" * 3e7 + \"1\")";
    assert_eq!(Session::new().catch(program), "Out of memory.");
}

#[test]
fn an_absurd_allocation_can_be_caught() {
    for builder in [Vm::builder(), Vm::builder().max_memory(usize::MAX)] {
        let mut session = Session::with(builder);
        for absurd in [
            "List.filled(1e12, 0)",
            "List.filled(1e300, 0)",
            "List.filled(Num.infinity, 0)",
            "[1, 2] * 1e15",
            "[1, 2] * 1e300",
            "\"ab\" * 1e12",
            "\"ab\" * 1e300",
            "(\"a\" * 1e5).replace(\"a\", \"b\" * 1e5)",
            "List.filled(1e5, \"a\" * 1e5).join()",
            "List.filled(1e5, 1).join(\"a\" * 1e5)",
        ] {
            assert_eq!(session.catch(absurd), "Out of memory.", "{absurd}");
        }
        assert_eq!(
            session.run("System.print([[] * 1e300, \"\" * 1e300])"),
            "[[], ]"
        );
    }
}
