//! What the shrinking passes share: the [`Subject`] that they look at, and the [`Edit`]s that they
//! propose.
//!
//! An edit is found on the tree but made to the text. So the rest of the program stays as it was
//! written, in case the layout is what an implementation gets wrong.

use std::ops::Range;

use wren_diagnostics::{Source, Span};
use wren_parser::ast::{self, Expr, Node};

use crate::oracle::{Oracle, Program};

/// Some ranges of a source, in order, each with the text that replaces it.
pub(super) struct Edit(pub Vec<(Range<usize>, Vec<u8>)>);

impl Edit {
    pub fn replace(span: Span, text: impl Into<Vec<u8>>) -> Edit {
        Edit(vec![(span.range(), text.into())])
    }

    pub fn remove(range: Range<usize>) -> Edit {
        Edit(vec![(range, Vec::new())])
    }

    pub fn apply(&self, source: &[u8]) -> Vec<u8> {
        let (mut text, mut copied) = (Vec::new(), 0);
        for (range, replacement) in &self.0 {
            text.extend(source.get(copied..range.start).unwrap_or_default());
            text.extend(replacement);
            copied = range.end.max(copied);
        }
        text.extend(source.get(copied..).unwrap_or_default());
        text
    }
}

/// The program that is being shrunk.
pub(super) struct Subject<'a> {
    pub program: &'a Program,
    pub source: &'a Source,
    pub tree: ast::Program,
    pub oracle: &'a Oracle,
    /// Whether the result of each edit will be laid out afresh.
    pub is_tidy: bool,
}

impl<'a> Subject<'a> {
    pub fn new(program: &'a Program, oracle: &'a Oracle, is_tidy: bool) -> Subject<'a> {
        let source = &program.source;
        let tree = wren_parser::parse(source).tree;
        Subject {
            program,
            source,
            tree,
            oracle,
            is_tidy,
        }
    }

    /// Every node, each before those inside it.
    pub fn nodes(&self) -> impl Iterator<Item = Node<'_>> {
        Node::Program(&self.tree).descendants()
    }

    /// The text at `span`, in a form that can be used as an operand of any expression.
    pub fn operand(&self, span: Span) -> Vec<u8> {
        self.enclosed(self.source.slice(span))
    }

    /// `expression` in parentheses, if there is a printer to drop those that are not needed.
    pub fn enclosed(&self, expression: &[u8]) -> Vec<u8> {
        match self.is_tidy {
            true => [b"(", expression, b")"].concat(),
            false => expression.to_vec(),
        }
    }
}

/// The expressions in `node`, each before those inside it.
pub(super) fn expressions_in(node: Node<'_>) -> impl Iterator<Item = &Expr> {
    node.descendants().filter_map(|node| match node {
        Node::Expr(expression) => Some(expression),
        _ => None,
    })
}

/// The ranges that are worth trying to remove from `count` items: all of them, then each half, and
/// so on down to single items. Later ranges come first, so that a variable's uses are removed
/// before its declaration.
pub(super) fn runs(count: usize) -> impl Iterator<Item = Range<usize>> {
    let first = Some(count).filter(|&count| count > 0);
    let lengths = std::iter::successors(first, |&length| (length > 1).then(|| length.div_ceil(2)));
    lengths.flat_map(move |length| {
        let starts = (0..count).step_by(length).rev();
        starts.map(move |start| start..count.min(start + length))
    })
}

/// Edits that remove runs of the items at `spans`, with the commas or newlines between them.
pub(super) fn remove_items(spans: impl IntoIterator<Item = Span>) -> Vec<Edit> {
    let spans: Vec<_> = spans.into_iter().collect();
    let remove = |run: Range<usize>| {
        let (start, end) = (spans[run.start].start(), spans[run.end - 1].end());
        Edit::remove(match (spans[..run.start].last(), spans.get(run.end)) {
            (_, Some(next)) => start..next.start(),
            (Some(previous), None) => previous.end()..end,
            (None, None) => start..end,
        })
    };
    runs(spans.len()).map(remove).collect()
}
