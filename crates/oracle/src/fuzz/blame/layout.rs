//! Finds what is unusual about a program's layout. In a shrunk program, whatever is left is needed.

use wren_diagnostics::Source;
use wren_lexer::{Token, TokenKind, lex};
use wren_parser::ast::{ExprKind, Link, Node, StmtKind};

use super::only;
use crate::text::after;

/// The rule that allows the layout of `source`, if just one thing about it is odd.
pub(super) fn only_oddity(source: &Source) -> Option<&'static str> {
    let tokens = lex(source).tokens;
    let ends = [0].into_iter().chain(tokens.iter().map(|it| it.span.end()));
    let gaps = ends.zip(&tokens);
    let gaps = gaps.filter_map(|(end, next)| source.bytes().get(end..next.span.start()));
    let tree = wren_parser::parse(source).tree;
    let between_tokens = tokens.array_windows().filter_map(|[before, token, next]| {
        let around = Node::Program(&tree).descendants().filter(|node| {
            node.span().start() < token.span.start() && token.span.end() < node.span().end()
        });
        of_token([before, token, next], || around.last())
    });
    only(gaps.filter_map(of_gap).chain(between_tokens))
}

fn of_gap(gap: &[u8]) -> Option<&'static str> {
    let marks = [
        ("\u{feff}", "lexical.byte-order-mark"),
        ("#!/", "lexical.shebang"),
        ("/*", "lexical.block-comment"),
        ("//", "lexical.line-comment"),
        ("\r", "lexical.whitespace"),
        ("\t", "lexical.whitespace"),
    ];
    let found = |(mark, rule)| Some((gap.len() - after(gap, mark)?.len(), rule));
    marks.into_iter().filter_map(found).min().map(|it| it.1)
}

/// The rule for a newline or a comma that could be left out. `around` gives the node that holds it.
fn of_token<'a>(
    [before, token, next]: [&Token; 3],
    around: impl FnOnce() -> Option<Node<'a>>,
) -> Option<&'static str> {
    use TokenKind::*;
    match (before.kind, token.kind, next.kind) {
        (_, Newline, Dot) => Some("syntax.leading-dot"),
        (Dot, Newline, _) => Some("syntax.trailing-dot"),
        (Equal, Newline, _) => None,
        (_, Newline, _) | (_, Comma, RightBracket | RightBrace) => of_node(around()?),
        _ => None,
    }
}

fn of_node(node: Node) -> Option<&'static str> {
    Some(match node {
        Node::Link(Link::Call(_) | Link::Subscript(_)) => "syntax.arguments",
        Node::Stmt(statement) if let StmtKind::Import(_) = statement.kind => "syntax.import",
        Node::Expr(expression) => match expression.kind {
            ExprKind::List(_) => "syntax.list",
            ExprKind::Map(_) => "syntax.map",
            ExprKind::Interpolation(_) => "syntax.interpolation",
            ExprKind::Conditional { .. } => "syntax.conditional",
            ExprKind::Unary { .. } | ExprKind::Binary { .. } => "syntax.operator-newline",
            _ => return None,
        },
        _ => return None,
    })
}
