//! The words and marks that Wren is written in. To add one, add a variant to [`TokenKind`].

use logos::Logos;
use wren_diagnostics::Span;

/// One word or mark of a program.
#[derive(Clone, Debug, PartialEq)]
pub struct Token {
    /// What it is.
    pub kind: TokenKind,
    /// Where it is written.
    pub span: Span,
    /// The value of a number, a string, or a piece of an interpolated string.
    pub literal: Option<Literal>,
}

/// The value that a token spells.
#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    /// A number.
    Number(f64),
    /// A string's bytes, with its escapes decoded.
    Text(Vec<u8>),
}

/// The kinds of token. Where two patterns match, the longer match wins.
#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[logos(utf8 = false, skip r"[ \t\r]+")]
#[expect(
    missing_docs,
    reason = "marks and keywords are what their patterns say"
)]
/// Spec: lexical.whitespace, lexical.name, lexical.keyword, lexical.field-name, lexical.punctuation
pub enum TokenKind {
    /// `count`, `List`
    #[regex("[a-zA-Z][a-zA-Z0-9_]*")]
    Name,
    /// `_count`
    #[regex("_([a-zA-Z0-9][a-zA-Z0-9_]*)?")]
    Field,
    /// `__count`
    #[regex("__[a-zA-Z0-9_]*")]
    StaticField,
    /// `12`, `1.5e-3`, `0xff`. A dot needs a digit after it, so that `1.abs` is a call.
    #[regex(r"[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]*)?")]
    #[regex("0x[0-9a-fA-F]*")]
    Number,
    /// `"text"`, `"""raw text"""`
    #[token("\"")]
    String,
    /// `"a %(` in `"a %(x) b %(y) c"`
    InterpolationStart,
    /// `) b %(` in the same
    InterpolationMiddle,
    /// `) c"` in the same
    InterpolationEnd,

    #[token("(")]
    LeftParen,
    #[token(")")]
    RightParen,
    #[token("[")]
    LeftBracket,
    #[token("]")]
    RightBracket,
    #[token("{")]
    LeftBrace,
    #[token("}")]
    RightBrace,
    #[token(":")]
    Colon,
    #[token(",")]
    Comma,
    #[token(".")]
    Dot,
    #[token("..")]
    DotDot,
    #[token("...")]
    DotDotDot,
    #[token("#")]
    Hash,
    #[token("?")]
    Question,
    #[token("=")]
    Equal,
    #[token("+")]
    Plus,
    #[token("-")]
    Minus,
    #[token("*")]
    Star,
    #[token("/")]
    Slash,
    #[token("%")]
    Percent,
    #[token("!")]
    Bang,
    #[token("~")]
    Tilde,
    #[token("^")]
    Caret,
    #[token("&")]
    Amp,
    #[token("&&")]
    AmpAmp,
    #[token("|")]
    Pipe,
    #[token("||")]
    PipePipe,
    #[token("<")]
    Less,
    #[token("<=")]
    LessEqual,
    #[token("<<")]
    LessLess,
    #[token(">")]
    Greater,
    #[token(">=")]
    GreaterEqual,
    #[token(">>")]
    GreaterGreater,
    #[token("==")]
    EqualEqual,
    #[token("!=")]
    BangEqual,

    #[token("as")]
    As,
    #[token("break")]
    Break,
    #[token("class")]
    Class,
    #[token("construct")]
    Construct,
    #[token("continue")]
    Continue,
    #[token("else")]
    Else,
    #[token("false")]
    False,
    #[token("for")]
    For,
    #[token("foreign")]
    Foreign,
    #[token("if")]
    If,
    #[token("import")]
    Import,
    #[token("in")]
    In,
    #[token("is")]
    Is,
    #[token("null")]
    Null,
    #[token("return")]
    Return,
    #[token("static")]
    Static,
    #[token("super")]
    Super,
    #[token("this")]
    This,
    #[token("true")]
    True,
    #[token("var")]
    Var,
    #[token("while")]
    While,

    /// The end of a line, which in Wren ends a statement.
    #[token("\n")]
    Newline,
    /// Text that is not a valid token. The lexer has reported it.
    Error,
    /// The empty token after the last byte.
    EndOfFile,
}

impl TokenKind {
    /// Whether this is a reserved word, which cannot be used as a name.
    pub fn is_keyword(self) -> bool {
        (TokenKind::As as u8..=TokenKind::While as u8).contains(&(self as u8))
    }
}
