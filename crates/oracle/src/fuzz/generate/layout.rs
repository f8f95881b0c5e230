//! Adds newlines and comments to a program in places where Wren ignores them, to test lexers and
//! parsers.

use wren_diagnostics::Source;
use wren_lexer::{TokenKind, lex};

use super::dice::Dice;

/// The percentage of suitable tokens that get something after them.
const CHANCE: u64 = 8;

const GAPS: [&str; 5] = [
    "\n   ",
    "\n\n   ",
    " // a remark\n   ",
    " /* a remark */",
    " /* one /* inside\n   another */ */",
];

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
