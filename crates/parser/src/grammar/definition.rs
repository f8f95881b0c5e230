//! The statements that declare variables: `var`, `import` and, in its own file, `class`.

use wren_lexer::{Literal, TokenKind};

use crate::ast::{Import, ImportedVariable, Name, Stmt, StmtKind, Var};
use crate::parser::Parser;

impl Parser<'_> {
    /// Anything that can be a line of a file or of a block.
    pub(super) fn definition(&mut self) -> Stmt {
        let start = self.next_span();
        let attributes = self.attributes();
        let is_class = matches!(self.peek(), TokenKind::Class | TokenKind::Foreign);
        if !is_class {
            self.reject_attributes(&attributes);
        }
        let kind = match self.peek() {
            _ if is_class => self.class_definition(attributes),
            TokenKind::Var => self.variable_definition(),
            TokenKind::Import => self.import(),
            _ => return self.statement(),
        };
        self.stmt(start, kind)
    }

    /// `var a = 1`, `var a`
    ///
    /// Spec: syntax.variable
    fn variable_definition(&mut self) -> StmtKind {
        self.advance();
        let name = self.expect_name("Expect variable name.");
        let mut value = None;
        if self.eat(TokenKind::Equal) {
            self.skip_newlines();
            self.descend();
            value = Some(self.expression());
            self.ascend();
        }
        self.declare(&name);
        StmtKind::Var(Box::new(Var { name, value }))
    }

    /// `import "shapes" for Circle, Square as Box`, `import "shapes"`
    ///
    /// Spec: syntax.import
    fn import(&mut self) -> StmtKind {
        self.advance();
        self.skip_newlines();
        let start = self.next_span();
        let mut path = Vec::new();
        if !self.at(TokenKind::String) {
            self.missing_token(TokenKind::String, "Expect a string after 'import'.");
        } else if let Some(Literal::Text(bytes)) = self.take_literal() {
            path = bytes;
        }
        let path_span = self.span_from(start);

        let mut variables = Vec::new();
        let mut separator = TokenKind::For;
        while self.eat(separator) {
            self.skip_newlines();
            variables.push(self.imported_variable());
            separator = TokenKind::Comma;
        }
        StmtKind::Import(Box::new(Import {
            path,
            path_span,
            variables,
        }))
    }

    /// `Square as Box`, `Circle`
    fn imported_variable(&mut self) -> ImportedVariable {
        let name = self.expect_name("Expect variable name.");
        let alias = self.eat(TokenKind::As).then(|| self.variable_name());
        if alias.is_none() {
            self.declare(&name);
        }
        let span = self.span_from(name.span);
        ImportedVariable { name, alias, span }
    }

    /// The name of a new variable, which is in scope from here on.
    pub(super) fn variable_name(&mut self) -> Name {
        let name = self.expect_name("Expect variable name.");
        self.declare(&name);
        name
    }
}
