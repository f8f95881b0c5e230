//! Makes a mutant: a program with one small mistake in it.
//!
//! Most mutants do not compile, so they show whether an implementation notices a mistake, and on
//! which line. The others are valid programs that nobody would think to write.

use std::ops::Range;
use std::sync::LazyLock;

use wren_diagnostics::Source;
use wren_lexer::{Token, TokenKind, lex};

use super::dice::Dice;
use crate::annotations::{Annotations, Role};
use crate::text::after;

/// What may be put into a program, between spaces: every kind of token, and some broken ones.
const WORDS: &str = r#"( ) [ ] { } : , . .. ... # #! ? = + - * / % ! ~ ^ & && | || < <= << > >= >>
    == != as break class construct continue else false for foreign if import in is null return
    static super this true var while name Name _field __field 0 1.5 1e 0x1f "text" "%(1)" " """ %(
    "\q" "%" /* */ // ; $ \"#;

/// What may be put in place of a variable. The result usually parses, so its scopes get checked.
const OPERANDS: [&str; 6] = ["name", "Name", "_field", "__field", "this", "super"];

/// The tests of the built-in suite that stand alone, without their comments. They use the language
/// in more ways than the grammar does.
static SUITE: LazyLock<Vec<Vec<u8>>> = LazyLock::new(|| {
    const MAX_LENGTH: usize = 1500;
    let stands_alone = |name: &str, text: &[u8]| {
        name.ends_with(".wren")
            && !name.starts_with("divergences/")
            && text.len() <= MAX_LENGTH
            && after(text, "\"./").or(after(text, "\"../")).is_none()
            && Annotations::read(text).role == Role::Test
    };
    let tests = wren_bundle::SUITE
        .files()
        .filter(|(name, text)| stands_alone(name, text));
    tests.map(|(_, text)| without_comments(text)).collect()
});

/// One of the suite's tests, to be mutated.
pub(super) fn test_from_suite(dice: &mut Dice) -> Vec<u8> {
    dice.pick(&SUITE).clone()
}

/// `source` with one token removed, repeated, moved, replaced, cut short or added, or with its
/// last lines lost.
pub(super) fn mutate(source: &Source, dice: &mut Dice) -> Vec<u8> {
    let (bytes, tokens) = (source.bytes(), lex(source).tokens);
    let text_of = |token: &Token| source.slice(token.span);
    let index = dice.below(tokens.len());
    let (token, next) = (&tokens[index], tokens.get(index + 1));
    let Range { start, end } = token.span.range();
    let (replaced, replacement) = match dice.below(14) {
        0 | 1 => (start..end, Vec::new()),
        2 => (start..start, [text_of(token), b" "].concat()),
        3 if let Some(next) = next => {
            let swapped = [text_of(next), b" ", text_of(token)].concat();
            (start..next.span.end(), swapped)
        }
        4 => (start..end, text_of(dice.pick(&tokens)).to_vec()),
        5 if end - start > 1 && bytes[end - 1].is_ascii() => (end - 1..end, Vec::new()),
        6 => (start..start, b"\n".to_vec()),
        7 => (start..start, word(dice)),
        8 => {
            let newline = tokens[index..]
                .iter()
                .find(|it| it.kind == TokenKind::Newline);
            (
                newline.map_or(end, |it| it.span.start())..bytes.len(),
                Vec::new(),
            )
        }
        9..12 if let variables @ [_, ..] = &variables(&tokens)[..] => {
            let others = [
                dice.pick(&OPERANDS).as_bytes(),
                text_of(dice.pick(variables)),
            ];
            (
                dice.pick(variables).span.range(),
                dice.pick(&others).to_vec(),
            )
        }
        _ => (start..end, word(dice)),
    };
    let mut mutant = bytes.to_vec();
    mutant.splice(replaced, replacement);
    mutant
}

/// The names that are not those of methods being called.
fn variables(tokens: &[Token]) -> Vec<Token> {
    let is_variable = |[before, token]: &&[Token; 2]| {
        token.kind == TokenKind::Name && before.kind != TokenKind::Dot
    };
    let pairs = tokens.array_windows().filter(is_variable);
    pairs.map(|[_, token]| token.clone()).collect()
}

fn word(dice: &mut Dice) -> Vec<u8> {
    let words: Vec<_> = WORDS.split_whitespace().collect();
    format!(" {} ", dice.pick(&words)).into_bytes()
}

fn without_comments(text: &[u8]) -> Vec<u8> {
    let source = Source::new("test", text);
    let (mut kept, mut copied) = (Vec::new(), 0);
    for token in lex(&source).tokens {
        let gap = text.get(copied..token.span.start()).unwrap_or_default();
        kept.extend(match token.kind {
            TokenKind::Newline | TokenKind::EndOfFile => b"",
            _ if gap.trim_ascii().is_empty() => gap,
            _ => b" ",
        });
        kept.extend(source.slice(token.span));
        copied = token.span.end();
    }
    kept.trim_ascii_start().to_vec()
}
