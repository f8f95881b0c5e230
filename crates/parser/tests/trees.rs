//! Sources and their syntax trees, as snapshots. The errors are tested with the resolver's.
//!
//! A tree is shown as its own source with `‹` and `›` around each node of more than one token,
//! which shows both its shape and every span.

use wren_diagnostics::Source;
use wren_parser::ast::{ExprKind, Node, StmtKind};
use wren_parser::{parse, parse_expression};

#[test]
fn operators() {
    insta::assert_snapshot!(show(&[
        "a || b && c == d is e < f | g ^ h & i << j .. k + l * m",
        "a * b + c .. d << e & f ^ g | h < i is j == k && l || m",
        "a - b + c * d / e - f",
        "- -a.b + !c[d] * (e + f)",
        "a == b ? c : d ? e : f",
        "a ? b = 1 : c = d ? e : f",
        "a = b.c = d[e] = 1 + 2",
    ]));
}

#[test]
fn calls_and_literals() {
    insta::assert_snapshot!(show(&[
        "a.b.c(1, 2)[3].d {|e| e }.f(4) {}",
        "var a = [1, [2], {-3: 4, b.c: 5 + 6},]",
        "\"a %(b + 1) c %(d)\"",
    ]));
}

#[test]
fn newlines() {
    insta::assert_snapshot!(show(&[
        "a\n.b\n.c(1)\n.d",
        "a.\n\nb +\n\nc",
        "a\n-b\n[c]",
        "a =\n(\nb)",
        "a.b\n{\n}",
        "_a = 1\n.b + 2",
        "_a = b\n.c",
    ]));
}

#[test]
fn statements() {
    insta::assert_snapshot!(show(&[
        "if (a) b + 1 else if (c) { d } else return e",
        "if (a) if (b) break else continue",
        "while (a) for (b in c) {\nvar d\nreturn\n}",
        "import \"a\" for B as C,\nD",
    ]));
}

#[test]
fn classes() {
    insta::assert_snapshot!(show(&[
        "#!a = 1\nforeign class A is B { foreign static b(c) }",
        "class A {\n#g(a, b = c)\nconstruct new() { super(1) }\n[a]=(b) {}\n- {}\n-(a) {}\n}",
        "class A {\nb { c(1) { d } }\n}",
        "class A {\nb(base) {\nclass C is base { d {} }\n}\n}",
    ]));
}

#[test]
fn broken_programs_keep_what_they_can() {
    for (text, expected) in [
        ("var a = 1 +\nvar b", "‹var a = ‹1 +\n‹›››‹var b›"),
        ("if (a b) c.d(1)", "‹if (a b) ‹c.‹d(1)›››"),
    ] {
        let source = Source::new("test", text);
        let parsed = parse(&source);
        assert_eq!(parsed.errors.len(), 1);
        let shown = outline(Node::Program(&parsed.tree), &source);
        assert_eq!(shown, expected);
    }
}

#[test]
fn a_lone_expression_must_end_the_source() {
    let messages = |text: &str| -> Vec<String> {
        let errors = parse_expression(&Source::new("test", text)).errors;
        errors.into_iter().map(|error| error.message).collect()
    };
    assert!(messages("\n{1: 2}").is_empty());
    assert_eq!(messages("1\n"), ["Expect end of expression."]);
    assert_eq!(messages("var a"), ["Expected expression."]);
}

fn show(cases: &[&str]) -> String {
    let outlines = cases.iter().map(|&case| {
        let source = Source::new("test", case);
        let parsed = parse(&source);
        assert!(parsed.errors.is_empty(), "{case}: {:?}", parsed.errors);
        outline(Node::Program(&parsed.tree), &source).replace('\n', " ⏎ ") + "\n"
    });
    outlines.collect()
}

fn outline(node: Node, source: &Source) -> String {
    let text = str::from_utf8(source.bytes()).unwrap();
    let mut shown = String::new();
    let mut offset = node.span().start();
    for child in node.children() {
        shown += &text[offset..child.span().start()];
        shown += &outline(child, source);
        offset = child.span().end();
    }
    shown += &text[offset..node.span().end()];
    let is_one_word = shown.chars().all(|c| c.is_alphanumeric() || c == '_');
    match node {
        Node::Program(_) => shown,
        Node::Stmt(statement) if matches!(statement.kind, StmtKind::Expression(_)) => shown,
        Node::Expr(hole) if matches!(hole.kind, ExprKind::Error) => "‹›".to_owned(),
        _ if is_one_word => shown,
        _ => format!("‹{shown}›"),
    }
}
