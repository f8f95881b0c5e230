//! Decides which part of an entry has its value shown. `echo.wren` turns that value into text.

use wren_diagnostics::{Source, Span};
use wren_lexer::TokenKind;
use wren_parser::ast::StmtKind;

/// For an entry of several lines that ends with an expression: the lines before it, and that.
pub(super) fn split_off_last_expression(entry: &Source) -> Option<(Source, Source)> {
    let parsed = wren_parser::parse(entry);
    let [earlier @ .., last] = &parsed.tree.statements[..] else {
        return None;
    };
    let part = |span| Source::new(entry.name(), entry.slice(span));
    let returns = earlier
        .iter()
        .any(|it| matches!(it.kind, StmtKind::Return(_)));
    let is_shown = matches!(last.kind, StmtKind::Expression(_)) && !only_prints(&part(last.span));
    (parsed.errors.is_empty() && is_shown && !returns)
        .then(|| (part(Span::new(0, last.span.start())), part(last.span)))
}

/// Whether the entry is a call such as `System.print(x)`, whose value would only repeat its output.
pub(super) fn only_prints(entry: &Source) -> bool {
    let tokens = wren_lexer::lex(entry).tokens;
    let mut tokens = tokens
        .iter()
        .filter(|token| token.kind != TokenKind::Newline);
    let start: Vec<_> = tokens
        .by_ref()
        .take(3)
        .map(|token| entry.slice(token.span))
        .collect();
    let last = tokens.nth_back(1).map(|token| token.kind);
    matches!(
        start[..],
        [
            b"System",
            b".",
            b"print" | b"printAll" | b"write" | b"writeAll"
        ]
    ) && last == Some(TokenKind::RightParen)
}
