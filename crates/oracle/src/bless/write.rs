//! Adds, updates and removes `// expect` comments, and leaves every other byte where it is.
//!
//! Output is annotated where a reader would look for it: on the line that printed it or, when a
//! statement prints more than its lines can hold, just below that top-level statement.

use std::collections::{BTreeMap, BTreeSet};

use memchr::memmem;
use wren_diagnostics::Source;

use super::Refusal;
use super::layout::{Line, lines_of};
use crate::annotations::{
    EXPECT_COMPILE_ERROR, EXPECT_HANDLED_ERROR, EXPECT_OUTPUT, EXPECT_RUNTIME_ERROR,
};
use crate::behaviour::Behaviour;
use crate::oracle::Observation;
use crate::text;

/// Adds annotations that describe `behaviour` to `source`, which must have none yet.
/// `printing_lines` says which line printed each line of output. Any output beyond the end of that
/// list is annotated at the end of the file.
pub(super) fn with_expectations(
    source: &Source,
    behaviour: Behaviour,
    printing_lines: Vec<usize>,
) -> Result<Vec<u8>, Refusal> {
    let mut draft = Draft::of(source);
    let statement_ends = last_lines_of_statements(source, &draft.lines[..draft.last_line]);
    match behaviour.runtime_error {
        Some(error) => draft.expect_runtime_error(error.line, &error.message)?,
        None => draft.expect_compile_errors(&behaviour.compile_errors),
    }
    let statement_of = |line| statement_ends.range(line..).next().copied();
    let printing_lines = printing_lines
        .into_iter()
        .chain(std::iter::repeat(usize::MAX));
    let printed: Vec<_> = printing_lines.zip(behaviour.output).collect();
    let mut end = 0;
    for group in printed.chunk_by(|a, b| statement_of(a.0) == statement_of(b.0)) {
        let previous_end = end;
        end = end.max(statement_of(group[0].0).unwrap_or(draft.last_line));
        draft.expect_output(group, previous_end, end);
    }
    Ok(draft.finish())
}

/// For each top-level statement, the first line at or after its end that ends in plain code.
fn last_lines_of_statements(source: &Source, lines: &[Line]) -> BTreeSet<usize> {
    let program = wren_parser::parse(source).tree;
    let last_line = |statement: &wren_parser::ast::Stmt| {
        let mut candidates = source.last_line_of(statement.span)..=lines.len();
        candidates.find(|&number| lines[number - 1].takes_comment)
    };
    program.statements.iter().filter_map(last_line).collect()
}

/// A program that is being annotated. Lines are numbered from 1, as they were at the start.
struct Draft {
    lines: Vec<Line>,
    /// The number of the last line, not counting the empty one that follows a final newline.
    last_line: usize,
    /// Comments for lines of their own, by the number of the line that they follow.
    inserted: BTreeMap<usize, Vec<Vec<u8>>>,
}

impl Draft {
    fn of(source: &Source) -> Draft {
        let lines = lines_of(source);
        let ends_in_newline = lines.last().is_some_and(Line::is_empty);
        Draft {
            last_line: lines.len() - usize::from(ends_in_newline),
            lines,
            inserted: BTreeMap::new(),
        }
    }

    fn expect_runtime_error(&mut self, line: Option<usize>, message: &[u8]) -> Result<(), Refusal> {
        let line = line
            .filter(|&line| self.is_free(line))
            .ok_or(Refusal::Inexpressible(
                "its runtime error is on a line that cannot take a comment",
            ))?;
        self.put(line, &[EXPECT_RUNTIME_ERROR.as_bytes(), message].concat());
        Ok(())
    }

    /// Annotates the `lines` that have compile errors. One that cannot take a comment is named by
    /// an annotation at the top of the file, which shifts the line numbers.
    fn expect_compile_errors(&mut self, lines: &BTreeSet<usize>) {
        let (inline, named): (Vec<usize>, Vec<_>) = lines.iter().partition(|&&it| self.is_free(it));
        for line in inline {
            self.put(line, EXPECT_COMPILE_ERROR.as_bytes());
        }
        let below_shebang = usize::from(self.lines[0].code.starts_with(b"#!/"));
        for line in &named {
            let comment = format!("{EXPECT_COMPILE_ERROR} line {}", line + named.len());
            self.inserted
                .entry(below_shebang)
                .or_default()
                .push(comment.into_bytes());
        }
    }

    /// Annotates what one statement printed, between the lines `after` and `end`.
    fn expect_output(&mut self, printed: &[(usize, Vec<u8>)], after: usize, end: usize) {
        let lines = || printed.iter().map(|&(line, _)| line);
        let fits_inline = lines().is_sorted_by(|a, b| a < b)
            && lines().all(|line| line > after && self.is_free(line));
        for (line, text) in printed {
            match fits_inline {
                true => self.put(*line, &output_comment(text)),
                false => self
                    .inserted
                    .entry(end)
                    .or_default()
                    .push(output_comment(text)),
            }
        }
    }

    fn is_free(&self, number: usize) -> bool {
        (1..=self.last_line).contains(&number) && self.lines[number - 1].takes_comment
    }

    fn put(&mut self, number: usize, comment: &[u8]) {
        let line = &mut self.lines[number - 1];
        line.add_comment(comment);
        line.takes_comment = false;
    }

    fn finish(self) -> Vec<u8> {
        let newline = Some(self.lines[0].newline).filter(|it| !it.is_empty());
        let newline = newline.unwrap_or("\n").as_bytes();
        let mut text = Vec::new();
        for number in 0..=self.lines.len() {
            let line = number.checked_sub(1).map(|index| &self.lines[index]);
            text.extend(line.map(Line::bytes).unwrap_or_default());
            for comment in self.inserted.get(&number).into_iter().flatten() {
                text.extend(match line {
                    Some(last) if last.newline.is_empty() => [newline, comment].concat(),
                    _ => [comment, newline].concat(),
                });
            }
        }
        text
    }
}

fn output_comment(text: &[u8]) -> Vec<u8> {
    let space: &[u8] = if text.is_empty() { b"" } else { b" " };
    [EXPECT_OUTPUT.as_bytes(), space, text].concat()
}

/// Updates the text of the annotations that `source` already has, so that they stay where their
/// author put them. Returns `None` if there is not exactly one for each line of output.
pub(super) fn update_in_place(source: &Source, seen: &Observation) -> Option<Vec<u8>> {
    let mut output = text::lines(&seen.stdout);
    let mut lines = lines_of(source);
    for line in &mut lines {
        let (start, comment) = match first_expectation(&line.comment) {
            Some((start, EXPECT_OUTPUT)) => (start, output_comment(output.next()?)),
            Some((start, EXPECT_RUNTIME_ERROR)) => {
                let message = &seen.error()?.message;
                (
                    start,
                    format!("{EXPECT_RUNTIME_ERROR}{message}").into_bytes(),
                )
            }
            _ => continue,
        };
        line.comment.splice(start.., comment);
    }
    let text = lines.iter().flat_map(Line::bytes).collect();
    output.next().is_none().then_some(text)
}

/// `source` without its expectations, and without the lines that held nothing else.
pub(super) fn without_expectations(source: &Source) -> Vec<u8> {
    let mut text = Vec::new();
    for mut line in lines_of(source) {
        if let Some((start, _)) = first_expectation(&line.comment) {
            line.comment = line.comment[..start].trim_ascii_end().to_vec();
            if line.comment.is_empty() {
                line.code.truncate(line.code.trim_ascii_end().len());
            }
            if line.is_empty() {
                continue;
            }
        }
        text.extend(line.bytes());
    }
    text
}

/// Where the first expectation in `comment` starts, and its marker.
fn first_expectation(comment: &[u8]) -> Option<(usize, &'static str)> {
    let markers = [
        EXPECT_OUTPUT,
        EXPECT_COMPILE_ERROR,
        EXPECT_RUNTIME_ERROR,
        EXPECT_HANDLED_ERROR,
    ];
    let found = |marker: &'static str| Some((memmem::find(comment, marker.as_bytes())?, marker));
    markers.into_iter().filter_map(found).min()
}
