//! The passes that remove statements and methods, or put something simpler in their place.

use std::collections::HashSet;

use wren_diagnostics::Span;
use wren_parser::ast::{Block, Body, ExprKind, Node, Stmt, StmtKind};

use super::edit::{Edit, Subject, expressions_in, remove_items};
use super::names::{declared_by, names_in};

/// Guesses that the fault is in the top-level statement at `line`, and proposes three edits. The
/// first keeps only that statement and the definitions that it needs. The second also keeps
/// whatever else mentions those, and the third keeps everything before it.
pub(super) fn isolate(subject: &Subject, line: Option<usize>) -> Vec<Edit> {
    let statements = &subject.tree.statements;
    let reaches_line = |it: &Stmt| Some(subject.source.last_line_of(it.span)) >= line;
    let Some(last) = line.and(statements.iter().position(reaches_line)) else {
        return Vec::new();
    };
    let keep_where = |matters: fn(&Stmt) -> Vec<&str>| {
        let mut needed = HashSet::new();
        let mut removed = Vec::new();
        for (index, statement) in statements.iter().enumerate().rev() {
            if index == last
                || (index < last && matters(statement).iter().any(|it| needed.contains(it)))
            {
                needed.extend(
                    names_in(statement)
                        .into_iter()
                        .filter(|&name| name != "System"),
                );
            } else {
                removed.push((statement.span.range(), Vec::new()));
            }
        }
        Edit(removed.into_iter().rev().collect())
    };
    vec![
        keep_where(declared_by),
        keep_where(|statement| [declared_by(statement), names_in(statement)].concat()),
        Edit::remove(statements[last].span.end()..subject.source.bytes().len()),
    ]
}

/// Removes runs of statements, and of methods.
pub(super) fn remove(subject: &Subject) -> Vec<Edit> {
    let removals = |node| match node {
        Node::Stmt(statement) if let StmtKind::Class(class) = &statement.kind => {
            remove_items(class.methods.iter().map(|method| method.span))
        }
        _ => remove_items(statements_in(node).iter().map(|statement| statement.span)),
    };
    subject.nodes().flat_map(removals).collect()
}

/// Replaces a statement by a body inside it: `if (a) b` by `b`, or a function's definition by its code.
pub(super) fn hoist(subject: &Subject) -> Vec<Edit> {
    let mut edits = Vec::new();
    for (statement, to_the_end) in places(subject) {
        let bodies = Node::Stmt(statement).descendants().flat_map(bodies_of);
        for body in bodies.map(|span| subject.source.slice(span)) {
            edits.push(Edit::replace(to_the_end, body));
            edits.push(Edit::replace(statement.span, body));
        }
    }
    edits
}

/// Replaces a statement, and all after it in its block, by one that prints an expression from it.
pub(super) fn print_part(subject: &Subject) -> Vec<Edit> {
    let mut edits = Vec::new();
    for (statement, to_the_end) in places(subject) {
        for part in expressions_in(Node::Stmt(statement)) {
            let is_leaf = Node::Expr(part).children().is_empty();
            let text = subject.source.slice(part.span);
            if !is_leaf && !text.starts_with(b"System.") {
                edits.push(Edit::replace(
                    to_the_end,
                    [b"System.print(", text, b")"].concat(),
                ));
            }
        }
    }
    edits
}

/// Replaces a statement by one that only shows that it was reached.
pub(super) fn mark(subject: &Subject) -> Vec<Edit> {
    let places = places(subject).into_iter();
    places
        .map(|(it, _)| Edit::replace(it.span, "System.print(0)"))
        .collect()
}

/// Drops the optional parts of statements, and puts a short body on one line.
pub(super) fn trim(subject: &Subject) -> Vec<Edit> {
    let mut edits = Vec::new();
    for node in subject.nodes() {
        edits.extend(block_of(node).and_then(|block| on_one_line(subject, block)));
        match node {
            Node::Stmt(statement) => edits.extend(optional_parts(statement)),
            Node::Method(method) => {
                edits.extend(remove_items(method.attributes.iter().map(|it| it.span)))
            }
            _ => {}
        }
    }
    edits
}

fn optional_parts(statement: &Stmt) -> Vec<Edit> {
    let remove_after = |kept: Span, part: Span| Edit::remove(kept.end()..part.end());
    match &statement.kind {
        StmtKind::Var(var) => Vec::from_iter(
            var.value
                .iter()
                .map(|it| remove_after(var.name.span, it.span)),
        ),
        StmtKind::Class(class) => (class.superclass.iter())
            .map(|superclass| remove_after(class.name.span, superclass.span))
            .chain(remove_items(class.attributes.iter().map(|it| it.span)))
            .collect(),
        StmtKind::If(node) => {
            let branches = node.branches.iter().map(|branch| branch.span);
            remove_items(branches.chain(node.otherwise.iter().map(|it| it.span)))
        }
        StmtKind::Import(import) => {
            let variables = || import.variables.iter();
            let all = variables()
                .last()
                .map(|it| remove_after(import.path_span, it.span));
            let aliases = variables()
                .filter_map(|it| Some(remove_after(it.name.span, it.alias.as_ref()?.span)));
            let some = remove_items(variables().map(|it| it.span));
            all.into_iter().chain(some).chain(aliases).collect()
        }
        _ => Vec::new(),
    }
}

fn on_one_line(subject: &Subject, block: &Block) -> Option<Edit> {
    let Body::Statements(statements) = &block.body else {
        return None;
    };
    let [only] = &statements[..] else { return None };
    let (StmtKind::Expression(value) | StmtKind::Return(Some(value))) = &only.kind else {
        return None;
    };
    let opening = subject
        .source
        .slice(Span::new(block.span.start(), only.span.start()));
    let text = [
        opening.trim_ascii_end(),
        b" ",
        subject.source.slice(value.span),
        b" }",
    ];
    Some(Edit::replace(block.span, text.concat()))
}

/// Each statement, with the span from its start to the end of its block.
fn places<'a>(subject: &'a Subject) -> Vec<(&'a Stmt, Span)> {
    let mut places = Vec::new();
    for node in subject.nodes() {
        let block = statements_in(node).last().map(|last| last.span);
        for child in node.children() {
            if let Node::Stmt(statement) = child {
                places.push((
                    statement,
                    statement.span.to(block.unwrap_or(statement.span)),
                ));
            }
        }
    }
    places
}

/// The code directly inside `node`, without braces.
fn bodies_of(node: Node) -> Vec<Span> {
    match (block_of(node).map(|block| &block.body), node) {
        (Some(Body::Statements(statements)), _) => {
            // The last statement may be a `break` or a `return`, which would be invalid outside.
            let ends = statements.iter().rev().take(2);
            ends.map(|last| statements[0].span.to(last.span)).collect()
        }
        (Some(Body::Expression(expression)), _) => match expression.kind {
            ExprKind::Chain { .. } | ExprKind::Assign { .. } => vec![expression.span],
            _ => Vec::new(),
        },
        (None, _) => (node.children().into_iter())
            .filter(|child| matches!(child, Node::Stmt(_)) && block_of(*child).is_none())
            .map(Node::span)
            .collect(),
    }
}

fn statements_in(node: Node<'_>) -> &[Stmt] {
    match (node, block_of(node).map(|block| &block.body)) {
        (Node::Program(program), _) => &program.statements,
        (_, Some(Body::Statements(statements))) => statements,
        _ => &[],
    }
}

fn block_of(node: Node<'_>) -> Option<&Block> {
    match node {
        Node::Stmt(statement) if let StmtKind::Block(block) = &statement.kind => Some(block),
        Node::BlockArgument(function) => Some(&function.block),
        Node::Method(method) => method.body.as_ref(),
        _ => None,
    }
}
