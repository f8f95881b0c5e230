//! Help for syntax errors that come of writing another language.
//!
//! The parser stops at one token, but a habit shows in the shape of the whole line: in
//! `for i in range(3):` the error is at `i`. So once parsing is over, each error's line is compared
//! with the patterns in `habits.txt`. Only the help changes.

mod pattern;

use std::sync::LazyLock;

use wren_diagnostics::{Code, Diagnostic, Source, in_wren};
use wren_lexer::{Token, TokenKind};

use pattern::{Pattern, Word};

/// Matching is slow beside parsing, so it is for the first few errors, on lines of a usual length.
const MOST_ERRORS: usize = 20;
const LONGEST_LINE: usize = 60;

struct Habit {
    place: Place,
    pattern: Pattern,
    help: &'static str,
}

/// The lines on which a habit applies.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Anywhere,
    ClassBody,
    Code,
}

/// Gives help to those `errors` that a habit explains.
pub(crate) fn explain_habits(errors: &mut [Diagnostic], source: &Source, tokens: &[Token]) {
    for error in errors.iter_mut().take(MOST_ERRORS) {
        if let Some(help) = Line::of(error, source, tokens).and_then(|line| line.help()) {
            error.help = Some(help);
        }
    }
}

/// The line that an error is on.
struct Line<'a> {
    source: &'a Source,
    /// All the tokens of the source.
    tokens: &'a [Token],
    /// This line's, with the one that ends it.
    words: Vec<Word<'a>>,
    /// The index in `words` of the one that the error blames.
    culprit: usize,
    /// The index in `words` at which its statement starts: after a `{` that is open, or else 0.
    statement: usize,
    place: Place,
}

impl<'a> Line<'a> {
    fn of(error: &Diagnostic, source: &'a Source, tokens: &'a [Token]) -> Option<Line<'a>> {
        let is_about_syntax = error.token.is_some() || error.code == Code::InvalidCharacter;
        let at = tokens.partition_point(|token| token.span.start() < error.span.start());
        if !is_about_syntax || tokens.get(at)?.span.start() != error.span.start() {
            return None;
        }
        let ends_line =
            |token: &Token| matches!(token.kind, TokenKind::Newline | TokenKind::EndOfFile);
        let start = tokens[..at].iter().rposition(ends_line);
        let start = start.map_or(0, |newline| newline + 1);
        let end = at + tokens[at..].iter().position(ends_line)?;
        let words = tokens[start..=end].iter().map(|token| word(token, source));
        let brace = open_brace(&tokens[..at]);
        let is_in_class = brace.is_some_and(|brace| ends_with_class_header(&tokens[..brace]));
        (end - start < LONGEST_LINE).then(|| Line {
            source,
            tokens,
            words: words.collect(),
            culprit: at - start,
            statement: brace.map_or(0, |brace| (brace + 1).saturating_sub(start)),
            place: if is_in_class {
                Place::ClassBody
            } else {
                Place::Code
            },
        })
    }

    fn help(&self) -> Option<String> {
        static HABITS: LazyLock<Vec<Habit>> = LazyLock::new(|| read(include_str!("habits.txt")));
        let mut habits = HABITS
            .iter()
            .filter(|habit| [Place::Anywhere, self.place].contains(&habit.place));
        let from_table = habits.find_map(|habit| {
            let matched = habit
                .pattern
                .find(&self.words, self.statement, self.culprit)?;
            Some(fill_in(habit.help, matched))
        });
        from_table.or_else(|| self.call_without_receiver())
    }

    /// `len(list)`, `Point(1, 2)` or `greet()`, where no method of `this` can be meant.
    fn call_without_receiver(&self) -> Option<String> {
        let [.., callee, parenthesis] = self.words[..=self.culprit] else {
            return None;
        };
        let is_call = (callee.kind, parenthesis.kind) == (TokenKind::Name, TokenKind::LeftParen);
        if !is_call || self.place == Place::ClassBody {
            return None;
        }
        let name = callee.text;
        let is_variable = self.is_variable(name);
        Some(match in_wren("function", name, "") {
            _ if is_variable => format!(
                "A variable takes no arguments. Call the function in it with `{name}.call(…)`."
            ),
            Some(advice) => format!("Wren has no `{name}(…)`. {advice}"),
            _ if name.starts_with(char::is_uppercase) => format!(
                "A class is not called like a function. Make an instance with `{name}.new(…)`."
            ),
            _ => format!(
                "Wren has no free functions. Call a method on its receiver, as in \
                 `receiver.{name}(…)`, and a `Fn` with `{name}.call(…)`."
            ),
        })
    }

    /// Whether `name` is anywhere declared with `var`, or stands alone as a lowercase parameter does.
    fn is_variable(&self, name: &str) -> bool {
        use TokenKind::{Comma, LeftParen, Pipe, RightParen, Var};
        self.tokens.windows(3).any(|three| {
            let declares = match (three[0].kind, three[2].kind) {
                (Var, _) => true,
                (LeftParen | Comma | Pipe, RightParen | Comma | Pipe) => {
                    name.starts_with(char::is_lowercase)
                }
                _ => false,
            };
            declares && self.source.slice(three[1].span) == name.as_bytes()
        })
    }
}

fn word<'a>(token: &Token, source: &'a Source) -> Word<'a> {
    Word {
        kind: token.kind,
        text: str::from_utf8(source.slice(token.span)).unwrap_or_default(),
    }
}

/// The index of the innermost `{` that `tokens` leave open.
fn open_brace(tokens: &[Token]) -> Option<usize> {
    let mut depth = 0_isize;
    tokens.iter().rposition(|token| {
        depth += isize::from(token.kind == TokenKind::RightBrace);
        depth -= isize::from(token.kind == TokenKind::LeftBrace);
        depth < 0
    })
}

fn ends_with_class_header(tokens: &[Token]) -> bool {
    let backwards = tokens.iter().rev().map(|token| token.kind);
    backwards
        .take_while(|kind| !matches!(kind, TokenKind::Newline | TokenKind::LeftBrace))
        .any(|kind| kind == TokenKind::Class)
}

/// `help`, with the text of the words that were `matched` in place of `$1` to `$4`.
fn fill_in(help: &str, matched: &[Word]) -> String {
    let numbered = ["$1", "$2", "$3", "$4"].into_iter().zip(matched);
    numbered.fold(help.to_owned(), |help, (mark, word)| {
        help.replace(mark, word.text)
    })
}

fn read(table: &'static str) -> Vec<Habit> {
    let mut habits = Vec::new();
    let mut place = Place::Anywhere;
    let mut patterns = Vec::new();
    for line in table.lines() {
        match (line, line.strip_prefix("    ")) {
            (_, Some(help)) => habits.extend(patterns.drain(..).map(|pattern| Habit {
                place,
                pattern,
                help,
            })),
            ("== anywhere", _) => place = Place::Anywhere,
            ("== class", _) => place = Place::ClassBody,
            ("== code", _) => place = Place::Code,
            _ if line.is_empty() || line.starts_with('#') => {}
            _ => patterns.push(Pattern::new(line)),
        }
    }
    habits
}
