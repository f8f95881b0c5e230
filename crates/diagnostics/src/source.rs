//! Source text, and positions in it.

use std::fmt;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

/// The text of one module, with its name. Cloning shares the text.
///
/// The text is bytes, not `str`: a Wren string or comment may hold any byte.
#[derive(Clone)]
pub struct Source(Arc<Text>);

struct Text {
    name: String,
    path: Option<String>,
    bytes: Vec<u8>,
    /// Found on first use, as a run without errors never asks for a line.
    line_starts: OnceLock<Vec<usize>>,
}

impl Source {
    /// The source of the module `name`.
    pub fn new(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Source {
        Source::build(name.into(), None, bytes.into())
    }

    /// The source of the module `name`, read from the file at `path`.
    pub fn from_file(
        name: impl Into<String>,
        path: impl Into<String>,
        bytes: impl Into<Vec<u8>>,
    ) -> Source {
        Source::build(name.into(), Some(path.into()), bytes.into())
    }

    fn build(name: String, path: Option<String>, bytes: Vec<u8>) -> Source {
        Source(Arc::new(Text {
            name,
            path,
            bytes,
            line_starts: OnceLock::new(),
        }))
    }

    /// The module's name, such as `./lib/shapes`.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// Where a person finds this text: its file, or else the module's name.
    pub fn path(&self) -> &str {
        self.0.path.as_deref().unwrap_or(self.name())
    }

    /// The whole text.
    pub fn bytes(&self) -> &[u8] {
        &self.0.bytes
    }

    /// The text that `span` covers; empty if it lies outside this source.
    pub fn slice(&self, span: Span) -> &[u8] {
        self.bytes().get(span.range()).unwrap_or_default()
    }

    /// The line, counted from 1, that holds the byte at `offset`.
    pub fn line_of(&self, offset: usize) -> usize {
        self.line_starts().partition_point(|&start| start <= offset)
    }

    /// The line of the last byte of `span`, which is the line that Wren reports.
    pub fn last_line_of(&self, span: Span) -> usize {
        self.line_of(span.end().saturating_sub(1).max(span.start()))
    }

    /// The span of a line, counted from 1, without its `\n`.
    pub fn line_span(&self, line: usize) -> Option<Span> {
        let starts = self.line_starts();
        let start = *starts.get(line.checked_sub(1)?)?;
        let end = starts.get(line).map_or(self.bytes().len(), |next| next - 1);
        Some(Span::new(start, end))
    }

    /// The offset of each line. Lines are counted here alone, never by the lexer.
    ///
    /// Spec: errors.line-count, divergences.hex-line-count
    fn line_starts(&self) -> &[usize] {
        self.0.line_starts.get_or_init(|| {
            let newlines = (1..).zip(self.bytes()).filter(|&(_, &byte)| byte == b'\n');
            let later_lines = newlines.map(|(after, _)| after);
            std::iter::once(0).chain(later_lines).collect()
        })
    }
}

/// Two sources are equal when one is a clone of the other.
impl PartialEq for Source {
    fn eq(&self, other: &Source) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Source {}

impl fmt::Debug for Source {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "Source({:?})", self.name())
    }
}

/// A run of bytes in a [`Source`]: from `start` up to, but without, `end`.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    start: u32,
    end: u32,
}

impl Span {
    /// The span between two byte offsets.
    pub fn new(start: usize, end: usize) -> Span {
        let narrow = |offset| u32::try_from(offset).unwrap_or(u32::MAX);
        Span {
            start: narrow(start),
            end: narrow(end.max(start)),
        }
    }

    /// The offset of the first byte.
    pub fn start(self) -> usize {
        self.start as usize
    }

    /// The offset just past the last byte.
    pub fn end(self) -> usize {
        self.end as usize
    }

    /// The same offsets, for slicing.
    pub fn range(self) -> Range<usize> {
        self.start()..self.end()
    }

    /// The smallest span that covers both this and `other`.
    pub fn to(self, other: Span) -> Span {
        Span {
            start: self.start.min(other.start),
            end: self.end.max(other.end),
        }
    }
}

impl fmt::Debug for Span {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}..{}", self.start, self.end)
    }
}
