//! Finds code that may be too large for the C VM's bytecode, such as a jump that is too long.
//!
//! We make no bytecode, so its size is estimated from tokens. The estimate errs towards a caveat.

use std::collections::HashSet;

use wren_diagnostics::{Source, Span};
use wren_lexer::{Token, TokenKind};
use wren_parser::ast::{BinaryOp, ExprKind, Node, Program, StmtKind};
use wren_resolver::{BindingKind, Role, bindings};

/// The longest jump, and the most constants and module variables.
const TWO_BYTES: usize = 1 << 16;
const MAX_CAPTURES: usize = 256;
/// A token takes three bytes at most, and many take none.
const BYTES_PER_TOKEN: usize = 3;

pub(super) fn first_excess(source: &Source, tokens: &[Token], tree: &Program) -> Option<Span> {
    if tokens.len() <= MAX_CAPTURES {
        return None;
    }
    long_jump(tokens, tree)
        .or_else(|| excess_constant(source, tokens))
        .or_else(|| excess_variable(source))
}

fn long_jump(tokens: &[Token], tree: &Program) -> Option<Span> {
    let tokens_before = |offset| tokens.partition_point(|token| token.span.start() < offset);
    let size = |span: Span| tokens_before(span.end()) - tokens_before(span.start());
    let jumped_over = Node::Program(tree)
        .descendants()
        .filter(|&node| jumps(node));
    jumped_over
        .map(Node::span)
        .find(|&span| size(span) * BYTES_PER_TOKEN >= TWO_BYTES)
}

fn jumps(node: Node) -> bool {
    match node {
        Node::Stmt(statement) => {
            matches!(
                statement.kind,
                StmtKind::If(_) | StmtKind::While(_) | StmtKind::For(_)
            )
        }
        Node::Expr(expression) => match &expression.kind {
            ExprKind::Binary { rest, .. } => rest
                .iter()
                .any(|it| matches!(it.op, BinaryOp::And | BinaryOp::Or)),
            kind => matches!(kind, ExprKind::Conditional { .. }),
        },
        _ => false,
    }
}

/// Finds the constant that is one too many. The C VM's limit is for each function, but to be safe
/// this counts over the whole source.
fn excess_constant(source: &Source, tokens: &[Token]) -> Option<Span> {
    let mut seen = HashSet::new();
    let is_new_constant = |token: &&Token| match token.kind {
        TokenKind::LeftBrace => true,
        _ => token.literal.is_some() && seen.insert(source.slice(token.span)),
    };
    tokens
        .iter()
        .filter(is_new_constant)
        .nth(TWO_BYTES)
        .map(|token| token.span)
}

fn excess_variable(source: &Source) -> Option<Span> {
    let table = bindings(source);
    let greedy = table
        .closures
        .iter()
        .find(|it| it.captures.len() > MAX_CAPTURES);
    let mut declared = (table.names.iter())
        .filter(|it| (it.kind, it.role) == (BindingKind::ModuleVariable, Role::Declaration));
    let room = TWO_BYTES - wren_resolver::CORE_NAMES.len();
    greedy
        .map(|it| it.span)
        .or_else(|| Some(declared.nth(room)?.span))
}
