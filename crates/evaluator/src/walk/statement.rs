//! Statements. `execute` on any child comes to `statement`, which has an arm for each kind.
//!
//! A statement has no value. It ends with a [`Flow`] that tells the code around it where to go
//! next: on to the `Next` statement, or outwards to the loop that a `Break` or `Continue` is meant
//! for, or to the function that is to `Return`.
//!
//! A runtime error travels outwards through `?`. It ends the whole fiber, so nothing is tidied up on
//! the way.
//!
//! `self` is the walk: the machine and the running call's frame. Its type parameter can be ignored.

use wren_resolver::tree::{Block, Expr, If, Stmt, Var};

use crate::flow::{Exec, Flow};
use crate::parking::{Visit, Walk};

impl<V: Visit> Walk<'_, V> {
    #[inline(always)]
    pub fn statement(self, node: &Stmt) -> Exec {
        match node {
            Stmt::Expression(node) => self.expression_statement(node),
            Stmt::Var(node) => self.var_statement(node),
            Stmt::Block(node) => self.block(node),
            Stmt::If(node) => self.if_statement(node),
            Stmt::While(node) => self.while_statement(node),
            Stmt::For(node) => self.for_statement(node),
            Stmt::Break => Ok(Flow::Break),
            Stmt::Continue => Ok(Flow::Continue),
            Stmt::Return(node) => self.return_statement(node),
            Stmt::Class(node) => self.class_statement(node),
            Stmt::Import(node) => self.import_statement(node),
        }
    }

    /// `if (condition) body else if (condition) body … else body`
    ///
    /// `each` goes through the branches in order, and `test` holds for any value but `false` and
    /// `null`. The chosen body is the `last` thing to run: however it ends, so does the `if`.
    ///
    /// Spec: statements.if
    fn if_statement(mut self, node: &If) -> Exec {
        for branch in self.each(&node.branches) {
            if self.test(&branch.condition)? {
                return self.execute_last(&branch.body);
            }
        }
        match &node.otherwise {
            Some(body) => self.execute_last(body),
            None => Ok(Flow::Next),
        }
    }

    /// `{ statements }`. The variables that it declares take the slots from `first_slot` up, and end
    /// with it.
    ///
    /// Spec: statements.block
    fn block(mut self, node: &Block) -> Exec {
        let flow = self.statements(&node.statements)?;
        self.end_scope(node.first_slot);
        Ok(flow)
    }

    /// Runs statements in order, until one of them jumps.
    #[inline(always)]
    pub(super) fn statements(&mut self, statements: &[Stmt]) -> Exec {
        for statement in self.each(statements) {
            match self.execute(statement)? {
                Flow::Next => {}
                jump => return Ok(jump),
            }
        }
        Ok(Flow::Next)
    }

    /// `var name = value`
    ///
    /// Spec: statements.var
    fn var_statement(mut self, node: &Var) -> Exec {
        let value = self.evaluate(&node.value)?;
        self.declare(&node.declaration, value);
        Ok(Flow::Next)
    }

    /// An expression that is evaluated only for its effects.
    ///
    /// Spec: statements.expression
    #[inline(always)]
    fn expression_statement(mut self, node: &Expr) -> Exec {
        self.evaluate(node)?.discard();
        Ok(Flow::Next)
    }

    /// `return value`
    ///
    /// Spec: statements.return, statements.return-from-module
    #[inline(always)]
    fn return_statement(mut self, node: &Expr) -> Exec {
        Ok(Flow::Return(self.evaluate(node)?))
    }
}
