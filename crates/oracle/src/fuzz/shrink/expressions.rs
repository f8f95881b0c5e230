//! The passes that put something simpler in the place of an expression.

use wren_diagnostics::Span;
use wren_parser::ast::{Expr, ExprKind, Link, Node};

use super::edit::{Edit, Subject, expressions_in, remove_items, runs};
use super::values::values;

/// Replaces an expression by a value that it had when the oracle ran it.
pub(super) fn replace_by_value(subject: &Subject) -> Vec<Edit> {
    let values = values(subject);
    let mut edits = Vec::new();
    for span in all(subject).flat_map(beginnings) {
        let literals = values.get(&span).into_iter().flatten();
        edits.extend(literals.map(|it| Edit::replace(span, subject.enclosed(it.as_bytes()))));
    }
    edits
}

/// Replaces an expression by one of its operands, or removes some of them.
pub(super) fn replace_by_part(subject: &Subject) -> Vec<Edit> {
    let mut edits = Vec::new();
    for expression in all(subject) {
        let parts = operands(Node::Expr(expression)).into_iter();
        edits.extend(parts.map(|part| Edit::replace(expression.span, subject.operand(part))));
        edits.extend(removals(expression));
    }
    edits
}

/// Tries the plainest values in each place, and shortens strings.
pub(super) fn simplify_literal(subject: &Subject) -> Vec<Edit> {
    let mut edits = Vec::new();
    for expression in all(subject) {
        let plainest: &[&str] = match expression.kind {
            ExprKind::Null | ExprKind::Bool(_) => &[],
            ExprKind::Number(_) => &["0", "1", "2"],
            ExprKind::String(_) | ExprKind::Interpolation(_) => &["\"\"", "\"a\""],
            _ => &["0", "1", "true", "false", "[0]", "[0, 1]"],
        };
        edits.extend(
            plainest
                .iter()
                .map(|&it| Edit::replace(expression.span, it)),
        );
        if matches!(expression.kind, ExprKind::String(_)) {
            edits.extend(shorter_strings(subject, expression.span));
        }
    }
    edits
}

fn all<'a>(subject: &'a Subject) -> impl Iterator<Item = &'a Expr> {
    expressions_in(Node::Program(&subject.tree))
}

/// The spans of `a.b.c` and `a.b`, or of `a + b + c` and `a + b`.
fn beginnings(expression: &Expr) -> Vec<Span> {
    let ends: Vec<_> = match &expression.kind {
        ExprKind::Chain { links, .. } => links.iter().map(Link::span).collect(),
        ExprKind::Binary { rest, .. } => rest.iter().map(|operation| operation.span).collect(),
        _ => vec![expression.span],
    };
    let from_start = |end: &Span| Span::new(expression.span.start(), end.end());
    ends.iter().rev().map(from_start).collect()
}

/// The nearest expressions inside `node`, also in its arguments and functions.
fn operands(node: Node) -> Vec<Span> {
    let nearest = |child| match child {
        Node::Expr(expression) => vec![expression.span],
        Node::Stmt(_) => Vec::new(),
        _ => operands(child),
    };
    node.children().into_iter().flat_map(nearest).collect()
}

fn removals(expression: &Expr) -> Vec<Edit> {
    let spans = |items: &[Expr]| items.iter().map(|item| item.span).collect::<Vec<_>>();
    match &expression.kind {
        ExprKind::List(elements) => remove_items(spans(elements)),
        ExprKind::Map(entries) => remove_items(entries.iter().map(|entry| entry.span)),
        ExprKind::Binary { first, rest } => {
            let operands = rest.iter().map(|operation| operation.operand.span);
            let mut edits = remove_items([first.span].into_iter().chain(operands));
            edits.extend(
                rest.iter()
                    .map(|operation| Edit::remove(operation.span.range())),
            );
            edits
        }
        ExprKind::Chain { receiver, links } => {
            let ends: Vec<_> = [receiver.span]
                .into_iter()
                .chain(links.iter().map(Link::span))
                .collect();
            let remove_link = |[before, link]: &[Span; 2]| Edit::remove(before.end()..link.end());
            ends.array_windows().rev().map(remove_link).collect()
        }
        // The pieces of text include the `%(` and the `)`.
        ExprKind::Interpolation(pieces) => (pieces.array_windows().step_by(2))
            .map(|[before, _, after]| {
                Edit::remove(before.span.end().saturating_sub(2)..after.span.start() + 1)
            })
            .collect(),
        _ => Vec::new(),
    }
}

/// Removes runs of characters from the string, or the piece of an interpolated one, at `span`.
fn shorter_strings(subject: &Subject, span: Span) -> Vec<Edit> {
    let literal = subject.source.slice(span);
    let closing = if literal.ends_with(b"%(") { 2 } else { 1 };
    let starts_character = |&offset: &usize| literal[offset] & 0xc0 != 0x80;
    let inside = 1..(literal.len() + 1).saturating_sub(closing);
    let cuts: Vec<_> = inside
        .filter(starts_character)
        .map(|it| span.start() + it)
        .collect();
    let runs = runs(cuts.len().saturating_sub(1));
    runs.map(|run| Edit::remove(cuts[run.start]..cuts[run.end]))
        .collect()
}
