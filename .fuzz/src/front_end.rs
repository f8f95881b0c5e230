//! Any bytes lex, parse and resolve without a panic, and every span lies inside them.

#![no_main]

use libfuzzer_sys::fuzz_target;
use wren_diagnostics::Source;
use wren_fuzz_targets::check_diagnostics;
use wren_parser::ast::Node;
use wren_resolver::{Goal, Module, Options, Symbols};

fuzz_target!(|bytes: &[u8]| {
    let source = Source::new("main", bytes);
    let tokens = wren_lexer::lex(&source).tokens;
    assert!(tokens.is_sorted_by(|left, right| left.span.end() <= right.span.start()));
    assert!(tokens.iter().all(|token| token.span.end() <= bytes.len()));

    let program = wren_parser::parse(&source).tree;
    for node in Node::Program(&program).descendants() {
        assert!(node.span().end() <= bytes.len(), "{node:?}");
    }

    let bindings = wren_resolver::bindings(&source);
    for binding in &bindings.names {
        assert!(binding.span.end() <= bytes.len(), "{binding:?}");
    }
    check_diagnostics(&bindings.errors);

    let mut symbols = Symbols::default();
    let mut module = Module::with_core_names(&mut symbols);
    for goal in [Goal::Statements, Goal::Expression] {
        let options = Options {
            goal,
            ..Options::default()
        };
        let _ = wren_resolver::compile(&source, &mut module, &mut symbols, options);
    }
});
