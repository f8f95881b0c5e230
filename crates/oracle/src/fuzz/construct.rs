//! Lists the language constructs that a program uses, so that a fault can be blamed on one of them.

use std::collections::BTreeSet;

use wren_diagnostics::Source;
use wren_parser::ast::{BinaryOp, Expr, ExprKind, Import, Link, MethodKind, Node, StmtKind};

use crate::oracle::{Observation, Outcome};

/// The core classes that no class may inherit from.
const SEALED: [&str; 10] = [
    "Bool", "Class", "Fiber", "Fn", "List", "Map", "Null", "Num", "Range", "String",
];

/// Something that an implementation may have got wrong.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Construct {
    /// A piece of syntax, by the id of its rule.
    Syntax(&'static str),
    /// A call, by the name of the method: `count`, `+` or `[]`.
    Call(String),
    /// A compile error, by its code.
    Mistake(&'static str),
}

/// What a difference on a program that does what was `seen` can be due to. If the program does not
/// compile, that is its mistake alone.
pub(super) fn suspects(source: &Source, seen: &Observation) -> BTreeSet<Construct> {
    match (seen.outcome, seen.error()) {
        (Outcome::CompileError, Some(error)) => [Construct::Mistake(error.code.id())].into(),
        _ => constructs(source),
    }
}

/// The constructs in `source`, except those in nearly every program: literals, variables and
/// `print`.
pub(super) fn constructs(source: &Source) -> BTreeSet<Construct> {
    let tree = wren_parser::parse(source).tree;
    let mut found = BTreeSet::new();
    for node in Node::Program(&tree).descendants() {
        found.extend(of_node(node, source));
        if let Node::Expr(expression) = node
            && let ExprKind::Binary { rest, .. } = &expression.kind
        {
            found.extend(rest.iter().map(|operation| of_operator(operation.op)));
        }
    }
    found
}

/// What `node` itself does, unless it is a row of infix operators.
pub(super) fn of_node(node: Node, source: &Source) -> Option<Construct> {
    let name = method_name(node).filter(|&name| name != "print");
    let call = name.map(|name| Construct::Call(name.to_owned()));
    call.or(syntax(node, source).map(Construct::Syntax))
}

pub(super) fn of_operator(op: BinaryOp) -> Construct {
    match op {
        BinaryOp::And => Construct::Syntax("expressions.and"),
        BinaryOp::Or => Construct::Syntax("expressions.or"),
        _ => Construct::Call(op.text().to_owned()),
    }
}

fn method_name(node: Node<'_>) -> Option<&str> {
    match node {
        Node::Link(Link::Call(call)) => Some(&call.name.text),
        Node::Link(Link::Subscript(_)) => Some("[]"),
        Node::Expr(expression) if let ExprKind::Unary { op, .. } = expression.kind => {
            Some(op.text())
        }
        _ => None,
    }
}

fn syntax(node: Node, source: &Source) -> Option<&'static str> {
    match node {
        Node::Stmt(statement) => statement_syntax(&statement.kind),
        Node::Expr(expression) => expression_syntax(expression, source),
        Node::BlockArgument(_) => Some("expressions.block-argument"),
        Node::Method(method) => Some(match method.kind {
            MethodKind::Instance => "classes.methods",
            MethodKind::Static => "classes.static",
            MethodKind::Constructor if has_return(node) => "classes.constructor-result",
            MethodKind::Constructor => "classes.constructor",
        }),
        Node::Program(_) | Node::Link(_) => None,
    }
}

/// Whether a `return` in `node` would leave the function that `node` is, or is in.
fn has_return(node: Node) -> bool {
    node.children().into_iter().any(|child| match child {
        Node::Stmt(statement) => matches!(statement.kind, StmtKind::Return(_)) || has_return(child),
        _ => false,
    })
}

fn is_sealed(superclass: &Expr) -> bool {
    match &superclass.kind {
        ExprKind::Group(inner) => is_sealed(inner),
        ExprKind::Name(name) => SEALED.contains(&&*name.text),
        _ => false,
    }
}

fn statement_syntax(statement: &StmtKind) -> Option<&'static str> {
    Some(match statement {
        StmtKind::Class(class) if !class.attributes.is_empty() => "attributes.placement",
        StmtKind::Class(class) if class.superclass.as_ref().is_some_and(is_sealed) => {
            "classes.sealed"
        }
        StmtKind::Class(class) if class.superclass.is_some() => "classes.superclass",
        StmtKind::Class(_) => "classes.declaration",
        StmtKind::Import(import) => import_syntax(import),
        StmtKind::If(_) => "statements.if",
        StmtKind::While(_) => "statements.while",
        StmtKind::For(_) => "statements.for",
        StmtKind::Break => "statements.break",
        StmtKind::Continue => "statements.continue",
        StmtKind::Return(_) => "statements.return",
        StmtKind::Var(_) | StmtKind::Expression(_) | StmtKind::Block(_) => return None,
    })
}

fn import_syntax(import: &Import) -> &'static str {
    match &import.path[..] {
        _ if import.variables.iter().any(|it| it.alias.is_some()) => "modules.as",
        _ if !import.variables.is_empty() => "modules.for",
        b"meta" | b"random" => "modules.built-in",
        _ => "modules.import",
    }
}

fn expression_syntax(expression: &Expr, source: &Source) -> Option<&'static str> {
    let text = source.slice(expression.span);
    Some(match &expression.kind {
        ExprKind::Number(_) if text.starts_with(b"0x") => "lexical.hexadecimal",
        ExprKind::Number(_) if text.iter().any(u8::is_ascii_alphabetic) => "lexical.exponent",
        ExprKind::String(_) if text.starts_with(b"\"\"\"") => "lexical.raw-string",
        ExprKind::String(_) if text.contains(&b'\\') => "lexical.escape",
        ExprKind::String(_) if !text.is_ascii() || text.contains(&b'\r') => "lexical.string",
        ExprKind::Interpolation(_) if text.contains(&b'\r') => "lexical.string",
        ExprKind::Interpolation(_) => "expressions.interpolation",
        ExprKind::List(_) => "expressions.list",
        ExprKind::Map(_) => "expressions.map",
        ExprKind::This => "classes.this",
        ExprKind::Field(_) => "classes.field",
        ExprKind::StaticField(_) => "classes.static-field",
        ExprKind::BareCall(_) => "scope.implicit-this",
        ExprKind::Super(_) => "classes.super",
        ExprKind::Conditional { .. } => "expressions.conditional",
        ExprKind::Assign { .. } => "expressions.assignment",
        _ => return None,
    })
}

impl Construct {
    pub fn name(&self) -> &str {
        match self {
            Construct::Syntax(id) | Construct::Mistake(id) => id,
            Construct::Call(name) => name,
        }
    }
}
