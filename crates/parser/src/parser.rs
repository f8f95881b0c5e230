//! The parser's state, and the ways in which a grammar rule looks at tokens and takes them.

use wren_diagnostics::{Code, Diagnostic, Source, Span};
use wren_lexer::{Literal, Token, TokenKind};

use crate::ast::Name;
use crate::locals::Locals;
use crate::recovery::{Brackets, Mistakes, Mode, explain_habits};
use crate::{MAX_NESTING, Parsed};

pub(crate) struct Parser<'source> {
    pub source: &'source Source,
    /// Never empty: the last is the end of the file.
    pub tokens: Vec<Token>,
    /// The index of the next token.
    pub position: usize,
    /// How many levels of nesting are open.
    depth: usize,
    pub locals: Locals<'source>,
    pub brackets: Brackets,
    pub mode: Mode,
    pub mistakes: Mistakes,
}

impl<'source> Parser<'source> {
    /// Lexes `source` and applies `rule` to its tokens.
    pub fn run<Tree>(source: &'source Source, rule: fn(&mut Self) -> Tree) -> Parsed<Tree> {
        let lexed = wren_lexer::lex(source);
        let mut parser = Parser::new(source, lexed.tokens);
        let tree = rule(&mut parser);
        let mut errors = parser.mistakes.merge_with(lexed.errors);
        explain_habits(&mut errors, source, &parser.tokens);
        Parsed { tree, errors }
    }

    pub fn new(source: &'source Source, tokens: Vec<Token>) -> Self {
        Parser {
            source,
            brackets: Brackets::new(&tokens),
            tokens,
            position: 0,
            depth: 0,
            locals: Locals::default(),
            mode: Mode::Normal,
            mistakes: Mistakes::default(),
        }
    }

    /// The kind of the next token. A parser that is stuck sees only errors, so that each rule
    /// finds nothing more to take and returns what it has.
    pub fn peek(&self) -> TokenKind {
        match self.mode {
            Mode::Stuck => TokenKind::Error,
            _ => self.kind_at(self.position),
        }
    }

    pub fn at(&self, kind: TokenKind) -> bool {
        self.peek() == kind
    }

    /// Takes the next token, whatever it is.
    pub fn advance(&mut self) -> Span {
        let span = self.next_span();
        self.position = (self.position + 1).min(self.tokens.len() - 1);
        span
    }

    /// Takes the next token if it is a `kind`.
    pub fn eat(&mut self, kind: TokenKind) -> bool {
        let found = self.at(kind);
        if found {
            self.advance();
        }
        found
    }

    /// Takes the next token, which should be a `kind`, and says whether it was.
    pub fn expect(&mut self, kind: TokenKind, message: &str) -> bool {
        self.eat(kind) || self.missing_token(kind, message)
    }

    /// Takes the next token, which should be a name.
    pub fn expect_name(&mut self, message: &str) -> Name {
        let span = match self.expect(TokenKind::Name, message) {
            true => self.previous_span(),
            false => self.gap(),
        };
        self.name_at(span)
    }

    /// Takes the next token as a name, whatever its kind.
    pub fn take_name(&mut self) -> Name {
        let span = self.advance();
        self.name_at(span)
    }

    pub fn name_at(&self, span: Span) -> Name {
        let text = String::from_utf8_lossy(self.source.slice(span)).into_owned();
        Name { text, span }
    }

    /// Takes the next token and gives its value.
    pub fn take_literal(&mut self) -> Option<Literal> {
        let literal = self.tokens[self.position].literal.take();
        self.advance();
        literal
    }

    /// Takes the opening bracket that is next. The result is for [`Self::close`].
    pub fn open(&mut self) -> Opener {
        let opener = Opener(self.position);
        self.advance();
        opener
    }

    /// Takes a `(`, which should be next, and any newlines after it.
    ///
    /// Spec: divergences.newline-after-parenthesis
    pub fn open_paren(&mut self, message: &str) -> Opener {
        self.expect(TokenKind::LeftParen, message);
        let opener = Opener(self.position.saturating_sub(1));
        self.skip_newlines();
        opener
    }

    /// Takes the bracket that closes `opener`, which should be next.
    pub fn close(&mut self, opener: Opener, kind: TokenKind, message: &str) {
        if !self.eat(kind) {
            self.missing_closer(opener, message);
        }
    }

    /// Takes all the newlines that are next, and says whether there were any.
    pub fn skip_newlines(&mut self) -> bool {
        let found = self.at(TokenKind::Newline);
        while self.eat(TokenKind::Newline) {}
        found
    }

    /// Lets the next line go on with `.method`. Only one newline may come between.
    pub fn allow_line_before_dot(&mut self) -> bool {
        self.kind_at(self.position + 1) == TokenKind::Dot && self.eat(TokenKind::Newline)
    }

    /// Goes one level deeper. Every cycle of grammar rules passes through here, and past the limit
    /// the parser stops, so the depth of its recursion and of the tree is bounded.
    pub fn descend(&mut self) {
        self.depth += 1;
        if self.depth > MAX_NESTING {
            let message = format!("Code cannot nest more than {MAX_NESTING} levels deep.");
            let error = self
                .error_at(self.next_span(), Code::NestedTooDeeply, &message)
                .with_label("nested too deeply")
                .with_help("Move the inner part into a variable or a method of its own.");
            self.abandon(error);
        }
    }

    /// Undoes [`Self::descend`].
    pub fn ascend(&mut self) {
        self.depth -= 1;
    }

    pub fn kind_at(&self, index: usize) -> TokenKind {
        let token = self.tokens.get(index);
        token.map_or(TokenKind::EndOfFile, |token| token.kind)
    }

    /// The index of the first token from `index` on that is not a newline.
    pub fn after_newlines(&self, mut index: usize) -> usize {
        while self.kind_at(index) == TokenKind::Newline {
            index += 1;
        }
        index
    }

    /// Whether the next token is the first on its line.
    pub fn at_line_start(&self) -> bool {
        self.position == 0 || self.kind_at(self.position - 1) == TokenKind::Newline
    }

    pub fn next_span(&self) -> Span {
        self.tokens[self.position].span
    }

    pub fn previous_span(&self) -> Span {
        match self.position {
            0 => Span::default(),
            position => self.tokens[position - 1].span,
        }
    }

    /// From the start of `first` to the end of the last token taken.
    pub fn span_from(&self, first: Span) -> Span {
        let end = self.previous_span().end();
        Span::new(first.start().min(end), end)
    }

    /// The empty span after the last token taken: where something missing would be.
    pub fn gap(&self) -> Span {
        let end = self.previous_span().end();
        Span::new(end, end)
    }

    /// An error that blames the token at `token`.
    pub fn error_at(&self, token: Span, code: Code, message: &str) -> Diagnostic {
        Diagnostic::new(code, message, self.source, token).at_token(token)
    }
}

/// An opening bracket, as the index of its token.
#[derive(Clone, Copy)]
pub(crate) struct Opener(pub usize);
