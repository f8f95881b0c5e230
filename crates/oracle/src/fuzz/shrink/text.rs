//! The pass for what the tree does not hold: comments, layout, and code that does not parse.

use std::ops::Range;

use wren_diagnostics::Span;
use wren_lexer::lex;

use super::edit::{Edit, Subject, remove_items, runs};

/// Removes runs of lines, then the gaps between tokens, and then the tokens.
pub(super) fn remove_lines(subject: &Subject) -> Vec<Edit> {
    if subject.is_tidy {
        return Vec::new();
    }
    let lines = (1..).map_while(|number| subject.source.line_span(number));
    let mut edits = remove_items(lines);
    let tokens: Vec<Span> = lex(subject.source)
        .tokens
        .iter()
        .map(|it| it.span)
        .collect();
    let ends = [0]
        .into_iter()
        .chain(tokens.iter().map(|token| token.end()));
    let is_odd =
        |gap: &Range<usize>| !matches!(subject.source.bytes().get(gap.clone()), Some(b"" | b" "));
    let gaps = ends.zip(&tokens).map(|(end, next)| end..next.start());
    edits.extend(gaps.filter(is_odd).map(Edit::remove));
    if !wren_parser::parse(subject.source).errors.is_empty() {
        let remove = |run: &[Span]| Edit::remove(run[0].start()..run[run.len() - 1].end());
        edits.extend(runs(tokens.len()).map(|run| remove(&tokens[run])));
    }
    edits
}
