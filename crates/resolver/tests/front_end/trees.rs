//! Valid programs and their resolved trees.

use wren_diagnostics::{Source, Span};
use wren_resolver::{
    Checkpoints, ForwardTo, Module, Options, Symbols, compile, forwarding_function,
};

use crate::cases;
use crate::outline::Outline;

const PROGRAMS: &str = include_str!("cases/trees.txt");

#[test]
fn resolved_trees() {
    let shown = cases(PROGRAMS).map(|case| {
        let tree = outline(case, Checkpoints::InTallExpressions);
        format!("{case}=> {tree}\n\n")
    });
    insta::assert_snapshot!(shown.collect::<String>());
}

#[test]
fn watching_wraps_every_expression_once() {
    let program = "var a\nfor (b in a) (1 + (b) - 2).c[3] = a ? 4 : b ? 5 : Fn.new {}\n\
                   class D {\nconstruct new() { e = f }\n}";
    insta::assert_snapshot!(outline(program, Checkpoints::Everywhere));
}

#[test]
fn watching_changes_nothing_else() {
    for case in cases(PROGRAMS) {
        let unwrapped = outline(case, Checkpoints::Everywhere).replace(['‹', '›', '«', '»'], "");
        assert_eq!(unwrapped, outline(case, Checkpoints::InTallExpressions));
    }
}

#[test]
fn a_forwarding_function_passes_on_each_argument() {
    let forward = |receiver, text: &str| {
        let (mut symbols, source) = (Symbols::default(), Source::new("test", text));
        let signature = symbols.intern(text);
        let function = forwarding_function(receiver, signature, &symbols, &source, Span::new(0, 1));
        let (symbols, module) = (&symbols, &Module::default());
        let tree = Outline { symbols, module }.function(&function);
        format!("{} parameters: {tree}", function.arity)
    };
    let shown = [
        forward(ForwardTo::FirstArgument, "is_empty"),
        forward(ForwardTo::FirstArgument, "[_,_]=(_)"),
        forward(ForwardTo::NewInstance, "init from_parts(_,_)"),
    ];
    insta::assert_snapshot!(shown.join("\n"));
}

pub fn outline(text: &str, checkpoints: Checkpoints) -> String {
    let mut symbols = Symbols::default();
    let mut module = Module::with_core_names(&mut symbols);
    let options = Options {
        checkpoints,
        ..Options::default()
    };
    let script = compile(
        &Source::new("test", text),
        &mut module,
        &mut symbols,
        options,
    )
    .unwrap();
    let (symbols, module) = (&symbols, &module);
    Outline { symbols, module }.function(&script)
}
