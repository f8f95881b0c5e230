//! The lexer splits Wren source code into tokens, each of which knows where it was written.
//!
//! [`lex`] takes any bytes and gives the tokens, with the mistakes that it met on the way.
//! `logos` recognises whatever a regular expression can describe (see [`TokenKind`]). What nests,
//! and so needs counting, is finished by plain code: block comments and interpolated strings.
//!
//! ```
//! use wren_diagnostics::Source;
//! use wren_lexer::{TokenKind::*, lex};
//!
//! let lexed = lex(&Source::new("main", "a + 1 // one more"));
//! let kinds: Vec<_> = lexed.tokens.iter().map(|token| token.kind).collect();
//! assert_eq!(kinds, [Name, Plus, Number, EndOfFile]);
//! ```

mod escape;
mod invalid;
mod lost_quote;
mod number;
mod string;
mod token;

use logos::Logos;
use wren_diagnostics::{Code, Diagnostic, Source, Span};

pub use escape::encode_utf8;
pub use number::{is_below_normal, is_exact_decimal};
pub use token::{Literal, Token, TokenKind};

/// The most errors that a stage keeps for one source. Each takes hundreds of bytes, and a file that
/// is not Wren at all can have one for every byte.
pub const MAX_ERRORS: usize = 100_000;

/// Splits `source` into tokens.
///
/// Spec: lexical.source, lexical.byte-order-mark
pub fn lex(source: &Source) -> Lexed {
    let mut lexer = Lexer::new(source);
    while lexer.scan() {}
    lost_quote::blame(source, &mut lexer.lexed);
    lexer.finish()
}

/// As [`lex`], but the tokens end before the first one that has a mistake, and that mistake is the
/// only error. Nothing is guessed about its cause.
pub fn lex_to_first_error(source: &Source) -> Lexed {
    let mut lexer = Lexer::new(source);
    let mut sound_tokens = 0;
    while lexer.scan() && lexer.lexed.errors.is_empty() {
        sound_tokens = lexer.lexed.tokens.len();
    }
    lexer.lexed.tokens.truncate(sound_tokens);
    lexer.lexed.errors.truncate(1);
    lexer.finish()
}

/// What [`lex`] found.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Lexed {
    /// In order, without spaces and comments. The last is always [`TokenKind::EndOfFile`].
    pub tokens: Vec<Token>,
    /// The mistakes inside tokens, and the text that is no token at all.
    pub errors: Vec<Diagnostic>,
}

const BYTE_ORDER_MARK: &[u8] = b"\xEF\xBB\xBF";

struct Lexer<'source> {
    source: &'source Source,
    scanner: logos::Lexer<'source, TokenKind>,
    /// For each interpolation that we are inside, how many of its own `(` are open.
    interpolations: Vec<usize>,
    /// Where the first line ends, as only that line may hold a shebang.
    first_line_end: usize,
    lexed: Lexed,
}

impl<'source> Lexer<'source> {
    fn new(source: &'source Source) -> Self {
        let mut scanner = TokenKind::lexer(source.bytes());
        if source.bytes().starts_with(BYTE_ORDER_MARK) {
            scanner.bump(BYTE_ORDER_MARK.len());
        }
        Lexer {
            source,
            scanner,
            interpolations: Vec::new(),
            first_line_end: line_length(source.bytes()),
            lexed: Lexed::default(),
        }
    }

    /// Reads one token or comment. Returns false at the end of the source.
    fn scan(&mut self) -> bool {
        match self.scanner.next() {
            Some(Ok(kind)) => self.token(kind),
            Some(Err(())) => self.invalid_character(),
            None => return false,
        }
        true
    }

    fn finish(mut self) -> Lexed {
        self.lexed.tokens.push(Token {
            kind: TokenKind::EndOfFile,
            span: end_of(self.source),
            literal: None,
        });
        self.lexed
    }

    /// Finishes the token whose start `logos` has recognised.
    fn token(&mut self, kind: TokenKind) {
        match kind {
            TokenKind::Number => self.number(),
            TokenKind::String => self.string(),
            TokenKind::LeftParen => self.left_paren(),
            TokenKind::RightParen => self.right_paren(),
            TokenKind::Slash if self.rest().starts_with(b"/") => self.skip_line(),
            TokenKind::Slash if self.rest().starts_with(b"*") => self.block_comment(),
            TokenKind::Hash if self.is_shebang() => self.skip_line(),
            _ => self.push(kind, None),
        }
    }

    /// `#!/usr/bin/env wren`. Without the slash it would be an attribute.
    ///
    /// Spec: lexical.shebang
    fn is_shebang(&self) -> bool {
        self.offset() <= self.first_line_end && self.rest().starts_with(b"!/")
    }

    /// Skips a `// comment` or a shebang, but not the newline after it.
    ///
    /// Spec: lexical.line-comment
    fn skip_line(&mut self) {
        self.scanner.bump(line_length(self.rest()));
    }

    /// `/* comments /* nest */ and hide their newlines */`
    ///
    /// Spec: lexical.block-comment
    fn block_comment(&mut self) {
        self.scanner.bump(1);
        let opener = self.span();
        let mut depth = 1_usize;
        while depth > 0 {
            match self.rest() {
                [b'/', b'*', ..] => depth += 1,
                [b'*', b'/', ..] => depth -= 1,
                [] => return self.unterminated_comment(opener),
                _ => {
                    self.scanner.bump(1);
                    continue;
                }
            }
            self.scanner.bump(2);
        }
    }

    fn unterminated_comment(&mut self, opener: Span) {
        let message = "Unterminated block comment.";
        let error = self
            .error(Code::UnterminatedComment, message, end_of(self.source))
            .with_label("the file ends here")
            .with_related(opener, "the comment starts here")
            .with_help("Block comments nest, so each `/*` needs a `*/` of its own.");
        self.report(error);
        self.push(TokenKind::Error, None);
    }

    /// The span of the token so far.
    fn span(&self) -> Span {
        Span::new(self.scanner.span().start, self.offset())
    }

    /// How many bytes have been read.
    fn offset(&self) -> usize {
        self.scanner.span().end
    }

    /// The bytes that have not been read yet.
    fn rest(&self) -> &'source [u8] {
        self.scanner.remainder()
    }

    fn next_byte(&mut self) -> Option<u8> {
        let byte = *self.rest().first()?;
        self.scanner.bump(1);
        Some(byte)
    }

    fn push(&mut self, kind: TokenKind, literal: Option<Literal>) {
        let span = self.span();
        self.lexed.tokens.push(Token {
            kind,
            span,
            literal,
        });
    }

    fn error(&self, code: Code, message: impl Into<String>, span: Span) -> Diagnostic {
        Diagnostic::new(code, message, self.source, span)
    }

    fn report(&mut self, error: Diagnostic) {
        if self.lexed.errors.len() < MAX_ERRORS {
            self.lexed.errors.push(error);
        }
    }
}

/// How many bytes come before the first newline.
fn line_length(bytes: &[u8]) -> usize {
    let newline = bytes.iter().position(|&byte| byte == b'\n');
    newline.unwrap_or(bytes.len())
}

/// The empty span after the last byte.
fn end_of(source: &Source) -> Span {
    Span::new(source.bytes().len(), source.bytes().len())
}
