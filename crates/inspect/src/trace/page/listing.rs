//! A module in; its source in coloured pieces, and its syntax tree, out.

use serde_json::{Value, json};
use wren_diagnostics::{Source, Span};
use wren_lexer::{Token, TokenKind};

use super::table::Tables;
use crate::stage::outline::Node;
use crate::text::verbatim;
use crate::trace::modules::{Module, Modules};

/// Every module that the steps go through; just the `script` if it never started.
pub(super) fn listings(script: &Source, tables: &Tables) -> Value {
    match tables.modules.is_empty() {
        true => json!([listing(&Modules::default().get(script))]),
        false => tables.modules.values().map(|it| listing(it)).collect(),
    }
}

fn listing(module: &Module) -> Value {
    let node = |it: &Node| {
        json!([
            it.depth,
            it.role,
            it.kind,
            it.text,
            it.span.start(),
            it.span.end()
        ])
    };
    json!({
        "path": module.source.path(),
        "lines": lines(&module.source),
        "nodes": module.nodes.iter().map(node).collect::<Value>(),
    })
}

/// Each line as its offset and its pieces. A piece is a token, what lies between two, or the part of
/// either that is on this line. As every span is made of whole pieces, the page need not count bytes.
fn lines(source: &Source) -> Vec<(usize, Vec<Value>)> {
    let mut lines = vec![(0, Vec::new())];
    for (span, style) in styled_spans(source) {
        let mut start = span.start();
        for part in source.slice(span).split_inclusive(|&byte| byte == b'\n') {
            let text = verbatim(part.strip_suffix(b"\n").unwrap_or(part));
            if let Some((_, pieces)) = lines.last_mut().filter(|_| !text.is_empty()) {
                pieces.push(json!([start, style, text]));
            }
            start += part.len();
            if part.ends_with(b"\n") && start < source.bytes().len() {
                lines.push((start, Vec::new()));
            }
        }
    }
    lines
}

/// The whole source, cut at the edges of its tokens.
fn styled_spans(source: &Source) -> Vec<(Span, &'static str)> {
    let mut spans = Vec::new();
    let mut end = 0;
    for token in wren_lexer::lex(source).tokens {
        spans.push((Span::new(end, token.span.start()), "comment"));
        spans.push((token.span, style(&token)));
        end = token.span.end();
    }
    spans.push((Span::new(end, source.bytes().len()), "comment"));
    spans
}

fn style(token: &Token) -> &'static str {
    match token.kind {
        TokenKind::Number => "number",
        TokenKind::Field | TokenKind::StaticField => "field",
        kind if kind.is_keyword() => "keyword",
        _ if token.literal.is_some() => "string",
        _ => "",
    }
}
