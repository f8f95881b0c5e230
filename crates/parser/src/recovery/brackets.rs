//! Pairs up brackets by looking at the tokens alone. Only error recovery needs this.

use std::cell::OnceCell;

use wren_lexer::{Token, TokenKind};

pub(crate) struct Brackets {
    /// How many more `{` than `}` there are, less those already explained. Zero in a valid program.
    pub unclosed_braces: isize,
    /// For each opening bracket's index, its closer's. Found at the first mistake.
    closers: OnceCell<Vec<Option<usize>>>,
}

impl Brackets {
    pub fn new(tokens: &[Token]) -> Brackets {
        let balance = |token: &Token| match token.kind {
            TokenKind::LeftBrace => 1,
            TokenKind::RightBrace => -1,
            _ => 0,
        };
        Brackets {
            unclosed_braces: tokens.iter().map(balance).sum(),
            closers: OnceCell::new(),
        }
    }

    /// The index of the token that closes the one at `opener`.
    pub fn closer_of(&self, opener: usize, tokens: &[Token]) -> Option<usize> {
        self.closers.get_or_init(|| pair_up(tokens))[opener]
    }
}

fn pair_up(tokens: &[Token]) -> Vec<Option<usize>> {
    let mut closers = vec![None; tokens.len()];
    // Each bracket still open, with the kind of token that would close it.
    let mut open: Vec<(usize, TokenKind)> = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        if let Some(closer) = closing_kind(token.kind) {
            open.push((index, closer));
            continue;
        }
        // A `}` closes its block whatever is open inside. A `)` or `]` skips one opener at most.
        let reach = match token.kind {
            TokenKind::RightBrace => open.len(),
            TokenKind::RightParen | TokenKind::RightBracket | TokenKind::InterpolationEnd => 2,
            _ => continue,
        };
        let mut nearest = open.iter().enumerate().rev().take(reach);
        if let Some((depth, &(opener, _))) = nearest.find(|(_, open)| open.1 == token.kind) {
            closers[opener] = Some(index);
            open.truncate(depth);
        } else if token.kind == TokenKind::RightBrace {
            open.clear();
        }
    }
    closers
}

fn closing_kind(opener: TokenKind) -> Option<TokenKind> {
    match opener {
        TokenKind::LeftParen => Some(TokenKind::RightParen),
        TokenKind::LeftBracket => Some(TokenKind::RightBracket),
        TokenKind::LeftBrace => Some(TokenKind::RightBrace),
        TokenKind::InterpolationStart => Some(TokenKind::InterpolationEnd),
        _ => None,
    }
}
