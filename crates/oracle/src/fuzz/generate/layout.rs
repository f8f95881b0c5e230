//! Adds newlines and comments to a program in places where Wren ignores them, to test lexers and
//! parsers.

use wren_diagnostics::Source;
use wren_lexer::{Token, TokenKind, lex};

use super::dice::Dice;
use crate::fuzz::print::tidy;

/// The percentage of suitable tokens that get something after them.
const CHANCE: u64 = 8;

const GAPS: [&str; 5] = [
    "\n   ",
    "\n\n   ",
    " // a remark\n   ",
    " /* a remark */",
    " /* one /* inside\n   another */ */",
];

/// `source` with a few newlines and comments after its commas and operators.
pub(super) fn loosen(source: &Source, dice: &mut Dice) -> Vec<u8> {
    let (mut text, mut copied) = (Vec::new(), 0);
    for [token, next] in lex(source).tokens.array_windows() {
        // An operator with no space after it may be the name of a method that is being defined.
        let is_spaced = token.span.end() < next.span.start() && next.kind != TokenKind::LeftBrace;
        if skips_newlines(token.kind, is_spaced) && dice.chance(CHANCE) {
            text.extend(&source.bytes()[copied..token.span.end()]);
            text.extend(dice.pick(&GAPS).as_bytes());
            copied = token.span.end();
        }
    }
    text.extend(&source.bytes()[copied..]);
    text
}

fn skips_newlines(token: TokenKind, is_spaced: bool) -> bool {
    use TokenKind::*;
    match token {
        Comma | Colon | Question | In | AmpAmp | PipePipe | InterpolationStart => true,
        Plus | Minus | Star | Slash | Percent | Amp | Caret | LessLess | GreaterGreater | Less
        | LessEqual | Greater | GreaterEqual | EqualEqual | BangEqual => is_spaced,
        _ => false,
    }
}

/// What [`mangle`] tries in place of the space before a token.
const ODD_GAPS: [&str; 13] = [
    "",
    "",
    "\n",
    "\n",
    "\n\n\t",
    "\t",
    " \r ",
    "\r\n",
    " // \"a remark /* \n",
    "/**/",
    "/* \"é // */",
    "/* one /* inside */\n another **/",
    ",",
];

/// How many gaps it tries.
const ATTEMPTS: usize = 40;

/// `source`, which is tidy, laid out as awkwardly as Wren allows.
///
/// The parser decides what is allowed: a change is kept if the program still tidies to what it was.
pub(super) fn mangle(source: &Source, dice: &mut Dice) -> Vec<u8> {
    let tokens = lex(source).tokens;
    let mut places: Vec<_> = (0..ATTEMPTS).map(|_| dice.below(tokens.len())).collect();
    places.sort_unstable();
    places.dedup();
    let mut text = source.bytes().to_vec();
    // Going backwards keeps the positions of the earlier tokens true.
    for &index in places.iter().rev().filter(|&&index| index > 0) {
        let (gap, before) = (dice.pick(&ODD_GAPS), &tokens[..index]);
        let replaced = before[index - 1].span.end()..tokens[index].span.start();
        let mut changed = text.clone();
        changed.splice(replaced, gap.bytes());
        if !(gap.contains('\n') && c_vm_refuses_newline(before))
            && tidy(&Source::new("", &changed[..])).as_deref() == Some(source.bytes())
        {
            text = changed;
        }
    }
    frame(text, dice)
}

/// We allow a newline after every `(` and `=`. These are the usual places where the C VM does not.
fn c_vm_refuses_newline(before: &[Token]) -> bool {
    let kind = |back: usize| before.iter().rev().nth(back).map(|token| token.kind);
    match kind(0) {
        Some(TokenKind::LeftParen) => kind(2) != Some(TokenKind::Dot),
        Some(TokenKind::Equal) => kind(2) != Some(TokenKind::Var),
        _ => false,
    }
}

/// Varies how the file starts and ends, and how its lines do.
fn frame(mut text: Vec<u8>, dice: &mut Dice) -> Vec<u8> {
    let start = dice.pick(&["", "", "", "\n\n", "\u{feff}", "#!/usr/bin/env wren\n"]);
    let end = dice.pick(&["\n", "\n", "", "\n\n\t", " // the end", " /* the end */"]);
    text.pop_if(|last| *last == b'\n');
    let text = [start.as_bytes(), &text, end.as_bytes()].concat();
    let newline: &[u8] = if dice.chance(50) { b"\r\n" } else { b"\n" };
    let lines: Vec<_> = text.split(|&byte| byte == b'\n').collect();
    lines.join(newline)
}
