//! The passes that get rid of variables, and shorten the names that are left.

use std::collections::BTreeSet;

use wren_lexer::{TokenKind, lex};
use wren_parser::ast::{ExprKind, Name, Node, Stmt, StmtKind};

use super::edit::{Edit, Subject, expressions_in};

/// Removes a variable, and writes its initializer wherever it was used.
pub(super) fn inline(subject: &Subject) -> Vec<Edit> {
    let mut edits = Vec::new();
    for node in subject.nodes() {
        if let Node::Stmt(statement) = node
            && let StmtKind::Var(var) = &statement.kind
            && let Some(value) = &var.value
        {
            let uses = uses_in(Node::Program(&subject.tree))
                .filter(|name| name.text == var.name.text && name.span.start() > value.span.end())
                .map(|name| (name.span.range(), subject.operand(value.span)));
            let declaration = (statement.span.range(), Vec::new());
            edits.push(Edit([declaration].into_iter().chain(uses).collect()));
        }
    }
    edits
}

/// Drops the number from a name such as `total3`, and all but one letter from a very long one.
pub(super) fn rename(subject: &Subject) -> Vec<Edit> {
    const LONGEST: usize = 16;
    let mut tokens = lex(subject.source).tokens;
    tokens.retain(|it| {
        matches!(
            it.kind,
            TokenKind::Name | TokenKind::Field | TokenKind::StaticField
        )
    });
    let names: BTreeSet<_> = tokens
        .iter()
        .map(|it| subject.source.slice(it.span))
        .collect();
    let rename = |&old: &&[u8]| {
        let last = match old.len() > LONGEST {
            true => old.iter().position(|&byte| byte != b'_')?,
            false => old.iter().rposition(|byte| !byte.is_ascii_digit())?,
        };
        let new = Some(&old[..=last]).filter(|new| !names.contains(new))?;
        let places = tokens
            .iter()
            .filter(|it| subject.source.slice(it.span) == old);
        Some(Edit(
            places.map(|it| (it.span.range(), new.to_vec())).collect(),
        ))
    };
    names.iter().filter_map(rename).collect()
}

/// The variables that `statement` adds to its block.
pub(super) fn declared_by(statement: &Stmt) -> Vec<&str> {
    match &statement.kind {
        StmtKind::Var(var) => vec![&var.name.text],
        StmtKind::Class(class) => vec![&class.name.text],
        StmtKind::Import(import) => (import.variables.iter())
            .map(|variable| &*variable.alias.as_ref().unwrap_or(&variable.name).text)
            .collect(),
        _ => Vec::new(),
    }
}

/// The variables that `statement` uses.
pub(super) fn names_in(statement: &Stmt) -> Vec<&str> {
    uses_in(Node::Stmt(statement))
        .map(|name| &*name.text)
        .collect()
}

fn uses_in(node: Node<'_>) -> impl Iterator<Item = &Name> {
    expressions_in(node).filter_map(|expression| match &expression.kind {
        ExprKind::Name(name) => Some(name),
        _ => None,
    })
}
