//! Prepares a module for the page: its source, cut into pieces to be coloured, and its syntax tree.

use serde::Serialize;
use wren_diagnostics::Source;

use crate::highlight::highlight;
use crate::text::verbatim;
use crate::trace::modules::Module;

#[derive(Serialize)]
pub(super) struct Listing<'a> {
    path: &'a str,
    /// Each line's offset and its pieces.
    lines: Vec<(usize, Vec<Piece>)>,
    nodes: Vec<Row<'a>>,
}

/// An offset, a style and some text.
type Piece = (usize, &'static str, String);

/// A node's depth, role, kind and text, and the start and the end of its span.
type Row<'a> = (usize, Option<&'a str>, &'a str, &'a str, usize, usize);

pub(super) fn listing(module: &Module) -> Listing<'_> {
    let rows = module.tree.nodes.iter().map(|node| {
        let (start, end) = (node.span.start(), node.span.end());
        (node.depth, node.role, node.kind, &*node.text, start, end)
    });
    Listing {
        path: module.source.path(),
        lines: lines(&module.source),
        nodes: rows.collect(),
    }
}

/// A piece is a token, what lies between two, or the part of either that is on one line. As every
/// span is made of whole pieces, the page need not count bytes.
fn lines(source: &Source) -> Vec<(usize, Vec<Piece>)> {
    let mut lines = vec![(0, Vec::new())];
    for (span, highlight) in highlight(source) {
        let mut start = span.start();
        for part in source.slice(span).split_inclusive(|&byte| byte == b'\n') {
            let text = verbatim(part.strip_suffix(b"\n").unwrap_or(part));
            if let Some((_, pieces)) = lines.last_mut().filter(|_| !text.is_empty()) {
                pieces.push((start, highlight.css_class(), text));
            }
            start += part.len();
            if part.ends_with(b"\n") && start < source.bytes().len() {
                lines.push((start, Vec::new()));
            }
        }
    }
    lines
}
