//! Attributes: the lines starting with `#` above a class or a method.

use wren_diagnostics::Code;
use wren_lexer::TokenKind;

use crate::ast::{Attribute, AttributeEntry, AttributeKind, Expr, ExprKind, Name};
use crate::parser::Parser;
use crate::recovery::Mode;

impl Parser<'_> {
    /// Any number of attributes, each with its newline. It stops at one that is broken.
    pub(super) fn attributes(&mut self) -> Vec<Attribute> {
        let mut attributes = Vec::new();
        while self.at(TokenKind::Hash) {
            attributes.extend(self.attribute());
            if !self.skip_newlines() {
                self.fail(Code::ExpectedNewline, "Expect newline after attribute.");
            }
        }
        attributes
    }

    /// `#key`, `#!key = value`, `#group(key, key = value)`
    fn attribute(&mut self) -> Option<Attribute> {
        let start = self.advance();
        let is_runtime = self.eat(TokenKind::Bang);
        if !self.at(TokenKind::Name) {
            self.malformed_attribute("Expect an attribute definition after #.");
            return None;
        }
        let name = self.take_name();
        let kind = match self.peek() {
            TokenKind::Equal | TokenKind::Newline => {
                AttributeKind::Single(self.attribute_entry(name))
            }
            TokenKind::LeftParen => AttributeKind::Group {
                name,
                entries: self.attribute_group(),
            },
            _ => {
                let message = "Expect an equal, newline or grouping after an attribute key.";
                self.malformed_attribute(message);
                return None;
            }
        };
        Some(Attribute {
            is_runtime,
            kind,
            span: self.span_from(start),
        })
    }

    /// `(key, key = value)`. Newlines may stand around each entry, and a comma after the last.
    ///
    /// Spec: attributes.group
    fn attribute_group(&mut self) -> Vec<AttributeEntry> {
        let opener = self.open();
        self.skip_newlines();
        let mut entries = Vec::new();
        if self.eat(TokenKind::RightParen) {
            let message = "Expected attributes in group, group cannot be empty.";
            self.reject_previous(Code::InvalidAttribute, message, "a group needs a key");
            return entries;
        }
        while !self.at(TokenKind::RightParen) {
            let key = self.expect_name("Expect name for attribute key.");
            entries.push(self.attribute_entry(key));
            self.skip_newlines();
            if !self.eat(TokenKind::Comma) {
                break;
            }
            self.skip_newlines();
        }
        let message = "Expected ')' after grouped attributes.";
        self.close(opener, TokenKind::RightParen, message);
        entries
    }

    /// `key = value` or `key`, after the key.
    fn attribute_entry(&mut self, key: Name) -> AttributeEntry {
        let value = self.eat(TokenKind::Equal).then(|| self.attribute_value());
        let span = self.span_from(key.span);
        AttributeEntry { key, value, span }
    }

    /// `true`, `1`, `"text"`, `name`
    ///
    /// Spec: attributes.value
    fn attribute_value(&mut self) -> Expr {
        use TokenKind::{False, Number, String, True};
        let start = self.next_span();
        let kind = match self.peek() {
            True | False | Number | String => return self.primary(),
            TokenKind::Name => ExprKind::Name(self.take_name()),
            _ => {
                self.malformed_attribute(
                    "Expect a Bool, Num, String or Identifier literal for an attribute value.",
                );
                ExprKind::Error
            }
        };
        self.expr(start, kind)
    }

    fn malformed_attribute(&mut self, message: &str) {
        let error = self
            .error_at(self.previous_span(), Code::InvalidAttribute, message)
            .with_label("the attribute goes wrong after this")
            .with_help("`#` starts an attribute, such as `#key = 1`. A comment starts with `//`.");
        self.report(error);
        self.mode = Mode::Stuck;
    }

    /// Reports `attributes`, if there are any, for standing above something that cannot have them.
    ///
    /// Spec: attributes.placement
    pub(super) fn reject_attributes(&mut self, attributes: &[Attribute]) {
        let Some(last) = attributes.last() else {
            return;
        };
        let message = "Attributes can only specified before a class or a method";
        let error = self
            .error_at(last.span, Code::InvalidAttribute, message)
            .at_token(self.previous_span())
            .with_label("no class or method follows")
            .with_help("If this is meant as a comment, start it with `//`.");
        self.report(error);
    }
}
