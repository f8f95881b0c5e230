//! The grammar: a function for each rule, named after it, with an example above it.
//!
//! A rule is called when the next token is its first. It takes the tokens that belong to it, and
//! returns their node. Newlines are tokens, so a rule that allows one somewhere has to skip it.

mod attribute;
mod call;
mod class;
mod definition;
mod expression;
mod primary;
mod statement;

use wren_diagnostics::{Code, Span};
use wren_lexer::TokenKind;

pub(crate) use expression::binary_op;

use crate::ast::{Expr, Program};
use crate::parser::Parser;

impl Parser<'_> {
    /// Definitions and statements, each on its own line.
    ///
    /// Spec: syntax.module
    pub fn program(&mut self) -> Program {
        let mut statements = Vec::new();
        self.skip_newlines();
        while !self.at(TokenKind::EndOfFile) {
            let start = self.begin_line();
            statements.push(self.definition());
            if !self.at(TokenKind::EndOfFile) {
                self.end_line(start, "Expect end of file.");
            }
        }
        let span = Span::new(0, self.source.bytes().len());
        Program { statements, span }
    }

    /// A source that holds one expression, such as `1 + 2`, and nothing else.
    pub fn lone_expression(&mut self) -> Expr {
        self.skip_newlines();
        let expression = self.expression();
        if !self.at(TokenKind::EndOfFile) {
            self.fail(Code::ExpectedNewline, "Expect end of expression.");
        }
        expression
    }
}
