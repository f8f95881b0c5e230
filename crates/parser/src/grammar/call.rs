//! Method calls and subscripts, with their arguments and block arguments.

use wren_diagnostics::{Code, Span};
use wren_lexer::TokenKind;

use crate::ast::{Arguments, BlockArgument, Call, Expr, ExprKind, Link, Name, Subscript, Super};
use crate::parser::Parser;

/// The most parameters that a method or a function can have.
const MAX_PARAMETERS: usize = 16;

impl Parser<'_> {
    /// `.b(c)[d].e`, or nothing, after its receiver.
    pub(super) fn chain(&mut self, receiver: Expr) -> Expr {
        if may_continue_on_next_line(&receiver) {
            self.allow_line_before_dot();
        }
        let mut links = Vec::new();
        while let Some(link) = self.link() {
            links.push(link);
            self.allow_line_before_dot();
        }
        if links.is_empty() {
            return receiver;
        }
        let start = receiver.span;
        let receiver = Box::new(receiver);
        self.expr(start, ExprKind::Chain { receiver, links })
    }

    /// `.b(c)` or `[d]`
    ///
    /// Spec: syntax.trailing-dot
    fn link(&mut self) -> Option<Link> {
        if self.at(TokenKind::LeftBracket) {
            return Some(Link::Subscript(self.subscript()));
        }
        if !self.eat(TokenKind::Dot) {
            return None;
        }
        self.skip_newlines();
        let name = self.expect_name("Expect method name after '.'.");
        Some(Link::Call(self.call(name)))
    }

    /// `[a, b]`
    fn subscript(&mut self) -> Subscript {
        let start = self.next_span();
        let opener = self.open();
        let arguments = self.argument_list();
        self.close(
            opener,
            TokenKind::RightBracket,
            "Expect ']' after arguments.",
        );
        if self.at(TokenKind::Equal) && arguments.len() == MAX_PARAMETERS {
            self.too_many_parameters(self.next_span());
        }
        let span = self.span_from(start);
        Subscript { arguments, span }
    }

    /// `add(a)`, after its name.
    pub(super) fn call(&mut self, name: Name) -> Call {
        let arguments = self.arguments();
        Call {
            span: self.span_from(name.span),
            name,
            arguments,
        }
    }

    /// `super.add(a)`, `super(a)`
    pub(super) fn super_call(&mut self) -> ExprKind {
        self.advance();
        let name = self
            .eat(TokenKind::Dot)
            .then(|| self.expect_name("Expect method name after 'super.'."));
        let arguments = self.arguments();
        ExprKind::Super(Box::new(Super { name, arguments }))
    }

    /// `(a, b) { c }`, either half of that, or nothing.
    ///
    /// Spec: syntax.arguments, divergences.seventeenth-argument
    fn arguments(&mut self) -> Arguments {
        let mut arguments = Arguments::default();
        if self.at(TokenKind::LeftParen) {
            arguments.list = Some(self.parenthesized_arguments());
        }
        if self.at(TokenKind::LeftBrace) {
            if arguments.count() == MAX_PARAMETERS {
                self.too_many_parameters(self.next_span());
            }
            arguments.block = Some(self.block_argument());
        }
        arguments
    }

    /// `(a, b)`, `()`
    fn parenthesized_arguments(&mut self) -> Vec<Expr> {
        let opener = self.open();
        self.skip_newlines();
        let arguments = match self.peek() {
            TokenKind::RightParen => Vec::new(),
            _ => self.argument_list(),
        };
        self.close(opener, TokenKind::RightParen, "Expect ')' after arguments.");
        arguments
    }

    /// `a, b`. Unlike parameters, arguments may have a newline after them.
    fn argument_list(&mut self) -> Vec<Expr> {
        let arguments = self.up_to_sixteen(Self::expression);
        self.skip_newlines();
        arguments
    }

    /// `{|a, b| a + b }`, `{ a }`
    ///
    /// Spec: syntax.block-parameters
    fn block_argument(&mut self) -> Box<BlockArgument> {
        let opener = self.open();
        let scope = self.begin_scope();
        let mut parameters = Vec::new();
        if self.eat(TokenKind::Pipe) {
            parameters = self.parameter_list();
            self.expect(TokenKind::Pipe, "Expect '|' after function parameters.");
        }
        let block = self.block(opener);
        self.end_scope(scope);
        Box::new(BlockArgument { parameters, block })
    }

    /// `a, b`, in a block argument or a signature.
    pub(super) fn parameter_list(&mut self) -> Vec<Name> {
        self.up_to_sixteen(Self::variable_name)
    }

    /// One or more of `item` with commas between. Each may start on a new line.
    ///
    /// Spec: limits.parameters, limits.arguments
    fn up_to_sixteen<Item>(&mut self, item: fn(&mut Self) -> Item) -> Vec<Item> {
        let mut items = Vec::with_capacity(1);
        loop {
            self.skip_newlines();
            if items.len() == MAX_PARAMETERS {
                self.too_many_parameters(self.previous_span());
            }
            items.push(item(self));
            if !self.eat(TokenKind::Comma) {
                return items;
            }
        }
    }

    fn too_many_parameters(&mut self, token: Span) {
        let message = format!("Methods cannot have more than {MAX_PARAMETERS} parameters.");
        let error = self
            .error_at(token, Code::TooManyParameters, &message)
            .with_label("what follows is one too many")
            .with_help("Pass some of them together, in a list or an object.");
        self.report(error);
    }
}

/// Whether a `.method` on the next line is called on `receiver`. It is after a name or a call,
/// but not after a literal, parentheses, `this`, or a `super` with no name.
///
/// Spec: syntax.leading-dot
fn may_continue_on_next_line(receiver: &Expr) -> bool {
    match &receiver.kind {
        ExprKind::Name(_) | ExprKind::Field(_) | ExprKind::StaticField(_) => true,
        ExprKind::BareCall(_) => true,
        ExprKind::Super(call) => call.name.is_some(),
        _ => false,
    }
}
