//! Draws a program's syntax tree, for `wren ast`.

use std::io::{self, Write};

use serde_json::{Value, json};
use wren_diagnostics::{Diagnostic, Ink, Source, span_to_json};

use super::outline::{Node, outline};
use super::write_json;
use crate::format::Format;
use crate::text::{Positions, fold_indent};

/// Writes the syntax tree of `source`, and returns the lexer's and the parser's errors.
pub fn ast(source: &Source, format: Format, out: &mut dyn Write) -> io::Result<Vec<Diagnostic>> {
    let parsed = wren_parser::parse(source);
    let nodes = outline(source, &parsed.tree);
    if format == Format::Json {
        let mut nodes = (0..).zip(&nodes).map(|(id, it)| to_json(source, id, it));
        write_json(out, source, &mut [("nodes", &mut nodes)], &parsed.errors)?;
    } else {
        draw(source, &nodes, format, out)?;
    }
    Ok(parsed.errors)
}

fn draw(source: &Source, nodes: &[Node], format: Format, out: &mut dyn Write) -> io::Result<()> {
    let positions = Positions::new(source);
    // For each ancestor of the current node, the vertical line or the gap that is drawn below it.
    let mut guides = Vec::new();
    for node in nodes {
        let (mut branches, levels) = fold_indent(node.depth);
        if node.depth > 0 {
            guides.truncate(node.depth - 1);
            branches.extend(guides[node.depth - levels..].iter().copied());
            branches += if node.is_last { "└─ " } else { "├─ " };
            guides.push(if node.is_last { "   " } else { "│  " });
        }
        let position = positions.of(node.span.start());
        let role = node.role.map_or(String::new(), |role| format!("{role}: "));
        let margin = format.paint(Ink::Faint, format!("{position:<7} {branches}{role}"));
        let kind = format.paint(Ink::Blue, node.kind);
        match node.text.as_str() {
            "" => writeln!(out, "{margin}{kind}")?,
            text => writeln!(out, "{margin}{kind} {}", format.paint(Ink::Bold, text))?,
        }
    }
    Ok(())
}

fn to_json(source: &Source, id: usize, node: &Node) -> Value {
    json!({
        "id": id,
        "parent": node.parent,
        "role": node.role,
        "kind": node.kind,
        "text": node.text,
        "span": span_to_json(source, node.span),
    })
}
