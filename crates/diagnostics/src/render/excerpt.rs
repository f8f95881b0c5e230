//! Cuts a source down to the parts that an error points at, as text that is safe to print.
//!
//! Only the lines on which a span starts or ends are kept, and of a long line only the
//! surroundings of those places. The other lines are left empty, so line numbers stay true.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::printable;
use crate::{Source, Span};

/// A line of up to this many bytes is shown whole.
const LONGEST_WHOLE_LINE: usize = 160;

/// How many bytes of a longer line are shown on each side of a place that matters.
const CONTEXT: usize = 30;

const TAB: &str = "    ";

/// Printable text that stands for a source.
#[derive(Default)]
pub(super) struct Excerpt {
    pub(super) text: String,
    /// The length of `text` in characters, which is what ariadne counts.
    length: usize,
    /// For each source offset at which a span starts or ends, its position in `text`.
    positions: BTreeMap<usize, usize>,
}

impl Excerpt {
    pub(super) fn new(source: &Source, spans: impl Iterator<Item = Span>) -> Excerpt {
        let mut marks_by_line = BTreeMap::<usize, BTreeSet<usize>>::new();
        for span in spans {
            let span = drawable(source, span);
            let first_line = marks_by_line.entry(source.line_of(span.start()));
            first_line.or_default().insert(span.start());
            let last_line = marks_by_line.entry(source.last_line_of(span));
            last_line.or_default().insert(span.end());
        }

        let mut excerpt = Excerpt::default();
        let mut current_line = 1;
        for (line, marks) in marks_by_line {
            excerpt.push(&"\n".repeat(line - current_line));
            excerpt.push_line(source, line, marks);
            current_line = line;
        }
        excerpt.push("\n");
        excerpt
    }

    /// The characters that stand for `span`, one of those that the excerpt was made for.
    pub(super) fn range_of(&self, source: &Source, span: Span) -> Range<usize> {
        let span = drawable(source, span);
        let position = |offset| self.positions.get(&offset).copied().unwrap_or_default();
        let start = position(span.start());
        start..position(span.end()).max(start)
    }

    /// Adds a line, cut at each of `marks` to note where that offset lands.
    fn push_line(&mut self, source: &Source, line: usize, marks: BTreeSet<usize>) {
        let line = source.line_span(line).unwrap_or_default();
        let text = source.slice(line);
        let text = text.strip_suffix(b"\r").unwrap_or(text);
        let context = match text.len() {
            ..=LONGEST_WHOLE_LINE => text.len(),
            _ => CONTEXT,
        };

        let (mut done, mut keep_first) = (0, 0);
        for mark in marks {
            let column = (mark - line.start()).min(text.len());
            self.push_ends(&text[done..column], keep_first, context);
            self.positions.insert(mark, self.length);
            (done, keep_first) = (column, context);
        }
        self.push_ends(&text[done..], context, 0);
    }

    /// Adds about the `first` and the `last` bytes of `piece`, with an ellipsis for the rest.
    fn push_ends(&mut self, piece: &[u8], first: usize, last: usize) {
        if piece.len() <= first + last {
            return self.push_bytes(piece);
        }
        self.push_bytes(&piece[..character_start(piece, first)]);
        self.push("…");
        self.push_bytes(&piece[character_start(piece, piece.len() - last)..]);
    }

    fn push_bytes(&mut self, bytes: &[u8]) {
        let between_tabs: Vec<_> = bytes.split(|&byte| byte == b'\t').map(printable).collect();
        self.push(&between_tabs.join(TAB));
    }

    fn push(&mut self, text: &str) {
        self.text += text;
        self.length += text.chars().count();
    }
}

/// `span`, moved onto text that can be seen: inside the source, and off a final newline. An error
/// at the end of the file thus points just past the last thing written.
pub(super) fn drawable(source: &Source, span: Span) -> Span {
    let bytes = source.bytes();
    if span.start() >= bytes.len() {
        let end = bytes.trim_ascii_end().len();
        return Span::new(end, end);
    }
    let end = span.end().min(bytes.len());
    let ends_line = bytes[..end].ends_with(b"\n");
    Span::new(span.start(), end - usize::from(ends_line))
}

/// The start of the UTF-8 sequence that holds the byte at `index`.
fn character_start(bytes: &[u8], index: usize) -> usize {
    let is_start = |&at: &usize| !matches!(bytes.get(at), Some(0x80..0xc0));
    (index.saturating_sub(3)..=index)
        .rfind(is_start)
        .unwrap_or(index)
}
