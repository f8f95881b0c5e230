//! Lists the language constructs that a program uses, so that a fault can be blamed on one of them.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::io;
use std::ops::ControlFlow;
use std::rc::Rc;

use wren_diagnostics::Source;
use wren_evaluator::Vm;
use wren_evaluator::observe::{Event, Observer, Run};
use wren_parser::ast::{BinaryOp, Expr, ExprKind, Link, MethodKind, Node, StmtKind};

use crate::oracle::{Oracle, Program};
use crate::spec;

/// Something that an implementation may have got wrong.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Construct {
    /// A piece of syntax, by the id of its rule.
    Syntax(&'static str),
    /// A call, by the name of the method: `count`, `+` or `[]`.
    Call(String),
}

/// The constructs in `source`, except those in nearly every program: literals, variables and
/// `print`.
pub(super) fn constructs(source: &Source) -> BTreeSet<Construct> {
    let tree = wren_parser::parse(source).tree;
    let mut found = BTreeSet::new();
    for node in Node::Program(&tree).descendants() {
        found.extend(syntax(node, source).map(Construct::Syntax));
        if let Node::Expr(expression) = node
            && let ExprKind::Binary { rest, .. } = &expression.kind
        {
            found.extend(rest.iter().map(|operation| operator(operation.op)));
        }
        let name = method_name(node).filter(|&name| name != "print");
        found.extend(name.map(|name| Construct::Call(name.to_owned())));
    }
    found
}

fn operator(op: BinaryOp) -> Construct {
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
            MethodKind::Constructor => "classes.constructor",
        }),
        Node::Program(_) | Node::Link(_) => None,
    }
}

fn statement_syntax(statement: &StmtKind) -> Option<&'static str> {
    Some(match statement {
        StmtKind::Class(class) if !class.attributes.is_empty() => "attributes.placement",
        StmtKind::Class(class) if class.superclass.is_some() => "classes.superclass",
        StmtKind::Class(_) => "classes.declaration",
        StmtKind::Import(_) => "modules.import",
        StmtKind::If(_) => "statements.if",
        StmtKind::While(_) => "statements.while",
        StmtKind::For(_) => "statements.for",
        StmtKind::Break => "statements.break",
        StmtKind::Continue => "statements.continue",
        StmtKind::Return(_) => "statements.return",
        StmtKind::Var(_) | StmtKind::Expression(_) | StmtKind::Block(_) => return None,
    })
}

fn expression_syntax(expression: &Expr, source: &Source) -> Option<&'static str> {
    let text = source.slice(expression.span);
    Some(match &expression.kind {
        ExprKind::Number(_) if text.starts_with(b"0x") => "lexical.hexadecimal",
        ExprKind::Number(_) if text.iter().any(u8::is_ascii_alphabetic) => "lexical.exponent",
        ExprKind::String(_) if text.starts_with(b"\"\"\"") => "lexical.raw-string",
        ExprKind::String(_) if text.contains(&b'\\') => "lexical.escape",
        ExprKind::String(_) if !text.is_ascii() => "lexical.string",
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
            Construct::Syntax(rule) => rule,
            Construct::Call(name) => name,
        }
    }

    /// The id of its rule. For a call, that depends on which method it finds in `program`.
    pub fn rule(&self, program: &Program, oracle: &Oracle) -> Option<&'static str> {
        if let Construct::Syntax(rule) = self {
            return Some(rule);
        }
        let found = Rc::default();
        let observer = RuleFinder {
            name: self.name().to_owned(),
            found: Rc::clone(&found),
        };
        oracle.run(program, Vm::builder().observer(observer), io::sink());
        found.take()
    }
}

/// Watches a run until a method with this name is called, and notes the rule that specifies it.
struct RuleFinder {
    name: String,
    found: Rc<RefCell<Option<&'static str>>>,
}

impl Observer for RuleFinder {
    fn observe(&mut self, event: &Event, run: &Run) -> ControlFlow<()> {
        if let Event::Lookup {
            source,
            signature,
            tried,
            ..
        } = event
            && !run.is_library(source)
            && name_in(signature) == self.name
            && let Some(rule) = tried
                .last()
                .and_then(|class| rule_of_method(class, signature))
        {
            self.found.replace(Some(rule));
            return ControlFlow::Break(());
        }
        ControlFlow::Continue(())
    }
}

fn name_in(signature: &str) -> &str {
    match signature.split_once('(') {
        _ if signature.starts_with('[') => "[]",
        Some((name, _)) => name,
        None => signature,
    }
}

fn rule_of_method(class: &str, signature: &str) -> Option<&'static str> {
    let method = match class.strip_suffix(" metaclass") {
        Some(class) => format!("`static {class}.{signature}`"),
        None => format!("`{class}.{signature}`"),
    };
    let lists_it = |line: &str| line.starts_with("Methods:") && line.contains(&method);
    let rule = spec::rules()
        .iter()
        .find(|rule| rule.text.lines().any(lists_it));
    rule.map(|rule| rule.id)
}
