//! Writes a piece of code on one short line, with values in place of the expressions that have them.

use std::rc::Rc;

use wren_diagnostics::{Source, Span, printable};
use wren_evaluator::Value;

use crate::text::{prefix, suffix};
use crate::trace::syntax::holds;

/// Stands for the value that is being waited for.
const HOLE: &str = "▢";

/// Only this many of the latest values are put in. The code before them is left as it is written.
pub(super) const MAX_VALUES: usize = 8;

/// A longer stretch of code loses its middle.
const MAX_CODE_BYTES: usize = 64;

/// An expression that has been evaluated.
pub(super) struct Known {
    pub span: Span,
    pub text: Rc<str>,
    pub value: Value,
}

#[derive(Default)]
pub(super) struct Rewritten {
    /// Code and values by turns. It starts and ends with code, which may be empty.
    pub parts: Vec<String>,
}

/// The code at `span`, with what is `known` of it put in, and a box in place of the `hole`.
pub(super) fn rewrite(
    source: &Source,
    span: Span,
    known: &[Known],
    hole: Option<Span>,
) -> Rewritten {
    let latest = &known[known.len().saturating_sub(MAX_VALUES)..];
    let values = latest.iter().map(|it| (it.span, &*it.text));
    let beside_hole = values.filter(|&(it, _)| !hole.is_some_and(|hole| holds(hole, it)));
    let mut fillings: Vec<_> = beside_hole.chain(hole.map(|hole| (hole, HOLE))).collect();
    fillings.sort();

    let mut parts = Vec::new();
    let mut rest = span;
    for (filled, text) in fillings {
        if holds(rest, filled) {
            let code = source.slice(Span::new(rest.start(), filled.start()));
            parts.extend([shorten(code), text.to_owned()]);
            rest = Span::new(filled.end(), rest.end());
        }
    }
    parts.push(shorten(source.slice(rest)));
    Rewritten { parts }
}

impl Rewritten {
    pub fn has_values(&self) -> bool {
        self.parts.len() > 1
    }

    pub fn between(mut self, start: &str, end: &str) -> Rewritten {
        let last = self.parts.len() - 1;
        self.parts[0].insert_str(0, start);
        self.parts[last].push_str(end);
        self
    }
}

fn shorten(code: &[u8]) -> String {
    let is_break = |byte: &u8| *byte == b'\n';
    if code.len() <= MAX_CODE_BYTES && !code.contains(&b'\n') {
        return printable(code);
    }
    let start = prefix(code, MAX_CODE_BYTES / 2)
        .split(is_break)
        .next()
        .unwrap_or_default();
    let end = suffix(code, MAX_CODE_BYTES / 2)
        .rsplit(is_break)
        .next()
        .unwrap_or_default();
    let middle = &code[start.len()..code.len() - end.len()];
    let gap = if middle.trim_ascii().is_empty() {
        " "
    } else {
        " … "
    };
    [
        &printable(start.trim_ascii_end()),
        gap,
        &printable(end.trim_ascii_start()),
    ]
    .concat()
}
