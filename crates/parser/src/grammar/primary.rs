//! The expressions that need no operator: literals, names and parentheses.

use wren_diagnostics::Code;
use wren_lexer::{Literal, TokenKind};

use crate::ast::{Expr, ExprKind, MapEntry, Name};
use crate::parser::{Opener, Parser};

impl Parser<'_> {
    /// `1`, `name`, `[a]`, `(a)` and so on. The first token says which.
    pub(super) fn primary(&mut self) -> Expr {
        let start = self.next_span();
        let kind = match self.peek() {
            TokenKind::Null => self.keyword(ExprKind::Null),
            TokenKind::True => self.keyword(ExprKind::Bool(true)),
            TokenKind::False => self.keyword(ExprKind::Bool(false)),
            TokenKind::This => self.keyword(ExprKind::This),
            TokenKind::Number | TokenKind::String => self.literal(),
            TokenKind::InterpolationStart => self.interpolation(),
            TokenKind::Name => self.name(),
            TokenKind::Field => self.field(ExprKind::Field),
            TokenKind::StaticField => self.field(ExprKind::StaticField),
            TokenKind::Super => self.super_call(),
            TokenKind::LeftParen => self.group(),
            TokenKind::LeftBracket => self.list(),
            TokenKind::LeftBrace => self.map(),
            _ => {
                self.fail(Code::ExpectedExpression, "Expected expression.");
                ExprKind::Error
            }
        };
        self.expr(start, kind)
    }

    /// `null`, `true`, `false`, `this`
    fn keyword(&mut self, kind: ExprKind) -> ExprKind {
        self.advance();
        kind
    }

    /// `1.5`, `"text"`
    fn literal(&mut self) -> ExprKind {
        match self.take_literal() {
            Some(Literal::Number(value)) => ExprKind::Number(value),
            Some(Literal::Text(bytes)) => ExprKind::String(bytes),
            None => ExprKind::Error,
        }
    }

    /// `"a %(b) c %(d) e"`
    ///
    /// Spec: syntax.interpolation, divergences.empty-interpolation
    fn interpolation(&mut self) -> ExprKind {
        let opener = Opener(self.position);
        let mut pieces = Vec::new();
        loop {
            pieces.push(self.piece_of_text());
            self.skip_newlines();
            pieces.push(self.expression());
            self.skip_newlines();
            if !self.at(TokenKind::InterpolationMiddle) {
                break;
            }
        }
        if self.at(TokenKind::InterpolationEnd) {
            pieces.push(self.piece_of_text());
        } else {
            self.missing_closer(opener, "Expect end of string interpolation.");
            pieces.push(self.expr(self.gap(), ExprKind::String(Vec::new())));
        }
        ExprKind::Interpolation(pieces)
    }

    /// `"a %(`, `) c %(` or `) e"`
    fn piece_of_text(&mut self) -> Expr {
        let start = self.next_span();
        let kind = self.literal();
        self.expr(start, kind)
    }

    /// `name`, or inside a method `name(a)`
    fn name(&mut self) -> ExprKind {
        let name = self.take_name();
        let has_arguments = matches!(self.peek(), TokenKind::LeftParen | TokenKind::LeftBrace);
        if has_arguments && self.is_call_on_this(&name) {
            ExprKind::BareCall(Box::new(self.call(name)))
        } else {
            ExprKind::Name(name)
        }
    }

    /// `_name`, `__name`
    fn field(&mut self, kind: fn(Name) -> ExprKind) -> ExprKind {
        kind(self.take_name())
    }

    /// `(a)`
    ///
    /// Spec: syntax.grouping, divergences.newline-after-parenthesis
    fn group(&mut self) -> ExprKind {
        let opener = self.open();
        self.skip_newlines();
        let inner = Box::new(self.expression());
        self.close(
            opener,
            TokenKind::RightParen,
            "Expect ')' after expression.",
        );
        ExprKind::Group(inner)
    }

    /// `[a, b]`
    ///
    /// Spec: syntax.list
    fn list(&mut self) -> ExprKind {
        let opener = self.open();
        let elements = self.elements(TokenKind::RightBracket, Self::expression);
        let message = "Expect ']' after list elements.";
        self.close(opener, TokenKind::RightBracket, message);
        ExprKind::List(elements)
    }

    /// `{a: b, c: d}`
    ///
    /// Spec: syntax.map
    fn map(&mut self) -> ExprKind {
        let opener = self.open();
        let entries = self.elements(TokenKind::RightBrace, Self::map_entry);
        let message = "Expect '}' after map entries.";
        self.close(opener, TokenKind::RightBrace, message);
        ExprKind::Map(entries)
    }

    /// `a: b`. A key with a binary operator needs parentheses.
    fn map_entry(&mut self) -> MapEntry {
        let key = self.unary();
        self.expect(TokenKind::Colon, "Expect ':' after map key.");
        self.skip_newlines();
        let value = self.expression();
        let span = self.span_from(key.span);
        MapEntry { key, value, span }
    }

    /// `a, b,` up to `closer`. There may be none, and a comma may follow the last. A newline may
    /// stand anywhere but before a comma.
    fn elements<Element>(
        &mut self,
        closer: TokenKind,
        element: fn(&mut Self) -> Element,
    ) -> Vec<Element> {
        let mut elements = Vec::new();
        loop {
            self.skip_newlines();
            if self.at(closer) {
                return elements;
            }
            elements.push(element(self));
            if !self.eat(TokenKind::Comma) {
                self.skip_newlines();
                return elements;
            }
        }
    }
}
