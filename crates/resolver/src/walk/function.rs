//! Resolves the code that becomes a [`Function`]: a whole source, a method's body, or a block
//! argument.

use std::rc::Rc;

use wren_diagnostics::Span;
use wren_parser::ast;

use crate::Signature;
use crate::resolver::Resolver;
use crate::scope::FunctionKind;
use crate::tree::{Block, Body, Capture, Function, Stmt};

const SCRIPT: &str = "(script)";

impl<'a> Resolver<'a> {
    /// The top level of a module.
    pub fn program(&mut self, program: &'a ast::Program) -> Rc<Function> {
        self.scopes.begin_function(FunctionKind::Script);
        let statements = self.statements(&program.statements);
        let body = statement_body(statements, 1);
        self.end_function(SCRIPT.into(), 0, body, program.span)
    }

    /// A source that is one expression.
    pub fn lone_expression(&mut self, expression: &'a ast::Expr) -> Rc<Function> {
        self.scopes.begin_function(FunctionKind::Script);
        let body = Body::Expression(self.expression(expression));
        self.end_function(SCRIPT.into(), 0, body, expression.span)
    }

    /// `{|a, b| a + b }`, passed to the method `callee`.
    pub(super) fn block_argument(
        &mut self,
        function: &'a ast::BlockArgument,
        callee: Signature,
    ) -> Rc<Function> {
        let name = [self.symbols.text(callee), " block argument"].concat();
        self.begin_function(FunctionKind::BlockArgument, &function.parameters);
        let body = self.body(&function.block);
        let arity = function.parameters.len();
        self.end_function(name.into(), arity, body, function.block.span)
    }

    pub(super) fn begin_function(&mut self, kind: FunctionKind, parameters: &'a [ast::Name]) {
        self.scopes.begin_function(kind);
        for parameter in parameters {
            self.declare_local(parameter, parameter.span);
        }
    }

    /// The code of the current function. It shares a scope with the parameters.
    pub(super) fn body(&mut self, block: &'a ast::Block) -> Body {
        let first_slot = self.scopes.next_slot();
        let body = match &block.body {
            _ if self.scopes.current().kind == FunctionKind::Constructor => {
                statement_body(self.constructor_statements(block), first_slot)
            }
            ast::Body::Expression(value) => Body::Expression(self.expression(value)),
            ast::Body::Statements(lines) => statement_body(self.statements(lines), first_slot),
        };
        self.builder.body(body, block.span)
    }

    /// A constructor runs its block, in either form, and then returns `this`.
    fn constructor_statements(&mut self, block: &'a ast::Block) -> Vec<Stmt> {
        let mut statements = self.block_contents(block);
        let end = block.span.end();
        let closing_brace = Span::new(end.saturating_sub(1), end);
        statements.push(Stmt::Return(self.implicit_this(closing_brace)));
        statements
    }

    pub(super) fn end_function(
        &mut self,
        name: Box<str>,
        arity: usize,
        body: Body,
        span: Span,
    ) -> Rc<Function> {
        let mut scope = self.scopes.end_function(span.end());
        self.record_closure(&name, span, &scope);
        scope.locals.sort_by_key(|local| local.scope.start());
        let captures = scope.captures.iter().map(|(&from, declared)| Capture {
            name: declared.text.as_str().into(),
            from,
        });
        Rc::new(Function {
            name,
            arity,
            body,
            captures: captures.collect(),
            uses_this: scope.uses_this,
            locals: scope.locals.into(),
            source: self.source.clone(),
            span,
        })
    }
}

fn statement_body(statements: Vec<Stmt>, first_slot: u32) -> Body {
    Body::Statements(Rc::new(Block {
        statements: statements.into(),
        first_slot,
    }))
}
