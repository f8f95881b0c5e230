//! Compiling more than once into one module, as the REPL and `Meta.eval` do.

use wren_diagnostics::{Code, Source};
use wren_resolver::tree::Body;
use wren_resolver::{Goal, Module, Options, Symbols, compile};

#[test]
fn a_failed_compile_defines_nothing() {
    let mut symbols = Symbols::default();
    let mut module = Module::default();
    let mut first_error = |text: &str| {
        let source = Source::new("test", text);
        let result = compile(&source, &mut module, &mut symbols, Options::default());
        result.err().map(|errors| errors[0].code)
    };
    assert_eq!(first_error("var a"), None);
    assert_eq!(first_error("var b = Ghost"), Some(Code::UndefinedVariable));
    assert_eq!(first_error("Ghost"), Some(Code::UndefinedVariable));
    assert_eq!(first_error("var a"), Some(Code::DuplicateVariable));
    assert_eq!(first_error("var b = a"), None);

    let variables = module.variables().map(|(name, number)| (name, number.0));
    assert_eq!(variables.collect::<Vec<_>>(), [("a", 0), ("b", 1)]);
    assert_eq!(symbols.module_variable_count(), 2);
}

#[test]
fn an_expression_compiles_to_a_function_that_returns_it() {
    let options = Options {
        goal: Goal::Expression,
        ..Options::default()
    };
    let source = Source::new("test", "{1: 2}");
    let script = compile(
        &source,
        &mut Module::default(),
        &mut Symbols::default(),
        options,
    );
    assert!(matches!(script.unwrap().body, Body::Expression(_)));
}
