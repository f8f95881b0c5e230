//! Statements: scopes, declarations and control flow.

use std::rc::Rc;

use wren_diagnostics::{Code, Span};
use wren_parser::ast::{self, StmtKind};

use crate::names::MAX_SLOTS;
use crate::resolver::{Resolver, keyword_span};
use crate::scope::FunctionKind;
use crate::tree::{
    Block, Branch, Call, Declaration, Expr, For, If, Import, ImportedVariable, Stmt, Var, While,
};

impl<'a> Resolver<'a> {
    fn statement(&mut self, statement: &'a ast::Stmt) -> Stmt {
        let span = statement.span;
        self.builder.begin_statement();
        let resolved = match &statement.kind {
            StmtKind::Expression(expression) => Stmt::Expression(self.expression(expression)),
            StmtKind::Var(var) => self.var(var, span),
            StmtKind::Class(class) => self.class(class),
            StmtKind::Import(import) => self.import(import),
            StmtKind::Block(block) => self.block(block),
            StmtKind::If(node) => self.if_statement(node),
            StmtKind::While(node) => self.while_statement(node),
            StmtKind::For(node) => self.for_statement(node),
            StmtKind::Break => self.loop_exit(Stmt::Break, "break", span),
            StmtKind::Continue => self.loop_exit(Stmt::Continue, "continue", span),
            StmtKind::Return(value) => self.return_statement(value.as_ref(), span),
        };
        let next_slot = self.scopes.next_slot();
        self.builder.end_statement(resolved, span, next_slot)
    }

    pub(super) fn statements(&mut self, statements: &'a [ast::Stmt]) -> Vec<Stmt> {
        let mut resolved = Vec::with_capacity(statements.len());
        for statement in statements {
            resolved.push(self.statement(statement));
        }
        resolved
    }

    /// `var a = b`. The value comes first, so an `a` in it is not the new variable.
    ///
    /// Spec: scope.initializer
    fn var(&mut self, var: &'a ast::Var, span: Span) -> Stmt {
        let value = match &var.value {
            Some(value) => self.expression(value),
            None => self.builder.implicit(Expr::Null, span),
        };
        let declaration = self.declare(&var.name, span);
        Stmt::Var(Rc::new(Var { declaration, value }))
    }

    /// `import "a" for B as C`
    ///
    /// Spec: modules.as, errors.definition-line
    fn import(&mut self, import: &'a ast::Import) -> Stmt {
        let variables = import.variables.iter().map(|variable| {
            let name_here = variable.alias.as_ref().unwrap_or(&variable.name);
            ImportedVariable {
                name: variable.name.text.as_str().into(),
                declaration: self.declare(name_here, variable.span),
                site: variable.span,
            }
        });
        Stmt::Import(Rc::new(Import {
            path: String::from_utf8_lossy(&import.path).into(),
            variables: variables.collect(),
            site: import.path_span,
        }))
    }

    /// `{ … }`, with a scope of its own.
    fn block(&mut self, block: &'a ast::Block) -> Stmt {
        let first_slot = self.scopes.next_slot();
        let outer = self.scopes.begin_scope();
        let statements = self.block_contents(block).into();
        self.scopes.end_scope(outer, block.span.end());
        Stmt::Block(Rc::new(Block {
            statements,
            first_slot,
        }))
    }

    /// What is in a block whose value, if it has one, is dropped.
    pub(super) fn block_contents(&mut self, block: &'a ast::Block) -> Vec<Stmt> {
        match &block.body {
            ast::Body::Statements(statements) => self.statements(statements),
            ast::Body::Expression(value) => vec![Stmt::Expression(self.expression(value))],
        }
    }

    /// `if (a) b else if (c) d else e`
    fn if_statement(&mut self, node: &'a ast::If) -> Stmt {
        let mut branches = Vec::with_capacity(node.branches.len());
        for branch in &node.branches {
            branches.push(Branch {
                condition: self.expression(&branch.condition),
                body: self.statement(&branch.body),
            });
        }
        Stmt::If(Rc::new(If {
            branches: branches.into(),
            otherwise: node.otherwise.as_ref().map(|body| self.statement(body)),
        }))
    }

    /// `while (a) b`
    fn while_statement(&mut self, node: &'a ast::While) -> Stmt {
        Stmt::While(Rc::new(While {
            condition: self.expression(&node.condition),
            body: self.loop_body(&node.body),
            site: node.header,
        }))
    }

    /// `for (a in b) c`. Before the loop variable come slots for the sequence and its iterator.
    ///
    /// Spec: statements.for-variable, divergences.for-at-local-limit
    fn for_statement(&mut self, node: &'a ast::For) -> Stmt {
        let sequence = self.expression(&node.sequence);
        let first_slot = self.scopes.next_slot();
        if (first_slot..first_slot + 2).contains(&MAX_SLOTS) {
            let reason = " (Not enough space for for-loops internal variables)";
            self.report_too_many_locals(&node.variable, node.sequence.span, reason);
        }
        let outer = self.scopes.begin_scope();
        self.scopes.add_hidden_slot();
        self.scopes.add_hidden_slot();
        if node.variable.text.is_empty() {
            self.missing_names.push(node.variable.span);
        }
        self.add_local(&node.variable, node.header);
        let body = self.loop_body(&node.body);
        self.scopes.end_scope(outer, node.body.span.end());
        Stmt::For(Rc::new(For {
            sequence,
            first_slot,
            iterate: self.iterator_call("iterate(_)", first_slot, node.header),
            iterator_value: self.iterator_call("iteratorValue(_)", first_slot, node.header),
            variable: Declaration {
                name: node.variable.text.as_str().into(),
                span: node.variable.span,
                module_variable: None,
            },
            body,
            site: node.header,
        }))
    }

    /// One of the two calls that a `for` makes on its sequence, which is in `slot`.
    ///
    /// Spec: errors.implicit-line
    fn iterator_call(&mut self, signature: &str, slot: u32, site: Span) -> Expr {
        let sequence = self.builder.implicit(Expr::Local(slot), site);
        let iterator = self.builder.implicit(Expr::Local(slot + 1), site);
        let call = Call {
            signature: self.symbols.intern(signature),
            operands: Box::new([sequence, iterator]),
            site,
        };
        self.builder.implicit(Expr::Call(Rc::new(call)), site)
    }

    /// The body of a loop, in which `break` and `continue` are allowed.
    fn loop_body(&mut self, body: &'a ast::Stmt) -> Stmt {
        self.scopes.current_mut().loop_depth += 1;
        let body = self.statement(body);
        self.scopes.current_mut().loop_depth -= 1;
        body
    }

    /// `break` or `continue`. Neither can reach a loop outside its function.
    ///
    /// Spec: statements.outside-loop
    fn loop_exit(&mut self, exit: Stmt, keyword: &str, span: Span) -> Stmt {
        let function = self.scopes.current();
        if function.loop_depth == 0 {
            let label = match function.kind {
                FunctionKind::BlockArgument => "this block is a function, with no loop of its own",
                _ => "no loop is around this",
            };
            let message = format!("Cannot use '{keyword}' outside of a loop.");
            self.reject(span, Code::OutsideLoop, &message, label);
        }
        exit
    }

    /// `return a`, `return`
    ///
    /// Spec: classes.constructor-result
    fn return_statement(&mut self, value: Option<&'a ast::Expr>, span: Span) -> Stmt {
        let is_constructor = self.scopes.current().kind == FunctionKind::Constructor;
        if is_constructor && value.is_some() {
            self.reject(
                keyword_span(span, "return"),
                Code::ConstructorReturnsValue,
                "A constructor cannot return a value.",
                "a constructor always returns the new instance",
            );
        }
        Stmt::Return(match value {
            Some(value) => self.expression(value),
            None if is_constructor => self.implicit_this(span),
            None => self.builder.implicit(Expr::Null, span),
        })
    }
}
