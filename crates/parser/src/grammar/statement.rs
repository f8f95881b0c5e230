//! Blocks and control flow.

use wren_diagnostics::{Code, Span};
use wren_lexer::TokenKind;

use crate::ast::{Block, Body, Expr, For, If, IfBranch, Stmt, StmtKind, While};
use crate::parser::{Opener, Parser};
use crate::recovery::Lines;

impl Parser<'_> {
    /// Anything that can be the body of an `if` or a loop. The first token says what.
    pub(super) fn statement(&mut self) -> Stmt {
        let start = self.next_span();
        self.descend();
        let kind = match self.peek() {
            TokenKind::LeftBrace => self.block_statement(),
            TokenKind::If => self.if_statement(),
            TokenKind::While => self.while_statement(),
            TokenKind::For => self.for_statement(),
            TokenKind::Return => self.return_statement(),
            TokenKind::Break | TokenKind::Continue => self.loop_exit(),
            _ => StmtKind::Expression(self.expression()),
        };
        self.ascend();
        self.stmt(start, kind)
    }

    /// `{ … }`. At the start of a statement a brace never opens a map.
    ///
    /// Spec: syntax.brace
    fn block_statement(&mut self) -> StmtKind {
        let opener = self.open();
        StmtKind::Block(self.block(opener))
    }

    /// `{ a }`, `{}`, or statements on lines of their own; all after the `{`.
    ///
    /// Spec: syntax.statement-body, syntax.expression-body
    pub(super) fn block(&mut self, opener: Opener) -> Block {
        let body = if self.eat(TokenKind::RightBrace) {
            Body::Statements(Vec::new())
        } else if self.skip_newlines() {
            let statements = self.statements(opener);
            self.close_lines(opener, Lines::Statements);
            Body::Statements(statements)
        } else {
            self.descend();
            let expression = Box::new(self.expression());
            self.ascend();
            self.close(opener, TokenKind::RightBrace, "Expect '}' at end of block.");
            Body::Expression(expression)
        };
        let span = self.span_from(self.tokens[opener.0].span);
        Block { body, span }
    }

    /// The lines of a block. Even the last needs its newline.
    fn statements(&mut self, opener: Opener) -> Vec<Stmt> {
        let scope = self.begin_scope();
        let first_line = self.position;
        let mut statements = Vec::new();
        while !self.lines_end(opener, first_line) {
            let start = self.begin_line();
            statements.push(self.definition());
            self.end_line(start, "Expect newline after statement.");
        }
        self.end_scope(scope);
        statements
    }

    /// `if (a) b else if (c) d else e`
    fn if_statement(&mut self) -> StmtKind {
        let mut branches = vec![self.if_branch()];
        let mut otherwise = None;
        while otherwise.is_none() && self.else_keyword() {
            match self.peek() {
                TokenKind::If => branches.push(self.if_branch()),
                _ => otherwise = Some(Box::new(self.body())),
            }
        }
        StmtKind::If(If {
            branches,
            otherwise,
        })
    }

    /// `if (a) b`
    fn if_branch(&mut self) -> IfBranch {
        let start = self.advance();
        let condition = self.condition("Expect '(' after 'if'.", "Expect ')' after if condition.");
        IfBranch {
            condition,
            body: self.body(),
            span: self.span_from(start),
        }
    }

    /// Takes an `else`, if one is next. A newline before it has ended the `if`, which is an error.
    ///
    /// Spec: syntax.else
    fn else_keyword(&mut self) -> bool {
        let next_line = self.after_newlines(self.position);
        if self.at(TokenKind::Newline) && self.kind_at(next_line) == TokenKind::Else {
            let end_of_branch = self.previous_span();
            self.skip_newlines();
            let error = self
                .error_at(
                    self.next_span(),
                    Code::MisplacedElse,
                    "Expected expression.",
                )
                .with_label("a statement cannot start with `else`")
                .with_related(end_of_branch, "the `if` ended with this line")
                .with_help("Put `else` on the line where the `if` ends: `} else {`.");
            self.report(error);
        }
        self.eat(TokenKind::Else)
    }

    /// `while (a) b`
    fn while_statement(&mut self) -> StmtKind {
        let start = self.advance();
        let unclosed = "Expect ')' after while condition.";
        let condition = self.condition("Expect '(' after 'while'.", unclosed);
        StmtKind::While(Box::new(While {
            condition,
            header: self.span_from(start),
            body: self.body(),
        }))
    }

    /// `(a)`
    ///
    /// Spec: syntax.condition
    fn condition(&mut self, unopened: &str, unclosed: &str) -> Expr {
        let opener = self.open_paren(unopened);
        let condition = self.expression();
        self.close(opener, TokenKind::RightParen, unclosed);
        condition
    }

    /// `for (a in b) c`
    ///
    /// Spec: syntax.for
    fn for_statement(&mut self) -> StmtKind {
        let start = self.advance();
        let opener = self.open_paren("Expect '(' after 'for'.");
        let variable = self.expect_name("Expect for loop variable name.");
        self.expect(TokenKind::In, "Expect 'in' after loop variable.");
        self.skip_newlines();
        let sequence = self.expression();
        let message = "Expect ')' after loop expression.";
        self.close(opener, TokenKind::RightParen, message);
        let header = self.span_from(start);

        let scope = self.begin_scope();
        self.declare(&variable);
        let body = self.body();
        self.end_scope(scope);
        StmtKind::For(Box::new(For {
            variable,
            sequence,
            body,
            header,
        }))
    }

    /// The statement that an `if`, an `else` or a loop controls. It starts on the same line.
    ///
    /// Spec: syntax.branch
    fn body(&mut self) -> Stmt {
        match self.peek() {
            TokenKind::Newline => self.body_on_next_line(),
            _ => self.statement(),
        }
    }

    /// Reports a body that starts too late, and parses it all the same.
    fn body_on_next_line(&mut self) -> Stmt {
        let (code, message) = (Code::ExpectedExpression, "Expected expression.");
        if let Some(opener) = self.forgotten_brace(code, message) {
            self.descend();
            let block = self.block(opener);
            self.ascend();
            return self.stmt(block.span, StmtKind::Block(block));
        }
        let help = "The body must start on this line. Move it up, or end the line with its `{`.";
        self.report(self.unexpected(code, message).with_help(help));
        let next_line = self.kind_at(self.after_newlines(self.position));
        if !matches!(next_line, TokenKind::RightBrace | TokenKind::EndOfFile) {
            self.skip_newlines();
        }
        self.statement()
    }

    /// `return a`, or `return` at the end of a line.
    ///
    /// Spec: syntax.return
    fn return_statement(&mut self) -> StmtKind {
        self.advance();
        match self.peek() {
            TokenKind::Newline => StmtKind::Return(None),
            _ => StmtKind::Return(Some(self.expression())),
        }
    }

    /// `break`, `continue`
    fn loop_exit(&mut self) -> StmtKind {
        let kind = match self.peek() {
            TokenKind::Break => StmtKind::Break,
            _ => StmtKind::Continue,
        };
        self.advance();
        kind
    }

    /// The statement that runs from `start` to the last token taken.
    pub(super) fn stmt(&self, start: Span, kind: StmtKind) -> Stmt {
        let span = self.span_from(start);
        Stmt { kind, span }
    }
}
