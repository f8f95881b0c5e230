//! Patterns that match a run of tokens on one line.
//!
//! A pattern is words with spaces between them, and most words match one token:
//!
//! | Word | Matches |
//! |---|---|
//! | `NAME`, `FIELD`, `NUMBER`, `STRING` | A token of that kind |
//! | `CLASS`, `TYPE` | A capitalised name; that, or a type such as `int` |
//! | `VALUE` | A token that can end an expression |
//! | `BAR`, `DOLLAR`, `BACKQUOTED` | `\|`, `$`, and text in backquotes |
//! | `ANY` | Any token |
//! | `^`, `$` | The start of the statement, and the token that ends the line |
//! | `…` | Any run of tokens, as short as will do |
//! | `a\|b` | Either |
//! | Anything else | A token with that text |

use wren_lexer::TokenKind;

/// The lowercase types of Java and its relatives.
const PRIMITIVE_TYPES: &[&str] = &[
    "int", "long", "short", "byte", "float", "double", "char", "bool", "boolean", "string", "str",
    "num", "number",
];

/// A token, as a pattern sees it.
#[derive(Clone, Copy)]
pub(super) struct Word<'source> {
    pub kind: TokenKind,
    /// Empty if it is not UTF-8.
    pub text: &'source str,
}

pub(super) struct Pattern {
    starts_statement: bool,
    parts: Vec<Part>,
}

enum Part {
    Gap,
    OneOf(Vec<&'static str>),
}

impl Pattern {
    pub fn new(text: &'static str) -> Pattern {
        let part = |word: &'static str| match word {
            "…" => Part::Gap,
            _ => Part::OneOf(word.split('|').collect()),
        };
        Pattern {
            starts_statement: text.starts_with("^ "),
            parts: text.trim_start_matches("^ ").split(' ').map(part).collect(),
        }
    }

    /// The first run of `line` that matches, and has the word at the index `culprit` in it. That
    /// word's statement starts at the index `statement`.
    pub fn find<'a>(
        &self,
        line: &'a [Word<'a>],
        statement: usize,
        culprit: usize,
    ) -> Option<&'a [Word<'a>]> {
        let mut starts = match self.starts_statement {
            true => statement..=statement,
            false => 0..=culprit,
        };
        starts.find_map(|start| {
            let end = end_of_match(&self.parts, line, start, culprit)?;
            Some(&line[start..end])
        })
    }
}

/// Where a match of `parts` that starts at `at` ends, if one ends after `culprit`.
fn end_of_match(parts: &[Part], line: &[Word], at: usize, culprit: usize) -> Option<usize> {
    match parts.split_first() {
        None => (at > culprit).then_some(at),
        Some((Part::Gap, rest)) => {
            (at..line.len()).find_map(|next| end_of_match(rest, line, next, culprit))
        }
        Some((Part::OneOf(choices), rest)) => {
            let word = line.get(at)?;
            let fits = choices.iter().any(|choice| word.fits(choice));
            fits.then(|| end_of_match(rest, line, at + 1, culprit))?
        }
    }
}

impl Word<'_> {
    fn fits(self, choice: &str) -> bool {
        use TokenKind::*;
        match choice {
            "ANY" => true,
            "$" => matches!(self.kind, Newline | EndOfFile),
            "NAME" => self.kind == Name,
            "FIELD" => matches!(self.kind, Field | StaticField),
            "NUMBER" => self.kind == Number,
            "STRING" => {
                matches!(self.kind, String | InterpolationStart) || self.text.starts_with('\'')
            }
            "CLASS" => self.kind == Name && self.text.starts_with(char::is_uppercase),
            "TYPE" => self.fits("CLASS") || PRIMITIVE_TYPES.contains(&self.text),
            "VALUE" => {
                matches!(self.kind, Name | Field | StaticField | Number | String)
                    || matches!(self.kind, True | False | Null | This)
                    || matches!(self.kind, RightParen | RightBracket | InterpolationEnd)
            }
            "BAR" => self.kind == Pipe,
            "DOLLAR" => self.text == "$",
            "BACKQUOTED" => self.text.starts_with('`'),
            text => self.text == text,
        }
    }
}
