//! The table of what each name means.

use std::fmt::Write;

use wren_diagnostics::{Source, Span};

const PROGRAM: &str = "\
class Counter {
  construct new() { _count = __start }
  adder(step) { Fn.new { _count = count + step + Limit } }
}
var Limit = 1 +
for (i in 1..Limit) Fn.new { Fn.new { System.print(i) } }
";

#[test]
fn a_broken_program_has_bindings_too() {
    let source = Source::new("test", PROGRAM);
    let table = wren_resolver::bindings(&source);
    let line = |span: Span| source.line_of(span.start());
    let mut out = String::new();
    for binding in &table.names {
        let (name, role, kind) = (&binding.name, binding.role, binding.kind);
        let (here, declared) = (line(binding.span), binding.declaration.map(line));
        writeln!(
            out,
            "{here} {name}: {role:?} of {kind:?}, declared {declared:?}"
        )
        .unwrap();
    }
    for closure in &table.closures {
        let captures = closure.captures.iter();
        let captures: Vec<_> = captures.map(|one| (&one.name, one.from)).collect();
        writeln!(
            out,
            "{} {} captures {captures:?}",
            line(closure.span),
            closure.name
        )
        .unwrap();
    }
    assert_eq!(table.errors.len(), 1);
    insta::assert_snapshot!(out);
}
